//! Holds each float to the bounds that it states, by exact ratios.

use super::{Big, Estimate, F64_BITS, Float, Powers, Wide, ln, root};
use alloc::string::ToString;
use dashu_int::ops::Abs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use fastrand::Rng;

fn exact(value: &impl Float) -> RBig {
    value.to_big().to_ratio()
}

/// Up to 200 bits, often next to a power of two, where a mantissa carries or cancels.
fn integer(rng: &mut Rng) -> IBig {
    let length = rng.usize(1..200);
    let magnitude = match rng.u8(..3) {
        0 => (IBig::ONE << length) + rng.i8(-1..=1),
        _ => ((IBig::from(rng.u128(..)) << 128) + rng.u128(..)) >> (256 - length),
    };
    if rng.bool() { -magnitude } else { magnitude }
}

fn each_operation_is_one_rounding<F: Float>(bits: u32) {
    let mut rng = Rng::with_seed(1);
    let unit = RBig::from_parts(IBig::ONE, UBig::ONE << bits as usize);
    let check = |name: &str, ours: F, wanted: RBig, size: RBig| {
        assert!((exact(&ours) - &wanted).abs() <= size.abs() * &unit, "{name} should be {wanted}");
    };
    for _ in 0..600 {
        let whole = integer(&mut rng);
        let a = F::from_integer(&whole, bits);
        check("conversion", a.clone(), whole.clone().into(), whole.into());
        let b = F::from_integer(&integer(&mut rng), bits).scaled(rng.i64(-200..10));
        let (x, y) = (exact(&a), exact(&b));
        check("sum", a.clone() + &b, &x + &y, x.clone().abs() + y.clone().abs());
        check("difference", b.clone() - &a, &y - &x, x.clone().abs() + y.clone().abs());
        check("product", a.clone() * &b, &x * &y, &x * &y);
        assert_eq!(b.sign(), y.cmp(&RBig::ZERO));
        assert!(b.floor().is_none_or(|floor| IBig::from(floor) == y.floor()), "the floor of {y}");
        if !y.is_zero() {
            check("quotient", a / &b, &x / &y, &x / &y);
            let fraction = exact(&b.clone().abs().scaled(-b.magnitude()));
            assert!(
                fraction < RBig::ONE && fraction * RBig::from(2) >= RBig::ONE,
                "the size of {y}"
            );
        }
    }
}

#[test]
fn every_width_keeps_the_model_of_rounding() {
    each_operation_is_one_rounding::<f64>(F64_BITS);
    each_operation_is_one_rounding::<Wide>(Wide::BITS);
    each_operation_is_one_rounding::<Big>(70);
    each_operation_is_one_rounding::<Big>(300);
}

fn positive_ratio(rng: &mut Rng) -> RBig {
    let ratio = RBig::from_parts_signed(integer(rng).abs() + 1, integer(rng).abs() + 1);
    if rng.bool() { ratio } else { ratio + RBig::ONE }
}

fn ends<F: Float>(estimate: &Estimate<F>) -> [RBig; 2] {
    let (value, error) = (exact(&estimate.value), exact(&estimate.error()));
    [&value - &error, value + error]
}

#[test]
fn roots_and_powers_lie_within_their_bounds() {
    let mut rng = Rng::with_seed(2);
    for degree in (1..20).chain([73, 365]) {
        let radicand = positive_ratio(&mut rng);
        let [low, high] = ends(&root::<Wide>(&Estimate::from_ratio(&radicand, Wide::BITS), degree));
        assert!(low.pow(degree as isize) < radicand && radicand < high.pow(degree as isize));

        let (x, exponent) = (Wide::from_ratio(&radicand, Wide::BITS), u64::from(degree));
        let wanted = exact(&x).pow(degree as isize);
        for power in [x.power(exponent), *Powers::new(&x, exponent).get(exponent)] {
            let [low, high] = ends(&Estimate::new(power, exponent));
            assert!(low < wanted && wanted < high);
        }
    }
}

#[test]
fn logarithms_lie_within_their_bounds() {
    let context = dec_types::Context::new(150, dec_types::RoundingMode::HalfEven).unwrap();
    let engine_ln = |integer: &IBig| {
        let ln = context.ln(&integer.to_string().parse().unwrap()).value;
        let digits = ln.to_string().replace('.', "").parse().unwrap();
        RBig::from_parts(digits, UBig::from(10_u8).pow(ln.scale() as usize))
    };
    let mut rng = Rng::with_seed(3);
    for _ in 0..20 {
        let value = positive_ratio(&mut rng);
        let wanted = engine_ln(value.numerator()) - engine_ln(value.denominator().as_ibig());
        for [low, high] in [ends(&ln::<Wide>(&value, Wide::BITS)), ends(&ln::<Big>(&value, 200))] {
            assert!(low <= wanted && wanted <= high, "ln({value})");
        }
    }
}
