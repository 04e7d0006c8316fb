//! Schedules.

use crate::calls::{MODES, call, check};
use dec_finance::FinanceErrorKind::NeverRepaid;
use dec_finance::{Loan, npv};
use dec_types::money::{JPY, Money};
use dec_types::{Fixed, HalfUp, P4, S4, dec, fixed, money};
use fastrand::Rng;

#[test]
fn interest_is_booked_from_the_exact_rate() {
    // 1518.00 · 7% / 12 is 8.855. With the monthly rate rounded first, it would be just less.
    check("16 HalfEven loan 1518 0.07 12 1 => 1526.86 8.86 1518 0");
    check("16 HalfDown loan 1518 0.07 12 1 => 1526.85 8.85 1518 0");
}

#[test]
fn money_keeps_its_currency_and_a_rate_may_be_of_any_exact_type() {
    let principal: Money<JPY, HalfUp> = money!(210 JPY);
    let rate: Fixed<P4, S4> = fixed!(10%);
    let payments: Vec<_> =
        Loan::new(principal, rate, 1, 2).unwrap().schedule().map(|row| row.payment).collect();
    assert_eq!(payments[1].to_string(), "121 JPY");
    assert_eq!(npv(dec!(10%), &payments).unwrap(), principal);
    assert_eq!(npv(0, &payments).unwrap(), money!(242 JPY));
    assert_eq!(npv(principal / (principal * 10), &payments).unwrap(), principal);
}

#[test]
fn the_last_payment_takes_up_the_difference() {
    check(
        "16 HalfEven loan 100 0 12 3 => 33.33 0 33.33 66.67  33.33 0 33.33 33.34  33.34 0 33.34 0",
    );
    check("16 HalfEven loan 210 0.1 1 2 => 121 21 100 110  121 11 110 0");
    check("16 HalfEven loan 300 -0.5 1 2 => 50 -150 200 100  50 -50 100 0");
}

#[test]
fn the_balance_never_passes_zero() {
    check("16 Up loan 0.05 0 12 4 => 0.02 0 0.02 0.03  0.02 0 0.02 0.01  0.01 0 0.01 0  0 0 0 0");
}

#[test]
fn a_loan_at_the_top_of_its_type_has_a_schedule_if_each_payment_fits() {
    let rows = call("16 HalfEven loan 9999999999999999.99 0.1 1 2").unwrap();
    assert_eq!(rows[..2], ["5761904761904761.90", "1000000000000000.00"]);
    assert_eq!(rows[7], "0.00");
}

#[test]
fn the_principal_parts_sum_to_the_loan() {
    let mut rng = Rng::with_seed(8);
    let mut schedules = 0;
    for mode in MODES.iter().cycle().take(160) {
        let (digits, count) = (rng.u32(1..15), rng.usize(1..200));
        let loan = rng.i64(1..10_i64.pow(digits));
        let asked = format!(
            "16 {mode} loan {loan}E-2 {}E-4 {} {count}",
            rng.i32(-500..3000),
            rng.u32(1..53)
        );
        let cents: Vec<i64> = match call(&asked) {
            Err(error) if error.kind() == NeverRepaid => continue,
            result => {
                result.unwrap().iter().map(|text| text.replace('.', "").parse().unwrap()).collect()
            }
        };
        let (rows, _) = cents.as_chunks::<4>();
        assert_eq!(rows.len(), count, "{asked}");
        let mut owed = loan;
        for (index, &[payment, interest, principal, balance]) in rows.iter().enumerate() {
            owed -= principal;
            assert!(payment == interest + principal && balance == owed, "{asked}");
            assert!(principal >= 0 && balance >= 0, "{asked}");
            assert!(payment == rows[0][0] || balance == 0, "{asked}, row {index}");
        }
        assert_eq!(owed, 0, "{asked}");
        schedules += 1;
    }
    assert!(schedules > 100);
}
