use dec_types::dec;

fn main() {
    let _ = dec!(1e6145);
    let _ = dec!(1e999999999 + 1);
    let _ = dec!(1e-99999999999999999999);
    let _ = dec!(1e4000 * 1e4000);
}
