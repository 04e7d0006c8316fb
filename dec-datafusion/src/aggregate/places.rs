//! `places` as a type.
//!
//! DataFusion asks for an aggregate's result type with the types of the arguments, but not their
//! values. So the literal `places` is replaced by a null of a decimal type with that scale. Unlike a
//! field's metadata or state in the function, a type reaches every node of a cluster unchanged.

use crate::signature::scale_of;
use datafusion::arrow::datatypes::DataType;
use datafusion::common::ScalarValue;
use datafusion::prelude::{Expr, lit};

/// The argument that stands for so many `places`.
pub(crate) fn typed_places(places: i8) -> Expr {
    // DataFusion fills an array with it for every batch, so the narrow type is the cheaper.
    lit(match places {
        ..=9 => ScalarValue::Decimal32(None, 9, places),
        _ => ScalarValue::Decimal256(None, 76, places),
    })
}

/// The places that an argument of this type stands for.
pub(super) fn places_of(data_type: &DataType) -> Option<i8> {
    matches!(data_type, DataType::Decimal32(9, _) | DataType::Decimal256(76, _))
        .then(|| scale_of(data_type))
}
