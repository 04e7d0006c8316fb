//! The seeded text of the operands.

use fastrand::Rng;
use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

/// Enough operands that a branch predictor cannot learn the sequence.
pub const COUNT: usize = 32_768;

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    /// 1 to 6 integer digits and 2 places.
    Amounts,
    /// 15 to 19 integer digits and 2 places, as far as the precision allows.
    Large,
    /// 1 to 5 integer digits and 18 places; below 1 if the precision is 18.
    Tokens,
    /// Every digit of the precision, 3 to 8 of them before the point.
    Full,
}

impl Shape {
    pub const ALL: [Self; 4] = [Self::Amounts, Self::Large, Self::Tokens, Self::Full];

    pub fn name(self) -> &'static str {
        ["amounts", "large", "tokens", "full"][self as usize]
    }

    /// The most digits that an operand has at `precision`.
    pub fn digits(self, precision: u32) -> u32 {
        precision.min([12, 23, 23, u32::MAX][self as usize])
    }
}

/// One column of operands.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Operand {
    /// `A`, `B` and `C` are numbers of the shape, a quarter of them negative.
    A,
    B,
    C,
    Positive,
    /// With three places or more.
    Unrounded,
    /// From 1 to 10, where the shape allows.
    Small,
    /// With zeros after the point.
    Integral,
    /// The integer part alone, in at most 18 digits.
    Integer,
    /// The digits without the point.
    Mantissa,
    /// Written with an exponent.
    Scientific,
    /// The rest are alike in every shape. This is an amount of 0 to 6 places.
    Mixed,
    /// Below 1, with 4 places.
    Rate,
    /// 2, 4, 12, 100 or 1000.
    Divisor,
    /// An integer from 1 to 1000.
    Quantity,
    /// From 1 to 10, with 2 places.
    Power,
}

/// All the operands of one shape and length.
pub struct Sample {
    shape: Shape,
    digits: usize,
    columns: RefCell<HashMap<Operand, Rc<[&'static str]>>>,
}

impl Sample {
    pub fn new(shape: Shape, digits: u32) -> Self {
        Self { shape, digits: digits as usize, columns: RefCell::default() }
    }

    /// The most places that a number of the shape has.
    pub fn places(&self) -> u32 {
        [2, 2, 18, self.digits as u32 - 3][self.shape as usize]
    }

    pub fn texts(&self, operand: Operand) -> Rc<[&'static str]> {
        let generate = || {
            let rng = &mut Rng::with_seed(operand as u64);
            let texts: Vec<_> = (0..COUNT).map(|_| self.text(operand, rng)).collect();
            // One buffer, or the time to parse would depend on where the allocator put each string.
            texts.join(" ").leak().split(' ').collect()
        };
        self.columns.borrow_mut().entry(operand).or_insert_with(generate).clone()
    }

    fn text(&self, operand: Operand, rng: &mut Rng) -> String {
        let (whole, places) = match self.shape {
            Shape::Amounts => (rng.usize(1..=6), 2),
            Shape::Large => (rng.usize(15..=19.min(self.digits - 2)), 2),
            Shape::Tokens => (rng.usize(1..=5).min(self.digits - 18), 18),
            Shape::Full => {
                Some(rng.usize(3..=8)).map(|whole| (whole, self.digits - whole)).unwrap()
            }
        };
        let sign = String::from(if rng.u8(..4) == 0 { "-" } else { "" });
        match operand {
            Operand::A | Operand::B | Operand::C => sign + &number(rng, whole, places),
            Operand::Positive => number(rng, whole, places),
            Operand::Unrounded => {
                let places = places.max(rng.usize(3..=6));
                sign + &number(
                    rng,
                    whole.min(self.digits - 3),
                    places.min((self.digits - whole).max(3)),
                )
            }
            Operand::Small => match self.shape {
                Shape::Large => number(rng, whole, places),
                Shape::Full => number(rng, 1, self.digits - 1),
                _ => number(rng, whole.min(1), places),
            },
            Operand::Integral => sign + &number(rng, whole.min(18), 0) + "." + &"0".repeat(places),
            Operand::Integer => sign + &number(rng, whole.clamp(1, 18), 0),
            Operand::Mantissa => sign + &number(rng, whole + places, 0),
            Operand::Scientific => {
                format!("{sign}{}e{}", number(rng, 1, whole + places - 1), whole as i32 - 1)
            }
            Operand::Mixed => {
                let (whole, places) = (rng.usize(1..=6), rng.usize(..=6));
                sign + &number(rng, whole, places)
            }
            Operand::Rate => format!("0.{:04}", rng.u32(1..10_000)),
            Operand::Divisor => ["2", "4", "12", "100", "1000"][rng.usize(..5)].into(),
            Operand::Quantity => rng.u32(1..=1000).to_string(),
            Operand::Power => number(rng, 1, 2),
        }
    }
}

fn number(rng: &mut Rng, whole: usize, places: usize) -> String {
    let mut text = String::from(if whole == 0 { '0' } else { rng.char('1'..='9') });
    text.extend((1..whole).map(|_| rng.digit(10)));
    text.extend((places > 0).then_some('.'));
    text.extend((0..places).map(|_| rng.digit(10)));
    text
}
