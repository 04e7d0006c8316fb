//! The run-time context: precision, rounding and exponent range.

use super::mode::RoundingMode;
use core::fmt;

/// The precision, rounding and exponent range that operations on [`Decimal`](crate::Decimal) obey.
///
/// A context holds no state and traps nothing. Each operation returns an
/// [`Outcome`](crate::Outcome): the specification's result and the conditions raised. None panics.
///
/// ```
/// use dec_engine::{Context, Flags, RoundingMode};
///
/// let context = Context::new(5, RoundingMode::HalfUp)?.with_exponents(-99, 99)?;
/// let square = context.mul(&"1E+60".parse()?, &"1E+60".parse()?);
/// assert!(square.value.is_infinite() && square.flags.contains(Flags::OVERFLOW));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Context {
    precision: u32,
    emin: i32,
    emax: i32,
    rounding: RoundingMode,
    clamp: bool,
}

impl Context {
    /// The largest precision a context can name.
    pub const MAX_PRECISION: u32 = 999_999_999;
    /// The largest Emax, and the negation of the smallest Emin.
    pub const MAX_EXPONENT: i32 = 999_999_999;
    /// The most digits a coefficient can have. A result that needs more is refused with
    /// [`Flags::DIGIT_LIMIT`](crate::Flags::DIGIT_LIMIT).
    pub const MAX_DIGITS: u32 = 1_000_000;
    /// The most digits computed for an inexact `exp`, `ln`, `log10` or `pow`.
    pub const MAX_MATH_DIGITS: u32 = 100_000;

    /// IEEE 754 decimal32: 7 digits, half-even, Emax 96, clamped.
    pub const DECIMAL32: Self = Self::ieee(7, 96);
    /// IEEE 754 decimal64: 16 digits, half-even, Emax 384, clamped.
    pub const DECIMAL64: Self = Self::ieee(16, 384);
    /// IEEE 754 decimal128: 34 digits, half-even, Emax 6144, clamped.
    pub const DECIMAL128: Self = Self::ieee(34, 6144);

    pub(crate) const DIGIT_LIMIT: i64 = Self::MAX_DIGITS as i64;

    const fn ieee(precision: u32, emax: i32) -> Self {
        Self { precision, emin: 1 - emax, emax, rounding: RoundingMode::HalfEven, clamp: true }
    }

    /// A context of `precision` significant digits, with the widest exponent range and no clamp.
    ///
    /// # Errors
    /// If `precision` is 0 or above [`MAX_PRECISION`](Self::MAX_PRECISION).
    pub const fn new(precision: u32, rounding: RoundingMode) -> Result<Self, ContextError> {
        let (emin, emax) = (-Self::MAX_EXPONENT, Self::MAX_EXPONENT);
        Self { precision: 1, emin, emax, rounding, clamp: false }.with_precision(precision)
    }

    /// This context with another precision.
    ///
    /// # Errors
    /// If `precision` is 0 or above [`MAX_PRECISION`](Self::MAX_PRECISION).
    pub const fn with_precision(self, precision: u32) -> Result<Self, ContextError> {
        if precision == 0 || precision > Self::MAX_PRECISION {
            return Err(ContextError::Precision(precision));
        }
        Ok(Self { precision, ..self })
    }

    /// This context with another range for the adjusted exponent of normal numbers.
    ///
    /// # Errors
    /// If `emin` is positive, `emax` is negative, or either is beyond
    /// [`MAX_EXPONENT`](Self::MAX_EXPONENT).
    pub const fn with_exponents(self, emin: i32, emax: i32) -> Result<Self, ContextError> {
        if emin > 0 || emin < -Self::MAX_EXPONENT {
            return Err(ContextError::Emin(emin));
        }
        if emax < 0 || emax > Self::MAX_EXPONENT {
            return Err(ContextError::Emax(emax));
        }
        Ok(Self { emin, emax, ..self })
    }

    /// This context with another rounding mode.
    #[must_use]
    pub const fn with_rounding(self, rounding: RoundingMode) -> Self {
        Self { rounding, ..self }
    }

    /// This context with or without the IEEE 754 clamp, which keeps exponents at or below
    /// `emax - precision + 1` by padding the coefficient with zeros.
    #[must_use]
    pub const fn with_clamp(self, clamp: bool) -> Self {
        Self { clamp, ..self }
    }

    /// The most significant digits a result can have.
    pub const fn precision(&self) -> u32 {
        self.precision
    }

    /// The rounding mode.
    pub const fn rounding(&self) -> RoundingMode {
        self.rounding
    }

    /// The smallest adjusted exponent of a normal number.
    pub const fn emin(&self) -> i32 {
        self.emin
    }

    /// The largest adjusted exponent.
    pub const fn emax(&self) -> i32 {
        self.emax
    }

    /// Whether the IEEE 754 clamp applies.
    pub const fn is_clamped(&self) -> bool {
        self.clamp
    }

    // Kernels do all their exponent arithmetic in `i64`, where it cannot overflow.

    #[inline]
    pub(crate) const fn digits(&self) -> i64 {
        self.precision as i64
    }

    pub(crate) const fn lowest_adjusted(&self) -> i64 {
        self.emin as i64
    }

    #[inline]
    pub(crate) const fn highest_adjusted(&self) -> i64 {
        self.emax as i64
    }

    /// The exponent of the smallest subnormal.
    pub(crate) const fn etiny(&self) -> i64 {
        self.lowest_adjusted() - self.digits() + 1
    }

    /// The exponent of the largest finite number.
    #[inline]
    pub(crate) const fn etop(&self) -> i64 {
        self.highest_adjusted() - self.digits() + 1
    }

    /// Whether no coefficient of the precision is subnormal, overflows or needs clamping at this exponent.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn is_ordinary(&self, exponent: i32) -> bool {
        self.emin <= exponent && exponent as i64 <= self.etop()
    }

    pub(crate) const fn highest_exponent(&self) -> i64 {
        if self.clamp { self.etop() } else { self.highest_adjusted() }
    }

    pub(crate) const fn payload_digits(&self) -> i64 {
        self.digits() - self.clamp as i64
    }

    /// How many digits a kernel must compute for a result whose adjusted exponent lies in
    /// `lowest..=highest`. A subnormal needs fewer than the precision, and an overflow only one.
    pub(crate) fn digits_needed(&self, lowest: i64, highest: i64) -> i64 {
        if lowest > self.highest_adjusted() {
            return 1;
        }
        (highest - self.etiny() + 1).clamp(1, self.digits())
    }
}

/// A setting that no [`Context`] can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ContextError {
    /// The precision is 0 or too large.
    Precision(u32),
    /// Emin is positive or too small.
    Emin(i32),
    /// Emax is negative or too large.
    Emax(i32),
}

impl fmt::Display for ContextError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (digits, exponent) = (Context::MAX_PRECISION, Context::MAX_EXPONENT);
        match self {
            Self::Precision(value) => write!(f, "precision {value} is outside 1 to {digits}"),
            Self::Emin(value) => write!(f, "Emin {value} is outside -{exponent} to 0"),
            Self::Emax(value) => write!(f, "Emax {value} is outside 0 to {exponent}"),
        }
    }
}

impl core::error::Error for ContextError {}
