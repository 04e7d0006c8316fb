//! What the compiler proves about the digits and places of a `Fixed`.

use crate::markers::{NamesScale, Precision, ReachPlaces, S76, Scale};
use core::ops::{Add, BitOr, Sub};
use typenum::{B0, B1, Diff, IsGreater, IsLessOrEqual, Sum};

/// A scale of no more places than the precision `P` has digits, which is what a [`Fixed`](crate::Fixed) needs.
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
pub trait Within<P: Precision>: Scale + TakenFrom<P> {}

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Scale + TakenFrom<P>> Within<P> for S where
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
///
/// One bound covers every literal of fewer places, and an integer needs none.
#[diagnostic::on_unimplemented(
    message = "excess_scale: this literal has more places than `{Self}` can hold: it needs {PLACES}",
    label = "help: use `S{PLACES}` or more, or round it with `fixed!(#[allow(inexact_constant)] ...)`"
)]
pub trait HoldsPlaces<const PLACES: usize>: Scale + ReachPlaces<PLACES> {}

#[diagnostic::do_not_recommend]
impl<S: Scale + ReachPlaces<PLACES>, const PLACES: usize> HoldsPlaces<PLACES> for S {}

/// A precision that leaves `DIGITS` digits before the point, beside the places of `S`.
///
/// One bound covers every literal of fewer such digits, and a literal below one needs none.
///
/// ```
/// use dec_types::bounds::{HoldsIntegerDigits, HoldsPlaces};
/// use dec_types::{Fixed, P9, S2, Within, fixed};
///
/// fn fee<P, S>(net: Fixed<P, S>) -> Fixed<P, S>
/// where
///     P: HoldsIntegerDigits<S, 3>,
///     S: Within<P> + HoldsPlaces<2>,
/// {
///     if net > fixed!(0) && net < fixed!(499.99) { fixed!(4.5) } else { fixed!(0) }
/// }
/// assert_eq!(fee(fixed!(20 as Fixed<P9, S2>)).to_string(), "4.50");
/// ```
#[diagnostic::on_unimplemented(
    message = "excess_precision: this literal has more digits before the point than `Fixed<{Self}, {S}>` can hold: it needs {DIGITS}",
    label = "help: use a precision of at least {DIGITS} more than the scale"
)]
pub trait HoldsIntegerDigits<S: Scale, const DIGITS: usize>:
    Precision + Less<S, BeforePoint: ReachPlaces<DIGITS>>
{
}

#[diagnostic::do_not_recommend]
impl<P, S: Scale, const DIGITS: usize> HoldsIntegerDigits<S, DIGITS> for P where
    P: Precision + Less<S, BeforePoint: ReachPlaces<DIGITS>>
{
}

/// The digits of `P` that this scale leaves before the point. They are counted by a scale marker,
/// since they can be none. [`Within`] brings this trait along, so generic code need not name it.
pub trait TakenFrom<P> {
    type BeforePoint: Scale;
}

impl<P: Precision, S: Scale, Answer: Difference<P, S>> TakenFrom<P> for S
where
    S::Places: IsLessOrEqual<P::Digits, Output = Answer>,
{
    type BeforePoint = Answer::Scale;
}

/// [`TakenFrom`] as a trait of the precision, since a bound implies only the supertraits of `Self`.
pub trait Less<S> {
    type BeforePoint: Scale;
}

impl<P, S: TakenFrom<P>> Less<S> for P {
    type BeforePoint = S::BeforePoint;
}

/// The digits of `P` less the places of `S`, given whether those are within them.
pub trait Difference<P, S> {
    type Scale: Scale;
}

impl<P: Precision<Digits: Sub<S::Places, Output: NamesScale>>, S: Scale> Difference<P, S> for B1 {
    type Scale = <Diff<P::Digits, S::Places> as NamesScale>::Scale;
}

// `Within` reports a scale above the precision, so no literal should fail because of it too.
impl<P, S> Difference<P, S> for B0 {
    type Scale = S76;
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
