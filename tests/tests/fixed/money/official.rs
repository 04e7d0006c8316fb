//! The tables and conversions against ISO 4217, CLDR, the ECB and Python's `fractions`.

use super::{any, currency};
use dec_types::money::*;
use dec_types::{Error, RoundingMode};
use std::collections::BTreeSet;
use std::process::Command;

/// The rows of one of the oracle's tables.
fn oracle<const FIELDS: usize>(table: &str) -> Vec<[String; FIELDS]> {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/python/money_oracle.py");
    let output = Command::new("python3").args(["-B", script, table]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let fields = |line: &str| line.split(' ').map(String::from).collect::<Vec<_>>().try_into();
    String::from_utf8(output.stdout).unwrap().lines().map(|line| fields(line).unwrap()).collect()
}

/// A result as the oracle writes it.
fn shown(result: Result<AnyMoney, Error>) -> String {
    result.map_or_else(|error| format!("{:?}", error.kind()), |money| money.amount().to_string())
}

#[test]
#[ignore = "needs python3 and MONEY_DIR"]
fn the_table_has_every_row_of_the_official_lists_and_no_other() {
    let rows = oracle("currencies");
    assert_eq!(rows.len(), AnyCurrency::iso().count());
    let mut taken_over = 0;
    for [code, number, places, withdrawn, owner, step] in &rows {
        let ours = currency(code);
        assert_eq!(ours.code(), code);
        assert_eq!(ours.number(), number.parse().ok(), "{code}");
        assert_eq!(ours.places(), places.parse().unwrap_or(8), "{code}");
        assert_eq!(ours.is_withdrawn(), withdrawn != "-", "{code}");
        if let Some(number) = ours.number() {
            let found = AnyCurrency::from_number(number).unwrap();
            assert_eq!(found.code(), owner);
            taken_over += usize::from(ours.is_withdrawn() && !found.is_withdrawn());
        }
        // Rounding the least amount up gives the step.
        let least = AnyMoney::from_minor(1, ours).unwrap();
        let step = if places == "-" { least } else { any(&format!("{step} {code}")) };
        assert_eq!(least.round_to_cash(RoundingMode::Up), Ok(step));
    }
    assert_eq!(taken_over, 27);
}

#[test]
#[ignore = "needs python3 and MONEY_DIR"]
fn conversions_at_official_rates_agree_with_fractions() {
    let rows = oracle("conversions");
    for [mode, amount, from, base, quote, rate, result] in &rows {
        let rate = AnyRate::new(currency(base), currency(quote), rate.parse().unwrap()).unwrap();
        let ours = any(&format!("{amount} {from}")).convert(rate, mode.parse().unwrap());
        if let Ok(ours) = ours {
            assert_eq!(ours.currency().code(), if from == base { quote } else { base });
        }
        assert_eq!(shown(ours), result.trim_end_matches("/tie"), "{amount} {from}, {rate}, {mode}");
    }
    let count = |word| rows.iter().filter(|row| row[6].ends_with(word)).count();
    assert!(rows.len() > 15_000 && count("tie") > 200 && count("Overflow") > 200);
}

fn crossed<From: Currency, To: Currency>(
    [mode, amount, _, from, _, to, _]: &[String; 7],
) -> String {
    let (from, to): (ExchangeRate<EUR, From>, ExchangeRate<EUR, To>) =
        (from.parse().unwrap(), to.parse().unwrap());
    let formula = amount.parse::<Money<From>>().unwrap() / from * to;
    let result: Money<To> = formula.round_to_with(mode.parse().unwrap());
    result.amount().to_string()
}

#[test]
#[ignore = "needs python3 and MONEY_DIR"]
fn two_rates_chain_with_one_rounding() {
    let rows = oracle("crossings");
    for row in &rows {
        let ours = match (row[2].as_str(), row[4].as_str()) {
            ("USD", "JPY") => crossed::<USD, JPY>(row),
            ("JPY", "GBP") => crossed::<JPY, GBP>(row),
            ("DEM", "FRF") => crossed::<DEM, FRF>(row),
            ("ITL", "DEM") => crossed::<ITL, DEM>(row),
            other => panic!("no case for {other:?}"),
        };
        assert_eq!(ours, row[6].trim_end_matches("/tie"), "{row:?}");
    }
    assert!(rows.len() > 2_000);
}

/// The run-time table is held to the lists above, and one table yields both. What is left to check is
/// which codes have a marker.
#[test]
#[ignore = "needs python3 and MONEY_DIR"]
fn the_current_codes_and_those_that_the_euro_replaced_have_markers() {
    let table = include_str!("../../../../dec-types/src/money/currencies/iso.rs");
    let groups =
        table.split("\n    with_markers {").skip(1).map(|rest| rest.split(']').next().unwrap());
    let words = groups.flat_map(str::split_whitespace);
    let is_code =
        |word: &&str| word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_uppercase());
    let ours: BTreeSet<String> = words.filter(is_code).map(String::from).collect();
    assert_eq!(ours, oracle("markers").into_iter().map(|[code]| code).collect());
    assert_eq!(ours.len(), 178 + 21);
}
