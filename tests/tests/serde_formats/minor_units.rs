//! A `Fixed` as an integer count of its last place.

use crate::{refused, through_binary};
use dec_types::serde_helpers::minor_units::{self, HasMinorUnits};
use dec_types::{Fixed, P9, P18, P38, P76, S2, S18, fixed};
use serde::{Deserialize, Serialize};
use serde_json::{from_str, to_string};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(bound = "T: HasMinorUnits")]
struct Charge<T> {
    #[serde(with = "minor_units::Any")]
    amount: T,
    #[serde(default, with = "minor_units::option::Any")]
    tip: Option<T>,
}

type Cents = Fixed<P18, S2>;
type Tokens = Fixed<P38, S18>;

#[test]
fn the_stored_forms_are_pinned() {
    let cents: Charge<Cents> = Charge { amount: fixed!(12.50), tip: Some(fixed!(-0.01)) };
    let tokens: Charge<Tokens> = Charge { amount: fixed!(100), tip: None };
    let [small, large] =
        [r#"{"amount":1250,"tip":-1}"#, r#"{"amount":100000000000000000000,"tip":null}"#];
    assert_eq!([to_string(&cents).unwrap(), to_string(&tokens).unwrap()], [small, large]);
    assert_eq!((from_str(small).ok(), from_str(large).ok()), (Some(cents), Some(tokens)));
    // postcard writes twice the count, seven bits at a time: 2,500 is 19 × 128 + 68.
    assert_eq!(postcard::to_allocvec(&cents).unwrap(), [128 + 68, 19, 1, 1]);
    assert_eq!((through_binary(&cents), through_binary(&tokens)), ([cents; 2], [tokens; 2]));
}

#[test]
fn only_an_integer_that_fits_passes() {
    let read =
        |amount: &str| from_str::<Charge<Fixed<P9, S2>>>(&format!(r#"{{"amount":{amount}}}"#));
    assert_eq!(read("-999999999").unwrap(), Charge { amount: Fixed::MIN, tip: None });
    refused(read("1000000000"), "10000000.00 does not fit Fixed<P9, S2, HalfEven>");
    assert!(["12.50", "1250.0", r#""1250""#, "null"].iter().all(|amount| read(amount).is_err()));
    refused(to_string(&Charge { amount: Fixed::<P76, S2>::MAX, tip: None }), "does not fit i128");
}
