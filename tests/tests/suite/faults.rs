//! The kinds of arithmetic fault that users have reported against other decimal libraries.

use dec_types::*;
use tests::prints;
use tests::{MODES, decimal};

#[test]
fn word_boundaries() {
    let powers =
        (1..=125).map(|bits| 1i128 << bits).chain((1..=37).map(|digits| 10i128.pow(digits)));
    let edges: Vec<i128> = powers.flat_map(|power| [power - 1, power, power + 1, -power]).collect();
    let as_dec = |n: i128| n.to_string().parse::<Dec<P38>>().unwrap();
    let others: Vec<i128> = edges.iter().copied().step_by(13).collect();
    for &a in &edges {
        assert_eq!(as_dec(a).to_string(), a.to_string());
        for &b in &others {
            let (x, y) = (as_dec(a), as_dec(b));
            let results = [x + y, x - y, x.div_integer(y), x % y]
                .map(|result| i128::try_from(result).unwrap());
            assert_eq!((results, x.cmp(&y)), ([a + b, a - b, a / b, a % b], a.cmp(&b)), "{a} {b}");
            assert_eq!(x.mul_exact(y) / y.widen(), x.widen::<P76, HalfEven, Strict>(), "{a} {b}");
        }
    }
}

/// `units / 10^dropped` rounded in `mode`, straight from the definitions.
fn rounded(units: i64, dropped: u32, mode: RoundingMode) -> i64 {
    let unit = 10i64.pow(dropped);
    let (down, rest) = (units.abs() / unit, units.abs() % unit);
    let away = match mode {
        RoundingMode::HalfEven => 2 * rest > unit || (2 * rest == unit && down % 2 == 1),
        RoundingMode::HalfUp => 2 * rest >= unit,
        RoundingMode::HalfDown => 2 * rest > unit,
        RoundingMode::Up => true,
        RoundingMode::Down => false,
        RoundingMode::Ceiling => units > 0,
        RoundingMode::Floor => units < 0,
        RoundingMode::ZeroFiveUp => down % 5 == 0,
    };
    units.signum() * (down + i64::from(away && rest > 0))
}

#[test]
fn ties_and_values_rounded_away() {
    for units in -1300..=1300 {
        let short: Dec = Dec::from_scaled(units, 4).unwrap();
        // Trailing zeros must not matter, and they take the value to the longer paths.
        let wide: Dec<P76> = short.widen();
        for ((mode, _), places) in
            MODES.into_iter().flat_map(|mode| (0..4).map(move |places| (mode, places)))
        {
            let expected = rounded(units, 4 - places, mode);
            let results = [
                short.round_dp_with(places, mode),
                short.round_dp(30).round_dp_with(places, mode),
                wide.round_dp(70).round_dp_with(places, mode).round_to(),
            ];
            for result in results {
                let found = (
                    result.to_scaled_i64(places as i32),
                    result.scale(),
                    result.is_sign_negative(),
                );
                assert_eq!(
                    found,
                    (Ok(expected), places as i32, units < 0),
                    "{short} {mode:?} {places}"
                );
            }
        }
    }
}

#[test]
fn powers_and_roots() {
    prints! {
        dec!(10).powi(-3) => "0.001",
        dec!(2).pow(dec!(-2)) => "0.25",
        dec!(-1).pow(dec!(1e6000)) => "1",
        dec!(-1).powi(i64::MAX) => "-1",
        dec!(-1 as Dec<P1>).powi(i64::MIN) => "1",
        dec!(1e-6176).sqrt().to_sci_string() => "1E-3088",
        Dec::<P5>::MAX.sqrt().to_sci_string() => "3.1623E+3072",
        // Exact results that the specification calls inexact must not move in a directed mode.
        dec!(4 as Dec<P5, Down>).pow(dec!(0.5)) => "2.0000",
        dec!(4 as Dec<P5, Up>).pow(dec!(0.5)) => "2.0000",
        dec!(1024 as Dec<P5, Floor>).pow(dec!(-0.3)) => "0.12500",
        dec!(1e-30 as Dec<P5, Ceiling>).pow(dec!(0.1)) => "0.0010000",
        dec!(2.25 as Dec<P3, HalfDown>).pow(dec!(1.5)) => "3.37",
        // Next to 1, with tiny and huge exponents: (1 + 1/n)^n is just below e.
        dec!(1.0001 as Dec<P5, Up>).pow(dec!(1e-6000)) => "1.0001",
        dec!(0.99999 as Dec<P5, Down>).pow(dec!(1e-6000)) => "0.99999",
        dec!(1 + 1e-33).pow(dec!(1e33)) => "2.718281828459045235360287471352661",
    }
    assert_eq!(dec!(1 + 1e-33).checked_pow(dec!(1e6000)).unwrap_err().kind(), ErrorKind::Overflow);
    assert!(dec!(1 - 1e-33).pow(dec!(1e6000)).is_zero());

    for n in (1..2000u64).map(|n| n * n * 7919 + 1) {
        let root: Dec = Dec::from_scaled(n, 3).unwrap();
        assert_eq!([(root * root).sqrt(), (root * root).pow(dec!(0.5))], [root; 2]);
    }
}

#[test]
fn long_results_agree_with_identities() {
    // No peer is quick enough at this length, so two routes must meet, ten guard digits in.
    let (wide, narrow) =
        [5_010, 5_000].map(|digits| Context::new(digits, RoundingMode::HalfEven).unwrap()).into();
    let x = decimal("73.0625");
    let round = |value: Outcome<Decimal>| narrow.round(&value.value).value.to_string();
    assert_eq!(
        narrow.pow(&x, &decimal("0.5")).value.to_string(),
        narrow.sqrt(&x).value.to_string()
    );
    assert_eq!(round(wide.exp(&wide.ln(&x).value)), format!("{x:.4998}"));
    assert_eq!(round(wide.pow(&10.into(), &wide.log10(&x).value)), format!("{x:.4998}"));
}
