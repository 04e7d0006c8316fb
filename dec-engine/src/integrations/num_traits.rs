//! num-traits: the conversions, which all three types share, and the rest for `Decimal`.

use super::field::spelled_out;
use crate::decimal::Decimal;
use crate::edge::Edge;
use crate::int::Coefficient;
use crate::int::word::Word;
use crate::parts::{Integer, Parts, Uint};
use crate::spec::number::Number;
use num_traits::{CheckedAdd, CheckedMul, CheckedSub, ConstOne, MulAdd, One};

/// No primitive integer has more digits.
const PRIMITIVE_DIGITS: i64 = 39;

#[inline]
pub fn from_i64<T: Edge>(value: i64) -> Option<T> {
    T::from_word(value).or_else(|| from_integer(value < 0, value.unsigned_abs().into()))
}

#[inline]
pub fn from_integer<T: Edge>(negative: bool, magnitude: u128) -> Option<T> {
    T::exactly(&Integer { negative, magnitude }.scaled(0)).ok()
}

#[inline]
pub fn from_f64<T: Edge>(value: f64) -> Option<T> {
    T::exactly(&Parts::from_float(value, spelled_out::<T>())).ok()
}

#[inline]
pub fn from_f32<T: Edge>(value: f32) -> Option<T> {
    T::exactly(&Parts::from_float(value, spelled_out::<T>())).ok()
}

/// The whole part, if it fits an `I`.
#[inline]
pub fn truncated<T: Edge, I: TryFrom<i128> + TryFrom<u128>>(value: &T) -> Option<I> {
    if let Some(parts) = T::parts_of(value).filter(Parts::is_finite)
        && let Some(small) = parts.coefficient.small()
        && let Ok(places @ ..=u128::DIGITS) = u32::try_from(-parts.exponent)
    {
        let whole = small.div_pow10(places).0.negate_if(parts.negative);
        return I::try_from(whole as i128).ok();
    }
    any_truncated(value)
}

#[inline(never)]
fn any_truncated<T: Edge, I: TryFrom<i128> + TryFrom<u128>>(value: &T) -> Option<I> {
    let (negative, whole) = match T::parts_of(value) {
        Some(parts) => (parts.negative, whole_part(&parts)?),
        None => {
            let number = T::decimal_of(value).0;
            (number.negative, Uint::from_heap(&whole_part(&number)?))
        }
    };
    let magnitude = Parts::finite(negative, whole, 0).small_coefficient()?;
    match negative {
        true => I::try_from(0_i128.checked_sub_unsigned(magnitude)?).ok(),
        false => I::try_from(magnitude).ok(),
    }
}

fn whole_part<C: Coefficient>(number: &Number<C>) -> Option<C> {
    let in_reach = number.is_zero() || (number.is_finite() && number.adjusted() < PRIMITIVE_DIGITS);
    in_reach.then(|| match number.exponent {
        0.. => number.coefficient.mul_pow10(number.exponent),
        _ => number.coefficient.shorten(-number.exponent).0,
    })
}

/// `[] Decimal` expands to `impl FromPrimitive for Decimal`, and `ToPrimitive`, `Zero` and
/// `ConstZero`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_num_traits {
    ([$($generics:tt)*] $type:ty) => {
        const _: () = {
            use $crate::integrations::num_traits as glue;

            impl<$($generics)*> ::num_traits::Zero for $type {
                fn zero() -> Self { Self::ZERO }
                #[inline]
                fn is_zero(&self) -> bool { (*self).is_zero() }
            }

            impl<$($generics)*> ::num_traits::ConstZero for $type {
                const ZERO: Self = Self::ZERO;
            }

            /// `None` if the value would change.
            impl<$($generics)*> ::num_traits::FromPrimitive for $type {
                #[inline]
                fn from_i64(value: i64) -> Option<Self> { glue::from_i64(value) }
                #[inline]
                fn from_u64(value: u64) -> Option<Self> { glue::from_integer(false, value.into()) }
                #[inline]
                fn from_i128(value: i128) -> Option<Self> { glue::from_integer(value < 0, value.unsigned_abs()) }
                #[inline]
                fn from_u128(value: u128) -> Option<Self> { glue::from_integer(false, value) }
                #[inline]
                fn from_f32(value: f32) -> Option<Self> { glue::from_f32(value) }
                #[inline]
                fn from_f64(value: f64) -> Option<Self> { glue::from_f64(value) }
            }

            /// As the trait specifies, the integer methods truncate. `TryFrom` is the exact form.
            impl<$($generics)*> ::num_traits::ToPrimitive for $type {
                #[inline]
                fn to_i64(&self) -> Option<i64> { glue::truncated(self) }
                #[inline]
                fn to_u64(&self) -> Option<u64> { glue::truncated(self) }
                #[inline]
                fn to_i128(&self) -> Option<i128> { glue::truncated(self) }
                #[inline]
                fn to_u128(&self) -> Option<u128> { glue::truncated(self) }
                #[inline]
                fn to_f32(&self) -> Option<f32> { Some((*self).to_f32()) }
                #[inline]
                fn to_f64(&self) -> Option<f64> { Some((*self).to_f64()) }
            }
        };
    };
}

impl_num_traits!([] Decimal);

impl One for Decimal {
    fn one() -> Self {
        Self::ONE
    }
}

impl ConstOne for Decimal {
    const ONE: Self = Self::ONE;
}

/// Exact. It panics as the operators do.
impl MulAdd for Decimal {
    type Output = Self;

    #[track_caller]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }
}

/// `CheckedAdd::checked_add` expands to `impl CheckedAdd for Decimal`, by the method of that name.
macro_rules! checked_decimal {
    ($($trait:ident::$method:ident),*) => {$(
        impl $trait for Decimal {
            fn $method(&self, other: &Self) -> Option<Self> {
                Self::$method(self, other).ok()
            }
        }
    )*};
}

checked_decimal!(CheckedAdd::checked_add, CheckedSub::checked_sub, CheckedMul::checked_mul);
