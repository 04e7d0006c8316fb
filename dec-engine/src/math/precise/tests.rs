//! Holds each estimate's error bound, and the constants, to results of 130 digits.

use super::float::LimbFloat;
use super::{Operand, estimate, series};
use crate::int::{Coefficient, UBig, Uint};
use crate::math::call::Call;
use crate::math::{self, binary};
use crate::round::finite::Finite;
use crate::settings::{Context, RoundingMode};
use crate::spec::number::Number;
use fastrand::Rng;

const EXACT: Context = match Context::new(130, RoundingMode::HalfEven) {
    Ok(context) => context,
    Err(_) => unreachable!(),
};

fn on_heap(x: &Operand) -> Number<UBig> {
    Number::finite(x.negative, x.coefficient.to_heap(), x.exponent.into())
}

/// ⌊|number| × 2^bits⌋.
fn in_binary(number: &Number<UBig>, bits: i32) -> UBig {
    binary::scale(&number.coefficient << bits.max(0) as usize, number.exponent)
        >> (-bits).max(0) as usize
}

/// A number of up to `most` digits whose leading digit has an exponent near `adjusted`.
fn operand(rng: &mut Rng, most: i64, adjusted: i64) -> Operand {
    let digits = rng.i64(1..=most);
    let any = Uint([(); 4].map(|()| rng.u64(..))).last_digits(rng.i64(1..=digits));
    let coefficient = match rng.u8(..4) {
        0 => Uint::pow10(digits).sub(&any.max(Uint::ONE)),
        1 => Uint::pow10(digits - 1).add(&any.last_digits(digits - 1)),
        _ => any.max(Uint::ONE),
    };
    Finite { negative: false, coefficient, exponent: (adjusted + 1 - coefficient.digits()) as i32 }
}

fn check<const L: usize>(most: i64) {
    let (rng, mut checked) = (&mut Rng::with_seed(L as u64), 0);
    for round in 0..1500 {
        let adjusted = [rng.i64(-1..=0), rng.i64(-9..=9), rng.i64(-6100..6100)][round % 3];
        let (x, size) = (operand(rng, most, adjusted), rng.i64(-8..4));
        let count = [rng.i32(1..4), rng.i32(1..400)][rng.usize(..2)] * [1, -1][rng.usize(..2)];
        let y = Finite { negative: rng.bool(), ..operand(rng, most, size) };
        let (call, expected) = match round % 5 {
            0 => (Call::Exp(y), math::exp(&EXACT, &on_heap(&y))),
            1 => (Call::Ln(x), math::ln(&EXACT, &on_heap(&x))),
            2 => (Call::Log10(x), math::log10(&EXACT, &on_heap(&x))),
            3 => (Call::Pow(x, y), math::pow(&EXACT, &on_heap(&x), &on_heap(&y))),
            _ => (
                Call::Powi(x, count),
                math::pow(&EXACT, &on_heap(&x), &Number::integer(count.into())),
            ),
        };
        let in_range = |(value, _): &(LimbFloat<L>, bool)| {
            value.exponent.abs() < 21_000 && value.error_bits < 100
        };
        let Some((value, negative)) = estimate::<L>(&call).filter(in_range) else { continue };
        let exact = in_binary(&expected.value, LimbFloat::<L>::BITS - value.exponent);
        let found = value.mantissa.to_heap();
        let error = if found > exact { &found - &exact } else { &exact - &found };
        let bound = found << value.error_bits as usize >> LimbFloat::<L>::BITS as usize;
        assert!(
            error <= bound && negative == expected.value.negative,
            "{:?} {:?} in round {round}",
            on_heap(&x),
            on_heap(&y)
        );
        checked += 1;
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn estimates_keep_within_their_bounds() {
    check::<2>(18);
    check::<3>(38);
    check::<5>(76);
}

#[test]
fn stored_constants_match_the_general_rules() {
    let ln_2 = math::ln(&EXACT, &Number::integer(2)).value;
    let log10_e = math::log10(&EXACT, &math::exp(&EXACT, &Number::integer(1)).value).value;
    assert_eq!(series::LN_2.to_heap(), in_binary(&ln_2, 320));
    assert_eq!(series::LOG10_E.to_heap(), in_binary(&log10_e, 320));
}
