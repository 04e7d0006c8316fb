//! The scale markers.

use crate::support::Sealed;
use links::{Count, Counted, NamesScale, ReachPlaces};
use typenum::Unsigned;

/// How many decimal places a [`Fixed`](crate::Fixed) has: one of [`S0`] to [`S76`].
///
/// Generic code asks for [`Within<P>`](crate::Within), which is a scale that fits the precision.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a scale",
    label = "help: the second parameter of `Fixed` is one of `S0` to `S76`"
)]
pub trait Scale: Sealed + Copy + Send + Sync + 'static {
    /// The number of places, as a type.
    type Places: Unsigned;
    /// The number of places.
    const PLACES: u32 = Self::Places::U32;
}

/// What the bounds need of a scale, kept out of the crate's exports.
pub(super) mod links {
    use super::Scale;

    /// A typenum number from 0 to 76.
    pub trait NamesScale {
        type Scale: Scale;
    }

    /// A number from 0 to 76, which a message can show, on its way to typenum, which can calculate.
    pub struct Count<const N: usize>;

    pub trait Counted {
        type Number;
    }

    /// Each `ReachPlaces<N>` follows from `ReachPlaces<N + 1>`, so that one bound serves every
    /// shorter literal.
    pub trait ReachPlaces<const PLACES: usize> {}
}

/// The markers.
///
/// ```text
/// S2 U2 2,
/// // expands to
/// pub struct S2; impl Scale for S2 { type Places = U2; } // and the ways back, from U2 and from 2
/// ```
macro_rules! scales {
    ($($name:ident $places:ident $count:literal,)*) => {$(
        #[doc = concat!("A [`Scale`] of ", $count, " decimal places.")]
        #[derive(Clone, Copy, Debug)]
        pub struct $name;

        impl Sealed for $name {}

        impl Scale for $name {
            type Places = typenum::$places;
        }

        impl NamesScale for typenum::$places {
            type Scale = $name;
        }

        impl Counted for Count<$count> {
            type Number = typenum::$places;
        }

        reach_places!($name $count);
    )*};
}

/// One link of the chain behind `HoldsPlaces` and `HoldsIntegerDigits`.
///
/// ```text
/// reach_places!(S2 2);
/// // expands to
/// impl ReachPlaces<2> for S2 {} impl<S: ReachPlaces<3>> ReachPlaces<2> for S {}
/// ```
macro_rules! reach_places {
    (S0 $count:literal) => {
        impl<S: Scale> ReachPlaces<0> for S {}
    };
    ($name:ident $count:literal) => {
        impl ReachPlaces<$count> for $name {}
        impl<S: ReachPlaces<{ $count + 1 }>> ReachPlaces<$count> for S {}
    };
}

scales! {
    S0 U0 0, S1 U1 1, S2 U2 2, S3 U3 3, S4 U4 4, S5 U5 5, S6 U6 6, S7 U7 7,
    S8 U8 8, S9 U9 9, S10 U10 10, S11 U11 11, S12 U12 12, S13 U13 13, S14 U14 14, S15 U15 15,
    S16 U16 16, S17 U17 17, S18 U18 18, S19 U19 19, S20 U20 20, S21 U21 21, S22 U22 22, S23 U23 23,
    S24 U24 24, S25 U25 25, S26 U26 26, S27 U27 27, S28 U28 28, S29 U29 29, S30 U30 30, S31 U31 31,
    S32 U32 32, S33 U33 33, S34 U34 34, S35 U35 35, S36 U36 36, S37 U37 37, S38 U38 38, S39 U39 39,
    S40 U40 40, S41 U41 41, S42 U42 42, S43 U43 43, S44 U44 44, S45 U45 45, S46 U46 46, S47 U47 47,
    S48 U48 48, S49 U49 49, S50 U50 50, S51 U51 51, S52 U52 52, S53 U53 53, S54 U54 54, S55 U55 55,
    S56 U56 56, S57 U57 57, S58 U58 58, S59 U59 59, S60 U60 60, S61 U61 61, S62 U62 62, S63 U63 63,
    S64 U64 64, S65 U65 65, S66 U66 66, S67 U67 67, S68 U68 68, S69 U69 69, S70 U70 70, S71 U71 71,
    S72 U72 72, S73 U73 73, S74 U74 74, S75 U75 75, S76 U76 76,
}
