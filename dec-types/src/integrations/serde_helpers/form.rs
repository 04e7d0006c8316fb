//! What every helper does in the same way: an `Option`, and its schema.

use core::marker::PhantomData;
use dec_engine::integrations::field::NumberField;
#[cfg(feature = "schemars")]
use dec_engine::{Decimal, integrations::schema::pattern};
use serde::{Serialize, Serializer};

/// A written form.
pub(super) trait Form {
    #[cfg(feature = "schemars")]
    const JSON: Json;

    fn write<T: NumberField, S: Serializer>(value: &T, to: S) -> Result<S::Ok, S::Error>;
}

struct InForm<'a, F, T>(&'a T, PhantomData<F>);

impl<F: Form, T: NumberField> Serialize for InForm<'_, F, T> {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        F::write(self.0, to)
    }
}

pub(super) fn write_option<F: Form, T: NumberField, S: Serializer>(
    value: &Option<T>,
    to: S,
) -> Result<S::Ok, S::Error> {
    value.as_ref().map(|value| InForm::<F, T>(value, PhantomData)).serialize(to)
}

/// How a form looks in JSON.
#[cfg(feature = "schemars")]
pub(super) enum Json {
    String,
    PlainString,
    Number,
}

/// A helper does not learn its field's type, so its pattern is that of `Decimal`, which holds
/// every value. A helper that writes numbers asks for numbers, though it reads strings too.
#[cfg(feature = "schemars")]
pub(super) fn schema<F: Form>(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
    use schemars::json_schema;

    match F::JSON {
        Json::String if generator.contract().is_serialize() => generator.subschema_for::<Decimal>(),
        Json::String => json_schema!({ "type": "string", "pattern": pattern::read::<Decimal>() }),
        Json::PlainString if generator.contract().is_serialize() => {
            json_schema!({ "type": "string", "pattern": pattern::PLAIN })
        }
        Json::PlainString => generator.subschema_for::<Decimal>(),
        Json::Number => json_schema!({ "type": "number" }),
    }
}

#[cfg(feature = "schemars")]
pub(super) fn option_schema<F: schemars::JsonSchema>(
    generator: &mut schemars::SchemaGenerator,
) -> schemars::Schema {
    let mut schema = generator.subschema_for::<Option<F>>();
    if generator.contract().is_deserialize() && schema.get("pattern").is_some() {
        schema.insert("pattern".into(), pattern::read_or_blank::<Decimal>().into());
    }
    schema
}
