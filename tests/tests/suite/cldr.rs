//! `NumberFormat` against CLDR, as Node's `Intl` prints it in every locale.

use dec_types::*;
use std::collections::BTreeMap;
use std::process::Command;
use tests::decimal;

#[test]
#[ignore = "needs Node.js 20 or later, with full ICU data"]
fn every_locale_is_read_correctly_or_refused() {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/node/cldr.js");
    let output = Command::new("node").arg(script).output().expect("node is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let cases = String::from_utf8(output.stdout).unwrap();

    let (mut counts, mut faults) = (BTreeMap::<_, [usize; 2]>::new(), Vec::new());
    for line in cases.lines() {
        let [style, locale, point, separator, groups, currency, text, value] =
            line.split('\t').collect::<Vec<_>>()[..]
        else {
            panic!("malformed case: {line}");
        };
        let format = NumberFormat::new(point.parse().unwrap(), separator.parse().ok()).unwrap();
        let format = if groups == "2,3" { format.with_grouping(Grouping::Indian) } else { format };
        let format = match text.ends_with('-') {
            true => format.with_negative_style(NegativeStyle::TrailingMinus),
            false => format,
        };
        let named = format.with_currency(currency, CurrencyPosition::Before);
        let any = format.with_any_currency();
        let with_marks = any.with_negative_style(NegativeStyle::CreditMark).with_dash_for_zero();

        // Toki Pona groups by twos, and Chinese numerals are no decimal digits to Unicode.
        let is_in_reach = groups.ends_with('3') && text.contains(is_digit);
        let is_plain = !matches!(style, "compact" | "scientific") && is_in_reach;
        for (format, must_read) in [(named, is_plain), (any, style == "code"), (with_marks, false)]
        {
            match format.read::<Decimal>(text) {
                Ok(read) if read != decimal(value) => {
                    faults.push(format!("{locale}: {text:?} is {value}, not {read}"));
                }
                Err(error) if must_read => faults.push(format!("{locale}: {text:?}: {error}")),
                _ => {}
            }
        }
        counts.entry(style).or_default()[usize::from(named.read::<Decimal>(text).is_err())] += 1;
    }

    for (style, [read, refused]) in &counts {
        println!("CLDR {style}: {read} read, {refused} refused");
    }
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(60)].join("\n")
    );
    let total: usize = counts.values().flatten().sum();
    assert!(counts.len() == 8 && total > 10_000, "Node has too few locales: {total} cases");
}

/// Any digit but the Chinese zero, which is a number to Unicode though its nine fellows are letters.
fn is_digit(found: char) -> bool {
    found.is_numeric() && found != '〇'
}
