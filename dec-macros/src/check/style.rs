//! Warnings about numbers that are valid but probably not what was meant.

use super::Checker;
use crate::lint::{FLOAT_ARTIFACT, INCONSISTENT_DIGIT_GROUPING, LEADING_ZEROS};
use crate::syntax::Expression;
use dec_engine::Decimal;

impl Checker<'_> {
    pub(super) fn style(&mut self, part: &Expression, text: &str, value: &Decimal) {
        if !value.is_finite() {
            return;
        }
        let written = Written::split(text);
        let mut warn = |lint, fault: &str, advice, fixed: Option<String>| {
            if let Some(fixed) = fixed {
                let help = self.help(advice, part, &fixed);
                self.report.add(lint, part.place, format!("`{}` {fault}", part.source()), help);
            }
        };
        warn(
            FLOAT_ARTIFACT,
            "looks like the rounding error of a binary float",
            "write the value that was meant",
            written.without_float_error(),
        );
        warn(
            INCONSISTENT_DIGIT_GROUPING,
            "has groups of uneven size, which can hide a missing digit",
            "group by threes",
            written.regrouped(),
        );
        warn(
            LEADING_ZEROS,
            "has leading zeros, which are dropped and do not mean octal",
            "remove them",
            written.without_leading_zeros(),
        );
    }
}

/// A valid finite number, as written.
struct Written<'a> {
    sign: &'a str,
    whole: &'a str,
    /// Without the point.
    fraction: &'a str,
    /// The exponent and any percent sign.
    tail: &'a str,
}

impl<'a> Written<'a> {
    fn split(text: &'a str) -> Self {
        let (sign, unsigned) = text.split_at(usize::from(text.starts_with(['+', '-'])));
        let (digits, tail) =
            unsigned.split_at(unsigned.find(['e', 'E', '%']).unwrap_or(unsigned.len()));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        Self { sign, whole, fraction, tail }
    }

    fn with(&self, whole: &str, fraction: &str) -> String {
        let point = if fraction.is_empty() { "" } else { "." };
        [self.sign, whole, point, fraction, self.tail].concat()
    }

    fn without_leading_zeros(&self) -> Option<String> {
        let rest = self.whole.trim_start_matches(['0', '_']);
        let rest = if rest.is_empty() { "0" } else { rest };
        let digits = |text: &str| text.bytes().filter(u8::is_ascii_digit).count();
        (digits(self.whole) > digits(rest)).then(|| self.with(rest, self.fraction))
    }

    fn regrouped(&self) -> Option<String> {
        let sizes = |text: &str| -> Vec<usize> {
            text.trim_end_matches('_').split('_').map(str::len).collect()
        };
        let whole_is_even = match sizes(self.whole)[..] {
            // Thousands, or the Indian lakh and crore.
            [first, ref middle @ .., 3] => {
                [3, 2].iter().any(|&size| first <= size && middle.iter().all(|&len| len == size))
            }
            // Groups of four, as in China and Japan. One such group alone, as in `1_0000`, is more likely a slip.
            [1..=4, 4, ref rest @ ..] => !rest.is_empty() && rest.iter().all(|&len| len == 4),
            ref groups => groups.len() == 1,
        };
        let fraction_is_even = match sizes(self.fraction)[..] {
            [first, ref middle @ .., last] => {
                first >= 3 && last <= first && middle.iter().all(|&len| len == first)
            }
            _ => true,
        };
        if whole_is_even && fraction_is_even {
            return None;
        }
        let (whole, fraction) = (self.whole.replace('_', ""), self.fraction.replace('_', ""));
        let join = |groups: Vec<&[u8]>| String::from_utf8_lossy(&groups.join(&b'_')).into_owned();
        let whole = if whole_is_even {
            self.whole.into()
        } else {
            join(whole.as_bytes().rchunks(3).rev().collect())
        };
        let fraction = if fraction_is_even {
            self.fraction.into()
        } else {
            join(fraction.as_bytes().chunks(3).collect())
        };
        Some(self.with(&whole, &fraction))
    }

    /// The value that was probably meant, if these digits are how a float next to that value prints.
    fn without_float_error(&self) -> Option<String> {
        let text = format!("{}.{}", self.whole, self.fraction).replace('_', "");
        let exact: Decimal = text.parse().ok()?;
        // A float's error shows from the 16th digit on. With fewer than 6 places, so many digits are more
        // likely a large amount. Digits that no float prints as did not come from one.
        if !(16..=76).contains(&exact.digits()) || exact.exponent() > -6 {
            return None;
        }
        let float: f64 = text.parse().ok()?;
        let equals = |printed: String| printed.parse::<Decimal>().is_ok_and(|value| value == exact);
        if !equals(format!("{float:.*e}", exact.digits() as usize - 1))
            && !equals(format!("{float:e}"))
        {
            return None;
        }
        let rounded = |digits: usize| format!("{float:.*e}", digits - 1).parse::<f64>().ok();
        // The value meant has at most 12 digits and is within four `f64` steps, as after a few operations,
        // or it has at most 6 digits and became this float by way of an `f32`.
        let short = (rounded(12).filter(|short| short.to_bits().abs_diff(float.to_bits()) <= 4))
            .or_else(|| rounded(6).filter(|&short| f64::from(short as f32) == float))?
            .to_string();
        let (whole, fraction) = short.split_once('.').unwrap_or((&short, ""));
        (!equals(short.clone())).then(|| self.with(whole, fraction))
    }
}
