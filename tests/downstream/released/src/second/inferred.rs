//! Lines that compile only while some trait has just the impls that it had.

#![allow(
    clippy::op_ref,
    clippy::needless_borrows_for_generic_args,
    reason = "references are operands too"
)]

use super::{Cents, Rate};
use dec_types::*;
use std::collections::{BTreeSet, HashMap};

pub fn run() -> crate::Outcome {
    amounts()?;
    formulas()?;
    literals();
    sums()?;
    decimals()
}

fn amounts() -> crate::Outcome {
    let items: [Cents; 3] = [fixed!(1.20), fixed!(3), fixed!(-0.5)];
    let (x, total): (Cents, Cents) = (items[0], fixed!(3.70));
    assert!(total == items.iter().sum() && x < items.into_iter().sum());
    assert!(x < "2".parse()? && x != Default::default() && x > 1_u8.into() && x > 1.into());
    assert!(x == 1.2.try_into()? && x == dec!(1.2).try_into()? && x == "1.2".try_into()?);
    assert!(x == Decimal::from(x).try_into()? && x > Fixed::ZERO && x < Fixed::MAX);
    assert_eq!(x + Fixed::ONE - Fixed::from_f64(0.2)? + Fixed::from_scaled(5, 2)?, fixed!(2.05));
    assert_eq!(x.checked_add(fixed!(1))?.checked_sub(1)?.checked_mul(3)?, fixed!(3.6));
    assert_eq!(x.max("2".parse()?).min(3.into()).clamp(fixed!(0), items.iter().sum()), fixed!(2));
    assert_eq!(x.round_to_increment("0.25".parse()?).rem_euclid(1.into()), fixed!(0.25));
    assert_eq!(items.into_iter().fold(Fixed::MIN, Fixed::max), fixed!(3));
    assert_eq!(items.into_iter().map(Fixed::abs).reduce(Fixed::min), Some(fixed!(0.5)));
    assert_eq!(items.into_iter().try_fold(Cents::ZERO, Fixed::checked_add)?, total);
    assert_eq!((Fixed::checked_sum(items)?, Fixed::checked_sum(items.iter())?), (total, total));
    assert_eq!(items.iter().collect::<BTreeSet<_>>().pop_first(), Some(&fixed!(-0.5)));
    assert_eq!(HashMap::from([(x, 1)]).get(&fixed!(1.2)), Some(&1));

    // A sum has the type of its left side before its right side has one.
    let plus = |other| (x + other).round_dp(0);
    assert_eq!(plus(total), fixed!(5));
    assert_eq!((x + total * 2 - 1).trunc(), fixed!(7));
    assert_eq!((&x + &total - &1 + -&x) % 2, fixed!(0.7));
    assert_eq!(3 * x - 1, fixed!(2.6 as Cents));
    assert_eq!((x + fixed!(0.5 as Fixed<P3, S1>).widen()).to_string(), "1.70");
    assert_eq!((x - fixed!(0.205 as Rate).round_to()).to_string(), "0.99");

    let mut running = x;
    running += fixed!(1);
    running -= 1;
    running *= 3;
    running %= fixed!(2);
    running += (x * dec!(50%)).round_to();
    assert_eq!(running, fixed!(2.2));
    assert_eq!(x.split(2)?, [fixed!(0.6), fixed!(0.6)]);
    assert_eq!(x.allocate([1, 2])?, x.allocate([dec!(0.5), dec!(1)].iter())?);
    assert_eq!(x, NumberFormat::GERMAN.read("1,20")?);
    assert_eq!(x, NumberFormat::GERMAN.read_rounded("1,204")?);
    assert_eq!(
        format!("{} {}", NumberFormat::US.display(x), NumberFormat::US.display(&x)),
        "1.20 1.20"
    );
    assert_eq!(Dec::from(x), dec!(1.2 as Dec));
    Ok(())
}

fn formulas() -> crate::Outcome {
    let (net, price): (Cents, Cents) = (fixed!(119), fixed!(2.50));
    let (rate, qty): (Rate, Fixed<P9, S3>) = (fixed!(19%), fixed!(4));
    let floating: Dec = dec!(19%);
    let is = |amount: Cents, text: &str| assert_eq!(amount.to_string(), text);

    // The type of a formula is known before that of its right operand.
    is((net / (1 + rate)).round_to(), "100.00");
    is((net / (1 + floating)).round_to(), "100.00");
    is((price * qty * (1 - rate)).round_to(), "8.10");
    is((price * qty * (1 - floating) / (2 * qty)).round_to(), "1.01");
    is((net * rate * 17 / 365).round_to(), "1.05");
    is((net / 3).round_to_with(RoundingMode::Down), "39.66");
    is((net / 3 * 3).checked_round_to()?, "119.00");
    is((net * dec!(19%)).round_to(), "22.61");
    is((net * fixed!(0.19)).round_to(), "22.61");
    is((net / fixed!(1.19) * dec!(0.5) / dec!(2)).round_to(), "25.00");
    is((floating * net).round_to(), "22.61");
    is((dec!(238) / net).round_to(), "2.00");
    is((238_u8 / net).round_to(), "2.00");
    is(Fixed::round_from(238 / net), "2.00");
    is(Fixed::round_from(2 * (net * rate)), "45.22");
    is((price * (net / 7)).round_to(), "42.50");
    is((net * rate / (price * qty)).round_to(), "2.26");
    is((-(net * rate)).round_to(), "-22.61");
    is((&net * &rate * &2 / &qty).round_to(), "11.31");
    let share = |count| (net / count).round_to();
    is(share(7_u32), "17.00");

    assert_eq!(net + (net * rate).round_to(), fixed!(141.61));
    assert!(net > (price * qty).round_to() && price == (price * qty / 4).round_to());
    assert_eq!((price * qty).exact().to_string(), "10.00000");
    assert_eq!((price * qty * rate).exact().scale(), 9);
    assert_eq!(format!("{:?}", net * rate), "Unrounded(119.00 * 0.1900)");
    is(Fixed::round_from(dec!(1.005)), "1.01");
    is(Fixed::round_from(fixed!(1.005)), "1.01");
    is(Fixed::round_from(7), "7.00");
    is(Fixed::round_from(&rate), "0.19");
    is(Fixed::checked_round_from(Decimal::from(rate))?, "0.19");
    is(Fixed::checked_round_from(&Decimal::from(rate))?, "0.19");
    is([price, net].iter().map(|x| Cents::round_from(x * rate)).sum(), "23.09");
    Ok(())
}

fn literals() {
    const FEE: Cents = fixed!(1_000 * 0.25% + 1);
    const THIRD: Rate = fixed!(
        #[allow(inexact_constant)]
        1 / 3
    );
    static STEPS: [Cents; 2] = [fixed!(0), fixed!(-5e-2)];
    assert_eq!(format!("{FEE} {THIRD} {STEPS:?}"), "3.50 0.3333 [0.00, -0.05]");

    // Without context, a literal has just its own digits.
    let _: [Fixed<P4, S2>; 1] = [fixed!(19.99)].map(|own| own.abs());
    assert_eq!(format!("{} {} {}", fixed!(19.99), fixed!(0), fixed!(0.050)), "19.99 0 0.050");
    assert_eq!((fixed!(1.5) * fixed!(2.25)).exact().to_string(), "3.375");
    assert_eq!(fixed!(0 as Fixed<P2, S2>).to_string(), "0.00");
    assert!(dec!(NaN as Dec<P9, HalfEven, Quiet>).is_nan());
    assert!(dec!(-Infinity as Decimal64) < dec!(INF) && dec!(NAN as Decimal64).is_nan());
}

fn sums() -> crate::Outcome {
    let prices: [Cents; 2] = [fixed!(1.20), fixed!(3)];
    let mut sum = ExactSum::of(&prices);
    sum += 1;
    sum += dec!(0.5);
    sum += fixed!(0.25);
    sum += &prices[0];
    sum += prices[1] * dec!(0.5) * 2;
    sum += ExactSum::new();
    sum.add_product(2, fixed!(0.05));
    sum.extend([1, 2]);
    assert_eq!(prices[0] + sum.finish::<Cents>()?, fixed!(14.45));
    assert!(prices[1] > sum.mean()? && dec!(13.25 as Dec) == sum.finish()?);
    assert_eq!((&sum + &sum + 1).to_decimal().to_string(), "27.500");
    assert!(ExactSum::of(&prices) == prices.iter().sum());
    assert!(ExactSum::of(&prices) == prices.into_iter().collect());
    assert!(sum != Default::default() && sum.count() == 10);
    assert_eq!(prices[1] * 3, ExactSum::dot(&prices, &[5, 1])?.finish()?);
    Ok(())
}

fn decimals() -> crate::Outcome {
    let x: Decimal = "1.20".parse()?;
    assert!(x == "1.2".parse()? && x < 2.into() && x != Default::default());
    assert_eq!(x.checked_add(&1.into())?.checked_mul(&"2".parse()?)?.to_string(), "4.40");
    assert_eq!((&x + &x * &x - &x).abs().to_string(), "1.4400");
    assert_eq!(Decimal::from_scaled(120, 2)?.to_scaled_i64(1)?, 12);
    assert_eq!(x.total_cmp(&"1.2".parse()?), std::cmp::Ordering::Less);
    let nan: Decimal = "NaN".parse()?;
    assert!(nan != nan.clone() && nan.partial_cmp(&x).is_none());

    let y: Dec = dec!(1.25);
    assert_eq!(y.mul_dp(3, 1).div_dp(dec!(3), 2), dec!(1.27));
    assert_eq!(
        y.pow(2.into()).max("1".parse()?).min(dec!(9)).round_to_increment(dec!(0.5)),
        dec!(1.5)
    );
    Ok(())
}
