use dec_types::*;

type Cents = Fixed<P9, S2>;

const FEE: Cents = fixed!(2.50);
const VAT: Dec = dec!(19%);
const MISSING: Decimal64 = dec!(NaN);

const TAX: Cents = fixed!(FEE * VAT);
const CEILING: Cents = fixed!(FEE * 4_000_000);
const THIRD: Cents = fixed!(FEE / 3);
const UNKNOWN: Cents = fixed!(MISSING);

fn main() {
    let _: Cents = fixed!(FEE / (VAT - 19%));
    let _: Cents = fixed!(FEES * 2);
}
