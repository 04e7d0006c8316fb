//! Prices an invoice in euros, with one item bought in dollars, for a customer who pays in francs.

use dec_types::money::{CHF, EUR, ExchangeRate, Money, USD};
use dec_types::{Error, Fixed, HalfUp, NumberFormat, P4, S3, fixed, money};
use std::fmt::Display;

/// Ties are rounded away from zero, as tax offices expect.
type Euros = Money<EUR, HalfUp>;
type UnitPrice = Money<EUR, HalfUp, S3>;
type Rate = Fixed<P4, S3>;

const STANDARD_VAT: Rate = fixed!(19%);
const REDUCED_VAT: Rate = fixed!(7%);
const PERCENT: NumberFormat = NumberFormat::US.with_percent();

struct Line {
    item: &'static str,
    quantity: u32,
    unit_price: UnitPrice,
    discount: Rate,
    vat: Rate,
}

impl Line {
    /// Without `round_to`, this would not compile.
    fn net(&self) -> Euros {
        (self.unit_price * (Rate::ONE - self.discount) * self.quantity).round_to()
    }
}

fn print(label: &str, amount: impl Display) {
    println!("{label:<48}{amount:>14}");
}

fn main() -> Result<(), Error> {
    let eur_usd: ExchangeRate<EUR, USD> = "1.0939".parse()?;
    let eur_chf: ExchangeRate<EUR, CHF> = "0.9186".parse()?;

    // The dollar price cannot go on a line as it is, and multiplying it by this rate would not compile.
    let licence: UnitPrice = (money!(249 USD) / eur_usd).round_to();
    let line = |item, quantity, unit_price, discount, vat| Line {
        item,
        quantity,
        unit_price,
        discount,
        vat,
    };
    let lines = [
        line("Laptop", 2, "1299.99 EUR".parse()?, fixed!(12.5%), STANDARD_VAT),
        line("Licence, 249 USD", 2, licence, fixed!(0), STANDARD_VAT),
        line("Cable, per metre", 35, money!(0.895 EUR), fixed!(0), STANDARD_VAT),
        line("Handbook", 3, money!(42.90 EUR), fixed!(5%), REDUCED_VAT),
    ];

    for line in &lines {
        let Line { item, quantity, unit_price, discount, .. } = line;
        let off = PERCENT.display(*discount);
        print(&format!("{item:<17}{quantity:>3} x {unit_price:>12} less {off:>5}"), line.net());
    }
    let mut total: Euros = lines.iter().map(Line::net).sum();
    print("Net", total);

    // VAT is rounded once for each rate, not for each line.
    for rate in [STANDARD_VAT, REDUCED_VAT] {
        let base: Euros = lines.iter().filter(|line| line.vat == rate).map(Line::net).sum();
        let vat = (base * rate).round_to();
        print(&format!("VAT {} on {base}", PERCENT.display(rate)), vat);
        total += vat;
    }
    print("Total", total);

    let francs: Money<CHF, HalfUp> = (total * eur_chf).round_to();
    print(&format!("At {eur_chf}"), francs);
    print("In cash", francs.round_to_cash());
    Ok(())
}
