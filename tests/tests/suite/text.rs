//! Parsing and printing.

use dec_types::ParseErrorKind::*;
use dec_types::*;
use tests::prints;
use tests::random::Operands;

#[test]
fn parse_errors_name_the_cause_and_the_position() {
    let too_many = TooManyDigits { precision: 5 };
    for (text, kind, position) in [
        ("", Empty, 0),
        ("-", MissingDigits, 1),
        (".", MissingDigits, 1),
        ("1e", MissingDigits, 2),
        ("1e+", MissingDigits, 3),
        (" 1", UnexpectedCharacter(' '), 0),
        ("1.2.3", UnexpectedCharacter('.'), 3),
        ("1,234.50", UnexpectedCharacter(','), 1),
        ("1_000", UnexpectedCharacter('_'), 1),
        ("--1", UnexpectedCharacter('-'), 1),
        ("12€", UnexpectedCharacter('€'), 2),
        ("١", UnexpectedCharacter('١'), 0),
        ("123456", too_many, 5),
        ("-0012.345001", too_many, 11),
        ("0.001234501", too_many, 10),
        ("1e6145", TooLarge, 2),
        ("1e-6148", TooSmall, 2),
        ("NaN", NotFinite, 0),
        ("-inf", NotFinite, 0),
        ("NaN123456", PayloadTooLong, 3),
    ] {
        let error = text.parse::<Dec<P5>>().unwrap_err();
        assert_eq!((error.kind(), error.position()), (kind, position), "{text:?}");
    }
    assert!("1,5".parse::<Dec>().unwrap_err().to_string().contains("NumberFormat"));
}

#[test]
fn parsing_drops_only_zeros() {
    let parse = |text: &str| text.parse::<Dec<P5>>().unwrap().to_sci_string();
    prints! {
        parse("1.2000000") => "1.2000",
        parse("12345000") => "1.2345E+7",
        parse("+0000000001.5") => "1.5",
        parse("-0.00") => "-0.00",
        parse("100e-6149") => "1E-6147",
        parse("0e99999") => "0E+6144",
        Dec::<P5, Ceiling>::parse_rounded("1.00000000000000000000000000000000000000001").unwrap() => "1.0001",
    }
    assert_eq!(Dec::<P5>::parse_rounded("9.99999e6144").unwrap_err().kind(), TooLarge);
}

#[test]
fn exponents_near_integer_limits_do_not_wrap() {
    let limits =
        [i32::MAX.into(), u32::MAX.into(), i64::MAX.into(), u64::MAX.into(), i128::MAX - 9];
    for exponent in
        limits.into_iter().flat_map(|limit: i128| [limit - 1, limit, limit + 1, limit + 3])
    {
        for digits in ["1", "0.001", "1000"] {
            assert_eq!(format!("{digits}e{exponent}").parse::<Dec>().unwrap_err().kind(), TooLarge);
            assert_eq!(
                format!("{digits}e-{exponent}").parse::<Dec>().unwrap_err().kind(),
                TooSmall
            );
            assert!(
                Decimal64::parse_rounded(&format!("{digits}e{exponent}")).unwrap().is_infinite()
            );
            assert!(Decimal64::parse_rounded(&format!("{digits}e-{exponent}")).unwrap().is_zero());
        }
    }
}

#[test]
fn long_fractions_read_as_they_are_written() {
    let rng = &mut Operands::new(7).rng;
    for _ in 0..4000 {
        let (zeros, len) = (rng.usize(..60), [17, 37, 75, 1][rng.usize(..4)] + rng.usize(..3));
        let digits: String = (0..len).map(|_| rng.digit(10)).collect();
        let (sign, end) = (["", "-"][rng.usize(..2)], ["", "", "e7", "E-12"][rng.usize(..4)]);
        let mut text = format!("{sign}0.{}{digits}{end}", "0".repeat(zeros));
        if rng.bool() {
            let at = rng.usize(..text.len());
            text.replace_range(at..=at, [".", "0", "3", "x"][rng.usize(..4)]);
        }
        tests::invariants::from_str(&text);
    }
}

#[test]
fn every_written_form_reads_back() {
    fn check<P: Precision>(random: &mut Operands) {
        for _ in 0..2000 {
            let value: Dec<P> = random.finite();
            let read = |text: String| text.parse::<Dec<P>>().unwrap();
            for text in [
                value.to_sci_string(),
                format!("{value:?}"),
                format!("{value:e}"),
                format!("{value:+E}"),
            ] {
                assert!(read(text).total_cmp(&value).is_eq(), "{value:?}");
            }
            assert_eq!([read(value.to_string()), read(value.to_eng_string())], [value; 2]);
            assert!(
                value.scale() < 0 || read(value.to_string()).total_cmp(&value).is_eq(),
                "{value:?}"
            );
            // A `#` keeps the printer in the spec tier.
            assert_eq!(value.to_string(), format!("{value:#}"));
        }
    }
    let random = &mut Operands::new(6);
    check::<P1>(random);
    check::<P14>(random);
    check::<P19>(random);
    check::<P38>(random);
    check::<P76>(random);
}

#[test]
fn format_flags_work_as_they_do_for_floats() {
    // Sixteenths are exact in binary, and floats print them rounded half-even.
    for sixteenths in -2000..2000 {
        let (ours, float) =
            ((dec!(0.0625) * sixteenths).reduce().plus(), f64::from(sixteenths) / 16.0);
        macro_rules! same {
            ($($format:literal)*) => {$(assert_eq!(format!($format, ours), format!($format, float));)*};
        }
        same!("{}" "{:+}" "{:9}" "{:<9}" "{:^10}" "{:é>9}" "{:09}" "{:<+09.1}" "{:.0}" "{:.2}" "{:.7}" "{:*^+12.3}");
        same!("{:e}" "{:E}" "{:.0e}" "{:.1e}" "{:+.6E}" "{:012.2e}" "{:<12e}");
    }
}

#[test]
fn a_format_precision_rounds_by_the_type_and_carries() {
    prints! {
        format!("{:.2}", dec!(0.9996)) => "1.00",
        format!("{:.2}", dec!(-999.995)) => "-1000.00",
        format!("{:.0}", dec!(9.5)) => "10",
        format!("{:.2}", dec!(2.665 as Dec<P9, HalfUp>)) => "2.67",
        format!("{:.2}", dec!(2.665)) => "2.66",
        format!("{:.1}", dec!(0.004 as Dec<P9, Ceiling>)) => "0.1",
        format!("{:.1}", dec!(-0.004)) => "-0.0",
        format!("{:.2}", dec!(1e-6000 as Dec<P1, Up>)) => "0.01",
        format!("{:.3}", dec!(1e3 as Dec<P1>)) => "1000.000",
        format!("{:.1}", dec!(0e3)) => "0.0",
        format!("{:.2e}", dec!(9.996)) => "1.00e1",
        format!("{:e}", dec!(1.20)) => "1.20e0",
        format!("{:08.2}", dec!(-1.5)) => "-0001.50",
        format!("{:.1?}", dec!(1.25e1)) => "12.5",
        format!("{:010.2}", dec!(-Infinity as Decimal64)) => " -Infinity",
        format!("{:<5e}|", dec!(NaN as Decimal64)) => "NaN  |",
    }
}

#[test]
fn a_zero_with_set_places_has_the_exponent_zero() {
    let (zero, sheet) = (Fixed::<P18, S2>::ZERO, NumberFormat::US.with_exponent());
    macro_rules! as_a_float {
        ($($format:literal)*) => {$(
            assert_eq!(format!($format, zero), format!($format, 0.0));
            for zero in [dec!(0), dec!(0.00), dec!(0e-100), dec!(0e9)] {
                assert_eq!(format!($format, zero), format!($format, 0.0));
            }
        )*};
    }
    as_a_float!("{:.2e}" "{:.0e}" "{:.5E}" "{:+010.1e}" "{:<9.2e}" "{:.50e}");
    prints! {
        format!("{zero:e}") => "0.00e0",
        sheet.display(zero) => "0.00E+00",
        sheet.with_percent().display(zero) => "0E+00%",
        format!("{:.1}", sheet.display(zero)) => "0.0E+00",
        format!("{:.2}", sheet.display(dec!(0.000))) => "0.00E+00",
        format!("{:.2}", sheet.display(tests::decimal("0E+7"))) => "0.00E+00",
        // Without a precision, the exponent is what keeps the scale of a `Dec`.
        format!("{:e}", dec!(0.00)) => "0e-2",
    }
}
