//! The rows, and the seeded text of their operands.

use fastrand::Rng;

/// Enough that a branch predictor cannot learn the sequence.
const MANY: usize = 32_768;
/// For the functions, where some peers take many microseconds.
const FEW: usize = 1_024;

#[derive(Clone, Copy, PartialEq)]
pub enum Row {
    SumCents,
    AddMixed,
    MulExact,
    RoundCents,
    Compare,
    DivMoney,
    AddFull,
    MulFull,
    DivFull,
    Parse,
    Format,
    Telco,
    TpchQ1,
    Sqrt,
    Exp,
    Ln,
    PowInt,
    PowFrac,
}

pub const ROWS: [(Row, &str); 18] = [
    (Row::SumCents, "sum-cents"),
    (Row::AddMixed, "add-mixed"),
    (Row::MulExact, "mul-exact"),
    (Row::RoundCents, "round-cents"),
    (Row::Compare, "compare"),
    (Row::DivMoney, "div-money"),
    (Row::AddFull, "add-full"),
    (Row::MulFull, "mul-full"),
    (Row::DivFull, "div-full"),
    (Row::Parse, "parse"),
    (Row::Format, "format"),
    (Row::Telco, "telco"),
    (Row::TpchQ1, "tpch-q1"),
    (Row::Sqrt, "sqrt"),
    (Row::Exp, "exp"),
    (Row::Ln, "ln"),
    (Row::PowInt, "pow-int"),
    (Row::PowFrac, "pow-frac"),
];

/// The operands of each call in a row. "Every digit used" means `precision` digits.
pub fn operands(row: Row, precision: u32) -> Vec<Vec<String>> {
    let mut source = Source { rng: Rng::with_seed(row as u64), precision: precision as usize };
    let count =
        if matches!(row, Row::Exp | Row::Ln | Row::PowInt | Row::PowFrac) { FEW } else { MANY };
    (0..count).map(|_| source.call(row)).collect()
}

struct Source {
    rng: Rng,
    precision: usize,
}

impl Source {
    fn call(&mut self, row: Row) -> Vec<String> {
        match row {
            Row::SumCents | Row::Parse | Row::Format => vec![self.amount(2..=2)],
            Row::AddMixed | Row::Compare => vec![self.amount(2..=2), self.amount(0..=6)],
            Row::MulExact => vec![self.amount(2..=2), format!("0.{:04}", self.rng.u32(1..10_000))],
            Row::RoundCents => vec![self.amount(3..=6)],
            Row::DivMoney => vec![self.amount(2..=2), self.amount(2..=2)],
            Row::AddFull | Row::MulFull | Row::DivFull => {
                let whole = self.rng.usize(1..=8);
                let other = (whole + self.rng.usize(..7)) % 8 + 1;
                vec![self.sign() + &self.full(whole), self.sign() + &self.full(other)]
            }
            // As in Cowlishaw's data, durations are exponential around three minutes.
            Row::Telco => vec![((-180.0 * (1.0 - self.rng.f64()).ln()) as u32 + 1).to_string()],
            Row::TpchQ1 => vec![
                format!("{}.{:02}", self.rng.u32(900..105_000), self.rng.u32(..100)),
                format!("0.{:02}", self.rng.u32(..=10)),
                format!("0.{:02}", self.rng.u32(..=8)),
            ],
            Row::Sqrt | Row::Ln => {
                let whole = self.rng.usize(1..=8);
                vec![self.full(whole)]
            }
            Row::Exp => vec![self.number(1, 6)],
            Row::PowInt => vec![self.growth(), self.rng.u32(12..=360).to_string()],
            Row::PowFrac => vec![self.growth(), self.number(1, 6)],
        }
    }

    /// One to six integer digits, a quarter negative.
    fn amount(&mut self, places: std::ops::RangeInclusive<usize>) -> String {
        let (whole, places) = (self.rng.usize(1..=6), self.rng.usize(places));
        self.sign() + &self.number(whole.min(self.precision - places), places)
    }

    fn full(&mut self, whole: usize) -> String {
        self.number(whole, self.precision - whole)
    }

    fn growth(&mut self) -> String {
        format!("1.00{:04}", self.rng.u32(1..10_000))
    }

    fn number(&mut self, whole: usize, places: usize) -> String {
        let mut text = String::from(self.rng.char('1'..='9'));
        text.extend((1..whole + places).map(|_| self.rng.digit(10)));
        if places > 0 {
            text.insert(whole, '.');
        }
        text
    }

    fn sign(&mut self) -> String {
        if self.rng.u8(..4) == 0 { "-".into() } else { String::new() }
    }
}
