//! The ways in which a program writes a total.

use crate::{Cents, sum_of};
use dec_types::*;
use tests::prints;

#[test]
fn totals_products_means_and_merges_infer_their_types() -> Result<(), Error> {
    let amounts: Vec<Cents> = vec![fixed!(1.25), Cents::MAX, fixed!(-0.26)];
    let prices: Vec<Fixed<P9, S4>> = vec![fixed!(0.1250), fixed!(19.99)];
    let quantities: Vec<Fixed<P9, S0>> = vec![fixed!(3), fixed!(2)];
    let rates: Vec<Dec> = vec![dec!(1%), dec!(2%), dec!(2%)];
    let (left, right) = (ExactSum::of(&amounts), ExactSum::of(&rates));

    let total: Fixed<P38, S2> = ExactSum::of(&amounts).finish()?;
    let value: Cents = ExactSum::dot(&prices, &quantities)?.finish()?;
    let mean: Dec = rates.iter().sum::<ExactSum>().mean()?;
    let whole = left + right;
    prints! {
        total => "10000000000000000.98",
        value => "40.36",
        mean => "0.01666666666666666666666666666666667",
        whole.to_decimal() => "10000000000000001.03",
        whole.count() => "6",
    }
    Ok(())
}

#[test]
#[allow(clippy::op_ref, reason = "references are what is tested")]
fn every_kind_of_term_goes_in_every_way() {
    let (net, rate): (Cents, Dec<P9>) = (fixed!(0.05), dec!(0.19));
    let other = sum_of("1 2");
    macro_rules! each {
        ($($term:expr => $twice:literal, $count:literal;)*) => {$(
            let (mut assigned, mut extended) = (ExactSum::new(), ExactSum::default());
            assigned += $term;
            assigned += &$term;
            extended.extend([$term]);
            extended.extend([&$term]);
            prints!(assigned.to_decimal() => $twice, assigned.count() => $count);
            assert_eq!(extended, assigned);
            assert_eq!(&(ExactSum::new() + $term) + &$term, assigned);
            assert_eq!([$term, $term].into_iter().sum::<ExactSum>(), assigned);
            assert_eq!([$term, $term].iter().collect::<ExactSum>(), assigned);
            assert_eq!(ExactSum::of(&[$term, $term]), assigned);
            assert_eq!(ExactSum::of(&[&$term, &$term]), assigned);
        )*};
    }
    each! {
        net => "0.10", "2";
        rate => "0.38", "2";
        u128::MAX => "680564733841876926926749214863536422910", "2";
        net * net => "0.0050", "2";
        -(net * rate) * 3 * (net * net) => "-0.00014250", "2";
        other.clone() => "6", "4";
    }
}

#[test]
fn the_order_of_amounts_that_outgrow_their_type_does_not_matter() {
    let big: Dec<P9> = dec!(9000000.01);
    for terms in [[big, big, -big], [big, -big, big]] {
        prints!(ExactSum::of(&terms).finish::<Dec<P9>>().unwrap() => "9000000.01");
    }
    assert_eq!(ExactSum::of(&[Cents::MAX, Cents::MAX, Cents::MIN]).finish(), Ok(Cents::MAX));
}

#[test]
fn slices_of_different_lengths_have_no_dot_product() {
    let error = ExactSum::dot(&[Cents::ZERO; 3], &[1, 2]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidOperation);
    prints!(error => "dot failed: the lengths 3 and 2 differ");
}

#[test]
fn sums_are_equal_only_if_nothing_tells_them_apart() {
    assert_eq!(sum_of("1 2.0"), sum_of("2.5 0.5"));
    for (a, b) in [("1 2", "3"), ("3", "3.0"), ("0 0", "1 -1"), ("NaN 1", "Inf -Inf")] {
        assert_ne!(sum_of(a), sum_of(b));
    }
    assert_eq!(format!("{:?}", sum_of("1.25 2.5")), "ExactSum { total: 3.75, count: 2 }");
}

#[test]
fn partial_sums_cross_threads() {
    let amounts = vec![Cents::MAX; 1000];
    let whole: ExactSum = std::thread::scope(|scope| {
        let parts: Vec<_> =
            amounts.chunks(300).map(|part| scope.spawn(|| ExactSum::of(part))).collect();
        parts.into_iter().map(|part| part.join().unwrap()).sum()
    });
    prints!(whole.to_decimal() => "9999999999999999990.00");
}
