//! SQLite, which has no decimal type. A number is stored as its serde string, and TEXT, INTEGER
//! and REAL are read as serde's strings, integers and floats are. `AsUnits` stores an INTEGER instead.

#[cfg(feature = "rusqlite")]
pub mod rusqlite;
#[cfg(feature = "sqlx-sqlite")]
pub mod sqlx;
pub mod units;
