//! Holds the hand-written integer arithmetic to the big-integer crate's own operators.

use super::word::{Double, Word};
use super::{Coefficient, U256, UBig, Uint, digits, powers, product, signed};
use crate::int::loss::Loss;
use alloc::string::ToString;
use dashu_int::IBig;
use dashu_int::ops::SquareRootRem;
use fastrand::Rng;

/// Limbs that are mostly at their extremes, where carries and long division's corrections happen.
fn awkward(rng: &mut Rng, most_limbs: usize) -> UBig {
    let edges = [0, 1, 2, 1 << 63, (1 << 63) - 1, (1 << 63) + 1, u64::MAX, u64::MAX, u64::MAX - 1];
    (0..rng.usize(1..=most_limbs)).fold(UBig::ZERO, |value, _| {
        let limb = if rng.u8(..4) == 0 {
            rng.u64(..) >> rng.u32(..64)
        } else {
            edges[rng.usize(..edges.len())]
        };
        (value << 64) + limb
    })
}

fn ten_to(count: usize) -> UBig {
    UBig::from(10u8).pow(count)
}

fn expected_division(a: &UBig, b: &UBig) -> (UBig, Loss) {
    let remainder = a % b;
    (a / b, Loss::new(remainder.is_zero(), (remainder * 2u8).cmp(b)))
}

#[test]
fn long_division_and_multiplication() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..60_000 {
        let (a, b) = (awkward(rng, 8), awkward(rng, 5).max(UBig::ONE));
        let (x, y) = (Uint::<8>::from_heap(&a), Uint::<8>::from_heap(&b));
        let (quotient, remainder) = x.div_rem(&y);
        assert_eq!(
            (quotient.to_heap(), remainder.to_heap()),
            (&a / &b, &a % &b),
            "{a:#x} / {b:#x}"
        );
        assert_eq!(quotient.mul(&y).add(&remainder), x);

        let long = Coefficient::mul(&a, &b) + awkward(rng, 3);
        assert_eq!(Coefficient::mul(&a, &b), &a * &b);
        assert_eq!(long.div_with_loss(&b), expected_division(&long, &b), "{long:#x} / {b:#x}");
    }
}

#[test]
fn dropping_digits_next_to_nothing_and_to_half() {
    let rng = &mut Rng::with_seed(2);
    for count in 1..=powers::LARGEST + 2 {
        let unit = ten_to(count);
        let half = &unit / 2u8;
        for _ in 0..12 {
            let near = &unit >> rng.usize(55..70);
            let rests =
                [UBig::ZERO, UBig::ONE, &half - 1u8, half.clone(), &half + 1u8, &unit - 1u8];
            for rest in rests.into_iter().chain([
                &half - &near,
                &half + &near,
                near,
                awkward(rng, 8) % &unit,
            ]) {
                let value = awkward(rng, 9) * &unit + rest;
                let expected = expected_division(&value, &unit);
                assert_eq!(value.shorten(count as i64), expected, "{value} less {count}");
                if value < ten_to(153) {
                    let (kept, loss) = Uint::<8>::from_heap(&value).shorten(count as i64);
                    assert_eq!((kept.to_heap(), loss), expected, "{value} less {count}");
                }
            }
        }
    }
}

#[test]
fn digits_are_counted_and_printed() {
    let rng = &mut Rng::with_seed(3);
    let tens = (0..700).flat_map(|count| {
        let power = ten_to(count);
        [&power - 1u8, &power * 999u16 / 1000u16, &power * 1001u16 / 1000u16, power]
    });
    let twos = (0..520).flat_map(|bits| [UBig::ONE << bits, (UBig::ONE << bits) - 1u8]);
    for value in tens.chain(twos).chain((0..2000).map(|_| awkward(rng, 12))) {
        let text = value.to_string();
        let digits = text.len() as u32 * u32::from(!value.is_zero());
        assert_eq!(value.digits(), text.len() as i64, "{text}");
        value.with_digits(|printed| assert_eq!(printed, text));
        let (high, low) = text.as_bytes().split_at(text.len() / 2);
        assert_eq!(<UBig as Coefficient>::from_digits(high, low), value);
        if value < ten_to(154) {
            let fixed = Uint::<8>::from_digits(
                &text.as_bytes()[..text.len() / 3],
                &text.as_bytes()[text.len() / 3..],
            );
            assert_eq!((fixed.to_heap(), fixed.digits()), (value.clone(), text.len() as i64));
            fixed.with_digits(|printed| assert_eq!(printed, text));
        }
        if value < ten_to(76) {
            let double = Double { high: (&value >> 128) & u128::MAX, low: &value & u128::MAX };
            assert_eq!(double.digits(double.bits()), digits, "{text}");
        }
        if let Ok(word) = u128::try_from(&value) {
            assert_eq!(
                (
                    Word::digits(word),
                    Double { high: (word >> 64) as u64, low: word as u64 }
                        .digits(word.bits() + u32::from(word > 0))
                ),
                (digits, digits)
            );
        }
    }
}

#[test]
fn a_float_counts_digits_or_declines_next_to_a_power_of_ten() {
    let powers = powers::U128.iter().copied().chain((0..127).map(|place| 1 << place));
    for (base, shift) in powers.flat_map(|base| (2..60).map(move |shift| (base, shift))) {
        for value in [base - (base >> shift), base + (base >> shift), base - 1] {
            for error in [-1.0, 0.0, 1.0].map(|sign| sign / (1u64 << 49) as f64) {
                let rough = value as f64 * (1.0 + error);
                let count = powers::digits_by_float(rough);
                assert_eq!(count, powers::digits_by_float(-rough));
                match count {
                    Some(count) => assert_eq!(count, value.ilog10() + 1, "{value}"),
                    None => assert!(
                        value == 0
                            || powers::U128
                                .iter()
                                .any(|power| power.abs_diff(value) <= power >> 46),
                        "{value}"
                    ),
                }
            }
        }
    }
}

#[test]
fn every_four_digits_are_printed_in_every_place() {
    for four in 0..10_000 {
        let other = 9999 - four;
        for (a, b, c, d) in
            [(four, four, four, four), (four, other, 0, 9999), (9999, 0, other, four)]
        {
            let text = alloc::format!("{a:04}{b:04}{c:04}{d:04}");
            assert_eq!(digits::sixteen(text.parse().unwrap()).to_le_bytes(), text.as_bytes());
            let eight = digits::spread(text[..8].parse().unwrap()) | digits::ZEROS;
            assert_eq!(eight.to_le_bytes(), text.as_bytes()[..8]);
        }
    }
}

#[test]
fn zeros_are_stripped_up_to_a_limit() {
    let rng = &mut Rng::with_seed(9);
    for _ in 0..4000 {
        let value = (awkward(rng, 4).max(UBig::ONE) << rng.usize(..30)) * ten_to(rng.usize(..45));
        let (text, most) = (value.to_string(), [rng.i64(-1..50), i64::MAX][rng.usize(..2)]);
        let zeros = (text.len() - text.trim_end_matches('0').len()).min(most.max(0) as usize);
        let expected = (&value / ten_to(zeros), zeros as i64);
        let (stripped, count) = Uint::<8>::from_heap(&value).strip_zeros(most);
        assert_eq!((stripped.to_heap(), count), expected, "{text} {most}");
        assert_eq!(value.strip_zeros(most), expected, "{text} {most}");
    }
}

#[test]
fn padding_is_stripped_whatever_twos_precede_it() {
    fn check<W: Word>() {
        let stems =
            [1u64, 3, 123_456_789_011, (1 << 63) / 10_000_000 - 1, (1 << 63) / 10 - 1, 1 << 57 | 1];
        for (stem, twos) in stems.into_iter().flat_map(|stem| (0..12).map(move |n| (stem, n))) {
            let stem = UBig::from(stem) << twos;
            let word = |value: &UBig| W::from_uint(Uint::<4>::from_heap(value));
            for zeros in 0..=(W::DIGITS as i64 - stem.digits()) {
                let value = &stem * ten_to(zeros as usize);
                let stripped = Word::strip_zeros(word(&value), u32::MAX);
                assert!(stripped == (word(&stem), zeros as u32), "{value}");
            }
        }
    }
    check::<u64>();
    check::<u128>();
    check::<U256>();
}

#[test]
fn half_inverses() {
    fn check<const N: usize>(rng: &mut Rng) {
        let half = UBig::ONE << (64 * N - 1);
        let ends = [half.clone(), &half + 1u8, &half * 2u8 - 1u8];
        for fraction in ends.into_iter().chain((0..1000).map(|_| &half + awkward(rng, N) % &half)) {
            let expected = (half.sqr() * 2u8 - 1u8) / &fraction;
            assert!(expected >= half);
            assert_eq!(Uint::<N>::from_heap(&fraction).half_inverse().to_heap(), expected);
        }
    }
    check::<2>(&mut Rng::with_seed(3));
    check::<3>(&mut Rng::with_seed(1));
    check::<5>(&mut Rng::with_seed(2));
}

#[test]
fn square_roots() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..3000 {
        let root = (awkward(rng, 4) >> 2) + 1u8;
        for value in [root.sqr() - 1u8, root.sqr(), root.sqr() + &root * 2u8, awkward(rng, 7)] {
            let (found, rest) = Uint::<8>::from_heap(&value).sqrt_rem();
            assert_eq!((found.to_heap(), rest.to_heap()), SquareRootRem::sqrt_rem(&value));
        }
    }
}

#[test]
fn double_words_divide() {
    fn check<W: Word>(rng: &mut Rng) {
        let word = |value: &UBig| W::from_uint(Uint::<8>::from_heap(value).resize());
        let limbs = W::BITS.max(128) as usize / 64;
        let double =
            |value: &UBig| Double { high: word(&(value >> W::BITS as usize)), low: word(value) };
        let both = |(a, b): (W, W)| (a.to_uint().to_heap(), b.to_uint().to_heap());
        let limit = ten_to(W::DIGITS as usize);
        for _ in 0..10_000 {
            let (quotient, divisor) =
                (awkward(rng, limbs) % &limit, (awkward(rng, limbs) % &limit).max(UBig::ONE));
            let rest = if rng.bool() { awkward(rng, limbs) % &divisor } else { &divisor - 1u8 };
            let found = W::div_wide(double(&(&quotient * &divisor + &rest)), word(&divisor));
            assert_eq!(both(found), (quotient.clone(), rest));

            let count = rng.u32(..=W::DIGITS);
            let (unit, quotient) =
                (ten_to(count as usize), if rng.bool() { quotient } else { &limit - 1u8 });
            let rest = awkward(rng, limbs) % &unit;
            assert_eq!(
                both(double(&(&quotient * &unit + &rest)).div_pow10(count)),
                (quotient.clone(), rest)
            );

            assert_eq!(
                both(word(&quotient).div_pow10(count)),
                (&quotient / &unit, &quotient % &unit)
            );
            let any = awkward(rng, W::BITS as usize / 64);
            assert_eq!(word(&any).ends_in_0_or_5(), &any % 5u8 == 0);
            let long = (UBig::from(3u8) << (W::BITS as usize - 3)) - 1u8 - &quotient;
            for value in [&quotient / &unit * &unit, quotient.clone(), long] {
                for signed in [word(&value), word(&value).negate_if(true)] {
                    assert_eq!(signed.ends_in_zero(), &value % 10u8 == 0);
                }
                let exact =
                    word(&value).div_exact_pow10::<true>(count).map(|x| x.to_uint().to_heap());
                assert_eq!(exact, (&value % &unit).is_zero().then(|| &value / &unit));
                assert!(
                    word(&value).div_exact_pow10::<false>(count)
                        == word(&value).div_exact_pow10::<true>(count)
                );
                let opposite = word(&value).negate_if(true).div_exact_pow10::<true>(count);
                assert_eq!(opposite.map(|x| x.negate_if(true).to_uint().to_heap()), exact);
            }
            let nines = (&quotient / &unit * &unit).max(UBig::ONE) - 1u8;
            assert_eq!(both(word(&nines).div_pow10(count)), (&nines / &unit, &nines % &unit));
            assert_eq!(
                both(word(&quotient).div_rem(word(&divisor))),
                (&quotient / &divisor, &quotient % &divisor)
            );
            let Double { high, low } = word(&quotient).mul_wide(word(&divisor));
            let (high, low) = both((high, low));
            assert_eq!((high << W::BITS as usize) + low, &quotient * &divisor);

            let (stem, most) =
                (&quotient / &unit / 10u8 * 10u8 + rng.u8(1..10), rng.u32(..=W::DIGITS));
            let value = (&stem * &unit % &limit).max(UBig::ONE);
            let text = value.to_string();
            let zeros = (text.len() - text.trim_end_matches('0').len()).min(most as usize);
            let expected = &value / ten_to(zeros);
            assert!(
                Word::strip_zeros(word(&value), most) == (word(&expected), zeros as u32),
                "{text}"
            );
            assert_eq!(value.strip_zeros(most.into()), (expected, zeros as i64));
        }
    }
    check::<u64>(&mut Rng::with_seed(5));
    check::<u128>(&mut Rng::with_seed(6));
    check::<U256>(&mut Rng::with_seed(7));
}

#[test]
fn leading_bits_of_every_power_of_ten() {
    for exponent in -(powers::LARGEST as i32)..=powers::LARGEST as i32 {
        let (power, one) = (ten_to(exponent.unsigned_abs() as usize), UBig::ONE << 1024);
        let scaled = if exponent < 0 { one / power } else { one * power };
        let expected = scaled >> (1024 + powers::log2(exponent) + 1 - 320) as usize;
        assert_eq!(product::leading_limbs::<5>(exponent).to_heap(), expected, "{exponent}");
        assert_eq!(&expected >> 319, UBig::ONE, "{exponent}");
        assert_eq!(product::leading_bits(exponent).map(UBig::from), Some(expected >> 192));

        let nearest: f64 = std::format!("1e{exponent}").parse().unwrap();
        let steps =
            powers::approximate(exponent.into()).unwrap().to_bits().abs_diff(nearest.to_bits());
        assert!(steps <= u64::from(!(0..=22).contains(&exponent)), "{exponent}");
    }
}

/// Two's complements below `limit`, mostly next to it or to a multiple of `unit`, where an estimate errs.
fn dividends(rng: &mut Rng, limit: i128, unit: i128) -> impl Iterator<Item = i128> {
    (0..4000).map(move |_| {
        let any = [limit - rng.i128(1..limit / 64), rng.i128(0..limit)];
        let any = any[rng.usize(..2)] >> (rng.u32(..100) * rng.u32(..2));
        let near = [any, any - any % unit + rng.i128(-1..=1)][rng.usize(..2)].min(limit - 1);
        if rng.bool() { near } else { -near }
    })
}

#[test]
fn signed_divisions_keep_their_bounds() {
    let rng = &mut Rng::with_seed(7);
    for count in 1..=18 {
        let unit = 10i128.pow(count as u32);
        let is_close = |value: i128, floor: i128, rest: i64| {
            floor * unit + i128::from(rest) == value
                && (2 * i128::from(rest) - unit).abs() < 2 * unit
        };
        for value in dividends(rng, 1 << 62, unit) {
            let floor = signed::floor(value as u64, count);
            assert_eq!(
                (floor.quotient as i64, floor.rest),
                (value.div_euclid(unit) as i64, value.rem_euclid(unit) as i64)
            );
        }
        for value in dividends(rng, 10i128.pow(18) * unit, unit) {
            let floor = signed::floor_in_word(value, count);
            assert!(
                is_close(value, (floor.quotient as i64).into(), floor.rest),
                "{value} over {unit}"
            );
        }
        for value in dividends(rng, 1 << 91, unit).filter(|_| count >= 10) {
            let floor = signed::floor_of_leading(signed::limbs(value as u128), count);
            assert!(
                is_close(value, (floor.quotient as i64).into(), floor.rest),
                "{value} over {unit}"
            );
        }
        for value in dividends(rng, i128::MAX - (1 << 63), unit) {
            let floor = signed::floor_of_limbs(signed::limbs(value as u128), count);
            assert!(is_close(value, floor.quotient as i128, floor.rest), "{value} over {unit}");
            assert_eq!(signed::is_negative(signed::limbs(value as u128)), value < 0);
        }
    }
}

#[test]
fn every_word_estimates_a_quotient_within_a_half() {
    fn check<W: Word>(rng: &mut Rng, limit: UBig) {
        for (count, round) in (1..=18).flat_map(|count| (0..600).map(move |round| (count, round))) {
            let any = awkward(rng, W::BITS as usize / 64) % &limit;
            let any = if round % 2 == 0 { any } else { &limit - 1u8 - (any >> 8) };
            let magnitude = if round % 3 == 0 { &any - &any % ten_to(count) } else { any };
            let value = W::from_uint(Uint::from_heap(&magnitude)).negate_if(rng.bool());
            let signed = |x: W| {
                x.magnitude().to_uint().to_heap() * if x.top_bit() { -IBig::ONE } else { IBig::ONE }
            };
            let signed::Floor { quotient: floor, rest, unit } = signed::floor(value, count);
            assert_eq!(unit, 10i64.pow(count as u32));
            assert_eq!(signed(floor) * IBig::from(unit) + IBig::from(rest), signed(value));
            assert!((2 * rest - unit).abs() < 2 * unit, "{magnitude} over {unit}");
        }
    }
    let rng = &mut Rng::with_seed(8);
    check::<u64>(rng, UBig::ONE << 62);
    check::<u128>(rng, UBig::from(3u8) << 125);
    check::<U256>(rng, UBig::from(3u8) << 253);
}

#[test]
fn every_word_divides_the_longest_values_by_a_power_of_ten() {
    fn check<W: Word>(rng: &mut Rng) {
        let limit = UBig::ONE << (W::BITS as usize - 1);
        for (count, round) in (0..=W::DIGITS).flat_map(|count| (0..90).map(move |n| (count, n))) {
            let unit = ten_to(count as usize);
            let any = &limit - 1u8 - awkward(rng, W::BITS as usize / 64) % (&limit >> 1);
            let round_number = (&any / &unit * &unit).max(UBig::ONE);
            let value = &[any, &round_number - 1u8, round_number][round % 3];
            let (quotient, rest) = W::from_uint(Uint::from_heap(value)).div_pow10(count);
            assert_eq!(
                (quotient.to_uint().to_heap(), rest.to_uint().to_heap()),
                (value / &unit, value % &unit)
            );
        }
    }
    let rng = &mut Rng::with_seed(9);
    check::<u64>(rng);
    check::<u128>(rng);
    check::<U256>(rng);
}

#[test]
fn every_word_is_compared_with_a_limit_by_all_its_bits() {
    fn check<W: Word>() {
        let word = |value: &UBig| W::from_uint(Uint::from_heap(value));
        for limit in (0..=W::DIGITS as usize).map(ten_to) {
            for step in (0..W::BITS as usize - 1).map(|bits| UBig::ONE << bits) {
                assert!(!word(&(&limit + &step - 1u8)).is_below(word(&limit)), "{limit} {step}");
                assert!(step > limit || word(&(&limit - &step)).is_below(word(&limit)));
            }
        }
    }
    check::<u64>();
    check::<u128>();
    check::<U256>();
}
