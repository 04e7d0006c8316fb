use dec_types::{Fixed, HalfUp, P18, S2, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let _: Cents = fixed!(0.125);
    let _ = fixed!(1 / 16 as Cents);
}
