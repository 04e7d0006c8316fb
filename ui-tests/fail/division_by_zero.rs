use dec_types::dec;

fn main() {
    let _ = dec!(1 / 0);
    let _ = dec!(1 / (2 - 2.0));
}
