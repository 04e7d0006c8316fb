use dec_types::dec;

fn main() {
    let _ = dec!(1e);
    let _ = dec!(0b102);
    let _ = dec!("\q");
}
