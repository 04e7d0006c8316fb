use dec_types::dec;

fn main() {
    let _ = dec!(0xFF);
    let _ = dec!(0o17);
    let _ = dec!(-0b101);
}
