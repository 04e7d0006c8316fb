use dec_types::money;

fn main() {
    let _ = money!(12.50);
    let _ = money!(EUR 12.50);
    let _ = money!(5USD);
    let _ = money!("12.50 EUR");
    let _ = money!(FEE * 2);
}
