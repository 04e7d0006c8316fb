//! To and from integers, plain or scaled.

use super::CHANGED;
use crate::dec::value::Dec;
use crate::markers::{ExponentRange, Policy, Precision, Rounding};
use crate::traits::{HoldsEvery, PrimitiveInteger};
use core::any::type_name;
use core::fmt;
use core::hint::{cold_path, select_unpredictable};
use dec_engine::Error;
use dec_engine::dec::{Packed, outline};
use dec_engine::error::integer_type;
use dec_engine::parts::{Integer, Unfit};

/// Integers. `From` exists where the precision holds every value of the integer type, and each
/// integer type has `TryFrom<Dec>`, which fails on a fraction or out of range.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// Any primitive integer, whatever the precision.
    ///
    /// ```
    /// # use dec_types::{Dec, P9};
    /// assert_eq!(Dec::<P9>::from_integer(42_i64)?.to_string(), "42");
    /// assert!(Dec::<P9>::from_integer(1_234_567_891_i64).is_err());
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it has more significant digits than the precision.
    #[inline]
    pub fn from_integer(value: impl PrimitiveInteger) -> Result<Self, Error> {
        match PrimitiveInteger::packed(value, 0) {
            Some(packed) => Ok(Self(packed)),
            None => Self::from_long_integer(value, None),
        }
    }

    /// `mantissa × 10^-scale`: minor units, or an Arrow, Parquet or Spark decimal.
    ///
    /// ```
    /// # use dec_types::{Dec, P18};
    /// assert_eq!(Dec::<P18>::from_scaled(-1990_i64, 2)?.to_string(), "-19.90");
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the value does not fit the precision or the exponent range.
    #[doc(alias = "new", alias = "from_i128_with_scale", alias = "from_minor_units")]
    #[inline]
    pub fn from_scaled(mantissa: impl PrimitiveInteger, scale: i32) -> Result<Self, Error> {
        match PrimitiveInteger::packed(mantissa, scale.saturating_neg()) {
            Some(packed) => Ok(Self(packed)),
            None => Self::from_long_integer(mantissa, Some(-i64::from(scale))),
        }
    }

    /// Converts an integer with more digits than the precision, which is exact if the surplus are trailing zeros.
    #[inline]
    fn from_long_integer(
        value: impl PrimitiveInteger,
        exponent: Option<i64>,
    ) -> Result<Self, Error> {
        cold_path();
        let packed = outline::result([], move |[]| {
            let integer = value.to_integer();
            let source = fmt::from_fn(move |f| match exponent {
                Some(exponent) => write!(f, "{integer}E{exponent:+}"),
                None => write!(f, "{integer}"),
            });
            let outcome = Packed::from_parts(&integer.scaled(exponent.unwrap_or(0)));
            Ok(Self::converted(|| source, outcome, CHANGED)?.0)
        });
        packed.map(Self)
    }

    /// This number times 10^scale, such as an amount in cents.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(19.9).to_scaled_i64(2)?, 1990);
    /// assert!(dec!(19.995).to_scaled_i64(2).is_err()); // call `round_dp(2)` first
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If that is not an integer within the range of `i64`.
    #[inline]
    pub fn to_scaled_i64(self, scale: i32) -> Result<i64, Error> {
        self.to_primitive(scale)
    }

    /// This number times 10^scale, as Arrow's `Decimal128` holds it.
    ///
    /// ```
    /// # use dec_types::dec;
    /// assert_eq!(dec!(1.5).to_scaled_i128(18)?, 1_500_000_000_000_000_000);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If that is not an integer within the range of `i128`.
    #[doc(alias = "mantissa")]
    #[inline]
    pub fn to_scaled_i128(self, scale: i32) -> Result<i128, Error> {
        self.to_primitive(scale)
    }

    #[inline]
    fn to_primitive<I: TryFrom<u128> + TryFrom<i128>>(self, scale: i32) -> Result<I, Error> {
        match self.0.to_signed(scale).and_then(|signed| I::try_from(signed).ok()) {
            Some(primitive) => Ok(primitive),
            None => outline::call([self.0], move |[number]| Self(number).to_any_primitive(scale)),
        }
    }

    fn to_any_primitive<I: TryFrom<u128> + TryFrom<i128>>(self, scale: i32) -> Result<I, Error> {
        let narrow = |Integer { negative, magnitude }| match i128::try_from(magnitude) {
            Ok(value) => I::try_from(select_unpredictable(negative, -value, value)).ok(),
            Err(_) if negative => I::try_from(0i128.checked_sub_unsigned(magnitude)?).ok(),
            Err(_) => I::try_from(magnitude).ok(),
        };
        let primitive =
            self.0.to_integer(scale).and_then(|integer| narrow(integer).ok_or(Unfit::TooLarge));
        primitive.map_err(|unfit| {
            Error::unfit(self.scientific(), integer_type(type_name::<I>(), scale), unfit.into())
        })
    }
}

/// The conversions of each integer type, which has up to so many digits.
///
/// ```text
/// i8: 3
/// // expands to
/// impl<P: HoldsEvery<i8, 3>, R, M> From<i8> for Dec<P, R, M>, and TryFrom<Dec<P, R, M>> for i8
/// ```
macro_rules! integer_conversions {
    ($($integer:ty: $digits:literal),*) => {$(
        impl<P: HoldsEvery<$integer, $digits>, R: Rounding, M: Policy> From<$integer> for Dec<P, R, M> {
            #[inline]
            fn from(value: $integer) -> Self {
                const {
                    let fits = M::Exponents::EMAX >= $digits - 1;
                    assert!(fits, "lossy_from: this integer type exceeds the policy's exponent range");
                }
                let long = || Packed::from_parts(&value.to_integer().scaled(0)).value;
                Self(Packed::from_scaled(value, 0).unwrap_or_else(long))
            }
        }

        impl<P: Precision, R: Rounding, M: Policy> TryFrom<Dec<P, R, M>> for $integer {
            type Error = Error;

            #[inline]
            fn try_from(value: Dec<P, R, M>) -> Result<Self, Error> {
                value.to_primitive(0)
            }
        }
    )*};
}

// The pointer-sized types count as 64 bits on every target, so that programs stay portable.
integer_conversions!(
    i8: 3, i16: 5, i32: 10, i64: 19, i128: 39, isize: 19,
    u8: 3, u16: 5, u32: 10, u64: 20, u128: 39, usize: 20
);
