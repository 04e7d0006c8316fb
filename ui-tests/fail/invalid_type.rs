use dec_types::dec;

fn main() {
    let _ = dec!(1.5 as f64);
    let _ = dec!(1.5 as);
    let _ = dec!(1.5 as dec_types::Dec + 1);
}
