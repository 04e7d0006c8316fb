//! The `postgres` and `tokio-postgres` clients.

use super::numeric;
use crate::{Dec, Policy, Precision, Rounding};
use alloc::boxed::Box;
use bytes::BytesMut;
use postgres_types::{FromSql, IsNull, ToSql, Type, accepts, to_sql_checked};

type Fault = Box<dyn core::error::Error + Sync + Send>;

impl<P: Precision, R: Rounding, M: Policy> ToSql for Dec<P, R, M> {
    fn to_sql(&self, _: &Type, out: &mut BytesMut) -> Result<IsNull, Fault> {
        out.extend_from_slice(&numeric::encode(*self));
        Ok(IsNull::No)
    }

    accepts!(NUMERIC);
    to_sql_checked!();
}

impl<P: Precision, R: Rounding, M: Policy> FromSql<'_> for Dec<P, R, M> {
    fn from_sql(_: &Type, raw: &[u8]) -> Result<Self, Fault> {
        Ok(numeric::decode(raw)?)
    }

    accepts!(NUMERIC);
}
