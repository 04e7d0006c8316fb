use dec_types::dec;

fn main() {
    let _ = dec!(1.2.3);
    let _ = dec!("12x");
    let _ = dec!(1 000);
    let _ = dec!("12.50-");
    let _ = dec!(1.5k);
    let _ = dec!(1.234.567);
    let _ = dec!('a');
}
