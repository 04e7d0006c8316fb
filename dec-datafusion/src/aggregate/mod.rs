//! `dec_sum`, `dec_avg` and `dec_dot`.

mod accumulator;
mod distinct;
mod function;
mod places;
mod planner;

pub(crate) use function::Aggregate;
pub(crate) use places::typed_places;
pub(crate) use planner::PlacesPlanner;
