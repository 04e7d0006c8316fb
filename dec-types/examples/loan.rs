//! The schedule of an annuity loan, which ends at exactly 0.00.

use dec_types::{Dec, Error, dec};

const PRINCIPAL: Dec = dec!(25_000.00);
const YEARLY_RATE: Dec = dec!(6.35%);
const MONTHS: i64 = 24;

fn main() -> Result<(), Error> {
    // The rate keeps all 34 digits. Only amounts that change hands are rounded to cents.
    let rate = YEARLY_RATE / 12;
    let discounted = (dec!(1) + rate).tracked().powi(-MONTHS);
    let instalment = (PRINCIPAL * rate).tracked().div_dp(dec!(1) - discounted, 2).finish()?;

    println!("month    payment   interest     balance");
    let (mut balance, mut total_interest) = (PRINCIPAL, dec!(0.00));
    for month in 1..=MONTHS {
        let interest = balance.mul_dp(rate, 2);
        // The last payment takes up what rounding the others left over.
        let payment = if month == MONTHS { balance + interest } else { instalment };
        balance += interest - payment;
        total_interest += interest;
        println!("{month:>5} {payment:>10} {interest:>10} {balance:>11}");
    }
    println!("Interest paid: {total_interest}");
    Ok(())
}
