//! Sharing an amount out so that the parts sum to the whole.
//!
//! This is glue for `dec-types`. It is not public API.

use crate::error::{Error, ErrorKind};
use crate::int::{Coefficient, UBig, Uint};
use crate::parts::Parts;
use crate::settings::{Context, Flags, Outcome, RoundingMode};
use crate::spec::number::Number;
use crate::spec::quantize::to_exponent;
use crate::text::counted;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::fmt;

/// The most that the count of non-zero weights times the spread of their exponents may be. Each
/// weight becomes an integer of about as many digits as the spread, so this is some 40 MB.
const MAX_ALIGNED_DIGITS: i64 = 100_000_000;

/// Up to this spread an aligned weight is little larger than the weight itself, so any count is taken.
const FREE_SPREAD: i64 = 200;

/// Why an amount cannot be shared out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShareError {
    /// The amount, the step or a weight is a NaN or an infinity.
    NotFinite,
    /// The amount has non-zero digits beyond this many places.
    Fraction(u32),
    /// The amount does not fit the precision with this many places.
    TooManyDigits(i64),
    /// The step is zero or negative.
    StepNotPositive,
    /// The amount is not a multiple of the step.
    BetweenSteps,
    /// There is nobody to share among.
    NoShares,
    /// There is no memory for that many parts.
    TooManyShares,
    /// The weights differ in sign.
    MixedSigns {
        /// The index of the first negative weight.
        negative: usize,
        /// The index of the first positive weight.
        positive: usize,
    },
    /// Every weight is zero, and the amount is not.
    ZeroWeights,
    /// Aligning the weights would take too much memory.
    TooWide {
        /// How many weights are not zero.
        count: usize,
        /// The highest exponent among them, less the lowest.
        spread: i64,
    },
}

impl ShareError {
    /// The error of `call`, which was to share an amount of the type `target`.
    #[cold]
    #[inline]
    pub fn explain(self, call: &dyn fmt::Display, target: impl fmt::Display) -> Error {
        let kind = match self {
            Self::NotFinite => ErrorKind::NotFinite,
            Self::Fraction(_) | Self::BetweenSteps => ErrorKind::Inexact,
            Self::TooManyDigits(_) | Self::StepNotPositive => ErrorKind::InvalidOperation,
            _ => ErrorKind::InvalidShares,
        };
        Error::new(kind, Flags::empty(), format_args!("{call} failed in {target}: {self}"))
    }
}

impl fmt::Display for ShareError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::NotFinite => {
                f.write_str("the amount, a weight or the step is not a finite number")
            }
            Self::Fraction(places) => {
                write!(f, "the amount has more than {}; round it first", counted(places, "place"))
            }
            Self::TooManyDigits(places) => {
                write!(
                    f,
                    "the amount's digits do not fit the precision with {}",
                    counted(places, "place")
                )
            }
            Self::StepNotPositive => f.write_str("the step is not positive"),
            Self::BetweenSteps => f.write_str(
                "the amount is not a multiple of the step; call `round_to_increment` first",
            ),
            Self::NoShares => f.write_str("there are no shares"),
            Self::TooManyShares => f.write_str("there is no memory for that many shares"),
            Self::MixedSigns { negative, positive } => write!(
                f,
                "the weight at index {negative} is negative, and the one at index {positive} is positive"
            ),
            Self::ZeroWeights => f.write_str("every weight is zero"),
            Self::TooWide { count, spread } => write!(
                f,
                "{count} weights whose exponents lie {spread} apart would take over \
                 {MAX_ALIGNED_DIGITS} digits to align; round the weights first"
            ),
        }
    }
}

/// An amount to be shared out, as a number of equal steps.
pub struct Whole {
    negative: bool,
    steps: Uint<4>,
    /// The size of a step is `step × 10^exponent`. Every part has that exponent.
    step: Uint<4>,
    exponent: i64,
}

impl Whole {
    /// A finite `amount`, in steps of its own last place.
    #[inline]
    pub fn new(amount: &Parts) -> Self {
        let (negative, exponent) = (amount.negative, amount.exponent);
        Self { negative, steps: amount.coefficient, step: Uint::ONE, exponent }
    }

    /// The `amount`, in steps of 10^-places.
    ///
    /// # Errors
    /// If it is not finite, or the context cannot hold it with that many places.
    #[inline]
    pub fn with_places(context: &Context, amount: &Parts, places: u32) -> Result<Self, ShareError> {
        let amount = at_exponent(context, amount, -i64::from(places))?;
        amount.as_ref().map(Self::new).ok_or(ShareError::Fraction(places))
    }

    /// A finite `amount`, in steps of a finite `step` that has the same exponent.
    ///
    /// # Errors
    /// If the step is not positive, or the amount is not a multiple of it.
    #[inline]
    pub fn in_steps(amount: &Parts, step: &Parts) -> Result<Self, ShareError> {
        check_step(step)?;
        let (steps, rest) = amount.coefficient.div_rem(&step.coefficient);
        let whole = Self { steps, step: step.coefficient, ..Self::new(amount) };
        rest.is_zero().then_some(whole).ok_or(ShareError::BetweenSteps)
    }

    /// [`in_steps`](Self::in_steps) for any two numbers. The parts get the exponent of `step`.
    ///
    /// # Errors
    /// Also if either is not finite, or the context cannot hold the amount at that exponent.
    #[inline]
    pub fn in_any_steps(
        context: &Context,
        amount: &Parts,
        step: &Parts,
    ) -> Result<Self, ShareError> {
        check_step(step)?;
        let amount = at_exponent(context, amount, step.exponent)?;
        Self::in_steps(&amount.ok_or(ShareError::BetweenSteps)?, step)
    }

    /// Splits into `count` parts. The first ones take the steps left over.
    ///
    /// # Errors
    /// If `count` is 0, or there is no memory for that many.
    pub fn split<T: Clone>(
        self,
        count: usize,
        build: impl Fn(&Parts) -> T,
    ) -> Result<Vec<T>, ShareError> {
        if count == 0 {
            return Err(ShareError::NoShares);
        }
        let (each, left_over) = self.steps.div_rem_word(count as u64);
        let mut parts = Vec::new();
        parts.try_reserve_exact(count).map_err(|_| ShareError::TooManyShares)?;
        parts.resize_with(left_over as usize, || build(&self.part(each.add(&Uint::ONE))));
        parts.resize(count, build(&self.part(each)));
        Ok(parts)
    }

    /// Shares in proportion to `weights`. The largest remainders take the steps left over, and the
    /// earlier share wins a tie.
    ///
    /// # Errors
    /// See [`ShareError`].
    pub fn allocate<T>(
        self,
        weights: impl Iterator<Item = Parts>,
        build: impl Fn(&Parts) -> T,
    ) -> Result<Vec<T>, ShareError> {
        let shares = apportion(self.steps.to_heap(), aligned(&weights.collect::<Vec<_>>())?)?;
        Ok(shares.iter().map(|steps| build(&self.part(Uint::from_heap(steps)))).collect())
    }

    /// The part that has so many steps. An empty part of a negative amount is a positive zero.
    #[inline]
    fn part(&self, steps: Uint<4>) -> Parts {
        Number::finite(self.negative && !steps.is_zero(), steps.mul(&self.step), self.exponent)
    }
}

#[inline]
fn check_step(step: &Parts) -> Result<(), ShareError> {
    if !step.is_finite() {
        Err(ShareError::NotFinite)
    } else if step.negative || step.is_zero() {
        Err(ShareError::StepNotPositive)
    } else {
        Ok(())
    }
}

/// The `amount` at `exponent`, or `None` if it has non-zero digits below that.
#[inline]
fn at_exponent(
    context: &Context,
    amount: &Parts,
    exponent: i64,
) -> Result<Option<Parts>, ShareError> {
    let truncating = context.with_rounding(RoundingMode::Down);
    let Outcome { value, flags } = to_exponent(&truncating, amount, exponent);
    if !amount.is_finite() {
        Err(ShareError::NotFinite)
    } else if flags.contains(Flags::INVALID_OPERATION) {
        Err(ShareError::TooManyDigits(-exponent))
    } else {
        Ok((!flags.contains(Flags::INEXACT)).then_some(value))
    }
}

/// The magnitudes of the weights, as integers at the lowest exponent of any that is not zero.
#[inline]
fn aligned(weights: &[Parts]) -> Result<Vec<UBig>, ShareError> {
    if weights.is_empty() {
        return Err(ShareError::NoShares);
    }
    if !weights.iter().all(Parts::is_finite) {
        return Err(ShareError::NotFinite);
    }
    let first = |negative| weights.iter().position(|it| it.negative == negative && !it.is_zero());
    if let (Some(negative), Some(positive)) = (first(true), first(false)) {
        return Err(ShareError::MixedSigns { negative, positive });
    }
    let exponents = || weights.iter().filter(|it| !it.is_zero()).map(|it| it.exponent);
    let lowest = exponents().min().unwrap_or(0);
    let (count, spread) = (exponents().count(), exponents().max().unwrap_or(0) - lowest);
    if spread > FREE_SPREAD && spread.saturating_mul(count as i64) > MAX_ALIGNED_DIGITS {
        return Err(ShareError::TooWide { count, spread });
    }
    let align = |weight: &Parts| match weight.is_zero() {
        true => UBig::ZERO,
        false => weight.coefficient.to_heap().mul_pow10(weight.exponent - lowest),
    };
    Ok(weights.iter().map(align).collect())
}

/// Divides `steps` among the `weights` by the method of largest remainders.
#[inline]
fn apportion(steps: UBig, weights: Vec<UBig>) -> Result<Vec<UBig>, ShareError> {
    if steps.is_zero() {
        return Ok(alloc::vec![UBig::ZERO; weights.len()]);
    }
    let total: UBig = weights.iter().sum();
    if total.is_zero() {
        return Err(ShareError::ZeroWeights);
    }
    let (mut shares, remainders): (Vec<UBig>, Vec<UBig>) =
        weights.into_iter().map(|weight| (&steps * weight).div_rem(&total)).unzip();

    // Each share lost less than one step, so fewer steps are left over than there are shares.
    let left_over = (steps - shares.iter().sum::<UBig>()).low_word() as usize;
    let mut indices: Vec<usize> = (0..shares.len()).collect();
    let (largest, ..) = indices
        .select_nth_unstable_by_key(left_over, |&index| (Reverse(&remainders[index]), index));
    for &mut index in largest {
        shares[index] += 1u8;
    }
    Ok(shares)
}
