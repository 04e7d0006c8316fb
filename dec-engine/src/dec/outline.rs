//! Calls from the inline tier to code that is not inlined, made so that they cost the inline tier nothing.
//!
//! A number of over two words is passed to a call in memory. Left alone, the compiler would keep the caller's
//! own copy in memory as well, even where the call is never made. So each function here copies its operands and
//! its result word by word.

use super::layout::{Format, Packed, Storage};
use crate::settings::{Flags, Outcome};
use core::array;
use core::hint::black_box;
use core::mem::ManuallyDrop;

/// Calls `function` out of line.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn call<F: Format, const N: usize, T>(
    operands: [Packed<F>; N],
    function: impl FnOnce([Packed<F>; N]) -> T,
) -> T {
    #[inline(never)]
    fn outlined<A, B, T>(a: A, b: B, function: impl FnOnce(A, B) -> T) -> T {
        function(a, b)
    }
    // An array would be passed in memory, where separate numbers of two words are passed in registers.
    if const { N == 1 } {
        outlined(detached(operands[0]), (), move |a, ()| function([a; N]))
    } else if const { N == 2 } {
        let (a, b) = (detached(operands[0]), detached(operands[1]));
        outlined(a, b, move |a, b| function(pair(a, b)))
    } else {
        outlined(all_detached(operands), (), move |all, ()| function(all))
    }
}

/// [`call`] for an outcome. The flags come back through a reference, so that the number can use both
/// of the registers for a result.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn outcome<F: Format, const N: usize>(
    operands: [Packed<F>; N],
    function: impl FnOnce([Packed<F>; N]) -> Outcome<Packed<F>>,
) -> Outcome<Packed<F>> {
    let mut flags = Flags::empty();
    let raised = &mut flags;
    let value = call(operands, move |operands| function(operands).record(raised));
    Outcome { value: detached(value), flags }
}

/// [`call`] for a result, whose error comes back through a reference for the same reason.
///
/// # Errors
/// Those of `function`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn result<F: Format, const N: usize, E>(
    operands: [Packed<F>; N],
    function: impl FnOnce([Packed<F>; N]) -> Result<Packed<F>, E>,
) -> Result<Packed<F>, E> {
    // A destructor would add unwinding code to every call.
    let mut error = ManuallyDrop::new(None);
    let slot = &mut error;
    let value = call(operands, move |operands| match function(operands) {
        Ok(value) => value,
        Err(error) => {
            *slot = ManuallyDrop::new(Some(error));
            Packed::from_signed(0u64, 0)
        }
    });
    match ManuallyDrop::into_inner(error) {
        None => Ok(detached(value)),
        Some(error) => Err(error),
    }
}

// These two are apart from `call`, so that a debug build has one copy of them for each format, and not
// one for each place that calls it.

/// `[a, b]`, where `N` is 2.
#[cfg_attr(not(debug_assertions), inline(always))]
fn pair<T: Copy, const N: usize>(a: T, b: T) -> [T; N] {
    array::from_fn(|at| if at == 0 { a } else { b })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn all_detached<F: Format, const N: usize>(numbers: [Packed<F>; N]) -> [Packed<F>; N] {
    array::from_fn(|at| detached(numbers[at]))
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn detached<F: Format>(number: Packed<F>) -> Packed<F> {
    // Hiding every second word stops the compiler from copying two at once in a vector register.
    Packed(number.0.map_body(|at, word| if at % 2 == 1 { black_box(word) } else { word }))
}
