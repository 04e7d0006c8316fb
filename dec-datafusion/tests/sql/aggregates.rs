//! `dec_sum`, `dec_avg` and `dec_dot`, in each way that DataFusion runs an aggregate.

use crate::{assert_selects, session, session_with, shown};
use datafusion::arrow::datatypes::{DataType, Field};
use datafusion::execution::FunctionRegistry;
use datafusion::logical_expr::function::StateFieldsArgs;
use datafusion::prelude::{SessionConfig, SessionContext};

async fn with_sales(context: SessionContext) -> SessionContext {
    let rows = "(1, 'a', 0.10, 3), (2, 'a', 0.25, NULL), (3, 'b', NULL, 1), (4, 'a', 0.10, 3), (5, 'c', -1.00, 2)";
    shown(&context, &format!("CREATE TABLE sales AS SELECT * FROM (VALUES {rows}) t(id, g, x, n)"))
        .await;
    context
}

#[tokio::test]
async fn only_a_final_result_can_overflow() {
    let cases = [
        ("dec_sum(arrow_cast(9999999.99, 'Decimal32(9, 2)')) FROM range(3)", "29999999.97"),
        (
            "dec_sum(x::DECIMAL(38, 0)) FROM (VALUES (9E+37), (9E+37), (-9E+37), (-8E+37)) t(x)",
            "10000000000000000000000000000000000000",
        ),
        (
            "dec_avg(9E+37::DECIMAL(38, 0), 0) FROM range(5)",
            "90000000000000000000000000000000000000",
        ),
        (
            "dec_dot(a, b::DECIMAL(38, 0), 1) FROM (VALUES (9E+37, 9E+37), (-9E+37, 9E+37), (7, 3)) t(a, b)",
            "21.0",
        ),
        ("dec_sum(9223372036854775807) FROM range(2)", "18446744073709551614"),
    ];
    assert_selects(&session(), &cases).await;
}

#[tokio::test]
async fn nulls_groups_and_filters_are_as_in_sql() {
    let cases = [
        (
            "dec_sum(x), dec_avg(x, 3), dec_avg(x, 1, 'Floor'), dec_dot(x, n, 1) FROM sales",
            "-0.55 -0.138 -0.2 -1.4",
        ),
        ("dec_sum(x), dec_avg(x, 2), dec_dot(x, n, 2) FROM sales WHERE id > 9", "NULL NULL NULL"),
        (
            "g, dec_sum(x), dec_avg(x, 12), dec_dot(x, n, 0) FROM sales GROUP BY g ORDER BY g",
            "a 0.45 0.150000000000 1; b NULL NULL NULL; c -1.00 -1.000000000000 -2",
        ),
        (
            "dec_sum(x) FILTER (WHERE n > 2), dec_dot(x, id, 1) FILTER (WHERE id > 1) FROM sales GROUP BY g ORDER BY g",
            "0.20 0.9; NULL NULL; NULL -5.0",
        ),
        ("dec_avg(x, 1) FILTER (WHERE n = 3), dec_sum(x ORDER BY n) FROM sales", "0.1 -0.55"),
        ("g FROM sales GROUP BY g HAVING dec_avg(x, 1) <> 0 ORDER BY dec_avg(x, 1)", "c; a"),
        ("dec_avg(n, 1) FROM sales GROUP BY ROLLUP (g) ORDER BY g", "3.0; 1.0; 2.0; 2.2"),
        ("dec_avg(n, 1) FROM sales WHERE id > 9 GROUP BY ROLLUP (g)", "NULL"),
        ("dec_sum(DISTINCT x) FROM sales", "-0.65"),
        (
            "dec_sum(DISTINCT x), dec_dot(DISTINCT x, n, 2) FROM sales GROUP BY g ORDER BY g",
            "0.35 0.30; NULL NULL; -1.00 -2.00",
        ),
        ("dec_avg(id * 100, -2, 'Up'), dec_sum(NULL) FROM sales", "300 NULL"),
        (
            "(SELECT dec_avg(x, 1) FROM sales s WHERE s.id = sales.n + 2) FROM sales ORDER BY id",
            "-1.0; NULL; NULL; -1.0; 0.1",
        ),
    ];
    for partitions in [1, 3] {
        let config = SessionConfig::new().with_target_partitions(partitions).with_batch_size(2);
        assert_selects(&with_sales(session_with(config)).await, &cases).await;
    }
}

#[tokio::test]
async fn a_window_may_grow_or_slide() {
    let cases = [
        ("dec_sum(x) OVER (ORDER BY id)", "0.10; 0.35; 0.35; 0.45; -0.55"),
        ("dec_avg(x, 2) OVER (PARTITION BY g)", "0.15; 0.15; NULL; 0.15; -1.00"),
        (
            "dec_avg(x, 2, 'HalfDown') OVER (ORDER BY id ROWS 1 PRECEDING)",
            "0.10; 0.17; 0.25; 0.10; -0.45",
        ),
        ("dec_dot(x, n, 1) OVER (ORDER BY id ROWS 1 PRECEDING)", "0.3; 0.3; NULL; 0.3; -1.7"),
        (
            "dec_sum(x) OVER (ORDER BY id ROWS BETWEEN 2 FOLLOWING AND UNBOUNDED FOLLOWING)",
            "-0.90; -0.90; -1.00; NULL; NULL",
        ),
        (
            "dec_sum(x) FILTER (WHERE n = 3) OVER (ORDER BY id ROWS 1 PRECEDING)",
            "0.10; 0.10; NULL; 0.10; 0.10",
        ),
        (
            "dec_sum(DISTINCT x) OVER (ORDER BY id ROWS 3 PRECEDING)",
            "0.10; 0.35; 0.35; 0.35; -0.65",
        ),
    ];
    let context = with_sales(session()).await;
    for (call, expected) in cases {
        let sql = format!("SELECT {call} FROM sales ORDER BY id");
        assert_eq!(shown(&context, &sql).await, expected, "{call}");
    }
}

/// Sorted groups leave the accumulator a few at a time, and very many skip the partial aggregate.
#[tokio::test]
async fn groups_may_leave_early() {
    let config = SessionConfig::new()
        .with_target_partitions(3)
        .with_batch_size(64)
        .set_u64("datafusion.execution.skip_partial_aggregation_probe_rows_threshold", 1)
        .set_str("datafusion.execution.skip_partial_aggregation_probe_ratio_threshold", "0.1");
    let context = session_with(config);
    for key in ["value / 3", "value % 1000"] {
        let rows =
            format!("(SELECT {key} AS g, value AS x FROM range(3000) ORDER BY g LIMIT 3000)");
        let unsorted = format!("(SELECT {key} AS g, value AS x FROM range(3000))");
        for rows in [rows, unsorted] {
            let groups = format!(
                "SELECT dec_sum(x) FILTER (WHERE x % 7 > 0) = sum(x) FILTER (WHERE x % 7 > 0) \
                 AND dec_dot(x, g, 0) = sum(x * g) AS agrees FROM {rows} GROUP BY g"
            );
            let sql = format!("SELECT count(*) FROM ({groups}) WHERE agrees");
            assert_eq!(shown(&context, &sql).await, "1000", "{sql}");
        }
    }
}

#[tokio::test]
async fn a_column_is_named_as_its_call_was_written() {
    let context = with_sales(session()).await;
    let rows =
        context.sql("SELECT dec_avg(x, 2), dec_dot(x, n, 12) OVER () FROM sales GROUP BY x, n");
    let schema = rows.await.unwrap().schema().as_arrow().clone();
    assert_eq!(schema.field(0).name(), "dec_avg(sales.x,Int64(2))");
    assert!(schema.field(1).name().starts_with("dec_dot(sales.x, sales.n, Int64(12))"));
    assert_eq!(schema.field(1).data_type(), &DataType::Decimal128(38, 12));
}

#[test]
fn the_state_of_a_sum_has_a_fixed_size() {
    let field = [Field::new("x", DataType::Decimal128(38, 2), true).into()];
    let call = StateFieldsArgs {
        name: "total",
        input_fields: &field,
        return_field: field[0].clone(),
        ordering_fields: &[],
        is_distinct: false,
    };
    let state = session().udaf("dec_sum").unwrap().state_fields(call).unwrap();
    assert!(state.iter().map(|field| field.data_type()).eq([&DataType::FixedSizeBinary(32)]));
}
