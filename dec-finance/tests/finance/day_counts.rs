//! Fractions of a year.

use crate::published::{excel_date, rows};
use dec_finance::DayCount::{self, *};
use dec_finance::{CouponPeriod, Date, FinanceErrorKind, date};
use dec_types::Dec;
use fastrand::Rng;
use jiff::ToSpan;

fn icma(start: &str, end: &str) -> DayCount {
    ActActIcma(CouponPeriod::new::<Date>(start.parse().unwrap(), end.parse().unwrap()).unwrap())
}

fn isda(termination: &str) -> DayCount {
    ThirtyE360Isda { termination: termination.parse().unwrap() }
}

#[test]
fn each_convention_follows_its_rule() {
    for (convention, start, end, numerator, denominator) in [
        (Act360, "2024-02-01", "2024-03-01", 29, 360),
        (Act365Fixed, "2024-01-01", "2025-01-01", 366, 365),
        (ActActIsda, "2024-01-01", "2025-01-01", 1, 1),
        (ActActIsda, "2099-12-31", "2100-03-01", 60, 365),
        (ActActIsda, "2003-11-01", "2004-05-01", 61 * 366 + 121 * 365, 365 * 366),
        (ActActIsda, "-009999-01-01", "9999-12-31", 19_998 * 365 + 364, 365),
        (Thirty360Bond, "2026-01-31", "2026-03-31", 60, 360),
        (Thirty360Bond, "2026-01-29", "2026-03-31", 62, 360),
        (Thirty360Bond, "2026-02-28", "2026-03-30", 32, 360),
        (Thirty360Us, "2026-02-28", "2026-03-30", 30, 360),
        (Thirty360Us, "2026-02-28", "2026-03-31", 31, 360),
        (Thirty360Us, "2026-02-28", "2028-02-29", 720, 360),
        (Thirty360Us, "2028-02-28", "2029-02-28", 360, 360),
        (ThirtyE360, "2026-01-29", "2026-03-31", 61, 360),
        (ThirtyE360, "2026-01-31", "2026-02-28", 28, 360),
        (isda("2030-02-28"), "2026-01-31", "2026-02-28", 30, 360),
        (isda("2026-02-28"), "2026-01-31", "2026-02-28", 28, 360),
        (isda("2026-03-31"), "2026-02-28", "2026-03-31", 30, 360),
        (isda("2026-02-28"), "2026-02-28", "2026-02-28", 0, 360),
        (icma("2026-01-15", "2026-07-15"), "2026-01-15", "2026-02-15", 31, 2 * 181),
        // A long first coupon, and a long last one whose dates are the ends of months.
        (icma("2003-01-15", "2003-07-15"), "2002-08-15", "2003-07-15", 153 + 184, 2 * 184),
        (icma("1999-11-30", "2000-02-29"), "1999-11-30", "2000-04-30", 92 + 61, 4 * 92),
        (icma("2026-02-28", "2026-08-30"), "2025-08-30", "2027-08-30", 2, 1),
        (icma("2026-01-01", "2028-01-01"), "2026-01-01", "2027-01-01", 1, 1),
    ] {
        let [start, end] = [start, end].map(|text| text.parse::<Date>().unwrap());
        assert!(
            convention.between(start, end) * denominator == numerator,
            "{convention:?} {start} {end}"
        );
        assert!(
            convention.between(end, start) * denominator == -numerator,
            "{convention:?} {end} {start}"
        );
    }
}

#[test]
fn actual_days_are_those_of_jiff_and_add_up() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..500 {
        let [a, b, c] = [(); 3].map(|()| date(2000, 1, 1) + rng.i32(-4_000_000..2_900_000).days());
        assert!(Act360.between(a, b) * 360 == (b - a).get_days());
        for convention in [ActActIsda, icma("2026-05-31", "2026-08-31")] {
            assert!(
                convention.between(a, b) + convention.between(b, c) == convention.between(a, c)
            );
        }
    }
}

#[test]
fn a_coupon_period_is_whole_months() {
    let start = date(2026, 1, 15);
    for end in [start, date(2025, 7, 15), date(2026, 7, 17), date(2026, 1, 29), date(2200, 1, 15)] {
        assert_eq!(
            CouponPeriod::new(start, end).unwrap_err().kind(),
            FinanceErrorKind::InvalidDate
        );
    }
}

#[cfg(all(feature = "chrono", feature = "time", feature = "jiff02"))]
#[test]
fn the_dates_of_other_crates_count_alike() {
    use dec_finance::{CivilDate, xirr};
    use dec_types::{Fixed, P18, S2, dec, fixed};

    fn check(dates: [impl CivilDate; 2]) {
        assert!(Act360.between(dates[0], dates[1]) * 360 == 365);
        assert_eq!(dates[0].to_civil_date().unwrap(), date(2024, 2, 29));
        let paid: Fixed<P18, S2> = fixed!(-100);
        let rate: Dec = xirr(&[(dates[0], paid), (dates[1], fixed!(110))]).unwrap();
        assert_eq!(rate, dec!(0.1));
    }
    let days = [(2024, 29), (2025, 28)];
    check(days.map(|(year, day)| chrono::NaiveDate::from_ymd_opt(year, 2, day as u32).unwrap()));
    check(days.map(|(year, day)| {
        time::Date::from_calendar_date(year, time::Month::February, day).unwrap()
    }));
    check(days.map(|(year, day)| jiff02::civil::date(year as i16, 2, day as i8)));

    let (first, last) = (chrono::NaiveDate::MIN, chrono::NaiveDate::MAX);
    assert!(Act360.between(first, last) * 360 == (last - first).num_days());
    assert_eq!(last.to_civil_date().unwrap_err().kind(), FinanceErrorKind::InvalidDate);
}

fn is_near(convention: DayCount, start: Date, end: Date, published: &str) -> bool {
    let ours = <Dec>::round_from(convention.between(start, end)).to_f64();
    // QuantLib's figures are good to 10 places. A day is 2·10^-3, and the choice of its year 7·10^-6.
    (ours - published.parse::<f64>().unwrap()).abs() <= 1e-10
}

#[test]
#[ignore = "needs FINANCE_DIR"]
fn yearfrac_of_excel_agrees() {
    let mut agreed = 0;
    for row in rows("excel/yearfrac.test") {
        let convention = match row[2].as_str() {
            "Actual360" => Act360,
            "Actual365" => Act365Fixed,
            "Europ30_360" => ThirtyE360,
            "UsPsa30_360" => Thirty360Us,
            // Excel's own rule, which averages the lengths of the years, is no convention here.
            "ActualActual" => continue,
            other => panic!("no convention {other}"),
        };
        assert!(is_near(convention, excel_date(&row[0]), excel_date(&row[1]), &row[3]), "{row:?}");
        agreed += 1;
    }
    assert_eq!(agreed, 4 * 279);
}

#[test]
#[ignore = "needs FINANCE_DIR"]
fn quantlib_agrees_except_where_excel_differs_from_it() {
    let (mut agreed, mut as_excel) = (0, 0);
    for row in &rows("daycount/quantlib-30-360.csv")[1..] {
        let convention = match row[0].as_str() {
            "BondBasis" => Thirty360Bond,
            "EurobondBasis" => ThirtyE360,
            "USA" => Thirty360Us,
            "ISDA" => isda(&row[3]),
            other => panic!("no convention {other}"),
        };
        let [start, end] = [1, 2].map(|column| row[column].parse::<Date>().unwrap());
        let from_february = start.month() == 2 && start == start.last_of_month();
        let differs = convention == Thirty360Us && from_february && end.day() == 31;
        let days = row[4].parse::<i32>().unwrap() + i32::from(differs);
        assert!(convention.between(start, end) * 360 == days, "{row:?}");
        *(if differs { &mut as_excel } else { &mut agreed }) += 1;
    }
    for row in &rows("daycount/quantlib-act-act.csv")[1..] {
        let convention = match row[0].as_str() {
            "ISDA" => ActActIsda,
            "ISMA" => icma(&row[3], &row[4]),
            // The French bankers' rule is no convention here.
            "AFB" => continue,
            other => panic!("no convention {other}"),
        };
        assert!(
            is_near(convention, row[1].parse().unwrap(), row[2].parse().unwrap(), &row[5]),
            "{row:?}"
        );
        agreed += 1;
    }
    assert_eq!((agreed, as_excel), (131, 3));
}
