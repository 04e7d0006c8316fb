use dec_types::money::{AnyMoney, EUR, Money};

fn main() {
    let mut total: AnyMoney = "5 EUR".parse().unwrap();
    let _ = total + total;
    total -= total;
    let _ = total < total;
    let _: AnyMoney = [total].into_iter().sum();
    let _ = Money::<EUR>::ZERO + total;
}
