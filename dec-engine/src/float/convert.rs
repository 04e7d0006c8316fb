//! Conversions to and from binary floats, all correctly rounded.

use super::binary::Float;
use super::shortest::{AMOUNT_DIGITS, few_places, shortest};
use crate::int::digits::as_text;
use crate::int::product::leading_bits;
use crate::int::word::Word;
use crate::int::{Coefficient, U256, Uint, powers};
use crate::math::binary::pow2;
use crate::parts::Parts;
use crate::settings::RoundingMode;
use crate::spec::number::{Kind, Number};
use crate::text::{Notation, print};
use core::fmt::{self, Write};

impl Parts {
    /// The shortest digits that read back as `float`, and of those the nearest to it, as Python's
    /// `repr` gives them. An integer of up to `precision` digits gets exponent 0.
    #[inline]
    pub fn from_float(float: impl Float, precision: u32) -> Self {
        let wide: f64 = float.into();
        let negative = wide.is_sign_negative();
        if !wide.is_finite() {
            let kind = if wide.is_nan() { Kind::QuietNan } else { Kind::Infinite };
            return Number::special(negative && !wide.is_nan(), kind);
        }
        if let Some((integer, exponent)) = few_places(float)
            && (precision >= AMOUNT_DIGITS || exponent < 0)
        {
            return Number::finite(
                negative,
                Uint::from_u64(integer.unsigned_abs()),
                exponent.into(),
            );
        }
        let (coefficient, exponent) = shortest(float);
        if exponent > 0 && coefficient.digits() + exponent as u32 <= precision {
            return Number::finite(
                negative,
                Uint::from_u64(coefficient).mul_pow10(exponent.into()),
                0,
            );
        }
        Number::finite(negative, Uint::from_u64(coefficient), exponent.into())
    }

    /// The nearest `f64`.
    #[inline]
    pub fn to_f64(&self) -> f64 {
        self.to_float()
    }

    /// The nearest `f32`.
    #[inline]
    pub fn to_f32(&self) -> f32 {
        self.to_float()
    }

    #[inline]
    pub(crate) fn to_float<T: Float>(self) -> T {
        let exponent = i32::try_from(self.exponent).ok().filter(|_| self.is_finite());
        let by_word = exponent.and_then(|exponent| match self.small_coefficient() {
            Some(small) => nearest(self.negative, small, exponent),
            None => nearest(self.negative, U256::from_uint(self.coefficient), exponent),
        });
        by_word.unwrap_or_else(|| self.parse_float())
    }

    /// The nearest float, by way of `core`'s parser.
    #[cold]
    #[inline(never)]
    pub(crate) fn parse_float<T: Float>(&self) -> T {
        let text = fmt::from_fn(|f| print(f, self, Notation::Scientific, RoundingMode::HalfEven));
        // `core` does not parse `sNaN` or a payload, so those fail here and become a plain NaN.
        Text::of(format_args!("{text}")).as_str().parse().unwrap_or(T::from_f64(f64::NAN))
    }
}

/// The nearest float, unless the value is next to a tie or far from 1.
#[inline(always)]
pub(crate) fn nearest<T: Float, W: Word>(
    negative: bool,
    coefficient: W,
    exponent: i32,
) -> Option<T> {
    let signed = |magnitude: f64| {
        T::from_f64(f64::from_bits(magnitude.to_bits() | u64::from(negative) << 63))
    };
    if coefficient >> T::PRECISION == W::ZERO
        && exponent.wrapping_neg() as u32 <= T::PRECISION * 3 / 7
        && let Some(unit) = powers::approximate(-i64::from(exponent))
    {
        // The coefficient and the power of ten are both exact in `T`. For a quotient of two such numbers,
        // rounding to `f64` and then to `T` gives the same as rounding once.
        return Some(signed(coefficient.low_u128() as i64 as f64 / unit));
    }
    let zeros = coefficient.leading_zeros() % W::BITS;
    let leading = (coefficient << zeros >> (W::BITS - 64)).resize::<u64>();
    // Each factor is truncated by less than 1, so the true product is less than 2 above this. If both ends
    // round to one float, that is the nearest.
    let lower = (leading.mul_wide((leading_bits(exponent)? >> 64) as u64).high >> 1) as i64;
    let rounded: f64 = T::from_i64(lower).into();
    let magnitude = rounded * pow2((W::BITS - zeros) as i32 + powers::log2(exponent) - 62);
    // No power in the table is small enough to give a subnormal `f64`, so only an `f32` needs this test.
    let is_normal = T::PRECISION > f32::MANTISSA_DIGITS || magnitude >= f32::MIN_POSITIVE.into();
    let is_settled = is_normal && rounded == T::from_i64(lower.checked_add(2)?).into();
    is_settled.then(|| signed(magnitude))
}

/// Room on the stack for any `Parts` in scientific notation.
struct Text {
    bytes: [u8; 96],
    len: usize,
}

impl Text {
    #[inline]
    fn of(arguments: fmt::Arguments<'_>) -> Self {
        let mut text = Self { bytes: [0; 96], len: 0 };
        text.write_fmt(arguments).expect("76 digits and an exponent fit");
        text
    }

    #[inline]
    fn as_str(&self) -> &str {
        as_text(&self.bytes[..self.len])
    }
}

impl Write for Text {
    #[inline]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let room = self.bytes.get_mut(self.len..self.len + piece.len()).ok_or(fmt::Error)?;
        room.copy_from_slice(piece.as_bytes());
        self.len += piece.len();
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_whole_float_is_spelled_out_only_within_the_precision() {
        for (float, precision, expected) in [
            (1200.0, 0, "1.2E+3"),
            (1200.0, 3, "1.2E+3"),
            (1200.0, 4, "1200"),
            (-1200.0, 34, "-1200"),
            (999_999_999_000.0, 11, "9.99999999E+11"),
            (999_999_999_000.0, 12, "999999999000"),
            (1e12, 12, "1E+12"),
            (0.0, 34, "0"),
            (-0.0, 34, "-0"),
        ] {
            let parts = Parts::from_float(float, precision);
            assert_eq!(parts.to_text(Notation::Scientific), expected, "{float} at {precision}");
        }
    }
}
