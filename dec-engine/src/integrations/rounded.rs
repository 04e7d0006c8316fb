//! Rounding on the way in, on request.

use super::field::{Field, NumberField};
use crate::edge::{self, Rounds};
use crate::error::Failure;
use crate::parts::Parts;
use crate::text::ParseError;
use core::fmt::{self, Display, Formatter};
use core::str::FromStr;

/// Reads a database column, a serde field or text into a `Fixed` or a `Dec`, and rounds by the
/// type's own mode where the plain read would refuse surplus digits. It writes as `T` does.
///
/// Reading still fails on what rounding cannot mend: text that is no number, an overflow, a NaN
/// or an infinity that `T` lacks, and a float too large to hold the last place of a `Fixed`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(
    feature = "diesel-core",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow),
    diesel(sql_type = diesel::sql_types::Numeric)
)]
pub struct Rounded<T>(pub T);

impl<T: Rounds> NumberField for Rounded<T> {}

impl<T: Rounds> Field for Rounded<T> {
    type Number = T;
    const ROUNDS: bool = true;

    fn number_of(field: &Self) -> &T {
        &field.0
    }

    fn read_text(text: &str) -> Result<Self, ParseError> {
        text.parse()
    }

    fn read_parts(parts: &Parts) -> Result<Self, Failure> {
        edge::round(*parts, T::ROUNDING).map(Self)
    }
}

/// The same as `T::parse_rounded`.
impl<T: Rounds> FromStr for Rounded<T> {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        T::rounded_text(text).map(Self)
    }
}

impl<T: Display> Display for Rounded<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
