//! Writes an amount as an integer count of its last place: 12.50 as `1250`.
//!
//! Money is `{"amount": 1250, "currency": "eur"}`. It counts the minor units of its currency, whatever
//! its own scale is. That count is an `i64`, since many formats have no longer integer. Only serde_json
//! takes up to an `i128`.
//!
//! ```
//! use dec_types::serde_helpers::minor_units;
//! use dec_types::{Fixed, P18, S2, fixed};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Charge {
//!     #[serde(with = "minor_units::Any")]
//!     amount: Fixed<P18, S2>,
//! }
//!
//! assert_eq!(serde_json::to_string(&Charge { amount: fixed!(12.50) })?, r#"{"amount":1250}"#);
//! assert!(serde_json::from_str::<Charge>(r#"{"amount":12.50}"#).is_err());
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! The count of a `Fixed` is an `i64` up to `P18`, and an `i128` above. A count that does not fit is an
//! error. The scale is not written, so what is stored must be read with the same one.

use crate::fixed::Fixed;
use crate::markers::{Precision, Rounding};
use crate::support::Sealed;
use crate::traits::Within;
use serde::de::Error as _;
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// An amount that has minor units. It cannot be implemented.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no fixed number of places, so it has no minor units",
    label = "help: use a `Fixed`, a `Money` or an `AnyMoney`",
    note = "for an `Option`, the helper is `minor_units::option::Any`"
)]
pub trait HasMinorUnits: Sized + Sealed {
    #[doc(hidden)]
    fn write<S: Serializer>(amount: &Self, to: S) -> Result<S::Ok, S::Error>;
    #[doc(hidden)]
    fn read<'de, D: Deserializer<'de>>(from: D) -> Result<Self, D::Error>;
}

/// The most digits of a type whose count is an `i64`, which every format has.
const NARROW_DIGITS: u32 = 18;

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Within<P>, R: Rounding> HasMinorUnits for Fixed<P, S, R> {
    fn write<Z: Serializer>(amount: &Self, to: Z) -> Result<Z::Ok, Z::Error> {
        let count = amount.to_scaled_i128(amount.scale()).map_err(Z::Error::custom)?;
        write_count(count, P::DIGITS <= NARROW_DIGITS, to)
    }

    fn read<'de, D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        let count = read_count(P::DIGITS <= NARROW_DIGITS, from)?;
        Self::from_scaled(count, S::PLACES as i32).map_err(D::Error::custom)
    }
}

fn write_count<Z: Serializer>(count: i128, is_i64: bool, to: Z) -> Result<Z::Ok, Z::Error> {
    match i64::try_from(count) {
        // A binary format has to be read with the type that it was written with.
        Ok(count) if is_i64 || to.is_human_readable() => count.serialize(to),
        Err(_) if is_i64 => Err(Z::Error::custom(format_args!(
            "{count} minor units do not fit an i64; without `minor_units`, the amount is written as text"
        ))),
        _ => count.serialize(to),
    }
}

fn read_count<'de, D: Deserializer<'de>>(is_i64: bool, from: D) -> Result<i128, D::Error> {
    if is_i64 || is_buffered::<D>() {
        i64::deserialize(from).map(i128::from)
    } else {
        i128::deserialize(from)
    }
}

/// Whether `D` is serde's own buffer, behind a flattened struct or a tagged enum. It refuses to give
/// an `i128`, however small.
fn is_buffered<D>() -> bool {
    let path = core::any::type_name::<D>().split('<').next().unwrap_or_default();
    path.ends_with("::ContentDeserializer") || path.ends_with("::ContentRefDeserializer")
}

#[cfg(feature = "money")]
mod of_money {
    use super::{HasMinorUnits, read_count, write_count};
    use crate::integrations::money::field::{MoneyField, for_both_money_types};
    use crate::integrations::money::serde::{AMOUNT_AND_CURRENCY, Code};
    use alloc::string::ToString;
    use dec_engine::Decimal;
    use serde::de::Error as _;
    use serde::ser::Error as _;
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    /// Every money type has the same count, so that each reads what any other wrote.
    struct Count(i128);

    impl Serialize for Count {
        fn serialize<Z: Serializer>(&self, to: Z) -> Result<Z::Ok, Z::Error> {
            write_count(self.0, !is_serde_json::<Z>(), to)
        }
    }

    impl<'de> Deserialize<'de> for Count {
        fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
            read_count(!is_serde_json::<D>(), from).map(Self)
        }
    }

    /// Whether a serializer or deserializer is serde_json's, or wraps it. Serde has no way to ask a format
    /// whether it has an `i128`, and one that lacks it refuses even a small count.
    fn is_serde_json<Format>() -> bool {
        core::any::type_name::<Format>().contains("serde_json::")
    }

    /// `[] AnyMoney` expands to `impl HasMinorUnits for AnyMoney`.
    macro_rules! impl_minor_units {
        ([$($generics:tt)*] $type:ty) => {
            #[diagnostic::do_not_recommend]
            impl<$($generics)*> HasMinorUnits for $type {
                fn write<Z: Serializer>(money: &Self, to: Z) -> Result<Z::Ok, Z::Error> {
                    let count = Count(money.to_minor().map_err(Z::Error::custom)?);
                    let code = money.currency().to_string().to_ascii_lowercase();
                    AMOUNT_AND_CURRENCY.write(&count, &code, to)
                }

                fn read<'de, D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                    let (Count(count), Code::<Self> { currency, .. }) = AMOUNT_AND_CURRENCY.read(from)?;
                    Decimal::from_scaled(count, currency.places() as i32)
                        .and_then(|amount| Self::put_together(&amount, currency))
                        .map_err(D::Error::custom)
                }
            }
        };
    }
    for_both_money_types!(impl_minor_units);
}

/// An amount as a field of another form.
struct InMinorUnits<T>(T);

impl<T: HasMinorUnits> Serialize for InMinorUnits<&T> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        T::write(self.0, to)
    }
}

impl<'de, T: HasMinorUnits> Deserialize<'de> for InMinorUnits<T> {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        T::read(from).map(Self)
    }
}

/// The helper: name it in `#[serde(with = "...")]`.
#[derive(Clone, Copy, Debug)]
pub enum Any {}

impl Any {
    /// Writes the field.
    ///
    /// # Errors
    /// If the count is beyond an `i128`, or the serializer fails.
    pub fn serialize<T: HasMinorUnits, S: Serializer>(
        value: &T,
        serializer: S,
    ) -> Result<S::Ok, S::Error> {
        T::write(value, serializer)
    }

    /// Reads the field.
    ///
    /// # Errors
    /// If the input is not an integer that fits.
    pub fn deserialize<'de, T: HasMinorUnits, D: Deserializer<'de>>(
        deserializer: D,
    ) -> Result<T, D::Error> {
        T::read(deserializer)
    }
}

/// The same for an `Option`. Add `#[serde(default)]` if the field may be absent.
pub mod option {
    use super::{HasMinorUnits, InMinorUnits};
    use serde::{Deserialize, Deserializer, Serialize, Serializer};

    /// The helper: name it in `#[serde(with = "...")]`.
    #[derive(Clone, Copy, Debug)]
    pub enum Any {}

    impl Any {
        /// Writes the field.
        ///
        /// # Errors
        /// If the count is beyond an `i128`, or the serializer fails.
        pub fn serialize<T: HasMinorUnits, S: Serializer>(
            value: &Option<T>,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            value.as_ref().map(InMinorUnits).serialize(serializer)
        }

        /// Reads the field.
        ///
        /// # Errors
        /// If the input is neither absent nor an integer that fits.
        pub fn deserialize<'de, T: HasMinorUnits, D: Deserializer<'de>>(
            deserializer: D,
        ) -> Result<Option<T>, D::Error> {
            Ok(Option::deserialize(deserializer)?.map(|InMinorUnits(amount)| amount))
        }
    }
}

/// `Any: "name" ["integer", "object"];` expands to `impl JsonSchema for Any`, whose schema has those
/// types. A helper does not learn its field's type, so it describes both a `Fixed` and money.
#[cfg(feature = "schemars")]
macro_rules! integer_schemas {
    ($($helper:ty: $name:literal $types:tt;)*) => {$(
        impl schemars::JsonSchema for $helper {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> alloc::borrow::Cow<'static, str> {
                $name.into()
            }

            fn json_schema(_: &mut schemars::SchemaGenerator) -> schemars::Schema {
                schemars::json_schema!({
                    "type": $types,
                    "properties": { "amount": { "type": "integer" }, "currency": { "type": "string" } },
                    "required": ["amount", "currency"],
                })
            }
        }
    )*};
}

#[cfg(feature = "schemars")]
integer_schemas! {
    Any: "decimal_minor_units_schema" ["integer", "object"];
    option::Any: "decimal_minor_units_option_schema" ["integer", "object", "null"];
}
