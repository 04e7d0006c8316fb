//! Each public trait as a bound, with nothing beside it that the release did not ask for.

use super::{Cents, Rate};
use dec_types::bounds::{
    ExactProduct, Factor, HoldsEveryFixed, HoldsIntegerDigits, HoldsIntegers, HoldsPlaces,
    Multiplier, Roundable, Rounds, Term, Weight, WholeFactor, Widens,
};
use dec_types::*;

fn half<P: Precision, S: Within<P>, R: Rounding>(amount: Fixed<P, S, R>) -> Fixed<P, S, R> {
    (amount / 2).round_to()
}

fn with_fee<P, S, R>(net: Fixed<P, S, R>) -> Fixed<P, S, R>
where
    P: HoldsIntegerDigits<S, 2>,
    S: Within<P> + HoldsPlaces<1>,
    R: Rounding,
{
    net + fixed!(12.5)
}

/// Each literal has bounds of its own here.
fn steps<P, S>() -> [Fixed<P, S>; 4]
where
    P: HoldsIntegerDigits<S, 0> + HoldsIntegerDigits<S, 1> + HoldsIntegerDigits<S, 3>,
    S: Within<P> + HoldsPlaces<0> + HoldsPlaces<2>,
{
    [fixed!(0), fixed!(0.25), Fixed::ONE, fixed!(100)]
}

fn from_byte<P: HoldsIntegers<S, u8, 3>, S: Within<P>>(byte: u8) -> Fixed<P, S> {
    byte.into()
}

fn floating<P: Precision, S: Within<P>, Q: HoldsEveryFixed<P>>(amount: Fixed<P, S>) -> Dec<Q> {
    amount.into()
}

fn wider<P: Precision, S: Within<P>>(amount: Fixed<P, S>) -> Cents
where
    Fixed<P, S>: Widens<Cents>,
{
    amount.widen()
}

fn whole<E: Factor + ExactProduct>(
    product: Unrounded<E>,
) -> Fixed<E::Precision, E::Scale, E::Rounding> {
    product.exact()
}

fn booked<E: Factor>(formula: Unrounded<E>) -> Cents {
    (-formula * -2 / 2).round_to()
}

fn scaled<F: Factor>(
    net: Cents,
    rate: Rate,
    by: F,
) -> Unrounded<Times<Times<Cents, Rate>, F::Owned>> {
    net * rate * by
}

/// A `Factor` is `Copy` and `Roundable`, and serves on the right of any formula.
fn divided(net: Cents, by: impl Factor) -> (Cents, Rate) {
    ((net / by * by / by).round_to(), Rate::round_from(by))
}

fn opaque(net: Cents, rate: Rate) -> Unrounded<impl Factor> {
    net * rate / 2
}

fn rounded(value: impl Roundable) -> Cents {
    Cents::round_from(value)
}

fn adjusted(
    mut net: Cents,
    by: impl Term<Cents>,
    a: impl WholeFactor,
    b: impl Multiplier,
) -> Cents {
    net += by;
    net *= b;
    (net - by) * a
}

fn shares<W: Weight>(net: Cents, weights: &[W]) -> Result<Vec<Cents>, Error> {
    net.allocate(weights)
}

fn total<T: Summand, U: SumTarget>(terms: Vec<T>) -> Result<U, Error> {
    (ExactSum::of(&terms) + terms.into_iter().sum::<ExactSum>()).finish()
}

/// A `Multiplicand` is `Copy` and a `Summand`.
fn squares<T: Multiplicand>(terms: &[T]) -> Result<Cents, Error> {
    let mut sum = ExactSum::dot(terms, terms)?;
    sum.add_product(terms[0], terms[0]);
    sum += terms[0];
    sum.finish()
}

fn translated<T: DecimalNumber>(text: &str) -> Result<String, ParseError> {
    let value: T = NumberFormat::GERMAN.read(text)?;
    Ok(shown::<T>(&value))
}

fn shown<T: DecimalNumber>(value: impl ValueOrReference<T>) -> String {
    NumberFormat::US.display(value).to_string()
}

/// `Rounds` brings `Clone`, `PartialEq` and `Display`.
fn lenient<T: Rounds>(text: &str) -> Result<String, ParseError> {
    let Rounded::<T>(value) = text.parse()?;
    assert!(value.clone() == NumberFormat::PLAIN.read_rounded(text)?);
    Ok(value.to_string())
}

fn places<S: Scale>() -> u32 {
    S::PLACES
}

fn portable<T: Copy + Send + Sync + Unpin + std::fmt::Debug + 'static>(_: T) {}

pub fn run() -> crate::Outcome {
    let (net, rate): (Cents, Rate) = (fixed!(119), fixed!(19%));
    assert_eq!((half(net), with_fee(net)), (fixed!(59.5), fixed!(131.5)));
    assert_eq!(format!("{:?}", steps::<P5, S2>()), "[0.00, 0.25, 1.00, 100.00]");
    assert_eq!(wider(from_byte::<P4, S1>(255)), fixed!(255));
    assert_eq!(floating::<P9, S4, P9>(rate), dec!(0.19));
    assert_eq!(whole(net * rate).to_string(), "22.610000");
    assert_eq!(booked(scaled(net, rate, &2_u8)), fixed!(45.22));
    assert_eq!(booked(opaque(net, rate)), fixed!(11.31));
    assert_eq!(divided(net, 7), (fixed!(17), fixed!(7)));
    assert_eq!(divided(net, net * dec!(0.5)), (fixed!(2), fixed!(59.5)));
    assert_eq!([rounded(net / 7), rounded(Decimal::from(17))], [fixed!(17); 2]);
    assert_eq!(adjusted(net, 1, 2, 3), fixed!(718));
    assert_eq!(shares(net, &[rate, rate])?, [fixed!(59.5); 2]);
    assert_eq!(total::<_, Cents>(vec![net * rate])?, fixed!(45.22));
    assert_eq!(total::<_, Dec>(vec![ExactSum::of(&[1, 2])])?, dec!(6));
    assert_eq!(squares(&[1, 2])?, fixed!(7));
    assert_eq!(translated::<Cents>("1.234,5")?, "1,234.50");
    assert_eq!(lenient::<Cents>("0.665")?, "0.67");
    assert_eq!(places::<S4>(), 4);
    portable((net, net * rate / 3, Rounded(net)));
    Ok(())
}
