//! The heap integer behind `Decimal`.

use super::{Coefficient, UBig, powers};
use crate::text::digits;
use alloc::string::ToString;
use core::f64::consts::LOG10_2;
use dashu_int::ops::{DivRem, EstimatedLog2, SquareRootRem};

impl Coefficient for UBig {
    const ZERO: Self = UBig::ZERO;
    const ONE: Self = UBig::ONE;

    fn from_u64(value: u64) -> Self {
        value.into()
    }

    fn from_heap(value: &UBig) -> Self {
        value.clone()
    }

    fn to_heap(&self) -> UBig {
        self.clone()
    }

    fn from_digits(high: &[u8], low: &[u8]) -> Self {
        let read = |text: &[u8]| match text.len() {
            ..=19 => UBig::from(digits::read(text)),
            _ => digits::as_text(text).parse().expect("the scanner passes only digits"),
        };
        read(high).mul_pow10(low.len() as i64) + read(low)
    }

    fn with_digits<T>(&self, read: impl FnOnce(&str) -> T) -> T {
        read(&self.to_string())
    }

    fn low_word(&self) -> u64 {
        self & u64::MAX
    }

    fn is_odd(&self) -> bool {
        self.as_words().first().is_some_and(|word| word & 1 == 1)
    }

    fn is_zero(&self) -> bool {
        UBig::is_zero(self)
    }

    fn digits(&self) -> i64 {
        if let Ok(small) = u128::try_from(self) {
            return small.checked_ilog10().map_or(1, |log| i64::from(log) + 1);
        }
        // Only a value close to a power of ten needs that power computed.
        let (lower, upper) = self.log2_bounds();
        let mut digits = (f64::from(lower) * LOG10_2 - 1e-6) as i64 + 1;
        let at_most = (f64::from(upper) * LOG10_2 + 1e-6) as i64 + 1;
        while digits < at_most && *self >= Self::pow10(digits) {
            digits += 1;
        }
        digits
    }

    fn trailing_zero_bits(&self) -> i64 {
        self.trailing_zeros().unwrap_or(0) as i64
    }

    fn pow10(count: i64) -> Self {
        match powers::WIDE.get(count as usize) {
            Some(power) => power.to_heap(),
            None => UBig::from(5u8).pow(count as usize) << count as usize,
        }
    }

    fn add(self, other: &Self) -> Self {
        self + other
    }

    fn sub(self, other: &Self) -> Self {
        self - other
    }

    fn mul(&self, other: &Self) -> Self {
        self * other
    }

    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        DivRem::div_rem(self, divisor)
    }

    fn sqrt_rem(&self) -> (Self, Self) {
        SquareRootRem::sqrt_rem(self)
    }
}
