//! The result of each case, as text. A case is a name, the index of a type, and operands.

use dec_types::*;
use tests::typed::Typed;
use tests::{decimal, heap, kernels};

/// One type for each way of storing a `Dec`.
pub fn dec_types() -> [Typed; 5] {
    [
        Typed::of::<P7, HalfEven, Ieee32>(),
        Typed::of::<P16, HalfEven, Ieee64>(),
        Typed::of::<P34, HalfEven, Ieee128>(),
        Typed::of::<P38, Floor, Quiet>(),
        Typed::of::<P76, HalfUp, Quiet>(),
    ]
}

/// The context of the index after those types. Its integers are on the heap, in words as wide as a
/// pointer.
pub const LONG: Context = match Context::DECIMAL128.with_precision(400) {
    Ok(context) => context,
    Err(_) => unreachable!(),
};

/// The digits and places of each `Fixed` below.
#[cfg(not(target_family = "wasm"))]
pub const FIXED_SHAPES: [(u32, u32); 4] = [(9, 2), (18, 2), (38, 18), (76, 36)];

pub fn of(cases: &str) -> String {
    let types = dec_types();
    let fixed = [amounts::<P9, S2>, amounts::<P18, S2>, amounts::<P38, S18>, amounts::<P76, S36>];
    let answer = |case: &str| {
        let words: Vec<&str> = case.split(' ').collect();
        let (index, operands) = (words[1].parse::<usize>().unwrap(), &words[2..]);
        let result = match words[0] {
            "amounts" => fixed[index](operands),
            "float" => float(operands[0].parse().unwrap()),
            name => operation(types.get(index), name, operands),
        };
        format!("{case} -> {result}\n")
    };
    cases.lines().map(answer).collect()
}

/// The result of `Context`. Where there is a `Dec`, it and the spec tier must give the same.
fn operation(typed: Option<&Typed>, name: &str, operands: &[&str]) -> String {
    let operands: Vec<Decimal> = operands.iter().map(|text| decimal(text)).collect();
    let context = typed.map_or(LONG, |typed| typed.context);
    let result = heap::run(&context, name, &operands);
    if let Some(typed) = typed {
        let by_spec = kernels::run(&context, name, &operands).pop();
        assert_eq!(result, by_spec, "Context: {name} {operands:?} in {context:?}");
        assert_eq!(
            (typed.run)(name, &operands),
            by_spec,
            "Dec: {name} {operands:?} in {context:?}"
        );
    }
    let Outcome { value, flags } = result.expect("the operation exists");
    format!("{value} {flags}")
}

fn amounts<P: Precision, S: Within<P>>(operands: &[&str]) -> String {
    let [a, b] = [0, 1].map(|at| operands[at].parse::<Fixed<P, S>>().unwrap());
    let rate: Dec = operands[2].parse().unwrap();
    let results = [
        a.checked_add(b),
        a.checked_rem(b),
        (a / b).checked_round_to(),
        (a * rate - b).checked_round_to(),
        ExactSum::of(&[a, b, b]).mean(),
        a.allocate([3, 1, 7]).map(|shares| shares[0]),
    ];
    let results = results.map(|result| result.map_err(|error| error.to_string()));
    format!("{results:?} {} {:x}", NumberFormat::GERMAN.display(a), a.to_f64().to_bits())
}

fn float(bits: u64) -> String {
    let (long, short) =
        (Decimal::from_f64(f64::from_bits(bits)), Decimal::from_f32(f32::from_bits(bits as u32)));
    // A NaN's bits are not portable, so the floats go back as text.
    let rounded =
        Decimal64::from_f64_rounded(f64::from_bits(bits)).map(|value| (value, value.to_f64()));
    format!("{long} {short} {:e} {rounded:?}", long.to_f32())
}
