use dec_types::{Fixed, HalfUp, P18, P5, S2, S4, dec, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let (net, rate): (Cents, Fixed<P5, S4>) = (fixed!(1299.99), fixed!(19%));
    let _: Cents = net * rate;
    let _: Cents = net * fixed!(0.19);
    let _: Cents = net * dec!(0.19) / 12;
}
