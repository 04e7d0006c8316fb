//! Rounding a two's complement, which steps up from a floor where a magnitude steps away from zero.

use crate::int::loss::Loss;
use crate::int::signed::Floor;
use crate::int::word::Word;
use crate::settings::RoundingMode;
use core::hint::select_unpredictable;

impl RoundingMode {
    /// Rounds the quotient of a two's complement, and says whether that is inexact. It declines
    /// [`ZeroFiveUp`](Self::ZeroFiveUp), which needs the last digit of the magnitude.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn round_signed<W: Word>(
        self,
        negative: bool,
        Floor { quotient, rest, unit }: Floor<W>,
    ) -> Option<(W, bool)> {
        let steps_up = |loss: Loss| i64::from(self.steps_up(loss, negative, quotient.is_odd()));
        let step = match self {
            Self::ZeroFiveUp => return None,
            // The floor is off by under a half, so the nearest integer is that or the next.
            Self::HalfEven | Self::HalfUp | Self::HalfDown => {
                i64::from(2 * rest + steps_up(Loss::Half) > unit)
            }
            _ => {
                // The ceiling of x / unit is one more than the floor of (x - 1) / unit. A rest outside
                // `0..unit` means that the floor itself is off by one.
                let is_ceiling = steps_up(Loss::UnderHalf);
                is_ceiling + i64::from(rest - is_ceiling >= unit) - i64::from(rest - is_ceiling < 0)
            }
        };
        Some((quotient.wrapping_add((step as u64).sign_extend()), rest != 0 && rest != unit))
    }

    /// Whether a floor grows by one when the true value is this `loss` above it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn steps_up(self, loss: Loss, negative: bool, odd: bool) -> bool {
        // Below zero a step up is a step toward zero, so the modes that speak of zero swap.
        let mirrored = match self {
            Self::HalfUp => Self::HalfDown,
            Self::HalfDown => Self::HalfUp,
            Self::Up => Self::Down,
            Self::Down => Self::Up,
            same => same,
        };
        let increments = |mode: Self| mode.increments(loss.fraction(), false, odd, || false);
        select_unpredictable(negative, increments(mirrored), increments(self))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::round::decision::Fraction;

    #[test]
    fn twos_complements_round_as_their_magnitudes_do() {
        for mode in RoundingMode::ALL.into_iter().filter(|&mode| mode != RoundingMode::ZeroFiveUp) {
            for (value, error) in
                (-130..=130i64).flat_map(|value| (-4..=4).map(move |error| (value, error)))
            {
                let (negative, magnitude) = (value < 0, value.unsigned_abs());
                let dropped = Fraction { part: magnitude % 10, unit: 10 };
                let expected = mode.round(magnitude / 10, dropped, negative).negate_if(negative);
                let quotient = (value + error).div_euclid(10);
                let floor =
                    Floor { quotient: quotient as u64, rest: value - quotient * 10, unit: 10 };
                assert_eq!(
                    mode.round_signed(negative, floor),
                    Some((expected, dropped.part != 0)),
                    "{mode:?} {value} {error}"
                );
            }
        }
    }
}
