//! Parsing and printing.

use crate::packed::layout::{Format, Packed, Storage};
use crate::settings::{Context, Flags, Outcome};
use crate::text::{Notation, ParseError, Scanned, print};
use core::fmt::{self, Formatter};

impl<F: Format> Packed<F> {
    /// Parses `text` without changing its value.
    ///
    /// # Errors
    /// If the text is not a number, or does not fit.
    #[inline]
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        match Self::parse_short(text.as_bytes()) {
            Some(value) => Ok(value),
            None => parse_exact(&F::CONTEXT, text).map(Self),
        }
    }

    /// Parses `text` and rounds it.
    ///
    /// # Errors
    /// If the text is not a number, or raises Overflow or Underflow and that is `refused`.
    pub fn parse_rounded(text: &str, refused: Flags) -> Result<Self, ParseError> {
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
        let unadorned = f.width().is_none() && f.precision().is_none() && !f.sign_plus();
        if notation == Notation::Plain
            && unadorned
            && let Some(written) = self.print_short(f)
        {
            return written;
        }
        print(f, &self.0.unpack(), notation, F::CONTEXT.rounding())
    }
}

#[inline(never)]
fn parse_exact<S: Storage>(context: &Context, text: &str) -> Result<S, ParseError> {
    Scanned::new(text)?.exact(context).map(|number| S::pack(&number))
}
