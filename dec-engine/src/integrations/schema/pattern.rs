//! The name of a type's schema, and the regular expressions of its strings.

use crate::edge::Edge;
use crate::integrations::field::Field;
use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;

const DIGITS: &str = r"([0-9]+\.?[0-9]*|\.[0-9]+)";
const EXPONENT: &str = "[eE][+-]?[0-9]+";
const WRITTEN_SPECIAL: &str = "Infinity|s?NaN[0-9]*";
/// The same in any case, and `inf`. A schema's pattern has no flag to ignore case.
const READ_SPECIAL: &str = "[Ii][Nn][Ff]([Ii][Nn][Ii][Tt][Yy])?|[Ss]?[Nn][Aa][Nn][0-9]*";
/// What `str::trim` removes. The `\s` of JSON Schema's dialect lacks U+0085, and that of dialects
/// which keep to ASCII lacks the no-break space too.
pub const PADDING: &str = r"[\s\x85\xA0]*";

/// The name of the schema. Two types share a name only if their patterns are the same.
pub fn name<T: Field>() -> Cow<'static, str> {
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
pub fn written<T: Field>() -> String {
    let Some(places) = T::Number::SCALE else {
        return format!("^{}$", any_number::<T::Number>(WRITTEN_SPECIAL));
    };
    let whole = digits(T::Number::PRECISION - places);
    match places {
        0 => format!("^-?{whole}$"),
        _ => format!(r"^-?{whole}\.[0-9]{{{places}}}$"),
    }
}

/// Matches every string that `T` reads. It refuses too many digits for a `Fixed`, unless the string
/// has an exponent.
pub fn read<T: Field>() -> String {
    format!("^{PADDING}{}{PADDING}$", read_number::<T>())
}

/// Matches every string that a serde helper reads into an `Option<T>`, where blank text is `None`.
pub fn read_or_blank<T: Field>() -> String {
    format!("^{PADDING}({}{PADDING})?$", read_number::<T>())
}

fn read_number<T: Field>() -> String {
    let Some(places) = T::Number::SCALE.filter(|_| !T::ROUNDS) else {
        return any_number::<T::Number>(READ_SPECIAL);
    };
    // Zeros may pad either end.
    let whole = format!("0*{}", digits(T::Number::PRECISION - places));
    let fraction = format!("{}0*", digits(places));
    format!(r"[+-]?({whole}(\.({fraction})?)?|\.{fraction}|{DIGITS}{EXPONENT})")
}

/// From one digit up to `most`, or a zero if there is no room.
fn digits(most: u32) -> String {
    if most == 0 { "0".into() } else { format!("[0-9]{{1,{most}}}") }
}

fn any_number<T: Edge>(special: &str) -> String {
    match T::FINITE_ONLY {
        true => format!("[+-]?{DIGITS}({EXPONENT})?"),
        false => format!("[+-]?({DIGITS}({EXPONENT})?|{special})"),
    }
}

/// Matches what any type writes without an exponent.
pub const PLAIN: &str = r"^-?([0-9]+(\.[0-9]+)?|Infinity|s?NaN[0-9]*)$";
