//! Generic arguments written out, bounds named, and traits implemented.

use dec_types::bounds::{AtLeast, Covers, HoldsEvery, NonFinitePolicy, Plus, PrimitiveInteger};
use dec_types::interchange::{Encoded, Encoding, Width};
use dec_types::*;

struct Narrow;

impl Policy for Narrow {
    type Exponents = Exponents<-99, 99>;
    type Values = FiniteOnly;
    const TRAPS: Flags = Strict::TRAPS.union(Flags::UNDERFLOW);
}

fn gross<P: Holds<3>, R: Rounding, M: FinitePolicy>(net: Dec<P, R, M>) -> Dec<P, R, M> {
    Ord::max(net * dec!(1.19) + dec!(0.5), Dec::ZERO).round_dp(2)
}

fn wider<P: Precision, Q: AtLeast<P>, M: Covers<Strict>>(value: Dec<P>) -> Dec<Q, Up, M> {
    value.widen()
}

fn square<P: Plus<P>>(value: Dec<P>) -> Dec<P::Sum> {
    value.mul_exact(value)
}

fn scaled<P: HoldsEvery<u8, 3>>(by: impl Operand<Dec<P>>, plus: impl PrimitiveInteger) -> Dec<P> {
    Dec::<P>::from(7_u8) * by + Dec::<P>::from_integer(plus).unwrap()
}

fn missing<M: NonFinitePolicy>() -> Dec<P9, HalfEven, M> {
    dec!(NaN)
}

pub fn run() -> crate::Outcome {
    let x: Dec<P9> = dec!(1.25);
    assert_eq!(gross::<P9, Floor, Narrow>(dec!(10)).to_string(), "12.40");
    assert_eq!(wider::<P9, P18, Quiet>(x).to_string(), "1.25");
    assert_eq!(square::<P9>(x), dec!(1.5625 as Dec<P18>));
    assert_eq!(scaled::<P9>(x, 1_i64), dec!(9.75));
    assert!(missing::<Quiet>().is_nan());

    assert_eq!(x.widen::<P34, HalfUp, Exact>().to_string(), "1.25");
    assert_eq!(x.round_to::<P2, HalfUp, Strict>().to_string(), "1.3");
    assert_eq!(x.checked_round_to::<P2, Down, Ieee32>()?.to_string(), "1.2");
    assert_eq!(x.mul_exact::<P1, Up, Strict>(dec!(2)).to_string(), "2.50");
    assert_eq!(x.tracked().round_to::<P1, Ceiling, Strict>().finish()?.to_string(), "2");
    assert_eq!([x, x].iter().sum::<Tracked<P9, HalfEven, Strict>>().finish()?, dec!(2.5));

    let parse = NumberFormat::parse::<P9, HalfEven, Strict>;
    assert_eq!(parse(&NumberFormat::US, "(1,000.5)")?, dec!(-1000.5));
    assert_eq!(NumberFormat::US.parse_rounded::<P2, Up, Strict>("1.21")?, dec!(1.3));
    let euros: NumberFormat<'static> =
        NumberFormat::GERMAN.with_currency("€", CurrencyPosition::AfterSpace);
    assert_eq!(euros.format::<P9, HalfEven, Strict>(x), "1,25 €");

    let error: Error = x.checked_div(Dec::<P9>::ZERO).unwrap_err();
    assert_eq!((error.kind(), error.flags()), (ErrorKind::DivisionByZero, Flags::DIVISION_BY_ZERO));
    let error: ParseError = "1x".parse::<Dec>().unwrap_err();
    assert_eq!((error.kind(), error.position()), (ParseErrorKind::UnexpectedCharacter('x'), 1));

    let Outcome { value, flags } =
        Encoded::new(&x.into(), Width::Bits64, Encoding::Bid, RoundingMode::Up);
    assert_eq!(
        (value.bits() as u64, flags),
        (dec!(1.25 as Decimal64).to_bid_bits(), Flags::empty())
    );
    assert_eq!(
        [size_of::<Dec<P14>>(), size_of::<Dec>(), size_of::<Dec<P38>>(), size_of::<Dec<P76>>()],
        [8, 16, 24, 40]
    );
    Ok(())
}
