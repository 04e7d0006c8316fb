//! PostgreSQL as a second opinion on `Fixed`. It adds and multiplies exactly, and its cast to
//! `numeric(p, s)` rounds half away from zero and refuses an overflow.

use crate::clients::{Client, Column};
use dec_types::*;
use postgres::error::SqlState;
use postgres::types::ToSql;
use tests::random::Operands;

const CASES: usize = 500;

/// A value of up to `digits` digits.
fn draw<T: DecimalNumber>(random: &mut Operands, digits: u32, places: u32) -> T {
    let sign = random.pick(&["", "-"]);
    format!("{sign}{}E-{places}", random.coefficient(digits)).parse().unwrap()
}

/// The server's text for `expression` as a `numeric(digits, places)`; `None` on an overflow.
fn cast(
    client: &mut postgres::Client,
    expression: &str,
    (digits, places): (u32, u32),
    operands: &[&(dyn ToSql + Sync)],
) -> Option<String> {
    let sql = format!("SELECT ({expression})::numeric({digits}, {places})::text");
    match client.query_one(&sql, operands) {
        Ok(row) => Some(row.get(0)),
        Err(error) if error.code() == Some(&SqlState::NUMERIC_VALUE_OUT_OF_RANGE) => None,
        Err(error) => panic!("{error:?}"),
    }
}

/// Our text; `None` on an overflow.
fn ours(result: Result<impl Column, Error>) -> Option<String> {
    let only_overflow = |error: &Error| assert_eq!(error.kind(), ErrorKind::Overflow);
    result.inspect_err(only_overflow).ok().map(|value| value.to_string())
}

/// Amounts of `P` and `S`, with rates of `Q` and `T`.
fn agree<P: Precision, S: Within<P>, Q: Precision, T: Within<Q>>(seed: u64) {
    let client = &mut <postgres::Client as Client>::connect();
    let (random, shape) = (&mut Operands::new(seed), (P::DIGITS, S::PLACES));
    let mut overflows = [0; 3];
    for _ in 0..CASES {
        let terms: Vec<Fixed<P, S, HalfUp>> =
            (0..random.rng.usize(2..8)).map(|_| draw(random, P::DIGITS, S::PLACES)).collect();
        let (a, b) = (terms[0], terms[1]);
        let rate: Fixed<Q, T> = draw(random, Q::DIGITS, T::PLACES);
        let sum = "SELECT sum(term) FROM unnest($1::numeric[]) AS term";
        let pairs = [
            (ours(a.checked_add(b)), cast(client, "$1::numeric + $2::numeric", shape, &[&a, &b])),
            (ours(Fixed::<P, S, HalfUp>::checked_sum(&terms)), cast(client, sum, shape, &[&terms])),
            (
                ours(Fixed::<P, S, HalfUp>::checked_round_from(a * rate)),
                cast(client, "$1::numeric * $2::numeric", shape, &[&a, &rate]),
            ),
        ];
        for ((ours, theirs), count) in pairs.into_iter().zip(&mut overflows) {
            assert_eq!(ours, theirs, "{terms:?} {rate}");
            *count += usize::from(theirs.is_none());
        }
    }
    assert!(overflows.iter().all(|count| (5..CASES / 2).contains(count)), "{overflows:?}");
}

#[test]
#[ignore = "needs the PostgreSQL server named by DATABASE_URL"]
fn sums_and_rounded_products_equal_those_of_the_server() {
    agree::<P9, S2, P5, S3>(41);
    agree::<P18, S4, P9, S4>(42);
    agree::<P38, S18, P38, S18>(43);
    agree::<P76, S30, P76, S40>(44);
}
