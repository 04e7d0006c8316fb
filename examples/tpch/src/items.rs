//! Reads line items from Parquet, a batch at a time.

use anyhow::{Context, Result, bail, ensure};
use arrow_array::cast::AsArray;
use arrow_array::types::Date32Type;
use arrow_array::{ArrayRef, Date32Array, RecordBatch};
use arrow_schema::DataType;
use dec_types::{Fixed, P18, S2, arrow_columns};
use parquet::arrow::ProjectionMask;
use parquet::arrow::arrow_reader::{
    ArrowReaderMetadata, ArrowReaderOptions, ParquetRecordBatchReaderBuilder,
};
use std::fs::File;
use std::path::Path;

/// TPC-H asks for `DECIMAL(15, 2)`. A file may use any decimal type whose values fit this.
pub type Amount = Fixed<P18, S2>;

pub const FLAGS: [&str; 2] = ["l_returnflag", "l_linestatus"];
pub const AMOUNTS: [&str; 4] = ["l_quantity", "l_extendedprice", "l_discount", "l_tax"];
pub const SHIP_DATE: &str = "l_shipdate";

const BATCH_ROWS: usize = 4096;

/// A Parquet file that has the columns of the query.
pub struct LineItems<'a> {
    path: &'a Path,
    metadata: ArrowReaderMetadata,
    columns: ProjectionMask,
}

/// Some rows, by column. `None` is a null.
pub struct Batch {
    pub flags: [Vec<Option<char>>; 2],
    pub amounts: [Vec<Option<Amount>>; 4],
    pub ship_dates: Date32Array,
}

impl<'a> LineItems<'a> {
    /// Reads the footer and checks the columns.
    pub fn open(path: &'a Path) -> Result<Self> {
        // Parquet's own types say all that is needed, and are the same from every writer.
        let options = ArrowReaderOptions::new().with_skip_arrow_metadata(true);
        let metadata = ArrowReaderMetadata::load(&File::open(path)?, options)
            .context("it is cut off, or is not a Parquet file")?;
        let find = |name: &str, wanted: &str, accepts: fn(&DataType) -> bool| {
            let found = metadata.schema().column_with_name(name);
            let (index, field) = found.with_context(|| format!("the column {name} is missing"))?;
            match field.data_type() {
                found if accepts(found) => Ok(index),
                found if found.is_floating() => {
                    bail!("the column {name} is {found}, a binary float, but must be {wanted}")
                }
                found => bail!("the column {name} is {found}, but must be {wanted}"),
            }
        };
        let amounts = AMOUNTS.map(|name| find(name, "a decimal", DataType::is_decimal));
        let flags = FLAGS.map(|name| find(name, "text", |found| *found == DataType::Utf8));
        let date = find(SHIP_DATE, "a date", |found| *found == DataType::Date32);
        let indices = amounts.into_iter().chain(flags).chain([date]).collect::<Result<Vec<_>>>()?;
        let columns = ProjectionMask::roots(metadata.parquet_schema(), indices);
        Ok(Self { path, metadata, columns })
    }

    pub fn row_groups(&self) -> usize {
        self.metadata.metadata().num_row_groups()
    }

    /// Passes each batch of one row group to `visit`. Threads may call this at once.
    pub fn scan(&self, group: usize, mut visit: impl FnMut(Batch) -> Result<()>) -> Result<()> {
        let damaged = || format!("row group {group} cannot be decoded");
        let file = File::open(self.path)?;
        let batches =
            ParquetRecordBatchReaderBuilder::new_with_metadata(file, self.metadata.clone())
                .with_projection(self.columns.clone())
                .with_row_groups(vec![group])
                .with_batch_size(BATCH_ROWS)
                .build()
                .with_context(damaged)?;

        let groups = self.metadata.metadata().row_groups();
        let start: usize = groups[..group].iter().map(|group| group.num_rows() as usize).sum();
        let mut read = 0;
        for batch in batches {
            let batch = batch.with_context(damaged)?;
            visit(Batch::new(&batch, start + read)?)?;
            read += batch.num_rows();
        }
        let declared = groups[group].num_rows();
        ensure!(read as i64 == declared, "row group {group} has {read} of its {declared} rows");
        Ok(())
    }
}

impl Batch {
    /// `first` is the batch's place in the file, for an error.
    fn new(batch: &RecordBatch, first: usize) -> Result<Self> {
        let in_column = |name: &str| format!("in the column {name}");
        let [flag, status] =
            FLAGS.map(|name| characters(&batch[name], first).with_context(|| in_column(name)));
        let [quantity, price, discount, tax] = AMOUNTS.map(|name| {
            let amounts = arrow_columns::read(&batch[name]);
            amounts.map_err(|error| error.offset_by(first)).with_context(|| in_column(name))
        });
        Ok(Self {
            flags: [flag?, status?],
            amounts: [quantity?, price?, discount?, tax?],
            ship_dates: batch[SHIP_DATE].as_primitive::<Date32Type>().clone(),
        })
    }
}

fn characters(array: &ArrayRef, first: usize) -> Result<Vec<Option<char>>> {
    let mut characters = Vec::with_capacity(array.len());
    for (row, text) in (first..).zip(array.as_string::<i32>()) {
        let character = text.map(str::parse).transpose();
        characters.push(character.ok().with_context(|| format!("row {row}: not one character"))?);
    }
    Ok(characters)
}
