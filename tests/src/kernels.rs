//! Runs a named operation on the fixed-width kernels, under a context chosen at run time.

use crate::Written;
use dec_engine::dec::operation::*;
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
        ("abs", [a]) => Abs.general(cx, a),
        ("add", [a, b]) => Add.general(cx, a, b),
        ("compare", [a, b]) => Compare.general(cx, a, b),
        ("comparesig", [a, b]) => CompareSignal.general(cx, a, b),
        ("comparetotal", [a, b]) => CompareTotal.general(cx, a, b),
        ("comparetotmag", [a, b]) => CompareTotalMagnitude.general(cx, a, b),
        ("copysign", [a, b]) => CopySign.general(cx, a, b),
        ("divide", [a, b]) => Div.general(cx, a, b),
        ("divideint", [a, b]) => DivInteger.general(cx, a, b),
        ("exp", [a]) => Exp.general(cx, a),
        ("fma", &[a, b, c]) => MulAdd::general(cx, &[a, b, c]),
        ("ln", [a]) => Ln.general(cx, a),
        ("log10", [a]) => Log10.general(cx, a),
        ("logb", [a]) => Logb.general(cx, a),
        ("max", [a, b]) => Max.general(cx, a, b),
        ("maxmag", [a, b]) => MaxMagnitude.general(cx, a, b),
        ("min", [a, b]) => Min.general(cx, a, b),
        ("minmag", [a, b]) => MinMagnitude.general(cx, a, b),
        ("minus", [a]) => Neg.general(cx, a),
        ("multiply", [a, b]) => Mul.general(cx, a, b),
        ("nextminus", [a]) => NextMinus.general(cx, a),
        ("nextplus", [a]) => NextPlus.general(cx, a),
        ("nexttoward", [a, b]) => NextToward.general(cx, a, b),
        ("plus", [a]) => Plus.general(cx, a),
        ("power", [a, b]) => Pow.general(cx, a, b),
        ("quantize", [a, b]) => Quantize.general(cx, a, b),
        ("reduce", [a]) => Reduce.general(cx, a),
        ("remainder", [a, b]) => Rem.general(cx, a, b),
        ("remaindernear", [a, b]) => RemNear.general(cx, a, b),
        ("rescale", [a, b]) => Rescale.general(cx, a, b),
        ("scaleb", [a, b]) => Scaleb.general(cx, a, b),
        ("squareroot", [a]) => Sqrt.general(cx, a),
        ("subtract", [a, b]) => Sub.general(cx, a, b),
        ("tointegral", [a]) => RoundToInteger(&"", cx.rounding()).general(cx, a),
        ("tointegralx", [a]) => RoundToIntegralExact.general(cx, a),
        _ => return None,
    };
    Some(print(outcome, Notation::Scientific))
}
