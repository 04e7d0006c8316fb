//! The type that holds every digit of a product.

use super::unrounded::Unrounded;
use crate::fixed::Fixed;
use crate::fixed::Raw;
use crate::markers::{NamesPrecision, NamesScale, Precision, Rounding, Scale};
use crate::traits::{Factor, Within};
use core::ops::Add;
use dec_engine::formula::Times;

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

impl<E: Factor> Unrounded<E> {
    /// A product of `Fixed` values with every digit, in the type with their digits and places added
    /// up, and the rounding of the first. It cannot fail: where it could, it does not compile.
    ///
    /// ```
    /// # use dec_types::{Fixed, P5, P18, P23, S2, S4, S6, fixed};
    /// let (net, rate): (Fixed<P18, S2>, Fixed<P5, S4>) = (fixed!(1299.99), fixed!(19%));
    /// let tax: Fixed<P23, S6> = (net * rate).exact();
    /// assert_eq!(tax.to_string(), "246.998100");
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn exact<P: Precision, S: Within<P>, R: Rounding>(self) -> Fixed<P, S, R>
    where
        E: ExactProduct<Precision = P, Scale = S, Rounding = R>,
    {
        Fixed::certain(Raw::exactly(self.0))
    }
}
