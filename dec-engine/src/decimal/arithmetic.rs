//! The specification's arithmetic operations on `Decimal`.

use super::{Decimal, short, two_words};
use crate::math;
use crate::number::Number;
use crate::ops::{add, compare, divide, multiply, next, quantize, sqrt};
use crate::settings::{Context, Outcome};

/// Methods that only unwrap their operands for a rule and wrap its result, after any short path.
///
/// ```text
/// neg(a) = add::neg, short::neg;
/// // expands to
/// pub fn neg(&self, a: &Decimal) -> Outcome<Decimal> { /* short::neg(self, a), or add::neg(self, a) */ }
/// ```
macro_rules! context_methods {
    ($($(#[$doc:meta])* $name:ident $operands:tt = $rule:path $(, $short:path)?;)*) => {$(
        context_methods!(@one $(#[$doc])* $name $operands $rule $(, $short, $operands)?);
    )*};
    (@one $(#[$doc:meta])* $name:ident($($operand:ident),+) $rule:path $(, $short:path, ($($word:ident),+))?) => {
        $(#[$doc])*
        #[inline]
        pub fn $name(&self, $($operand: &Decimal),+) -> Outcome<Decimal> {
            $(if $(let Some($word) = short::of(&$word.0) &&)+ let Some(outcome) = $short(self, $($word),+) {
                return outcome.map(|number| Decimal(number.convert(|&words| words.into())));
            })?
            $rule(self, $(&$operand.0),+).map(Decimal::moved)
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
        Number::parse(self, text).map(Decimal)
    }

    context_methods! {
        /// Rounds `a` to this context. Unlike [`plus`](Self::plus), it keeps `-0` and signaling NaNs.
        round(a) = quantize::round, short::plus;
        /// `a + b`.
        add(a, b) = add::add, short::add;
        /// `a - b`.
        sub(a, b) = add::sub, short::sub;
        /// `a × b`.
        mul(a, b) = two_words::mul, short::mul;
        /// `a ÷ b`. An exact quotient keeps the exponent closest to that of `a` less that of `b`.
        div(a, b) = two_words::div;
        /// The integer part of `a ÷ b`; invalid if that has more digits than the precision.
        div_integer(a, b) = divide::div_integer;
        /// The remainder of [`div_integer`](Self::div_integer), with the sign of `a`.
        rem(a, b) = divide::rem, short::rem;
        /// `a - b × n`, where `n` is the integer nearest to `a ÷ b`, the even one in a tie.
        rem_near(a, b) = divide::rem_near;
        /// `a × b + c` with a single rounding: fused-multiply-add.
        mul_add(a, b, c) = multiply::mul_add;
        /// `0 - a`: the specification's minus.
        neg(a) = add::neg, short::neg;
        /// `0 + a`.
        plus(a) = add::plus, short::plus;
        /// The absolute value.
        abs(a) = add::abs, short::abs;
        /// -1, 0 or 1 as `a` is below, equal to or above `b`; a NaN if either is one.
        compare(a, b) = compare::compare;
        /// Like [`compare`](Self::compare), but a quiet NaN is invalid too.
        compare_signal(a, b) = compare::compare_signal;
        /// The larger operand. A number wins over a quiet NaN.
        max(a, b) = compare::max, short::max;
        /// The smaller operand. A number wins over a quiet NaN.
        min(a, b) = compare::min, short::min;
        /// The operand further from zero.
        max_magnitude(a, b) = compare::max_magnitude;
        /// The operand closer to zero.
        min_magnitude(a, b) = compare::min_magnitude;
        /// The largest number of this context below `a`.
        next_minus(a) = next::next_minus, short::next_minus;
        /// The smallest number of this context above `a`.
        next_plus(a) = next::next_plus, short::next_plus;
        /// The neighbour of `a` in the direction of `target`.
        next_toward(a, target) = next::next_toward, short::next_toward;
        /// `a` with the exponent of `pattern`; invalid if that needs more than the precision.
        quantize(a, pattern) = quantize::quantize, short::quantize;
        /// `a` without trailing zeros.
        reduce(a) = quantize::reduce, short::reduce;
        /// `a` rounded to an integer.
        round_to_integral_exact(a) = quantize::round_to_integral_exact;
        /// `a` rounded to an integer, without raising Inexact or Rounded.
        round_to_integral_value(a) = quantize::round_to_integral_value;
        /// The square root, correctly rounded half-even.
        sqrt(a) = sqrt::sqrt;
        /// e to the power `a`, correctly rounded half-even.
        exp(a) = math::exp;
        /// The natural logarithm, correctly rounded half-even.
        ln(a) = math::ln;
        /// The base-10 logarithm, correctly rounded half-even.
        log10(a) = math::log10;
        /// `a` to the power `b`, correctly rounded in this context's mode.
        pow(a, b) = math::pow;
    }
}
