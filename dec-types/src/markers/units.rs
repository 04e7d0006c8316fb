//! Picks the integer that counts the units of a `Fixed`.

use dec_engine::fixed::{I256, Units};
use typenum::{B0, B1, IsGreater, U9, U18, U38};

/// Implemented by every typenum number of digits.
pub trait Counts {
    type Units: Units;
}

type Exceeds<Digits, Limit> = <Digits as IsGreater<Limit>>::Output;
type Widths<D> = (Exceeds<D, U9>, Exceeds<D, U18>, Exceeds<D, U38>);

impl<D> Counts for D
where
    D: IsGreater<U9> + IsGreater<U18> + IsGreater<U38>,
    Widths<D>: Width,
{
    type Units = <Widths<D> as Width>::Units;
}

pub trait Width {
    type Units: Units;
}

impl Width for (B0, B0, B0) {
    type Units = i32;
}

impl Width for (B1, B0, B0) {
    type Units = i64;
}

impl Width for (B1, B1, B0) {
    type Units = i128;
}

impl Width for (B1, B1, B1) {
    type Units = I256;
}
