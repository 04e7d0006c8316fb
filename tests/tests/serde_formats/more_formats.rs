//! RON, CBOR, MessagePack, XML, BSON, YAML and the config crate, each through its own crate.

use crate::*;
use dec_types::*;
use tests::prints;
use tests::random::Operands;

fn ciborium_bytes(value: &impl Serialize) -> Vec<u8> {
    let mut bytes = Vec::new();
    ciborium::into_writer(value, &mut bytes).unwrap();
    bytes
}

/// `value`, written and read again by each format.
pub fn through_each<T: Serialize + DeserializeOwned>(value: &T) -> [T; 8] {
    [
        ron::from_str(&ron::to_string(value).unwrap()).unwrap(),
        serde_cbor::from_slice(&serde_cbor::to_vec(value).unwrap()).unwrap(),
        ciborium::from_reader(&*ciborium_bytes(value)).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(value).unwrap()).unwrap(),
        quick_xml::de::from_str(&quick_xml::se::to_string(value).unwrap()).unwrap(),
        bson::deserialize_from_slice(&bson::serialize_to_vec(value).unwrap()).unwrap(),
        bson::deserialize_from_document(bson::serialize_to_document(value).unwrap()).unwrap(),
        serde_yaml_ng::from_str(&serde_yaml_ng::to_string(value).unwrap()).unwrap(),
    ]
}

#[test]
fn the_default_form_keeps_every_value_and_scale() {
    let random = &mut Operands::new(31);
    for _ in 0..200 {
        let value: Dec = random.finite();
        for read in through_each(&Doc { a: value }) {
            assert_eq!(read.a.to_sci_string(), value.to_sci_string());
        }
    }
    // Longer than ciborium's buffer.
    let long = Doc { a: tests::decimal(&random.digits(5000)) };
    assert!(through_each(&long).iter().all(|read| *read == long));
    let mode = Doc { a: RoundingMode::HalfDown };
    assert!(through_each(&mode).iter().all(|read| *read == mode));
    assert_eq!(ron::from_str("(a: HalfDown)"), Ok(mode));
}

#[test]
fn a_float_that_a_format_narrows_comes_back_exactly() {
    prints!(ron::from_str::<Doc<Dec>>("(a: 1048576.25)").unwrap().a => "1048576.25");
    let random = &mut Operands::new(32);
    let named = [dec!(1073741824), dec!(9007199254740992), dec!(0.5), dec!(65504), dec!(19.99)];
    // Up to 24 bits times a power of two is exact in an `f32`, and these have up to 15 digits.
    let narrow = (0..500).map(|_| {
        Dec::from(random.rng.i32(-1 << 24..1 << 24)) * dec!(2).powi(random.rng.i64(-8..=24))
    });
    for value in named.into_iter().chain(narrow) {
        let written = AsFloat::<Dec> { a: value };
        assert_eq!(through_each(&written).map(|read| read.a), [value; 8]);
    }
    let single = serde_cbor::to_vec(&19.99_f32).unwrap();
    prints!(serde_cbor::from_slice::<Dec>(&single).unwrap() => "19.99");
    prints!(rmp_serde::from_slice::<Dec>(&rmp_serde::to_vec(&19.99_f32).unwrap()).unwrap() => "19.99");
}

/// RFC 8949, 3.2.3: 0x7F, the pieces, and 0xFF.
#[test]
fn a_cbor_string_may_come_in_pieces() {
    let bytes = b"\x7f\x621.\x6250\xff";
    let document = [b"\xa1\x61a", &bytes[..]].concat();
    prints! {
        ciborium::from_reader::<Dec, _>(&bytes[..]).unwrap() => "1.50",
        serde_cbor::from_slice::<Dec>(bytes).unwrap() => "1.50",
        ciborium::from_reader::<AsString<Dec>, _>(&*document).unwrap().a => "1.50",
        ciborium::from_reader::<MaybeString<Dec>, _>(&*document).unwrap().a.unwrap() => "1.50",
    }
}

#[test]
fn xml_elements_and_attributes_keep_their_digits() {
    use quick_xml::de::from_str;

    #[derive(Deserialize)]
    struct Invoice {
        #[serde(rename = "@rate")]
        rate: Dec,
        line: Vec<Dec>,
        fee: Option<Dec>,
        total: Amount,
    }
    #[derive(Deserialize)]
    struct Amount {
        #[serde(rename = "$text")]
        value: Dec,
    }
    let xml = r#"<i rate="0.190"><line>100.20</line><line>
        5.00
    </line><line Ccy="EUR"><![CDATA[7.10]]></line><fee>0.30</fee><total>112.30</total></i>"#;
    let Invoice { rate, line, fee, total } = from_str(xml).unwrap();
    prints!(format!("{rate} {line:?} {fee:?} {}", total.value) => "0.190 [100.20, 5.00, 7.10] Some(0.30) 112.30");
    prints!(from_str::<Dec>("<a>100.20</a>").unwrap() => "100.20");

    for element in ["<a/>", "<a></a>", "<a> </a>", r#"<a Ccy="EUR"/>"#] {
        let xml = &format!("<d>{element}</d>");
        let read: [Option<Dec>; 4] = [
            from_str::<MaybeString<_>>(xml).unwrap().a,
            from_str::<MaybePlain<_>>(xml).unwrap().a,
            from_str::<MaybeNumber<_>>(xml).unwrap().a,
            from_str::<MaybeFloat<_>>(xml).unwrap().a,
        ];
        assert_eq!(read, [None; 4], "{element}");
        refused(from_str::<Doc<Dec>>(xml), "the text is empty");
    }
    refused(from_str::<Doc<Dec>>("<d><a><b>1</b></a></d>"), "expected a decimal number");
    refused(from_str::<Doc<Dec>>("<d><a>1<b/>2</a></d>"), "expected a decimal number");
}

#[test]
fn bson_decimal128_is_read() {
    for text in ["1.50", "-0.00", "9.999999999999999999999999999999999E+6144", "1E-6176", "NaN"] {
        let document = bson::doc! { "a": text.parse::<bson::Decimal128>().unwrap() };
        let bytes = document.to_vec().unwrap();
        prints! {
            bson::deserialize_from_slice::<Doc<Decimal>>(&bytes).unwrap().a => text,
            bson::deserialize_from_slice::<AsString<Decimal>>(&bytes).unwrap().a => text,
            bson::deserialize_from_slice::<MaybeFloat<Decimal>>(&bytes).unwrap().a.unwrap() => text,
            bson::deserialize_from_document::<Doc<Decimal128>>(document).unwrap().a.to_sci_string() => text,
        }
    }
    let long = bson::doc! { "a": "1.2345".parse::<bson::Decimal128>().unwrap() };
    refused(bson::deserialize_from_document::<Doc<Dec<P3>>>(long), "`1.2345` does not fit");
    let date = bson::doc! { "a": bson::DateTime::from_millis(5) };
    refused(bson::deserialize_from_document::<Doc<Dec>>(date), "expected a decimal number");
}

/// The manual warns of this.
#[test]
fn unquoted_numbers_pass_through_f64() {
    let (long, cut) = ("0.12345678901234567891", "0.12345678901234568");
    let settings = |toml: String| {
        let source = config::File::from_str(&toml, config::FileFormat::Toml);
        config::Config::builder().add_source(source).build().unwrap()
    };
    prints! {
        serde_yaml_ng::from_str::<Doc<Dec>>(&format!("a: {long}")).unwrap().a => cut,
        serde_yaml_ng::from_str::<Doc<Dec>>(&format!("a: '{long}'")).unwrap().a => long,
        serde_yaml_ng::from_str::<AsString<Dec>>(&format!("a: {long}")).unwrap().a => long,
        ron::from_str::<Doc<Dec>>(&format!("(a: {long})")).unwrap().a => cut,
        settings(format!("a = {long}")).get::<Dec>("a").unwrap() => cut,
        settings(format!("a = {long}")).try_deserialize::<AsString<Dec>>().unwrap().a => cut,
        settings(format!("a = '{long}'")).get::<Dec>("a").unwrap() => long,
    }
    assert_eq!(
        settings("a = 'Floor'".into()).get::<RoundingMode>("a").unwrap(),
        RoundingMode::Floor
    );
}

/// serde gathers such a variant in a buffer that claims to be a text format.
#[test]
fn json_number_in_a_flattened_enum_is_a_number_even_in_messagepack() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    struct Order {
        #[serde(flatten)]
        kind: Kind,
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    enum Kind {
        Limit {
            #[serde(with = "dec_types::serde_helpers::json_number")]
            price: Dec,
        },
    }
    let order = |price| Order { kind: Kind::Limit { price } };
    let bytes = rmp_serde::to_vec_named(&order(dec!(1.10))).unwrap();
    assert_eq!(bytes.ends_with(&1.1_f64.to_be_bytes()), !EXACT_JSON);
    assert_eq!(rmp_serde::from_slice::<Order>(&bytes).unwrap(), order(dec!(1.1)));
    let long = rmp_serde::to_vec_named(&order(dec!(0.12345678901234567891)));
    assert_eq!(long.is_ok(), EXACT_JSON);
}
