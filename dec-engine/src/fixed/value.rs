//! A count of units, and what can be asked of it without calculating.

use super::units::Units;
use super::wide::I256;
use crate::dec::Constant;
use crate::error::Wording;
use crate::formula::{Expression, Ratio, Size};
use crate::int::word::Word;
use crate::int::{U256, Uint, powers};
use crate::parts::Parts;
use crate::spec::number::Number;
use core::fmt;
use core::marker::PhantomData;

/// The digits and places of a fixed-point type, and an integer wide enough for them.
pub trait Shape {
    /// Where the count lives.
    type Units: Units;
    /// The most digits, from 1 to 76.
    const PRECISION: u32;
    /// How many of them follow the point.
    const SCALE: u32;
}

pub(super) type WordOf<S> = <<S as Shape>::Units as Units>::Word;

/// A count of units of 10^-SCALE, below 10^PRECISION in magnitude.
#[repr(transparent)]
pub struct Scaled<S: Shape>(pub(super) S::Units);

impl<S: Shape> Clone for Scaled<S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: Shape> Copy for Scaled<S> {}

/// The largest count of a shape.
pub(super) struct Nines<S>(PhantomData<S>);

impl<S: Shape> Constant<I256> for Nines<S> {
    const VALUE: I256 = I256::from_bits(powers::WIDE[S::PRECISION as usize].resize())
        .wrapping_sub(I256 { high: 0, low: 1 });
}

impl<S: Shape> Scaled<S> {
    /// 0.
    pub const ZERO: Self = Self(S::Units::ZERO);

    pub(super) const LARGEST: S::Units = Self::known::<Nines<S>>().0;

    /// The count that `C` stands for, which must fit.
    #[inline(always)]
    pub const fn known<C: Constant<I256>>() -> Self {
        Self(<<S::Units as Units>::Known<C> as Constant<S::Units>>::VALUE)
    }

    /// So many units, if they fit the precision.
    #[inline(always)]
    pub fn new(units: S::Units) -> Option<Self> {
        units.is_within(Self::LARGEST).then_some(Self(units))
    }

    /// [`new`](Self::new), from an integer of any width.
    #[inline(always)]
    pub fn from_units(units: impl Units) -> Option<Self> {
        Self::new(units.converted()?)
    }

    /// So many units with this sign, if they fit the precision.
    #[inline(always)]
    pub(super) fn from_magnitude(negative: bool, magnitude: Uint<4>) -> Option<Self> {
        let fits =
            U256::from_uint(magnitude) <= U256::from_uint(const { Nines::<S>::VALUE.bits() });
        fits.then(|| Self(S::Units::signed(negative, magnitude)))
    }

    /// The count.
    #[inline(always)]
    pub const fn units(self) -> S::Units {
        self.0
    }

    /// The number taken apart.
    #[inline(always)]
    pub fn parts(self) -> Parts {
        Self::parts_of(self.0)
    }

    /// What `units` would stand for, even if they do not fit.
    #[inline(always)]
    pub fn parts_of(units: S::Units) -> Parts {
        Number::finite(units.is_negative(), units.magnitude(), -i64::from(S::SCALE))
    }

    /// The opposite number. The range is symmetric, so it always fits.
    #[inline(always)]
    pub fn negated(self) -> Self {
        Self(S::Units::ZERO.wrapping_sub(self.0))
    }

    /// The absolute value.
    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(S::Units::signed(false, self.0.magnitude()))
    }
}

impl<S: Shape> Expression for Scaled<S> {
    const SIZE: Size = Size::fixed_point(S::PRECISION);

    #[inline(always)]
    fn ratio<R: Ratio>(value: Self) -> Option<R> {
        R::of_fixed(&value.parts(), value.0.converted())
    }

    #[inline]
    fn described(value: Self) -> impl Wording {
        let (parts, places) = (value.parts(), S::SCALE as usize);
        fmt::from_fn(move |f| write!(f, "{:.places$}", parts.to_decimal()))
    }
}
