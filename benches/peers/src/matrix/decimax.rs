use decimax::{BigUnderlyingInt, Dec64, Dec128, Decimal};
use harness::matrix::Op::{self, *};
use harness::matrix::{Calls, Job, Library, Sample, traits};

pub fn dec64(sample: &Sample) -> Library<'_> {
    let jobs = |op, on: Calls<'_, Dec64>| match op {
        Scale => on.query(|a| a.parts().1),
        Coefficient => on.query(|a| a.parts().0),
        FromI64 => on.from(|n: i64| Dec64::try_from_parts(n, 0).unwrap()),
        FromScaled => on.from(|n: i64| Dec64::try_from_parts(n, 2).unwrap()),
        Widen => on.query(|a| Dec128::from(*a)),
        _ => job(op, on),
    };
    Library::new(("decimax Dec64", 17), sample, |text| text.parse().ok(), Dec64::to_string, jobs)
}

pub fn dec128(sample: &Sample) -> Library<'_> {
    let jobs = |op, on: Calls<'_, Dec128>| match op {
        Scale => on.query(|a| a.parts().1),
        Coefficient => on.query(|a| a.parts().0),
        FromI64 => on.from(|n: i64| n.into()),
        FromI128 => on.from(|n: i128| Dec128::try_from_parts(n, 0).unwrap()),
        FromScaled => on.from(|n: i128| Dec128::try_from_parts(n, 2).unwrap()),
        Narrow => on.query(|a| Dec64::try_from(*a).ok().unwrap()),
        _ => job(op, on),
    };
    // Its 36 digits hold at most 31 places, and the check counts from the point.
    Library::new(("decimax Dec128", 33), sample, |text| text.parse().ok(), Dec128::to_string, jobs)
}

fn job<I: BigUnderlyingInt + 'static>(op: Op, on: Calls<'_, Decimal<I, true>>) -> Option<Job>
where
    Decimal<I, true>: From<i32> + std::str::FromStr<Err: std::fmt::Debug>,
{
    match op {
        AddInteger => on.with_integer(|a, n| *a + n.into()),
        MulInteger => on.with_integer(|a, n| *a * n),
        DivByInteger => on.with_integer(|a, n| *a / n),
        CheckedAdd => on.binary(|a, b| a.checked_add(*b).unwrap()),
        CheckedSub => on.binary(|a, b| a.checked_sub(*b).unwrap()),
        CheckedMul => on.binary(|a, b| a.checked_mul(*b).unwrap()),
        CheckedDiv => on.binary(|a, b| a.checked_div(*b).unwrap()),
        Abs => on.unary(|a| a.abs()),
        RoundDp => on.unary(|a| a.round_to(2)),
        MulDp => on.binary(|a, b| (*a * *b).round_to(2)),
        DivDp => on.binary(|a, b| (*a / *b).round_to(2)),
        Round => on.unary(|a| a.round_to(0)),
        IsZero => on.query(|a| a.is_zero()),
        IsPositive => on.query(|a| a.is_positive()),
        IsNegative => on.query(|a| a.is_negative()),
        FromF64 => on.from(|x: f64| x.try_into().unwrap()),
        FromF32 => on.from(|x: f32| x.try_into().unwrap()),
        ToF64 => on.query(|a| f64::from(*a)),
        ToF32 => on.query(|a| f32::from(*a)),
        _ => traits::operators(op, &on).or_else(|| traits::common(op, &on)),
    }
}
