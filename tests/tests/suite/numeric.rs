//! PostgreSQL's NUMERIC codec, without a server. `tests/databases` uses one.

use dec_types::*;
use postgres_types::{FromSql, Type};
use tests::decimal;
use tests::invariants::{numeric, numeric_bytes};
use tests::random::Operands;

type Any = Dec<P76, HalfEven, Quiet>;

fn bytes(words: &[u16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_be_bytes()).collect()
}

/// Stored bytes must keep their meaning. These are what PostgreSQL 15's `numeric_send` gives.
#[test]
fn golden_bytes() {
    for (text, words) in [
        ("0", &[0, 0, 0, 0][..]),
        ("0.00", &[0, 0, 0, 2]),
        ("1.10", &[2, 0, 0, 2, 1, 1000]),
        ("-12345.678", &[3, 1, 0x4000, 3, 1, 2345, 6780]),
        ("0.00001", &[1, 0xFFFE, 0, 5, 1000]),
        ("100000000", &[1, 2, 0, 0, 1]),
        ("123456789012.000345678900", &[6, 2, 0, 12, 1234, 5678, 9012, 3, 4567, 8900]),
        ("NaN", &[0, 0, 0xC000, 0]),
    ] {
        assert_eq!(numeric_bytes(text.parse::<Any>().unwrap()), bytes(words), "{text}");
        assert_eq!(Any::from_sql(&Type::NUMERIC, &bytes(words)).unwrap().to_string(), text);
        assert_eq!(numeric_bytes(decimal(text)), bytes(words), "{text}");
        assert_eq!(Decimal::from_sql(&Type::NUMERIC, &bytes(words)).unwrap().to_string(), text);
    }
    // A `Fixed` sends its own scale, and opens what a `Dec` stored with another.
    let amount: Fixed<P18, S2> = fixed!(-1.1);
    assert_eq!(numeric_bytes(amount), bytes(&[2, 0, 0x4000, 2, 1, 1000]));
    for scale in [1, 2, 9] {
        let stored = bytes(&[2, 0, 0x4000, scale, 1, 1000]);
        assert_eq!(Fixed::from_sql(&Type::NUMERIC, &stored).ok(), Some(amount));
    }
    // The server fills an infinity's scale with bits of its sign, and ignores it when reading.
    for (text, sign) in [("Infinity", 0xD000), ("-Infinity", 0xF000)] {
        assert_eq!(numeric_bytes(text.parse::<Any>().unwrap()), bytes(&[0, 0, sign, 0]));
        assert_eq!(
            Any::from_sql(&Type::NUMERIC, &bytes(&[0, 0, sign, 32])).unwrap().to_string(),
            text
        );
    }
}

#[test]
fn bad_bytes_are_errors_that_name_the_cause() {
    let valid = bytes(&[2, 0, 0, 2, 1, 1000]);
    let error = |bytes: &[u8]| Dec::<P9>::from_sql(&Type::NUMERIC, bytes).unwrap_err().to_string();
    for len in 0..valid.len() {
        assert!(error(&valid[..len]).starts_with("malformed NUMERIC"));
    }
    for (words, cause) in [
        (&[1, 0, 0, 0, 1, 1][..], "promises 10 bytes, not 12"),
        (&[1, 0, 0, 0, 10_000], "not a digit"),
        (&[0, 0, 0x8000, 0], "not a sign"),
        (&[0, 0, 0, 0x4000], "scale 16384 is too large"),
        (&[2, 0, 0, 1, 1, 1234], "beyond its scale"),
        (&[1, 0x8000, 0, 0, 1], "beyond its scale"),
        (&[1, 0, 0xC000, 0, 1], "special value has digits"),
        (&[0, 0, 0xC000, 0], "`NaN` does not fit Dec<P9, HalfEven, Strict>"),
        (&[0, 0, 0xF000, 32], "`-Infinity` does not fit"),
        (
            &[3, 2, 0, 0, 12, 3456, 7891],
            "`1234567891` does not fit Dec<P9, HalfEven, Strict>: more than 9",
        ),
        (&[1, 0x7FFF, 0, 0, 1], "too large"),
    ] {
        assert!(error(&bytes(words)).contains(cause), "{}", error(&bytes(words)));
    }
}

#[test]
fn values_round_trip_and_mangled_bytes_never_panic() {
    let random = &mut Operands::new(15);
    for _ in 0..1500 {
        let value: Any = random.finite();
        let mut bytes = numeric_bytes(value);
        let back = Any::from_sql(&Type::NUMERIC, &bytes).unwrap();
        assert_eq!(back.to_string(), value.plus().to_string());

        let at = random.rng.usize(..bytes.len());
        bytes[at] ^= 1 << random.rng.u8(..8);
        numeric(&bytes);
    }
}
