//! The part of a total that a loop keeps in registers.

use super::term::Term128;
use crate::int::powers;
use core::hint::select_unpredictable;

/// The sum of the latest terms, while it fits two words at the exponent of the first.
#[derive(Clone, Copy)]
pub(super) struct RegisterSum {
    units: i128,
    exponent: i64,
}

impl RegisterSum {
    /// No terms yet. Its exponent is above that of any term, so [`plus`](Self::plus) declines them all.
    pub(super) const EMPTY: Self = Self { units: 0, exponent: i64::MAX / 2 };

    /// The sum of one term, if it fits.
    #[inline]
    pub(super) fn of(term: Term128) -> Option<Self> {
        Self { units: 0, exponent: term.exponent }.plus(term)
    }

    /// The sum with one more term, unless that overflows or the term has a lower exponent.
    #[inline(always)]
    pub(super) fn plus(self, term: Term128) -> Option<Self> {
        let gap = usize::try_from(term.exponent - self.exponent).ok()?;
        // Equal exponents multiply by 1 too, since a branch on them would often be mispredicted.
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
    pub(super) fn sum(self) -> Option<Term128> {
        (self.exponent != Self::EMPTY.exponent).then(|| Term128::new(self.units, self.exponent))
    }
}
