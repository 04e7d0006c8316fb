//! Methods that the three types share give the same answers. `Dec` is the reference, since other
//! tests hold it to the specification and to Python.

use dec_types::*;
use fastrand::Rng;
use std::collections::{BTreeSet, HashSet};
use tests::{MODES, decimal, prints};

type Reference = Dec<P76, HalfEven, Quiet>;

/// Up to `most` digits, rich in ties, nines and zeros.
fn digits(rng: &mut Rng, most: usize) -> String {
    let alphabet = rng.choice(["0123456789", "05", "9", "09", "0"]).unwrap().as_bytes();
    let digits = (0..rng.usize(1..=most)).map(|_| *rng.choice(alphabet).unwrap() as char);
    let digits: String = digits.collect();
    format!("{}{digits}", rng.choice(["", "-"]).unwrap())
}

#[test]
fn a_decimal_rounds_and_prints_as_a_dec_does() {
    let rng = &mut Rng::with_seed(29);
    let specials = ["Infinity", "-Infinity", "NaN", "-NaN7"].map(String::from);
    let finite: Vec<_> =
        (0..1500).map(|_| format!("{}e{}", digits(rng, 40), rng.i32(-45..8))).collect();
    for text in specials.into_iter().chain(finite) {
        let (x, reference) = (decimal(&text), text.parse::<Reference>().unwrap());
        macro_rules! same {
            ($($method:ident)*) => {$(
                assert_eq!(x.$method().to_string(), reference.$method().to_sci_string(), "{text}");
            )*};
        }
        same!(round floor ceil trunc fract signum reduce);
        assert_eq!(x.is_sign_positive(), reference.is_sign_positive());
        assert_eq!(format!("{x:e} {x:+012.2E}"), format!("{reference:e} {reference:+012.2E}"));

        // Where a quiet `Dec` makes a NaN of a number, a `Decimal` gives an error.
        let agree = |found: Result<Decimal, Error>, wanted: Reference| {
            let wanted = (x.is_nan() || !wanted.is_nan()).then(|| wanted.to_sci_string());
            assert_eq!(found.ok().map(|value| value.to_string()), wanted, "{text}");
        };
        let (count, (mode, _)) = (rng.u32(..20), rng.choice(MODES).unwrap());
        let step = *rng.choice(&["0.05", "0.25", "3", "1e2", "0", "-1"]).unwrap();
        let (own_step, step) = (decimal(step), step.parse().unwrap());
        agree(x.checked_round_dp(count), reference.round_dp(count));
        agree(x.checked_round_dp_with(count, mode), reference.round_dp_with(count, mode));
        agree(x.checked_round_sf(count), reference.round_sf(count));
        agree(x.checked_round_sf_with(count, mode), reference.round_sf_with(count, mode));
        agree(x.checked_round_to_increment(&own_step), reference.round_to_increment(step));
        let wanted = reference.round_to_increment_with(step, mode);
        agree(x.checked_round_to_increment_with(&own_step, mode), wanted);
    }
}

#[test]
fn a_decimal_rounds_at_any_length_and_exponent() {
    let (nines, huge, tiny) =
        ("9".repeat(200), decimal("1.5E+999999999"), decimal("-1E-1999999999"));
    prints! {
        decimal(&format!("{nines}.5")).round() => format!("1{:0200}", 0),
        decimal(&format!("{nines}.994")).round_dp(2) => format!("{nines}.99"),
        decimal(&nines).round_sf(2) => "1.0E+200",
        huge.floor() => "1.5E+999999999",
        huge.fract() => "0E+999999998",
        tiny.floor() => "-1",
        tiny.fract() => "-1E-1999999999",
        tiny.round_dp_with(2, RoundingMode::Up) => "-0.01",
        format!("{tiny:e}") => "-1e-1999999999",
        huge.checked_round_dp(2).unwrap_err()
            => "round_dp(1.5E+999999999, 2) failed in Decimal: it has no result of 1 to 1000000 digits",
    }
    assert!(Decimal::ONE.checked_round_dp(u32::MAX).is_err());
    assert!(huge.checked_round_to_increment(&tiny.abs()).is_err());
    let highest = decimal(&format!("10E+{}", Decimal::MAX_EXPONENT));
    assert_eq!(highest.reduce().exponent(), Decimal::MAX_EXPONENT);
}

#[test]
fn keys_are_equal_by_value_and_all_nans_are_one() {
    let rising: [&[&str]; 7] = [
        &["-Infinity"],
        &["-1", "-1.00"],
        &["0", "-0", "0E+9", "-0.00"],
        &["1", "1.0", "1.00000000000000000000000000000000000000000000000000"],
        &["1E+3", "1000", "10.0E+2"],
        &["Infinity"],
        &["NaN", "-NaN", "sNaN", "NaN12"],
    ];
    let key = |text: &&str| text.parse::<DecimalKey>().unwrap();
    let keys = || rising.iter().rev().flat_map(|equals| equals.iter().map(key));
    let wanted = rising.map(|equals| key(&equals[0]));
    assert!(keys().collect::<BTreeSet<_>>().into_iter().eq(wanted.clone()));
    assert_eq!(keys().collect::<HashSet<_>>(), HashSet::from(wanted));
    assert_ne!(decimal("NaN"), decimal("NaN"));
}

#[test]
fn a_fixed_has_the_significant_digits_of_a_dec() {
    fn check<P: Precision, S: Within<P>>(rng: &mut Rng) {
        let text = format!("{}e-{}", digits(rng, P::DIGITS as usize), S::PLACES);
        let (x, reference) =
            (text.parse::<Fixed<P, S>>().unwrap(), text.parse::<Reference>().unwrap());
        assert_eq!(x.digits(), reference.digits(), "{text}");
        let (count, (mode, _)) = (rng.u32(..=P::DIGITS), rng.choice(MODES).unwrap());
        let wanted = Fixed::try_from(reference.round_sf_with(count, mode));
        assert_eq!(x.checked_round_sf_with(count, mode).ok(), wanted.ok(), "{text} to {count}");
        assert_eq!(x.round_sf(u32::MAX), x);
    }
    let rng = &mut Rng::with_seed(29);
    for _ in 0..1000 {
        check::<P9, S2>(rng);
        check::<P76, S76>(rng);
    }
    let error = fixed!(9999999.99 as Fixed<P9, S2>).checked_round_sf(2).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Overflow);
    assert!(error.to_string().starts_with("round_sf(9999999.99, 2)"), "{error}");
}

#[test]
fn a_checked_sum_is_the_sum_or_its_error() {
    let terms: [Dec<P9>; 3] = [dec!(999999999), dec!(0.4), dec!(0.4)];
    prints! {
        Dec::<P9>::checked_sum(terms).unwrap() => "999999999",
        Dec::<P9>::checked_sum(&terms[1..]).unwrap() => "0.8",
        Dec::<P9>::checked_sum(&terms[..0]).unwrap() => "0",
        Decimal::checked_sum(terms.map(Decimal::from)).unwrap() => "999999999.8",
    }
    let overflow = Dec::<P9>::checked_sum([Dec::MAX, Dec::MAX, Dec::MIN]).unwrap_err();
    assert_eq!(overflow.kind(), ErrorKind::Overflow);
    assert!(Decimal::checked_sum([decimal("1E+999999999"), Decimal::ONE]).is_err());
}
