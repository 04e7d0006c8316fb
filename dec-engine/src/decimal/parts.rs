//! Between the heap and the stack.

use super::Decimal;
use crate::int::{Coefficient, Uint};
use crate::parts::{MAX_PRECISION, Parts};
use dashu_int::ops::BitTest;

impl Parts {
    /// The same number on the heap.
    #[inline]
    pub fn to_decimal(&self) -> Decimal {
        Decimal(self.convert(Uint::to_heap))
    }

    /// The parts of `decimal`, if it has at most [`MAX_PRECISION`] digits.
    #[inline]
    pub fn of(decimal: &Decimal) -> Option<Self> {
        match decimal.0.coefficient.small() {
            Some(small) => Some(decimal.0.convert(|_| Uint::from_u128(small))),
            None => Self::of_long(decimal),
        }
    }

    fn of_long(decimal: &Decimal) -> Option<Self> {
        // Counting the digits on the heap could allocate a power of ten.
        let fits = decimal.0.coefficient.bit_len() < 256;
        let parts = fits.then(|| decimal.0.convert(Uint::from_heap));
        parts.filter(|parts: &Self| parts.coefficient.digits() <= MAX_PRECISION.into())
    }
}
