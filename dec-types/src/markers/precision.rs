//! The precision markers.

use crate::support::Sealed;
use dec_engine::dec::{Storage, Words};
use dec_engine::fixed::{I256, Units};
use links::{NamesPrecision, Reach};
use typenum::Unsigned;

/// How many digits a [`Dec`](crate::Dec) or a [`Fixed`](crate::Fixed) has: one of [`P1`] to [`P76`].
///
/// These are digits, not decimal places: a `Dec<P9>` holds `1234567.89` and `0.000123456789` alike.
///
/// | Bytes | `Dec` | `Fixed` |
/// |---|---|---|
/// | 4 | | `P1` to `P9` |
/// | 8 | `P1` to `P14` | `P10` to `P18` |
/// | 16 | `P15` to `P34` | `P19` to `P38` |
/// | 24 | `P35` to `P38` | |
/// | 32 | | `P39` to `P76` |
/// | 40 | `P39` to `P76` | |
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a precision",
    label = "help: the first parameter of `Dec` or `Fixed` is one of `P1` to `P76`",
    note = "to name the target of a rounding, write `Cents::round_from(value)`"
)]
pub trait Precision: Sealed + Copy + Send + Sync + 'static {
    /// The number of digits, as a type.
    type Digits: Unsigned;
    /// The number of digits.
    const DIGITS: u32 = Self::Digits::U32;
    #[doc(hidden)]
    type Storage: Storage;
    #[doc(hidden)]
    type Units: Units;
}

/// What the bounds need of a precision, kept out of the crate's exports.
pub(super) mod links {
    use super::Precision;

    /// A typenum number from 1 to 76.
    pub trait NamesPrecision {
        type Precision: Precision;
    }

    /// Each `Reach<N>` follows from `Reach<N + 1>`, so that one bound serves every shorter literal.
    pub trait Reach<const DIGITS: usize> {}
}

/// The markers, after the words of a `Dec` and the integer of a `Fixed` that they share.
///
/// ```text
/// Words<[u64; 0], 2>, i32: P9 U9 9;
/// // expands to
/// pub struct P9; impl Precision for P9 { type Digits = U9; .. } impl NamesPrecision for U9 { .. }
/// ```
macro_rules! precisions {
    ($($storage:ty, $units:ty: $($name:ident $digits:ident $count:literal),*;)*) => {
        $($(
            #[doc = concat!("A [`Precision`] of ", $count, " significant digits.")]
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
            pub struct $name;

            impl Sealed for $name {}

            #[diagnostic::do_not_recommend]
            impl Precision for $name {
                type Digits = typenum::$digits;
                type Storage = $storage;
                type Units = $units;
            }

            impl NamesPrecision for typenum::$digits {
                type Precision = $name;
            }

            reach!($name $count);
        )*)*
    };
}

/// One link of the chain behind `Holds`.
///
/// ```text
/// reach!(P9 9);
/// // expands to
/// impl Reach<9> for P9 {} impl<P: Reach<10>> Reach<9> for P {}
/// ```
macro_rules! reach {
    (P1 $count:literal) => {
        impl<P: Precision> Reach<1> for P {}
    };
    ($name:ident $count:literal) => {
        impl Reach<$count> for $name {}
        impl<P: Reach<{ $count + 1 }>> Reach<$count> for P {}
    };
}

// `Words<B, N>` stores a `Dec` in `B` and one more word, which together must hold the coefficient, its
// sign and a 14-bit exponent code. It calculates in `N` words, which must hold 2P + 1 digits.
precisions! {
    Words<[u64; 0], 2>, i32:
        P1 U1 1, P2 U2 2, P3 U3 3, P4 U4 4, P5 U5 5, P6 U6 6, P7 U7 7, P8 U8 8, P9 U9 9;
    Words<[u64; 0], 2>, i64:
        P10 U10 10, P11 U11 11, P12 U12 12, P13 U13 13, P14 U14 14;
    Words<u64, 2>, i64:
        P15 U15 15, P16 U16 16, P17 U17 17, P18 U18 18;
    Words<u64, 4>, i128:
        P19 U19 19, P20 U20 20, P21 U21 21, P22 U22 22, P23 U23 23, P24 U24 24, P25 U25 25,
        P26 U26 26, P27 U27 27, P28 U28 28, P29 U29 29, P30 U30 30, P31 U31 31, P32 U32 32,
        P33 U33 33, P34 U34 34;
    Words<[u64; 2], 4>, i128:
        P35 U35 35, P36 U36 36, P37 U37 37, P38 U38 38;
    Words<[u64; 4], 8>, I256:
        P39 U39 39, P40 U40 40, P41 U41 41, P42 U42 42, P43 U43 43, P44 U44 44, P45 U45 45,
        P46 U46 46, P47 U47 47, P48 U48 48, P49 U49 49, P50 U50 50, P51 U51 51, P52 U52 52,
        P53 U53 53, P54 U54 54, P55 U55 55, P56 U56 56, P57 U57 57, P58 U58 58, P59 U59 59,
        P60 U60 60, P61 U61 61, P62 U62 62, P63 U63 63, P64 U64 64, P65 U65 65, P66 U66 66,
        P67 U67 67, P68 U68 68, P69 U69 69, P70 U70 70, P71 U71 71, P72 U72 72, P73 U73 73,
        P74 U74 74, P75 U75 75, P76 U76 76;
}
