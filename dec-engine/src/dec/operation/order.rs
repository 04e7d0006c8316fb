//! Comparing and hashing.

use crate::dec::fast::{direct, full, rough, short};
use crate::dec::layout::{Format, Packed, Storage};
use crate::int::word::Word;
use crate::round::finite::Finite;
use crate::spec::compare;
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::hint::cold_path;

impl<F: Format> Packed<F> {
    /// The specification's same-quantum.
    #[inline]
    pub fn same_quantum(self, other: Self) -> bool {
        match (self.signed(), other.signed()) {
            (Some((_, a)), Some((_, b))) => a == b,
            _ => compare::same_quantum(&self.parts(), &other.parts()),
        }
    }

    /// Applies `test` to two integers that compare as the numbers do; `None` if either is a NaN.
    #[inline(always)]
    pub fn compare<T>(self, other: Self, test: impl Fn(&i128, &i128) -> T) -> Option<T> {
        if let Some(result) = inline_order(self, other, &test) {
            return Some(result);
        }
        cold_path();
        self.detached().long_order(other.detached()).map(|order| test(&(order as i128), &0))
    }

    #[inline(never)]
    pub(super) fn long_order(self, other: Self) -> Option<Ordering> {
        rough::order(self, other).or_else(|| self.close_order(other))
    }

    // A function of its own, so that the one above saves no registers.
    #[inline(never)]
    fn close_order(self, other: Self) -> Option<Ordering> {
        full::order(self, other).or_else(|| general_order(self.0, other.0))
    }

    /// The specification's total order.
    #[inline]
    pub fn total_order(self, other: Self) -> Ordering {
        match direct::comparable(self, other) {
            Some((a, b)) => a.cmp(&b),
            None => self.detached().long_total_order(other.detached()),
        }
    }

    #[inline(never)]
    fn long_total_order(self, other: Self) -> Ordering {
        rough::order(self, other).unwrap_or_else(|| self.close_total_order(other))
    }

    #[inline(never)]
    pub(super) fn close_total_order(self, other: Self) -> Ordering {
        full::total_order(self, other)
            .unwrap_or_else(|| compare::total_order(&self.parts(), &other.parts()))
    }

    /// Hashes a finite number so that equal values hash alike.
    #[inline]
    pub fn hash_value(self, state: &mut impl Hasher) {
        let non_zero = self.finite().filter(|finite| finite.coefficient != Word::ZERO);
        let Some(Finite { negative, coefficient, exponent }) = non_zero else {
            return state.write_u64(0);
        };
        let (coefficient, zeros) = coefficient.strip_zeros(u32::MAX);
        // A hasher's cost is by the byte, so the first word takes the sign and exponent too.
        let head = u64::from((exponent + zeros as i32) as u16) << 2 | u64::from(negative) << 1;
        let (first, rest) =
            (coefficient.resize::<u64>() << 18 | head, (coefficient >> 46).to_uint());
        match rest.0 {
            [0, 0, 0, 0] => state.write_u64(first),
            [second, 0, 0, 0] => state.write_u128(u128::from(second) << 64 | u128::from(first | 1)),
            [second, third, 0, 0] if third >> 32 == 0 => {
                let words = [first | 1, second, third].map(u64::to_le_bytes);
                state.write(&words.as_flattened()[..20]);
            }
            limbs => (first | 1, limbs).hash(state),
        }
    }
}

/// Applies `test` to two integers that compare as the numbers do, if an inline path finds them.
#[inline(always)]
pub(super) fn inline_order<F: Format, T>(
    a: Packed<F>,
    b: Packed<F>,
    test: impl Fn(&i128, &i128) -> T,
) -> Option<T> {
    if let Some((a, b)) = direct::comparable(a, b) {
        return Some(test(&a, &b));
    }
    short::comparable(a, b).map(|(a, b)| test(&a, &b))
}

#[inline(never)]
pub(crate) fn general_order<S: Storage>(a: S, b: S) -> Option<Ordering> {
    compare::partial_order(&a.unpack(), &b.unpack())
}
