use dec_types::dec;

fn main() {
    let price = 5;
    let _ = dec!(price);
    let _ = dec!(1.19 * i32::abs(price));
}
