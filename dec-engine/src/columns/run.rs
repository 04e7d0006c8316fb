//! The part of a total that a loop keeps in registers.

use super::term::Short;
use crate::int::powers;
use core::hint::select_unpredictable;

/// Which zeros the terms have been, which settles the sign of a total of zero.
///
/// Any other term counts as both: only a term of the opposite sign can cancel it.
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
pub(super) struct Tally {
    /// It sticks at `u64::MAX`, which only merging can reach.
    pub(super) count: u64,
    pub(super) signs: Signs,
}

impl Tally {
    #[inline(always)]
    pub(super) fn add(&mut self, count: u64, signs: Signs) {
        self.count = self.count.saturating_add(count);
        self.signs.0 |= signs.0;
    }

    /// Looks at the `signs` only until they can change nothing, which is up to the first term
    /// that is not zero.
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

/// The sum of the latest terms, while it fits two words at the exponent of the first.
#[derive(Clone, Copy)]
pub(super) struct Run {
    units: i128,
    exponent: i64,
}

impl Run {
    /// It takes no term, since all have a lower exponent.
    pub(super) const EMPTY: Self = Self { units: 0, exponent: i64::MAX / 2 };

    /// The run of one term, if it fits.
    #[inline]
    pub(super) fn of(term: Short) -> Option<Self> {
        Self { units: 0, exponent: term.exponent }.plus(term)
    }

    /// The run with one more term, if it fits.
    #[inline(always)]
    pub(super) fn plus(self, term: Short) -> Option<Self> {
        let gap = usize::try_from(term.exponent - self.exponent).ok()?;
        // Multiplying by 1 costs less than guessing wrongly whether the exponents differ.
        let aligned = match (u64::try_from(term.magnitude), powers::U64[..19].get(gap)) {
            (Ok(word), Some(&power)) => (u128::from(word) * u128::from(power)) as i128,
            _ if gap == 0 => term.magnitude.try_into().ok()?,
            _ => term.magnitude.checked_mul(*powers::U128.get(gap)?)?.try_into().ok()?,
        };
        let signed = select_unpredictable(term.negative, -aligned, aligned);
        Some(Self { units: self.units.checked_add(signed)?, ..self })
    }

    /// The sum, if there are any terms.
    #[inline]
    pub(super) fn sum(self) -> Option<Short> {
        (self.exponent != Self::EMPTY.exponent).then(|| Short::new(self.units, self.exponent))
    }
}
