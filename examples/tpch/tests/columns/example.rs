//! The example as its user runs it.

use crate::{load, query_1, tpch};
use arrow_array::{ArrayRef, Date32Array, RecordBatch, StringArray};
use dec_types::{Decimal, Fixed, P9, S2, arrow_columns};
use parquet::arrow::ArrowWriter;
use std::fs::File;
use std::sync::Arc;

fn amounts(texts: [&str; 3]) -> ArrayRef {
    arrow_columns::write(texts.map(|text| text.parse::<Fixed<P9, S2>>().unwrap()))
}

#[test]
#[ignore = "needs the program that DEC_SQL names"]
fn query_1_on_three_items_gives_the_result_worked_out_on_paper() {
    let columns: [(&str, ArrayRef); 7] = [
        ("l_returnflag", Arc::new(StringArray::from(vec!["A"; 3]))),
        ("l_linestatus", Arc::new(StringArray::from(vec!["F"; 3]))),
        ("l_shipdate", Arc::new(Date32Array::from(vec![10_471, 10_472, 0]))),
        ("l_quantity", amounts(["1", "9", "2"])),
        ("l_extendedprice", amounts(["10.01", "9", "20"])),
        ("l_discount", amounts(["0.01", "0", "0.1"])),
        ("l_tax", amounts(["0.07", "0", "0"])),
    ];
    let (batch, folder) =
        (RecordBatch::try_from_iter(columns).unwrap(), tempfile::tempdir().unwrap());
    let [items, result] = ["items.parquet", "result.parquet"].map(|name| folder.path().join(name));
    let mut writer =
        ArrowWriter::try_new(File::create(&items).unwrap(), batch.schema(), None).unwrap();
    writer.write(&batch).unwrap();
    writer.close().unwrap();

    query_1(&items, &result);
    let shown =
        |array: &ArrayRef| arrow_columns::read_non_null::<Decimal>(array).unwrap()[0].to_string();
    let amounts = Vec::from_iter(load(&result).columns()[2..9].iter().map(shown));
    // 10.01 × 0.99 = 9.9099, and that × 1.07 = 10.603593. The second item ships a day too late.
    assert_eq!(amounts.join(" "), "3.00 30.01 27.9099 28.603593 1.500000 15.005000 0.055000");
}

#[test]
fn wrong_arguments_change_nothing() {
    let folder = tempfile::tempdir().unwrap();
    tpch(folder.path(), &["--generate", "3", "items"]).unwrap();
    let cases: [(&[&str], &str); 4] = [
        (&[], "usage:"),
        (&["items"], "dec-sql --table lineitem=FILE"),
        (&["--generate", "many", "items"], "is not a number of rows"),
        (&["--generate", "5", "absent/items"], "cannot write absent/items"),
    ];
    for (arguments, message) in cases {
        let error = tpch(folder.path(), arguments).unwrap_err();
        assert!(error.contains(message), "{error}");
        assert_eq!(load(&folder.path().join("items")).num_rows(), 3);
    }
}
