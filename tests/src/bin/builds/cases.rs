//! The seeded cases. They travel as text, because a seed gives other numbers where `usize` has 32 bits.

use crate::results::{FIXED_SHAPES, LONG, dec_types};
use std::fmt::Write;
use tests::ARITHMETIC;
use tests::random::Operands;

pub fn seeded() -> String {
    let (mut random, mut lines) = (Operands::new(32), String::new());
    let contexts = dec_types().map(|typed| (typed.context, 200));
    for (index, (context, count)) in contexts.into_iter().chain([(LONG, 20)]).enumerate() {
        for (name, arity) in ARITHMETIC {
            for _ in 0..count {
                let operands = random.for_operation(&context, name, arity);
                let operands: Vec<_> = operands.iter().map(ToString::to_string).collect();
                writeln!(lines, "{name} {index} {}", operands.join(" ")).unwrap();
            }
        }
    }
    for (index, (digits, places)) in FIXED_SHAPES.into_iter().enumerate() {
        for _ in 0..1000 {
            let mut amount =
                || format!("{}{}E-{places}", random.pick(&["", "-"]), random.coefficient(digits));
            let (a, b) = (amount(), amount());
            let rate = format!("{}E-{}", random.coefficient(34), random.rng.u32(..40));
            writeln!(lines, "amounts {index} {a} {b} {rate}").unwrap();
        }
    }
    for _ in 0..4000 {
        let everyday = random.rng.i32(..) as f64 / 10_f64.powi(random.rng.i32(0..9));
        let any = random.rng.u64(..);
        writeln!(lines, "float 0 {}", random.pick(&[any, everyday.to_bits()])).unwrap();
    }
    lines
}
