//! The part of a year between two dates.

use crate::date::{CivilDate, Day};
use crate::error::{Cause, FinanceError, named};
use dec_types::{Over, Unrounded};
use jiff::civil::Date;

/// A convention for the part of a year between two dates.
///
/// ```
/// use dec_finance::{DayCount, date};
/// use dec_types::{Fixed, P18, S2, dec, fixed};
///
/// let balance: Fixed<P18, S2> = fixed!(10_000);
/// let years = DayCount::ActActIsda.between(date(2003, 11, 1), date(2004, 5, 1)); // 61/365 + 121/366
/// let interest: Fixed<P18, S2> = (balance * dec!(10%) * years).round_to();
/// assert_eq!(interest, fixed!(497.72));
/// ```
///
/// The 30/360 conventions count every month as 30 days, and differ in how they treat a month's last day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DayCount {
    /// The days over 360. The spreadsheet's basis 2.
    Act360,
    /// The days over 365. The spreadsheet's basis 3.
    Act365Fixed,
    /// The days in leap years over 366, and the others over 365. The spreadsheet's basis 1 is not this.
    ActActIsda,
    /// Each day as an equal part of its coupon period. Also called ISMA.
    ///
    /// Days outside the given period count in the regular periods before and after it, as those of a long
    /// first or last coupon do.
    ActActIcma(CouponPeriod),
    /// 30/360, the bond basis. A start on the 31st is the 30th, and an end too if the start then is.
    Thirty360Bond,
    /// The spreadsheet's basis 0: the bond basis, after which a start on the last day of February is the
    /// 30th, and so is an end on such a day if the start is one.
    ///
    /// From the end of February to a 31st it has one day more than QuantLib's "USA" rule.
    Thirty360Us,
    /// 30E/360, the Eurobond basis. Every 31st is the 30th. The spreadsheet's basis 4.
    ThirtyE360,
    /// 30E/360 ISDA. Every last day of a month is the 30th, except an end in February on `termination`.
    ThirtyE360Isda {
        /// The day on which the contract ends.
        termination: Date,
    },
}

impl DayCount {
    /// The exact part of a year from `start` to `end`, as a formula. The day `start` counts, and `end`
    /// does not. With the dates the other way round, it is the negative.
    ///
    /// ```
    /// use dec_finance::{DayCount, date};
    /// use dec_types::{Dec, dec};
    ///
    /// let years = DayCount::Act360.between(date(2026, 1, 1), date(2026, 4, 1));
    /// assert_eq!(<Dec>::round_from(years), dec!(0.25));
    /// ```
    pub fn between<D: CivilDate>(self, start: D, end: D) -> Unrounded<Over<i64, i64>> {
        let (start, end) = (Day::of(start), Day::of(end));
        let (numerator, denominator) = self.forwards(start.min(end), start.max(end));
        Unrounded::of(numerator * end.cmp(&start) as i64) / denominator
    }

    /// A numerator and a denominator, for dates in order.
    fn forwards(self, start: Day, end: Day) -> (i64, i64) {
        let thirty = |start_day: i32, end_day: i32| {
            let months = end.month_number() - start.month_number();
            (i64::from(30 * months + end_day - start_day), 360)
        };
        let bond_end_day = if start.day >= 30 { end.day.min(30) } else { end.day };
        let ends_february = |date: Day| date.month == 2 && date.ends_month();
        let last_as_30 = |date: Day| if date.ends_month() { 30 } else { date.day };
        match self {
            Self::Act360 => (end.number() - start.number(), 360),
            Self::Act365Fixed => (end.number() - start.number(), 365),
            Self::ActActIsda => CouponPeriod::CALENDAR_YEAR.years(start, end),
            Self::ActActIcma(period) => period.years(start, end),
            Self::Thirty360Us if ends_february(start) => {
                thirty(30, if ends_february(end) { 30 } else { end.day })
            }
            Self::Thirty360Bond | Self::Thirty360Us => thirty(start.day.min(30), bond_end_day),
            Self::ThirtyE360 => thirty(start.day.min(30), end.day.min(30)),
            Self::ThirtyE360Isda { termination } => {
                let keeps_day = end.month == 2 && end == Day::of(termination);
                thirty(last_as_30(start), if keeps_day { end.day } else { last_as_30(end) })
            }
        }
    }
}

/// A regular coupon period, which sets the dates and the frequency of all others for [`DayCount::ActActIcma`].
///
/// ```
/// use dec_finance::{CouponPeriod, DayCount, date};
/// use dec_types::{Dec, dec};
///
/// let half_year = CouponPeriod::new(date(2026, 3, 1), date(2026, 9, 1))?;
/// let years = DayCount::ActActIcma(half_year).between(date(2026, 3, 1), date(2026, 6, 1));
/// assert_eq!(<Dec>::round_from(years), dec!(0.25)); // 92 of 184 days
/// # Ok::<(), dec_finance::FinanceError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CouponPeriod {
    /// The [`Day::month_number`] of its start.
    first_month: i32,
    months: i32,
    /// The day of the month on which coupons fall, or else on its last.
    day: i32,
}

impl CouponPeriod {
    /// A century, which keeps a fraction of a year within 64 bits.
    const MAX_MONTHS: i32 = 1200;
    const CALENDAR_YEAR: Self = Self { first_month: 0, months: 12, day: 1 };

    /// The period between two coupon dates, before any move to a business day. If both are the last days
    /// of their months, then so is every coupon date.
    ///
    /// # Errors
    /// If `end` is not 1 to 1,200 whole months after `start`.
    pub fn new<D: CivilDate>(start: D, end: D) -> Result<Self, FinanceError> {
        let (start, end) = (Day::of(start), Day::of(end));
        let day = if start.ends_month() && end.ends_month() { 31 } else { start.day.max(end.day) };
        let first_month = start.month_number();
        let period = Self { first_month, months: end.month_number() - first_month, day };
        let is_regular = (1..=Self::MAX_MONTHS).contains(&period.months)
            && [period.coupon(0), period.coupon(1)] == [start, end];
        named("CouponPeriod::new", || is_regular.then_some(period).ok_or(Cause::NotACouponPeriod))
    }

    /// The coupon date `index` periods after this one's start.
    fn coupon(self, index: i32) -> Day {
        Day::in_month(self.first_month + index * self.months, self.day)
    }

    /// The periods from this one's start to `date`, as a numerator and a denominator.
    fn position(self, date: Day) -> (i64, i64) {
        let index = (date.month_number() - self.first_month).div_euclid(self.months);
        let index = index - i32::from(date < self.coupon(index));
        let (from, to) = (self.coupon(index).number(), self.coupon(index + 1).number());
        (i64::from(index) * (to - from) + date.number() - from, to - from)
    }

    fn years(self, start: Day, end: Day) -> (i64, i64) {
        let ((start, start_length), (end, end_length)) = (self.position(start), self.position(end));
        let numerator = (end * start_length - start * end_length) * i64::from(self.months);
        (numerator, 12 * start_length * end_length)
    }
}
