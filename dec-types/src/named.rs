//! What `dec!` and `fixed!` expand to when they name a constant.
//!
//! A `const fn` cannot call a trait's methods, so no generic function can take a number apart.
//! But a constant's type is concrete. `Named.reader(&RATE).open(RATE).constant_parts()` therefore
//! goes by inherent methods, which the compiler finds from that type.

use crate::dec::Dec;
use crate::fixed::Fixed;
use crate::markers::{Count, Counted, NamesPrecision, NamesScale, Policy, Precision, Rounding};
use crate::traits::Within;
use dec_engine::folding::UnitCount;

/// A type whose constants a literal can name.
#[diagnostic::on_unimplemented(
    message = "invalid_constant: a literal cannot name a constant of the type `{Self}`",
    label = "help: declare it as a `Dec`, a `Fixed` or an integer, as in `const RATE: Dec = dec!(0.19)`",
    note = "a binary float cannot even hold 0.1 exactly",
    note = "only `money!` can name a `Money`, since the others would drop its currency"
)]
pub trait Nameable {
    /// A type whose `open` gives the storage of such a constant.
    type Reader;
    const READER: Self::Reader;
}

/// Makes `reader` a method. Of a free function, rustc would report a wrong type twice.
pub struct Named;

impl Named {
    /// The reader for a constant of this type.
    pub const fn reader<T: Nameable + ?Sized>(self, _: &T) -> T::Reader {
        T::READER
    }
}

pub struct DecReader;

#[diagnostic::do_not_recommend]
impl<P: Precision, R: Rounding, M: Policy> Nameable for Dec<P, R, M> {
    type Reader = DecReader;
    const READER: DecReader = DecReader;
}

impl DecReader {
    pub const fn open<P: Precision, R: Rounding, M: Policy>(
        self,
        value: Dec<P, R, M>,
    ) -> P::Storage {
        value.0.words()
    }
}

pub struct FixedReader;

#[diagnostic::do_not_recommend]
impl<P: Precision, S: Within<P>, R: Rounding> Nameable for Fixed<P, S, R> {
    type Reader = FixedReader;
    const READER: FixedReader = FixedReader;
}

impl FixedReader {
    pub const fn open<P: Precision, S: Within<P>, R: Rounding>(
        self,
        value: Fixed<P, S, R>,
    ) -> UnitCount<P::Units> {
        UnitCount { units: value.0.units(), places: S::PLACES }
    }
}

pub struct IntegerReader;

macro_rules! nameable_integers {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Nameable for $integer {
            type Reader = IntegerReader;
            const READER: IntegerReader = IntegerReader;
        }
    )*};
}
nameable_integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl IntegerReader {
    pub const fn open<T>(self, value: T) -> UnitCount<T> {
        UnitCount { units: value, places: 0 }
    }
}

/// The `Fixed` of so many digits and places.
pub type FixedOf<const DIGITS: usize, const PLACES: usize> = Fixed<
    <<Count<DIGITS> as Counted>::Number as NamesPrecision>::Precision,
    <<Count<PLACES> as Counted>::Number as NamesScale>::Scale,
>;
