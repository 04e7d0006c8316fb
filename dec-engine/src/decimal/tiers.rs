//! How an operation on `Decimal`s reaches its tiers.
//!
//! The inline tier is the word tier, mostly in 64 bits, compiled into the caller. Then come 128 and 256 bits, and
//! last the spec tier on the heap.

use super::Decimal;
use crate::int::word::Word;
use crate::int::{Coefficient, U256, UBig, Uint};
use crate::operation::Tiers;
use crate::round::finite::Finite;
use crate::settings::{Context, Outcome};
use crate::spec::number::Number;
use crate::word;
use core::mem;

impl Decimal {
    /// The number as an operand of the word tier, if it can be one.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn to_word<W: Word>(&self) -> Option<Finite<W>> {
        let heap = &self.0.coefficient;
        let coefficient = match W::BITS {
            64 => W::from(u64::try_from(heap).ok()?),
            128 => W::truncate(u128::try_from(heap).ok()?),
            _ if size_of_val(heap.as_words()) > size_of::<W>() => return None,
            _ => W::from_uint(Uint::from_heap(heap)),
        };
        let is_in_range = (-word::MAX_EXPONENT..=word::MAX_EXPONENT).contains(&self.0.exponent);
        (self.is_finite() && is_in_range && coefficient < W::pow10(W::DIGITS))
            .then_some(Finite::new(self.0.negative, coefficient, self.0.exponent as i32))
    }

    /// The inverse of [`to_word`](Self::to_word).
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn from_word<W: Word>(number: Finite<W>) -> Self {
        let coefficient = match W::BITS {
            ..=128 => UBig::from(number.coefficient.low_u128()),
            _ => number.coefficient.to_uint().to_heap(),
        };
        Self(Number::finite(number.negative, coefficient, number.exponent.into()))
    }

    /// Copies the result of a call field by field. The compiler would copy it with wide loads, which stall
    /// on the narrower stores that have just written it.
    #[inline(always)]
    pub(super) fn moved(self) -> Self {
        let Self(mut number) = self;
        let small = u128::try_from(&number.coefficient);
        let coefficient = small.map_or_else(|_| mem::take(&mut number.coefficient), UBig::from);
        Self(Number { coefficient, ..number })
    }
}

/// The result of the word tier in the word `W`, unless that declines.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn in_word<W: Word, const N: usize>(
    operation: impl Tiers<N>,
    context: &Context,
    operands: [&Decimal; N],
) -> Option<Outcome<Decimal>> {
    let mut words = [Finite::new(false, W::ZERO, 0); N];
    for at in 0..N {
        words[at] = operands[at].to_word()?;
    }
    Some(operation.word(context, words)?.map(Decimal::from_word))
}

/// Runs an operation that is so cheap that a call would double its time. `W` is the word of its inline tier.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn inline_first<W: Word, const N: usize>(
    operation: impl Tiers<N>,
    context: &Context,
    operands: [&Decimal; N],
) -> Outcome<Decimal> {
    match in_word::<W, N>(operation, context, operands) {
        Some(outcome) => outcome,
        None => word_first(operation, context, operands),
    }
}

/// Runs an operation that has no inline tier.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn word_first<const N: usize>(
    operation: impl Tiers<N>,
    context: &Context,
    operands: [&Decimal; N],
) -> Outcome<Decimal> {
    from_128_bits(operation, context, operands).map(Decimal::moved)
}

#[inline]
fn from_128_bits<const N: usize>(
    operation: impl Tiers<N>,
    context: &Context,
    operands: [&Decimal; N],
) -> Outcome<Decimal> {
    match in_word::<u128, N>(operation, context, operands) {
        Some(outcome) => outcome,
        None => from_256_bits(operation, context, operands),
    }
}

#[inline(never)]
fn from_256_bits<const N: usize>(
    operation: impl Tiers<N>,
    context: &Context,
    operands: [&Decimal; N],
) -> Outcome<Decimal> {
    match in_word::<U256, N>(operation, context, operands) {
        Some(outcome) => outcome,
        None => operation.spec(context, operands.map(|operand| &operand.0)).map(Decimal),
    }
}
