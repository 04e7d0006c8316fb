use harness::matrix::Op::{self, *};
use harness::matrix::{Calls, Job, Library, Sample, traits};
use rust_decimal::prelude::{FromPrimitive, Signed, ToPrimitive};
use rust_decimal::{Decimal, MathematicalOps, RoundingStrategy};
use std::fmt::Write;

pub fn library(sample: &Sample) -> Library<'_> {
    Library::new(("rust_decimal", 28), sample, |text| text.parse().ok(), Decimal::to_string, job)
}

fn job(op: Op, on: Calls<'_, Decimal>) -> Option<Job> {
    match op {
        AddInteger => on.with_integer(|a, n| a + Decimal::from(n)),
        MulInteger => on.with_integer(|a, n| a * Decimal::from(n)),
        DivByInteger => on.with_integer(|a, n| a / Decimal::from(n)),
        Rem => on.binary(|a, b| a % b),
        CheckedAdd => on.binary(|a, b| a.checked_add(*b).unwrap()),
        CheckedSub => on.binary(|a, b| a.checked_sub(*b).unwrap()),
        CheckedRem => on.binary(|a, b| a.checked_rem(*b).unwrap()),
        Recip => on.unary(|a| Decimal::ONE / a),
        IsPositive => on.query(|a| a.is_sign_positive() && !a.is_zero()),
        ParseRounded => on.read(|text| text.parse().unwrap()),
        Debug => on.write(|a, text| write!(text, "{a:?}").unwrap()),
        CheckedMul => on.binary(|a, b| a.checked_mul(*b).unwrap()),
        CheckedDiv => on.binary(|a, b| a.checked_div(*b).unwrap()),
        Product => on.fold(4, |values| values.iter().product()),
        Abs => on.unary(|a| a.abs()),
        Signum => on.unary(|a| a.signum()),
        RoundDp => on.unary(|a| a.round_dp(2)),
        TruncDp => on.unary(|a| a.round_dp_with_strategy(2, RoundingStrategy::ToZero)),
        MulDp => on.binary(|a, b| (a * b).round_dp(2)),
        DivDp => on.binary(|a, b| (a / b).round_dp(2)),
        Pad => {
            let places = on.more_places();
            on.unary(move |&(mut a)| {
                a.rescale(places);
                a
            })
        }
        RoundSf => on.unary(|a| a.round_sf(4).unwrap()),
        Round => on.unary(|a| a.round()),
        Floor => on.unary(|a| a.floor()),
        Ceil => on.unary(|a| a.ceil()),
        Trunc => on.unary(|a| a.trunc()),
        Fract => on.unary(|a| a.fract()),
        Reduce => on.unary(|a| a.normalize()),
        IsZero => on.query(|a| a.is_zero()),
        IsNegative => on.query(|a| a.is_sign_negative() && !a.is_zero()),
        IsSignNegative => on.query(|a| a.is_sign_negative()),
        IsInteger => on.query(|a| a.is_integer()),
        Scale => on.query(|a| a.scale()),
        Coefficient => on.query(|a| a.mantissa()),
        Sqrt => on.unary(|a| a.sqrt().unwrap()),
        Exp => on.unary(|a| a.exp()),
        Ln => on.unary(|a| a.ln()),
        Log10 => on.unary(|a| a.log10()),
        Pow => on.binary(|a, b| a.powd(*b)),
        Square => on.unary(|a| a.powi(2)),
        Powi => on.unary(|a| a.powi(12)),
        ParseScientific => on.read(|text| Decimal::from_scientific(text).unwrap()),
        LowerExp => on.write(|a, text| write!(text, "{a:e}").unwrap()),
        FromI64 => on.from(|n: i64| n.into()),
        FromI128 => on.from(|n| Decimal::from_i128(n).unwrap()),
        FromScaled => on.from(|n| Decimal::try_from_i128_with_scale(n, 2).unwrap()),
        ToI64 => on.query(|a| a.to_i64().unwrap()),
        ToI128 => on.query(|a| a.to_i128().unwrap()),
        FromF64 => on.from(|x| Decimal::from_f64(x).unwrap()),
        FromF32 => on.from(|x| Decimal::from_f32(x).unwrap()),
        ToF64 => on.query(|a| a.to_f64().unwrap()),
        ToF32 => on.query(|a| a.to_f32().unwrap()),
        _ => traits::operators(op, &on)
            .or_else(|| traits::common(op, &on))
            .or_else(|| traits::hash_and_json(op, &on))
            .or_else(|| traits::checked_numeric(op, &on)),
    }
}
