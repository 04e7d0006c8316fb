//! Times the run-time `Context` on long numbers, and libmpdec through Python beside it:
//! `cargo run --release --bin long`.

use dec_types::{Context, Decimal, Outcome, RoundingMode};
use std::hint::black_box;
use std::process::Command;
use std::time::{Duration, Instant};

type Operation = fn(&Context, &Decimal, &Decimal) -> Outcome<Decimal>;

/// Each with its name in Python.
const OPERATIONS: [(&str, Operation); 6] = [
    ("multiply", Context::mul),
    ("divide", Context::div),
    ("sqrt", |context, a, _| context.sqrt(a)),
    ("exp", |context, a, _| context.exp(a)),
    ("ln", |context, a, _| context.ln(a)),
    ("power", Context::pow),
];

fn main() {
    println!("Microseconds per operation.\n");
    println!("| digits | | {} |", OPERATIONS.map(|(name, _)| name).join(" | "));
    println!("| --: | --- |{}", " --: |".repeat(OPERATIONS.len()));
    let mut rng = fastrand::Rng::with_seed(1);
    for digits in [100, 1_000, 10_000, 100_000] {
        let context = Context::new(digits, RoundingMode::HalfEven).unwrap();
        let [a, b] = ["7.", "3."].map(|start| {
            start.chars().chain((1..digits).map(|_| rng.digit(10))).collect::<String>()
        });
        let (x, y) = (a.parse().unwrap(), b.parse().unwrap());
        let ours = OPERATIONS.map(|(_, operation)| {
            microseconds(|| operation(&context, black_box(&x), black_box(&y)))
        });
        print_row(digits, "`Context`", ours);

        // Beyond this, libmpdec takes minutes for one logarithm.
        if digits <= 1_000 {
            let theirs = OPERATIONS.map(|(name, operation)| {
                let (answer, time) = libmpdec(name, digits, &a, &b);
                assert_eq!(operation(&context, &x, &y).value.to_string(), answer, "{name}");
                time
            });
            print_row(digits, "libmpdec", theirs);
        }
    }
}

fn print_row(digits: u32, library: &str, times: [f64; 6]) {
    let cell =
        |time: f64| format!("{time:.*}", usize::from(time < 100.0) + usize::from(time < 10.0));
    println!("| {digits} | {library} | {} |", times.map(cell).join(" | "));
}

/// The best of three batches of at least 30 ms.
fn microseconds<T>(mut operation: impl FnMut() -> T) -> f64 {
    let mut batch = |calls: u32| {
        let start = Instant::now();
        (0..calls).for_each(|_| _ = black_box(operation()));
        start.elapsed()
    };
    let calls =
        (0..).map(|log| 1 << log).find(|&calls| batch(calls) > Duration::from_millis(30)).unwrap();
    (0..3).map(|_| batch(calls)).min().unwrap().as_secs_f64() * 1e6 / f64::from(calls)
}

fn libmpdec(name: &str, digits: u32, a: &str, b: &str) -> (String, f64) {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/python/time_libmpdec.py");
    let output = Command::new("python3").args([script, name, &digits.to_string(), a, b]).output();
    let output = String::from_utf8(output.expect("python3 is installed").stdout).unwrap();
    let (answer, time) = output.trim().split_once(' ').expect("the script prints two fields");
    (answer.into(), time.parse().unwrap())
}
