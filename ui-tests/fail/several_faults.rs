use dec_types::{Dec, P9, dec};

fn main() {
    const TOTAL: Dec<P9> = dec!(0x10 + 1.5f64 * rate + 1 / 3);
    let _ = TOTAL.round_dp(2) + dec!($1,234.50);
}
