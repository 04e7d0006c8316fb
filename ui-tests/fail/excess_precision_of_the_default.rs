use dec_types::dec;

fn main() {
    let _ = dec!(1.2345678901234567890123456789012345);
}
