use dec_types::dec;

fn main() {
    let _ = dec!(1e76 + 1);
}
