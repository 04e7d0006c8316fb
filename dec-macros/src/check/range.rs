//! Whether any type can hold a value, and what a type needs in order to.

use super::{Checker, WORKING, WORKING_DIGITS};
use crate::flavour::Flavour;
use crate::lint::{EXCESS_PRECISION, EXPONENT_OUT_OF_RANGE, NON_FINITE_LITERAL};
use crate::syntax::{Expression, abbreviate};
use dec_engine::dec::MAX_EMAX;
use dec_engine::parts::{MAX_PRECISION, Parts};
use dec_engine::{Context, Decimal, ParseErrorKind, folding};

pub(super) const NO_SPECIALS: &str = "use an `Option`, or a `Dec` under the `Quiet` policy";

/// A value that some type can hold.
pub struct Constant {
    pub parts: Parts,
    /// Whether the type rounds it. Then it can have 77 digits.
    pub rounds: bool,
    pub needs: Needs,
}

/// What a value asks of its type.
pub enum Needs {
    Dec {
        digits: u32,
        /// The exponent of the leading digit.
        adjusted: i64,
        /// The precision it needs under the ranges of decimal32, decimal64 and the widest.
        in_ranges: [u32; 3],
    },
    Fixed {
        integer_digits: u32,
        /// Without trailing zeros.
        places: u32,
        /// With trailing zeros, as far as 76 digits have room for them.
        written_places: u32,
    },
}

fn precision_needed(value: &Decimal, context: &Context) -> u32 {
    folding::precision_needed(adjusted(value), value.exponent(), context) as u32
}

fn adjusted(value: &Decimal) -> i64 {
    value.exponent() + i64::from(value.digits()) - 1
}

impl Checker<'_> {
    /// The final value, if it fits the widest type.
    pub(super) fn fit(&mut self, whole: &Expression, value: &Decimal) -> Option<Constant> {
        let value = self.within_reach(whole, value.clone())?;
        let rounds = self.rounds && value.is_finite();
        let (value, needs) = match self.report.flavour {
            Flavour::Dec => (value.clone(), self.dec_needs(whole, &value, rounds)?),
            Flavour::Fixed | Flavour::Money => {
                (WORKING.reduce(&value).value, self.fixed_needs(whole, &value, rounds)?)
            }
        };
        Some(Constant { parts: Parts::of_constant(&value), rounds, needs })
    }

    fn dec_needs(&mut self, whole: &Expression, value: &Decimal, rounds: bool) -> Option<Needs> {
        let adjusted = adjusted(value);
        // Of a value that may be rounded, only the leading digit has to fit.
        let kept = &if rounds {
            WORKING.scaleb(&Decimal::ONE, &adjusted.into()).value
        } else {
            value.clone()
        };
        if kept.digits() > MAX_PRECISION {
            self.too_many_digits(whole, value);
            return None;
        }
        let ranges = [Context::DECIMAL32, Context::DECIMAL64, Context::DECIMAL128];
        let in_ranges = ranges.map(|range| precision_needed(kept, &range));
        Some(Needs::Dec { digits: kept.digits(), adjusted, in_ranges })
    }

    fn fixed_needs(&mut self, whole: &Expression, value: &Decimal, rounds: bool) -> Option<Needs> {
        if !value.is_finite() {
            let message = "a `$Type` has no NaN or infinity";
            self.report.add(NON_FINITE_LITERAL, whole.place, message, NO_SPECIALS);
            return None;
        }
        let integer_digits = if value.is_zero() { 0 } else { (adjusted(value) + 1).max(0) as u32 };
        let places_of = |value: &Decimal| (-value.exponent()).max(0) as u32;
        let places = if rounds { 0 } else { places_of(&WORKING.reduce(value).value) };
        if integer_digits + places > MAX_PRECISION {
            self.too_long_for_fixed(whole, integer_digits, places);
            return None;
        }
        let written_places = places_of(value).min(MAX_PRECISION - integer_digits);
        Some(Needs::Fixed { integer_digits, places, written_places })
    }

    fn too_long_for_fixed(&mut self, whole: &Expression, integer_digits: u32, places: u32) {
        let digits = if integer_digits == 1 { "digit" } else { "digits" };
        let message = format!(
            "`{}` has {integer_digits} {digits} before the point and {places} after it, and the widest precision holds {MAX_PRECISION} in all",
            whole.source()
        );
        let help = match integer_digits > MAX_PRECISION {
            true => "use a `Dec`, whose point can move, or a `Decimal`".to_owned(),
            false => format!("round it by its type: `{}`", self.invocation.rounded(whole)),
        };
        self.report.add(EXCESS_PRECISION, whole.place, message, help);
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
            let help = "round it at run time: `$Type::parse_rounded(\"...\")`";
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
