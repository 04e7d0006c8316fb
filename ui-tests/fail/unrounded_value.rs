use dec_types::{Fixed, HalfUp, P18, P5, S2, S4, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let (mut net, rate): (Cents, Fixed<P5, S4>) = (fixed!(1299.99), fixed!(19%));
    let _ = net + net * rate;
    net += net / 3;
    let _ = net * rate % net;
    net *= rate;
    net /= 3;
    let _: Cents = [net].iter().map(|line| line * rate).sum();
    let _ = net.checked_div(3);
    println!("{}", net * rate);
}
