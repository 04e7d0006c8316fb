//! To and from integers: primitive, scaled, or 256 bits as bytes.

use super::Decimal;
use crate::error::{Error, ErrorKind, integer_type};
use crate::int::{Coefficient, UBig};
use crate::parts::Unfit;
use crate::settings::Flags;
use crate::spec::number::Number;
use core::any::type_name;
use core::fmt;
use dashu_int::IBig;
use dashu_int::ops::{BitTest, UnsignedAbs};

/// The digits of 2^256, the widest integer that a `Decimal` converts to.
const MOST_DIGITS: i64 = 78;

/// Integers. Each primitive one has `From`, and `TryFrom<Decimal>` and `TryFrom<&Decimal>`, which
/// fail on a fraction or out of range.
impl Decimal {
    /// `mantissa × 10^-scale`, such as an amount from its minor units. The mantissa is an integer
    /// or a `Decimal`.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from_scaled(-1990, 2)?.to_string(), "-19.90");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the exponent would pass [`MAX_EXPONENT`](Self::MAX_EXPONENT), which an integer's cannot.
    pub fn from_scaled(mantissa: impl Into<Self>, scale: i32) -> Result<Self, Error> {
        let mantissa = mantissa.into();
        let scaled = mantissa.clone().shifted(-i64::from(scale));
        scaled.map_err(|limit| limit.error("from_scaled", &mantissa, &scale.into()))
    }

    /// This number times 10^scale, such as an amount in cents.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("19.9".parse::<Decimal>()?.to_scaled_i64(2)?, 1990);
    /// assert!("19.995".parse::<Decimal>()?.to_scaled_i64(2).is_err());
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If that is not an integer within the range of `i64`.
    #[inline]
    pub fn to_scaled_i64(&self, scale: i32) -> Result<i64, Error> {
        self.to_primitive(scale)
    }

    /// This number times 10^scale, as Arrow's `Decimal128` holds it.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("1.5".parse::<Decimal>()?.to_scaled_i128(18)?, 1_500_000_000_000_000_000);
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If that is not an integer within the range of `i128`.
    #[inline]
    pub fn to_scaled_i128(&self, scale: i32) -> Result<i128, Error> {
        self.to_primitive(scale)
    }

    fn to_primitive<I: TryFrom<IBig> + TryFrom<i128>>(&self, scale: i32) -> Result<I, Error> {
        if let Some(integer) = self.0.small_integer(scale).and_then(|small| I::try_from(small).ok())
        {
            return Ok(integer);
        }
        self.narrow(scale, type_name::<I>(), |integer| integer.try_into().ok())
    }

    /// `self × 10^scale` as the integer type `target`, whose range `fit` checks.
    fn narrow<I>(
        &self,
        scale: i32,
        target: &'static str,
        fit: impl Fn(IBig) -> Option<I>,
    ) -> Result<I, Error> {
        let narrowed = self.integer(scale).and_then(|integer| fit(integer).ok_or(Unfit::TooLarge));
        narrowed.map_err(|unfit| {
            let (value, target) = (self.brief(), integer_type(target, scale));
            if !matches!(unfit, Unfit::TooLarge)
                || !self.is_negative()
                || fit(IBig::NEG_ONE).is_some()
            {
                return Error::unfit(value, target, unfit.into());
            }
            let message =
                fmt::from_fn(move |f| write!(f, "{value} does not fit {target}: it is negative"));
            Error::worded(ErrorKind::Overflow, Flags::OVERFLOW, message)
        })
    }

    #[inline]
    pub(super) fn integer(&self, scale: i32) -> Result<IBig, Unfit> {
        let Number { negative, ref coefficient, exponent, .. } = self.0;
        let exponent = exponent + i64::from(scale);
        if !self.is_finite() {
            return Err(Unfit::NotFinite);
        }
        if !self.is_zero() && coefficient.digits() + exponent > MOST_DIGITS {
            return Err(Unfit::TooLarge);
        }
        let magnitude = match exponent {
            0.. => coefficient.mul_pow10(exponent),
            _ => match coefficient.shorten(-exponent) {
                (_, loss) if loss.is_inexact() => return Err(Unfit::Fraction),
                (kept, _) => kept,
            },
        };
        Ok(if negative { -magnitude } else { magnitude.into() })
    }
}

/// 256-bit integers as bytes, such as Ethereum's `uint256` and `int256`. Signed ones are in two's
/// complement. For a token with 18 places, pass the integer to
/// [`from_scaled`](Self::from_scaled), and multiply by 10^18 on the way back.
///
/// ```
/// # use dec_engine::Decimal;
/// let wei = ("1.5".parse::<Decimal>()? * 10_u64.pow(18)).to_u256_be_bytes()?;
/// let ether = Decimal::from_scaled(Decimal::from_u256_be_bytes(wei), 18)?;
/// assert_eq!(ether.to_string(), "1.500000000000000000");
/// # Ok::<(), dec_engine::Error>(())
/// ```
impl Decimal {
    /// An unsigned integer, most significant byte first.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from_u256_be_bytes([0xff; 32]).digits(), 78);
    /// ```
    #[doc(alias = "uint256")]
    #[inline]
    pub fn from_u256_be_bytes(bytes: [u8; 32]) -> Self {
        Self::from_u256_le_bytes(reversed(bytes))
    }

    /// An unsigned integer, least significant byte first.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// let mut bytes = [0; 32];
    /// bytes[1] = 1;
    /// assert_eq!(Decimal::from_u256_le_bytes(bytes).to_string(), "256");
    /// ```
    #[inline]
    pub fn from_u256_le_bytes(bytes: [u8; 32]) -> Self {
        Self(Number::finite(false, UBig::from_le_bytes(&bytes), 0))
    }

    /// A signed integer, most significant byte first.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from_i256_be_bytes([0xff; 32]).to_string(), "-1");
    /// ```
    #[doc(alias = "int256")]
    #[inline]
    pub fn from_i256_be_bytes(bytes: [u8; 32]) -> Self {
        Self::from_i256_le_bytes(reversed(bytes))
    }

    /// A signed integer, least significant byte first.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// let mut bytes = [0xff; 32];
    /// bytes[0] = 0;
    /// assert_eq!(Decimal::from_i256_le_bytes(bytes).to_string(), "-256");
    /// ```
    #[inline]
    pub fn from_i256_le_bytes(bytes: [u8; 32]) -> Self {
        let integer = IBig::from_le_bytes(&bytes);
        Self(Number::finite(integer < IBig::ZERO, integer.unsigned_abs(), 0))
    }

    /// This number as an unsigned integer, most significant byte first.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from(258).to_u256_be_bytes()?[30..], [1, 2]);
    /// assert!(Decimal::from(-1).to_u256_be_bytes().is_err());
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it is not an integer from 0 to 2^256 - 1.
    #[inline]
    pub fn to_u256_be_bytes(&self) -> Result<[u8; 32], Error> {
        self.to_u256_le_bytes().map(reversed)
    }

    /// This number as an unsigned integer, least significant byte first.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from(258).to_u256_le_bytes()?[..2], [2, 1]);
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it is not an integer from 0 to 2^256 - 1.
    #[inline]
    pub fn to_u256_le_bytes(&self) -> Result<[u8; 32], Error> {
        self.narrow(0, "u256", |integer| le_bytes(integer, 256))
    }

    /// This number as a signed integer, most significant byte first.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from(-2).to_i256_be_bytes()?[30..], [0xff, 0xfe]);
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it is not an integer from -2^255 to 2^255 - 1.
    #[inline]
    pub fn to_i256_be_bytes(&self) -> Result<[u8; 32], Error> {
        self.to_i256_le_bytes().map(reversed)
    }

    /// This number as a signed integer, least significant byte first.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!(Decimal::from(-2).to_i256_le_bytes()?[..2], [0xfe, 0xff]);
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    ///
    /// # Errors
    /// If it is not an integer from -2^255 to 2^255 - 1.
    #[inline]
    pub fn to_i256_le_bytes(&self) -> Result<[u8; 32], Error> {
        self.narrow(0, "i256", |integer| match integer < IBig::ZERO {
            true => Some(le_bytes(!integer, 255)?.map(|byte| !byte)),
            false => le_bytes(integer, 255),
        })
    }
}

/// `None` unless `integer` is from 0 to 2^bits - 1.
#[inline]
fn le_bytes(integer: IBig, bits: usize) -> Option<[u8; 32]> {
    let magnitude = UBig::try_from(integer).ok().filter(|magnitude| magnitude.bit_len() <= bits)?;
    let (used, mut bytes) = (magnitude.to_le_bytes(), [0; 32]);
    bytes[..used.len()].copy_from_slice(&used);
    Some(bytes)
}

#[inline]
fn reversed(mut bytes: [u8; 32]) -> [u8; 32] {
    bytes.reverse();
    bytes
}

/// `i8` expands to `From<i8> for Decimal`, and `TryFrom<Decimal>` and `TryFrom<&Decimal>` for `i8`.
macro_rules! decimal_integers {
    ($($integer:ty)*) => {$(
        impl From<$integer> for Decimal {
            #[inline]
            fn from(value: $integer) -> Self {
                Self(Number::finite(value < <$integer>::default(), value.abs_diff(0).into(), 0))
            }
        }

        impl TryFrom<&Decimal> for $integer {
            type Error = Error;

            #[inline]
            fn try_from(value: &Decimal) -> Result<Self, Error> {
                value.to_primitive(0)
            }
        }

        impl TryFrom<Decimal> for $integer {
            type Error = Error;

            #[inline]
            fn try_from(value: Decimal) -> Result<Self, Error> {
                value.to_primitive(0)
            }
        }
    )*};
}
decimal_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
