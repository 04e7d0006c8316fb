//! The run-time `Decimal`: exact operators and conversions.

use dec_types::*;
use tests::random::Operands;
use tests::{MODES, decimal, prints};

const U256_MAX: &str =
    "115792089237316195423570985008687907853269984665640564039457584007913129639935";
const TWO_TO_255: &str =
    "57896044618658097711785492504343953926634992332820282019728792003956564819968";

#[test]
fn operators_are_exact_on_values_and_references() {
    let (a, b) = (decimal("1.20"), decimal("3E+2"));
    prints! {
        &a + &b => "301.20",
        a.clone() - &b => "-298.80",
        &a * b.clone() => "360",
        a.clone() * 3 + dec!(0.001) => "3.601",
        -&a => "-1.20",
        (-a.clone()).abs() => "1.20",
        decimal(U256_MAX) + 1 - decimal(TWO_TO_255) => TWO_TO_255,
        [&a, &b].into_iter().sum::<Decimal>() => "301.20",
        [b.clone(), b.clone()].into_iter().sum::<Decimal>() => "6E+2",
        [&a; 0].into_iter().sum::<Decimal>() => "0",
        (1..=25).map(Decimal::from).product::<Decimal>() => "15511210043330985984000000",
        [&a, &a].into_iter().product::<Decimal>() => "1.4400",
    }
    let mut total = Decimal::ZERO;
    total += &a;
    total *= b;
    total -= 1;
    total += fixed!(0.5);
    prints!(total => "359.5");
}

#[test]
fn operators_agree_with_integers() {
    let random = &mut Operands::new(31);
    for _ in 0..5_000 {
        let [(a, a_scale), (b, b_scale)] = [(); 2]
            .map(|()| (random.rng.i64(..) as i128 >> random.rng.u32(..64), random.rng.i32(-9..9)));
        let scale = a_scale.max(b_scale);
        let aligned = |units: i128, own: i32| units * 10_i128.pow((scale - own) as u32);
        let written = |units: i128, scale: i32| decimal(&format!("{units}E{}", -scale));
        let (x, y) = (written(a, a_scale), written(b, b_scale));
        for (ours, units, scale) in [
            (&x + &y, aligned(a, a_scale) + aligned(b, b_scale), scale),
            (&x - &y, aligned(a, a_scale) - aligned(b, b_scale), scale),
            (&x * &y, a * b, a_scale + b_scale),
        ] {
            assert_eq!((ours.scale(), ours.to_scaled_i128(scale)), (scale.into(), Ok(units)));
        }
    }
}

#[test]
fn zeros_and_special_values_follow_the_specification() {
    let [zero, minus_zero, infinity] = ["0.0", "-0", "Inf"].map(decimal);
    prints! {
        -&zero => "0.0",
        -&minus_zero => "0",
        &minus_zero + &minus_zero => "-0",
        &minus_zero + &zero => "0.0",
        &zero * -1 => "-0.0",
        -&infinity => "-Infinity",
        &infinity + decimal("1E-999999999999") => "Infinity",
        &infinity - &infinity => "NaN",
        &infinity * &zero => "NaN",
        &infinity * -2 => "-Infinity",
        decimal("NaN1") + decimal("-sNaN2") => "-NaN2",
        &zero - decimal("NaN3") => "NaN3",
        -decimal("sNaN4") => "NaN4",
    }
}

#[test]
fn exponents_beyond_every_context_stay_exact() {
    let [huge, tiny] = ["1.5E+999999999999", "25E-999999999999"].map(decimal);
    prints! {
        &huge + &huge => "3.0E+999999999999",
        &tiny - decimal("1E-999999999997") => "-7.5E-999999999998",
        &huge * &tiny => "37.5",
        -&huge => "-1.5E+999999999999",
        decimal("0E+999999999999") + &tiny => "2.5E-999999999998",
        decimal("0E+999999999999999") * &huge => "0E+999999999999999",
    }
    let [top, bottom] = ["1E+999999999999999", "1E-999999999999999"].map(decimal);
    assert_eq!(top.checked_mul(&huge).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(bottom.checked_mul(&tiny).unwrap_err().kind(), ErrorKind::Inexact);
    assert_eq!(Decimal::from_scaled(top, -1).unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn a_result_may_reach_the_digit_limit_but_not_pass_it() {
    let refused = |result: Result<Decimal, Error>| {
        result.is_err_and(|error| error.flags().contains(Flags::DIGIT_LIMIT))
    };
    let nines = decimal("1E+1000000") - 1;
    assert_eq!((nines.digits(), (&nines * 1).digits()), (1_000_000, 1_000_000));
    assert!(refused(nines.checked_add(&Decimal::ONE)));
    assert!(refused(nines.checked_mul(&2.into())));
    assert!(refused(decimal("1E+1000001").checked_sub(&Decimal::ONE)));
    assert!(refused(Decimal::ONE.checked_add(&decimal("0E-999999999999"))));
    prints! {
        nines.checked_mul(&10.into()).unwrap_err() =>
            "mul(a number of 1000000 digits, 10) failed in Decimal: \
             the exact result has more than 1000000 digits; a `Context` rounds",
        Decimal::try_from("7".repeat(1_000_001).as_str()).unwrap_err() =>
            "invalid decimal at byte 1000000: more than 1000000 significant digits; \
             `Context::parse` rounds",
    }
}

#[test]
fn floats_come_in_shortest_and_go_out_nearest() {
    prints! {
        Decimal::from_f64(0.1 + 0.2) => "0.30000000000000004",
        Decimal::from_f64(100.0) => "100",
        Decimal::from_f64(-0.0) => "-0",
        Decimal::from_f64(5e-324) => "5E-324",
        Decimal::try_from(f64::MAX).unwrap() => "1.7976931348623157E+308",
        Decimal::try_from(f32::NEG_INFINITY).unwrap() => "-Infinity",
    }
    // 2^53 + 1 and 2^24 + 1 are ties, which a digit far to the right must break.
    let far = format!("{}1", "0".repeat(2_000));
    assert_eq!(decimal("9007199254740993").to_f64(), 9007199254740992.0);
    assert_eq!(decimal(&format!("9007199254740993.{far}")).to_f64(), 9007199254740994.0);
    assert_eq!(decimal(&format!("16777217.{far}")).to_f32(), 16777218.0);
    for digits in [1, 76, 77] {
        let nines = "9".repeat(digits);
        assert_eq!(decimal(&format!("-{nines}E+999999999999999")).to_f64(), f64::NEG_INFINITY);
        assert_eq!(decimal(&format!("{nines}E-999999999999999")).to_f64(), 0.0);
        assert!(decimal(&format!("sNaN{nines}")).to_f64().is_nan());
    }
}

#[test]
fn integers_are_exact_or_an_error() {
    assert_eq!(i8::try_from(decimal("-128.000")), Ok(-128));
    assert_eq!(u128::try_from(&Decimal::from(u128::MAX)), Ok(u128::MAX));
    assert_eq!(i128::try_from(&Decimal::from(i128::MIN)), Ok(i128::MIN));
    assert_eq!(u16::try_from(decimal("12E+3")), Ok(12_000));
    assert_eq!(u8::try_from(decimal("-0E+999999999999999")), Ok(0));
    assert_eq!(decimal("1E-2147483647").to_scaled_i64(i32::MAX), Ok(1));
    for (text, kind) in [
        ("256", ErrorKind::Overflow),
        ("-1", ErrorKind::Overflow),
        ("1E+999999999999999", ErrorKind::Overflow),
        ("1.5", ErrorKind::Inexact),
        ("1E-999999999999999", ErrorKind::Inexact),
        ("NaN", ErrorKind::NotFinite),
        ("Inf", ErrorKind::NotFinite),
    ] {
        assert_eq!(u8::try_from(decimal(text)).unwrap_err().kind(), kind, "{text}");
        assert_eq!(decimal(text).is_integer(), kind == ErrorKind::Overflow, "{text}");
    }
    prints! {
        decimal("19.995").to_scaled_i64(2).unwrap_err() =>
            "19.995 does not fit i64 at scale 2: inexact (non-zero digits would be lost)",
    }
}

#[test]
fn integers_of_256_bits_are_exact_or_an_error() {
    let (mut lowest, mut highest) = ([0; 32], [0xff; 32]);
    (lowest[0], highest[0]) = (0x80, 0x7f);
    let half = decimal(TWO_TO_255);
    for (bytes, unsigned, signed) in [
        ([0; 32], Decimal::ZERO, Decimal::ZERO),
        ([0xff; 32], decimal(U256_MAX), -Decimal::ONE),
        (lowest, half.clone(), -&half),
        (highest, &half - 1, &half - 1),
    ] {
        let mut little = bytes;
        little.reverse();
        assert_eq!(Decimal::from_u256_be_bytes(bytes), unsigned);
        assert_eq!(Decimal::from_u256_le_bytes(little), unsigned);
        assert_eq!(Decimal::from_i256_be_bytes(bytes), signed);
        assert_eq!(Decimal::from_i256_le_bytes(little), signed);
        assert_eq!(
            (unsigned.to_u256_be_bytes(), signed.to_i256_be_bytes()),
            (Ok(bytes), Ok(bytes))
        );
        assert_eq!(unsigned.to_u256_le_bytes(), Ok(little));
        assert_eq!(signed.to_i256_le_bytes(), Ok(little));
    }
    for unfit in ["0.5", "NaN", "1E+78", "1E+999999999999999"].map(decimal) {
        assert!(unfit.to_u256_be_bytes().is_err() && unfit.to_i256_be_bytes().is_err());
    }
    assert!((decimal(U256_MAX) + 1).to_u256_be_bytes().is_err());
    prints!(decimal("-1").to_u256_be_bytes().unwrap_err() => "-1 does not fit u256: it is negative");
    assert!(half.to_i256_be_bytes().is_err() && (-half - 1).to_i256_be_bytes().is_err());
}

#[test]
fn a_context_rounds_to_places_as_it_quantizes() {
    let random = &mut Operands::new(32);
    for _ in 0..2_000 {
        let context = Context::new(random.rng.u32(1..90), random.pick(&MODES).0).unwrap();
        let (value, places) = (random.any(&Context::DECIMAL128), random.rng.u32(..40));
        let expected = context.quantize(&value, &decimal(&format!("1E-{places}")));
        assert_eq!(tests::written(context.round_dp(&value, places)), tests::written(expected));
    }
    let widest = Context::new(Context::MAX_PRECISION, RoundingMode::Up).unwrap();
    assert!(widest.round_dp(&Decimal::ONE, 900_000_000).flags.contains(Flags::DIGIT_LIMIT));
    assert!(widest.round_dp(&Decimal::ONE, u32::MAX).value.is_nan());
}
