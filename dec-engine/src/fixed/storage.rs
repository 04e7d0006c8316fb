//! The layout of a fixed-width number. It is private and no storage format.
//!
//! The last word is the head: the sign, a 14-bit code, and the top 49 bits of the coefficient.
//! The code is the biased exponent, or names a special value.

use super::Parts;
use super::constant::{Constant, Evaluated, Source};
use crate::coefficient::{Coefficient, Uint};
use crate::number::{Kind, Number};
use core::hash::Hash;
use core::panic::{RefUnwindSafe, UnwindSafe};

pub(super) const SIGN: u64 = 1 << 63;
pub(super) const COEFFICIENT_BITS: u32 = 49;
const COEFFICIENT_MASK: u64 = (1 << COEFFICIENT_BITS) - 1;
pub(super) const BIAS: i32 = 6400;

const INFINITE: u32 = 16378;
const SIGNALING_NAN: u32 = 16380;
const QUIET_NAN: u32 = 16382;
/// Set in every special value, so that none passes for a short coefficient. A payload that needs
/// this bit keeps it one place higher, in the lowest bit of the code.
const SPECIAL: u64 = 1 << (COEFFICIENT_BITS - 1);

#[inline(always)]
pub(super) const fn kind(code: u32) -> Kind {
    match code {
        ..INFINITE => Kind::Finite,
        INFINITE..SIGNALING_NAN => Kind::Infinite,
        SIGNALING_NAN..QUIET_NAN => Kind::SignalingNan,
        _ => Kind::QuietNan,
    }
}

/// The words of a number.
pub trait Storage: Copy + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static {
    /// An integer wide enough for every kernel at the precisions stored this way.
    type Working: Coefficient + Hash;
    /// These words for a number known at compile time. A `const fn` cannot call a trait's
    /// methods, so generic constants come through this associated type.
    type Known<S: Source>: Constant<Self>;

    /// A finite number, from its sign and code in place and its coefficient.
    fn new(head: u64, coefficient: u128) -> Self;
    /// The last word.
    fn head(self) -> u64;
    /// The same words with another last one.
    fn with_head(self, head: u64) -> Self;
    /// The low 128 bits of a finite number's coefficient.
    fn low(self) -> u128;
    /// Zero if, and only if, the number is finite and its coefficient is below 2^64.
    fn excess(self) -> u64;
    /// The number taken apart.
    fn parts(self) -> Parts;
    /// The inverse of [`parts`](Self::parts).
    fn from_parts(parts: &Parts) -> Self;
    /// The number taken apart for a kernel.
    fn unpack(self) -> Number<Self::Working>;
    /// The inverse of [`unpack`](Self::unpack).
    fn pack(number: &Number<Self::Working>) -> Self;
}

/// `N` words, whose kernels work in `WORKING` words.
#[derive(Clone, Copy)]
pub struct Packed<const N: usize, const WORKING: usize>([u64; N]);

impl<const N: usize, const WORKING: usize> Packed<N, WORKING> {
    #[inline]
    pub(super) const fn encode(parts: &Parts) -> Self {
        let (code, marker) = match parts.kind {
            Kind::Finite => ((parts.exponent + BIAS as i64) as u32, 0),
            Kind::Infinite => (INFINITE, SPECIAL),
            Kind::SignalingNan => (SIGNALING_NAN, SPECIAL),
            Kind::QuietNan => (QUIET_NAN, SPECIAL),
        };
        let mut words = parts.coefficient.resize::<N>().0;
        debug_assert!(code <= QUIET_NAN && words[N - 1] <= COEFFICIENT_MASK);
        let displaced = (words[N - 1] & marker) << 1;
        words[N - 1] |=
            (parts.negative as u64) << 63 | (code as u64) << COEFFICIENT_BITS | displaced | marker;
        Self(words)
    }

    #[inline(always)]
    fn code(self) -> u32 {
        ((self.head() & !SIGN) >> COEFFICIENT_BITS) as u32
    }
}

impl<const N: usize, const WORKING: usize> Storage for Packed<N, WORKING> {
    type Working = Uint<WORKING>;
    type Known<S: Source> = Evaluated<S>;

    #[inline(always)]
    fn new(head: u64, coefficient: u128) -> Self {
        let mut words = Uint::<2>::from_u128(coefficient).resize::<N>().0;
        words[N - 1] |= head;
        Self(words)
    }

    #[inline(always)]
    fn head(self) -> u64 {
        self.0[N - 1]
    }

    #[inline(always)]
    fn with_head(mut self, head: u64) -> Self {
        self.0[N - 1] = head;
        self
    }

    #[inline(always)]
    fn low(self) -> u128 {
        Uint(self.with_head(self.head() & COEFFICIENT_MASK).0).resize::<2>().low_u128()
    }

    #[inline(always)]
    fn excess(self) -> u64 {
        match &self.0[..] {
            [_, middle @ .., head] => {
                middle.iter().fold(head & COEFFICIENT_MASK, |any, word| any | word)
            }
            // Fourteen digits stay below the marker.
            _ => self.head() & SPECIAL,
        }
    }

    #[inline]
    fn parts(self) -> Parts {
        let kind = kind(self.code());
        let (exponent, top) = match kind {
            Kind::Finite => (self.code() as i32 - BIAS, self.head() & COEFFICIENT_MASK),
            _ => (0, self.head() & (SPECIAL - 1) | (self.head() >> 1) & SPECIAL),
        };
        let coefficient = Uint(self.with_head(top).0).resize();
        Number { negative: self.head() & SIGN != 0, kind, coefficient, exponent: exponent.into() }
    }

    #[inline]
    fn from_parts(parts: &Parts) -> Self {
        Self::encode(parts)
    }

    #[inline]
    fn unpack(self) -> Number<Uint<WORKING>> {
        self.parts().convert(Uint::resize)
    }

    #[inline]
    fn pack(number: &Number<Uint<WORKING>>) -> Self {
        Self::encode(&number.convert(Uint::resize))
    }
}
