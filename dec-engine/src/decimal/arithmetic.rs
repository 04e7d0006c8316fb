//! The specification's arithmetic operations on `Decimal`.

use super::Decimal;
use super::tiers::{inline_first, word_first};
use crate::int::U256;
use crate::int::word::Word;
use crate::operation::*;
use crate::round::finite::Finite;
use crate::settings::{Context, Outcome};
use crate::spec::number::Number;
use crate::word;

/// Methods that pass their operands to an operation, by one of the two ways in `tiers`.
///
/// ```text
/// neg(a) = Neg by inline_first::<u64, _>;
/// // expands to
/// pub fn neg(&self, a: &Decimal) -> Outcome<Decimal> { inline_first::<u64, _>(Neg, self, [a]) }
/// ```
macro_rules! context_methods {
    ($($(#[$doc:meta])* $name:ident($($operand:ident),+) = $operation:ident by $run:path;)*) => {$(
        $(#[$doc])*
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn $name(&self, $($operand: &Decimal),+) -> Outcome<Decimal> {
            $run($operation, self, [$($operand),+])
        }
    )*};
}
pub(super) use context_methods;

/// Arithmetic. Operands are used exactly, whatever their length, and each result is rounded once.
impl Context {
    /// The specification's to-number: parses and rounds. Text that is not a number gives a NaN and
    /// [`CONVERSION_SYNTAX`](crate::Flags::CONVERSION_SYNTAX);
    /// `str::parse` tells the cause and position instead.
    #[inline]
    pub fn parse(&self, text: &str) -> Outcome<Decimal> {
        #[inline(always)]
        fn in_word<W: Word>(context: &Context, text: &str) -> Option<Outcome<Decimal>> {
            Some(word::round(context, Finite::<W>::read(text)?)?.map(Decimal::from_word))
        }
        #[inline(never)]
        fn outlined<W: Word>(context: &Context, text: &str) -> Outcome<Decimal> {
            in_word::<W>(context, text).unwrap_or_else(|| Number::parse(context, text).map(Decimal))
        }
        match in_word::<u128>(self, text) {
            Some(outcome) => outcome,
            None => outlined::<U256>(self, text).map(Decimal::moved),
        }
    }

    /// `a` rounded to an integer, without raising Inexact or Rounded.
    #[cfg_attr(debug_assertions, inline)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn round_to_integral_value(&self, a: &Decimal) -> Outcome<Decimal> {
        inline_first::<u64, _>(
            RoundToInteger(&"round_to_integral_value", self.rounding()),
            self,
            [a],
        )
    }

    context_methods! {
        /// Rounds `a` to this context. Unlike [`plus`](Self::plus), it keeps `-0` and signaling NaNs.
        round(a) = Round by inline_first::<u64, _>;
        /// `a + b`.
        add(a, b) = Add by inline_first::<u64, _>;
        /// `a - b`.
        sub(a, b) = Sub by inline_first::<u64, _>;
        /// `a × b`.
        mul(a, b) = Mul by inline_first::<u64, _>;
        /// `a ÷ b`. An exact quotient keeps the exponent closest to that of `a` less that of `b`.
        div(a, b) = Div by word_first;
        /// The integer part of `a ÷ b`; invalid if that has more digits than the precision.
        div_integer(a, b) = DivInteger by inline_first::<u64, _>;
        /// The remainder of [`div_integer`](Self::div_integer), with the sign of `a`.
        rem(a, b) = Rem by inline_first::<u64, _>;
        /// `a - b × n`, where `n` is the integer nearest to `a ÷ b`, the even one in a tie.
        rem_near(a, b) = RemNear by inline_first::<u64, _>;
        /// `a × b + c` with a single rounding: fused-multiply-add.
        mul_add(a, b, c) = MulAdd by inline_first::<u64, _>;
        /// `0 - a`: the specification's minus.
        neg(a) = Neg by inline_first::<u64, _>;
        /// `0 + a`.
        plus(a) = Plus by inline_first::<u64, _>;
        /// The absolute value.
        abs(a) = Abs by inline_first::<u64, _>;
        /// -1, 0 or 1 as `a` is below, equal to or above `b`; a NaN if either is one.
        compare(a, b) = Compare by inline_first::<u64, _>;
        /// Like [`compare`](Self::compare), but a quiet NaN is invalid too.
        compare_signal(a, b) = CompareSignal by inline_first::<u64, _>;
        /// The larger operand. A number wins over a quiet NaN.
        max(a, b) = Max by inline_first::<u64, _>;
        /// The smaller operand. A number wins over a quiet NaN.
        min(a, b) = Min by inline_first::<u64, _>;
        /// The operand further from zero.
        max_magnitude(a, b) = MaxMagnitude by inline_first::<u64, _>;
        /// The operand closer to zero.
        min_magnitude(a, b) = MinMagnitude by inline_first::<u64, _>;
        /// The largest number of this context below `a`.
        next_minus(a) = NextMinus by inline_first::<u128, _>;
        /// The smallest number of this context above `a`.
        next_plus(a) = NextPlus by inline_first::<u128, _>;
        /// The neighbour of `a` in the direction of `target`.
        next_toward(a, target) = NextToward by inline_first::<u128, _>;
        /// `a` with the exponent of `pattern`; invalid if that needs more than the precision.
        quantize(a, pattern) = Quantize by inline_first::<u64, _>;
        /// `a` without trailing zeros.
        reduce(a) = Reduce by inline_first::<u64, _>;
        /// `a` rounded to an integer.
        round_to_integral_exact(a) = RoundToIntegralExact by inline_first::<u64, _>;
        /// The square root, correctly rounded half-even.
        sqrt(a) = Sqrt by word_first;
        /// e to the power `a`, correctly rounded half-even.
        exp(a) = Exp by word_first;
        /// The natural logarithm, correctly rounded half-even.
        ln(a) = Ln by word_first;
        /// The base-10 logarithm, correctly rounded half-even.
        log10(a) = Log10 by word_first;
        /// `a` to the power `b`, correctly rounded in this context's mode.
        pow(a, b) = Pow by word_first;
    }
}
