//! The operations with three operands, or with operands of other formats.

use super::order::inline_order;
use super::paths::{Binary, Operation};
use super::table::{Mul, named};
use crate::dec::fast::{full, rough, short};
use crate::dec::layout::{Format, Packed, Storage, WordOf};
use crate::int::Coefficient;
use crate::int::word::Word;
use crate::settings::{Context, Outcome};
use crate::spec::multiply;
use crate::spec::number::{Number, invalid};
use core::cmp::Ordering;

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

impl<F: Format> Packed<F> {
    /// `self × factor + addend`, the one operation with three operands.
    #[inline]
    pub fn mul_add(self, factor: Self, addend: Self) -> Outcome<Self> {
        // An exact product leaves an ordinary addition, with its single rounding.
        let product = short::mul(self, factor);
        let sum = product.and_then(|product| short::add(product.value, addend, false));
        sum.unwrap_or_else(|| {
            self.detached().long_mul_add(factor.detached(), addend.detached()).map(Self::detached)
        })
    }

    #[inline(never)]
    fn long_mul_add(self, factor: Self, addend: Self) -> Outcome<Self> {
        full::mul_add(self, factor, addend)
            .unwrap_or_else(|| shared_mul_add(&F::CONTEXT, [self.0, factor.0, addend.0]).map(Self))
    }

    /// The product of two numbers that this format holds as they are.
    #[inline]
    pub fn mul_exact<G: Format, H: Format>(a: Packed<G>, b: Packed<H>) -> Outcome<Self> {
        let (a, b) = (Self::convert(a).value, Self::convert(b).value);
        match Mul.short(a, b) {
            Some(product) => product,
            None => a.detached().long_mul(b.detached()).map(Self::detached),
        }
    }

    #[inline(never)]
    fn long_mul(self, other: Self) -> Outcome<Self> {
        Mul.full(self, other).unwrap_or_else(|| Mul.by_rule(self, other))
    }

    /// The nearest number from `min` to `max`; invalid unless those are in order.
    #[inline]
    pub fn clamp(self, min: Self, max: Self) -> Outcome<Self> {
        let below = |a: Self, b: Self| inline_order(a, b, i128::lt);
        // Numbers of some 19 digits are now short and now not. A rough order takes them all, predictably.
        let is_plain = WordOf::<F>::BITS == 64
            || self.0.short().is_within(48)
            || self.0.code() == min.0.code();
        if is_plain
            && let Some(under) = below(self, min)
            && let Some(over) = below(max, self)
            && below(max, min) == Some(false)
        {
            return Outcome::exact(Self(self.0.unless(under, min.0).unless(over, max.0)));
        }
        if let Some(low) = rough::order(self, min)
            && let Some(high) = rough::order(self, max)
            && rough::order(min, max) == Some(Ordering::Less)
        {
            return Outcome::exact(Self(
                self.0.unless(low.is_lt(), min.0).unless(high.is_gt(), max.0),
            ));
        }
        self.detached().close_clamp(min.detached(), max.detached()).map(Self::detached)
    }

    #[inline(never)]
    fn close_clamp(self, min: Self, max: Self) -> Outcome<Self> {
        let below = |a: Self, b: Self| a.long_order(b).map(Ordering::is_lt);
        if below(max, min) != Some(false) {
            return invalid().map(|nan| Self(F::Storage::pack(&nan)));
        }
        let raised = if below(self, min) == Some(true) { min } else { self };
        Outcome::exact(if below(max, self) == Some(true) { max } else { raised })
    }
}

#[inline(never)]
fn shared_mul_add<S: Storage>(context: &Context, operands: [S; 3]) -> Outcome<S> {
    MulAdd::general(context, &operands.map(S::unpack)).map(|number| S::pack(&number))
}
