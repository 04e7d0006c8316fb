use dec_types::{Fixed, HalfUp, P18, S2, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let count = 3;
    let _: Cents = fixed!(12,50);
    let _: Cents = fixed!(1.5f64);
    let _: Cents = fixed!(NaN);
    let _: Cents = fixed!(100 / 3);
    let _: Cents = fixed!(1.20 * count);
    let _: Cents = fixed!(#[deny(negative_zero)] -0.00);
    let _: Cents = fixed!(#[warn(inexact_constant)] 2 / 3);
}
