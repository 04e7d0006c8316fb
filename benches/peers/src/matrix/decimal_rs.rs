use decimal_rs::Decimal;
use harness::matrix::Op::{self, *};
use harness::matrix::{Calls, Job, Library, Sample, traits};

pub fn library(sample: &Sample) -> Library<'_> {
    Library::new(("decimal-rs", 38), sample, |text| text.parse().ok(), Decimal::to_string, job)
}

fn job(op: Op, on: Calls<'_, Decimal>) -> Option<Job> {
    let [two, twelve] = [2, 12].map(Decimal::from);
    match op {
        AddInteger => on.with_integer(|a, n| a + n),
        MulInteger => on.with_integer(|a, n| a * n),
        DivByInteger => on.with_integer(|a, n| a / n),
        Rem => on.binary(|a, b| a % b),
        CheckedAdd => on.binary(|a, b| a.checked_add(b).unwrap()),
        CheckedSub => on.binary(|a, b| a.checked_sub(b).unwrap()),
        CheckedRem => on.binary(|a, b| a.checked_rem(b).unwrap()),
        ParseRounded => on.read(|text| text.parse().unwrap()),
        CheckedMul => on.binary(|a, b| a.checked_mul(b).unwrap()),
        CheckedDiv => on.binary(|a, b| a.checked_div(b).unwrap()),
        Product => on.fold(4, |values| values.iter().product()),
        Abs => on.unary(|a| a.abs()),
        RoundDp => on.unary(|a| a.round(2)),
        TruncDp => on.unary(|a| a.trunc(2)),
        MulDp => on.binary(|a, b| (a * b).round(2)),
        DivDp => on.binary(|a, b| (a / b).round(2)),
        Pad => {
            let places = on.more_places() as i16;
            on.unary(move |a| a.normalize_to_scale(places))
        }
        Round => on.unary(|a| a.round(0)),
        Floor => on.unary(|a| a.floor()),
        Ceil => on.unary(|a| a.ceil()),
        Trunc => on.unary(|a| a.trunc(0)),
        Reduce => on.unary(|a| a.normalize()),
        IsZero => on.query(|a| a.is_zero()),
        // It has no negative zero.
        IsNegative | IsSignNegative => on.query(|a| a.is_sign_negative()),
        IsInteger => on.query(|a| !a.has_fract()),
        Scale => on.query(|a| a.scale()),
        Digits => on.query(|a| a.precision()),
        Coefficient => on.query(|a| a.into_parts().0),
        Sqrt => on.unary(|a| a.sqrt().unwrap()),
        Exp => on.unary(|a| a.exp().unwrap()),
        Ln => on.unary(|a| a.ln().unwrap()),
        Pow => on.binary(|a, b| a.checked_pow(b).unwrap()),
        Square => on.unary(move |a| a.checked_pow(&two).unwrap()),
        Powi => on.unary(move |a| a.checked_pow(&twelve).unwrap()),
        FromI64 => on.from(|n: i64| n.into()),
        FromI128 => on.from(|n: i128| n.try_into().unwrap()),
        FromScaled => on.from(|n: i128| Decimal::from_parts(n.unsigned_abs(), 2, n < 0).unwrap()),
        ToI64 => on.query(|a| i64::try_from(a).unwrap()),
        ToI128 => on.query(|a| i128::try_from(a).unwrap()),
        FromF64 => on.from(|x: f64| x.try_into().unwrap()),
        FromF32 => on.from(|x: f32| x.try_into().unwrap()),
        ToF64 => on.query(|a| f64::from(a)),
        ToF32 => on.query(|a| f32::from(a)),
        _ => traits::operators(op, &on)
            .or_else(|| traits::common(op, &on))
            .or_else(|| traits::hash_and_json(op, &on)),
    }
}
