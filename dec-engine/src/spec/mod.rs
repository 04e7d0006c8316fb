//! The specification's operations, each written once for every coefficient integer.
//!
//! Each reads the same way: special values, exact kernel, [`finish`](crate::spec::finish::finish).

pub(crate) mod add;
pub(crate) mod compare;
pub(crate) mod copy;
pub(crate) mod digitwise;
pub(crate) mod divide;
pub(crate) mod euclid;
pub(crate) mod finish;
pub(crate) mod multiply;
pub(crate) mod next;
pub(crate) mod number;
pub(crate) mod places;
pub(crate) mod quantize;
pub(crate) mod scale;
pub(crate) mod sqrt;

use crate::int::Coefficient;
use crate::settings::{Context, Flags};
use crate::spec::finish::fit;
use crate::spec::number::{Answer, Kind, Number};

/// The result if any operand is a NaN: the first signaling one, or else the first quiet one.
#[inline]
pub(crate) fn propagate_nan<C: Coefficient>(
    context: &Context,
    operands: &[&Number<C>],
) -> Option<Answer<C>> {
    #[cold]
    fn propagate<C: Coefficient>(
        context: &Context,
        operands: &[&Number<C>],
        first: &Number<C>,
    ) -> Answer<C> {
        let nan = *operands.iter().find(|operand| operand.is_signaling()).unwrap_or(&first);
        let quiet = Number { kind: Kind::QuietNan, ..nan.clone() };
        fit(context, quiet).raise(Flags::INVALID_OPERATION.when(nan.is_signaling()))
    }
    Some(propagate(context, operands, operands.iter().find(|operand| operand.is_nan())?))
}

/// An exact result is worth looking for before padding an operand with more zeros than this.
const CHEAP_PADDING: i64 = 200;
