//! Conversions to and from binary floats, by way of `core`'s correctly rounded text routines.

use super::Parts;
use crate::coefficient::digits::as_text;
use crate::coefficient::{Coefficient, powers};
use crate::number::Number;
use crate::settings::RoundingMode;
use crate::text::{Notation, Scanned, print};
use core::fmt::{self, LowerExp, Write};
use core::str::FromStr;

impl Parts {
    /// The shortest digits that read back as `float`, an `f32` or `f64`. An integer of up to
    /// `precision` digits gets exponent 0.
    pub fn from_float(float: impl LowerExp, precision: u32) -> Self {
        let text = Text::of(format_args!("{float:e}"));
        let scanned = Scanned::new(text.as_str());
        let number: Self =
            scanned.and_then(|text| text.verbatim()).expect("a float prints as a number");
        if number.exponent > 0 && number.adjusted() < precision.into() {
            return Number::finite(
                number.negative,
                number.coefficient.mul_pow10(number.exponent),
                0,
            );
        }
        number
    }

    /// The nearest `f64`.
    pub fn to_f64(&self) -> f64 {
        // One operation on two exact floats rounds correctly.
        if self.is_finite()
            && let Some(coefficient @ ..0x20_0000_0000_0000) = self.small_coefficient()
            && let -22..=0 = self.exponent
        {
            let magnitude = coefficient as u64 as f64 / powers::F64[-self.exponent as usize];
            return if self.negative { -magnitude } else { magnitude };
        }
        self.parse_float().unwrap_or(f64::NAN)
    }

    /// The nearest `f32`.
    pub fn to_f32(&self) -> f32 {
        self.parse_float().unwrap_or(f32::NAN)
    }

    /// `None` for the NaNs that floats cannot spell.
    fn parse_float<T: FromStr>(&self) -> Option<T> {
        let text = fmt::from_fn(|f| print(f, self, Notation::Scientific, RoundingMode::HalfEven));
        Text::of(format_args!("{text}")).as_str().parse().ok()
    }
}

/// Room on the stack for any `Parts` in scientific notation.
struct Text {
    bytes: [u8; 96],
    len: usize,
}

impl Text {
    fn of(arguments: fmt::Arguments<'_>) -> Self {
        let mut text = Self { bytes: [0; 96], len: 0 };
        text.write_fmt(arguments).expect("76 digits and an exponent fit");
        text
    }

    fn as_str(&self) -> &str {
        as_text(&self.bytes[..self.len])
    }
}

impl Write for Text {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        let room = self.bytes.get_mut(self.len..self.len + piece.len()).ok_or(fmt::Error)?;
        room.copy_from_slice(piece.as_bytes());
        self.len += piece.len();
        Ok(())
    }
}
