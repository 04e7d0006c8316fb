//! Borsh for `Dec` and `Decimal`: a tag, the exponent as an `i64`, and the coefficient as a
//! `Vec<u8>`, least significant byte first and with no zero byte last.
//!
//! The tag is twice the position in `KINDS`, plus 1 for a minus sign. Only bytes that writing
//! gives are read, so that each value and scale has one form.

use super::field::{malformed, within_limits};
use crate::decimal::Decimal;
use crate::edge::Edge;
use crate::error::Error;
use crate::int::UBig;
use crate::spec::number::{Kind, Number};
use alloc::string::ToString;
use alloc::vec;
use borsh::io::{self, Read, Write};
use borsh::{BorshDeserialize, BorshSerialize};

const KINDS: [Kind; 4] = [Kind::Finite, Kind::Infinite, Kind::QuietNan, Kind::SignalingNan];

pub fn write<T: Edge>(value: &T, writer: &mut impl Write) -> io::Result<()> {
    let Number { negative, kind, coefficient, exponent } = T::decimal_of(value).0;
    let position = KINDS.iter().position(|&listed| listed == kind).expect("every kind is listed");
    let tag = 2 * position as u8 + u8::from(negative);
    (tag, exponent, &*coefficient.to_le_bytes()).serialize(writer)
}

pub fn read<T: Edge>(reader: &mut impl Read) -> io::Result<T> {
    let refuse = |cause| invalid(malformed("borsh decimal", cause));
    let (tag, exponent, len) = <(u8, i64, u32)>::deserialize_reader(reader)?;
    let kind = *KINDS.get(usize::from(tag / 2)).ok_or_else(|| refuse("the tag is above 7"))?;
    // A byte holds more than two digits, so no value of `T` is longer. Checking first keeps a false
    // length from causing a large allocation.
    if len > T::PRECISION.div_ceil(2) {
        return Err(refuse("the coefficient is longer than the type allows"));
    }
    let mut bytes = vec![0; len as usize];
    fill(reader, &mut bytes)?;
    if bytes.last() == Some(&0) {
        return Err(refuse("the coefficient ends in a zero byte"));
    }
    if (kind != Kind::Finite && exponent != 0) || (kind == Kind::Infinite && len > 0) {
        return Err(refuse("a special value has an exponent, or an infinity has digits"));
    }
    let coefficient = UBig::from_le_bytes(&bytes);
    let decimal = within_limits(Number { negative: tag % 2 == 1, kind, coefficient, exponent })
        .ok_or_else(|| refuse("it is beyond the limits of `Decimal`"))?;
    let value = T::exactly_decimal(&decimal)
        .map_err(|failure| invalid(Error::unfit(decimal.clone(), T::type_name(), failure)))?;
    if T::decimal_of(&value).0 != decimal.0 {
        let cause = format_args!("{} never writes {decimal}", T::type_name());
        return Err(invalid(malformed("borsh decimal", cause)));
    }
    Ok(value)
}

/// Reads exactly enough to fill `bytes`. Input that ends early is invalid data, in the words that
/// borsh has for its own integers.
pub fn fill(reader: &mut impl Read, bytes: &mut [u8]) -> io::Result<()> {
    reader.read_exact(bytes).map_err(|error| match error.kind() {
        io::ErrorKind::UnexpectedEof => {
            io::Error::new(io::ErrorKind::InvalidData, "Unexpected length of input")
        }
        _ => error,
    })
}

pub fn invalid(error: Error) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, error.to_string())
}

/// `[] Decimal` expands to `impl BorshSerialize for Decimal`, and `BorshDeserialize`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_borsh {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> ::borsh::BorshSerialize for $type {
            fn serialize<W: ::borsh::io::Write>(&self, to: &mut W) -> ::borsh::io::Result<()> {
                $crate::integrations::borsh::write(self, to)
            }
        }

        impl<$($generics)*> ::borsh::BorshDeserialize for $type {
            fn deserialize_reader<I: ::borsh::io::Read>(from: &mut I) -> ::borsh::io::Result<Self> {
                $crate::integrations::borsh::read(from)
            }
        }
    };
}

impl_borsh!([] Decimal);
