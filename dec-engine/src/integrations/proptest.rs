//! Strategies that favour the values on which decimal code goes wrong: ties, runs of nines, the
//! limits of machine integers, the full precision and the ends of the exponent range.

use crate::decimal::Decimal;
use crate::edge::DecimalNumber;
use crate::error::TypeName;
use crate::int::{Coefficient, UBig};
use crate::settings::RoundingMode;
use crate::spec::number::{Kind, Number};
use alloc::vec;
use alloc::vec::Vec;
use proptest::collection::vec as vec_of;
use proptest::prelude::{Arbitrary, BoxedStrategy, Just, Strategy, any};
use proptest::prop_oneof;
use proptest::sample::select;

/// A `Decimal` is drawn with up to this many digits, and an exponent of up to this size. That is
/// more than a `Fixed` or a `Dec` holds, and still quick to add exactly.
const DECIMAL_REACH: u32 = 100;

/// A proptest strategy for the finite values of a `Fixed`, a `Dec` or a `Decimal`.
///
/// It favours ties, their neighbours, runs of nines, powers of ten and of two, and the ends of
/// the range, and shrinks toward short positive numbers. `any::<T>()` adds the NaNs and
/// infinities of a type that has them.
pub fn finite<T: DecimalNumber>() -> BoxedStrategy<T> {
    let digits = T::PRECISION.min(DECIMAL_REACH);
    (any::<bool>(), coefficient(digits), exponent::<T>(digits))
        .prop_filter_map("outside the type's range", |(negative, coefficient, exponent)| {
            T::exactly_decimal(&Decimal(Number::finite(negative, coefficient, exponent))).ok()
        })
        .boxed()
}

pub fn arbitrary<T: DecimalNumber>() -> BoxedStrategy<T> {
    if T::FINITE_ONLY {
        return finite();
    }
    let kind = select(&[Kind::Infinite, Kind::QuietNan, Kind::SignalingNan]);
    let special = (any::<bool>(), kind).prop_filter_map("not in the type", |(negative, kind)| {
        T::exactly(&Number::special(negative, kind)).ok()
    });
    prop_oneof![19 => finite(), 1 => special].boxed()
}

/// Up to `most` digits: random ones, and then an ending that tests rounding, such as 500 or 499.
fn coefficient(most: u32) -> impl Strategy<Value = UBig> {
    let most = most as usize;
    let len = prop_oneof![1..=most.min(6), 1..=most, Just(most)];
    // A tail is its first digit and the one that fills the rest: `(b'4', b'9')` is 499…
    let others = select(&[(b'4', b'9'), (b'9', b'9'), (b'0', b'0'), (b'1', b'0')]);
    let tail = prop_oneof![Just((b'5', b'0')), others];
    let patterned = (len, tail).prop_flat_map(|(len, (first, rest))| {
        // Most roundings drop only a few digits, so most tails are short.
        let long_head = len.saturating_sub(3)..len;
        let head = prop_oneof![2 => Just(len), 4 => long_head, 1 => 0..len, 1 => Just(0)];
        head.prop_flat_map(|head| vec_of(b'0'..=b'9', head)).prop_map(move |mut digits| {
            digits.push(first);
            digits.resize(len, rest);
            Coefficient::from_digits(&digits, &[])
        })
    });
    let largest = UBig::pow10(most as i64) - 1_u8;
    let mut edges: Vec<UBig> = [0, 1, 31, 32, 53, 63, 64, 96, 127, 128]
        .into_iter()
        .flat_map(|bits| [(UBig::ONE << bits) - 1_u8, UBig::ONE << bits])
        .filter(|edge| *edge < largest)
        .collect();
    edges.push(largest.clone());
    prop_oneof![1 => Just(UBig::ZERO), 20 => patterned, 2 => select(edges), 1 => Just(largest)]
}

fn exponent<T: DecimalNumber>(digits: u32) -> BoxedStrategy<i64> {
    let digits = i64::from(digits);
    let (lowest, highest) = match T::type_name() {
        TypeName::Fixed(_, places, _) => return Just(-i64::from(places)).boxed(),
        TypeName::Dec(context, _) => (context.etiny(), i64::from(context.emax()) + 1 - digits),
        TypeName::Decimal => (-digits, digits),
    };
    prop_oneof![
        12 => (0_i64..=8).prop_map(|places| -places),
        5 => -digits - 2..=2,
        1 => lowest..=highest,
        2 => select(vec![lowest, highest]),
    ]
    .prop_map(move |exponent| exponent.clamp(lowest, highest))
    .boxed()
}

impl Arbitrary for RoundingMode {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        select(&Self::ALL).boxed()
    }
}

/// `[] Decimal` expands to `impl Arbitrary for Decimal`.
#[doc(hidden)]
#[macro_export]
macro_rules! impl_proptest {
    ([$($generics:tt)*] $type:ty) => {
        /// Favours ties and boundaries, and has the NaNs and infinities of a type that has them.
        impl<$($generics)*> ::proptest::arbitrary::Arbitrary for $type {
            type Parameters = ();
            type Strategy = ::proptest::strategy::BoxedStrategy<Self>;

            fn arbitrary_with((): ()) -> Self::Strategy {
                $crate::integrations::proptest::arbitrary()
            }
        }
    };
}

impl_proptest!([] Decimal);
