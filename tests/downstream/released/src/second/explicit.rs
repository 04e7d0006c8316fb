//! Generic arguments written out, and the types of formulas named.

#![allow(clippy::type_complexity, reason = "the types are what is pinned")]

use super::{Cents, Rate};
use dec_types::bounds::Bytes;
use dec_types::*;

type Product = Unrounded<Times<Cents, Rate>>;

fn daily(net: Cents, rate: Rate) -> Unrounded<Over<Times<Times<Cents, Rate>, u32>, i32>> {
    net * rate * 17_u32 / 365
}

pub fn run() -> crate::Outcome {
    let (net, rate, floating): (Cents, Rate, Dec) = (fixed!(119), fixed!(19%), dec!(19%));
    let tax: Product = net * rate;
    let _: Unrounded<Times<Cents, Dec>> = net * floating;
    let _: Unrounded<Times<Dec, Cents>> = floating * net;
    let _: Unrounded<Over<Dec, Cents>> = floating / net;
    let _: Unrounded<Over<Cents, Rate>> = net / rate;
    let _: Unrounded<Over<u8, Cents>> = 1_u8 / net;
    let _: Unrounded<Times<Cents, Product>> = net * tax;
    let _: Unrounded<Over<Cents, Product>> = net / tax;
    let _: Unrounded<Times<u8, Product>> = 2_u8 * tax;
    let _: Unrounded<Times<Times<Cents, Rate>, Product>> = tax * tax;
    let _: Unrounded<Times<Times<Cents, Rate>, i8>> = -tax;
    let _: <Cents as std::ops::Mul<Rate>>::Output = tax;
    let _: (Cents, Cents) = (net * 3_u8, 3_i64 * net);
    assert_eq!(daily(net, rate).round_to::<P9, S2, Down>().to_string(), "1.05");
    assert_eq!(size_of::<Product>(), size_of::<(Cents, Rate)>());

    let down = RoundingMode::Down;
    assert_eq!(tax.round_to::<P9, S1, Up>().to_string(), "22.7");
    assert_eq!(tax.checked_round_to::<P9, S0, HalfEven>()?.to_string(), "23");
    assert_eq!(tax.round_to_with::<P9, S0, Up>(down).to_string(), "22");
    assert!(tax.checked_round_to_with::<P2, S1, Up>(down).is_err());
    assert_eq!(tax.exact::<P27, S6, HalfUp>().to_string(), "22.610000");
    let round: fn(Product) -> Cents = Unrounded::<Times<Cents, Rate>>::round_to;
    assert_eq!((round(tax), Unrounded::round_to(tax)), (fixed!(22.61), round(tax)));

    // `Times` and `Over` can be built by hand.
    let Times(left, right): Times<Cents, Rate> = Times(net, rate);
    assert_eq!(Cents::round_from(Over(Times(left, right), 2)), fixed!(11.31));

    assert_eq!(rate.widen::<P38, S6, Floor>().to_string(), "0.190000");
    assert_eq!(rate.round_to::<P2, S1, Up>().to_string(), "0.2");
    assert_eq!(rate.checked_round_to::<P2, S1, Down>()?.to_string(), "0.1");
    assert_eq!(rate.round_to_with::<P2, S1, Up>(down).to_string(), "0.1");
    assert_eq!(rate.checked_round_to_with::<P2, S1, Up>(down)?.to_string(), "0.1");
    assert_eq!(Fixed::<P9, S2, Up>::parse_rounded("1.001")?.to_string(), "1.01");
    assert_eq!(format!("{net:e} {net:>8.1} {net:?}"), "1.1900e2    119.0 119.00");

    let bytes: Bytes<P18> = net.to_le_bytes();
    assert_eq!((i64::from_le_bytes(bytes), Cents::from_le_bytes(bytes)?), (11900, net));
    assert_eq!((net.scale(), S2::PLACES, net.to_scaled_i128(3)?), (2_i32, 2_u32, 119_000));
    assert_eq!(
        [
            size_of::<Rate>(),
            size_of::<Cents>(),
            size_of::<Fixed<P38, S0>>(),
            size_of::<Fixed<P76, S76>>()
        ],
        [4, 8, 16, 32]
    );

    const EMPTY: ExactSum = ExactSum::new();
    let sum: ExactSum = ExactSum::of::<Cents>(&[net, net]) + EMPTY;
    assert_eq!(sum.finish::<Cents>()?, fixed!(238));
    assert_eq!(sum.mean::<Dec<P2>>()?, dec!(1.2e2));
    assert_eq!(ExactSum::dot::<Cents, Rate>(&[net], &[rate])?, [tax].into_iter().sum::<ExactSum>());

    let us = NumberFormat::US;
    assert_eq!(us.read::<Cents>("119")?, net);
    assert_eq!(us.read::<Decimal>("1,000.5")?.to_string(), "1000.5");
    assert_eq!(us.read_rounded::<Dec<P2>>("1.25")?, dec!(1.2));
    assert_eq!(us.display::<Cents, &Cents>(&net).to_string(), "119.00");
    let Rounded::<Cents>(rounded) = "0.665".parse()?;
    assert_eq!(Rounded(rounded), Rounded::<Cents>(fixed!(0.67)));
    Ok(())
}
