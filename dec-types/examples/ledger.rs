//! A ledger in three currencies, in which no amount is rounded unless the code says so.

use dec_types::{Dec, Error, Exact, HalfEven, P20, dec};
use std::collections::BTreeMap;

/// Under `Exact`, an operation that would lose a digit is an error.
type Amount = Dec<P20, HalfEven, Exact>;

struct Currency {
    code: &'static str,
    places: u32,
    in_euros: Amount,
}

const DOLLAR: Currency = Currency { code: "USD", places: 2, in_euros: dec!(0.9217) };
const YEN: Currency = Currency { code: "JPY", places: 0, in_euros: dec!(0.006138) };
const DINAR: Currency = Currency { code: "KWD", places: 3, in_euros: dec!(2.9954) };

const DEPARTMENTS: [&str; 3] = ["Research", "Sales", "Support"];
const HEADCOUNT: [u32; 3] = [7, 4, 2];

fn main() -> Result<(), Error> {
    let bills: [(&str, Amount, Currency); 4] = [
        ("Hosting", dec!(1000.00), DOLLAR),
        ("Trade fair", dec!(250000), YEN),
        ("Agency", dec!(310.755), DINAR),
        ("Refund", dec!(-99.99), DOLLAR),
    ];

    let mut balances: BTreeMap<&str, Amount> = BTreeMap::new();
    for (what, amount, currency) in bills {
        let shares = amount.allocate(HEADCOUNT, currency.places)?;
        println!("{what}: {amount} {} shared as {shares:?}", currency.code);

        // Converting the whole and then sharing it keeps both sides of the entry equal.
        let euros = amount.mul_dp(currency.in_euros, 2);
        *balances.entry("Payable").or_default() -= euros;
        for (department, share) in DEPARTMENTS.into_iter().zip(euros.allocate(HEADCOUNT, 2)?) {
            *balances.entry(department).or_default() += share;
        }
    }
    for (account, balance) in &balances {
        println!("{account:<10}{balance:>10} EUR");
    }
    println!("{:<10}{:>10} EUR", "Sum", balances.values().sum::<Amount>());

    if balances["Payable"].checked_div(dec!(13)).is_err() {
        println!("Dividing by the headcount would lose digits, and is refused.");
    }
    Ok(())
}
