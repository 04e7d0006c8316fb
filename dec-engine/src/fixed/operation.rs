//! Each operation as a type that names its short, full and general paths.

use super::full::Attempt;
use super::{Fixed, Format, Parts, Storage, Uint, elementary, full, root, short};
use crate::coefficient::{Coefficient, UBig};
use crate::number::{Answer, Number, invalid};
use crate::ops::{add, compare, copy, divide, multiply, next, places, quantize, scale, sqrt};
use crate::{Context, Outcome, math};
use core::cmp::Ordering;

pub use super::rounding::{DivToPlaces, MulToPlaces, RoundToDigits, RoundToInteger, RoundToPlaces};

/// What an error message and a policy need to know of an operation.
pub trait Operation: Copy {
    /// Whether the caller asked for rounding, so that an inexact result is no surprise.
    const ROUNDS_ON_REQUEST: bool = false;
    /// Whether the name promises that no digit is lost, even where other operations would round.
    const PROMISES_EXACTNESS: bool = false;
    /// The method's name.
    fn name(self) -> &'static str;
    /// An argument that is not a decimal, such as a number of places.
    fn parameter(self) -> Option<i64> {
        None
    }
}

/// An operation of one operand.
pub trait Unary: Operation {
    /// The inline path. Its results are finite.
    #[inline(always)]
    fn short<F: Format>(self, _: Fixed<F>) -> Option<Outcome<Fixed<F>>> {
        None
    }
    /// The path for operands of full length.
    #[inline(always)]
    fn full<F: Format>(self, _: Fixed<F>) -> Option<Outcome<Fixed<F>>> {
        None
    }
    /// The rule itself.
    fn general<C: Coefficient>(self, context: &Context, a: &Number<C>) -> Outcome<Number<C>>;

    /// The result for any operand, without trying the inline path.
    #[inline(always)]
    fn long<F: Format>(self, a: Fixed<F>) -> Outcome<Fixed<F>> {
        match self.full(a) {
            Some(outcome) => outcome,
            None => shared_unary(self, &F::CONTEXT, a.0).map(Fixed),
        }
    }
}

/// An operation of two operands.
pub trait Binary: Operation {
    /// The inline path. Its results are finite.
    #[inline(always)]
    fn short<F: Format>(self, _: Fixed<F>, _: Fixed<F>) -> Option<Outcome<Fixed<F>>> {
        None
    }
    /// The path for operands of full length.
    #[inline(always)]
    fn full<F: Format>(self, _: Fixed<F>, _: Fixed<F>) -> Option<Outcome<Fixed<F>>> {
        None
    }
    /// The rule itself.
    fn general<C: Coefficient>(
        self,
        context: &Context,
        a: &Number<C>,
        b: &Number<C>,
    ) -> Outcome<Number<C>>;

    /// The result for any operands, without trying the inline path.
    #[inline(always)]
    fn long<F: Format>(self, a: Fixed<F>, b: Fixed<F>) -> Outcome<Fixed<F>> {
        match self.full(a, b) {
            Some(outcome) => outcome,
            None => shared_binary(self, &F::CONTEXT, a.0, b.0).map(Fixed),
        }
    }

    /// The result for operands of any fixed format, such as an integer longer than the precision.
    fn widest<F: Format>(self, a: &Parts, b: &Parts) -> Outcome<Fixed<F>> {
        let (a, b): (Number<Uint<8>>, _) = (a.convert(Uint::resize), b.convert(Uint::resize));
        let result = self.general(&F::CONTEXT, &a, &b);
        result.map(|number| Fixed(F::Storage::from_parts(&number.convert(Uint::resize))))
    }
}

#[cold]
#[inline(never)]
fn shared_unary<S: Storage>(operation: impl Unary, context: &Context, a: S) -> Outcome<S> {
    operation.general(context, &a.unpack()).map(|number| S::pack(&number))
}

#[cold]
#[inline(never)]
fn shared_binary<S: Storage>(operation: impl Binary, context: &Context, a: S, b: S) -> Outcome<S> {
    operation.general(context, &a.unpack(), &b.unpack()).map(|number| S::pack(&number))
}

/// Runs a kernel that needs unbounded working precision.
fn on_heap<C: Coefficient, const N: usize>(
    operands: [&Number<C>; N],
    kernel: impl FnOnce([Number<UBig>; N]) -> Answer<UBig>,
) -> Answer<C> {
    kernel(operands.map(|operand| operand.convert(C::to_heap)))
        .map(|result| result.convert(C::from_heap))
}

/// Lists operation types that carry nothing but a name.
macro_rules! named {
    ($($type:ident $name:literal $(if $quality:ident)?,)*) => {$(
        #[doc = concat!("`", $name, "`.")]
        #[derive(Clone, Copy)]
        pub struct $type;

        impl Operation for $type {
            $(const $quality: bool = true;)?
            fn name(self) -> &'static str {
                $name
            }
        }
    )*};
}

/// Lists operations without parameters: `Type "name" (operands) { general, short: …, full: … }`.
macro_rules! operations {
    ($arity:ident: $($type:ident $name:literal $(if $rounds:ident)? ($context:ident; $($operand:ident),+) {
        $general:expr $(, short: $short:expr)? $(, full: $full:expr)?
    })*) => {$(
        named!($type $name $(if $rounds)?,);

        impl $arity for $type {
            operations!(@path short ($($operand),+) $($short)?);
            operations!(@path full ($($operand),+) $($full)?);
            fn general<C: Coefficient>(self, $context: &Context, $($operand: &Number<C>),+) -> Answer<C> {
                $general
            }
        }
    )*};
    (@path $path:ident ($($operand:ident),+)) => {};
    (@path $path:ident ($($operand:ident),+) $body:expr) => {
        #[inline(always)]
        fn $path<F: Format>(self, $($operand: Fixed<F>),+) -> Attempt<F> {
            $body
        }
    };
}

operations! { Unary:
    Neg "neg" (cx; a) { add::neg(cx, a), short: short::signed(a, i64::checked_neg) }
    Plus "plus" (cx; a) { add::plus(cx, a), short: short::signed(a, Some) }
    Abs "abs" (cx; a) { add::abs(cx, a), short: short::signed(a, i64::checked_abs) }
    NextMinus "next_minus" (cx; a) { next::next_minus(cx, a) }
    NextPlus "next_plus" (cx; a) { next::next_plus(cx, a) }
    Reduce "reduce" (cx; a) { quantize::reduce(cx, a) }
    Fract "fract" (cx; a) { places::fract(cx, a) }
    Logb "logb" (cx; a) { scale::logb(cx, a) }
    Sqrt "sqrt" (cx; a) { sqrt::sqrt(cx, a), full: root::sqrt(a) }
    Exp "exp" (cx; a) { on_heap([a], |[a]| math::exp(cx, &a)), full: elementary::exp(a) }
    Ln "ln" (cx; a) { on_heap([a], |[a]| math::ln(cx, &a)), full: elementary::ln(a) }
    Log10 "log10" (cx; a) { on_heap([a], |[a]| math::log10(cx, &a)), full: elementary::log10(a) }
    RoundToIntegralExact "round_to_integral_exact" if ROUNDS_ON_REQUEST (cx; a) {
        quantize::round_to_integral_exact(cx, a),
        short: short::to_exponent(a, 0, F::CONTEXT.rounding())
    }
}

operations! { Binary:
    Add "add" (cx; a, b) {
        add::add(cx, a, b),
        short: short::add(a, b, i64::checked_add),
        full: full::add(a, b, false)
    }
    Sub "sub" (cx; a, b) {
        add::sub(cx, a, b),
        short: short::add(a, b, i64::checked_sub),
        full: full::add(a, b, true)
    }
    Mul "mul" (cx; a, b) { multiply::mul(cx, a, b), short: short::mul(a, b), full: full::mul(a, b) }
    Div "div" (cx; a, b) { divide::div(cx, a, b), full: full::div(a, b) }
    Rem "rem" (cx; a, b) { divide::rem(cx, a, b), short: short::rem(a, b) }
    RemNear "rem_near" (cx; a, b) { divide::rem_near(cx, a, b) }
    DivInteger "div_integer" (cx; a, b) { divide::div_integer(cx, a, b), short: short::div_integer(a, b) }
    Compare "compare" (cx; a, b) { compare::compare(cx, a, b) }
    CompareSignal "compare_signal" (cx; a, b) { compare::compare_signal(cx, a, b) }
    CompareTotal "compare_total" (cx; a, b) { compare::compare_total(cx, a, b) }
    CompareTotalMagnitude "compare_total_magnitude" (cx; a, b) {
        compare::compare_total_magnitude(cx, a, b)
    }
    Max "max" (cx; a, b) { compare::max(cx, a, b), short: short::choose(a, b, Ordering::Greater) }
    Min "min" (cx; a, b) { compare::min(cx, a, b), short: short::choose(a, b, Ordering::Less) }
    MaxMagnitude "max_magnitude" (cx; a, b) { compare::max_magnitude(cx, a, b) }
    MinMagnitude "min_magnitude" (cx; a, b) { compare::min_magnitude(cx, a, b) }
    NextToward "next_toward" (cx; a, b) { next::next_toward(cx, a, b) }
    CopySign "copy_sign" (cx; a, b) { copy::copy_sign(cx, a, b) }
    Scaleb "scaleb" (cx; a, b) { scale::scaleb(cx, a, b) }
    Pow "pow" (cx; a, b) {
        on_heap([a, b], |[a, b]| math::pow(cx, &a, &b)),
        full: elementary::pow(a, b)
    }
    Quantize "quantize" if ROUNDS_ON_REQUEST (cx; a, b) {
        quantize::quantize(cx, a, b),
        short: short::to_exponent(a, b.short()?.exponent().into(), F::CONTEXT.rounding()),
        full: full::to_exponent(a, b.finite::<u64>()?.exponent.into(), F::CONTEXT.rounding())
    }
    Rescale "rescale" if ROUNDS_ON_REQUEST (cx; a, b) { quantize::rescale(cx, a, b) }
    RoundToIncrement "round_to_increment" if ROUNDS_ON_REQUEST (cx; a, b) {
        places::round_to_increment(cx, a, b)
    }
}

// These have three operands, or operands of other formats.
named! {
    MulAdd "mul_add",
    MulExact "mul_exact" if PROMISES_EXACTNESS,
    RoundTo "round_to" if ROUNDS_ON_REQUEST,
    Clamp "clamp",
}

impl MulAdd {
    /// The rule itself.
    pub fn general<C: Coefficient>(
        context: &Context,
        [a, b, c]: &[Number<C>; 3],
    ) -> Outcome<Number<C>> {
        multiply::mul_add(context, a, b, c)
    }
}

impl<F: Format> Fixed<F> {
    /// `self × factor + addend`, the one operation with three operands.
    pub fn mul_add(self, factor: Self, addend: Self) -> Outcome<Self> {
        // An exact product leaves an ordinary addition, with its single rounding.
        match short::mul(self, factor) {
            Some(product) => {
                Add.short(product.value, addend).unwrap_or_else(|| Add.long(product.value, addend))
            }
            None => shared_mul_add(&F::CONTEXT, [self.0, factor.0, addend.0]).map(Self),
        }
    }

    /// The product of two numbers that this format holds as they are.
    #[inline]
    pub fn mul_exact(operands: &[Parts; 2]) -> Outcome<Self> {
        let [a, b] = operands.each_ref().map(|operand| Self::from_parts(operand).value);
        Mul.short(a, b).unwrap_or_else(|| Mul.long(a, b))
    }

    /// The nearest number from `min` to `max`; invalid unless those are in order.
    pub fn clamp(self, min: Self, max: Self) -> Outcome<Self> {
        let below = |a: Self, b: Self| a.compare(b, i128::lt);
        if below(max, min) != Some(false) {
            return invalid().map(|nan| Self(F::Storage::pack(&nan)));
        }
        Outcome::exact(match (below(self, min), below(max, self)) {
            (Some(true), _) => min,
            (_, Some(true)) => max,
            _ => self,
        })
    }
}

#[inline(never)]
fn shared_mul_add<S: Storage>(context: &Context, operands: [S; 3]) -> Outcome<S> {
    MulAdd::general(context, &operands.map(S::unpack)).map(|number| S::pack(&number))
}
