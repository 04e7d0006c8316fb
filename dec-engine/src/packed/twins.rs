//! Holds each short and full path to the general one, and checks that it is really taken.

use super::layout::{Format, Packed, Storage, Words};
use super::operation::{order, *};
use crate::coefficient::{Uint, powers};
use crate::number::Number;
use crate::parts::Parts;
use crate::settings::{Context, Outcome, RoundingMode};
use crate::text::Notation;
use alloc::collections::BTreeMap;
use alloc::string::{String, ToString};
use core::fmt;
use core::marker::PhantomData;
use fastrand::Rng;

const MODES: [RoundingMode; 8] = {
    use RoundingMode::*;
    [HalfEven, HalfUp, HalfDown, Up, Down, Ceiling, Floor, ZeroFiveUp]
};

/// A clamped format of `DIGITS` digits.
struct Sample<S, const DIGITS: u32, const MODE: usize, const EMAX: i32>(PhantomData<S>);

impl<S: Storage, const DIGITS: u32, const MODE: usize, const EMAX: i32> Format
    for Sample<S, DIGITS, MODE, EMAX>
{
    type Storage = S;
    const CONTEXT: Context = {
        let Ok(context) = Context::new(DIGITS, MODES[MODE]) else { unreachable!() };
        let Ok(context) = context.with_exponents(-EMAX, EMAX) else { unreachable!() };
        context.with_clamp(true)
    };
}

fn operand<F: Format>(rng: &mut Rng) -> Packed<F> {
    let most = F::CONTEXT.precision().min(38) as usize;
    let digits = [most, most, rng.usize(1..=most), rng.usize(1..=most.min(5))][rng.usize(..4)];
    let (limit, unit) = (powers::U128[digits], powers::U128[rng.usize(..digits)]);
    let any = rng.u128(limit / 10..limit);
    let edge = (1u128 << rng.u32(62..=64)) + rng.u128(..3) - 1;
    let shapes = [
        any,
        any,
        any,
        any / unit * unit,
        any / unit * unit + unit / 2,
        limit - 1,
        limit / 10,
        edge % limit,
        0,
    ];
    let exponent = match rng.u8(..8) {
        0 => rng.i64(-70..70),
        1 | 2 => rng.i64(-1..=1) - digits as i64,
        _ => rng.i64(-4..=1),
    };
    let coefficient = Uint::from_u128(shapes[rng.usize(..shapes.len())]);
    Packed::from_parts(&Number::finite(rng.u8(..3) == 0, coefficient, exponent)).value
}

/// How often each path gave a result.
#[derive(Default)]
struct Taken(BTreeMap<(&'static str, &'static str), usize>);

impl Taken {
    fn compare<F: Format>(
        &mut self,
        name: &'static str,
        paths: [Option<Outcome<Packed<F>>>; 2],
        operands: &[Packed<F>],
        general: impl Fn() -> Outcome<Parts>,
    ) {
        for (path, result) in ["short", "full"].into_iter().zip(paths) {
            if let Some(result) = result {
                let operands: alloc::vec::Vec<_> =
                    operands.iter().map(|operand| operand.parts().to_decimal()).collect();
                assert_eq!(
                    result.map(Packed::parts),
                    general(),
                    "{path} {name} {operands:?} {:?}",
                    F::CONTEXT
                );
                *self.0.entry((name, path)).or_default() += 1;
            }
        }
    }

    fn unary<F: Format>(&mut self, op: impl Unary, a: Packed<F>) {
        let general = || {
            op.general(&F::CONTEXT, &a.0.unpack()).map(|result| F::Storage::pack(&result).parts())
        };
        self.compare(op.name(), [op.short(a), op.full(a)], &[a], general);
    }

    fn binary<F: Format>(&mut self, op: impl Binary, a: Packed<F>, b: Packed<F>) {
        let general = || op.widest::<F>(&a.parts(), &b.parts()).map(Packed::parts);
        self.compare(op.name(), [op.short(a, b), op.full(a, b)], &[a, b], general);
    }

    fn exercise<F: Format>(&mut self, rng: &mut Rng) {
        for round in 0..2500 {
            let (a, b, places) = (operand::<F>(rng), operand::<F>(rng), rng.u32(..7));
            macro_rules! each {
                ($arity:ident $operands:tt: $($op:expr),*) => {$(each!(@one $arity $op, $operands);)*};
                (@one $arity:ident $op:expr, ($($operand:ident),*)) => { self.$arity($op, $($operand),*) };
            }
            let mode = MODES[round % 8];
            each!(binary(a, b): Add, Sub, Mul, Div, Rem, DivInteger, Max, Min, Quantize, MulToPlaces(places), DivToPlaces(places));
            each!(unary(a): Neg, Plus, Abs, Sqrt, RoundToIntegralExact, RoundToPlaces(places, mode), RoundToInteger("round", mode));
            if round % 8 == 0 {
                each!(unary(a): Exp, Ln, Log10);
                each!(binary(a, b): Pow);
            }
            assert_eq!(a.compare(b, i128::cmp), order::general_order(a.0, b.0));
            self.text(a, rng);
        }
    }

    fn text<F: Format>(&mut self, a: Packed<F>, rng: &mut Rng) {
        let mut text = a.parts().to_text(Notation::Plain);
        let printed = fmt::from_fn(|f| a.print_short(f).unwrap_or(Ok(()))).to_string();
        assert!(printed.is_empty() || printed == text, "{printed} for {text}");
        *self.0.entry(("print", "short")).or_default() += usize::from(!printed.is_empty());

        if rng.bool() {
            let at = rng.usize(..text.len());
            text.replace_range(
                at..at + rng.usize(..2),
                &String::from(
                    rng.choice(".0-+e/:é\0 ".chars().collect::<alloc::vec::Vec<_>>()).unwrap(),
                ),
            );
        }
        let parsed = Packed::<F>::parse_short(text.as_bytes()).map(Outcome::exact);
        let general =
            || Number::parse(&F::CONTEXT, &text).map(|number| F::Storage::pack(&number).parts());
        self.compare("parse", [parsed, None], &[a], general);
    }
}

#[test]
fn short_and_full_paths_match_the_general_one() {
    let (mut taken, rng) = (Taken::default(), &mut Rng::with_seed(1));
    macro_rules! formats {
        ($($storage:ty: $($digits:literal $mode:literal $emax:literal),*;)*) => {
            $($(taken.exercise::<Sample<$storage, $digits, $mode, $emax>>(rng);)*)*
        };
    }
    formats! {
        Words<[u64; 0], 2>: 2 0 6000, 5 6 9, 9 1 6000, 14 7 40;
        Words<u64, 2>: 16 0 384, 17 3 6000, 18 6 6000;
        Words<u64, 4>: 19 2 6000, 20 4 60, 24 5 6000, 25 0 6000, 28 7 6000, 34 0 6000, 34 6 6000;
        Words<[u64; 2], 4>: 36 3 6000, 38 1 6000;
        Words<[u64; 4], 8>: 50 0 6000;
    }
    let short = "abs add div_integer rem max min mul mul_dp neg parse plus print quantize round round_dp round_to_integral_exact sub";
    let full = "add div div_dp exp ln log10 mul mul_dp pow quantize round_dp sqrt sub";
    for (path, names) in [("short", short), ("full", full)] {
        for name in names.split(' ') {
            assert!(taken.0.get(&(name, path)) > Some(&500), "{path} {name}: {:?}", taken.0);
        }
    }
}
