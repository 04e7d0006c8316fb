use dec_types::{Fixed, HalfUp, P18, P5, S2, S4, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let (mut net, rate): (Cents, Fixed<P5, S4>) = (fixed!(1299.99), fixed!(19%));
    let _ = net + rate;
    net -= rate;
    let _ = net % fixed!(1 as Fixed<P18, S2>);
    let _ = net.checked_add(&rate);
}
