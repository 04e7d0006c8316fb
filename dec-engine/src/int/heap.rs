//! The heap integer behind `Decimal`.

use super::contract::{Coefficient, loss_by_remainder};
use super::uint::Uint;
use super::{digits, powers};
use crate::int::loss::Loss;
use alloc::string::ToString;
use core::f64::consts::LOG10_2;
use dashu_int::ops::{BitTest, DivRem, SquareRootRem};
use dashu_int::{UBig, Word};

impl Coefficient for UBig {
    const ZERO: Self = UBig::ZERO;
    const ONE: Self = UBig::ONE;

    #[inline]
    fn from_u64(value: u64) -> Self {
        value.into()
    }

    #[inline]
    fn from_small(value: u128) -> Self {
        value.into()
    }

    #[inline]
    fn small(&self) -> Option<u128> {
        u128::try_from(self).ok().filter(|&value| value < powers::U128[38])
    }

    fn from_heap(value: &UBig) -> Self {
        value.clone()
    }

    fn to_heap(&self) -> UBig {
        self.clone()
    }

    fn from_digits(high: &[u8], low: &[u8]) -> Self {
        if high.len() + low.len() <= powers::LARGEST {
            return Uint::<8>::from_digits(high, low).to_heap();
        }
        let read = |text: &[u8]| match text.len() {
            ..=19 => UBig::from(digits::read(text)),
            _ => digits::as_text(text).parse().expect("the scanner passes only digits"),
        };
        read(high).mul_pow10(low.len() as i64) + read(low)
    }

    fn with_digits<T>(&self, read: impl FnOnce(&str) -> T) -> T {
        if self.bit_len() <= 512 {
            Uint::<8>::from_heap(self).with_digits(read)
        } else {
            read(&self.to_string())
        }
    }

    fn low_word(&self) -> u64 {
        self & u64::MAX
    }

    #[inline]
    fn is_odd(&self) -> bool {
        self.as_words().first().is_some_and(|word| word & 1 == 1)
    }

    #[inline]
    fn is_zero(&self) -> bool {
        UBig::is_zero(self)
    }

    fn long_digits(&self) -> i64 {
        if let Some(digits) = stack::digits(self.as_words()) {
            return digits;
        }
        let [.., second, first] = *self.as_words() else { unreachable!("one word is small") };
        // With 32 fraction bits: log2(1 + f) is within 0.001 of f + f(1 − f)(0.4229 − 0.1592 f).
        const ONE: u64 = 1 << 32;
        let leading = (u128::from(first) << Word::BITS | u128::from(second))
            << (first.leading_zeros() % Word::BITS);
        let f = (leading >> (2 * Word::BITS - 33)) as u64 % ONE;
        let bulge = (((f * (ONE - f)) >> 32) * (1_816_341_669 - ((f * 683_758_794) >> 32))) >> 32;
        let log2 = ((self.bit_len() as u128 - 1) << 32) + u128::from(f + bulge);
        let log10 = ((log2 * (LOG10_2 * (1u64 << 52) as f64) as u128) >> 52) as i64;
        // The logarithm is within 1/2000. Only if that leaves two possible counts is a power of ten computed
        // to decide.
        let error = (ONE / 2000) as i64;
        let (at_least, at_most) = ((log10 - error) >> 32, (log10 + error) >> 32);
        at_most + i64::from(at_least == at_most || *self >= Self::pow10(at_most))
    }

    fn trailing_zero_bits(&self) -> i64 {
        self.trailing_zeros().unwrap_or(0) as i64
    }

    fn rem_word(&self, divisor: u64) -> u64 {
        self % divisor
    }

    fn pow10(count: i64) -> Self {
        match powers::WIDE.get(count as usize) {
            Some(power) => power.to_heap(),
            None => UBig::from(5u8).pow(count as usize) << count as usize,
        }
    }

    #[inline]
    fn add(self, other: &Self) -> Self {
        self + other
    }

    #[inline]
    fn sub(self, other: &Self) -> Self {
        self - other
    }

    fn long_mul(&self, other: &Self) -> Self {
        stack::mul(self.as_words(), other.as_words()).unwrap_or_else(|| self * other)
    }

    fn long_mul_pow10(&self, count: i64) -> Self {
        stack::mul_pow10(self.as_words(), count).unwrap_or_else(|| self * Self::pow10(count))
    }

    #[inline]
    fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        match self.small().zip(divisor.small()) {
            Some((a, b)) => ((a / b).into(), (a % b).into()),
            None => DivRem::div_rem(self, divisor),
        }
    }

    fn div_with_loss(&self, divisor: &Self) -> (Self, Loss) {
        if let [unit] = *divisor.as_words() {
            let (quotient, rest) = DivRem::div_rem(self, unit);
            return (quotient, Loss::new(rest == 0, rest.cmp(&(unit - rest))));
        }
        stack::div(self.as_words(), divisor.as_words())
            .unwrap_or_else(|| loss_by_remainder(self, divisor))
    }

    fn div_pow10_with_loss(&self, count: i64) -> (Self, Loss) {
        if let Some(&unit) = powers::U64.get(count as usize) {
            return self.div_with_loss(&unit.into());
        }
        stack::div_pow10(self.as_words(), count)
            .unwrap_or_else(|| self.div_with_loss(&Self::pow10(count)))
    }

    fn sqrt_rem(&self) -> (Self, Self) {
        SquareRootRem::sqrt_rem(self)
    }
}

/// Arithmetic on up to some 280 digits, where allocating would cost as much as calculating. Each
/// function gives `None` for longer numbers, and where the heap integer's words are not 64 bits.
mod stack {
    use super::super::division::Division;
    use super::super::product;
    use super::{Coefficient, Loss, UBig, Word, powers};

    const LIMBS: usize = 16;

    #[cfg(target_pointer_width = "64")]
    fn limbs(words: &[Word]) -> Option<&[u64]> {
        Some(words)
    }

    #[cfg(not(target_pointer_width = "64"))]
    fn limbs(_: &[Word]) -> Option<&[u64]> {
        None
    }

    pub(super) fn digits(words: &[Word]) -> Option<i64> {
        let value = limbs(words).filter(|limbs| limbs.len() <= 8)?;
        let at_least =
            powers::digits_at_least(64 * value.len() as u32 - value.last()?.leading_zeros());
        // 10^at_least has no more limbs than the value, and the highest limb in which they differ decides.
        let power = &powers::WIDE[at_least].0[..value.len()];
        let (own, other) =
            value.iter().zip(power).rfind(|(own, other)| own != other).unwrap_or((&0, &0));
        Some(at_least as i64 + i64::from(own >= other))
    }

    pub(super) fn mul(a: &[Word], b: &[Word]) -> Option<UBig> {
        multiply(limbs(a)?, limbs(b)?)
    }

    pub(super) fn mul_pow10(a: &[Word], count: i64) -> Option<UBig> {
        multiply(limbs(a)?, powers::WIDE.get(count as usize)?.limbs())
    }

    fn multiply(a: &[u64], b: &[u64]) -> Option<UBig> {
        let len = a.len() + b.len();
        (len < LIMBS).then(|| super::from_limbs(&product::product::<LIMBS>(a, b)[..len]))
    }

    pub(super) fn div(dividend: &[Word], divisor: &[Word]) -> Option<(UBig, Loss)> {
        divide(limbs(dividend)?, limbs(divisor)?)
    }

    fn divide(dividend: &[u64], divisor: &[u64]) -> Option<(UBig, Loss)> {
        (2 <= divisor.len() && divisor.len() <= dividend.len() && dividend.len() < LIMBS).then(
            || {
                let division = Division::<LIMBS>::new(dividend, divisor);
                (
                    super::from_limbs(&division.quotient[..=dividend.len() - divisor.len()]),
                    division.loss(),
                )
            },
        )
    }

    pub(super) fn div_pow10(dividend: &[Word], count: i64) -> Option<(UBig, Loss)> {
        match product::div_pow10(limbs(dividend)?, count as usize) {
            Some((quotient, loss)) => Some((quotient.to_heap(), loss)),
            None => divide(limbs(dividend)?, powers::WIDE.get(count as usize)?.limbs()),
        }
    }
}

#[cfg(target_pointer_width = "64")]
pub(super) fn from_limbs(limbs: &[u64]) -> UBig {
    UBig::from_words(limbs)
}

#[cfg(not(target_pointer_width = "64"))]
pub(super) fn from_limbs(limbs: &[u64]) -> UBig {
    limbs.iter().rev().fold(UBig::ZERO, |value, &limb| (value << 64) + limb)
}
