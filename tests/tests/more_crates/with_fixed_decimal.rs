use crate::Cents;
use dec_types::*;
use fixed_decimal::{Decimal as Theirs, SignDisplay};
use tests::random::Operands;
use tests::{decimal, prints};

#[test]
fn the_value_and_the_places_cross_both_ways() {
    let random = &mut Operands::new(28);
    for _ in 0..500 {
        let (units, places) = (random.rng.i128(..) >> random.rng.u32(..128), random.rng.i16(0..60));
        let mut theirs = Theirs::from(units);
        theirs.multiply_pow10(-places);
        theirs.pad_end(-places);
        let ours: Dec<P39> = format!("{units}E-{places}").parse().unwrap();
        assert_eq!(Theirs::try_from(ours).unwrap().to_string(), theirs.to_string());
        assert!(Dec::<P39>::try_from(&theirs).unwrap().total_cmp(&ours).is_eq(), "{ours}");
    }
    let mut padded = Theirs::from(7).with_sign_display(SignDisplay::Always);
    padded.pad_start(4);
    prints! {
        Cents::try_from(padded).unwrap() => "7.00",
        Theirs::try_from(Cents::MIN).unwrap() => "-9999999999999999.99",
        Theirs::try_from(Cents::ZERO).unwrap() => "0.00",
        Theirs::try_from(dec!(1.2e3)).unwrap() => "1200",
        Theirs::try_from(decimal("-0.0")).unwrap() => "-0.0",
        Theirs::try_from(decimal("0E+999999999")).unwrap() => "0",
    }
}

#[test]
fn what_would_change_is_refused() {
    for text in ["9E+32766", "1E-32767", "100E-32769"] {
        let theirs = Theirs::try_from(decimal(text)).unwrap();
        assert_eq!(Decimal::try_from(theirs).unwrap(), decimal(text));
    }
    for (text, kind) in [
        ("NaN", ErrorKind::NotFinite),
        ("1E+32767", ErrorKind::Overflow),
        ("1E+999999999999", ErrorKind::Overflow),
        ("1E-32768", ErrorKind::Inexact),
        ("1E-999999999999", ErrorKind::Inexact),
    ] {
        assert_eq!(Theirs::try_from(decimal(text)).unwrap_err().kind(), kind, "{text}");
    }
    let eighth: Theirs = "0.125".parse().unwrap();
    assert_eq!(Cents::try_from(eighth).unwrap_err().kind(), ErrorKind::Inexact);
}
