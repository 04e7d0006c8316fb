//! Numbers as people type them and spreadsheets save them.

mod affixes;
mod characters;
mod currencies;
mod cursor;
mod doubts;
mod magnitude;
mod parse;
mod print;
mod words;

pub use print::ValueOrReference;

/// A convention for writing numbers, which both parses and prints.
///
/// It never guesses: you name the convention, and text that contradicts it or has two plausible
/// readings is an error that gives the cause and the position.
///
/// ```
/// use dec_types::{CurrencyPosition, Dec, NumberFormat, dec};
///
/// let euros = NumberFormat::GERMAN.with_currency("€", CurrencyPosition::AfterSpace);
/// let amount: Dec = euros.read("-1.234,50 €")?;
/// assert_eq!(amount, dec!(-1234.50));
/// assert_eq!(format!("{:>12.1}", NumberFormat::US.display(amount)), "    -1,234.5");
///
/// let foreign = NumberFormat::US.read::<Dec>("1,5");
/// assert_eq!(foreign.unwrap_err().position(), 1);
/// # Ok::<(), dec_types::ParseError>(())
/// ```
///
/// Whatever style it prints, every format reads:
///
/// - digits with or without group separators, but only in their right places;
/// - the digits of any one script, with full-width or Arabic punctuation;
/// - a plus, a minus or an en dash before or after the number, or parentheses around it;
/// - a dash for no cents, as in `1.299,-`;
/// - its own currency on either side, if it has one;
/// - a percent sign, which divides by 100, and an exponent such as `1.23E+05`;
/// - white space, bidi marks and a byte-order mark around the digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct NumberFormat<'a> {
    point: char,
    separator: Option<char>,
    grouping: Grouping,
    currency: Option<(&'a str, CurrencyPosition)>,
    any_currency: bool,
    negative: NegativeStyle,
    sign_after_currency: bool,
    percent: bool,
    exponent: bool,
    signed_zero: bool,
    dash_is_zero: bool,
}

/// Where group separators stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grouping {
    /// Between every three digits: `1,234,567`.
    Thousands,
    /// Before the last three digits, and then between every two: `12,34,567`.
    Indian,
}

/// Where a currency is printed. Parsing takes it on either side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum CurrencyPosition {
    /// `$5`
    Before,
    /// `USD 5`
    BeforeSpace,
    /// `5€`
    After,
    /// `5 €`
    AfterSpace,
}

/// How a negative number is printed. Every format reads the first four.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NegativeStyle {
    /// `-5`
    Minus,
    /// `−5`, with U+2212.
    UnicodeMinus,
    /// `5-`
    TrailingMinus,
    /// `(5)`
    Parentheses,
    /// `5 DR`, as on a bank statement. `5 CR` then reads as positive.
    DebitMark,
    /// `5 CR`, as on an invoice or a card statement. `5 DR` then reads as positive.
    CreditMark,
}

impl<'a> NumberFormat<'a> {
    /// `1234.50`, with no separators.
    pub const PLAIN: Self = Self {
        point: '.',
        separator: None,
        grouping: Grouping::Thousands,
        currency: None,
        any_currency: false,
        negative: NegativeStyle::Minus,
        sign_after_currency: false,
        percent: false,
        exponent: false,
        signed_zero: true,
        dash_is_zero: false,
    };
    /// `1,234.50`.
    pub const US: Self = Self { separator: Some(','), ..Self::PLAIN };
    /// `1.234,50`.
    pub const GERMAN: Self = Self { point: ',', separator: Some('.'), ..Self::PLAIN };
    /// `1 234,50`. It prints a narrow no-break space, and reads that, a no-break space, a thin
    /// space or a plain one.
    pub const FRENCH: Self = Self { point: ',', separator: Some('\u{202f}'), ..Self::PLAIN };
    /// `1'234.50`. It reads the typographic apostrophe too.
    pub const SWISS: Self = Self { separator: Some('\''), ..Self::PLAIN };
    /// `12,34,567.00`.
    pub const INDIAN: Self = Self { grouping: Grouping::Indian, ..Self::US };
    /// `(1,234.50)` for a negative number, and no sign on a zero. It reads a lone dash as zero.
    pub const ACCOUNTING: Self = Self::US
        .with_negative_style(NegativeStyle::Parentheses)
        .with_unsigned_zero()
        .with_dash_for_zero();

    /// A convention with this decimal `point` and group `separator`.
    ///
    /// ```
    /// # use dec_types::{NumberFormat, dec};
    /// assert_eq!(NumberFormat::new('.', Some(' ')).unwrap().format(dec!(1234.5)), "1 234.5");
    /// assert!(NumberFormat::new(',', Some(',')).is_none());
    /// ```
    ///
    /// `None` if the two cannot be told apart, if the point is a space, or if either is an ASCII
    /// letter or digit, a sign, a parenthesis or `%`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn new(point: char, separator: Option<char>) -> Option<Self> {
        #[cfg_attr(debug_assertions, inline)]
        const fn is_taken(mark: char) -> bool {
            mark.is_ascii_alphanumeric() || matches!(mark, '+' | '-' | '−' | '(' | ')' | '%')
        }
        let clash = match separator {
            Some(separator) => is_taken(separator) || stands_for(point, separator),
            None => false,
        };
        if clash || is_taken(point) || point.is_whitespace() {
            return None;
        }
        Some(Self { point, separator, ..Self::PLAIN })
    }

    /// Sets where group separators stand.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_grouping(self, grouping: Grouping) -> Self {
        Self { grouping, ..self }
    }

    /// Prints `currency`, a sign or a code, and accepts it on either side. Any other currency stays
    /// an error, so that dollars are never read as euros.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_currency(self, currency: &'a str, position: CurrencyPosition) -> Self {
        Self { currency: Some((currency, position)), ..self }
    }

    /// Accepts and discards any one currency: a sign such as `€` or `R$`, a common abbreviation
    /// such as `kr`, `zł` or `円`, or a code of three capital letters. A code may stand together
    /// with a sign, as in `$5.00 CAD`.
    ///
    /// ```
    /// # use dec_types::{Dec, NumberFormat, dec};
    /// let any = NumberFormat::GERMAN.with_any_currency();
    /// assert_eq!(any.read("0,5 BTC"), Ok(dec!(0.5 as Dec)));
    /// assert!(any.read::<Dec>("1,5 MIO").is_err() && any.read::<Dec>("T€ 250").is_err());
    /// ```
    ///
    /// Known multipliers and debit marks are errors. Other codes are not looked up, so `25 PCS`
    /// reads as 25; where text may carry other units, name the currency instead.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_any_currency(self) -> Self {
        Self { any_currency: true, ..self }
    }

    /// Sets how negative numbers are printed, and whether `DR` or `CR` reads as negative.
    ///
    /// ```
    /// # use dec_types::{Dec, NegativeStyle, NumberFormat, dec};
    /// let statement = NumberFormat::US.with_negative_style(NegativeStyle::DebitMark);
    /// assert_eq!(statement.read("5.00 DR"), Ok(dec!(-5 as Dec)));
    /// assert_eq!(statement.read("5.00 CR"), Ok(dec!(5 as Dec)));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_negative_style(self, negative: NegativeStyle) -> Self {
        Self { negative, ..self }
    }

    /// Prints a leading sign or parenthesis after a leading currency, rather than before it.
    ///
    /// ```
    /// # use dec_types::{CurrencyPosition, NumberFormat, dec};
    /// let francs = NumberFormat::SWISS.with_currency("CHF", CurrencyPosition::BeforeSpace);
    /// assert_eq!(francs.format(dec!(-100.50)), "-CHF 100.50");
    /// assert_eq!(francs.with_sign_after_currency().format(dec!(-100.50)), "CHF -100.50");
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_sign_after_currency(self) -> Self {
        Self { sign_after_currency: true, ..self }
    }

    /// Prints 0.125 as `12.5%`. Parsing then insists on the sign, as a bare `12.5` could mean either.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_percent(self) -> Self {
        Self { percent: true, ..self }
    }

    /// Prints one digit before the point and an exponent, as spreadsheets do: `1.23E+05`.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_exponent(self) -> Self {
        Self { exponent: true, ..self }
    }

    /// Prints a negative zero, such as -0.001 rounded to cents, without its sign.
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_unsigned_zero(self) -> Self {
        Self { signed_zero: false, ..self }
    }

    /// Reads a dash with no digits as zero, as spreadsheets' accounting formats write it.
    ///
    /// ```
    /// # use dec_types::{Dec, NumberFormat};
    /// let ledger = NumberFormat::GERMAN.with_any_currency().with_dash_for_zero();
    /// assert_eq!(ledger.read(" -   € "), Ok(<Dec>::ZERO));
    /// ```
    #[cfg_attr(debug_assertions, inline)]
    pub const fn with_dash_for_zero(self) -> Self {
        Self { dash_is_zero: true, ..self }
    }
}

impl Grouping {
    /// The size of every group but the last, which has three digits.
    #[cfg_attr(debug_assertions, inline)]
    const fn size(self) -> usize {
        match self {
            Self::Thousands => 3,
            Self::Indian => 2,
        }
    }
}

/// Whether `found` is `separator`, or a character that keyboards and spreadsheets put in its place.
#[cfg_attr(debug_assertions, inline)]
const fn stands_for(found: char, separator: char) -> bool {
    #[cfg_attr(debug_assertions, inline)]
    const fn family(mark: char) -> char {
        match mark {
            '\u{a0}' | '\u{2009}' | '\u{202f}' => ' ',
            '’' => '\'',
            other => other,
        }
    }
    family(found) == family(separator)
}
