//! The contexts are kept, as the crate advises; its operators would build one per call.

use dec::{Context, Decimal, Decimal64, Decimal128, OrderedDecimal, Rounding};
use harness::matrix::Op::{self, *};
use harness::matrix::{BATCH, Calls, Job, Library, Sample, traits};
use std::cmp::Ordering;
use std::hash::BuildHasher;

/// The two IEEE types have the same methods, but no trait says so.
macro_rules! ieee {
    ($function:ident $type:ident $name:expr, |$on:ident, $cx:ident| { $($own:tt)* }) => {
        pub fn $function(sample: &Sample) -> Library<'_> {
            let jobs = |op, $on: Calls<'_, $type>| {
                let mut $cx = Context::<$type>::default();
                $cx.set_rounding(rounding(op));
                let [cent, three] = ["0.01", "3"].map(|text| $on.constant(text));
                let padded = $on.constant(&format!("1E-{}", $on.more_places()));
                match op {
                    Add | AddMixed => $on.binary(move |a, b| $cx.add(*a, *b)),
                    AddInteger => $on.with_integer(move |a, n| $cx.add(*a, n.into())),
                    Sub => $on.binary(move |a, b| $cx.sub(*a, *b)),
                    Mul | MulRate => $on.binary(move |a, b| $cx.mul(*a, *b)),
                    MulInteger => $on.with_integer(move |a, n| $cx.mul(*a, n.into())),
                    Div | DivExact => $on.binary(move |a, b| $cx.div(*a, *b)),
                    DivByInteger => $on.with_integer(move |a, n| $cx.div(*a, n.into())),
                    Rem => $on.binary(move |a, b| $cx.rem(*a, *b)),
                    Sum => $on.fold(BATCH, |values| values.iter().sum()),
                    Product => $on.fold(4, |values| values.iter().product()),
                    MulAdd => $on.ternary(move |a, b, c| $cx.fma(*a, *b, *c)),
                    DivInteger => $on.binary(move |a, b| $cx.div_integer(*a, *b)),
                    RemNear => $on.binary(move |a, b| $cx.rem_near(*a, *b)),
                    Neg => $on.unary(move |a| $cx.minus(*a)),
                    Abs => $on.unary(move |a| $cx.abs(*a)),
                    Plus => $on.unary(move |a| $cx.plus(*a)),
                    Logb => $on.unary(move |a| $cx.logb(*a)),
                    Scaleb => $on.unary(move |a| $cx.scaleb(*a, three)),
                    NextPlus => $on.unary(move |a| $cx.next_plus(*a)),
                    NextMinus => $on.unary(move |a| $cx.next_minus(*a)),
                    NextToward => $on.binary(move |a, b| $cx.next_toward(*a, *b)),
                    Eq => $on.relation(move |a, b| $cx.partial_cmp(*a, *b) == Some(Ordering::Equal)),
                    Less | LessMixed => {
                        $on.relation(move |a, b| $cx.partial_cmp(*a, *b) == Some(Ordering::Less))
                    }
                    Cmp => $on.relation(move |a, b| $cx.partial_cmp(*a, *b).unwrap() as i8),
                    TotalCmp => $on.relation(|a, b| a.total_cmp(b).is_le()),
                    Max => $on.binary(move |a, b| $cx.max(*a, *b)),
                    Min => $on.binary(move |a, b| $cx.min(*a, *b)),
                    MaxMagnitude => $on.binary(move |a, b| $cx.max_abs(*a, *b)),
                    MinMagnitude => $on.binary(move |a, b| $cx.min_abs(*a, *b)),
                    Sort => $on.sort(|values| values.sort_unstable_by($type::total_cmp)),
                    Hash => $on.hash(|a, state| state.hash_one(OrderedDecimal(*a))),
                    RoundDp | TruncDp | Quantize => $on.unary(move |a| $cx.quantize(*a, cent)),
                    Pad => $on.unary(move |a| $cx.quantize(*a, padded)),
                    Round | Floor | Ceil | Trunc => $on.unary(move |a| $cx.round(*a)),
                    Reduce => $on.unary(move |a| $cx.reduce(*a)),
                    IsZero => $on.query(|a| a.is_zero()),
                    IsNegative => $on.query(|a| a.is_negative()),
                    IsSignNegative => $on.query(|a| a.is_signed()),
                    IsFinite => $on.query(|a| a.is_finite()),
                    Classify => $on.query(|a| a.class() as u8),
                    IsNormal => $on.query(|a| a.is_normal()),
                    SameQuantum => $on.relation(|a, b| a.quantum_matches(b)),
                    Scale => $on.query(|a| -a.exponent()),
                    Digits => $on.query(|a| a.digits()),
                    Coefficient => $on.query(|a| a.coefficient()),
                    Parse | ParseScientific | ParseRounded => $on.read(move |text| $cx.parse(text).unwrap()),
                    ToSciString => $on.query($type::to_string),
                    $($own)*
                    _ => traits::display(op, &$on),
                }
            };
            Library::new($name, sample, |text| text.parse().ok(), $type::to_string, jobs)
        }
    };
}

ieee!(decimal64 Decimal64 ("decNumber 64", 16), |on, cx| {
    FromI64 => on.from(move |n| cx.from_i64(n)),
    Widen => on.query(|a| Decimal128::from(*a)),
});
ieee!(decimal128 Decimal128 ("decNumber 128", 34), |on, cx| {
    FromI64 => on.from(|n: i64| n.into()),
    FromI128 => on.from(move |n| cx.from_i128(n)),
    Narrow => {
        let mut narrow = Context::<Decimal64>::default();
        on.query(move |a| narrow.from_decimal128(*a))
    }
});

fn rounding(op: Op) -> Rounding {
    match op {
        TruncDp | Trunc => Rounding::Down,
        Floor => Rounding::Floor,
        Ceil => Rounding::Ceiling,
        _ => Rounding::HalfEven,
    }
}

/// The type of any precision, in `N` units of three digits.
pub fn general<const N: usize>(digits: u32, sample: &Sample) -> Library<'_> {
    let jobs = move |op, on: Calls<'_, Decimal<N>>| {
        let mut context = Context::<Decimal<N>>::default();
        context.set_rounding(rounding(op));
        context.set_precision(digits as usize).unwrap();
        context.set_max_exponent(6144).unwrap();
        context.set_min_exponent(-6143).unwrap();
        general_job(op, on, context)
    };
    Library::new(("decNumber", digits), sample, |text| text.parse().ok(), Decimal::to_string, jobs)
}

fn general_job<const N: usize>(
    op: Op,
    on: Calls<'_, Decimal<N>>,
    mut cx: Context<Decimal<N>>,
) -> Option<Job> {
    type Cx<const N: usize> = Context<Decimal<N>>;
    // Its operations work in place, so each starts from a copy.
    let unary = |mut cx: Cx<N>, f: fn(&mut Cx<N>, &mut Decimal<N>)| {
        on.unary(move |&(mut a)| {
            f(&mut cx, &mut a);
            a
        })
    };
    let binary = |mut cx: Cx<N>, f: fn(&mut Cx<N>, &mut Decimal<N>, &Decimal<N>)| {
        on.binary(move |&(mut a), b| {
            f(&mut cx, &mut a, b);
            a
        })
    };
    let by = |mut cx: Cx<N>, f: fn(&mut Cx<N>, &mut Decimal<N>, &Decimal<N>), text: &str| {
        let b = on.constant(text);
        on.unary(move |&(mut a)| {
            f(&mut cx, &mut a, &b);
            a
        })
    };
    match op {
        Add | AddMixed => binary(cx, Cx::add),
        Sub => binary(cx, Cx::sub),
        Mul | MulRate => binary(cx, Cx::mul),
        Div | DivExact => binary(cx, Cx::div),
        Rem => binary(cx, Cx::rem),
        Sum => on.fold(BATCH, move |values| cx.sum(values.iter())),
        Product => on.fold(4, move |values| cx.product(values.iter())),
        MulAdd => on.ternary(move |&(mut a), b, c| {
            cx.fma(&mut a, b, c);
            a
        }),
        DivInteger => binary(cx, Cx::div_integer),
        RemNear => binary(cx, Cx::rem_near),
        Neg => unary(cx, Cx::minus),
        Abs => unary(cx, Cx::abs),
        Plus => unary(cx, Cx::plus),
        Logb => unary(cx, Cx::logb),
        Scaleb => by(cx, Cx::scaleb, "3"),
        NextPlus => unary(cx, Cx::next_plus),
        NextMinus => unary(cx, Cx::next_minus),
        NextToward => binary(cx, Cx::next_toward),
        Eq => on.relation(move |a, b| cx.partial_cmp(a, b) == Some(Ordering::Equal)),
        Less | LessMixed => on.relation(move |a, b| cx.partial_cmp(a, b) == Some(Ordering::Less)),
        Cmp => on.relation(move |a, b| cx.partial_cmp(a, b).unwrap() as i8),
        TotalCmp => on.relation(move |a, b| cx.total_cmp(a, b).is_le()),
        Max => binary(cx, Cx::max),
        Min => binary(cx, Cx::min),
        MaxMagnitude => binary(cx, Cx::max_abs),
        MinMagnitude => binary(cx, Cx::min_abs),
        Hash => on.hash(|a, state| state.hash_one(OrderedDecimal(*a))),
        RoundDp | TruncDp | Quantize => by(cx, Cx::quantize, "0.01"),
        Pad => by(cx, Cx::quantize, &format!("1E-{}", on.more_places())),
        RoundSf => unary(cx, |cx, a| cx.round_to_place(a, 4).unwrap()),
        Round | Floor | Ceil | Trunc => unary(cx, Cx::round),
        Reduce => unary(cx, Cx::reduce),
        IsZero => on.query(|a| a.is_zero()),
        IsSignNegative => on.query(|a| a.is_negative()),
        IsFinite => on.query(|a| a.is_finite()),
        Classify => on.query(move |a| cx.class(a) as u8),
        SameQuantum => on.relation(|a, b| a.quantum_matches(b)),
        Scale => on.query(|a| -a.exponent()),
        Digits => on.query(|a| a.digits()),
        Sqrt => unary(cx, Cx::sqrt),
        Exp => unary(cx, Cx::exp),
        Ln => unary(cx, Cx::ln),
        Log10 => unary(cx, Cx::log10),
        Pow => binary(cx, Cx::pow),
        Square => by(cx, Cx::pow, "2"),
        Powi => by(cx, Cx::pow, "12"),
        Parse | ParseScientific | ParseRounded => on.read(move |text| cx.parse(text).unwrap()),
        ToSciString => on.query(Decimal::to_string),
        FromI64 => on.from(move |n| cx.from_i64(n)),
        FromI128 => on.from(move |n| cx.from_i128(n)),
        ToI64 => on.query(move |a| cx.try_into_i64(*a).unwrap()),
        FromF64 => on.from(move |x| cx.from_f64(x)),
        FromF32 => on.from(move |x| cx.from_f32(x)),
        ToF64 => on.query(move |a| cx.try_into_f64(*a).unwrap()),
        ToF32 => on.query(move |a| cx.try_into_f32(*a).unwrap()),
        Narrow => on.query(|a| a.to_decimal64()),
        _ => traits::display(op, &on),
    }
}
