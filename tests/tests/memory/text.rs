//! What `NumberFormat` and the operators of `Decimal` ask of the allocator.

use crate::watch;
use dec_types::*;
use std::fmt::Write;
use tests::decimal;
use tests::random::Operands;

fn check_display<T: DecimalNumber>(value: &T) {
    let mut buffer = String::with_capacity(1 << 16);
    let euros = NumberFormat::FRENCH.with_currency("€", CurrencyPosition::AfterSpace);
    for format in [euros, NumberFormat::ACCOUNTING.with_percent(), euros.with_exponent()] {
        buffer.clear();
        let (written, usage) =
            watch(|| write!(buffer, "{0} {0:*^+120.2}", format.display::<T, _>(value)));
        assert_eq!((written, usage.calls), (Ok(()), 0), "{value:?}");
    }
}

#[test]
fn display_does_not_allocate_up_to_76_digits() {
    let random = &mut Operands::new(33);
    for _ in 0..300 {
        check_display(&random.finite::<P9, HalfUp, Strict>());
        check_display(&random.finite::<P76, Floor, Strict>());
        check_display(&Fixed::<P18, S2>::from_scaled(random.rng.i32(..), 2).unwrap());
        check_display(&Fixed::<P76, S30>::from_integer(random.rng.i128(..)).unwrap());
        check_display(&random.any(&Dec::<P76>::CONTEXT));
    }
}

#[test]
fn a_decimal_refuses_what_is_too_long_before_allocating_it() {
    let [huge, tiny] = ["1E+999999999999", "1E-2000000"].map(decimal);
    let (long, text) = (decimal("7E+600000") + 0, "7".repeat(2_000_000));
    let (refusals, usage) = watch(|| {
        [
            huge.checked_add(&Decimal::ONE).is_err(),
            Decimal::ONE.checked_sub(&tiny).is_err(),
            long.checked_mul(&long).is_err(),
            i128::try_from(&huge).is_err(),
            i128::try_from(&tiny).is_err(),
            long.to_u256_be_bytes().is_err(),
            text.parse::<Decimal>().is_err(),
        ]
    });
    assert_eq!(refusals, [true; 7]);
    // The messages take a little. The shortest of the results would take 250 kB.
    assert!(usage.peak < 4_000, "{} bytes", usage.peak);
}
