//! Picks the words for a number of digits.

use dec_engine::packed::{Storage, Words};
use typenum::{B0, B1, IsGreater, U14, U18, U34, U38};

/// Implemented by every typenum number of digits.
pub trait Stored {
    type Storage: Storage;
}

type Exceeds<Digits, Limit> = <Digits as IsGreater<Limit>>::Output;
type Tiers<D> = (Exceeds<D, U14>, Exceeds<D, U18>, Exceeds<D, U34>, Exceeds<D, U38>);

impl<D> Stored for D
where
    D: IsGreater<U14> + IsGreater<U18> + IsGreater<U34> + IsGreater<U38>,
    Tiers<D>: Tier,
{
    type Storage = <Tiers<D> as Tier>::Storage;
}

pub trait Tier {
    type Storage: Storage;
}

/// The words for each answer to "over 14, 18, 34 and 38 digits?".
///
/// ```text
/// (B1, B0, B0, B0) => Words<u64, 2>,
/// // expands to
/// impl Tier for (B1, B0, B0, B0) { type Storage = Words<u64, 2>; }
/// ```
macro_rules! tiers {
    ($($exceeded:ty => $storage:ty,)*) => {$(
        impl Tier for $exceeded {
            type Storage = $storage;
        }
    )*};
}

// With the head, the stored words hold the digits and 15 bits more. The working words hold twice
// the digits and one more.
tiers! {
    (B0, B0, B0, B0) => Words<[u64; 0], 2>,
    (B1, B0, B0, B0) => Words<u64, 2>,
    (B1, B1, B0, B0) => Words<u64, 4>,
    (B1, B1, B1, B0) => Words<[u64; 2], 4>,
    (B1, B1, B1, B1) => Words<[u64; 4], 8>,
}
