//! Results that lie on a rounding boundary, or nearer to one than any fixed width can tell.

use crate::calls::{MODES, call, check};

#[test]
fn an_exact_result_is_the_same_in_every_mode() {
    for line in [
        "pmt 0 12 1200 0 End => -100",
        "pmt 0 12 1000 200 Start => -100",
        "pmt 0.1 2 210 0 End => -121",
        "pmt 0.1 2 210 0 Start => -110",
        "pmt 0.07/12 1000000 1200 -1200 End => -7",
        "pmt 0.05 360 0 0 End => 0",
        "pv 0 10 -5 -50 End => 100",
        "pv 0.25 3 0 -125 End => 64",
        "pv 0.05 1000000 5 100 End => -100",
        "pv 0.05 0 5 7 End => -7",
        "fv 0 10 -5 -50 Start => 100",
        "fv 1/3 2 0 -9 End => 16",
        "fv -0.5 3 0 -8 End => 1",
        "fv 0.05 1000000 -5 100 End => -100",
        "ipmt 0 3 12 1200 0 End => 0",
        "ipmt 0.1 1 30 1000 0 End => -100",
        "ipmt 0.1 1 30 1000 0 Start => 0",
        "ipmt 0.1 2 2 210 0 Start => -10",
        "ppmt 0 3 12 1200 0 End => -100",
        "ppmt 0.1 2 2 210 0 End => -110",
        "ppmt 0.1 500 1000 100 -100 End => 0",
        "npv 0 1;2;3.5 => 6.5",
        "npv 0.1 110;121;-133.1 => 100",
        "npv 0.1 10*999;110 => 100",
        "xnpv 0.1 730:121;0:-100 => 0",
        "xnpv 0.1 0:5;17:-100;382:110 => 5",
        "xnpv 31 0:1;73:2;146:4 => 3",
        "xnpv 0 0:1;100:2 => 3",
        "nper 0 -100 1250 0 End => 12.5",
        "nper 0.1 -121 210 0 End => 2",
        "nper 0.21 0 -100 110 End => 0.5",
        "nper 0.21 0 -133.1 100 End => -1.5",
        "nper 0.05 -10 100 -100 End => 0",
        "rate 12 -100 1200 0 End => 0",
        "rate 2 -110 210 0 Start => 0.1",
        "rate 1000000 5 -100 100 End => 0.05",
        "rate 1 10 100 -100 End => -0.1",
        "irr -100;110 => 0.1",
        "irr 0;0;-100;0;121;0 => 0.1",
        "irr -100;40;60 => 0",
        "irr -100;50 => -0.5",
        "irr -100;10*999;110 => 0.1",
        "irr -0.01;1000.01 => 100000",
        "xirr 365:110;0:-100 => 0.1",
        "xirr 0:-1;73:2 => 31",
        "xirr 0:-100;17:-200;365:110;382:220 => 0.1",
        "xirr 0:-100;17:100 => 0",
        "mirr -100;10*99;110 0.3 0.1 => 0.1",
        "mirr -100;0;100 0.3 0.1 => 0",
        "mirr -50;-55;0;0;6.25 0.1 0.2 => -0.5",
        "effect 0.2 2 => 0.21",
        "effect 0 365 => 0",
        "nominal 0.21 2 => 0.2",
        "nominal -0.75 2 => -1",
        "nominal 0 4294967295 => 0",
    ] {
        for mode in MODES {
            check(&format!("3 {mode} {line}"));
            check(&format!("16 {mode} {line}"));
        }
        check(&format!("34 Floor {line}"));
        check(&format!("76 Up {line}"));
    }
}

#[test]
fn a_tie_goes_where_the_mode_says() {
    // The results are in the order of `MODES`.
    for (asked, results) in [
        ("pmt 0 2 -0.05 0 End", "0.02 0.03 0.02 0.03 0.02 0.03 0.02 0.02"),
        (
            "fv 0.07/12 1 0 1518 End",
            "-1526.86 -1526.86 -1526.85 -1526.86 -1526.85 -1526.85 -1526.86 -1526.86",
        ),
        ("ipmt 0.07/12 1 360 -1518 0 End", "8.86 8.86 8.85 8.86 8.85 8.86 8.85 8.86"),
        ("npv 1 0;0;0.2", "0.02 0.03 0.02 0.03 0.02 0.03 0.02 0.02"),
        ("xnpv 31 0:0;73:0.05", "0.02 0.03 0.02 0.03 0.02 0.03 0.02 0.02"),
        ("irr -100;112.25", "0.122 0.123 0.122 0.123 0.122 0.123 0.122 0.122"),
        ("xirr 3:-100;368:87.75", "-0.122 -0.123 -0.122 -0.123 -0.122 -0.122 -0.123 -0.122"),
        ("mirr -100;112.35 0.1 0.1", "0.124 0.124 0.123 0.124 0.123 0.124 0.123 0.123"),
        ("effect 0.1 2", "0.102 0.103 0.102 0.103 0.102 0.103 0.102 0.102"),
        ("nominal 0.1025 1", "0.102 0.103 0.102 0.103 0.102 0.103 0.102 0.102"),
        ("nper 0 -100 999.5 0 End", "10 10 9.99 10 9.99 10 9.99 9.99"),
    ] {
        for (mode, result) in MODES.iter().zip(results.split(' ')) {
            check(&format!("3 {mode} {asked} => {result}"));
        }
    }
}

#[test]
fn a_result_next_to_a_boundary_is_on_its_own_side() {
    // Each lies between these two, within 10^-100 of one of them.
    for (asked, floor, ceiling) in [
        ("pmt 1 1000000 -100 0 End", "100", "100.01"),
        ("pmt 1E-200 12 -1200 0 End", "100", "100.01"),
        ("pmt -1E-200 1000000 -10000 0 End", "0", "0.01"),
        ("pv 0.1 1000000 -10 0 End", "99.99", "100"),
        ("pv 1E+200 1000000 -10 0 End", "0", "0.01"),
        ("fv -0.5 1000000 0 100 End", "-0.01", "0"),
        ("ipmt 0.1 2 100000 -100 0 End", "9.99", "10"),
        ("ppmt 0.1 2 100000 -100 0 End", "0", "0.01"),
        ("npv 1 100*5000", "99.99", "100"),
        ("npv 1E-200 100*10", "999.99", "1000"),
        ("xnpv 1E-200 0:1;17:1", "1.99", "2"),
        ("irr -100;10*3000", "0.0999", "0.1"),
        ("rate 1000000 10 -100 0 End", "0.0999", "0.1"),
        ("xirr 0:-1000;1:1", "-1", "-0.999"),
        ("effect 1E-200 12", "1E-200", "1.01E-200"),
        ("nominal 1E-200 12", "9.99E-201", "1E-200"),
        ("nper 1E-200 -100 1200 0 End", "12", "12.1"),
        ("mirr -100;50;50 0 1E-200", "2.49E-201", "2.5E-201"),
    ] {
        check(&format!("3 Floor {asked} => {floor}"));
        check(&format!("3 Ceiling {asked} => {ceiling}"));
    }
}

#[test]
fn an_exact_rate_has_no_trailing_zeros_and_a_rounded_one_has_every_digit() {
    let shown = |asked: &str| call(asked).unwrap().concat();
    assert_eq!(shown("16 Floor irr -100;110"), "0.1");
    assert_eq!(shown("16 Floor irr -100;100"), "0");
    assert_eq!(shown("16 Floor nper 0 -1 360 0 End"), "360");
    assert_eq!(shown("16 HalfEven irr -100;10*3000"), "0.1000000000000000");
}

#[test]
fn compounding_every_second_is_close_to_the_exponential() {
    // By Python's `decimal` at 100 digits.
    check("16 HalfEven effect 0.05 31536000 => 0.05127109633435456");
    check("16 HalfEven nominal 0.05 4294967295 => 0.04879016416970913");
}
