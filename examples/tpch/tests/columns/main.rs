//! The tests that need Arrow, Parquet, `dec-sql` or the Python peers.

mod arrays;
mod byte_array;
mod example;
mod peers;

use arrow_array::RecordBatch;
use parquet::arrow::arrow_reader::ParquetRecordBatchReaderBuilder;
use std::ffi::OsStr;
use std::fs::File;
use std::path::Path;
use std::process::Command;

/// What a program printed if it succeeded, and its complaint if not.
fn output(command: &mut Command) -> Result<String, String> {
    let output = command.output().unwrap();
    let [printed, errors] = [output.stdout, output.stderr].map(|x| String::from_utf8(x).unwrap());
    assert!(matches!(output.status.code(), Some(0 | 1)), "{errors}");
    if output.status.success() { Ok(printed) } else { Err(errors) }
}

/// Runs the example in `folder`.
fn tpch(folder: &Path, arguments: &[impl AsRef<OsStr>]) -> Result<String, String> {
    output(Command::new(env!("CARGO_BIN_EXE_tpch")).current_dir(folder).args(arguments))
}

/// Has `dec-sql` run query 1 on the `input`, and write the `result` as Parquet.
fn query_1(input: &Path, result: &Path) {
    let program = std::env::var_os("DEC_SQL").expect("DEC_SQL is the path of dec-sql");
    let table = format!("--table=lineitem={}", input.display());
    let (query, result) = (include_str!("../../query1.sql"), result.display());
    output(Command::new(program).args([table, format!("COPY ({query}) TO '{result}'")])).unwrap();
}

/// The rows of a small file.
fn load(path: &Path) -> RecordBatch {
    let builder = ParquetRecordBatchReaderBuilder::try_new(File::open(path).unwrap()).unwrap();
    builder.with_batch_size(1 << 20).build().unwrap().next().unwrap().unwrap()
}
