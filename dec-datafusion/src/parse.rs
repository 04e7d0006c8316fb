//! `dec_parse`.

use crate::arrays::{literal, on_arrays, without_negative_scale};
use crate::signature::{ANY_ARGUMENTS, Parameters, value_type};
use datafusion::arrow::array::{ArrayRef, AsArray, Decimal128Array};
use datafusion::arrow::compute::cast;
use datafusion::arrow::datatypes::{DataType, Field, FieldRef};
use datafusion::common::{Result, ScalarValue, internal_err};
use datafusion::logical_expr::{
    ColumnarValue, ReturnFieldArgs, ScalarFunctionArgs, ScalarUDFImpl, Signature,
};
use dec_types::{Decimal, ErrorKind, NumberFormat};
use std::sync::Arc;

const PARAMETERS: Parameters =
    Parameters { function: "dec_parse", operands: &["text"], option: Some("format") };

/// The first is the default.
const FORMATS: [(&str, NumberFormat<'static>); 7] = [
    ("plain", NumberFormat::PLAIN),
    ("us", NumberFormat::US),
    ("german", NumberFormat::GERMAN),
    ("french", NumberFormat::FRENCH),
    ("swiss", NumberFormat::SWISS),
    ("indian", NumberFormat::INDIAN),
    ("accounting", NumberFormat::ACCOUNTING),
];

/// The function that reads text as decimals, and never rounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Parse;

/// The literals of one call.
struct Reader {
    places: i8,
    format_name: &'static str,
    format: NumberFormat<'static>,
}

impl Reader {
    /// Each of the arguments is `None` if it is not a literal.
    fn new(literals: &[Option<&ScalarValue>]) -> Result<Self> {
        let (_, rest) = PARAMETERS.split(literals)?;
        let places = PARAMETERS.places(rest[0])?;
        let wanted = PARAMETERS.option(&rest[1..])?.unwrap_or(FORMATS[0].0);
        let found = FORMATS.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted));
        let (format_name, format) = found.ok_or_else(|| {
            let known = FORMATS.map(|(name, _)| name).join(", ");
            PARAMETERS.refusal(format_args!("'{wanted}': unknown format; expected one of {known}"))
        })?;
        Ok(Self { places, format_name, format })
    }

    fn read_all(&self, texts: &ArrayRef) -> Result<ArrayRef> {
        let texts = cast(texts, &DataType::Utf8View)?;
        let rows = texts.as_string_view().iter().map(|text| text.map(|x| self.read(x)).transpose());
        let array = rows.collect::<Result<Decimal128Array>>()?;
        let array = array.with_data_type(DataType::Decimal128(38, self.places));
        without_negative_scale(PARAMETERS, Arc::new(array))
    }

    fn read(&self, text: &str) -> Result<i128> {
        let number: Decimal = self.format.read(text).map_err(|error| {
            let (text, name) = (quoted(text), self.format_name);
            PARAMETERS
                .failure(format_args!("{text} is not a number in the format '{name}': {error}"))
        })?;
        let cause = match number.to_scaled_i128(self.places.into()) {
            Ok(units) if units.unsigned_abs() < 10u128.pow(38) => return Ok(units),
            Err(error) if error.kind() == ErrorKind::Inexact => {
                "non-zero digits would be lost. Read it with more places, and then use dec_round"
            }
            Err(error) if error.kind() == ErrorKind::NotFinite => "not a finite number",
            _ => "overflow (the value is too large)",
        };
        let (text, places) = (quoted(text), self.places);
        Err(PARAMETERS.failure(format_args!("{text} does not fit DECIMAL(38, {places}): {cause}")))
    }
}

/// A cell as an error shows it. It can have any length, and any characters.
fn quoted(text: &str) -> String {
    let mut characters = text.chars().map(|c| if c.is_control() { '\u{fffd}' } else { c });
    let shown: String = characters.by_ref().take(100).collect();
    format!("'{shown}{}'", if characters.next().is_some() { "…" } else { "" })
}

impl ScalarUDFImpl for Parse {
    fn name(&self) -> &str {
        PARAMETERS.function
    }

    fn signature(&self) -> &Signature {
        &ANY_ARGUMENTS
    }

    fn return_type(&self, _: &[DataType]) -> Result<DataType> {
        internal_err!("the type of {} depends on a literal", self.name())
    }

    fn return_field_from_args(&self, call: ReturnFieldArgs) -> Result<FieldRef> {
        let places = Reader::new(call.scalar_arguments)?.places;
        let found = value_type(call.arg_fields[0].data_type());
        if !found.is_string() && !found.is_null() {
            return Err(PARAMETERS.refusal(format_args!(
                "text is {found}, but must be a string. Declare a column of a CSV file as VARCHAR"
            )));
        }
        Ok(Field::new(self.name(), PARAMETERS.result_type(&[], places)?, true).into())
    }

    fn invoke_with_args(&self, call: ScalarFunctionArgs) -> Result<ColumnarValue> {
        let reader = Reader::new(&Vec::from_iter(call.args.iter().map(literal)))?;
        on_arrays(&call.args[..1], |arrays| reader.read_all(&arrays[0]))
    }
}
