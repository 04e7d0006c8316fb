//! An expression that names constants. Its numbers are read here, but the compiler folds it, so
//! each fault that it may have is reported on condition that folding finds it.

use super::range::NO_SPECIALS;
use super::{Checker, WORKING, WORKING_DIGITS};
use crate::flavour::Flavour;
use crate::lint::{
    CONSTANT_TOO_COMPLEX, DIVISION_BY_ZERO, EXCESS_PRECISION, EXPONENT_OUT_OF_RANGE,
    INEXACT_CONSTANT, NEGATIVE_ZERO, NON_FINITE_LITERAL,
};
use crate::syntax::{Expression, Node, Place};
use dec_engine::folding::Fault;
use dec_engine::parts::MAX_PRECISION;
use proc_macro2::TokenStream;

pub struct Deferred {
    pub result: Step,
    /// Whether the type may round the result.
    pub rounds: bool,
}

/// An operand, or an operation of `dec_engine::folding::Quotient`.
pub enum Step {
    /// A finite number.
    Number {
        negative: bool,
        digits: String,
        exponent: i64,
    },
    Named(TokenStream, Place),
    Flipped(Box<Step>),
    Negated(Box<Step>),
    Percent(Box<Step>),
    Binary(Box<Step>, char, Box<Step>),
}

impl Checker<'_> {
    pub(super) fn deferred(&mut self) -> Option<Deferred> {
        let result = self.step(self.whole)?;
        self.anticipate_division();
        self.anticipate_result();
        Some(Deferred { result, rounds: self.rounds })
    }

    fn step(&mut self, expression: &Expression) -> Option<Step> {
        Some(match &expression.node {
            Node::Named(path) => Step::Named(path.clone(), expression.place),
            Node::Number { .. } | Node::Unlexed(_) | Node::Code(_) => {
                let value = self.operand(expression)?.dividend;
                let (negative, exponent) = (value.is_sign_negative(), value.exponent());
                let digits = WORKING.scaleb(&value.abs(), &(-exponent).into()).value.to_string();
                Step::Number { negative, digits, exponent }
            }
            Node::Parenthesized(inner) | Node::Signed('+', inner) => self.step(inner)?,
            Node::Signed(_, inner) if inner.is_single_number() => {
                Step::Flipped(self.step(inner)?.into())
            }
            Node::Signed(_, inner) => Step::Negated(self.step(inner)?.into()),
            Node::Percent(inner) => Step::Percent(self.step(inner)?.into()),
            Node::Binary(left, operator, right) => {
                // Read both sides first, so that each reports its own faults.
                let (left, right) = (self.step(left), self.step(right));
                Step::Binary(left?.into(), *operator, right?.into())
            }
        })
    }

    fn anticipate_division(&mut self) {
        let mut divisions = self.whole.parts();
        divisions.retain(|part| matches!(part.node, Node::Binary(_, '/', _)));
        let (place, subject) = match divisions[..] {
            [] => return,
            [only] => (only.place, format!("`{}`", only.source())),
            _ => (self.whole.place, format!("a quotient in `{}`", self.whole.source())),
        };
        let (message, help) = (format!("{subject} divides by zero"), "check the divisor".into());
        self.report.add_if(Fault::DivisionByZero, DIVISION_BY_ZERO, place, message, vec![help]);
        let (message, helps) =
            (format!("{subject} has no exact decimal value"), self.inexact_helps());
        self.report.add_if(Fault::Inexact, INEXACT_CONSTANT, place, message, helps);
    }

    fn anticipate_result(&mut self) {
        let (source, rounded) = (self.whole.source(), self.invocation.rounded(self.whole));
        let (not_finite, shorten) = match self.report.flavour {
            Flavour::Dec => (
                "calculate at run time, outside the macro",
                format!("round it once, by its type: `{rounded}`"),
            ),
            Flavour::Fixed | Flavour::Money => (
                NO_SPECIALS,
                format!("if the surplus is in its places, round it by its type: `{rounded}`"),
            ),
        };
        let faults = [
            (
                (Fault::NotFinite, NON_FINITE_LITERAL),
                format!(
                    "`{source}` names a NaN or an infinity, which `$macro!` cannot calculate with"
                ),
                not_finite.to_owned(),
            ),
            (
                (Fault::TooComplex, CONSTANT_TOO_COMPLEX),
                format!("a step of `{source}` needs more than {WORKING_DIGITS} digits"),
                self.too_complex_help(),
            ),
            (
                (Fault::TooManyDigits, EXCESS_PRECISION),
                format!(
                    "`{source}` has more than the {MAX_PRECISION} digits of the widest precision"
                ),
                shorten,
            ),
            (
                (Fault::OutOfRange, EXPONENT_OUT_OF_RANGE),
                format!("`{source}` is too large or too small for any `$Type`"),
                "calculate at run time, in a `Decimal`".to_owned(),
            ),
            (
                (Fault::NegativeZero, NEGATIVE_ZERO),
                self.negative_zero(),
                self.help("adding zero drops the sign", self.whole, &format!("{source} + 0")),
            ),
        ];
        for ((fault, lint), message, help) in faults {
            self.report.add_if(fault, lint, self.whole.place, message, vec![help]);
        }
    }
}
