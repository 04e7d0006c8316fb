use dec_types::money::{EUR, ExchangeRate, JPY, Money, USD};

fn main() {
    let eur_usd: ExchangeRate<EUR, USD> = "1.0842".parse().unwrap();
    let (euros, dollars, yen) = (Money::<EUR>::ZERO, Money::<USD>::ZERO, Money::<JPY>::ZERO);
    let _ = dollars * eur_usd;
    let _ = eur_usd * dollars;
    let _ = euros / eur_usd;
    let _ = euros * eur_usd * eur_usd;
    let _ = yen * eur_usd;
}
