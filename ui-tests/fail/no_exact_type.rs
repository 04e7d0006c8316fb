use dec_types::{Fixed, HalfUp, P18, P5, P60, S2, S4, dec, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let (net, rate): (Cents, Fixed<P5, S4>) = (fixed!(1299.99), fixed!(19%));
    let _ = (net / rate).exact();
    let _ = (net * dec!(0.19)).exact();
    let _ = (net * Fixed::<P60, S2>::MAX).exact();
}

fn with_an_integer(net: Cents) {
    let _ = (net * net * 3).exact();
}
