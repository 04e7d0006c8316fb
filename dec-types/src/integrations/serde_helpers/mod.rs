//! Serde support, and modules for `#[serde(with = "...")]`.
//!
//! By default a [`Dec`] is written as a string that keeps its scale: `"1.10"`. One with a negative
//! scale, or over 100 places, is written with an exponent: `"1.2E+3"`. Text formats read strings,
//! integers and floats, and binary formats read the string. A value that does not fit is an error.
//!
//! | Module | Writes | Reads |
//! |---|---|---|
//! | [`string`] | the default string | only strings; **use it for CSV** |
//! | [`json_number`] | a JSON number, or an error if that would change the value | as the default |
//! | [`float`] | the nearest `f64` | as the default |
//!
//! Each has an `option` module for an `Option<Dec>`.
//!
//! ```
//! use dec_types::{Dec, dec};
//!
//! #[derive(serde::Serialize, serde::Deserialize)]
//! struct Line {
//!     price: Dec,
//!     #[serde(default, with = "dec_types::serde_helpers::json_number::option")]
//!     discount: Option<Dec>,
//! }
//!
//! let line = Line { price: dec!(1.10), discount: Some(dec!(0.25)) };
//! assert_eq!(serde_json::to_string(&line)?, r#"{"price":"1.10","discount":0.25}"#);
//! # Ok::<(), serde_json::Error>(())
//! ```
//!
//! # Numbers that pass through `f64`
//!
//! A format decides how to read an unquoted number. serde_json without its `arbitrary_precision`
//! feature, toml and csv all hand over an `f64`, whose shortest digits are taken: `1.10` arrives as
//! 1.1, and digits past the fifteenth may have changed, as may those of an integer beyond 64 bits. With `arbitrary_precision`, JSON numbers
//! are read exactly; this crate never turns it on for you.

mod visitor;

use crate::{Dec, Policy, Precision, Rounding};
use alloc::string::ToString;
use core::fmt::{self, Display};
use serde::ser::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use visitor::DecVisitor;

impl<P: Precision, R: Rounding, M: Policy> Serialize for Dec<P, R, M> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&stored(*self))
    }
}

impl<'de, P: Precision, R: Rounding, M: Policy> Deserialize<'de> for Dec<P, R, M> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        // A binary format may not know what comes next.
        if deserializer.is_human_readable() {
            deserializer.deserialize_any(DecVisitor::any())
        } else {
            deserializer.deserialize_str(DecVisitor::any())
        }
    }
}

/// The stored text: plain wherever that keeps the scale and a sensible length.
fn stored<P: Precision, R: Rounding, M: Policy>(value: Dec<P, R, M>) -> impl Display {
    fmt::from_fn(move |f| match value.scale() {
        0..=100 => write!(f, "{value}"),
        _ => write!(f, "{value:?}"),
    })
}

/// Defines a `with` module, and its `option` module, from a pair of functions.
macro_rules! helpers {
    ($($(#[$doc:meta])* mod $name:ident: $write:path, $read:path;)*) => {$(
        $(#[$doc])*
        pub mod $name {
            use super::*;

            /// Writes the field.
            ///
            /// # Errors
            /// If the value has no such form, or the serializer fails.
            pub fn serialize<P: Precision, R: Rounding, M: Policy, S: Serializer>(
                value: &Dec<P, R, M>,
                serializer: S,
            ) -> Result<S::Ok, S::Error> {
                $write(value, serializer)
            }

            /// Reads the field.
            ///
            /// # Errors
            /// If the input is not a number that fits.
            pub fn deserialize<'de, P: Precision, R: Rounding, M: Policy, D: Deserializer<'de>>(
                deserializer: D,
            ) -> Result<Dec<P, R, M>, D::Error> {
                $read(deserializer)
            }

            /// The same for an `Option`. Add `#[serde(default)]` if the field may be absent.
            pub mod option {
                use super::super::*;

                struct Field<T>(T);

                impl<P: Precision, R: Rounding, M: Policy> Serialize for Field<Dec<P, R, M>> {
                    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                        $write(&self.0, serializer)
                    }
                }

                impl<'de, P: Precision, R: Rounding, M: Policy> Deserialize<'de> for Field<Dec<P, R, M>> {
                    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                        $read(deserializer).map(Self)
                    }
                }

                /// Writes the field.
                ///
                /// # Errors
                /// If the value has no such form, or the serializer fails.
                pub fn serialize<P: Precision, R: Rounding, M: Policy, S: Serializer>(
                    value: &Option<Dec<P, R, M>>,
                    serializer: S,
                ) -> Result<S::Ok, S::Error> {
                    value.map(Field).serialize(serializer)
                }

                /// Reads the field.
                ///
                /// # Errors
                /// If the input is neither null nor a number that fits.
                pub fn deserialize<'de, P: Precision, R: Rounding, M: Policy, D: Deserializer<'de>>(
                    deserializer: D,
                ) -> Result<Option<Dec<P, R, M>>, D::Error> {
                    Ok(Option::<Field<_>>::deserialize(deserializer)?.map(|field| field.0))
                }
            }
        }
    )*};
}

helpers! {
    /// Insists on a string. This refuses JSON numbers, and makes csv hand over a cell's own text,
    /// so that `1.10` keeps its digits.
    mod string: Serialize::serialize, read_string;

    /// Writes a JSON number. With serde_json's `arbitrary_precision` every digit is kept. Without
    /// it trailing zeros are lost, and a value that an `f64` would change is an error.
    ///
    /// Binary formats get the default string. For other text formats, use [`float`].
    mod json_number: write_json_number, Deserialize::deserialize;

    /// Writes the nearest `f64`, which rounds. A value beyond its range, a NaN or an infinity is an
    /// error, since JSON would turn it into `null`.
    mod float: write_float, read_float;
}

fn read_string<'de, P: Precision, R: Rounding, M: Policy, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Dec<P, R, M>, D::Error> {
    deserializer.deserialize_str(DecVisitor::string_only())
}

fn write_json_number<P: Precision, R: Rounding, M: Policy, S: Serializer>(
    value: &Dec<P, R, M>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    if !serializer.is_human_readable() {
        return value.serialize(serializer);
    }
    // Which features serde_json has shows only in what it makes of the text. The digits written
    // must be the value's, and so must those that reading them gives.
    let is_exact = |number: &serde_json::Number| {
        let written = number.to_string();
        written.parse() == Ok(*value)
            && serde_json::from_str(&written).is_ok_and(|read: Dec<P, R, M>| read == *value)
    };
    match stored(*value).to_string().parse().ok().filter(is_exact) {
        Some(number) => number.serialize(serializer),
        None if value.is_finite() => Err(S::Error::custom(format_args!(
            "{value:?} would lose digits as a JSON number; write a string, or turn on serde_json's `arbitrary_precision`"
        ))),
        None => Err(S::Error::custom(format_args!("JSON has no number for {value:?}"))),
    }
}

fn write_float<P: Precision, R: Rounding, M: Policy, S: Serializer>(
    value: &Dec<P, R, M>,
    serializer: S,
) -> Result<S::Ok, S::Error> {
    let float = value.to_f64();
    if !float.is_finite() || (float == 0.0 && !value.is_zero()) {
        return Err(S::Error::custom(format_args!(
            "{value:?} is not within the finite range of f64"
        )));
    }
    serializer.serialize_f64(float)
}

fn read_float<'de, P: Precision, R: Rounding, M: Policy, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Dec<P, R, M>, D::Error> {
    if deserializer.is_human_readable() {
        Dec::deserialize(deserializer)
    } else {
        deserializer.deserialize_f64(DecVisitor::any())
    }
}
