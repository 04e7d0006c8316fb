//! num-traits, schemars and rust_decimal.

use dec_types::*;
use schemars::generate::SchemaSettings;
use tests::random::Operands;
use tests::{decimal, prints};

type Cents = Fixed<P18, S2>;

fn pattern(schema: &schemars::Schema) -> regex_lite::Regex {
    regex_lite::Regex::new(schema.get("pattern").unwrap().as_str().unwrap()).unwrap()
}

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
fn the_primitive_traits_agree_with_parsing_the_text() {
    use num_traits::{FromPrimitive, ToPrimitive, Zero};
    fn check<T: DecimalNumber + FromPrimitive + ToPrimitive + Zero>(most_places: usize) {
        let (mut rng, mut held) = (fastrand::Rng::with_seed(1), 0);
        for _ in 0..4000 {
            let whole = (rng.i128(..) >> rng.u32(..128)).to_string();
            let fraction: String = (0..rng.usize(..=most_places)).map(|_| rng.digit(10)).collect();
            if let Ok(integer) = whole.parse::<i64>() {
                assert_eq!(T::from_i64(integer), whole.parse().ok());
            }
            let text = format!("{whole}.{fraction}");
            let Ok(value) = text.parse::<T>() else { continue };
            assert_eq!(value.to_i128(), whole.parse().ok(), "{text}");
            assert_eq!(value.to_i64(), whole.parse().ok(), "{text}");
            assert_eq!(value.to_u64(), whole.parse().ok(), "{text}");
            assert_eq!(value.to_f64(), text.parse().ok(), "{text}");
            assert_eq!(value.to_f32(), text.parse().ok(), "{text}");
            assert_eq!(value.is_zero(), text.parse() == Ok(0.0), "{text}");
            held += 1;
        }
        assert!(held > 400, "{held}");
    }
    check::<Dec<P18>>(8);
    check::<Dec<P34>>(24);
    check::<Dec<P76>>(50);
    check::<Cents>(2);
    check::<Decimal>(60);
}

#[test]
fn the_checked_traits_refuse_faults_whatever_the_policy() {
    use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, CheckedRem, CheckedSub};
    fn check<P: Precision, R: Rounding, M: Policy>() {
        let [zero, one, max, min] = [Dec::<P, R, M>::ZERO, Dec::ONE, Dec::MAX, Dec::MIN];
        let faults = [
            CheckedDiv::checked_div(&one, &zero),
            CheckedDiv::checked_div(&zero, &zero),
            CheckedDiv::checked_div(&max, &(one / 2)),
            CheckedRem::checked_rem(&one, &zero),
            CheckedRem::checked_rem(&max, &one),
            CheckedAdd::checked_add(&max, &max),
            CheckedSub::checked_sub(&min, &max),
            CheckedMul::checked_mul(&max, &min),
        ];
        assert_eq!(faults.map(|fault| fault.is_none()), [true; 8]);
        assert_eq!(CheckedDiv::checked_div(&one, &(one + 2)), Some(one / 3));
    }
    check::<P16, HalfEven, Ieee64>();
    // This mode overflows to `MAX`, not to infinity.
    check::<P18, Down, Quiet>();
    check::<P5, HalfEven, Strict>();

    let infinity: Decimal64 = dec!(Infinity);
    assert_eq!(CheckedDiv::checked_div(&infinity, &Dec::ZERO), None);
    assert_eq!(CheckedAdd::checked_add(&infinity, &Dec::ONE), Some(infinity));
}

#[test]
fn fixed_and_decimal_have_the_traits_that_fit() {
    use num_traits::*;
    fn total<T: ConstZero + CheckedAdd + FromPrimitive>(values: &[f64]) -> Option<T> {
        values.iter().try_fold(T::ZERO, |sum, &value| sum.checked_add(&T::from_f64(value)?))
    }
    prints! {
        total::<Cents>(&[0.1, 0.2]).unwrap() => "0.30",
        total::<Decimal>(&[0.1, 1e20]).unwrap() => "100000000000000000000.1",
        pow(decimal("1.1"), 3) => "1.331",
        MulAdd::mul_add(decimal("1.5"), 3.into(), Decimal::one()) => "5.5",
        CheckedNeg::checked_neg(&Cents::min_value()).unwrap() => "9999999999999999.99",
    }
    assert_eq!(
        [total::<Cents>(&[0.125]), total(&[9e15, 9e15]), Cents::from_u128(1 << 64)],
        [None; 3]
    );
    assert_eq!(CheckedRem::checked_rem(&Cents::ONE, &zero()), None);
    assert_eq!(CheckedSub::checked_sub(&Cents::min_value(), &Cents::ONE), None);
    assert_eq!(CheckedAdd::checked_add(&decimal("1E+2000000"), &one()), None);

    let refund: Cents = fixed!(-0.99);
    assert_eq!((refund.to_u8(), (refund * 3).to_i64()), (Some(0), Some(-2)));
    let long = |whole: i128| decimal(&format!("{whole}.{}", "9".repeat(80)));
    assert_eq!((long(i128::MIN).to_i128(), long(-1).to_u128()), (Some(i128::MIN), None));
    for text in ["NaN", "Infinity", "1E+39", "1E+999999999999"] {
        assert_eq!(decimal(text).to_u128(), None);
    }
    assert_eq!(["0E+99", "1E-999999999999"].map(|text| decimal(text).to_i64()), [Some(0); 2]);
}

#[test]
fn the_schema_of_a_fixed_knows_its_digits() {
    fn check<T: DecimalNumber + schemars::JsonSchema>() {
        let patterns = [SchemaSettings::for_serialize, SchemaSettings::for_deserialize];
        let [writing, reading] = patterns.map(|contract| {
            pattern(&contract(SchemaSettings::default()).into_generator().root_schema_for::<T>())
        });
        for whole in ["", "0", "-0", "-7", "+07", "123", "1234"] {
            for fraction in ["", ".", ".0", ".5", ".50", ".500", ".125"] {
                let text = format!("{whole}{fraction}");
                let value = text.parse::<T>();
                assert_eq!(reading.is_match(&text), value.is_ok(), "{text}");
                assert!(value.as_ref().map_or(true, |value| writing.is_match(&value.to_string())));
                assert!(value.is_ok() || !writing.is_match(&text), "{text}");
            }
        }
    }
    check::<Fixed<P5, S2>>();
    check::<Fixed<P2, S2>>();
    check::<Fixed<P3, S0>>();
}

#[test]
fn the_schema_describes_what_serde_writes() {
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

#[test]
fn rust_decimal_converts_with_fixed_and_decimal() {
    use rust_decimal::Decimal as Theirs;
    prints! {
        Cents::try_from(Theirs::new(15, 1)).unwrap() => "1.50",
        Theirs::try_from(Cents::MIN).unwrap() => "-9999999999999999.99",
        Theirs::try_from(Fixed::<P38, S30>::ONE).unwrap() => format!("1.{}", "0".repeat(28)),
        Decimal::try_from(Theirs::MIN).unwrap() => Theirs::MIN.to_string(),
        Theirs::try_from(&decimal(&format!("8.{}", "0".repeat(99)))).unwrap() => format!("8.{}", "0".repeat(27)),
        Theirs::try_from(decimal("0E+999999999999")).unwrap() => "0",
        Cents::try_from(Theirs::new(125, 3)).unwrap_err() =>
            "0.125 does not fit Fixed<P18, S2, HalfEven>: inexact (non-zero digits would be lost)",
    }
    for (text, kind) in
        [("1E+999999999999", ErrorKind::Overflow), ("1E-999999999999", ErrorKind::Inexact)]
    {
        assert_eq!(Theirs::try_from(decimal(text)).unwrap_err().kind(), kind);
    }
}
