use crate::Cents;
use dec_types::*;
use regex_lite::Regex;
use serde_json::Value;
use utoipa::{OpenApi, ToSchema};

#[derive(ToSchema)]
#[expect(dead_code, reason = "only its schema is used")]
struct Order {
    net: Cents,
    fees: Vec<Cents>,
    #[schema(inline)]
    inline: Cents,
    spelled_out: Fixed<P9, S4, HalfUp>,
    rate: Dec<P18, HalfUp, Strict>,
    discount: Option<Dec>,
    supply: Decimal,
    average: Rounded<Cents>,
    mode: RoundingMode,
}

#[derive(OpenApi)]
#[openapi(components(schemas(Order)))]
struct Api;

#[test]
fn each_field_refers_to_a_string_of_its_own_pattern() {
    let document = serde_json::to_value(Api::openapi()).unwrap();
    let schema = |path: &str| -> &Value {
        let field =
            document.pointer(&format!("/components/schemas/Order/properties/{path}")).unwrap();
        let target = field["$ref"].as_str().map(|to| document.pointer(&to[1..]).expect(to));
        target.unwrap_or(field)
    };
    for (path, valid, invalid) in [
        ("net", "-19.90", "0.125"),
        ("fees/items", "19.90", "10000000000000000"),
        ("inline", "19.90", "0.125"),
        ("spelled_out", "0.1255", "100000"),
        ("rate", "1.2E+3", "NaN"),
        ("discount/oneOf/0", "0.125", "1,5"),
        ("supply", "NaN", ""),
        ("average", "0.125", "NaN"),
    ] {
        assert_eq!(schema(path)["type"], "string", "{path}");
        let pattern = Regex::new(schema(path)["pattern"].as_str().unwrap()).unwrap();
        assert!(pattern.is_match(valid) && !pattern.is_match(invalid), "{path}");
    }
    assert_eq!(schema("mode")["enum"][1], "HalfUp");
}
