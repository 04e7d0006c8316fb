//! Prices an invoice with line discounts, two VAT rates and cash rounding.

use dec_types::{CurrencyPosition, Error, Fixed, HalfUp, NumberFormat, fixed};
use dec_types::{P4, P9, P18, S2, S3};

/// Cents, with ties rounded away from zero as tax offices expect.
type Cents = Fixed<P18, S2, HalfUp>;
type UnitPrice = Fixed<P9, S3>;
type Rate = Fixed<P4, S3>;

const STANDARD_VAT: Rate = fixed!(19%);
const REDUCED_VAT: Rate = fixed!(7%);
const EUROS: NumberFormat = NumberFormat::US.with_currency("EUR", CurrencyPosition::AfterSpace);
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
    fn net(&self) -> Cents {
        (self.unit_price * (Rate::ONE - self.discount) * self.quantity).round_to()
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
        line("Laptop", 2, "1299.99".parse()?, fixed!(12.5%), STANDARD_VAT),
        line("Cable, per metre", 35, fixed!(0.895), fixed!(0), STANDARD_VAT),
        line("Handbook", 3, fixed!(42.90), fixed!(5%), REDUCED_VAT),
    ];
    let print = |label: &str, amount: Cents| println!("{label:<44}{:>14}", EUROS.display(amount));

    for line in &lines {
        let Line { item, quantity, unit_price, discount, .. } = line;
        let off = PERCENT.display(*discount);
        print(&format!("{item:<17}{quantity:>3} x {unit_price:>8} less {off:>5}"), line.net());
    }
    let mut total: Cents = lines.iter().map(Line::net).sum();
    print("Net", total);

    // VAT is rounded once for each rate, not for each line.
    for rate in [STANDARD_VAT, REDUCED_VAT] {
        let base: Cents = lines.iter().filter(|line| line.vat == rate).map(Line::net).sum();
        let vat = (base * rate).round_to();
        print(&format!("VAT {} on {base}", PERCENT.display(rate)), vat);
        total += vat;
    }
    print("Total", total);
    print("In cash, to the nearest 0.05", total.round_to_increment(fixed!(0.05)));
    Ok(())
}
