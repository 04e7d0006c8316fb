//! The part of a total that lives on the heap.

use crate::int::UBig;
use crate::spec::add::exact_sum;
use crate::spec::number::Number;
use alloc::collections::BTreeMap;
use alloc::collections::btree_map::Entry;

/// How many neighbouring exponents share a sum.
const BAND: i64 = 64;

/// One sum for each band of exponents in use. Adding a term pads it with at most a band of zeros,
/// however far away other exponents are. The zeros between bands are written out once, at the end.
#[derive(Clone)]
pub(super) struct HeapSums(BTreeMap<i64, Number<UBig>>);

impl HeapSums {
    pub(super) const EMPTY: Self = Self(BTreeMap::new());

    #[inline]
    pub(super) fn add(&mut self, term: Number<UBig>) {
        match self.0.entry(term.exponent.div_euclid(BAND)) {
            Entry::Vacant(band) => drop(band.insert(term)),
            Entry::Occupied(mut band) => drop(band.insert(exact_sum(band.get(), &term))),
        }
    }

    #[inline]
    pub(super) fn negate(&mut self) {
        self.0.values_mut().for_each(|sum| sum.negative ^= true);
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The sums, from the highest exponent down.
    pub(super) fn sums(&self) -> impl Iterator<Item = Number<UBig>> {
        self.0.values().rev().cloned()
    }
}
