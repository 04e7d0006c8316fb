//! A user's crate, in which the expansion of `dec!` must be clean.

#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code, nonstandard_style, dead_code)]
#![deny(warnings, unused_qualifications, clippy::pedantic, clippy::nursery)]

use ::money::{dec, Dec, Decimal32, HalfUp, Holds, Rounding, P76, P9};

/// This clashes with the handler of `std` if anything has linked it.
#[panic_handler]
const fn halt(_: &::core::panic::PanicInfo<'_>) -> ! {
    loop {}
}

pub const VAT: Dec<P9, HalfUp> = dec!(19%);
pub const LONG: Dec<P76> = dec!(-12345678901234567890123456789012345678901234567890.5);
pub static EDGES: [Decimal32; 3] = [dec!(1e-101), dec!(-Infinity), dec!(12 * 0.0375 + 1)];

const MONTHS: u8 = 12;
pub const MONTHLY: Dec<P9> = dec!(
    #[allow(inexact_constant)]
    VAT / MONTHS
);

pub struct Shop;

impl Shop {
    const MARGIN: Dec = dec!(2.5%);

    #[must_use]
    pub const fn markup() -> Dec {
        dec!((1 + Self::MARGIN) * -(-1 - VAT) / 2)
    }
}

macro_rules! from_literal {
    ($x:literal) => {
        dec!($x)
    };
}

macro_rules! from_expression {
    ($x:expr) => {
        dec!(2 * $x as Dec)
    };
}

#[must_use]
pub fn total() -> Dec {
    let pasted = dec!(
        #[allow(float_artifact)]
        0.30000000000000004
    );
    (dec!(1.20) * dec!(3) + from_literal!(-1.5) + from_expression!(1 + 2) + pasted + dec!(1e200))
        .sqrt()
}

#[must_use]
pub fn gross<P: Holds<3>, R: Rounding>(net: Dec<P, R>) -> Dec<P, R> {
    net * dec!(1.19)
}
