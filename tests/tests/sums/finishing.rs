//! `finish` and `mean` round once.

use crate::{Cents, Wild, heap_sum, sum_of, unlimited};
use dec_types::*;
use tests::prints;
use tests::random::Operands;

fn check<R: Rounding>(sum: &ExactSum, terms: &[Wild]) {
    let exact = heap_sum(terms.iter().map(|&term| term.into()), R::MODE);
    let count = Decimal::from(terms.len());
    let context = Dec::<P3, R, Quiet>::CONTEXT;
    let floats = [sum.finish::<Dec<P3, R, Quiet>>(), sum.mean()];
    let expected = [context.round(&exact), context.div(&exact, &count)];
    for (ours, expected) in floats.into_iter().zip(expected) {
        assert_eq!(Decimal::from(ours.unwrap()).to_sci_string(), expected.value.to_sci_string());
    }

    // Rounding to many more digits in this mode first cannot change a later rounding.
    let mean = Context::new(60, RoundingMode::ZeroFiveUp).unwrap().div(&exact, &count).value;
    let context = unlimited(R::MODE).with_precision(5).unwrap();
    for (ours, exact) in [(sum.finish::<Fixed<P5, S2, R>>(), exact), (sum.mean(), mean)] {
        let rounded = context.quantize(&exact, &"0.01".parse().unwrap()).value;
        let expected = if rounded.is_nan() { Err(ErrorKind::Overflow) } else { Ok(rounded) };
        assert_eq!(ours.map(Decimal::from).map_err(|error| error.kind()), expected, "{terms:?}");
    }
}

#[test]
fn every_mode_rounds_the_exact_value() {
    let random = &mut Operands::new(5);
    for _ in 0..1500 {
        let terms: Vec<Wild> = (0..random.rng.usize(1..6))
            .map(|_| {
                let exponent = random.pick(&[-2, -2, -3, -3, -3, -4, -40, -300]);
                format!("{}{}E{exponent}", random.pick(&["", "-"]), random.coefficient(6))
            })
            .map(|text| text.parse().unwrap())
            .collect();
        let checks = [
            check::<HalfEven>,
            check::<HalfUp>,
            check::<HalfDown>,
            check::<Up>,
            check::<Down>,
            check::<Ceiling>,
            check::<Floor>,
            check::<ZeroFiveUp>,
        ];
        checks.iter().for_each(|check| check(&ExactSum::of(&terms), &terms));
    }
}

#[test]
fn a_distant_term_breaks_a_tie() {
    prints! {
        sum_of("0.005 -1E-6000").finish::<Cents>().unwrap() => "0.00",
        sum_of("0.01 -1E-6000").mean::<Cents>().unwrap() => "0.00",
        sum_of("1225 1E-6000").finish::<Dec<P3>>().unwrap() => "1230",
        sum_of("1225 0E-6000").finish::<Dec<P3>>().unwrap() => "1220",
    }
}

#[test]
fn a_mean_fits_where_the_total_does_not() {
    assert_eq!(ExactSum::of(&[Cents::MAX; 3]).mean(), Ok(Cents::MAX));
    let (widest, largest) = (Fixed::<P76, S0>::MIN, Dec::<P34>::MAX);
    assert_eq!(ExactSum::of(&[widest; 3]).mean(), Ok(widest));
    assert_eq!(ExactSum::of(&[largest; 3]).mean(), Ok(largest));
}

#[test]
fn no_terms_have_a_total_but_no_mean() {
    let empty = ExactSum::of::<Cents>(&[]);
    prints! {
        empty.finish::<Cents>().unwrap() => "0.00",
        empty.finish::<Dec<P3, Floor, Quiet>>().unwrap() => "0",
        empty.mean::<Cents>().unwrap_err() => "there is no mean of no terms",
    }
}

#[test]
fn a_refusal_names_the_total_the_target_and_the_cause() {
    prints! {
        sum_of("999.99 0.005").finish::<Fixed<P5, S2>>().unwrap_err()
            => "the total 999.995 does not fit Fixed<P5, S2, HalfEven>: overflow (the value is too large)",
        sum_of("1E+6000 1").mean::<Cents>().unwrap_err()
            => "the total of 6001 digits divided by 2 does not fit Fixed<P18, S2, HalfUp>: overflow (the value is too large)",
        sum_of("9E+6144 9E+6144").finish::<Dec<P3>>().unwrap_err()
            => "the total 1.8E+6145 does not fit Dec<P3, HalfEven, Strict>: overflow (the value is too large)",
        sum_of("999 2").finish::<Dec<P3, HalfEven, Exact>>().unwrap_err()
            => "the total 1001 does not fit Dec<P3, HalfEven, Exact>: inexact (non-zero digits would be lost)",
        sum_of("999 2 -2").finish::<Dec<P3, HalfEven, Exact>>().unwrap() => "999",
    }
}
