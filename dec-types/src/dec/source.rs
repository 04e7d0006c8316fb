//! A `Dec` as the source of an exact value.

use super::value::Dec;
use crate::markers::{Policy, Precision, Rounding};
use crate::traits::Factor;
use dec_engine::error::Wording;
use dec_engine::formula::{Expression, Ratio, Size};
use dec_engine::parts::Parts;

#[diagnostic::do_not_recommend]
impl<P: Precision, R: Rounding, M: Policy> Factor for Dec<P, R, M> {
    type Owned = Self;
}

#[doc(hidden)]
impl<P: Precision, R: Rounding, M: Policy> Expression for Dec<P, R, M> {
    const SIZE: Size = Size::up_to(P::DIGITS);

    #[inline(always)]
    fn ratio<T: Ratio>(value: Self) -> Option<T> {
        Parts::ratio(value.0.parts())
    }

    fn described(value: Self) -> impl Wording {
        value.scientific()
    }
}
