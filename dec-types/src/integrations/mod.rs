//! One module for each optional feature.

#[cfg(feature = "num-traits")]
mod num_traits;
#[cfg(any(feature = "postgres", feature = "sqlx", feature = "diesel"))]
mod postgres;
#[cfg(feature = "rust_decimal")]
mod rust_decimal;
#[cfg(feature = "schemars")]
mod schemars;
#[cfg(feature = "serde")]
// Named `serde`, it would clash with that crate wherever a user writes `use dec_types::*`.
pub mod serde_helpers;

#[cfg(any(feature = "serde", feature = "postgres", feature = "sqlx", feature = "diesel"))]
impl<P: crate::Precision, R: crate::Rounding, M: crate::Policy> crate::Dec<P, R, M> {
    /// Parses text from a file or a database. Unlike `FromStr`, the error shows the text and the type.
    fn from_stored(text: &str) -> Result<Self, crate::Error> {
        text.parse().map_err(|error| crate::Error::unreadable(text, Self::type_name(), error))
    }
}
