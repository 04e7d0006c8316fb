//! The schedule of an annuity loan, which ends at exactly 0.00, and what the loan costs with its fee.

use dec_finance::{FinanceError, Loan, effect, irr};
use dec_types::money::{EUR, Money};
use dec_types::{Dec, dec, money};

const PRINCIPAL: Money<EUR> = money!(1518.00 EUR);
const FEE: Money<EUR> = money!(25.00 EUR);
const YEARLY_RATE: Dec = dec!(7%);
const MONTHS: u32 = 12;

fn main() -> Result<(), FinanceError> {
    // The monthly rate is exactly 7% / 12. The first interest is exactly 8.855, and is booked as 8.86.
    let loan = Loan::new(PRINCIPAL, YEARLY_RATE, 12, MONTHS)?;

    println!("month      payment     interest    principal      balance");
    for (month, row) in (1..).zip(loan.schedule()) {
        let (payment, interest) = (row.payment, row.interest);
        println!(
            "{month:>5} {payment:>12} {interest:>12} {:>12} {:>12}",
            row.principal, row.balance
        );
    }
    println!("Interest paid: {}", loan.schedule().map(|row| row.interest).sum::<Money<EUR>>());

    let mut flows = vec![PRINCIPAL - FEE];
    flows.extend(loan.schedule().map(|row| -row.payment));
    let monthly: Dec = irr(&flows)?;
    let yearly: Dec = effect(monthly.unrounded() * 12, 12)?;
    println!("Effective yearly rate, with a fee of {FEE}: {:.2}%", yearly * 100);
    Ok(())
}
