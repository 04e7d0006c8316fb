//! SQLx.

use super::numeric;
use crate::{Dec, Policy, Precision, Rounding};
use sqlx::encode::IsNull;
use sqlx::error::BoxDynError;
use sqlx::postgres::types::Oid;
use sqlx::postgres::{PgArgumentBuffer, PgHasArrayType, PgTypeInfo, PgValueFormat, PgValueRef};
use sqlx::{Decode, Encode, Postgres, Type};

/// Fixed in PostgreSQL's catalog. Naming the types instead would cost a look-up per connection.
const NUMERIC: Oid = Oid(1700);
const NUMERIC_ARRAY: Oid = Oid(1231);

impl<P: Precision, R: Rounding, M: Policy> Type<Postgres> for Dec<P, R, M> {
    fn type_info() -> PgTypeInfo {
        PgTypeInfo::with_oid(NUMERIC)
    }
}

impl<P: Precision, R: Rounding, M: Policy> PgHasArrayType for Dec<P, R, M> {
    fn array_type_info() -> PgTypeInfo {
        PgTypeInfo::with_oid(NUMERIC_ARRAY)
    }
}

impl<P: Precision, R: Rounding, M: Policy> Encode<'_, Postgres> for Dec<P, R, M> {
    fn encode_by_ref(&self, buffer: &mut PgArgumentBuffer) -> Result<IsNull, BoxDynError> {
        buffer.extend_from_slice(&numeric::encode(*self));
        Ok(IsNull::No)
    }
}

impl<P: Precision, R: Rounding, M: Policy> Decode<'_, Postgres> for Dec<P, R, M> {
    fn decode(value: PgValueRef<'_>) -> Result<Self, BoxDynError> {
        Ok(match value.format() {
            PgValueFormat::Binary => numeric::decode(value.as_bytes()?)?,
            PgValueFormat::Text => Self::from_stored(value.as_str()?)?,
        })
    }
}
