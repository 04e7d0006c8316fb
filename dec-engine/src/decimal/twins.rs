//! Holds `Decimal`'s ways into the word tier to the spec tier. `operation/twins` tests that tier itself.

use super::Decimal;
use super::tiers::in_word;
use crate::int::word::Word;
use crate::int::{Coefficient, U256, UBig};
use crate::operation::twins::operands::{context, operand, rounds};
use crate::operation::{Add, Mul, RoundToPlaces, Sub, Tiers};
use crate::settings::{Context, RoundingMode};
use crate::spec::compare;
use crate::spec::number::Number;
use crate::tally::Tally;
use core::cmp::Ordering;
use fastrand::Rng;

#[test]
fn a_word_takes_exactly_the_operands_that_fit_it() {
    fn check<W: Word>(rng: &mut Rng) {
        let through = |number: &Number<UBig>| {
            Some(Decimal::from_word::<W>(Decimal(number.clone()).to_word()?).0)
        };
        for _ in 0..2000 {
            let number = operand(rng, W::DIGITS);
            assert_eq!(through(&number), Some(number));
        }
        for beyond in [UBig::pow10(W::DIGITS.into()), UBig::ONE << W::BITS as usize] {
            assert_eq!(through(&Number::finite(false, beyond, 0)), None);
        }
        for exponent in [-6251, 6251, 1 << 32] {
            assert_eq!(through(&Number::integer(1).shifted(exponent)), None);
        }
        assert_eq!(through(&Number::infinity(false)), None);
    }
    let rng = &mut Rng::with_seed(4);
    check::<u64>(rng);
    check::<u128>(rng);
    check::<U256>(rng);
}

#[test]
fn operators_order_and_places_match_the_spec_tier() {
    let (rng, mut tally) = (&mut Rng::with_seed(2), Tally::default());
    let wide = &Context::new(400, RoundingMode::Down).unwrap();
    for _ in 0..rounds(6000) {
        let [a, b] = &[(); 2].map(|()| {
            let digits = [18, 18, 38, 76][rng.usize(..4)];
            operand(rng, digits)
        });
        let (x, y) = (&Decimal(a.clone()), &Decimal(b.clone()));
        let path =
            if a.exponent == b.exponent { "order at one exponent" } else { "order in 64 bits" };
        tally.check(path, x.inline_order(y), || compare::numeric_order(a, b), &[a, b]);
        assert_eq!(x.partial_cmp(y), compare::partial_order(a, b));
        let tenths =
            Decimal(Number::finite(a.negative, a.coefficient.mul_pow10(1), a.exponent - 1));
        assert_eq!([x.partial_cmp(x), x.partial_cmp(&tenths)], [Some(Ordering::Equal); 2]);
        assert_eq!(x.total_cmp(&tenths), compare::total_order(a, &tenths.0));
        assert_eq!((x + y).0, Add.spec(wide, [a, b]).value);
        assert_eq!((x - y).0, Sub.spec(wide, [a, b]).value);
        assert_eq!((x * y).0, Mul.spec(wide, [a, b]).value);

        let (context, places) = (&context::<U256>(rng), rng.u32(..40));
        let rounding = RoundToPlaces(places, context.rounding());
        assert_eq!(
            context.round_dp(x, places).map(|rounded| rounded.0),
            rounding.spec(context, [a])
        );
        for (path, attempt) in [
            ("64 bits", in_word::<u64, 2>(Add, context, [x, y])),
            ("128 bits", in_word::<u128, 2>(Add, context, [x, y])),
            ("256 bits", in_word::<U256, 2>(Add, context, [x, y])),
        ] {
            tally.check(
                path,
                attempt.map(|sum| sum.map(|sum| sum.0)),
                || Add.spec(context, [a, b]),
                &[a, b],
            );
        }
    }
    tally.assert_each_answered(200);
}

#[test]
fn signs_and_small_integers_match_the_rules() {
    let (rng, mut integers) = (&mut Rng::with_seed(3), 0);
    let specials = ["NaN", "-NaN7", "-sNaN", "Infinity", "-Infinity"]
        .map(|text| text.parse::<Decimal>().unwrap());
    for round in 0..5000 {
        let zero = Decimal(Number { coefficient: UBig::ZERO, ..operand(rng, 1) });
        let a = match round % 10 {
            0 => specials[rng.usize(..5)].clone(),
            1 => Decimal(Number { coefficient: UBig::ZERO, ..operand(rng, 1) }),
            _ => Decimal(operand(rng, 19)),
        };
        let sign = compare::partial_order(&a.0, &zero.0);
        assert_eq!(
            (a.partial_cmp(&zero), zero.partial_cmp(&a)),
            (sign, sign.map(Ordering::reverse))
        );
        assert_eq!(a.total_cmp(&zero), compare::total_order(&a.0, &zero.0));
        let sides = [Ordering::Less, Ordering::Greater].map(|side| sign == Some(side));
        assert_eq!([a.is_negative(), a.is_positive()], sides, "{a}");

        let scale = rng.i32(-20..5);
        if let Some(small) = a.0.small_integer(scale) {
            assert_eq!(Some(small.into()), a.integer(scale).ok(), "{a} at {scale}");
            integers += 1;
        }
    }
    assert!(integers > 300, "{integers}");
}
