//! Text, floats, integers, bytes and the other two types.

use crate::Cents;
use dec_types::*;
use tests::prints;

#[test]
fn text_is_padded_but_never_changed() {
    let read = |text: &str| match Cents::try_from(text) {
        Ok(value) => value.to_string(),
        Err(error) => format!("{} at {}", error.kind(), error.position()),
    };
    prints! {
        read("7") => "7.00",
        read("+.5") => "0.50",
        read("1.2500000000000000000000000000000000000000000000000000000000000000000000000000000000") => "1.25",
        read("00000000000000000000012E+2") => "1200.00",
        read("0e999999999999999999999") => "0.00",
        read("-1.25007") => "more than 2 decimal places at 7",
        read("1205e-3") => "more than 2 decimal places at 3",
        read("1e-999999999999999999999") => "more than 2 decimal places at 0",
        read("-010000000000000000") => "more than 16 digits before the point at 2",
        read("1e999999999999999999999") => "more than 16 digits before the point at 0",
        read("NaN") => "the type has no NaN or infinity at 0",
        read("1,5") => "unexpected character ',' at 1",
        read("") => "the text is empty at 0",
    }
    assert_eq!(Fixed::<P9, S2, Up>::parse_rounded("1e-999999999999"), Ok(fixed!(0.01)));
    assert!(Fixed::<P3, S2>::parse_rounded("9.995").is_err());
}

#[test]
fn display_honours_the_formatter() {
    let value: Cents = fixed!(-12.35);
    assert_eq!(
        format!("{value:9}|{value:<9}|{value:09}|{value:?}"),
        "   -12.35|-12.35   |-00012.35|-12.35"
    );
    assert_eq!(
        format!("{value:.1} {value:.4} {value:e} {:+}", -value),
        "-12.4 -12.3500 -1.235e1 +12.35"
    );
    assert_eq!(format!("{}", Fixed::<P76, S76>::MIN), format!("-0.{}", "9".repeat(76)));
}

#[test]
fn conversions_are_exact_or_an_error() {
    let value: Cents = fixed!(-19.90);
    prints! {
        Dec::<P18>::from(value) => "-19.90",
        Decimal::from(value) => "-19.90",
        Cents::from(u32::MAX) => "4294967295.00",
        Cents::try_from(dec!(1.5000)).unwrap() => "1.50",
        Cents::try_from(19.99_f32).unwrap() => "19.99",
        Cents::from_f64_rounded(2.675).unwrap() => "2.68",
        value.to_f32() => "-19.9",
        value.to_scaled_i64(1).unwrap() => "-199",
        i8::try_from(value.trunc()).unwrap() => "-19",
        Cents::try_from(dec!(1.505)).unwrap_err()
            => "1.505 does not fit Fixed<P18, S2, HalfUp>: inexact (non-zero digits would be lost)",
    }
    let kinds = [
        Cents::from_f64(0.1 + 0.2).err(),
        Cents::from_f64(f64::NAN).err(),
        Cents::from_integer(10_i64.pow(16)).err(),
        Cents::from_scaled(1, i32::MIN).err(),
        Cents::from_scaled(1, i32::MAX).err(),
        Cents::try_from("1e999999999999".parse::<Decimal>().unwrap()).err(),
        u8::try_from(value.trunc()).err(),
        i64::try_from(value).err(),
    ];
    use ErrorKind::*;
    let expected = [Inexact, NotFinite, Overflow, Overflow, Inexact, Overflow, Overflow, Inexact];
    assert_eq!(kinds.map(|error| error.unwrap().kind()), expected);
}

/// A stored form: these bytes must keep opening.
#[test]
fn bytes_are_the_units_in_twos_complement() {
    assert_eq!(fixed!(12.34 as Fixed<P9, S2>).to_le_bytes(), [0xD2, 0x04, 0, 0]);
    assert_eq!(fixed!(-12.34 as Cents).to_le_bytes(), [0x2E, 0xFB, 255, 255, 255, 255, 255, 255]);
    assert_eq!(Fixed::<P38, S7>::MIN.to_le_bytes(), (1 - 10_i128.pow(38)).to_le_bytes());
    // -(2^128 + 1) units.
    let mut wide = [255; 32];
    wide[16] = 254;
    let value: Fixed<P76, S2> = fixed!(-3402823669209384634633746074317682114.57);
    assert_eq!((value.to_le_bytes(), Fixed::from_le_bytes(wide)), (wide, Ok(value)));

    assert!(Fixed::<P9, S2>::from_le_bytes(1_000_000_000_i32.to_le_bytes()).is_err());
    assert!(Fixed::<P9, S2>::from_le_bytes(i32::MIN.to_le_bytes()).is_err());
    let mut least = [0; 32];
    least[31] = 0x80;
    assert_eq!(Fixed::<P76, S0>::from_le_bytes(least).unwrap_err().kind(), ErrorKind::Overflow);
}
