//! The shortest digits that read back as a binary float, and of those the nearest to it.
//!
//! A float is a significand times 2^q, and everything within half of 2^q reads back as it. Take the
//! least power of ten above 2^q as the unit. Then at most one whole number of units is that close,
//! and it has the shortest digits. If none is, the nearest tenth has.

use super::binary::Float;
use crate::int::powers;
use crate::int::product::leading_limbs;
use crate::int::word::Word;
use crate::text::in_word;
use core::hint::select_unpredictable;

/// The range of `q` covers the normal `f32`s, and an `f64` from 10^-29 to 10^47. A test proves for each `q`
/// that two values compared below can be within a few 2^-64 of each other only if they are equal.
const LOWEST: i32 = -149;
const HIGHEST: i32 = 104;

/// With this many digits before the point and three after it, a number has at most 15.
pub(super) const AMOUNT_DIGITS: u32 = 12;
pub(crate) const AMOUNTS_END: f64 = powers::U64[AMOUNT_DIGITS as usize] as f64;

/// The exponent of the unit. 1233 / 4096 is close enough to log10(2).
#[inline(always)]
const fn unit_exponent(q: i32) -> i32 {
    ((q * 1233) >> 12) + 1
}

/// 2^q in units, as a fraction of 128 bits that falls short by less than 2 in the last.
static GAPS: [u128; (HIGHEST - LOWEST + 1) as usize] = {
    let (mut table, mut q) = ([0; _], LOWEST);
    while q <= HIGHEST {
        let exponent = -unit_exponent(q);
        let shift = -(q + powers::log2(exponent) + 1);
        table[(q - LOWEST) as usize] = leading_limbs::<2>(exponent).low_u128() >> shift;
        q += 1;
    }
    table
};

/// The digits of a finite float's magnitude, without trailing zeros, and their exponent.
#[inline]
pub(super) fn shortest(float: impl Float) -> (u64, i32) {
    everyday_shortest(float, i32::MAX).unwrap_or_else(|| printed_digits(float))
}

/// The signed digits and the exponent of a float with few places, other than a negative zero. Zeros are
/// removed after the point, but not before it.
#[inline(always)]
pub(crate) fn few_places<T: Float>(float: T) -> Option<(i64, i32)> {
    if T::PRECISION == f64::MANTISSA_DIGITS {
        thousandths(float.into())
    } else {
        ten_millionths(float)
    }
}

/// [`few_places`] for an `f64` of up to three places.
#[inline(always)]
fn thousandths(float: f64) -> Option<(i64, i32)> {
    /// Adding this to a float rounds it to an integer, and leaves that integer in the last bits of the sum.
    const BASE: f64 = (3u64 << 51) as f64;
    // No two numbers of up to 15 digits read as the same float. So if these digits read back, they are the
    // shortest.
    let value = Some(float).filter(|value| value.abs() < AMOUNTS_END)?;
    let sum = value * 1000.0 + BASE;
    if ((sum - BASE) / 1000.0).to_bits() != value.to_bits() {
        return None;
    }
    let integer = sum.to_bits().wrapping_sub(BASE.to_bits()) as i64;
    let (coefficient, zeros) = strip::<1>(strip::<2>((integer.unsigned_abs(), 0)));
    Some((coefficient.negate_if(integer < 0) as i64, zeros - 3))
}

/// [`few_places`] for an `f32` from 1 to 2^24.
#[inline(always)]
fn ten_millionths(float: impl Float) -> Option<(i64, i32)> {
    let (significand, q) = float.significand_and_exponent();
    if !(-23..=0).contains(&q) {
        return None;
    }
    // Counted in halves of 2^q, the numbers that read back as this float are within 1 of `twice`. A scale is
    // too coarse if that span, multiplied by it, contains no integer.
    let (twice, shift) = (2 * significand, 1 - q);
    let mask = (1 << shift) - 1;
    let is_too_coarse = |scale: u64| ((twice + 1) * scale) & mask >= 2 * scale;
    // Seven places are always enough.
    let (mut places, scale) = select_unpredictable(is_too_coarse(1000), (4, 10_000), (0, 1));
    for more in [1, 10, 100] {
        places += usize::from(is_too_coarse(scale * more));
    }
    // A tie goes to the even digit.
    let scaled = twice * powers::U64[places];
    let nearest = (scaled + mask / 2 + (scaled >> shift) % 2) >> shift;
    Some((nearest.negate_if(float.into().is_sign_negative()) as i64, -(places as i32)))
}

/// [`shortest`] for any float, unless it is zero, far from 1 or not finite. From the exponent `enough` on,
/// trailing zeros may stay.
#[inline(always)]
pub(crate) fn everyday_shortest<T: Float>(float: T, enough: i32) -> Option<(u64, i32)> {
    let (significand, q) = float.significand_and_exponent();
    let gap = *GAPS.get(q.wrapping_sub(LOWEST) as u32 as usize)?;
    let product = u128::from(significand) * (gap >> 64)
        + ((u128::from(significand) * u128::from(gap as u64)) >> 64);
    let (whole, fraction) = ((product >> 64) as u64, product as u64);
    // Below a power of two, floats lie twice as close, so the span is lopsided. That can be ignored only if
    // the float is a whole number of units.
    if significand == 1 << (T::PRECISION - 1) && fraction.wrapping_add(4) > 4 {
        return None;
    }
    // A parser rounds a tie to the even significand, so the ends of the span count only if this one is even.
    let reach = (gap >> 65) as u64 + 4 - 8 * (significand % 2);
    let (down, up) = (fraction < reach, fraction.checked_add(reach).is_none());
    let (rest, digit) = fraction.carrying_mul(10, 0);
    let tenths = 10 * whole + digit + u64::from(rest > (1 << 63) - 14 * (digit % 2));
    let coefficient = select_unpredictable(down | up, whole + u64::from(up), tenths);
    let exponent = unit_exponent(q) - i32::from(!(down | up));
    // If zeros may stay, setting the lowest bit makes the value no multiple of ten. One branch then covers
    // both conditions.
    if !(coefficient | u64::from(exponent >= enough)).is_multiple_of(10) {
        return Some((coefficient, exponent));
    }
    // The number of zeros is hard to predict, so every step is tried.
    let upper = if T::PRECISION > 24 { strip::<8>((coefficient, 0)) } else { (coefficient, 0) };
    let (coefficient, zeros) = strip::<1>(strip::<2>(strip::<4>(upper)));
    Some((coefficient, exponent + zeros))
}

/// One step of a binary search for the trailing zeros. It removes `COUNT` of them if it can, and appends a
/// bit to `zeros` that says whether it did.
#[inline(always)]
fn strip<const COUNT: u32>((value, zeros): (u64, i32)) -> (u64, i32) {
    let quotient = value.div_exact_pow10::<false>(COUNT);
    let divides = quotient.is_some();
    (
        select_unpredictable(divides, quotient.unwrap_or(value), value),
        2 * zeros + i32::from(divides),
    )
}

#[inline(never)]
fn printed_digits(float: impl Float) -> (u64, i32) {
    if float.into() == 0.0 {
        return (0, 0);
    }
    let mut buffer = zmij::Buffer::new();
    let digits = in_word::read::<u128>(buffer.format_finite(float).as_bytes());
    let (_, coefficient, exponent) = digits.expect("a finite float prints as a short number");
    let (coefficient, zeros) = (coefficient as u64).strip_zeros(u32::MAX);
    (coefficient, exponent + zeros as i32)
}

#[cfg(test)]
mod tests {
    use super::*;
    use dashu_int::UBig;
    use fastrand::Rng;

    /// Every exponent of the table and a few beyond, with significands that favour ties and zeros.
    fn check<T: Float>(rng: &mut Rng) {
        let (lowest, mut taken) = (1 << (T::PRECISION - 1), 0);
        for q in LOWEST - 3..=HIGHEST + 3 {
            for round in 0..3000 {
                let significand: u64 = match round {
                    ..3 => lowest + round,
                    3 => 2 * lowest - 1,
                    _ => {
                        rng.u64(lowest..2 * lowest)
                            & u64::MAX << (rng.u32(..T::PRECISION) * (round as u32 % 2))
                    }
                };
                let exact = significand as f64 * crate::math::binary::pow2(q);
                let places = rng.usize(..16);
                let written = std::format!("{exact:.places$e}").parse().unwrap();
                let float =
                    T::from_f64(if round > 3 && rng.u8(..4) == 0 { written } else { exact });
                if float.into().is_finite() {
                    assert_eq!(shortest(float), printed_digits(float), "{float:?}");
                }
                let is_taken = everyday_shortest(float, 0).is_some();
                assert!(float.into().is_finite() || !is_taken);
                taken += usize::from(is_taken);
            }
        }
        assert!(taken > 700_000, "{taken}");
    }

    /// In 2^-64, how near a multiple of `top / bottom` up to the `most`th comes to an integer without being one.
    fn least_miss(top: UBig, bottom: &UBig, most: u64) -> UBig {
        // The nearest are at the denominators of the convergents, and miss by the remainders of Euclid's algorithm.
        let (mut misses, mut counts) = ((bottom.clone(), top % bottom), (UBig::ZERO, UBig::ONE));
        while !misses.1.is_zero() && counts.1 <= most.into() {
            counts = (counts.1.clone(), counts.0 + &misses.0 / &misses.1 * counts.1);
            misses = (misses.1.clone(), misses.0 % misses.1);
        }
        (misses.0 << 64) / bottom
    }

    #[test]
    fn only_a_tie_comes_near_enough_to_pass_for_one() {
        let is_safe = |q: i32| {
            let scaled = |twos: i32, tens: i32| {
                UBig::from(10u8).pow(tens.max(0) as usize) << twos.max(0) as usize
            };
            let (gap, unit) = (scaled(q, -unit_exponent(q)), scaled(-q, unit_exponent(q)));
            // A float and the ends of its span are multiples of half the gap. A tie of tenths is a twentieth.
            least_miss(gap.clone(), &(&unit * 2u8), 1 << 54) > 6u8.into()
                && least_miss(gap * 20u8, &unit, 1 << 53) > 28u8.into()
        };
        assert!((LOWEST..=HIGHEST).all(is_safe));
        assert!(!is_safe(-242) && !is_safe(164));
    }

    #[test]
    fn thousandths_agree_with_the_printer() {
        let (mut rng, mut taken) = (Rng::with_seed(3), 0);
        for _ in 0..100_000 {
            let limit = 10i64.pow(rng.u32(1..=17));
            let written: f64 =
                std::format!("{}e-{}", rng.i64(-limit..=limit), rng.u32(..5)).parse().unwrap();
            for float in [written, written.next_up(), written.next_down()] {
                let Some((integer, exponent)) = thousandths(float) else { continue };
                let (digits, last) = printed_digits(float);
                let expected =
                    digits as i64 * 10i64.pow(last.max(0) as u32) * float.signum() as i64;
                assert_eq!((integer, exponent), (expected, last.min(0)), "{float:?}");
                taken += 1;
            }
        }
        assert!(taken > 50_000, "{taken}");
        let beyond = [-0.0, 1e-300, -1e-300, f64::NAN, f64::INFINITY, 1e300];
        assert_eq!((thousandths(0.0), beyond.map(thousandths)), (Some((0, 0)), [None; 6]));
    }

    #[test]
    fn ten_millionths_agree_with_the_printer() {
        let mut rng = Rng::with_seed(4);
        for round in 0..200_000 {
            // Clearing the last bits gives ties, and powers of two.
            let bits = rng.u32(1f32.to_bits()..16_777_216f32.to_bits()) & u32::MAX << (round % 24);
            let float = f32::from_bits(bits | u32::from(rng.bool()) << 31);
            let (digits, last) = printed_digits(float);
            let expected = digits as i64 * 10i64.pow(last.max(0) as u32) * float.signum() as i64;
            assert_eq!(ten_millionths(float), Some((expected, last.min(0))), "{float:?}");
        }
        let beyond = [0.0, 1f32.next_down(), 16_777_216.0, f32::NAN, f32::INFINITY];
        assert_eq!(beyond.map(ten_millionths), [None; 5]);
    }

    #[test]
    fn the_table_agrees_with_the_printer() {
        check::<f64>(&mut Rng::with_seed(1));
        check::<f32>(&mut Rng::with_seed(2));
    }
}
