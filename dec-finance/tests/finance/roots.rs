//! Which rates of return there are, and which of them is chosen.

use crate::calls::{call, check};
use dec_types::{Context, Decimal, RoundingMode};
use fastrand::Rng;

fn listed(flows: &[i128]) -> String {
    flows.iter().map(i128::to_string).collect::<Vec<_>>().join(";")
}

fn product(a: &[i128], b: &[i128]) -> Vec<i128> {
    let mut result = vec![0; a.len() + b.len() - 1];
    for (i, x) in a.iter().enumerate() {
        b.iter().enumerate().for_each(|(j, y)| result[i + j] += x * y);
    }
    result
}

#[test]
fn the_rate_nearest_to_zero_in_logarithm_is_chosen() {
    for line in [
        "irr -50;-100;600;300;-100 => 1.85",
        "irr_all -50;-100;600;300;-100 => -0.769 1.85",
        "irr -100;230;-132 => 0.1",
        // ln(1.5) is less than -ln(0.6), though 0.5 is more than 0.4.
        "irr -100;210;-90 => 0.5",
        "irr -100;220;-105 => -0.3",
        // Each of these pairs is equally near.
        "irr -2;5;-2 => 1",
        "irr -1;3;-1 => 1.62",
        "irr -1;2;2;-1 => 1.62",
        "irr -1;1;5;-2 => 1.62",
        "irr_all -100;200;-101 =>",
        "irr_all -100;210;-110 => 0 0.1",
        "rate 2 230 -100 -362 End => 0.1",
    ] {
        check(&format!("3 HalfEven {line}"));
    }
}

#[test]
fn extreme_rates_are_found() {
    check("16 HalfEven irr -100000;21 => -0.99979");
    check("16 HalfEven irr -1;170000001 => 1.7E+8");
    check("3 HalfEven xirr 0:-1;1:2 => 7.52E+109");
    check("3 HalfEven xirr 0:-1;1:1000000 => 1.00E+2190");
    check(
        "76 Up irr -1E-30;1E+45 => 999999999999999999999999999999999999999999999999999999999999999999999999999",
    );
    check(
        "76 Up irr -1E+45;1000000000000000000000000000000000000000000000.000000000000000000000000000001 => 1E-75",
    );
    check(
        "76 Up irr -1E+45;1E-30 => -0.999999999999999999999999999999999999999999999999999999999999999999999999999",
    );
}

#[test]
fn a_repeated_root_counts_if_the_value_changes_sign() {
    for line in [
        "irr -100;220;-121 => NoRate",
        "irr -100;200;-100 => NoRate",
        "irr -1;3;-3;1 => 0",
        "irr -1000;3300;-3630;1331 => 0.1",
        // (1 - 2x²)² and (1 - 2x²)³, whose root is irrational.
        "irr 1;0;-4;0;4 => NoRate",
        "irr 1;0;-6;0;12;0;-8 => 0.414",
        "rate 2 220 -100 -341 End => NoRate",
        "rate 2 200 -100 -300 End => NoRate",
        "xirr 0:-100;365:220;730:-121 => NoRate",
        // A double root at 10%, times 1 - 2x^146.
        "xirr_all 0:-100;365:220;730:-121;146:200;511:-440;876:242 => 4.66",
        // A double root at 10%, times 1 - x^17.
        "xirr_all 0:-100;365:220;730:-121;17:100;382:-220;747:121 => 0",
    ] {
        check(&format!("3 HalfEven {line}"));
    }
}

#[test]
fn close_roots_are_told_apart() {
    // The least amount turns the double root at 10% into two, at 1.1·10^-35 from it, or into none.
    check(
        "76 Up irr_all -1E+40;2.2E+40;-12099999999999999999999999999999999999999.999999999999999999999999999999 => 0.09999999999999999999999999999999999 0.10000000000000000000000000000000001",
    );
    check(
        "76 Up irr_all -1E+40;2.2E+40;-12100000000000000000000000000000000000000.000000000000000000000000000001 =>",
    );
    // So does a cent after 1,000 periods, which is worth 10^-43.
    check("3 Floor irr_all -100;220;-121;0*1000;0.01 => -0.00469 0.0999 0.1");
    check("3 Floor irr_all -100;220;-121;0*1000;-0.01 =>");
}

#[test]
fn flows_built_from_their_rates_give_them_back() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..60 {
        // Positive coefficients make no positive root.
        let mut flows: Vec<i128> = (0..rng.usize(1..20)).map(|_| rng.i128(1..10)).collect();
        let mut tenths: Vec<i128> =
            (0..rng.usize(1..9)).map(|_| rng.i128(-9..15) / 2 * 2).collect();
        tenths.sort_unstable();
        for tenth in &tenths {
            flows = product(&flows, &[-10, 10 + tenth]);
        }
        let odd = tenths.chunk_by(i128::eq).filter(|same| same.len() % 2 == 1);
        let rates: Vec<String> = odd.map(|same| format!("{}E-1", same[0])).collect();
        check(&format!("16 Floor irr_all {} => {}", listed(&flows), rates.join(" ")));
    }
}

/// The sign of the present value at `rate`, by the engine's exact sums and products.
fn is_positive_at(flows: &[i128], rate: &str) -> bool {
    let factor = rate.parse::<Decimal>().unwrap() + Decimal::from(1);
    flows
        .iter()
        .fold(Decimal::from(0), |value, &flow| value * &factor + Decimal::from(flow))
        .is_positive()
}

#[test]
fn the_value_changes_sign_across_each_rate_and_nowhere_else() {
    let mut rng = Rng::with_seed(5);
    let context = Context::new(4, RoundingMode::HalfEven).unwrap();
    let scan =
        (-12..12).map(|step| context.exp(&format!("{}E-2", 5 * step).parse().unwrap()).value);
    let scan: Vec<Decimal> = scan.map(|factor| factor - Decimal::from(1)).collect();
    for round in 0..16 {
        let length = if round == 0 { 200 } else { rng.usize(8..60) };
        let flows: Vec<i128> = (0..length).map(|_| rng.i128(-100_000..100_000)).collect();
        let rates = |mode: &str| call(&format!("16 {mode} irr_all {}", listed(&flows))).unwrap();
        let (floors, ceilings) = (rates("Floor"), rates("Ceiling"));
        for (floor, ceiling) in floors.iter().zip(&ceilings) {
            assert_ne!(is_positive_at(&flows, floor), is_positive_at(&flows, ceiling), "{flows:?}");
        }
        // At a rate above every root, the first flow decides the sign.
        for rate in &scan {
            let above =
                floors.iter().filter(|root| root.parse::<Decimal>().unwrap() >= *rate).count();
            assert_eq!(
                is_positive_at(&flows, &rate.to_string()),
                (flows[0] > 0) == (above % 2 == 0)
            );
        }
    }
}

#[test]
fn dated_flows_may_come_in_any_order() {
    let mut rng = Rng::with_seed(6);
    let mut flows: Vec<String> =
        (0..40).map(|_| format!("{}:{}", rng.u32(..60) * 50, rng.i32(-999..999))).collect();
    let results = |flows: &[String]| {
        ["xirr_all", "xnpv 0.07"]
            .map(|asked| call(&format!("16 Up {asked} {}", flows.join(";"))).unwrap())
    };
    let first = results(&flows);
    assert!(!first[0].is_empty());
    rng.shuffle(&mut flows);
    assert_eq!(results(&flows), first);
}
