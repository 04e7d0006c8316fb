//! The JSON Schema of the default serde form.

use crate::{Dec, Policy, Precision, Rounding, Values};
use alloc::borrow::Cow;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

const FINITE: &str = r"^[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?$";
const ANY: &str = r"^[+-]?(([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|Infinity|s?NaN[0-9]*)$";

/// A string when writing, and a string or a number when reading.
impl<P: Precision, R: Rounding, M: Policy> JsonSchema for Dec<P, R, M> {
    fn inline_schema() -> bool {
        true
    }

    fn schema_name() -> Cow<'static, str> {
        if M::Values::FINITE_ONLY { "Decimal" } else { "DecimalOrSpecial" }.into()
    }

    fn json_schema(generator: &mut SchemaGenerator) -> Schema {
        let pattern = if M::Values::FINITE_ONLY { FINITE } else { ANY };
        if generator.contract().is_serialize() {
            json_schema!({ "type": "string", "pattern": pattern })
        } else {
            json_schema!({ "type": ["string", "number"], "pattern": pattern })
        }
    }
}
