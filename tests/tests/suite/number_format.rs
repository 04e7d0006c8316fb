//! Numbers as people type them.

use CurrencyPosition::*;
use dec_types::ParseErrorKind::*;
use dec_types::*;
use tests::invariants::PRESETS;
use tests::random::Operands;
use tests::{decimal, prints};

const US: NumberFormat = NumberFormat::US;
const GERMAN: NumberFormat = NumberFormat::GERMAN;
const FRENCH: NumberFormat = NumberFormat::FRENCH;
const DOLLARS: NumberFormat = US.with_currency("$", Before);
const EUROS: NumberFormat = FRENCH.with_currency("€", AfterSpace);
const SWISS: NumberFormat = NumberFormat::SWISS.with_any_currency();
const ACCOUNTING: NumberFormat = NumberFormat::ACCOUNTING.with_currency("$", Before);
const STATEMENT: NumberFormat = ANY.with_negative_style(NegativeStyle::DebitMark);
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
        (
            US,
            &["１，２３４．５０", "１,２３４.５０", "١٬٢٣٤٫٥٠", "۱٬۲۳۴٫۵۰", "१,२३४.५०", "๑,๒๓๔.๕๐"],
            "1234.50",
        ),
        (GERMAN, &["١٬٢٣٤٫٥٠", "１．２３４，５０", "١٫٢٣٤٥٠E٣"], "1234.50"),
        (
            US,
            &[
                "－１２．５％",
                "（１２．５％）",
                "\u{61c}-١٢٫٥٪\u{61c}",
                "–12.5%",
                "\u{202d}-.125\u{202c}",
            ],
            "-0.125",
        ),
        (
            GERMAN.with_any_currency(),
            &["1.299,-", "1.299,--", "1.299,– €", "€ 1.299,—", "1299:-"],
            "1299",
        ),
        (
            SWISS,
            &["12.–", "CHF 12.-", "Fr. 12.--", "12.– Fr.", "₹12/-", "Rs. 12/-", "S/. 12"],
            "12",
        ),
        (SWISS, &["-12.–", "CHF -12.-", "CHF-12"], "-12"),
        (ACCOUNTING, &[" $-   ", " $ -   ", "-", "–", "—", "- $"], "0"),
        (
            ANY,
            &[
                "5 R$",
                "5US$",
                "5 kr",
                "5 kr.",
                "kr 5",
                "5 zł",
                "5円",
                "5 Kč",
                "5 руб.",
                "BTC 5",
                "5 MOP$",
            ],
            "5",
        ),
        (ANY, &["$.50", "$ .50", "€.50", "US$.50", "USD .50", "Rs. .50"], "0.50"),
        (ANY, &["-.50", "$-.50", "-$.50", "-.50 USD", "CHF -0.50", "-CHF .50"], "-0.50"),
        (US.with_currency("S/.", Before), &["S/.500", "S/. 500"], "500"),
        (US.with_currency("R", Before).with_any_currency(), &["R5", "R$5"], "5"),
        (GERMAN.with_currency("T€", AfterSpace), &["250 T€"], "250"),
        (
            STATEMENT,
            &["5.00 DR", "5.00DR", "DR$5.00", "$5.00 Dr.", "5.00 USD debit", "-5.00"],
            "-5.00",
        ),
        (STATEMENT, &["5.00 CR", "CR 5.00", "₹5.00 Cr", "5.00"], "5.00"),
        (US.with_negative_style(NegativeStyle::CreditMark), &["5.00 CR"], "-5.00"),
        (US.with_negative_style(NegativeStyle::CreditMark), &["5.00 DR"], "5.00"),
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
        (ANY, "5 apples", AgainstFormat('a'), 2),
        (STATEMENT, "CrDR5", DebitOrCredit, 0),
        (STATEMENT, "91.DRDCr", AgainstFormat('D'), 3),
        (ANY, "50¢", AgainstFormat('¢'), 2),
        (ANY, "5 E€", AgainstFormat('E'), 2),
        (US, "5 kr", OtherCurrency('k'), 2),
        (DOLLARS, "$5%", AgainstFormat('%'), 2),
        (US, "12,-", MisplacedSeparator(','), 2),
        (GERMAN, "12.-", MisplacedSeparator('.'), 2),
        (US, "12.-5", AgainstFormat('5'), 4),
        (US, "—5", AgainstFormat('—'), 0),
        (US, "5–10", AgainstFormat('1'), 4),
        (US, "1٢3", MixedScripts('٢'), 1),
        (US, "١٢٫۵", MixedScripts('۵'), 6),
        (US, "１,234", MixedScripts('2'), 4),
        (US, "१E2", MixedScripts('2'), 4),
        (US, "1٫5", AgainstFormat('٫'), 1),
        (US, "１，５", MisplacedSeparator('，'), 3),
        (GERMAN, "١٬٢٣٤.٥٦٧", AgainstFormat('.'), 10),
        (US, "2²", AgainstFormat('²'), 1),
        (US, "\u{202e}12", AgainstFormat('\u{202e}'), 0),
        (US, "1\u{200f}2", AgainstFormat('2'), 4),
        (ACCOUNTING, "()", AgainstFormat(')'), 1),
        (ACCOUNTING, "+", MissingDigits, 1),
        (ACCOUNTING, "(-)", Repeated('-'), 1),
        (STATEMENT, "-5 DR", Repeated('D'), 3),
        (STATEMENT, "(5) CR", Repeated('C'), 4),
        (US, "１２,３４５,６７８.９１", TooManyDigits { precision: 9 }, 30),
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
fn text_with_two_readings_is_refused() {
    let trailing = US.with_negative_style(NegativeStyle::TrailingMinus);
    for (format, texts, kind) in [
        (
            US.with_currency("S/", Before),
            &["S/.500", "S/.50", "S/ .500", "-S/.500"][..],
            AmbiguousPoint,
        ),
        (US.with_currency("Rs", Before), &["Rs.500", "Rs .500", "Rs\u{200e}.500"], AmbiguousPoint),
        (ANY, &["₹.500", "₹.५००", "₨.50", "৳.500", "₦.500", "€.500", "RD$.500"], AmbiguousPoint),
        (ANY, &["INR.500", "Rs.500.", "INR ₹.500", "B/.50", "kr.500", "руб.500"], AmbiguousPoint),
        (
            SWISS,
            &["CHF -.50", "CHF –.50", "Fr. —.50", "Fr.-.50", "-.50", "-.5 CHF", "€ -.50"],
            AmbiguousDash,
        ),
        (ANY, &["CHF -.50", "CHF - .50", "-.50 Fr.", "–.50", "12. -", "12.---"], AmbiguousDash),
        (US.with_currency("CHF", Before), &["CHF -.50", "-.50"], AmbiguousDash),
        (GERMAN.with_any_currency(), &["-,50", "€ -,50", "-,50 €", "12,- -"], AmbiguousDash),
        (ANY, &["¥1,000-", "￥１，０００－", "1,000円-"], AmbiguousDash),
        (trailing, &["12.-"], AmbiguousDash),
        (STATEMENT, &["₹5 Cr", "₹1.5Cr", "₹1.00Cr"], Multiplier),
    ] {
        for text in texts {
            assert_eq!(read(format, text).map_err(|error| error.kind()), Err(kind), "{text:?}");
        }
    }
}

#[test]
fn a_multiplier_or_a_mark_is_refused_by_name_on_either_side() {
    let multipliers = [
        ("K€", "K"),
        ("T€", "T"),
        ("k$", "k"),
        ("M$", "M"),
        ("MM$", "MM"),
        ("B$", "B"),
        ("MIO€", "MIO"),
        ("MUS$", "M"),
        ("KR$", "K"),
        ("€m", "m"),
        ("$ bn", "bn"),
        ("MIO", "MIO"),
        ("Mrd. €", "Mrd."),
        ("TSD", "TSD"),
        ("MLN", "MLN"),
        ("BPS", "BPS"),
        ("TEUR", "T"),
        ("kUSD", "k"),
        ("EURk", "k"),
        ("tkr", "tkr"),
        ("MKR", "MKR"),
        ("万円", "万"),
        ("млрд", "млрд"),
    ];
    let marks = [
        ("DR$", "DR"),
        ("CR€", "CR"),
        ("DR", "DR"),
        ("Cr", "Cr"),
        ("DBT", "DBT"),
        ("DRUSD", "DR"),
        ("NEG", "NEG"),
        ("S", "S"),
        ("H€", "H"),
    ];
    for (words, kind) in [(&multipliers[..], Multiplier), (&marks, DebitOrCredit)] {
        for (written, name) in words {
            for text in
                [format!("{written} 250"), format!("{written}250"), format!("250 {written}")]
            {
                let error = read(ANY, &text).unwrap_err();
                assert_eq!(
                    (error.kind(), Some(error.position())),
                    (kind, text.find(name)),
                    "{text}"
                );
                assert!(error.to_string().contains(&format!("`{name}`")), "{text}: {error}");
            }
        }
    }
    prints! {
        read(EUROS, "1,5 Mio €").unwrap_err() =>
            "invalid decimal at byte 4: `Mio` can be a multiplier, which no number format applies; \
             write the amount in full",
    }
}

#[test]
fn a_decimal_is_read_and_shown_at_any_length() {
    let text = format!("-1{}.50", ",234".repeat(40));
    let long: Decimal = US.read(&text).unwrap();
    prints! {
        long => text.replace(',', ""),
        US.display(&long) => text,
        US.display(decimal("1.5E+999999999999")) => "1.5E+999999999999",
        GERMAN.display(decimal("15E-999999999999")) => "1,5E-999999999998",
        format!("{:.2}", US.display(decimal("15E-999999999999"))) => "0.00",
    }
    let error = US.read::<Decimal>(&format!(" {}", "9".repeat(1_000_001))).unwrap_err();
    assert_eq!(error.position(), 1_000_001);
}

type Cents = Fixed<P9, S2, HalfUp>;

#[test]
fn a_fixed_is_read_exactly_or_rounded_on_request() {
    prints! {
        EUROS.read::<Cents>("(1 234,5 €)").unwrap() => "-1234.50",
        US.read::<Cents>("9,999,999.99000").unwrap() => "9999999.99",
        US.read::<Cents>("19%").unwrap() => "0.19",
        US.read::<Cents>("-0").unwrap() => "0.00",
        SWISS.read::<Cents>("CHF 12.–").unwrap() => "12.00",
        ACCOUNTING.read::<Cents>(" $-   ").unwrap() => "0.00",
        US.read_rounded::<Cents>("12.5%").unwrap() => "0.13",
        STATEMENT.read_rounded::<Cents>("$1,000.005 DR").unwrap() => "-1000.01",
    }
}

#[test]
fn an_error_of_fixed_points_at_the_digit_in_the_users_text() {
    let (places, digits) = (TooManyPlaces { scale: 2 }, TooManyIntegerDigits { limit: 7 });
    for (format, before, rest, kind) in [
        (DOLLARS, " ($1,234.50", "1)", places),
        (EUROS, "€\u{a0}1\u{202f}234,5000", "7", places),
        (US, "-١٬٢٣٤٫٥٠", "٧", places),
        (US, "12.", "5%", places),
        (US, "1.", "5E-2", places),
        (US, ".00", "1", places),
        (US.with_currency("X1", Before), "X1 0.00", "1", places),
        (DOLLARS, "-$", "10,000,000", digits),
        (EUROS, "€ 00", "10000000", digits),
        (ANY, "USD ", "1E+99999999999999999999", digits),
        (US, " ", "-Infinity", NotFinite),
    ] {
        let error = format.read::<Cents>(&format!("{before}{rest}")).unwrap_err();
        assert_eq!((error.kind(), error.position()), (kind, before.len()), "{before}{rest}");
    }
    let error = DOLLARS.read_rounded::<Cents>("$9,999,999.995").unwrap_err();
    assert_eq!((error.kind(), error.position()), (digits, 1));
}

#[test]
fn a_fixed_is_shown_with_its_places_and_no_negative_zero() {
    let (loss, small): (Cents, Cents) = (fixed!(-1234.5), fixed!(-0.04));
    prints! {
        ACCOUNTING.display(loss) => "($1,234.50)",
        format!("{:>8.0}", GERMAN.display(loss)) => "  -1.235",
        format!("{:.1}", US.display(small)) => "0.0",
        US.with_percent().display(small) => "-4%",
    }
}

#[test]
fn display_honours_the_formatters_flags() {
    let (gain, loss): (Dec<P9, Down>, Dec) = (dec!(1234.569), dec!(-999.995));
    prints! {
        format!("{:.2}", US.display(gain)) => "1,234.56",
        format!("{:.5}", US.display(gain)) => "1,234.56900",
        format!("{:.0}", GERMAN.display(gain)) => "1.234",
        format!("{:.2}", ACCOUNTING.display(loss)) => "($1,000.00)",
        format!("{:.2}", ACCOUNTING.display(dec!(-0.001))) => "$0.00",
        format!("{:.2}", US.display(dec!(-0.001))) => "-0.00",
        format!("{:12.1}", EUROS.display(gain)) => "   1\u{202f}234,5 €",
        format!("{:*<+11.1}", DOLLARS.display(gain)) => "+$1,234.5**",
        format!("{:^9}", US.display(dec!(1000))) => "  1,000  ",
        format!("{:2}", US.display(dec!(1000))) => "1,000",
        format!("{:09.1}", DOLLARS.display(dec!(-12.25))) => "-$00012.2",
        format!("{:.1}", US.with_percent().display(dec!(0.12345))) => "12.3%",
        format!("{:.1}", GERMAN.with_exponent().display(dec!(0.00999))) => "1,0E-02",
        format!("{:>5.2}", DOLLARS.display(decimal("NaN"))) => "  NaN",
        STATEMENT.display(loss) => "999.995 DR",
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
        NegativeStyle::DebitMark,
        NegativeStyle::CreditMark,
    ];
    for _ in 0..10_000 {
        let mut format = random.pick(&PRESETS).with_negative_style(random.pick(&styles));
        if random.rng.bool() {
            let currency = random.pick(&["$", "€", "EUR", "kr.", "R$", "E", "¥", "CHF", "S/", "K"]);
            format = format
                .with_currency(currency, random.pick(&[Before, BeforeSpace, After, AfterSpace]));
        }
        let (percent, exponent) = (random.rng.u8(..4) == 0, random.rng.u8(..4) == 0);
        format = if percent { format.with_percent() } else { format };
        format = if random.rng.bool() { format.with_sign_after_currency() } else { format };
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
fn mangled_text_never_panics_or_changes_its_value() {
    let random = &mut Operands::new(14);
    let pieces = [
        "1", "0", "234", "56", ",", ".", " ", "\u{202f}", "'", "-", "−", "(", ")", "%", "E", "e+",
        "$", "€", "USD", "nan", "\u{feff}", "–", "٣", "٫", "５", "．", "DR", "Cr", "kr", "/", "K",
    ];
    for _ in 0..20_000 {
        let text: String = (0..random.rng.usize(..7)).map(|_| random.pick(&pieces)).collect();
        tests::invariants::number_format(&text);
        tests::invariants::from_str(&text);
    }
}
