//! A `Decimal` with `Eq`, `Ord` and `Hash`.

use super::Decimal;
use crate::text::ParseError;
use core::cmp::Ordering;
use core::fmt::{self, Display, Formatter};
use core::hash::{Hash, Hasher};
use core::str::FromStr;

/// A [`Decimal`] as the key of a map, the member of a set, or something to sort.
///
/// Numbers compare by value, so `1.0` and `1.00` are one key, and so are `0` and `-0`. All NaNs are
/// one key too, above infinity. `Decimal` itself cannot be a key, since there a NaN equals nothing.
///
/// ```
/// use dec_engine::{Decimal, DecimalKey};
/// use std::collections::HashMap;
///
/// let price: Decimal = "1.50".parse()?;
/// let orders = HashMap::from([(DecimalKey(price), 3)]);
/// assert_eq!(orders.get(&"1.5".parse()?), Some(&3));
/// # Ok::<(), dec_engine::ParseError>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct DecimalKey(pub Decimal);

impl Ord for DecimalKey {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.partial_cmp(&other.0).unwrap_or_else(|| self.0.is_nan().cmp(&other.0.is_nan()))
    }
}

impl PartialOrd for DecimalKey {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for DecimalKey {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for DecimalKey {}

impl Hash for DecimalKey {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let value = &self.0;
        (value.is_finite(), value.is_positive(), value.is_negative()).hash(state);
        if value.is_finite() {
            let reduced = value.0.reduced();
            (reduced.coefficient, reduced.exponent).hash(state);
        }
    }
}

impl From<Decimal> for DecimalKey {
    #[inline]
    fn from(value: Decimal) -> Self {
        Self(value)
    }
}

impl FromStr for DecimalKey {
    type Err = ParseError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseError> {
        text.parse().map(Self)
    }
}

impl Display for DecimalKey {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
