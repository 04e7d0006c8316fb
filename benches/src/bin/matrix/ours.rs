//! How `Dec` is called.

use dec_types::{Dec, P16, Precision, RoundingMode};
use harness::matrix::Op::{self, *};
use harness::matrix::{Calls, Job, Library, Sample, traits};
use std::fmt::Write;

type Constructor = fn(&Sample) -> Library<'_>;

/// The precisions that are built.
pub const WIDTHS: &[(u32, Constructor)] = &[
    #[cfg(feature = "p18")]
    (18, |sample| {
        library::<dec_types::P18>("P18", sample, |on| on.query(|a| -> Dec { a.widen() }))
    }),
    #[cfg(feature = "p34")]
    (34, |sample| {
        library::<dec_types::P34>("P34", sample, |on| on.query(|a| -> Widest { a.widen() }))
    }),
    #[cfg(feature = "p38")]
    (38, |sample| {
        library::<dec_types::P38>("P38", sample, |on| on.query(|a| -> Widest { a.widen() }))
    }),
    #[cfg(feature = "p76")]
    (76, |sample| library::<dec_types::P76>("P76", sample, |_| None)),
];

#[cfg(any(feature = "p34", feature = "p38"))]
type Widest = Dec<dec_types::P76>;

fn library<'a, P: Precision>(
    name: &'static str,
    sample: &'a Sample,
    widen: fn(Calls<'_, Dec<P>>) -> Option<Job>,
) -> Library<'a> {
    let jobs = move |op, on: Calls<'_, Dec<P>>| if op == Widen { widen(on) } else { job(op, on) };
    Library::new((name, P::DIGITS), sample, |text| text.parse().ok(), Dec::to_string, jobs)
}

fn job<P: Precision>(op: Op, on: Calls<'_, Dec<P>>) -> Option<Job> {
    let [zero, three, cent, thousand] = ["0", "3", "0.01", "1000"].map(|text| on.constant(text));
    let places = on.more_places();
    match op {
        AddInteger => on.with_integer(|a, n| a + n),
        MulInteger => on.with_integer(|a, n| a * n),
        DivByInteger => on.with_integer(|a, n| a / n),
        Rem => on.binary(|a, b| a % b),
        CheckedAdd => on.binary(|a, b| a.checked_add(*b).unwrap()),
        CheckedSub => on.binary(|a, b| a.checked_sub(*b).unwrap()),
        CheckedMul => on.binary(|a, b| a.checked_mul(*b).unwrap()),
        CheckedDiv => on.binary(|a, b| a.checked_div(*b).unwrap()),
        CheckedRem => on.binary(|a, b| a.checked_rem(*b).unwrap()),
        Recip => on.unary(|a| Dec::ONE / a),
        Product => on.fold(4, |values| values.iter().product()),
        MulAdd => on.ternary(|a, b, c| a.mul_add(*b, *c)),
        DivInteger => on.binary(|a, b| a.div_integer(*b)),
        RemNear => on.binary(|a, b| a.rem_near(*b)),
        Abs => on.unary(|a| a.abs()),
        Plus => on.unary(|a| a.plus()),
        Signum => on.unary(|a| a.signum()),
        CopyNegate => on.unary(|a| a.copy_negate()),
        CopySign => on.binary(|a, b| a.copy_sign(*b)),
        Logb => on.unary(|a| a.logb()),
        Scaleb => on.unary(move |a| a.scaleb(three)),
        NextPlus => on.unary(|a| a.next_plus()),
        NextMinus => on.unary(|a| a.next_minus()),
        NextToward => on.binary(|a, b| a.next_toward(*b)),
        TotalCmp => on.relation(|a, b| a.total_cmp(b).is_le()),
        Max => on.binary(|a, b| Dec::max(*a, *b)),
        Min => on.binary(|a, b| Dec::min(*a, *b)),
        MaxMagnitude => on.binary(|a, b| a.max_magnitude(*b)),
        MinMagnitude => on.binary(|a, b| a.min_magnitude(*b)),
        Clamp => on.unary(move |a| Dec::clamp(*a, zero, thousand)),
        RoundDp => on.unary(|a| a.round_dp(2)),
        TruncDp => on.unary(|a| a.round_dp_with(2, RoundingMode::Down)),
        Quantize => on.unary(move |a| a.quantize(cent)),
        MulDp => on.binary(|a, b| a.mul_dp(b, 2)),
        DivDp => on.binary(|a, b| a.div_dp(b, 2)),
        Pad => on.unary(move |a| a.round_dp(places)),
        RoundSf => on.unary(|a| a.round_sf(4)),
        Round => on.unary(|a| a.round()),
        Floor => on.unary(|a| a.floor()),
        Ceil => on.unary(|a| a.ceil()),
        Trunc => on.unary(|a| a.trunc()),
        Fract => on.unary(|a| a.fract()),
        Reduce => on.unary(|a| a.reduce()),
        IsZero => on.query(|a| a.is_zero()),
        IsPositive => on.query(|a| a.is_positive()),
        IsNegative => on.query(|a| a.is_negative()),
        IsSignNegative => on.query(|a| a.is_sign_negative()),
        IsInteger => on.query(|a| a.is_integer()),
        IsFinite => on.query(|a| a.is_finite()),
        IsNormal => on.query(|a| a.is_normal()),
        IsSubnormal => on.query(|a| a.is_subnormal()),
        IsNan => on.query(|a| a.is_nan()),
        Classify => on.query(|a| a.class() as u8),
        SameQuantum => on.relation(|a, b| a.same_quantum(*b)),
        Scale => on.query(|a| a.scale()),
        Digits => on.query(|a| a.digits()),
        Coefficient => on.query(|a| a.coefficient().unwrap()),
        Sqrt => on.unary(|a| a.sqrt()),
        Exp => on.unary(|a| a.exp()),
        Ln => on.unary(|a| a.ln()),
        Log10 => on.unary(|a| a.log10()),
        Pow => on.binary(|a, b| a.pow(*b)),
        Square => on.unary(|a| a.powi(2)),
        Powi => on.unary(|a| a.powi(12)),
        ParseRounded => on.read(|text| Dec::parse_rounded(text).unwrap()),
        Debug => on.write(|a, text| write!(text, "{a:?}").unwrap()),
        LowerExp => on.write(|a, text| write!(text, "{a:e}").unwrap()),
        ToSciString => on.query(|a| a.to_sci_string()),
        ToEngString => on.query(|a| a.to_eng_string()),
        FromI64 => on.from(|n: i64| Dec::from_integer(n).unwrap()),
        FromI128 => on.from(|n: i128| Dec::from_integer(n).unwrap()),
        FromScaled => on.from(|n: i128| Dec::from_scaled(n, 2).unwrap()),
        ToI64 => on.query(|a| i64::try_from(*a).unwrap()),
        ToI128 => on.query(|a| i128::try_from(*a).unwrap()),
        FromF64 => on.from(|x| Dec::from_f64(x).unwrap()),
        FromF32 => on.from(|x| Dec::from_f32(x).unwrap()),
        ToF64 => on.query(|a| a.to_f64()),
        ToF32 => on.query(|a| a.to_f32()),
        Narrow => on.query(|a| -> Dec<P16> { a.round_to() }),
        _ => traits::operators(op, &on)
            .or_else(|| traits::common(op, &on))
            .or_else(|| traits::hash_and_json(op, &on))
            .or_else(|| traits::checked_numeric(op, &on)),
    }
}
