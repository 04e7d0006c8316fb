//! Printing in a `NumberFormat`. The engine's printer runs once to measure and once to write, so
//! that nothing has to be stored.

use super::{CurrencyPosition, NegativeStyle, NumberFormat};
use crate::dec::Dec;
use crate::markers::{Policy, Precision, Rounding};
use alloc::string::{String, ToString};
use core::borrow::Borrow;
use core::fmt::{self, Alignment, Display, Formatter, Write};
use dec_engine::edge;
use dec_engine::parts::{Kind, Notation};
use dec_engine::{Context, DecimalNumber};

/// A number `T`, or a reference to one.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a decimal number",
    label = "help: use a `Fixed`, a `Dec` or a `Decimal`, or a reference to one",
    note = "money is no bare number: pass its `.amount()`, and name the currency by `with_currency`"
)]
pub trait ValueOrReference<T: DecimalNumber>: Borrow<T> {}

impl<T: DecimalNumber> ValueOrReference<T> for T {}
impl<T: DecimalNumber> ValueOrReference<T> for &T {}

impl<'a> NumberFormat<'a> {
    /// Shows a `Fixed`, a `Dec` or a `Decimal` in this convention. It cannot fail, and allocates
    /// only for a `Decimal` of over 76 digits.
    ///
    /// It honours width, fill, alignment, `+` and `0`. A precision counts the places shown, and
    /// rounds by the type's mode, which for a `Decimal` is half-even.
    ///
    /// ```
    /// # use dec_types::{CurrencyPosition, Decimal, NumberFormat, dec};
    /// let dollars = NumberFormat::ACCOUNTING.with_currency("$", CurrencyPosition::Before);
    /// assert_eq!(format!("{:>12.2}", dollars.display(dec!(-1234.5))), " ($1,234.50)");
    /// assert_eq!(dollars.display(&Decimal::from(1_000_000)).to_string(), "$1,000,000");
    /// ```
    ///
    /// Without a precision, reading the text gives the same value. It gives the same scale too,
    /// unless zeros had to be written out before the point, as in `1,200` for `1.2E+3` or `50%` for
    /// `0.5`. A `Decimal` that would need over a million zeros is shown with an exponent.
    pub fn display<T: DecimalNumber, V: ValueOrReference<T>>(
        &self,
        value: V,
    ) -> impl Display + use<'a, T, V> {
        let format = *self;
        fmt::from_fn(move |f| format.write(f, value.borrow()))
    }

    /// [`display`](Self::display) for a `Dec`, as a string with all its places. It cannot fail.
    ///
    /// ```
    /// # use dec_types::{CurrencyPosition, NumberFormat, dec};
    /// let dollars = NumberFormat::ACCOUNTING.with_currency("$", CurrencyPosition::Before);
    /// assert_eq!(dollars.format(dec!(-1234.5).round_dp(2)), "($1,234.50)");
    /// ```
    pub fn format<P: Precision, R: Rounding, M: Policy>(&self, value: Dec<P, R, M>) -> String {
        self.display(value).to_string()
    }

    fn write<T: DecimalNumber>(&self, f: &mut Formatter<'_>, value: &T) -> fmt::Result {
        let (is_finite, exponent) = match T::parts_of(value) {
            Some(parts) => (parts.kind == Kind::Finite, parts.exponent),
            None => {
                let decimal = T::decimal_of(value);
                (decimal.is_finite(), decimal.exponent())
            }
        };
        if !is_finite {
            return edge::write(f, value, Notation::Plain, 0);
        }
        // How many zeros plain notation would write. A precision limits those after the point.
        let zeros = if f.precision().is_some() { exponent } else { exponent.abs() };
        let notation = match self.exponent || zeros > Context::MAX_DIGITS.into() {
            true => Notation::Exponent('E'),
            false => Notation::Plain,
        };
        let shift = if self.percent { 2 } else { 0 };
        let (bare, places) =
            (fmt::from_fn(|f| edge::write(f, value, notation, shift)), f.precision());
        let rounded = fmt::from_fn(|f| match places {
            Some(places) => write!(f, "{bare:.places$}"),
            None => write!(f, "{bare}"),
        });
        // Fixed point has no negative zero, even where a precision rounds to one.
        let signed_zero = self.signed_zero && T::SCALE.is_none();
        Self { signed_zero, ..*self }.decorate(f, &rounded)
    }

    /// Writes `plain`, which the engine printed, with this format's marks and the formatter's padding.
    #[cfg_attr(debug_assertions, inline)]
    fn decorate(&self, f: &mut Formatter<'_>, plain: &dyn Display) -> fmt::Result {
        let shape = Shape::of(plain)?;
        let negative = shape.negative && (self.signed_zero || shape.non_zero);
        let (prefix, suffix) = self.affixes(negative, f.sign_plus());
        let write = |out: &mut dyn Write, zeros: usize| {
            prefix.iter().try_for_each(|piece| out.write_str(piece))?;
            repeat(out, '0', zeros)?;
            self.magnitude(out, plain, &shape)?;
            suffix.iter().try_for_each(|piece| out.write_str(piece))
        };
        let Some(mut gap) = f.width() else { return write(f, 0) };
        // A first pass only counts characters, to learn how much of the width is left to fill.
        let mut narrow = |_| {
            gap = gap.saturating_sub(1);
            Ok(())
        };
        write(&mut EachChar(&mut narrow), 0)?;
        let (before, zeros) = match f.align() {
            _ if f.sign_aware_zero_pad() => (0, gap),
            Some(Alignment::Left) => (0, 0),
            Some(Alignment::Center) => (gap / 2, 0),
            Some(Alignment::Right) | None => (gap, 0),
        };
        let fill = f.fill();
        repeat(f, fill, before)?;
        write(f, zeros)?;
        repeat(f, fill, gap - before - zeros)
    }

    #[cfg_attr(debug_assertions, inline)]
    fn magnitude(&self, out: &mut dyn Write, plain: &dyn Display, shape: &Shape) -> fmt::Result {
        let (mut whole_left, mut in_exponent) = (shape.whole, false);
        let mut translate = |found: char| {
            in_exponent |= found == 'E';
            if in_exponent || found == '-' {
                return Ok(());
            }
            out.write_char(if found == '.' { self.point } else { found })?;
            whole_left = whole_left.saturating_sub(1);
            let ends_group = whole_left >= 3 && (whole_left - 3) % self.grouping.size() == 0;
            self.separator.filter(|_| ends_group).map_or(Ok(()), |mark| out.write_char(mark))
        };
        write!(EachChar(&mut translate), "{plain}")?;
        shape.exponent.map_or(Ok(()), |(sign, size)| write!(out, "E{sign}{size:02}"))
    }

    /// What comes before the digits, and what after.
    #[cfg_attr(debug_assertions, inline)]
    fn affixes(&self, negative: bool, plus: bool) -> ([&str; 3], [&str; 5]) {
        let (open, trailing, close) = match self.negative {
            _ if !negative => (if plus { "+" } else { "" }, "", ""),
            NegativeStyle::Minus => ("-", "", ""),
            NegativeStyle::UnicodeMinus => ("−", "", ""),
            NegativeStyle::TrailingMinus => ("", "-", ""),
            NegativeStyle::Parentheses => ("(", "", ")"),
            NegativeStyle::DebitMark => ("", "", " DR"),
            NegativeStyle::CreditMark => ("", "", " CR"),
        };
        let (before, after) = match self.currency {
            None => (["", ""], ["", ""]),
            Some((currency, CurrencyPosition::Before)) => ([currency, ""], ["", ""]),
            Some((currency, CurrencyPosition::BeforeSpace)) => ([currency, " "], ["", ""]),
            Some((currency, CurrencyPosition::After)) => (["", ""], ["", currency]),
            Some((currency, CurrencyPosition::AfterSpace)) => (["", ""], [" ", currency]),
        };
        let percent = if self.percent { "%" } else { "" };
        let prefix = match self.sign_after_currency {
            true => [before[0], before[1], open],
            false => [open, before[0], before[1]],
        };
        (prefix, [percent, trailing, after[0], after[1], close])
    }
}

/// What must be known of the engine's text before its first character is written.
#[derive(Default)]
struct Shape {
    negative: bool,
    non_zero: bool,
    /// The number of digits before the point.
    whole: usize,
    exponent: Option<(char, u64)>,
}

impl Shape {
    #[cfg_attr(debug_assertions, inline)]
    fn of(plain: &dyn Display) -> Result<Self, fmt::Error> {
        let (mut shape, mut in_fraction) = (Self::default(), false);
        let mut note = |found: char| {
            match (found, &mut shape.exponent) {
                ('-', None) => shape.negative = true,
                ('.', _) => in_fraction = true,
                ('E', exponent) => *exponent = Some(('+', 0)),
                ('-', Some((sign, _))) => *sign = '-',
                (digit, Some((_, size))) => *size = *size * 10 + u64::from(digit as u8 - b'0'),
                (digit, None) => {
                    shape.non_zero |= digit != '0';
                    shape.whole += usize::from(!in_fraction);
                }
            }
            Ok(())
        };
        write!(EachChar(&mut note), "{plain}")?;
        Ok(shape)
    }
}

/// Hands each character written to a function.
struct EachChar<F>(F);

impl<F: FnMut(char) -> fmt::Result> Write for EachChar<F> {
    #[cfg_attr(debug_assertions, inline)]
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        piece.chars().try_for_each(&mut self.0)
    }
}

#[cfg_attr(debug_assertions, inline)]
fn repeat(out: &mut dyn Write, fill: char, count: usize) -> fmt::Result {
    (0..count).try_for_each(|_| out.write_char(fill))
}
