//! A fixed-point number as an INTEGER, on which SQL is exact.

use crate::edge::Edge;
use crate::error::{Error, ErrorKind};
use crate::integrations::field::{self, Field};
use crate::integrations::written::unfit;
use crate::parts::{Integer, Unfit};
use crate::settings::Flags;
use core::fmt::{self, Display, Formatter};

/// Stores a `Fixed` in SQLite as an INTEGER that counts its last place: 19.99 as 1999. SQL adds,
/// sums, compares and sorts such a column exactly.
///
/// The column does not record the scale. Bind and read it only through this wrapper, and always
/// with the same scale.
///
/// Writing fails if the count is beyond an `i64`, which cannot happen up to `P18`. Reading fails
/// on a count that the type cannot hold, and on anything but an INTEGER: SQLite gives a REAL for
/// an average, a product with a fraction, and a `+` that overflows.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct AsUnits<T>(pub T);

impl<T: Display> Display for AsUnits<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A type whose values all have the same scale, so that it can be stored in [`AsUnits`].
///
/// It is not meant to be implemented.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no fixed scale, so it cannot be stored as a count of units",
    label = "help: use a `Fixed`"
)]
pub trait FixedScale: Field {}

impl<T: FixedScale> AsUnits<T> {
    const SCALE: u32 = T::Number::SCALE.expect("a `FixedScale` has a scale");

    pub(super) fn to_integer(&self) -> Result<i64, Error> {
        let value = T::number_of(&self.0);
        T::Number::own_units_of(value).ok_or_else(|| {
            unfit(value, "SQLite's INTEGER", Unfit::TooLarge)
                .with_help("its count of units must fit 64 bits")
        })
    }

    pub(super) fn from_integer(units: i64) -> Result<Self, Error> {
        let count = Integer { negative: units < 0, magnitude: units.unsigned_abs().into() };
        let source = format_args!("{units} at scale {}", Self::SCALE);
        field::from_parts(&source, &count.scaled(-i64::from(Self::SCALE))).map(Self)
    }

    /// The error of a value whose storage `class` is not INTEGER.
    #[cold]
    pub(super) fn not_an_integer(class: &str) -> Error {
        let cause = match class {
            "REAL" => "SQL has calculated it in floats",
            _ => "declare the column INTEGER",
        };
        let target = T::Number::type_name();
        let message =
            format_args!("the units of {target} must be an INTEGER, not {class}; {cause}");
        Error::new(ErrorKind::Parse, Flags::empty(), message)
    }
}
