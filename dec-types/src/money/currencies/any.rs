//! Currencies as values.

use super::iso::{GROUPS, Group, Row, cash_step};
use super::marker::Currency;
use crate::markers::Scale;
use crate::money::error::{quoted, refusal};
use core::fmt::{self, Formatter};
use core::str::FromStr;
use dec_engine::{Error, ErrorKind};

const LONGEST_CODE: usize = 14;
const MOST_PLACES: u32 = 38;

/// A currency that is known only at run time: a code and its places.
///
/// ```
/// use dec_types::money::{AnyCurrency, JPY};
///
/// let yen: AnyCurrency = " jpy ".parse()?;
/// assert_eq!((yen.code(), yen.places(), yen.number()), ("JPY", 0, Some(392)));
/// assert_eq!(yen, JPY.into());
/// assert!("EURO".parse::<AnyCurrency>().is_err());
/// # Ok::<(), dec_types::Error>(())
/// ```
///
/// It knows every code of ISO 4217, withdrawn ones too. One's own is written with its places, as in
/// `USDT/6`, so that any program can read it back. Currencies are ordered by code.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(
    feature = "diesel-core",
    derive(diesel::expression::AsExpression, diesel::deserialize::FromSqlRow),
    diesel(sql_type = diesel::sql_types::Text)
)]
// One aligned array is copied and compared as whole words. Separate fields make a sum several times slower.
#[repr(align(8))]
pub struct AnyCurrency([u8; 16]);

/// The bytes start with the code, in ASCII capitals and digits, padded with zeros. Then come the places,
/// and whether the table has this code with these places.
const PLACES_AT: usize = LONGEST_CODE;
const LISTED_AT: usize = LONGEST_CODE + 1;

/// Why a code and its places are no currency.
#[derive(Clone, Copy)]
enum Fault {
    Spelling,
    TooManyPlaces,
    OtherPlaces,
}

impl Fault {
    #[inline]
    const fn cause(self) -> &'static str {
        match self {
            Self::Spelling => {
                "a code is 1 to 14 ASCII letters and digits, and starts with a letter"
            }
            Self::TooManyPlaces => "a currency has at most 38 places",
            Self::OtherPlaces => "ISO 4217 gives this code other places",
        }
    }
}

impl AnyCurrency {
    /// The currency `C` as a value. It is also `C.into()`.
    ///
    /// ```
    /// # use dec_types::money::{AnyCurrency, EUR};
    /// const EURO: AnyCurrency = AnyCurrency::of::<EUR>();
    /// assert_eq!(EURO.code(), "EUR");
    /// ```
    #[inline(always)]
    #[must_use]
    pub const fn of<C: Currency>() -> Self {
        const { declared_by::<C>() }
    }

    /// A currency of one's own. Its code is kept in capitals.
    ///
    /// ```
    /// # use dec_types::money::AnyCurrency;
    /// let tether = AnyCurrency::custom("usdt", 6)?;
    /// assert_eq!((tether.code(), tether.to_string().as_str()), ("USDT", "USDT/6"));
    /// assert_ne!(tether, AnyCurrency::custom("USDT", 18)?);
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// Unless `code` is 1 to 14 ASCII letters and digits that start with a letter, and `places` is at
    /// most 38. A code of ISO 4217 must have its own places, unless it has no minor unit, like XAU.
    #[inline]
    pub fn custom(code: &str, places: u32) -> Result<Self, Error> {
        let code = code.trim();
        Self::declared(code, places).map_err(|fault| {
            let (code, cause) = (quoted(code), fault.cause());
            unknown(format_args!("{code} with {places} places cannot be a currency: {cause}"))
        })
    }

    /// The currency with this number in ISO 4217. Of several, it is the current one, or else the
    /// last to be withdrawn.
    ///
    /// ```
    /// # use dec_types::money::AnyCurrency;
    /// assert_eq!(AnyCurrency::from_number(532)?.code(), "XCG"); // once that of ANG
    /// # Ok::<(), dec_types::Error>(())
    /// ```
    ///
    /// # Errors
    /// If no currency has it.
    #[inline]
    pub fn from_number(number: u16) -> Result<Self, Error> {
        let found = rows().find(|row| number != 0 && row.number == number).map(Self::listed);
        found.ok_or_else(|| unknown(format_args!("ISO 4217 has no currency number {number:03}")))
    }

    /// Every currency of ISO 4217: the current ones, and then the withdrawn ones.
    ///
    /// ```
    /// # use dec_types::money::AnyCurrency;
    /// assert!(AnyCurrency::iso().any(|currency| currency.code() == "DEM"));
    /// ```
    #[inline]
    pub fn iso() -> impl Iterator<Item = Self> {
        rows().map(Self::listed)
    }

    /// The code, in capitals and without places.
    #[inline]
    #[must_use]
    pub const fn code(&self) -> &str {
        let mut length = 0;
        while length < LONGEST_CODE && self.0[length] != 0 {
            length += 1;
        }
        match str::from_utf8(self.0.split_at(length).0) {
            Ok(code) => code,
            Err(_) => unreachable!(),
        }
    }

    /// The places of the minor unit: 2 for the euro, and 0 for the yen.
    #[inline]
    #[must_use]
    pub const fn places(self) -> u32 {
        self.0[PLACES_AT] as u32
    }

    /// The number in ISO 4217, if there is one.
    #[inline]
    #[must_use]
    pub fn number(self) -> Option<u16> {
        Some(self.entry()?.1.number).filter(|&number| number != 0)
    }

    /// Whether ISO 4217 lists the code as no longer in use.
    ///
    /// ```
    /// # use dec_types::money::{AnyCurrency, DEM};
    /// assert!(AnyCurrency::of::<DEM>().is_withdrawn());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_withdrawn(self) -> bool {
        self.entry().is_some_and(|(group, _)| group.withdrawn)
    }

    /// The smallest amount that cash can pay, in minor units.
    #[inline]
    pub(crate) const fn cash_step(self) -> u16 {
        cash_step(self.code().as_bytes())
    }

    /// Checks that `text` names this currency. The places of one's own may be left out.
    #[inline]
    pub(crate) fn expect(self, text: &str) -> Result<(), Error> {
        if text.trim().eq_ignore_ascii_case(self.code()) {
            Ok(())
        } else {
            self.require(text.parse()?)
        }
    }

    /// Checks that `found` is this currency.
    #[inline]
    pub(crate) fn require(self, found: Self) -> Result<(), Error> {
        if found == self {
            return Ok(());
        }
        let message = format_args!("expected an amount in {self}, but this one is in {found}");
        Err(refusal(ErrorKind::MixedCurrencies, message))
    }

    #[inline]
    const fn declared(code: &str, places: u32) -> Result<Self, Fault> {
        let Some(mut bytes) = in_capitals(code) else { return Err(Fault::Spelling) };
        if places > MOST_PLACES {
            return Err(Fault::TooManyPlaces);
        }
        let places = places as u8;
        let listed = match find(&bytes) {
            Some((_, row)) if row.places == places => true,
            Some((group, _)) if !group.open_places => return Err(Fault::OtherPlaces),
            _ => false,
        };
        (bytes[PLACES_AT], bytes[LISTED_AT]) = (places, listed as u8);
        Ok(Self(bytes))
    }

    #[inline]
    fn listed(row: &Row) -> Self {
        let mut bytes = [0; 16];
        bytes[..3].copy_from_slice(row.code.as_bytes());
        (bytes[PLACES_AT], bytes[LISTED_AT]) = (row.places, 1);
        Self(bytes)
    }

    #[inline]
    fn is_listed(self) -> bool {
        self.0[LISTED_AT] == 1
    }

    #[inline]
    fn entry(self) -> Option<(&'static Group, &'static Row)> {
        find(&self.0).filter(|_| self.is_listed())
    }
}

/// The currency that `C` declares. It is called only at compile time, where its panic is an error.
#[track_caller]
pub const fn declared_by<C: Currency>() -> AnyCurrency {
    match AnyCurrency::declared(C::CODE, C::Scale::PLACES) {
        Ok(currency) => currency,
        Err(fault) => panic!("{}", fault.cause()),
    }
}

#[cold]
#[inline]
fn unknown(message: fmt::Arguments<'_>) -> Error {
    refusal(ErrorKind::UnknownCurrency, message)
}

#[inline]
fn rows() -> impl Iterator<Item = &'static Row> {
    GROUPS.iter().flat_map(|group| group.rows)
}

/// The code as it is kept, if it is well spelled.
#[inline]
const fn in_capitals(code: &str) -> Option<[u8; 16]> {
    let bytes = code.as_bytes();
    if bytes.is_empty() || bytes.len() > LONGEST_CODE || !bytes[0].is_ascii_alphabetic() {
        return None;
    }
    let (mut capitals, mut index) = ([0; 16], 0);
    while index < bytes.len() {
        if !bytes[index].is_ascii_alphanumeric() {
            return None;
        }
        capitals[index] = bytes[index].to_ascii_uppercase();
        index += 1;
    }
    Some(capitals)
}

/// A binary search of each group, by hand since it also runs at compile time.
#[inline]
const fn find(code: &[u8; 16]) -> Option<(&'static Group, &'static Row)> {
    let (wanted, mut groups) = (u32::from_be_bytes([code[0], code[1], code[2], code[3]]), GROUPS);
    while let [group, later @ ..] = groups {
        let mut rows = group.rows;
        while let (before, [row, after @ ..]) = rows.split_at(rows.len() / 2) {
            let letters = row.code.as_bytes();
            let found = u32::from_be_bytes([letters[0], letters[1], letters[2], 0]);
            if found == wanted {
                return Some((group, row));
            }
            rows = if wanted < found { before } else { after };
        }
        groups = later;
    }
    None
}

impl<C: Currency> From<C> for AnyCurrency {
    #[inline]
    fn from(_: C) -> Self {
        Self::of::<C>()
    }
}

/// Reads a code of ISO 4217, or any code with its places, such as `USDT/6`. Letter case and white
/// space around it do not matter.
impl FromStr for AnyCurrency {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self, Error> {
        let text = text.trim();
        let found = match text.split_once('/') {
            None => {
                in_capitals(text).and_then(|code| find(&code)).map(|(_, row)| Self::listed(row))
            }
            Some((code, places)) => {
                let places = places.parse().ok().filter(|_| !places.starts_with('+'));
                places.map(|places| Self::custom(code, places)).transpose()?
            }
        };
        found.ok_or_else(|| {
            unknown(format_args!(
                "unknown currency {}: it is not a code of ISO 4217, or one's own with its places, such as `USDT/6`",
                quoted(text)
            ))
        })
    }
}

/// The code, and for a currency of one's own also its places: `EUR`, `USDT/6`.
impl fmt::Display for AnyCurrency {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.is_listed() {
            true => f.pad(self.code()),
            false => f.pad(&alloc::format!("{}/{}", self.code(), self.places())),
        }
    }
}

/// The same as `Display`.
impl fmt::Debug for AnyCurrency {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
