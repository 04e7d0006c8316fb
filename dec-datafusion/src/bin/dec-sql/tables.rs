//! The files that `--table` names.

use crate::Failure;
use datafusion::arrow::datatypes::{DataType, Field, Schema};
use datafusion::prelude::{CsvReadOptions, DataFrame, ParquetReadOptions, SessionContext};
use std::io;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use url::Url;

#[derive(Clone)]
pub struct Table {
    name: String,
    path: PathBuf,
}

impl FromStr for Table {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        match text.split_once('=') {
            Some((name, path)) if !name.is_empty() && !path.is_empty() => {
                Ok(Self { name: name.into(), path: path.into() })
            }
            _ => Err("expected a name and a path, such as sales=sales.parquet"),
        }
    }
}

impl Table {
    pub async fn register(&self, context: &SessionContext) -> Result<(), Failure> {
        self.try_register(context).await.map_err(|cause| {
            format!("cannot read {} as the table {}: {cause}", self.path.display(), self.name)
                .into()
        })
    }

    async fn try_register(&self, context: &SessionContext) -> Result<(), Failure> {
        let (path, metadata) = (std::path::absolute(&self.path)?, self.path.metadata()?);
        if metadata.is_file() && metadata.len() == 0 {
            return Err("it is empty".into());
        }
        // In a URL, no character of the path is taken for a wildcard.
        let (url, extension, is_csv) = if metadata.is_dir() {
            let extension = match (holds(&path, "parquet")?, holds(&path, "csv")?) {
                (true, false) => ".parquet",
                (false, true) => ".csv",
                (true, true) => return Err("it holds both .parquet and .csv files".into()),
                (false, false) => return Err("it holds no .parquet or .csv file".into()),
            };
            (Url::from_directory_path(&path), extension, extension == ".csv")
        } else {
            let is_csv = path.extension().is_some_and(|found| found.eq_ignore_ascii_case("csv"));
            (Url::from_file_path(&path), "", is_csv)
        };
        let url = url.map_err(|()| "the path cannot be written as a URL")?;

        if is_csv {
            let options = CsvReadOptions::new().file_extension(extension);
            let guessed = context.read_csv(url.as_str(), options.clone()).await?;
            let schema = retyped(&guessed, text_for_float);
            context.register_csv(&self.name, url, options.schema(&schema)).await?;
        } else {
            let options = ParquetReadOptions::new().file_extension(extension);
            let stored = context.read_parquet(url.as_str(), options.clone()).await?;
            let schema = retyped(&stored, wide_for_narrow_decimal);
            context.register_parquet(&self.name, url, options.schema(&schema)).await?;
        }
        Ok(())
    }
}

/// Whether a file with that `extension` lies in the `folder`, at any depth.
fn holds(folder: &Path, extension: &str) -> io::Result<bool> {
    for entry in folder.read_dir()? {
        let path = entry?.path();
        let is_match = match path.is_dir() {
            true => holds(&path, extension)?,
            false => path.extension().is_some_and(|found| found == extension),
        };
        if is_match {
            return Ok(true);
        }
    }
    Ok(false)
}

/// DataFusion guesses that `12.30` in a CSV file is a float, which would change amounts.
fn text_for_float(data_type: &DataType) -> Option<DataType> {
    data_type.is_floating().then_some(DataType::Utf8)
}

/// DataFusion cuts a narrow decimal to an integer in arithmetic with one, so that `1 - x` is wrong.
fn wide_for_narrow_decimal(data_type: &DataType) -> Option<DataType> {
    match *data_type {
        DataType::Decimal32(digits, scale) | DataType::Decimal64(digits, scale) => {
            Some(DataType::Decimal128(digits, scale))
        }
        _ => None,
    }
}

/// The columns of `rows`, with each type for which there is a `replacement` replaced.
fn retyped(rows: &DataFrame, replacement: fn(&DataType) -> Option<DataType>) -> Schema {
    let fields = rows.schema().fields().iter().map(|field| match replacement(field.data_type()) {
        Some(data_type) => Field::clone(field).with_data_type(data_type),
        None => Field::clone(field),
    });
    Schema::new(Vec::from_iter(fields))
}
