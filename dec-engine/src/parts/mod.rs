//! A number of up to 76 digits, taken apart: the form in which the stack types meet.
//!
//! This is glue for `dec-types` and `dec-macros`. It is not public API.

pub(crate) mod constant;
mod integer;

pub use crate::int::Uint;
pub use crate::spec::number::{Kind, Number};
pub use crate::text::Notation;
pub use integer::{Integer, Unfit};

use crate::settings::RoundingMode;
use crate::text::{print, to_text};
use alloc::string::String;
use core::fmt::{self, Formatter};

/// Any number that lives on the stack, taken apart.
pub type Parts = Number<Uint<4>>;

/// The most digits that [`Parts`] holds.
pub const MAX_PRECISION: u32 = 76;

impl Parts {
    /// The coefficient, if it is below 2^128.
    #[inline]
    pub fn small_coefficient(&self) -> Option<u128> {
        (self.coefficient.len() <= 2).then(|| self.coefficient.low_u128())
    }

    /// The spec tier's printer, compiled here once rather than in every crate that prints.
    #[inline(never)]
    pub(crate) fn print(
        &self,
        f: &mut Formatter<'_>,
        notation: Notation,
        mode: RoundingMode,
    ) -> fmt::Result {
        print(f, self, notation, mode)
    }

    /// The number as a string.
    pub fn to_text(&self, notation: Notation) -> String {
        to_text(self, notation)
    }
}
