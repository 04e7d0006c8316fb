use dec_types::{Dec, Fixed, HalfUp, P18, S2, dec, fixed};

type Cents = Fixed<P18, S2, HalfUp>;

fn main() {
    let _ = dec!(1.5 as Cents);
    let _ = fixed!(1.5 as Dec);
    let _ = fixed!(1.5 as);
}
