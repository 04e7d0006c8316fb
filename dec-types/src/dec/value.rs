//! The number type, its constants, and what can be asked of a value.

use crate::markers::Setting;
use crate::markers::{HalfEven, P34, Policy, Precision, Rounding, Strict};
use crate::support::{Sealed, example};
use dec_engine::dec::{Format, Largest, OneDigit, Packed, Pi};
use dec_engine::error::TypeName;
use dec_engine::parts::Kind;
use dec_engine::{Class, Context};

/// A decimal floating-point number of precision `P`, rounded by `R`, under the policy `M`.
///
/// A value keeps its scale: `1.20` and `1.2` are equal but print differently. It is `Copy`, and
/// arithmetic, comparing, rounding, parsing and printing do not allocate.
///
/// There are three ways to call an operation. They differ only when the [`Policy`] calls the
/// result an error:
///
/// ```
/// use dec_types::{Dec, P9, dec};
///
/// let (a, b): (Dec<P9>, Dec<P9>) = (dec!(1), dec!(3));
/// assert_eq!((a / b).to_string(), "0.333333333"); // panics on an error
/// assert!(a.checked_div(Dec::ZERO).is_err()); // returns it
/// assert!((a.tracked() / 0 + b).finish().is_err()); // carries it to the end
/// ```
///
/// # Operators
///
/// `+ - * / %` and their assigning forms take a `Dec` of the same type, a primitive integer or a
/// reference to either. An integer is used exactly, however long it is. `%` has the sign of the
/// dividend. `Sum` and `Product` round at each step.
///
/// They panic where the matching `checked_` method fails, in debug and release builds alike. To
/// sum without a panic, sum into a [`Tracked`](crate::Tracked).
///
/// Rust settles the type of a bare integer late, so before a method call write `dec!(1) + rate`
/// rather than `1 + rate`. On the right, as in `rate + 1`, either works.
#[cfg_attr(
    feature = "diesel-core",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow),
    diesel(sql_type = diesel::sql_types::Numeric)
)]
pub struct Dec<P: Precision = P34, R: Rounding = HalfEven, M: Policy = Strict>(
    pub(crate) Packed<Setting<P, R, M>>,
);

impl<P: Precision, R: Rounding, M: Policy> Sealed for Dec<P, R, M> {}

impl<P: Precision, R: Rounding, M: Policy> Clone for Dec<P, R, M> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: Precision, R: Rounding, M: Policy> Copy for Dec<P, R, M> {}

/// [`Dec::ZERO`].
impl<P: Precision, R: Rounding, M: Policy> Default for Dec<P, R, M> {
    fn default() -> Self {
        Self::ZERO
    }
}

/// Constants.
///
/// ```
/// use dec_types::{Dec, P5};
///
/// assert_eq!(Dec::<P5>::PI.to_string(), "3.1416");
/// assert_eq!(Dec::<P5>::MAX.to_sci_string(), "9.9999E+6144");
/// assert_eq!(Dec::<P5>::CONTEXT.precision(), 5);
/// ```
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// 0.
    pub const ZERO: Self = Self(Packed::known::<OneDigit<Setting<P, R, M>, 0>>());
    /// 1.
    pub const ONE: Self = Self(Packed::known::<OneDigit<Setting<P, R, M>, 1>>());
    /// The largest finite number.
    pub const MAX: Self = Self(Packed::known::<Largest<Setting<P, R, M>, false>>());
    /// The most negative finite number, `-MAX`.
    pub const MIN: Self = Self(Packed::known::<Largest<Setting<P, R, M>, true>>());
    /// The number of this precision nearest to π.
    pub const PI: Self = Self(Packed::known::<Pi<Setting<P, R, M>>>());
    /// The number of this precision nearest to e.
    pub const E: Self = Self(Packed::known::<dec_engine::dec::E<Setting<P, R, M>>>());
    /// The precision, rounding and exponent range of this type, for use at run time.
    pub const CONTEXT: Context = <Setting<P, R, M>>::CONTEXT;
}

impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    pub(crate) fn type_name() -> TypeName {
        TypeName::Dec(Self::CONTEXT, core::any::type_name::<M>())
    }
}

/// Inspecting a value. None of these can fail.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// The number of decimal places: negative for `1.2E+3`, and 0 for a NaN or an infinity.
    #[doc = example!("dec!(1.20).scale()" => "2")]
    #[inline]
    #[must_use]
    pub fn scale(self) -> i32 {
        -self.exponent()
    }

    /// The power of ten that scales the coefficient: the negated [`scale`](Self::scale).
    #[doc = example!("dec!(1.20).exponent()" => "-2")]
    #[inline]
    #[must_use]
    pub fn exponent(self) -> i32 {
        self.0.exponent()
    }

    /// The digits as an integer, without the sign. `None` for a NaN, an infinity, or a
    /// coefficient beyond `u128`, which takes a precision above 38.
    #[doc = example!("dec!(-1.20).coefficient().unwrap()" => "120")]
    #[inline]
    #[must_use]
    pub fn coefficient(self) -> Option<u128> {
        self.0.coefficient()
    }

    /// The number of digits in the coefficient; 1 for zero.
    #[doc = example!("dec!(0.0120).digits()" => "3")]
    #[inline]
    #[must_use]
    pub fn digits(self) -> u32 {
        self.0.digits()
    }

    /// Whether this is a zero of either sign.
    #[doc = example!("dec!(0.00).is_zero()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    /// Whether this is above zero.
    #[doc = example!("dec!(0).is_positive()" => "false")]
    #[inline]
    #[must_use]
    pub fn is_positive(self) -> bool {
        self.0.is_above_zero()
    }

    /// Whether this is below zero, which `-0` is not.
    #[doc = example!("dec!(-0.01).is_negative()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_negative(self) -> bool {
        self.0.is_below_zero()
    }

    /// Whether the sign is set, as it is for `-0` too: the specification's is-signed.
    #[doc = example!("dec!(-0.001).round_dp(2).is_sign_negative()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_sign_negative(self) -> bool {
        self.0.is_negative()
    }

    /// Whether the sign is clear, as it is for `0` too.
    #[doc = example!("dec!(0).is_sign_positive()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_sign_positive(self) -> bool {
        !self.0.is_negative()
    }

    /// Whether this is finite with nothing but zeros after the point.
    #[doc = example!("dec!(3.00).is_integer()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_integer(self) -> bool {
        self.0.is_integer()
    }

    /// Whether this is neither an infinity nor a NaN.
    #[doc = example!("dec!(1e6000).is_finite()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_finite(self) -> bool {
        self.0.is_finite()
    }

    /// Whether this is an infinity.
    #[doc = example!("(dec!(1 as Decimal64) / 0).is_infinite()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_infinite(self) -> bool {
        self.0.kind() == Kind::Infinite
    }

    /// Whether this is a NaN, quiet or signaling.
    #[doc = example!("dec!(-1 as Decimal64).sqrt().is_nan()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_nan(self) -> bool {
        self.is_quiet_nan() || self.is_signaling_nan()
    }

    /// Whether this is a quiet NaN.
    #[doc = example!("dec!(NaN as Decimal64).is_quiet_nan()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_quiet_nan(self) -> bool {
        self.0.kind() == Kind::QuietNan
    }

    /// Whether this is a signaling NaN.
    #[doc = example!("dec!(sNaN as Decimal64).is_signaling_nan()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_signaling_nan(self) -> bool {
        self.0.kind() == Kind::SignalingNan
    }

    /// Whether this is finite, non-zero and not subnormal.
    #[doc = example!("dec!(0).is_normal()" => "false")]
    #[inline]
    #[must_use]
    pub fn is_normal(self) -> bool {
        self.0.is_normal()
    }

    /// Whether this is non-zero with an adjusted exponent below Emin.
    #[doc = example!("dec!(1e-6150).is_subnormal()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_subnormal(self) -> bool {
        self.0.is_subnormal()
    }

    /// The specification's class.
    #[doc = example!("dec!(-2.5).class()" => "-Normal")]
    #[inline]
    #[must_use]
    pub fn class(self) -> Class {
        self.0.class()
    }

    /// Whether the scales are equal, or both are infinities, or both are NaNs.
    #[doc = example!("dec!(1.20).same_quantum(dec!(7.05))" => "true")]
    #[inline]
    #[must_use]
    pub fn same_quantum(self, other: Self) -> bool {
        self.0.same_quantum(other.0)
    }

    /// -1, 0 or 1 as this is below, at or above zero. A NaN stays as it is.
    #[doc = example!("dec!(-2.50).signum()" => "-1")]
    #[inline]
    #[must_use]
    pub fn signum(self) -> Self {
        Self(self.0.signum())
    }

    /// This value with its sign cleared. Like every copy operation, it never signals.
    #[doc = example!("dec!(-1.50).copy_abs()" => "1.50")]
    #[inline]
    #[must_use]
    pub fn copy_abs(self) -> Self {
        Self(self.0.with_sign(false))
    }

    /// This value with its sign inverted. Unlike `-`, it makes a negative zero.
    #[doc = example!("dec!(0.0).copy_negate()" => "-0.0")]
    #[inline]
    #[must_use]
    pub fn copy_negate(self) -> Self {
        Self(self.0.copy_negate())
    }

    /// This value with the sign of `sign`.
    #[doc = example!("dec!(1.50).copy_sign(dec!(-7))" => "-1.50")]
    #[inline]
    #[must_use]
    pub fn copy_sign(self, sign: Self) -> Self {
        Self(self.0.with_sign(sign.0.is_negative()))
    }

    /// This value, as every `Dec` is canonical: decoding a bit pattern makes it so.
    #[doc = example!("dec!(2.50).canonical()" => "2.50")]
    #[inline]
    #[must_use]
    pub fn canonical(self) -> Self {
        self
    }

    /// Always true. See [`canonical`](Self::canonical).
    #[doc = example!("dec!(2.50).is_canonical()" => "true")]
    #[inline]
    #[must_use]
    pub fn is_canonical(self) -> bool {
        true
    }
}
