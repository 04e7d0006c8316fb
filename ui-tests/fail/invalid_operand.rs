use dec_types::{Dec, P9, dec};

fn main() {
    let price: Dec<P9> = dec!(10);
    let _ = price * 1.19;
    let _ = 1.19 * price;
}
