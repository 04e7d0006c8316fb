//! What every layer above reads: the context, the rounding modes and the conditions.

mod context;
mod flags;
mod mode;

pub use context::{Context, ContextError};
pub use flags::{Flags, Outcome};
pub use mode::{ParseRoundingModeError, RoundingMode};
