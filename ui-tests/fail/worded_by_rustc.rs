use dec_types::{Fixed, HalfUp, P18, S2, S4, dec, fixed};

type Cents = Fixed<P18, S2, HalfUp>;
type Rate = Fixed<P18, S4>;

fn main() {
    let (net, rate): (Cents, Rate) = (fixed!(1299.99), fixed!(19%));
    let _: Cents = net * rate;
    let _: Cents = net * fixed!(0.19);
    let _: Cents = net * dec!(0.19) / 12;
    let _ = net < net * rate;
    let _: Cents = 19.99;
    let _: Cents = dec!(19.99);
    let _ = net > 0;
    let _ = net > rate;
}

fn discounted(net: Cents, rate: Rate) -> Cents {
    (net * (1 - rate)).round_to()
}

fn tax(net: Cents, rate: Rate) -> Cents {
    (net * rate).round_to::<Cents>()
}
