//! The words that stand beside a number: currencies, multipliers, and debit and credit marks.

use super::characters::is_currency_sign;
use super::currencies::{is_capitals, is_code, listed_currency};

/// What scales an amount, in lower case. An unknown word is refused anyway, so this list has to be
/// thorough only for those that could pass for a code, or for the capitals before a sign.
#[rustfmt::skip]
const MULTIPLIERS: &[&str] = &[
    "k", "m", "b", "g", "t", "l", "mm", "mn", "bn", "tn", "md", "ml", "mi", "bi", "th", "tr",
    "rb", "jt", "mio", "mrd", "bio", "tsd", "mil", "mln", "mld", "mlr", "mlrd", "mia", "bil",
    "bll", "bln", "trn", "tln", "tri", "mmm", "mns", "bns", "mds", "mll", "mill", "ths", "tho",
    "thd", "tys", "tis", "tus", "tuh", "mjd", "mlj", "mdr", "mrl", "miu", "biu", "bin", "lac",
    "lkh", "crs", "kcr", "lcr", "tkr", "kkr", "mkr", "mdk", "teu", "keu", "meu", "tfr", "kfr",
    "mfr", "tdm", "kdh", "mdh", "mdp", "mdd", "eft", "mft", "bps", "pct", "ppm", "cts",
    "thousand", "million", "billion", "trillion", "lakh", "lakhs", "crore", "crores", "тыс",
    "млн", "млрд", "千", "万", "萬", "百万", "億", "亿", "兆", "천", "만", "억", "조",
];

const DEBITS: &[&str] = &["dr", "db", "deb", "dbt", "debit"];
const CREDITS: &[&str] = &["cr", "cre", "crd", "cdt", "credit"];
/// Other marks of a debit or a credit. They are known only so that an error can name them.
const OTHER_MARKS: &[&str] = &["c", "d", "h", "s", "neg", "od"];

/// No word in the lists above, with a currency joined to it, has more letters.
const MOST_LETTERS: usize = 16;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Before,
    After,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Word {
    Currency,
    Multiplier,
    Debit,
    Credit,
    OtherMark,
}

/// The word that `text` starts with, and its length.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn word(text: &str, side: Side) -> Option<(Word, usize)> {
    if !text.starts_with(|first: char| first.is_alphabetic() || is_currency_sign(first)) {
        return None;
    }
    if let Some(len) = listed_currency(text) {
        return Some((Word::Currency, len));
    }
    let letters = text.chars().take(MOST_LETTERS).take_while(|letter| letter.is_alphabetic());
    let (letters, rest) = text.split_at(letters.map(char::len_utf8).sum());
    if let Some(word) = modifier(letters) {
        return Some((word, letters.len()));
    }
    let sign = rest.chars().next().filter(|&sign| is_currency_sign(sign));
    if is_code(letters) && sign.is_none() {
        return Some((Word::Currency, letters.len()));
    }
    joined(text, letters).or_else(|| {
        // Before the number, `XY$` names a country's dollar. After it, unlisted letters before a
        // sign are more likely a multiplier in some language, as in `5 E€`.
        let names_country = side == Side::Before && letters.len() < 3 && is_capitals(letters);
        let len = letters.len() + sign?.len_utf8();
        (names_country || is_code(letters)).then_some((Word::Currency, len))
    })
}

/// The first of two words written as one: `TEUR`, `MUS$`, `万円`, `DRUSD` or `EURk`.
#[cfg_attr(debug_assertions, inline)]
fn joined(text: &str, letters: &str) -> Option<(Word, usize)> {
    letters.char_indices().find_map(|(at, _)| {
        let (head, tail) = letters.split_at(at);
        if is_code(tail) || listed_currency(&text[at..]).is_some() {
            // `CRUSD` could be split elsewhere, so a joined debit or credit mark is always refused.
            let is_multiplier = modifier(head)? == Word::Multiplier;
            return Some((if is_multiplier { Word::Multiplier } else { Word::OtherMark }, at));
        }
        // The `k` of `EURk` is a multiplier, but the capital that ends `LINK` or `USDT` is not.
        let is_suffix =
            is_code(head) && !is_capitals(tail) && modifier(tail) == Some(Word::Multiplier);
        is_suffix.then_some((Word::Currency, at))
    })
}

/// What `letters` do to an amount, in any case.
#[cfg_attr(debug_assertions, inline)]
fn modifier(letters: &str) -> Option<Word> {
    let lower = letters.to_lowercase();
    let lists = [
        (DEBITS, Word::Debit),
        (CREDITS, Word::Credit),
        (OTHER_MARKS, Word::OtherMark),
        (MULTIPLIERS, Word::Multiplier),
    ];
    lists.into_iter().find(|(list, _)| list.contains(&lower.as_str())).map(|(_, word)| word)
}
