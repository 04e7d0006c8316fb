//! How an operation on packed numbers reaches its three tiers.

use super::inline::approximation::{self, Approximation};
use super::inline::{exponent, order, product, quotient, sum};
use super::layout::{Attempt, Format, Packed, Storage, WordOf};
use super::{outline, shortcut};
use crate::int::Uint;
use crate::int::word::Word;
use crate::operation::*;
use crate::parts::Parts;
use crate::round::finite::Finite;
use crate::settings::{Context, Outcome};
use core::cmp::Ordering::{Greater, Less};

/// What an operation has for packed numbers, beyond the [`Tiers`] of every type.
pub trait PackedTiers<const N: usize>: Tiers<N> {
    /// The inline tier.
    #[inline(always)]
    fn inline<F: Format>(self, _: [Packed<F>; N]) -> Attempt<F> {
        None
    }
    /// A path that the word tier tries before it takes the operands apart.
    #[inline(always)]
    fn shortcut<F: Format>(self, _: [Packed<F>; N]) -> Attempt<F> {
        None
    }
}

impl<F: Format> Packed<F> {
    /// The result of the word tier, unless that declines. It is finite.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn by_word<const N: usize>(
        operation: impl PackedTiers<N>,
        operands: [Self; N],
    ) -> Attempt<F> {
        match operation.shortcut(operands) {
            None => Self::taken_apart(operation, operands),
            found => found,
        }
    }

    /// The result of the shared word tier.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn taken_apart<const N: usize>(
        operation: impl Tiers<N>,
        operands: [Self; N],
    ) -> Attempt<F> {
        Self::from_words(operation.word(&F::CONTEXT, Self::to_words(operands)?))
    }

    // The steps that do not depend on the operation are functions of their own, which a debug build
    // compiles once for each format.

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_words<const N: usize>(operands: [Self; N]) -> Option<[Finite<WordOf<F>>; N]> {
        let mut words = [Finite::new(false, Word::ZERO, 0); N];
        for at in 0..N {
            words[at] = operands[at].finite()?;
        }
        Some(words)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_words(result: Option<Outcome<Finite<WordOf<F>>>>) -> Attempt<F> {
        Some(result?.map(Self::from_finite))
    }

    #[inline]
    fn storages<const N: usize>(operands: [Self; N]) -> [F::Storage; N] {
        operands.map(|operand| operand.0)
    }

    /// The result of the spec tier, which is compiled once for each storage and not for each format.
    #[inline]
    pub fn by_spec<const N: usize>(operation: impl Tiers<N>, operands: [Self; N]) -> Outcome<Self> {
        #[inline(never)]
        fn in_storage<S: Storage, const N: usize>(
            operation: impl Tiers<N>,
            context: &Context,
            operands: [S; N],
        ) -> Outcome<S> {
            operation
                .spec(context, operands.map(S::unpack).each_ref())
                .map(|number| S::pack(&number))
        }
        in_storage(operation, &F::CONTEXT, Self::storages(operands)).map(Self)
    }

    /// The result for operands of any packed format, such as an integer that is longer than the precision.
    pub fn of_parts(operation: impl Tiers<2>, a: &Parts, b: &Parts) -> Outcome<Self> {
        let (a, b) = (a.convert(Uint::resize::<8>), b.convert(Uint::resize));
        let result = operation.spec(&F::CONTEXT, [&a, &b]);
        result.map(|number| Self(F::Storage::from_parts(&number.convert(Uint::resize))))
    }

    /// The result of the first tier that answers.
    #[inline(always)]
    pub fn run<const N: usize>(
        operation: impl PackedTiers<N>,
        operands: [Self; N],
    ) -> Outcome<Self> {
        match operation.inline(operands) {
            Some(outcome) => outcome,
            None => outline::outcome(operands, move |operands| {
                match Self::by_word(operation, operands) {
                    Some(outcome) => outcome,
                    None => outline::outcome(operands, move |operands| {
                        Self::by_spec(operation, operands)
                    }),
                }
            }),
        }
    }

    /// The product of two numbers that this format holds as they are.
    #[inline]
    pub fn mul_exact<G: Format, H: Format>(a: Packed<G>, b: Packed<H>) -> Outcome<Self> {
        Self::run(Mul, [Self::convert(a).value, Self::convert(b).value])
    }
}

/// The paths of each operation, as a table.
///
/// ```text
/// 1 [a]: Reduce { inline: exponent::reduce(a) }
/// // expands to
/// impl PackedTiers<1> for Reduce {
///     fn inline<F: Format>(self, [a]: [Packed<F>; 1]) -> Attempt<F> { exponent::reduce(a) }
/// }
/// ```
macro_rules! packed_paths {
    ($count:literal $operands:tt: $($type:ident $(($($field:pat),+))? { $($path:ident: $body:expr),* })*) => {$(
        packed_paths!(@one $count $operands, $type, Self $(($($field),+))?, $($path: $body),*);
    )*};
    (@one $count:literal $operands:tt, $type:ident, $fields:pat, $($path:ident: $body:expr),*) => {
        impl PackedTiers<$count> for $type {$(
            #[inline(always)]
            fn $path<F: Format>(self, $operands: [Packed<F>; $count]) -> Attempt<F> {
                let $fields = self;
                $body
            }
        )*}
    };
}

packed_paths! { 1 [a]:
    Neg { inline: sum::signed(a, |_| true) }
    Plus { inline: sum::signed(a, |_| false) }
    Abs { inline: sum::signed(a, |negative| negative) }
    Reduce { inline: exponent::reduce(a) }
    Logb { inline: exponent::logb(a) }
    RoundToPlaces(places, mode) { inline: exponent::to_exponent(a, -i64::from(places), mode) }
    RoundToInteger(_, mode) { inline: exponent::to_integer(a, mode) }
    RoundToIntegralExact { inline: exponent::round(a, 0, F::CONTEXT.rounding()) }
    RoundToDigits(digits, mode) { shortcut: shortcut::round_to_digits(a, digits, mode) }
    NextMinus {} NextPlus {} Fract {} Sqrt {} Exp {} Ln {} Log10 {}
}

packed_paths! { 2 [a, b]:
    Add { inline: sum::add(a, b, false), shortcut: shortcut::add(a, b, false) }
    Sub { inline: sum::add(a, b, true), shortcut: shortcut::add(a, b, true) }
    Mul { inline: product::mul(a, b), shortcut: shortcut::mul(a, b) }
    Rem { inline: quotient::rem(a, b) }
    DivInteger { inline: quotient::div_integer(a, b) }
    Max {
        inline: order::choose(a, b, order::compare(a, b, i128::cmp)?, Greater),
        shortcut: order::choose(a, b, approximation::order(a, b)?, Greater)
    }
    Min {
        inline: order::choose(a, b, order::compare(a, b, i128::cmp)?, Less),
        shortcut: order::choose(a, b, approximation::order(a, b)?, Less)
    }
    MaxMagnitude { shortcut: order::choose(a, b, approximation::magnitude_order(a, b)?, Greater) }
    MinMagnitude { shortcut: order::choose(a, b, approximation::magnitude_order(a, b)?, Less) }
    CopySign { inline: a.is_finite().then(|| Outcome::exact(a.with_sign(b.is_negative()))) }
    Scaleb { inline: exponent::scaleb(a, b) }
    Quantize { inline: exponent::to_exponent(a, b.tagged()?.exponent().into(), F::CONTEXT.rounding()) }
    MulToPlaces(places, mode) { inline: product::mul_dp(a, b, places, mode) }
    DivToPlaces(places, mode) { inline: Approximation::quotient(a, b)?.to_exponent(-i64::from(places), mode) }
    Pow { shortcut: shortcut::square(a, b) }
    Div {} RemNear {} RemEuclid {} DivEuclid {} Rescale {} RoundToIncrement {} NextToward {}
    Compare {} CompareSignal {} CompareTotal {} CompareTotalMagnitude {}
}

packed_paths! { 3 [a, b, addend]:
    MulAdd { inline: product::mul_add(a, b, addend) }
}
