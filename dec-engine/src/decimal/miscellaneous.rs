//! The specification's miscellaneous operations on `Decimal`.

use super::Decimal;
use super::arithmetic::context_methods;
use super::tiers::{inline_first, word_first};
use crate::operation::{CompareTotal, CompareTotalMagnitude, Logb, Rescale, Scaleb};
use crate::settings::{Context, Outcome};
use crate::spec::number::Class;
use crate::spec::{compare, copy, digitwise, quantize};

/// Methods that have only the spec tier.
///
/// ```text
/// copy(a) = copy::copy;
/// // expands to
/// pub fn copy(&self, a: &Decimal) -> Outcome<Decimal> { copy::copy(self, &a.0).map(Decimal) }
/// ```
macro_rules! spec_methods {
    ($($(#[$doc:meta])* $name:ident($($operand:ident),+) = $rule:path;)*) => {$(
        $(#[$doc])*
        #[inline]
        pub fn $name(&self, $($operand: &Decimal),+) -> Outcome<Decimal> {
            $rule(self, $(&$operand.0),+).map(Decimal)
        }
    )*};
}

/// Operations on the representation.
impl Context {
    context_methods! {
        /// -1, 0 or 1 by [`Decimal::total_cmp`].
        compare_total(a, b) = CompareTotal by word_first;
        /// [`compare_total`](Self::compare_total) with the signs ignored.
        compare_total_magnitude(a, b) = CompareTotalMagnitude by word_first;
        /// The exponent of the leading digit of `a`.
        logb(a) = Logb by word_first;
        /// `a × 10^b`, where `b` is an integer with exponent 0.
        scaleb(a, b) = Scaleb by inline_first::<u64, _>;
        /// Like [`quantize`](Self::quantize), but the value of `exponent` names the exponent.
        rescale(a, exponent) = Rescale by inline_first::<u64, _>;
    }

    spec_methods! {
        /// `a` unchanged. Like every copy operation, it neither rounds nor signals.
        copy(a) = copy::copy;
        /// `a` with its sign cleared.
        copy_abs(a) = copy::copy_abs;
        /// `a` with its sign inverted.
        copy_negate(a) = copy::copy_negate;
        /// `a` with the sign of `b`.
        copy_sign(a, b) = copy::copy_sign;
        /// `a` unchanged, as every `Decimal` is canonical. See
        /// [`Encoded::canonical`](crate::interchange::Encoded::canonical) for bit patterns.
        canonical(a) = copy::copy;
        /// `a` without zeros after the point, and unrounded.
        trim(a) = quantize::trim;
        /// Digit-wise and. A logical operand is a non-negative integer of ones and zeros.
        and(a, b) = digitwise::and;
        /// Digit-wise or.
        or(a, b) = digitwise::or;
        /// Digit-wise exclusive or.
        xor(a, b) = digitwise::xor;
        /// Digit-wise not, over the whole precision.
        invert(a) = digitwise::invert;
        /// Shifts the coefficient left by `by` digits, or right if `by` is negative.
        shift(a, by) = digitwise::shift;
        /// Rotates the coefficient, padded to the precision, left by `by` digits.
        rotate(a, by) = digitwise::rotate;
    }

    /// The class of `a`.
    #[inline]
    pub fn class(&self, a: &Decimal) -> Class {
        a.0.class(self)
    }

    /// Whether `a` is finite, non-zero and not subnormal.
    #[inline]
    pub fn is_normal(&self, a: &Decimal) -> bool {
        self.class(a).is_normal()
    }

    /// Whether `a` is non-zero with an adjusted exponent below Emin.
    #[inline]
    pub fn is_subnormal(&self, a: &Decimal) -> bool {
        self.class(a).is_subnormal()
    }

    /// Whether the exponents are equal, or both operands are infinities, or both are NaNs.
    #[inline]
    pub fn same_quantum(&self, a: &Decimal, b: &Decimal) -> bool {
        compare::same_quantum(&a.0, &b.0)
    }
}
