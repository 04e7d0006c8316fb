//! The rounding modes.

/// How a result is shortened when it has more digits than fit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum RoundingMode {
    /// To nearest; a tie goes to the even digit. Also called banker's rounding.
    #[default]
    HalfEven,
    /// To nearest; a tie goes away from zero.
    HalfUp,
    /// To nearest; a tie goes toward zero.
    HalfDown,
    /// Away from zero.
    Up,
    /// Toward zero: truncation.
    Down,
    /// Toward positive infinity.
    Ceiling,
    /// Toward negative infinity.
    Floor,
    /// Toward zero, unless that leaves a last digit of 0 or 5; then away from zero.
    ZeroFiveUp,
}
