//! What each character stands for, in any script.

/// The zero of each run of ten decimal digits in Unicode 17. A test compares them with ICU's.
const ZEROS: [u32; 77] = [
    0x30, 0x660, 0x6f0, 0x7c0, 0x966, 0x9e6, 0xa66, 0xae6, 0xb66, 0xbe6, 0xc66, 0xce6, 0xd66,
    0xde6, 0xe50, 0xed0, 0xf20, 0x1040, 0x1090, 0x17e0, 0x1810, 0x1946, 0x19d0, 0x1a80, 0x1a90,
    0x1b50, 0x1bb0, 0x1c40, 0x1c50, 0xa620, 0xa8d0, 0xa900, 0xa9d0, 0xa9f0, 0xaa50, 0xabf0, 0xff10,
    0x104a0, 0x10d30, 0x10d40, 0x11066, 0x110f0, 0x11136, 0x111d0, 0x112f0, 0x11450, 0x114d0,
    0x11650, 0x116c0, 0x116d0, 0x116da, 0x11730, 0x118e0, 0x11950, 0x11bf0, 0x11c50, 0x11d50,
    0x11da0, 0x11de0, 0x11f50, 0x16130, 0x16a60, 0x16ac0, 0x16b50, 0x16d70, 0x1ccf0, 0x1d7ce,
    0x1d7d8, 0x1d7e2, 0x1d7ec, 0x1d7f6, 0x1e140, 0x1e2f0, 0x1e4f0, 0x1e5f1, 0x1e950, 0x1fbf0,
];

pub(super) const ARABIC_POINT: char = '\u{66b}';
pub(super) const ARABIC_SEPARATOR: char = '\u{66c}';
/// An em dash can stand for zero or for no cents, but is never read as a minus.
pub(super) const EM_DASH: char = '—';

/// A set of ten digits, known by its zero.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Script(u32);

impl Script {
    /// Whether these are the Arabic or the Persian digits.
    #[cfg_attr(debug_assertions, inline)]
    pub(super) fn is_arabic(self) -> bool {
        matches!(self.0, 0x660 | 0x6f0)
    }
}

/// The script of a decimal digit, and the ASCII digit of the same value.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn digit(found: char) -> Option<(Script, char)> {
    let code = u32::from(found);
    let zero = match found.is_ascii() {
        true => ZEROS[0],
        false => ZEROS[ZEROS.partition_point(|&zero| zero <= code) - 1],
    };
    Some((Script(zero), char::from_digit(code.checked_sub(zero)?, 10)?))
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_digit(found: char) -> bool {
    digit(found).is_some()
}

/// The ASCII punctuation that `found` is a form of, or else `found`.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn plain_form(found: char) -> char {
    match found {
        '−' | '\u{2010}'..='\u{2013}' | '﹣' | '－' => '-',
        '＋' | '﹢' => '+',
        '％' | '﹪' | '\u{66a}' => '%',
        '（' => '(',
        '）' => ')',
        '．' => '.',
        '，' => ',',
        '＇' => '\'',
        other => other,
    }
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_dash(found: char) -> bool {
    plain_form(found) == '-' || found == EM_DASH
}

/// Bidi marks and other characters of no width. The right-to-left override is not among them,
/// since it shows the digits after it in reverse.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_invisible(found: char) -> bool {
    matches!(
        found,
        '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202d}' | '\u{2060}'
            | '\u{2066}'..='\u{2069}' | '\u{feff}'
    )
}

#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_blank(found: char) -> bool {
    found.is_whitespace() || is_invisible(found)
}

/// The signs of whole units. The cent sign is left out, since `50¢` is not 50.
#[cfg_attr(debug_assertions, inline)]
pub(super) fn is_currency_sign(found: char) -> bool {
    matches!(found, '\u{20a0}'..='\u{20c1}') || "$£¤¥֏؋৳૱௹฿៛﷼﹩＄￡￥￦".contains(found)
}
