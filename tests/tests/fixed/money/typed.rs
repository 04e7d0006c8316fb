//! `Money`, `money!` and `ExchangeRate`.

use super::{any, refused};
use dec_types::ErrorKind::*;
use dec_types::money::*;
use dec_types::{
    Dec, Fixed, FixedPoint, Floor, HalfEven, HalfUp, P3, P9, P18, P38, RoundingMode, S0, S1, S2,
    S3, S4, Unrounded, dec, fixed, money,
};
use tests::prints;

currency!(ETH, S18, P38);

mod asian {
    pub use dec_types::money::JPY as YEN;
}

type Euros = Money<EUR, HalfUp>;
type Price = Money<USD, HalfEven, S4>;

const NET: Euros = money!(1299.99 EUR);
const VAT: Fixed<P9, S4> = fixed!(19%);

#[test]
fn a_literal_takes_its_type_from_context_or_from_its_currency() {
    const THIRD: Money<EUR, Floor> = money!(#[allow(inexact_constant)] 2 / 3 EUR);
    const COUNT: Dec = dec!(3);
    static WIDE: Money<ETH> = money!(1e19 + 1e-18 ETH);
    let own = money!(5 KWD);
    prints! {
        own => "5.000 KWD",
        THIRD => "0.66 EUR",
        WIDE => "10000000000000000000.000000000000000001 ETH/18",
        money!(-1_000.50 + 12 * 0.25 EUR) => "-997.50 EUR",
        money!(300.00 asian::YEN) => "300 JPY",
        money!(0.3349 USD as Price) => "0.3349 USD",
        money!("19.90" EUR) => "19.90 EUR",
        money!(200 * 5% EUR) => "10.00 EUR",
        money!(COUNT * 1.5 EUR) => "4.50 EUR",
        money!(#[allow(inexact_constant)] 2 / 3 EUR) => "0.67 EUR",
        NET + money!(0.01 EUR) => "1300.00 EUR",
        money!(0.01 EUR) + NET => "1300.00 EUR",
    }
    assert_eq!([size_of::<Euros>(), size_of_val(&own), size_of_val(&WIDE)], [8, 8, 16]);
}

#[test]
#[expect(clippy::op_ref, reason = "references are what is tested")]
fn sums_and_whole_products_are_exact() {
    let mut total = NET;
    total += NET;
    total -= &NET;
    total *= 3;
    total %= NET * 2;
    assert_eq!(total, NET);
    assert_eq!([&NET + &NET - NET, 3_u8 * NET - &NET * 2, -(-&NET)], [NET; 3]);
    assert!(NET * 2 == [NET, NET].iter().sum() && NET > Money::ZERO);
    assert_eq!(NET.max(-NET).clamp(money!(0 EUR), money!(5 EUR)), money!(5 EUR));
    assert_eq!([Euros::MAX, Euros::MAX, Euros::MIN].into_iter().sum::<Euros>(), Euros::MAX);
    prints!(std::iter::empty::<Money<JPY>>().sum::<Money<JPY>>() => "0 JPY");
    refused(Euros::MAX.checked_add(NET), Overflow, &["EUR", "1299.99"]);
    refused(Euros::checked_sum([Euros::MAX; 2]), Overflow, &["EUR"]);
    refused(NET.checked_rem(Euros::ZERO), DivisionByZero, &["EUR"]);
}

#[test]
#[should_panic = "EUR: mul(9999999999999999.99, 2) failed"]
fn an_operator_panics_on_overflow() {
    let _ = Euros::MAX * 2;
}

#[test]
#[expect(clippy::op_ref, reason = "references are what is tested")]
fn a_formula_keeps_its_currency() {
    let (rate, fee): (Dec, Euros) = (dec!(19%), money!(0.30 EUR));
    let taxes: [Euros; 7] = [
        (NET * VAT).round_to(),
        (&NET * &rate).round_to(),
        (VAT * NET).round_to(),
        (dec!(19%) * NET).round_to(),
        (NET * (VAT * rate) / rate).round_to(),
        (NET / 100 * 19).round_to(),
        Money::round_from(NET.unrounded() * 19 / 100),
    ];
    assert_eq!(taxes, [money!(247 EUR); 7]);
    prints! {
        NET + (NET * dec!(19%)).round_to() => "1546.99 EUR",
        Euros::round_from(NET * VAT - NET * dec!(7%) - fee) => "155.70 EUR",
        Euros::round_from(-(NET * VAT).abs()) => "-247.00 EUR",
        NET - (NET / (1 + VAT)).round_to() => "207.56 EUR",
        NET + (NET * VAT * (1 - VAT)).round_to() => "1500.06 EUR",
        (NET * VAT).round_to_increment(fee) => "246.90 EUR",
        NET + (NET * VAT).round_dp(0) => "1546.99 EUR",
        NET + (NET * VAT).round_to_with(RoundingMode::Floor) => "1546.98 EUR",
    }
    assert!(NET * VAT < money!(247 EUR) && NET * VAT > NET * dec!(7%));
    refused(Euros::checked_round_from(NET / 0), DivisionByZero, &["EUR", "1299.99"]);
}

#[test]
fn money_over_money_is_a_plain_number() {
    let (part, whole): (Money<EUR, Floor, S4>, Euros) = (money!(1.2345 EUR), money!(8 EUR));
    let share: Fixed<P9, S4> = (part / whole).round_to();
    prints! {
        share => "0.1543",
        <Dec>::round_from(part * VAT / whole) => "0.029319375",
        <Dec>::round_from(whole / (whole * VAT) * VAT) => "1",
        Money::<JPY>::round_from(money!(800 JPY) * (part / whole)) => "123 JPY",
    }
    assert!(part / whole < dec!(16%));
}

#[test]
fn the_euros_fixed_rates_give_the_published_amounts() {
    let eur_dem: ExchangeRate<EUR, DEM> = "1.95583".parse().unwrap();
    let eur_frf = ExchangeRate::<EUR, FRF>::new(dec!(6.55957)).unwrap();
    let marks = money!(100 DEM);
    let between: Money<EUR, HalfUp, S3> = (marks / eur_dem).round_to();
    prints! {
        Euros::round_from(money!(1_000_000 DEM) / eur_dem) => "511291.88 EUR",
        Money::<FRF, HalfUp>::round_from(marks / eur_dem * eur_frf) => "335.39 FRF",
        Money::<FRF, HalfUp>::round_from(between * eur_frf) => "335.38 FRF",
        Money::<FRF, HalfUp>::round_from(eur_frf * between) => "335.38 FRF",
    }
}

#[test]
fn a_rate_is_checked_and_keeps_its_pair() {
    let read = str::parse::<ExchangeRate<EUR, USD>>;
    for text in ["0", "-1.08", "0e5"] {
        refused(read(text), InvalidRate, &["EUR", "USD", "above zero"]);
    }
    for text in ["NaN", "Infinity", "", "1,08"] {
        refused(read(text), Parse, &["EUR", "USD"]);
    }
    refused(read("1 USD = 0.92 EUR"), MixedCurrencies, &["1 EUR in USD", "1 USD = 0.92 EUR"]);
    let rate = read(" 1.0842 ").unwrap();
    assert_eq!((read(&rate.to_string()), rate.rate()), (Ok(rate), dec!(1.0842)));
    assert_eq!(AnyRate::from(rate).try_into(), Ok(rate));
    refused(ExchangeRate::<USD, EUR>::try_from(AnyRate::from(rate)), MixedCurrencies, &[]);
}

#[test]
fn text_has_this_code_or_none() {
    for text in ["18.15", "18.150 eur", " EUR 18.15", "EUR18.15", "18.15 EUR/2"] {
        assert_eq!(text.parse::<Euros>(), Ok(money!(18.15 EUR)), "{text:?}");
    }
    for text in ["1 eth", "ETH/18 1", "1"] {
        assert_eq!(text.parse::<Money<ETH>>(), Ok(money!(1 ETH)), "{text:?}");
    }
    refused("18.15 USD".parse::<Euros>(), MixedCurrencies, &["EUR", "USD"]);
    refused("0.50 EUR".parse::<Money<JPY>>(), MixedCurrencies, &["EUR", "JPY"]);
    refused("1 ETH/9".parse::<Money<ETH>>(), MixedCurrencies, &["ETH/18", "ETH/9"]);
    refused(Euros::parse_rounded("18.155 USD"), MixedCurrencies, &["EUR", "USD"]);
    refused("18.15 EURO".parse::<Euros>(), UnknownCurrency, &["`EURO`"]);
    refused("18.155".parse::<Euros>(), Parse, &["`18.155`", "EUR", "more than 2"]);
    refused("1e16 EUR".parse::<Euros>(), Parse, &["more than 16 digits"]);
    prints!(format!("{:>10.1}|{NET:?}", money!(0.25 EUR as Euros)) => "   0.3 EUR|1299.99 EUR");
}

#[test]
fn minor_units_are_the_currencys_whatever_the_scale() {
    let price = Price::from_minor(1250).unwrap();
    assert_eq!((price, price.to_minor()), (money!(12.5 USD), Ok(1250)));
    assert_eq!(Money::<KWD>::from_minor(-1_i8), Ok(money!(-0.001 KWD)));
    assert_eq!(money!(10 ETH).to_minor(), Ok(10_i128.pow(19)));
    assert_eq!(Price::from_units_nanos(0, -334_900_000), Ok(money!(-0.3349 USD)));
    assert_eq!(money!(-1.75 USD).to_units_nanos(), Ok((-1, -750_000_000)));
    refused(money!(0.3349 USD as Price).to_minor(), Inexact, &["USD", "0.3349"]);
    refused(Money::<EUR, HalfEven, S0>::from_minor(150), Inexact, &["EUR", "1.50"]);
    refused(Euros::from_minor(i64::MAX), Overflow, &["EUR"]);
    refused(Euros::from_units_nanos(1, -10_000_000), Parse, &["signs"]);
}

#[test]
fn each_rounding_is_that_of_fixed() {
    let amount: Euros = money!(-1234.50 EUR);
    prints! {
        format!("{:?}", [amount.round(), amount.floor(), amount.ceil()])
            => "[-1235.00 EUR, -1235.00 EUR, -1234.00 EUR]",
        format!("{:?}", [amount.trunc(), amount.fract(), amount.rem_euclid(money!(1000 EUR))])
            => "[-1234.00 EUR, -0.50 EUR, 765.50 EUR]",
        format!("{:?}", [amount.round_dp(0), amount.round_sf(2), amount.round_sf_with(2, RoundingMode::Floor)])
            => "[-1235.00 EUR, -1200.00 EUR, -1300.00 EUR]",
        format!("{:?}", amount.split_in_steps(2, money!(0.50 EUR)).unwrap()) => "[-617.50 EUR, -617.00 EUR]",
    }
    refused(Euros::MAX.checked_ceil(), Overflow, &["EUR", "ceil("]);
    refused(amount.allocate([0]), InvalidShares, &["EUR", "allocate("]);
}

#[test]
fn cash_steps_hold_at_any_scale() {
    prints! {
        money!(7.275 CHF as Money<CHF, HalfUp, S3>).round_to_cash() => "7.300 CHF",
        money!(7.225 CHF as Money<CHF, HalfEven, S3>).round_to_cash() => "7.200 CHF",
        money!(7.3 CHF as Money<CHF, HalfUp, S1>).round_to_cash() => "7.3 CHF",
        money!(-7.3 DKK as Money<DKK, HalfUp, S1>).round_to_cash() => "-7.5 DKK",
        money!(13 HUF as Money<HUF, HalfUp, S0>).round_to_cash() => "15 HUF",
        money!(7.50 SEK).round_to_cash_with(RoundingMode::Down) => "7.00 SEK",
        money!(0.3349 USD as Price).round_to_cash() => "0.3300 USD",
        money!(0.00012345 XAU).round_to_cash() => "0.00012345 XAU",
    }
    refused(Money::<CHF, HalfUp, S2, P3>::MAX.checked_round_to_cash(), Overflow, &["CHF"]);
}

#[test]
fn the_two_types_convert_exactly() {
    assert_eq!(AnyMoney::from(NET), any("1299.99 EUR"));
    assert_eq!(AnyMoney::from(Money::<KWD, Floor, S1, P9>::MIN), any("-99999999.9 KWD"));
    assert_eq!(AnyMoney::from(money!(1 ETH)), any("1 ETH/18"));
    assert_eq!(money!(0.33 USD as Price).to_any(), Ok(any("0.33 USD")));
    refused(money!(0.3349 USD as Price).to_any(), Inexact, &["0.3349", "USD"]);

    assert_eq!(any("0.33 USD").try_into(), Ok(money!(0.33 USD as Price)));
    refused(Euros::try_from(any("5 USD")), MixedCurrencies, &["EUR", "USD"]);
    refused(Money::<ETH>::try_from(any("5 ETH/9")), MixedCurrencies, &["ETH/18", "ETH/9"]);
    refused(Euros::try_from(any("1e16 EUR")), Overflow, &["EUR", "P18"]);

    let mut balances: Balances = [NET, NET].into_iter().collect();
    balances += money!(5 JPY);
    prints!(balances => "2599.98 EUR, 5 JPY");
    let wide: Money<EUR, Floor, S4, P38> = NET.widen();
    assert_eq!(wide.round_to::<HalfUp, S2, P18>(), NET);
}

#[test]
fn generic_code_takes_money() {
    fn with_fee<A: FixedPoint>(net: A, rate: Dec) -> A {
        net + A::round_from(net.unrounded() * rate)
    }
    fn half<C: Currency>(amount: Money<C>) -> Money<C> {
        (amount / 2).round_to::<_, _, _>().max(money!(0 C))
    }
    fn exchanged<A: Currency, B: Currency>(amount: Money<A>, rate: ExchangeRate<A, B>) -> Money<B> {
        let formula: Unrounded<_, B> = amount * rate;
        formula.round_to()
    }
    prints! {
        with_fee(NET, dec!(19%)) => "1546.99 EUR",
        half(money!(5 JPY)) => "2 JPY",
        exchanged::<_, JPY>(money!(10 EUR), "162.53".parse().unwrap()) => "1625 JPY",
    }
}
