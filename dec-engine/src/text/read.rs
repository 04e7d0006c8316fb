//! From scanned text to a number: rounded, exact, or as written.

use super::error::{ParseError, ParseErrorKind};
use super::in_word;
use super::scan::Scanned;
use crate::int::Coefficient;
use crate::int::loss::Loss;
use crate::int::word::Word;
use crate::round::finite::Finite;
use crate::settings::{Context, Flags, Outcome};
use crate::spec::finish::finish;
use crate::spec::number::{Answer, Kind, Number, invalid_because, too_long};

/// The largest magnitude of an exponent that is read as written.
pub(crate) const MAX_EXPONENT: i64 = 999_999_999_999_999;

impl<C: Coefficient> Number<C> {
    /// The specification's to-number.
    pub fn parse(context: &Context, text: &str) -> Outcome<Self> {
        let parsed = Scanned::new(text).and_then(|scanned| scanned.rounded(context));
        parsed.unwrap_or_else(|_| invalid_because(Flags::CONVERSION_SYNTAX))
    }
}

impl<W: Word> Finite<W> {
    /// Every digit and the exponent as written, if the text is that of an everyday number that fits the word.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn read(text: &str) -> Option<Self> {
        let (negative, coefficient, exponent) = in_word::read::<W>(text.as_bytes())?;
        Some(Self { negative, coefficient, exponent })
    }
}

impl Scanned<'_> {
    /// The value rounded to the context. Only the digits that decide the result are converted.
    pub(crate) fn rounded<C: Coefficient>(
        &self,
        context: &Context,
    ) -> Result<Answer<C>, ParseError> {
        let (high, low) = self.significant();
        let len = (high.len() + low.len()) as i64;
        if self.kind != Kind::Finite {
            if len > context.payload_digits().min(Context::DIGIT_LIMIT) {
                return Err(ParseError::new(ParseErrorKind::PayloadTooLong, self.digits_at));
            }
            return Ok(Answer::exact(self.number(high, low)));
        }

        let adjusted = self.exponent + len - 1;
        let keep = len.min(context.digits_needed(adjusted, adjusted) + 1);
        if keep > Context::DIGIT_LIMIT + 1 {
            return Ok(too_long());
        }
        let (high, high_rest) = high.split_at(high.len().min(keep as usize));
        let (low, low_rest) = low.split_at(keep as usize - high.len());
        // `finish` drops at least the last digit kept, so of the later digits it needs only whether any is
        // not zero.
        let all_zeros = without_leading_zeros(high_rest).is_empty()
            && without_leading_zeros(low_rest).is_empty();
        let loss = if all_zeros { Loss::Nothing } else { Loss::UnderHalf };
        let number = Number { exponent: self.exponent + len - keep, ..self.number(high, low) };
        Ok(finish(context, number, loss))
    }

    /// Like [`rounded`](Self::rounded), but an error where the value would change.
    pub(crate) fn exact<C: Coefficient>(&self, context: &Context) -> Result<Number<C>, ParseError> {
        let Answer { value, flags } = self.rounded(context)?;
        if !flags.intersects(Flags::INEXACT | Flags::INVALID_OPERATION) {
            return Ok(value);
        }
        Err(match self.first_excess_digit(context.precision()) {
            Some(error) if !flags.intersects(Flags::UNDERFLOW) => error,
            _ => self.out_of_range(flags.contains(Flags::OVERFLOW)),
        })
    }

    /// Every digit and the exponent as written, within the limits of `Decimal`.
    pub(crate) fn verbatim<C: Coefficient>(&self) -> Result<Number<C>, ParseError> {
        let (high, low) = self.significant();
        if high.len() + low.len() > Context::MAX_DIGITS as usize {
            return Err(self.too_many_digits(Context::MAX_DIGITS, 0));
        }
        if self.exponent.abs() > MAX_EXPONENT {
            return Err(self.out_of_range(self.exponent > 0));
        }
        Ok(self.number(high, low))
    }

    pub(crate) fn out_of_range(&self, too_large: bool) -> ParseError {
        let kind = if too_large { ParseErrorKind::TooLarge } else { ParseErrorKind::TooSmall };
        ParseError::new(kind, self.magnitude_at)
    }

    /// The error for the first non-zero digit beyond `precision`, if there is one.
    fn first_excess_digit(&self, precision: u32) -> Option<ParseError> {
        let (high, low) = self.significant();
        let beyond =
            high.iter().chain(low).skip(precision as usize).position(|&digit| digit != b'0');
        Some(self.too_many_digits(precision, beyond?))
    }

    fn too_many_digits(&self, precision: u32, beyond: usize) -> ParseError {
        let (high, low) = self.significant();
        let leading_zeros = self.whole.len() + self.fraction.len() - high.len() - low.len();
        let index = leading_zeros + precision as usize + beyond;
        let position = self.digits_at + index + usize::from(index >= self.whole.len());
        ParseError::new(ParseErrorKind::TooManyDigits { precision }, position)
    }

    /// The digits on either side of the point, from the first that is not zero.
    fn significant(&self) -> (&[u8], &[u8]) {
        match without_leading_zeros(self.whole) {
            [] => (&[], without_leading_zeros(self.fraction)),
            whole => (whole, self.fraction),
        }
    }

    fn number<C: Coefficient>(&self, high: &[u8], low: &[u8]) -> Number<C> {
        let Self { negative, kind, exponent, .. } = *self;
        Number { negative, kind, coefficient: C::from_digits(high, low), exponent }
    }
}

fn without_leading_zeros(digits: &[u8]) -> &[u8] {
    &digits[digits.iter().position(|&digit| digit != b'0').unwrap_or(digits.len())..]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::int::U256;

    #[test]
    fn a_small_quotient_is_read_in_a_word_at_any_width() {
        fn check<W: Word>() {
            let nines = W::pow10(W::DIGITS) - true.into();
            for zeros in 0..40 {
                let text =
                    std::format!("-0.{}{}", "0".repeat(zeros), "9".repeat(W::DIGITS as usize));
                let exponent = -(zeros as i32) - W::DIGITS as i32;
                let expected = Number::finite(true, nines, exponent.into());
                let read = Finite::<W>::read(&text)
                    .map(|x| Number::finite(x.negative, x.coefficient, x.exponent.into()));
                assert!(read == Some(expected), "{text}");
            }
        }
        check::<u64>();
        check::<u128>();
        check::<U256>();
    }
}
