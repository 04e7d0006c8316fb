//! Arrays to and from our types. Expected values come from Arrow's integers, by way of text.

use arrow_array::types::*;
use arrow_array::*;
use arrow_buffer::{NullBuffer, i256};
use arrow_schema::{ArrowError, DataType};
use dec_types::arrow_columns::{ColumnError, read, read_non_null, write, write_as};
use dec_types::*;
use fastrand::Rng;
use std::fmt::Debug;
use std::sync::Arc;

type Cents = Fixed<P18, S2>;

/// An array that Arrow has not checked. `None` is a null over a value that fits no precision.
fn array(data_type: &DataType, units: &[Option<String>]) -> ArrayRef {
    fn of<W: DecimalType>(
        data_type: &DataType,
        units: &[Option<String>],
        parse: impl Fn(&str) -> W::Native,
    ) -> ArrayRef {
        let garbage = W::Native::MIN_TOTAL_ORDER;
        let values = units.iter().map(|units| units.as_deref().map_or(garbage, &parse)).collect();
        let nulls: NullBuffer = units.iter().map(Option::is_some).collect();
        Arc::new(PrimitiveArray::<W>::new(values, Some(nulls)).with_data_type(data_type.clone()))
    }
    match data_type {
        DataType::Decimal32(..) => of::<Decimal32Type>(data_type, units, |x| x.parse().unwrap()),
        DataType::Decimal64(..) => of::<Decimal64Type>(data_type, units, |x| x.parse().unwrap()),
        DataType::Decimal128(..) => of::<Decimal128Type>(data_type, units, |x| x.parse().unwrap()),
        _ => of::<Decimal256Type>(data_type, units, |x| x.parse().unwrap()),
    }
}

/// Every precision of every width.
fn declarations() -> impl Iterator<Item = (fn(u8, i8) -> DataType, u8)> {
    let widths =
        [DataType::Decimal32, DataType::Decimal64, DataType::Decimal128, DataType::Decimal256];
    let widths = widths.into_iter().zip([9, 18, 38, 76]);
    widths.flat_map(|(width, most)| (1..=most).map(move |precision| (width, precision)))
}

fn random_units(rng: &mut Rng, precision: u8) -> String {
    let len = if rng.bool() { precision } else { rng.u8(1..=precision) };
    let (nines, significant) = (rng.u8(..8) == 0, rng.u8(1..=len));
    let sign = if rng.bool() { "-" } else { "" };
    let digit = |at| match (nines, at < significant) {
        (true, _) => '9',
        (_, true) => rng.char('1'..='9'),
        _ => '0',
    };
    sign.chars().chain((0..len).map(digit)).collect()
}

fn fault<T: Debug>(result: Result<T, ColumnError>) -> (Option<usize>, ErrorKind) {
    let error = result.unwrap_err();
    (error.row(), error.kind())
}

#[test]
fn a_value_is_read_if_its_text_is_and_is_then_written_back() {
    fn check<T>(array: &ArrayRef, text: &str) -> bool
    where
        T: DecimalNumber + arrow_columns::Row + Into<Decimal>,
    {
        let exact: Decimal = text.parse().unwrap();
        let expected = text.parse::<T>().ok().filter(|value| value.clone().into() == exact);
        let Some(expected) = expected else {
            assert_eq!(fault(read::<T>(array)).0, Some(1), "{text}");
            return false;
        };
        let values = read::<T>(array).unwrap();
        assert_eq!(values, [None, Some(expected)], "{text}");
        assert_eq!(&write_as(&values, array.data_type()).unwrap(), array);
        true
    }
    let (rng, mut fitted, mut tried) = (&mut Rng::with_seed(1), 0, 0);
    for (width, precision) in declarations() {
        for _ in 0..40 {
            let scale = [2, 18, rng.i8(-5..=40), rng.i8(..)][rng.usize(..4)].min(precision as i8);
            let units = random_units(rng, precision);
            let text = format!("{units}E{}", -i32::from(scale));
            let array = array(&width(precision, scale), &[None, None, Some(units)]).slice(1, 2);
            assert!(check::<Decimal>(&array, &text) && check::<Dec<P76>>(&array, &text));
            let checks = [
                check::<Fixed<P9, S2>>,
                check::<Cents>,
                check::<Fixed<P38, S18>>,
                check::<Fixed<P76, S18>>,
                check::<Dec<P9>>,
            ];
            fitted += checks.iter().filter(|check| check(&array, &text)).count();
            tried += checks.len();
        }
    }
    assert!(tried / 5 < fitted && fitted < tried * 4 / 5, "{fitted} of {tried}");
}

#[test]
fn an_array_totals_as_on_the_heap_with_any_nulls_and_slice() {
    let rng = &mut Rng::with_seed(2);
    for (width, precision) in declarations() {
        let pool: Vec<String> = (0..20).map(|_| random_units(rng, precision)).collect();
        for null_percent in [0, 30, 100] {
            let (len, scale) = ([0, 1, 64, 200, 1100, 4200][rng.usize(..6)], rng.i8(..));
            let row = |_| (rng.u8(..100) >= null_percent).then(|| pool[rng.usize(..20)].clone());
            let units: Vec<_> = (0..len + 80).map(row).collect();
            let offset = rng.usize(..80);
            let array = array(&width(precision, scale), &units).slice(offset, len);
            let sum = ExactSum::of_array(&array).unwrap();

            let terms = units[offset..][..len].iter().flatten();
            let number =
                |units| format!("{units}E{}", -i32::from(scale)).parse::<Decimal>().unwrap();
            let expected = terms.clone().map(number).reduce(|a, b| a + b).unwrap_or_default();
            assert_eq!(sum.to_decimal().to_string(), expected.to_string());
            assert_eq!(sum.count(), terms.count() as u64);
        }
    }
}

#[test]
fn whole_blocks_next_to_a_power_of_two_total_exactly() {
    for units in (49..54).flat_map(|bits| [(1i64 << bits) - 1, 1 << bits, -1 << bits]) {
        let narrow = Decimal64Array::from(vec![units; 4099]).with_precision_and_scale(18, 0);
        let wide =
            Decimal128Array::from(vec![i128::from(units); 4099]).with_precision_and_scale(38, 0);
        for array in [&narrow.unwrap() as &dyn Array, &wide.unwrap()] {
            let total = ExactSum::of_array(array).unwrap().to_decimal();
            assert_eq!(total, Decimal::from(i128::from(units) * 4099));
        }
    }
}

#[test]
fn a_value_beyond_the_declared_precision_is_an_error_that_names_its_row() {
    let rng = &mut Rng::with_seed(3);
    for (width, precision) in declarations() {
        let nines = "9".repeat(precision.into());
        for sign in ["", "-"] {
            let filler = if rng.bool() { "1".into() } else { format!("{sign}{nines}") };
            let mut units = vec![Some(filler); [70, 4300][usize::from(rng.u8(..4) == 0)]];
            units[4] = units[4].take().filter(|_| rng.bool());
            let row = rng.usize(5..units.len());
            units[row] = Some(format!("{sign}1{}", "0".repeat(precision.into())));
            let array = array(&width(precision, 0), &units).slice(3, units.len() - 3);
            let expected = (Some(row - 3), ErrorKind::Overflow);
            assert_eq!(fault(ExactSum::of_array(&array)), expected);
            assert_eq!(fault(read::<Decimal>(&array)), expected);
        }
    }
}

#[test]
fn the_extremes_of_each_integer_are_refused() {
    let arrays: [ArrayRef; 6] = [
        Arc::new(Decimal32Array::from(vec![i32::MIN; 200])),
        Arc::new(Decimal64Array::from(vec![i64::MIN; 200])),
        Arc::new(Decimal64Array::from(vec![i64::MAX; 200])),
        Arc::new(Decimal128Array::from(vec![i128::MIN; 200])),
        Arc::new(Decimal256Array::from(vec![i256::MIN; 200])),
        Arc::new(Decimal256Array::from(vec![i256::MAX; 200])),
    ];
    for array in arrays {
        assert_eq!(fault(ExactSum::of_array(&array)), (Some(0), ErrorKind::Overflow));
        assert_eq!(fault(read_non_null::<Dec<P76>>(&array)), (Some(0), ErrorKind::Overflow));
    }
}

#[test]
fn a_fixed_is_written_at_its_own_width() {
    fn check<P: Precision, S: Within<P>>(data_type: DataType) {
        let nines = "9".repeat(P::DIGITS as usize);
        let units = [Some(format!("-{nines}")), None, Some(nines)];
        let rows = [Some(Fixed::<P, S>::MIN), None, Some(Fixed::MAX)];
        assert_eq!(&write(rows), &array(&data_type, &units));
    }
    check::<P9, S2>(DataType::Decimal32(9, 2));
    check::<P10, S10>(DataType::Decimal64(10, 10));
    check::<P38, S18>(DataType::Decimal128(38, 18));
    check::<P76, S76>(DataType::Decimal256(76, 76));
}

#[test]
fn a_value_that_the_column_lacks_is_not_written() {
    let written = |text: &str, data_type| {
        write_as([None, Some(text.parse::<Decimal>().unwrap())], &data_type)
    };
    for (text, data_type, kind) in [
        ("1000", DataType::Decimal128(5, 2), ErrorKind::Overflow),
        ("-42949672.96", DataType::Decimal32(9, 2), ErrorKind::Overflow),
        ("1E+999999999", DataType::Decimal256(76, 0), ErrorKind::Overflow),
        (&"7".repeat(77), DataType::Decimal256(76, 0), ErrorKind::Overflow),
        ("0.001", DataType::Decimal64(5, 2), ErrorKind::Inexact),
        ("150", DataType::Decimal64(5, -2), ErrorKind::Inexact),
        ("1E-999999999", DataType::Decimal64(5, 2), ErrorKind::Inexact),
        ("NaN", DataType::Decimal64(5, 2), ErrorKind::NotFinite),
        ("-Infinity", DataType::Decimal64(5, 2), ErrorKind::NotFinite),
    ] {
        assert_eq!(fault(written(text, data_type)), (Some(1), kind), "{text}");
    }
    let cents = DataType::Decimal32(5, 2);
    for (text, units) in [(format!("1.5{}", "0".repeat(90)), "150"), ("-0E+99".into(), "0")] {
        let expected = array(&cents, &[None, Some(units.into())]);
        assert_eq!(&written(&text, cents.clone()).unwrap(), &expected);
    }
}

#[test]
fn errors_say_what_is_wrong() {
    let unchecked = |data_type| array(&data_type, &[Some("12345".into()), None]);
    let floats = Float64Array::from(vec![None, Some(1.5)]);
    for (error, message) in [
        (
            read::<Cents>(&unchecked(DataType::Decimal64(4, 2))).unwrap_err(),
            "row 0: 123.45 does not fit its own column's DECIMAL(4, 2): overflow (the value is too large)",
        ),
        (
            read::<Cents>(&unchecked(DataType::Decimal64(9, 3))).unwrap_err().offset_by(7),
            "row 7: 12.345 does not fit Fixed<P18, S2, HalfEven>: inexact (non-zero digits would be lost)",
        ),
        (
            read_non_null::<Cents>(&unchecked(DataType::Decimal64(9, 2))).unwrap_err(),
            "row 1: a null where a number is required",
        ),
        (
            read_non_null::<Cents>(&floats).unwrap_err(),
            "the type is Float64, which is not a decimal",
        ),
        (ExactSum::of_array(&floats).unwrap_err(), "the type is Float64, which is not a decimal"),
        (
            ExactSum::of_array(&unchecked(DataType::Decimal64(19, 2))).unwrap_err(),
            "a Decimal64 has 1 to 18 digits, not 19",
        ),
        (
            write_as([Cents::ZERO], &DataType::Decimal128(0, 0)).unwrap_err(),
            "a Decimal128 has 1 to 38 digits, not 0",
        ),
        (
            write_as([Cents::ZERO], &DataType::Decimal128(3, 4)).unwrap_err(),
            "Invalid argument error: scale 4 is greater than precision 3",
        ),
    ] {
        assert_eq!(error.to_string(), message);
        assert_eq!(Error::from(error.clone()).to_string(), message);
        assert!(ArrowError::from(error).to_string().ends_with(message));
    }
}

#[test]
fn arrays_of_any_two_widths_are_multiplied_and_divided() {
    let of = |data_type, units: [Option<&str>; 4]| {
        array(&data_type, &units.map(|units| units.map(String::from))).slice(1, 3)
    };
    let widths =
        [DataType::Decimal32, DataType::Decimal64, DataType::Decimal128, DataType::Decimal256];
    for (left_width, right_width) in widths.into_iter().flat_map(|a| widths.map(|b| (a, b))) {
        let left = of(left_width(9, 2), [Some("1"), Some("-250"), None, Some("200")]);
        let right = of(right_width(9, 1), [None, Some("5"), Some("0"), Some("30")]);
        let is_wide = |array: &ArrayRef| matches!(array.data_type(), DataType::Decimal256(..));
        let result_type = match is_wide(&left) || is_wide(&right) {
            true => DataType::Decimal256(76, 1),
            false => DataType::Decimal128(38, 1),
        };
        let expected = |first, last| of(result_type.clone(), [None, Some(first), None, Some(last)]);
        let mode = RoundingMode::HalfUp;
        let products = arrow_columns::round_products(&left, &right, 1, mode).unwrap();
        assert_eq!(&products, &expected("-13", "60"));
        let quotients = arrow_columns::round_quotients(&left, &right, 1, mode).unwrap();
        assert_eq!(&quotients, &expected("-50", "7"));

        let error = arrow_columns::round_quotients(&right, &right, 1, mode).unwrap_err();
        assert_eq!(error.to_string(), "row 1: 0.0 / 0.0: division by zero");
        let error = arrow_columns::round_products(&left, &right.slice(0, 1), 1, mode).unwrap_err();
        assert_eq!(error.to_string(), "the columns differ in length: 3 and 1");
    }
}
