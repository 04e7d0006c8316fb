//! The operators as users write them: what infers, what is exact, and how a failure reads.

use crate::{Cents, Rate};
use dec_types::*;
use std::collections::HashSet;
use std::panic::catch_unwind;
use tests::prints;

const VAT: Rate = fixed!(19%);
const NET: Cents = fixed!(1299.99);

#[test]
fn an_invoice_rounds_only_where_it_says() {
    let line = NET * 3 - fixed!(5);
    let tax: Cents = (line * VAT).round_to();
    let exact: Fixed<P23, S6, HalfUp> = (NET * VAT).exact();
    prints! {
        line => "3894.97",
        tax => "740.04",
        Cents::round_from(NET * dec!(6.35%) * 31 / 365) => "7.01",
        exact => "246.998100",
        (NET * VAT * VAT).exact() => "46.9296390000",
        (NET * fixed!(0.19)).exact() => "246.9981",
    }
}

#[test]
fn the_target_of_a_rounding_is_inferred() {
    let mut total = NET;
    total += (NET * VAT).round_to();
    total -= (NET * 3 * VAT).round_to();
    total = total + (NET * fixed!(0.19)).round_to() - (NET / 7).round_to_with(RoundingMode::Up);
    assert_eq!(total, fixed!(867.28));
    assert!(total < (NET * dec!(0.7)).round_to());
    assert_eq!(total + VAT.round_to(), fixed!(867.47));
    assert_eq!(total + fixed!(0.5 as Fixed<P3, S1>).widen(), fixed!(867.78));
    assert!(NET * 2 == [NET, NET].iter().sum());
    assert_eq!([NET, total].into_iter().fold(Fixed::ZERO, Fixed::max), NET);
}

#[test]
#[allow(clippy::op_ref)]
fn operands_may_be_integers_or_references_on_either_side() {
    let (count, rate) = (3_u64, dec!(0.5 as Dec<P9>));
    let mut stock = NET;
    stock *= &count;
    stock %= 1000;
    stock -= &NET;
    prints! {
        stock => "-400.02",
        count * &NET => "3899.97",
        &count - NET => "-1296.99",
        2000_u16 % NET => "700.01",
        -&NET + u8::MAX => "-1044.99",
        Cents::round_from(&NET * &VAT) => "247.00",
        Cents::round_from(&NET * &rate / &count) => "216.67",
        Cents::round_from(dec!(6.35%) * NET / 12) => "6.88",
        Cents::round_from(&rate / VAT) => "2.63",
        Cents::round_from(1_i32 / VAT) => "5.26",
        Cents::round_from(count * (NET * (VAT / 12))) => "61.75",
        Cents::round_from(-(NET / 2)) => "-650.00",
    }
}

#[test]
fn only_the_result_has_to_fit() {
    let discount: Fixed<P4, S4> = fixed!(12.5%);
    let most = Fixed::<P76, S0>::MAX;
    prints! {
        1_i32 - discount => "0.8750",
        discount % u128::MAX => "0.1250",
        Cents::ZERO * u128::MAX => "0.00",
        Fixed::<P9, S0>::round_from(most * most * most * 7 / most / most / most) => "7",
        Fixed::<P9, S2>::round_from(fixed!(2) * dec!(1e6000) * dec!(1e6000) / dec!(3e6000) / dec!(1e6000)) => "0.67",
        [Cents::MAX; 50].iter().chain(&[Cents::MIN; 50]).chain([&NET]).sum::<Cents>() => "1299.99",
    }
}

#[test]
fn a_chain_rounds_once() {
    // 1.0049515 would become 1.005 and then 1.01.
    assert_eq!(Cents::round_from(fixed!(1.015) * fixed!(0.9901)), fixed!(1.00));
    assert_eq!(Fixed::<P9, S2, Down>::round_from(fixed!(1) / 3 * 3), fixed!(1));
}

#[test]
fn an_error_names_the_operands_and_the_type() {
    let failure = |result: Result<Cents, Error>| {
        let error = result.unwrap_err();
        let message = error.to_string();
        let (call, _) = message.split_once(" failed in Fixed<P18, S2, HalfUp>: ").unwrap();
        format!("{call}: {:?}", error.kind())
    };
    prints! {
        failure(Cents::MAX.checked_add(fixed!(0.01))) => "add(9999999999999999.99, 0.01): Overflow",
        failure(NET.checked_mul(i64::MIN)) => "mul(1299.99, -9223372036854775808): Overflow",
        failure(NET.checked_rem(0)) => "rem(1299.99, 0): DivisionByZero",
        failure(NET.checked_rem(Cents::ZERO)) => "rem(1299.99, 0.00): DivisionByZero",
        failure(Cents::MAX.checked_ceil()) => "ceil(9999999999999999.99): Overflow",
        failure(NET.checked_round_to_increment(fixed!(-1))) => "round_to_increment(1299.99, -1.00): InvalidOperation",
        failure(NET.checked_clamp(NET, Cents::ZERO)) => "clamp(1299.99, 1299.99, 0.00): InvalidOperation",
        failure(Cents::checked_sum([Cents::MIN; 100])) => "a sum of -999999999999999999.00: Overflow",
        failure((NET * VAT / 0).checked_round_to()) => "rounding 1299.99 * 0.1900 / 0: DivisionByZero",
        failure((NET / (VAT / 0)).checked_round_to()) => "rounding 1299.99 / (0.1900 / 0): DivisionByZero",
        failure((NET * dec!(1e14)).checked_round_to()) => "rounding 1299.99 * 1E+14: Overflow",
        failure((NET / dec!(Infinity as Decimal64)).checked_round_to()) => "rounding 1299.99 / Infinity: NotFinite",
        failure(NET.allocate([0, 0]).map(|parts| parts[0])) => "allocate(1299.99): InvalidShares",
    }
}

#[test]
fn a_panic_points_at_the_caller() {
    thread_local!(static PLACE: std::cell::Cell<(bool, u32)> = const { std::cell::Cell::new((false, 0)) });
    let earlier = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let place = panic.location().unwrap();
        PLACE.set((place.file() == file!(), place.line()));
        earlier(panic);
    }));
    let calls: [(fn() -> Cents, u32); 6] = [
        (|| Cents::MAX + NET, line!()),
        (|| 2_i32 * Cents::MIN, line!()),
        (|| NET % 0, line!()),
        (|| (NET / 0).round_to(), line!()),
        (|| Cents::round_from(dec!(1e16)), line!()),
        (|| Cents::MAX.round_dp(1), line!()),
    ];
    for (call, line) in calls {
        assert!(catch_unwind(call).is_err());
        assert_eq!(PLACE.get(), (true, line));
    }
}

#[test]
fn there_is_one_zero() {
    let tiny: Fixed<P40, S3> = fixed!(-0.004);
    let zeros = [
        tiny.round_dp(2),
        -Fixed::ZERO,
        "-0".parse().unwrap(),
        tiny.checked_mul(0).unwrap(),
        tiny % tiny,
    ];
    assert_eq!(HashSet::from(zeros), HashSet::from([Fixed::ZERO]));
    assert_eq!(format!("{tiny:.2} {tiny:+.1} {}", zeros[0]), "0.00 +0.0 0.000");
}

#[test]
fn a_value_is_one_bare_integer() {
    fn size<P: Precision>() -> usize
    where
        S0: Within<P>,
    {
        size_of::<Fixed<P, S0>>()
    }
    let sizes = [
        size::<P1>,
        size::<P9>,
        size::<P10>,
        size::<P18>,
        size::<P19>,
        size::<P38>,
        size::<P39>,
        size::<P76>,
    ];
    assert_eq!(sizes.map(|size| size()), [4, 4, 8, 8, 16, 16, 32, 32]);
}
