//! Splitting and allocating.

use dec_types::*;
use tests::prints;
use tests::random::Operands;

type Cents = Fixed<P18, S2, HalfUp>;

fn show<T: std::fmt::Debug>(parts: Result<Vec<T>, Error>) -> String {
    format!("{:?}", parts.unwrap())
}

#[test]
fn parts_sum_to_the_whole_and_stay_within_a_unit() {
    fn check<P: Precision>(random: &mut Operands) {
        let cx = Context::new(Context::MAX_PRECISION, RoundingMode::HalfEven).unwrap();
        for _ in 0..300 {
            let places = random.rng.u32(..5);
            let amount =
                format!("{}{}E-{places}", random.pick(&["", "-"]), random.coefficient(P::DIGITS));
            let amount: Dec<P> = amount.parse().unwrap();
            let mut weights: Vec<Dec<P>> =
                (0..random.rng.usize(..8)).map(|_| random.finite().abs()).collect();
            weights.push(Dec::ONE);
            let parts = amount.allocate(&weights, places).unwrap();
            assert_eq!(parts.iter().sum::<Dec<P>>(), amount);

            let total = weights
                .iter()
                .fold(Decimal::default(), |sum, &weight| cx.add(&sum, &weight.into()).value);
            for (&part, &weight) in parts.iter().zip(&weights) {
                // |part − amount × weight / total| < 1 unit, multiplied through by the total.
                let owed = cx.mul(&amount.into(), &weight.into()).value;
                let error = cx.abs(&cx.sub(&cx.mul(&part.into(), &total).value, &owed).value).value;
                assert!(
                    error < cx.scaleb(&total, &(-i64::from(places)).into()).value,
                    "{amount} {weights:?}"
                );
                assert_eq!(part.scale(), places as i32);
            }
            let mirrored = (-amount).allocate(weights.iter().map(|&weight| -weight), places);
            assert!(mirrored.unwrap().into_iter().eq(parts.iter().map(|&part| -part)));
            let count = weights.len();
            assert_eq!(amount.split(count, places), amount.allocate(vec![1; count], places));
        }
    }
    let random = &mut Operands::new(8);
    check::<P3>(random);
    check::<P34>(random);
    check::<P76>(random);
}

#[test]
fn sharing_is_deterministic_and_refuses_nonsense() {
    prints! {
        show(dec!(-0.02).split(3, 2)) => "[-0.01, -0.01, 0.00]",
        show(dec!(1).allocate([1, 0, 2], 2)) => "[0.33, 0.00, 0.67]",
        show(dec!(1).allocate([u128::MAX, u128::MAX], 0)) => "[1, 0]",
    }
    let amount: Dec<P5, HalfEven, Quiet> = dec!(10.05);
    for (result, kind, words) in [
        (amount.split(0, 2), ErrorKind::InvalidShares, "no shares"),
        (amount.split(usize::MAX, 2), ErrorKind::InvalidShares, "no memory"),
        (amount.allocate([0u8; 0], 2), ErrorKind::InvalidShares, "no shares"),
        (amount.allocate([0, 0], 2), ErrorKind::InvalidShares, "every weight is zero"),
        (amount.allocate([2, -1], 2), ErrorKind::InvalidShares, "index 1 is negative"),
        (amount.allocate([amount / 0], 2), ErrorKind::NotFinite, "not a finite"),
        ((amount / 0).split(2, 2), ErrorKind::NotFinite, "not a finite"),
        (amount.allocate([0, -1, -1, 2], 2), ErrorKind::InvalidShares, "index 3 is positive"),
        (amount.split(2, 1), ErrorKind::Inexact, "more than 1 place; round it first"),
        (amount.split_in_steps(2, dec!(0.02)), ErrorKind::Inexact, "not a multiple"),
        (amount.split_in_steps(2, dec!(0.1)), ErrorKind::Inexact, "not a multiple"),
        (amount.split_in_steps(2, dec!(1e6000)), ErrorKind::Inexact, "not a multiple"),
        (amount.split_in_steps(2, dec!(1e-6000)), ErrorKind::InvalidOperation, "do not fit"),
        (amount.split_in_steps(2, dec!(0)), ErrorKind::InvalidOperation, "not positive"),
        (amount.split_in_steps(2, dec!(-0.05)), ErrorKind::InvalidOperation, "not positive"),
        (amount.split_in_steps(0, dec!(0.05)), ErrorKind::InvalidShares, "no shares"),
        (amount.allocate_in_steps([1], amount / 0), ErrorKind::NotFinite, "not a finite"),
        (amount.split(2, 4), ErrorKind::InvalidOperation, "do not fit"),
    ] {
        let error = result.unwrap_err();
        assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
    }
}

#[test]
fn a_credit_note_has_negative_weights_and_zero_needs_none() {
    let (credit, lines): (Cents, [Cents; 3]) = (fixed!(-10), [fixed!(-30), fixed!(0), fixed!(-70)]);
    prints! {
        show(credit.allocate(lines)) => "[-3.00, 0.00, -7.00]",
        show((-credit).allocate([-1, -2])) => "[3.33, 6.67]",
        show(dec!(-10.00).allocate([dec!(-30), dec!(0), dec!(#[allow(negative_zero)] -0), dec!(-70)], 2)) => "[-3.00, 0.00, 0.00, -7.00]",
        show(Cents::ZERO.allocate([0, 0])) => "[0.00, 0.00]",
        show(dec!(#[allow(negative_zero)] -0).allocate_in_steps([0, 0], dec!(0.05))) => "[0.00, 0.00]",
    }
    for refused in [Cents::ZERO.allocate([1, -1]), Cents::ZERO.allocate([0u8; 0])] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::InvalidShares);
    }
}

#[test]
fn parts_in_steps_are_multiples_of_the_step() {
    let (bill, coin): (Cents, Cents) = (fixed!(1.15), fixed!(0.05));
    prints! {
        show(bill.split_in_steps(3, coin)) => "[0.40, 0.40, 0.35]",
        show((-bill).split_in_steps(3, coin)) => "[-0.40, -0.40, -0.35]",
        // 23 coins: 2.3, 4.6 and 16.1 of them.
        show(bill.allocate_in_steps([1, 2, 7], coin)) => "[0.10, 0.25, 0.80]",
        show(Cents::MAX.split_in_steps(2, Cents::MAX)) => "[9999999999999999.99, 0.00]",
        show(dec!(1.1500).split_in_steps(3, dec!(0.05))) => "[0.40, 0.40, 0.35]",
        show(dec!(1).split_in_steps(3, dec!(0.25))) => "[0.50, 0.25, 0.25]",
        show(dec!(1000).allocate_in_steps([1, 1, 1], dec!(100))) => "[400, 300, 300]",
        bill.split_in_steps(2, fixed!(0.10)).unwrap_err() =>
            "split_in_steps(1.15) failed in Fixed<P18, S2, HalfUp>: \
             the amount is not a multiple of the step; call `round_to_increment` first",
    }
    assert!(bill.allocate_in_steps([1], Cents::ZERO).is_err());
    assert!(bill.allocate_in_steps([1], -coin).is_err());
}

#[test]
fn equal_remainders_favour_the_earlier_parts_in_a_long_list() {
    let parts = Cents::ONE.allocate([7; 300]).unwrap();
    assert_eq!(parts, [[fixed!(0.01); 100], [Cents::ZERO; 100], [Cents::ZERO; 100]].concat());
}
