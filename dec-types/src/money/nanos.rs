//! The two integers of `google.type.Money`: whole units, and billionths of one.

use super::error::refusal;
use dec_engine::error::OVERFLOW;
use dec_engine::{Error, ErrorKind};

/// The places of a nano.
pub(super) const PLACES: i32 = 9;
const PER_UNIT: i128 = 1_000_000_000;

/// The whole amount in nanos.
#[inline]
pub(super) fn join(units: i64, nanos: i32) -> Result<i128, Error> {
    let cause = if i128::from(nanos).abs() >= PER_UNIT {
        "the nanos must be from -999999999 to 999999999"
    } else if units.signum() * i64::from(nanos.signum()) < 0 {
        "their signs must agree"
    } else {
        return Ok(i128::from(units) * PER_UNIT + i128::from(nanos));
    };
    let message = format_args!("{units} units and {nanos} nanos are no amount: {cause}");
    Err(refusal(ErrorKind::Parse, message))
}

/// The inverse of [`join`].
#[inline]
pub(super) fn split(total: i128) -> Result<(i64, i32), Error> {
    let units = total / PER_UNIT;
    match units.try_into() {
        Ok(units) => Ok((units, (total % PER_UNIT) as i32)),
        Err(_) => Err(Error::unfit(units, "i64", OVERFLOW)),
    }
}
