//! Numbers as types, which is how words are filled at compile time.

use crate::parts::Parts;
use core::marker::PhantomData;

/// A type that stands for one number of a format.
pub trait Source {
    /// The number, already fitted to the format.
    const PARTS: Parts;
}

/// A type that stands for one value of `T`.
pub trait Constant<T> {
    /// The value.
    const VALUE: T;
}

/// The words of the number that `S` stands for.
pub struct Evaluated<S>(PhantomData<S>);
