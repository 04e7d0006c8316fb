//! A `Fixed` as an INTEGER in SQLite.

use crate::fixed::Fixed;
use crate::markers::{Precision, Rounding};
use crate::traits::Within;
use dec_engine::integrations::sqlite::units::FixedScale;

/// A `Fixed` that SQLite stores as an integer.
///
/// ```
/// # #[cfg(feature = "rusqlite")] {
/// use dec_types::{AsUnits, Fixed, P18, S2, fixed};
///
/// let (a, b): (Fixed<P18, S2>, Fixed<P18, S2>) = (fixed!(0.10), fixed!(0.20));
/// let database = rusqlite::Connection::open_in_memory().unwrap();
/// let sum = database.query_row("SELECT ? + ?", [AsUnits(a), AsUnits(b)], |row| row.get(0));
/// assert_eq!(sum, Ok(AsUnits(a + b)));
/// # }
/// ```
///
#[doc(inline)]
pub use dec_engine::integrations::sqlite::units::AsUnits;

impl<P: Precision, S: Within<P>, R: Rounding> FixedScale for Fixed<P, S, R> {}
