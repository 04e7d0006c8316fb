//! `ExactSum`, held to the heap engine's addition at a precision that never rounds.

mod finishing;
mod kernels;
mod order;
mod slices;
mod specials;
mod stored;
mod usage;

use dec_types::*;
use tests::decimal;
use tests::random::Operands;

type Cents = Fixed<P18, S2, HalfUp>;
type Wild = Dec<P76, HalfEven, Quiet>;

/// A context in which no sum or product of these tests rounds.
fn unlimited(mode: RoundingMode) -> Context {
    Context::new(Context::MAX_DIGITS, mode).unwrap()
}

/// The terms added from left to right.
fn heap_sum(terms: impl IntoIterator<Item = Decimal>, mode: RoundingMode) -> Decimal {
    let add = |a: Decimal, b: Decimal| {
        let sum = unlimited(mode).add(&a, &b);
        assert!(!sum.flags.contains(Flags::ROUNDED));
        sum.value
    };
    terms.into_iter().reduce(add).unwrap_or(Decimal::ZERO)
}

fn heap_product(a: impl Into<Decimal>, b: impl Into<Decimal>) -> Decimal {
    unlimited(RoundingMode::HalfEven).mul(&a.into(), &b.into()).value
}

/// Asserts that `sum` has the digits, exponent, sign and count that `terms` give on the heap.
#[track_caller]
fn assert_sums(sum: &ExactSum, terms: impl IntoIterator<Item = impl Into<Decimal>>) {
    let terms: Vec<Decimal> = terms.into_iter().map(Into::into).collect();
    assert_eq!(sum.count(), terms.len() as u64);
    let expected = heap_sum(terms, RoundingMode::HalfEven);
    assert_eq!(sum.to_decimal().to_sci_string(), expected.to_sci_string());
}

/// The sum of the numbers in `text`, which spaces separate.
fn sum_of(text: &str) -> ExactSum {
    text.split_whitespace().map(|term| Wild::try_from(decimal(term)).unwrap()).sum()
}

/// An amount of up to `digits` digits.
fn amount<P: Precision, S: Within<P>>(random: &mut Operands, digits: u32) -> Fixed<P, S> {
    let sign = random.pick(&["", "-"]);
    format!("{sign}{}E-{}", random.coefficient(digits), S::PLACES).parse().unwrap()
}
