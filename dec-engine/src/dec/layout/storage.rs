//! What the words of a number offer, however many they are.

use super::source::{Constant, Source};
use crate::int::signed::Limbs;
use crate::int::word::Word;
use crate::int::{Coefficient, Uint};
use crate::parts::Parts;
use crate::round::finite::Finite;
use crate::spec::number::{Kind, Number};
use core::hint::cold_path;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// Exponents from -88 to 39 have the codes 0 to 127, which are called tags.
pub(crate) const TAGS: u64 = 128;
pub(crate) const TAG_BIAS: i32 = 88;

/// The codes that are no exponent. Adding 1 to a special value's sets its sign.
pub(crate) mod code {
    /// A two's complement has no negative zero. So that has a code of its own, and stores its exponent as its
    /// integer.
    pub(crate) const NEGATIVE_ZERO: i32 = 8185;
    pub(crate) const INFINITE: i32 = 8186;
    pub(crate) const SIGNALING_NAN: i32 = 8188;
    pub(crate) const QUIET_NAN: i32 = 8190;
}

/// A number of one word and an everyday exponent. It is valid only if `tag` is below [`TAGS`].
#[derive(Clone, Copy)]
pub struct TaggedWord {
    pub(crate) value: i64,
    pub(crate) tag: u64,
}

impl TaggedWord {
    /// Whether this is valid and fits so many `bits`. One test covers both conditions, so a mix of 18- and
    /// 19-digit operands causes no branch misses.
    #[inline(always)]
    pub(crate) fn is_within(self, bits: u32) -> bool {
        ((self.value as u64).wrapping_add(1 << (bits - 1)) >> bits) | (self.tag / TAGS) == 0
    }

    #[inline(always)]
    pub(crate) fn exponent(self) -> i32 {
        self.tag as i32 - TAG_BIAS
    }
}

/// The words of a number: a signed integer and a code.
pub trait Storage: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {
    /// The word that holds the integer, and that the word tier works in.
    type Word: Word;
    /// An integer wide enough for the spec tier at the precisions stored this way.
    type Working: Coefficient;
    /// These words for a number known at compile time. A `const fn` cannot call a trait's
    /// methods, so generic constants come through this associated type.
    type Known<S: Source>: Constant<Self>;

    /// The exponent plus 88, unless it is one of the few highest codes.
    fn code(self) -> i32;
    /// The signed coefficient in two's complement, or a NaN's payload.
    fn integer(self) -> Self::Word;
    /// The [`integer`](Self::integer) as two signed limbs. `None` in a word of 64 bits, or in one of
    /// 256 from 2^126 on.
    fn limbs(self) -> Option<Limbs>;
    /// The inverse of [`integer`](Self::integer) and [`code`](Self::code), from any word.
    fn from_integer<W: Word>(integer: W, code: i32) -> Self;
    /// The code if that is below 128, and otherwise 128 or more.
    fn tag(self) -> u64;
    /// Whether the code is below 128, which takes one instruction to tell.
    fn has_tag(self) -> bool;
    /// Whether the [`integer`](Self::integer) is zero.
    fn is_zero(self) -> bool;
    /// The words with the opposite integer if the `condition` holds. `None` if its lowest 64 bits are 2^63.
    fn negated_if(self, condition: bool) -> Option<Self>;
    /// The [`integer`](Self::integer), within a relative 2^-51.
    fn approximate(self) -> f64;
    /// `other` if the `condition` holds, without a branch.
    fn unless(self, condition: bool, other: Self) -> Self;
    /// The words read as a tagged word, which is valid only if they are one.
    fn to_tagged(self) -> TaggedWord;
    /// The inverse of [`to_tagged`](Self::to_tagged), where the tag may be any code.
    fn from_tagged(word: TaggedWord) -> Self;
    /// The inverse of [`parts`](Self::parts).
    fn from_parts(parts: &Parts) -> Self;
    /// A coefficient as a working integer.
    fn widen(coefficient: &Uint<4>) -> Self::Working;
    /// The inverse of [`widen`](Self::widen).
    fn shrink(coefficient: &Self::Working) -> Uint<4>;
    /// Replaces each word before the head, given its index.
    fn map_body(self, replace: impl Fn(usize, u64) -> u64) -> Self;

    /// Whether the [`integer`](Self::integer) is negative.
    #[inline]
    fn is_negative(self) -> bool {
        self.integer().top_bit()
    }

    /// Finite or special.
    #[inline(always)]
    fn kind(self) -> Kind {
        match self.code() {
            ..code::INFINITE => Kind::Finite,
            code::INFINITE..code::SIGNALING_NAN => Kind::Infinite,
            code::SIGNALING_NAN..code::QUIET_NAN => Kind::SignalingNan,
            _ => Kind::QuietNan,
        }
    }

    /// A finite number, taken apart.
    #[inline]
    fn finite(self) -> Option<Finite<Self::Word>> {
        let (integer, code) = (self.integer(), self.code());
        if code >= code::NEGATIVE_ZERO {
            cold_path();
            let zero = Finite {
                negative: true,
                coefficient: Word::ZERO,
                exponent: self.to_tagged().value as i32,
            };
            return (code == code::NEGATIVE_ZERO).then_some(zero);
        }
        Some(Finite {
            negative: integer.top_bit(),
            coefficient: integer.magnitude(),
            exponent: code - TAG_BIAS,
        })
    }

    /// Any number, taken apart.
    #[inline]
    fn parts(self) -> Parts {
        if let Some(Finite { negative, coefficient, exponent }) = self.finite() {
            return Number::finite(negative, coefficient.to_uint(), exponent.into());
        }
        let (negative, coefficient) = (self.code() % 2 == 1, self.integer().to_uint());
        Number { negative, kind: self.kind(), coefficient, exponent: 0 }
    }

    /// Any number, taken apart for the spec tier.
    #[inline]
    fn unpack(self) -> Number<Self::Working> {
        self.parts().convert(Self::widen)
    }

    /// The inverse of [`unpack`](Self::unpack).
    #[inline]
    fn pack(number: &Number<Self::Working>) -> Self {
        Self::from_parts(&number.convert(Self::shrink))
    }
}
