//! Numbers as people type them.

use CurrencyPosition::*;
use dec_types::ParseErrorKind::*;
use dec_types::*;
use tests::invariants::PRESETS;
use tests::prints;
use tests::random::Operands;

const US: NumberFormat = NumberFormat::US;
const GERMAN: NumberFormat = NumberFormat::GERMAN;
const FRENCH: NumberFormat = NumberFormat::FRENCH;
const DOLLARS: NumberFormat = US.with_currency("$", Before);
const EUROS: NumberFormat = FRENCH.with_currency("€", AfterSpace);
const ANY: NumberFormat = US.with_any_currency();

fn read(format: NumberFormat, text: &str) -> Result<Dec<P9>, ParseError> {
    format.parse(text)
}

#[test]
fn reads_each_convention() {
    for (format, texts, expected) in [
        (
            US,
            &[
                "1,234.50",
                "1234.50",
                "+1,234.50",
                "\u{feff}\t1,234.50\u{a0}\r\n",
                "1.23450E+03",
                "123,450%",
            ][..],
            "1234.50",
        ),
        (
            US,
            &["-1,234.50", "(1,234.50)", "( 1,234.50 )", "1,234.50-", "−1,234.50", "- 1,234.50"],
            "-1234.50",
        ),
        (GERMAN, &["1.234,50", "1234,50", "1,23450e3"], "1234.50"),
        (FRENCH, &["1 234,50", "1\u{a0}234,50", "1\u{202f}234,50", "1\u{2009}234,50"], "1234.50"),
        (NumberFormat::SWISS, &["1'234.50", "1’234.50"], "1234.50"),
        (NumberFormat::INDIAN, &["12,34,567.00", "1234567.00"], "1234567.00"),
        (DOLLARS, &["-$5", "$-5", "($5)", "$(5)", "$ (5)", "5$-", "-5 $"], "-5"),
        (EUROS, &["1 234 €", "€1 234", "1\u{a0}234\u{a0}€"], "1234"),
        (ANY, &["USD 5", "5EUR", "R$5", "US$ 5", "£5", "5 ₹"], "5"),
        (US.with_currency("Fr.", BeforeSpace), &["Fr. 0.5", "Fr..5"], "0.5"),
        (GERMAN, &["12,5 %", "%12,5", ",125", "1,25E−01"], "0.125"),
    ] {
        for text in texts {
            assert_eq!(
                read(format, text).map(|value| value.to_string()),
                Ok(expected.into()),
                "{text:?}"
            );
        }
    }
}

#[test]
fn text_that_contradicts_the_convention_is_an_error() {
    for (format, text, kind, position) in [
        (US, "1,5", MisplacedSeparator(','), 1),
        (US, "1.234,50", AgainstFormat(','), 5),
        (US, "1234,567", MisplacedSeparator(','), 4),
        (US, "1,234,56", MisplacedSeparator(','), 5),
        (US, "1,2345", MisplacedSeparator(','), 1),
        (US, "0,123", MisplacedSeparator(','), 1),
        (US, ",123", MisplacedSeparator(','), 0),
        (US, "12,34,567", MisplacedSeparator(','), 2),
        (US, "1 234", AgainstFormat('2'), 2),
        (NumberFormat::INDIAN, "1,234,567", MisplacedSeparator(','), 1),
        (NumberFormat::PLAIN, "1,234", AgainstFormat(','), 1),
        (GERMAN, "1.5", MisplacedSeparator('.'), 1),
        (GERMAN, "1,234.50", AgainstFormat('.'), 5),
        (FRENCH, "1 23", MisplacedSeparator(' '), 1),
        (US, "", Empty, 0),
        (US, "\u{feff} ", Empty, 0),
        (US, "-", MissingDigits, 1),
        (US, "--5", Repeated('-'), 1),
        (US, "(-5)", Repeated('-'), 1),
        (US, "(5)-", Repeated('-'), 3),
        (US, "5%%", Repeated('%'), 2),
        (US, " (5", UnbalancedParenthesis, 1),
        (US, "5)", UnbalancedParenthesis, 1),
        (US, "$5", OtherCurrency('$'), 0),
        (DOLLARS, "5 €", OtherCurrency('€'), 2),
        (DOLLARS, "$5$", Repeated('$'), 2),
        (ANY, "1.5K", AgainstFormat('K'), 3),
        (ANY, "100 DR", AgainstFormat('D'), 4),
        (ANY, "250 K€", OtherCurrency('K'), 4),
        (DOLLARS, "$5%", AgainstFormat('%'), 2),
        (GERMAN, "1.299,-", AgainstFormat('-'), 6),
        (US.with_currency("Rs", Before), "Rs.500", AgainstFormat('.'), 2),
        (US, "1E", AgainstFormat('E'), 1),
        (US.with_percent(), "12.5", MissingPercentSign, 4),
        (DOLLARS, "$12,345,678.91", TooManyDigits { precision: 9 }, 13),
        (US, " 1E+99999999999999999999", TooLarge, 1),
        (US, " NaN", NotFinite, 1),
    ] {
        let error = read(format, text).unwrap_err();
        assert_eq!((error.kind(), error.position()), (kind, position), "{text:?}");
    }
}

#[test]
fn prints_each_style() {
    let (loss, zero): (Dec, Dec) = (dec!(-1234567.50), dec!(-0.001).round_dp(2));
    prints! {
        US.format(loss) => "-1,234,567.50",
        GERMAN.with_negative_style(NegativeStyle::TrailingMinus).format(loss) => "1.234.567,50-",
        EUROS.with_negative_style(NegativeStyle::UnicodeMinus).format(loss) => "−1\u{202f}234\u{202f}567,50 €",
        NumberFormat::SWISS.with_currency("CHF", BeforeSpace).format(-loss) => "CHF 1'234'567.50",
        NumberFormat::INDIAN.format(loss) => "-12,34,567.50",
        NumberFormat::ACCOUNTING.format(loss) => "(1,234,567.50)",
        NumberFormat::PLAIN.format(loss) => "-1234567.50",
        US.format(dec!(999)) => "999",
        US.with_percent().format(dec!(0.125)) => "12.5%",
        US.with_exponent().format(dec!(1.23e5)) => "1.23E+05",
        US.format(zero) => "-0.00",
        US.with_unsigned_zero().format(zero) => "0.00",
        NumberFormat::ACCOUNTING.format(zero) => "0.00",
    }
}

#[test]
fn printing_and_parsing_keeps_the_value_and_the_scale() {
    let random = &mut Operands::new(13);
    let styles = [
        NegativeStyle::Minus,
        NegativeStyle::UnicodeMinus,
        NegativeStyle::TrailingMinus,
        NegativeStyle::Parentheses,
    ];
    for _ in 0..10_000 {
        let mut format = random.pick(&PRESETS).with_negative_style(random.pick(&styles));
        if random.rng.bool() {
            let currency = random.pick(&["$", "€", "EUR", "kr.", "R$", "E"]);
            format = format
                .with_currency(currency, random.pick(&[Before, BeforeSpace, After, AfterSpace]));
        }
        let (percent, exponent) = (random.rng.u8(..4) == 0, random.rng.u8(..4) == 0);
        format = if percent { format.with_percent() } else { format };
        format = if exponent { format.with_exponent() } else { format };

        let value =
            Dec::<P34, HalfEven, Quiet>::try_from(random.any(&Dec::<P34>::CONTEXT)).unwrap();
        let text = format.format(value);
        let back: Dec<P34, HalfEven, Quiet> =
            format.parse(&text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert!(back == value || back.total_cmp(&value).is_eq(), "{text}");
        // Zeros written out before the point cannot be told from digits that were there.
        if exponent || value.scale() >= 2 * i32::from(percent) {
            assert_eq!(back.scale(), value.scale(), "{text}");
        }
    }
}

#[test]
fn mangled_text_never_panics_or_changes_a_digit() {
    let random = &mut Operands::new(14);
    let pieces = [
        "1", "0", "234", "56", ",", ".", " ", "\u{202f}", "'", "-", "−", "(", ")", "%", "E", "e+",
        "$", "€", "USD", "nan", "\u{feff}",
    ];
    for _ in 0..20_000 {
        let text: String = (0..random.rng.usize(..7)).map(|_| random.pick(&pieces)).collect();
        tests::invariants::number_format(&text);
        tests::invariants::from_str(&text);
    }
}
