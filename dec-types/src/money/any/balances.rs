//! One total for each currency.

use super::value::{AnyMoney, write_parts};
use crate::fixed::Fixed;
use crate::markers::{P76, S0};
use crate::money::currencies::AnyCurrency;
use crate::support::or_panic;
use alloc::boxed::Box;
use alloc::collections::BTreeMap;
use core::fmt::{self, Display, Formatter};
use core::iter::Sum;
use core::ops::{AddAssign, SubAssign};
use dec_engine::Error;
use dec_engine::parts::Parts;

/// One exact total for each currency.
///
/// ```
/// use dec_types::money::{AnyMoney, Balances, EUR, USD};
///
/// let entries: [AnyMoney; 3] = ["300 JPY".parse()?, "12.50 EUR".parse()?, "-2 EUR".parse()?];
/// let mut balances: Balances = entries.into_iter().collect();
/// balances -= entries[0];
/// assert_eq!(balances.get(EUR.into()).to_string(), "10.50 EUR");
/// assert_eq!(balances.get(USD.into()).to_string(), "0.00 USD");
/// assert_eq!(balances.to_string(), "10.50 EUR, 0 JPY");
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// It takes amounts by `collect`, `sum`, `extend`, `+=` and `-=`, and other balances by the last two.
/// A total has 76 digits on the way, so the order of the amounts never matters; it would take 10^38
/// of them to overflow that, which panics. A total of zero equals none.
#[derive(Clone, Default)]
pub struct Balances(BTreeMap<AnyCurrency, Total>);

/// A count of minor units.
type Total = Fixed<P76, S0>;

impl Balances {
    /// No totals.
    #[inline]
    #[must_use]
    pub const fn new() -> Self {
        Self(BTreeMap::new())
    }

    /// The total in `currency`, which is zero if no amount was in it.
    ///
    /// # Panics
    /// If the total has over 38 digits. [`checked_get`](Self::checked_get) returns the error instead.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn get(&self, currency: AnyCurrency) -> AnyMoney {
        or_panic(self.checked_get(currency))
    }

    /// [`get`](Self::get) without the panic.
    ///
    /// # Errors
    /// If the total has over 38 digits.
    #[inline]
    pub fn checked_get(&self, currency: AnyCurrency) -> Result<AnyMoney, Error> {
        let total = self.0.get(&currency).copied().unwrap_or_default();
        AnyMoney::exactly(parts(total, currency), currency)
    }

    /// The currencies that it has seen, in the order of their codes.
    #[inline]
    pub fn currencies(&self) -> impl Iterator<Item = AnyCurrency> {
        self.0.keys().copied()
    }

    /// The total in each of the [`currencies`](Self::currencies).
    ///
    /// # Panics
    /// As [`get`](Self::get).
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = AnyMoney> {
        self.currencies().map(|currency| self.get(currency))
    }

    /// How many currencies it has seen.
    #[inline]
    #[must_use]
    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether it has seen no currency.
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether every total is zero, as those of a balanced entry are.
    #[inline]
    #[must_use]
    pub fn is_zero(&self) -> bool {
        self.open().next().is_none()
    }

    #[inline]
    #[track_caller]
    fn add_total(&mut self, currency: AnyCurrency, total: Total) {
        *self.0.entry(currency).or_default() += total;
    }

    /// The totals that are not zero.
    #[inline]
    fn open(&self) -> impl Iterator<Item = (&AnyCurrency, &Total)> {
        self.0.iter().filter(|(_, total)| !total.is_zero())
    }

    /// Each total as text, even one that is too large for an `AnyMoney`.
    #[inline]
    fn shown(&self) -> impl Iterator<Item = impl Display + fmt::Debug> {
        self.0.iter().map(|(&currency, &total)| {
            fmt::from_fn(move |f| write_parts(f, parts(total, currency), currency))
        })
    }
}

#[inline]
fn parts(total: Total, currency: AnyCurrency) -> Parts {
    Parts { exponent: -i64::from(currency.places()), ..total.0.parts() }
}

impl<M: Into<AnyMoney>> AddAssign<M> for Balances {
    #[track_caller]
    fn add_assign(&mut self, amount: M) {
        let amount = amount.into();
        self.add_total(amount.currency, amount.minor.widen());
    }
}

impl<M: Into<AnyMoney>> SubAssign<M> for Balances {
    #[track_caller]
    fn sub_assign(&mut self, amount: M) {
        *self += -amount.into();
    }
}

impl AddAssign<&Self> for Balances {
    #[inline]
    #[track_caller]
    fn add_assign(&mut self, other: &Self) {
        for (&currency, &total) in &other.0 {
            self.add_total(currency, total);
        }
    }
}

impl SubAssign<&Self> for Balances {
    #[inline]
    #[track_caller]
    fn sub_assign(&mut self, other: &Self) {
        for (&currency, &total) in &other.0 {
            self.add_total(currency, -total);
        }
    }
}

impl<M: Into<AnyMoney>> Extend<M> for Balances {
    fn extend<I: IntoIterator<Item = M>>(&mut self, amounts: I) {
        amounts.into_iter().for_each(|amount| *self += amount);
    }
}

impl<M: Into<AnyMoney>> FromIterator<M> for Balances {
    fn from_iter<I: IntoIterator<Item = M>>(amounts: I) -> Self {
        let mut balances = Self::new();
        balances.extend(amounts);
        balances
    }
}

impl<M: Into<AnyMoney>> Sum<M> for Balances {
    fn sum<I: Iterator<Item = M>>(amounts: I) -> Self {
        amounts.collect()
    }
}

/// The same as [`Balances::iter`].
impl<'a> IntoIterator for &'a Balances {
    type Item = AnyMoney;
    type IntoIter = Box<dyn Iterator<Item = AnyMoney> + Send + Sync + 'a>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        Box::new(self.iter())
    }
}

/// Lets [`Balances`] collect references.
impl From<&Self> for AnyMoney {
    #[inline]
    fn from(amount: &Self) -> Self {
        *amount
    }
}

impl PartialEq for Balances {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.open().eq(other.open())
    }
}

impl Eq for Balances {}

/// The totals in the order of their codes: `10.50 EUR, 300 JPY`. Without any, it is `0`.
impl Display for Balances {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut totals = self.shown();
        let Some(first) = totals.next() else { return f.write_str("0") };
        write!(f, "{first}")?;
        totals.try_for_each(|total| write!(f, ", {total}"))
    }
}

/// `Balances [10.50 EUR, 300 JPY]`.
impl fmt::Debug for Balances {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("Balances ")?;
        f.debug_list().entries(self.shown()).finish()
    }
}
