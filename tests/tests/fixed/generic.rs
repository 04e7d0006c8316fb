//! Code that is generic over `FixedPoint`.

use crate::Cents;
use dec_types::{Dec, Error, Fixed, FixedPoint, P76, S36, dec, fixed};
use std::collections::BTreeSet;

fn statement<A: FixedPoint>(lines: &[&str], rate: Dec) -> Result<String, Error> {
    let lines = lines.iter().map(|line| line.parse().map_err(Into::into));
    let lines: BTreeSet<A> = lines.collect::<Result<_, Error>>()?;
    let mut total: A = lines.iter().sum();
    let largest = lines.last().copied().unwrap_or(A::ZERO);
    total -= A::round_from(total.unrounded() * rate - largest.unrounded() / 3 + largest);
    assert!(total.is_negative() && (-total).is_positive() && total.unrounded() < largest);
    let nearest = (total.unrounded() * 9).round_to_increment(largest);
    Ok(format!(
        "{} {total} {nearest} {:?} {:?}",
        A::SCALE,
        total.split(2)?,
        total.allocate([1, 0])?
    ))
}

#[test]
fn one_function_serves_every_amount() {
    let lines = ["10.00", "-4.99"];
    assert_eq!(
        statement::<Cents>(&lines, dec!(19%)).unwrap(),
        "2 -2.61 -20.00 [-1.31, -1.30] [-2.61, 0.00]"
    );
    let wide = statement::<Fixed<P76, S36>>(&lines, dec!(19%)).unwrap();
    assert!(wide.starts_with("36 -2.608566666666666666666666666666666667 -20.0"), "{wide}");
    assert!(statement::<Cents>(&["0.001"], dec!(0)).is_err());
    assert!(<Cents as FixedPoint>::checked_add(Cents::MAX, fixed!(0.01)).is_err());
}
