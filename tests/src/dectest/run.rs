//! Runs one case on the heap engine, the fixed-width kernels and the typed API.

use super::Case;
use crate::typed::Typed;
use crate::{Written, heap, kernels, written};
use dec_engine::parts::Notation;
use dec_types::interchange::{Encoded, Encoding, Width};
use dec_types::{Decimal, Decimal32, Decimal64, Decimal128, Flags, Outcome};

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

    if let Some(typed) = typed {
        // `parse_rounded` gives an error for bad syntax, and no flags otherwise.
        let result = match (typed.parse)(text) {
            Ok(value) => {
                Outcome { value: print(value), flags: case.flags - Flags::CONVERSION_SYNTAX }
            }
            Err(_) => Outcome {
                value: "NaN".into(),
                flags: Flags::CONVERSION_SYNTAX | Flags::INVALID_OPERATION,
            },
        };
        expect(case, "typed", result)?;
    }
    Ok(coverage)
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

/// Compares a result with the case's, encoding it first if the case asks for that.
fn expect(case: &Case, runner: &str, result: Written) -> Result<(), String> {
    let mut flags = result.flags;
    let matches = match case.result.split_once('#') {
        None => result.value == case.result,
        Some(("", _)) => {
            let expected = pattern(&case.result)?;
            encode(case, &operand(case, &result.value)?, expected.width())?.record(&mut flags)
                == expected
        }
        Some((bits, _)) => {
            let fitted =
                encode(case, &operand(case, &result.value)?, width(bits)?)?.record(&mut flags);
            fitted.to_decimal().total_cmp(&operand(case, &case.result)?).is_eq()
        }
    };
    if matches && flags == case.flags {
        return Ok(());
    }
    Err(format!(
        "{runner}: got {} [{flags}], expected {} [{}]",
        result.value, case.result, case.flags
    ))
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
