//! A product or quotient of an `AnyMoney` that has not been rounded yet.

use super::value::{AnyMoney, MinorUnits, TYPE_NAME};
use crate::fixed::Raw;
use crate::markers::{P18, S0};
use crate::money::currencies::AnyCurrency;
use crate::support::or_panic;
use crate::traits::Factor;
use core::borrow::Borrow;
use core::fmt::{self, Formatter};
use core::ops::{Div, Mul, Neg};
use dec_engine::error::{OVERFLOW, Wording};
use dec_engine::formula::{Expression, Over, Ratio, Size, Times, described};
use dec_engine::{Error, RoundingMode};

/// The exact value of an [`AnyMoney`] times or over plain numbers. It keeps the currency, and is
/// rounded once to that currency's places.
///
/// ```
/// use dec_types::money::AnyMoney;
/// use dec_types::{RoundingMode, dec};
///
/// let balance: AnyMoney = "1299.99 EUR".parse()?;
/// let interest = balance * dec!(6.35%) * 31 / 365;
/// assert_eq!(interest.checked_round_to_with(RoundingMode::HalfEven)?.to_string(), "7.01 EUR");
/// # Ok::<(), dec_types::Error>(())
/// ```
#[derive(Clone, Copy)]
#[must_use = "a product or quotient does nothing until `checked_round_to_with` rounds it"]
pub struct AnyUnrounded<E> {
    /// The value in minor units.
    formula: E,
    currency: AnyCurrency,
}

impl<E: Expression> AnyUnrounded<E> {
    /// The value rounded once in `mode`.
    ///
    /// # Errors
    /// If the result has over 38 digits, a divisor is zero, or a `Dec` is not finite.
    #[inline(always)]
    pub fn checked_round_to_with(self, mode: RoundingMode) -> Result<AnyMoney, Error> {
        // Most results have few digits, and a narrow target lets the engine work in narrow words.
        match Raw::<P18, S0>::round(self.formula, mode) {
            Ok(count) => {
                let minor = MinorUnits::certain(Raw::from_units(count.units()).ok_or(OVERFLOW));
                Ok(AnyMoney { minor, currency: self.currency })
            }
            Err(_) => self.round_wide(mode),
        }
    }

    #[cold]
    #[inline(never)]
    fn round_wide(self, mode: RoundingMode) -> Result<AnyMoney, Error> {
        match Raw::round(self.formula, mode) {
            Ok(count) => Ok(AnyMoney { minor: MinorUnits::wrap(count), currency: self.currency }),
            Err(failure) => {
                let value = described(self.formula);
                let call = fmt::from_fn(move |f| write!(f, "rounding {value}"));
                Err(Error::operation(call, TYPE_NAME, failure))
            }
        }
    }

    /// The value rounded once in `mode`.
    ///
    /// # Panics
    /// Where [`checked_round_to_with`](Self::checked_round_to_with) fails.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn round_to_with(self, mode: RoundingMode) -> AnyMoney {
        or_panic(self.checked_round_to_with(mode))
    }
}

/// In a formula an amount counts its minor units, so that no scale is left to run time.
#[doc(hidden)]
impl Expression for AnyMoney {
    const SIZE: Size = Size::up_to(38);

    #[inline(always)]
    fn ratio<R: Ratio>(value: Self) -> Option<R> {
        MinorUnits::ratio(value.minor)
    }

    #[inline]
    fn described(value: Self) -> impl Wording {
        value
    }
}

/// `Mul mul Times` expands to `impl<Rhs: Factor> Mul<Rhs>` for `AnyMoney`, `&AnyMoney` and `AnyUnrounded`.
macro_rules! any_money_operators {
    ($($trait:ident $method:ident $node:ident),*) => {$(
        impl<E: Expression, Rhs: Factor> $trait<Rhs> for AnyUnrounded<E> {
            type Output = AnyUnrounded<$node<E, Rhs::Owned>>;

            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Self::Output {
                AnyUnrounded { formula: $node(self.formula, *Borrow::<Rhs::Owned>::borrow(&rhs)), currency: self.currency }
            }
        }

        any_money_operators!(@for AnyMoney: $trait $method $node);
        any_money_operators!(@for &AnyMoney: $trait $method $node);
    )*};
    (@for $left:ty: $trait:ident $method:ident $node:ident) => {
        impl<Rhs: Factor> $trait<Rhs> for $left {
            type Output = AnyUnrounded<$node<AnyMoney, Rhs::Owned>>;

            #[inline(always)]
            fn $method(self, rhs: Rhs) -> Self::Output {
                AnyUnrounded { formula: *Borrow::<AnyMoney>::borrow(&self), currency: self.currency }.$method(rhs)
            }
        }
    };
}
any_money_operators!(Mul mul Times, Div div Over);

impl<E: Expression> Neg for AnyUnrounded<E> {
    type Output = AnyUnrounded<Times<E, i8>>;

    #[inline(always)]
    fn neg(self) -> Self::Output {
        self * -1_i8
    }
}

/// The operands and operators: `AnyUnrounded(1299.99 EUR * 0.19)`.
impl<E: Expression> fmt::Debug for AnyUnrounded<E> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "AnyUnrounded({})", described(self.formula))
    }
}
