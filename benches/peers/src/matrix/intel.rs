use dfp_number_sys::bid64_000::*;
use dfp_number_sys::bid128_000::*;
use dfp_number_sys::{BID64, BID128, RND_NEAREST_EVEN as EVEN, RND_TOWARD_ZERO};
use harness::matrix::Op::*;
use harness::matrix::{BATCH, Calls, Library, Sample};

/// The two widths have the same functions under two prefixes: `[<$bid _add>]` is `bid64_add`.
macro_rules! intel {
    ($bid:ident $type:ident $name:expr, |$on:ident| { $($own:tt)* }) => { pastey::paste! {
        pub fn $bid(sample: &Sample) -> Library<'_> {
            let jobs = |op, $on: Calls<'_, $type>| {
                let [zero, cent] = ["0", "0.01"].map(|text| $on.constant(text));
                let [two, twelve] = ["2", "12"].map(|text| $on.constant(text));
                let padded = $on.constant(&format!("1E-{}", $on.more_places()));
                match op {
                    Add | AddMixed => $on.binary(|a, b| [<$bid _add>](*a, *b, EVEN, &mut 0)),
                    AddInteger => $on.with_integer(|a, n| {
                        [<$bid _add>](*a, [<$bid _from_int32>](n), EVEN, &mut 0)
                    }),
                    Sub => $on.binary(|a, b| [<$bid _sub>](*a, *b, EVEN, &mut 0)),
                    Mul | MulRate => $on.binary(|a, b| [<$bid _mul>](*a, *b, EVEN, &mut 0)),
                    MulInteger => $on.with_integer(|a, n| {
                        [<$bid _mul>](*a, [<$bid _from_int32>](n), EVEN, &mut 0)
                    }),
                    Div | DivExact => $on.binary(|a, b| [<$bid _div>](*a, *b, EVEN, &mut 0)),
                    DivByInteger => $on.with_integer(|a, n| {
                        [<$bid _div>](*a, [<$bid _from_int32>](n), EVEN, &mut 0)
                    }),
                    Rem => $on.binary(|a, b| [<$bid _fmod>](*a, *b, &mut 0)),
                    Sum => $on.fold(BATCH, move |all| {
                        all.iter().fold(zero, |a, b| [<$bid _add>](a, *b, EVEN, &mut 0))
                    }),
                    MulAdd => $on.ternary(|a, b, c| [<$bid _fma>](*a, *b, *c, EVEN, &mut 0)),
                    RemNear => $on.binary(|a, b| [<$bid _rem>](*a, *b, &mut 0)),
                    Neg | CopyNegate => $on.unary(|a| [<$bid _negate>](*a)),
                    Abs => $on.unary(|a| [<$bid _abs>](*a, &mut 0)),
                    CopySign => $on.binary(|a, b| [<$bid _copy_sign>](*a, *b)),
                    Logb => $on.unary(|a| [<$bid _logb>](*a, &mut 0)),
                    Scaleb => $on.unary(|a| [<$bid _scalbn>](*a, 3)),
                    NextPlus => $on.unary(|a| [<$bid _nextup>](*a, &mut 0)),
                    NextMinus => $on.unary(|a| [<$bid _nextdown>](*a, &mut 0)),
                    NextToward => $on.binary(|a, b| [<$bid _nextafter>](*a, *b, &mut 0)),
                    Eq => $on.relation(|a, b| [<$bid _quiet_equal>](*a, *b, &mut 0)),
                    Less | LessMixed => $on.relation(|a, b| [<$bid _quiet_less>](*a, *b, &mut 0)),
                    TotalCmp => $on.relation(|a, b| [<$bid _total_order>](*a, *b)),
                    Max => $on.binary(|a, b| [<$bid _max_num>](*a, *b, &mut 0)),
                    Min => $on.binary(|a, b| [<$bid _min_num>](*a, *b, &mut 0)),
                    MaxMagnitude => $on.binary(|a, b| [<$bid _max_num_mag>](*a, *b, &mut 0)),
                    MinMagnitude => $on.binary(|a, b| [<$bid _min_num_mag>](*a, *b, &mut 0)),
                    RoundDp | Quantize => $on.unary(move |a| {
                        [<$bid _quantize>](*a, cent, EVEN, &mut 0)
                    }),
                    TruncDp => $on.unary(move |a| {
                        [<$bid _quantize>](*a, cent, RND_TOWARD_ZERO, &mut 0)
                    }),
                    MulDp => $on.binary(move |a, b| {
                        [<$bid _quantize>]([<$bid _mul>](*a, *b, EVEN, &mut 0), cent, EVEN, &mut 0)
                    }),
                    DivDp => $on.binary(move |a, b| {
                        [<$bid _quantize>]([<$bid _div>](*a, *b, EVEN, &mut 0), cent, EVEN, &mut 0)
                    }),
                    Pad => $on.unary(move |a| [<$bid _quantize>](*a, padded, EVEN, &mut 0)),
                    Round => $on.unary(|a| [<$bid _round_integral_nearest_even>](*a, &mut 0)),
                    Floor => $on.unary(|a| [<$bid _round_integral_negative>](*a, &mut 0)),
                    Ceil => $on.unary(|a| [<$bid _round_integral_positive>](*a, &mut 0)),
                    Trunc => $on.unary(|a| [<$bid _round_integral_zero>](*a, &mut 0)),
                    Fract => $on.unary(|a| [<$bid _modf>](*a, &mut { *a }, &mut 0)),
                    IsZero => $on.query(|a| [<$bid _is_zero>](*a)),
                    IsSignNegative => $on.query(|a| [<$bid _is_signed>](*a)),
                    IsFinite => $on.query(|a| [<$bid _is_finite>](*a)),
                    IsNormal => $on.query(|a| [<$bid _is_normal>](*a)),
                    IsSubnormal => $on.query(|a| [<$bid _is_subnormal>](*a)),
                    IsNan => $on.query(|a| [<$bid _is_nan>](*a)),
                    Classify => $on.query(|a| [<$bid _class>](*a) as u8),
                    SameQuantum => $on.relation(|a, b| [<$bid _same_quantum>](*a, *b)),
                    Scale => $on.query(|a| -[<$bid _quantexp>](*a)),
                    Sqrt => $on.unary(|a| [<$bid _sqrt>](*a, EVEN, &mut 0)),
                    Exp => $on.unary(|a| [<$bid _exp>](*a, EVEN, &mut 0)),
                    Ln => $on.unary(|a| [<$bid _log>](*a, EVEN, &mut 0)),
                    Log10 => $on.unary(|a| [<$bid _log10>](*a, EVEN, &mut 0)),
                    Pow => $on.binary(|a, b| [<$bid _pow>](*a, *b, EVEN, &mut 0)),
                    Square => $on.unary(move |a| [<$bid _pow>](*a, two, EVEN, &mut 0)),
                    Powi => $on.unary(move |a| [<$bid _pow>](*a, twelve, EVEN, &mut 0)),
                    Parse | ParseScientific | ParseRounded => $on.read(|text| {
                        [<$bid _from_string>](text, EVEN, &mut 0)
                    }),
                    // It prints only one form, digits and an exponent, as in `+1234E-2`.
                    Display => $on.write(|a, text| text.push_str(&[<$bid _to_string>](*a, &mut 0))),
                    ToString | ToSciString => $on.query(|a| [<$bid _to_string>](*a, &mut 0)),
                    ToI64 => $on.query(|a| [<$bid _to_int64_int>](*a, &mut 0)),
                    ToF64 => $on.query(|a| [<$bid _to_binary64>](*a, EVEN, &mut 0)),
                    ToF32 => $on.query(|a| [<$bid _to_binary32>](*a, EVEN, &mut 0)),
                    $($own)*
                    _ => None,
                }
            };
            let parse = |text: &str| Some([<$bid _from_string>](text, EVEN, &mut 0));
            Library::new($name, sample, parse, |a| [<$bid _to_string>](*a, &mut 0), jobs)
        }
    }};
}

intel!(bid64 BID64 ("Intel BID64", 16), |on| {
    FromI64 => on.from(|n| bid64_from_int64(n, EVEN, &mut 0)),
    Widen => on.convert(|a| bid128_to_string(*a, &mut 0), |a| bid64_to_bid128(*a, EVEN, &mut 0)),
});
intel!(bid128 BID128 ("Intel BID128", 34), |on| {
    FromI64 => on.from(bid128_from_int64),
    Narrow => on.convert(|a| bid64_to_string(*a, &mut 0), |a| bid128_to_bid64(*a, EVEN, &mut 0)),
});
