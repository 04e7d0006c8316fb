//! Constants of every width, and expressions that name them beside the same ones written out.

use fastrand::Rng;
use std::fmt::Write;

/// A constant's name, and its value as a literal. None is zero, so each can be a divisor.
type Constant = (String, String);

pub fn source() -> String {
    let (mut rng, mut source) = (Rng::with_seed(30), String::from("{\n"));
    let constants: Vec<Constant> =
        (0..48).map(|index| declare(&mut rng, index, &mut source)).collect();
    source += "[\n";
    // Each constant alone shows that it is read rightly from its words.
    for (name, value) in &constants {
        pair(&mut source, "dec", "", (name.clone(), value.clone()), "Dec<P76>");
    }
    let short: Vec<Constant> =
        constants.iter().filter(|(_, value)| value.len() < 9).cloned().collect();
    for _ in 0..15 {
        let exact = expression(&mut rng, &short, &['+', '-', '*'], 2);
        pair(&mut source, "dec", "", exact.clone(), "Dec<P76>");
        pair(&mut source, "fixed", "", exact, "Fixed<P76, S38>");
    }
    for _ in 0..15 {
        let (allow, all) = (", inexact_constant", ['+', '-', '*', '/']);
        let target = rng.choice(["Dec<P9, HalfUp>", "Dec", "Dec<P76, Floor>"]).unwrap();
        pair(&mut source, "dec", allow, expression(&mut rng, &constants, &all, 3), target);
        let target = rng.choice(["Fixed<P38, S2, Up>", "Fixed<P76, S38>"]).unwrap();
        pair(&mut source, "fixed", allow, expression(&mut rng, &short, &all, 2), target);
    }
    source + "]}"
}

fn declare(rng: &mut Rng, index: usize, source: &mut String) -> Constant {
    let precision = [4, 9, 14, 18, 19, 34, 38, 76][index % 8];
    let digits = if index < 16 { precision } else { rng.usize(1..=precision.min(index - 10)) };
    let digits = if index >= 32 { digits.min(3) } else { digits };
    let mut value = format!("{}{}", rng.choice(["", "-"]).unwrap(), rng.u8(1..10));
    value.extend((1..digits).map(|_| rng.digit(10)));
    let places = rng.usize(..=digits);
    let (maker, kind) = match index / 8 % 2 {
        0 => ("dec", format!("Dec<P{precision}>")),
        _ => ("fixed", format!("Fixed<P{precision}, S{places}>")),
    };
    write!(value, "e-{places}").unwrap();
    writeln!(source, "const C{index}: {kind} = {maker}!({value});").unwrap();
    (format!("C{index}"), value)
}

/// The same expression with names and with values.
fn expression(rng: &mut Rng, constants: &[Constant], operators: &[char], depth: u32) -> Constant {
    if depth == 0 {
        let (name, value) = rng.choice(constants).unwrap();
        let (sign, percent) = (rng.choice(["", "", "-"]).unwrap(), rng.u8(..8) == 0);
        let dressed =
            |text| if percent { format!("({sign}{text}%)") } else { format!("{sign}{text}") };
        return (dressed(if rng.u8(..5) == 0 { value } else { name }), dressed(value));
    }
    let operator = rng.choice(operators).unwrap();
    let right_depth = if *operator == '/' { 0 } else { rng.u32(..depth) };
    let [left, right] =
        [depth - 1, right_depth].map(|depth| expression(rng, constants, operators, depth));
    let sign = rng.choice(["", "", "-"]).unwrap();
    let joined = |left, right| format!("{sign}({left} {operator} {right})");
    (joined(left.0, right.0), joined(left.1, right.1))
}

fn pair(source: &mut String, maker: &str, allow: &str, (named, written): Constant, target: &str) {
    let call = |text| format!("{maker}!(#[allow(negative_zero{allow})] {text} as {target})");
    writeln!(source, "both({named:?}, {}, {}),", call(&named), call(&written)).unwrap();
}
