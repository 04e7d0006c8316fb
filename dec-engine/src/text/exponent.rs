//! Which exponent a notation writes, and its text.

use super::notation::Notation;
use crate::int::digits;
use core::fmt::{self, Formatter};

/// A written exponent.
#[derive(Clone, Copy)]
pub(super) struct Exponent {
    letter: char,
    has_plus: bool,
    pub(super) value: i64,
}

impl Exponent {
    /// The exponent that `notation` writes, if any, given those of a number's `last` and `first` digits.
    #[inline]
    pub(super) fn of(
        notation: Notation,
        last: i64,
        first: impl Fn() -> i64,
        is_zero: bool,
    ) -> Option<Self> {
        let value = match notation {
            Notation::Plain => 0,
            Notation::Exponent(letter) => {
                return Some(Self { letter, has_plus: false, value: first() });
            }
            Notation::ZeroExponent(letter) => {
                return Some(Self { letter, has_plus: false, value: 0 });
            }
            // The specification writes no exponent from 0.000001 up, unless zeros would have to be added.
            _ if last <= 0 && (last >= -6 || first() >= -6) => 0,
            Notation::Scientific => first(),
            // Engineering notation rounds the exponent to a multiple of three: up for a zero, else down.
            Notation::Engineering => (first() + 2 * i64::from(is_zero)).div_euclid(3) * 3,
        };
        (value != 0).then_some(Self { letter: 'E', has_plus: true, value })
    }

    pub(super) fn write(self, f: &mut Formatter<'_>) -> fmt::Result {
        self.with_text(|text| f.write_str(text))
    }

    pub(super) fn with_text<T>(self, take: impl FnOnce(&str) -> T) -> T {
        let (mut buffer, mut rest) = ([0; 24], self.value.unsigned_abs());
        let mut start = buffer.len();
        let mut prepend = |byte: u8| {
            start -= 1;
            buffer[start] = byte;
        };
        loop {
            prepend(b'0' + (rest % 10) as u8);
            rest /= 10;
            if rest == 0 {
                break;
            }
        }
        if self.has_plus || self.value < 0 {
            prepend(if self.value < 0 { b'-' } else { b'+' });
        }
        prepend(self.letter as u8);
        take(digits::as_text(&buffer[start..]))
    }
}
