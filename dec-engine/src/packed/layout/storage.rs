//! The layout of a packed number. It is private and no storage format.
//!
//! A number is a head word and up to four words before it, in one of two forms.
//!
//! - The long form holds any value. The head is the sign, a 14-bit code and the top 49 bits of the
//!   coefficient. The code is the biased exponent, or names a special value.
//! - The short form holds an everyday value as a signed integer and a small tag for its exponent,
//!   so that it adds and multiplies as an `i64` does. Its head reads as a code that the long form
//!   never uses. It has no negative zero.
//!
//! A value means the same in either form; only the speed differs.

use super::source::{Constant, Evaluated, Source};
use crate::coefficient::{Coefficient, Uint};
use crate::number::{Kind, Number};
use crate::parts::Parts;
use core::hash::Hash;
use core::panic::{RefUnwindSafe, UnwindSafe};

/// Exponents from -64 to 63 have the tags 0 to 127.
pub(crate) const TAGS: u64 = 128;
pub(crate) const TAG_BIAS: i32 = 64;
/// In a lone word, the short form's integer takes this many bits, and its tag the rest.
const LONE_BITS: u32 = 48;

const COEFFICIENT_BITS: u32 = 49;
const COEFFICIENT_MASK: u64 = (1 << COEFFICIENT_BITS) - 1;
const BIAS: i32 = 6400;
const INFINITE: u32 = 16381;
const SIGNALING_NAN: u32 = 16382;
const QUIET_NAN: u32 = 16383;

/// The short form. It is valid only if `tag` is below [`TAGS`].
#[derive(Clone, Copy)]
pub struct Short {
    pub(crate) value: i64,
    pub(crate) tag: u64,
}

impl Short {
    /// The short form of a finite number, if it has one.
    #[inline(always)]
    const fn of(negative: bool, coefficient: u128, exponent: i32) -> Option<Self> {
        let tag = (exponent + TAG_BIAS) as u32 as u64;
        let mask = -(negative as i64);
        let value = (coefficient as i64 ^ mask).wrapping_sub(mask);
        // The signs disagree only for a negative zero.
        if coefficient >> 63 == 0 && tag < TAGS && value ^ mask >= 0 {
            Some(Self { value, tag })
        } else {
            None
        }
    }

    #[inline(always)]
    pub(crate) fn exponent(self) -> i32 {
        self.tag as i32 - TAG_BIAS
    }
}

/// A finite number, with as much of its coefficient as `W` holds.
#[derive(Clone, Copy)]
pub struct Finite<W> {
    pub(crate) negative: bool,
    pub(crate) coefficient: W,
    pub(crate) exponent: i32,
}

/// The words of a number.
pub trait Storage: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {
    /// An integer wide enough for every kernel at the precisions stored this way.
    type Working: Coefficient + Hash;
    /// These words for a number known at compile time. A `const fn` cannot call a trait's
    /// methods, so generic constants come through this associated type.
    type Known<S: Source>: Constant<Self>;

    /// Finite or special.
    fn kind(self) -> Kind;
    /// The words read as the short form, whether or not they are in it.
    fn short(self) -> Short;
    /// The inverse of [`short`](Self::short).
    fn from_short(short: Short) -> Self;
    /// A finite number with the low 128 bits of its coefficient.
    fn finite(self) -> Option<Finite<u128>>;
    /// The inverse of [`finite`](Self::finite).
    fn from_finite(finite: Finite<u128>) -> Self;
    /// Any number, taken apart.
    fn parts(self) -> Parts;
    /// The inverse of [`parts`](Self::parts).
    fn from_parts(parts: &Parts) -> Self;
    /// Any number, taken apart for a kernel.
    fn unpack(self) -> Number<Self::Working>;
    /// The inverse of [`unpack`](Self::unpack).
    fn pack(number: &Number<Self::Working>) -> Self;
    /// The same words, copied one by one. Passing this to a cold function, rather than the original,
    /// lets the hot path keep the original in registers.
    fn detached(self) -> Self;
}

/// A head and the words before it, whose kernels work in `WORKING` words.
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

/// The body's words and the head, before they are cut to a body's length.
type Spread = ([u64; 4], u64);

#[inline(always)]
const fn short_words(Short { value, tag }: Short, len: usize) -> Spread {
    match len {
        0 => ([0; 4], tag << LONE_BITS | value as u64 & ((1 << LONE_BITS) - 1)),
        _ => ([value as u64, 0, 0, 0], tag),
    }
}

#[inline(always)]
const fn long_words(negative: bool, code: u32, coefficient: [u64; 4], len: usize) -> Spread {
    let top = if len < 4 { coefficient[len] } else { 0 };
    debug_assert!(code <= QUIET_NAN && top <= COEFFICIENT_MASK);
    (coefficient, (negative as u64) << 63 | (code as u64) << COEFFICIENT_BITS | top)
}

#[inline]
const fn any_words(parts: &Parts, len: usize) -> Spread {
    let code = match parts.kind {
        Kind::Finite => {
            if let [low, 0, 0, 0] = parts.coefficient.0
                && let Some(short) = Short::of(parts.negative, low as u128, parts.exponent as i32)
            {
                return short_words(short, len);
            }
            (parts.exponent + BIAS as i64) as u32
        }
        Kind::Infinite => INFINITE,
        Kind::SignalingNan => SIGNALING_NAN,
        Kind::QuietNan => QUIET_NAN,
    };
    long_words(parts.negative, code, parts.coefficient.0, len)
}

impl<B: Body, const WORKING: usize> Words<B, WORKING> {
    #[inline(always)]
    fn new((words, head): Spread) -> Self {
        Self { body: B::from_words(words), head }
    }

    #[inline(always)]
    fn code(self) -> u32 {
        (self.head << 1 >> (COEFFICIENT_BITS + 1)) as u32
    }

    #[inline(always)]
    fn long_coefficient(self) -> Uint<4> {
        let mut words = self.body.words();
        if let Some(top) = words.get_mut(B::LEN) {
            *top = self.head & COEFFICIENT_MASK;
        }
        Uint(words)
    }
}

impl<B: Body, const WORKING: usize> Storage for Words<B, WORKING>
where
    B: Constants<WORKING>,
{
    type Working = Uint<WORKING>;
    type Known<S: Source> = B::Known<S>;

    #[inline(always)]
    fn kind(self) -> Kind {
        match self.code() {
            ..INFINITE => Kind::Finite,
            INFINITE => Kind::Infinite,
            SIGNALING_NAN => Kind::SignalingNan,
            _ => Kind::QuietNan,
        }
    }

    #[inline(always)]
    fn short(self) -> Short {
        const SPARE: u32 = 64 - LONE_BITS;
        match B::LEN {
            0 => Short { value: (self.head << SPARE) as i64 >> SPARE, tag: self.head >> LONE_BITS },
            _ => Short { value: self.body.words()[0] as i64, tag: self.head },
        }
    }

    #[inline(always)]
    fn from_short(short: Short) -> Self {
        Self::new(short_words(short, B::LEN))
    }

    #[inline(always)]
    fn finite(self) -> Option<Finite<u128>> {
        let short = self.short();
        if short.tag < TAGS {
            let coefficient = short.value.unsigned_abs().into();
            return Some(Finite {
                negative: short.value < 0,
                coefficient,
                exponent: short.exponent(),
            });
        }
        (self.code() < INFINITE).then(|| Finite {
            negative: self.head >> 63 == 1,
            coefficient: self.long_coefficient().low_u128(),
            exponent: self.code() as i32 - BIAS,
        })
    }

    #[inline(always)]
    fn from_finite(Finite { negative, coefficient, exponent }: Finite<u128>) -> Self {
        Self::new(match Short::of(negative, coefficient, exponent) {
            Some(short) => short_words(short, B::LEN),
            None => long_words(
                negative,
                (exponent + BIAS) as u32,
                Uint::from_u128(coefficient).0,
                B::LEN,
            ),
        })
    }

    #[inline]
    fn parts(self) -> Parts {
        let short = self.short();
        if short.tag < TAGS {
            let coefficient = Uint::from_u64(short.value.unsigned_abs());
            return Number::finite(short.value < 0, coefficient, short.exponent().into());
        }
        let kind = self.kind();
        let exponent = if kind == Kind::Finite { self.code() as i32 - BIAS } else { 0 };
        Number {
            negative: self.head >> 63 == 1,
            kind,
            coefficient: self.long_coefficient(),
            exponent: exponent.into(),
        }
    }

    #[inline]
    fn from_parts(parts: &Parts) -> Self {
        Self::new(any_words(parts, B::LEN))
    }

    #[inline]
    fn unpack(self) -> Number<Uint<WORKING>> {
        self.parts().convert(Uint::resize)
    }

    #[inline]
    fn pack(number: &Number<Uint<WORKING>>) -> Self {
        Self::from_parts(&number.convert(Uint::resize))
    }

    #[inline(always)]
    fn detached(self) -> Self {
        Self::new((self.body.words(), self.head))
    }
}

/// A body whose numbers can be packed at compile time.
pub trait Constants<const WORKING: usize>: Sized {
    type Known<S: Source>: Constant<Words<Self, WORKING>>;
}

/// Each body, its length, and how it is made from four words and turned back. Constants need the
/// first of those without a trait call.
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
            #[inline(always)]
            fn from_words($pattern: [u64; 4]) -> Self {
                $value
            }
        }

        impl<const WORKING: usize> Constants<WORKING> for $body {
            type Known<S: Source> = Evaluated<S>;
        }

        impl<S: Source, const WORKING: usize> Constant<Words<$body, WORKING>> for Evaluated<S> {
            const VALUE: Words<$body, WORKING> = {
                let ($pattern, head) = any_words(&S::PARTS, $len);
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
