//! The rounding modes and the one decision they differ in.

use crate::Flags;
use crate::coefficient::word::Word;
use core::cmp::Ordering;

/// How a result is shortened when it has more digits than fit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum RoundingMode {
    /// To nearest; a tie goes to the even digit. Also called banker's rounding.
    #[default]
    HalfEven,
    /// To nearest; a tie goes away from zero.
    HalfUp,
    /// To nearest; a tie goes toward zero.
    HalfDown,
    /// Away from zero.
    Up,
    /// Toward zero: truncation.
    Down,
    /// Toward positive infinity.
    Ceiling,
    /// Toward negative infinity.
    Floor,
    /// Toward zero, unless that leaves a last digit of 0 or 5; then away from zero.
    ZeroFiveUp,
}

impl RoundingMode {
    /// Whether a truncated coefficient must grow by one. Every path rounds through this.
    #[inline(always)]
    pub(crate) fn increments<W: Word>(
        self,
        Fraction { part, unit }: Fraction<W>,
        negative: bool,
        odd: bool,
        ends_in_0_or_5: impl FnOnce() -> bool,
    ) -> bool {
        let (twice, any) = (part << 1, part != W::ZERO);
        match self {
            // `twice` is even, so the extra 1 carries it past `unit` only from a tie.
            Self::HalfEven => twice | W::from(odd) > unit,
            Self::HalfUp => twice >= unit,
            Self::HalfDown => twice > unit,
            Self::Up => any,
            Self::Down => false,
            Self::Ceiling => any & !negative,
            Self::Floor => any & negative,
            Self::ZeroFiveUp => any && ends_in_0_or_5(),
        }
    }

    /// Applies [`increments`](Self::increments) to a machine word.
    #[inline(always)]
    pub(crate) fn round<W: Word>(self, kept: W, dropped: Fraction<impl Word>, negative: bool) -> W {
        let up = self.increments(dropped, negative, kept.is_odd(), || kept % W::from(5) == W::ZERO);
        kept + W::from(up)
    }

    /// Whether an overflow gives infinity rather than the largest finite number.
    pub(crate) fn overflows_to_infinity(self, negative: bool) -> bool {
        // The largest coefficient is all nines, and the excess counts as over half.
        self.increments(Loss::OverHalf.fraction(), negative, true, || false)
    }
}

/// What truncation discarded, as `part / unit` of the last digit kept. Twice `unit` fits the word.
#[derive(Clone, Copy)]
pub(crate) struct Fraction<W> {
    pub(crate) part: W,
    pub(crate) unit: W,
}

impl<W: Word> Fraction<W> {
    /// The conditions of this rounding. It may have `shortened` the coefficient by zeros alone.
    #[inline(always)]
    pub(crate) fn flags(self, shortened: bool) -> Flags {
        let inexact = self.part != W::ZERO;
        Flags::INEXACT.when(inexact).union(Flags::ROUNDED.when(inexact | shortened))
    }
}

/// All that rounding needs to know of what truncation discarded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Loss {
    Nothing,
    UnderHalf,
    Half,
    OverHalf,
}

impl Loss {
    /// The loss of a division, from how twice its remainder compares with the divisor.
    #[inline]
    pub(crate) fn new(exact: bool, against_half: Ordering) -> Self {
        match against_half {
            _ if exact => Self::Nothing,
            Ordering::Less => Self::UnderHalf,
            Ordering::Equal => Self::Half,
            Ordering::Greater => Self::OverHalf,
        }
    }

    /// The loss of a value that is neither exact nor a tie.
    #[inline(always)]
    pub(crate) fn untied(over_half: bool) -> Self {
        if over_half { Self::OverHalf } else { Self::UnderHalf }
    }

    /// A fraction that rounds the same way: 0, ¼, ½ or ¾.
    #[inline(always)]
    pub(crate) fn fraction(self) -> Fraction<u64> {
        Fraction { part: self as u64, unit: 4 }
    }

    pub(crate) fn is_inexact(self) -> bool {
        self != Self::Nothing
    }

    /// Takes in an earlier loss from digits further to the right.
    pub(crate) fn followed_by(self, lower: Self) -> Self {
        match self {
            Self::Nothing if lower.is_inexact() => Self::UnderHalf,
            Self::Half if lower.is_inexact() => Self::OverHalf,
            _ => self,
        }
    }

    /// One unit less this loss: what remains after a subtraction borrows.
    pub(crate) fn complement(self) -> Self {
        match self {
            Self::UnderHalf => Self::OverHalf,
            Self::OverHalf => Self::UnderHalf,
            Self::Nothing | Self::Half => self,
        }
    }

    /// See [`Fraction::flags`].
    pub(crate) fn flags(self, shortened: bool) -> Flags {
        self.fraction().flags(shortened)
    }
}
