//! The arguments that each function takes, and the errors that name the function.

use datafusion::arrow::datatypes::{DataType, FieldRef};
use datafusion::common::{DataFusionError, Result, ScalarValue};
use datafusion::logical_expr::{Signature, TypeSignature, Volatility};
use dec_types::RoundingMode;
use std::fmt::Display;
use std::sync::LazyLock;

/// DataFusion is told to accept anything, so that it neither casts an operand nor words the error.
pub(crate) static ANY_ARGUMENTS: LazyLock<Signature> = LazyLock::new(|| {
    let any = vec![TypeSignature::Nullary, TypeSignature::VariadicAny];
    Signature::one_of(any, Volatility::Immutable)
});

/// A function's name and parameters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Parameters {
    pub(crate) function: &'static str,
    pub(crate) operands: &'static [&'static str],
    /// The optional parameter after `places`. `None` if the function has neither.
    pub(crate) option: Option<&'static str>,
}

/// The scale of a result and the way to it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rounding {
    pub(crate) places: i8,
    pub(crate) mode: RoundingMode,
}

impl Parameters {
    /// An error in the query itself.
    pub(crate) fn refusal(self, cause: impl Display) -> DataFusionError {
        DataFusionError::Plan(format!("{}: {cause}", self.function))
    }

    /// An error in the data.
    pub(crate) fn failure(self, cause: impl Display) -> DataFusionError {
        DataFusionError::Execution(format!("{}: {cause}", self.function))
    }

    /// Splits the `arguments` into the operands and what follows them.
    pub(crate) fn split<T>(self, arguments: &[T]) -> Result<(&[T], &[T])> {
        let (given, operands) = (arguments.len(), self.operands.len());
        let counts = match self.option {
            Some(_) => operands + 1..=operands + 2,
            None => operands..=operands,
        };
        if !counts.contains(&given) {
            let rest = self.option.map_or(String::new(), |option| format!(", places [, {option}]"));
            let usage = format!("{}({}{rest})", self.function, self.operands.join(", "));
            let noun = if given == 1 { "argument" } else { "arguments" };
            return Err(self.refusal(format_args!("write {usage}; this call has {given} {noun}")));
        }
        Ok(arguments.split_at(operands))
    }

    /// The value of `places`. The argument is `None` if it is not a literal.
    pub(crate) fn places(self, argument: Option<&ScalarValue>) -> Result<i8> {
        let Some(literal) = argument else {
            return Err(self.refusal("places must be an integer literal, such as 2"));
        };
        if literal.is_null() || !literal.data_type().is_integer() {
            let found = format_args!("{literal} of type {}", literal.data_type());
            return Err(self.refusal(format_args!("places must be an integer, not {found}")));
        }
        match literal.cast_to(&DataType::Int8) {
            Ok(ScalarValue::Int8(Some(places @ -76..=76))) => Ok(places),
            _ => Err(self.places_out_of_range(literal)),
        }
    }

    fn places_out_of_range(self, places: impl Display) -> DataFusionError {
        self.refusal(format_args!(
            "places is {places}, but must be from -38 to 38, or from -76 to 76 with a Decimal256 operand"
        ))
    }

    /// The text of the option, from the arguments after `places`. Each is `None` if it is not a literal.
    pub(crate) fn option<'a>(self, rest: &[Option<&'a ScalarValue>]) -> Result<Option<&'a str>> {
        let text = |argument: &Option<&'a ScalarValue>| {
            argument.and_then(ScalarValue::try_as_str).flatten().ok_or_else(|| {
                let option = self.option.unwrap_or_default();
                self.refusal(format_args!("{option} must be a name in single quotes"))
            })
        };
        rest.first().map(text).transpose()
    }

    /// The mode, from the arguments after `places`.
    pub(crate) fn mode(self, rest: &[Option<&ScalarValue>]) -> Result<RoundingMode> {
        let Some(name) = self.option(rest)? else { return Ok(RoundingMode::HalfEven) };
        name.parse().map_err(|error| self.refusal(format_args!("'{name}': {error}")))
    }

    /// The type of a result with so many `places`, once the `operands` are found to be exact numbers.
    pub(crate) fn result_type(self, operands: &[FieldRef], places: i8) -> Result<DataType> {
        let data_type = self.decimal_for(operands, places.max(0))?;
        match (&data_type, places) {
            (DataType::Decimal128(..), ..-38 | 39..) => Err(self.places_out_of_range(places)),
            _ => Ok(data_type),
        }
    }

    /// The widest decimal of that `scale` for the `operands`, once they are found to be exact numbers.
    pub(crate) fn decimal_for(self, operands: &[FieldRef], scale: i8) -> Result<DataType> {
        let mut is_wide = false;
        for (name, field) in self.operands.iter().zip(operands) {
            let found = value_type(field.data_type());
            is_wide |= matches!(found, DataType::Decimal256(..));
            let help = match found {
                _ if found.is_decimal() || found.is_integer() || found.is_null() => continue,
                _ if found.is_floating() => {
                    ", since a binary float is not exact. To make a literal such as 0.19 a decimal, \
                     set datafusion.sql_parser.parse_float_as_decimal to true"
                }
                _ if found.is_string() => ". Read text with dec_parse",
                _ => "",
            };
            let message = format_args!("{name} is {found}, but must be a decimal or an integer");
            return Err(self.refusal(format_args!("{message}{help}")));
        }
        Ok(if is_wide { DataType::Decimal256(76, scale) } else { DataType::Decimal128(38, scale) })
    }
}

/// The type of the values of an array that may be encoded.
pub(crate) fn value_type(data_type: &DataType) -> &DataType {
    match data_type {
        DataType::Dictionary(_, values) => value_type(values),
        DataType::RunEndEncoded(_, values) => value_type(values.data_type()),
        plain => plain,
    }
}

/// The scale of a decimal type, and 0 for any other.
pub(crate) fn scale_of(data_type: &DataType) -> i8 {
    match *value_type(data_type) {
        DataType::Decimal32(_, scale)
        | DataType::Decimal64(_, scale)
        | DataType::Decimal128(_, scale)
        | DataType::Decimal256(_, scale) => scale,
        _ => 0,
    }
}
