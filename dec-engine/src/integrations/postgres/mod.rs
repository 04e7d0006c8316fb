//! PostgreSQL's NUMERIC, for three clients through one codec.

#[cfg(feature = "diesel")]
mod diesel;
pub mod numeric;
#[cfg(feature = "postgres")]
pub mod postgres_types;
#[cfg(feature = "sqlx")]
pub mod sqlx;
