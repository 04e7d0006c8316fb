//! Runs a named operation through the public API of `Dec` and `Tracked`.

use crate::{Written, plain};
use dec_types::*;

/// One `Dec` type, with its type parameters erased.
#[derive(Clone, Copy)]
pub struct Typed {
    /// The type's context.
    pub context: Context,
    /// [`run`] for the type.
    pub run: fn(&str, &[Decimal]) -> Option<Written>,
    /// `parse_rounded` for the type.
    pub parse: fn(&str) -> Result<Decimal, ParseError>,
    /// `FromStr` for the type.
    pub parse_exact: fn(&str) -> Result<Decimal, ParseError>,
}

impl Typed {
    /// The entry of one type, whose policy must trap nothing.
    pub fn of<P: Precision, R: Rounding, M: Policy>() -> Self {
        Self {
            context: Dec::<P, R, M>::CONTEXT,
            run: run::<P, R, M>,
            parse: |text| Dec::<P, R, M>::parse_rounded(text).map(Decimal::from),
            parse_exact: |text| text.parse::<Dec<P, R, M>>().map(Decimal::from),
        }
    }

    fn in_every_mode<P: Precision, M: Policy>() -> [Self; 8] {
        [
            Self::of::<P, HalfEven, M>(),
            Self::of::<P, HalfUp, M>(),
            Self::of::<P, HalfDown, M>(),
            Self::of::<P, Up, M>(),
            Self::of::<P, Down, M>(),
            Self::of::<P, Ceiling, M>(),
            Self::of::<P, Floor, M>(),
            Self::of::<P, ZeroFiveUp, M>(),
        ]
    }

    /// Every mode at both sides of each boundary: storage changes after 14, 34 and 38 digits, the
    /// kernels after 18 and 38, and exp, ln and power after 18, 36 and 38. The IEEE types follow.
    // Inline, so that only the test binaries that call it compile its 120 types.
    #[inline]
    pub fn all() -> Vec<Self> {
        [
            Self::in_every_mode::<P1, Quiet>(),
            Self::in_every_mode::<P14, Quiet>(),
            Self::in_every_mode::<P15, Quiet>(),
            Self::in_every_mode::<P18, Quiet>(),
            Self::in_every_mode::<P19, Quiet>(),
            Self::in_every_mode::<P34, Quiet>(),
            Self::in_every_mode::<P35, Quiet>(),
            Self::in_every_mode::<P36, Quiet>(),
            Self::in_every_mode::<P37, Quiet>(),
            Self::in_every_mode::<P38, Quiet>(),
            Self::in_every_mode::<P39, Quiet>(),
            Self::in_every_mode::<P76, Quiet>(),
            Self::in_every_mode::<P7, Ieee32>(),
            Self::in_every_mode::<P16, Ieee64>(),
            Self::in_every_mode::<P34, Ieee128>(),
        ]
        .concat()
    }
}

type Step<P, R, M> = fn(Tracked<P, R, M>, Dec<P, R, M>) -> Tracked<P, R, M>;

/// `None` if `Dec` lacks the operation, or cannot hold an operand with its exact exponent.
pub fn run<P: Precision, R: Rounding, M: Policy>(
    name: &str,
    operands: &[Decimal],
) -> Option<Written> {
    let mut values = [Dec::<P, R, M>::ZERO; 3];
    for (value, operand) in values.iter_mut().zip(operands) {
        *value = Dec::try_from(operand).ok()?;
        if Decimal::from(*value).total_cmp(operand).is_ne() {
            return None;
        }
    }
    let (a, b, c) = (values[0].tracked(), values[1], values[2]);
    let step: Step<P, R, M> = match name {
        "abs" => |a, _| a.abs(),
        "add" => |a, b| a + b,
        "apply" => |a, _| a.round_to(),
        "canonical" => |a, _| a.canonical(),
        "class" => return Some(plain(a.class())),
        "compare" => |a, b| a.compare(b),
        "comparesig" => |a, b| a.compare_signal(b),
        "comparetotal" => |a, b| a.compare_total(b),
        "comparetotmag" => |a, b| a.compare_total_magnitude(b),
        "copy" => |a, _| a,
        "copyabs" => |a, _| a.copy_abs(),
        "copynegate" => |a, _| a.copy_negate(),
        "copysign" => |a, b| a.copy_sign(b),
        "divide" => |a, b| a / b,
        "divideint" => |a, b| a.div_integer(b),
        "exp" => |a, _| a.exp(),
        "fma" => return Some(finish(a.mul_add(b, c))),
        "ln" => |a, _| a.ln(),
        "log10" => |a, _| a.log10(),
        "logb" => |a, _| a.logb(),
        "max" => |a, b| a.max(b),
        "maxmag" => |a, b| a.max_magnitude(b),
        "min" => |a, b| a.min(b),
        "minmag" => |a, b| a.min_magnitude(b),
        "minus" => |a, _| -a,
        "multiply" => |a, b| a * b,
        "nextminus" => |a, _| a.next_minus(),
        "nextplus" => |a, _| a.next_plus(),
        "nexttoward" => |a, b| a.next_toward(b),
        "plus" => |a, _| a.plus(),
        "power" => |a, b| a.pow(b),
        "quantize" => |a, b| a.quantize(b),
        "reduce" => |a, _| a.reduce(),
        "remainder" => |a, b| a % b,
        "remaindernear" => |a, b| a.rem_near(b),
        "rescale" => |a, b| a.rescale(b),
        "samequantum" => return Some(plain(u8::from(a.same_quantum(b)))),
        "scaleb" => |a, b| a.scaleb(b),
        "squareroot" => |a, _| a.sqrt(),
        "subtract" => |a, b| a - b,
        "tointegral" => |a, _| a.round_to_integral_value(),
        "tointegralx" => |a, _| a.round_to_integral_exact(),
        _ => return None,
    };
    Some(finish(step(a, b)))
}

/// The value and flags of a calculation under a policy that traps nothing.
pub fn finish<P: Precision, R: Rounding, M: Policy>(result: Tracked<P, R, M>) -> Written {
    let value = result.finish().expect("a quiet policy has no errors");
    Outcome { value: value.to_sci_string(), flags: result.flags() }
}
