//! The second stage: reads each number and folds the expression, exactly, with the engine.

mod deferred;
mod quotient;
mod range;
mod spelling;
mod style;

pub use deferred::{Deferred, Step};
pub use range::{Constant, Needs};

use crate::flavour::Flavour;
use crate::lint::{
    CONSTANT_TOO_COMPLEX, DIVISION_BY_ZERO, INEXACT_CONSTANT, Level, NEGATIVE_ZERO,
    NON_FINITE_LITERAL, NON_LITERAL,
};
use crate::report::Report;
use crate::syntax::{Expression, Invocation, Node};
use dec_engine::folding::WORKING_DIGITS;
use dec_engine::{Context, Flags, RoundingMode};
use quotient::Quotient;

const WORKING: Context = match Context::new(WORKING_DIGITS, RoundingMode::HalfEven) {
    Ok(context) => context,
    Err(_) => unreachable!(),
};

/// What an invocation comes to.
pub enum Value {
    Known(Constant),
    /// It names constants, so the compiler has to fold it.
    Deferred(Deferred),
}

/// The invocation's value; `None` after reporting an error.
pub fn value(invocation: &Invocation, report: &mut Report) -> Option<Value> {
    let whole = invocation.expression.as_ref()?;
    let rounds = report.level(INEXACT_CONSTANT) != Level::Deny;
    let mut checker = Checker { invocation, whole, report, rounds };
    match whole.names().next() {
        Some(_) => checker.deferred().map(Value::Deferred),
        None => checker.known().map(Value::Known),
    }
}

struct Checker<'a> {
    invocation: &'a Invocation,
    whole: &'a Expression,
    report: &'a mut Report,
    /// Whether the type may round the value.
    rounds: bool,
}

impl Checker<'_> {
    fn known(&mut self) -> Option<Constant> {
        let whole = self.whole;
        let folded = self.fold(whole)?;
        let value = if self.rounds { folded.to_round() } else { folded.dividend };
        if value.is_zero() && value.is_sign_negative() {
            let unsigned = value.abs().to_string();
            let help = self.help("drop the sign", whole, &unsigned);
            self.report.add(NEGATIVE_ZERO, whole.place, self.negative_zero(), help);
        }
        self.fit(whole, &value)
    }

    fn fold(&mut self, expression: &Expression) -> Option<Quotient> {
        match &expression.node {
            Node::Number { text, .. } => self.number(expression, text).map(Quotient::whole),
            Node::Named(_) => unreachable!("an expression that names a constant is deferred"),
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
                    Flavour::Money => "Money::from_integer",
                };
                let help = match self.whole.node {
                    Node::Code(_) => format!(
                        "convert at run time: `{convert}({code})` for an integer, `{code}.parse()` for text"
                    ),
                    // Only some of the numbers are money, and nothing shows which.
                    _ if self.report.flavour == Flavour::Money => {
                        "keep it outside the macro, as in `money!(2.50$code) * quantity`".into()
                    }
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
                        Flavour::Fixed | Flavour::Money => "check the divisor",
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
                Flavour::Fixed | Flavour::Money => range::NO_SPECIALS.into(),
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
        if !flags.is_empty() {
            let message = format!("`{source}` needs more than {WORKING_DIGITS} digits");
            self.report.add(
                CONSTANT_TOO_COMPLEX,
                expression.place,
                message,
                self.too_complex_help(),
            );
            return None;
        }
        if !result.is_decimal() && a.is_decimal() && b.is_decimal() {
            let helps = self.inexact_helps();
            let message = format!("`{source}` has no exact decimal value");
            self.report.add_with_choices(INEXACT_CONSTANT, expression.place, message, helps);
        }
        (result.is_decimal() || self.rounds).then_some(result)
    }

    fn negative_zero(&self) -> String {
        let fault = match self.report.flavour {
            Flavour::Dec => "which equals zero but prints with its sign",
            Flavour::Fixed | Flavour::Money => "which a `$Type` does not have",
        };
        format!("`{}` is a negative zero, {fault}", self.whole.source())
    }

    fn too_complex_help(&self) -> String {
        let at_run_time =
            self.invocation.at_run_time(self.whole).replace("$macro", "dec").replace("$code", "");
        format!("calculate at run time, which rounds by the type: `{at_run_time}`")
    }

    fn inexact_helps(&self) -> Vec<String> {
        let rounded = self.invocation.rounded(self.whole);
        let mut helps = vec![format!("round it once, by its type: `{rounded}`")];
        if self.report.flavour == Flavour::Dec {
            let at_run_time = self.invocation.at_run_time(self.whole);
            helps
                .push(format!("or calculate at run time, which rounds each step: `{at_run_time}`"));
        }
        helps
    }

    /// A help line that shows the invocation with `text` in place of `part`.
    fn help(&self, advice: &str, part: &Expression, text: &str) -> String {
        format!("{advice}: `{}`", self.invocation.corrected(part, text))
    }
}
