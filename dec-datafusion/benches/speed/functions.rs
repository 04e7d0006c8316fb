//! Each function beside DataFusion's own operation, in SQL, on the same arrays and one thread.

use datafusion::arrow::array::{ArrayRef, Decimal128Array, Int32Array, RecordBatch};
use datafusion::datasource::MemTable;
use datafusion::physical_plan::execute_stream;
use datafusion::prelude::{SessionConfig, SessionContext};
use fastrand::Rng;
use futures::TryStreamExt;
use std::sync::Arc;
use std::time::Instant;

const BATCH_ROWS: usize = 8192;
const BATCHES: usize = 512;
const PASSES: usize = 7;

/// Our call, DataFusion's, and what follows `FROM t` in both.
const WORK: [(&str, &str, &str); 8] = [
    ("dec_mul(a, b, 2)", "round(a * b, 2)", ""),
    ("dec_div(a, b, 2)", "round(a / b, 2)", ""),
    ("dec_dot(a, b, 6)", "sum(a * b)", ""),
    ("dec_dot(a, b, 6)", "sum(a * b)", "GROUP BY g"),
    ("dec_sum(a)", "sum(a)", ""),
    ("dec_sum(a)", "sum(a)", "GROUP BY g"),
    ("dec_sum(with_nulls)", "sum(with_nulls)", ""),
    ("dec_avg(a, 6)", "avg(a)", "GROUP BY g"),
];

/// Amounts of up to 8 digits, factors of up to 5, and 1,000 groups.
fn batch(rng: &mut Rng) -> RecordBatch {
    let mut decimals = |limit: i128, scale, nulls: f32| -> ArrayRef {
        let mut row = || (rng.f32() >= nulls).then(|| rng.i128(1..limit) * [1, -1][rng.usize(..2)]);
        let array = Decimal128Array::from_iter((0..BATCH_ROWS).map(|_| row()));
        Arc::new(array.with_precision_and_scale(15, scale).unwrap())
    };
    let (a, b) = (decimals(100_000_000, 2, 0.0), decimals(100_000, 4, 0.0));
    let with_nulls = decimals(100_000_000, 2, 0.1);
    let g = Arc::new(Int32Array::from_iter_values((0..BATCH_ROWS).map(|_| rng.i32(0..1000))));
    RecordBatch::try_from_iter([("a", a), ("b", b), ("with_nulls", with_nulls), ("g", g)]).unwrap()
}

/// A session whose table `t` repeats so many different batches.
fn session(different: usize) -> SessionContext {
    let rng = &mut Rng::with_seed(1);
    let batches = Vec::from_iter((0..different).map(|_| batch(rng)));
    let repeated = batches.iter().cycle().take(BATCHES).cloned().collect();
    let context = SessionContext::new_with_config(SessionConfig::new().with_target_partitions(1));
    dec_datafusion::register(&context);
    let table = MemTable::try_new(batches[0].schema(), vec![repeated]).unwrap();
    context.register_table("t", Arc::new(table)).unwrap();
    context
}

/// Nanoseconds for each row, without planning.
async fn time(context: &SessionContext, call: &str, rest: &str) -> f64 {
    let query = context.sql(&format!("SELECT {call} FROM t {rest}")).await.unwrap();
    let (plan, task) = (query.create_physical_plan().await.unwrap(), context.task_ctx());
    let start = Instant::now();
    let mut rows = execute_stream(plan, task).unwrap();
    while rows.try_next().await.unwrap().is_some() {}
    start.elapsed().as_secs_f64() * 1e9 / (BATCHES * BATCH_ROWS) as f64
}

#[tokio::main(flavor = "current_thread")]
pub async fn print() {
    let sessions = [session(4), session(BATCHES)];
    println!(
        "| ours | DataFusion's | ours | theirs | ratio | from memory: ours | theirs | ratio |"
    );
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    for (ours, theirs, rest) in WORK {
        let groups = if rest.is_empty() { "" } else { ", 1,000 groups" };
        print!("| `{ours}`{groups} | `{theirs}` |");
        for context in &sessions {
            let (mut our_best, mut their_best) = (f64::MAX, f64::MAX);
            for _ in 0..PASSES {
                our_best = our_best.min(time(context, ours, rest).await);
                their_best = their_best.min(time(context, theirs, rest).await);
            }
            print!(" {our_best:.2} | {their_best:.2} | {:.2} |", their_best / our_best);
        }
        println!();
    }
    println!();
}
