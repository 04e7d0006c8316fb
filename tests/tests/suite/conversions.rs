//! Integers, floats, scaled integers and `Decimal`.

use dec_types::*;
use tests::decimal;
use tests::prints;
use tests::random::Operands;

#[test]
fn every_integer_type_converts_at_its_limits() {
    macro_rules! check {
        ($($integer:ty: $precision:ty),*) => {$(
            for (limit, step) in [(<$integer>::MIN, -1), (<$integer>::MAX, 1)] {
                let value = Dec::<$precision>::from(limit);
                assert_eq!((value.to_string(), <$integer>::try_from(value)), (limit.to_string(), Ok(limit)));
                assert_eq!(Decimal::from(limit).to_string(), limit.to_string());
                assert_eq!(<$integer>::try_from(value + step).unwrap_err().kind(), ErrorKind::Overflow);
            }
        )*};
    }
    check!(i8: P3, i16: P5, i32: P10, i64: P19, i128: P39, isize: P19, u8: P3, u16: P5, u32: P10, u64: P20, u128: P39, usize: P20);
}

#[test]
fn integers_are_exact_or_an_error() {
    assert_eq!(
        [dec!(5.000), dec!(5e2), dec!(0e6000), dec!(0).copy_negate()]
            .map(|x| u16::try_from(x).unwrap()),
        [5, 500, 0, 0]
    );
    prints! {
        i32::try_from(dec!(2.5)).unwrap_err() => "2.5 does not fit i32: inexact (non-zero digits would be lost)",
        u128::try_from(dec!(1e6144)).unwrap_err() => "1E+6144 does not fit u128: overflow (the value is too large)",
        i64::try_from(dec!(NaN as Decimal64)).unwrap_err() => "NaN does not fit i64: not a finite number",
        Dec::<P3>::from_integer(12_300_000).unwrap() => "12300000",
    }
    assert_eq!(i8::try_from(dec!(1e-6000)).unwrap_err().kind(), ErrorKind::Inexact);
    assert_eq!(Dec::<P3, Up, Quiet>::from_integer(1234).unwrap_err().kind(), ErrorKind::Inexact);
}

#[test]
fn scaled_integers_round_trip() {
    let random = &mut Operands::new(9);
    for _ in 0..3000 {
        let (mantissa, scale) =
            (random.rng.i128(..) >> random.rng.u32(..128), random.rng.i32(-40..=40));
        let value = Dec::<P39>::from_scaled(mantissa, scale).unwrap();
        assert_eq!(value.to_sci_string(), decimal(&format!("{mantissa}E{}", -scale)).to_string());
        assert_eq!(value.to_scaled_i128(scale), Ok(mantissa));
        assert_eq!(value.to_scaled_i64(scale).ok(), i64::try_from(mantissa).ok());
        assert_eq!(value.to_scaled_i128(scale + 2).ok(), mantissa.checked_mul(100));
        assert_eq!(
            value.to_scaled_i128(scale - 1).ok(),
            (mantissa % 10 == 0).then_some(mantissa / 10)
        );
    }
    for scale in [i32::MIN, i32::MAX] {
        assert!(Dec::<P9>::from_scaled(1, scale).is_err() && dec!(1).to_scaled_i64(scale).is_err());
    }
}

#[test]
fn floats_come_in_by_their_shortest_digits() {
    let random = &mut Operands::new(10);
    for _ in 0..5000 {
        let (double, single) =
            (f64::from_bits(random.rng.u64(..)), f32::from_bits(random.rng.u32(..)));
        if double.is_finite() && single.is_finite() {
            let (long, short) =
                (Dec::<P17>::from_f64(double).unwrap(), Dec::<P9>::try_from(single).unwrap());
            // `core` prints as few digits, but of two that are equally near it takes the larger.
            for (ours, core) in
                [(long.to_string(), double.to_string()), (short.to_string(), single.to_string())]
            {
                let (ours, core) = (decimal(&ours), decimal(&core));
                let digits = |value: &Decimal| Context::DECIMAL128.reduce(value).value.digits();
                let [exact, narrow] =
                    [double, single.into()].map(|float| decimal(&format!("{float:.1100}")));
                let is_tie = [exact, narrow].iter().any(|float| &ours + &core == float * 2);
                assert!(
                    ours == core || (is_tie && digits(&ours) == digits(&core)),
                    "{ours} for {core}"
                );
            }
            assert_eq!(
                (long.to_f64().to_bits(), short.to_f32().to_bits()),
                (double.to_bits(), single.to_bits())
            );
        }
    }
    let from = |float: f64| Dec::<P17>::from_f64(float).unwrap().to_sci_string();
    prints! {
        from(0.1) => "0.1", from(0.1 + 0.2) => "0.30000000000000004", from(100.0) => "100", from(-0.0) => "-0",
        from(5e-324) => "5E-324",
        Dec::<P9>::from_f64_rounded(0.1 + 0.2).unwrap() => "0.300000000",
        Decimal32::from_f64(f64::NEG_INFINITY).unwrap() => "-Infinity",
    }
    assert_eq!(Dec::<P17>::from_f64(f64::NAN).unwrap_err().kind(), ErrorKind::NotFinite);
    assert_eq!(Decimal32::from_f64(1e200).unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn a_floats_digits_are_those_of_pythons_repr() {
    // The first five lie halfway between two shortest forms.
    let cases = [
        (0x42d0_0000_0000_0008, "70368744177664.12"),
        (0x42d0_0000_0000_0018, "70368744177664.38"),
        (0x4300_0000_0000_0002, "562949953421312.2"),
        (0x4300_0000_0000_0006, "562949953421312.8"),
        (0x4310_0000_0000_0001, "1125899906842624.2"),
        (0x3e60_0000_0000_0000, "2.9802322387695312e-08"),
        (0x3d30_0000_0000_0000, "5.684341886080802e-14"),
        (0x43e0_0000_0000_0000, "9.223372036854776e+18"),
        (0x44b5_2d02_c7e1_4af6, "1e+23"),
        (0x4340_0000_0000_0000, "9007199254740992.0"),
        (0x430c_6bf5_2633_ffff, "999999999999999.9"),
        (0x430c_6bf5_2634_0000, "1000000000000000.0"),
        (0x40fe_240c_9fbe_76c9, "123456.789"),
        (0x3e7a_d7f2_9abc_af48, "1e-07"),
        (0x3e47_9f50_5f35_670c, "1.1e-08"),
        (0x0010_0000_0000_0000, "2.2250738585072014e-308"),
        (0x7fef_ffff_ffff_ffff, "1.7976931348623157e+308"),
    ];
    for (bits, repr) in cases {
        let (float, expected) = (f64::from_bits(bits), repr.parse::<Dec>().unwrap());
        assert_eq!(
            (Dec::from_f64(float).unwrap(), Dec::from_f64(-float).unwrap()),
            (expected, -expected)
        );
    }
}

#[test]
fn a_string_slice_converts_as_it_parses() {
    assert_eq!(Dec::<P5>::try_from("-1.50").unwrap().to_string(), "-1.50");
    for text in ["1.23456", "1,5", "", "NaN"] {
        assert_eq!(Dec::<P5>::try_from(text).unwrap_err(), text.parse::<Dec<P5>>().unwrap_err());
    }
}

#[test]
fn floats_go_out_as_parsing_the_text_would() {
    fn check<P: Precision>(random: &mut Operands) {
        for _ in 0..5000 {
            let value: Dec<P> = random.finite();
            let text = value.to_string();
            assert_eq!(
                value.to_f64().to_bits(),
                text.parse::<f64>().unwrap().to_bits(),
                "{value:?}"
            );
            assert_eq!(
                value.to_f32().to_bits(),
                text.parse::<f32>().unwrap().to_bits(),
                "{value:?}"
            );
        }
    }
    let random = &mut Operands::new(11);
    check::<P17>(random);
    check::<P76>(random);
    assert!(
        dec!(sNaN7 as Decimal64).to_f64().is_nan()
            && dec!(-Infinity as Decimal64).to_f32() == f32::NEG_INFINITY
    );
}

#[test]
fn decimals_are_exact_or_an_error() {
    let convert = |text| {
        Dec::<P5>::try_from(decimal(text)).map(Dec::to_sci_string).map_err(|error| error.kind())
    };
    assert_eq!(convert("-1.2300000"), Ok("-1.2300".into()));
    assert_eq!(convert("1.23456"), Err(ErrorKind::Inexact));
    assert_eq!(convert("1E+99999999"), Err(ErrorKind::Overflow));
    assert_eq!(convert("1E-99999999"), Err(ErrorKind::Inexact));
    assert_eq!(convert("NaN"), Err(ErrorKind::NotFinite));
    let long = Dec::<P5>::try_from(decimal(&"7".repeat(5000))).unwrap_err().to_string();
    assert!(long.len() < 200 && long.contains("Dec<P5, HalfEven, Strict>"), "{long}");
}
