//! The ways to write a currency: a sign, an abbreviation or a code.

use super::characters::is_currency_sign;

/// Currencies other than a lone sign or a code, without any final dot. `B$`, `G$` and `T$` are left
/// out, because they also mean billions or thousands of dollars.
#[rustfmt::skip]
const ABBREVIATIONS: &[&str] = &[
    "A$", "AR$", "AU$", "BB$", "BM$", "BR$", "BS$", "BZ$", "C$", "CA$", "CL$", "CO$", "EC$",
    "FJ$", "GY$", "HK$", "J$", "JM$", "KY$", "L$", "LR$", "MX$", "Mex$", "N$", "NA$", "NT$", "NZ$",
    "R$", "RD$", "S$", "SB$", "SG$", "SI$", "SR$", "TT$", "TW$", "U$", "US$", "U.S.$", "UY$", "WS$",
    "Z$", "E£", "FK£", "GB£", "GI£", "L£", "LB£", "S£", "SS£", "UK£", "CN¥", "JP¥", "GH₵",
    "kr", "Kr", "Dkr", "Nkr", "Skr", "zł", "Kč", "Ft", "lei", "Lek", "Lekë", "kn", "KM", "din",
    "den", "Fr", "fr", "SFr", "sFr", "Frs", "TL", "R", "Rs", "Rp", "RM", "Tk", "Nu", "Ksh", "KSh",
    "TSh", "USh", "Br", "FCFA", "CFPF", "F.G", "F.Rw", "L.E", "L.L", "S/", "B/", "Bs", "Bs.F", "Bs.S",
    "Gs", "Afl", "NAf", "Cg", "đ", "р", "руб", "лв", "грн", "ден", "дин", "сом", "тг", "щ.д",
    "円", "元", "圓", "원", "บาท", "रु", "रू", "රු", "ரூ", "రూ", "ರೂ",
    "ريال", "ر.س", "ر.ق", "ر.ع", "ر.ي", "ر.إ", "د.إ", "د.أ", "د.ا", "د.ب", "د.ت", "د.ج", "د.ع",
    "د.ك", "د.ل", "د.م", "ج.م", "ج.س", "ل.ل", "ل.س", "أ.م",
];

/// Signs that go with one code, where the sign's own letters do not show which.
#[rustfmt::skip]
const CODES_OF_SIGNS: &[(&str, &str)] = &[
    ("€", "EUR"), ("₹", "INR"), ("₽", "RUB"), ("₺", "TRY"), ("₴", "UAH"), ("₪", "ILS"),
    ("₫", "VND"), ("₦", "NGN"), ("EC$", "XCD"), ("Mex$", "MXN"), ("NT$", "TWD"), ("RD$", "DOP"),
    ("SI$", "SBD"), ("U.S.$", "USD"), ("UK£", "GBP"),
];

/// The length of the sign or the abbreviation that `text` starts with.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn listed_currency(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    if is_currency_sign(first) {
        let (sign, rest) = text.split_at(first.len_utf8());
        return Some(sign.len() + country_after(sign, rest).unwrap_or(0));
    }
    let is_whole_word = |currency: &&str| {
        text.strip_prefix(currency).is_some_and(|rest| {
            !currency.ends_with(char::is_alphabetic)
                || !rest.starts_with(|next: char| next.is_alphabetic() || is_currency_sign(next))
        })
    };
    ABBREVIATIONS.iter().copied().filter(is_whole_word).map(str::len).max()
}

/// The length of the country that French writes after a sign: `$US` and `$ US` for `US$`.
#[cfg_attr(debug_assertions, inline)]
fn country_after(sign: &str, text: &str) -> Option<usize> {
    let (country, rest) = text.trim_start().split_at_checked(2)?;
    let is_listed = ABBREVIATIONS.iter().any(|listed| listed.strip_suffix(sign) == Some(country));
    (is_listed && !rest.starts_with(char::is_alphabetic)).then_some(text.len() - rest.len())
}

/// Whether two currencies in one text can be the same: a code, and a sign or that code again.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn can_be_one_currency(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|currency| currency.trim_end_matches('.'));
    let (code, other) = if is_code(a) { (a, b) } else { (b, a) };
    if !is_code(code) || is_code(other) {
        return is_code(code) && code == other;
    }
    if let Some(&(_, own)) = CODES_OF_SIGNS.iter().find(|&&(sign, _)| sign == other) {
        return own == code;
    }
    // The letters beside a sign are part of its code: `US$` of USD, and `R$` of BRL.
    !other.contains(is_currency_sign) || code.contains(other.trim_matches(is_currency_sign).trim())
}

/// Whether `letters` have the shape of an ISO 4217 code.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_code(letters: &str) -> bool {
    letters.len() == 3 && is_capitals(letters)
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_capitals(letters: &str) -> bool {
    letters.bytes().all(|letter| letter.is_ascii_uppercase())
}
