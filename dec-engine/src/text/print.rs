//! Every written form of a number, with the formatter's flags applied and no allocation.

use super::exponent::Exponent;
use super::in_word;
use super::notation::Notation;
use crate::int::Coefficient;
use crate::int::word::Word;
use crate::settings::RoundingMode;
use crate::spec::finish::round_at;
use crate::spec::number::{Kind, Number};
use alloc::string::{String, ToString};
use core::fmt::{self, Alignment, Formatter, Write};

pub(crate) fn to_text<C: Coefficient>(number: &Number<C>, notation: Notation) -> String {
    let by_word = WordDigits::of(number, notation, 0).and_then(|small| {
        in_word::with_plain(number.negative, small.coefficient, small.places, |text| {
            small
                .exponent
                .map_or_else(|| text.into(), |end| end.with_text(|end| [text, end].concat()))
        })
    });
    by_word.unwrap_or_else(|| {
        fmt::from_fn(|f| print(f, number, notation, RoundingMode::HalfEven)).to_string()
    })
}

/// Passes the plain text of a small number to `take`, if its exponent is not positive.
#[cfg(feature = "serde-core")]
#[inline(always)]
pub(crate) fn with_plain_text<C: Coefficient, T>(
    number: &Number<C>,
    take: impl FnOnce(&str) -> T,
) -> Option<T> {
    let places = u32::try_from(-number.exponent).ok().filter(|_| number.is_finite())?;
    in_word::with_plain(number.negative, number.coefficient.small()?, places, take)
}

/// A written magnitude of up to 38 digits: a plain number, and then any exponent.
struct WordDigits {
    coefficient: u128,
    places: u32,
    exponent: Option<Exponent>,
}

impl WordDigits {
    /// The number in that `notation`, padded with zeros to at least so many `places`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn of<C: Coefficient>(number: &Number<C>, notation: Notation, places: usize) -> Option<Self> {
        let small = number.coefficient.small().filter(|_| number.is_finite())?;
        let exponent = Exponent::of(notation, number.exponent, || number.adjusted(), small == 0);
        let own = exponent.map_or(0, |exponent| exponent.value) - number.exponent;
        let places = own.max(places as i64);
        let coefficient = match u32::try_from(places - own).ok()? {
            0 => small,
            zeros @ ..=u128::DIGITS => small.mul_wide(Word::pow10(zeros)).within(u128::DIGITS)?,
            _ => return None,
        };
        Some(Self { coefficient, places: places.try_into().ok()?, exponent })
    }
}

pub(crate) fn print<C: Coefficient>(
    f: &mut Formatter<'_>,
    number: &Number<C>,
    notation: Notation,
    rounding: RoundingMode,
) -> fmt::Result {
    let places = f.precision().filter(|_| number.is_finite());
    let notation =
        if places.is_some() && number.is_zero() { notation.for_zero() } else { notation };
    let last_exponent = places.and_then(|places| match notation {
        Notation::Plain | Notation::ZeroExponent(_) => Some(-(places as i64)),
        Notation::Exponent(_) => Some(number.adjusted() - places as i64),
        Notation::Scientific | Notation::Engineering => None,
    });
    let rounded = last_exponent
        .filter(|&last| last > number.exponent)
        .map(|last| round_at(number, last, rounding).value);
    let number = rounded.as_ref().unwrap_or(number);
    // The word tier pads only its own text, so it cannot serve a width together with an exponent.
    if let Some(small) = WordDigits::of(number, notation, last_exponent.and(places).unwrap_or(0))
        && (small.exponent.is_none() || f.width().is_none())
        && let Some(written) = in_word::write(f, number.negative, small.coefficient, small.places)
    {
        written?;
        return small.exponent.map_or(Ok(()), |exponent| exponent.write(f));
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
    exponent: Option<Exponent>,
}

impl<'a> Layout<'a> {
    fn special(name: &'a str, payload: &'a str) -> Self {
        Self { name, whole: payload.trim_start_matches('0'), ..Self::default() }
    }

    fn finite(digits: &'a str, exponent: i64, notation: Notation) -> Self {
        let (plain_point, is_zero) = (exponent + digits.len() as i64, digits == "0");
        let exponent = Exponent::of(notation, exponent, || plain_point - 1, is_zero);
        // How many digits come before the point.
        let point = plain_point - exponent.map_or(0, |exponent| exponent.value);
        let point = if is_zero { point.min(1) } else { point };
        let (whole, fraction) = digits.split_at(point.clamp(0, digits.len() as i64) as usize);
        Self {
            whole: if whole.is_empty() { "0" } else { whole },
            whole_zeros: (point - digits.len() as i64).max(0) as usize,
            leading_zeros: (-point).max(0) as usize,
            fraction,
            exponent,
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
        let exponent = self.exponent.map_or(0, |exponent| exponent.with_text(str::len));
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
        self.exponent.map_or(Ok(()), |exponent| exponent.write(f))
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::int::Uint;

    /// The examples are the specification's.
    #[test]
    fn every_notation_takes_the_word_tier() {
        for (coefficient, exponent, notation, text) in [
            (123, 1, Notation::Scientific, "1.23E+3"),
            (123, -10, Notation::Scientific, "1.23E-8"),
            (50, -7, Notation::Scientific, "0.0000050"),
            (0, 2, Notation::Scientific, "0E+2"),
            (123, 3, Notation::Engineering, "123E+3"),
            (7, -7, Notation::Engineering, "700E-9"),
            (7, 1, Notation::Engineering, "70"),
            (0, 1, Notation::Engineering, "0.00E+3"),
        ] {
            let number = Number::finite(false, Uint::<2>::from_u64(coefficient), exponent);
            assert!(WordDigits::of(&number, notation, 0).is_some());
            assert!(WordDigits::of(&number, Notation::Plain, 12).is_some());
            assert_eq!(to_text(&number, notation), text);
        }
    }
}
