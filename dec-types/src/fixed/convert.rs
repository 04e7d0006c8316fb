//! Conversions. Each is exact or an error, and one that rounds says so in its name.

use super::value::{Fixed, Raw};
use crate::dec::Dec;
use crate::markers::{ExponentRange, Policy, Precision, Rounding, Strict};
use crate::support::debugged;
use crate::support::example;
use crate::traits::{HoldsEveryFixed, HoldsIntegers, PrimitiveInteger, Within};
use dec_engine::dec::Packed;
use dec_engine::error::{Failure, Wording};
use dec_engine::fixed::Units;
use dec_engine::formula::described;
use dec_engine::parts::{Parts, Unfit};
use dec_engine::{Decimal, Error};

/// The bytes of a `Fixed` of the precision `P`: `[u8; 4]` up to `P9`, `[u8; 8]` up to `P18`,
/// `[u8; 16]` up to `P38`, and otherwise `[u8; 32]`.
pub type Bytes<P> = <<P as Precision>::Units as Units>::Bytes;

impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// The `result` of converting `source`.
    #[inline(always)]
    pub(super) fn converted<W: Wording>(
        source: impl FnOnce() -> W,
        result: Result<Raw<P, S>, Failure>,
    ) -> Result<Self, Error> {
        result.map(Self::wrap).map_err(|failure| Error::unfit(source(), Self::type_name(), failure))
    }

    /// The same value in a `Dec` that holds it.
    #[inline]
    fn to_dec<P2: Precision, R2: Rounding, M: Policy>(self) -> Dec<P2, R2, M> {
        Dec(Packed::from_parts(&self.0.parts()).value)
    }
}

/// Integers. `From` exists where the type holds every value of the integer type, and each integer
/// type has `TryFrom<Fixed>`, which fails on a fraction or out of range.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// Any primitive integer.
    #[doc = example!("Fixed::<P9, S2>::from_integer(42_i64).unwrap()" => "42.00")]
    /// # Errors
    /// If it has more digits than the type has before the point.
    #[inline]
    pub fn from_integer(value: impl PrimitiveInteger) -> Result<Self, Error> {
        let integer = value.to_integer();
        Self::converted(|| integer, Raw::exactly(integer.scaled(0)))
    }

    /// `mantissa × 10^-scale`, such as an amount in minor units.
    #[doc = example!("Fixed::<P9, S4>::from_scaled(-1990_i64, 2).unwrap()" => "-19.9000")]
    /// # Errors
    /// If the value is too large, or has more places than `S` that are not zeros.
    #[doc(alias = "new", alias = "from_minor_units", alias = "from_units")]
    #[inline]
    pub fn from_scaled(mantissa: impl PrimitiveInteger, scale: i32) -> Result<Self, Error> {
        let parts = mantissa.to_integer().scaled(-i64::from(scale));
        Self::converted(|| described(parts), Raw::exactly(parts))
    }

    /// This number times 10^scale, such as an amount in cents.
    #[doc = example!("fixed!(19.9).to_scaled_i64(2).unwrap()" => "1990")]
    /// # Errors
    /// If that is not an integer within the range of `i64`.
    #[inline]
    pub fn to_scaled_i64(self, scale: i32) -> Result<i64, Error> {
        self.to_dec::<P, R, Strict>().to_scaled_i64(scale)
    }

    /// This number times 10^scale.
    #[doc = example!("fixed!(1.5).to_scaled_i128(18).unwrap()" => "1500000000000000000")]
    /// # Errors
    /// If that is not an integer within the range of `i128`.
    #[doc(alias = "mantissa")]
    #[inline]
    pub fn to_scaled_i128(self, scale: i32) -> Result<i128, Error> {
        self.to_dec::<P, R, Strict>().to_scaled_i128(scale)
    }

    /// The count of units in two's complement, least significant byte first, as Arrow holds it.
    ///
    /// ```
    /// # use dec_types::{Fixed, P9, S2, fixed};
    /// assert_eq!(fixed!(-0.02 as Fixed<P9, S2>).to_le_bytes(), [0xFE, 0xFF, 0xFF, 0xFF]);
    /// ```
    #[inline]
    pub fn to_le_bytes(self) -> Bytes<P> {
        self.0.units().to_le_bytes()
    }

    /// The inverse of [`to_le_bytes`](Self::to_le_bytes).
    #[doc = example!("Fixed::<P9, S2>::from_le_bytes(1990_i32.to_le_bytes()).unwrap()" => "19.90")]
    /// # Errors
    /// If the count has more digits than the precision.
    #[inline]
    pub fn from_le_bytes(bytes: Bytes<P>) -> Result<Self, Error> {
        let units = P::Units::from_le_bytes(bytes);
        let source = || described(Raw::<P, S>::parts_of(units));
        Self::converted(source, Raw::new(units).ok_or(Unfit::TooLarge.into()))
    }
}

/// The conversions of each integer type, which has up to so many digits.
///
/// ```text
/// i8: 3
/// // expands to
/// impl<P: HoldsIntegers<S, i8, 3>, S, R> From<i8> for Fixed<P, S, R>, and TryFrom<Fixed<P, S, R>> for i8
/// ```
macro_rules! fixed_integer_conversions {
    ($($integer:ty: $digits:literal),*) => {$(
        impl<P: HoldsIntegers<S, $integer, $digits>, S: Within<P>, R: Rounding> From<$integer> for Fixed<P, S, R> {
            #[inline]
            fn from(value: $integer) -> Self {
                Self::certain(Raw::exactly(value))
            }
        }

        impl<P: Precision, S: Within<P>, R: Rounding> TryFrom<Fixed<P, S, R>> for $integer {
            type Error = Error;

            fn try_from(value: Fixed<P, S, R>) -> Result<Self, Error> {
                value.to_dec::<P, R, Strict>().try_into()
            }
        }
    )*};
}

fixed_integer_conversions!(
    i8: 3, i16: 5, i32: 10, i64: 19, i128: 39, isize: 19,
    u8: 3, u16: 5, u32: 10, u64: 20, u128: 39, usize: 20
);

/// Binary floats. One comes in as the shortest digits that read back as it, so `0.1` gives 0.1.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// The shortest digits of an `f64`.
    #[doc = example!("Fixed::<P9, S2>::from_f64(0.1).unwrap()" => "0.10")]
    /// # Errors
    /// If those digits do not fit, or the float is a NaN or an infinity.
    pub fn from_f64(value: f64) -> Result<Self, Error> {
        Self::converted(|| debugged(value), Raw::exactly(Parts::from_float(value, 0)))
    }

    /// The shortest digits of an `f64`, rounded by `R`.
    #[doc = example!("Fixed::<P9, S2>::from_f64_rounded(2.0 / 3.0).unwrap()" => "0.67")]
    /// # Errors
    /// On overflow, and if the float is a NaN or an infinity.
    pub fn from_f64_rounded(value: f64) -> Result<Self, Error> {
        let rounded = Raw::round(Parts::from_float(value, 0), R::MODE);
        Self::converted(|| debugged(value), rounded)
    }

    /// The nearest `f64`, exactly as parsing this number's text gives it. It cannot fail.
    #[doc = example!("fixed!(19.99).to_f64()" => "19.99")]
    #[inline]
    pub fn to_f64(self) -> f64 {
        self.0.parts().to_f64()
    }

    /// The shortest digits of an `f32`.
    #[doc = example!("Fixed::<P9, S2>::from_f32(0.1).unwrap()" => "0.10")]
    /// # Errors
    /// If those digits do not fit, or the float is a NaN or an infinity.
    pub fn from_f32(value: f32) -> Result<Self, Error> {
        Self::converted(|| debugged(value), Raw::exactly(Parts::from_float(value, 0)))
    }

    /// The shortest digits of an `f32`, rounded by `R`.
    #[doc = example!("Fixed::<P9, S2>::from_f32_rounded(2.0 / 3.0).unwrap()" => "0.67")]
    /// # Errors
    /// On overflow, and if the float is a NaN or an infinity.
    pub fn from_f32_rounded(value: f32) -> Result<Self, Error> {
        let rounded = Raw::round(Parts::from_float(value, 0), R::MODE);
        Self::converted(|| debugged(value), rounded)
    }

    /// The nearest `f32`, exactly as parsing this number's text gives it. It cannot fail.
    #[doc = example!("fixed!(19.99).to_f32()" => "19.99")]
    #[inline]
    pub fn to_f32(self) -> f32 {
        self.0.parts().to_f32()
    }
}

/// The same as [`Fixed::from_f64`].
impl<P: Precision, S: Within<P>, R: Rounding> TryFrom<f64> for Fixed<P, S, R> {
    type Error = Error;

    fn try_from(value: f64) -> Result<Self, Error> {
        Self::from_f64(value)
    }
}

/// The same as [`Fixed::from_f32`].
impl<P: Precision, S: Within<P>, R: Rounding> TryFrom<f32> for Fixed<P, S, R> {
    type Error = Error;

    fn try_from(value: f32) -> Result<Self, Error> {
        Self::from_f32(value)
    }
}

/// Fails if the value would change. [`Fixed::round_from`] rounds.
impl<P: Precision, S: Within<P>, R: Rounding, P2: Precision, R2: Rounding, M: Policy>
    TryFrom<Dec<P2, R2, M>> for Fixed<P, S, R>
{
    type Error = Error;

    fn try_from(value: Dec<P2, R2, M>) -> Result<Self, Error> {
        Self::converted(|| value.scientific(), Raw::exactly(value))
    }
}

/// Fails if the value would change. [`Fixed::round_from`] rounds.
impl<P: Precision, S: Within<P>, R: Rounding> TryFrom<&Decimal> for Fixed<P, S, R> {
    type Error = Error;

    fn try_from(value: &Decimal) -> Result<Self, Error> {
        Self::converted(|| value.clone(), Raw::exactly(value))
    }
}

/// Fails if the value would change. [`Fixed::round_from`] rounds.
impl<P: Precision, S: Within<P>, R: Rounding> TryFrom<Decimal> for Fixed<P, S, R> {
    type Error = Error;

    fn try_from(value: Decimal) -> Result<Self, Error> {
        Self::try_from(&value)
    }
}

/// Keeps the scale. Roots, powers and logarithms are reached this way.
impl<P: Precision, S: Within<P>, R: Rounding, P2: HoldsEveryFixed<P>, R2: Rounding, M: Policy>
    From<Fixed<P, S, R>> for Dec<P2, R2, M>
{
    #[inline]
    fn from(value: Fixed<P, S, R>) -> Self {
        const {
            let fits = M::Exponents::EMIN - (P2::DIGITS as i32) < -(S::PLACES as i32);
            assert!(fits, "lossy_from: this scale is below the policy's exponent range");
        }
        value.to_dec()
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> From<Fixed<P, S, R>> for Decimal {
    fn from(value: Fixed<P, S, R>) -> Self {
        value.0.parts().to_decimal()
    }
}
