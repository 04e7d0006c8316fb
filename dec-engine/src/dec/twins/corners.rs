//! Operands that chance would hardly ever draw.

use super::Twins;
use crate::dec::PackedTiers;
use crate::dec::inline::approximation::{self, Approximation};
use crate::dec::layout::{Format, Packed, Storage};
use crate::int::{Coefficient, Uint};
use crate::operation::*;
use crate::settings::RoundingMode;
use crate::spec::finish::fit;
use crate::spec::number::Number;
use core::cmp::Ordering;
use fastrand::Rng;

fn number<F: Format>(negative: bool, coefficient: Uint<4>, exponent: i64) -> Packed<F> {
    let fitted = fit(&F::CONTEXT, Number::finite(negative, coefficient, exponent)).value;
    Packed(F::Storage::from_parts(&fitted))
}

impl Twins {
    /// Rounding off any number of digits, by the ends of the tags and of the range, and at the limbs' limits.
    pub(super) fn rounding_corners<F: Format>(&mut self, rng: &mut Rng) {
        let number = number::<F>;
        for target in [0, -2, -80, F::CONTEXT.lowest_adjusted() - 1] {
            for (count, bits) in (1..=20).flat_map(|count| {
                [0, 7, 48, 61, 62, 63, 64, 91, 93, 94, 95, 96, 126, 127].map(|bits| (count, bits))
            }) {
                let coefficient = Uint::ONE.shift_left(bits).sub(&Uint::ONE);
                let a = number(rng.bool(), coefficient, target - count);
                let (places, mode) = (-target as u32, RoundingMode::ALL[rng.usize(..8)]);
                self.check(RoundToPlaces(places, F::CONTEXT.rounding()), [a]);
                self.check(RoundToPlaces(places, mode), [a]);
                self.check(MulToPlaces(places, mode), [a, number(false, Uint::ONE, 0)]);
            }
        }
    }

    fn longest_small_products<F: Format>(&mut self) {
        let (number, nines) = (number::<F>, Uint::pow10(F::CONTEXT.digits()).sub(&Uint::ONE));
        for (factor, signs) in [(1 << 31) - 1, 1 << 31, (1 << 31) + 1]
            .into_iter()
            .flat_map(|factor| (0..4).map(move |signs| (factor, signs)))
        {
            self.check(
                Mul,
                [
                    number(signs & 1 == 1, nines, 0),
                    number(signs & 2 == 2, Uint::from_u64(factor), -4),
                ],
            );
        }
    }

    /// Products that outgrow the precision, or reach the end of two words, before they are rounded to places.
    fn long_products_to_places<F: Format>(&mut self, rng: &mut Rng) {
        let (number, digits) = (number::<F>, F::CONTEXT.digits());
        for (count, factor) in (1..=19).flat_map(|count| {
            [7, 9_999, (1 << 31) - 1, (1 << 47) - 1].map(|factor| (count, factor))
        }) {
            let overflowing = Uint::pow10((digits + count).min(39));
            let ends = [Uint::ONE.shift_left(127), Uint::from_u128((1 << 127) - (1 << 63))];
            for (product, signs) in (ends.into_iter().chain([overflowing]))
                .flat_map(|product| (0..8).map(move |signs| (product, signs)))
            {
                let long = product.div_rem_word(factor).0.add(&Uint::from_u64(signs / 4));
                let a = number(signs & 1 == 1, long, -2);
                let b = number(signs & 2 == 2, Uint::from_u64(factor), -count);
                self.check(MulToPlaces(2, RoundingMode::ALL[rng.usize(..8)]), [a, b]);
            }
        }
        if (19..=34).contains(&digits) && F::CONTEXT.rounding() != RoundingMode::ZeroFiveUp {
            let nines = number(false, Uint::pow10(digits).sub(&Uint::ONE), -2);
            let rate = number(false, Uint::from_u64(825), -4);
            assert!(MulToPlaces(2, F::CONTEXT.rounding()).inline([nines, rate]).is_some());
            let amount = number(true, Uint::pow10(19).sub(&Uint::ONE), -2);
            let exchange_rate = number(false, Uint::from_u64(91_827_364_554_637), -14);
            assert!(
                MulToPlaces(2, F::CONTEXT.rounding()).inline([exchange_rate, amount]).is_some()
            );
        }
    }

    /// A small rate that uses every digit, whose exponent lies far below an amount's.
    fn small_rates<F: Format>(&mut self) {
        let digits = F::CONTEXT.digits();
        let amount = number::<F>(false, Uint::from_u64(123_456_789), -2);
        if digits < 16 || !Packed::<F>::EVERY_TAG {
            return;
        }
        for zeros in 1..30 {
            let sevenths = Uint::pow10(digits).div_rem_word(7).0;
            let rate = number::<F>(zeros % 2 == 0, sevenths, -digits - zeros);
            let to_cents = MulToPlaces(2, F::CONTEXT.rounding());
            self.check(to_cents, [amount, rate]);
            assert!(to_cents.inline([amount, rate]).is_some(), "{digits} {zeros}");
            assert_eq!(approximation::order(rate, amount), Some(Ordering::Less));
            assert!(Approximation::of(rate).and_then(Approximation::to_f32).is_some());
            for divisor in [amount, amount.copy_negate()] {
                self.check(RemEuclid, [rate, divisor]);
            }
            for mode in RoundingMode::ALL {
                self.check(RoundToPlaces(2, mode), [rate]);
                self.check(DivToPlaces(2, mode), [rate, amount]);
                assert!(DivToPlaces(2, mode).inline([rate, amount]).is_some());
            }
        }
    }

    /// Zeros of either sign, also at the ends of the range.
    fn zeros<F: Format>(&mut self) {
        let (number, context) = (number::<F>, F::CONTEXT);
        let ends = [context.etiny(), context.lowest_adjusted(), context.etop()];
        for (exponent, negative) in
            (-3..=2).chain(ends).flat_map(|exponent| [(exponent, false), (exponent, true)])
        {
            let zero = number(negative, Uint::ZERO, exponent);
            let one_digit = RoundToDigits(1, context.rounding());
            self.check(one_digit, [zero]);
            self.check(Sqrt, [zero]);
            self.check(Exp, [zero]);
            for tenths in [-30i64, -20, 0, 5, 10, 20, 30] {
                self.check(
                    Pow,
                    [zero, number(tenths < 0, Uint::from_u64(tenths.unsigned_abs()), -1)],
                );
            }
        }
    }

    /// Numbers of one magnitude, of every pair of signs and exponents.
    fn equal_magnitudes<F: Format>(&mut self) {
        let spellings = |digit: u64| {
            [(false, 0), (false, 1), (true, 0), (true, 1)].map(|(negative, zeros)| {
                number::<F>(negative, Uint::from_u64(digit).mul_pow10(zeros), -zeros)
            })
        };
        for all in [0, 7].map(spellings) {
            for (a, b) in all.into_iter().flat_map(|a| all.map(|b| (a, b))) {
                self.check(Max, [a, b]);
                self.check(Min, [a, b]);
            }
        }
    }

    pub(super) fn corners<F: Format>(&mut self, rng: &mut Rng) {
        let number = number::<F>;
        self.zeros::<F>();
        self.small_rates::<F>();
        self.equal_magnitudes::<F>();
        self.rounding_corners::<F>(rng);
        self.longest_small_products::<F>();
        self.long_products_to_places::<F>(rng);
        // Exact logarithms and powers, of which some are too long for the precision.
        for (zeros, negative) in (0..F::CONTEXT.digits()).map(|zeros| (zeros, zeros % 3 == 2)) {
            for decade in [0, 1, -1, 99, -100, 101] {
                let a = number(negative, Uint::pow10(zeros), decade - zeros);
                self.check(Ln, [a]);
                self.check(Pow, [a, number(negative, Uint::ZERO, decade)]);
            }
        }
        // Sums that are zero, of either sign and unlike exponents.
        for signs in 0..4 {
            for coefficient in [Uint::ZERO, Uint::from_u64(7)] {
                let a = number(signs & 1 == 1, coefficient, 0);
                let b = number(signs & 2 == 2, coefficient.mul_pow10(1), -1);
                self.check(Add, [a, b]);
                self.check(MulAdd, [a, number(false, Uint::ONE, 0), b]);
            }
        }
        // All nines carry, also at the ends of the range, and from the last digits that a sum keeps.
        let (digits, nines) =
            (F::CONTEXT.digits(), Uint::pow10(F::CONTEXT.digits()).sub(&Uint::ONE));
        for exponent in [0, F::CONTEXT.lowest_adjusted(), F::CONTEXT.etop() - 1, F::CONTEXT.etop()]
        {
            for (tail, negative) in (1..100).flat_map(|tail| [(tail, false), (tail, true)]) {
                let (a, b) = (
                    number(negative, nines, exponent),
                    number(negative, Uint::from_u64(tail), exponent - 2),
                );
                self.check(Add, [a, b]);
                let almost_one = number(false, Uint::pow10(digits - 1).add(&Uint::ONE), 1 - digits);
                self.check(
                    Mul,
                    [number(negative, nines.sub(&Uint::from_u64(tail % 12)), exponent), almost_one],
                );
                self.check(
                    MulAdd,
                    [
                        number(negative, nines.sub(&Uint::from_u64(tail)), exponent - digits),
                        almost_one,
                        a,
                    ],
                );
            }
        }
        // A sum next to the least and the largest coefficient, with any number of digits cut off its lower term.
        for (cut, step) in
            (1..=20).flat_map(|cut| (0..4).map(move |step| (cut, Uint::from_u64(step))))
        {
            for upper in [Uint::pow10(digits - 1).add(&step), nines.sub(&step)] {
                for (quarters, signs) in
                    (1..8).flat_map(|quarters| (0..4).map(move |signs| (quarters, signs)))
                {
                    let lower = Uint::from_u64(25 * quarters).mul_pow10(cut).shorten(2).0;
                    let (a, b) =
                        (number(signs & 1 == 1, upper, 0), number(signs & 2 == 2, lower, -cut));
                    self.check(Add, [a, b]);
                    self.total(a, b);
                }
            }
        }
    }
}
