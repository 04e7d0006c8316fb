use dec_types::{Dec, ExactSum, Fixed, HalfUp, P18, P5, S2, S4, dec, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let (net, rate): (Cents, Fixed<P5, S4>) = (fixed!(1299.99), fixed!(19%));
    let _ = net * 1.19;
    let _ = 1.19 * net;
    let _ = net + 0.5;
    let _: Cents = (net * rate / 1.5).round_to();
    let _ = net + dec!(1);
    let _ = dec!(0.19 as Dec) + net;
    let _ = Cents::round_from(1.5);
    let _ = net.allocate([0.5, 0.5]);
    let _ = ExactSum::new() + net / 3;
    let _ = net * rate - 0.5;
    let _ = net * rate > "100";
    let _ = (net * rate).round_to_increment(5);
    let _ = net.checked_mul(rate);
}
