//! `Fixed`, `Unrounded`, `fixed!` and rounded constants.

mod arithmetic;
mod conversions;
mod differential;
mod formula_oracle;
mod formulas;
mod generic;
mod literals;
mod money;
mod named;
mod operands;
mod python;

use dec_types::{Fixed, HalfUp, P5, P18, S2, S4};

type Cents = Fixed<P18, S2, HalfUp>;
type Rate = Fixed<P5, S4>;
