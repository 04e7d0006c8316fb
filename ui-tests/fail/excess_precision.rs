use dec_types::{Dec, P9, dec};

fn main() {
    let _: Dec<P9> = dec!(12345678.90);
    let _ = dec!(12345 * 678901 as Dec<P9>);
}
