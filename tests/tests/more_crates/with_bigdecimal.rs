use crate::Cents;
use bigdecimal::BigDecimal;
use bigdecimal::num_bigint::BigInt;
use dec_types::*;
use tests::random::Operands;
use tests::{decimal, prints};

fn big(text: &str) -> BigDecimal {
    text.parse().unwrap()
}

#[test]
fn values_and_scales_cross_both_ways() {
    let random = &mut Operands::new(51);
    for _ in 0..1000 {
        let ours = random.finite::<P76, HalfEven, Strict>().plus();
        let theirs = big(&ours.to_sci_string());
        let converted = BigDecimal::try_from(ours).unwrap();
        assert_eq!(converted.as_bigint_and_exponent(), theirs.as_bigint_and_exponent());
        assert!(Dec::try_from(&theirs).unwrap().total_cmp(&ours).is_eq(), "{ours:?}");
    }
    let long = format!("-{}.{}", random.digits(300), random.digits(200));
    assert_eq!(BigDecimal::try_from(&decimal(&long)).unwrap(), big(&long));
    prints! {
        Decimal::try_from(big(&long)).unwrap() => long,
        Cents::try_from(big("1.5")).unwrap() => "1.50",
        Cents::try_from(big("12e3")).unwrap() => "12000.00",
        BigDecimal::try_from(Cents::MIN).unwrap() => "-9999999999999999.99",
        BigDecimal::try_from(decimal("-0")).unwrap() => "0",
    }
}

#[test]
fn what_does_not_fit_is_an_error() {
    prints! {
        Cents::try_from(big("0.125")).unwrap_err() =>
            "0.125 does not fit Fixed<P18, S2, HalfEven>: inexact (non-zero digits would be lost)",
        BigDecimal::try_from(decimal("NaN")).unwrap_err() =>
            "NaN does not fit BigDecimal: not a finite number",
    }
    assert_eq!(Dec::<P3>::try_from(big("1.234")).unwrap_err().kind(), ErrorKind::Inexact);
    for (scale, kind) in [(-1 << 40, ErrorKind::Overflow), (1 << 40, ErrorKind::Inexact)] {
        let extreme = BigDecimal::new(1.into(), scale);
        assert_eq!(Cents::try_from(&extreme).unwrap_err().kind(), kind);
        assert_eq!(Dec::<P9>::try_from(&extreme).unwrap_err().kind(), kind);
    }
    let one = BigInt::from(1);
    for (integer, scale) in
        [(one.clone(), i64::MIN), (one.clone(), i64::MAX), (one << 5_000_000, 0)]
    {
        let error = Decimal::try_from(BigDecimal::new(integer, scale)).unwrap_err();
        assert!(error.to_string().contains("does not fit Decimal"), "{error}");
    }
}
