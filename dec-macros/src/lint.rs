//! The name of every mistake that the macro itself reports. `docs/lints.md` explains each.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Level {
    Allow,
    Warn,
    Deny,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Lint(pub &'static str);

pub const EMPTY_LITERAL: Lint = Lint("empty_literal");
pub const MALFORMED_LITERAL: Lint = Lint("malformed_literal");
pub const NON_DECIMAL_LITERAL: Lint = Lint("non_decimal_literal");
pub const TYPE_SUFFIX: Lint = Lint("type_suffix");
pub const CURRENCY_SIGN: Lint = Lint("currency_sign");
pub const MISSING_CURRENCY: Lint = Lint("missing_currency");
pub const COMMA_IN_LITERAL: Lint = Lint("comma_in_literal");
pub const NON_LITERAL: Lint = Lint("non_literal");
pub const EXCESS_PRECISION: Lint = Lint("excess_precision");
pub const EXPONENT_OUT_OF_RANGE: Lint = Lint("exponent_out_of_range");
pub const NON_FINITE_LITERAL: Lint = Lint("non_finite_literal");
pub const INVALID_TYPE: Lint = Lint("invalid_type");
pub const MALFORMED_EXPRESSION: Lint = Lint("malformed_expression");
pub const INEXACT_CONSTANT: Lint = Lint("inexact_constant");
pub const DIVISION_BY_ZERO: Lint = Lint("division_by_zero");
pub const CONSTANT_TOO_COMPLEX: Lint = Lint("constant_too_complex");
pub const UNKNOWN_LINT: Lint = Lint("unknown_lint");
pub const MALFORMED_ATTRIBUTE: Lint = Lint("malformed_attribute");

pub const FLOAT_ARTIFACT: Lint = Lint("float_artifact");
pub const INCONSISTENT_DIGIT_GROUPING: Lint = Lint("inconsistent_digit_grouping");
pub const LEADING_ZEROS: Lint = Lint("leading_zeros");
pub const NEGATIVE_ZERO: Lint = Lint("negative_zero");

/// The lints that warn by default.
pub const WARNINGS: [Lint; 4] =
    [FLOAT_ARTIFACT, INCONSISTENT_DIGIT_GROUPING, LEADING_ZEROS, NEGATIVE_ZERO];

/// The lints that have a level to set. The rest leave no value.
pub const SETTABLE: [Lint; 5] =
    [FLOAT_ARTIFACT, INCONSISTENT_DIGIT_GROUPING, INEXACT_CONSTANT, LEADING_ZEROS, NEGATIVE_ZERO];

/// The settable lint whose name takes the fewest edits to reach from `name`, and how many.
pub fn nearest_settable(name: &str) -> (Lint, usize) {
    let distances = SETTABLE.map(|lint| (lint, edit_distance(name, lint.0)));
    distances.into_iter().fold(distances[0], |best, next| if next.1 < best.1 { next } else { best })
}

fn edit_distance(from: &str, to: &str) -> usize {
    let mut row: Vec<usize> = (0..=to.len()).collect();
    for (index, letter) in from.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], index + 1);
        for (at, other) in to.bytes().enumerate() {
            let best = (diagonal + usize::from(letter != other)).min(row[at].min(row[at + 1]) + 1);
            diagonal = std::mem::replace(&mut row[at + 1], best);
        }
    }
    row[to.len()]
}
