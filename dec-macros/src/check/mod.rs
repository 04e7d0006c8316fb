//! The second stage: reads each number and folds the expression, exactly, with the engine.

mod range;
mod spelling;
mod style;

pub use range::Constant;

use crate::lint::{
    CONSTANT_TOO_COMPLEX, DIVISION_BY_ZERO, INEXACT_CONSTANT, Lint, NEGATIVE_ZERO,
    NON_FINITE_LITERAL, NON_LITERAL,
};
use crate::report::Report;
use crate::syntax::{Expression, Invocation, Node, Place};
use dec_engine::{Context, Decimal, Flags, Outcome, RoundingMode};

/// Folding keeps this many digits, so that only the result has to fit a type.
const WORKING_DIGITS: u32 = 1000;
const WORKING: Context = match Context::new(WORKING_DIGITS, RoundingMode::HalfEven) {
    Ok(context) => context,
    Err(_) => unreachable!(),
};

/// The invocation's value; `None` after reporting an error.
pub fn value(invocation: &Invocation, report: &mut Report) -> Option<Constant> {
    let whole = invocation.expression.as_ref()?;
    let mut checker = Checker { invocation, whole, report };
    let value = checker.fold(whole)?;
    if value.is_zero() && value.is_sign_negative() {
        let message = format!(
            "`{}` is a negative zero, which equals zero but prints with its sign",
            whole.source()
        );
        let unsigned = WORKING.copy_abs(&value).value.to_string();
        let help = format!("drop the sign: `{}`", invocation.corrected(whole, &unsigned));
        checker.report.add(NEGATIVE_ZERO, whole.place, message, help);
    }
    checker.fit(whole, &value)
}

struct Checker<'a> {
    invocation: &'a Invocation,
    whole: &'a Expression,
    report: &'a mut Report,
}

impl Checker<'_> {
    fn fold(&mut self, expression: &Expression) -> Option<Decimal> {
        match &expression.node {
            Node::Number { text, .. } => self.number(expression, text),
            Node::Unlexed(literal) => {
                self.report.leave_to_compiler(literal);
                None
            }
            Node::Code(code) => {
                let message =
                    format!("`{code}` is not a literal, and `dec!` works at compile time");
                let help = match self.whole.node {
                    Node::Code(_) => format!(
                        "convert at run time: `Dec::from({code})` for an integer, `{code}.parse()` for text"
                    ),
                    _ => format!(
                        "keep it outside the macro: `{}`",
                        self.invocation.at_run_time(self.whole)
                    ),
                };
                self.report.add(NON_LITERAL, expression.place, message, help);
                None
            }
            Node::Parenthesized(inner) | Node::Signed('+', inner) => self.fold(inner),
            // The sign of a literal is part of it, so `-0` is a negative zero. `-(1 - 1)` is not.
            Node::Signed(_, inner) if inner.is_single_number() => {
                Some(WORKING.copy_negate(&self.fold(inner)?).value)
            }
            Node::Signed(_, inner) => Some(WORKING.neg(&self.operand(inner)?).value),
            Node::Percent(inner) => Some(WORKING.scaleb(&self.operand(inner)?, &(-2).into()).value),
            Node::Binary(left, operator, right) => {
                // Fold both sides first, so that each reports its own faults.
                let (a, b) = (self.operand(left), self.operand(right));
                if *operator == '/' && b.as_ref().is_some_and(Decimal::is_zero) {
                    let message = format!("`{}` divides by zero", expression.source());
                    let help = "check the divisor; for an infinity, write `dec!(Infinity)` under the `Quiet` policy";
                    self.report.add(DIVISION_BY_ZERO, right.place, message, help);
                    return None;
                }
                self.apply(expression, &a?, *operator, &b?)
            }
        }
    }

    fn operand(&mut self, expression: &Expression) -> Option<Decimal> {
        let value = self.fold(expression)?;
        if !value.is_finite() {
            let message =
                format!("`{}` cannot be part of a constant expression", expression.source());
            let help = format!(
                "write it alone: `{}`",
                self.invocation.corrected(self.whole, &value.to_string())
            );
            self.report.add(NON_FINITE_LITERAL, expression.place, message, help);
            return None;
        }
        Some(value)
    }

    fn apply(
        &mut self,
        expression: &Expression,
        a: &Decimal,
        operator: char,
        b: &Decimal,
    ) -> Option<Decimal> {
        let Outcome { value, flags } = match operator {
            '+' => WORKING.add(a, b),
            '-' => WORKING.sub(a, b),
            '*' => WORKING.mul(a, b),
            _ => WORKING.div(a, b),
        };
        if flags.is_empty() {
            return Some(value);
        }
        let (lint, fault) = if operator == '/' && flags == Flags::INEXACT | Flags::ROUNDED {
            (INEXACT_CONSTANT, "has no exact decimal value".to_owned())
        } else {
            (CONSTANT_TOO_COMPLEX, format!("needs more than {WORKING_DIGITS} digits"))
        };
        self.suggest_run_time(lint, expression.place, format!("`{}` {fault}", expression.source()));
        None
    }

    fn suggest_run_time(&mut self, lint: Lint, place: Place, message: String) {
        let code = self.invocation.at_run_time(self.whole);
        self.report.add(
            lint,
            place,
            message,
            format!("calculate at run time, which rounds by the type: `{code}`"),
        );
    }

    /// A help line that shows the invocation with `text` in place of `part`.
    fn help(&self, advice: &str, part: &Expression, text: &str) -> String {
        format!("{advice}: `{}`", self.invocation.corrected(part, text))
    }
}
