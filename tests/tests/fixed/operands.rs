//! Seeded operands that favour ties, word boundaries and the edge of overflow.

use dec_types::{Context, Decimal, RoundingMode};
use fastrand::Rng;

pub const MODES: [RoundingMode; 8] = {
    use RoundingMode::*;
    [HalfEven, HalfUp, HalfDown, Up, Down, Ceiling, Floor, ZeroFiveUp]
};

fn context(digits: u32) -> Context {
    Context::new(digits, RoundingMode::Down).unwrap()
}

/// The digits of a count of at most `precision` digits, where `scale` of them make a 1.
fn units(rng: &mut Rng, precision: u32, scale: u32) -> String {
    let most = precision as usize;
    let len = [most, rng.usize(1..=most), rng.usize(1..=most), rng.usize(1..=most.min(6))];
    let len = len[rng.usize(..4)];
    let near = |base: i32, power: u32, rng: &mut Rng| {
        let edge = context(200).pow(&base.into(), &power.into()).value;
        context(200).abs(&(edge + rng.i32(-2..=1))).value.to_string()
    };
    let digits = match rng.u8(..16) {
        0 => near(2, [31, 32, 63, 64, 96, 127, 128, 192, 252][rng.usize(..9)], rng),
        1 => near(10, precision, rng),
        2 => near(10, len as u32, rng),
        3 => near(10, scale, rng),
        4 => rng.u8(..3).to_string(),
        // Halves and their kin make ties as factors, and their inverses as divisors.
        5..=8 => {
            let zeros = (scale as usize + 1).saturating_sub(rng.usize(1..4));
            ["5", "5", "15", "25", "2", "20", "4"][rng.usize(..7)].to_owned() + &"0".repeat(zeros)
        }
        9 => (1..len).map(|_| rng.digit(10)).chain(['5']).collect(),
        _ => (0..len).map(|_| rng.digit(10)).collect(),
    };
    digits[digits.len().saturating_sub(most)..].to_owned()
}

/// A number that `DECIMAL(precision, scale)` holds.
pub fn number(rng: &mut Rng, precision: u32, scale: u32) -> String {
    let sign = if rng.u8(..3) == 0 { "-" } else { "" };
    format!("{sign}{}E-{scale}", units(rng, precision, scale))
}

/// A number of `DECIMAL(precision, scale)` whose product with `other` is next to `10^limit`, if
/// there is one.
pub fn cofactor(rng: &mut Rng, other: &str, limit: u32, precision: u32, scale: u32) -> String {
    let (other, limit): (Decimal, Decimal) =
        (other.parse().unwrap(), format!("1E{limit}").parse().unwrap());
    let fitted = context(precision).with_rounding(MODES[rng.usize(3..5)]);
    let factor = fitted.round_dp(&context(200).div(&limit, &other).value, scale).value;
    if factor.is_finite() { factor.to_string() } else { number(rng, precision, scale) }
}

/// Mostly small, and otherwise of any length.
pub fn integer(rng: &mut Rng) -> i128 {
    match rng.u8(..8) {
        0 => [i128::MIN, i128::MAX, i64::MIN.into(), i32::MIN.into()][rng.usize(..4)],
        1 | 2 => rng.i128(..) >> rng.u32(..128),
        _ => rng.i128(-3..=12),
    }
}
