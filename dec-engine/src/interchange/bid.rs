//! Finite numbers with a binary coefficient (IEEE 754-2008, 3.5.2).

use super::width::{Width, field};

#[inline]
pub(super) fn pack(width: Width, coefficient: u128, biased: u128) -> u128 {
    let short = width.trailing_bits() + 3;
    if coefficient >> short == 0 {
        return biased << short | coefficient;
    }
    // A longer coefficient starts with the bits 100, which the marker 11 stands for.
    0b11 << (width.sign_bit() - 2) | biased << (short - 2) | field(coefficient, 0, short - 2)
}

/// The coefficient and the biased exponent.
#[inline]
pub(super) fn unpack(width: Width, bits: u128) -> (u128, u128) {
    let short = width.trailing_bits() + 3;
    let (len, implied) = if field(bits, width.sign_bit() - 2, 2) == 0b11 {
        (short - 2, 1 << short)
    } else {
        (short, 0)
    };
    let coefficient = implied | field(bits, 0, len);
    let biased = field(bits, len, width.continuation_bits() + 2);
    (if coefficient < 10 * width.first_digit() { coefficient } else { 0 }, biased)
}

#[inline]
pub(super) fn unpack_payload(width: Width, bits: u128) -> u128 {
    let payload = field(bits, 0, width.trailing_bits());
    if payload < width.first_digit() { payload } else { 0 }
}
