//! Runs a named operation in the spec tier alone, in each fixed width, under a context chosen at run time.

use crate::Written;
use dec_engine::operation::*;
use dec_engine::parts::{Notation, Number, Parts, Uint};
use dec_types::{Context, Decimal, Outcome};

/// The result in each working width that holds the precision and the operands.
pub fn run(context: &Context, name: &str, operands: &[Decimal]) -> Vec<Written> {
    let digits = operands.iter().map(Decimal::digits).fold(context.precision(), u32::max);
    let Some(parts) = operands.iter().map(Parts::of).collect::<Option<Vec<_>>>() else {
        return Vec::new();
    };
    let widths: [(u32, Run); 3] = [(18, run_in::<2>), (38, run_in::<4>), (76, run_in::<8>)];
    let fitting = widths.iter().filter(|(most, _)| digits <= *most);
    fitting.filter_map(|(_, run)| run(context, name, &parts)).collect()
}

/// The specification's to-number in each working width that holds the precision.
pub fn parse(context: &Context, text: &str, notation: Notation) -> Vec<Written> {
    let mut results = Vec::new();
    if context.precision() <= 18 {
        results.push(print(Number::<Uint<2>>::parse(context, text), notation));
    }
    if context.precision() <= 38 {
        results.push(print(Number::<Uint<4>>::parse(context, text), notation));
    }
    if context.precision() <= 76 {
        results.push(print(Number::<Uint<8>>::parse(context, text), notation));
    }
    results
}

type Run = fn(&Context, &str, &[Parts]) -> Option<Written>;

fn print<const N: usize>(outcome: Outcome<Number<Uint<N>>>, notation: Notation) -> Written {
    outcome.map(|number| number.convert(Uint::resize::<4>).to_text(notation))
}

fn run_in<const N: usize>(cx: &Context, name: &str, operands: &[Parts]) -> Option<Written> {
    let operands: Vec<_> = operands.iter().map(|parts| parts.convert(Uint::resize::<N>)).collect();
    let outcome = match (name, &operands[..]) {
        ("abs", [a]) => Abs.spec(cx, [a]),
        ("add", [a, b]) => Add.spec(cx, [a, b]),
        ("compare", [a, b]) => Compare.spec(cx, [a, b]),
        ("comparesig", [a, b]) => CompareSignal.spec(cx, [a, b]),
        ("comparetotal", [a, b]) => CompareTotal.spec(cx, [a, b]),
        ("comparetotmag", [a, b]) => CompareTotalMagnitude.spec(cx, [a, b]),
        ("copysign", [a, b]) => CopySign.spec(cx, [a, b]),
        ("divide", [a, b]) => Div.spec(cx, [a, b]),
        ("divideint", [a, b]) => DivInteger.spec(cx, [a, b]),
        ("exp", [a]) => Exp.spec(cx, [a]),
        ("fma", [a, b, c]) => MulAdd.spec(cx, [a, b, c]),
        ("ln", [a]) => Ln.spec(cx, [a]),
        ("log10", [a]) => Log10.spec(cx, [a]),
        ("logb", [a]) => Logb.spec(cx, [a]),
        ("max", [a, b]) => Max.spec(cx, [a, b]),
        ("maxmag", [a, b]) => MaxMagnitude.spec(cx, [a, b]),
        ("min", [a, b]) => Min.spec(cx, [a, b]),
        ("minmag", [a, b]) => MinMagnitude.spec(cx, [a, b]),
        ("minus", [a]) => Neg.spec(cx, [a]),
        ("multiply", [a, b]) => Mul.spec(cx, [a, b]),
        ("nextminus", [a]) => NextMinus.spec(cx, [a]),
        ("nextplus", [a]) => NextPlus.spec(cx, [a]),
        ("nexttoward", [a, b]) => NextToward.spec(cx, [a, b]),
        ("plus", [a]) => Plus.spec(cx, [a]),
        ("power", [a, b]) => Pow.spec(cx, [a, b]),
        ("quantize", [a, b]) => Quantize.spec(cx, [a, b]),
        ("reduce", [a]) => Reduce.spec(cx, [a]),
        ("remainder", [a, b]) => Rem.spec(cx, [a, b]),
        ("remaindernear", [a, b]) => RemNear.spec(cx, [a, b]),
        ("rescale", [a, b]) => Rescale.spec(cx, [a, b]),
        ("scaleb", [a, b]) => Scaleb.spec(cx, [a, b]),
        ("squareroot", [a]) => Sqrt.spec(cx, [a]),
        ("subtract", [a, b]) => Sub.spec(cx, [a, b]),
        ("tointegral", [a]) => RoundToInteger(&"", cx.rounding()).spec(cx, [a]),
        ("tointegralx", [a]) => RoundToIntegralExact.spec(cx, [a]),
        _ => return None,
    };
    Some(print(outcome, Notation::Scientific))
}
