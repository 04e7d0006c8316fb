//! The dates of several crates, as one calendar day.

use crate::error::{Cause, FinanceError, named};
use jiff::civil::Date;

/// A date without a time zone: jiff's [`Date`], or with the feature `chrono`, `time` or `jiff02` the date
/// of chrono, time or jiff 0.2.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a date that dec-finance takes",
    label = "help: use `dec_finance::Date`, which is jiff's civil date",
    note = "chrono's `NaiveDate` needs the feature `chrono` of dec-finance, time's `Date` needs `time`, and that of jiff 0.2 needs `jiff02`"
)]
pub trait CivilDate: Copy + sealed::Sealed {
    /// The same day as a [`Date`], which [`DayCount::ThirtyE360Isda`](crate::DayCount::ThirtyE360Isda) holds.
    ///
    /// ```
    /// use dec_finance::{CivilDate, date};
    ///
    /// assert_eq!(date(2028, 2, 29).to_civil_date()?, date(2028, 2, 29));
    /// # Ok::<(), dec_finance::FinanceError>(())
    /// ```
    ///
    /// # Errors
    /// If the year is not from -9999 to 9999.
    fn to_civil_date(self) -> Result<Date, FinanceError> {
        let Day { year, month, day } = Day::of(self);
        let date = |year| Date::new(year, month as i8, day as i8).ok();
        let date = i16::try_from(year).ok().and_then(date);
        named("to_civil_date", || date.ok_or(Cause::YearOutOfRange(year)))
    }
}

mod sealed {
    pub trait Sealed {
        fn year_month_day(date: Self) -> (i32, i32, i32);
    }
}

impl CivilDate for Date {}

impl sealed::Sealed for Date {
    #[inline]
    fn year_month_day(date: Self) -> (i32, i32, i32) {
        (date.year().into(), date.month().into(), date.day().into())
    }
}

#[cfg(feature = "jiff02")]
impl CivilDate for jiff02::civil::Date {}

#[cfg(feature = "jiff02")]
impl sealed::Sealed for jiff02::civil::Date {
    #[inline]
    fn year_month_day(date: Self) -> (i32, i32, i32) {
        (date.year().into(), date.month().into(), date.day().into())
    }
}

#[cfg(feature = "chrono")]
impl CivilDate for chrono::NaiveDate {}

#[cfg(feature = "chrono")]
impl sealed::Sealed for chrono::NaiveDate {
    #[inline]
    fn year_month_day(date: Self) -> (i32, i32, i32) {
        use chrono::Datelike;
        (date.year(), date.month() as i32, date.day() as i32)
    }
}

#[cfg(feature = "time")]
impl CivilDate for time::Date {}

#[cfg(feature = "time")]
impl sealed::Sealed for time::Date {
    #[inline]
    fn year_month_day(date: Self) -> (i32, i32, i32) {
        let (year, month, day) = date.to_calendar_date();
        (year, u8::from(month).into(), day.into())
    }
}

/// A day of the Gregorian calendar. Its years go beyond jiff's, as chrono's and time's can.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Day {
    pub(crate) year: i32,
    pub(crate) month: i32,
    pub(crate) day: i32,
}

impl Day {
    #[inline]
    pub(crate) fn of<D: CivilDate>(date: D) -> Self {
        let (year, month, day) = D::year_month_day(date);
        Self { year, month, day }
    }

    /// `day` in the month with this [`month_number`](Self::month_number), or its last day if it is shorter.
    pub(crate) fn in_month(month_number: i32, day: i32) -> Self {
        let (year, month) = (month_number.div_euclid(12), month_number.rem_euclid(12) + 1);
        let first = |year, month| Self { year, month, day: 1 }.number();
        let length = first(year + month / 12, month % 12 + 1) - first(year, month);
        Self { year, month, day: day.min(length as i32) }
    }

    /// The months since January of the year 0.
    pub(crate) fn month_number(self) -> i32 {
        self.year * 12 + self.month - 1
    }

    /// The days since the end of February of the year 0. Its years begin in March, so that leap days come last.
    #[inline]
    pub(crate) fn number(self) -> i64 {
        let year = self.year - i32::from(self.month < 3);
        let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
        // From March on, every five months have 153 days.
        let before_month = (153 * ((self.month + 9) % 12) + 2) / 5;
        i64::from(365 * year + leap_days + before_month + self.day)
    }

    pub(crate) fn ends_month(self) -> bool {
        self == Self::in_month(self.month_number(), 31)
    }
}
