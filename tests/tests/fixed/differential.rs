//! Every operation against exact rational arithmetic in Python.

use crate::operands::{MODES, cofactor, integer, number};
use crate::python::{answers, shown};
use dec_types::*;
use fastrand::Rng;
use std::fmt::Display;

/// Each case as the oracle reads it, and our answer.
struct Cases {
    rng: Rng,
    all: Vec<(String, String)>,
}

/// The precision, scale and mode of a result.
#[derive(Clone, Copy)]
struct Target(u32, u32, RoundingMode);

fn read<T: Display>(result: Result<T, ParseError>) -> String {
    match result.map_err(|error| error.kind()) {
        Ok(value) => value.to_string(),
        Err(ParseErrorKind::TooManyPlaces { .. }) => "Inexact".into(),
        Err(ParseErrorKind::TooManyIntegerDigits { .. }) => "Overflow".into(),
        Err(other) => other.to_string(),
    }
}

fn listed<T: Display>(parts: Result<Vec<T>, Error>) -> String {
    shown(parts.map(|parts| parts.iter().map(T::to_string).collect::<Vec<_>>().join(",")))
}

impl Cases {
    fn add(&mut self, name: &str, target: Target, operands: &[&dyn Display], ours: String) {
        let Target(precision, scale, mode) = target;
        let operands: String = operands.iter().map(|operand| format!(" {operand}")).collect();
        self.all.push((format!("{name} {precision} {scale} {mode:?}{operands}"), ours));
    }

    /// The oracle gets the text, so that a fault in parsing or printing cannot cancel out.
    fn operand<P: Precision, S: Within<P>, R: Rounding>(&mut self) -> (Fixed<P, S, R>, String) {
        let text = number(&mut self.rng, P::DIGITS, S::PLACES);
        (text.parse().unwrap(), text)
    }

    /// What depends most on the scale, and is cheap enough to compile for each.
    fn core<P: Precision, S: Within<P>, R: Rounding>(&mut self, rounds: usize) {
        for _ in 0..rounds {
            let ((a, x), (mut b, mut y)) = (self.operand::<P, S, R>(), self.operand::<P, S, R>());
            if self.rng.u8(..4) == 0 {
                y = cofactor(&mut self.rng, &x, P::DIGITS - S::PLACES, P::DIGITS, S::PLACES);
                b = y.parse().unwrap();
            } else if let Some(half) = ["0.5", "-1.5", "2", "0.4"].get(self.rng.usize(..12))
                && let Ok(value) = half.parse()
            {
                (b, y) = (value, half.to_string());
            }
            let mode = MODES[self.rng.usize(..8)];
            let to = Target(P::DIGITS, S::PLACES, mode);
            self.add("a*b", to, &[&x, &y], shown((a * b).checked_round_to_with::<P, S, R>(mode)));
            self.add("a/b", to, &[&x, &y], shown((a / b).checked_round_to_with::<P, S, R>(mode)));
            self.add("add", to, &[&x, &y], shown(a.checked_add(b)));
        }
    }

    fn every_operation<P: Precision, S: Within<P>, R: Rounding, P2: Precision, S2: Within<P2>>(
        &mut self,
    ) {
        self.core::<P, S, R>(1000);
        for _ in 0..300 {
            self.exact::<P, S, R>();
            self.rounded::<P, S, R, P2, S2>();
            self.converted::<P, S, R>();
        }
    }

    fn exact<P: Precision, S: Within<P>, R: Rounding>(&mut self) {
        let [(a, x), (b, y), (c, z)] = [(); 3].map(|()| self.operand::<P, S, R>());
        let (n, to) = (integer(&mut self.rng), Target(P::DIGITS, S::PLACES, R::MODE));
        self.add("sub", to, &[&x, &y], shown(a.checked_sub(b)));
        self.add("rem", to, &[&x, &y], shown(a.checked_rem(b)));
        self.add("add", to, &[&x, &n], shown(a.checked_add(n)));
        self.add("sub", to, &[&x, &n], shown(a.checked_sub(n)));
        self.add("mul", to, &[&x, &n], shown(a.checked_mul(n)));
        self.add("rem", to, &[&x, &n], shown(a.checked_rem(n)));
        if a.checked_sub(n).is_ok() && !a.is_zero() {
            self.add("sub", to, &[&n, &x], (n - a).to_string());
            self.add("rem", to, &[&n, &x], (n % a).to_string());
        }
        self.add("rem_euclid", to, &[&x, &y], shown(a.checked_rem_euclid(b)));
        self.add("div_euclid", to, &[&x, &y], shown(a.checked_div_euclid(b)));
        self.add("neg", to, &[&x], (-a).to_string());
        self.add("abs", to, &[&x], a.abs().to_string());
        self.add("max", to, &[&x, &y], a.max(b).to_string());
        self.add("min", to, &[&x, &y], a.min(b).to_string());
        let total = Fixed::<P, S, R>::checked_sum([a, a, a, b, c, -a, -a]);
        self.add("sum", to, &[&x, &y, &z], shown(total));
        let weights = [b.abs(), c.abs()];
        self.add("allocate", to, &[&x, &weights[0], &weights[1]], listed(a.allocate(weights)));
        self.add("allocate", to, &[&x, &1, &1, &1], listed(a.split(3)));
    }

    fn rounded<P: Precision, S: Within<P>, R: Rounding, P2: Precision, S2: Within<P2>>(&mut self) {
        let [(a, x), (b, y)] = [(); 2].map(|()| self.operand::<P, S, R>());
        let [(c, z), (d, w)] = [(); 2].map(|()| self.operand::<P2, S2, HalfEven>());
        let (n, places) = (integer(&mut self.rng), self.rng.u32(..S::PLACES + 2));
        let scale = self.rng.u32(..45);
        let rate: Dec = number(&mut self.rng, 34, scale).parse().unwrap();
        let (mode, to) = (MODES[self.rng.usize(..8)], Target(P::DIGITS, S::PLACES, R::MODE));
        let (with, other) = (Target(to.0, to.1, mode), Target(P2::DIGITS, S2::PLACES, mode));
        type Own<P, S, R> = Result<Fixed<P, S, R>, Error>;
        let own = |result: Own<P, S, R>| shown(result);

        self.add("a*b", to, &[&x, &z], own((a * c).checked_round_to()));
        self.add("a/b", to, &[&x, &z], own((a / c).checked_round_to()));
        self.add("a*b", to, &[&x, &rate], own((a * rate).checked_round_to()));
        self.add("a/b", to, &[&x, &rate], own((a / rate).checked_round_to()));
        self.add("a/b", to, &[&x, &n], own((a / n).checked_round_to()));
        self.add("a*b/c", with, &[&x, &z, &y], own((a * c / b).checked_round_to_with(mode)));
        self.add("a/(b/c)", to, &[&x, &z, &w], own((a / (c / d)).checked_round_to()));
        let long = (a * b * c / d / n).checked_round_to_with::<P2, S2, R>(mode);
        self.add("a*b*c/d/e", other, &[&x, &y, &z, &w, &n], shown(long));
        self.add("round", other, &[&x], shown(a.checked_round_to_with::<P2, S2, R>(mode)));
        self.add("round", to, &[&rate], own(Fixed::checked_round_from(rate)));
        self.add("round_dp", with, &[&x, &places], own(a.checked_round_dp_with(places, mode)));
        self.add("round_dp", to, &[&x, &0], own(a.checked_round()));
        self.add("increment", with, &[&x, &y], own(a.checked_round_to_increment_with(b, mode)));
        self.add("floor", to, &[&x], own(a.checked_floor()));
        self.add("ceil", to, &[&x], own(a.checked_ceil()));
        self.add("trunc", to, &[&x], a.trunc().to_string());
        self.add("fract", to, &[&x], a.fract().to_string());
    }

    fn converted<P: Precision, S: Within<P>, R: Rounding>(&mut self) {
        let to = Target(P::DIGITS, S::PLACES, R::MODE);
        let (more_digits, more_places) = (self.rng.u32(..4), [0, 1, 1, 2, 30][self.rng.usize(..5)]);
        let text = number(&mut self.rng, P::DIGITS + more_digits, S::PLACES + more_places);
        let decimal: Decimal = text.parse().unwrap();
        let plain = format!("{decimal:.*}", (S::PLACES + more_places) as usize);
        for text in [&text, &plain] {
            self.add("exact", to, &[text], read(text.parse::<Fixed<P, S, R>>()));
            self.add("round", to, &[text], read(Fixed::<P, S, R>::parse_rounded(text)));
        }
        self.add("exact", to, &[&text], shown(Fixed::<P, S, R>::try_from(&decimal)));
        self.add("round", to, &[&text], shown(Fixed::<P, S, R>::checked_round_from(&decimal)));
        let (n, scale) = (integer(&mut self.rng), S::PLACES as i32 + self.rng.i32(-3..3));
        let scaled = format!("{n}E{}", -scale);
        self.add("exact", to, &[&scaled], shown(Fixed::<P, S, R>::from_scaled(n, scale)));
        let float = decimal.to_f64();
        self.add(
            "round",
            to,
            &[&Decimal::from_f64(float)],
            shown(Fixed::<P, S, R>::from_f64_rounded(float)),
        );
        let (a, x) = self.operand::<P, S, R>();
        self.add("exact", to, &[&x], shown(Fixed::<P, S, R>::from_le_bytes(a.to_le_bytes())));
        self.add("to_f64", to, &[&x], a.to_f64().to_bits().to_string());
    }

    fn exact_products(&mut self) {
        for _ in 0..1000 {
            let ((a, x), (b, y)) = (self.operand::<P9, S2, Up>(), self.operand::<P9, S9, Down>());
            let (c, z) = self.operand::<P38, S18, HalfUp>();
            self.add("mul", Target(18, 11, MODES[0]), &[&x, &y], (a * b).exact().to_string());
            self.add("mul", Target(47, 20, MODES[0]), &[&x, &z], (a * c).exact().to_string());
            self.add("mul", Target(76, 36, MODES[0]), &[&z, &z], (c * c).exact().to_string());
            self.add(
                "exact",
                Target(76, 56, MODES[0]),
                &[&z],
                c.widen::<P76, S56, Up>().to_string(),
            );
        }
    }
}

fn cases() -> Vec<(String, String)> {
    let mut cases = Cases { rng: Rng::with_seed(12), all: Vec::new() };
    cases.every_operation::<P1, S0, HalfEven, P5, S4>();
    cases.every_operation::<P1, S1, HalfUp, P18, S2>();
    cases.every_operation::<P9, S0, HalfDown, P38, S18>();
    cases.every_operation::<P9, S2, Up, P76, S40>();
    cases.every_operation::<P9, S9, Down, P19, S9>();
    cases.every_operation::<P10, S4, Ceiling, P9, S0>();
    cases.every_operation::<P10, S10, Floor, P76, S76>();
    cases.every_operation::<P18, S0, ZeroFiveUp, P5, S4>();
    cases.every_operation::<P18, S4, HalfEven, P18, S2>();
    cases.every_operation::<P18, S18, HalfUp, P38, S18>();
    cases.every_operation::<P19, S0, HalfDown, P76, S40>();
    cases.every_operation::<P19, S19, Up, P19, S9>();
    cases.every_operation::<P38, S2, Down, P9, S0>();
    cases.every_operation::<P38, S18, Ceiling, P76, S76>();
    cases.every_operation::<P38, S38, Floor, P5, S4>();
    cases.every_operation::<P39, S0, ZeroFiveUp, P18, S2>();
    cases.every_operation::<P39, S20, HalfEven, P38, S18>();
    cases.every_operation::<P76, S0, HalfUp, P76, S40>();
    cases.every_operation::<P76, S36, HalfDown, P19, S9>();
    cases.every_operation::<P76, S76, Up, P9, S0>();
    macro_rules! other_scales {
        ($($precision:ident $scale:ident,)*) => {$(cases.core::<$precision, $scale, HalfEven>(300);)*};
    }
    other_scales! {
        P9 S3, P18 S5, P9 S6, P10 S7, P18 S8, P38 S11, P18 S12, P19 S13, P38 S14,
        P18 S15, P19 S16, P38 S17, P38 S21, P39 S22, P76 S23, P38 S24, P39 S25, P76 S26,
        P38 S27, P39 S28, P76 S29, P38 S30, P39 S31, P76 S32, P38 S33, P39 S34, P76 S35,
        P39 S37, P76 S39, P76 S40, P76 S41, P76 S42, P76 S43, P76 S44, P76 S45, P76 S46,
        P76 S47, P76 S48, P76 S49, P76 S50, P76 S51, P76 S52, P76 S53, P76 S54, P76 S55,
        P76 S56, P76 S57, P76 S58, P76 S59, P76 S60, P76 S61, P76 S62, P76 S63, P76 S64,
        P76 S65, P76 S66, P76 S67, P76 S68, P76 S69, P76 S70, P76 S71, P76 S72, P76 S73,
        P76 S74, P76 S75,
    }
    cases.exact_products();
    cases.all
}

#[test]
#[ignore = "needs python3"]
fn every_operation_agrees_with_python() {
    let cases = cases();
    let answers = answers("fixed_oracle.py", cases.iter().map(|(case, _)| case));
    for ((case, ours), answer) in cases.iter().zip(answers.lines()) {
        let mut expected = answer.trim_end_matches(" tie").to_owned();
        if case.starts_with("to_f64") {
            expected = expected.parse::<f64>().unwrap().to_bits().to_string();
        }
        assert_eq!(*ours, expected, "{case}");
    }
    let [ties, overflows] = [" tie", "Overflow"].map(|word| answers.matches(word).count());
    println!("{} cases, with {ties} ties and {overflows} overflows", cases.len());
    assert!(cases.len() > 200_000 && ties > 5_000 && overflows > 5_000);
}
