//! Equal payments at equal intervals: a loan, a savings plan or a lease.

mod amounts;
mod formula;
mod periods;
mod rate;

pub(crate) use amounts::payment;
pub use amounts::{fv, ipmt, pmt, ppmt, pv};
pub use periods::nper;
pub use rate::rate;

/// When in its period a payment is due: the spreadsheet's `type`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Due {
    /// At the end, as for most loans. The spreadsheet's 0.
    #[default]
    End,
    /// At the start, as for most rents. The spreadsheet's 1.
    Start,
}
