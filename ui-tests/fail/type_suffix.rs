use dec_types::dec;

fn main() {
    let _ = dec!(1.5f64);
    let _ = dec!(100_u32);
}
