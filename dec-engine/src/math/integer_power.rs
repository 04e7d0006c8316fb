//! Integer powers by repeated multiplication, in front of the logarithm.

use super::exact_power::fit_padded;
use crate::int::loss::Loss;
use crate::int::{Coefficient, UBig};
use crate::settings::Context;
use crate::spec::finish::finish;
use crate::spec::multiply::mul;
use crate::spec::number::{Answer, Number};

/// The digits that are carried beyond the precision and the one that rounds it.
const GUARD: i64 = 12;
/// With at most so many factors and digits, the error stays far below the guard digits, the exponents stay in
/// range, and the work is small.
const MAX_FACTORS: u64 = 1 << 20;
const MAX_DIGITS: i64 = 1000;

/// x^y for a small integer `y`. `None` if `x` is zero or special, or the result is next to a boundary.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn integer_power(
    context: &Context,
    x: &Number<UBig>,
    y: &Number<UBig>,
) -> Option<Answer<UBig>> {
    let count = y.to_small_integer()?.unsigned_abs();
    let in_reach =
        x.exponent.abs() <= Context::MAX_EXPONENT.into() && (1..=MAX_FACTORS).contains(&count);
    if !in_reach || !x.is_finite() || x.is_zero() {
        return None;
    }
    if !y.negative && count == 2 {
        return Some(mul(context, x, x));
    }

    let digits = Some(context.digits()).filter(|&digits| digits <= MAX_DIGITS)? + 1 + GUARD;
    // Trailing zeros would only lengthen the work. A positive power gets them back if it is exact.
    let (stem, negative) = (x.reduced(), x.negative && count % 2 == 1);
    let zeros = if y.negative { 0 } else { (stem.exponent - x.exponent) * count as i64 };
    let base = if y.negative { Truncated::inverse(&stem, digits) } else { Truncated::of(stem) };
    let Truncated { coefficient, exponent, is_inexact } = base.power(count, digits);
    if !is_inexact {
        return Some(fit_padded(context, Number::finite(negative, coefficient, exponent), zeros));
    }
    // Each truncation loses a relative 10^(1 - digits) at most. That of the base is multiplied by `count`,
    // and the others add up to less than that. So the rest is too small by under 21 × `count`.
    let (kept, rest) = coefficient.split(GUARD);
    let is_settled = rest.low_word() + 21 * count < 10u64.pow(GUARD as u32);
    is_settled
        .then(|| finish(context, Number::finite(negative, kept, exponent + GUARD), Loss::UnderHalf))
}

/// A magnitude, which is below the true one if it `is_inexact`.
#[derive(Clone)]
struct Truncated {
    coefficient: UBig,
    exponent: i64,
    is_inexact: bool,
}

impl Truncated {
    #[inline]
    fn of(x: Number<UBig>) -> Self {
        Self { coefficient: x.coefficient, exponent: x.exponent, is_inexact: false }
    }

    /// 1 over `x`: reduced if it is exact, and else to so many `digits` or one more.
    #[inline]
    fn inverse(x: &Number<UBig>, digits: i64) -> Self {
        let zeros = digits + x.coefficient.digits() - 1;
        let (coefficient, loss) = UBig::pow10(zeros).div_with_loss(&x.coefficient);
        let exponent = -zeros - x.exponent;
        if loss.is_inexact() {
            return Self { coefficient, exponent, is_inexact: true };
        }
        Self::of(Number::finite(false, coefficient, exponent).reduced())
    }

    /// The power, exactly if two words hold it, and else to so many `digits`.
    #[inline]
    fn power(self, count: u64, digits: i64) -> Self {
        let small = self.coefficient.small().filter(|_| !self.is_inexact);
        if let Some(power) = small.and_then(|small| small.checked_pow(count as u32)) {
            return Self::of(Number::finite(false, power.into(), self.exponent * count as i64));
        }
        let base = self.cut(digits);
        (0..count.ilog2()).rev().fold(base.clone(), |power, bit| {
            let square = power.times(&power);
            if count >> bit & 1 == 1 { square.times(&base) } else { square }.cut(digits)
        })
    }

    #[inline]
    fn times(&self, other: &Self) -> Self {
        Self {
            coefficient: self.coefficient.mul(&other.coefficient),
            exponent: self.exponent + other.exponent,
            is_inexact: self.is_inexact | other.is_inexact,
        }
    }

    /// The leading `digits`.
    #[inline]
    fn cut(self, digits: i64) -> Self {
        let excess = self.coefficient.digits() - digits;
        if excess <= 0 {
            return self;
        }
        let (coefficient, loss) = self.coefficient.shorten(excess);
        Self {
            coefficient,
            exponent: self.exponent + excess,
            is_inexact: self.is_inexact | loss.is_inexact(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::power::any_power;
    use super::*;
    use crate::settings::{Flags, RoundingMode};
    use fastrand::Rng;

    /// A base that favours powers next to a boundary, and exact inverses.
    fn base(rng: &mut Rng) -> Number<UBig> {
        let (zeros, small) = (rng.i64(1..60), UBig::from(rng.u8(1..10)));
        let coefficient = match rng.u8(..8) {
            0 => UBig::pow10(zeros) + small,
            1 => UBig::pow10(zeros) - small,
            2 => UBig::from([2u8, 5][rng.usize(..2)]).pow(rng.usize(..40)),
            3 => small.mul_pow10(zeros),
            _ => UBig::from(rng.u128(..) >> rng.u32(..128)) + small,
        };
        let exponent = rng.i64(0..3) - coefficient.digits();
        Number::finite(rng.bool(), coefficient, exponent)
    }

    fn agrees(context: &Context, x: &Number<UBig>, count: i64) -> bool {
        let y = Number::integer(count);
        let Some(power) = integer_power(context, x, &y) else { return false };
        assert_eq!(power, any_power(context, x, &y), "{x:?} to {count} in {context:?}");
        true
    }

    #[test]
    fn multiplying_agrees_with_the_logarithm() {
        let (rng, mut taken) = (&mut Rng::with_seed(1), 0);
        for _ in 0..4000 {
            let (mode, range) =
                (RoundingMode::ALL[rng.usize(..8)], [50, 999_999_999][rng.usize(..2)]);
            let context = Context::new(rng.u32(1..60), mode).unwrap().with_clamp(rng.bool());
            let most = [3, 12, 400, 2 * MAX_FACTORS as i64][rng.usize(..4)];
            let (x, count) = (base(rng), rng.i64(-most..=most));
            taken +=
                usize::from(agrees(&context.with_exponents(-range, range).unwrap(), &x, count));
        }
        assert!(taken > 2500, "{taken}");
    }

    /// The powers are those of Python's `_pydecimal`.
    #[test]
    fn exact_powers_and_inverses_need_no_logarithm() {
        let context = Context::new(12, RoundingMode::HalfEven).unwrap();
        let number = |text| Number::parse(&context.with_precision(30).unwrap(), text).value;
        for (x, y, power, is_rounded) in [
            ("1.00", "5000", "1.00000000000", true),
            ("1.00", "-360", "1", false),
            ("1.10", "3.00", "1.331000", false),
            ("1.0500000000000000", "3", "1.15762500000", true),
            ("-100.00", "3", "-1000000.00000", true),
            ("1.25", "-12", "0.068719476736", false),
            ("-0.50", "-3", "-8", false),
        ] {
            let expected = Answer { value: number(power), flags: Flags::ROUNDED.when(is_rounded) };
            assert_eq!(integer_power(&context, &number(x), &number(y)), Some(expected), "{x} {y}");
        }
    }

    #[test]
    fn work_that_could_overflow_or_take_long_is_declined() {
        let [short, long] = [34, Context::MAX_PRECISION]
            .map(|digits| Context::new(digits, RoundingMode::Down).unwrap());
        let vast = Number::integer(3).shifted(crate::text::MAX_EXPONENT);
        assert_eq!(integer_power(&short, &vast, &Number::integer(1 << 20)), None);
        assert_eq!(integer_power(&long, &Number::integer(3), &Number::integer(1000)), None);
    }

    /// The root is rounded up, so its power lies just above a boundary, and the truncated one below.
    #[test]
    fn a_power_just_above_a_boundary_is_not_rounded_down() {
        let context = Context::new(20, RoundingMode::Down).unwrap();
        for count in 2..60 {
            let root = UBig::from(9u8).mul_pow10(40 * count).nth_root(count as usize) + 1u8;
            let (x, y) = (Number::finite(false, root, -40), Number::integer(count));
            let nine = Number::finite(false, UBig::from(9u8).mul_pow10(19), -19);
            assert_eq!(super::super::pow(&context, &x, &y).value, nine, "{count}");
        }
    }
}
