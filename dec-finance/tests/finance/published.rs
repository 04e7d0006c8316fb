//! Results that others have published, from the folder that `FINANCE_DIR` names. See docs/finance.md.

use crate::calls::call;
use dec_finance::{Date, FinanceErrorKind, date};
use std::path::Path;

pub fn rows(file: &str) -> Vec<Vec<String>> {
    let folder = std::env::var("FINANCE_DIR").expect("FINANCE_DIR names the folder of the data");
    let text = std::fs::read_to_string(Path::new(&folder).join(file)).expect(file);
    let rows = text.lines().filter(|line| !line.is_empty());
    rows.map(|line| line.split(',').map(String::from).collect()).collect()
}

/// `4/23/1980 12:00:00 AM`.
pub fn excel_date(text: &str) -> Date {
    let parts: Vec<i16> =
        text.split(['/', ' ']).take(3).map(|part| part.parse().unwrap()).collect();
    date(parts[2], parts[0] as i8, parts[1] as i8)
}

fn dated(day: Date, amount: &str) -> String {
    format!("{}:{amount}", (day - date(2000, 1, 1)).get_days())
}

/// Excel's arguments as ours, without a guess.
fn arguments(function: &str, excel: &[String]) -> Vec<String> {
    let renamed = excel
        .iter()
        .map(|word| word.replace("EndOfPeriod", "End").replace("BeginningOfPeriod", "Start"));
    match function {
        "xirr" => {
            let flows = excel[1].split(';').map(excel_date).zip(excel[0].split(';'));
            vec![flows.map(|(day, amount)| dated(day, amount)).collect::<Vec<_>>().join(";")]
        }
        "irr" | "rate" => renamed.take(excel.len() - 1).collect(),
        _ => renamed.collect(),
    }
}

#[test]
#[ignore = "needs FINANCE_DIR"]
fn excel_agrees_to_its_own_accuracy() {
    // Which columns are rates and which are counts, and how far Excel can be off.
    let files: [(&str, &[usize], &[usize], f64); 13] = [
        ("pmt", &[0], &[1], 1e-11),
        ("pv", &[0], &[1], 1e-11),
        ("fv", &[0], &[1], 1e-11),
        ("ipmt", &[0], &[1, 2], 1e-11),
        ("ppmt", &[0], &[1, 2], 1e-11),
        ("nper", &[0], &[], 1e-11),
        ("npv", &[0], &[], 1e-11),
        ("mirr", &[1, 2], &[], 1e-11),
        ("effect", &[0], &[1], 1e-11),
        ("nominal", &[0], &[1], 1e-11),
        ("irr", &[], &[], 1e-11),
        ("rate", &[], &[0], 1e-8),
        ("xirr", &[], &[], 1e-8),
    ];
    for (function, rates, counts, tolerance) in files {
        let (mut agreed, mut refused, mut unwritable) = (0, 0, 0);
        for row in rows(&format!("excel/{function}.test")) {
            let (excel, given) = row.split_last().unwrap();
            if counts.iter().any(|&column| given[column].parse::<u32>().is_err()) {
                unwritable += 1;
                continue;
            }
            let result =
                call(&format!("34 Floor {function} {}", arguments(function, given).join(" ")));
            if rates.iter().any(|&column| given[column].parse::<f64>().unwrap() <= -1.0) {
                assert_eq!(
                    result.unwrap_err().kind(),
                    FinanceErrorKind::InvalidRate,
                    "{function} {row:?}"
                );
                refused += 1;
                continue;
            }
            let ours = result.unwrap_or_else(|error| panic!("{row:?}: {error}"));
            let [ours, excel] = [&ours[0], excel].map(|text| text.parse::<f64>().unwrap());
            assert!(
                (ours - excel).abs() <= tolerance * excel.abs().max(1.0),
                "{function} {row:?}: {ours}"
            );
            agreed += 1;
        }
        println!(
            "{function}: {agreed} agree, {refused} have a rate that is refused, {unwritable} have no `u32` count"
        );
        assert!(agreed >= 8, "{function}");
    }
}

#[test]
#[ignore = "needs FINANCE_DIR"]
fn the_samples_of_pyxirr_have_the_roots_that_a_scan_found() {
    let expected = rows("xirr/expected.csv");
    assert!(expected.len() > 30);
    for row in &expected[1..] {
        let flows = rows(&format!("xirr/{}", row[0]));
        let flows: Vec<_> =
            flows.iter().map(|flow| dated(flow[0].parse().unwrap(), &flow[1])).collect();
        let rates = |function: &str| call(&format!("34 Floor {function} {}", flows.join(";")));
        let number = |text: &str| text.parse::<dec_types::Dec>().unwrap();
        let all = match rates("xirr_all") {
            Err(error) if error.kind() == FinanceErrorKind::NoSignChange => Vec::new(),
            result => result.unwrap().iter().map(|rate| number(rate)).collect(),
        };
        // The scan has 22 digits, and writes a rate next to -100% as `-1+2.729e-19`.
        for scanned in row[2].split(';').filter(|root| !root.is_empty()) {
            let root = scanned
                .strip_prefix("-1+")
                .map_or_else(|| number(scanned), |rest| number(rest) - 1);
            let is_near =
                |rate: &dec_types::Dec| (*rate - root).abs() <= root.abs() * number("1E-21");
            assert!(all.iter().any(is_near), "{}: {scanned} is not in {all:?}", row[0]);
        }
        let nearest =
            all.iter().min_by(|a, b| a.to_f64().ln_1p().abs().total_cmp(&b.to_f64().ln_1p().abs()));
        assert_eq!(rates("xirr").ok().map(|rate| number(&rate[0])), nearest.copied(), "{}", row[0]);
        println!("{}: {all:?}", row[0]);
    }
}
