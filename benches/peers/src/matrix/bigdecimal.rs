use bigdecimal::{BigDecimal, Context, RoundingMode, Signed, ToPrimitive, Zero};
use harness::matrix::Op::{self, *};
use harness::matrix::{BATCH, Calls, Job, Library, Sample, traits};
use std::fmt::Write;

/// Its operators keep every digit of a sum or product, and 100 of a quotient.
pub fn library(sample: &Sample) -> Library<'_> {
    Library::new(("bigdecimal", 76), sample, |text| text.parse().ok(), BigDecimal::to_string, job)
}

fn job(op: Op, on: Calls<'_, BigDecimal>) -> Option<Job> {
    let context = Context::default().with_prec(76)?;
    match op {
        Add | AddMixed => on.binary(|a, b| a + b),
        AddInteger => on.with_integer(|a, n| a + n),
        Sub => on.binary(|a, b| a - b),
        Mul | MulRate => on.binary(|a, b| a * b),
        MulInteger => on.with_integer(|a, n| a * n),
        Div | DivExact => on.binary(|a, b| a / b),
        DivByInteger => on.with_integer(|a, n| a / n),
        Rem => on.binary(|a, b| a % b),
        Sum => on.fold(BATCH, |values| values.iter().sum()),
        Neg => on.unary(|a| -a),
        Abs => on.unary(|a| a.abs()),
        Recip => on.unary(move |a| a.inverse_with_context(&context)),
        Signum => on.unary(|a| a.signum()),
        Logb => on.query(|a| a.order_of_magnitude()),
        RoundDp => on.unary(|a| a.with_scale_round(2, RoundingMode::HalfEven)),
        TruncDp => on.unary(|a| a.with_scale(2)),
        MulDp => on.binary(|a, b| (a * b).round(2)),
        DivDp => on.binary(|a, b| (a / b).round(2)),
        Pad => {
            let places = on.more_places().into();
            on.unary(move |a| a.with_scale(places))
        }
        RoundSf => on.unary(|a| a.with_prec(4)),
        Round => on.unary(|a| a.round(0)),
        Floor => on.unary(|a| a.with_scale_round(0, RoundingMode::Floor)),
        Ceil => on.unary(|a| a.with_scale_round(0, RoundingMode::Ceiling)),
        Trunc => on.unary(|a| a.with_scale(0)),
        Reduce => on.unary(|a| a.normalized()),
        IsZero => on.query(|a| a.is_zero()),
        // It has no negative zero.
        IsNegative | IsSignNegative => on.query(|a| a.is_negative()),
        IsPositive => on.query(|a| a.is_positive()),
        IsInteger => on.query(|a| a.is_integer()),
        Scale => on.query(|a| a.fractional_digit_count()),
        Digits => on.query(|a| a.digits()),
        Sqrt => on.unary(move |a| a.sqrt_with_context(&context).unwrap()),
        Exp => on.unary(move |a| a.exp_with_context(&context)),
        Square => on.unary(|a| a.square()),
        Powi => on.unary(move |a| a.powi_with_context(12, &context)),
        LowerExp => on.write(|a, text| write!(text, "{a:e}").unwrap()),
        ToSciString => on.query(|a| a.to_scientific_notation()),
        ToEngString => on.query(|a| a.to_engineering_notation()),
        FromI64 => on.from(|n: i64| n.into()),
        FromI128 => on.from(|n: i128| n.into()),
        FromScaled => on.from(|n: i128| BigDecimal::new(n.into(), 2)),
        ToI64 => on.query(|a| a.to_i64().unwrap()),
        ToI128 => on.query(|a| a.to_i128().unwrap()),
        FromF64 => on.from(|x: f64| x.try_into().unwrap()),
        FromF32 => on.from(|x: f32| x.try_into().unwrap()),
        ToF64 => on.query(|a| a.to_f64().unwrap()),
        ToF32 => on.query(|a| a.to_f32().unwrap()),
        _ => traits::common(op, &on)
            .or_else(|| traits::hash_and_json(op, &on))
            .or_else(|| traits::numeric(op, &on)),
    }
}
