//! What a total remembers of its terms beside their sum.

use core::hint::select_unpredictable;

/// Whether the terms include +0, -0 or both. If the total is zero, this decides its sign.
///
/// A term that is not zero counts as both, because the total can then be zero only if another term
/// has the opposite sign.
// The low bit stands for +0, and the next for -0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Signs(u8);

impl Signs {
    pub(super) const NONE: Self = Self(0);
    pub(super) const MINUS: Self = Self(2);
    pub(super) const BOTH: Self = Self(3);

    #[inline(always)]
    pub(super) fn of(negative: bool, is_zero: bool) -> Self {
        select_unpredictable(is_zero, Self(1 + u8::from(negative)), Self::BOTH)
    }

    /// The signs after each term is negated, which makes every zero positive.
    #[inline]
    pub(super) fn negated(self) -> Self {
        if self == Self::MINUS { Self::of(false, true) } else { self }
    }
}

/// How many terms there have been, and their signs.
#[derive(Clone, Copy)]
pub(super) struct CountAndSigns {
    /// It stops growing at `u64::MAX`. Only merged totals can get that far.
    pub(super) count: u64,
    pub(super) signs: Signs,
}

impl CountAndSigns {
    #[inline(always)]
    pub(super) fn add(&mut self, count: u64, signs: Signs) {
        self.count = self.count.saturating_add(count);
        self.signs.0 |= signs.0;
    }

    /// Adds `count` terms with these `signs`. It stops reading them once both signs have been seen,
    /// which is at the first term that is not zero, or sooner.
    #[inline]
    pub(super) fn add_each(&mut self, count: u64, mut signs: impl Iterator<Item = Signs>) {
        self.add(count, Signs::NONE);
        while self.signs != Signs::BOTH
            && let Some(signs) = signs.next()
        {
            self.add(0, signs);
        }
    }
}
