//! Text that keeps to the convention, and yet has a second plausible reading.

use super::affixes::{Affixes, NEVER_ABBREVIATED};
use super::characters::{EM_DASH, is_blank, is_digit, is_invisible};
use super::currencies::is_code;
use super::cursor::Token;
use super::magnitude::Magnitude;
use super::{Grouping, NegativeStyle, NumberFormat, stands_for};
use dec_engine::{ParseError, ParseErrorKind};

const FRANCS: [&str; 5] = ["CHF", "Fr", "SFr", "Frs", "₣"];
const RUPEES: [&str; 4] = ["INR", "Rs", "₹", "₨"];
const YEN: [&str; 4] = ["¥", "￥", "JP¥", "円"];

/// A text, and the parts that were read from it.
pub(super) struct Reading<'a> {
    pub(super) format: &'a NumberFormat<'a>,
    pub(super) text: &'a str,
    pub(super) affixes: &'a Affixes<'a>,
    pub(super) magnitude: &'a Magnitude,
}

impl Reading<'_> {
    /// Refuses a leading point that could be the dot of an abbreviation. It needs only the affixes
    /// before the number.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn check_point(&self) -> Result<(), ParseError> {
        match self.starts_with_point() && self.point_may_end_an_abbreviation() {
            true => Err(ParseError::new(ParseErrorKind::AmbiguousPoint, self.magnitude.at)),
            false => Ok(()),
        }
    }

    /// Refuses a dash that could mean something other than a minus, and a `Cr` that could mean crore.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn check_sign(&self) -> Result<(), ParseError> {
        // Programs that print a trailing minus write -12 as `12.-`.
        if let Some(at) = self.magnitude.no_cents.filter(|_| self.minus_trails()) {
            return Err(ParseError::new(ParseErrorKind::AmbiguousDash, at));
        }
        match (self.affixes.dash(), self.affixes.sign) {
            (Some(dash), _) if self.may_be_no_units(dash) || self.may_be_no_cents(dash) => {
                Err(ParseError::new(ParseErrorKind::AmbiguousDash, dash.at))
            }
            (Some(dash), _) if dash.text.starts_with(EM_DASH) => {
                Err(dash.error(ParseErrorKind::AgainstFormat))
            }
            (_, Some(mark)) if self.may_be_crore(mark) => {
                Err(mark.quoted(ParseErrorKind::Multiplier))
            }
            _ => Ok(()),
        }
    }

    /// `Rs.500`, `S/.500` and `₹.500` are 500, but `$.50` and `USD .50` are half a dollar.
    #[cfg_attr(debug_assertions, inline)]
    fn point_may_end_an_abbreviation(&self) -> bool {
        let before = self.text[..self.magnitude.at].trim_end_matches(is_invisible);
        if before.ends_with(char::is_alphabetic) {
            return true;
        }
        let currency = self.affixes.currencies().find(|&currency| self.leads_up(currency));
        let Some(Token { text: currency, .. }) = currency else { return false };
        let is_cents = currency.ends_with(NEVER_ABBREVIATED) && self.magnitude.places() <= 2;
        let is_point = currency == "$" || is_cents || is_code(currency) || currency.ends_with('.');
        self.format.point == '.' && !is_point
    }

    /// Swiss and continental price tags write 0.50 as `-.50` and `-,50`.
    #[cfg_attr(debug_assertions, inline)]
    fn may_be_no_units(&self, dash: Token<'_>) -> bool {
        let is_price = self.affixes.percent.is_none()
            && self.magnitude.exponent.is_none()
            && (self.affixes.currency.is_some() || self.magnitude.places() == 2);
        let is_swiss = self.format.separator.is_some_and(|separator| stands_for(separator, '\''));
        let has_the_habit = is_swiss || self.format.point == ',' || self.is_in(&FRANCS);
        let is_long = dash.text.starts_with(['–', EM_DASH]);
        self.starts_with_point() && self.leads_up(dash) && is_price && (has_the_habit || is_long)
    }

    /// A trailing dash can stand for no cents, as in `12. -`. On a Japanese receipt it only marks the
    /// end of the amount: `¥1,000-`.
    #[cfg_attr(debug_assertions, inline)]
    fn may_be_no_cents(&self, dash: Token<'_>) -> bool {
        let Magnitude { at, digits, exponent, no_cents } = self.magnitude;
        let is_doubtful = || {
            let closes_yen = self.is_in(&YEN) && !digits.contains('.') && !self.minus_trails();
            no_cents.is_some() || digits.ends_with('.') || closes_yen
        };
        dash.at > *at && exponent.is_none() && is_doubtful()
    }

    /// In India `5 Cr` and `5.00Cr` are fifty million. A ledger's credit has two places and a space.
    #[cfg_attr(debug_assertions, inline)]
    fn may_be_crore(&self, mark: Token<'_>) -> bool {
        let is_like_a_ledger =
            self.magnitude.places() == 2 && !self.text[..mark.at].ends_with(is_digit);
        matches!(mark.text.trim_end_matches('.'), "Cr" | "cr")
            && (self.format.grouping == Grouping::Indian || self.is_in(&RUPEES))
            && !is_like_a_ledger
    }

    #[cfg_attr(debug_assertions, inline)]
    fn starts_with_point(&self) -> bool {
        self.magnitude.digits.starts_with('.')
    }

    /// Whether only blanks stand between `token` and the number after it.
    #[cfg_attr(debug_assertions, inline)]
    fn leads_up(&self, token: Token<'_>) -> bool {
        self.text.get(token.end()..self.magnitude.at).is_some_and(|gap| gap.chars().all(is_blank))
    }

    #[cfg_attr(debug_assertions, inline)]
    fn minus_trails(&self) -> bool {
        self.format.negative == NegativeStyle::TrailingMinus
    }

    /// Whether the text's currency, or else the format's, is one of these.
    #[cfg_attr(debug_assertions, inline)]
    fn is_in(&self, currencies: &[&str]) -> bool {
        let own = self.format.currency.filter(|_| self.affixes.currency.is_none());
        let written = self.affixes.currencies().map(|currency| currency.text);
        written.chain(own.map(|(currency, _)| currency)).any(|found| {
            let found = found.trim().trim_end_matches('.');
            currencies.iter().any(|listed| listed.eq_ignore_ascii_case(found))
        })
    }
}
