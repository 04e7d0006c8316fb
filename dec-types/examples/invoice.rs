//! Prices an invoice with line discounts, two VAT rates and cash rounding.

use dec_types::{CurrencyPosition, Dec, Error, HalfUp, NumberFormat, P18, dec};

/// Eighteen significant digits, with ties rounded away from zero as tax offices expect.
type Money = Dec<P18, HalfUp>;

const STANDARD_VAT: Money = dec!(19%);
const REDUCED_VAT: Money = dec!(7%);
const EUROS: NumberFormat = NumberFormat::US.with_currency("EUR", CurrencyPosition::AfterSpace);

struct Line {
    item: &'static str,
    quantity: u32,
    unit_price: Money,
    discount: Money,
    vat: Money,
}

impl Line {
    fn net(&self) -> Money {
        (self.unit_price * self.quantity * (dec!(1) - self.discount)).round_dp(2)
    }
}

fn main() -> Result<(), Error> {
    let line = |item, quantity, unit_price, discount, vat| Line {
        item,
        quantity,
        unit_price,
        discount,
        vat,
    };
    let lines = [
        line("Laptop", 2, "1299.99".parse()?, dec!(12.5%), STANDARD_VAT),
        line("Cable, per metre", 35, dec!(0.895), dec!(0), STANDARD_VAT),
        line("Handbook", 3, dec!(42.90), dec!(5%), REDUCED_VAT),
    ];
    let print = |label: &str, amount: Money| println!("{label:<42}{:>14}", EUROS.format(amount));

    for line in &lines {
        let Line { item, quantity, unit_price, discount, .. } = line;
        let off = (discount * 100).reduce();
        print(&format!("{item:<17}{quantity:>3} x {unit_price:>7} less {off}%"), line.net());
    }
    let mut total: Money = lines.iter().map(Line::net).sum();
    print("Net", total);

    // VAT is rounded once for each rate, not for each line.
    for rate in [STANDARD_VAT, REDUCED_VAT] {
        let base: Money = lines.iter().filter(|line| line.vat == rate).map(Line::net).sum();
        let vat = base.mul_dp(rate, 2);
        print(&format!("VAT {} on {base}", NumberFormat::US.with_percent().format(rate)), vat);
        total += vat;
    }
    print("Total", total);
    print("In cash, to the nearest 0.05", total.round_to_increment(dec!(0.05)));
    Ok(())
}
