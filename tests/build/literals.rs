//! Literals for the test that `dec!` and `FromStr` agree.

use fastrand::Rng;
use std::fmt::Write;

pub fn source() -> String {
    let mut rng = Rng::with_seed(4);
    let mut source = String::from("[\n");
    for _ in 0..600 {
        let precision = rng.choice([1, 7, 14, 15, 18, 19, 34, 35, 38, 39, 76]).unwrap();
        let (tokens, text) = literal(&mut rng, precision);
        let allowed =
            "#[allow(float_artifact, inconsistent_digit_grouping, leading_zeros, negative_zero)]";
        writeln!(source, "both::<P{precision}>(dec!({allowed} {tokens}), {text:?}),").unwrap();
    }
    source + "]"
}

/// A number as `dec!` takes it, and as `FromStr` does.
fn literal(rng: &mut Rng, precision: usize) -> (String, String) {
    let len = if rng.bool() { precision } else { rng.usize(1..=precision) };
    let mut digits = "0".repeat(rng.usize(..3));
    digits.extend((0..len).map(|_| if rng.u8(..4) == 0 { '0' } else { rng.digit(10) }));
    if rng.u8(..4) > 0 {
        digits.insert(rng.usize(..digits.len()), '.');
    }
    let sign = rng.choice(["", "", "-", "+"]).unwrap();
    let exponent =
        rng.choice([0, 0, rng.clone().i32(-70..70), rng.clone().i32(-6000..6000)]).unwrap();
    let percent = rng.u8(..5) == 0;

    let mut tokens = String::from(sign);
    for digit in digits.chars() {
        tokens.push(digit);
        tokens.extend((digit != '.' && rng.u8(..12) == 0).then_some('_'));
    }
    if exponent != 0 {
        write!(tokens, "{}{exponent}", rng.choice(["e", "E"]).unwrap()).unwrap();
    }
    tokens.extend(percent.then_some('%'));
    let tokens = if rng.u8(..5) == 0 { format!("{tokens:?}") } else { tokens };
    (tokens, format!("{sign}{digits}E{}", exponent - 2 * i32::from(percent)))
}
