//! Finite numbers with a densely packed coefficient (IEEE 754-2008, 3.5.2).

use super::width::{Width, field};

#[inline]
pub(super) fn pack(width: Width, coefficient: u128, biased: u128) -> u128 {
    let (first, rest) = (coefficient / width.first_digit(), coefficient % width.first_digit());
    let continuation = width.continuation_bits();
    let top = biased >> continuation;
    let combination = if first < 8 { top << 3 | first } else { 0b11000 | top << 1 | first & 1 };
    let head = combination << continuation | field(biased, 0, continuation);
    head << width.trailing_bits() | pack_trailing(rest)
}

/// The coefficient and the biased exponent.
#[inline]
pub(super) fn unpack(width: Width, bits: u128) -> (u128, u128) {
    let combination = field(bits, width.sign_bit() - 5, 5);
    let (top, first) = match combination >> 3 {
        0b11 => (field(combination, 1, 2), 8 | combination & 1),
        top => (top, field(combination, 0, 3)),
    };
    let continuation = width.continuation_bits();
    let biased = top << continuation | field(bits, width.trailing_bits(), continuation);
    (first * width.first_digit() + unpack_trailing(width, bits), biased)
}

#[inline]
pub(super) fn pack_trailing(mut digits: u128) -> u128 {
    let (mut bits, mut at) = (0, 0);
    while digits > 0 {
        bits |= u128::from(DECLETS[(digits % 1000) as usize]) << at;
        digits /= 1000;
        at += 10;
    }
    bits
}

#[inline]
pub(super) fn unpack_trailing(width: Width, bits: u128) -> u128 {
    (0..width.trailing_bits() / 10).rev().fold(0, |digits, index| {
        digits * 1000 + u128::from(declet_value(field(bits, 10 * index, 10) as u16))
    })
}

/// The three digits that ten bits stand for (the standard's table 3.3).
#[inline]
const fn declet_value(declet: u16) -> u16 {
    // Each digit keeps its lowest bit in place. Its upper bits are one of the three pairs, or,
    // for 8 and 9, implied.
    const LARGE: u16 = 0b100;
    let (a, b, c) = (declet >> 8, declet >> 5 & 3, declet >> 1 & 3);
    let (hundreds, tens, units) = match (declet >> 3 & 1, c, b) {
        (0, _, _) => (a, b, c),
        (_, 0, _) => (a, b, LARGE),
        (_, 1, _) => (a, LARGE, b),
        (_, 2, _) => (LARGE, b, a),
        (_, _, 0) => (LARGE, LARGE, a),
        (_, _, 1) => (LARGE, a, LARGE),
        (_, _, 2) => (a, LARGE, LARGE),
        _ => (LARGE, LARGE, LARGE),
    };
    (hundreds << 1 | declet >> 7 & 1) * 100
        + (tens << 1 | declet >> 4 & 1) * 10
        + (units << 1 | declet & 1)
}

/// The canonical declet of each value, which is the lowest that stands for it.
static DECLETS: [u16; 1000] = {
    let mut table = [0; 1000];
    let mut declet = 1024;
    while declet > 0 {
        declet -= 1;
        table[declet_value(declet) as usize] = declet;
    }
    table
};
