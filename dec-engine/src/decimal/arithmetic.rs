//! The specification's arithmetic operations on `Decimal`.

use super::{Decimal, full, function, short};
use crate::int::{U256, UBig};
use crate::settings::{Context, Outcome};
use crate::spec::number::{Answer, Number};
use crate::spec::{add, compare, divide, multiply, next, quantize, sqrt};

/// Methods that only unwrap their operands for a rule and wrap its result. They first try any path for
/// operands of `one` word, which is inline, and any for those of `two` and then four.
///
/// ```text
/// neg(a) = add::neg, one: short::neg;
/// // expands to
/// pub fn neg(&self, a: &Decimal) -> Outcome<Decimal> { /* short::neg(self, a), or add::neg(self, a) */ }
/// ```
macro_rules! context_methods {
    ($($(#[$doc:meta])* $name:ident $operands:tt = $rule:path $(, one: $one:path)? $(, two: $two:path)?;)*) => {$(
        context_methods!(@method $(#[$doc])* $name $operands $rule $(, one $one, $operands)? $(, two $two, $operands)?);
    )*};
    (@method $(#[$doc:meta])* $name:ident($($operand:ident),+) $rule:path
        $(, one $one:path, ($($word:ident),+))? $(, two $two:path, ($($words:ident),+))?) => {
        $(#[$doc])*
        // The result of a call comes through memory, where moving it on takes as long as a short path.
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn $name(&self, $($operand: &Decimal),+) -> Outcome<Decimal> {
            $(if $(let Some($word) = short::of::<u64>(&$word.0) &&)+ let Some(outcome) = $one(self, $($word),+) {
                return short::as_answer(outcome).map(Decimal);
            })?
            #[inline]
            fn longer(context: &Context, $($operand: &Decimal),+) -> Answer<UBig> {
                $(if $(let Some($words) = short::of::<u128>(&$words.0) &&)+ let Some(outcome) = $two(context, $($words),+) {
                    return short::as_answer(outcome);
                })?
                longest::<U256>(context, $($operand),+)
            }
            // Generic, so that only the crates that call it compile it.
            #[inline(never)]
            fn longest<W: short::Width>(context: &Context, $($operand: &Decimal),+) -> Answer<UBig> {
                $(if $(let Some($words) = short::of::<W>(&$words.0) &&)+ let Some(outcome) = $two(context, $($words),+) {
                    return short::as_answer(outcome);
                })?
                $rule(context, $(&$operand.0),+)
            }
            longer(self, $($operand),+).map(Decimal::moved)
        }
    };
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
        fn in_word<W: short::Width>(context: &Context, text: &str) -> Option<Answer<UBig>> {
            short::round::<W>(context, Number::read_quickly(text)?).map(short::as_answer)
        }
        #[inline(never)]
        fn longer<W: short::Width>(context: &Context, text: &str) -> Answer<UBig> {
            in_word::<W>(context, text).unwrap_or_else(|| Number::parse(context, text))
        }
        if let Some(answer) = in_word::<u128>(self, text) {
            return answer.map(Decimal);
        }
        longer::<U256>(self, text).map(Decimal::moved)
    }

    context_methods! {
        /// Rounds `a` to this context. Unlike [`plus`](Self::plus), it keeps `-0` and signaling NaNs.
        round(a) = quantize::round, one: short::round, two: short::round;
        /// `a + b`.
        add(a, b) = add::add, one: short::add, two: full::add;
        /// `a - b`.
        sub(a, b) = add::sub, one: short::sub, two: full::sub;
        /// `a × b`.
        mul(a, b) = multiply::mul, one: short::mul, two: full::product;
        /// `a ÷ b`. An exact quotient keeps the exponent closest to that of `a` less that of `b`.
        div(a, b) = divide::div, two: full::quotient;
        /// The integer part of `a ÷ b`; invalid if that has more digits than the precision.
        div_integer(a, b) = divide::div_integer, one: short::div_integer, two: short::div_integer;
        /// The remainder of [`div_integer`](Self::div_integer), with the sign of `a`.
        rem(a, b) = divide::rem, one: short::rem, two: short::rem;
        /// `a - b × n`, where `n` is the integer nearest to `a ÷ b`, the even one in a tie.
        rem_near(a, b) = divide::rem_near, one: short::rem_near, two: short::rem_near;
        /// `a × b + c` with a single rounding: fused-multiply-add.
        mul_add(a, b, c) = multiply::mul_add, one: short::mul_add, two: full::mul_add;
        /// `0 - a`: the specification's minus.
        neg(a) = add::neg, one: short::neg, two: short::neg;
        /// `0 + a`.
        plus(a) = add::plus, one: short::plus, two: short::plus;
        /// The absolute value.
        abs(a) = add::abs, one: short::abs, two: short::abs;
        /// -1, 0 or 1 as `a` is below, equal to or above `b`; a NaN if either is one.
        compare(a, b) = compare::compare, one: short::compare;
        /// Like [`compare`](Self::compare), but a quiet NaN is invalid too.
        compare_signal(a, b) = compare::compare_signal, one: short::compare;
        /// The larger operand. A number wins over a quiet NaN.
        max(a, b) = compare::max, one: short::max, two: short::max;
        /// The smaller operand. A number wins over a quiet NaN.
        min(a, b) = compare::min, one: short::min, two: short::min;
        /// The operand further from zero.
        max_magnitude(a, b) = compare::max_magnitude, one: short::max_magnitude, two: short::max_magnitude;
        /// The operand closer to zero.
        min_magnitude(a, b) = compare::min_magnitude, one: short::min_magnitude, two: short::min_magnitude;
        /// The largest number of this context below `a`.
        next_minus(a) = next::next_minus, one: short::next_minus, two: short::next_minus;
        /// The smallest number of this context above `a`.
        next_plus(a) = next::next_plus, one: short::next_plus, two: short::next_plus;
        /// The neighbour of `a` in the direction of `target`.
        next_toward(a, target) = next::next_toward, one: short::next_toward, two: short::next_toward;
        /// `a` with the exponent of `pattern`; invalid if that needs more than the precision.
        quantize(a, pattern) = quantize::quantize, one: short::quantize, two: short::quantize;
        /// `a` without trailing zeros.
        reduce(a) = quantize::reduce, one: short::reduce, two: short::reduce;
        /// `a` rounded to an integer.
        round_to_integral_exact(a) = quantize::round_to_integral_exact, one: short::to_integral_exact, two: short::to_integral_exact;
        /// `a` rounded to an integer, without raising Inexact or Rounded.
        round_to_integral_value(a) = quantize::round_to_integral_value, one: short::to_integral_value, two: short::to_integral_value;
        /// The square root, correctly rounded half-even.
        sqrt(a) = sqrt::sqrt, two: full::sqrt;
        /// e to the power `a`, correctly rounded half-even.
        exp(a) = function::exp;
        /// The natural logarithm, correctly rounded half-even.
        ln(a) = function::ln;
        /// The base-10 logarithm, correctly rounded half-even.
        log10(a) = function::log10;
        /// `a` to the power `b`, correctly rounded in this context's mode.
        pow(a, b) = function::pow, two: full::pow;
    }
}
