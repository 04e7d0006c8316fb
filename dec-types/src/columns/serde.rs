//! An `ExactSum` in serde's data model.

use super::sum::ExactSum;
use dec_engine::columns::{Stored, Total};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

/// A tuple of the exact total as a string, the number of terms, and whether opposite signs cancelled.
///
/// ```
/// use dec_types::{ExactSum, fixed};
///
/// let sent = serde_json::to_string(&ExactSum::of(&[fixed!(1.25), fixed!(2.50)]))?;
/// assert_eq!(sent, r#"["3.75",2,false]"#);
/// let merged = serde_json::from_str::<ExactSum>(&sent)? + fixed!(1);
/// assert_eq!((merged.to_decimal().to_string(), merged.count()), ("4.75".into(), 3));
/// # Ok::<(), serde_json::Error>(())
/// ```
///
/// Writing and reading both fail if a digit lies over 50,000 places from the point. It takes a
/// product of nine numbers to get there.
impl Serialize for ExactSum {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Stored { sum, count, cancelled } = self.0.store().map_err(ser::Error::custom)?;
        (sum, count, cancelled).serialize(serializer)
    }
}

/// Reads what `Serialize` writes, and refuses fields that contradict each other.
impl<'de> Deserialize<'de> for ExactSum {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let (sum, count, cancelled) = Deserialize::deserialize(deserializer)?;
        Total::restore(&Stored { sum, count, cancelled }).map(Self).map_err(de::Error::custom)
    }
}
