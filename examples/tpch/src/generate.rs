//! Makes up line items in the ranges of TPC-H's. They are not the rows of its official generator.

use anyhow::{Context, Result};
use arrow_array::{ArrayRef, Date32Array, RecordBatch, StringArray};
use arrow_schema::DataType;
use dec_types::{Error, Fixed, P15, S2, arrow_columns};
use fastrand::Rng;
use parquet::arrow::ArrowWriter;
use parquet::basic::Compression;
use parquet::file::properties::WriterProperties;
use std::fs::File;
use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::Arc;

const AMOUNTS: [&str; 4] = ["l_quantity", "l_extendedprice", "l_discount", "l_tax"];
/// Query engines handle this width better than the `Decimal64` that would hold the amounts.
const AMOUNT_TYPE: DataType = DataType::Decimal128(15, 2);
const FLAGS: [&str; 2] = ["l_returnflag", "l_linestatus"];

const GROUP_ROWS: usize = 1 << 17;

/// 1992-01-02 to 1998-12-01, in days since 1970.
const SHIP_DATES: RangeInclusive<i32> = 8036..=10_561;
/// 1995-06-17. An item shipped later is still open, and one received later cannot have come back.
const TODAY: i32 = 9298;

struct Item {
    flags: [&'static str; 2],
    hundredths: [i64; 4],
    ship_date: i32,
}

impl Item {
    fn random(rng: &mut Rng) -> Self {
        let (quantity, ship_date) = (rng.i64(1..=50), rng.i32(SHIP_DATES));
        let is_received = ship_date + rng.i32(1..=30) <= TODAY;
        let return_flag = if is_received { ["A", "R"][rng.usize(..2)] } else { "N" };
        let price = quantity * rng.i64(90_000..210_000);
        Self {
            flags: [return_flag, if ship_date > TODAY { "O" } else { "F" }],
            hundredths: [100 * quantity, price, rng.i64(0..=10), rng.i64(0..=8)],
            ship_date,
        }
    }
}

/// Writes `rows` line items, the same ones every time.
pub fn line_items(rows: usize, path: &Path) -> Result<()> {
    write(rows, path).with_context(|| format!("cannot write {}", path.display()))
}

fn write(rows: usize, path: &Path) -> Result<()> {
    let properties = WriterProperties::builder().set_compression(Compression::SNAPPY).build();
    let mut writer =
        ArrowWriter::try_new(File::create(path)?, batch(&[])?.schema(), Some(properties))?;
    let mut rng = Rng::with_seed(1);
    for first in (0..rows).step_by(GROUP_ROWS) {
        let group = (first..rows).take(GROUP_ROWS).map(|_| Item::random(&mut rng));
        writer.write(&batch(&group.collect::<Vec<_>>())?)?;
        writer.flush()?;
    }
    writer.close()?;
    Ok(())
}

fn batch(items: &[Item]) -> Result<RecordBatch> {
    let mut columns: Vec<(&str, ArrayRef)> = Vec::new();
    for (index, name) in AMOUNTS.into_iter().enumerate() {
        let amounts = items.iter().map(|item| Fixed::from_scaled(item.hundredths[index], 2));
        let amounts = amounts.collect::<Result<Vec<Fixed<P15, S2>>, Error>>()?;
        columns.push((name, arrow_columns::write_as(amounts, &AMOUNT_TYPE)?));
    }
    for (index, name) in FLAGS.into_iter().enumerate() {
        let flags = items.iter().map(|item| item.flags[index]);
        columns.push((name, Arc::new(StringArray::from_iter_values(flags))));
    }
    let dates = Date32Array::from_iter_values(items.iter().map(|item| item.ship_date));
    columns.push(("l_shipdate", Arc::new(dates)));
    Ok(RecordBatch::try_from_iter(columns)?)
}
