//! What each policy calls an error, and the three ways to hear of it.

use dec_types::*;
use std::panic::{self, RefUnwindSafe, UnwindSafe};
use std::sync::mpsc;
use tests::prints;
use tests::random::Operands;

type Precise = Dec<P9, HalfEven, Exact>;
type Lenient = Dec<P9, HalfEven, Quiet>;

#[test]
fn strict_refuses_every_result_that_is_not_finite() {
    let (zero, one, max) = (Dec::<P9>::ZERO, Dec::<P9>::ONE, Dec::<P9>::MAX);
    for (result, kind) in [
        (one.checked_div(zero), ErrorKind::DivisionByZero),
        (zero.checked_div(zero), ErrorKind::InvalidOperation),
        (max.checked_rem(one), ErrorKind::InvalidOperation),
        (max.checked_add(max), ErrorKind::Overflow),
        ((-one).checked_sqrt(), ErrorKind::InvalidOperation),
        (zero.checked_ln(), ErrorKind::NotFinite),
        (zero.checked_pow(-one), ErrorKind::NotFinite),
        (max.checked_next_plus(), ErrorKind::NotFinite),
        (max.checked_round_dp(2), ErrorKind::InvalidOperation),
    ] {
        assert_eq!(result.unwrap_err().kind(), kind);
    }
    // Rounding down gives a finite result, but it is an overflow all the same.
    assert_eq!(Dec::<P9, Down>::MAX.checked_mul(dec!(2)).unwrap_err().kind(), ErrorKind::Overflow);
    assert!((dec!(1e-6000) * dec!(1e-6000)).is_zero());
}

#[test]
fn exact_refuses_to_round_unless_asked() {
    let (third, long): (Precise, Precise) = (dec!(0.333333333), dec!(123456789));
    for result in [
        third.checked_div(dec!(7)),
        long.checked_add(third),
        long.checked_mul(long),
        long.checked_sqrt(),
    ] {
        assert_eq!(result.unwrap_err().kind(), ErrorKind::Inexact);
    }
    prints! {
        long * 1000 => "123456789000",
        third.round_dp(2) => "0.33",
        third.quantize(dec!(0.1)) => "0.3",
        third.round_sf(1) => "0.3",
        third.mul_dp(third, 2) => "0.11",
        long.div_dp(dec!(7), 0) => "17636684",
        third.round_to_increment(dec!(0.25)) => "0.25",
        third.round_to_integral_exact() + third.ceil() => "1",
        Precise::parse_rounded("0.12345678951").unwrap() => "0.123456790",
        dec!(2.71828182845).round_to::<P9, HalfEven, Exact>() => "2.71828183",
    }
    let rounded = third.tracked().round_dp(2);
    assert_eq!(
        (rounded.flags(), rounded.finish()),
        (Flags::INEXACT | Flags::ROUNDED, Ok(dec!(0.33)))
    );
}

#[test]
fn quiet_gives_the_specifications_result() {
    prints! {
        Lenient::ONE / 0 => "Infinity",
        Lenient::ZERO / 0 => "NaN",
        Lenient::MIN * 2 => "-Infinity",
        Lenient::ONE.checked_div(Lenient::ZERO).unwrap() => "Infinity",
    }
}

struct Ledger;

impl Policy for Ledger {
    type Exponents = Exponents<-2, 9>;
    type Values = FiniteOnly;
    const TRAPS: Flags = Strict::TRAPS.union(Flags::SUBNORMAL);
}

#[test]
fn a_policy_of_ones_own_sets_the_range_and_the_traps() {
    let cent: Dec<P6, HalfEven, Ledger> = dec!(0.01);
    prints! {
        cent.checked_mul(cent).unwrap_err() => "mul(0.01, 0.01) failed in Dec<P6, HalfEven, Ledger>: subnormal",
        Dec::<P6, HalfEven, Ledger>::MAX => "9999990000",
    }
    assert_eq!(cent.checked_div(dec!(1e-2)), Ok(dec!(1)));
    assert_eq!(dec!(1e9).checked_div(cent).unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn a_panic_names_the_callers_line_the_operands_and_the_condition() {
    let (sender, reports) = mpsc::channel();
    let (this_thread, previous) = (std::thread::current().id(), panic::take_hook());
    panic::set_hook(Box::new(move |info| {
        if let (Some(at), Some(message)) = (info.location(), info.payload_as_str())
            && std::thread::current().id() == this_thread
        {
            _ = sender.send((at.file().to_owned(), at.line(), message.to_owned()));
        }
        previous(info);
    }));
    macro_rules! case {
        ($call:expr) => {
            (line!(), (|| _ = $call) as fn())
        };
    }
    let cases = [
        (case!(dec!(1.50) / dec!(0)), "div(1.50, 0)", "division by zero"),
        (case!(dec!(1 as Dec<P1>) % 0), "rem(1, 0)", "invalid operation"),
        (case!(100 / dec!(0 as Dec<P1>)), "div(100, 0)", "division by zero"),
        (case!(dec!(-4).sqrt()), "sqrt(-4)", "invalid operation"),
        (case!(dec!(1e40).round_dp(2)), "round_dp(1E+40, 2)", "invalid operation"),
        (case!(dec!(0).powi(-1)), "pow(0, -1)", "not a finite number"),
        (case!(dec!(9e6144) * 2), "mul(9E+6144, 2)", "overflow"),
        (case!(Decimal::ONE + tests::decimal("1E+9999999")), "add(1, 1E+9999999)", "digits"),
        (case!(*Box::new(Decimal::ONE) -= &tests::decimal("1E-9999999")), "sub(1, 1E-", "digits"),
    ];
    for ((line, call), operands, condition) in cases {
        assert!(panic::catch_unwind(call).is_err());
        let (file, at, message) = reports.recv().unwrap();
        assert_eq!((file.as_str(), at), (file!(), line), "{message}");
        assert!(message.starts_with(operands) && message.contains(condition), "{message}");
    }
}

#[test]
fn tracked_gathers_flags_and_keeps_the_first_error() {
    let one = Dec::<P9>::ONE.tracked();
    let sum = one / 3 + dec!(1e-6145).tracked().plus();
    assert_eq!(sum.flags(), Flags::INEXACT | Flags::ROUNDED | Flags::SUBNORMAL);
    assert_eq!(sum.finish(), Ok(dec!(0.333333333)));

    // The infinity drops out of the value, but not out of the record.
    let hidden = one.min(one / 0) + (-one).sqrt().max(one);
    let error = hidden.finish().unwrap_err();
    assert_eq!((error.kind(), error.flags()), (ErrorKind::DivisionByZero, Flags::DIVISION_BY_ZERO));
    assert_eq!(hidden.flags(), Flags::DIVISION_BY_ZERO | Flags::INVALID_OPERATION);
    assert!(
        one.copy_sign(one / 0).finish().is_err() && one.mul_add(one, one / 0).finish().is_err()
    );
    assert!((one / 0).widen::<P18, Up, Quiet>().finish().is_err());
}

#[test]
fn the_three_forms_agree() {
    fn check<P: Precision, M: Policy>(random: &mut Operands) {
        macro_rules! agree {
            ($checked:expr, $tracked:expr, $panicking:expr) => {
                let checked = $checked.map(Dec::to_sci_string).map_err(|error| error.kind());
                assert_eq!(
                    $tracked.finish().map(Dec::to_sci_string).map_err(|error| error.kind()),
                    checked
                );
                if let Ok(text) = checked {
                    assert_eq!($panicking.to_sci_string(), text);
                }
            };
        }
        for _ in 0..2000 {
            let (a, b): (Dec<P, HalfUp, M>, Dec<P, HalfUp, M>) = (random.finite(), random.finite());
            let t = a.tracked();
            agree!(a.checked_add(b), t + b, a + b);
            agree!(a.checked_sub(b), t - b, a - b);
            agree!(a.checked_mul(b), t * b, a * b);
            agree!(a.checked_div(b), t / b, a / b);
            agree!(a.checked_rem(b), t % b, a % b);
            agree!(a.checked_round_dp(2), t.round_dp(2), a.round_dp(2));
            agree!(a.checked_mul_add(b, a), t.mul_add(b, a), a.mul_add(b, a));
        }
    }
    let random = &mut Operands::new(5);
    check::<P9, Strict>(random);
    check::<P34, Exact>(random);
    check::<P38, Quiet>(random);
    check::<P6, Ledger>(random);
}

#[test]
fn errors_outlive_their_operands_and_compare_by_their_words() {
    fn shared<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>(value: T) -> T {
        std::thread::spawn(move || value).join().unwrap()
    }
    let over_zero = |text: &str| {
        let (net, zero) = (text.parse::<Fixed<P9, S2>>().unwrap(), Fixed::<P9, S2>::ZERO);
        let factors = [net, zero];
        let [net, zero] = &factors;
        (net / zero).checked_round_to::<P9, S2, HalfEven>().unwrap_err()
    };
    let error = shared(over_zero("1.5"));
    let words = "rounding 1.50 / 0.00 failed in Fixed<P9, S2, HalfEven>: division by zero";
    assert_eq!(format!("{error:>99.1}"), words);
    assert_eq!(
        format!("{error:?}"),
        format!("Error {{ kind: DivisionByZero, message: {words:?} }}")
    );
    assert_eq!(error.clone(), over_zero("1.50"));
    assert_ne!(error, over_zero("1.51"));
    assert_eq!(size_of::<Error>(), size_of::<usize>());
}
