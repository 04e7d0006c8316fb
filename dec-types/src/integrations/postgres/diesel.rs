//! Diesel. `AsExpression` and `FromSqlRow` can only be derived, on `Dec` itself.

use super::numeric;
use crate::{Dec, Policy, Precision, Rounding};
use diesel::deserialize::{self, FromSql};
use diesel::pg::{Pg, PgValue};
use diesel::serialize::{self, IsNull, Output, ToSql};
use diesel::sql_types::Numeric;
use std::io::Write;

impl<P: Precision, R: Rounding, M: Policy> ToSql<Numeric, Pg> for Dec<P, R, M> {
    fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, Pg>) -> serialize::Result {
        out.write_all(&numeric::encode(*self))?;
        Ok(IsNull::No)
    }
}

impl<P: Precision, R: Rounding, M: Policy> FromSql<Numeric, Pg> for Dec<P, R, M> {
    fn from_sql(value: PgValue<'_>) -> deserialize::Result<Self> {
        Ok(numeric::decode(value.as_bytes())?)
    }
}
