//! Conditions, and the value they travel with.

use core::fmt;

bitflags::bitflags! {
    /// The conditions that operations raise. Test them with [`contains`](Flags::contains).
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Flags: u16 {
        /// The exponent was changed to fit the context's range.
        const CLAMPED = 1;
        /// A non-zero number was divided by zero.
        const DIVISION_BY_ZERO = 1 << 1;
        /// Non-zero digits were discarded.
        const INEXACT = 1 << 2;
        /// The operation has no defined result.
        const INVALID_OPERATION = 1 << 3;
        /// The result is too large for the context.
        const OVERFLOW = 1 << 4;
        /// Digits were discarded, possibly only zeros.
        const ROUNDED = 1 << 5;
        /// The adjusted exponent was below Emin before rounding.
        const SUBNORMAL = 1 << 6;
        /// The result is both subnormal and inexact.
        const UNDERFLOW = 1 << 7;
        /// The text is not a number. Comes with `INVALID_OPERATION`.
        const CONVERSION_SYNTAX = 1 << 8;
        /// An integer quotient has more digits than the precision. Comes with `INVALID_OPERATION`.
        const DIVISION_IMPOSSIBLE = 1 << 9;
        /// Zero was divided by zero. Comes with `INVALID_OPERATION`.
        const DIVISION_UNDEFINED = 1 << 10;
        /// The result needs more digits than [`Context::MAX_DIGITS`](crate::Context::MAX_DIGITS)
        /// or [`Context::MAX_MATH_DIGITS`](crate::Context::MAX_MATH_DIGITS). Comes with
        /// `INVALID_OPERATION`.
        const DIGIT_LIMIT = 1 << 11;
    }
}

impl Flags {
    /// `self` if `condition` holds and nothing otherwise, without a branch.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn when(self, condition: bool) -> Self {
        Self::from_bits_retain(self.bits() * condition as u16)
    }
}

/// Lists the conditions in words: `inexact, rounded`, or `none`.
impl fmt::Display for Flags {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_empty() {
            return f.write_str("none");
        }
        for (index, (name, _)) in self.iter_names().enumerate() {
            if index > 0 {
                f.write_str(", ")?;
            }
            for letter in name.chars() {
                let letter = if letter == '_' { ' ' } else { letter.to_ascii_lowercase() };
                fmt::Write::write_char(f, letter)?;
            }
        }
        Ok(())
    }
}

/// A result together with the conditions raised while computing it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use = "the flags say whether the value is exact, rounded or invalid"]
pub struct Outcome<T> {
    /// The result that the specification defines, which may be a NaN or an infinity.
    pub value: T,
    /// The conditions that this one operation raised.
    pub flags: Flags,
}

impl<T> Outcome<T> {
    /// Adds the conditions to `sticky` and returns the value, for a chain of operations.
    ///
    /// ```
    /// use dec_engine::{Context, Decimal, Flags};
    ///
    /// let (context, mut flags) = (Context::DECIMAL32, Flags::empty());
    /// let third = context.div(&Decimal::from(1), &Decimal::from(3)).record(&mut flags);
    /// let whole = context.mul(&third, &Decimal::from(3)).record(&mut flags);
    /// assert_eq!(whole.to_string(), "0.9999999");
    /// assert_eq!(flags, Flags::INEXACT | Flags::ROUNDED);
    /// ```
    #[inline]
    pub fn record(self, sticky: &mut Flags) -> T {
        *sticky |= self.flags;
        self.value
    }

    /// Converts the value and keeps the conditions.
    #[inline]
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Outcome<U> {
        Outcome { value: convert(self.value), flags: self.flags }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn exact(value: T) -> Self {
        Self { value, flags: Flags::empty() }
    }

    #[inline]
    pub(crate) fn raise(mut self, flags: Flags) -> Self {
        self.flags |= flags;
        self
    }
}
