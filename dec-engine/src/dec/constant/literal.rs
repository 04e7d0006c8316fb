//! A literal as a type, which is how a `const fn` can pack it for a format it is generic over.

use crate::dec::layout::{Format, Packed, Source};
use crate::decimal::Decimal;
use crate::int::{Coefficient, Uint};
use crate::parts::Parts;
use crate::parts::constant::{count_digits, shortened};
use crate::spec::number::{Kind, Number};
use core::marker::PhantomData;

/// A number, from [`literal_arguments`].
///
/// From the top, `HEAD` is 16 bits of kind, 16 of sign, 32 of exponent and the coefficient's first
/// word. An everyday literal needs no other argument, which matters: an incremental build takes time
/// quadratic in the number of const arguments in one item.
pub struct Literal<const HEAD: u128, const MIDDLE: u128 = 0, const TOP: u64 = 0>;

impl Parts {
    /// The parts of a constant. They have at most 76 digits, or 77 if they are still to be rounded.
    pub fn of_constant(decimal: &Decimal) -> Self {
        decimal.0.convert(Uint::from_heap)
    }
}

/// The arguments of the [`Literal`] for `parts`, without those that may be left out.
pub fn literal_arguments(parts: &Parts) -> impl Iterator<Item = u128> {
    all_literal_arguments(parts).into_iter().take(1 + parts.coefficient.len() / 2)
}

#[inline]
pub(crate) const fn all_literal_arguments(parts: &Parts) -> [u128; 3] {
    let [first, second, third, top] = parts.coefficient.0;
    let head = (parts.kind as u128) << 112
        | (parts.negative as u128) << 96
        | (parts.exponent as u32 as u128) << 64
        | first as u128;
    [head, (third as u128) << 64 | second as u128, top as u128]
}

impl<const HEAD: u128, const MIDDLE: u128, const TOP: u64> Source for Literal<HEAD, MIDDLE, TOP> {
    const PARTS: Parts = Number {
        negative: (HEAD >> 96) as u16 == 1,
        // In the order of their declaration, which is what `kind as u128` counts in.
        kind: [Kind::Finite, Kind::Infinite, Kind::SignalingNan, Kind::QuietNan]
            [(HEAD >> 112) as usize],
        coefficient: Uint([HEAD as u64, MIDDLE as u64, (MIDDLE >> 64) as u64, TOP]),
        exponent: (HEAD >> 64) as i32 as i64,
    };
}

/// A number that does not depend on a format.
pub trait Written {
    /// The number, fitted to `F`.
    type In<F: Format>: Source;
}

impl<const HEAD: u128, const MIDDLE: u128, const TOP: u64> Written for Literal<HEAD, MIDDLE, TOP> {
    type In<F: Format> = Fitted<Self, F>;
}

pub struct Fitted<L, F>(PhantomData<(L, F)>);

impl<L: Source, F: Format> Source for Fitted<L, F> {
    const PARTS: Parts = Packed::<F>::fit_constant(L::PARTS);
}

/// A [`Literal`] that each format rounds to its own precision, if it is finite.
pub struct ToRound<L>(PhantomData<L>);

impl<L: Source> Written for ToRound<L> {
    type In<F: Format> = Fitted<Shortened<L, F>, F>;
}

pub struct Shortened<L, F>(PhantomData<(L, F)>);

impl<L: Source, F: Format> Source for Shortened<L, F> {
    const PARTS: Parts = if !matches!(L::PARTS.kind, Kind::Finite) {
        L::PARTS
    } else {
        let (precision, mode) = (F::CONTEXT.digits(), F::CONTEXT.rounding());
        let last = L::PARTS.exponent + count_digits(L::PARTS.coefficient) - precision;
        let last = if last < F::CONTEXT.etiny() { F::CONTEXT.etiny() } else { last };
        let rounded = shortened(L::PARTS, last, mode);
        // Rounding all nines up gives one digit too many, which is a zero.
        let carried = count_digits(rounded.coefficient) > precision;
        shortened(rounded, last + carried as i64, mode)
    };
}
