//! Conversions between packed formats, integers, `Decimal` and the interchange formats.

mod float;
mod text;

use super::layout::{Attempt, Format, Packed, Storage};
use super::outline;
use crate::decimal::Decimal;
use crate::int::word::Word;
use crate::int::{Coefficient, Uint, powers};
use crate::interchange::{Encoded, Encoding, Width};
use crate::parts::{Integer, Parts, Unfit};
use crate::round::finite::Finite;
use crate::settings::{Context, Outcome};
use crate::spec::finish::fit;
use crate::spec::number::Number;
use crate::word;

impl<F: Format> Packed<F> {
    /// The exponent of all these numbers, if they are short and share it.
    #[inline(always)]
    pub fn common_exponent(mut numbers: impl Iterator<Item = Self>) -> Option<i64> {
        let first = numbers.next()?.tagged()?;
        numbers
            .all(|number| number.0.to_tagged().tag == first.tag)
            .then_some(first.exponent().into())
    }

    /// The signed coefficient of a number that has a [`common_exponent`](Self::common_exponent).
    #[inline(always)]
    pub fn word(self) -> i64 {
        self.0.to_tagged().value
    }

    /// A primitive integer times 10^exponent, if that is below 2^127 and fits as it is.
    #[inline(always)]
    pub fn from_scaled<I: Copy + TryInto<i64> + TryInto<i128>>(
        integer: I,
        exponent: i32,
    ) -> Option<Self> {
        if size_of::<I>() <= 8
            && let Ok(word) = TryInto::<i64>::try_into(integer)
        {
            return Self::in_range(word as u64, exponent);
        }
        Self::in_range(TryInto::<i128>::try_into(integer).ok()? as u128, exponent)
    }

    /// Rounds a number of any packed format to this one.
    #[inline]
    pub fn from_parts(parts: &Parts) -> Outcome<Self> {
        match in_128_bits(parts, parts.small_coefficient()).and_then(Self::exact) {
            Some(value) => Outcome::exact(value),
            None => outline::outcome([], |[]| Self::rounded_parts(parts)),
        }
    }

    fn rounded_parts(parts: &Parts) -> Outcome<Self> {
        let rounded = in_128_bits(parts, parts.coefficient.small()).and_then(Self::rounded);
        rounded.unwrap_or_else(|| fitted(&F::CONTEXT, parts).map(Self))
    }

    /// Rounds a number of at most `W::DIGITS` digits in the word tier.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn rounded<W: Word>(number: Finite<W>) -> Attempt<F> {
        Some(word::round(&F::CONTEXT, number)?.map(Self::from_finite))
    }

    /// Rounds a number of the format `G` to this one.
    #[inline(always)]
    pub fn convert<G: Format>(source: Packed<G>) -> Outcome<Self> {
        if let Some((integer, exponent)) = source.signed()
            && Self::is_ordinary(exponent)
        {
            if const { Packed::<G>::DIGITS <= Self::DIGITS } {
                return Outcome::exact(Self::from_signed(integer, exponent));
            }
            if let Some(value) = Self::fitting(integer, exponent) {
                return Outcome::exact(value);
            }
        }
        let rounded = source.finite().and_then(Self::rounded);
        rounded.unwrap_or_else(|| fitted(&F::CONTEXT, &source.parts()).map(Self))
    }

    /// Rounds a number of any length to this format.
    #[inline]
    pub fn from_decimal(decimal: &Decimal) -> Outcome<Self> {
        let Decimal(number) = decimal;
        if let Some(value) =
            in_128_bits(number, u128::try_from(&number.coefficient).ok()).and_then(Self::exact)
        {
            return Outcome::exact(value);
        }
        outline::outcome([], |[]| match Parts::of(decimal) {
            Some(parts) => Self::rounded_parts(&parts),
            None => fit(&F::CONTEXT, number.clone())
                .map(|fitted| Self(F::Storage::from_parts(&fitted.convert(Uint::from_heap)))),
        })
    }

    /// The number times 10^scale, as an integer.
    ///
    /// # Errors
    /// If that is not an integer below 2^128.
    #[inline]
    pub fn to_integer(self, scale: i32) -> Result<Integer, Unfit> {
        let Finite { negative, coefficient, exponent } = self.finite().ok_or(Unfit::NotFinite)?;
        let shift = i64::from(exponent) + i64::from(scale);
        let magnitude = if (-i64::from(Self::DIGITS)..=0).contains(&shift) {
            coefficient.div_exact_pow10::<false>(-shift as u32).ok_or(Unfit::Fraction)?.narrow()
        } else if coefficient == Word::ZERO {
            Some(0)
        } else if shift < 0 {
            return Err(Unfit::Fraction);
        } else {
            let factors =
                coefficient.narrow::<u128>().zip(powers::U128.get(shift.min(39) as usize));
            factors.and_then(|(coefficient, power)| coefficient.checked_mul(*power))
        };
        let magnitude = magnitude.ok_or(Unfit::TooLarge)?;
        Ok(Integer { negative: negative && magnitude != 0, magnitude })
    }

    /// Decodes a pattern of this very format.
    #[inline]
    pub fn decode(encoded: Encoded) -> Self {
        debug_assert_eq!(F::CONTEXT.precision(), encoded.width().context().precision());
        Self(F::Storage::from_parts(&encoded.unpack().convert(|&value| Uint::from_u128(value))))
    }

    /// Encodes a number whose format is `width`.
    #[inline]
    pub fn encode(self, width: Width, encoding: Encoding) -> Encoded {
        Encoded::pack(self.parts().convert(Uint::low_u128), width, encoding)
    }
}

/// A finite `number` whose coefficient is `small`, unless its exponent is beyond every packed format.
#[inline(always)]
fn in_128_bits<C>(number: &Number<C>, small: Option<u128>) -> Option<Finite<u128>> {
    let exponent = i16::try_from(number.exponent).ok().filter(|_| number.is_finite())?;
    Some(Finite { negative: number.negative, coefficient: small?, exponent: exponent.into() })
}

#[cold]
#[inline(never)]
fn fitted<S: Storage>(context: &Context, parts: &Parts) -> Outcome<S> {
    fit(context, *parts).map(|fitted| S::from_parts(&fitted))
}
