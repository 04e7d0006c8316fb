//! `Fixed` never allocates, up to a product of two and a divisor, at any width.

use crate::watch;
use dec_types::*;
use std::fmt::Write;
use std::hint::black_box;

fn check<P: Precision, S: Within<P>>() {
    type Wide<S> = Fixed<P76, S, Up>;
    let (most, unit) =
        (Fixed::<P, S>::MAX, Fixed::<P, S>::from_scaled(1, S::PLACES as i32).unwrap());
    let (third, long) = (most.split(3).unwrap()[0], format!("0.{}1", "0".repeat(200)));
    let mut buffer = String::with_capacity(1 << 12);
    for a in [third, -third, unit, Fixed::ZERO] {
        let text = a.to_string();
        buffer.clear();
        let ((), usage) = watch(|| {
            black_box([a + third, a - third, a % third, a * 2, a % u128::MAX, -a, a.trunc()]);
            black_box([a.round_to_increment(third), a.rem_euclid(third), [a, third].iter().sum()]);
            black_box::<[Fixed<P, S>; 5]>([
                (a * most / most).round_to(),
                (a / Wide::<S0>::MAX * Wide::<S76>::MAX).round_to(),
                (a / i128::MIN * u128::MAX / 2).round_to(),
                (a * dec!(1e-6000 as Dec<P76>) / 7).round_to(),
                (Wide::<S76>::MAX * Wide::<S76>::MAX / Wide::<S0>::MAX).round_to(),
            ]);
            black_box((a < third, a.to_f64(), a.round_to::<P76, S0, Down>(), a.to_le_bytes()));
            black_box(&[
                text.parse(),
                long.parse(),
                "1e99".parse(),
                Fixed::<P, S>::parse_rounded(&long),
            ]);
            write!(buffer, "{a} {a:>+20.3} {a:e} {a:?}").unwrap();
        });
        assert_eq!(usage.calls, 0, "{a} in P{}", P::DIGITS);
    }
}

#[test]
fn nothing_allocates_at_any_width() {
    check::<P1, S1>();
    check::<P9, S2>();
    check::<P18, S4>();
    check::<P38, S18>();
    check::<P39, S0>();
    check::<P76, S2>();
    check::<P76, S76>();
}

#[test]
fn a_sum_of_two_products_does_not_allocate() {
    // Aligning these takes 304 digits, which is the most that any two products can.
    let (whole, fraction) = (Fixed::<P76, S0>::MAX, Fixed::<P76, S76>::MAX);
    let (net, rate): (Fixed<P18, S2>, Fixed<P18, S8>) = (Fixed::MAX, Fixed::MIN);
    let ((), usage) = watch(|| {
        assert!(whole * whole + fraction * fraction > whole * whole);
        black_box(Dec::<P76>::round_from(whole * whole - fraction * fraction));
        assert!(Fixed::<P76, S2>::round_from(whole * fraction - whole * fraction).is_zero());
        assert!(Fixed::<P76, S0>::round_from(whole * fraction - fraction * fraction) < whole);
        black_box(Fixed::<P38, S2>::round_from(net * rate + net * net - net / rate));
    });
    assert_eq!(usage.calls, 0);
}
