//! `+ - * / %`, comparing, rounding, parsing and printing never allocate, from P1 to P76.

use crate::watch;
use dec_types::*;
use std::fmt::Write;
use std::hint::black_box;
use tests::random::Operands;

fn check<P: Precision>(random: &mut Operands) {
    let mut buffer = String::with_capacity(1 << 16);
    for _ in 0..200 {
        let operands = random.for_operation(&Dec::<P>::CONTEXT, "add", 2);
        let [a, b] = [0, 1].map(|at| Dec::<P, HalfEven, Quiet>::try_from(&operands[at]).unwrap());
        let (text, long) = (a.to_string(), random.digits(200));
        buffer.clear();
        let ((), usage) = watch(|| {
            black_box([
                a + b,
                a - b,
                a * b,
                a / b,
                a % b,
                a * u128::MAX,
                a.round_dp(2),
                a.floor(),
                a.round_sf(1),
            ]);
            black_box((a < b, a == b));
            black_box(&[text.parse(), long.parse(), "1,5".parse(), Dec::<P>::parse_rounded(&long)]);
            write!(buffer, "{a} {a:>+20.3} {b:e} {b:?}").unwrap();
        });
        assert_eq!(usage.calls, 0, "P{} {operands:?}", P::DIGITS);
    }
}

#[test]
fn nothing_allocates_at_any_precision() {
    let random = &mut Operands::new(19);
    macro_rules! each {
        ($($precision:ident)*) => {$(check::<$precision>(random);)*};
    }
    tests::every_precision!(each);
}

#[test]
fn tracked_does_not_allocate_even_after_an_error() {
    let (result, usage) = watch(|| (dec!(1).tracked() / 0 + dec!(2)).sqrt().round_dp(2));
    assert_eq!((usage.calls, result.finish().is_err()), (0, true));
}
