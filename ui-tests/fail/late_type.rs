use dec_types::{Dec, Fixed, HalfUp, P18, S2, dec, fixed};

type Money = Dec<P18, HalfUp>;
type Cents = Fixed<P18, S2, HalfUp>;

fn sum(total: Money) -> Money {
    3 * total + dec!(1)
}

fn comparison(total: Money) -> bool {
    2 * total > dec!(1)
}

fn chain(total: Money) -> Money {
    (1 + total) * 2 - dec!(1)
}

fn amounts(net: Cents) {
    let _ = 3 * net + fixed!(1);
    let _ = 2 * net > fixed!(1);
    let _ = fixed!(1.20) + fixed!(3);
}

fn main() {}
