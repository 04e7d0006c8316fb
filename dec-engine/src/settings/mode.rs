//! The rounding modes.

use core::fmt;
use core::str::FromStr;

/// How a result is shortened when it has more digits than fit.
///
/// It prints and parses as the name of its variant.
///
/// ```
/// use dec_engine::RoundingMode;
///
/// assert_eq!("HalfUp".parse(), Ok(RoundingMode::HalfUp));
/// assert_eq!(RoundingMode::Floor.to_string(), "Floor");
/// assert!("nearest".parse::<RoundingMode>().is_err());
/// ```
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

impl RoundingMode {
    /// Every mode, in the order of declaration.
    pub(crate) const ALL: [Self; 8] = {
        use RoundingMode::*;
        [HalfEven, HalfUp, HalfDown, Up, Down, Ceiling, Floor, ZeroFiveUp]
    };
    /// The names of [`ALL`](Self::ALL).
    pub(crate) const NAMES: [&str; 8] =
        ["HalfEven", "HalfUp", "HalfDown", "Up", "Down", "Ceiling", "Floor", "ZeroFiveUp"];
}

impl fmt::Display for RoundingMode {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::NAMES[*self as usize])
    }
}

impl FromStr for RoundingMode {
    type Err = ParseRoundingModeError;

    #[inline]
    fn from_str(text: &str) -> Result<Self, ParseRoundingModeError> {
        let index = Self::NAMES.iter().position(|name| *name == text);
        index.map(|index| Self::ALL[index]).ok_or(ParseRoundingModeError)
    }
}

/// Text that is not the name of a [`RoundingMode`]. The message lists the names.
///
/// ```
/// let error = "half_up".parse::<dec_engine::RoundingMode>().unwrap_err();
/// assert!(error.to_string().contains("HalfUp"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseRoundingModeError;

impl fmt::Display for ParseRoundingModeError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [others @ .., last] = RoundingMode::NAMES;
        f.write_str("unknown rounding mode; expected ")?;
        others.iter().try_for_each(|name| write!(f, "{name}, "))?;
        write!(f, "or {last}")
    }
}

impl core::error::Error for ParseRoundingModeError {}

#[cfg(test)]
mod tests {
    use super::*;
    use alloc::format;
    use alloc::string::ToString;

    #[test]
    fn a_mode_prints_and_parses_as_its_variant() {
        for mode in RoundingMode::ALL {
            let variant = format!("{mode:?}");
            assert_eq!((variant.parse(), mode.to_string()), (Ok(mode), variant));
        }
        assert_eq!(format!("{:>4}", RoundingMode::Up), "  Up");
    }

    #[test]
    fn any_other_text_is_refused_with_the_names() {
        for text in ["", "halfup", "HalfUp ", "Half", "ROUND_HALF_UP"] {
            assert_eq!(
                text.parse::<RoundingMode>().unwrap_err().to_string(),
                "unknown rounding mode; expected HalfEven, HalfUp, HalfDown, Up, Down, Ceiling, Floor, or ZeroFiveUp"
            );
        }
    }
}
