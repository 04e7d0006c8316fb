//! Other forms for a field than the default, for `#[serde(with = "...")]`.
//!
//! By default a number is written as a string that keeps its scale: `"1.10"`. One with a negative
//! scale, or over 100 places, is written with an exponent: `"1.2E+3"`. Text formats read strings,
//! integers and floats, and binary formats read the string. A value that does not fit is an error.
//!
//! | Helper | Writes | Reads |
//! |---|---|---|
//! | [`string::Any`] | the default string | only strings; **use it for CSV** |
//! | [`plain::Any`] | a string without an exponent | as the default |
//! | `json_number::Any` | a JSON number, or an error if that would change the value | as the default |
//! | [`float::Any`] | the nearest `f64` | as the default |
//! | [`minor_units::Any`] | an amount as an integer count of its last place | only integers |
//!
//! Each but the last takes a `Fixed`, a `Dec`, a `Decimal` or a `Rounded`, and tells schemars what it writes.
//! For an `Option` there is `option::Any` beside it, which also reads blank text as `None`.
//! Without `::Any` the path is a module, which schemars refuses and which, but for `plain`, takes
//! only a `Dec`.
//!
//! ```
//! use dec_types::serde_helpers::{float, plain};
//! use dec_types::{Dec, Fixed, P9, S2, dec, fixed};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Order {
//!     #[serde(with = "plain::Any")]
//!     quantity: Dec,
//!     #[serde(default, with = "float::option::Any")]
//!     discount: Option<Fixed<P9, S2>>,
//! }
//!
//! let order = Order { quantity: dec!(3e1), discount: Some(fixed!(0.25)) };
//! assert_eq!(serde_json::to_string(&order)?, r#"{"quantity":"30","discount":0.25}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! # Numbers that pass through `f64`
//!
//! A format decides how to read an unquoted number, and most hand over an `f64`, whose shortest
//! digits are taken: `1.10` arrives as 1.1, and digits past the fifteenth may have changed. A
//! `Fixed` refuses a float so large that this could reach its last place. With serde_json's
//! `arbitrary_precision`, JSON numbers are read exactly; this crate never turns it on for you.

mod form;
#[cfg(feature = "money")]
pub mod iso20022;
#[cfg(feature = "serde")]
mod json;
pub mod minor_units;

#[cfg(feature = "money")]
pub use crate::integrations::money::field::MoneyField;
#[doc(inline)]
pub use dec_engine::integrations::field::NumberField;

use crate::dec::Dec;
use crate::markers::{Policy, Precision, Rounding};
use dec_engine::integrations::serde::{
    Expect, read, read_option, write_float, write_plain, write_string,
};
use form::{Form, write_option};
use serde::{Deserializer, Serializer};

/// A helper's module.
///
/// ```text
/// mod float: write_float, Expect::Float, Number, for [P: Precision, ..] Dec<P, R, M>;
/// // expands to
/// pub mod float { pub enum Any {} pub fn serialize pub fn deserialize pub mod option { /* the same */ } }
/// ```
macro_rules! helper_modules {
    ($($(#[$attribute:meta])* mod $name:ident: $write:path, $expect:path, $json:ident, for $generics:tt $type:ty;)*) => {$(
        $(#[$attribute])*
        pub mod $name {
            use super::*;

            impl Form for Any {
                #[cfg(feature = "schemars")]
                const JSON: form::Json = form::Json::$json;

                fn write<T: NumberField, S: Serializer>(value: &T, to: S) -> Result<S::Ok, S::Error> {
                    $write(value, to)
                }
            }

            helper_items!($name, $generics $type, T, $write, read, $expect, schema);

            /// The same for an `Option`, where blank text is `None` too. Add `#[serde(default)]`
            /// if the field may be absent.
            pub mod option {
                use super::super::*;

                helper_items!(
                    $name, $generics Option<$type>, Option<T>,
                    write_option::<super::Any, _, _>, read_option, $expect, option_schema
                );
            }
        }
    )*};
}

/// The items of one module: `Any`, whose functions take `$any`, and two that take `$type`.
macro_rules! helper_items {
    ($name:ident, [$($generics:tt)*] $type:ty, $any:ty, $write:expr, $read:ident, $expect:path, $schema:ident) => {
        /// The helper for any number type: name it in `#[serde(with = "...")]`.
        #[derive(Clone, Copy, Debug)]
        pub enum Any {}

        impl Any {
            /// Writes the field.
            ///
            /// # Errors
            /// If the value has no such form, or the serializer fails.
            pub fn serialize<T: NumberField, S: Serializer>(
                value: &$any,
                serializer: S,
            ) -> Result<S::Ok, S::Error> {
                $write(value, serializer)
            }

            /// Reads the field.
            ///
            /// # Errors
            /// If the input is not a number that fits.
            pub fn deserialize<'de, T: NumberField, D: Deserializer<'de>>(
                deserializer: D,
            ) -> Result<$any, D::Error> {
                $read($expect, deserializer)
            }
        }

        #[cfg(feature = "schemars")]
        impl schemars::JsonSchema for Any {
            fn inline_schema() -> bool {
                true
            }

            fn schema_name() -> alloc::borrow::Cow<'static, str> {
                concat!("decimal_", stringify!($name), "_", stringify!($schema)).into()
            }

            fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
                form::$schema::<$crate::serde_helpers::$name::Any>(generator)
            }
        }

        /// Writes the field as [`Any`] does, which takes every number type and serves schemars.
        ///
        /// # Errors
        /// If the value has no such form, or the serializer fails.
        // The compiler shows the next line to whoever passes another type.
        pub fn serialize<$($generics)*, S: Serializer>( // For `Fixed` or `Decimal`, add `::Any`.
            value: &$type,
            serializer: S,
        ) -> Result<S::Ok, S::Error> {
            Any::serialize(value, serializer)
        }

        /// Reads the field as [`Any`] does, which takes every number type and serves schemars.
        ///
        /// # Errors
        /// If the input is not a number that fits.
        pub fn deserialize<'de, $($generics)*, D: Deserializer<'de>>(
            deserializer: D,
        ) -> Result<$type, D::Error> {
            Any::deserialize(deserializer)
        }
    };
}

helper_modules! {
    /// Insists on a string. This refuses JSON numbers, and makes csv and YAML hand over a value's
    /// own text, so that `1.10` keeps its digits.
    mod string: write_string, Expect::String, String,
        for [P: Precision, R: Rounding, M: Policy] Dec<P, R, M>;

    /// Writes a string without an exponent: `3E+1` as `"30"`, which reads back with scale 0.
    ///
    /// A `Decimal` that would take over a million digits is an error.
    mod plain: write_plain, Expect::Anything, PlainString, for [T: NumberField] T;

    /// Writes a JSON number. With serde_json's `arbitrary_precision` every digit is kept. Without
    /// it trailing zeros are lost, and a value that an `f64` would change is an error.
    ///
    /// Binary formats get the default string, except in a flattened enum, where serde hides the
    /// format. For other text formats, use [`float`].
    #[cfg(feature = "serde")]
    mod json_number: json::write_number, Expect::Anything, Number,
        for [P: Precision, R: Rounding, M: Policy] Dec<P, R, M>;

    /// Writes the nearest `f64`, which rounds. A value beyond its range, a NaN or an infinity is an
    /// error, since JSON would turn it into `null`. So is a `Fixed` too large to be read back.
    mod float: write_float, Expect::Float, Number,
        for [P: Precision, R: Rounding, M: Policy] Dec<P, R, M>;
}
