//! The inline tier: the commonest operands, calculated on their two's complement in the caller's own code.
//!
//! Each function is one path, or tries a few in turn. A path returns `None` for what it does not handle, and
//! its results are finite.

pub(super) mod approximation;
pub(super) mod exponent;
pub(super) mod order;
pub(super) mod product;
pub(super) mod quotient;
pub(super) mod sum;
mod tagged;
