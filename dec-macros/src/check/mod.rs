//! The second stage: reads each number and folds the expression, exactly, with the engine.

mod quotient;
mod range;
mod spelling;
mod style;

pub use range::{Constant, Needs};

use crate::flavour::Flavour;
use crate::lint::{
    CONSTANT_TOO_COMPLEX, DIVISION_BY_ZERO, INEXACT_CONSTANT, Level, NEGATIVE_ZERO,
    NON_FINITE_LITERAL, NON_LITERAL,
};
use crate::report::Report;
use crate::syntax::{Expression, Invocation, Node};
use dec_engine::{Context, Flags, RoundingMode};
use quotient::Quotient;

/// Folding keeps this many digits, so that only the result has to fit a type.
const WORKING_DIGITS: u32 = 1000;
const WORKING: Context = match Context::new(WORKING_DIGITS, RoundingMode::HalfEven) {
    Ok(context) => context,
    Err(_) => unreachable!(),
};

/// The invocation's value; `None` after reporting an error.
pub fn value(invocation: &Invocation, report: &mut Report) -> Option<Constant> {
    let whole = invocation.expression.as_ref()?;
    let rounds = report.level(INEXACT_CONSTANT) != Level::Deny;
    let mut checker = Checker { invocation, whole, report, rounds };
    let folded = checker.fold(whole)?;
    let value = if rounds { folded.to_round() } else { folded.dividend };
    if value.is_zero() && value.is_sign_negative() {
        let fault = match checker.report.flavour {
            Flavour::Dec => "which equals zero but prints with its sign",
            Flavour::Fixed => "which a `Fixed` does not have",
        };
        let message = format!("`{}` is a negative zero, {fault}", whole.source());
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
    /// Whether the type may round the value.
    rounds: bool,
}

impl Checker<'_> {
    fn fold(&mut self, expression: &Expression) -> Option<Quotient> {
        match &expression.node {
            Node::Number { text, .. } => self.number(expression, text).map(Quotient::whole),
            Node::Unlexed(literal) => {
                self.report.leave_to_compiler(literal);
                None
            }
            Node::Code(code) => {
                let message =
                    format!("`{code}` is not a literal, and `$macro!` works at compile time");
                let convert = match self.report.flavour {
                    Flavour::Dec => "Dec::from",
                    Flavour::Fixed => "Fixed::from_integer",
                };
                let help = match self.whole.node {
                    Node::Code(_) => format!(
                        "convert at run time: `{convert}({code})` for an integer, `{code}.parse()` for text"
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
                Some(self.fold(inner)?.map(|value| WORKING.copy_negate(value).value))
            }
            Node::Signed(_, inner) => {
                Some(self.operand(inner)?.map(|value| WORKING.neg(value).value))
            }
            Node::Percent(inner) => {
                Some(self.operand(inner)?.map(|value| WORKING.scaleb(value, &(-2).into()).value))
            }
            Node::Binary(left, operator, right) => {
                // Fold both sides first, so that each reports its own faults.
                let (a, b) = (self.operand(left), self.operand(right));
                if *operator == '/' && b.as_ref().is_some_and(|b| b.dividend.is_zero()) {
                    let message = format!("`{}` divides by zero", expression.source());
                    let help = match self.report.flavour {
                        Flavour::Dec => {
                            "check the divisor; for an infinity, write `dec!(Infinity)` under the `Quiet` policy"
                        }
                        Flavour::Fixed => "check the divisor",
                    };
                    self.report.add(DIVISION_BY_ZERO, right.place, message, help);
                    return None;
                }
                self.apply(expression, &a?, *operator, &b?)
            }
        }
    }

    fn operand(&mut self, expression: &Expression) -> Option<Quotient> {
        let folded = self.fold(expression)?;
        let value = &folded.dividend;
        if !value.is_finite() {
            let message =
                format!("`{}` cannot be part of a constant expression", expression.source());
            let help = match self.report.flavour {
                Flavour::Dec => self.help("write it alone", self.whole, &value.to_string()),
                Flavour::Fixed => range::NO_SPECIALS.into(),
            };
            self.report.add(NON_FINITE_LITERAL, expression.place, message, help);
            return None;
        }
        Some(folded)
    }

    fn apply(
        &mut self,
        expression: &Expression,
        a: &Quotient,
        operator: char,
        b: &Quotient,
    ) -> Option<Quotient> {
        let (mut flags, source) = (Flags::empty(), expression.source());
        let result = a.apply(operator, b, &mut flags);
        let mut at_run_time = self.invocation.at_run_time(self.whole);
        if !flags.is_empty() {
            let message = format!("`{source}` needs more than {WORKING_DIGITS} digits");
            at_run_time = at_run_time.replace("$macro", "dec");
            let help = format!("calculate at run time, which rounds by the type: `{at_run_time}`");
            self.report.add(CONSTANT_TOO_COMPLEX, expression.place, message, help);
            return None;
        }
        if !result.is_decimal() && a.is_decimal() && b.is_decimal() {
            let rounded = self.invocation.rounded(self.whole);
            let mut helps = vec![format!("round it once, by its type: `{rounded}`")];
            if self.report.flavour == Flavour::Dec {
                helps.push(format!(
                    "or calculate at run time, which rounds each step: `{at_run_time}`"
                ));
            }
            let message = format!("`{source}` has no exact decimal value");
            self.report.add_with_choices(INEXACT_CONSTANT, expression.place, message, helps);
        }
        (result.is_decimal() || self.rounds).then_some(result)
    }

    /// A help line that shows the invocation with `text` in place of `part`.
    fn help(&self, advice: &str, part: &Expression, text: &str) -> String {
        format!("{advice}: `{}`", self.invocation.corrected(part, text))
    }
}
