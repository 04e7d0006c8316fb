//! The DECIMAL of MySQL and MariaDB, which crosses the wire as plain text.

mod decimal;
#[cfg(any(feature = "diesel-mysql", feature = "diesel-mariadb"))]
pub mod diesel;
#[cfg(feature = "sqlx-mysql")]
pub mod sqlx;
