//! Long or unusual values that must not warn.

#![deny(warnings)]

use dec_types::{Dec, dec};

const HONEST: &[Dec] = &[
    dec!(0.3333333333333333),
    dec!(0.6666666666666667),
    dec!(0.142857142857142857),
    dec!(3.141592653589793),
    dec!(1.000000000000000001),
    dec!(0.100000000000000001),
    dec!(0.999999999999999999),
    dec!(0.000000000000000001),
    dec!(0.5000000000000000),
    dec!(99999999999999.99),
    dec!(9999999999999999),
    dec!(12_34_56_789.00),
    dec!(1_234_567.891_2),
    dec!(1_0000_0000),
    dec!(0.50),
    dec!(0),
    dec!(-0 + 1),
    dec!(-(1 - 1)),
];

fn main() {
    assert!(HONEST.iter().all(|value| value.is_finite()));
}
