//! Impls that can never be used. Each gives one mistake a message of ours in place of rustc's.

use super::operand::Term;
use super::value::Fixed;
use crate::dec::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::{Operands, Sealed};
use crate::traits::Within;
use core::ops;
use dec_engine::Error;
use dec_engine::parts::Integer;

/// Implemented by nothing. It gives `1.5 * price` and `price + 0.5` a message of its own.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: a float cannot be an operand of `{Value}`",
    label = "help: write a constant as `fixed!(1.5)`",
    note = "a binary float cannot even hold 0.1 exactly; convert a factor with `<Dec>::from_f64(value)?`, and an amount with `Cents::from_f64(value)?`"
)]
pub trait AllowsFloats<Value> {
    fn never<T>() -> T;
}

/// `Add add` expands to `impl Add<Fixed<..>> for f64`, under a bound that nothing meets.
macro_rules! floats_on_the_left {
    ($($trait:ident $method:ident),*) => {$(
        #[doc(hidden)]
        impl<P: Precision, S: Within<P>, R: Rounding> ops::$trait<Fixed<P, S, R>> for f64
        where
            Operands: AllowsFloats<Fixed<P, S, R>>,
        {
            type Output = Fixed<P, S, R>;

            fn $method(self, _: Fixed<P, S, R>) -> Self::Output {
                <Operands as AllowsFloats<_>>::never()
            }
        }
    )*};
}
floats_on_the_left!(Add add, Sub sub, Mul mul, Div div, Rem rem);

impl Sealed for f64 {}

// With an impl for `f32` too, rustc could not tell which one `0.5` is, and would list both.
#[doc(hidden)]
impl<Target> Term<Target> for f64
where
    Operands: AllowsFloats<Target>,
{
    fn to_term(_: Self) -> Result<Target, Integer> {
        Operands::never()
    }
}

/// Implemented by nothing. It gives `net + a_dec` a message of its own.
#[diagnostic::on_unimplemented(
    message = "invalid_operand: a `Dec` is not an amount of the type `{Target}`",
    label = "help: a rate is usually meant to multiply, as in `net + (net * rate).round_to()`",
    note = "if it is an amount, write a constant as `fixed!(1.5)`, and convert a variable with `Fixed::try_from(value)?`"
)]
pub trait AllowsDec<Target> {
    fn never<T>() -> T;
}

#[doc(hidden)]
impl<Target, P: Precision, R: Rounding, M: Policy> Term<Target> for Dec<P, R, M>
where
    Operands: AllowsDec<Target>,
{
    fn to_term(_: Self) -> Result<Target, Integer> {
        Operands::never()
    }
}

/// Implemented by nothing. Without it, rustc would suggest `checked_div_euclid`, which drops the fraction.
#[diagnostic::on_unimplemented(
    message = "unrounded_value: a quotient is not an amount until it is rounded, so there is no `checked_div`",
    label = "help: round it once, as in `let each: Cents = (net / 3).checked_round_to()?`",
    note = "`net.split(3)?` gives parts that sum to the whole"
)]
pub trait AllowsCheckedDiv<Divisor> {
    fn never<T>() -> T;
}

impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    #[doc(hidden)]
    pub fn checked_div<Divisor>(self, _: Divisor) -> Result<Self, Error>
    where
        Operands: AllowsCheckedDiv<Divisor>,
    {
        Operands::never()
    }
}
