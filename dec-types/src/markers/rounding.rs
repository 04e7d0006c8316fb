//! The rounding markers.

use crate::support::Sealed;
use dec_engine::RoundingMode;

/// How a [`Dec`](crate::Dec) or a [`Fixed`](crate::Fixed) shortens a result: a [`RoundingMode`] as a type.
///
/// | Marker | 2.5 | 3.5 | 2.1 | -2.5 | 5.1 |
/// |---|---|---|---|---|---|
/// | [`HalfEven`] | 2 | 4 | 2 | -2 | 5 |
/// | [`HalfUp`] | 3 | 4 | 2 | -3 | 5 |
/// | [`HalfDown`] | 2 | 3 | 2 | -2 | 5 |
/// | [`Up`] | 3 | 4 | 3 | -3 | 6 |
/// | [`Down`] | 2 | 3 | 2 | -2 | 5 |
/// | [`Ceiling`] | 3 | 4 | 3 | -2 | 6 |
/// | [`Floor`] | 2 | 3 | 2 | -3 | 5 |
/// | [`ZeroFiveUp`] | 2 | 3 | 2 | -2 | 6 |
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a rounding mode",
    label = "help: a rounding is a marker such as `HalfEven` or `HalfUp`"
)]
pub trait Rounding: Sealed + Copy + Send + Sync + 'static {
    /// The same mode as a value.
    const MODE: RoundingMode;
}

/// The markers.
///
/// ```text
/// HalfUp,
/// // expands to
/// pub struct HalfUp; impl Rounding for HalfUp { const MODE: RoundingMode = RoundingMode::HalfUp; }
/// ```
macro_rules! roundings {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name;

        impl Sealed for $name {}

        impl Rounding for $name {
            const MODE: RoundingMode = RoundingMode::$name;
        }
    )*};
}

roundings! {
    /// Rounds to nearest, and a tie to the even digit. Also called banker's rounding.
    HalfEven,
    /// Rounds to nearest, and a tie away from zero.
    HalfUp,
    /// Rounds to nearest, and a tie toward zero.
    HalfDown,
    /// Rounds away from zero.
    Up,
    /// Rounds toward zero.
    Down,
    /// Rounds toward positive infinity.
    Ceiling,
    /// Rounds toward negative infinity.
    Floor,
    /// Rounds toward zero, unless that leaves a last digit of 0 or 5.
    ZeroFiveUp,
}
