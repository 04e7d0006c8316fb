//! The layout of a packed number. It is private and no storage format.
//!
//! A number is a signed integer and a 14-bit code, in a head word and up to four words before it.
//! The code is the exponent plus 88, or names a special value. The words before the head hold:
//!
//! - None: the head is the code, then 48 bits of integer.
//! - One: the integer is that word, taken as signed, plus 2^64 times the head's top 50 bits.
//! - Two: likewise, with the second word in place of those bits.
//! - Four: they are the integer's two's complement.
//!
//! With two or four, a bit of the head says whether the integer needs more than the first word. So wherever
//! there is a body, a head below 128 means that the first word is the whole integer and that the exponent is
//! from -88 to 39. Such a number is a *tagged word*, and one comparison finds it.

use super::source::{Constant, Evaluated, Source};
use super::storage::{Storage, TAG_BIAS, TAGS, TaggedWord, code};
use crate::int::signed::{self, Limbs};
use crate::int::word::Word;
use crate::int::{Coefficient, U256, Uint};
use crate::parts::Parts;
use crate::spec::number::{Kind, Number};
use core::hint::select_unpredictable;
use core::panic::{RefUnwindSafe, UnwindSafe};

const CODE_BITS: u32 = 14;
const CODE_MASK: u64 = (1 << CODE_BITS) - 1;
/// In a lone word, the integer takes this many bits.
const LONE_BITS: u32 = 48;

/// A head and the words before it. The spec tier works on such a number in `WORKING` limbs.
// Two fields rather than an array, so that a number of two words travels in two registers.
#[derive(Clone, Copy)]
pub struct Words<B, const WORKING: usize> {
    body: B,
    head: u64,
}

/// The words before the head.
pub trait Body: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {
    const LEN: usize;
    fn words(self) -> [u64; 4];
    fn from_words(words: [u64; 4]) -> Self;
}

/// The word tier's word for a format whose spec tier works in this integer, which is twice as wide.
pub trait Halved: Coefficient {
    type Half: Word;
}

impl Halved for Uint<2> {
    type Half = u64;
}

impl Halved for Uint<4> {
    type Half = u128;
}

impl Halved for Uint<8> {
    type Half = U256;
}

/// The body's words and the head, before they are cut to a body's length.
type Uncut = ([u64; 4], u64);

/// The sign extension of `word`: all ones if it is negative, and else zero.
#[inline]
const fn extension(word: u64) -> u64 {
    (word as i64 >> 63) as u64
}

/// Lays out a two's complement integer for a body of `len` words. `code` is within 14 bits.
#[inline]
const fn lay_out(integer: [u64; 4], code: u64, len: usize) -> Uncut {
    let ([first, second, third, fourth], sign) = (integer, extension(integer[0]));
    let high = second.wrapping_sub(sign);
    let head = match len {
        0 => code << LONE_BITS | first & ((1 << LONE_BITS) - 1),
        1 => high << CODE_BITS | code,
        2 => return ([first, high, 0, 0], ((high != 0) as u64) << CODE_BITS | code),
        _ => (((second ^ sign) | (third ^ sign) | (fourth ^ sign) != 0) as u64) << CODE_BITS | code,
    };
    (integer, head)
}

#[inline]
const fn lay_out_parts(parts: &Parts, len: usize) -> Uncut {
    let (mut integer, sign) = (parts.coefficient.0, parts.negative as i32);
    let code = match parts.kind {
        Kind::Finite if !parts.negative => parts.exponent as i32 + TAG_BIAS,
        Kind::Finite if matches!(integer, [0, 0, 0, 0]) => {
            let exponent = parts.exponent as u64;
            integer = [exponent, extension(exponent), extension(exponent), extension(exponent)];
            code::NEGATIVE_ZERO
        }
        Kind::Finite => {
            let [a, b, c, d] = integer;
            integer = Uint([!a, !b, !c, !d]).mul_add_word(1, 1).0;
            parts.exponent as i32 + TAG_BIAS
        }
        Kind::Infinite => code::INFINITE + sign,
        Kind::SignalingNan => code::SIGNALING_NAN + sign,
        Kind::QuietNan => code::QUIET_NAN + sign,
    };
    lay_out(integer, code as u64 & CODE_MASK, len)
}

/// The inverse of [`lay_out_parts`], for constants.
#[inline]
const fn take_apart((words, head): Uncut, len: usize) -> Parts {
    const SPARE: u32 = 64 - LONE_BITS;
    let (first, high, code) = match len {
        0 => (((head << SPARE) as i64 >> SPARE) as u64, 0, head >> LONE_BITS),
        1 => (words[0], (head as i64 >> CODE_BITS) as u64, head),
        _ => (words[0], words[1], head),
    };
    let second = high.wrapping_add(extension(first));
    let [a, b, c, d] =
        if len == 4 { words } else { [first, second, extension(second), extension(second)] };
    let code = (code as i32) << (32 - CODE_BITS) >> (32 - CODE_BITS);
    let exponent = (code - TAG_BIAS) as i64;
    let kind = match code {
        ..code::NEGATIVE_ZERO if (d as i64) < 0 => {
            return Number::finite(true, Uint([!a, !b, !c, !d]).mul_add_word(1, 1), exponent);
        }
        ..code::NEGATIVE_ZERO => return Number::finite(false, Uint([a, b, c, d]), exponent),
        code::NEGATIVE_ZERO => return Number::finite(true, Uint([0; 4]), a as i64),
        code::INFINITE..code::SIGNALING_NAN => Kind::Infinite,
        code::SIGNALING_NAN..code::QUIET_NAN => Kind::SignalingNan,
        _ => Kind::QuietNan,
    };
    Number { negative: code % 2 == 1, kind, coefficient: Uint([a, b, c, d]), exponent: 0 }
}

impl<B: Body, const WORKING: usize> Words<B, WORKING> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn new((words, head): Uncut) -> Self {
        Self { body: B::from_words(words), head }
    }

    /// The upper of two signed limbs.
    #[inline(always)]
    fn high(self) -> i64 {
        if B::LEN == 2 { self.body.words()[1] as i64 } else { self.head as i64 >> CODE_BITS }
    }
}

impl<B: Body, const WORKING: usize> Storage for Words<B, WORKING>
where
    B: Constants<WORKING>,
    Uint<WORKING>: Halved,
{
    type Word = <Uint<WORKING> as Halved>::Half;
    type Working = Uint<WORKING>;
    type Known<S: Source> = B::Known<S>;

    #[inline]
    fn code(self) -> i32 {
        let code = if B::LEN == 0 { self.head >> LONE_BITS } else { self.head };
        (code as i32) << (32 - CODE_BITS) >> (32 - CODE_BITS)
    }

    #[inline]
    fn integer(self) -> Self::Word {
        let (first, top) = (self.to_tagged().value as u64, self.high() as u64);
        Word::from_uint(Uint(match B::LEN {
            0..=2 => [first, top.wrapping_add(extension(first)), 0, 0],
            _ => self.body.words(),
        }))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn limbs(self) -> Option<Limbs> {
        let [first, second, third, fourth] = self.body.words();
        let sign = extension(second);
        match B::LEN {
            _ if Self::Word::BITS == 64 => None,
            1 | 2 => Some((self.high(), first as i64)),
            _ if (second ^ sign) >> 62 | (third ^ sign) | (fourth ^ sign) != 0 => None,
            _ => Some(signed::limbs(self.integer().low_u128())),
        }
    }

    #[inline]
    fn from_integer<W: Word>(integer: W, code: i32) -> Self {
        let (words, tag) = (integer.sign_extend::<U256>().to_uint().0, code as u64 & CODE_MASK);
        if W::BITS.min(Self::Word::BITS) == 64 {
            return Self::from_tagged(TaggedWord { value: words[0] as i64, tag });
        }
        if W::BITS == 128 && B::LEN == 4 {
            // The second word alone says whether the integer needs more than the first.
            return Self::new((words, lay_out(words, tag, 2).1));
        }
        Self::new(lay_out(words, tag, B::LEN))
    }

    #[inline]
    fn tag(self) -> u64 {
        self.to_tagged().tag & CODE_MASK
    }

    #[inline]
    fn has_tag(self) -> bool {
        self.to_tagged().tag & (CODE_MASK - (TAGS - 1)) == 0
    }

    #[inline]
    fn is_zero(self) -> bool {
        let TaggedWord { value, tag } = self.to_tagged();
        value as u64 | tag >> CODE_BITS == 0
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn negated_if(self, condition: bool) -> Option<Self> {
        let TaggedWord { value, tag } = self.to_tagged();
        if Self::Word::BITS == 64 {
            let value = (value as u64).negate_if(condition) as i64;
            return Some(Self::from_tagged(TaggedWord { value, tag }));
        }
        value.checked_neg()?;
        Some(Self::new(if B::LEN <= 2 {
            let mask = u64::from(condition).wrapping_neg();
            let flip = |word: u64, mask: u64| word.wrapping_add(mask) ^ mask;
            let head = if B::LEN == 1 { flip(self.head, mask << CODE_BITS) } else { self.head };
            ([flip(value as u64, mask), flip(self.high() as u64, mask), 0, 0], head)
        } else {
            (self.integer().negate_if(condition).to_uint().0, self.head)
        }))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn approximate(self) -> f64 {
        const HALF: u64 = 1 << 63;
        let join = |upper: f64, lower: i64| upper * (2.0 * HALF as f64) + lower as f64;
        match B::LEN {
            _ if Self::Word::BITS == 64 => self.to_tagged().value as f64,
            1 | 2 => join(self.high() as f64, self.to_tagged().value),
            // A processor converts only signed limbs to floats. Adding 2^63 to each limb but the last, and
            // then flipping its top bit, rewrites the integer in signed limbs.
            len => {
                let half = |at: usize| if at < len - 1 { HALF } else { 0 };
                let halves = Word::from_uint(Uint([half(0), half(1), half(2), 0]));
                let limbs = self.integer().carrying_add(halves, false).0.to_uint().0;
                let signed = |at: usize| (limbs[at] ^ half(at)) as i64;
                (0..len - 1).rev().map(signed).fold(signed(len - 1) as f64, join)
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn unless(self, condition: bool, other: Self) -> Self {
        // This selects word by word, since selecting whole values would move both through memory.
        let (own, others) = (self.body.words(), other.body.words());
        let word = |at: usize| select_unpredictable(condition, others[at], own[at]);
        let head = select_unpredictable(condition, other.head, self.head);
        Self::new(([word(0), word(1), word(2), word(3)], head))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn to_tagged(self) -> TaggedWord {
        const SPARE: u32 = 64 - LONE_BITS;
        match B::LEN {
            0 => TaggedWord {
                value: (self.head << SPARE) as i64 >> SPARE,
                tag: self.head >> LONE_BITS,
            },
            _ => TaggedWord { value: self.body.words()[0] as i64, tag: self.head },
        }
    }

    #[inline(always)]
    fn from_tagged(TaggedWord { value, tag }: TaggedWord) -> Self {
        let sign = if B::LEN == 4 { extension(value as u64) } else { 0 };
        let words = [value as u64, sign, sign, sign];
        // With a body, `lay_out` would give the tag as the head too, but the compiler cannot work that out.
        Self::new(if B::LEN == 0 { lay_out(words, tag, 0) } else { (words, tag) })
    }

    #[inline]
    fn from_parts(parts: &Parts) -> Self {
        Self::new(lay_out_parts(parts, B::LEN))
    }

    #[inline]
    fn widen(coefficient: &Uint<4>) -> Uint<WORKING> {
        coefficient.resize()
    }

    #[inline]
    fn shrink(coefficient: &Uint<WORKING>) -> Uint<4> {
        coefficient.resize()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn map_body(self, replace: impl Fn(usize, u64) -> u64) -> Self {
        let mut words = self.body.words();
        for (at, word) in words[..B::LEN].iter_mut().enumerate() {
            *word = replace(at, *word);
        }
        Self::new((words, self.head))
    }
}

/// A body whose numbers can be packed at compile time.
pub trait Constants<const WORKING: usize>: Sized {
    type Known<S: Source>: Constant<Words<Self, WORKING>>;
}

/// Each body, its length, and how it is made from four words and turned back. Constants need
/// both without a trait call.
///
/// ```text
/// u64, 1: [a, ..] => a, a => [a, 0, 0, 0];
/// // expands to
/// impl Body for u64 { const LEN: usize = 1; .. } impl Constant<Words<u64, _>> for Evaluated<S> { .. }
/// ```
macro_rules! bodies {
    ($($body:ty, $len:literal: $pattern:pat => $value:expr, $this:pat => $words:expr;)*) => {$(
        impl Body for $body {
            const LEN: usize = $len;
            #[inline(always)]
            fn words(self) -> [u64; 4] {
                let $this = self;
                $words
            }
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn from_words($pattern: [u64; 4]) -> Self {
                $value
            }
        }

        impl<const WORKING: usize> Words<$body, WORKING> {
            /// [`Storage::parts`], in a constant.
            #[inline]
            pub const fn constant_parts(self) -> Parts {
                let $this = self.body;
                take_apart(($words, self.head), $len)
            }
        }

        impl<const WORKING: usize> Constants<WORKING> for $body {
            type Known<S: Source> = Evaluated<S>;
        }

        impl<S: Source, const WORKING: usize> Constant<Words<$body, WORKING>> for Evaluated<S> {
            const VALUE: Words<$body, WORKING> = {
                let ($pattern, head) = lay_out_parts(&S::PARTS, $len);
                Words { body: $value, head }
            };
        }
    )*};
}

bodies! {
    [u64; 0], 0: _ => [], [] => [0; 4];
    u64, 1: [a, ..] => a, a => [a, 0, 0, 0];
    [u64; 2], 2: [a, b, ..] => [a, b], [a, b] => [a, b, 0, 0];
    [u64; 4], 4: [a, b, c, d] => [a, b, c, d], [a, b, c, d] => [a, b, c, d];
}
