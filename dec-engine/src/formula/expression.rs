//! What an exact value is made from, and what it folds into.

use crate::decimal::Decimal;
use crate::error::Wording;
use crate::parts::Parts;

/// The source of an exact value: an operand, or a formula of them.
// No method takes `self`, so that none can clash with a user's own in generic code.
pub trait Expression: Copy {
    /// What the type says about the operands.
    const SIZE: Size;
    /// Whether it is a sum or difference, which needs parentheses as a factor.
    const IS_SUM: bool = false;

    /// The exact value, if `R` can hold it.
    fn ratio<R: Ratio>(expression: Self) -> Option<R>;

    /// The value, if it is one operand that is already taken apart.
    #[inline(always)]
    fn as_parts(_: Self) -> Option<Parts> {
        None
    }

    /// The operands and operators, for an error.
    fn described(expression: Self) -> impl Wording;
}

/// The operands and operators of `expression`.
pub fn described<E: Expression>(expression: E) -> impl Wording {
    E::described(expression)
}

/// A way to hold an exact value. Each step gives `None` if this way cannot hold its result.
pub trait Ratio: Sized {
    /// One operand.
    fn of(parts: &Parts) -> Option<Self>;

    /// A fixed-point operand, whose exponent is a constant. Its count of units is also given as a
    /// signed `word`, if it fits one.
    #[inline(always)]
    fn of_fixed(parts: &Parts, _word: Option<i64>) -> Option<Self> {
        Self::of(parts)
    }

    /// An operand that is too long for [`Parts`].
    #[inline(always)]
    fn of_long(_: &Decimal) -> Option<Self> {
        None
    }

    /// The sum.
    fn plus(self, other: Self) -> Option<Self>;
    /// The product.
    fn times(self, other: Self) -> Option<Self>;
    /// The quotient.
    fn over(self, divisor: Self) -> Option<Self>;
    /// The opposite value.
    fn negated(self) -> Option<Self>;
    /// The absolute value.
    fn abs(self) -> Option<Self>;
}

/// What the types of an expression say about its digits.
#[derive(Clone, Copy)]
pub struct Size {
    /// The most digits of the numerator.
    pub(super) numerator: u32,
    /// The most digits of the denominator.
    pub(super) denominator: u32,
    /// The digits of the widest operand that is likely to use them all.
    pub(super) likely: u32,
    /// Whether every operand is a fixed-point number, as the inline tier needs.
    pub(super) is_fixed_point: bool,
}

impl Size {
    /// One operand whose type sets no limit.
    pub const UNLIMITED: Self = Self::up_to(u32::MAX);

    /// One operand of up to so many digits, which usually has far fewer.
    #[inline]
    pub const fn up_to(digits: u32) -> Self {
        Self { numerator: digits, denominator: 0, likely: 0, is_fixed_point: false }
    }

    /// One fixed-point operand, whose type was chosen to hold so many digits.
    #[inline]
    pub(crate) const fn fixed_point(digits: u32) -> Self {
        Self { likely: digits, is_fixed_point: true, ..Self::up_to(digits) }
    }

    #[inline]
    pub(super) const fn times(self, other: Self) -> Self {
        Self {
            numerator: self.numerator.saturating_add(other.numerator),
            denominator: self.denominator.saturating_add(other.denominator),
            likely: if self.likely > other.likely { self.likely } else { other.likely },
            is_fixed_point: self.is_fixed_point && other.is_fixed_point,
        }
    }

    #[inline]
    pub(super) const fn over(self, divisor: Self) -> Self {
        self.times(Self {
            numerator: divisor.denominator,
            denominator: divisor.numerator,
            ..divisor
        })
    }

    /// The digits of a sum depend on how far apart its exponents are, which no type limits.
    #[inline]
    pub(super) const fn plus(self, other: Self) -> Self {
        Self { numerator: u32::MAX, ..self.times(other) }
    }
}
