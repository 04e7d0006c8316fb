//! The result of an expression, as the const arguments that a written-out number expands to.

use super::long::{Long, greatest, guarded, least};
use super::natural::Natural;
use super::quotient::{Fault, Quotient};
use crate::dec::all_literal_arguments;
use crate::parts::{Kind, MAX_PRECISION, Number};
use crate::settings::Context;

const WIDEST: i64 = MAX_PRECISION as i64;

/// A value, what it needs of its type, and its faults. If it has no value, it is a zero that every
/// type holds, so that one mistake gives one error.
#[derive(Clone, Copy)]
pub struct Folded {
    /// The arguments of its `Literal`.
    pub literal: [u128; 3],
    /// For a `Dec`, the precision that it needs. For a `Fixed`, its digits before the point.
    pub digits: usize,
    /// For a `Dec`, whether it is a NaN or an infinity.
    pub is_special: bool,
    /// For a `Dec`, the exponent of the leading digit.
    pub adjusted: i32,
    /// For a `Dec`, the precision that it needs in the ranges of decimal32, decimal64 and
    /// decimal128. It is 1 where `digits` is enough.
    pub in_ranges: [usize; 3],
    /// For a `Fixed`, its places without trailing zeros.
    pub places: usize,
    /// For a `Fixed`, the precision and scale that it takes where context names no type.
    pub own: [usize; 2],
    faults: u8,
}

impl Folded {
    const ZERO: Self = Self {
        literal: [0; 3],
        digits: 0,
        is_special: false,
        adjusted: 0,
        in_ranges: [1; 3],
        places: 0,
        own: [1, 0],
        faults: 0,
    };

    /// Whether the expression has this fault.
    #[inline]
    pub const fn has(&self, fault: Fault) -> bool {
        self.faults & fault.bit() != 0
    }

    /// The value for `dec!`. If the type `rounds` it, only its leading digit has to fit.
    #[inline]
    pub const fn dec(quotient: Quotient, rounds: bool) -> Self {
        let (mut value, rounds) = settled(quotient, rounds);
        let digits = if rounds { 1 } else { value.dividend.coefficient.digits() };
        if digits > WIDEST {
            value = value.with(Fault::TooManyDigits);
        }
        if value.has_failed() {
            return Self { digits: 1, faults: value.faults, ..Self::ZERO };
        }
        let (number, top) = (&value.dividend, adjusted(&value.dividend));
        let ranges = [Context::DECIMAL32, Context::DECIMAL64, Context::DECIMAL128];
        let (mut in_ranges, mut at) = ([1; 3], 0);
        while at < ranges.len() {
            let needed = precision_needed(top, top - digits + 1, &ranges[at]);
            in_ranges[at] = if needed > digits { needed as usize } else { 1 };
            at += 1;
        }
        Self {
            digits: digits as usize,
            is_special: !matches!(number.kind, Kind::Finite),
            adjusted: top as i32,
            in_ranges,
            ..Self::of(number, value.faults)
        }
    }

    /// The value for `fixed!`. If the type `rounds` it, only its digits before the point have to fit.
    #[inline]
    pub const fn fixed(quotient: Quotient, rounds: bool) -> Self {
        let (mut value, rounds) = settled(quotient.finite(), rounds);
        let (written, number) = (&value.dividend, reduced(&value.dividend));
        let digits =
            if number.coefficient.is_zero() { 0 } else { greatest(adjusted(written) + 1, 0) };
        let places = if rounds { 0 } else { greatest(-number.exponent, 0) };
        let own_places = least(greatest(-written.exponent, 0), WIDEST - digits);
        if digits + places > WIDEST {
            value = value.with(Fault::TooManyDigits);
        }
        if value.has_failed() {
            return Self { faults: value.faults, ..Self::ZERO };
        }
        Self {
            digits: digits as usize,
            places: places as usize,
            own: [greatest(digits + own_places, 1) as usize, own_places as usize],
            ..Self::of(&number, value.faults)
        }
    }

    #[inline]
    const fn of(&Number { negative, kind, coefficient, exponent }: &Long, mut faults: u8) -> Self {
        if negative && coefficient.is_zero() && matches!(kind, Kind::Finite) {
            faults |= Fault::NegativeZero.bit();
        }
        let parts = Number { negative, kind, coefficient: coefficient.to_uint(), exponent };
        Self { literal: all_literal_arguments(&parts), faults, ..Self::ZERO }
    }
}

/// The value as one decimal in the `dividend`, and whether the type is to round it.
#[inline]
const fn settled(mut value: Quotient, rounds: bool) -> (Quotient, bool) {
    let rounds = rounds && matches!(value.dividend.kind, Kind::Finite);
    if rounds {
        value.dividend = guarded(&value.dividend, &value.divisor);
    } else if value.faults & Fault::Inexact.bit() != 0 {
        value.dividend = Number::finite(false, Natural::ZERO, 0);
    }
    let (first, last) = (adjusted(&value.dividend), value.dividend.exponent);
    if precision_needed(first, last, &Context::DECIMAL128) > WIDEST {
        value = value.with(Fault::OutOfRange);
    }
    (value, rounds)
}

/// The least precision at which the range of `context` holds digits from the exponent `first` down
/// to the exponent `last`, or 77 if there is none.
#[inline]
pub const fn precision_needed(first: i64, last: i64, context: &Context) -> i64 {
    if first > context.emax() as i64 {
        return WIDEST + 1;
    }
    greatest(least(context.emin() as i64 - last + 1, WIDEST + 1), 1)
}

#[inline]
const fn adjusted(number: &Long) -> i64 {
    number.exponent + number.coefficient.digits() - 1
}

/// The same value without trailing zeros. A zero gets exponent 0.
#[inline]
const fn reduced(number: &Long) -> Long {
    let zeros = number.coefficient.trailing_zeros(i64::MAX);
    let (coefficient, _) = number.coefficient.over(&Natural::power_of_ten(zeros));
    let exponent = if coefficient.is_zero() { 0 } else { number.exponent + zeros };
    Number::finite(number.negative, coefficient, exponent)
}
