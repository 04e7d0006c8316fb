//! Holds each fast path to the general one, and checks that it is really taken.

mod corners;
mod queries;

use super::FullTotal;
use super::fast::{direct, full, short};
use super::layout::{Format, Packed, Storage, Words};
use super::operation::*;
use crate::int::{Coefficient, Uint};
use crate::parts::Parts;
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::finish::fit;
use crate::spec::multiply;
use crate::spec::number::{Kind, Number};
use crate::text::{Notation, Scanned, print};
use alloc::collections::BTreeMap;
use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;
use core::marker::PhantomData;
use fastrand::Rng;
use queries::{clamps, conversions, queries};

/// A clamped format of `DIGITS` digits.
struct Sample<S, const DIGITS: u32, const MODE: usize, const EMAX: i32>(PhantomData<S>);

impl<S: Storage, const DIGITS: u32, const MODE: usize, const EMAX: i32> Format
    for Sample<S, DIGITS, MODE, EMAX>
{
    type Storage = S;
    const CONTEXT: Context = {
        let Ok(context) = Context::new(DIGITS, RoundingMode::ALL[MODE]) else { unreachable!() };
        let Ok(context) = context.with_exponents(-EMAX, EMAX) else { unreachable!() };
        context.with_clamp(true)
    };
}

/// A number that favours ties, boundaries and the exponent of the operand `before` it.
fn operand(rng: &mut Rng, context: &Context, before: Option<Parts>) -> Parts {
    let most = context.digits();
    let digits = [most, most, rng.i64(1..=most), rng.i64(1..=most.min(5))][rng.usize(..4)];
    let random = Uint([(); 4].map(|()| rng.u64(..))).last_digits(digits - 1);
    let any = Uint::pow10(digits - 1).mul(&Uint::from_u64(rng.u64(1..10))).add(&random);
    let zeros = rng.i64(0..digits);
    let round = any.sub(&any.last_digits(zeros));
    let edge = Uint::ONE.shift_left([62, 63, 64, 95, 126, 127, 128, 192][rng.usize(..8)]);
    let coefficient = match rng.u8(..20) {
        0 | 1 => round,
        2 | 3 => round.add(&Uint::pow10(zeros).shift_right(1)),
        4 => Uint::pow10(digits).sub(&Uint::ONE),
        5 => Uint::pow10(digits - 1),
        6 | 7 => edge.add(&Uint::from_u64(rng.u64(..3))).sub(&Uint::ONE).last_digits(most),
        8 => Uint::from_u64(5u64.pow(rng.u32(..20)) << rng.u32(..12)).last_digits(most),
        9 => Uint::ZERO,
        10 => before.map_or(any, |before| before.coefficient),
        _ => any,
    };
    let exponent = match rng.u8(..16) {
        0 => rng.i64(-70..70),
        1 => [context.lowest_adjusted(), context.etop()][rng.usize(..2)] + rng.i64(-3..3),
        2..6 => rng.i64(-1..=1) - digits,
        6..9 => before.map_or(0, |before| before.exponent),
        9 => rng.i64(-170..170),
        _ => rng.i64(-4..=1),
    };
    let (negative, special) =
        (rng.u8(..3) == 0, [Kind::Infinite, Kind::QuietNan, Kind::SignalingNan]);
    let number = match special.get(rng.usize(..200)) {
        Some(&Kind::Infinite) => Number::infinity(negative),
        Some(&kind) => Number { negative, kind, coefficient, exponent: 0 },
        None => Number::finite(negative, coefficient, exponent),
    };
    fit(context, number).value
}

/// How often each path gave a result.
#[derive(Default)]
struct Taken(BTreeMap<(&'static str, &'static str), usize>);

impl Taken {
    fn count(&mut self, name: &'static str, path: &'static str, taken: bool) {
        *self.0.entry((name, path)).or_default() += usize::from(taken);
    }

    fn compare(
        &mut self,
        (name, context): (&'static str, &Context),
        paths: [Option<Outcome<Parts>>; 2],
        operands: &[Parts],
        general: &dyn Fn() -> Outcome<Parts>,
    ) {
        for (path, result) in ["short", "full"].into_iter().zip(paths) {
            if let Some(result) = result {
                let operands = || operands.iter().map(Parts::to_decimal).collect::<Vec<_>>();
                assert_eq!(result, general(), "{path} {name} {:?} {context:?}", operands());
                assert!(result.value.is_finite());
                self.count(name, path, true);
            }
        }
    }

    fn unary<F: Format>(&mut self, op: impl Unary, a: Packed<F>) {
        let paths = [op.short(a), op.full(a)].map(|path| Some(path?.map(Packed::parts)));
        self.compare((op.name(), &F::CONTEXT), paths, &[a.parts()], &|| {
            op.by_rule(a).map(Packed::parts)
        });
    }

    fn binary<F: Format>(&mut self, op: impl Binary, a: Packed<F>, b: Packed<F>) {
        let paths = [op.short(a, b), op.full(a, b)].map(|path| Some(path?.map(Packed::parts)));
        let general = || op.widest::<F>(&a.parts(), &b.parts()).map(Packed::parts);
        self.compare((op.name(), &F::CONTEXT), paths, &[a.parts(), b.parts()], &general);
    }

    fn exercise<F: Format>(&mut self, rng: &mut Rng) {
        let pack = |parts: Parts| {
            let packed = Packed::<F>(F::Storage::from_parts(&parts));
            assert_eq!(packed.parts(), parts);
            packed
        };
        let rounds = std::env::var("TWIN_ROUNDS").map_or(1200, |count| count.parse().unwrap());
        for round in 0..rounds {
            let first = operand(rng, &F::CONTEXT, None);
            let [b, c] = [(); 2].map(|()| pack(operand(rng, &F::CONTEXT, Some(first))));
            let small = pack(fit(&F::CONTEXT, Number::integer(rng.i64(-12..40))).value);
            let (a, places, mode) = (pack(first), rng.u32(..7), RoundingMode::ALL[round % 8]);
            /// `each!(unary(a): Neg, Abs)` is `self.unary(Neg, a); self.unary(Abs, a);`.
            macro_rules! each {
                ($arity:ident $operands:tt: $($op:expr),*) => {$(each!(@one $arity $op, $operands);)*};
                (@one $arity:ident $op:expr, ($($operand:ident),*)) => { self.$arity($op, $($operand),*) };
            }
            each!(binary(a, b): Add, Sub, Mul, Div, Rem, RemNear, RemEuclid, DivInteger, DivEuclid);
            each!(binary(a, b): Max, Min, MaxMagnitude, MinMagnitude, NextToward, CopySign);
            each!(binary(a, b): Compare, CompareSignal, CompareTotal, CompareTotalMagnitude);
            each!(binary(a, b): Quantize, MulToPlaces(places, mode), DivToPlaces(places, mode));
            each!(binary(a, b): RoundToIncrement(mode));
            each!(binary(a, small): Scaleb, Rescale);
            each!(unary(a): Neg, Plus, Abs, Sqrt, Reduce, Fract, Logb, NextPlus, NextMinus);
            each!(unary(a): RoundToIntegralExact, RoundToInteger(&"round", mode));
            each!(unary(a): RoundToPlaces(places, mode), RoundToDigits(places, mode));
            if rng.u8(..6) == 0 {
                each!(unary(a): Exp, Ln, Log10);
                each!(binary(a, b): Pow);
                each!(binary(a, small): Pow);
                let padded = RoundToPlaces(places, mode).by_rule(small).value;
                each!(binary(a, padded): Pow);
            }
            // These two share the name of the exact short product, which would hide their absence.
            self.count("rounded_mul", "short", short::rounded_mul(a, b).is_some());
            if Packed::<F>::DIGITS <= 18 && a.short().and(b.short()).is_some() {
                // It leaves a carry into a new leading digit to the full path.
                let exact = multiply::exact_product(&a.parts(), &b.parts()).unwrap();
                let is_rounded = full::mul(a, b).is_some_and(|product| {
                    !product.flags.is_empty()
                        && product.value.parts().adjusted() == exact.adjusted()
                });
                assert_eq!(short::rounded_mul(a, b).is_some(), is_rounded);
            }
            self.count("mul_halves", "short", direct::mul_halves(a, b).is_some());
            self.total(a, b);
            self.mul_add(a, b, c);
            clamps(a, b, c);
            queries(a, b);
            conversions(a, rng.i32(-3..40));
            self.text(a, places as usize, rng);
        }
        self.corners::<F>(rng);
    }

    fn total<F: Format>(&mut self, total: Packed<F>, term: Packed<F>) {
        let Some(mut full) = FullTotal::of(total) else { return };
        let is_added = full.add(term);
        let sum = Add.by_rule(total, term);
        assert_eq!(full.packed().parts(), if is_added { sum.value } else { total }.parts());
        assert!(!is_added || (Flags::INEXACT | Flags::ROUNDED).contains(sum.flags));
        self.count("total", "full", is_added);
    }

    fn mul_add<F: Format>(&mut self, a: Packed<F>, b: Packed<F>, addend: Packed<F>) {
        let wide = [a, b, addend].map(|operand| operand.parts().convert(Uint::resize::<8>));
        let general = MulAdd::general(&F::CONTEXT, &wide).map(|sum| sum.convert(Uint::resize));
        assert_eq!(a.mul_add(b, addend).map(Packed::parts), general);
        self.count("mul_add", "full", full::mul_add(a, b, addend).is_some());
    }

    fn text<F: Format>(&mut self, a: Packed<F>, places: usize, rng: &mut Rng) {
        // A `#` keeps the printer off its quick path.
        let general =
            |notation| fmt::from_fn(move |f| print(f, &a.parts(), notation, F::CONTEXT.rounding()));
        let (plain, scientific) = (general(Notation::Plain), general(Notation::Scientific));
        let quick = fmt::from_fn(|f| a.print_quick(f).unwrap_or(Ok(())));
        let exponential = general(Notation::Exponent('e'));
        let debug = fmt::from_fn(|f| a.print(f, Notation::Scientific));
        let width = rng.usize(..30);
        for (printed, expected) in [
            (format!("{quick}"), format!("{plain:#}")),
            (format!("{quick:.places$}"), format!("{plain:#.places$}")),
            (format!("{plain:.places$}"), format!("{plain:#.places$}")),
            (format!("{quick:*^+width$}"), format!("{plain:*^+#width$}")),
            (format!("{quick:0width$.places$}"), format!("{plain:#0width$.places$}")),
            (format!("{quick:width$}"), format!("{plain:#width$}")),
            (format!("{exponential}"), format!("{exponential:#}")),
            (format!("{exponential:+.places$}"), format!("{exponential:+#.places$}")),
            (format!("{debug:+width$}"), format!("{scientific:+#width$}")),
            (a.parts().to_text(Notation::Scientific), format!("{scientific:#}")),
            (format!("{debug:+}"), format!("{scientific:+#}")),
            (format!("{plain:width$}"), format!("{plain:#width$}")),
            (a.parts().to_text(Notation::Plain), format!("{plain:#}")),
            (
                a.parts().to_text(Notation::Engineering),
                format!("{:#}", general(Notation::Engineering)),
            ),
        ] {
            assert!(printed.is_empty() || printed == expected, "{printed} for {expected}");
        }
        self.count("print", "short", !quick.to_string().is_empty());

        let mut text = a.parts().to_text(
            [Notation::Plain, Notation::Exponent('e'), Notation::Scientific][rng.usize(..3)],
        );
        if rng.u8(..4) == 0 {
            text += ["000", "5", "50001", "49999999999"][rng.usize(..4)];
        }
        if rng.u8(..4) == 0 {
            let is_quick = Packed::<F>::parse_quick(&text).is_some() && !text.starts_with('-');
            text.insert(0, '+');
            assert_eq!(Packed::<F>::parse_quick(&text).is_some(), is_quick, "{text}");
        }
        if rng.bool() {
            let at = rng.usize(..text.len());
            let stray = rng.choice(".09-+eE/:é\0 ".chars().collect::<Vec<_>>()).unwrap();
            text.replace_range(at..at + rng.usize(..2), &String::from(stray));
        }
        let parsed = Packed::<F>::parse_quick(&text).map(|value| Outcome::exact(value.parts()));
        let long = Packed::<F>::parse_long(&text).map(|outcome| outcome.map(Packed::parts));
        let general = || Scanned::new(&text).unwrap().rounded::<Uint<4>>(&F::CONTEXT).unwrap();
        self.compare(("parse", &F::CONTEXT), [parsed, long], &[a.parts()], &general);
    }
}

#[test]
fn fast_paths_match_the_general_one() {
    let (mut taken, rng) = (Taken::default(), &mut Rng::with_seed(1));
    taken.exercise::<Sample<Words<[u64; 0], 2>, 2, 0, 6000>>(rng);
    taken.exercise::<Sample<Words<[u64; 0], 2>, 5, 6, 9>>(rng);
    taken.exercise::<Sample<Words<[u64; 0], 2>, 14, 7, 40>>(rng);
    taken.exercise::<Sample<Words<u64, 2>, 16, 0, 384>>(rng);
    taken.exercise::<Sample<Words<u64, 2>, 18, 3, 6000>>(rng);
    taken.exercise::<Sample<Words<u64, 4>, 19, 2, 6000>>(rng);
    taken.exercise::<Sample<Words<u64, 4>, 20, 4, 60>>(rng);
    taken.exercise::<Sample<Words<u64, 4>, 25, 5, 6000>>(rng);
    taken.exercise::<Sample<Words<u64, 4>, 34, 0, 6144>>(rng);
    taken.exercise::<Sample<Words<[u64; 2], 4>, 36, 6, 6000>>(rng);
    taken.exercise::<Sample<Words<[u64; 2], 4>, 38, 1, 6000>>(rng);
    taken.exercise::<Sample<Words<[u64; 4], 8>, 39, 6, 99>>(rng);
    taken.exercise::<Sample<Words<[u64; 4], 8>, 66, 2, 6000>>(rng);
    taken.exercise::<Sample<Words<[u64; 4], 8>, 76, 0, 6144>>(rng);
    // A range in which an integer must be padded, and the first precision whose small products outgrow its word.
    taken.rounding_corners::<Sample<Words<[u64; 0], 2>, 9, 4, 5>>(rng);
    taken.longest_small_products::<Sample<Words<[u64; 4], 8>, 68, 0, 6000>>();
    let short = "abs add copy_sign div_dp div_integer logb max min mul mul_dp mul_halves neg parse plus print \
        quantize reduce rem round round_dp round_to_integral_exact rounded_mul scaleb sub";
    let full = "add carry compare compare_signal compare_total compare_total_magnitude div div_dp \
        div_euclid div_integer exp fract ln log10 max max_magnitude min min_magnitude mul \
        mul_add mul_dp next_minus next_plus next_toward parse pow quantize reduce rem rem_euclid rem_near \
        rescale round round_dp round_sf round_to_increment round_to_integral_exact sqrt sub total";
    for (path, names) in [("short", short), ("full", full)] {
        for name in names.split(' ') {
            assert!(taken.0.get(&(name, path)) > Some(&500), "{path} {name}: {:?}", taken.0);
        }
    }
}
