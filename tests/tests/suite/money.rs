//! Constants, and rounding on request.

use dec_types::*;
use tests::prints;
use tests::random::Operands;
use tests::typed::finish;
use tests::{MODES, decimal, written};

/// π by Machin's formula: 16 atan(1/5) − 4 atan(1/239).
fn pi() -> Decimal {
    let cx = Context::new(100, RoundingMode::HalfEven).unwrap();
    let atan = |factor: i32, inverse: i32| {
        (0..80).fold(Decimal::default(), |sum, n: i32| {
            let divisor =
                cx.mul(&cx.pow(&inverse.into(), &(2 * n + 1).into()).value, &(2 * n + 1).into());
            cx.add(&sum, &cx.div(&(factor * (1 - n % 2 * 2)).into(), &divisor.value).value).value
        })
    };
    cx.add(&atan(16, 5), &atan(-4, 239)).value
}

#[test]
fn constants_at_every_precision() {
    fn check<P: Precision>(pi: &Decimal) {
        let context = Dec::<P>::CONTEXT;
        let largest = context.next_minus(&decimal("Infinity")).value;
        let constants =
            [Dec::<P>::PI, Dec::E, Dec::MAX, Dec::MIN, Dec::ZERO, Dec::ONE, Dec::default()];
        let expected = [
            context.round(pi).value,
            context.exp(&1.into()).value,
            largest.clone(),
            context.neg(&largest).value,
            0.into(),
            1.into(),
            0.into(),
        ];
        assert_eq!(
            constants.map(Dec::to_sci_string),
            expected.map(|value| value.to_string()),
            "P{}",
            P::DIGITS
        );
    }
    let pi = pi();
    macro_rules! each {
        ($($precision:ident)*) => {$(check::<$precision>(&pi);)*};
    }
    tests::every_precision!(each);
}

#[test]
fn inspecting() {
    let value: Dec = dec!(-0.0120);
    assert_eq!((value.scale(), value.coefficient(), value.digits()), (4, Some(120), 3));
    assert_eq!(
        (dec!(12e3).scale(), dec!(0).digits(), Dec::<P39>::MAX.coefficient()),
        (-3, 1, None)
    );
    let zero = Dec::<P9>::ZERO.copy_negate();
    assert_eq!(
        [zero.is_zero(), zero.is_sign_negative(), zero.is_negative(), zero.is_positive()],
        [true, true, false, false]
    );
    assert_eq!(
        [dec!(3.00), dec!(1e9), dec!(0.000), dec!(3.01), dec!(1e-9)].map(Dec::is_integer),
        [true, true, true, false, false]
    );
    prints!(zero.signum() => "0", dec!(0.02).signum() => "1", dec!(-5).clamp(dec!(-1.0), dec!(1)) => "-1.0");
}

#[test]
fn rounding_to_integers_figures_and_increments() {
    let all =
        |x: Dec| format!("{} {} {} {} {}", x.floor(), x.ceil(), x.trunc(), x.round(), x.fract());
    prints! {
        all(dec!(2.5)) => "2 3 2 2 0.5",
        all(dec!(-3.50)) => "-4 -3 -3 -4 -0.50",
        all(dec!(-0.2)) => "-1 -0 -0 -0 -0.2",
        all(dec!(7e2)) => "700 700 700 700 0",
        dec!(12345).round_sf(2) => "12000",
        dec!(9.99).round_sf(2) => "10",
        dec!(-0.099951).round_sf(3) => "-0.100",
        dec!(3.5).round_sf(4) => "3.500",
        dec!(0.00).round_sf(3) => "0.00",
        dec!(7.325).round_to_increment(dec!(0.05)) => "7.30",
        dec!(7.375).round_to_increment(dec!(0.05)) => "7.40",
        dec!(-7.325 as Dec<P9, HalfUp>).round_to_increment(dec!(0.05)) => "-7.35",
        dec!(101.01 as Dec<P9, Ceiling>).round_to_increment(dec!(0.03125)) => "101.03125",
        dec!(1250).round_to_increment(dec!(500)) => "1000",
    }
    for increment in [dec!(0), dec!(-0.05), dec!(1e-40)] {
        assert_eq!(
            dec!(1).checked_round_to_increment(increment).unwrap_err().kind(),
            ErrorKind::InvalidOperation
        );
    }
    assert!(dec!(1).checked_round_sf(35).is_err() && dec!(1).checked_round_dp(u32::MAX).is_err());
}

#[test]
fn multiplying_or_dividing_to_places_rounds_once() {
    let (a, b): (Dec<P4, HalfUp>, Dec<P4, HalfUp>) = (dec!(1.015), dec!(0.9901));
    // The product is 1.0049515.
    prints!((a * b).round_dp(2) => "1.01", a.mul_dp(b, 2) => "1.00");

    fn check<P: Precision, R: Rounding>(random: &mut Operands) {
        let context = Dec::<P, R, Quiet>::CONTEXT;
        // With spare digits and 05up, rounding a second time gives what rounding once would.
        let sticky = Context::new(200, RoundingMode::ZeroFiveUp).unwrap();
        for _ in 0..1500 {
            let (a, b): (Dec<P, R, Quiet>, Dec<P, R, Quiet>) = (random.finite(), random.finite());
            let (x, y, t, places) = (a.into(), b.into(), a.tracked(), random.rng.u32(..12));
            let exponent = Decimal::from(-i64::from(places));
            let mode = random.pick(&MODES).0;
            assert_eq!(
                finish(t.round_dp_with(places, mode)),
                written(context.with_rounding(mode).rescale(&x, &exponent))
            );
            let product = context.rescale(&sticky.mul(&x, &y).value, &exponent);
            assert_eq!(finish(t.mul_dp(b, places)), written(product), "{x} × {y} to {places}");
            if b.is_zero() {
                continue;
            }
            let quotient = sticky.div(&x, &y).value;
            let (ours, expected) =
                (finish(t.div_dp(b, places)), written(context.rescale(&quotient, &exponent)));
            assert_eq!(
                (ours.value, ours.flags),
                (expected.value, expected.flags),
                "{x} ÷ {y} to {places}"
            );

            let step = context.copy_abs(&y).value;
            let count =
                sticky.with_rounding(R::MODE).round_to_integral_value(&sticky.div(&x, &step).value);
            let multiple = context.quantize(&sticky.mul(&count.value, &step).value, &step).value;
            assert_eq!(
                a.round_to_increment(b.copy_abs()).to_sci_string(),
                multiple.to_string(),
                "{x} by {step}"
            );
        }
    }
    let random = &mut Operands::new(7);
    check::<P9, HalfEven>(random);
    check::<P18, Floor>(random);
    check::<P34, HalfUp>(random);
    check::<P38, ZeroFiveUp>(random);
    check::<P76, Up>(random);
}

/// The expected values are from Python's `decimal`, in the order of `MODES`.
#[test]
fn a_mode_can_be_given_per_call() {
    let all =
        |round: fn(RoundingMode) -> Dec| MODES.map(|(mode, _)| round(mode).to_string()).join(" ");
    prints! {
        all(|mode| dec!(12.5).mul_dp_with(dec!(0.01), 2, mode))
            => "0.12 0.13 0.12 0.13 0.12 0.13 0.12 0.12",
        all(|mode| dec!(-19.99).mul_dp_with(dec!(0.15), 2, mode))
            => "-3.00 -3.00 -3.00 -3.00 -2.99 -2.99 -3.00 -2.99",
        all(|mode| dec!(1.0051).mul_dp_with(dec!(1), 2, mode))
            => "1.01 1.01 1.01 1.01 1.00 1.01 1.00 1.01",
        all(|mode| dec!(100).div_dp_with(3, 2, mode))
            => "33.33 33.33 33.33 33.34 33.33 33.34 33.33 33.33",
        all(|mode| dec!(-1).div_dp_with(8, 2, mode))
            => "-0.12 -0.13 -0.12 -0.13 -0.12 -0.12 -0.13 -0.12",
        all(|mode| dec!(0.0001).div_dp_with(7, 2, mode))
            => "0.00 0.00 0.00 0.01 0.00 0.01 0.00 0.01",
        all(|mode| dec!(1.245).round_sf_with(3, mode))
            => "1.24 1.25 1.24 1.25 1.24 1.25 1.24 1.24",
        all(|mode| dec!(-9.995).round_sf_with(3, mode))
            => "-10.0 -10.0 -9.99 -10.0 -9.99 -9.99 -10.0 -9.99",
        all(|mode| dec!(105001).round_sf_with(3, mode))
            => "105000 105000 105000 106000 105000 106000 105000 106000",
        all(|mode| dec!(7.325).round_to_increment_with(dec!(0.05), mode))
            => "7.30 7.35 7.30 7.35 7.30 7.35 7.30 7.30",
        all(|mode| dec!(-101.01).round_to_increment_with(dec!(0.25), mode))
            => "-101.00 -101.00 -101.00 -101.25 -101.00 -101.00 -101.25 -101.00",
    }
    let (price, up) = (dec!(7.283), RoundingMode::Up);
    let tracked = price.tracked().mul_dp_with(3, 2, up).div_dp_with(7, 2, up).round_sf_with(2, up);
    prints!(tracked.round_to_increment_with(dec!(0.25), up).finish().unwrap() => "3.25");
    assert!(
        price.checked_mul_dp_with(1, 40, up).is_err()
            && price.checked_div_dp_with(0, 2, up).is_err()
    );
    assert!(price.checked_round_sf_with(0, up).is_err());
    assert!(price.checked_round_to_increment_with(dec!(0), up).is_err());
}

/// The expected values are from Python's `fractions`.
#[test]
fn a_euclidean_remainder_is_never_negative() {
    let both = |a: Dec, b: Dec| format!("{} {}", a.div_euclid(b), a.rem_euclid(b));
    prints! {
        both(dec!(7.5), dec!(2)) => "3 1.5",
        both(dec!(-7.5), dec!(2)) => "-4 0.5",
        both(dec!(7.5), dec!(-2)) => "-3 1.5",
        both(dec!(-7.5), dec!(-2)) => "4 0.5",
        both(dec!(-6.00), dec!(1.5)) => "-4 0.00",
        both(dec!(-0.01), dec!(360)) => "-1 359.99",
        both(dec!(-12345678901234567890.123), dec!(0.7)) => "-17636684144620811272 0.277",
    }
    let (tiny, one): (Dec<P5, HalfEven, Quiet>, _) = (dec!(-1e-50), Dec::ONE);
    let rest = finish(tiny.tracked().rem_euclid(one));
    assert_eq!((&*rest.value, rest.flags), ("1.0000", Flags::INEXACT | Flags::ROUNDED));
    assert_eq!(finish(tiny.tracked().div_euclid(one)).value, "-1");
    assert!(tiny.rem_euclid(one / 0).is_nan() && tiny.div_euclid(one / 0).is_nan());

    assert_eq!(dec!(1).checked_div_euclid(dec!(0)).unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert!(dec!(1).checked_rem_euclid(dec!(0)).is_err());
    assert!(dec!(-7e1 as Dec<P1>).checked_div_euclid(dec!(7)).is_err());
}

#[test]
fn the_fraction_of_a_whole_number_is_a_positive_zero_under_floor() {
    let whole: Dec<P9, Floor> = dec!(-2.00);
    prints!(whole.fract() => "0.00", (-whole).fract() => "0.00", whole - whole.trunc() => "-0.00");
}
