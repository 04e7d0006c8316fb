//! The one decision that the rounding modes differ in.

use crate::int::loss::Loss;
use crate::int::signed::Estimate;
use crate::int::word::Word;
use crate::settings::{Flags, RoundingMode};
use core::hint::select_unpredictable;

impl RoundingMode {
    /// Whether a truncated coefficient must grow by one, when `twice / unit` is twice the fraction
    /// dropped. Every path rounds through this, constants too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn decides(
        self,
        twice: u128,
        unit: u128,
        negative: bool,
        odd: bool,
        ends_in_0_or_5: bool,
    ) -> bool {
        let any = twice != 0;
        match self {
            // `twice` is even, so the extra 1 carries it past `unit` only from a tie.
            Self::HalfEven => twice | odd as u128 > unit,
            Self::HalfUp => twice >= unit,
            Self::HalfDown => twice > unit,
            Self::Up => any,
            Self::Down => false,
            Self::Ceiling => any & !negative,
            Self::Floor => any & negative,
            Self::ZeroFiveUp => any & ends_in_0_or_5,
        }
    }

    /// [`decides`](Self::decides) for a fraction of any word. Only one mode asks for the last digit.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn increments<W: Word>(
        self,
        Fraction { part, unit }: Fraction<W>,
        negative: bool,
        odd: bool,
        ends_in_0_or_5: impl FnOnce() -> bool,
    ) -> bool {
        let ends_in_0_or_5 = self == Self::ZeroFiveUp && part != W::ZERO && ends_in_0_or_5();
        let (twice, unit) = if W::BITS <= 128 {
            ((part << 1).low_u128(), unit.low_u128())
        } else {
            (2 * Fraction { part, unit }.loss() as u128, 4)
        };
        self.decides(twice, unit, negative, odd, ends_in_0_or_5)
    }

    /// Applies [`increments`](Self::increments) to a machine word.
    #[inline(always)]
    pub(crate) fn round<W: Word>(self, kept: W, dropped: Fraction<impl Word>, negative: bool) -> W {
        let up = self.increments(dropped, negative, kept.is_odd(), || kept.ends_in_0_or_5());
        kept + W::from(up)
    }

    /// The mode that does to a floor below zero what this one does to a magnitude. There, a step up is a
    /// step toward zero.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mirrored(self) -> Self {
        match self {
            Self::HalfUp => Self::HalfDown,
            Self::HalfDown => Self::HalfUp,
            Self::Up => Self::Down,
            Self::Down => Self::Up,
            same => same,
        }
    }

    /// What `answer` gives for the mode that steps up from the floor of a number of that sign.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn by_sign<T>(self, negative: bool, answer: impl Fn(Self) -> T) -> T {
        if self.mirrored() == self {
            return answer(self);
        }
        select_unpredictable(negative, answer(self.mirrored()), answer(self))
    }

    /// Rounds a two's complement that lies a fraction `above` its `floor`, with no work on its sign.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn round_floor<W: Word>(self, floor: W, above: Fraction<impl Word>) -> W {
        let (negative, plus) =
            (floor.top_bit(), |step: bool| floor.carrying_add(step.into(), false).0);
        let ends_in_0_or_5 = || plus(negative).magnitude().ends_in_0_or_5();
        plus(self.by_sign(negative, |mode| {
            mode.increments(above, false, floor.is_odd(), || ends_in_0_or_5() != negative)
        }))
    }

    /// Rounds the quotient of a two's complement by an even `unit`, and says whether that is inexact.
    /// `divide` adds its argument to the dividend, and gives the floor and the remainder. Most modes then need
    /// no remainder.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn round_quotient<W: Word>(
        self,
        negative: bool,
        unit: u64,
        divide: impl FnOnce(u64) -> (W, u64),
    ) -> (W, bool) {
        let biases = |mode: Self| {
            let bias = |odd: bool| mode.by_sign(negative, |mode| mode.bias(unit, false, odd));
            (bias(true), bias(false) != bias(true))
        };
        // A mode that is known only at run time costs one jump this way, and not one for each question.
        let (bias, depends_on_parity) = match self {
            Self::HalfEven => biases(Self::HalfEven),
            Self::HalfUp => biases(Self::HalfUp),
            Self::HalfDown => biases(Self::HalfDown),
            Self::Up => biases(Self::Up),
            Self::Down => biases(Self::Down),
            Self::Ceiling => biases(Self::Ceiling),
            Self::Floor => biases(Self::Floor),
            Self::ZeroFiveUp => (0, false),
        };
        let (floor, part) = divide(bias);
        if self == Self::ZeroFiveUp {
            return (self.round_floor(floor, Fraction { part, unit }), part != 0);
        }
        // An even floor then has one less to its bias, and was carried to an odd one by a hair.
        let is_tie = depends_on_parity & (part == 0);
        (select_unpredictable(is_tie, floor ^ (floor & true.into()), floor), part != bias)
    }

    /// Like [`round_quotient`](Self::round_quotient), from the floor of an `estimate` that is off by under a half.
    /// The modes that round to nearest need not correct it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn round_estimate<W: Word>(
        self,
        negative: bool,
        Estimate { floor, rest, unit }: Estimate<W>,
    ) -> (W, bool) {
        let steps = |loss: Loss| {
            let steps =
                |mode: Self| mode.increments(loss.fraction(), false, floor.is_odd(), || false);
            i64::from(self.by_sign(negative, steps))
        };
        let plus = |step: i64| floor.carrying_add((step as u64).sign_extend(), false).0;
        let correction = |rest: i64| i64::from(rest >= unit) - i64::from(rest < 0);
        let rounded = match self {
            Self::HalfEven | Self::HalfUp | Self::HalfDown => {
                plus((2 * rest + steps(Loss::Half) > unit).into())
            }
            Self::ZeroFiveUp => {
                let part = (rest - correction(rest) * unit) as u64;
                self.round_floor(plus(correction(rest)), Fraction { part, unit: unit as u64 })
            }
            // A ceiling is one more than the floor of what lies just below.
            _ => plus(steps(Loss::UnderHalf) + correction(rest - steps(Loss::UnderHalf))),
        };
        (rounded, rest != 0 && rest != unit)
    }

    /// What to add to a magnitude, so that dividing by an even `unit` rounds as
    /// [`decides`](Self::decides) does. It does not serve [`ZeroFiveUp`](Self::ZeroFiveUp).
    #[inline(always)]
    pub(crate) fn bias(self, unit: u64, negative: bool, odd: bool) -> u64 {
        let increments = |loss: Loss| self.increments(loss.fraction(), negative, odd, || false);
        if increments(Loss::UnderHalf) {
            unit - 1
        } else if increments(Loss::OverHalf) {
            unit / 2 - 1 + u64::from(increments(Loss::Half))
        } else {
            0
        }
    }

    /// Whether an overflow gives infinity rather than the largest finite number.
    pub(crate) fn overflows_to_infinity(self, negative: bool) -> bool {
        // The largest coefficient is all nines, and the excess counts as over half.
        self.increments(Loss::OverHalf.fraction(), negative, true, || false)
    }
}

/// What truncation discarded, as `part / unit` of the last digit kept. Twice `part` fits the word.
#[derive(Clone, Copy)]
pub(crate) struct Fraction<W> {
    pub(crate) part: W,
    pub(crate) unit: W,
}

impl<W: Word> Fraction<W> {
    #[inline(always)]
    pub(crate) fn loss(self) -> Loss {
        Loss::new(self.part == W::ZERO, (self.part << 1).cmp(&self.unit))
    }

    /// The [`conditions`] of this rounding.
    #[inline(always)]
    pub(crate) fn flags(self, shortened: bool) -> Flags {
        conditions(self.part != W::ZERO, shortened)
    }
}

/// The conditions of a rounding, which may have `shortened` the coefficient by zeros alone.
#[inline(always)]
pub(crate) fn conditions(inexact: bool, shortened: bool) -> Flags {
    Flags::INEXACT.when(inexact).union(Flags::ROUNDED.when(inexact | shortened))
}

impl Loss {
    /// A fraction that rounds the same way: 0, ¼, ½ or ¾.
    #[inline(always)]
    pub(crate) fn fraction(self) -> Fraction<u64> {
        Fraction { part: self as u64, unit: 4 }
    }

    /// See [`Fraction::flags`].
    #[inline]
    pub(crate) fn flags(self, shortened: bool) -> Flags {
        self.fraction().flags(shortened)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn twos_complements_round_as_their_magnitudes_do() {
        let unit = 10;
        for (mode, value) in RoundingMode::ALL
            .into_iter()
            .flat_map(|mode| (-130..=130i64).map(move |value| (mode, value)))
        {
            let (negative, magnitude) = (value < 0, value.unsigned_abs());
            let dropped = Fraction { part: magnitude % 10, unit: 10 };
            let expected = (
                mode.round(magnitude / 10, dropped, negative).negate_if(negative),
                dropped.part != 0,
            );
            let divide = |bias: u64| {
                let biased = value + bias as i64;
                (biased.div_euclid(unit) as u64, biased.rem_euclid(unit) as u64)
            };
            let (floor, part) = divide(0);
            assert_eq!(
                mode.round_floor(floor, Fraction { part, unit: 10 }),
                expected.0,
                "{mode:?} {value}"
            );
            assert_eq!(mode.round_quotient(negative, 10, divide), expected, "{mode:?} {value}");
            for error in -4..=4 {
                let floor = (value + error).div_euclid(unit);
                let estimate = Estimate { floor: floor as u64, rest: value - floor * unit, unit };
                assert_eq!(
                    mode.round_estimate(negative, estimate),
                    expected,
                    "{mode:?} {value} {error}"
                );
            }
        }
    }
}
