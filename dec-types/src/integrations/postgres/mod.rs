//! PostgreSQL's NUMERIC, for three clients through one codec.

#[cfg(feature = "diesel")]
mod diesel;
mod numeric;
#[cfg(feature = "postgres")]
mod postgres_types;
#[cfg(feature = "sqlx")]
mod sqlx;
