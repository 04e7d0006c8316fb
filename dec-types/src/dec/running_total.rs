//! `Sum` as `+=` gives it, but quicker once the total uses every digit.

use super::tracked::Tracked;
use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use core::borrow::Borrow;
use core::hint::cold_path;
use core::ops::AddAssign;
use dec_engine::Flags;
use dec_engine::dec::FullTotal;
use dec_engine::dec::operation::{Add, Binary};

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    #[inline(always)]
    pub(crate) fn running_total(mut terms: impl Iterator<Item: Borrow<Self>>) -> Self {
        let may_round = const { !M::TRAPS.intersects(Flags::INEXACT.union(Flags::ROUNDED)) };
        let mut total = Self::ZERO;
        while let Some(term) = terms.next() {
            let term = *term.borrow();
            if let Some(sum) = Self::untrapped::<Add>(Add.short(total.0, term.0)) {
                total = sum;
                continue;
            }
            cold_path();
            total = total.detached().long_panicking(Add, term.0.detached()).detached();
            if may_round && FullTotal::of(total.0).is_some() {
                return total.detached().rounded_total(terms).detached();
            }
        }
        total
    }

    /// The rest of a total that has used every digit.
    #[inline(never)]
    fn rounded_total(self, terms: impl Iterator<Item: Borrow<Self>>) -> Self {
        let (mut total, mut full) = (self, FullTotal::of(self.0));
        for term in terms {
            let term = *term.borrow();
            if full.as_mut().is_some_and(|full| full.add(term.0)) {
                continue;
            }
            cold_path();
            total = full.map_or(total, |full| Self(full.packed())) + term;
            full = FullTotal::of(total.0);
        }
        full.map_or(total, |full| Self(full.packed()))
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
