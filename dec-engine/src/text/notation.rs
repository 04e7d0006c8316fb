//! The written forms of a number.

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
    /// Plain digits, then this letter and an exponent of 0.
    ZeroExponent(char),
}

impl Notation {
    /// The notation for a zero whose places are set by its type or by the formatter. A zero has no
    /// leading digit to take an exponent from, so it gets 0, as a float's does: `0.00e0`.
    #[inline]
    pub(crate) fn for_zero(self) -> Self {
        match self {
            Self::Exponent(letter) => Self::ZeroExponent(letter),
            other => other,
        }
    }
}
