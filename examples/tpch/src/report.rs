//! The result, as Parquet and as text.

use crate::items::FLAGS;
use crate::query::{Groups, Totals};
use anyhow::{Context, Result};
use arrow_array::cast::AsArray;
use arrow_array::types::Int64Type;
use arrow_array::{ArrayRef, Int64Array, RecordBatch, StringArray};
use arrow_schema::DataType;
use dec_types::{Decimal, Error, ExactSum, Fixed, P38, S2, S4, S6, Within, arrow_columns};
use parquet::arrow::ArrowWriter;
use std::fs::File;
use std::path::Path;
use std::sync::Arc;

/// One row for each group. The sums are exact, and the means are rounded once to six places.
pub fn summary(groups: &Groups) -> Result<RecordBatch> {
    let flags = |index: usize| {
        let flags = groups.keys().map(|key| key[index].map(String::from));
        Ok(Arc::new(StringArray::from_iter(flags)) as ArrayRef)
    };
    let counts = Int64Array::from_iter_values(groups.values().map(|totals| totals.rows));
    let columns = [
        (FLAGS[0], flags(0)),
        (FLAGS[1], flags(1)),
        ("sum_qty", column::<S2>(groups, |totals| &totals.quantity, ExactSum::finish)),
        ("sum_base_price", column::<S2>(groups, |totals| &totals.price, ExactSum::finish)),
        ("sum_disc_price", column::<S4>(groups, |totals| &totals.discounted, ExactSum::finish)),
        ("sum_charge", column::<S6>(groups, |totals| &totals.charge, ExactSum::finish)),
        ("avg_qty", column::<S6>(groups, |totals| &totals.quantity, ExactSum::mean)),
        ("avg_price", column::<S6>(groups, |totals| &totals.price, ExactSum::mean)),
        ("avg_disc", column::<S6>(groups, |totals| &totals.discount, ExactSum::mean)),
        ("count_order", Ok(Arc::new(counts) as ArrayRef)),
    ];
    let columns = columns.into_iter().map(|(name, array)| {
        Ok((name, array.with_context(|| format!("cannot compute {name}"))?, true))
    });
    Ok(RecordBatch::try_from_iter_with_nullable(columns.collect::<Result<Vec<_>>>()?)?)
}

/// Ends one sum of each group. As in SQL, a sum of nothing but nulls is null.
fn column<S: Within<P38>>(
    groups: &Groups,
    pick: fn(&Totals) -> &ExactSum,
    end: fn(&ExactSum) -> Result<Fixed<P38, S>, Error>,
) -> Result<ArrayRef, Error> {
    let values =
        groups.values().map(pick).map(|sum| (sum.count() > 0).then(|| end(sum)).transpose());
    Ok(arrow_columns::write(values.collect::<Result<Vec<_>, _>>()?))
}

pub fn save(summary: &RecordBatch, path: &Path) -> Result<()> {
    let mut writer = ArrowWriter::try_new(File::create(path)?, summary.schema(), None)?;
    writer.write(summary)?;
    writer.close()?;
    Ok(())
}

/// The summary in aligned columns.
pub fn table(summary: &RecordBatch) -> Result<String> {
    let mut lines = vec![String::new(); summary.num_rows() + 1];
    for (field, array) in summary.schema().fields().iter().zip(summary.columns()) {
        let cells = [vec![field.name().clone()], cells(array)?].concat();
        let width = cells.iter().map(String::len).max().unwrap_or(0);
        lines.iter_mut().zip(cells).for_each(|(line, cell)| *line += &format!(" {cell:>width$}"));
    }
    Ok(lines.join("\n"))
}

fn cells(array: &ArrayRef) -> Result<Vec<String>> {
    fn shown(values: impl IntoIterator<Item = Option<impl ToString>>) -> Vec<String> {
        values.into_iter().map(|value| value.map_or("NULL".into(), |x| x.to_string())).collect()
    }
    Ok(match array.data_type() {
        DataType::Utf8 => shown(array.as_string::<i32>()),
        DataType::Int64 => shown(array.as_primitive::<Int64Type>()),
        _ => shown(arrow_columns::read::<Decimal>(array)?),
    })
}
