use dec_types::{Dec, HalfEven, P9, P18, Quiet, dec};

fn main() {
    let _: Dec<P9> = dec!(1 as Dec<P18>).widen();
    let _: Dec<P18> = dec!(1 as Dec<P9, HalfEven, Quiet>).widen();
}
