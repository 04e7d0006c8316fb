//! The copy operations, which touch only the sign and never signal.

use crate::int::Coefficient;
use crate::settings::{Context, Outcome};
use crate::spec::number::{Answer, Number};

pub(crate) fn copy<C: Coefficient>(_: &Context, a: &Number<C>) -> Answer<C> {
    Outcome::exact(a.clone())
}

pub(crate) fn copy_abs<C: Coefficient>(_: &Context, a: &Number<C>) -> Answer<C> {
    Outcome::exact(a.clone().with_sign(false))
}

pub(crate) fn copy_negate<C: Coefficient>(_: &Context, a: &Number<C>) -> Answer<C> {
    Outcome::exact(a.clone().with_sign(!a.negative))
}

pub(crate) fn copy_sign<C: Coefficient>(_: &Context, a: &Number<C>, b: &Number<C>) -> Answer<C> {
    Outcome::exact(a.clone().with_sign(b.negative))
}
