//! Folds an expression in the quickest tier that can hold it, and asks a question of the result.

use super::expression::Expression;
use super::inline::SignedWord;
use super::spec::{Container, ExactRatio, ForProducts, ForSums};
use super::word::WordRatio;
use crate::error::{Failure, TOO_LONG};
use crate::int::word::Word;
use crate::int::{U256, UBig};
use crate::parts::MAX_PRECISION;
use core::hint::cold_path;

/// What a query gives.
pub(crate) type Reply<Q> = Result<<Q as Query>::Answer, Failure>;

/// A question about an exact value, with an answer for each tier. The first two may decline.
pub(crate) trait Query: Copy {
    type Answer;
    /// The digits that the answer is likely to have.
    const DIGITS: u32 = 0;

    #[inline(always)]
    fn inline(self, _: SignedWord) -> Option<Reply<Self>> {
        None
    }

    #[inline(always)]
    fn word<W: Word>(self, _: WordRatio<W>) -> Option<Reply<Self>> {
        None
    }

    fn spec<C: Container>(self, value: ExactRatio<C>) -> Reply<Self>;
}

/// The answer of the first tier that has one.
#[inline(always)]
pub(crate) fn ask<E: Expression, Q: Query>(expression: E, query: Q) -> Reply<Q> {
    if let Some(reply) = inline(expression, query) {
        return reply;
    }
    cold_path();
    // The narrowest word that the types suggest is inlined, and the next is tried out of line.
    let reply = if const { likely_digits::<E, Q>() <= u64::DIGITS } {
        word::<u64, E, Q>(expression, query)
    } else if const { likely_digits::<E, Q>() <= u128::DIGITS } {
        word::<u128, E, Q>(expression, query)
    } else {
        word::<U256, E, Q>(expression, query)
    };
    if let Some(reply) = reply {
        return reply;
    }
    cold_path();
    out_of_line(expression, query)
}

#[inline(never)]
fn out_of_line<E: Expression, Q: Query>(expression: E, query: Q) -> Reply<Q> {
    if const { likely_digits::<E, Q>() <= u64::DIGITS } {
        if let Some(reply) = word::<u128, E, Q>(expression, query) {
            return reply;
        }
    } else if const { likely_digits::<E, Q>() <= u128::DIGITS }
        && let Some(reply) = word::<U256, E, Q>(expression, query)
    {
        return reply;
    }
    spec(expression, query)
}

const fn likely_digits<E: Expression, Q: Query>() -> u32 {
    if E::SIZE.likely > Q::DIGITS { E::SIZE.likely } else { Q::DIGITS }
}

#[inline(always)]
pub(crate) fn inline<E: Expression, Q: Query>(expression: E, query: Q) -> Option<Reply<Q>> {
    if const { E::SIZE.is_fixed_point } { query.inline(E::ratio(expression)?) } else { None }
}

#[inline(always)]
pub(crate) fn word<W: Word, E: Expression, Q: Query>(expression: E, query: Q) -> Option<Reply<Q>> {
    query.word::<W>(E::ratio(expression)?)
}

/// The answer of the spec tier, which stays on the stack while it can.
pub(crate) fn spec<E: Expression, Q: Query>(expression: E, query: Q) -> Reply<Q> {
    if const { E::SIZE.numerator <= 2 * MAX_PRECISION && E::SIZE.denominator <= MAX_PRECISION } {
        return spec_in::<ForProducts, E, Q>(expression, query).unwrap_or(Err(TOO_LONG));
    }
    spec_in::<ForSums, E, Q>(expression, query)
        .or_else(|| spec_in::<UBig, E, Q>(expression, query))
        .unwrap_or(Err(TOO_LONG))
}

pub(crate) fn spec_in<C: Container, E: Expression, Q: Query>(
    expression: E,
    query: Q,
) -> Option<Reply<Q>> {
    Some(query.spec::<C>(E::ratio(expression)?))
}
