//! Sums, dot products and rounded products beside Arrow's kernels, on the same values:
//! `cargo run --release --no-default-features --features columns --bin columns`.

use arrow_arith::aggregate::{sum, sum_checked};
use arrow_arith::numeric::mul;
use arrow_array::cast::AsArray;
use arrow_array::types::{Decimal64Type, Decimal128Type, DecimalType};
use arrow_array::{Array, ArrayRef, PrimitiveArray};
use arrow_cast::{CastOptions, cast_with_options};
use benches::table;
use benches::timer::{Timer, take_turns};
use dec_types::arrow_columns::{read_non_null, write};
use dec_types::{Dec, Decimal, ExactSum, Fixed, HalfUp, P18, P38, Precision, S2, Within};
use fastrand::Rng;
use std::hint::black_box;

/// Few enough to stay in the cache, where the arithmetic shows most.
const CACHED: usize = 1 << 15;
/// Too many for any cache.
const IN_MEMORY: usize = 1 << 24;

/// Arrow's casts round ties away from zero.
type Cents<P> = Fixed<P, S2, HalfUp>;

struct Row<'a> {
    work: String,
    peer: &'static str,
    timers: [Timer<'a>; 2],
}

impl<'a> Row<'a> {
    /// Checks that both sides give the same answer.
    fn new<A: Answer, B: Answer>(
        (work, rows): (impl Into<String>, usize),
        ours: impl Fn() -> A + 'a,
        peer: &'static str,
        theirs: impl Fn() -> B + 'a,
    ) -> Self {
        let work = work.into();
        assert!(ours().numbers() == theirs().numbers(), "{work}: {peer} disagrees");
        let timers = [
            Timer::new(rows, move || drop(black_box(ours()))),
            Timer::new(rows, move || drop(black_box(theirs()))),
        ];
        Self { work, peer, timers }
    }
}

trait Answer {
    fn numbers(self) -> Vec<Decimal>;
}

impl Answer for ExactSum {
    fn numbers(self) -> Vec<Decimal> {
        vec![self.to_decimal()]
    }
}

impl Answer for ArrayRef {
    fn numbers(self) -> Vec<Decimal> {
        read_non_null(&self).unwrap()
    }
}

impl<P: Precision> Answer for Vec<Cents<P>>
where
    S2: Within<P>,
{
    fn numbers(self) -> Vec<Decimal> {
        self.into_iter().map(Decimal::from).collect()
    }
}

/// Units and their scale.
impl<Units: Into<Decimal>> Answer for (Option<Units>, i8) {
    fn numbers(self) -> Vec<Decimal> {
        vec![Decimal::from_scaled(self.0.unwrap(), self.1.into()).unwrap()]
    }
}

/// One column, as a slice and as an array.
struct Column<P: Precision>
where
    S2: Within<P>,
{
    values: Vec<Cents<P>>,
    array: ArrayRef,
}

impl<P: Precision> Column<P>
where
    S2: Within<P>,
{
    /// Amounts of either sign, below 10^digits units.
    fn random(rng: &mut Rng, rows: usize, digits: u32) -> Self {
        let limit = 10i64.pow(digits);
        let amount = |_| Fixed::from_scaled(rng.i64(1 - limit..limit), 2).unwrap();
        let values: Vec<_> = (0..rows).map(amount).collect();
        Self { array: write(&values), values }
    }

    fn magnitudes(&self) -> Self {
        let values: Vec<_> = self.values.iter().map(|value| value.abs()).collect();
        Self { array: write(&values), values }
    }

    fn slice(&self) -> &[Cents<P>] {
        black_box(&self.values)
    }
}

impl Column<P18> {
    fn widened(&self) -> Column<P38> {
        let values: Vec<_> = self.values.iter().map(|value| value.widen()).collect();
        Column { array: write(&values), values }
    }
}

fn wrapping<W: DecimalType>(array: &ArrayRef) -> (Option<W::Native>, i8) {
    let array: &PrimitiveArray<W> = black_box(array).as_primitive();
    (sum(array), array.scale())
}

fn checked<W: DecimalType>(array: &ArrayRef) -> (Option<W::Native>, i8) {
    let array: &PrimitiveArray<W> = black_box(array).as_primitive();
    (sum_checked(array).unwrap(), array.scale())
}

fn of_array(array: &ArrayRef) -> ExactSum {
    ExactSum::of_array(black_box(array)).unwrap()
}

fn sums<'a, P: Precision, W: DecimalType<Native: Into<Decimal>>>(
    name: &str,
    column: &'a Column<P>,
) -> [Row<'a>; 4]
where
    S2: Within<P>,
{
    let work = |call: &str| (format!("`{call}`, {name}"), column.values.len());
    let (slice, array) = (|| ExactSum::of(column.slice()), || of_array(&column.array));
    let (wraps, checks) = (|| wrapping::<W>(&column.array), || checked::<W>(&column.array));
    [
        Row::new(work("of"), slice, "`sum`", wraps),
        Row::new(work("of"), slice, "`sum_checked`", checks),
        Row::new(work("of_array"), array, "`sum`", wraps),
        Row::new(work("of_array"), array, "`sum_checked`", checks),
    ]
}

fn dot<'a, P: Precision, W: DecimalType<Native: Into<Decimal>>>(
    name: &str,
    [left, right]: [&'a Column<P>; 2],
    arrays: [&'a ArrayRef; 2],
) -> Row<'a>
where
    S2: Within<P>,
{
    Row::new(
        (format!("`dot`, {name}"), CACHED),
        || ExactSum::dot(left.slice(), right.slice()).unwrap(),
        if W::BYTE_LENGTH == 8 { "`mul`, `sum`, 8 bytes" } else { "`mul`, `sum`, 16 bytes" },
        move || wrapping::<W>(&mul(arrays[0], arrays[1]).unwrap()),
    )
}

/// Beside Arrow at both widths.
fn dots<'a>(name: &str, narrow: [&'a Column<P18>; 2], wide: [&'a Column<P38>; 2]) -> [Row<'a>; 2] {
    [
        dot::<P18, Decimal128Type>(name, narrow, wide.map(|column| &column.array)),
        dot::<P18, Decimal64Type>(name, narrow, narrow.map(|column| &column.array)),
    ]
}

fn rounded_products<P: Precision>(left: &[Cents<P>], right: &[Cents<P>]) -> Vec<Cents<P>>
where
    S2: Within<P>,
{
    left.iter().zip(right).map(|(&a, &b)| (a * b).round_to()).collect()
}

fn multiply_and_cast(left: &ArrayRef, right: &ArrayRef) -> ArrayRef {
    // Otherwise an overflow would give a null.
    let options = CastOptions { safe: false, ..CastOptions::default() };
    cast_with_options(&mul(left, right).unwrap(), left.data_type(), &options).unwrap()
}

fn main() {
    let rng = &mut Rng::with_seed(1);
    let [prices, factors, large] =
        [8, 4, 12].map(|digits| Column::<P18>::random(rng, CACHED, digits));
    let [wide_prices, wide_factors, wide_large] = [&prices, &factors, &large].map(Column::widened);
    let [positive_prices, positive_factors] = [&prices, &factors].map(Column::magnitudes);
    let wide_positive = [&positive_prices, &positive_factors].map(Column::widened);
    let long = Column::<P18>::random(rng, IN_MEMORY, 8);
    let with_nulls = write(prices.values.iter().map(|value| (rng.u8(..10) > 0).then_some(value)));
    let floats: Vec<Dec> =
        wide_prices.values.iter().map(|&value| Decimal::from(value).try_into().unwrap()).collect();

    let mut rows = Vec::from(sums::<P18, Decimal64Type>("8 bytes", &prices));
    rows.extend(sums::<P18, Decimal64Type>("8 bytes, from memory", &long).into_iter().take(2));
    rows.extend(sums::<P38, Decimal128Type>("16 bytes", &wide_prices).into_iter().step_by(2));
    let arrow_rounds = || multiply_and_cast(&prices.array, &factors.array);
    rows.extend([
        Row::new(
            ("`of_array`, 8 bytes, a tenth null", CACHED),
            || of_array(&with_nulls),
            "`sum`",
            || wrapping::<Decimal64Type>(&with_nulls),
        ),
        Row::new(
            ("`of`, `Dec<P34>`", CACHED),
            || ExactSum::of(black_box(&floats)),
            "`sum_checked`, 16 bytes",
            || checked::<Decimal128Type>(&wide_prices.array),
        ),
    ]);
    rows.extend(dots("8 bytes", [&prices, &factors], [&wide_prices, &wide_factors]));
    rows.extend(dots(
        "8 bytes, none negative",
        [&positive_prices, &positive_factors],
        wide_positive.each_ref(),
    ));
    rows.extend(dots(
        "8 bytes, units over 32 bits",
        [&large, &factors],
        [&wide_large, &wide_factors],
    ));
    let wide = [&wide_prices, &wide_factors];
    rows.extend([
        dot::<P38, Decimal128Type>("16 bytes", wide, wide.map(|column| &column.array)),
        Row::new(
            ("rounded product per row, 8 bytes", CACHED),
            || rounded_products(prices.slice(), factors.slice()),
            "`mul`, `cast`, 16 bytes",
            || multiply_and_cast(&wide_prices.array, &wide_factors.array),
        ),
        Row::new(
            ("rounded product per row, 8 bytes", CACHED),
            || rounded_products(prices.slice(), factors.slice()),
            "`mul`, `cast`, 8 bytes",
            arrow_rounds,
        ),
        Row::new(
            ("rounded product, arrays to an array", CACHED),
            || {
                let [a, b] = [&prices, &factors].map(|x| read_non_null(&x.array).unwrap());
                write(rounded_products::<P18>(&a, &b))
            },
            "`mul`, `cast`, 8 bytes",
            arrow_rounds,
        ),
    ]);
    take_turns(rows.iter_mut().flat_map(|row| &mut row.timers));

    let mut lines =
        vec![["work", "Arrow's kernel", "ours", "Arrow", "ratio"].map(String::from).to_vec()];
    for Row { work, peer, timers } in rows {
        let [ours, theirs] = timers.map(|timer| timer.nanoseconds());
        let times = [format!("{ours:.2}"), format!("{theirs:.2}"), format!("{:.2}", theirs / ours)];
        lines.push([work, peer.into()].into_iter().chain(times).collect());
    }
    println!("Nanoseconds per row. \"ratio\" is Arrow's time over ours.\n");
    println!("{}", table::markdown(2, &lines));
}
