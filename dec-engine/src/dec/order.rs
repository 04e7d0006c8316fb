//! Comparing, clamping and hashing.

use super::inline::{approximation, order as inline};
use super::layout::{Format, Packed, Storage, WordOf};
use super::outline;
use crate::int::word::Word;
use crate::round::finite::Finite;
use crate::settings::Outcome;
use crate::spec::compare;
use crate::spec::number::invalid;
use crate::word;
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
        if let Some(result) = inline::compare(self, other, &test) {
            return Some(result);
        }
        cold_path();
        outline::call([self, other], Self::partial_order).map(|order| test(&(order as i128), &0))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn partial_order([a, b]: [Self; 2]) -> Option<Ordering> {
        // The rest is a call of its own, so that the approximation need not save any registers.
        approximation::order(a, b).or_else(|| {
            outline::call([a, b], |[a, b]| {
                let by_word = a.finite().zip(b.finite()).and_then(|(a, b)| word::order(a, b));
                by_word.or_else(|| compare::partial_order(&a.0.unpack(), &b.0.unpack()))
            })
        })
    }

    /// The specification's total order.
    #[inline]
    pub fn total_order(self, other: Self) -> Ordering {
        if let Some((a, b)) = inline::at_one_exponent(self, other) {
            return a.cmp(&b);
        }
        outline::call([self, other], |[a, b]| {
            approximation::order(a, b).unwrap_or_else(|| {
                outline::call([a, b], |[a, b]| compare::total_order(&a.parts(), &b.parts()))
            })
        })
    }

    /// The nearest number from `min` to `max`; invalid unless those are in order.
    #[inline]
    pub fn clamp(self, min: Self, max: Self) -> Outcome<Self> {
        let chosen = |under: bool, over: bool| {
            Outcome::exact(Self(self.0.unless(under, min.0).unless(over, max.0)))
        };
        let below = |a: Self, b: Self| inline::compare(a, b, i128::lt);
        // Stopping at 48 bits sends both 18- and 19-digit operands to the next path, so a mix causes no branch misses.
        if (WordOf::<F>::BITS == 64
            || self.0.to_tagged().is_within(48)
            || self.0.code() == min.0.code())
            && let Some(under) = below(self, min)
            && let Some(over) = below(max, self)
            && below(max, min) == Some(false)
        {
            return chosen(under, over);
        }
        if let Some(low) = approximation::order(self, min)
            && let Some(high) = approximation::order(self, max)
            && approximation::order(min, max) == Some(Ordering::Less)
        {
            return chosen(low.is_lt(), high.is_gt());
        }
        outline::outcome([self, min, max], |[number, min, max]| {
            let below =
                |a: Self, b: Self| outline::call([a, b], Self::partial_order).map(Ordering::is_lt);
            if below(max, min) != Some(false) {
                return invalid().map(|nan| Self(F::Storage::pack(&nan)));
            }
            let raised = if below(number, min) == Some(true) { min } else { number };
            Outcome::exact(if below(max, number) == Some(true) { max } else { raised })
        })
    }

    /// Hashes a finite number so that equal values hash alike.
    #[inline]
    pub fn hash_value(self, state: &mut impl Hasher) {
        let Some(Finite { negative, coefficient, exponent }) =
            self.finite().filter(|x| !x.is_zero())
        else {
            return state.write_u64(0);
        };
        let (coefficient, zeros) = coefficient.strip_zeros(u32::MAX);
        // A hasher takes time for each byte, so the sign and exponent share the first word with the lowest digits.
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
