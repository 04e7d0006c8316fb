//! Seeded operands through this library and through Python's `decimal`.

use dec_types::{Context, Decimal, Flags, Outcome};
use std::io::Write;
use std::process::{Command, Stdio};
use tests::random::Operands;
use tests::typed::Typed;
use tests::{ARITHMETIC, MODES, Written, count_from_env, heap};

/// A calculation in the oracle's notation, and our answer.
struct Sample {
    question: String,
    ours: Written,
}

impl Sample {
    fn new(context: &Context, name: &str, operands: &[Decimal], ours: Written) -> Self {
        let (_, rounding) = MODES.iter().find(|(mode, _)| *mode == context.rounding()).unwrap();
        let (precision, clamp) = (context.precision(), u8::from(context.is_clamped()));
        let mut question =
            format!("{precision} {rounding} {} {} {clamp} {name}", context.emin(), context.emax());
        operands.iter().for_each(|operand| question += &format!(" {operand}"));
        Self { question, ours }
    }
}

#[test]
#[ignore = "needs python3; DIFFERENTIAL_CASES sets the count"]
fn the_typed_api_agrees_with_python() {
    let (types, mut random) = (Typed::all(), Operands::new(0xD1FF));
    let total = count_from_env("DIFFERENTIAL_CASES", 300_000);
    compare_with_python((0..total).map(|index| {
        // The two lengths have no common factor, so every pairing comes up equally often.
        let (typed, (name, arity)) =
            (types[index % types.len()], ARITHMETIC[index % ARITHMETIC.len()]);
        let operands = random.for_operation(&typed.context, name, arity);
        let ours = (typed.run)(name, &operands).expect("operands fit their type");
        Sample::new(&typed.context, name, &operands, ours)
    }));
}

#[test]
#[ignore = "needs python3"]
fn the_run_time_context_agrees_with_python() {
    let mut random = Operands::new(0x10E6);
    compare_with_python((0..20_000).map(|index| {
        let (name, arity) = ARITHMETIC[index % ARITHMETIC.len()];
        let precision =
            if random.rng.u8(..100) == 0 { 1_050 } else { random.pick(&[2, 3, 5, 77, 155, 230]) };
        let emax = random.pick(&[1_100, 99_999]);
        let context = Context::new(precision, random.pick(&MODES).0).unwrap();
        let context = context.with_exponents(-emax, emax).unwrap().with_clamp(random.rng.bool());
        // Operands may be longer than the precision.
        let source = context.with_precision(precision * random.pick(&[1, 1, 3])).unwrap();
        let operands = random.for_operation(&source, name, arity);
        Sample::new(&context, name, &operands, heap::run(&context, name, &operands).unwrap())
    }));
}

fn compare_with_python(mut samples: impl Iterator<Item = Sample>) {
    // Python reports these as plain Invalid operation; the decTest suite checks them.
    let finer = Flags::DIVISION_IMPOSSIBLE | Flags::DIVISION_UNDEFINED;
    let (mut agreed, mut faults) = (0, Vec::new());
    loop {
        let batch: Vec<Sample> = samples.by_ref().take(100_000).collect();
        if batch.is_empty() {
            break;
        }
        let answers =
            ask_python(batch.iter().map(|sample| sample.question.clone() + "\n").collect());
        assert_eq!(answers.len(), batch.len());
        for (Sample { question, ours }, theirs) in batch.into_iter().zip(answers) {
            if ours.value == theirs.value && ours.flags - finer == theirs.flags {
                agreed += 1;
            } else {
                faults.push(format!(
                    "{question}\n  ours   {} [{}]\n  Python {} [{}]",
                    ours.value, ours.flags, theirs.value, theirs.flags
                ));
            }
        }
    }
    println!("differential: {agreed} passed, {} failed", faults.len());
    assert!(agreed > 0 && faults.is_empty(), "{}", faults[..faults.len().min(30)].join("\n"));
}

fn ask_python(questions: String) -> Vec<Written> {
    let mut python = Command::new("python3")
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/python/oracle.py"))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("python3 is installed");
    let mut input = python.stdin.take().unwrap();
    let writer = std::thread::spawn(move || input.write_all(questions.as_bytes()));
    let output = python.wait_with_output().unwrap();
    assert!(output.status.success() && writer.join().unwrap().is_ok(), "the oracle failed");

    let answer = |line: &str| {
        let mut words = line.split(' ');
        let value = words.next().unwrap().to_owned();
        Outcome { value, flags: words.map(|name| Flags::from_name(name).unwrap()).collect() }
    };
    String::from_utf8(output.stdout).unwrap().lines().map(answer).collect()
}
