//! The type parameters of `Dec` and `Fixed`, and what they add up to for the engine.

pub(crate) mod policy;
pub(crate) mod precision;
pub(crate) mod rounding;
pub(crate) mod scale;

use core::marker::PhantomData;
use dec_engine::Context;
use dec_engine::dec::{Format, MAX_EMAX, MIN_EMIN};
use dec_engine::fixed::Shape;
pub(crate) use policy::*;
pub(crate) use precision::links::*;
pub(crate) use precision::*;
pub(crate) use rounding::*;
pub(crate) use scale::links::*;
pub(crate) use scale::*;

/// The engine's view of `Dec<P, R, M>`.
pub(crate) struct Setting<P, R, M>(PhantomData<(P, R, M)>);

impl<P: Precision, R: Rounding, M: Policy> Format for Setting<P, R, M> {
    type Storage = P::Storage;

    const CONTEXT: Context = {
        let (emin, emax) = (M::Exponents::EMIN, M::Exponents::EMAX);
        // With a lower Emax, rounding to an integer could overflow, and a clamp would forbid the exponent 0.
        assert!(
            emax >= P::DIGITS as i32 - 1,
            "a policy's Emax must be at least the precision less one"
        );
        let Ok(context) = Context::new(P::DIGITS, R::MODE) else { unreachable!() };
        match context.with_exponents(emin, emax) {
            Ok(context) if MIN_EMIN <= emin && emax <= MAX_EMAX => context.with_clamp(M::CLAMP),
            _ => panic!("a policy's Emin must be from -6143 to 0, and its Emax from 0 to 6144"),
        }
    };
}

/// The engine's view of `Fixed<P, S, _>`.
pub(crate) struct Digits<P, S>(PhantomData<(P, S)>);

impl<P: Precision, S: Scale> Shape for Digits<P, S> {
    type Units = P::Units;
    const PRECISION: u32 = P::DIGITS;
    const SCALE: u32 = S::PLACES;
}
