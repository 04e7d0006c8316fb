//! Seeded operands that crowd where decimal arithmetic goes wrong: ties, runs of nines, word
//! boundaries, cancellation and the ends of the exponent range.

use crate::decimal;
use dec_types::{Context, Dec, Decimal, Policy, Precision, Rounding, RoundingMode};
use fastrand::Rng;

/// A source of operands. The same seed always gives the same ones.
pub struct Operands {
    /// For the other choices that a test makes.
    pub rng: Rng,
}

impl Operands {
    /// Starts a sequence.
    pub fn new(seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed) }
    }

    /// One of `choices`.
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    /// Any finite value of a type.
    pub fn finite<P: Precision, R: Rounding, M: Policy>(&mut self) -> Dec<P, R, M> {
        Dec::try_from(self.finite_in(&Dec::<P, R, M>::CONTEXT)).expect("operands fit their context")
    }

    /// Operands that fit `context` and suit the operation of this decTest `name`.
    pub fn for_operation(&mut self, context: &Context, name: &str, arity: usize) -> Vec<Decimal> {
        let mut operands = match name {
            "exp" if self.rng.u8(..4) > 0 => vec![self.of_size(context, -8, 4)],
            "ln" | "log10" | "squareroot" if self.rng.u8(..4) > 0 => vec![self.positive(context)],
            "power" if self.rng.u8(..8) > 0 => vec![self.positive(context), self.power(context)],
            _ => vec![self.any(context)],
        };
        while operands.len() < arity {
            // The addend of an fma meets the product.
            let partner = match &operands[..] {
                [a, b] => context.mul(a, b).value,
                _ => operands[0].clone(),
            };
            let related = partner.is_finite() && self.rng.u8(..3) > 0;
            operands.push(if related { self.near(context, &partner) } else { self.any(context) });
        }
        operands
    }

    /// Any value of `context`, now and then a special one.
    pub fn any(&mut self, context: &Context) -> Decimal {
        if self.rng.u8(..40) > 0 {
            return self.finite_in(context);
        }
        let payload = self.coefficient(context.precision());
        let special = self.pick(&["Infinity", "Infinity", "NaN", "sNaN"]);
        let payload = if special != "Infinity" && self.rng.bool() { &payload } else { "" };
        context.round(&decimal(&format!("{}{special}{payload}", self.sign()))).value
    }

    /// Any finite value of `context`.
    pub fn finite_in(&mut self, context: &Context) -> Decimal {
        let precision = i64::from(context.precision());
        let exponent = match self.rng.u8(..12) {
            0 => i64::from(context.emin()) + self.rng.i64(-precision..=2),
            1 => i64::from(context.emax()) - self.rng.i64(0..=precision + 2),
            2 => {
                i64::from(self.pick(&[context.emin(), context.emax()]) / 2)
                    + self.rng.i64(-precision..=2)
            }
            3..=5 => self.rng.i64(-2 * precision - 2..=precision + 2),
            _ => self.rng.i64(-8..=2),
        };
        let coefficient = self.coefficient(context.precision());
        self.assemble(context, &coefficient, exponent)
    }

    /// Up to `precision` digits.
    pub fn coefficient(&mut self, precision: u32) -> String {
        let most = precision as usize;
        let len = match self.rng.u8(..3) {
            0 => most,
            1 => self.rng.usize(1..=most.min(8)),
            _ => self.rng.usize(1..=most),
        };
        let head = self.rng.usize(..len);
        let mut digits = match self.rng.u8(..16) {
            0 => "0".to_owned(),
            1 => "9".repeat(len),
            2 => self.digits(head) + &"9".repeat(len - head),
            3 => format!("1{}", "0".repeat(len - 1)),
            4 => format!("1{}{}", "0".repeat(head), self.digits(len)),
            5 | 6 => format!("{}5{}", self.digits(head), "0".repeat(len)),
            7 => format!("{}4{}", self.digits(head), "9".repeat(len)),
            8 => self.digits(head + 1) + &"0".repeat(len),
            9 | 10 => return self.word_boundary(most),
            _ => self.digits(len),
        };
        digits.truncate(len);
        digits
    }

    /// Exactly `len` random digits.
    pub fn digits(&mut self, len: usize) -> String {
        (0..len).map(|at| char::from(self.rng.u8(b'0' + u8::from(at == 0)..=b'9'))).collect()
    }

    /// A power of two at or next to a word's edge, give or take a little.
    fn word_boundary(&mut self, most: usize) -> String {
        let edges = [
            1, 2, 3, 31, 32, 48, 49, 53, 62, 63, 64, 65, 96, 112, 113, 126, 127, 128, 191, 192, 240,
        ];
        let fitting = edges
            .iter()
            .filter(|&&bits| bits as f64 * std::f64::consts::LOG10_2 < most as f64)
            .count();
        let bits = edges[fitting - 1 - self.rng.usize(..fitting).min(self.rng.usize(..fitting))];
        let exact = Context::new(100, RoundingMode::Down).expect("100 is a precision");
        let edge = exact.pow(&2.into(), &bits.into()).value;
        let mut digits = exact.add(&edge, &self.rng.i8(-2..=1).into()).value.to_string();
        digits.truncate(most);
        digits
    }

    /// A number that cancels against `other`, overlaps it, or sits at half of its last digit.
    fn near(&mut self, context: &Context, other: &Decimal) -> Decimal {
        let precision = i64::from(context.precision());
        let last = other.exponent() + i64::from(other.digits()) - precision;
        let (coefficient, exponent) = match self.rng.u8(..6) {
            0 => {
                let nudge = decimal(&format!(
                    "{}E{}",
                    self.rng.i8(-2..=2),
                    self.pick(&[last, other.exponent()])
                ));
                let twin = context.with_rounding(RoundingMode::Down).add(other, &nudge).value;
                return if self.rng.bool() { twin } else { context.copy_negate(&twin).value };
            }
            1 => (self.pick(&["5", "4", "6", "1"]).to_owned(), last - self.rng.i64(1..=2)),
            2 => (self.coefficient(context.precision()), other.exponent()),
            3 => (self.coefficient(context.precision()), other.exponent() + self.rng.i64(-4..=4)),
            _ => (
                self.coefficient(context.precision()),
                other.exponent() + self.rng.i64(-precision - 21..=precision + 21),
            ),
        };
        self.assemble(context, &coefficient, exponent)
    }

    /// A positive number: next to 1, a perfect square, a padded one with exact powers, or of moderate size.
    fn positive(&mut self, context: &Context) -> Decimal {
        let down = context.with_rounding(RoundingMode::Down);
        let value = match self.rng.u8(..5) {
            0 => {
                down.add(&1.into(), &self.of_size(context, -i64::from(context.precision()), -1))
                    .value
            }
            1 => {
                let root = self.of_size(context, -2, 2);
                down.mul(&root, &root).value
            }
            2 => {
                let stem = self.pick(&["1", "1", "2", "5", "8", "125", "105", "1024"]);
                let padded = stem.to_owned() + &"0".repeat(self.rng.usize(..20));
                let exponent = self.rng.i64(0..3) - padded.len() as i64;
                self.assemble(context, &padded, exponent)
            }
            _ => self.of_size(context, -3, 6),
        };
        context.copy_abs(&value).value
    }

    fn power(&mut self, context: &Context) -> Decimal {
        let (coefficient, exponent) = match self.rng.u8(..6) {
            0 | 1 => (self.rng.u8(..12).to_string(), 0),
            2 => (self.rng.u16(..2000).to_string(), 0),
            3 => (self.pick(&["50", "25", "20", "150", "10", "300", "1200"]).to_owned(), -2),
            4 => return self.of_size(context, -2, 2),
            _ => return self.of_size(context, -40, 40),
        };
        self.assemble(context, &coefficient, exponent)
    }

    /// A number whose adjusted exponent lies in `lowest..=highest`.
    fn of_size(&mut self, context: &Context, lowest: i64, highest: i64) -> Decimal {
        let coefficient = self.coefficient(context.precision());
        let exponent = self.rng.i64(lowest..=highest) + 1 - coefficient.len() as i64;
        self.assemble(context, &coefficient, exponent)
    }

    fn assemble(&mut self, context: &Context, coefficient: &str, exponent: i64) -> Decimal {
        let text = format!("{}{coefficient}E{exponent}", self.sign());
        context.with_rounding(RoundingMode::Down).parse(&text).value
    }

    fn sign(&mut self) -> &'static str {
        self.pick(&["", "", "-"])
    }
}
