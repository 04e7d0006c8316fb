use dec_types::dec;

fn main() {
    let _ = dec!(1,234.50);
    let _ = dec!(12,50);
    let _ = dec!(1,234);
    let _ = dec!(1.234,50);
}
