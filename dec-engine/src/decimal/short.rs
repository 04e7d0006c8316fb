//! Paths for numbers of one word, in front of the rules. The generic ones also take two and four. Each returns
//! `None` for what it does not handle, which includes every result near an end of the range.

use crate::int::word::{Double, Word};
use crate::int::{Coefficient, U256, Uint};
use crate::round::decision::Fraction;
use crate::settings::{Context, Outcome, RoundingMode};
use crate::spec::add::zero_is_negative;
use crate::spec::number::{Answer, Number};
use core::cmp::Ordering;
use core::hint::{cold_path, select_unpredictable};
use dashu_int::UBig;

/// A word that holds the operands of a path.
pub(super) trait Width: Word {
    /// The word that holds its result.
    type Result: Width;
    fn holding(coefficient: &UBig) -> Option<Self>;
}

/// Below 2^63.
impl Width for u64 {
    type Result = u128;
    #[inline(always)]
    fn holding(coefficient: &UBig) -> Option<Self> {
        u64::try_from(coefficient).ok().filter(|&word| word as i64 >= 0)
    }
}

/// Below 10^38.
impl Width for u128 {
    type Result = u128;
    #[inline(always)]
    fn holding(coefficient: &UBig) -> Option<Self> {
        coefficient.small()
    }
}

/// Below 10^76.
impl Width for U256 {
    type Result = U256;
    #[inline(always)]
    fn holding(coefficient: &UBig) -> Option<Self> {
        let limbs = (size_of_val(coefficient.as_words()) <= size_of::<Self>())
            .then(|| Uint::from_heap(coefficient))?;
        Some(Self::from_uint(limbs)).filter(|word| word.is_below(Self::pow10(Self::DIGITS)))
    }
}

pub(super) type Attempt<W = u64> = Option<Outcome<Number<<W as Width>::Result>>>;

/// A finite number whose coefficient the word holds.
#[inline(always)]
pub(super) fn of<W: Width>(number: &Number<UBig>) -> Option<Number<W>> {
    let word = W::holding(&number.coefficient).filter(|_| number.is_finite())?;
    Some(Number::finite(number.negative, word, number.exponent))
}

/// Leaves a zero to the rule, where that has a case of its own for it.
#[inline(always)]
pub(super) fn non_zero<W: Word>(a: Number<W>) -> Option<Number<W>> {
    (a.coefficient != W::ZERO).then_some(a)
}

/// A path's result as a rule gives it.
#[inline(always)]
pub(super) fn as_answer(outcome: Outcome<Number<impl Word>>) -> Answer<UBig> {
    outcome.map(|number| number.convert(|words| words.to_uint().to_heap()))
}

/// Whether a result needs no rounding and raises nothing.
#[inline(always)]
fn fits<W: Width>(context: &Context, coefficient: W, exponent: i64) -> bool {
    let digits = context.precision();
    // From 20 digits on, no single word is too long.
    let is_short_enough = (W::BITS == 64 && digits >= 20)
        || coefficient.resize::<W::Result>() < Word::pow10(digits.min(W::Result::DIGITS));
    is_short_enough && context.lowest_adjusted() <= exponent && exponent <= context.etop()
}

#[inline(always)]
pub(super) fn exactly<W: Width>(context: &Context, number: Number<W>) -> Attempt<W> {
    fits(context, number.coefficient, number.exponent)
        .then_some(Outcome::exact(number.convert(|word| word.resize())))
}

/// A `count` of digits whose power of ten fits the word.
#[inline(always)]
fn in_reach<W: Word>(count: i64) -> Option<u32> {
    (count as u64 <= W::DIGITS.into()).then_some(count as u32)
}

/// The coefficient at an `exponent` at or below the number's own.
#[inline(always)]
pub(super) fn padded<W: Word>(a: Number<W>, exponent: i64) -> Option<Double<W>> {
    Some(a.coefficient.mul_wide(W::pow10(in_reach::<W>(a.exponent - exponent)?)))
}

/// The value as one word, if that leaves room for a sign and a carry.
#[inline(always)]
fn with_room<W: Word>(Double { high, low }: Double<W>) -> Option<W> {
    (high | low >> (W::BITS - 2) == W::ZERO).then_some(low)
}

/// Both coefficients at the lower exponent, and that.
#[inline(always)]
fn aligned<W: Word>(a: Number<W>, b: Number<W>) -> Option<(W, W, i64)> {
    let exponent = a.exponent.min(b.exponent);
    Some((with_room(padded(a, exponent)?)?, with_room(padded(b, exponent)?)?, exponent))
}

#[inline(always)]
pub(super) fn to_exponent<W: Width>(context: &Context, a: Number<W>, exponent: i64) -> Attempt<W> {
    if exponent <= a.exponent {
        let coefficient = with_room(padded(a, exponent)?)?;
        return exactly(context, Number::finite(a.negative, coefficient, exponent));
    }
    let count = in_reach::<W>(exponent - a.exponent)?;
    let (kept, part) = a.coefficient.div_pow10(count);
    let dropped = Fraction { part, unit: W::pow10(count) };
    settle(context, Number::finite(a.negative, kept, exponent), dropped, a.coefficient != W::ZERO)
}

/// Rounds a truncated result. Only a zero is not `shortened`, since it has no digits to lose.
#[inline(always)]
pub(super) fn settle<W: Width>(
    context: &Context,
    kept: Number<W>,
    dropped: Fraction<impl Word>,
    shortened: bool,
) -> Attempt<W> {
    let coefficient = context.rounding().round(kept.coefficient, dropped, kept.negative);
    Some(exactly(context, Number { coefficient, ..kept })?.raise(dropped.flags(shortened)))
}

#[inline(always)]
pub(super) fn round<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    if let found @ Some(_) = exactly(context, a) {
        return found;
    }
    cold_path();
    let excess =
        Some(i64::from(a.coefficient.digits()) - context.digits()).filter(|&excess| excess > 0)?;
    to_exponent(context, a, a.exponent + excess)
}

#[inline(always)]
pub(super) fn plus<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    let sign_of_zero = zero_is_negative(context.rounding(), false, a.negative);
    round(context, a.with_sign(a.negative & (a.coefficient != W::ZERO) | sign_of_zero))
}

#[inline(always)]
pub(super) fn neg<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    plus(context, a.with_sign(!a.negative))
}

#[inline(always)]
pub(super) fn abs<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    plus(context, a.with_sign(false))
}

#[inline(always)]
pub(super) fn add<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    let (x, y, exponent) = aligned(a, b)?;
    let sum = x.negate_if(a.negative).carrying_add(y.negate_if(b.negative), false).0;
    if sum == W::ZERO {
        cold_path();
        let negative = zero_is_negative(context.rounding(), a.negative, b.negative);
        return exactly(context, Number::finite(negative, sum, exponent));
    }
    round(context, Number::finite(sum.top_bit(), sum.magnitude(), exponent))
}

#[inline(always)]
pub(super) fn sub<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    add(context, a, b.with_sign(!b.negative))
}

#[inline(always)]
pub(super) fn mul<W: Word>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt {
    let product = a.coefficient.low_u128().checked_mul(b.coefficient.low_u128())?;
    exactly(context, Number::finite(a.negative != b.negative, product, a.exponent + b.exponent))
}

#[inline(always)]
pub(super) fn mul_add<W: Width>(
    context: &Context,
    a: Number<W>,
    b: Number<W>,
    addend: Number<W>,
) -> Attempt<W> {
    let product = with_room(a.coefficient.mul_wide(b.coefficient))?;
    add(context, Number::finite(a.negative != b.negative, product, a.exponent + b.exponent), addend)
}

/// The integer quotient, the remainder, and the divisor at the remainder's exponent.
#[inline(always)]
fn integer_division<W: Word>(a: Number<W>, b: Number<W>) -> Option<(W, Number<W>, W)> {
    let (dividend, divisor, exponent) = aligned(a, non_zero(b)?)?;
    let (quotient, rest) = dividend.div_rem(divisor);
    Some((quotient, Number::finite(a.negative, rest, exponent), divisor))
}

#[inline(always)]
pub(super) fn div_integer<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    exactly(context, Number::finite(a.negative != b.negative, integer_division(a, b)?.0, 0))
}

#[inline(always)]
pub(super) fn rem<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    let (quotient, rest, _) = integer_division(a, b)?;
    // The remainder exists only if the quotient fits.
    round(context, rest).filter(|_| fits(context, quotient, rest.exponent))
}

#[inline(always)]
pub(super) fn rem_near<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    let (quotient, rest, divisor) = integer_division(a, b)?;
    let dropped = Fraction { part: rest.coefficient, unit: divisor };
    let nearest = RoundingMode::HalfEven.round(quotient, dropped, false);
    let beyond = Number::finite(!a.negative, divisor - rest.coefficient, rest.exponent);
    round(context, choose(nearest == quotient, rest, beyond))
        .filter(|_| fits(context, nearest, rest.exponent))
}

/// The numeric order.
#[inline(always)]
pub(super) fn order<W: Word>(a: Number<W>, b: Number<W>) -> Option<Ordering> {
    if W::BITS <= 128 && a.exponent == b.exponent {
        let signed =
            |x: Number<W>| x.coefficient.negate_if(x.negative).sign_extend::<u128>() as i128;
        return Some(signed(a).cmp(&signed(b)));
    }
    let exponent = a.exponent.min(b.exponent);
    let (x, y) = (padded(a, exponent)?, padded(b, exponent)?);
    let difference = x.negate_if(a.negative).wrapping_sub(y.negate_if(b.negative));
    let order = if difference.high.top_bit() { Ordering::Less } else { Ordering::Greater };
    Some(if difference.is_zero() { Ordering::Equal } else { order })
}

/// The total order, of the values or of their `magnitudes`.
#[inline(always)]
fn total_order<W: Word>(a: Number<W>, b: Number<W>, magnitudes: bool) -> Option<Ordering> {
    let signed = |x: Number<W>| x.with_sign(x.negative & !magnitudes);
    let order = order(signed(a), signed(b))?;
    if order.is_ne() {
        return Some(order);
    }
    cold_path();
    Some(tie_order(&a, &b))
}

/// The total order of two numbers of one magnitude: by sign, and then by exponent.
#[inline(always)]
pub(super) fn tie_order<C>(a: &Number<C>, b: &Number<C>) -> Ordering {
    let rank = |x: &Number<C>| (!x.negative, if x.negative { -x.exponent } else { x.exponent });
    rank(a).cmp(&rank(b))
}

#[inline(always)]
pub(super) fn compare<W: Width>(_: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    let order = order(a, b)?;
    Some(Outcome::exact(Number::finite(order.is_lt(), order.is_ne().into(), 0)))
}

#[inline(always)]
pub(super) fn max<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    round(context, choose(total_order(a, b, false)?.is_gt(), a, b))
}

#[inline(always)]
pub(super) fn min<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    round(context, choose(total_order(a, b, false)?.is_lt(), a, b))
}

#[inline(always)]
pub(super) fn max_magnitude<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    round(context, choose(total_order(a, b, true)?.is_gt(), a, b))
}

#[inline(always)]
pub(super) fn min_magnitude<W: Width>(context: &Context, a: Number<W>, b: Number<W>) -> Attempt<W> {
    round(context, choose(total_order(a, b, true)?.is_lt(), a, b))
}

#[inline(always)]
pub(super) fn choose<W: Word>(first: bool, a: Number<W>, b: Number<W>) -> Number<W> {
    Number::finite(
        select_unpredictable(first, a.negative, b.negative),
        select_unpredictable(first, a.coefficient, b.coefficient),
        select_unpredictable(first, a.exponent, b.exponent),
    )
}

/// The neighbour below or above, if it has as many digits before the point.
#[inline(always)]
fn next<W: Width>(context: &Context, a: Number<W>, downward: bool) -> Attempt<W> {
    let precision = Some(context.precision()).filter(|&digits| digits <= W::Result::DIGITS)?;
    let padding = precision.checked_sub(a.coefficient.non_zero_digits()?)?;
    let step = W::Result::from(true).negate_if(a.negative != downward);
    let (coefficient, _) =
        (a.coefficient.resize::<W::Result>() * Word::pow10(padding)).carrying_add(step, false);
    let next = Number::finite(a.negative, coefficient, a.exponent - i64::from(padding));
    (fits(context, coefficient, next.exponent) && coefficient >= Word::pow10(precision - 1))
        .then_some(Outcome::exact(next))
}

#[inline(always)]
pub(super) fn next_minus<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    next(context, a, true)
}

#[inline(always)]
pub(super) fn next_plus<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    next(context, a, false)
}

#[inline(always)]
pub(super) fn next_toward<W: Width>(
    context: &Context,
    a: Number<W>,
    target: Number<W>,
) -> Attempt<W> {
    let order = order(a, target)?;
    if order.is_eq() {
        cold_path();
        return exactly(context, a.with_sign(target.negative));
    }
    next(context, a, order.is_gt())
}

#[inline(always)]
pub(super) fn quantize<W: Width>(
    context: &Context,
    a: Number<W>,
    pattern: Number<W>,
) -> Attempt<W> {
    to_exponent(context, a, pattern.exponent)
}

#[inline(always)]
pub(super) fn rescale<W: Width>(context: &Context, a: Number<W>, to: Number<W>) -> Attempt<W> {
    to_exponent(context, a, as_exponent(context, to)?)
}

#[inline(always)]
pub(super) fn to_integral_exact<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    to_exponent(context, a, a.exponent.max(0))
}

#[inline(always)]
pub(super) fn to_integral_value<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    Some(Outcome::exact(to_integral_exact(context, a)?.value))
}

#[inline(always)]
pub(super) fn reduce<W: Width>(context: &Context, a: Number<W>) -> Attempt<W> {
    let (coefficient, zeros) = non_zero(a)?.coefficient.strip_zeros(u32::MAX);
    exactly(context, Number::finite(a.negative, coefficient, a.exponent + i64::from(zeros)))
        .filter(|_| fits(context, a.coefficient, a.exponent))
}

#[inline(always)]
pub(super) fn logb<W: Width>(context: &Context, a: Number<W>) -> Attempt {
    let adjusted = a.exponent + i64::from(a.coefficient.non_zero_digits()?) - 1;
    exactly(context, Number::finite(adjusted < 0, adjusted.unsigned_abs(), 0))
}

#[inline(always)]
pub(super) fn scaleb<W: Width>(context: &Context, a: Number<W>, by: Number<W>) -> Attempt<W> {
    round(context, Number { exponent: a.exponent + as_exponent(context, by)?, ..a })
}

/// An integer that is written as one, and is at most twice Emax in size.
#[inline(always)]
fn as_exponent<W: Word>(context: &Context, a: Number<W>) -> Option<i64> {
    (a.exponent == 0 && a.coefficient <= W::from(2 * context.emax() as u64))
        .then(|| a.coefficient.resize::<u64>().negate_if(a.negative) as i64)
}
