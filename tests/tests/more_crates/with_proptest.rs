use crate::Cents;
use dec_types::strategies::finite;
use dec_types::*;
use proptest::prelude::{Strategy, any, prop_assert};
use proptest::strategy::ValueTree;
use proptest::test_runner::{TestError, TestRunner};
use std::collections::HashSet;

fn sample<S: Strategy>(strategy: S) -> Vec<S::Value> {
    let runner = &mut TestRunner::deterministic();
    (0..2000).map(|_| strategy.new_tree(runner).unwrap().current()).collect()
}

#[test]
fn a_fixed_is_often_a_tie_or_an_end_of_the_range() {
    let amounts = sample(any::<Cents>());
    let count = |test: fn(&Cents) -> bool| amounts.iter().filter(|amount| test(amount)).count();
    // A uniform draw would give 20 ties, and none of the rest.
    assert!(count(|amount| amount.to_string().ends_with(".50")) > 60);
    assert!(count(|amount| amount.abs() < fixed!(10000)) > 400);
    for edge in [Cents::MAX, Cents::MIN, Cents::ZERO, fixed!(0.01)] {
        assert!(amounts.contains(&edge), "{edge}");
    }
    assert!(amounts.iter().collect::<HashSet<_>>().len() > 1000);
    assert_eq!(sample(any::<Fixed<P1, S1>>()).into_iter().collect::<HashSet<_>>().len(), 19);
}

#[test]
fn a_dec_covers_its_range_and_its_special_values() {
    let values = sample(any::<Decimal64>());
    let classes: HashSet<Class> = values.iter().map(|value| value.class()).collect();
    assert_eq!(classes.len(), 10);
    assert!(values.contains(&Decimal64::MAX));
    assert!(sample(finite::<Decimal64>()).iter().all(|value| value.is_finite()));
    assert!(sample(any::<Decimal>()).iter().any(|value| value.digits() > 76));
    assert_eq!(sample(any::<RoundingMode>()).into_iter().collect::<HashSet<_>>().len(), 8);
}

#[test]
fn a_failure_shrinks_to_a_short_number() {
    let outcome = TestRunner::deterministic().run(&any::<Cents>(), |amount| {
        prop_assert!(amount < fixed!(100));
        Ok(())
    });
    let Err(TestError::Fail(_, amount)) = outcome else { panic!("{outcome:?}") };
    assert!((fixed!(100)..fixed!(1000)).contains(&amount), "{amount}");
}
