//! One far exponent in a list must not make every item as long as the distance to it.

use crate::watch;
use dec_types::*;

const COUNT: usize = 20_000;

fn ones_and(outliers: &[Dec]) -> Vec<Dec> {
    [outliers, &[Dec::ONE; COUNT]].concat()
}

#[test]
fn a_zero_weight_costs_nothing_at_any_exponent() {
    let weights = ones_and(&[dec!(0e-6143), dec!(0e6000)]);
    let (parts, usage) = watch(|| dec!(200).allocate(&weights, 2).unwrap());
    assert!(parts[..2] == [Dec::ZERO; 2] && parts[2..] == [dec!(0.01); COUNT]);
    assert!(usage.peak < 300 * COUNT as isize, "{} bytes", usage.peak);
}

#[test]
fn many_weights_far_apart_are_refused_before_they_are_aligned() {
    let far = [dec!(1e-6000), dec!(1e6000)];
    let weights = ones_and(&far);
    let (result, usage) = watch(|| fixed!(200.00).allocate(&weights));
    let error = result.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidShares);
    assert!(error.to_string().contains("20002 weights whose exponents lie 12000 apart"), "{error}");
    assert!(usage.calls < 50, "{} allocations", usage.calls);

    let few = [&far[..], &[Dec::ZERO; COUNT]].concat();
    assert_eq!(dec!(200).allocate(few, 2).unwrap()[..3], [dec!(0), dec!(200), dec!(0)]);
}

#[test]
fn a_sum_of_decimals_aligns_a_far_term_once() {
    let far = tests::decimal("3E-50000");
    let expected = format!("{COUNT}.{}3", "0".repeat(49_999));
    for place in [0, 1, COUNT] {
        let mut terms = vec![Decimal::ONE; COUNT];
        terms.insert(place, far.clone());
        let (sum, usage) = watch(|| terms.iter().sum::<Decimal>());
        assert_eq!(sum.to_string(), expected);
        assert!(usage.calls < 200, "{} allocations", usage.calls);
    }
    let sum = |terms: &str| terms.split(' ').map(tests::decimal).sum::<Decimal>().to_string();
    tests::prints! {
        sum("1E+999999999 -1E+999999999 1") => "1",
        sum("-0 -0E+900 -0E+900") => "-0",
        sum("1 1E+900 NaN7 1E+900 NaN8") => "NaN7",
        sum("1E+900 1 -Infinity 1E-900") => "-Infinity",
    }
}
