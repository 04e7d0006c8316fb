//! Serde. The helper modules, which choose other forms, are in `dec-types`.

mod mode;
mod visitor;

pub use visitor::Expect;

use super::field::{Field, lost_unit_limit};
use super::rounded::Rounded;
use super::written::{plain, scientific, stored};
use crate::decimal::Decimal;
use crate::edge::{self, Edge, Rounds};
use crate::text::with_plain_text;
use serde::ser::Error as _;
use serde::{Deserializer, Serializer};
use visitor::{NumberVisitor, OptionVisitor};

pub fn write_string<T: Field, S: Serializer>(field: &T, to: S) -> Result<S::Ok, S::Error> {
    // Most numbers are printed on the stack and passed as a `str`. That is faster than
    // `collect_str`, for which many serializers allocate a `String`.
    let mut to = Some(to);
    let mut taken = || to.take().expect("only one of the two ways writes");
    T::Number::parts_of(T::number_of(field))
        .and_then(|parts| with_plain_text(&parts, |text| taken().serialize_str(text)))
        .unwrap_or_else(|| taken().collect_str(&stored(field)))
}

pub fn write_plain<T: Field, S: Serializer>(field: &T, to: S) -> Result<S::Ok, S::Error> {
    to.collect_str(&plain(T::number_of(field)).map_err(S::Error::custom)?)
}

pub fn write_float<T: Field, S: Serializer>(field: &T, to: S) -> Result<S::Ok, S::Error> {
    let value = T::number_of(field);
    let parts = T::Number::parts_of(value);
    let float = edge::to_f64(value);
    let value = scientific(value);
    if !float.is_finite() || (float == 0.0 && !parts.is_some_and(|parts| parts.is_zero())) {
        return Err(S::Error::custom(format_args!(
            "{value} is not within the finite range of f64"
        )));
    }
    // Never write what could not be read back.
    if let Some(limit) =
        parts.and_then(|parts| lost_unit_limit(&parts, f64::DIGITS, T::Number::SCALE))
    {
        return Err(S::Error::custom(format_args!(
            "{value} is 1e{limit} or more, where a float may lose the last place of {}; write a string",
            T::Number::type_name()
        )));
    }
    to.serialize_f64(float)
}

pub fn read<'de, T: Field, D: Deserializer<'de>>(expect: Expect, from: D) -> Result<T, D::Error> {
    NumberVisitor::<T, T>::new(expect, None).read(from)
}

/// Blank text is `None`.
pub fn read_option<'de, T: Field, D: Deserializer<'de>>(
    expect: Expect,
    from: D,
) -> Result<Option<T>, D::Error> {
    from.deserialize_option(OptionVisitor(NumberVisitor::new(expect, Some(None))))
}

/// `[] Decimal` expands to `impl Serialize for Decimal`, and `Deserialize`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_serde {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use $crate::integrations::serde as glue;

            impl<$($generics)*> ::serde::Serialize for $type {
                fn serialize<Z: ::serde::Serializer>(&self, to: Z) -> Result<Z::Ok, Z::Error> {
                    glue::write_string(self, to)
                }
            }

            impl<'de, $($generics)*> ::serde::Deserialize<'de> for $type {
                fn deserialize<D: ::serde::Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
                    glue::read(glue::Expect::Anything, from)
                }
            }
        };
    };
}

impl_serde!([] Decimal);
impl_serde!([T: Rounds] Rounded<T>);
