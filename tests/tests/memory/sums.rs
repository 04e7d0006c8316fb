//! An `ExactSum` of like terms never allocates, and one of any terms stays small.

use crate::watch;
use dec_types::*;

fn check<T: Multiplicand>(terms: &[T]) {
    let (sum, usage) = watch(|| {
        let mut sum = ExactSum::of(terms) + ExactSum::dot(terms, terms).unwrap();
        sum.extend(terms);
        sum
    });
    assert_eq!((usage.calls, sum.count()), (0, 3 * terms.len() as u64));
}

#[test]
fn like_terms_do_not_allocate() {
    check(&[Fixed::<P9, S2>::MAX; 5000]);
    check(&[Fixed::<P18, S2>::MIN; 5000]);
    check(&[Fixed::<P38, S18>::MAX; 5000]);
    check(&[Fixed::<P76, S0>::MIN; 5000]);
    check::<Dec>(&[dec!(1e3), dec!(-2.5), dec!(0.000001), dec!(7)].repeat(1000));
}

#[test]
fn a_total_of_amounts_finishes_without_allocating() {
    let sum = ExactSum::of(&[Fixed::<P18, S2>::MAX; 100]);
    let (ends, usage) = watch(|| [sum.finish::<Fixed<P38, S2>>(), sum.mean()]);
    assert_eq!((usage.calls, ends.iter().flatten().count()), (0, 2));
}

#[test]
fn terms_of_every_exponent_take_little_memory() {
    let term = |step: i32| format!("-7E{}", step * 4099 % 12_288 - 6143).parse::<Dec>().unwrap();
    let terms: Vec<Dec> = (0..30_000).map(term).collect();
    let (total, usage) = watch(|| ExactSum::of(&terms).to_decimal());
    assert_eq!(total.exponent(), -6143);
    assert!(usage.peak < 100_000, "{} bytes", usage.peak);
}
