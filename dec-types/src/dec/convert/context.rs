//! Changing the precision, rounding or policy.

use crate::dec::tracked::Tracked;
use crate::dec::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::support::or_panic;
use crate::traits::{AtLeast, Covers, Plus, Roundable};
use dec_engine::Error;
use dec_engine::dec::Packed;
use dec_engine::operation::{MulExact, RoundTo};

/// Changing type. The target comes from context, as for `into`.
impl<P: Precision, R: Rounding, M: Policy> Dec<P, R, M> {
    /// A formula, a `Fixed`, a `Dec`, a `Decimal` or an integer, rounded once by `R`. An exact result
    /// has the places that `+`, `*` and `/` would give it.
    ///
    /// ```
    /// # use dec_types::{Dec, Fixed, P5, P9, S2, fixed};
    /// let (net, limit): (Fixed<P9, S2>, Fixed<P9, S2>) = (fixed!(200), fixed!(300));
    /// assert_eq!(Dec::<P5>::round_from(net / limit).to_string(), "0.66667");
    /// ```
    ///
    /// # Panics
    /// If the policy refuses the result. A formula has no NaN or infinity, so under any policy it
    /// also panics if a divisor in it is zero or an operand is not finite.
    /// [`checked_round_from`](Self::checked_round_from) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn round_from(value: impl Roundable) -> Self {
        or_panic(Self::checked_round_from(value))
    }

    /// [`round_from`](Self::round_from) without the panic.
    ///
    /// ```
    /// # use dec_types::{Dec, fixed};
    /// assert!(<Dec>::checked_round_from(fixed!(1) / 0).is_err());
    /// ```
    ///
    /// # Errors
    /// If the policy refuses the result, or a formula has a zero divisor or an operand that is not finite.
    #[inline]
    pub fn checked_round_from(value: impl Roundable) -> Result<Self, Error> {
        Roundable::round_into(value, R::MODE)
    }

    /// The same value in a type that holds every value of this one. It cannot fail: where a value
    /// could change, it does not compile.
    ///
    /// ```
    /// # use dec_types::{Dec, HalfUp, P9, P18, dec};
    /// let (rate, net): (Dec<P9>, Dec<P18, HalfUp>) = (dec!(0.19), dec!(100));
    /// assert_eq!((net * rate.widen()).to_string(), "19.00");
    /// ```
    #[inline]
    #[must_use]
    pub fn widen<P2: AtLeast<P>, R2: Rounding, M2: Covers<M>>(self) -> Dec<P2, R2, M2> {
        Dec(Packed::convert(self.0).value)
    }

    /// The value in any other type, rounded by that type's mode.
    ///
    /// ```
    /// # use dec_types::{Dec, Down, P3, dec};
    /// let short: Dec<P3, Down> = dec!(2.71828).round_to();
    /// assert_eq!(short.to_string(), "2.71");
    /// ```
    ///
    /// # Panics
    /// If the target's policy refuses the value: under `Strict`, an overflow, a NaN or an infinity.
    /// [`checked_round_to`](Self::checked_round_to) returns the error instead.
    #[must_use]
    #[inline]
    #[track_caller]
    pub fn round_to<P2: Precision, R2: Rounding, M2: Policy>(self) -> Dec<P2, R2, M2> {
        or_panic(self.checked_round_to())
    }

    /// [`round_to`](Self::round_to) without the panic.
    ///
    /// ```
    /// # use dec_types::{Dec, Decimal64, dec};
    /// let strict: Result<Dec, _> = dec!(NaN as Decimal64).checked_round_to();
    /// assert!(strict.is_err());
    /// ```
    ///
    /// # Errors
    /// If the target's policy refuses the value: under `Strict`, an overflow, a NaN or an infinity.
    #[inline]
    pub fn checked_round_to<P2: Precision, R2: Rounding, M2: Policy>(
        self,
    ) -> Result<Dec<P2, R2, M2>, Error> {
        Dec::judge(RoundTo, Packed::convert(self.0), || [self.0.parts()])
    }

    /// The product with all its digits, in the sum of the two precisions. It keeps the rounding and
    /// policy of `self`.
    ///
    /// ```
    /// # use dec_types::{Dec, P9, P18, dec};
    /// let big: Dec<P9> = dec!(999999999);
    /// let square: Dec<P18> = big.mul_exact(big);
    /// assert_eq!(square.to_string(), "999999998000000001");
    /// ```
    ///
    /// # Panics
    /// If the product is outside the exponent range, unless the policy is a quiet one.
    /// [`checked_mul_exact`](Self::checked_mul_exact) returns the error instead.
    #[must_use]
    #[track_caller]
    #[inline]
    pub fn mul_exact<P2: Precision, R2: Rounding, M2: Policy>(
        self,
        rhs: Dec<P2, R2, M2>,
    ) -> Dec<P::Sum, R, M>
    where
        P: Plus<P2>,
        M: Covers<M2>,
    {
        or_panic(self.checked_mul_exact(rhs))
    }

    /// [`mul_exact`](Self::mul_exact) without the panic.
    ///
    /// ```
    /// # use dec_types::{Dec, P9, dec};
    /// let tiny: Dec<P9> = dec!(1e-4000);
    /// assert!(tiny.checked_mul_exact(tiny).is_err());
    /// ```
    ///
    /// # Errors
    /// If the product is outside the exponent range, unless the policy is a quiet one.
    #[inline]
    pub fn checked_mul_exact<P2: Precision, R2: Rounding, M2: Policy>(
        self,
        rhs: Dec<P2, R2, M2>,
    ) -> Result<Dec<P::Sum, R, M>, Error>
    where
        P: Plus<P2>,
        M: Covers<M2>,
    {
        Dec::judge(MulExact, Packed::mul_exact(self.0, rhs.0), || [self.0.parts(), rhs.0.parts()])
    }
}

/// Changing type. The flags, and any error so far, carry over.
impl<P: Precision, R: Rounding, M: Policy> Tracked<P, R, M> {
    /// See [`Dec::widen`].
    pub fn widen<P2: AtLeast<P>, R2: Rounding, M2: Covers<M>>(self) -> Tracked<P2, R2, M2> {
        Tracked { value: self.value.widen(), history: self.history }
    }

    /// See [`Dec::round_to`].
    pub fn round_to<P2: Precision, R2: Rounding, M2: Policy>(self) -> Tracked<P2, R2, M2> {
        Tracked::after([self.history], RoundTo, Packed::convert(self.value.0))
    }

    /// See [`Dec::mul_exact`].
    #[inline]
    pub fn mul_exact<P2: Precision, R2: Rounding, M2: Policy>(
        self,
        rhs: impl Into<Tracked<P2, R2, M2>>,
    ) -> Tracked<P::Sum, R, M>
    where
        P: Plus<P2>,
        M: Covers<M2>,
    {
        let rhs = rhs.into();
        let product = Packed::mul_exact(self.value.0, rhs.value.0);
        Tracked::after([self.history, rhs.history], MulExact, product)
    }
}
