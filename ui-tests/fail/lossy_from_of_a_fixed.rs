use dec_types::{Dec, Fixed, HalfUp, P18, P9, S2};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let _ = Cents::from(5_i64);
    let _ = Dec::<P9>::from(Cents::ZERO);
}
