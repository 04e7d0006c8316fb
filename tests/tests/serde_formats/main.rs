//! serde, with each format that services use. CI runs this with `arbitrary_precision` off and on.

mod any_type;
mod fixed;
mod forms;
mod minor_units;
mod money;
#[cfg(feature = "more-formats")]
mod more_formats;
mod reading;

use serde::de::value::Error as ValueError;
use serde::de::{DeserializeOwned, IntoDeserializer};
use serde::{Deserialize, Serialize};
use std::fmt::{Debug, Display};

const EXACT_JSON: bool = cfg!(feature = "arbitrary-precision");

/// A document with one field.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Doc<T> {
    a: T,
}

/// Declares a document whose one field has a helper.
macro_rules! helped_documents {
    ($($name:ident: $helper:literal $type:ty;)*) => {$(
        #[derive(Debug, PartialEq, Serialize, Deserialize)]
        #[serde(bound = "T: dec_types::serde_helpers::NumberField")]
        struct $name<T> {
            #[serde(with = $helper)]
            a: $type,
        }
    )*};
}

helped_documents! {
    AsString: "dec_types::serde_helpers::string::Any" T;
    AsPlain: "dec_types::serde_helpers::plain::Any" T;
    AsNumber: "dec_types::serde_helpers::json_number::Any" T;
    AsFloat: "dec_types::serde_helpers::float::Any" T;
    MaybeString: "dec_types::serde_helpers::string::option::Any" Option<T>;
    MaybePlain: "dec_types::serde_helpers::plain::option::Any" Option<T>;
    MaybeNumber: "dec_types::serde_helpers::json_number::option::Any" Option<T>;
    MaybeFloat: "dec_types::serde_helpers::float::option::Any" Option<T>;
}

fn through_binary<T: Serialize + DeserializeOwned>(value: &T) -> [T; 2] {
    let config = bincode::config::standard();
    let bincode = bincode::serde::encode_to_vec(value, config).unwrap();
    let postcard = postcard::to_allocvec(value).unwrap();
    [
        bincode::serde::decode_from_slice(&bincode, config).unwrap().0,
        postcard::from_bytes(&postcard).unwrap(),
    ]
}

fn from_f32<T: DeserializeOwned>(float: f32) -> Result<T, ValueError> {
    T::deserialize(float.into_deserializer())
}

/// Asserts that `result` is an error that has `words`.
#[track_caller]
fn refused<T: Debug>(result: Result<T, impl Display>, words: &str) {
    let error = result.map_err(|error| error.to_string()).unwrap_err();
    assert!(error.contains(words), "{error}");
}
