//! Compares a library's answers with the expected ones, by value.

use dec_types::{Context, Decimal, Outcome, RoundingMode};

/// A function's value in `context`, by way of so many digits that it shares no estimate with `Dec`.
pub fn by_rule(context: Context, function: impl FnOnce(Context) -> Outcome<Decimal>) -> Decimal {
    context.round(&function(Context::new(120, RoundingMode::HalfEven).unwrap()).value).value
}

/// Whether both texts are numbers of one value.
pub fn equal(got: &str, wanted: &str) -> bool {
    got == wanted || matches!(numbers(got, wanted), Some((got, wanted)) if got == wanted)
}

/// Whether `got` is right but for the last three of `precision` digits.
pub fn close(got: &str, wanted: &str, precision: u32) -> bool {
    // rust_decimal counts its digits from the point, so below 1 the bound is absolute.
    let leading = |wanted: &Decimal| (wanted.exponent() + i64::from(wanted.digits())).max(0);
    within(got, wanted, |wanted| leading(wanted) - i64::from(precision) + 3)
}

/// Whether `got` is at most one unit from the last place of `wanted`.
pub fn adjacent(got: &str, wanted: &str) -> bool {
    within(got, wanted, Decimal::exponent)
}

fn within(got: &str, wanted: &str, exponent: impl Fn(&Decimal) -> i64) -> bool {
    got == wanted
        || numbers(got, wanted).is_some_and(|(got, wanted)| {
            let bound: Decimal = format!("1E{}", exponent(&wanted)).parse().unwrap();
            let wide = Context::new(200, RoundingMode::HalfEven).unwrap();
            wide.abs(&wide.sub(&got, &wanted).value).value <= bound
        })
}

fn numbers(got: &str, wanted: &str) -> Option<(Decimal, Decimal)> {
    Some((got.parse().ok()?, wanted.parse().ok()?))
}
