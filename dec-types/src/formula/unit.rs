//! What a formula measures, and so what it can be added to and rounded to.

use super::measure::{Product, Quotient};
use super::unrounded::Unrounded;
use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::Operands;
use crate::traits::{Factor, Within};
use dec_engine::Error;
use dec_engine::edge::Rounds;

/// The second parameter of an [`Unrounded`]: `()` for a plain number, or a currency.
pub trait Unit: Product<(), Unit = Self> + Quotient<(), Unit = Self> + 'static {
    /// What a formula of this unit rounds to. For `()` it is `Fixed<P, S, R>`.
    type Amount<P: Precision, S: Within<P>, R: Rounding>;

    #[doc(hidden)]
    fn amount<P: Precision, S: Within<P>, R: Rounding>(
        number: Fixed<P, S, R>,
    ) -> Self::Amount<P, S, R>;

    /// The `error` of the bare number, now naming any currency.
    #[doc(hidden)]
    #[inline(always)]
    fn labelled(error: Error) -> Error {
        error
    }
}

#[diagnostic::do_not_recommend]
impl Unit for () {
    type Amount<P: Precision, S: Within<P>, R: Rounding> = Fixed<P, S, R>;

    #[inline(always)]
    fn amount<P: Precision, S: Within<P>, R: Rounding>(number: Fixed<P, S, R>) -> Fixed<P, S, R> {
        number
    }
}

/// Two units that are one.
#[diagnostic::on_unimplemented(
    message = "mixed_currencies: an amount in `{Right}` stands where one in `{Left}` is needed",
    label = "help: convert one of them by an `ExchangeRate`, as in `(dollars / eur_usd).round_to()`",
    note = "`()` is the currency of a plain number; `Money::new` gives it another, and `.amount()` takes that off"
)]
pub trait SameCurrency<Left, Right> {
    /// `Operands` again. A further bound on this is checked only if the units agree.
    type Agreed;
}

#[diagnostic::do_not_recommend]
impl<U> SameCurrency<U, U> for Operands {
    type Agreed = Self;
}

/// What can be added to a formula of the unit `U`, subtracted from it or compared with it. For a plain
/// formula, that is another one, a [`Fixed`], a [`Dec`], a primitive integer, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be added to a formula or compared with one",
    label = "help: use a formula, a `Fixed`, a `Dec` or an integer, such as `dec!(1.5)`",
    note = "a float converts with `<Dec>::from_f64(value)?`, and an `ExactSum` with `.unrounded()`",
    note = "a formula in a currency takes only money of that currency"
)]
pub trait Beside<U>: Copy {
    /// The operand without its reference and its unit, as an [`Unrounded`] holds it.
    type Number: Factor;

    #[doc(hidden)]
    fn number_of(operand: Self) -> Self::Number;
}

impl<E: Factor, U, V> Beside<U> for Unrounded<E, V>
where
    Operands: SameCurrency<U, V>,
{
    type Number = Unrounded<E>;

    #[inline(always)]
    fn number_of(operand: Self) -> Unrounded<E> {
        Unrounded::wrap(operand.0)
    }
}

#[diagnostic::do_not_recommend]
impl<U, T: Beside<U>> Beside<U> for &T {
    type Number = T::Number;

    #[inline(always)]
    fn number_of(operand: Self) -> T::Number {
        T::number_of(*operand)
    }
}

/// `[] i8` expands to `impl Beside<()> for i8`, which is its own number.
macro_rules! plain_operands {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Beside<()> for $type {
            type Number = Self;

            #[inline(always)]
            fn number_of(operand: Self) -> Self {
                operand
            }
        }
    )*};
}

plain_operands! {
    [P: Precision, S: Within<P>, R: Rounding] Fixed<P, S, R>,
    [P: Precision, R: Rounding, M: Policy] Dec<P, R, M>,
    [] i8, [] i16, [] i32, [] i64, [] i128, [] isize, [] u8, [] u16, [] u32, [] u64, [] u128, [] usize
}

/// What a formula of the unit `U` can be rounded to a multiple of. For a plain formula, that is a
/// [`Fixed`] or a [`Dec`].
#[diagnostic::on_unimplemented(
    message = "invalid_operand: `{Self}` cannot be the step of this formula",
    label = "help: the step has the type of the result, so give an amount, such as `fixed!(0.05)`"
)]
pub trait Step<U>: Copy {
    /// The step without its unit.
    type Size: Rounds + Factor;

    #[doc(hidden)]
    fn size_of(step: Self) -> Self::Size;
    #[doc(hidden)]
    fn from_size(size: Self::Size) -> Self;
}

/// `[..] Dec<P, R, M>` expands to `impl<..> Step<()> for Dec<P, R, M>`, which is its own size.
macro_rules! plain_steps {
    ($([$($generics:tt)*] $type:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Step<()> for $type {
            type Size = Self;

            #[inline(always)]
            fn size_of(step: Self) -> Self {
                step
            }

            #[inline(always)]
            fn from_size(size: Self) -> Self {
                size
            }
        }
    )*};
}

plain_steps! {
    [P: Precision, S: Within<P>, R: Rounding] Fixed<P, S, R>,
    [P: Precision, R: Rounding, M: Policy] Dec<P, R, M>
}
