//! The fourth physical type of a Parquet decimal, which neither pyarrow nor DuckDB writes.

use crate::load;
use dec_types::*;
use parquet::data_type::{ByteArray, ByteArrayType};
use parquet::file::writer::SerializedFileWriter;
use parquet::schema::parser::parse_message_type;
use std::fs::File;

#[test]
fn decimals_of_varying_length_are_read_exactly() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("amounts.parquet");
    let schema =
        parse_message_type("message m { required binary value (DECIMAL(30, 2)); }").unwrap();
    let mut file =
        SerializedFileWriter::new(File::create(&path).unwrap(), schema.into(), Default::default())
            .unwrap();
    let mut group = file.next_row_group().unwrap();
    let mut column = group.next_column().unwrap().unwrap();
    // Big-endian two's complements: -1, 128, -129 and 2^64.
    let values = [&[0xff][..], &[0, 0x80], &[0xff, 0x7f], &[1, 0, 0, 0, 0, 0, 0, 0, 0]];
    column.typed::<ByteArrayType>().write_batch(&values.map(ByteArray::from), None, None).unwrap();
    column.close().unwrap();
    group.close().unwrap();
    file.close().unwrap();

    let amounts = arrow_columns::read_non_null::<Fixed<P38, S2>>(&load(&path)["value"]).unwrap();
    assert_eq!(
        amounts,
        [fixed!(-0.01), fixed!(1.28), fixed!(-1.29), fixed!(184467440737095516.16)]
    );
}
