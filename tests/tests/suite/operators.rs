//! The operator forms, comparison and hashing, and changing type.

use dec_types::*;
use std::hash::{BuildHasher, RandomState};
use tests::prints;
use tests::random::Operands;
use tests::typed::finish;
use tests::{heap, written};

#[test]
fn sizes_are_as_documented() {
    assert_eq!([size_of::<Dec<P1>>(), size_of::<Dec<P14>>()], [8; 2]);
    assert_eq!([size_of::<Dec<P15>>(), size_of::<Dec<P34>>()], [16; 2]);
    assert_eq!([size_of::<Dec<P35>>(), size_of::<Dec<P38>>()], [24; 2]);
    assert_eq!([size_of::<Dec<P39>>(), size_of::<Dec<P76>>()], [40; 2]);
}

#[test]
fn generic_numbers_cross_threads() {
    fn shared<T: Copy + Send + Sync + Unpin + std::panic::UnwindSafe + 'static>(value: T) -> T {
        std::thread::spawn(move || value).join().unwrap()
    }
    fn generic<P: Precision, R: Rounding, M: Policy>(value: Dec<P, R, M>) -> Dec<P, R, M> {
        shared(shared(value).tracked()).finish().unwrap()
    }
    prints!(generic(dec!(1.5)) => "1.5");
}

#[test]
#[expect(clippy::op_ref)]
fn operators_take_values_references_and_integers() {
    let (a, b): (Dec<P9>, Dec<P9>) = (dec!(7.50), dec!(2));
    prints! {
        a + b => "9.50", &a - b => "5.50", a * &b => "15.00", &a / &b => "3.75", a % b => "1.50",
        -a => "-7.50", -&a => "-7.50", -(a - a) => "0.00",
        a * 3u8 => "22.50", a - &1i64 => "6.50", 10usize - a => "2.50", 15i16 / &a => "2", -8i8 % a => "-0.50",
        (1u8 + a.tracked() * b - b.tracked()).finish().unwrap() => "14.00",
        (a / b.tracked()).finish().unwrap() => "3.75",
        (&a / &b.tracked()).finish().unwrap() => "3.75",
        [2u32].iter().map(|count| count * a).sum::<Dec<P9>>() => "15.00",
        dec!(1e3 as Dec<P1>).div_dp(1999usize, 1) => "0.5",
    }
    let mut total = a;
    total += b;
    total -= 1;
    total *= &b;
    total /= 4;
    total %= 3;
    prints!(total => "1.25");
}

#[test]
fn sums_and_products() {
    let values: [Dec<P9>; 3] = [dec!(1.5), dec!(2.25), dec!(-4)];
    prints! {
        values.iter().sum::<Dec<P9>>() => "-0.25",
        values.into_iter().product::<Dec<P9>>() => "-13.500",
        values[..0].iter().sum::<Dec<P9>>() => "0",
        values[..0].iter().product::<Dec<P9>>() => "1",
    }
    assert!([Dec::<P9>::MAX; 2].iter().sum::<Tracked<P9>>().finish().is_err());
}

#[test]
fn an_integer_is_used_exactly_however_long() {
    fn check<P: Precision, R: Rounding>(random: &mut Operands) {
        let context = Dec::<P, R, Quiet>::CONTEXT;
        for _ in 0..300 {
            let a: Dec<P, R, Quiet> = random.finite();
            let any = random.rng.i128(..) >> random.rng.u32(..128);
            let n = random.pick(&[any, any, any, i128::MIN, i64::MIN.into(), 0]);
            let (x, y, t) = (Decimal::from(a), Decimal::from(n), a.tracked());
            let forward = [
                ("add", t + n),
                ("subtract", t - n),
                ("multiply", t * n),
                ("divide", t / n),
                ("remainder", t % n),
            ];
            for (name, result) in forward {
                assert_eq!(
                    Some(finish(result)),
                    heap::run(&context, name, &[x.clone(), y.clone()]),
                    "{x} {name} {n}"
                );
            }
            assert_eq!(finish(n / t), written(context.div(&y, &x)), "{n} / {x}");
            assert_eq!((n - a).to_sci_string(), context.sub(&y, &x).value.to_string());
            assert_eq!(
                finish(t.powi(n as i64)),
                written(context.pow(&x, &(n as i64).into())),
                "{x} ^ {n}"
            );
        }
    }
    let random = &mut Operands::new(2);
    check::<P1, HalfEven>(random);
    check::<P18, Floor>(random);
    check::<P34, Up>(random);
    check::<P76, HalfUp>(random);
    // Rounding 14 to one digit first would give 7E+1 and -1.
    prints!(dec!(7 as Dec<P1>) * 14 => "100", dec!(9 as Dec<P1>) - 14 => "-5");
}

#[test]
fn order_and_hash_follow_the_value() {
    fn check<P: Precision>(random: &mut Operands) {
        let (context, hasher) = (Dec::<P>::CONTEXT, RandomState::new());
        let mut distinct = 0;
        for _ in 0..3000 {
            let operands = random.for_operation(&context, "compare", 2);
            let (Ok(a), Ok(b)) =
                (Dec::<P>::try_from(&operands[0]), Dec::<P>::try_from(&operands[1]))
            else {
                continue;
            };
            let order = operands[0].partial_cmp(&operands[1]).unwrap();
            let relations =
                [order.is_lt(), order.is_le(), order.is_eq(), order.is_ge(), order.is_gt()];
            assert_eq!(
                (a.cmp(&b), [a < b, a <= b, a == b, a >= b, a > b]),
                (order, relations),
                "{operands:?}"
            );
            distinct += usize::from(hasher.hash_one(a) != hasher.hash_one(b));

            // The same value with fewer zeros, with more, and with the other sign if it is zero.
            let padded = a.checked_round_sf(P::DIGITS).unwrap_or(a);
            for equal in [a.reduce(), padded, a.plus(), if order.is_eq() { b } else { a }] {
                assert_eq!(
                    (equal, hasher.hash_one(equal)),
                    (a, hasher.hash_one(a)),
                    "{a:?} {equal:?}"
                );
            }
        }
        assert!(distinct > 2000);
    }
    let random = &mut Operands::new(3);
    check::<P9>(random);
    check::<P18>(random);
    check::<P34>(random);
    check::<P38>(random);
    check::<P76>(random);
}

#[test]
fn a_nan_is_unordered() {
    let (nan, one): (Decimal64, Decimal64) = (dec!(NaN), dec!(1));
    assert_eq!([nan == nan, nan < one, nan <= one, nan > one, nan >= one], [false; 5]);
    assert_eq!(one.partial_cmp(&nan), None);
    assert!(dec!(-Infinity) < one && one < dec!(Infinity));
    assert!(nan.clamp(one, one).is_nan() && nan.signum().is_nan());
}

#[test]
fn changing_type_keeps_or_rounds_the_value() {
    let random = &mut Operands::new(4);
    for _ in 0..2000 {
        let (a, b): (Dec<P14, Up, Quiet>, Dec<P34, Up, Quiet>) = (random.finite(), random.finite());
        let wide: Dec<P76, Down, Quiet> = a.widen();
        assert_eq!(wide.to_sci_string(), a.to_sci_string());

        let narrow: Tracked<P7, Ceiling, Ieee32> = b.tracked().round_to();
        assert_eq!(finish(narrow), written(Dec::<P7, Ceiling, Ieee32>::CONTEXT.round(&b.into())));

        let product: Dec<P48, Up, Quiet> = a.mul_exact(b);
        let expected = Dec::<P48, Up, Quiet>::CONTEXT.mul(&a.into(), &b.into());
        assert_eq!(product.to_sci_string(), expected.value.to_string());
        assert!(
            !expected.flags.contains(Flags::ROUNDED)
                || expected.flags.intersects(Flags::OVERFLOW | Flags::SUBNORMAL)
        );
    }
    let price: Dec<P18, HalfUp, Exact> = dec!(1.10);
    prints!(price.mul_exact(dec!(1.5)) => "1.650", price.tracked().mul_exact(price).finish().unwrap() => "1.2100");
    assert!(price.tracked().clamp(price + 1, price).finish().is_err());
    let clamped: Decimal128 = dec!(1e6144 as Dec<P1>).widen();
    assert_eq!((clamped.digits(), clamped), (34, dec!(1e6144)));
}
