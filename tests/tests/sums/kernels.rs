//! `column_kernels`, on every width and scale and on integers beyond any declared precision.

use crate::{heap_product, heap_sum};
use dec_types::column_kernels::*;
use dec_types::{Context, Decimal, ErrorKind, RoundingMode};
use fastrand::Rng;
use tests::decimal;

const MODES: [RoundingMode; 8] = {
    use RoundingMode::*;
    [HalfEven, HalfUp, HalfDown, Up, Down, Ceiling, Floor, ZeroFiveUp]
};

/// A column that owns its rows, in all four widths at once.
struct Owned {
    bits: u32,
    rows: (Vec<i32>, Vec<i64>, Vec<i128>, Vec<[i128; 2]>),
    scale: i8,
    validity: Option<(Vec<u8>, usize)>,
}

impl Owned {
    fn random(rng: &mut Rng, len: usize) -> Self {
        let bits = 32 << rng.u32(..4);
        let used = [4, 20, 33, 63, 64, 127, 256][rng.usize(..7)].min(bits);
        let mut row = || {
            let (low, high) = match rng.u8(..8) {
                0 => (0, i128::MIN),
                1 => (-1, i128::MAX),
                _ => (rng.i128(..), rng.i128(..)),
            };
            match used {
                256 => [low, high],
                _ => [high >> (128 - used), high >> 127],
            }
        };
        let wide: Vec<[i128; 2]> = (0..len).map(|_| row()).collect();
        let low = wide.iter().map(|row| row[0]);
        let (narrow, word) = (low.clone().map(|x| x as i32), low.clone().map(|x| x as i64));
        let rows = (narrow.collect(), word.collect(), low.collect(), wide);
        let scale = [2, rng.i8(0..7), rng.i8(-5..40), rng.i8(..)][rng.usize(..4)];
        let (offset, has_nulls) = (rng.usize(..20), rng.bool());
        let bitmap = (0..(offset + len).div_ceil(8)).map(|_| rng.u8(..) | rng.u8(..));
        Self { bits, rows, scale, validity: has_nulls.then_some((bitmap.collect(), offset)) }
    }

    fn column(&self, rows: std::ops::Range<usize>) -> Column<'_> {
        let first = rows.start;
        let integers = match self.bits {
            32 => Integers::I32(&self.rows.0[rows]),
            64 => Integers::I64(&self.rows.1[rows]),
            128 => Integers::I128(&self.rows.2[rows]),
            _ => Integers::I256(&self.rows.3[rows]),
        };
        let column = Column::new(integers, self.scale);
        self.validity.as_ref().map_or(column, |(bits, at)| column.with_validity(bits, at + first))
    }

    fn value(&self, row: usize) -> Option<Decimal> {
        let is_set = |(bits, at): &(Vec<u8>, usize)| bits[(at + row) / 8] >> ((at + row) % 8) & 1;
        let is_valid = self.validity.as_ref().is_none_or(|validity| is_set(validity) == 1);
        is_valid.then(|| scaled(self.rows.3[row], self.scale))
    }
}

fn scaled([low, high]: [i128; 2], scale: i8) -> Decimal {
    let bytes = [low.to_le_bytes(), high.to_le_bytes()].concat().try_into().unwrap();
    Decimal::from_scaled(Decimal::from_i256_le_bytes(bytes), scale.into()).unwrap()
}

/// `dividend / divisor` at `scale`, unless that is undefined or too long.
fn expected(
    (dividend, divisor): (Decimal, Decimal),
    (scale, mode): (i8, RoundingMode),
    is_wide: bool,
) -> Option<Decimal> {
    // This mode keeps a trace of what it drops, so a second rounding to fewer digits is still correct.
    let long = Context::new(90, RoundingMode::ZeroFiveUp).unwrap().div(&dividend, &divisor).value;
    let context = Context::new(if is_wide { 76 } else { 38 }, mode).unwrap();
    Some(context.quantize(&long, &scaled([1, 0], scale)).value).filter(Decimal::is_finite)
}

/// Asserts that the kernel gives what is `expected` wherever something is, or fails where that first does.
#[track_caller]
fn check(
    actual: Result<Results, KernelError>,
    expected: &[Option<Option<Decimal>>],
    (scale, is_wide): (i8, bool),
) -> bool {
    if let Some(failing) = expected.iter().position(|row| row == &Some(None)) {
        assert_eq!(actual.unwrap_err().index(), Some(failing));
        return false;
    }
    let integers = match (actual.unwrap(), is_wide) {
        (Results::I128(rows), false) => rows.into_iter().map(|row| [row, row >> 127]).collect(),
        (Results::I256(rows), true) => rows,
        _ => panic!("the results have the wrong width"),
    };
    assert_eq!(integers.len(), expected.len());
    for (integer, expected) in integers.into_iter().zip(expected) {
        assert!(expected.iter().flatten().all(|value| *value == scaled(integer, scale)));
    }
    true
}

fn random_rounding(rng: &mut Rng) -> (i8, RoundingMode) {
    ([2, rng.i8(-3..9), rng.i8(..)][rng.usize(..3)], MODES[rng.usize(..8)])
}

#[test]
fn each_row_is_its_exact_value_rounded_once() {
    let (rng, mut answered) = (&mut Rng::with_seed(1), [0; 3]);
    for round in 0..1500 {
        let len = if round % 100 == 0 { 1100 } else { rng.usize(..6) };
        let (a, b) = (Owned::random(rng, len), Owned::random(rng, len));
        let (left, right) = (a.column(0..len), b.column(0..len));
        let rounding @ (scale, mode) = random_rounding(rng);
        let is_wide = a.bits.max(b.bits) == 256;
        let mut try_kernel =
            |index: usize, actual, is_wide, ratio: &dyn Fn(usize) -> Option<(Decimal, Decimal)>| {
                let row = |row| Some(expected(ratio(row)?, rounding, is_wide));
                let rows: Vec<_> = (0..len).map(row).collect();
                answered[index] += usize::from(check(actual, &rows, (scale, is_wide)));
            };
        try_kernel(0, round_values(left, scale, mode), a.bits == 256, &|row| {
            Some((a.value(row)?, 1.into()))
        });
        try_kernel(1, round_products(left, right, scale, mode), is_wide, &|row| {
            Some((heap_product(a.value(row)?, b.value(row)?), 1.into()))
        });
        try_kernel(2, round_quotients(left, right, scale, mode), is_wide, &|row| {
            a.value(row).zip(b.value(row))
        });
    }
    assert!(answered.iter().all(|count| (750..1400).contains(count)), "{answered:?}");
}

#[test]
fn totals_are_exact_however_the_rows_are_shared_out() {
    let (rng, mut answered) = (&mut Rng::with_seed(2), 0);
    for round in 0..400 {
        let len = if round % 20 == 0 { 4500 } else { rng.usize(..90) };
        let (a, b) = (Owned::random(rng, len), rng.bool().then(|| Owned::random(rng, len)));
        let terms = |rows: std::ops::Range<usize>| match &b {
            Some(b) => Terms::Products(a.column(rows.clone()), b.column(rows)),
            None => Terms::Values(a.column(rows)),
        };
        let term = |row| match &b {
            Some(b) => Some(heap_product(a.value(row)?, b.value(row)?)),
            None => a.value(row),
        };

        // Three groups share the rows. The fourth takes them all, and then gives up those before the cut.
        let (groups, cut): (Vec<_>, _) =
            ((0..len).map(|_| rng.usize(..3)).collect(), rng.usize(..=len));
        let mut totals = Totals::new(terms(0..0), 4);
        let mut part = totals.clone();
        totals.add(terms(0..cut), Groups::PerRow(&groups[..cut])).unwrap();
        part.add(terms(cut..len), Groups::PerRow(&groups[cut..])).unwrap();
        part.add(terms(0..len), Groups::One(3)).unwrap();
        part.remove(terms(0..cut), 3).unwrap();
        totals.merge(&part.take_first(1).states(), Groups::One(0)).unwrap();
        totals.merge(&part.take_first(9).states(), Groups::PerRow(&[1, 2, 3])).unwrap();

        let members = |group| {
            let is_member =
                |&row: &usize| if group == 3 { row >= cut } else { groups[row] == group };
            (0..len).filter(is_member).filter_map(term).collect::<Vec<_>>()
        };
        let sums = [0, 1, 2, 3]
            .map(members)
            .map(|terms| (terms.len() as u64, heap_sum(terms, RoundingMode::HalfEven)));
        assert!(totals.counts().eq(sums.iter().map(|(count, _)| *count)));

        let is_wide = a.bits == 256 || b.as_ref().is_some_and(|b| b.bits == 256);
        let rounding @ (scale, mode) = [random_rounding(rng), (a.scale, MODES[0])][round % 2];
        let over = |sum, count: u64| Some(expected((sum, count.into()), rounding, is_wide));
        let means = sums.clone().map(|(count, sum)| over(sum, count.max(1)));
        check(totals.round_means(scale, mode), &means, (scale, is_wide));
        let sums = sums.map(|(_, sum)| over(sum, 1));
        answered += usize::from(check(totals.round_sums(scale, mode), &sums, (scale, is_wide)));
    }
    assert!((150..350).contains(&answered), "{answered}");
}

#[test]
fn a_total_may_pass_any_width_on_its_way() {
    let (most, least) = ([-1, i128::MAX], [0, i128::MIN]);
    let (left, right) = ([least, least, most, most, [7, 0]], [least; 5]);
    let column = |rows| Column::new(Integers::I256(rows), 0);
    let terms = Terms::Products(column(&left), column(&right));
    let mut totals = Totals::new(terms, 1);
    totals.add(terms, Groups::One(0)).unwrap();
    // 2 × 2^510 - 2 × (2^255 - 1) × 2^255 - 7 × 2^255 = -5 × 2^255
    let Ok(Results::I256(sum)) = totals.round_sums(-2, RoundingMode::Down) else { panic!() };
    let expected =
        "-2894802230932904885589274625217197696331749616641014100986439600197828240998E+2";
    assert_eq!(scaled(sum[0], -2), decimal(expected));
}

#[test]
fn a_state_keeps_its_bytes() {
    let terms = Terms::Values(Column::new(Integers::I128(&[i128::MIN, i128::MIN, -2]), 0));
    let mut totals = Totals::new(terms, 1);
    totals.add(terms, Groups::One(0)).unwrap();
    // Three terms, whose sum is -2 + -1 × 2^128.
    let expected = [&3u64.to_le_bytes()[..], &(-2i128).to_le_bytes(), &(-1i64).to_le_bytes()];
    assert_eq!((totals.state_size(), totals.states()), (32, expected.concat()));
}

#[test]
fn an_error_names_the_values_and_the_cause() {
    let (mode, large) = (RoundingMode::HalfEven, [9 * 10i128.pow(37); 2]);
    let large = Column::new(Integers::I128(&large), 2);
    let small = |rows| Column::new(Integers::I32(rows), 1);
    let mut totals = Totals::new(Terms::Values(large), 1);
    totals.add(Terms::Values(large), Groups::One(0)).unwrap();
    let (nines, overflow) = (
        "900000000000000000000000000000000000.00",
        "does not fit DECIMAL(38, 2): overflow (the value is too large)",
    );
    for (error, kind, message) in [
        (
            round_products(large, small(&[10, 20]), 2, mode).unwrap_err(),
            ErrorKind::Overflow,
            format!("{nines} * 2.0 {overflow}"),
        ),
        (
            totals.round_sums(2, mode).unwrap_err(),
            ErrorKind::Overflow,
            format!("the total 1800000000000000000000000000000000000.00 {overflow}"),
        ),
        (
            round_quotients(small(&[0]), small(&[0]), 2, mode).unwrap_err(),
            ErrorKind::InvalidOperation,
            "0.0 / 0.0: division by zero".into(),
        ),
    ] {
        assert_eq!((error.kind(), error.to_string()), (kind, message));
    }
    for (error, message) in [
        (
            round_products(large, small(&[1]), 2, mode).err(),
            "the columns differ in length: 2 and 1",
        ),
        (
            totals.add(Terms::Products(large, large), Groups::One(0)).err(),
            "totals of values of up to 128 bits at scale 2 cannot take products of up to 256 bits at scale 4",
        ),
        (
            totals.add(Terms::Values(large), Groups::PerRow(&[0])).err(),
            "the rows and their groups differ in number: 2 and 1",
        ),
        (
            totals.merge(&[0; 33], Groups::One(0)).err(),
            "33 bytes are not whole states of 32 bytes each",
        ),
    ] {
        assert_eq!(
            error.map(|error| (error.index(), error.to_string())),
            Some((None, message.into()))
        );
    }
    assert!(totals.counts().eq([2]));
}
