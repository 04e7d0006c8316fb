//! Formulas against exact rational arithmetic in Python, at every width and mode.

use crate::operands::{MODES, integer, number};
use crate::python::{answers, shown};
use dec_types::bounds::Factor;
use dec_types::*;
use fastrand::Rng;

struct Cases {
    rng: Rng,
    /// The operands `a` to `e` of the cases to come.
    operands: String,
    /// Each case as the oracle reads it, and our answer.
    all: Vec<(String, String)>,
}

fn fraction(formula: Unrounded<impl Factor>) -> Result<String, Error> {
    let (above, below) = formula.to_ratio()?;
    Ok(if below == Decimal::from(1) { above.to_string() } else { format!("{above}/{below}") })
}

impl Cases {
    fn fixed<P: Precision, S: Within<P>>(&mut self) -> Fixed<P, S> {
        number(&mut self.rng, P::DIGITS, S::PLACES).parse().unwrap()
    }

    /// Mostly near 1, and otherwise hundreds or thousands of places away.
    fn dec(&mut self) -> Dec {
        let reach = [6, 6, 6, 6, 6, 40, 40, 400, 400, 6000][self.rng.usize(..10)];
        let (scale, shift) = (self.rng.u32(..6), self.rng.i32(-reach..reach / 2));
        let near: Dec = number(&mut self.rng, 34, scale).parse().unwrap();
        near * format!("1E{shift}").parse::<Dec>().unwrap()
    }

    fn ask<P: Precision, S: Within<P>>(&mut self, text: &str, formula: Unrounded<impl Factor>) {
        let (mode, places) = (MODES[self.rng.usize(..8)], self.rng.u32(..=S::PLACES));
        let rounded = formula.checked_round_to_with::<P, S, Up>(mode);
        let mut other = self.fixed::<P, S>();
        let (question, argument, ours) = match self.rng.u8(..8) {
            0 => {
                let ours = formula.checked_round_dp_with::<P, S, Up>(places, mode);
                ("round_dp", places.to_string(), shown(ours))
            }
            1 => {
                let ours = formula.checked_round_to_increment_with(other, mode);
                ("increment", other.to_string(), shown(ours))
            }
            2 | 3 => {
                // Its own rounding is the closest call.
                other = rounded.map_or(other, |nearest| nearest.round_to());
                let ours = formula.checked_cmp(other).map(|order| format!("{order:?}"));
                ("compare", other.to_string(), shown(ours))
            }
            4 => ("ratio", "0".into(), shown(fraction(formula))),
            _ => ("round", "0".into(), shown(rounded)),
        };
        self.add(question, text, (P::DIGITS, S::PLACES, mode), &argument, ours);
    }

    fn floating<P: Precision, R: Rounding>(&mut self, text: &str, formula: Unrounded<impl Factor>) {
        let ours = Dec::<P, R>::checked_round_from(formula).and_then(|it| fraction(it.unrounded()));
        self.add("floating", text, (P::DIGITS, 0, R::MODE), "0", shown(ours));
    }

    fn add(
        &mut self,
        question: &str,
        text: &str,
        to: (u32, u32, RoundingMode),
        argument: &str,
        ours: String,
    ) {
        let ((precision, scale, mode), operands) = (to, &self.operands);
        let case = format!("{question};{text};{precision} {scale} {mode:?};{argument};{operands}");
        self.all.push((case, ours));
    }

    fn width<P: Precision, S: Within<P>, R: Rounding, P2: Precision, S2: Within<P2>>(&mut self) {
        for _ in 0..1200 {
            let (a, c) = (self.fixed::<P, S>(), self.fixed::<P2, S2>());
            // Often the two amounts cancel, or nearly do.
            let unit = Fixed::<P, S>::from_scaled(self.rng.i8(-1..=1), S::PLACES as i32).unwrap();
            let near = a.checked_add(unit).ok().filter(|_| self.rng.bool());
            let b = near.unwrap_or_else(|| self.fixed());
            let (d, e) = (self.dec(), integer(&mut self.rng));
            self.operands = format!("{a} {b} {c} {} {e}", d.to_sci_string());

            self.ask::<P, S>("a*c - b*c - b", a * c - b * c - b);
            self.ask::<P, S>("(a + b)/2", (a.unrounded() + b) / 2);
            self.ask::<P, S>("abs(a/c - b/e)", (a / c - b / e).abs());
            self.ask::<P, S>("a*c + d", a * c + d);
            self.ask::<P, S>("(d + a*b - d)/(1 + c/e)", (d.unrounded() + a * b - d) / (1 + c / e));
            let total = ExactSum::new() + (a * c - d).abs() - (b * c + d) - &(ExactSum::new() + e);
            self.ask::<P, S>("(abs(a*c - d) - (b*c + d) - e)/4", total.unrounded() / 4);
            self.floating::<P, R>("abs(a/c - b/e)", (a / c - b / e).abs());
            self.floating::<P2, R>("a*c + d", a * c + d);
        }
    }
}

#[test]
#[ignore = "needs python3"]
fn every_formula_agrees_with_python() {
    let mut cases = Cases { rng: Rng::with_seed(30), operands: String::new(), all: Vec::new() };
    cases.width::<P9, S2, HalfEven, P5, S4>();
    cases.width::<P18, S0, HalfUp, P9, S9>();
    cases.width::<P18, S4, HalfDown, P18, S2>();
    cases.width::<P19, S19, Up, P76, S40>();
    cases.width::<P38, S18, Down, P38, S18>();
    cases.width::<P39, S0, Ceiling, P5, S4>();
    cases.width::<P76, S36, Floor, P19, S9>();
    cases.width::<P76, S0, ZeroFiveUp, P76, S76>();

    let answers = answers("formula_oracle.py", cases.all.iter().map(|(case, _)| case));
    for ((case, ours), answer) in cases.all.iter().zip(answers.lines()) {
        assert_eq!(ours, answer.trim_end_matches(" tie"), "{case}");
    }
    let counts =
        [" tie", "Equal", "Overflow", "DivisionByZero"].map(|it| answers.matches(it).count());
    println!("{} cases; ties, equal, overflows and zero divisors: {counts:?}", cases.all.len());
    assert!(counts.iter().all(|&count| count > 1000));
}
