//! Each operation as a type that names its short, full and general paths.

use super::order::inline_order;
use super::paths::{Binary, Operation, Unary};
use super::rounding::{inline_rescaling, inline_rounding};
use crate::dec::fast::{Attempt, direct, full, function, power, root, rough, short};
use crate::dec::layout::{Format, Packed};
use crate::int::{Coefficient, UBig};
use crate::math::{self, call::Call};
use crate::settings::{Context, Outcome};
use crate::spec::number::{Answer, Number};
use crate::spec::{
    add, compare, copy, divide, euclid, multiply, next, places, quantize, scale, sqrt,
};
use core::cmp::Ordering::{self, Greater, Less};
use core::hint::cold_path;

/// The total order of two finite numbers.
#[inline(always)]
fn finite_order<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    if let found @ Some(_) = rough::order(a, b) {
        return found;
    }
    (a.is_finite() && b.is_finite()).then(|| a.detached().close_total_order(b.detached()))
}

/// The order of two finite magnitudes, and where those are equal, of the signs.
#[inline(always)]
fn order_by_magnitude<F: Format>(a: Packed<F>, b: Packed<F>) -> Option<Ordering> {
    let order = full::magnitude_order(a, b)?;
    if order.is_ne() {
        return Some(order);
    }
    cold_path();
    Some(b.finite()?.negative.cmp(&a.finite()?.negative))
}

/// Runs a kernel that needs unbounded working precision.
fn on_heap<C: Coefficient, const N: usize>(
    operands: [&Number<C>; N],
    kernel: impl FnOnce([Number<UBig>; N]) -> Answer<UBig>,
) -> Answer<C> {
    kernel(operands.map(|operand| operand.convert(C::to_heap)))
        .map(|result| result.convert(C::from_heap))
}

/// Operation types that carry nothing but a name.
///
/// ```text
/// RoundTo "round_to" if ROUNDS_ON_REQUEST,
/// // expands to
/// pub struct RoundTo;
/// impl Operation for RoundTo { const ROUNDS_ON_REQUEST: bool = true; /* name: "round_to" */ }
/// ```
macro_rules! named {
    ($($type:ident $name:literal $(if $quality:ident)?,)*) => {$(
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

pub(super) use named;

/// The rule of each operation without parameters, and the paths in front of it. A `;` separates
/// paths that are tried in turn.
///
/// ```text
/// Sqrt "sqrt" (cx; a) { sqrt::sqrt(cx, a), full: root::sqrt(a) }
/// // expands to
/// named!(Sqrt "sqrt",);
/// impl Unary for Sqrt {
///     fn full<F: Format>(self, a: Packed<F>) -> Attempt<F> { root::sqrt(a) }
///     fn general<C: Coefficient>(self, cx: &Context, a: &Number<C>) -> Answer<C> { sqrt::sqrt(cx, a) }
/// }
/// ```
macro_rules! operation_paths {
    ($arity:ident: $($type:ident $name:literal $(if $rounds:ident)? ($context:ident; $($operand:ident),+) {
        $general:expr $(, short: $($short:expr);+)? $(, full: $($full:expr);+)?
    })*) => {$(
        named!($type $name $(if $rounds)?,);

        impl $arity for $type {
            operation_paths!(@path short ($($operand),+) $($($short);+)?);
            operation_paths!(@path full ($($operand),+) $($($full);+)?);
            fn general<C: Coefficient>(self, $context: &Context, $($operand: &Number<C>),+) -> Answer<C> {
                $general
            }
        }
    )*};
    (@path $path:ident ($($operand:ident),+)) => {};
    (@path $path:ident ($($operand:ident),+) $($attempt:expr);+) => {
        #[inline(always)]
        fn $path<F: Format>(self, $($operand: Packed<F>),+) -> Attempt<F> {
            // Not `or_else`, which the compiler may leave as a call.
            $(if let found @ Some(_) = $attempt {
                return found;
            })+
            None
        }
    };
}

operation_paths! { Unary:
    Neg "neg" (cx; a) { add::neg(cx, a), short: direct::signed(a, |_| true) }
    Plus "plus" (cx; a) { add::plus(cx, a), short: direct::signed(a, |_| false) }
    Abs "abs" (cx; a) { add::abs(cx, a), short: direct::signed(a, |negative| negative) }
    NextMinus "next_minus" (cx; a) { next::next_minus(cx, a), full: full::next(a, true) }
    NextPlus "next_plus" (cx; a) { next::next_plus(cx, a), full: full::next(a, false) }
    Reduce "reduce" (cx; a) { quantize::reduce(cx, a), short: direct::reduce(a), full: full::reduce(a) }
    Fract "fract" (cx; a) { places::fract(cx, a), full: full::fract(a) }
    Logb "logb" (cx; a) { scale::logb(cx, a), short: direct::logb(a) }
    Sqrt "sqrt" (cx; a) { sqrt::sqrt(cx, a), full: root::sqrt(a); root::of_zero(a) }
    Exp "exp" (cx; a) {
        on_heap([a], |[a]| math::exp(cx, &a)),
        full: function::elementary(Call::Exp(a.finite()?));
            power::exact_exp(a);
            function::precise(Call::Exp(a.finite()?))
    }
    Ln "ln" (cx; a) {
        on_heap([a], |[a]| math::ln(cx, &a)),
        full: function::elementary(Call::Ln(a.finite()?));
            power::exact_ln(a);
            function::precise(Call::Ln(a.finite()?))
    }
    Log10 "log10" (cx; a) {
        on_heap([a], |[a]| math::log10(cx, &a)),
        full: function::elementary(Call::Log10(a.finite()?));
            power::exact_log10(a);
            function::precise(Call::Log10(a.finite()?))
    }
    RoundToIntegralExact "round_to_integral_exact" if ROUNDS_ON_REQUEST (cx; a) {
        quantize::round_to_integral_exact(cx, a),
        short: inline_rounding(a, 0, F::CONTEXT.rounding()),
        full: full::to_integer(a, F::CONTEXT.rounding())
    }
}

operation_paths! { Binary:
    Add "add" (cx; a, b) {
        add::add(cx, a, b),
        short: short::add(a, b, false); direct::add(a, b, false),
        full: full::add(a, b, false)
    }
    Sub "sub" (cx; a, b) {
        add::sub(cx, a, b),
        short: short::add(a, b, true); direct::add(a, b, true),
        full: full::add(a, b, true)
    }
    Mul "mul" (cx; a, b) {
        multiply::mul(cx, a, b),
        short: short::mul(a, b); short::rounded_mul(a, b); direct::mul(a, b); direct::mul_halves(a, b),
        full: full::mul(a, b)
    }
    Div "div" (cx; a, b) { divide::div(cx, a, b), full: full::div(a, b) }
    Rem "rem" (cx; a, b) {
        divide::rem(cx, a, b),
        short: short::rem(a, b); direct::rem(a, b),
        full: full::rem(a, b, false)
    }
    RemNear "rem_near" (cx; a, b) { divide::rem_near(cx, a, b), full: full::rem(a, b, true) }
    RemEuclid "rem_euclid" (cx; a, b) { euclid::rem(cx, a, b), full: full::rem_euclid(a, b) }
    DivInteger "div_integer" (cx; a, b) {
        divide::div_integer(cx, a, b),
        short: short::div_integer(a, b),
        full: full::div_integer(a, b)
    }
    DivEuclid "div_euclid" (cx; a, b) { euclid::div(cx, a, b), full: full::div_euclid(a, b) }
    Compare "compare" (cx; a, b) { compare::compare(cx, a, b), full: full::as_number(full::order(a, b)?) }
    CompareSignal "compare_signal" (cx; a, b) {
        compare::compare_signal(cx, a, b),
        full: full::as_number(full::order(a, b)?)
    }
    CompareTotal "compare_total" (cx; a, b) {
        compare::compare_total(cx, a, b),
        full: full::as_number(full::total_order(a, b)?)
    }
    CompareTotalMagnitude "compare_total_magnitude" (cx; a, b) {
        compare::compare_total_magnitude(cx, a, b),
        full: full::as_number(full::magnitude_order(a, b).filter(|order| order.is_ne())?)
    }
    Max "max" (cx; a, b) {
        compare::max(cx, a, b),
        short: direct::choose(a, b, inline_order(a, b, i128::cmp)?, Greater),
        full: direct::choose(a, b, finite_order(a, b)?, Greater)
    }
    Min "min" (cx; a, b) {
        compare::min(cx, a, b),
        short: direct::choose(a, b, inline_order(a, b, i128::cmp)?, Less),
        full: direct::choose(a, b, finite_order(a, b)?, Less)
    }
    MaxMagnitude "max_magnitude" (cx; a, b) {
        compare::max_magnitude(cx, a, b),
        full: direct::choose(a, b, order_by_magnitude(a, b)?, Greater)
    }
    MinMagnitude "min_magnitude" (cx; a, b) {
        compare::min_magnitude(cx, a, b),
        full: direct::choose(a, b, order_by_magnitude(a, b)?, Less)
    }
    NextToward "next_toward" (cx; a, b) { next::next_toward(cx, a, b), full: full::next_toward(a, b) }
    CopySign "copy_sign" (cx; a, b) {
        copy::copy_sign(cx, a, b),
        short: a.is_finite().then(|| Outcome::exact(a.with_sign(b.is_negative())))
    }
    Scaleb "scaleb" (cx; a, b) { scale::scaleb(cx, a, b), short: direct::scaleb(a, b) }
    Pow "pow" (cx; a, b) { on_heap([a, b], |[a, b]| math::pow(cx, &a, &b)), full: power::pow(a, b) }
    Quantize "quantize" if ROUNDS_ON_REQUEST (cx; a, b) {
        quantize::quantize(cx, a, b),
        short: inline_rescaling(a, b.short()?.exponent().into(), F::CONTEXT.rounding()),
        full: full::to_exponent(a, b.signed()?.1.into(), F::CONTEXT.rounding())
    }
    Rescale "rescale" if ROUNDS_ON_REQUEST (cx; a, b) {
        quantize::rescale(cx, a, b),
        full: full::to_exponent(a, b.short().filter(|b| b.exponent() == 0)?.value, F::CONTEXT.rounding())
    }
}
