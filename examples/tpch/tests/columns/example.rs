//! The example as its user runs it.

use crate::{load, tpch};
use arrow_array::{ArrayRef, Date32Array, Float64Array, Int32Array, RecordBatch, StringArray};
use dec_types::{Fixed, P9, S3, arrow_columns};
use parquet::arrow::ArrowWriter;
use parquet::file::properties::WriterProperties;
use std::fs::{self, File};
use std::path::Path;
use std::sync::Arc;

fn amounts(texts: [&str; 3]) -> ArrayRef {
    arrow_columns::write(texts.map(|text| text.parse::<Fixed<P9, S3>>().unwrap()))
}

/// Writes three items, a row group each, with the column `changed` replaced or left out.
fn save_items(folder: &Path, changed: &str, replacement: Option<ArrayRef>) {
    let columns: [(&str, ArrayRef); 7] = [
        ("l_returnflag", Arc::new(StringArray::from(vec!["A"; 3]))),
        ("l_linestatus", Arc::new(StringArray::from(vec!["F"; 3]))),
        ("l_shipdate", Arc::new(Date32Array::from(vec![10_471, 10_472, 0]))),
        ("l_quantity", amounts(["1", "9", "2"])),
        ("l_extendedprice", amounts(["10.01", "9", "20"])),
        ("l_discount", amounts(["0.01", "0", "0.1"])),
        ("l_tax", amounts(["0.07", "0", "0"])),
    ];
    let columns = columns.into_iter().filter_map(|(name, array)| {
        Some((name, if name == changed { replacement.clone()? } else { array }))
    });
    let batch = RecordBatch::try_from_iter(columns).unwrap();
    let properties = WriterProperties::builder().set_max_row_group_row_count(Some(1)).build();
    let file = File::create(folder.join("items")).unwrap();
    let mut writer = ArrowWriter::try_new(file, batch.schema(), Some(properties)).unwrap();
    writer.write(&batch).unwrap();
    writer.close().unwrap();
}

#[test]
fn three_items_give_the_result_worked_out_on_paper() {
    let folder = tempfile::tempdir().unwrap();
    save_items(folder.path(), "", None);
    let printed = tpch(folder.path(), &["items"]).unwrap();
    // 10.01 × 0.99 = 9.9099, and that × 1.07 = 10.603593. The second item ships a day too late.
    let expected = "A F 3.00 30.01 27.9099 28.603593 1.500000 15.005000 0.055000 2";
    assert!(
        printed.lines().nth(1).unwrap().split_whitespace().eq(expected.split(' ')),
        "{printed}"
    );
}

#[test]
fn with_no_argument_it_makes_its_own_data() {
    let folder = tempfile::tempdir().unwrap();
    tpch(folder.path(), &[""; 0]).unwrap();
    let result = load(&folder.path().join("q1.parquet"));
    assert_eq!((result.num_rows(), result.num_columns()), (4, 10));
}

#[test]
fn a_wrong_column_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let cases: [(&str, Option<ArrayRef>, &str); 5] = [
        ("l_tax", None, "the column l_tax is missing"),
        (
            "l_discount",
            Some(Arc::new(Float64Array::from(vec![0.1; 3]))),
            "the column l_discount is Float64, a binary float, but must be a decimal",
        ),
        (
            "l_shipdate",
            Some(Arc::new(Int32Array::from(vec![1; 3]))),
            "the column l_shipdate is Int32, but must be a date",
        ),
        (
            "l_linestatus",
            Some(Arc::new(StringArray::from(vec!["F", "open", "F"]))),
            "in the column l_linestatus: row 1: not one character",
        ),
        (
            "l_tax",
            Some(amounts(["0", "0", "0.075"])),
            "in the column l_tax: row 2: 0.075 does not fit Fixed<P18, S2, HalfEven>: inexact",
        ),
    ];
    for (name, replacement, message) in cases {
        save_items(folder.path(), name, replacement);
        let error = tpch(folder.path(), &["items"]).unwrap_err();
        assert!(error.starts_with(&format!("error: cannot read items: {message}")), "{error}");
        assert!(!folder.path().join("q1.parquet").exists());
    }
}

#[test]
fn a_cut_off_or_damaged_file_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    tpch(folder.path(), &["--generate", "5000", "whole"]).unwrap();
    let whole = fs::read(folder.path().join("whole")).unwrap();
    let error = |bytes: &[u8]| {
        fs::write(folder.path().join("cut"), bytes).unwrap();
        tpch(folder.path(), &["cut"]).unwrap_err()
    };
    for len in [0, 3, 8, whole.len() / 2, whole.len() - 1] {
        assert!(error(&whole[..len]).starts_with("error: cannot read cut: it is cut off"));
    }
    let footer_alone = error(&whole[whole.len() / 2..]);
    assert!(footer_alone.contains("row group 0 cannot be decoded"), "{footer_alone}");
}

#[test]
fn wrong_arguments_change_nothing() {
    let folder = tempfile::tempdir().unwrap();
    save_items(folder.path(), "", None);
    let cases: [(&[&str], &str); 5] = [
        (&["absent"], "cannot read absent"),
        (&["items", "./items"], "would overwrite the input"),
        (&["items", "absent/result"], "cannot write absent/result"),
        (&["--generate", "many", "items"], "is not a number of rows"),
        (&["--rows", "items"], "usage:"),
    ];
    for (arguments, message) in cases {
        let error = tpch(folder.path(), arguments).unwrap_err();
        assert!(error.contains(message), "{error}");
        assert_eq!(load(&folder.path().join("items")).num_rows(), 3);
    }
}
