//! The name of a type's schema, and the regular expressions of its strings.

use crate::edge::Edge;
use crate::integrations::field::NumberField;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

const DIGITS: &str = r"([0-9]+\.?[0-9]*|\.[0-9]+)";
const EXPONENT: &str = "[eE][+-]?[0-9]+";
const SPECIAL: &str = "Infinity|s?NaN[0-9]*";

/// Types of one name have one schema.
pub fn name<T: NumberField>() -> Cow<'static, str> {
    match T::Number::SCALE {
        Some(places) => {
            let prefix = if T::ROUNDS { "Rounded" } else { "" };
            format!("{prefix}Decimal_{}_{places}", T::Number::PRECISION).into()
        }
        None if T::Number::FINITE_ONLY => "Decimal".into(),
        None => "DecimalOrSpecial".into(),
    }
}

/// Matches every string that `T` writes.
pub fn written<T: NumberField>() -> String {
    let Some(places) = T::Number::SCALE else { return any_number::<T::Number>() };
    let whole = digits(T::Number::PRECISION - places);
    match places {
        0 => format!("^-?{whole}$"),
        _ => format!(r"^-?{whole}\.[0-9]{{{places}}}$"),
    }
}

/// Matches every number that `T` reads. It holds a `Fixed` to its digits, unless the string has
/// an exponent.
pub fn read<T: NumberField>() -> String {
    let Some(places) = T::Number::SCALE.filter(|_| !T::ROUNDS) else {
        return any_number::<T::Number>();
    };
    // Zeros may pad either end.
    let whole = format!("0*{}", digits(T::Number::PRECISION - places));
    let fraction = format!("{}0*", digits(places));
    format!(r"^[+-]?({whole}(\.({fraction})?)?|\.{fraction}|{DIGITS}{EXPONENT})$")
}

/// From one digit up to `most`, or a zero if there is no room.
fn digits(most: u32) -> String {
    if most == 0 { "0".into() } else { format!("[0-9]{{1,{most}}}") }
}

fn any_number<T: Edge>() -> String {
    match T::FINITE_ONLY {
        true => format!("^[+-]?{DIGITS}({EXPONENT})?$"),
        false => format!("^[+-]?({DIGITS}({EXPONENT})?|{SPECIAL})$"),
    }
}

/// Matches what any type writes without an exponent.
pub const PLAIN: &str = r"^-?([0-9]+(\.[0-9]+)?|Infinity|s?NaN[0-9]*)$";
