//! The type, its constants, and what can be asked of a value.

use crate::markers::Digits;
use crate::markers::{HalfEven, Precision, Rounding};
use crate::support::{Sealed, example};
use crate::traits::{HoldsIntegerDigits, Within};
use core::cmp::Ordering;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;
use dec_engine::dec::{Constant, Literal};
use dec_engine::error::{Failure, TypeName, Wording};
use dec_engine::fixed::{Extreme, InUnits, Scaled, Units};
use dec_engine::{Error, RoundingMode};

/// An amount of `P` digits, `S` of them after the point: SQL's `DECIMAL(p, s)`. It never rounds
/// unless the code says where, and then by `R`.
///
/// ```
/// use dec_types::{Fixed, HalfUp, P18, S2, S4, dec, fixed};
///
/// type Cents = Fixed<P18, S2, HalfUp>;
/// const VAT: Fixed<P18, S4> = fixed!(19%);
///
/// let net: Cents = "1299.99".parse()?;
/// let line = net * 3 - fixed!(5); // exact
/// let tax: Cents = (line * VAT).round_to();
/// let interest = Cents::round_from(net * dec!(6.35%) * 31 / 365); // one rounding
/// assert_eq!(format!("{line} {tax} {interest}"), "3894.97 740.04 7.01");
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// A value is one signed integer of 4, 8, 16 or 32 bytes, which counts units of the last place.
/// There is no NaN, infinity or negative zero.
///
/// # Operators
///
/// | Expression | Gives |
/// |---|---|
/// | `+ - %` with the same type or an integer; `*` with an integer; unary `-`; `Sum` | `Self`, exact |
/// | `*` with any `Fixed` or a `Dec`; `/` by either or by an integer | [`Unrounded`](crate::Unrounded) |
///
/// Each works in either order, and on references. The exact ones panic on overflow and for `% 0`, in debug and release
/// builds alike, and have `checked_` forms. [`unrounded`](Self::unrounded) starts a formula, in which
/// nothing overflows.
///
/// Rust settles the type of a bare integer late, so before a method call or a literal write
/// `net * 3` rather than `3 * net`.
#[cfg_attr(
    feature = "diesel-core",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow),
    diesel(sql_type = diesel::sql_types::Numeric)
)]
#[repr(transparent)]
pub struct Fixed<P: Precision, S: Within<P>, R: Rounding = HalfEven>(
    pub(crate) Raw<P, S>,
    PhantomData<R>,
);

pub(crate) type Raw<P, S> = Scaled<Digits<P, S>>;

/// The mode of `R`, for a constant.
pub(super) struct Mode<R>(PhantomData<R>);

impl<R: Rounding> Constant<RoundingMode> for Mode<R> {
    const VALUE: RoundingMode = R::MODE;
}

impl<P: Precision, S: Within<P>, R: Rounding> Sealed for Fixed<P, S, R> {}

impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    #[inline(always)]
    pub(crate) const fn wrap(raw: Raw<P, S>) -> Self {
        Self(raw, PhantomData)
    }

    pub(crate) fn type_name() -> TypeName {
        TypeName::Fixed(P::DIGITS, S::PLACES, R::MODE)
    }

    /// The error of `call`, an operation in this type.
    #[cold]
    pub(super) fn failed(call: impl Wording, failure: Failure) -> Error {
        Error::operation(call, Self::type_name(), failure)
    }
}

/// Constants.
///
/// ```
/// use dec_types::{Fixed, P5, S2};
///
/// assert_eq!(Fixed::<P5, S2>::ZERO.to_string(), "0.00");
/// assert_eq!(Fixed::<P5, S2>::MAX.to_string(), "999.99");
/// ```
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// 0.
    pub const ZERO: Self = Self::wrap(Scaled::ZERO);
    /// The largest number: all nines.
    pub const MAX: Self = Self::wrap(Scaled::known::<Extreme<Digits<P, S>, false>>());
    /// The most negative number, `-MAX`.
    pub const MIN: Self = Self::wrap(Scaled::known::<Extreme<Digits<P, S>, true>>());
}

/// For a type with a digit before the point.
impl<P: HoldsIntegerDigits<S, 1>, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// 1.
    pub const ONE: Self = Self::wrap(Scaled::known::<InUnits<Literal<1>, Digits<P, S>, Mode<R>>>());

    /// -1, 0 or 1 as this is below, at or above zero.
    #[doc = example!("fixed!(-2.50).signum()" => "-1.00")]
    #[inline]
    #[must_use]
    pub fn signum(self) -> Self {
        match self.cmp(&Self::ZERO) {
            Ordering::Less => -Self::ONE,
            Ordering::Equal => Self::ZERO,
            Ordering::Greater => Self::ONE,
        }
    }
}

/// Inspecting a value. None of these can fail.
impl<P: Precision, S: Within<P>, R: Rounding> Fixed<P, S, R> {
    /// The number of decimal places, which is `S`.
    #[doc = example!("fixed!(1.20).scale()" => "2")]
    #[inline]
    #[must_use]
    pub fn scale(self) -> i32 {
        S::PLACES as i32
    }

    /// Whether this is zero.
    #[doc = example!("fixed!(0.00).is_zero()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_zero(self) -> bool {
        self == Self::ZERO
    }

    /// Whether this is above zero.
    #[doc = example!("fixed!(0).is_positive()" => "false")]
    #[inline]
    #[must_use]
    pub fn is_positive(self) -> bool {
        self > Self::ZERO
    }

    /// Whether this is below zero.
    #[doc = example!("fixed!(-0.01).is_negative()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_negative(self) -> bool {
        self.0.units().is_negative()
    }

    /// The same as [`is_negative`](Self::is_negative), since there is no negative zero.
    #[doc = example!("(-fixed!(0.00)).is_sign_negative()" => "false")]
    #[inline]
    #[must_use]
    pub fn is_sign_negative(self) -> bool {
        self.is_negative()
    }

    /// Whether this is zero or above.
    #[doc = example!("fixed!(0).is_sign_positive()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_sign_positive(self) -> bool {
        !self.is_negative()
    }

    /// Whether there are only zeros after the point.
    #[doc = example!("fixed!(3.00).is_integer()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_integer(self) -> bool {
        self.fract().is_zero()
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Clone for Fixed<P, S, R> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Copy for Fixed<P, S, R> {}

/// [`Fixed::ZERO`].
impl<P: Precision, S: Within<P>, R: Rounding> Default for Fixed<P, S, R> {
    #[inline]
    fn default() -> Self {
        Self::ZERO
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> PartialEq for Fixed<P, S, R> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.0.units() == other.0.units()
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Eq for Fixed<P, S, R> {}

impl<P: Precision, S: Within<P>, R: Rounding> PartialOrd for Fixed<P, S, R> {
    #[inline(always)]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Ord for Fixed<P, S, R> {
    #[inline(always)]
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.units().cmp(&other.0.units())
    }
}

impl<P: Precision, S: Within<P>, R: Rounding> Hash for Fixed<P, S, R> {
    #[inline]
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.units().hash(state);
    }
}
