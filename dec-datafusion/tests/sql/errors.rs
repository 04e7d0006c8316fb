//! What fails when a query is planned, and what fails when it runs.

use crate::session;
use datafusion::execution::FunctionRegistry;
use datafusion::prelude::{SessionContext, col, lit};

#[tokio::test]
async fn a_wrong_argument_fails_when_the_query_is_planned() {
    let cases = [
        ("dec_sum()", "dec_sum: write dec_sum(x); this call has 0 arguments"),
        ("dec_sum(x, 2)", "dec_sum: write dec_sum(x); this call has 2 arguments"),
        ("dec_avg(x)", "dec_avg: write dec_avg(x, places [, mode]); this call has 1 argument"),
        ("dec_mul(x, x)", "dec_mul: write dec_mul(a, b, places [, mode]); this call has 2"),
        ("dec_parse('1', 2, 'us', 4)", "dec_parse: write dec_parse(text, places [, format])"),
        ("dec_sum(x::DOUBLE)", "dec_sum: x is Float64, but must be a decimal or an integer"),
        ("dec_dot(x, x::REAL, 2) OVER ()", "dec_dot: b is Float32"),
        ("dec_round('1.5', 0)", "but must be a decimal or an integer. Read text with dec_parse"),
        ("dec_div(true, x, 2)", "dec_div: a is Boolean, but must be a decimal or an integer"),
        ("dec_parse(x, 2)", "dec_parse: text is Int64, but must be a string"),
        ("dec_round(x, x)", "dec_round: places must be an integer literal, such as 2"),
        ("dec_avg(x, x)", "dec_avg: places must be an integer literal, such as 2"),
        ("dec_avg(x, 2.0)", "dec_avg: places must be an integer, not 2.0"),
        ("dec_div(x, x, NULL)", "dec_div: places must be an integer, not NULL"),
        ("dec_mul(x, x, 'Up')", "dec_mul: places must be an integer, not Up of type Utf8"),
        ("dec_mul(x, x, 39)", "dec_mul: places is 39, but must be from -38 to 38"),
        ("dec_dot(x, x, -39)", "dec_dot: places is -39, but must be from -38 to 38"),
        ("dec_parse('1', 258)", "dec_parse: places is 258, but"),
        ("dec_avg(x::DECIMAL(76, 0), 77)", "dec_avg: places is 77, but"),
        (
            "dec_round(x, 2, 'nearest')",
            "dec_round: 'nearest': unknown rounding mode; expected HalfEven",
        ),
        ("dec_avg(x, 2, 'nearest') OVER ()", "dec_avg: 'nearest': unknown rounding mode"),
        ("dec_dot(x, x, 2, x::VARCHAR)", "dec_dot: mode must be a name in single quotes"),
        ("dec_round(x, 2, NULL)", "dec_round: mode must be a name in single quotes"),
        (
            "dec_parse('1', 2, 'dutch')",
            "dec_parse: 'dutch': unknown format; expected one of plain, us",
        ),
    ];
    let context = session();
    for (call, message) in cases {
        let error =
            context.sql(&format!("SELECT {call} FROM (VALUES (1)) t(x)")).await.unwrap_err();
        assert!(error.to_string().contains(message), "{call}: {error}");
    }
}

#[tokio::test]
async fn a_float_literal_is_refused_with_the_setting_that_mends_it() {
    let context = SessionContext::new();
    dec_datafusion::register(&context);
    let error = context.sql("SELECT dec_mul(100, 0.19, 2)").await.unwrap_err().to_string();
    let setting = error.split(' ').find(|word| word.starts_with("datafusion.")).unwrap();
    context.sql(&format!("SET {setting} = true")).await.unwrap();
    assert_eq!(crate::shown(&context, "SELECT dec_mul(100, 0.19, 2)").await, "19.00");
}

#[tokio::test]
async fn an_aggregate_called_past_the_planner_says_how_to_call_it() {
    let context = session();
    let call = context.udaf("dec_avg").unwrap().call(vec![col("column1"), lit(2)]);
    let error = context.sql("VALUES (1)").await.unwrap().aggregate(vec![], vec![call]).unwrap_err();
    assert!(error.to_string().contains("through dec_datafusion::expr_fn"), "{error}");
}

#[tokio::test]
async fn bad_data_fails_with_the_function_the_value_and_the_cause() {
    let large = "90000000000000000000000000000000000000";
    let cases = [
        (
            "dec_sum(x)",
            "dec_sum: the total 180000000000000000000000000000000000000 does not fit DECIMAL(38, 0): overflow",
        ),
        (
            "dec_sum(x) OVER (ORDER BY n)",
            "dec_sum: the total 180000000000000000000000000000000000000 does not",
        ),
        (
            "dec_avg(x, 1) FILTER (WHERE n < 9)",
            "0000 divided by 2 does not fit DECIMAL(38, 1): overflow",
        ),
        (
            "dec_dot(x, n, 0)",
            "dec_dot: the total 180000000000000000000000000000000000000 does not fit",
        ),
        (
            "dec_mul(x, n, 0)",
            &format!("dec_mul: {large} * 2 does not fit DECIMAL(38, 0): overflow"),
        ),
        ("dec_round(x, 1)", &format!("dec_round: {large} does not fit DECIMAL(38, 1): overflow")),
        ("dec_round(x, -38)", "dec_round: 1E+38 does not fit DECIMAL(38, 0)"),
        ("dec_div(1.50, n, 2)", "dec_div: 1.50 / 0: division by zero"),
        ("dec_parse(n || ',5', 2, 'us')", "dec_parse: '0,5' is not a number in the format 'us'"),
        ("dec_parse('', 2)", "dec_parse: '' is not a number in the format 'plain'"),
        (
            "dec_parse('0.125', 2)",
            "dec_parse: '0.125' does not fit DECIMAL(38, 2): non-zero digits would be lost",
        ),
        ("dec_parse('1E+36', 2)", "dec_parse: '1E+36' does not fit DECIMAL(38, 2): overflow"),
        ("dec_parse('1E+999999999', 2)", "overflow"),
        (
            "dec_parse('NaN', 2)",
            "dec_parse: 'NaN' does not fit DECIMAL(38, 2): not a finite number",
        ),
    ];
    let context = session();
    for (call, message) in cases {
        let sql = format!("SELECT {call} FROM (VALUES ({large}, 0), ({large}, 2)) t(x, n)");
        let error = context.sql(&sql).await.unwrap().collect().await.unwrap_err();
        assert!(error.to_string().contains(message), "{call}: {error}");
    }
}
