//! Lines that compile only while some trait has just the impls that it had.

use dec_types::*;
use std::collections::{BTreeSet, HashMap};

type Money = Dec<P18, HalfUp>;

pub fn run() -> crate::Outcome {
    let items: [Money; 3] = [dec!(1.20), dec!(3), dec!(-0.5)];
    let (x, total): (Money, Money) = (items[0], dec!(3.70));
    assert!(total == items.iter().sum());
    assert!(total > items.into_iter().product());
    assert!(x < "2".parse()? && x != Default::default() && x > 1_u8.into());
    assert_eq!(x.checked_mul("2".parse()?)?, dec!(2.40));
    assert_eq!(x.checked_add(Dec::from_f64(0.3)?)?.max(1_i32.into()), dec!(1.5));
    assert_eq!(items.into_iter().fold(Dec::MIN, Dec::max), dec!(3));
    assert_eq!(items.into_iter().map(Dec::abs).reduce(Dec::min), Some(dec!(0.5)));
    assert_eq!(items.into_iter().try_fold(Dec::ZERO, Dec::checked_add)?, total);
    assert_eq!(items.iter().collect::<BTreeSet<_>>().pop_first(), Some(&dec!(-0.5)));
    assert_eq!(HashMap::from([(x, 1)]).get(&dec!(1.2)), Some(&1));

    // An operator's result is known before its right side is.
    let shared = |count| (x.tracked() / count).round_dp(2).finish();
    assert_eq!(shared(dec!(4 as Money))?, dec!(0.3));
    assert_eq!((x + total * 2).trunc(), dec!(8));
    assert_eq!(3 * x - 1, dec!(2.6 as Money));
    assert_eq!((x * dec!(0.5 as Dec<P3>).widen()).to_string(), "0.600");
    assert_eq!((x - dec!(0.2 as Dec<P40>).round_to()).to_string(), "1.00");

    // Without context, a literal is a plain `Dec`.
    assert_eq!((dec!(1.20) * dec!(3)).to_string(), "3.60");
    assert_eq!(format!("{}", 2 * dec!(1) + dec!(1) / 3), "2.333333333333333333333333333333333");
    assert_eq!(dec!(100).split(3, 2)?, [dec!(33.34), dec!(33.33), dec!(33.33)]);
    assert_eq!(x.allocate([1, 2], 2)?, [dec!(0.4), dec!(0.8)]);
    assert_eq!(x, NumberFormat::GERMAN.parse("1,20")?);
    assert_eq!(NumberFormat::US.format(dec!(1234.5)), "1,234.5");
    assert_eq!(items.map(|item| NumberFormat::PLAIN.format(item))[2], "-0.5");

    let context = Context::new(9, RoundingMode::HalfUp)?;
    let third = context.div(&1.into(), &"3".parse()?).value;
    assert!(third == "0.333333333".parse()? && third < 1.into() && third > Default::default());
    assert_eq!(x, Decimal::from(x).try_into()?);
    let engine: dec_engine::Decimal = context.add(&third, &x.into()).value;
    assert_eq!(engine.to_string(), "1.53333333");
    Ok(())
}
