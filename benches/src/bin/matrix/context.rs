//! How `Context` is called: as a contender, and as the reference that supplies expected answers.

use benches::check::by_rule;
use dec_types::{Context, Decimal, RoundingMode};
use harness::matrix::Op::{self, *};
use harness::matrix::{BATCH, Calls, Job, Library, Sample, traits};
use std::fmt::Write;
use std::hash::BuildHasher;

pub fn contender(precision: u32, sample: &Sample) -> Library<'_> {
    library(("Context", precision), sample, job)
}

/// The heap engine, which the conformance suite vouches for.
pub fn reference(precision: u32, sample: &Sample) -> Library<'_> {
    library(("reference", precision), sample, expected)
}

fn library<'a>(
    (name, precision): (&'static str, u32),
    sample: &'a Sample,
    job: fn(Op, &Calls<'_, Decimal>, Context) -> Option<Job>,
) -> Library<'a> {
    let jobs = move |op, on: Calls<'_, Decimal>| {
        let rounding = match op {
            TruncDp | Trunc => RoundingMode::Down,
            Floor => RoundingMode::Floor,
            Ceil => RoundingMode::Ceiling,
            _ => RoundingMode::HalfEven,
        };
        let digits = if op == RoundSf {
            4
        } else if op == Narrow {
            16
        } else {
            precision
        };
        job(op, &on, Context::new(digits, rounding).unwrap())
    };
    Library::new((name, precision), sample, |text| text.parse().ok(), Decimal::to_sci_string, jobs)
}

/// What `Context` and `Decimal` offer.
fn job(op: Op, on: &Calls<'_, Decimal>, cx: Context) -> Option<Job> {
    let [two, three, twelve, cent] = ["2", "3", "12", "0.01"].map(|text| on.constant(text));
    let padded = on.constant(&format!("1E-{}", on.more_places()));
    match op {
        Add | AddMixed => on.binary(move |a, b| cx.add(a, b).value),
        AddInteger => on.with_integer(move |a, n| cx.add(a, &n.into()).value),
        Sub => on.binary(move |a, b| cx.sub(a, b).value),
        Mul | MulRate => on.binary(move |a, b| cx.mul(a, b).value),
        MulInteger => on.with_integer(move |a, n| cx.mul(a, &n.into()).value),
        Div | DivExact => on.binary(move |a, b| cx.div(a, b).value),
        DivByInteger => on.with_integer(move |a, n| cx.div(a, &n.into()).value),
        Rem => on.binary(move |a, b| cx.rem(a, b).value),
        Sum => on.fold(BATCH, move |all| all.iter().fold(0.into(), |a, b| cx.add(&a, b).value)),
        Product => on.fold(4, move |all| all.iter().fold(1.into(), |a, b| cx.mul(&a, b).value)),
        MulAdd => on.ternary(move |a, b, c| cx.mul_add(a, b, c).value),
        DivInteger => on.binary(move |a, b| cx.div_integer(a, b).value),
        RemNear => on.binary(move |a, b| cx.rem_near(a, b).value),
        Neg => on.unary(move |a| cx.neg(a).value),
        Abs => on.unary(move |a| cx.abs(a).value),
        Plus => on.unary(move |a| cx.plus(a).value),
        CopySign => on.binary(move |a, b| cx.copy_sign(a, b).value),
        Logb => on.unary(move |a| cx.logb(a).value),
        Scaleb => on.unary(move |a| cx.scaleb(a, &three).value),
        NextPlus => on.unary(move |a| cx.next_plus(a).value),
        NextMinus => on.unary(move |a| cx.next_minus(a).value),
        NextToward => on.binary(move |a, b| cx.next_toward(a, b).value),
        Eq => on.relation(|a, b| a == b),
        Less | LessMixed => on.relation(|a, b| a < b),
        Cmp => on.relation(|a, b| a.partial_cmp(b).unwrap() as i8),
        TotalCmp => on.relation(|a, b| a.total_cmp(b).is_le()),
        Max => on.binary(move |a, b| cx.max(a, b).value),
        Min => on.binary(move |a, b| cx.min(a, b).value),
        MaxMagnitude => on.binary(move |a, b| cx.max_magnitude(a, b).value),
        MinMagnitude => on.binary(move |a, b| cx.min_magnitude(a, b).value),
        Sort => on.sort(|values| values.sort_unstable_by(Decimal::total_cmp)),
        RoundDp | TruncDp | Quantize => on.unary(move |a| cx.quantize(a, &cent).value),
        Pad => on.unary(move |a| cx.quantize(a, &padded).value),
        RoundSf | Narrow => on.unary(move |a| cx.round(a).value),
        Round | Floor | Ceil | Trunc => on.unary(move |a| cx.round_to_integral_value(a).value),
        Reduce => on.unary(move |a| cx.reduce(a).value),
        IsZero => on.query(|a| a.is_zero()),
        IsSignNegative => on.query(|a| a.is_sign_negative()),
        IsFinite => on.query(|a| a.is_finite()),
        IsNormal => on.query(move |a| cx.is_normal(a)),
        IsSubnormal => on.query(move |a| cx.is_subnormal(a)),
        IsNan => on.query(|a| a.is_nan()),
        IsPositive => on.query(|a| a.is_positive()),
        IsNegative => on.query(|a| a.is_negative()),
        IsInteger => on.query(|a| a.is_integer()),
        Classify => on.query(move |a| cx.class(a) as u8),
        SameQuantum => on.relation(move |a, b| cx.same_quantum(a, b)),
        Scale => on.query(|a| -a.exponent()),
        Digits => on.query(|a| a.digits()),
        Sqrt => on.unary(move |a| cx.sqrt(a).value),
        Exp => on.unary(move |a| cx.exp(a).value),
        Ln => on.unary(move |a| cx.ln(a).value),
        Log10 => on.unary(move |a| cx.log10(a).value),
        Pow => on.binary(move |a, b| cx.pow(a, b).value),
        Square => on.unary(move |a| cx.pow(a, &two).value),
        Powi => on.unary(move |a| cx.pow(a, &twelve).value),
        Parse | ParseScientific => on.read(move |text| cx.parse(text).value),
        ToSciString => on.query(|a| a.to_sci_string()),
        ToEngString => on.query(|a| a.to_eng_string()),
        Debug => on.write(|a, text| write!(text, "{a:?}").unwrap()),
        FromScaled => on.from(|n: i128| Decimal::from_scaled(n, 2).unwrap()),
        ToI64 => on.query(|a| i64::try_from(a).unwrap()),
        ToI128 => on.query(|a| i128::try_from(a).unwrap()),
        FromF64 => on.from(Decimal::from_f64),
        FromF32 => on.from(Decimal::from_f32),
        ToF64 => on.query(|a| a.to_f64()),
        ToF32 => on.query(|a| a.to_f32()),
        FromI64 => on.from(|n: i64| n.into()),
        FromI128 => on.from(|n: i128| n.into()),
        _ => traits::display(op, on),
    }
}

/// The rest, spelled out through `Context` and text.
fn expected(op: Op, on: &Calls<'_, Decimal>, cx: Context) -> Option<Job> {
    let [zero, one, cent, thousand] = ["0", "1", "0.01", "1000"].map(|text| on.constant(text));
    let wide = Context::new(200, RoundingMode::HalfEven).unwrap();
    let trunc =
        move |a: &Decimal| cx.with_rounding(RoundingMode::Down).round_to_integral_value(a).value;
    let parse = |text: &str| text.parse::<Decimal>().unwrap();
    match op {
        CheckedAdd | NumCheckedAdd => job(Add, on, cx),
        CheckedSub => job(Sub, on, cx),
        CheckedRem => job(Rem, on, cx),
        CopyNegate => job(Neg, on, cx),
        NumIsZero => job(IsZero, on, cx),
        NumFromI64 => job(FromI64, on, cx),
        Sqrt => on.unary(move |a| by_rule(cx, |wide| wide.sqrt(a))),
        Exp => on.unary(move |a| by_rule(cx, |wide| wide.exp(a))),
        Ln => on.unary(move |a| by_rule(cx, |wide| wide.ln(a))),
        Log10 => on.unary(move |a| by_rule(cx, |wide| wide.log10(a))),
        Pow => on.binary(move |a, b| by_rule(cx, |wide| wide.pow(a, b))),
        Powi => on.unary(move |a| by_rule(cx, |wide| wide.pow(a, &12.into()))),
        Recip => on.unary(move |a| cx.div(&one, a).value),
        IsPositive => on.query(move |a| *a > zero),
        NumToI128 => on.unary(trunc),
        CheckedMul => job(Mul, on, cx),
        CheckedDiv => job(Div, on, cx),
        Signum => {
            on.unary(move |a| if a.is_zero() { 0.into() } else { cx.copy_sign(&one, a).value })
        }
        Clamp => on.unary(move |a| cx.min(&cx.max(a, &zero).value, &thousand).value),
        Hash => on.hash(move |a, state| state.hash_one(cx.reduce(a).value.to_sci_string())),
        MulDp => on.binary(move |a, b| cx.quantize(&wide.mul(a, b).value, &cent).value),
        DivDp => on.binary(move |a, b| cx.quantize(&wide.div(a, b).value, &cent).value),
        Fract => on.unary(move |a| cx.sub(a, &trunc(a)).value),
        IsNegative => on.query(move |a| *a < zero),
        IsInteger => on.query(move |a| trunc(a) == *a),
        Coefficient => on.query(|a| {
            let digits = a.to_string().replace('.', "");
            digits.parse().map_or("NaN".into(), |value: u128| value.to_string())
        }),
        ParseRounded | Debug | LowerExp | ToEngString | JsonWrite | JsonRead | ToI64 | ToI128
        | Widen => on.unary(Decimal::clone),
        FromScaled => on.from(move |n: i128| parse(&format!("{n}E-2"))),
        FromF64 | NumFromF64 => on.from(move |x: f64| parse(&x.to_string())),
        FromF32 => on.from(move |x: f32| parse(&x.to_string())),
        ToF64 | NumToF64 => on.query(|a| a.to_string().parse::<f64>().unwrap()),
        ToF32 => on.query(|a| a.to_string().parse::<f32>().unwrap()),
        _ => job(op, on, cx),
    }
}
