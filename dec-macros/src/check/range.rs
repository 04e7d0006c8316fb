//! Whether any `Dec` can hold a value, and what a type needs in order to.

use super::{Checker, WORKING, WORKING_DIGITS};
use crate::lint::{EXCESS_PRECISION, EXPONENT_OUT_OF_RANGE};
use crate::syntax::{Expression, abbreviate};
use dec_engine::packed::MAX_EMAX;
use dec_engine::parts::{MAX_PRECISION, Parts};
use dec_engine::{Context, Decimal, ParseErrorKind};

/// A value that some `Dec` can hold.
pub struct Constant {
    pub parts: Parts,
    pub digits: u32,
    /// The precision it needs under the ranges of decimal32, decimal64 and the widest.
    pub needs: [u32; 3],
}

/// The least precision that reaches down to the last digit of `value` in the range of `context`,
/// or more than any precision if `value` is too large.
fn precision_needed(value: &Decimal, context: &Context) -> u32 {
    let out_of_reach = MAX_PRECISION + 1;
    if adjusted(value) > context.emax().into() {
        return out_of_reach;
    }
    (i64::from(context.emin()) - value.exponent() + 1).clamp(1, out_of_reach.into()) as u32
}

fn adjusted(value: &Decimal) -> i64 {
    value.exponent() + i64::from(value.digits()) - 1
}

impl Checker<'_> {
    /// The final value, if it fits the widest type.
    pub(super) fn fit(&mut self, whole: &Expression, value: &Decimal) -> Option<Constant> {
        let value = self.within_reach(whole, value.clone())?;
        let Some(parts) = Parts::of(&value) else {
            self.too_many_digits(whole, &value);
            return None;
        };
        let ranges = [Context::DECIMAL32, Context::DECIMAL64, Context::DECIMAL128];
        Some(Constant {
            parts,
            digits: value.digits(),
            needs: ranges.map(|range| precision_needed(&value, &range)),
        })
    }

    /// Turns away a number that is outside every range or too long to fold, before any work is done.
    pub(super) fn within_reach(&mut self, part: &Expression, value: Decimal) -> Option<Decimal> {
        if value.digits() > WORKING_DIGITS {
            self.too_many_digits(part, &value);
        } else if precision_needed(&value, &Context::DECIMAL128) > MAX_PRECISION {
            let help = format!(
                "use the run-time type: `\"{}\".parse::<Decimal>()`",
                abbreviate(value.to_string())
            );
            self.out_of_range(part, adjusted(&value) > 0, help);
        } else {
            return Some(value);
        }
        None
    }

    /// Reports a number that not even a `Decimal` can hold.
    pub(super) fn beyond_parser(&mut self, part: &Expression, cause: ParseErrorKind) {
        if let ParseErrorKind::TooManyDigits { .. } = cause {
            let help = "round it at run time: `Dec::parse_rounded(\"...\")`";
            self.report.add(
                EXCESS_PRECISION,
                part.place,
                format!("this literal has {cause}"),
                help,
            );
        } else {
            let too_large = cause == ParseErrorKind::TooLarge;
            let help =
                self.help("check the exponent", part, if too_large { "1e6144" } else { "1e-6143" });
            self.out_of_range(part, too_large, help);
        }
    }

    fn too_many_digits(&mut self, part: &Expression, value: &Decimal) {
        let (source, digits) = (part.source(), value.digits());
        let message = format!(
            "`{source}` has {digits} digits, and the widest precision holds {MAX_PRECISION}"
        );
        let rounded = WORKING.with_precision(MAX_PRECISION).map(|widest| widest.round(value).value);
        let help =
            format!("round it: `dec!({} as Dec<P{MAX_PRECISION}>)`", rounded.unwrap_or_default());
        self.report.add(EXCESS_PRECISION, part.place, message, help);
    }

    fn out_of_range(&mut self, part: &Expression, too_large: bool, help: String) {
        let lowest = i64::from(Context::DECIMAL128.emin()) - i64::from(MAX_PRECISION) + 1;
        let fault = match too_large {
            true => format!("is too large for any `Dec`, whose exponent is at most {MAX_EMAX}"),
            false => format!("is too small for any `Dec`, whose last digit is at least 1e{lowest}"),
        };
        self.report.add(
            EXPONENT_OUT_OF_RANGE,
            part.place,
            format!("`{}` {fault}", part.source()),
            help,
        );
    }
}
