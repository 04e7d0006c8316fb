//! How the time grows with the length of a series, for plain flows and for hard ones.

use crate::flows::{self, Series};
use dec_finance::{Due, irr, irr_all, mirr, npv, rate, xirr, xirr_all, xnpv};
use dec_types::{Dec, Fixed, Floor, P16, S2, dec, fixed};
use fastrand::Rng;
use harness::table::{markdown, time};
use harness::timer::{Timer, take_turns};
use std::hint::black_box;

type Rate = Dec<P16, Floor>;

fn timer<T: 'static, R>(input: T, call: impl Fn(&T) -> R + 'static) -> Timer<'static> {
    Timer::new(1, move || drop(black_box(call(black_box(&input)))))
}

/// `flows` times (1 - 1.1x)², which gives them a double root at 10%.
fn with_double_root(flows: &Series) -> Series {
    let at = |index: usize, back| {
        index.checked_sub(back).and_then(|i| flows.get(i)).map_or(0, |flow| flow.1)
    };
    (0..flows.len() + 2).map(|i| (0, 100 * at(i, 0) - 220 * at(i, 1) + 121 * at(i, 2))).collect()
}

fn timers(count: usize) -> Vec<(&'static str, Timer<'static>)> {
    let mut rng = Rng::with_seed(2);
    let (plain, mixed) = (flows::investment(count, &mut rng), flows::mixed(count, &mut rng));
    let (amounts, dated) = (flows::amounts::<P16, S2>, flows::dated::<P16, S2>);
    let level: Series =
        (0..count).map(|index| (0, if index == 0 { -10_000 } else { 1000 })).collect();
    let loan: Fixed<P16, S2> = fixed!(50_000);
    vec![
        ("`npv`", timer(amounts(&plain), |flows| npv(dec!(0.1%), flows).unwrap())),
        ("`xnpv`", timer(dated(&plain), |flows| xnpv(dec!(7%), flows).unwrap())),
        (
            "`mirr`",
            timer(amounts(&plain), |flows| -> Rate { mirr(flows, dec!(1%), dec!(0.1%)).unwrap() }),
        ),
        (
            "`rate`",
            timer(count as u32, move |&periods| -> Rate {
                rate(periods, fixed!(-100), loan, fixed!(0), Due::End).unwrap()
            }),
        ),
        ("`irr`", timer(amounts(&plain), |flows| -> Rate { irr(flows).unwrap() })),
        ("`xirr`", timer(dated(&plain), |flows| -> Rate { xirr(flows).unwrap() })),
        (
            "`irr_all`, signs at random",
            timer(amounts(&mixed), |flows| -> Vec<Rate> { irr_all(flows).unwrap() }),
        ),
        (
            "`xirr_all`, signs at random",
            timer(dated(&mixed), |flows| -> Vec<Rate> { xirr_all(flows).unwrap() }),
        ),
        (
            "`irr` within 10^-40 of 10%",
            timer(amounts(&level), |flows| -> Rate { irr(flows).unwrap() }),
        ),
        (
            "`irr_all` with a double root",
            timer(amounts(&with_double_root(&plain)), |flows| -> Vec<Rate> {
                irr_all(flows).unwrap()
            }),
        ),
    ]
}

pub fn table() -> String {
    let mut rows = vec![["microseconds", "1,000 flows", "10,000 flows"].map(String::from).to_vec()];
    for ((name, mut short), (_, mut long)) in timers(1000).into_iter().zip(timers(10_000)) {
        take_turns([&mut short, &mut long]);
        let [short, long] = [short, long].map(|timer| time(timer.nanoseconds() / 1000.0));
        rows.push(vec![name.into(), short, long]);
    }
    markdown(1, &rows)
}
