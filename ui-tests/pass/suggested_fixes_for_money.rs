//! The code in each help line of the cases for money in `fail`.

#![deny(warnings)]

use dec_types::money::{AnyMoney, Balances, CHF, EUR, ExchangeRate, Money, USD};
use dec_types::{Error, ExactSum, Fixed, HalfEven, P38, S2, S3, dec, money};

fn main() -> Result<(), Error> {
    let quantity = 5;
    assert_eq!([money!(12.50 CHF), money!(2.50 CHF) * quantity], [Money::from_minor(1250)?; 2]);
    assert_eq!(money!(#[allow(inexact_constant)] 200 / 3 CHF), money!(66.67 CHF));
    assert_eq!([money!(12.50 EUR) + money!(0 EUR), money!(5 EUR)].map(Money::to_minor), [Ok(1250), Ok(500)]);
    let price: Money<EUR, HalfEven, S3> = money!(0.125 EUR);
    let _: Money<EUR, HalfEven, S2, P38> = money!(1e16 EUR);
    assert!(price.to_any().is_err());

    let (net, rate, share) = (money!(100 EUR), dec!(19%), dec!(0.5).unrounded());
    let (dollars, eur_usd) = (money!(5 USD), ExchangeRate::<EUR, USD>::new(dec!(1.25))?);
    assert_eq!(net + (dollars / eur_usd).round_to(), money!(104 EUR));
    assert_eq!(net + (net * rate).round_to(), money!(119 EUR));
    assert_eq!(net + Money::new(Fixed::round_from(rate)), money!(100.19 EUR));
    assert!(net * (rate * share) == money!(9.50 EUR) && net * rate / net == rate);

    let any = AnyMoney::from(net);
    let balances: Balances = [any, any].into_iter().collect();
    assert_eq!(balances.get(any.currency()), any.checked_add(any)?);
    let sum = ExactSum::new() + net.amount();
    assert_eq!(Money::<EUR>::try_from(any)?, Money::new(sum.finish()?));
    Ok(())
}
