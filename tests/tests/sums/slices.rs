//! The kernels of `of` and `dot`, at the edges of their blocks and words.

use crate::{amount, assert_sums, heap_product};
use dec_types::*;
use tests::random::Operands;

/// On both sides of a row, a square of rows and a block.
const LENGTHS: [usize; 9] = [0, 1, 7, 63, 64, 65, 200, 4096, 4096 + 131];

fn check_of<P: Precision, S: Within<P>>(random: &mut Operands) {
    let pool: Vec<Fixed<P, S>> = (0..99).map(|_| amount(random, P::DIGITS)).collect();
    for len in LENGTHS {
        let mixed = (0..len).map(|_| random.pick(&pool)).collect();
        for terms in [mixed, vec![Fixed::MAX; len], vec![Fixed::MIN; len], vec![Fixed::ZERO; len]] {
            let sum = ExactSum::of::<Fixed<P, S>>(&terms);
            assert_sums(&sum, terms.iter().copied());
            assert_eq!(sum, terms.iter().sum());
        }
    }
}

#[test]
fn a_slice_of_any_width_sums_as_on_the_heap() {
    let random = &mut Operands::new(3);
    check_of::<P9, S2>(random);
    check_of::<P18, S2>(random);
    check_of::<P38, S18>(random);
    check_of::<P76, S0>(random);
}

/// Amounts of up to `digits` digits, with a `stray` somewhere among them.
fn floating_column<P: Precision>(
    random: &mut Operands,
    digits: u32,
    stray: &str,
    len: usize,
) -> Vec<Dec<P, HalfEven, Quiet>> {
    let texts = column::<P38, S2>(random, digits, len).into_iter().map(|x| x.to_string());
    let mut terms: Vec<_> = texts.map(|text| text.parse().unwrap()).collect();
    if let (Ok(stray), 1..) = (stray.parse(), len) {
        terms[random.pick(&[0, len / 2, len - 1])] = stray;
    }
    terms
}

fn check_floating<P: Precision>(random: &mut Operands) {
    for stray in ["none", "0", "-0.00", "0.001", "Infinity", "-92233720368547758.08", "1E+99"] {
        for (digits, len) in [(1, 3), (8, 300), (P::DIGITS.min(19), 70), (P::DIGITS.min(22), 600)] {
            let terms = floating_column::<P>(random, digits, stray, len);
            assert_sums(&ExactSum::of(&terms), terms.iter().copied());
            if stray != "Infinity" {
                check_dot(&terms, &floating_column::<P>(random, 4, "none", len));
                check_dot(&terms, &column::<P18, S4>(random, 18, len));
            }
        }
    }
    let zeros = [Dec::<P>::from_scaled(0, 2).unwrap(); 100];
    assert_sums(&ExactSum::of(&zeros), zeros);
    check_dot(&zeros, &[-1; 100]);
}

#[test]
fn slices_of_dec_sum_as_on_the_heap_whether_or_not_they_share_an_exponent() {
    let random = &mut Operands::new(4);
    check_floating::<P14>(random);
    check_floating::<P34>(random);
    check_floating::<P76>(random);
}

#[track_caller]
fn check_dot<A, B>(left: &[A], right: &[B])
where
    A: Multiplicand + Into<Decimal>,
    B: Multiplicand + Into<Decimal>,
{
    let sum = ExactSum::dot(left, right).unwrap();
    assert_sums(&sum, left.iter().zip(right).map(|(&a, &b)| heap_product(a, b)));
    assert_eq!(ExactSum::dot(right, left).unwrap(), sum);
}

fn column<P: Precision, S: Within<P>>(
    random: &mut Operands,
    digits: u32,
    len: usize,
) -> Vec<Fixed<P, S>> {
    let pool: Vec<_> = (0..40).map(|_| amount(random, digits)).collect();
    (0..len).map(|_| random.pick(&pool)).collect()
}

#[test]
fn a_dot_product_of_any_widths_is_as_on_the_heap() {
    let random = &mut Operands::new(4);
    for len in LENGTHS {
        let small = column::<P9, S2>(random, 9, len);
        check_dot(&small, &column::<P9, S2>(random, 9, len));
        let positive: Vec<_> = small.iter().map(|amount| amount.abs()).collect();
        check_dot(&positive, &positive);
        for digits in [9, 18] {
            check_dot(
                &column::<P18, S2>(random, digits, len),
                &column::<P18, S2>(random, digits, len),
            );
        }
        for digits in [9, 18, 38] {
            check_dot(&small, &column::<P38, S18>(random, digits, len));
        }
        for digits in [9, 76] {
            check_dot(&column::<P76, S0>(random, digits, len), &column::<P76, S0>(random, 9, len));
        }
        let floats: Vec<Dec> = small.iter().map(|&amount| Dec::from(amount).reduce()).collect();
        check_dot(&small, &floats);
    }
}

#[test]
fn factors_at_the_edge_of_a_word_are_exact() {
    let edges = [1i128 << 31, 1 << 32, 1 << 63, 1 << 64];
    let edges = edges.into_iter().flat_map(|edge| [edge - 1, edge, -edge, -edge - 1]);
    for (a, b) in edges.clone().flat_map(|a| edges.clone().map(move |b| (a, b))) {
        check_dot(&[Fixed::<P38, S18>::from_scaled(a, 18).unwrap(); 9], &[b; 9]);
    }
    // Each kernel's limits, in whole blocks.
    let edges = [1 << 19, 1 << 31, 1 << 32, 1 << 60, i64::MAX];
    let edges = edges.into_iter().flat_map(|edge| [edge - 1, edge, -edge, -edge - 1]);
    for (a, b) in edges.clone().flat_map(|a| edges.clone().map(move |b| (a, b))) {
        let sum = ExactSum::dot(&[a; 4200], &[b; 4200]).unwrap();
        assert_eq!(sum.to_decimal(), heap_product(heap_product(a, b), 4200), "{a} {b}");
    }
}

#[test]
fn one_large_factor_anywhere_leaves_the_rest_right() {
    for (row, large) in
        [(0, 1 << 40), (31, 1 << 70), (32, 1 << 40), (4128, 1 << 25), (8200, 1 << 70)]
    {
        let mut left: Vec<i128> = (-4000..4201).collect();
        left[row] = large;
        check_dot(&left, &[Fixed::<P9, S2>::MAX; 8201]);
        let words: Vec<_> = left.iter().map(|&value| value.min(1 << 62) as i64).collect();
        check_dot(&words, &[-3; 8201]);
    }
}
