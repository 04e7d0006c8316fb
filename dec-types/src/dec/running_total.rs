//! `Sum` as `+=` gives it, but quicker once the total uses every digit.

use super::tracked::Tracked;
use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use core::borrow::Borrow;
use core::hint::cold_path;
use core::ops::AddAssign;
use dec_engine::Flags;
use dec_engine::dec::PackedTiers;
use dec_engine::operation::Add;

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    #[inline(always)]
    pub(crate) fn running_total(terms: impl Iterator<Item: Borrow<Self>>) -> Self {
        let may_round = const { !M::TRAPS.intersects(Flags::INEXACT.union(Flags::ROUNDED)) };
        let mut terms = terms.map(|term| term.borrow().0);
        let mut total = Self::ZERO;
        while let Some(term) = terms.next() {
            if let Some(sum) = Self::untrapped::<Add>(Add.inline([total.0, term])) {
                total = Self(sum);
                continue;
            }
            cold_path();
            total += Self(term);
            if may_round {
                let (rounded, next) = total.0.add_while_rounding(&mut terms);
                let Some(next) = next else { return Self(rounded) };
                total = Self(rounded) + Self(next);
            }
        }
        total
    }
}

impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    #[inline(always)]
    pub(crate) fn running_total<T>(terms: impl Iterator<Item = T>) -> Self
    where
        Self: AddAssign<T>,
    {
        let mut total = Self::from(Dec::ZERO);
        for term in terms {
            total += term;
        }
        total
    }
}
