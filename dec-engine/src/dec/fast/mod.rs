//! The paths in front of the specification's rules. Each returns `None` for what it does not handle.
//!
//! A `short` path is inlined and takes everyday operands. A `direct` one is inlined too, and takes
//! longer ones in the commonest steps. A `rough` one needs only their leading digits. A `full` one is
//! compiled once per format, and takes finite operands of any length whose result is far from the ends
//! of the range. `result` packs what they find.

pub(super) mod direct;
pub(super) mod full;
pub(super) mod function;
pub(super) mod power;
pub(super) mod result;
pub(super) mod root;
pub(super) mod rough;
pub(super) mod short;

use super::layout::Packed;
use crate::settings::Outcome;

/// The result, unless the path declines.
pub(super) type Attempt<F> = Option<Outcome<Packed<F>>>;
