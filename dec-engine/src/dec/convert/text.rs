//! Parsing and printing.

use crate::dec::layout::{Attempt, Format, Packed, Storage, WordOf};
use crate::dec::outline;
use crate::dec::tiers::PackedTiers;
use crate::int::word::Word;
use crate::operation::RoundToPlaces;
use crate::round::finite::Finite;
use crate::settings::{Context, Flags, Outcome};
use crate::text::{Notation, ParseError, Scanned, in_word};
use core::fmt::{self, Formatter};

impl<F: Format> Packed<F> {
    /// Parses `text` without changing its value.
    ///
    /// # Errors
    /// If the text is not a number, or does not fit.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        match Self::parse_inline(text) {
            Some(value) => Ok(value),
            None => outline::result([], move |[]| Self::parse_outlined(text)),
        }
    }

    fn parse_outlined(text: &str) -> Result<Self, ParseError> {
        match Self::parse_in_word(text) {
            Some(Outcome { value, flags }) if !flags.contains(Flags::INEXACT) => Ok(value),
            _ => parse_exact(&F::CONTEXT, text).map(Self),
        }
    }

    /// Parses `text` and rounds it.
    ///
    /// # Errors
    /// If the text is not a number, or raises Overflow or Underflow and that is `refused`.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn parse_rounded(text: &str, refused: Flags) -> Result<Self, ParseError> {
        match Self::parse_inline(text) {
            Some(value) => Ok(value),
            None => outline::result([], move |[]| Self::parse_rounded_outlined(text, refused)),
        }
    }

    fn parse_rounded_outlined(text: &str, refused: Flags) -> Result<Self, ParseError> {
        if let Some(rounded) = Self::parse_in_word(text) {
            return Ok(rounded.value);
        }
        let scanned = Scanned::new(text)?;
        let Outcome { value, flags } = scanned.rounded(&F::CONTEXT)?;
        if flags.intersects(refused & (Flags::OVERFLOW | Flags::UNDERFLOW)) {
            return Err(scanned.out_of_range(flags.contains(Flags::OVERFLOW)));
        }
        Ok(Self(F::Storage::pack(&value)))
    }

    /// Writes the number, honouring the formatter's flags.
    ///
    /// # Errors
    /// If the formatter does.
    #[inline]
    pub fn print(self, f: &mut Formatter<'_>, notation: Notation) -> fmt::Result {
        // Up to six places, scientific notation has no exponent either.
        let is_plain = notation == Notation::Plain
            || notation == Notation::Scientific
                && f.precision().is_none()
                && (-6..=0).contains(&self.exponent());
        let by_word = if is_plain { self.print_in_word(f) } else { None };
        by_word.unwrap_or_else(|| self.parts().print(f, notation, F::CONTEXT.rounding()))
    }

    #[inline(always)]
    pub(crate) fn parse_inline(text: &str) -> Option<Self> {
        #[inline(always)]
        fn exact<W: Word, F: Format>(
            (negative, coefficient, exponent): (bool, W, i32),
        ) -> Option<Packed<F>> {
            Packed::exact(Finite { negative, coefficient, exponent })
        }
        in_word::read_as::<WordOf<F>, _>(text.as_bytes(), exact, exact)
    }

    /// Reads up to 38 digits, leading and trailing zeros included, and rounds them to the precision.
    #[inline(never)]
    pub(crate) fn parse_in_word(text: &str) -> Attempt<F> {
        Self::rounded(Finite::<u128>::read(text)?)
    }

    /// The number at so many `places`, or unchanged if only the spec tier could round it.
    #[inline(never)]
    fn to_places(self, places: u32) -> Self {
        let rounding = RoundToPlaces(places, F::CONTEXT.rounding());
        rounding
            .inline([self])
            .or_else(|| Self::by_word(rounding, [self]))
            .map_or(self, |rounded| rounded.value)
    }

    #[inline(always)]
    pub(crate) fn print_in_word(self, f: &mut Formatter<'_>) -> Option<fmt::Result> {
        let shown = f.precision().map_or(self, |places| self.to_places(places as u32)).finite()?;
        in_word::write(f, shown.negative, shown.coefficient, (-shown.exponent).try_into().ok()?)
    }
}

#[inline(never)]
fn parse_exact<S: Storage>(context: &Context, text: &str) -> Result<S, ParseError> {
    Scanned::new(text)?.exact(context).map(|number| S::pack(&number))
}
