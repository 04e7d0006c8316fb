//! A ledger in euros, for bills whose currency is known only at run time.

use dec_types::money::{AnyMoney, AnyRate, EUR, Money};
use dec_types::{Error, RoundingMode};
use std::collections::BTreeMap;

const DEPARTMENTS: [&str; 3] = ["Research", "Sales", "Support"];
const HEADCOUNT: [u32; 3] = [7, 4, 2];

#[derive(Default)]
struct Ledger {
    balances: BTreeMap<&'static str, Money<EUR>>,
}

impl Ledger {
    fn book(&mut self, what: &str, bill: AnyMoney, rate: AnyRate) -> Result<(), Error> {
        println!("{what}: {bill} shared as {:?}", bill.allocate(HEADCOUNT)?);

        // Converting the whole and then sharing it keeps both sides of the entry equal.
        let euros: Money<EUR> = bill.convert(rate, RoundingMode::HalfEven)?.try_into()?;
        *self.balances.entry("Payable").or_default() -= euros;
        for (department, share) in DEPARTMENTS.into_iter().zip(euros.allocate(HEADCOUNT)?) {
            *self.balances.entry(department).or_default() += share;
        }
        Ok(())
    }
}

fn main() -> Result<(), Error> {
    let mut ledger = Ledger::default();
    for (what, bill, rate) in [
        ("Hosting", "1000 USD", "1 USD = 0.9217 EUR"),
        ("Trade fair", "250000 JPY", "1 EUR = 162.92 JPY"),
        ("Agency", "310.755 KWD", "1 KWD = 2.9954 EUR"),
        ("Refund", "-99.99 USD", "1 USD = 0.9217 EUR"),
    ] {
        ledger.book(what, bill.parse()?, rate.parse()?)?;
    }

    for (account, balance) in &ledger.balances {
        println!("{account:<10}{balance:>14}");
    }
    println!("{:<10}{:>14}", "Sum", ledger.balances.values().sum::<Money<EUR>>());

    if "19.995 USD".parse::<AnyMoney>().is_err() {
        println!("A bill of 19.995 USD has half a cent, and is refused.");
    }
    Ok(())
}
