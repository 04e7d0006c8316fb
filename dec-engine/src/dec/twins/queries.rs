//! What is asked of a packed number, or made from it, beside the same from its parts.

use super::{Sample, Twins};
use crate::dec::inline::approximation::Approximation;
use crate::dec::layout::{Format, Packed, Words};
use crate::float::convert::nearest;
use crate::int::{Coefficient, UBig};
use crate::operation::Reduce;
use crate::parts::{Parts, Unfit};
use crate::settings::Outcome;
use crate::spec::compare;
use crate::spec::finish::fit;
use crate::spec::number::{Number, invalid};
use core::cmp::Ordering;
use core::hash::Hasher;
use std::hash::DefaultHasher;

pub(super) fn clamps<F: Format>(a: Packed<F>, min: Packed<F>, max: Packed<F>) {
    let [x, low, high] = [a, min, max].map(Packed::parts);
    let below = |a, b| compare::partial_order(a, b).map(Ordering::is_lt);
    let expected = match (below(&high, &low), below(&x, &low), below(&high, &x)) {
        (None | Some(true), ..) => invalid(),
        (_, Some(true), _) => Outcome::exact(low),
        (_, _, Some(true)) => Outcome::exact(high),
        _ => Outcome::exact(x),
    };
    assert_eq!(a.clamp(min, max).map(Packed::parts), expected);
}

pub(super) fn queries<F: Format>(a: Packed<F>, b: Packed<F>) {
    let (x, y) = (a.parts(), b.parts());
    assert_eq!(a.compare(b, i128::cmp), compare::partial_order(&x, &y));
    assert_eq!(a.total_order(b), compare::total_order(&x, &y));
    assert_eq!(a.same_quantum(b), compare::same_quantum(&x, &y));
    assert_eq!(a.with_sign(y.negative).parts(), x.with_sign(y.negative));
    assert_eq!(a.copy_negate().parts(), x.with_sign(!x.negative));

    let sign = compare::partial_order(&x, &Number::integer(0));
    assert_eq!(a.signum().parts(), sign.map_or(x, |sign| Number::integer(sign as i64)));
    let signs = [Ordering::Less, Ordering::Equal, Ordering::Greater].map(|one| sign == Some(one));
    assert_eq!([a.is_below_zero(), a.is_zero(), a.is_above_zero()], signs);
    assert_eq!((a.is_negative(), a.is_finite()), (x.negative, x.is_finite()));
    let class = x.class(&F::CONTEXT);
    assert_eq!(a.class(), class);
    assert_eq!((a.is_normal(), a.is_subnormal()), (class.is_normal(), class.is_subnormal()));
    assert_eq!(a.is_integer(), x.is_finite() && x.reduced().exponent >= 0);
    assert_eq!((a.exponent().into(), a.digits().into()), (x.exponent, x.coefficient.digits()));
    assert_eq!(a.coefficient(), x.small_coefficient().filter(|_| x.is_finite()));

    let hash = |value: Packed<F>| {
        let mut state = DefaultHasher::new();
        value.hash_value(&mut state);
        state.finish()
    };
    if x.is_finite() && y.is_finite() {
        assert_eq!(hash(a), hash(Packed::by_spec(Reduce, [a]).value));
        assert_eq!(hash(a) == hash(b), compare::numeric_order(&x, &y).is_eq());
    }
}

impl Twins {
    pub(super) fn conversions<F: Format>(&mut self, a: Packed<F>, scale: i32) {
        fn to<G: Format, F: Format>(a: Packed<F>) {
            let expected = fit(&G::CONTEXT, a.parts());
            assert_eq!(Packed::<G>::convert(a).map(Packed::parts), expected);
            assert_eq!(Packed::<G>::from_parts(&a.parts()).map(Packed::parts), expected);

            // The larger shifts would vanish from a narrower exponent.
            for shift in [0, 1 << 16, -1 << 32].into_iter().filter(|&by| by == 0 || a.is_finite()) {
                let decimal = a.parts().shifted(shift).to_decimal();
                let converted =
                    Packed::<G>::from_decimal(&decimal).map(|x| x.parts().to_decimal().0);
                assert_eq!(converted, fit(&G::CONTEXT, decimal.0));
            }
        }
        to::<Sample<Words<[u64; 0], 2>, 9, 0, 90>, F>(a);
        to::<Sample<Words<u64, 2>, 16, 0, 384>, F>(a);
        to::<Sample<Words<u64, 4>, 30, 5, 6000>, F>(a);
        to::<Sample<Words<[u64; 4], 8>, 76, 0, 6000>, F>(a);

        let x = a.parts();
        assert_eq!(a.to_float::<f64>().to_bits(), x.parse_float::<f64>().to_bits(), "{x:?}");
        assert_eq!(a.to_float::<f32>().to_bits(), x.parse_float::<f32>().to_bits(), "{x:?}");
        assert_eq!(x.to_f64().to_bits(), x.parse_float::<f64>().to_bits(), "{x:?}");
        let (single, double) = (
            Approximation::of(a).and_then(Approximation::to_f32),
            a.finite().and_then(|x| nearest(x.negative, x.coefficient, x.exponent)),
        );
        self.0.check("to f32", single.map(|float| float as f32), || x.parse_float(), &x);
        self.0.check("to f64", double, || x.parse_float::<f64>(), &x);

        for float in [x.to_f64(), x.to_f32().into()] {
            let inline =
                Packed::<F>::from_float(float).map(|number| Outcome::exact(number.parts()));
            self.0.check(
                "from a float",
                inline,
                || fit(&F::CONTEXT, Parts::from_float(float, Packed::<F>::DIGITS)),
                &float,
            );
        }

        // At the last scale, the code of a special value would pass for an exponent.
        for scale in [0, scale, -8105] {
            let inline = a.to_signed(scale).map(|signed| Some((signed < 0, signed.unsigned_abs())));
            let spec = || a.to_integer(scale).ok().map(|whole| (whole.negative, whole.magnitude));
            self.0.check("to an integer", inline, spec, &(x, scale));
        }
        if x.is_finite() {
            let shift = x.exponent + i64::from(scale);
            let (whole, rest) =
                x.coefficient.to_heap().mul_pow10(shift.max(0)).split((-shift).max(0));
            match a.to_integer(scale) {
                Ok(integer) => assert_eq!(
                    (UBig::from(integer.magnitude), rest, integer.negative),
                    (whole, UBig::ZERO, x.negative && !x.is_zero())
                ),
                Err(Unfit::Fraction) => assert_ne!(rest, UBig::ZERO),
                Err(_) => assert!(rest.is_zero() && whole > u128::MAX.into()),
            }
        }
    }
}

#[test]
fn a_number_next_to_a_tie_of_subnormal_floats_rounds_to_its_own_side() {
    for steps in 0..200 {
        let tie = f64::from(f32::from_bits(1)) * (f64::from(steps) + 0.5);
        let text = std::format!("{tie:.19e}");
        let number = Packed::<Sample<Words<u64, 4>, 34, 0, 6144>>::parse(&text).unwrap();
        assert_eq!(number.to_float::<f32>(), text.parse::<f32>().unwrap(), "{text}");
    }
}
