//! The sources of an exact value. Each can be rounded to any type that [`Rounds`].

use core::borrow::Borrow;
use core::fmt;
use dec_engine::edge::{self, Rounds};
use dec_engine::formula::{Abs, Expression, Minus, Over, Plus, Times, described};
use dec_engine::{Decimal, Error, RoundingMode};

/// A plain exact value: a [`Fixed`](crate::Fixed), a [`Dec`](crate::Dec), a primitive integer, a
/// [formula](crate::Unrounded) without a currency, or a reference to one. It can multiply or divide a
/// `Fixed` or a formula.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be a factor or divisor of a `Fixed`",
    label = "help: use a `Fixed`, a `Dec` or an integer, such as `dec!(1.5)`",
    note = "a binary float cannot even hold 0.1 exactly; convert one with `<Dec>::from_f64(value)?`"
)]
pub trait Factor: Expression + Borrow<Self::Owned> {
    /// The operand without its reference, as an [`Unrounded`](crate::Unrounded) holds it.
    // Naming it also keeps a wrong operand from being reported again at `round_to`.
    type Owned: Factor;
}

#[diagnostic::do_not_recommend]
impl<E: Factor> Factor for &E {
    type Owned = E;
}

/// `Times<A, B>` expands to `impl<A: Factor, B: Factor> Factor for Times<A, B>`, and `i8` to
/// `impl Factor for i8`.
macro_rules! factors {
    ($($name:ident $(<$($operand:ident),*>)?)*) => {$(
        #[diagnostic::do_not_recommend]
        impl$(<$($operand: Factor),*>)? Factor for $name$(<$($operand),*>)? {
            type Owned = Self;
        }
    )*};
}
factors!(Plus<A, B> Minus<A, B> Times<A, B> Over<A, B> Abs<A>);
factors!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// What [`Fixed::round_from`](crate::Fixed::round_from) and [`Dec::round_from`](crate::Dec::round_from)
/// take: any [`Factor`], or a [`Decimal`].
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `round_from` cannot round `{Self}`",
    label = "help: give a formula, a `Fixed`, a `Dec`, a `Decimal` or an integer",
    note = "a float rounds with `from_f64_rounded`, text with `parse_rounded`, and an `ExactSum` with `finish`",
    note = "money would lose its currency here: use `.round_to()` or `Money::round_from`, or say so with `.amount()`"
)]
pub trait Roundable {
    #[doc(hidden)]
    fn round_into<T: Rounds>(value: Self, mode: RoundingMode) -> Result<T, Error>;
    #[doc(hidden)]
    fn expression_of(value: &Self) -> impl Expression;
}

#[diagnostic::do_not_recommend]
impl<E: Factor> Roundable for E {
    #[inline(always)]
    fn round_into<T: Rounds>(value: Self, mode: RoundingMode) -> Result<T, Error> {
        edge::round(value, mode).map_err(move |failure| {
            let value = described(value);
            let call = fmt::from_fn(move |f| write!(f, "rounding {value}"));
            Error::operation(call, T::type_name(), failure)
        })
    }

    #[inline(always)]
    fn expression_of(value: &Self) -> impl Expression {
        *value
    }
}

#[diagnostic::do_not_recommend]
impl Roundable for &Decimal {
    fn round_into<T: Rounds>(value: Self, mode: RoundingMode) -> Result<T, Error> {
        edge::round(value, mode)
            .map_err(|failure| Error::unfit(value.clone(), T::type_name(), failure))
    }

    #[inline(always)]
    fn expression_of(value: &Self) -> impl Expression {
        *value
    }
}

#[diagnostic::do_not_recommend]
impl Roundable for Decimal {
    fn round_into<T: Rounds>(value: Self, mode: RoundingMode) -> Result<T, Error> {
        Roundable::round_into(&value, mode)
    }

    #[inline(always)]
    fn expression_of(value: &Self) -> impl Expression {
        value
    }
}
