//! The one decision that the rounding modes differ in.

use crate::int::loss::Loss;
use crate::int::word::Word;
use crate::settings::{Flags, RoundingMode};

impl RoundingMode {
    /// Whether a truncated coefficient must grow by one, where the fraction dropped is `twice / 2` over
    /// `unit`. Every tier rounds through this, and so do constants.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn decides(
        self,
        twice: u128,
        unit: u128,
        negative: bool,
        odd: bool,
        ends_in_0_or_5: bool,
    ) -> bool {
        let any = twice != 0;
        match self {
            // `twice` is even, so setting its lowest bit changes the comparison only in a tie.
            Self::HalfEven => twice | odd as u128 > unit,
            Self::HalfUp => twice >= unit,
            Self::HalfDown => twice > unit,
            Self::Up => any,
            Self::Down => false,
            Self::Ceiling => any & !negative,
            Self::Floor => any & negative,
            Self::ZeroFiveUp => any & ends_in_0_or_5,
        }
    }

    /// [`decides`](Self::decides) for a fraction in any word. Only `ZeroFiveUp` calls `ends_in_0_or_5`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn increments<W: Word>(
        self,
        Fraction { part, unit }: Fraction<W>,
        negative: bool,
        odd: bool,
        ends_in_0_or_5: impl FnOnce() -> bool,
    ) -> bool {
        let ends_in_0_or_5 = self == Self::ZeroFiveUp && part != W::ZERO && ends_in_0_or_5();
        let (twice, unit) = if W::BITS <= 128 {
            ((part << 1).low_u128(), unit.low_u128())
        } else {
            (2 * Fraction { part, unit }.loss() as u128, 4)
        };
        self.decides(twice, unit, negative, odd, ends_in_0_or_5)
    }

    /// Applies [`increments`](Self::increments) to a machine word.
    #[inline(always)]
    pub(crate) fn round<W: Word>(self, kept: W, dropped: Fraction<impl Word>, negative: bool) -> W {
        let up = self.increments(dropped, negative, kept.is_odd(), || kept.ends_in_0_or_5());
        kept + W::from(up)
    }

    /// What to add to a magnitude, so that dividing by an even `unit` rounds as
    /// [`decides`](Self::decides) does. It does not serve [`ZeroFiveUp`](Self::ZeroFiveUp).
    #[inline(always)]
    pub(crate) fn bias(self, unit: u64, negative: bool, odd: bool) -> u64 {
        let increments = |loss: Loss| self.increments(loss.fraction(), negative, odd, || false);
        if increments(Loss::UnderHalf) {
            unit - 1
        } else if increments(Loss::OverHalf) {
            unit / 2 - 1 + u64::from(increments(Loss::Half))
        } else {
            0
        }
    }

    /// Whether an overflow gives infinity rather than the largest finite number.
    pub(crate) fn overflows_to_infinity(self, negative: bool) -> bool {
        // The largest coefficient is all nines, and the excess counts as over half.
        self.increments(Loss::OverHalf.fraction(), negative, true, || false)
    }
}

/// What truncation discarded, as `part / unit` of the last digit kept. Twice `part` fits the word.
#[derive(Clone, Copy)]
pub(crate) struct Fraction<W> {
    pub(crate) part: W,
    pub(crate) unit: W,
}

impl<W: Word> Fraction<W> {
    #[inline(always)]
    pub(crate) fn loss(self) -> Loss {
        Loss::new(self.part == W::ZERO, (self.part << 1).cmp(&self.unit))
    }

    /// The [`conditions`] of this rounding.
    #[inline(always)]
    pub(crate) fn flags(self, shortened: bool) -> Flags {
        conditions(self.part != W::ZERO, shortened)
    }
}

/// The conditions of a rounding. One that `shortened` the coefficient raises Rounded even if it dropped only
/// zeros.
#[inline(always)]
pub(crate) fn conditions(inexact: bool, shortened: bool) -> Flags {
    Flags::INEXACT.when(inexact).union(Flags::ROUNDED.when(inexact | shortened))
}

impl Loss {
    /// A fraction that rounds the same way: 0, ¼, ½ or ¾.
    #[inline(always)]
    pub(crate) fn fraction(self) -> Fraction<u64> {
        Fraction { part: self as u64, unit: 4 }
    }

    /// See [`Fraction::flags`].
    #[inline]
    pub(crate) fn flags(self, shortened: bool) -> Flags {
        self.fraction().flags(shortened)
    }
}
