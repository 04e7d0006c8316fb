//! A strict runner for the General Decimal Arithmetic testcases.
//!
//! A case passes only if the result's text and the exact set of conditions match on every
//! implementation that can run it.

mod case;
mod exclusions;
mod folder;
mod run;

pub use case::{Case, read};
pub use exclusions::exclusion;
pub use folder::{check_folder, describe};
pub use run::{Coverage, check};
