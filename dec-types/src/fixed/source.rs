//! A `Fixed` as the source of an exact value.

use super::value::{Fixed, Raw};
use crate::markers::{Precision, Rounding};
use crate::traits::{Factor, Within};
use dec_engine::error::Wording;
use dec_engine::formula::{Expression, Ratio, Size};

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Within<P>, R: Rounding> Factor for Fixed<P, S, R> {
    type Owned = Self;
}

#[doc(hidden)]
impl<P: Precision, S: Within<P>, R: Rounding> Expression for Fixed<P, S, R> {
    const SIZE: Size = Raw::<P, S>::SIZE;

    #[inline(always)]
    fn ratio<T: Ratio>(value: Self) -> Option<T> {
        Raw::<P, S>::ratio(value.0)
    }

    fn described(value: Self) -> impl Wording {
        value
    }
}
