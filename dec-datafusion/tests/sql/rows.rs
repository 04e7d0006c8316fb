//! The functions that give a value for each row.

use crate::{assert_selects, session, shown};

#[tokio::test]
async fn the_exact_value_is_rounded_once() {
    let cases = [
        ("dec_div(2.00, 3.00, 6), dec_div(-2, 3, 0), dec_div(1, 8, 2)", "0.666667 -1 0.12"),
        ("dec_mul(1299.99, 0.19, 2), dec_mul(0.5, 0.25, 5)", "247.00 0.12500"),
        // Rounding to three places first would give 0.125, and then 0.12.
        ("dec_mul(0.1251, 1, 2), dec_round(0.004, 1, 'Ceiling')", "0.13 0.1"),
        ("dec_round(1250, -2), dec_round(49, -2), dec_div(9E+37, 1E+36, -1)", "1200 0 90"),
        (
            "dec_mul(x, x, 18) FROM (VALUES (1234567890.123456789012345678::DECIMAL(38, 18))) t(x)",
            "1524157875323883675.049535154031397677",
        ),
    ];
    assert_selects(&session(), &cases).await;
}

#[tokio::test]
async fn every_mode_has_its_name() {
    let modes = [
        ("HalfEven", "2; -2; 6; 5"),
        ("HalfUp", "3; -3; 6; 5"),
        ("HalfDown", "2; -2; 5; 5"),
        ("Up", "3; -3; 6; 6"),
        ("Down", "2; -2; 5; 5"),
        ("Ceiling", "3; -2; 6; 6"),
        ("Floor", "2; -3; 5; 5"),
        ("ZeroFiveUp", "2; -2; 6; 6"),
    ];
    for (mode, expected) in modes {
        let sql = format!(
            "SELECT dec_round(x, 0, '{mode}') FROM (VALUES (2.5), (-2.5), (5.5), (5.1)) t(x)"
        );
        assert_eq!(shown(&session(), &sql).await, expected, "{mode}");
    }
}

#[tokio::test]
async fn every_exact_type_is_an_operand() {
    let context = session();
    let narrow = "Int8 Int16 Int32 Int64 UInt8 UInt16 UInt32 UInt64 Decimal32(9,2) Decimal64(18,0) \
                  Decimal128(38,30) Decimal128(5,-1) Dictionary(Int8,Decimal128(9,2))";
    let types = narrow.split(' ').map(|name| (name, "Decimal128(38, 2)"));
    for (name, result) in types.chain([("Decimal256(50,4)", "Decimal256(76, 2)")]) {
        let rows = format!("(SELECT arrow_cast(column1, '{name}') x FROM (VALUES (70), (NULL)))");
        let sql = format!("SELECT dec_div(x, 3, 2), arrow_typeof(dec_mul(1, x, 2)) FROM {rows}");
        assert_eq!(shown(&context, &sql).await, format!("23.33 {result}; NULL {result}"));
        let sql = format!("SELECT dec_dot(x, x, 2), dec_avg(DISTINCT x, 2) FROM {rows}");
        assert_eq!(shown(&context, &sql).await, "4900.00 70.00", "{name}");
    }
    let sql = "SELECT dec_div(18446744073709551615, -9223372036854775808, 20)";
    assert_eq!(shown(&context, sql).await, "-1.99999999999999999989");
}

#[tokio::test]
async fn a_null_gives_null_even_beside_a_zero_divisor() {
    let cases = [
        ("dec_div(a, b, 1) FROM (VALUES (NULL, 0), (1, NULL), (1, 2)) t(a, b)", "NULL; NULL; 0.5"),
        ("dec_mul(NULL, 1, 2), dec_round(NULL, 2), dec_parse(NULL, 2)", "NULL NULL NULL"),
        ("dec_div(1, NULLIF(b, 0), 1) FROM (VALUES (0), (4)) t(b)", "NULL; 0.2"),
        ("CASE WHEN b <> 0 THEN dec_div(1, b, 1) END FROM (VALUES (0), (4)) t(b)", "NULL; 0.2"),
    ];
    assert_selects(&session(), &cases).await;
}

#[tokio::test]
async fn text_is_read_by_each_format() {
    let cases = [
        (
            "dec_parse(' -1234.5 ', 2), dec_parse('1.2E+3', -2), dec_parse('19%', 2)",
            "-1234.50 1200 0.19",
        ),
        ("dec_parse('1.234,50', 1, 'german'), dec_parse('1,234.5', 1, 'US')", "1234.5 1234.5"),
        ("dec_parse('1 234,5', 1, 'french'), dec_parse('1''234.5', 1, 'swiss')", "1234.5 1234.5"),
        (
            "dec_parse('1,23,456', 0, 'indian'), dec_parse('(1,234)', 0, 'accounting')",
            "123456 -1234",
        ),
        (&format!("dec_parse('{}.9', 1)", "9".repeat(37)), &format!("{}.9", "9".repeat(37))),
    ];
    assert_selects(&session(), &cases).await;
    for name in ["Utf8", "LargeUtf8", "Utf8View", "Dictionary(Int32, Utf8)"] {
        let sql = format!(
            "SELECT dec_parse(arrow_cast(x, '{name}'), 2) FROM (VALUES ('0.1'), (NULL)) t(x)"
        );
        assert_eq!(shown(&session(), &sql).await, "0.10; NULL", "{name}");
    }
}
