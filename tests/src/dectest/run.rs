//! Runs one case on the heap engine, the fixed-width kernels and the typed API.

use super::Case;
use crate::typed::Typed;
use crate::{Written, heap, kernels, written};
use dec_engine::parts::Notation;
use dec_types::interchange::{Encoded, Encoding, Width};
use dec_types::{Decimal, Decimal32, Decimal64, Decimal128, Flags, Outcome, ParseErrorKind};

/// These expect Clamped from storing the result in an IEEE format. Round-to-integral returns an
/// integer as it is, and the quantize runs in a context without the clamp.
const CLAMPED_BY_ENCODING: [&str; 5] =
    ["ddintx074", "ddintx094", "dqintx074", "dqintx094", "quax1026"];

/// Where a case ran, besides the heap engine.
#[derive(Default)]
pub struct Coverage {
    /// On at least one fixed working width.
    pub kernels: bool,
    /// Through a `Dec` type of the same context.
    pub typed: bool,
}

/// Checks a case everywhere it can run. `types` are the `Dec` types to look among.
pub fn check(case: &Case, types: &[Typed]) -> Result<Coverage, String> {
    let typed = types.iter().find(|typed| typed.context == case.context);
    match (case.operation.as_str(), &case.operands[..]) {
        ("tosci" | "toeng" | "apply", [text]) if !text.contains('#') => {
            conversion(case, text, typed)
        }
        ("canonical" | "copy" | "copyabs" | "copynegate" | "copysign", [first, ..])
            if first.starts_with('#') && case.result.starts_with('#') =>
        {
            on_patterns(case)
        }
        _ => operation(case, typed),
    }
}

fn conversion(case: &Case, text: &str, typed: Option<&Typed>) -> Result<Coverage, String> {
    let engineering = case.operation == "toeng";
    let print =
        |value: Decimal| if engineering { value.to_eng_string() } else { value.to_sci_string() };
    let notation = if engineering { Notation::Engineering } else { Notation::Scientific };
    expect(case, "heap", case.context.parse(text).map(print))?;
    let fixed = kernels::parse(&case.context, text, notation);
    let coverage = Coverage { kernels: !fixed.is_empty(), typed: typed.is_some() };
    fixed.into_iter().try_for_each(|result| expect(case, "kernel", result))?;

    typed.map_or(Ok(()), |typed| parsed_by_type(case, text, typed, print))?;
    Ok(coverage)
}

/// A type's parsers report no flags. Instead `parse_rounded` must fail on bad syntax and only on
/// that, and `FromStr` on an inexact value too, each naming a cause that the case's flags bear out.
fn parsed_by_type(
    case: &Case,
    text: &str,
    typed: &Typed,
    print: impl Fn(Decimal) -> String,
) -> Result<(), String> {
    let syntax = Flags::CONVERSION_SYNTAX;
    for (parse, refused) in [(typed.parse, syntax), (typed.parse_exact, syntax | Flags::INEXACT)] {
        match parse(text) {
            Ok(value) if case.flags.intersects(refused) => {
                return Err(format!("typed: got {value}, expected an error"));
            }
            Ok(value) => _ = matching(case, "typed", &print(value))?,
            Err(error) => {
                let cause = condition(error.kind()).ok_or(format!("typed: {error}"))?;
                if !(case.flags.contains(cause) && cause.intersects(refused)) {
                    return Err(format!("typed: {error}, expected [{}]", case.flags));
                }
            }
        }
    }
    Ok(())
}

/// The conditions that a parse error stands for.
fn condition(kind: ParseErrorKind) -> Option<Flags> {
    use ParseErrorKind::*;
    match kind {
        Empty | MissingDigits | UnexpectedCharacter(_) | PayloadTooLong => {
            Some(Flags::CONVERSION_SYNTAX)
        }
        TooManyDigits { .. } => Some(Flags::INEXACT),
        TooLarge => Some(Flags::INEXACT | Flags::OVERFLOW),
        TooSmall => Some(Flags::INEXACT | Flags::UNDERFLOW),
        _ => None,
    }
}

fn operation(case: &Case, typed: Option<&Typed>) -> Result<Coverage, String> {
    let Case { context, operation: name, .. } = case;
    let operands =
        case.operands.iter().map(|text| operand(case, text)).collect::<Result<Vec<_>, _>>()?;
    let result = match (name.as_str(), &operands[..]) {
        ("apply", [a]) => written(context.round(a)),
        _ => heap::run(context, name, &operands).ok_or("unknown operation")?,
    };
    expect(case, "heap", result)?;

    let fixed = kernels::run(context, name, &operands);
    let kernels = !fixed.is_empty();
    fixed.into_iter().try_for_each(|result| expect(case, "kernel", result))?;
    let typed = typed.map_or(Ok(false), |typed| through_type(case, typed, &operands))?;
    Ok(Coverage { kernels, typed })
}

/// Whether the type has the operation and can hold the operands' values.
fn through_type(case: &Case, typed: &Typed, operands: &[Decimal]) -> Result<bool, String> {
    if let Some(result) = (typed.run)(&case.operation, operands) {
        return expect(case, "typed", result).map(|()| true);
    }
    // An IEEE type clamps an operand such as 0E+384 as it stores it, before the operation can raise
    // Clamped. So the result must be the case's as stored, and the flags the engine's.
    let mut storing = Flags::empty();
    let stored: Vec<_> =
        operands.iter().map(|operand| case.context.round(operand).record(&mut storing)).collect();
    let result = (storing - Flags::SUBNORMAL == Flags::CLAMPED)
        .then(|| (typed.run)(&case.operation, &stored));
    let Some(result) = result.flatten() else { return Ok(false) };
    let expected = match operand(case, &case.result) {
        Ok(number) => case.context.round(&number).value.to_sci_string(),
        Err(_) => case.result.clone(),
    };
    if result.value != expected
        || Some(&result) != heap::run(&case.context, &case.operation, &stored).as_ref()
    {
        return Err(format!(
            "typed, with clamped operands: got {} [{}]",
            result.value, result.flags
        ));
    }
    Ok(true)
}

/// The copy operations keep even a non-canonical pattern, so they run on the bits.
fn on_patterns(case: &Case) -> Result<Coverage, String> {
    let source = pattern(&case.operands[0])?;
    let result = match (case.operation.as_str(), &case.operands[1..]) {
        ("canonical", []) => source.canonical(),
        ("copy", []) => source,
        ("copyabs", []) => source.with_sign(false),
        ("copynegate", []) => source.with_sign(!source.is_sign_negative()),
        ("copysign", [sign]) => source.with_sign(operand(case, sign)?.is_sign_negative()),
        _ => return Err("wrong number of operands".into()),
    };
    if result != pattern(&case.result)? || !case.flags.is_empty() {
        return Err(format!("patterns: got #{:x}", result.bits()));
    }
    Ok(Coverage::default())
}

fn operand(case: &Case, text: &str) -> Result<Decimal, String> {
    match text.split_once('#') {
        None => text.parse().map_err(|error| format!("{text}: {error}")),
        Some(("", _)) => decode(pattern(text)?),
        Some((bits, number)) => {
            Ok(encode(case, &operand(case, number)?, width(bits)?)?.value.to_decimal())
        }
    }
}

/// Compares a result and its flags with the case's.
fn expect(case: &Case, runner: &str, result: Written) -> Result<(), String> {
    let flags = result.flags | matching(case, runner, &result.value)?;
    if flags == case.flags {
        return Ok(());
    }
    Err(format!("{runner}: got [{flags}], expected [{}]", case.flags))
}

/// Compares a value with the case's, encoding it first if the case asks for that. It gives what the
/// encoder raised, which may not make up for anything that the operation lacked.
fn matching(case: &Case, runner: &str, value: &str) -> Result<Flags, String> {
    let fault = || format!("{runner}: got {value}, expected {}", case.result);
    let Some((bits, _)) = case.result.split_once('#') else {
        return (value == case.result).then(Flags::empty).ok_or_else(fault);
    };
    let pattern = bits.is_empty().then(|| pattern(&case.result)).transpose()?;
    let width = pattern.map_or_else(|| width(bits), |pattern| Ok(pattern.width()))?;
    let number = operand(case, value)?;
    let Outcome { value: encoded, flags } = encode(case, &number, width)?;
    // Subnormal describes the value, so the operation has to raise it too.
    let raised = flags - Flags::SUBNORMAL;
    let is_unchanged = encoded.to_decimal().total_cmp(&number).is_eq() && raised.is_empty();
    let is_clamped = raised == Flags::CLAMPED && CLAMPED_BY_ENCODING.contains(&case.id.as_str());
    if !(is_unchanged || is_clamped) {
        return Err(format!("{runner}: encoding changed {value} [{flags}]"));
    }
    let matches = match pattern {
        Some(pattern) => encoded == pattern,
        None => encoded.to_decimal().total_cmp(&operand(case, &case.result)?).is_eq(),
    };
    matches.then_some(raised).ok_or_else(fault)
}

fn width(bits: &str) -> Result<Width, String> {
    match bits {
        "32" => Ok(Width::Bits32),
        "64" => Ok(Width::Bits64),
        "128" => Ok(Width::Bits128),
        _ => Err(format!("unknown format {bits}")),
    }
}

fn pattern(text: &str) -> Result<Encoded, String> {
    let bits = u128::from_str_radix(&text[1..], 16).map_err(|error| format!("{text}: {error}"))?;
    Ok(match width(&(4 * (text.len() - 1)).to_string())? {
        Width::Bits32 => Encoded::from_bits32(bits as u32, Encoding::Dpd),
        Width::Bits64 => Encoded::from_bits64(bits as u64, Encoding::Dpd),
        _ => Encoded::from_bits128(bits, Encoding::Dpd),
    })
}

/// Decodes with the engine and with the IEEE types, which must agree.
fn decode(encoded: Encoded) -> Result<Decimal, String> {
    let typed: Decimal = match encoded.width() {
        Width::Bits32 => Decimal32::from_dpd_bits(encoded.bits() as u32).into(),
        Width::Bits64 => Decimal64::from_dpd_bits(encoded.bits() as u64).into(),
        _ => Decimal128::from_dpd_bits(encoded.bits()).into(),
    };
    let agree = typed.total_cmp(&encoded.to_decimal()).is_eq();
    agree.then_some(typed).ok_or(format!("the two decoders differ on #{:x}", encoded.bits()))
}

/// Encodes with the engine and with the IEEE types, which must agree.
fn encode(case: &Case, value: &Decimal, width: Width) -> Result<Outcome<Encoded>, String> {
    let encoded = Encoded::new(value, width, Encoding::Dpd, case.context.rounding());
    let fitted = encoded.value.to_decimal();
    let typed = match width {
        Width::Bits32 => Decimal32::try_from(fitted).map(|value| value.to_dpd_bits().into()),
        Width::Bits64 => Decimal64::try_from(fitted).map(|value| value.to_dpd_bits().into()),
        _ => Decimal128::try_from(fitted).map(Decimal128::to_dpd_bits),
    };
    (typed == Ok(encoded.value.bits()))
        .then_some(encoded)
        .ok_or(format!("the two encoders differ on {value}"))
}
