//! What the compiler proves about the digits and places of a `Fixed`.

use super::{Fixed, Unrounded};
use crate::bounds::NamesPrecision;
use crate::{Precision, Rounding, Scale};
use core::ops::{Add, BitOr, Sub};
use dec_engine::fixed::Times;
use typenum::{B1, IsGreater, IsLessOrEqual, Sum};

/// A scale of no more places than the precision `P` has digits, which is what a [`Fixed`] needs.
///
/// ```
/// use dec_types::{Fixed, P9, Precision, Rounding, S2, Within, fixed};
///
/// fn half<P: Precision, S: Within<P>, R: Rounding>(amount: Fixed<P, S, R>) -> Fixed<P, S, R> {
///     (amount / 2).round_to()
/// }
/// assert_eq!(half(fixed!(0.05 as Fixed<P9, S2>)).to_string(), "0.02");
/// ```
#[diagnostic::on_unimplemented(
    message = "scale_above_precision: `{Self}` is not a scale within the digits of `{P}`",
    label = "help: the precision counts the places too, so `Fixed<P9, S2>` holds 1234567.89",
    note = "generic code asks for this with `S: Within<P>`"
)]
pub trait Within<P: Precision>: Scale {}

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Scale> Within<P> for S where
    S::Places: IsLessOrEqual<P::Digits, Output: Verdict<S, P, Proof: Fits<S, P>>>
{
}

/// A comparison that came out true. Where rustc cannot find a method it shows the innermost bound
/// that fails, so that one is this and names no typenum number.
pub trait Fits<S, P> {
    type Proof;
}

impl<S, P> Fits<S, P> for B1 {
    type Proof = Self;
}

/// Makes a failure that of an associated type, which rustc reports once in a function rather than
/// at every expression.
pub trait Verdict<S, P> {
    type Proof;
}

impl<S, P, Bit: Fits<S, P>> Verdict<S, P> for Bit {
    type Proof = Bit::Proof;
}

/// A scale of at least `PLACES` places, which is what a literal with that many needs.
#[diagnostic::on_unimplemented(
    message = "excess_scale: this literal has {PLACES} places, more than `{Self}` can hold",
    label = "help: use `S{PLACES}` or more, or round it with `fixed!(#[allow(inexact_constant)] ...)`"
)]
pub trait HoldsPlaces<const PLACES: usize>: Scale {}

#[diagnostic::do_not_recommend]
impl<S: Scale, const PLACES: usize> HoldsPlaces<PLACES> for S
where
    Count<PLACES>: Counted,
    S::Places: Sub<Number<PLACES>>,
{
}

/// A precision that leaves `DIGITS` digits before the point, beside the places of `S`.
#[diagnostic::on_unimplemented(
    message = "excess_precision: this literal has {DIGITS} digits before the point, more than `Fixed<{Self}, {S}>` can hold",
    label = "help: use a precision of at least {DIGITS} more than the scale"
)]
pub trait HoldsIntegerDigits<S: Scale, const DIGITS: usize>: Precision {}

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Scale, const DIGITS: usize> HoldsIntegerDigits<S, DIGITS> for P
where
    Count<DIGITS>: Counted,
    P::Digits: Leaves<S::Places, Number<DIGITS>, Answer: Fits<S, P>>,
{
}

/// A precision that, beside the places of `S`, holds every `Integer`, which has `DIGITS` digits.
#[diagnostic::on_unimplemented(
    message = "lossy_from: `{Integer}` has up to {DIGITS} digits, more than `Fixed<{Self}, {S}>` has before the point",
    label = "help: use `Fixed::from_integer(value)?`",
    note = "`From` exists only where no value can change"
)]
pub trait HoldsIntegers<S: Scale, Integer, const DIGITS: usize>: Precision {}

#[diagnostic::do_not_recommend]
impl<P: HoldsIntegerDigits<S, DIGITS>, S: Scale, Integer, const DIGITS: usize>
    HoldsIntegers<S, Integer, DIGITS> for P
{
}

/// The precision of a `Dec` that holds every `Fixed` of the precision `Narrower`.
#[diagnostic::on_unimplemented(
    message = "lossy_from: a `Fixed` of `{Narrower}` has more digits than `Dec<{Self}>` can hold",
    label = "help: use `Dec<{Narrower}>` or wider, and then `.round_to()` if it may lose digits",
    note = "`From` exists only where no value can change"
)]
pub trait HoldsEveryFixed<Narrower: Precision>: Precision {}

#[diagnostic::do_not_recommend]
impl<P: Precision<Digits: Sub<Narrower::Digits>>, Narrower: Precision> HoldsEveryFixed<Narrower>
    for P
{
}

/// A `Fixed` type with no more places, and no more digits before the point, than `Wider`.
#[diagnostic::on_unimplemented(
    message = "lossy_widen: widening `{Self}` to `{Wider}` could lose digits",
    label = "help: use `.round_to()`, which rounds by the target's mode and panics on overflow",
    note = "the target needs as many places, and as many digits before the point"
)]
pub trait Widens<Wider> {}

#[diagnostic::do_not_recommend]
impl<P, S, R, P2, S2, R2> Widens<Fixed<P2, S2, R2>> for Fixed<P, S, R>
where
    P: Precision<Digits: Sub<S::Places>>,
    S: Within<P>,
    R: Rounding,
    P2: Precision<Digits: Leaves<S2::Places, typenum::Diff<P::Digits, S::Places>, Answer = B1>>,
    S2: Within<P2, Places: Sub<S::Places>>,
    R2: Rounding,
{
}

/// A product of `Fixed` values, whose digits and places add up to those of another `Fixed` type.
#[diagnostic::on_unimplemented(
    message = "no_exact_type: only a product of `Fixed` values, of 76 digits at most, has an exact type",
    label = "help: use `.round_to()`, which rounds once by the target's mode",
    note = "a quotient may never end, and the types of a `Dec` and an integer do not give their places and digits"
)]
pub trait ExactProduct {
    /// The digits of all factors together.
    type Precision: Precision;
    /// Their places together.
    type Scale: Within<Self::Precision>;
    /// The rounding of the first.
    type Rounding: Rounding;
}

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Within<P>, R: Rounding> ExactProduct for Fixed<P, S, R> {
    type Precision = P;
    type Scale = S;
    type Rounding = R;
}

#[diagnostic::do_not_recommend]
impl<E: ExactProduct> ExactProduct for Unrounded<E> {
    type Precision = E::Precision;
    type Scale = E::Scale;
    type Rounding = E::Rounding;
}

type DigitsOf<E> = <<E as ExactProduct>::Precision as Precision>::Digits;
type PlacesOf<E> = <<E as ExactProduct>::Scale as Scale>::Places;

#[diagnostic::do_not_recommend]
impl<A: ExactProduct, B: ExactProduct, P: Precision, S: Within<P>> ExactProduct for Times<A, B>
where
    DigitsOf<A>: Add<DigitsOf<B>, Output: NamesPrecision<Precision = P>>,
    PlacesOf<A>: Add<PlacesOf<B>, Output: NamesScale<Scale = S>>,
{
    type Precision = P;
    type Scale = S;
    type Rounding = A::Rounding;
}

/// A typenum number from 0 to 76.
pub trait NamesScale {
    type Scale: Scale;
}

/// A number from 0 to 76, which a message can show, on its way to typenum, which can calculate.
pub struct Count<const N: usize>;

pub trait Counted {
    type Number;
}

type Number<const N: usize> = <Count<N> as Counted>::Number;

/// Whether a number of digits has room for `Whole` more beside `Places`.
pub trait Leaves<Places, Whole> {
    type Answer;
}

// A scale above the precision passes here, since `Within` reports it.
impl<Digits, Places, Whole, Above, Answer> Leaves<Places, Whole> for Digits
where
    Places: Add<Whole> + IsGreater<Digits, Output = Above>,
    Sum<Places, Whole>: IsLessOrEqual<Digits, Output: BitOr<Above, Output = Answer>>,
{
    type Answer = Answer;
}
