//! Files that pyarrow and DuckDB wrote, and ours as they read them.

use crate::{load, output, query_1, tpch};
use arrow_array::cast::AsArray;
use arrow_array::{ArrayRef, RecordBatch, StringArray};
use arrow_schema::DataType;
use dec_types::*;
use parquet::arrow::ArrowWriter;
use parquet::file::reader::{FileReader, SerializedFileReader};
use std::collections::BTreeSet;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

fn peer(script: &str, action: &str, paths: &[impl AsRef<Path>]) -> Result<String, String> {
    let mut command = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/peers/run"));
    output(command.args([script, action]).args(paths.iter().map(AsRef::as_ref)))
}

fn written_by(script: &str, folder: &Path) -> Vec<PathBuf> {
    peer(script, "write", &[folder]).unwrap();
    folder.read_dir().unwrap().map(|entry| entry.unwrap().path()).collect()
}

#[test]
#[ignore = "installs pyarrow and DuckDB"]
fn their_decimals_are_read_exactly_in_every_physical_type() {
    let folder = tempfile::tempdir().unwrap();
    let mut seen = BTreeSet::new();
    for path in written_by("decimals.py", folder.path()) {
        let batch = load(&path);
        let (array, texts) = (&batch["value"], batch["text"].as_string::<i32>());
        let numbers: Vec<Option<Decimal>> =
            texts.iter().map(|text| text.map(|text| text.parse().unwrap())).collect();

        let floating = arrow_columns::read::<Dec<P76>>(array).unwrap();
        let shown: StringArray = floating.iter().map(|x| x.map(|x| x.to_string())).collect();
        assert_eq!(&shown, texts, "{path:?}");
        let fixed = arrow_columns::read::<Fixed<P76, S38>>(array).ok();
        let expected = numbers.iter().map(|x| x.as_ref().map(Fixed::try_from).transpose().ok());
        assert_eq!(fixed, expected.collect(), "{path:?}");
        // Each value is followed by its negation, so only a part has a total worth checking.
        for len in [4, numbers.len() - 2] {
            let total: Decimal = numbers[..len].iter().flatten().sum();
            assert_eq!(ExactSum::of_array(&array.slice(0, len)).unwrap().to_decimal(), total);
        }

        let reader = SerializedFileReader::new(File::open(&path).unwrap()).unwrap();
        let physical = reader.metadata().row_group(0).column(0).column_type();
        let name = path.file_name().unwrap().to_str().unwrap();
        seen.insert(format!("{} {physical}", name.split('-').next().unwrap()));
    }
    let types = ["FIXED_LEN_BYTE_ARRAY", "INT32", "INT64"];
    let expected = ["duckdb", "pyarrow"].map(|peer| types.map(|name| format!("{peer} {name}")));
    assert_eq!(Vec::from_iter(seen), expected.concat());
}

fn save<P: Precision, S: Within<P>>(folder: &Path, data_type: Option<DataType>) -> PathBuf {
    let unit = Fixed::<P, S>::from_scaled(1, S::PLACES as i32).unwrap();
    let seventh = (Fixed::<P, S>::MIN / 7).round_to();
    let numbers = [Fixed::MIN, -unit, Fixed::ZERO, unit, seventh, Fixed::MAX];
    let rows: Vec<_> = numbers.into_iter().map(Some).chain([None]).collect();
    let values = match data_type {
        Some(data_type) => arrow_columns::write_as(&rows, &data_type).unwrap(),
        None => arrow_columns::write(&rows),
    };
    let path = folder.join(format!("{}.parquet", values.data_type()));
    let texts: StringArray = rows.iter().map(|row| row.map(|x| x.to_string())).collect();
    let batch =
        RecordBatch::try_from_iter([("value", values), ("text", Arc::new(texts) as ArrayRef)]);
    let batch = batch.unwrap();
    let mut writer =
        ArrowWriter::try_new(File::create(&path).unwrap(), batch.schema(), None).unwrap();
    writer.write(&batch).unwrap();
    writer.close().unwrap();
    path
}

#[test]
#[ignore = "installs pyarrow and DuckDB"]
fn they_read_ours() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let paths = [
        save::<P1, S0>(folder, None),
        save::<P9, S2>(folder, None),
        save::<P18, S2>(folder, None),
        save::<P18, S2>(folder, Some(DataType::Decimal128(18, 2))),
        save::<P19, S4>(folder, None),
        save::<P38, S18>(folder, None),
        save::<P76, S38>(folder, None),
    ];
    let readers = peer("decimals.py", "check", &paths).unwrap();
    assert_eq!(readers, "pyarrow DuckDB\n".repeat(6) + "pyarrow\n");
}

#[test]
#[ignore = "installs pyarrow and DuckDB, and needs the program that DEC_SQL names"]
fn query_1_agrees_with_duckdb_to_the_last_digit() {
    let folder = tempfile::tempdir().unwrap();
    let theirs = written_by("query.py", folder.path());
    let result = folder.path().join("result.parquet");
    assert_eq!(theirs.len(), 7);
    let ours = folder.path().join("ours.parquet");
    tpch(folder.path(), &["--generate", "300000", "ours.parquet"]).unwrap();

    for input in theirs.iter().chain([&ours]) {
        query_1(input, &result);
        let groups = match input.file_stem().unwrap().to_str().unwrap() {
            "ours" => "4\n",
            "pyarrow-empty" => "0\n",
            _ => "15\n",
        };
        assert_eq!(peer("query.py", "check", &[input, &result]).unwrap(), groups, "{input:?}");
    }
    let mismatch = peer("query.py", "check", &[&theirs[0], &result]).unwrap_err();
    assert!(mismatch.starts_with("expected"), "{mismatch}");
}
