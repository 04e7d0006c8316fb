//! Seeded series of flows, in cents.

use dec_finance::{Date, date};
use dec_types::{Fixed, Precision, Within};
use fastrand::Rng;

/// Each flow with its day.
pub type Series = Vec<(i32, i64)>;

/// An outlay of about half of what then comes back, on days spread over ten years.
pub fn investment(count: usize, rng: &mut Rng) -> Series {
    let mut flows = series(count, rng, |rng| rng.i64(10_000..100_000));
    flows[0] = (0, -rng.i64(25_000..30_000) * count as i64);
    flows
}

/// Flows of either sign at random, which often have several rates of return.
pub fn mixed(count: usize, rng: &mut Rng) -> Series {
    series(count, rng, |rng| rng.i64(-100_000..100_000))
}

/// Each flow has a day of its own, so a series of over 3,650 takes longer than ten years.
fn series(count: usize, rng: &mut Rng, amount: fn(&mut Rng) -> i64) -> Series {
    let gap = (3650 / count as i32).max(1);
    (0..count as i32).map(|index| (index * gap + rng.i32(0..gap), amount(rng))).collect()
}

pub fn amounts<P: Precision, S: Within<P>>(flows: &Series) -> Vec<Fixed<P, S>> {
    flows.iter().map(|&(_, cents)| Fixed::from_scaled(cents, 2).unwrap()).collect()
}

pub fn dated<P: Precision, S: Within<P>>(flows: &Series) -> Vec<(Date, Fixed<P, S>)> {
    let days = |&(day, _): &(i32, i64)| date(2020, 1, 1) + jiff::Span::new().days(day);
    flows.iter().map(days).zip(amounts(flows)).collect()
}
