//! The optional features. The engine has their logic, and a macro for each that lists the impls
//! of one type.

#[cfg(feature = "borsh")]
mod borsh;
#[cfg(feature = "money")]
mod money;
#[cfg(feature = "num-traits")]
mod num_traits;
// Named `serde`, it would clash with that crate wherever a user writes `use dec_types::*`.
#[cfg(feature = "serde-core")]
pub mod serde_helpers;
#[cfg(any(feature = "sqlx-sqlite", feature = "rusqlite"))]
mod sqlite;
#[cfg(feature = "proptest")]
pub mod strategies;
#[cfg(feature = "utoipa")]
pub(crate) mod utoipa;

#[cfg(any(feature = "sqlx-sqlite", feature = "rusqlite"))]
pub use sqlite::AsUnits;

/// A `Fixed` or a `Dec` that rounds on its way in.
///
/// ```
/// use dec_types::{Fixed, HalfUp, P18, Rounded, S2};
///
/// type Cents = Fixed<P18, S2, HalfUp>;
///
/// assert!("0.66666666666666666667".parse::<Cents>().is_err());
/// let Rounded::<Cents>(average) = "0.66666666666666666667".parse()?;
/// assert_eq!(average.to_string(), "0.67");
/// # Ok::<(), dec_types::ParseError>(())
/// ```
///
#[doc(inline)]
pub use dec_engine::integrations::rounded::Rounded;

/// Without utoipa, a marker needs no schema.
#[cfg(not(feature = "utoipa"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __marker_schemas {
    ($($marker:ident)*) => {};
}

/// `"serde-core": impl_serde` expands, with that feature, to `impl_serde!` of `Dec` and `Fixed`.
macro_rules! integrate {
    ($($($feature:literal)|+: $list:ident $(($($peer:tt)*))?,)*) => {$(
        #[cfg(any($(feature = $feature),+))]
        const _: () = {
            use crate::dec::Dec;
            use crate::fixed::Fixed;
            use crate::markers::{Policy, Precision, Rounding};
            use crate::traits::Within;

            dec_engine::$list!([P: Precision, R: Rounding, M: Policy] Dec<P, R, M> $(, $($peer)*)?);
            dec_engine::$list!([P: Precision, S: Within<P>, R: Rounding] Fixed<P, S, R> $(, $($peer)*)?);
        };
    )*};
}

integrate! {
    "serde-core": impl_serde,
    "schemars": impl_schemars,
    "utoipa": impl_utoipa,
    "num-traits": impl_num_traits,
    "rust_decimal": impl_conversions(rust_decimal::Decimal),
    "bigdecimal": impl_conversions(bigdecimal::BigDecimal),
    "fixed_decimal": impl_conversions(fixed_decimal::Decimal),
    "proptest": impl_proptest,
}

/// `"postgres": impl_postgres` expands as in `integrate!`, and also to `impl_postgres!` of `Money`.
macro_rules! integrate_databases {
    ($($($feature:literal)|+: $list:ident,)*) => {$(
        integrate!($($feature)|+: $list,);

        #[cfg(all(feature = "money", any($(feature = $feature),+)))]
        const _: () = {
            use crate::markers::{Precision, Rounding};
            use crate::money::{Currency, Money};
            use crate::traits::Within;

            dec_engine::$list!([C: Currency, R: Rounding, S: Within<P>, P: Precision] Money<C, R, S, P>);
        };
    )*};
}

integrate_databases! {
    "postgres": impl_postgres,
    "sqlx": impl_sqlx_postgres,
    "sqlx-mysql": impl_sqlx_mysql,
    "sqlx-sqlite": impl_sqlx_sqlite,
    "diesel": impl_diesel_postgres,
    "diesel-mysql" | "diesel-mariadb": impl_diesel_mysql,
    "rusqlite": impl_rusqlite,
}
