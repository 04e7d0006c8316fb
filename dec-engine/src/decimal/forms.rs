//! The sign of a `Decimal`, and its other forms: without trailing zeros, and with an exponent.

use super::Decimal;
use crate::settings::RoundingMode;
use crate::text::{Notation, print};
use core::fmt::{self, Formatter};

impl Decimal {
    /// -1, 0 or 1 as this is below, at or above zero. A NaN stays as it is.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("-2.50".parse::<Decimal>()?.signum().to_string(), "-1");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn signum(&self) -> Self {
        if self.is_nan() {
            return self.clone();
        }
        (i8::from(self.is_positive()) - i8::from(self.is_negative())).into()
    }

    /// Whether the sign is clear, as it is for `0` and `NaN` too.
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("-0".parse::<Decimal>()?.is_sign_positive().to_string(), "false");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    pub fn is_sign_positive(&self) -> bool {
        !self.is_sign_negative()
    }

    /// The same value without trailing zeros. It keeps them only if its exponent would otherwise
    /// pass [`MAX_EXPONENT`](Self::MAX_EXPONENT).
    ///
    /// ```
    /// # use dec_engine::Decimal;
    /// assert_eq!("1.200".parse::<Decimal>()?.reduce().to_string(), "1.2");
    /// # Ok::<(), dec_engine::Error>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn reduce(&self) -> Self {
        let reduced = self.is_finite().then(|| Self(self.0.reduced()));
        reduced
            .filter(|value| value.exponent() <= Self::MAX_EXPONENT)
            .unwrap_or_else(|| self.clone())
    }
}

/// As a float prints with `{:e}`, but with trailing zeros kept. `{:.2e}` rounds half-even.
impl fmt::LowerExp for Decimal {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        print(f, &self.0, Notation::Exponent('e'), RoundingMode::HalfEven)
    }
}

/// As a float prints with `{:E}`, but with trailing zeros kept. `{:.2E}` rounds half-even.
impl fmt::UpperExp for Decimal {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        print(f, &self.0, Notation::Exponent('E'), RoundingMode::HalfEven)
    }
}
