//! The code in each help line of `fail`.

#![deny(warnings)]

use dec_types::{Dec, Decimal, Decimal64, Decimal128, Error, HalfEven, HalfUp, Holds, Quiet, dec};
use dec_types::{Fixed, P5, P9, P10, P18, P19, P23, P34, P35, P40, P76, S2, S3, S4, S6, fixed};

fn main() -> Result<(), Error> {
    literals();
    expressions()?;
    named_constants();
    amounts()?;
    operands()?;
    types()
}

fn literals() {
    let _: [Dec; 9] = [dec!(0), dec!(1.2), dec!(12), dec!(1_000), dec!(1_234_567), dec!(1.5e3), dec!(255), dec!(15), dec!(-5)];
    let _: [Dec; 7] = [dec!(1.5), dec!(100), dec!(19.99), dec!(1_234.50), dec!(12.50), dec!(1_234), dec!(1.234)];
    let _: [Dec; 8] = [dec!(0.3), dec!(0.1), dec!(1_000_000), dec!(0.123_45), dec!(7.50), dec!(10), dec!(0.00), dec!(1e-6143)];
    let _ = dec!(#[allow(float_artifact)] 0.30000000000000004);
    let _ = dec!(#[allow(inconsistent_digit_grouping)] 1_00_0000);
    let _ = dec!(#[allow(leading_zeros)] 007.50);
    let _ = dec!(#[allow(negative_zero)] -0.00);
    let _ = dec!(1.000000000000000000000000000000000000000000000000000000000000000000000000000E+76 as Dec<P76>);
}

fn expressions() -> Result<(), Error> {
    let price = 5;
    let _: Dec = Dec::from(price);
    let _ = dec!(1.19) * i32::abs(price);
    let _ = dec!(1) / dec!(3);
    let _ = dec!(#[allow(inexact_constant)] 1 / 3);
    let _ = dec!(#[allow(inexact_constant)] 1 + 5% / 12);
    let _ = dec!(1) + dec!(5%) / dec!(12);
    let _ = dec!(1e6000) + dec!(1);
    let _ = dec!(1 * 2) + dec!(3 * 4);
    let _ = dec!(2 * (3 + 4));
    let _ = dec!(1.05).pow(dec!(2));
    let _ = dec!(10) % dec!(-3) + dec!(-12.50);
    let _ = dec!(10) % dec!(3);
    let _ = dec!(1.20 * 3 as Dec<P18>);
    let _ = "1E+6145".parse::<Decimal>()?;
    Ok(())
}

fn named_constants() {
    const YEARLY: Dec = dec!(6.35%);
    const RATE: Dec = dec!(0.19);
    const HUGE: Dec = dec!(1e6000);
    const LONG: Dec<P76> = Dec::PI;
    const DISCOUNT: Dec = dec!(0.00);
    const FEE: Fixed<P9, S2> = fixed!(2.50);
    let _ = (dec!(#[allow(inexact_constant)] YEARLY / 12), dec!(YEARLY) / dec!(12), dec!(1 + RATE));
    let _ = dec!(#[allow(inexact_constant)] 1 + YEARLY / 12 / 2);
    let _ = dec!(1) + dec!(YEARLY) / dec!(12) / dec!(2);
    let _ = (dec!(HUGE) + dec!(1), dec!(#[allow(inexact_constant)] LONG * LONG), dec!(-DISCOUNT + 0));
    let _: Fixed<P9, S2> = fixed!(#[allow(inexact_constant)] FEE / 3);

    struct Loan;
    impl Loan {
        const YEARLY: Dec = dec!(5%);
        const MONTHLY: Dec = dec!(#[allow(inexact_constant)] Self::YEARLY / 12);
        fn monthly() -> Dec {
            dec!(Self::YEARLY) / dec!(12)
        }
    }
    assert_eq!(Loan::MONTHLY, Loan::monthly());
}

fn types() -> Result<(), Error> {
    let _: Dec<P10> = dec!(12345678.90);
    let _: Dec<P35> = dec!(1.2345678901234567890123456789012345);
    let _: (Decimal128, Dec<P76>) = (dec!(1e97), dec!(1e-6152));
    let _: [Dec<P34, HalfEven, Quiet>; 2] = [dec!(NaN), dec!(Infinity)];
    let _ = gross::<P9>(dec!(1));

    let (short, long, wide): (Dec<P9>, Dec<P18, HalfUp>, Dec<P40>) = (dec!(1), dec!(2), dec!(3));
    let _ = (short.widen() + long, short + long.round_to(), wide * wide);
    let _ = short * dec!(1.5) * Dec::<P9>::from_f64(1.19)?;
    let _ = (Dec::<P18>::from_integer(5_i64)?, Dec::<P19>::from(5_i64));

    let mut prices: [Decimal64; 2] = [dec!(2), dec!(1)];
    prices.sort_by(Dec::total_cmp);
    let _: Dec<P18> = prices[0].checked_round_to()?;
    Ok(())
}

fn amounts() -> Result<(), Error> {
    type Cents = Fixed<P18, S2, HalfUp>;
    let (mut net, rate, count): (Cents, Fixed<P5, S4>, u8) = (fixed!(1299.99), fixed!(19%), 3);
    let _: [Cents; 4] = [fixed!(12.50), fixed!(1.5), fixed!(0.00), fixed!(1.20) * count];
    let _: [Cents; 2] = [fixed!(#[allow(inexact_constant)] 100 / 3), fixed!(#[allow(inexact_constant)] 2 / 3)];
    let _: Cents = fixed!(#[allow(inexact_constant)] 1e-77);
    let _: Fixed<P18, S3> = fixed!(0.125);
    let _ = (fixed!(1.20 * 3 as Fixed<P18, S2>), Cents::from_integer(5_i64)?, Dec::<P18>::from(net));

    let mut total = net + Cents::from_f64(0.5)? + Cents::round_from(net * rate);
    total += (net * rate).round_to();
    net = (net * rate).round_to();
    let _: Fixed<P23, S6, HalfUp> = (net * rate).exact();
    let _ = (net * 3 + fixed!(1), total * 2 > fixed!(1));

    let total: Dec<P18, HalfUp> = dec!(10);
    let _ = (total * 3 + dec!(1), 3_i32 * total + dec!(1), 2_i32 * total > dec!(1));
    Ok(())
}

/// These fixes could compile and still be wrong, so each is checked for its value too.
fn operands() -> Result<(), Error> {
    type Cents = Fixed<P18, S2, HalfUp>;
    let (net, rate, a_dec): (Cents, Fixed<P18, S4>, Dec) = (fixed!(100), fixed!(19%), dec!(0.19));
    let (value, decimal): (f64, Decimal) = (0.19, "0.19".parse()?);
    let gross: [Cents; 6] = [
        net + (net * rate).round_to(),
        net + (net * a_dec).round_to(),
        net + (net * <Dec>::from_f64(value)?).round_to(),
        net + (<Dec>::from_f64(value)? * net).round_to(),
        net + (net * rate).checked_round_to()?,
        (net.unrounded() + net * rate).round_to(),
    ];
    assert_eq!(gross, [fixed!(119); 6]);
    let sums: [Cents; 8] = [
        net + Fixed::try_from(a_dec)?,
        net + Fixed::try_from(decimal)?,
        net + Cents::from_f64(value)?,
        Cents::from_f64(value)? + net,
        net + "0.19".parse::<Cents>()?,
        net + fixed!(0.19 as Fixed<P5, S2>).widen(),
        (net.unrounded() + rate).round_to(),
        (a_dec.unrounded() + net).round_to(),
    ];
    assert_eq!(sums, [fixed!(100.19); 8]);
    assert!(net * rate - <Dec>::from_f64(value)? == dec!(18.81));
    assert_eq!((a_dec + Dec::from_f64(value)?, Dec::from_f64(value)? * a_dec), (dec!(0.38), dec!(0.0361)));

    let each: Cents = (net / 3).checked_round_to()?;
    let sum = dec_types::ExactSum::new() + net;
    assert_eq!([each, (sum.unrounded() / 3).round_to(), net.split(3)?[2]], [fixed!(33.33); 3]);
    assert_eq!(net - (net / 3).round_to_increment(fixed!(0.05)), fixed!(66.65));
    Ok(())
}

fn gross<P: Holds<3>>(net: Dec<P>) -> Dec<P> {
    net * dec!(1.19)
}
