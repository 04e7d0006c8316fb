//! The 18 headline rows.

mod contender;
mod operands;
mod work;

pub use contender::{Contender, Function};
pub use operands::{ROWS, Row, operands};
pub use work::{Entry, Job};
