//! `dec!`, and the hidden constructors that it expands to.

use super::value::Dec;
use crate::markers::IeeeExponents;
use crate::markers::Setting;
use crate::markers::{Exponents, Policy, Precision, Rounding};
use crate::traits::Holds;
use crate::traits::{Becomes, Delayed, NonFinitePolicy};
use core::marker::PhantomData;
use dec_engine::dec::{Packed, Written};

/// A decimal constant, read and checked at compile time.
///
/// It takes its type from context, as an integer literal does, and is
/// [`Dec<P34, HalfEven, Strict>`](Dec) where there is none. It works in `const` and `static`, costs
/// nothing at run time, and never passes through a float.
///
/// ```
/// use dec_types::{Dec, Decimal64, HalfUp, P9, dec};
///
/// type Rate = Dec<P9, HalfUp>;
/// const VAT: Rate = dec!(19%);
///
/// assert_eq!(dec!(-1_234.50).to_string(), "-1234.50");
/// assert_eq!(dec!(.5e-3), dec!("0.0005"));
/// assert_eq!(dec!(0.19 as Rate), VAT);
/// assert_eq!(dec!(12 * 0.0375 + 1).to_string(), "1.4500"); // folded exactly
/// assert!(dec!(-Infinity as Decimal64).is_infinite());
/// ```
///
/// Every digit from the first that is not zero counts against the precision, trailing zeros too,
/// because they carry the scale:
///
/// ```compile_fail,E0277
/// # use dec_types::{Dec, P9, dec};
/// let bad: Dec<P9> = dec!(12345678.90); // this literal has 10 digits, more than `P9` can hold
/// ```
///
/// A constant that has no exact value, or more digits than its type, is rounded once by that type if
/// you allow it:
///
/// ```
/// # use dec_types::{Dec, P9, dec};
/// const MONTHLY: Dec<P9> = dec!(#[allow(inexact_constant)] 5% / 12);
/// assert_eq!(MONTHLY.to_string(), "0.00416666667");
/// ```
///
/// A name in capitals, or a path that ends in one, is a constant: a `Dec`, a `Fixed` or an integer.
/// The result and the errors are those of its value written out. It cannot depend on a generic
/// parameter.
///
/// ```
/// # use dec_types::{Dec, P9, dec};
/// const YEARLY: Dec = dec!(6.35%);
/// const MONTHLY: Dec<P9> = dec!(#[allow(inexact_constant)] YEARLY / 12);
/// assert_eq!(MONTHLY.to_string(), "0.00529166667");
/// ```
///
/// Thousands of literals with no type at all in one function slow the compiler down. Give such a
/// table a type, or write `as Type`.
///
/// # Warnings
///
/// `float_artifact`, `inconsistent_digit_grouping`, `leading_zeros` and `negative_zero` warn by
/// default. Set one to `allow`, `warn` or `deny` where it is used:
///
/// ```
/// # use dec_types::dec;
/// let sum = dec!(#[allow(float_artifact)] 0.30000000000000004);
/// ```
#[macro_export]
macro_rules! dec {
    ($($input:tt)*) => {
        // `$crate` finds this crate under any name the user gives it.
        $crate::__private::dec!($crate $($input)*)
    };
}

/// Lets a literal take its type from context and still have a default.
///
/// The macro passes an unsuffixed `0` as a tag, whose type must implement this for the literal's type
/// `T`. `u8` does so for every `T`, and `i32` only for plain `Dec`. If context names another type, rustc
/// must therefore choose `u8`. If it names none, the tag falls back to `i32`, as any integer does, and
/// that makes `T` a plain `Dec`. After `as`, the tag is a `PhantomData` of the type named.
#[diagnostic::on_unimplemented(
    message = "late_type: this literal learns too late that it is a `{T}`, because a bare integer stands on the left of an operator",
    label = "help: put the integer on the right, as in `total * 3`, or give it a type, as in `3_i32 * total`",
    note = "Rust settles the type of a bare integer last, at the moment when a literal without a type becomes a plain `Dec`"
)]
pub trait Pick<T>: Copy {}

#[diagnostic::do_not_recommend]
impl<T> Pick<T> for i32 where Delayed<Dec>: Becomes<T> {}
#[diagnostic::do_not_recommend]
impl<T> Pick<T> for u8 {}
impl<T, Named: IsDec<T>> Pick<T> for PhantomData<Named> {}

#[diagnostic::on_unimplemented(
    message = "invalid_type: `dec!` makes a `Dec`, and `{Self}` is not one",
    label = "help: name a `Dec` type after `as`, or write `fixed!` to make a `Fixed`"
)]
pub trait IsDec<T> {}

#[diagnostic::do_not_recommend]
impl<P: Precision, R: Rounding, M: Policy> IsDec<Self> for Dec<P, R, M> {}

/// The value of a literal of `DIGITS` digits.
#[inline(always)]
pub const fn literal<const DIGITS: usize, L: Written, P: Holds<DIGITS>, R: Rounding, M: Policy>(
    _tag: impl Pick<Dec<P, R, M>>,
) -> Dec<P, R, M> {
    Dec(Packed::known::<L::In<Setting<P, R, M>>>())
}

/// The checks that `dec!` writes only for a value that needs them. Where the macro does not know
/// the value it writes both, and they have their bounds only if `NEEDED`.
pub struct If<const NEEDED: bool>;

impl If<true> {
    /// The check that the policy has NaNs and infinities.
    #[inline(always)]
    pub const fn non_finite<P: Precision, R: Rounding, M: NonFinitePolicy>(
        value: Dec<P, R, M>,
    ) -> Dec<P, R, M> {
        value
    }

    /// The check that the type reaches an exponent beyond decimal32's.
    #[inline(always)]
    pub const fn in_range<const EXPONENT: i32, Needs, P: Precision, R: Rounding, M>(
        value: Dec<P, R, M>,
    ) -> Dec<P, R, M>
    where
        M: Policy + Reaches<EXPONENT, P, Needs>,
    {
        value
    }
}

impl If<false> {
    /// No check.
    #[inline(always)]
    pub const fn non_finite<P: Precision, R: Rounding, M: Policy>(
        value: Dec<P, R, M>,
    ) -> Dec<P, R, M> {
        value
    }

    /// No check.
    #[inline(always)]
    pub const fn in_range<const EXPONENT: i32, Needs, P: Precision, R: Rounding, M>(
        value: Dec<P, R, M>,
    ) -> Dec<P, R, M>
    where
        M: Policy,
    {
        value
    }
}

/// The precision that a literal needs in the exponent ranges of decimal32, decimal64 and decimal128.
/// A tiny number needs more than its own digits, since a type's lowest exponent is Emin - P + 1.
/// A value above 76 means that no precision holds it in that range.
pub struct Needs<const IEEE_32: usize, const IEEE_64: usize, const WIDEST: usize>;

#[diagnostic::on_unimplemented(
    message = "exponent_out_of_range: `{P}` under `{Self}` cannot hold this literal, whose exponent is {EXPONENT}",
    label = "help: use a wider type, such as `Dec<P76>` or, for most exponents, `Decimal128`",
    note = "exponents run from -95 to 96 in `Decimal32`, from -383 to 384 in `Decimal64` and otherwise from -6143 to 6144; each digit of precision reaches one lower"
)]
pub trait Reaches<const EXPONENT: i32, P, Needs> {}

#[diagnostic::do_not_recommend]
impl<const EXPONENT: i32, P, Needs, M: Policy<Exponents: Meets<P, Needs>>>
    Reaches<EXPONENT, P, Needs> for M
{
}

/// An exponent range in which the precision `P` is as much as the literal [`Needs`].
pub trait Meets<P, Needs> {}

impl<P: Holds<A>, const A: usize, const B: usize, const C: usize> Meets<P, Needs<A, B, C>>
    for IeeeExponents<96>
{
}

impl<P: Holds<B>, const A: usize, const B: usize, const C: usize> Meets<P, Needs<A, B, C>>
    for IeeeExponents<384>
{
}

// This treats a range of the user's own as the widest. If it is narrower, a literal outside it fails
// later, when `cargo build` evaluates the constant.
impl<P: Holds<C>, const A: usize, const B: usize, const C: usize, const EMIN: i32, const EMAX: i32>
    Meets<P, Needs<A, B, C>> for Exponents<EMIN, EMAX>
{
}
