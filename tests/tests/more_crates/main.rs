//! The small features, each through its real crate.

mod with_bigdecimal;
mod with_borsh;
mod with_fixed_decimal;
mod with_money;
mod with_proptest;
mod with_schemars;
mod with_utoipa;

use dec_types::{Fixed, P18, S2};

type Cents = Fixed<P18, S2>;
