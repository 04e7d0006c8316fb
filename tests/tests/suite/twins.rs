//! Holds every fixed width, and every short path in front of it, to the heap engine.

use tests::random::Operands;
use tests::typed::Typed;
use tests::{ARITHMETIC, count_from_env, heap};

#[test]
fn every_operation_matches_the_heap_engine() {
    let mut random = Operands::new(1);
    let others = [
        ("comparetotal", 2),
        ("comparetotmag", 2),
        ("logb", 1),
        ("scaleb", 2),
        ("rescale", 2),
        ("class", 1),
        ("samequantum", 2),
        ("copysign", 2),
    ];
    for typed in Typed::all() {
        for &(name, arity) in ARITHMETIC.iter().chain(&others) {
            for _ in 0..count_from_env("TWIN_CASES", 40) {
                let operands = random.for_operation(&typed.context, name, arity);
                let expected = heap::run(&typed.context, name, &operands);
                assert_eq!(
                    (typed.run)(name, &operands),
                    expected,
                    "{name} {operands:?} in {:?}",
                    typed.context
                );
            }
        }
    }
}
