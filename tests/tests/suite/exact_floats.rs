//! The exact values of floats. The standard library prints them in full when given enough places.

use dec_types::*;
use tests::{decimal, prints};

type Cents = Fixed<P18, S2, HalfUp>;

#[test]
fn every_float_keeps_its_binary_value() {
    let mut rng = fastrand::Rng::with_seed(28);
    let corners = [f64::MAX, f64::MIN_POSITIVE, 5e-324, f64::MIN_POSITIVE.next_down(), 1e22, 1e23];
    let mut floats = corners.to_vec();
    for _ in 0..300 {
        floats.push(f64::from_bits(rng.u64(..)));
        floats.push(f64::from(rng.i32(..) >> rng.u32(..32)) / 8.0);
    }
    let mut held = 0;
    for float in floats.into_iter().filter(|float| float.is_finite()) {
        let text = format!("{float:.1074}");
        let text = text.trim_end_matches('0');
        assert!(Decimal::from_f64_exact(float).total_cmp(&decimal(text)).is_eq(), "{float:e}");
        assert_eq!(<Dec>::from_f64_exact(float).ok(), text.parse().ok(), "{float:e}");
        assert_eq!(Cents::from_f64_exact(float).ok(), text.parse().ok(), "{float:e}");
        held += usize::from(Cents::from_f64_exact(float).is_ok());

        let narrow = f32::from_bits(rng.u32(..f32::INFINITY.to_bits()));
        assert_eq!(Decimal::from_f32_exact(narrow), decimal(&format!("{narrow:.149}")));
    }
    assert!(held > 100, "{held}");
}

#[test]
#[expect(clippy::excessive_precision, reason = "these are the floats' exact values")]
fn the_shortest_digits_and_the_exact_value_can_differ() {
    prints! {
        <Dec>::from_f64(5202671607238904832.0).unwrap() => "5202671607238905000",
        <Dec>::from_f64_exact(5202671607238904832.0).unwrap() => "5202671607238904832",
        Cents::from_f32(1048576.25).unwrap() => "1048576.20",
        Cents::from_f32_exact(1048576.25).unwrap() => "1048576.25",
        <Dec>::from_f32_exact(-0.0).unwrap() => "-0",
        Cents::from_f64_exact(-0.0).unwrap() => "0.00",
        Decimal64::from_f64_exact(f64::NEG_INFINITY).unwrap() => "-Infinity",
        Cents::from_f32_exact(0.1).unwrap_err() =>
            "the exact value of the float 0.1 does not fit Fixed<P18, S2, HalfUp>: \
             inexact (non-zero digits would be lost)",
    }
    assert_eq!(Decimal64::from_f64_exact(0.1).unwrap_err().kind(), ErrorKind::Inexact);
    assert_eq!(Cents::from_f64_exact(1e16).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(<Dec>::from_f64_exact(f64::NAN).unwrap_err().kind(), ErrorKind::NotFinite);
}
