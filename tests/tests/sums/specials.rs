//! Infinities, NaNs and the sign of zero, in every order.

use crate::{Cents, Wild, heap_product, heap_sum, sum_of, unlimited};
use dec_types::*;
use tests::{decimal, prints};

const TERMS: [&str; 12] =
    ["0", "-0", "-0.0", "1", "-1", "Inf", "-Inf", "NaN", "-NaN", "NaN7", "sNaN3", "-sNaN5"];

fn triples() -> impl Iterator<Item = [&'static str; 3]> {
    TERMS.into_iter().flat_map(|a| TERMS.into_iter().flat_map(move |b| TERMS.map(|c| [a, b, c])))
}

#[test]
fn three_terms_give_one_result_which_the_specification_gives_for_some_order() {
    for [a, b, c] in triples() {
        let orders = [[a, b, c], [a, c, b], [b, a, c], [b, c, a], [c, a, b], [c, b, a]];
        let sum = sum_of(&orders[0].join(" "));
        for [a, b, c] in orders {
            let sent = serde_json::to_string(&sum_of(&format!("{b} {c}"))).unwrap();
            assert_eq!(sum_of(a) + serde_json::from_str::<ExactSum>(&sent).unwrap(), sum);
        }
        let ours = [
            (RoundingMode::HalfEven, sum.to_decimal()),
            (RoundingMode::HalfEven, sum.finish::<Wild>().unwrap().into()),
            (RoundingMode::Floor, sum.finish::<Dec<P9, Floor, Quiet>>().unwrap().into()),
        ];
        for (mode, ours) in ours {
            let allowed = orders.map(|terms| heap_sum(terms.map(decimal), mode).to_sci_string());
            assert!(allowed.contains(&ours.to_sci_string()), "{a} {b} {c}: {ours} in {mode:?}");
        }
    }
}

#[test]
fn a_product_is_the_specifications() {
    for (a, b) in TERMS.into_iter().flat_map(|a| TERMS.map(|b| (a, b))) {
        let [left, right] = [a, b].map(|term| Wild::try_from(decimal(term)).unwrap());
        let sum = ExactSum::dot(&[left], &[right]).unwrap();
        let product = unlimited(RoundingMode::HalfEven).mul(&decimal(a), &decimal(b));
        assert_eq!(sum.to_decimal().to_sci_string(), product.value.to_sci_string());
        let is_invalid = product.flags.contains(Flags::INVALID_OPERATION);
        assert_eq!(sum.finish::<Trapping>().is_err(), is_invalid, "{a} × {b}");
    }
}

#[test]
fn the_kernels_keep_the_sign_of_zero() {
    let pairs = || [-1, 0, 1].into_iter().flat_map(|a| [-1, 0, 1].map(|b| (a, b)));
    for ((a, b), (c, d)) in pairs().flat_map(|first| pairs().map(move |second| (first, second))) {
        let amounts = [a, c].map(|units| Cents::from_scaled(units, 2).unwrap());
        let products = [heap_product(amounts[0], b), heap_product(amounts[1], d)];
        let cases = [
            (ExactSum::of(&amounts), amounts.map(Decimal::from)),
            (ExactSum::dot(&amounts, &[b, d]).unwrap(), products),
        ];
        for (sum, terms) in cases {
            let floor: Decimal = sum.finish::<Dec<P9, Floor, Quiet>>().unwrap().into();
            prints! {
                floor => heap_sum(terms.clone(), RoundingMode::Floor).to_string(),
                sum.to_decimal() => heap_sum(terms, RoundingMode::HalfEven).to_string(),
            }
        }
    }
}

/// It has NaNs, but refuses to make one.
struct TrapsInvalid;

impl Policy for TrapsInvalid {
    type Exponents = Exponents<-99, 99>;
    type Values = WithSpecials;
    const TRAPS: Flags = Flags::INVALID_OPERATION;
}

type Trapping = Dec<P9, HalfEven, TrapsInvalid>;

#[test]
fn the_target_accepts_or_refuses() {
    fn shown<T: SumTarget + ToString>(sum: &ExactSum) -> String {
        let [total, mean] = [sum.finish::<T>(), sum.mean()].map(|result| {
            result.map_or_else(|error| format!("{:?}", error.kind()), |value| value.to_string())
        });
        assert_eq!(total, mean);
        total
    }
    for (terms, quiet, trapping, strict) in [
        ("1 -Inf -Inf", "-Infinity", "-Infinity", "NotFinite"),
        ("Inf 1 -Inf", "NaN", "InvalidOperation", "InvalidOperation"),
        ("NaN2 1 NaN7", "NaN7", "NaN7", "NotFinite"),
        ("NaN7 sNaN2", "NaN2", "InvalidOperation", "InvalidOperation"),
    ] {
        let sum = &sum_of(terms);
        assert_eq!(
            [shown::<Wild>(sum), shown::<Trapping>(sum), shown::<Dec>(sum), shown::<Cents>(sum)],
            [quiet, trapping, strict, "NotFinite"]
        );
    }
}
