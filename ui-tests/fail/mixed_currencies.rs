use dec_types::money::{EUR, JPY, Money, USD};
use dec_types::{dec, money};

const FEE: Money<USD> = money!(1 USD);

fn main() {
    let (mut euros, dollars, yen) = (Money::<EUR>::ZERO, Money::<USD>::ZERO, Money::<JPY>::ZERO);
    let _ = euros + dollars;
    let _ = euros - &yen;
    euros += money!(5 JPY);
    let _ = euros.checked_add(dollars);
    let _ = euros + (dollars * dec!(19%)).round_to();
    let _ = euros * dec!(19%) + dollars * dec!(19%);
    let _ = euros * dec!(19%) > yen;
    let _ = euros / dollars;
    let _: Money<USD> = [euros].into_iter().sum();
    let _ = Money::<USD>::round_from(euros * dec!(1.08));
    let _ = money!(FEE * 2 EUR);
}
