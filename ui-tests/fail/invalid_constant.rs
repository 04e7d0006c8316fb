use dec_types::dec;

const RATE: f64 = 0.19;
const NAME: &str = "0.19";

fn main() {
    let _ = dec!(1 + RATE);
    let _ = dec!(NAME);
}
