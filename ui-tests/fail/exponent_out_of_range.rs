use dec_types::{Dec, Decimal32, Decimal64, P9, dec};

fn main() {
    let _: Decimal32 = dec!(1e97);
    let _: Decimal64 = dec!(1e-399);
    let _: Dec<P9> = dec!(1e-6152);
}
