//! Currencies and marks as invoices, shops and bank statements write them.

use dec_types::CurrencyPosition::*;
use dec_types::ParseErrorKind::*;
use dec_types::*;
use tests::prints;

const US: NumberFormat = NumberFormat::US.with_any_currency();
const GERMAN: NumberFormat = NumberFormat::GERMAN.with_any_currency();
const FRENCH: NumberFormat = NumberFormat::FRENCH.with_any_currency();
const SWISS: NumberFormat = NumberFormat::SWISS.with_any_currency();
const INDIAN: NumberFormat = NumberFormat::INDIAN.with_any_currency();
const LEDGER: NumberFormat = INDIAN.with_negative_style(NegativeStyle::DebitMark);

#[track_caller]
fn reads(format: NumberFormat, texts: &[&str], expected: &str) {
    for text in texts {
        let read = format.read::<Decimal>(text).map(|value| value.to_string());
        assert_eq!(read, Ok(expected.into()), "{text:?}");
    }
}

#[track_caller]
fn refuses(format: NumberFormat, text: &str, kind: ParseErrorKind) {
    assert_eq!(format.read::<Decimal>(text).map_err(|error| error.kind()), Err(kind), "{text:?}");
}

#[test]
fn a_sign_and_a_code_are_one_currency() {
    reads(US, &["$5.00 CAD", "USD $5.00", "$5.00USD", "5.00 $ CAD", "5.00 $USD"], "5.00");
    reads(US, &["US$5.00 USD", "R$ 5.00 BRL", "NT$5.00 TWD", "€5.00 EUR", "USD 5.00 USD"], "5.00");
    reads(US, &["Rs. 5.00 LKR", "5.00 kr. DKK", "CHF Fr. 5.00"], "5.00");
    reads(US, &["-$5.00 CAD", "USD -$5.00", "($5.00 CAD)", "($5.00) CAD", "USD $-5.00"], "-5.00");
    reads(US, &["USD $.50", "$.50 CAD"], "0.50");
    reads(FRENCH, &["1 234,56 $US", "1 234,56\u{a0}$\u{a0}CA", "1 234,56 £GB"], "1234.56");
}

#[test]
fn two_currencies_and_what_only_looks_like_a_code_are_refused() {
    refuses(US, "USD 5.00 CAD", Repeated('C'));
    refuses(US, "USD $5.00 CAD", Repeated('C'));
    refuses(US, "USD$5.00 CAD", Repeated('C'));
    refuses(US, "US$5.00 CAD", Repeated('C'));
    refuses(US, "CAD 5.00 $US", Repeated('$'));
    refuses(US, "€5.00 USD", Repeated('U'));
    refuses(US, "$5.00 €", Repeated('€'));
    refuses(US, "USD $5.00 £", Repeated('£'));
    refuses(US, "$5 MIL", Multiplier);
    refuses(US, "5 $MM", Multiplier);
    refuses(US, "5 $BN", Multiplier);
    refuses(US, "5 $ CR", DebitOrCredit);
    refuses(US, "$1,000- JPY ¥", Repeated('¥'));
    refuses(US, "JPY ¥1,000-", AmbiguousDash);
    refuses(LEDGER, "₹5 Cr INR", Multiplier);
    refuses(NumberFormat::US.with_currency("$", Before), "$5.00 CAD", OtherCurrency('C'));
}

#[test]
fn abbreviations_have_dots() {
    reads(FRENCH, &["1 490,00 р.", "1 490,00р", "1 490,00 щ.д.", "1 490,00 сом."], "1490.00");
    reads(
        US,
        &["12.50 ر.ق", "12.50 ر.ق.\u{200f}", "د.ك 12.50", "ر.ع.12.50", "U.S.$12.50"],
        "12.50",
    );
    reads(GERMAN, &["Bs.S 12,50", "Bs.F. 12,50", "Bs.12,50", "Afl. 12,50"], "12.50");
    // Thousands of roubles, and millions of dinars.
    refuses(FRENCH, "5 т.р.", AgainstFormat('т'));
    refuses(FRENCH, "5 тыс. р.", Multiplier);
    refuses(FRENCH, "5 م.د", AgainstFormat('م'));
}

#[test]
fn a_dot_that_cannot_be_the_point_ends_the_abbreviation() {
    reads(INDIAN, &["Rs.599.00", "₹.599.00", "INR.599.00", "Rs.५९९.००"], "599.00");
    reads(NumberFormat::US.with_currency("Rs", Before), &["Rs.599.00"], "599.00");
    reads(INDIAN, &["Rs.1,234", "Rs.1,234/-", "Rs.1234/-"], "1234");
    reads(INDIAN, &["-Rs.1,23,456.50", "(Rs.1,23,456.50)"], "-123456.50");
    reads(SWISS, &["Fr.1200.-", "Fr.1'200", "Fr.1’200.–"], "1200");
    reads(GERMAN, &["kr.123,45"], "123.45");
    reads(GERMAN, &["kr.1.500", "kr.1500"], "1500");
    for text in ["Rs.500", "Rs.500.", "Rs.500,", "Rs.500-", "Rs.500 INR"] {
        refuses(INDIAN, text, AmbiguousPoint);
    }
    refuses(US, "$.599.00", AgainstFormat('.'));
    refuses(US, "Rs.1,5", MisplacedSeparator(','));
    refuses(GERMAN, "€.50", MisplacedSeparator('.'));
    refuses(GERMAN, "kr.599.00", MisplacedSeparator('.'));
}

#[test]
fn a_mark_may_stand_in_brackets() {
    reads(LEDGER, &["1,23,456.78 (Dr)", "₹1,23,456.78(Dr.)", "[DR] 1,23,456.78"], "-123456.78");
    reads(LEDGER, &["1,23,456.78 (Cr)", "1,23,456.78 ( CR )", "(Cr) 1,23,456.78"], "123456.78");
    refuses(INDIAN, "5.00 (Dr)", DebitOrCredit);
    refuses(LEDGER, "₹5 (Cr)", Multiplier);
    refuses(LEDGER, "5.00 (lakh)", Multiplier);
    refuses(LEDGER, "(5.00) (Dr)", Repeated('D'));
    refuses(LEDGER, "5.00 (Dr]", AgainstFormat('('));
}

#[test]
fn the_sign_is_printed_after_the_currency_on_request() {
    let francs = NumberFormat::SWISS.with_currency("CHF", BeforeSpace).with_sign_after_currency();
    let euros = NumberFormat::GERMAN.with_sign_after_currency();
    let dollars = NumberFormat::ACCOUNTING.with_currency("$", Before).with_sign_after_currency();
    prints! {
        francs.display(fixed!(-100.50)) => "CHF -100.50",
        francs.with_negative_style(NegativeStyle::UnicodeMinus).format(dec!(-1)) => "CHF −1",
        format!("{:+010}", francs.display(dec!(1.5))) => "CHF +001.5",
        euros.with_currency("€", BeforeSpace).format(dec!(-200000)) => "€ -200.000",
        euros.with_currency("€", AfterSpace).format(dec!(-5)) => "-5 €",
        dollars.format(dec!(-5)) => "$(5)",
    }
}
