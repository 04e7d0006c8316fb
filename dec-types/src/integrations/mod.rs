//! The optional features. The engine has their logic, and a macro for each that lists the impls
//! of one type.

#[cfg(feature = "num-traits")]
mod num_traits;
// Named `serde`, it would clash with that crate wherever a user writes `use dec_types::*`.
#[cfg(feature = "serde-core")]
pub mod serde_helpers;
#[cfg(feature = "proptest")]
pub mod strategies;
#[cfg(feature = "utoipa")]
mod utoipa;

pub use dec_engine::integrations::rounded::Rounded;

/// `"serde-core": impl_serde` expands, with that feature, to `impl_serde!` of each type.
macro_rules! integrate {
    ($($($feature:literal)|+: $list:ident $(($($peer:tt)*))?,)*) => {$(
        #[cfg(any($(feature = $feature),+))]
        const _: () = {
            use crate::{Dec, Policy, Precision, Rounding};

            dec_engine::$list!([P: Precision, R: Rounding, M: Policy] Dec<P, R, M> $(, $($peer)*)?);
        };
    )*};
}

integrate! {
    "serde-core": impl_serde,
    "schemars": impl_schemars,
    "utoipa": impl_utoipa,
    "postgres": impl_postgres,
    "sqlx": impl_sqlx_postgres,
    "sqlx-mysql": impl_sqlx_mysql,
    "sqlx-sqlite": impl_sqlx_sqlite,
    "diesel": impl_diesel_postgres,
    "diesel-mysql" | "diesel-mariadb": impl_diesel_mysql,
    "rusqlite": impl_rusqlite,
    "num-traits": impl_num_traits,
    "rust_decimal": impl_conversions(rust_decimal::Decimal),
    "bigdecimal": impl_conversions(bigdecimal::BigDecimal),
    "proptest": impl_proptest,
    "borsh": impl_borsh,
}
