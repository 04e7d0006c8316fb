//! Formulas as a user writes them. Python's `fractions` gave the expected values.

use crate::{Cents, Rate};
use dec_types::*;
use std::cmp::Ordering;
use std::panic::{UnwindSafe, catch_unwind};
use tests::{decimal, prints};

type Price = Fixed<P18, S6>;
type Mills = Fixed<P18, S3, HalfUp>;

fn panic_of<T>(call: impl FnOnce() -> T + UnwindSafe) -> String {
    *catch_unwind(call).err().expect("it panics").downcast().unwrap()
}

#[test]
#[expect(clippy::op_ref, reason = "references are operands too")]
fn sums_are_rounded_once() {
    let (exit, entry, qty): (Price, Price, Price) = (fixed!(10.005), fixed!(10.001), fixed!(1.25));
    let (fee, balance, rate): (Cents, Cents, Rate) = (fixed!(1), fixed!(1518), fixed!(7%));
    prints! {
        Cents::round_from(exit * qty - entry * qty - fee) => "-1.00",
        Cents::round_from(exit * qty - entry * qty + 1) => "1.01",
        Cents::round_from(balance * rate * 17 / 365 + balance * rate * 14 / 366) => "9.01",
        Cents::round_from(rate.unrounded() * 180 * balance / 360) => "53.13",
        Cents::round_from((balance * rate + dec!(0.01)) * 2 / (fee / 3 - &fee)) => "-318.81",
        Cents::round_from(balance / (1 + rate / 12)) => "1509.20",
        Cents::round_from(dec!(2) * (1 - rate / 12) - 2 / (fee / 3)) => "-4.01",
        Cents::round_from(-(fee / 3 - fee).abs()) => "-0.67",
        Cents::round_from(dec!(1e6000).unrounded() + dec!(0.005) - dec!(1e6000)) => "0.01",
        Cents::round_from(fee * dec!(0.005) - dec!(1e-6000)) => "0.00",
    }
}

#[test]
fn comparisons_round_nothing() {
    let (price, qty, limit): (Price, Price, Cents) =
        (fixed!(100.000004), fixed!(1000), fixed!(100_000));
    let value = price * qty;
    assert_eq!([value > limit, value >= limit, value != limit], [true; 3]);
    assert_eq!([value < limit, value <= limit, value == limit], [false; 3]);
    assert!(value == dec!(100_000.004) && value > 100_000 && value < fixed!(100_000.005));
    assert!(limit / 3 == limit * qty / 3000 && limit / -3 < limit / -4);
    assert!(limit.unrounded() + dec!(1e-6000) > limit);
    assert_eq!((limit / 7).partial_cmp(&(limit / 7)), Some(Ordering::Equal));
    assert_eq!((-limit * Rate::ZERO).checked_cmp(0), Ok(Ordering::Equal));
}

#[test]
fn a_comparison_without_a_value_is_never_silently_false() {
    let (net, nan): (Cents, Decimal64) = (fixed!(5), dec!(NaN));
    assert_eq!(panic_of(|| net / 0 > 1), "comparing 5.00 / 0 with 1 failed: division by zero");
    assert_eq!(
        panic_of(|| net / 2 != nan),
        "comparing 5.00 / 2 with NaN failed: not a finite number"
    );
    let hidden = net.unrounded() * 0 + net / (net / 0);
    assert_eq!(hidden.checked_cmp(0).unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert_eq!(nan.unrounded().abs().checked_cmp(0).unwrap_err().kind(), ErrorKind::NotFinite);
}

#[test]
fn an_error_shows_the_formula_with_its_parentheses() {
    let (net, rate): (Cents, Rate) = (fixed!(5), fixed!(19%));
    let formula = ((net * rate - net) * 2 - (net / 3 + 1)).abs() / 0;
    prints! {
        formula.checked_round_to::<P9, S2, Up>().unwrap_err() => "rounding abs((5.00 * 0.1900 - 5.00) * 2 - \
            (5.00 / 3 + 1)) / 0 failed in Fixed<P9, S2, Up>: division by zero",
    }
    assert!(panic_of(|| rate * 180).contains("`unrounded()`"));
    assert!(panic_of(|| 6 * fixed!(19.99 as Fixed<P4, S2>)).contains("`unrounded()`"));
}

#[test]
fn places_known_at_run_time_round_once() {
    let line = fixed!(0.3349 as Rate).unrounded() * 3;
    let rounded = [0, 1, 2, 3].map(|places| line.round_dp::<P18, S3, HalfUp>(places).to_string());
    assert_eq!(rounded, ["1.000", "1.000", "1.000", "1.005"]);
    assert_eq!(line.round_dp_with::<P18, S3, HalfUp>(1, RoundingMode::Up), fixed!(1.1));
    for places in [4, u32::MAX] {
        let beyond: Result<Mills, _> = line.checked_round_dp(places);
        assert_eq!(beyond.unwrap_err().kind(), ErrorKind::Inexact);
        assert_eq!((line * 10).checked_round_dp(places), Ok(fixed!(10.047 as Mills)));
    }
    let carried = (Mills::MAX / 1).checked_round_dp::<P18, S3, HalfUp>(0);
    assert_eq!(carried.unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn a_step_gives_its_own_type() {
    let (low, high, tick): (Price, Price, Cents) =
        (fixed!(100.249999), fixed!(100.25), fixed!(0.25));
    let mid = (low.unrounded() + high) / 2;
    prints! {
        mid.round_to_increment_with(tick, RoundingMode::Floor) => "100.00",
        mid.round_to_increment(tick) => "100.25",
        (-mid).round_to_increment_with(dec!(0.250), RoundingMode::Floor) => "-100.250",
        (-mid).round_to_increment(dec!(5e2)).to_sci_string() => "0E+2",
        tick + mid.round_to_increment(fixed!(3)) => "99.25",
    }
    let kind = |step: Dec<P4>| mid.checked_round_to_increment(step).unwrap_err().kind();
    assert_eq!([dec!(0), dec!(-1), dec!(0.25)].map(kind), [ErrorKind::InvalidOperation; 3]);
    let narrow = mid.checked_round_to_increment(fixed!(0.25 as Fixed<P4, S2>));
    assert_eq!(narrow.unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn a_dec_takes_all_that_a_fixed_takes() {
    let (net, rate): (Cents, Rate) = (fixed!(1299.99), fixed!(19%));
    prints! {
        Dec::<P9>::round_from(net * rate) => "246.998100",
        Dec::<P5, Down>::round_from(net / 7) => "185.71",
        Dec::<P9>::round_from(net / 3 + net / 6) => "649.995",
        Dec::<P9>::round_from(-net * Cents::ZERO) => "0.0000",
        Dec::<P3, HalfEven, Exact>::round_from(net).to_sci_string() => "1.30E+3",
        Dec::<P3>::round_from(u128::MAX).to_sci_string() => "3.40E+38",
        Dec::<P3>::round_from(decimal(&"6".repeat(400))).to_sci_string() => "6.67E+399",
        Decimal32::round_from(dec!(-Infinity as Decimal64)) => "-Infinity",
        Decimal32::round_from(net * dec!(1e100)) => "Infinity",
    }
    let kinds = [
        <Dec>::checked_round_from(net * dec!(1e6144)).unwrap_err(),
        <Dec>::checked_round_from(dec!(NaN as Decimal64)).unwrap_err(),
        Decimal64::checked_round_from(net * dec!(NaN as Decimal64)).unwrap_err(),
        Decimal64::checked_round_from(net / 0).unwrap_err(),
    ];
    use ErrorKind::*;
    assert_eq!(kinds.map(|error| error.kind()), [Overflow, NotFinite, NotFinite, DivisionByZero]);
}

#[test]
fn a_ratio_is_in_lowest_terms() {
    let shown = |(above, below): (Decimal, Decimal)| format!("{above}/{below}");
    let net: Cents = fixed!(1.50);
    assert_eq!((net / dec!(-0.9)).to_ratio().map(shown).unwrap(), "-5/3");
    assert_eq!((net * dec!(2e3)).to_ratio().map(shown).unwrap(), "3000/1");
    assert_eq!((net / -7 + net / 7).to_ratio().map(shown).unwrap(), "0/1");
    assert_eq!((net / 0).to_ratio().unwrap_err().kind(), ErrorKind::DivisionByZero);
}

#[test]
fn a_decimal_of_any_exponent_gives_a_value_or_a_quick_error() {
    let huge = decimal(&format!("1E+{}", Decimal::MAX_EXPONENT));
    let x = Unrounded::of_decimal(&huge);
    prints! { Cents::round_from(x * 2 / x) => "2.00", Cents::round_from(1 / x) => "0.00" }
    let tenth_power = x * x * x * x * x * x * x * x * x * x;
    for error in
        [(x + 1).checked_cmp(0).err(), tenth_power.checked_cmp(0).err(), x.to_ratio().err()]
    {
        assert!(error.unwrap().flags().contains(Flags::DIGIT_LIMIT));
    }
}

#[test]
fn an_exact_sum_subtracts_and_starts_formulas() {
    let (net, rate): (Cents, Rate) = (fixed!(10), fixed!(19%));
    let mut sum = ExactSum::new() + (net * rate - net).abs();
    sum -= net * rate + 1;
    sum += sum.clone().unrounded() * 2;
    let far = ExactSum::of(&[dec!(1e300), dec!(0.5), dec!(1e-300)]);
    prints! {
        sum.to_decimal() => "15.600000",
        (-&sum).to_decimal() => "-15.600000",
        (&sum - &sum - 1).to_decimal() => "-1.000000",
        (-(ExactSum::new() - Cents::ZERO)).to_decimal() => "0.00",
        (-(ExactSum::new() + i128::MIN)).to_decimal() => "170141183460469231731687303715884105728",
        (ExactSum::new() - dec!(Infinity as Decimal64)).to_decimal() => "-Infinity",
        Cents::round_from(sum.unrounded() / 7) => "2.23",
        Cents::round_from((-&far).unrounded() + dec!(1e300)) => "-0.50",
        sum.finish_with::<Fixed<P9, S0>>(RoundingMode::Floor).unwrap() => "15",
        sum.finish_with::<Dec<P2>>(RoundingMode::Down).unwrap() => "15",
        sum.mean_with::<Dec<P1>>(RoundingMode::Up).unwrap() => "6",
    }
    assert_eq!((&far - &sum).count(), 6);
    assert!(far.unrounded() - dec!(1e300) > dec!(0.5));
}
