use crate::Cents;
use borsh::{BorshDeserialize, from_slice, to_vec};
use dec_types::*;
use std::fmt::Debug;
use tests::random::Operands;
use tests::{decimal, prints};

fn layout(tag: u8, exponent: i64, coefficient: &[u8]) -> Vec<u8> {
    let len = coefficient.len() as u32;
    [&[tag][..], &exponent.to_le_bytes(), &len.to_le_bytes(), coefficient].concat()
}

#[track_caller]
fn refused<T: BorshDeserialize + Debug>(bytes: &[u8], words: &str) {
    let error = from_slice::<T>(bytes).unwrap_err().to_string();
    assert!(error.contains(words), "{error}");
}

#[test]
fn golden_bytes() {
    for (text, bytes) in [
        ("0", layout(0, 0, &[])),
        ("-0.00", layout(1, -2, &[])),
        ("1.10", layout(0, -2, &[110])),
        ("-2.58E+5", layout(1, 3, &[2, 1])),
        ("18446744073709551616", layout(0, 0, &[0, 0, 0, 0, 0, 0, 0, 0, 1])),
        ("-Infinity", layout(3, 0, &[])),
        ("NaN", layout(4, 0, &[])),
        ("-sNaN7", layout(7, 0, &[7])),
    ] {
        assert_eq!(to_vec(&decimal(text)).unwrap(), bytes, "{text}");
        assert_eq!(to_vec(&text.parse::<Decimal128>().unwrap()).unwrap(), bytes, "{text}");
        prints! {
            from_slice::<Decimal>(&bytes).unwrap() => text,
            from_slice::<Decimal128>(&bytes).unwrap().to_sci_string() => text,
        }
    }
}

#[test]
fn golden_bytes_of_a_fixed() {
    fn check<P: Precision>(bytes: &[u8])
    where
        S2: Within<P>,
    {
        let value: Fixed<P, S2> = "-19.90".parse().unwrap();
        assert_eq!(to_vec(&value).unwrap(), bytes);
        assert_eq!(from_slice::<Fixed<P, S2>>(bytes).unwrap(), value);
    }
    check::<P9>(&(-1990_i32).to_le_bytes());
    check::<P18>(&(-1990_i64).to_le_bytes());
    check::<P38>(&(-1990_i128).to_le_bytes());
    check::<P76>(&[(-1990_i128).to_le_bytes(), [0xFF; 16]].concat());
}

#[test]
fn malformed_bytes_are_errors() {
    refused::<Decimal>(&layout(8, 0, &[]), "tag");
    refused::<Decimal>(&layout(0, 0, &[1, 0]), "ends in a zero byte");
    refused::<Decimal>(&layout(2, 0, &[1]), "an infinity has digits");
    refused::<Decimal>(&layout(4, 1, &[]), "has an exponent");
    refused::<Decimal>(&layout(0, i64::MIN, &[1]), "beyond the limits");
    refused::<Decimal>(&[&layout(0, 0, &[])[..9], &[0xFF; 4]].concat(), "longer than the type");
    refused::<Dec<P2>>(&layout(0, 0, &[111]), "111 does not fit Dec<P2");
    refused::<Dec<P2>>(&layout(0, 0, &[110]), "never writes 110");
    refused::<Dec>(&layout(4, 0, &[]), "not a finite number");
    refused::<Cents>(&1_000_000_000_000_000_000_i64.to_le_bytes(), "does not fit Fixed<P18");
    refused::<Cents>(&i64::MIN.to_le_bytes(), "does not fit Fixed<P18");
}

#[test]
fn cut_input_fails_as_it_does_for_an_integer() {
    fn check<T: BorshDeserialize + Debug>(valid: &[u8]) {
        let theirs = from_slice::<i64>(&[0; 7]).unwrap_err();
        assert!(from_slice::<T>(valid).is_ok());
        for len in 0..valid.len() {
            let ours = from_slice::<T>(&valid[..len]).unwrap_err();
            assert_eq!((ours.kind(), ours.to_string()), (theirs.kind(), theirs.to_string()));
        }
    }
    check::<Dec>(&layout(0, -2, &[2, 1]));
    check::<Decimal>(&layout(0, -2, &[2, 1]));
    check::<Cents>(&[0; 8]);
}

/// The manual's advice for bytes that are signed or hashed.
#[test]
fn equal_values_have_equal_bytes_once_normalised() {
    let bytes = |text: &str| {
        let x: Dec<P9, Floor> = text.parse().unwrap();
        to_vec(&if x.is_zero() { Dec::ZERO } else { x.reduce() }).unwrap()
    };
    assert_eq!(["0", "-0", "-0.00", "0E+3"].map(bytes), [0; 4].map(|_| layout(0, 0, &[])));
    assert_eq!(["10", "10.00", "1E+1"].map(bytes), [0; 3].map(|_| layout(0, 1, &[1])));
}

/// Canonical: whatever is read is written as the same bytes.
#[test]
fn each_value_has_one_form() {
    let random = &mut Operands::new(52);
    let mut accepted = 0;
    for _ in 0..3000 {
        let value = Decimal64::try_from(random.any(&Context::DECIMAL64)).unwrap();
        let mut bytes = to_vec(&value).unwrap();
        assert!(from_slice::<Decimal64>(&bytes).unwrap().total_cmp(&value).is_eq());

        let at = random.rng.usize(..bytes.len());
        bytes[at] ^= 1 << random.rng.u8(..8);
        if let Ok(other) = from_slice::<Decimal64>(&bytes) {
            assert_eq!(to_vec(&other).unwrap(), bytes);
            accepted += 1;
        }
    }
    assert!(accepted > 300, "{accepted}");
}
