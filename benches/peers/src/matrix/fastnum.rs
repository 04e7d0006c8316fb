use fastnum::decimal::{Context, Decimal, Sign};
use harness::matrix::Op::{self, *};
use harness::matrix::{Calls, Job, Library, Sample, traits};
use std::fmt::Write;
use std::num::FpCategory;

/// The type of `N` words, which widens to `WIDER`. It keeps its default rounding, half up.
pub fn library<'a, const N: usize, const WIDER: usize>(
    name: (&'static str, u32),
    sample: &'a Sample,
) -> Library<'a> {
    Library::new(name, sample, |text| text.parse().ok(), Decimal::<N>::to_string, job::<N, WIDER>)
}

fn job<const N: usize, const WIDER: usize>(op: Op, on: Calls<'_, Decimal<N>>) -> Option<Job> {
    let cent = on.constant("0.01");
    match op {
        AddInteger => on.with_integer(|a, n| *a + n),
        MulInteger => on.with_integer(|a, n| *a * n),
        DivByInteger => on.with_integer(|a, n| *a / n),
        Rem => on.binary(|a, b| *a % *b),
        MulAdd => on.ternary(|a, b, c| a.mul_add(*b, *c)),
        Abs => on.unary(|a| a.abs()),
        Recip => on.unary(|a| a.recip()),
        CopyNegate => on.unary(|a| a.neg()),
        Signum => on.unary(|a| a.signum()),
        RoundDp => on.unary(|a| a.round(2)),
        TruncDp => on.unary(|a| a.trunc_with_scale(2)),
        Quantize => on.unary(move |a| a.quantize(cent)),
        MulDp => on.binary(|a, b| (*a * *b).round(2)),
        DivDp => on.binary(|a, b| (*a / *b).round(2)),
        Pad => {
            let places = on.more_places() as i16;
            on.unary(move |a| a.rescale(places))
        }
        Round => on.unary(|a| a.round(0)),
        Floor => on.unary(|a| a.floor()),
        Ceil => on.unary(|a| a.ceil()),
        Trunc => on.unary(|a| a.trunc()),
        Reduce => on.unary(|a| a.reduce()),
        IsZero => on.query(|a| a.is_zero()),
        IsPositive => on.query(|a| a.is_positive() && !a.is_zero()),
        IsSubnormal => on.query(|a| a.is_subnormal()),
        IsNan => on.query(|a| a.is_nan()),
        IsNegative => on.query(|a| a.is_negative() && !a.is_zero()),
        IsSignNegative => on.query(|a| a.is_sign_negative()),
        IsInteger => on.query(|a| a.is_integral()),
        IsFinite => on.query(|a| a.is_finite()),
        IsNormal => on.query(|a| a.is_normal()),
        Classify => on.query(|a| {
            let from_middle = match a.classify() {
                FpCategory::Nan => return 1,
                FpCategory::Zero => 0,
                FpCategory::Subnormal => 1,
                FpCategory::Normal => 2,
                FpCategory::Infinite => 3,
            };
            if a.is_sign_negative() { 5 - from_middle } else { 6 + from_middle }
        }),
        Scale => on.query(|a| a.fractional_digits_count()),
        Digits => on.query(|a| a.digits_count()),
        Coefficient => on.query(|a| a.digits()),
        Sqrt => on.unary(|a| a.sqrt()),
        Exp => on.unary(|a| a.exp()),
        Ln => on.unary(|a| a.ln()),
        Log10 => on.unary(|a| a.log10()),
        Pow => on.binary(|a, b| a.pow(*b)),
        Square => on.unary(|a| a.powi(2)),
        Powi => on.unary(|a| a.powi(12)),
        LowerExp => on.write(|a, text| write!(text, "{a:e}").unwrap()),
        ToSciString => on.query(|a| a.to_scientific_notation()),
        ToEngString => on.query(|a| a.to_engineering_notation()),
        FromI64 => on.from(|n: i64| n.into()),
        FromI128 => on.from(|n| Decimal::from_i128(n).unwrap()),
        FromScaled => on.from(|n: i128| {
            let sign = if n < 0 { Sign::Minus } else { Sign::Plus };
            Decimal::from_parts(n.unsigned_abs().try_into().unwrap(), -2, sign, Context::default())
        }),
        ToI64 => on.query(|a| a.to_i64().unwrap()),
        ToI128 => on.query(|a| a.to_i128().unwrap()),
        FromF64 => on.from(Decimal::from_f64),
        FromF32 => on.from(Decimal::from_f32),
        ToF64 => on.query(|a| a.to_f64()),
        ToF32 => on.query(|a| a.to_f32()),
        Widen => on.query(|a| a.resize::<WIDER>()),
        Narrow if N > 1 => on.query(|a| a.resize::<1>()),
        _ => traits::operators(op, &on)
            .or_else(|| traits::common(op, &on))
            .or_else(|| traits::hash_and_json(op, &on))
            .or_else(|| traits::numeric(op, &on)),
    }
}
