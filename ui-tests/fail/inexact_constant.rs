use dec_types::dec;

fn main() {
    let _ = dec!(1 / 3);
    let _ = dec!(1 + 5% / 12);
}
