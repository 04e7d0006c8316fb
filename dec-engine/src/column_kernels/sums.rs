//! The integer sum and the count of each group, and their form in bytes.

use crate::fixed::Units;
use crate::int::Uint;
use alloc::vec::Vec;
use core::hint::cold_path;

/// A two's complement that holds any sum: 2^64 products of two 256-bit integers.
pub(super) type Wide = Uint<9>;

/// The `integer` times 2^64 for each of the `skipped` limbs.
#[inline]
pub(super) fn wide(integer: i128, skipped: usize) -> Wide {
    let mut limbs = [(integer >> 127) as u64; 9];
    limbs[..skipped].fill(0);
    limbs[skipped..][..2].copy_from_slice(&Uint::<2>::from_u128(integer as u128).0);
    Uint(limbs)
}

/// The part of a group's total that every term changes.
// Packing saves 8 bytes of padding, and so keeps more groups in the cache.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, packed(8))]
pub(super) struct Head {
    /// The sum, wrapped to 128 bits.
    pub(super) wrapped: i128,
    pub(super) count: u64,
}

impl Head {
    const BYTES: usize = 24;

    /// Adds `term` to the sum, unless that would wrap.
    #[inline(always)]
    pub(super) fn try_add(&mut self, term: i128) -> bool {
        let Some(sum) = self.wrapped.checked_add(term) else { return false };
        self.wrapped = sum;
        true
    }
}

/// The sum of a group is `wrapped + wraps × 2^128`. The wraps are kept apart, since few terms touch them.
#[derive(Clone, Debug)]
pub(super) struct Sums {
    pub(super) heads: Vec<Head>,
    /// For each group in turn, a two's complement of `wrap_limbs` limbs, the lowest first.
    wraps: Vec<u64>,
    wrap_limbs: usize,
}

impl Sums {
    /// No groups yet, with room in each for 2^64 terms of `term_limbs` limbs, from 2 to 8.
    #[inline]
    pub(super) fn new(term_limbs: usize) -> Self {
        Self { heads: Vec::new(), wraps: Vec::new(), wrap_limbs: term_limbs - 1 }
    }

    #[inline]
    pub(super) fn resize(&mut self, groups: usize) {
        self.heads.resize(groups, Head::default());
        self.wraps.resize(groups * self.wrap_limbs, 0);
    }

    #[inline]
    pub(super) fn take_first(&mut self, groups: usize) -> Self {
        let heads = self.heads.drain(..groups).collect();
        Self { heads, wraps: self.wraps.drain(..groups * self.wrap_limbs).collect(), ..*self }
    }

    /// Moves every group out, without a copy.
    #[inline]
    pub(super) fn take_all(&mut self) -> Self {
        core::mem::replace(self, Self::new(self.wrap_limbs + 1))
    }

    #[inline]
    pub(super) fn allocated_bytes(&self) -> usize {
        self.heads.capacity() * size_of::<Head>() + self.wraps.capacity() * size_of::<u64>()
    }

    /// The sum, if it fits.
    #[inline]
    pub(super) fn narrow_sum(&self, group: usize) -> Option<i128> {
        self.wraps_of(group).iter().all(|&limb| limb == 0).then_some(self.heads[group].wrapped)
    }

    #[inline]
    pub(super) fn sum(&self, group: usize) -> Wide {
        joined(self.heads[group].wrapped, self.wraps_of(group).iter().copied())
    }

    /// Adds to the sum, and leaves the count to the caller. So does [`add_wide`](Self::add_wide).
    #[inline]
    pub(super) fn add(&mut self, group: usize, term: i128) {
        if !self.heads[group].try_add(term) {
            cold_path();
            self.add_wide(group, wide(term, 0));
        }
    }

    #[inline]
    pub(super) fn add_wide(&mut self, group: usize, term: Wide) {
        self.set_sum(group, self.sum(group).wrapping_add(&term));
    }

    /// Counts wrap around, so that [`negate`](Self::negate) serves to take terms away.
    #[inline]
    pub(super) fn add_count(&mut self, group: usize, count: u64) {
        self.heads[group].count = self.heads[group].count.wrapping_add(count);
    }

    /// Negates the sum and the count.
    #[inline]
    pub(super) fn negate(&mut self, group: usize) {
        self.set_sum(group, self.sum(group).negate_if(true));
        self.heads[group].count = self.heads[group].count.wrapping_neg();
    }

    #[inline]
    pub(super) fn state_size(&self) -> usize {
        Head::BYTES + self.wrap_limbs * size_of::<u64>()
    }

    #[inline]
    pub(super) fn write_state(&self, group: usize, bytes: &mut Vec<u8>) {
        let Head { wrapped, count } = self.heads[group];
        bytes.extend(count.to_le_bytes());
        bytes.extend(Units::to_le_bytes(wrapped));
        self.wraps_of(group).iter().for_each(|limb| bytes.extend(limb.to_le_bytes()));
    }

    /// Adds what [`write_state`](Self::write_state) wrote.
    #[inline]
    pub(super) fn merge_state(&mut self, group: usize, state: &[u8]) {
        let limb = |index: usize| u64::from_le_bytes(state.as_chunks().0[index]);
        let wrapped = i128::from(limb(2) as i64) << 64 | i128::from(limb(1));
        let wraps = (3..3 + self.wrap_limbs).map(limb);
        self.add_count(group, limb(0));
        if wraps.clone().all(|limb| limb == 0) {
            self.add(group, wrapped);
        } else {
            self.add_wide(group, joined(wrapped, wraps));
        }
    }

    #[inline]
    fn wraps_of(&self, group: usize) -> &[u64] {
        &self.wraps[group * self.wrap_limbs..][..self.wrap_limbs]
    }

    #[inline]
    fn set_sum(&mut self, group: usize, sum: Wide) {
        let wrapped = sum.low_u128() as i128;
        let rest = sum.wrapping_add(&wide(wrapped, 0).negate_if(true));
        self.heads[group].wrapped = wrapped;
        let limbs = self.wrap_limbs;
        self.wraps[group * limbs..][..limbs].copy_from_slice(&rest.0[2..][..limbs]);
    }
}

/// `wrapped + wraps × 2^128`.
#[inline]
fn joined(wrapped: i128, mut wraps: impl Iterator<Item = u64>) -> Wide {
    let mut limbs = [0; 9];
    for index in 2..limbs.len() {
        let sign_extension = (limbs[index - 1] as i64 >> 63) as u64;
        limbs[index] = wraps.next().unwrap_or(sign_extension);
    }
    Uint(limbs).wrapping_add(&wide(wrapped, 0))
}
