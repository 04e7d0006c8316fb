//! num-traits, schemars and rust_decimal.

use dec_types::*;
use tests::prints;
use tests::random::Operands;

#[test]
fn generic_numeric_code_works() {
    use num_traits::*;
    fn mean_distance<T: Signed + FromPrimitive + Copy>(values: &[T]) -> T {
        values.iter().fold(T::zero(), |sum, value| sum + value.abs())
            / T::from_usize(values.len()).unwrap()
    }
    type Short = Dec<P5>;
    let (a, b): (Short, Short) = (dec!(-2.5), dec!(4));
    prints! {
        mean_distance(&[a, b]) => "3.25",
        pow(a, 3) => "-15.625",
        Pow::pow(b, a) => "0.031250",
        b.inv() => "0.25",
        MulAdd::mul_add(a, b, <Short as ConstOne>::ONE) => "-9.0",
        abs_sub(b, a) + abs_sub(a, b) + signum(a) => "5.5",
        Short::from_str_radix("1.50", 10).unwrap() => "1.50",
        Short::from_str_radix("ff", 16).unwrap_err().kind() => "the radix must be 10, not 16",
    }
    assert_eq!(
        (a.to_i64(), a.to_u8(), ToPrimitive::to_f64(&a), Short::MAX.to_i128()),
        (Some(-2), None, Some(-2.5), None)
    );
    assert_eq!(
        (Short::from_i64(123_456), <Short as FromPrimitive>::from_f64(0.1)),
        (None, Some(dec!(0.1)))
    );
    assert_eq!(
        (CheckedDiv::checked_div(&a, &zero()), CheckedSub::checked_sub(&a, &b)),
        (None, Some(dec!(-6.5)))
    );
    assert_eq!(CheckedAdd::checked_add(&Short::max_value(), &Short::min_value()), Some(zero()));
}

#[test]
fn the_schema_describes_what_serde_writes() {
    use schemars::generate::SchemaSettings;
    let pattern = |schema: &schemars::Schema| {
        regex_lite::Regex::new(schema.get("pattern").unwrap().as_str().unwrap()).unwrap()
    };
    let reading =
        SchemaSettings::default().for_deserialize().into_generator().root_schema_for::<Dec>();
    let writing =
        SchemaSettings::default().for_serialize().into_generator().root_schema_for::<Decimal64>();
    assert_eq!(reading.get("type").unwrap(), &serde_json::json!(["string", "number"]));
    assert_eq!(writing.get("type").unwrap(), "string");

    let (finite, any, random) = (pattern(&reading), pattern(&writing), &mut Operands::new(17));
    for _ in 0..1000 {
        let value = Decimal64::try_from(random.any(&Context::DECIMAL64)).unwrap();
        let json = serde_json::to_value(value).unwrap();
        assert!(any.is_match(json.as_str().unwrap()), "{json}");
        assert_eq!(finite.is_match(json.as_str().unwrap()), value.is_finite(), "{json}");
    }
    assert!(["", "1,5", "1e", "."].iter().all(|text| !any.is_match(text)));
}

#[test]
fn rust_decimal_converts_both_ways() {
    use rust_decimal::Decimal as Theirs;
    let random = &mut Operands::new(18);
    for _ in 0..2000 {
        let theirs = Theirs::from_i128_with_scale(
            random.rng.i128(..) >> random.rng.u32(32..128),
            random.rng.u32(..=28),
        );
        let ours = Dec::<P29>::try_from(theirs).unwrap();
        prints!(ours => theirs.to_string(), Theirs::try_from(ours).unwrap() => theirs.to_string());
    }
    let convert = |value: Dec<P76, HalfEven, Quiet>| {
        Theirs::try_from(value).map(|theirs| theirs.to_string()).map_err(|error| error.kind())
    };
    assert_eq!(convert(dec!(12e3)), Ok("12000".into()));
    assert_eq!(convert(dec!(15).round_dp(40)), Ok(format!("15.{}", "0".repeat(27))));
    assert_eq!(convert(dec!(79228162514264337593543950335)), Ok(Theirs::MAX.to_string()));
    assert_eq!(convert(dec!(79228162514264337593543950336)), Err(ErrorKind::Overflow));
    assert_eq!(convert(dec!(1e-29)), Err(ErrorKind::Inexact));
    assert_eq!(convert(dec!(NaN)), Err(ErrorKind::NotFinite));
    assert_eq!(Dec::<P28>::try_from(Theirs::MAX).unwrap_err().kind(), ErrorKind::Inexact);
}
