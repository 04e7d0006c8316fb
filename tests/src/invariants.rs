//! What must hold for any input to a parser. The fuzz targets and the seeded tests share these.

use crate::reading;
use dec_types::interchange::{Encoded, Encoding};
use dec_types::*;
use postgres_types::{FromSql, ToSql, Type};

/// Every preset.
pub const PRESETS: [NumberFormat; 7] = [
    NumberFormat::PLAIN,
    NumberFormat::US,
    NumberFormat::GERMAN,
    NumberFormat::FRENCH,
    NumberFormat::SWISS,
    NumberFormat::INDIAN,
    NumberFormat::ACCOUNTING,
];

/// `FromStr` keeps the value or fails, rounds as the heap engine does, and takes what `f64` takes.
pub fn from_str(text: &str) {
    fn check<P: Precision, R: Rounding, M: Policy>(text: &str) {
        let expected = Dec::<P, R, M>::CONTEXT.parse(text);
        let is_number = !expected.flags.contains(Flags::CONVERSION_SYNTAX);
        let is_exact = is_number && !expected.flags.contains(Flags::INEXACT);
        let expected = expected.value.to_string();
        match text.parse::<Dec<P, R, M>>() {
            Ok(value) => assert!(is_exact && value.to_sci_string() == expected),
            Err(error) => assert!(!is_exact && text.is_char_boundary(error.position())),
        }
        let rounded = Dec::<P, R, M>::parse_rounded(text).map(Dec::to_sci_string);
        assert_eq!(rounded.ok(), is_number.then_some(expected));
    }
    check::<P7, HalfEven, Ieee32>(text);
    check::<P18, Floor, Quiet>(text);
    check::<P34, HalfUp, Quiet>(text);
    check::<P76, ZeroFiveUp, Quiet>(text);

    fn check_fixed<P: Precision, S: Within<P>, R: Rounding>(text: &str) {
        let (exact, rounded) =
            (text.parse::<Fixed<P, S, R>>(), Fixed::<P, S, R>::parse_rounded(text));
        match text.parse::<Decimal>() {
            Ok(number) => {
                assert_eq!(exact.ok(), Fixed::try_from(&number).ok(), "{text:?}");
                assert_eq!(rounded.ok(), Fixed::checked_round_from(&number).ok(), "{text:?}");
            }
            // Only a `Decimal` limits the exponent of a zero, or of what rounds away.
            Err(error)
                if matches!(error.kind(), ParseErrorKind::TooLarge | ParseErrorKind::TooSmall) => {}
            Err(_) => assert!(exact.is_err() && rounded.is_err(), "{text:?}"),
        }
    }
    check_fixed::<P9, S2, HalfEven>(text);
    check_fixed::<P18, S8, Ceiling>(text);
    check_fixed::<P38, S18, HalfUp>(text);
    check_fixed::<P76, S30, ZeroFiveUp>(text);

    // So many leading zeros keep text from the quick reader, which all the types share.
    let (sign, unsigned) = text.split_at(usize::from(text.starts_with(['+', '-'])));
    if unsigned.strip_prefix('.').unwrap_or(unsigned).starts_with(|c: char| c.is_ascii_digit()) {
        let read = |text: &str| text.parse::<Decimal>().map(|number| number.to_string()).ok();
        assert_eq!(read(text), read(&format!("{sign}{}{unsigned}", "0".repeat(200))), "{text:?}");
    }

    // The grammars differ only in their NaNs.
    match (text.parse::<Dec<P76, HalfEven, Quiet>>(), text.parse::<f64>()) {
        (Ok(ours), float) if !ours.is_nan() => {
            assert_eq!(float.map(f64::to_bits), Ok(ours.to_f64().to_bits()));
        }
        (Err(error), Ok(_)) => {
            assert!(!matches!(error.kind(), ParseErrorKind::UnexpectedCharacter(_)));
        }
        _ => {}
    }
}

/// A `NumberFormat` fails at a place in the text, or gives the sign, digits and scale of a naive
/// reading. It reads back what it prints.
pub fn number_format(text: &str) {
    for preset in PRESETS {
        let is_continental = [NumberFormat::GERMAN, NumberFormat::FRENCH].contains(&preset);
        let format = preset.with_currency("€", CurrencyPosition::After).with_any_currency();
        let format = match preset {
            NumberFormat::ACCOUNTING => format,
            _ => format.with_negative_style(NegativeStyle::DebitMark),
        };
        let (long, short) = (format.read::<Decimal>(text), format.read(text));
        for error in [long.as_ref().err(), short.as_ref().err()].into_iter().flatten() {
            assert!(text.is_char_boundary(error.position()), "{text:?}: {error}");
        }
        let Some(long) = long.ok().filter(Decimal::is_finite) else { continue };
        let expected = reading::naive(text, if is_continental { ',' } else { '.' });
        assert!(long.total_cmp(&expected).is_eq(), "{text:?} is {expected}, not {long}");

        let fixed = format.read::<Fixed<P18, S4>>(text);
        assert_eq!(fixed.ok(), Fixed::try_from(&expected).ok(), "{text:?}");
        assert!(fixed.err().is_none_or(|it| text[it.position()..].starts_with(char::is_numeric)));

        assert_eq!(short.ok(), Dec::<P34, HalfEven, Quiet>::try_from(&expected).ok(), "{text:?}");
        if let Ok(value) = short {
            assert_eq!(format.parse(&format.format(value)), Ok(value), "{text:?}");
        }
    }
}

/// NUMERIC bytes are refused, or give a value that survives being sent and read again.
pub fn numeric(bytes: &[u8]) {
    type Widest = Dec<P76, HalfEven, Quiet>;
    let narrow = Dec::<P9>::from_sql(&Type::NUMERIC, bytes).ok().map(Dec::widen);
    let Ok(value) = Widest::from_sql(&Type::NUMERIC, bytes) else {
        return assert_eq!(narrow, None);
    };
    assert!(narrow.is_none_or(|narrow| narrow == value));
    let again =
        Widest::from_sql(&Type::NUMERIC, &numeric_bytes(value)).expect("our own bytes are valid");
    assert_eq!(again.to_string(), value.to_string());
}

/// The bytes that a client sends for `value`.
pub fn numeric_bytes(value: impl ToSql) -> Vec<u8> {
    let mut bytes = Default::default();
    value.to_sql_checked(&Type::NUMERIC, &mut bytes).expect("NUMERIC holds every `Dec`");
    bytes.to_vec()
}

/// Every pattern of every format decodes, and its value survives both encodings.
pub fn interchange(bits: u128) {
    macro_rules! check {
        ($($type:ident $word:ty, $read:ident;)*) => {$(
            let word = bits as $word;
            for (encoding, value) in [(Encoding::Dpd, $type::from_dpd_bits(word)), (Encoding::Bid, $type::from_bid_bits(word))] {
                let pattern = Encoded::$read(word, encoding);
                assert!(pattern.to_decimal().total_cmp(&value.into()).is_eq() && pattern.canonical().is_canonical());
                assert!($type::from_dpd_bits(value.to_dpd_bits()).total_cmp(&value).is_eq());
                assert!($type::from_bid_bits(value.to_bid_bits()).total_cmp(&value).is_eq());
            }
        )*};
    }
    check! {
        Decimal32 u32, from_bits32;
        Decimal64 u64, from_bits64;
        Decimal128 u128, from_bits128;
    }
}
