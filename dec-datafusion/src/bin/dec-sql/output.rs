//! Prints rows as they arrive, so that memory does not grow with their number.

use crate::Failure;
use clap::ValueEnum;
use datafusion::arrow::array::RecordBatch;
use datafusion::arrow::json::writer::LineDelimited;
use datafusion::arrow::util::display::FormatOptions;
use datafusion::arrow::util::pretty::pretty_format_batches_with_options;
use datafusion::arrow::{csv, json};
use datafusion::execution::SendableRecordBatchStream;
use futures::TryStreamExt;
use std::io::{self, Write};

/// A table's columns are as wide as their cells, so its rows wait until there are this many.
const TABLE_ROWS: usize = 1000;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Aligned columns, with the heading again after every thousand rows or more
    Table,
    /// Comma-separated values under a heading
    Csv,
    /// One JSON object on each line
    Json,
}

pub async fn print(mut rows: SendableRecordBatchStream, format: Format) -> Result<(), Failure> {
    let enough_rows = if format == Format::Table { TABLE_ROWS } else { 1 };
    let (mut page, mut waiting_rows, mut is_first) = (Vec::new(), 0, true);
    while let Some(batch) = rows.try_next().await? {
        waiting_rows += batch.num_rows();
        page.extend((batch.num_rows() > 0).then_some(batch));
        if waiting_rows >= enough_rows {
            print_page(&page, format, is_first)?;
            (page, waiting_rows, is_first) = (Vec::new(), 0, false);
        }
    }
    // Even a result without rows has a heading.
    if is_first && page.is_empty() {
        page.push(RecordBatch::new_empty(rows.schema()));
    }
    if page.is_empty() { Ok(()) } else { print_page(&page, format, is_first) }
}

fn print_page(batches: &[RecordBatch], format: Format, is_first: bool) -> Result<(), Failure> {
    let mut text = Vec::new();
    match format {
        Format::Table => {
            let options = FormatOptions::new().with_null("NULL").with_display_error(false);
            writeln!(text, "{}", pretty_format_batches_with_options(batches, &options)?)?;
        }
        Format::Csv => {
            let mut writer = csv::WriterBuilder::new().with_header(is_first).build(&mut text);
            batches.iter().try_for_each(|batch| writer.write(batch))?;
        }
        Format::Json => {
            let builder = json::WriterBuilder::new().with_explicit_nulls(true);
            let mut writer = builder.build::<_, LineDelimited>(&mut text);
            batches.iter().try_for_each(|batch| writer.write(batch))?;
            writer.finish()?;
        }
    }
    Ok(io::stdout().write_all(&text)?)
}
