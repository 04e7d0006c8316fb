use dec_types::dec;

fn main() {
    let _ = dec!($19.99);
    let _ = dec!("19.99 €");
    let _ = dec!(19.99 USD);
}
