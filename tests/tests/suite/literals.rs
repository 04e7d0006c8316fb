//! `dec!` where it succeeds. Its failures are in `ui-tests`.

use dec_types::*;
use tests::prints;

#[test]
fn the_macro_and_from_str_agree() {
    fn both<P: Precision>(literal: Dec<P>, text: &str) -> [String; 2] {
        [literal, text.parse().unwrap()].map(Dec::to_sci_string)
    }
    for [literal, parsed] in include!(concat!(env!("OUT_DIR"), "/literals.rs")) {
        assert_eq!(literal, parsed);
    }
}

#[test]
fn every_form_of_literal() {
    prints! {
        dec!(1.20) * dec!(3) => "3.60",
        dec!(+1_000.5) => "1000.5",
        dec!(-.5) => "-0.5",
        dec!(5.) => "5",
        dec!(1.5E+3).to_sci_string() => "1.5E+3",
        dec!("-1_000.50%") => "-10.0050",
        dec!(r"2.50") => "2.50",
        dec!(-19%) => "-0.19",
        dec!(0.000000001 as Dec<P1>) => "0.000000001",
        dec!(-NaN12 as Decimal32) => "-NaN12",
        dec!("sNaN" as Decimal64) => "sNaN",
        dec!(-inf as Dec<P9, Up, Quiet>) => "-Infinity",
    }
}

#[test]
fn the_type_comes_from_context_or_is_the_default() {
    const RATE: Dec<P9, HalfUp> = dec!(19%);
    static TABLE: [Dec<P76, Floor, Exact>; 2] = [dec!(1.5), dec!(2 * 3)];
    fn takes(value: Dec<P3, Down>) -> Dec<P3, Down> {
        value / dec!(3)
    }
    prints! {
        dec!(1) / dec!(3) => "0.3333333333333333333333333333333333",
        dec!(2) / dec!(3) + RATE => "0.856666667",
        takes(dec!(2)) => "0.666",
        TABLE[0] + TABLE[1] => "7.5",
    }
    assert_eq!(
        std::any::type_name_of_val(&dec!(1)),
        std::any::type_name::<Dec<P34, HalfEven, Strict>>()
    );
}

#[test]
fn expressions_fold_exactly() {
    const GROWTH: Dec<P5> = dec!(12 * 0.0375 + 1);
    prints! {
        GROWTH => "1.4500",
        dec!(2 + 3 * 4 - 1) => "13",
        dec!(10 - 2 - 3) => "5",
        dec!(100 / 8 / 5) => "2.5",
        dec!(-(2 + 3) * -4) => "20",
        dec!(200 * 15% - 1) => "29.00",
        dec!((1 + 2)%) => "0.03",
        // Only the result has to fit.
        dec!(1e90 + 1 - 1e90 as Dec<P1>) => "1",
    }
}

#[test]
fn the_ends_of_the_range_are_literals_too() {
    prints! {
        dec!(9.999999E+96 as Decimal32).to_sci_string() => "9.999999E+96",
        dec!(1E+96 as Decimal32).to_sci_string() => "1.000000E+96",
        dec!(1E-101 as Decimal32).to_sci_string() => "1E-101",
        dec!(1E-398 as Decimal64).to_sci_string() => "1E-398",
        dec!(1E+6144).to_sci_string() => "1E+6144",
        dec!(1E-6218 as Dec<P76>).to_sci_string() => "1E-6218",
    }
}

#[test]
fn fragments_of_a_users_macro_keep_their_meaning() {
    macro_rules! literal {
        ($x:literal) => {
            dec!($x)
        };
    }
    macro_rules! twice {
        ($x:expr, $type:ty) => {
            dec!($x * 2 as $type)
        };
    }
    macro_rules! whole {
        ($x:expr) => {
            dec!($x)
        };
    }
    prints! {
        literal!(-1.50) => "-1.50",
        literal!("2.5%") => "0.025",
        twice!(1 + 2.0, Dec<P9>) => "6.0",
        whole!(1.20 as Dec<P9>) => "1.20",
    }
}

#[test]
fn generic_code_needs_one_bound() {
    fn mean<P: Holds<4>, R: Rounding, M: Policy>(a: Dec<P, R, M>, b: Dec<P, R, M>) -> Dec<P, R, M> {
        (a + b) * dec!(0.5) * dec!(1.000) + dec!(0.00)
    }
    prints!(mean::<P9, Up, Quiet>(dec!(1), dec!(2)) => "1.5000");
}
