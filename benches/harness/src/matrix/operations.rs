//! The operations, and the operands of each.

use super::Operand::{self, *};

/// How far a peer's answer may be from ours.
#[derive(Clone, Copy)]
pub enum Tolerance {
    /// The last three digits of the shorter precision.
    Precision,
    /// The last three digits of a float with this many.
    Float(u32),
    /// One unit of the last place, since libraries round by different rules.
    Unit,
}

/// `Add "add" [A, B]` gives the variant `Op::Add`, its name and its operands.
macro_rules! operation_list {
    ($($variant:ident $name:literal $operands:expr,)*) => {
        #[derive(Clone, Copy, PartialEq)]
        pub enum Op {
            $($variant,)*
        }

        impl Op {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub fn name(self) -> &'static str {
                [$($name,)*][self as usize]
            }

            pub fn operands(self) -> &'static [Operand] {
                match self {
                    $(Self::$variant => &$operands,)*
                }
            }
        }
    };
}

operation_list! {
    Add "add" [A, B],
    AddMixed "add-mixed" [A, Mixed],
    AddInteger "add-integer" [A, Quantity],
    Sub "sub" [A, B],
    Mul "mul" [A, B],
    MulRate "mul-rate" [A, Rate],
    MulInteger "mul-integer" [A, Quantity],
    Div "div" [A, B],
    DivExact "div-exact" [A, Divisor],
    DivByInteger "div-by-integer" [A, Quantity],
    Rem "rem" [A, B],
    CheckedAdd "checked_add" [A, B],
    CheckedSub "checked_sub" [A, B],
    CheckedMul "checked_mul" [A, Rate],
    CheckedDiv "checked_div" [A, B],
    CheckedRem "checked_rem" [A, B],
    Recip "recip" [A],
    Sum "sum" [A],
    // Of four numbers at a time.
    Product "product" [Small],
    MulAdd "mul_add" [A, Rate, C],
    DivInteger "div_integer" [A, B],
    RemNear "rem_near" [A, B],
    Neg "neg" [A],
    Abs "abs" [A],
    Plus "plus" [A],
    Signum "signum" [A],
    CopyNegate "copy_negate" [A],
    CopySign "copy_sign" [A, B],
    Logb "logb" [A],
    // By 3.
    Scaleb "scaleb" [A],
    NextPlus "next_plus" [A],
    NextMinus "next_minus" [A],
    NextToward "next_toward" [A, B],

    Eq "eq" [A, B],
    Less "less" [A, B],
    LessMixed "less-mixed" [A, Mixed],
    Cmp "cmp" [A, B],
    TotalCmp "total_cmp" [A, B],
    Max "max" [A, B],
    Min "min" [A, B],
    MaxMagnitude "max_magnitude" [A, B],
    MinMagnitude "min_magnitude" [A, B],
    // From 0 to 1000.
    Clamp "clamp" [A],
    Sort "sort" [A],
    Hash "hash" [A],

    // These five go to two places.
    RoundDp "round_dp" [Unrounded],
    TruncDp "round_dp-down" [Unrounded],
    Quantize "quantize" [Unrounded],
    MulDp "mul_dp" [A, Rate],
    DivDp "div_dp" [A, B],
    // By two more places.
    Pad "round_dp-pad" [A],
    // To four figures.
    RoundSf "round_sf" [A],
    Round "round" [A],
    Floor "floor" [A],
    Ceil "ceil" [A],
    Trunc "trunc" [A],
    Fract "fract" [A],
    Reduce "reduce" [A],

    IsZero "is_zero" [A],
    IsPositive "is_positive" [A],
    IsNegative "is_negative" [A],
    IsSignNegative "is_sign_negative" [A],
    IsInteger "is_integer" [A],
    IsFinite "is_finite" [A],
    IsNormal "is_normal" [A],
    IsSubnormal "is_subnormal" [A],
    IsNan "is_nan" [A],
    // As its place in the specification's list.
    Classify "class" [A],
    SameQuantum "same_quantum" [A, Mixed],
    Scale "scale" [A],
    Digits "digits" [A],
    Coefficient "coefficient" [Positive],

    Sqrt "sqrt" [Positive],
    Exp "exp" [Small],
    Ln "ln" [Positive],
    Log10 "log10" [Positive],
    Pow "pow" [Small, Power],
    Square "powi-2" [A],
    Powi "powi-12" [Small],

    Parse "parse" [A],
    ParseScientific "parse-scientific" [Scientific],
    ParseRounded "parse_rounded" [A],
    Debug "debug" [A],
    Display "display" [A],
    // `{:.2}`.
    DisplayPlaces "display-places" [Unrounded],
    ToString "to_string" [A],
    LowerExp "lower-exp" [A],
    ToSciString "to_sci_string" [A],
    ToEngString "to_eng_string" [A],
    JsonWrite "json-write" [A],
    JsonRead "json-read" [A],

    FromI64 "from-i64" [Integer],
    FromI128 "from-i128" [Mantissa],
    // At scale 2.
    FromScaled "from_scaled" [Mantissa],
    ToI64 "to-i64" [Integral],
    ToI128 "to-i128" [Integral],
    FromF64 "from_f64" [A],
    FromF32 "from_f32" [A],
    ToF64 "to_f64" [A],
    ToF32 "to_f32" [A],
    // To the library's next wider type, and to one of 64 bits.
    Widen "widen" [A],
    Narrow "round_to" [A],

    // Through the traits of num-traits, whose integers are truncated.
    NumIsZero "num-is_zero" [A],
    NumCheckedAdd "num-checked_add" [A, B],
    NumFromI64 "num-from_i64" [Integer],
    NumFromF64 "num-from_f64" [A],
    NumToI128 "num-to_i128" [A],
    NumToF64 "num-to_f64" [A],
}

impl Op {
    pub fn tolerance(self) -> Tolerance {
        use Op::*;
        match self {
            RoundDp | Quantize | MulDp | DivDp | RoundSf | Round | DisplayPlaces => Tolerance::Unit,
            FromF64 | ToF64 | NumFromF64 | NumToF64 | Narrow => Tolerance::Float(16),
            FromF32 | ToF32 => Tolerance::Float(7),
            _ => Tolerance::Precision,
        }
    }

    /// Whether some peer takes milliseconds for one call.
    pub fn is_function(self) -> bool {
        (Self::Sqrt as usize..=Self::Powi as usize).contains(&(self as usize))
    }
}
