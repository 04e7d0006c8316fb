use dec_types::{Dec, Exact, HalfEven, HalfUp, P9, P18, dec};

fn main() {
    let mut a: Dec<P9> = dec!(1);
    let _ = a + dec!(2 as Dec<P18>);
    let _ = a * dec!(2 as Dec<P9, HalfUp>);
    let _ = a - dec!(2 as Dec<P9, HalfEven, Exact>);
    a += dec!(2 as Dec<P18>);
    let _ = a.tracked() / dec!(2 as Dec<P18>);
}
