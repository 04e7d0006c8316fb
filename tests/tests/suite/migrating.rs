//! The tables of docs/migrating.md, run against rust_decimal.

use dec_types::{Dec, RoundingMode, dec, serde_helpers};
use rust_decimal::{Decimal as Theirs, MathematicalOps, RoundingStrategy};
use std::fmt::Display;
use std::panic::{UnwindSafe, catch_unwind};
use tests::random::Operands;

/// The cells of each row of the table under `heading`.
fn table(heading: &str) -> Vec<Vec<&'static str>> {
    let (_, section) = include_str!("../../../docs/migrating.md").split_once(heading).unwrap();
    let is_row = |line: &&str| line.starts_with('|');
    let rows = section.lines().skip_while(|line| !is_row(line)).take_while(is_row).skip(2);
    rows.map(|row| row.split('|').skip(1).map(str::trim).collect()).collect()
}

fn theirs(text: &str) -> Theirs {
    text.parse().unwrap()
}

fn same(theirs: Theirs, ours: Dec) -> bool {
    Dec::try_from(theirs) == Ok(ours)
}

/// Their functions are not correctly rounded.
fn close(theirs: Theirs, ours: Dec) -> bool {
    (Dec::try_from(theirs).unwrap() - ours).abs() <= ours.abs() * dec!(1e-18) + dec!(1e-26)
}

fn rounds_alike(a: Theirs, x: Dec, modes: &[(RoundingStrategy, RoundingMode)]) -> bool {
    let alike = |&(strategy, mode): &_| {
        same(a.round_dp_with_strategy(2, strategy), x.round_dp_with(2, mode))
    };
    modes.iter().all(alike)
}

/// The start of a row's first cell, and whether the row holds for one number in both libraries.
type Renamed = (&'static str, fn(Theirs, Dec) -> bool);

const RENAMED: [Renamed; 12] = {
    use {RoundingMode::*, RoundingStrategy::*};
    [
        ("`new", |a, _| {
            let (units, ours) = (a.mantissa(), Dec::from_scaled(a.mantissa(), 2).unwrap());
            same(Theirs::new(units as i64, 2), ours)
                && same(Theirs::from_i128_with_scale(units, 2), ours)
        }),
        ("`from_str_exact`", |a, x| {
            let long = format!("0.{}", "7".repeat(40));
            same(Theirs::from_str_exact(&x.to_string()).unwrap(), a.to_string().parse().unwrap())
                && Theirs::from_str_exact(&long).is_err()
                && long.parse::<Dec>().is_err()
        }),
        ("`from_str`", |_, x| {
            let long = format!("{}{}", x.round_dp(5), "7".repeat(40));
            close(theirs(&long), Dec::parse_rounded(&long).unwrap())
        }),
        ("`mantissa()`", |a, x| Ok(a.mantissa()) == x.to_scaled_i128(x.scale())),
        ("`normalize()`", |a, x| a.normalize().to_string() == x.reduce().to_string()),
        ("`rescale(2)`", |mut a, x| {
            a.rescale(2);
            same(a, x.round_dp_with(2, HalfUp))
        }),
        ("`trunc_with_scale(2)`", |a, x| same(a.trunc_with_scale(2), x.round_dp_with(2, Down))),
        ("`round_dp_with_strategy`", |a, x| {
            same(a.round_dp_with_strategy(2, MidpointNearestEven), x.round_dp(2))
        }),
        ("`MidpointNearestEven`", |a, x| {
            rounds_alike(
                a,
                x,
                &[
                    (MidpointNearestEven, HalfEven),
                    (MidpointAwayFromZero, HalfUp),
                    (MidpointTowardZero, HalfDown),
                ],
            )
        }),
        ("`ToZero`", |a, x| {
            rounds_alike(
                a,
                x,
                &[
                    (ToZero, Down),
                    (AwayFromZero, Up),
                    (ToNegativeInfinity, Floor),
                    (ToPositiveInfinity, Ceiling),
                ],
            )
        }),
        ("`checked_add`", |a, x| {
            same(a.checked_add(a).unwrap(), x.checked_add(x).unwrap())
                && Theirs::MAX.checked_add(Theirs::MAX).is_none()
                && <Dec>::MAX.checked_add(Dec::MAX).is_err()
        }),
        ("`powd`", |a, x| {
            let (a, x) = (a.abs() % Theirs::TEN + Theirs::ONE, x.abs() % 10 + 1);
            close(a.powd(theirs("1.5")), x.pow(dec!(1.5)))
                && close(a.powi(7), x.powi(7))
                && close(a.sqrt().unwrap(), x.sqrt())
                && close(a.exp(), x.exp())
                && close(a.ln(), x.ln())
        }),
    ]
};

#[test]
fn renamed_calls_give_the_same_values() {
    let (rows, random) = (table("### Calls with another name"), &mut Operands::new(34));
    assert_eq!(rows.len(), RENAMED.len());
    for (row, (call, holds)) in rows.iter().zip(RENAMED) {
        assert!(row[0].starts_with(call), "{row:?} has no check");
        for _ in 0..100 {
            // Multiples of five make many ties.
            let units = random.rng.i64(-99_999..99_999) * random.pick(&[1, 5, 50]);
            let a = Theirs::new(units, random.rng.u32(..5));
            assert!(holds(a, a.try_into().unwrap()), "{call} on {a}");
        }
    }
}

/// A result as the table writes it.
fn cell<T: Display>(call: impl FnOnce() -> T + UnwindSafe) -> String {
    catch_unwind(call).map_or("panics".into(), |value| match value.to_string() {
        text if text == "an error" => text,
        text => format!("`{text}`"),
    })
}

fn or_error<E>(result: Result<impl Display, E>) -> String {
    result.map_or("an error".into(), |value| value.to_string())
}

fn or_none(option: Option<impl Display>) -> String {
    option.map_or("None".into(), |value| value.to_string())
}

fn json(value: impl serde::Serialize) -> String {
    serde_json::to_string(&value).unwrap()
}

#[derive(serde::Serialize)]
struct Plain(#[serde(with = "serde_helpers::plain")] Dec);

#[test]
fn results_differ_as_the_table_says() {
    /// A row's call in rust_decimal and here, then the way to the old result if there is one.
    macro_rules! rows {
        ($($call:literal: $theirs:expr, $ours:expr $(, $old:expr)?;)*) => {
            [$(($call, cell(|| $theirs), cell(|| $ours), vec![$(cell(|| $old))?])),*]
        };
    }
    let at_most =
        |x: Dec, places: u32| if x.scale() > places as i32 { x.round_dp(places) } else { x };
    let sum = <Dec>::try_from(0.1 + 0.2).unwrap();
    let checks = rows! {
        "`{:.2}` of 2.679": format!("{:.2}", theirs("2.679")), format!("{:.2}", dec!(2.679)),
            format!("{:.2}", dec!(2.679).round_dp_with(2, RoundingMode::Down));
        "`normalize()` of 30.0, serialized": json(theirs("30.0").normalize()), json(dec!(30.0).reduce()),
            json(Plain(dec!(30.0).reduce()));
        "`100 / 0.5`, serialized": json(theirs("100") / theirs("0.5")), json(dec!(100) / dec!(0.5)),
            json(Plain(dec!(100) / dec!(0.5)));
        "`-5.00 * 0`": theirs("-5.00") * Theirs::ZERO, dec!(-5.00) * dec!(0), (dec!(-5.00) * dec!(0)).reduce().plus();
        "`round_dp(2)` of -0.001": theirs("-0.001").round_dp(2), dec!(-0.001).round_dp(2),
            dec!(-0.001).round_dp(2).plus();
        "`round_dp(2)` of 7.5": theirs("7.5").round_dp(2), dec!(7.5).round_dp(2), at_most(dec!(7.5), 2);
        "`round_dp(28)` of 1234567890.5": theirs("1234567890.5").round_dp(28),
            dec!(1234567890.5).round_dp(28), at_most(dec!(1234567890.5), 28);
        "`5 + 0.00`": theirs("5") + theirs("0.00"), dec!(5) + dec!(0.00);
        "`1 / 3000`": Theirs::ONE / theirs("3000"), dec!(1) / dec!(3000), dec!(1).div_dp(3000, 28);
        "`powi(0)` of 0": Theirs::ZERO.powi(0), dec!(0).powi(0);
        "`sqrt()` of -1": or_none(theirs("-1").sqrt()), dec!(-1).sqrt(), or_none(dec!(-1).checked_sqrt().ok());
        "`i64::try_from` of 1.9": or_error(i64::try_from(theirs("1.9"))), or_error(i64::try_from(dec!(1.9))),
            or_error(i64::try_from(dec!(1.9).trunc()));
        "`try_from(0.1 + 0.2)`": or_error(Theirs::try_from(0.1 + 0.2)), sum, sum.round_sf(15).reduce();
        "parsing `1_000`": or_error("1_000".parse::<Theirs>()), or_error("1_000".parse::<Dec>());
    };
    let rows = table("### Calls with another result");
    assert_eq!(rows.len(), checks.len());
    for (row, (call, theirs, ours, old)) in rows.iter().zip(checks) {
        assert_eq!(row[..3], [call, &theirs, &ours]);
        assert!(old.iter().all(|old| *old == theirs), "{call}: {old:?}");
    }
}

#[test]
fn json_numbers_are_exact_only_with_arbitrary_precision() {
    let read: Dec = serde_json::from_str("0.12345678901234567890").unwrap();
    let is_exact = cfg!(feature = "arbitrary-precision");
    assert_eq!(
        read,
        if is_exact { dec!(0.12345678901234567890) } else { dec!(0.12345678901234568) }
    );
}

#[test]
fn logb_is_pythons_adjusted_except_at_zero() {
    let adjusted = |x: Dec| x.exponent() + x.digits() as i32 - 1;
    assert_eq!([dec!(321e5), dec!(0.05), dec!(0.00)].map(adjusted), [7, -2, -2]);
    assert_eq!([dec!(321e5), dec!(0.05)].map(<Dec>::logb), [dec!(7), dec!(-2)]);
    assert_eq!(cell(|| dec!(0.00).logb()), "panics");
}
