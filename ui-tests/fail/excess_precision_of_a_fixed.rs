use dec_types::{Fixed, HalfUp, P18, P2, S2, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let _: Cents = fixed!(12_345_678_901_234_567);
    let _: Fixed<P2, S2> = fixed!(1.00);
    let _: Cents = fixed!(1e76);
    let _: Cents = fixed!(1e-77);
}
