//! Every written form of a number, with the formatter's flags applied and no allocation.

use super::quick;
use crate::coefficient::Coefficient;
use crate::coefficient::word::Word;
use crate::finish::round_at;
use crate::number::{Kind, Number};
use crate::settings::RoundingMode;
use alloc::string::{String, ToString};
use core::fmt::{self, Alignment, Formatter, Write};

/// A written form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// Never an exponent. The formatter's precision counts places.
    Plain,
    /// The specification's to-scientific-string.
    Scientific,
    /// The specification's to-engineering-string.
    Engineering,
    /// One digit before the point and an exponent after this letter, as `{:e}` writes floats.
    Exponent(char),
}

pub(crate) fn to_text<C: Coefficient>(number: &Number<C>, notation: Notation) -> String {
    let text = with_quick_text(number, notation, |text| text.into());
    text.unwrap_or_else(|| {
        fmt::from_fn(|f| print(f, number, notation, RoundingMode::HalfEven)).to_string()
    })
}

/// Passes the text of a small number to `take`, if `notation` writes it without an exponent.
#[inline(always)]
pub(crate) fn with_quick_text<C: Coefficient, T>(
    number: &Number<C>,
    notation: Notation,
    take: impl FnOnce(&str) -> T,
) -> Option<T> {
    let (small, places) = small_and_plain(number, notation)?;
    quick::with_plain(number.negative, small, places, take)
}

/// The coefficient and places of a small number that `notation` writes without an exponent.
#[inline]
fn small_and_plain<C: Coefficient>(number: &Number<C>, notation: Notation) -> Option<(u128, u32)> {
    let is_plain = match notation {
        Notation::Plain => true,
        Notation::Scientific | Notation::Engineering => number.adjusted() >= -6,
        Notation::Exponent(_) => false,
    };
    let places = u32::try_from(-number.exponent).ok().filter(|_| is_plain && number.is_finite())?;
    Some((number.coefficient.small()?, places))
}

pub(crate) fn print<C: Coefficient>(
    f: &mut Formatter<'_>,
    number: &Number<C>,
    notation: Notation,
    rounding: RoundingMode,
) -> fmt::Result {
    let places = f.precision().filter(|_| number.is_finite());
    let last_exponent = places.and_then(|places| match notation {
        Notation::Plain => Some(-(places as i64)),
        Notation::Exponent(_) => Some(number.adjusted() - places as i64),
        Notation::Scientific | Notation::Engineering => None,
    });
    let rounded = last_exponent
        .filter(|&last| last > number.exponent)
        .map(|last| round_at(number, last, rounding).value);
    let number = rounded.as_ref().unwrap_or(number);
    // Unless it is padded, `{:e}` is a plain number and then the exponent.
    let (plain, suffix) = match notation {
        Notation::Exponent(letter) if f.width().is_none() && number.is_finite() => {
            let with_places = |small: u128| (small, small.digits().saturating_sub(1));
            (number.coefficient.small().map(with_places), Some(letter))
        }
        _ => (small_and_plain(number, notation), None),
    };
    if let Some((small, places)) = plain
        && let Some(written) = quick::write(f, number.negative, small, places)
    {
        written?;
        return suffix.map_or(Ok(()), |letter| write!(f, "{letter}{}", number.adjusted()));
    }

    number.coefficient.with_digits(|digits| {
        let mut layout = match number.kind {
            Kind::Finite => Layout::finite(digits, number.exponent, notation),
            Kind::Infinite => Layout::special("Infinity", digits),
            Kind::QuietNan => Layout::special("NaN", digits),
            Kind::SignalingNan => Layout::special("sNaN", digits),
        };
        if let (Some(places), Some(_)) = (places, last_exponent) {
            layout.set_places(places);
        }
        layout.pad(f, number.negative)
    })
}

/// The pieces of a written magnitude, in order. Runs of zeros are counted, not stored.
#[derive(Default)]
struct Layout<'a> {
    name: &'a str,
    whole: &'a str,
    whole_zeros: usize,
    leading_zeros: usize,
    fraction: &'a str,
    trailing_zeros: usize,
    /// The text that introduces the exponent, and its magnitude.
    exponent: Option<(char, &'a str, u64)>,
}

impl<'a> Layout<'a> {
    fn special(name: &'a str, payload: &'a str) -> Self {
        Self { name, whole: payload.trim_start_matches('0'), ..Self::default() }
    }

    fn finite(digits: &'a str, exponent: i64, notation: Notation) -> Self {
        let plain_point = exponent + digits.len() as i64;
        let is_zero = digits == "0";
        // How many digits come before the point.
        let point = match notation {
            Notation::Plain if is_zero => plain_point.min(1),
            Notation::Plain => plain_point,
            Notation::Exponent(_) => 1,
            _ if exponent <= 0 && plain_point > -6 => plain_point,
            Notation::Scientific => 1,
            Notation::Engineering if is_zero => (plain_point + 1).rem_euclid(3) - 1,
            Notation::Engineering => (plain_point - 1).rem_euclid(3) + 1,
        };
        let shown = plain_point - point;
        let exponent = match notation {
            Notation::Plain => None,
            Notation::Exponent(letter) => Some((letter, if shown < 0 { "-" } else { "" })),
            _ => (shown != 0).then_some(('E', if shown < 0 { "-" } else { "+" })),
        };
        let (whole, fraction) = digits.split_at(point.clamp(0, digits.len() as i64) as usize);
        Self {
            whole: if whole.is_empty() { "0" } else { whole },
            whole_zeros: (point - digits.len() as i64).max(0) as usize,
            leading_zeros: (-point).max(0) as usize,
            fraction,
            exponent: exponent.map(|(letter, sign)| (letter, sign, shown.unsigned_abs())),
            ..Self::default()
        }
    }

    /// Pads an already rounded number, or drops the zero that a carry left (9.99 to 1.00e1).
    fn set_places(&mut self, places: usize) {
        self.fraction = &self.fraction[..self.fraction.len().min(places)];
        self.trailing_zeros = places - self.places();
    }

    fn places(&self) -> usize {
        self.leading_zeros + self.fraction.len() + self.trailing_zeros
    }

    fn len(&self) -> usize {
        let exponent = self.exponent.map_or(0, |(_, sign, magnitude)| {
            sign.len() + 2 + magnitude.checked_ilog10().unwrap_or(0) as usize
        });
        let fraction = self.places() + usize::from(self.places() > 0);
        self.name.len() + self.whole.len() + self.whole_zeros + fraction + exponent
    }

    fn pad(&self, f: &mut Formatter<'_>, negative: bool) -> fmt::Result {
        let sign = match (negative, f.sign_plus()) {
            (true, _) => "-",
            (false, true) => "+",
            (false, false) => "",
        };
        let gap = f.width().map_or(0, |width| width.saturating_sub(sign.len() + self.len()));
        let (before, zeros, after) = match f.align() {
            _ if f.sign_aware_zero_pad() && self.name.is_empty() => (0, gap, 0),
            Some(Alignment::Left) => (0, 0, gap),
            Some(Alignment::Center) => (gap / 2, 0, gap - gap / 2),
            Some(Alignment::Right) | None => (gap, 0, 0),
        };
        let fill = f.fill();
        (0..before).try_for_each(|_| f.write_char(fill))?;
        write_piece(f, sign, zeros)?;
        self.write(f)?;
        (0..after).try_for_each(|_| f.write_char(fill))
    }

    fn write(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_piece(f, self.name, 0)?;
        write_piece(f, self.whole, self.whole_zeros)?;
        if self.places() > 0 {
            write_piece(f, ".", self.leading_zeros)?;
            write_piece(f, self.fraction, self.trailing_zeros)?;
        }
        match self.exponent {
            Some((letter, sign, magnitude)) => write!(f, "{letter}{sign}{magnitude}"),
            None => Ok(()),
        }
    }
}

/// Writes `text` and then `zeros` zeros.
fn write_piece(f: &mut Formatter<'_>, text: &str, mut zeros: usize) -> fmt::Result {
    const RUN: &str = "00000000000000000000000000000000";
    if !text.is_empty() {
        f.write_str(text)?;
    }
    while zeros > 0 {
        let run = zeros.min(RUN.len());
        f.write_str(&RUN[..run])?;
        zeros -= run;
    }
    Ok(())
}
