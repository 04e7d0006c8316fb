//! The operations that have no parameter.

use super::tiers::{Operation, Tiers};
use crate::int::Coefficient;
use crate::int::word::Word;
use crate::math;
use crate::round::finite::Finite;
use crate::settings::Context;
use crate::spec::number::{Answer, Number};
use crate::spec::{
    add, compare, copy, divide, euclid, multiply, next, places, quantize, scale, sqrt,
};
use crate::word::{self, Attempt};

/// Operation types that carry nothing but a name.
///
/// ```text
/// RoundTo "round_to" if ROUNDS_ON_REQUEST;
/// // expands to
/// pub struct RoundTo;
/// impl Operation for RoundTo { const ROUNDS_ON_REQUEST: bool = true; /* name: "round_to" */ }
/// ```
macro_rules! named {
    ($($type:ident $name:literal $(if $quality:ident)?;)*) => {$(
        #[doc = concat!("`", $name, "`.")]
        #[derive(Clone, Copy)]
        pub struct $type;

        impl Operation for $type {
            $(const $quality: bool = true;)?
            #[inline]
            fn name(self) -> &'static str {
                $name
            }
        }
    )*};
}

/// Operation types, each with its function in the word tier and in the spec tier.
///
/// ```text
/// Div "div" (a, b): word::div, divide::div;
/// // expands to
/// named!(Div "div";);
/// impl Tiers<2> for Div { /* word: word::div(context, a, b), spec: divide::div(context, a, b) */ }
/// ```
macro_rules! operations {
    ($count:literal: $($type:ident $name:literal $(if $quality:ident)? ($($operand:ident),+): $word:path, $spec:path;)*) => {$(
        named!($type $name $(if $quality)?;);

        impl Tiers<$count> for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn word<W: Word>(self, context: &Context, [$($operand),+]: [Finite<W>; $count]) -> Attempt<W> {
                $word(context, $($operand),+)
            }
            #[inline]
            fn spec<C: Coefficient>(self, context: &Context, [$($operand),+]: [&Number<C>; $count]) -> Answer<C> {
                $spec(context, $($operand),+)
            }
        }
    )*};
}

operations! { 1:
    Round "round" (a): word::round, quantize::round;
    Neg "neg" (a): word::neg, add::neg;
    Plus "plus" (a): word::plus, add::plus;
    Abs "abs" (a): word::abs, add::abs;
    NextMinus "next_minus" (a): word::next_minus, next::next_minus;
    NextPlus "next_plus" (a): word::next_plus, next::next_plus;
    Reduce "reduce" (a): word::reduce, quantize::reduce;
    Fract "fract" (a): word::fract, places::fract;
    Logb "logb" (a): word::logb, scale::logb;
    Sqrt "sqrt" (a): word::sqrt, sqrt::sqrt;
    Exp "exp" (a): word::exp, exp_on_heap;
    Ln "ln" (a): word::ln, ln_on_heap;
    Log10 "log10" (a): word::log10, log10_on_heap;
    RoundToIntegralExact "round_to_integral_exact" if ROUNDS_ON_REQUEST (a):
        word::round_to_integral_exact, quantize::round_to_integral_exact;
}

operations! { 2:
    Add "add" (a, b): word::add, add::add;
    Sub "sub" (a, b): word::sub, add::sub;
    Mul "mul" (a, b): word::mul, multiply::mul;
    Div "div" (a, b): word::div, divide::div;
    Rem "rem" (a, b): word::rem, divide::rem;
    RemNear "rem_near" (a, b): word::rem_near, divide::rem_near;
    RemEuclid "rem_euclid" (a, b): word::rem_euclid, euclid::rem;
    DivInteger "div_integer" (a, b): word::div_integer, divide::div_integer;
    DivEuclid "div_euclid" (a, b): word::div_euclid, euclid::div;
    Compare "compare" (a, b): word::compare, compare::compare;
    CompareSignal "compare_signal" (a, b): word::compare, compare::compare_signal;
    CompareTotal "compare_total" (a, b): word::compare_total, compare::compare_total;
    CompareTotalMagnitude "compare_total_magnitude" (a, b):
        word::compare_total_magnitude, compare::compare_total_magnitude;
    Max "max" (a, b): word::max, compare::max;
    Min "min" (a, b): word::min, compare::min;
    MaxMagnitude "max_magnitude" (a, b): word::max_magnitude, compare::max_magnitude;
    MinMagnitude "min_magnitude" (a, b): word::min_magnitude, compare::min_magnitude;
    NextToward "next_toward" (a, b): word::next_toward, next::next_toward;
    CopySign "copy_sign" (a, b): word::copy_sign, copy::copy_sign;
    Scaleb "scaleb" (a, b): word::scaleb, scale::scaleb;
    Pow "pow" (a, b): word::pow, pow_on_heap;
    Quantize "quantize" if ROUNDS_ON_REQUEST (a, b): word::quantize, quantize::quantize;
    Rescale "rescale" if ROUNDS_ON_REQUEST (a, b): word::rescale, quantize::rescale;
}

operations! { 3:
    MulAdd "mul_add" (a, b, c): word::mul_add, multiply::mul_add;
}

// `Dec` builds these from other operations.
named! {
    MulExact "mul_exact" if PROMISES_EXACTNESS;
    RoundTo "round_to" if ROUNDS_ON_REQUEST;
    Clamp "clamp";
}

// These four need unbounded working precision, whatever integer their operands come in.

fn exp_on_heap<C: Coefficient>(context: &Context, x: &Number<C>) -> Answer<C> {
    math::exp(context, &x.convert(C::to_heap)).map(|result| result.convert(C::from_heap))
}

fn ln_on_heap<C: Coefficient>(context: &Context, x: &Number<C>) -> Answer<C> {
    math::ln(context, &x.convert(C::to_heap)).map(|result| result.convert(C::from_heap))
}

fn log10_on_heap<C: Coefficient>(context: &Context, x: &Number<C>) -> Answer<C> {
    math::log10(context, &x.convert(C::to_heap)).map(|result| result.convert(C::from_heap))
}

fn pow_on_heap<C: Coefficient>(context: &Context, x: &Number<C>, y: &Number<C>) -> Answer<C> {
    math::pow(context, &x.convert(C::to_heap), &y.convert(C::to_heap))
        .map(|result| result.convert(C::from_heap))
}
