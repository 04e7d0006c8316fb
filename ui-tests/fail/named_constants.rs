use dec_types::*;

const YEARLY: Dec = dec!(6.35%);
const NONE: Dec = dec!(0);
const HUGE: Dec = dec!(1e6000);
const LONG: Dec<P76> = Dec::PI;
const MISSING: Decimal64 = dec!(NaN);

const MONTHLY: Dec<P9> = dec!(YEARLY / 12);
const STEPWISE: Dec = dec!(1 + YEARLY / 12 / 2);
const RATIO: Dec = dec!(YEARLY / NONE);
const SUM: Dec = dec!(HUGE + 1);
const SQUARE: Dec = dec!(HUGE * HUGE);
const AREA: Dec<P76> = dec!(LONG * LONG);
const TOTAL: Decimal64 = dec!(MISSING + 1);

const SHORT: Dec<P2> = dec!(YEARLY * 3);
const NARROW: Decimal32 = dec!(HUGE);
const STRICT: Dec = dec!(MISSING);

struct Loan;

impl Loan {
    const YEARLY: Dec = dec!(5%);
    const MONTHLY: Dec = dec!(Self::YEARLY / 12);
}

fn main() {}
