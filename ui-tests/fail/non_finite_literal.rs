use dec_types::{Dec, P9, dec};

fn main() {
    let _: Dec<P9> = dec!(NaN);
    let _ = dec!(Infinity + 1);
}
