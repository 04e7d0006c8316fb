//! Printing in a `NumberFormat`.

use super::{CurrencyPosition, NegativeStyle, NumberFormat};
use crate::{Dec, Policy, Precision, Rounding};
use alloc::format;
use alloc::string::{String, ToString};
use dec_engine::parts::{Notation, Parts};

impl NumberFormat<'_> {
    /// Prints `value` with all its places; call `round_dp` first to choose them. It cannot fail.
    ///
    /// Parsing the text gives the same value. It gives the same scale too, unless zeros had to be
    /// written out before the point, as in `1,200` for `1.2E+3` or `50%` for `0.5`.
    ///
    /// ```
    /// # use dec_types::{CurrencyPosition, NumberFormat, dec};
    /// let dollars = NumberFormat::ACCOUNTING.with_currency("$", CurrencyPosition::Before);
    /// assert_eq!(dollars.format(dec!(-1234.5).round_dp(2)), "($1,234.50)");
    /// ```
    pub fn format<P: Precision, R: Rounding, M: Policy>(&self, value: Dec<P, R, M>) -> String {
        if !value.is_finite() {
            return value.to_string();
        }
        let negative = value.is_sign_negative() && (self.signed_zero || !value.is_zero());
        self.decorate(&self.magnitude(value.copy_abs().0.parts()), negative)
    }

    fn magnitude(&self, mut parts: Parts) -> String {
        parts.exponent += if self.percent { 2 } else { 0 };
        let text =
            parts.to_text(if self.exponent { Notation::Exponent('E') } else { Notation::Plain });
        let (digits, exponent) = text.split_once('E').unwrap_or((&text, ""));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));

        let mut written = String::with_capacity(2 * text.len());
        for (index, digit) in whole.char_indices() {
            let from_last_group = (whole.len() - index).checked_sub(3);
            if index > 0 && from_last_group.is_some_and(|count| count % self.grouping.size() == 0) {
                written.extend(self.separator);
            }
            written.push(digit);
        }
        if !fraction.is_empty() {
            written.push(self.point);
            written.push_str(fraction);
        }
        if let Ok(exponent) = exponent.parse::<i32>() {
            written.push_str(&format!("E{exponent:+03}"));
        }
        written.extend(self.percent.then_some('%'));
        written
    }

    fn decorate(&self, magnitude: &str, negative: bool) -> String {
        let (open, trailing, close) = match self.negative {
            _ if !negative => ("", "", ""),
            NegativeStyle::Minus => ("-", "", ""),
            NegativeStyle::UnicodeMinus => ("−", "", ""),
            NegativeStyle::TrailingMinus => ("", "-", ""),
            NegativeStyle::Parentheses => ("(", "", ")"),
        };
        let (before, after) = match self.currency {
            None => (["", ""], ["", ""]),
            Some((currency, CurrencyPosition::Before)) => ([currency, ""], ["", ""]),
            Some((currency, CurrencyPosition::BeforeSpace)) => ([currency, " "], ["", ""]),
            Some((currency, CurrencyPosition::After)) => (["", ""], ["", currency]),
            Some((currency, CurrencyPosition::AfterSpace)) => (["", ""], [" ", currency]),
        };
        [open, before[0], before[1], magnitude, trailing, after[0], after[1], close].concat()
    }
}
