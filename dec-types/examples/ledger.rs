//! A ledger in three currencies, in which no amount is rounded unless the code says so.

use dec_types::{Dec, Error, Fixed, P18, S0, S2, S3, Within, dec, fixed};
use std::collections::BTreeMap;

type Euros = Fixed<P18, S2>;
type Dollars = Fixed<P18, S2>;
type Yen = Fixed<P18, S0>;
type Dinars = Fixed<P18, S3>;

struct Currency {
    code: &'static str,
    /// A rate has as many places as it needs, so it is a `Dec`.
    in_euros: Dec,
}

const DOLLAR: Currency = Currency { code: "USD", in_euros: dec!(0.9217) };
const YEN: Currency = Currency { code: "JPY", in_euros: dec!(0.006138) };
const DINAR: Currency = Currency { code: "KWD", in_euros: dec!(2.9954) };

const DEPARTMENTS: [&str; 3] = ["Research", "Sales", "Support"];
const HEADCOUNT: [u32; 3] = [7, 4, 2];

#[derive(Default)]
struct Ledger {
    balances: BTreeMap<&'static str, Euros>,
}

impl Ledger {
    fn book<S: Within<P18>>(
        &mut self,
        what: &str,
        amount: Fixed<P18, S>,
        currency: &Currency,
    ) -> Result<(), Error> {
        println!("{what}: {amount} {} shared as {:?}", currency.code, amount.allocate(HEADCOUNT)?);

        // Converting the whole and then sharing it keeps both sides of the entry equal.
        let euros = Euros::checked_round_from(amount * currency.in_euros)?;
        *self.balances.entry("Payable").or_default() -= euros;
        for (department, share) in DEPARTMENTS.into_iter().zip(euros.allocate(HEADCOUNT)?) {
            *self.balances.entry(department).or_default() += share;
        }
        Ok(())
    }
}

fn main() -> Result<(), Error> {
    let mut ledger = Ledger::default();
    ledger.book("Hosting", fixed!(1000 as Dollars), &DOLLAR)?;
    ledger.book("Trade fair", fixed!(250_000 as Yen), &YEN)?;
    ledger.book("Agency", fixed!(310.755 as Dinars), &DINAR)?;
    ledger.book("Refund", fixed!(-99.99 as Dollars), &DOLLAR)?;

    for (account, balance) in &ledger.balances {
        println!("{account:<10}{balance:>10} EUR");
    }
    println!("{:<10}{:>10} EUR", "Sum", ledger.balances.values().sum::<Euros>());

    if "19.995".parse::<Dollars>().is_err() {
        println!("A bill of 19.995 USD has half a cent, and is refused.");
    }
    Ok(())
}
