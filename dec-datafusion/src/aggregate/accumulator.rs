//! The totals of an aggregate while a query runs: for many groups, or for one group or window.

use crate::arrays::{Operand, to_array, without_negative_scale};
use crate::signature::{Parameters, Rounding};
use datafusion::arrow::array::{
    Array, ArrayRef, AsArray, BooleanArray, FixedSizeBinaryArray, new_empty_array,
};
use datafusion::arrow::buffer::NullBuffer;
use datafusion::arrow::datatypes::{DataType, FieldRef};
use datafusion::common::{Result, ScalarValue};
use datafusion::logical_expr::{Accumulator, EmitTo, GroupsAccumulator};
use dec_types::RoundingMode;
use dec_types::column_kernels::{Groups, Terms, Totals};
use std::sync::Arc;

/// What an aggregate makes of each total in the end.
#[derive(Clone, Copy, Debug)]
pub(super) enum Ending {
    ExactSum { scale: i8 },
    RoundedSum(Rounding),
    RoundedMean(Rounding),
}

/// As an [`Accumulator`] it has one group, and as a [`GroupsAccumulator`] any number.
#[derive(Debug)]
pub(super) struct ExactTotals {
    function: Parameters,
    ending: Ending,
    totals: Totals,
}

fn terms(operands: &[Operand]) -> Terms<'_> {
    match operands {
        [left, right] => Terms::Products(left.column(), right.column()),
        _ => Terms::Values(operands[0].column()),
    }
}

fn state_of(totals: &Totals) -> ArrayRef {
    Arc::new(FixedSizeBinaryArray::new(totals.state_size() as i32, totals.states().into(), None))
}

impl ExactTotals {
    pub(super) fn new(function: Parameters, operands: &[FieldRef], ending: Ending) -> Result<Self> {
        let empty = Vec::from_iter(operands.iter().map(|field| new_empty_array(field.data_type())));
        Ok(Self { function, ending, totals: Totals::new(terms(&Operand::of_each(&empty)?), 0) })
    }

    pub(super) fn with_one_group(mut self) -> Self {
        self.totals.resize(1);
        self
    }

    pub(super) fn state_type(&self) -> DataType {
        DataType::FixedSizeBinary(self.totals.state_size() as i32)
    }

    /// The operands among the `arguments`, with a null in each row that the `filter` leaves out.
    fn operands(
        &self,
        arguments: &[ArrayRef],
        filter: Option<&BooleanArray>,
    ) -> Result<Vec<Operand>> {
        let mut operands = Operand::of_each(&arguments[..self.function.operands.len()])?;
        if let Some(filter) = filter {
            let (passed, first) = (NullBuffer::new(filter.values().clone()), &mut operands[0]);
            first.nulls =
                NullBuffer::union_many([first.nulls.as_ref(), Some(&passed), filter.nulls()]);
        }
        Ok(operands)
    }

    fn add(&mut self, operands: &[Operand], groups: Groups) -> Result<()> {
        self.totals.add(terms(operands), groups).map_err(|error| self.function.failure(error))
    }

    fn merge(&mut self, states: &[ArrayRef], groups: Groups) -> Result<()> {
        let states = match states {
            [states] if *states.data_type() == self.state_type() && states.null_count() == 0 => {
                states.as_fixed_size_binary()
            }
            _ => {
                return Err(self.function.failure("a partial total is missing or of another type"));
            }
        };
        let bytes = &states.value_data()[..states.len() * self.totals.state_size()];
        self.totals.merge(bytes, groups).map_err(|error| self.function.failure(error))
    }

    fn take(&mut self, groups: EmitTo) -> Totals {
        self.totals.take_first(match groups {
            EmitTo::All => usize::MAX,
            EmitTo::First(count) => count,
        })
    }

    fn results(&self, totals: &Totals) -> Result<ArrayRef> {
        let nulls = NullBuffer::from_iter(totals.counts().map(|count| count > 0));
        let array = |results, scale| {
            to_array(self.function, results, scale, (nulls.null_count() > 0).then_some(nulls))
        };
        let rounded = match self.ending {
            Ending::ExactSum { scale } => {
                return array(totals.round_sums(scale, RoundingMode::Down), scale);
            }
            Ending::RoundedSum(Rounding { places, mode }) => {
                array(totals.round_sums(places, mode), places)
            }
            Ending::RoundedMean(Rounding { places, mode }) => {
                array(totals.round_means(places, mode), places)
            }
        };
        without_negative_scale(self.function, rounded?)
    }
}

impl Accumulator for ExactTotals {
    fn update_batch(&mut self, arguments: &[ArrayRef]) -> Result<()> {
        self.add(&self.operands(arguments, None)?, Groups::One(0))
    }

    fn supports_retract_batch(&self) -> bool {
        true
    }

    fn retract_batch(&mut self, arguments: &[ArrayRef]) -> Result<()> {
        let operands = self.operands(arguments, None)?;
        self.totals.remove(terms(&operands), 0).map_err(|error| self.function.failure(error))
    }

    fn merge_batch(&mut self, states: &[ArrayRef]) -> Result<()> {
        self.merge(states, Groups::One(0))
    }

    fn state(&mut self) -> Result<Vec<ScalarValue>> {
        Ok(vec![ScalarValue::try_from_array(&state_of(&self.totals), 0)?])
    }

    fn evaluate(&mut self) -> Result<ScalarValue> {
        ScalarValue::try_from_array(&self.results(&self.totals)?, 0)
    }

    fn size(&self) -> usize {
        size_of::<Self>() + self.totals.allocated_bytes()
    }
}

impl GroupsAccumulator for ExactTotals {
    fn update_batch(
        &mut self,
        arguments: &[ArrayRef],
        groups: &[usize],
        filter: Option<&BooleanArray>,
        group_count: usize,
    ) -> Result<()> {
        self.totals.resize(group_count);
        self.add(&self.operands(arguments, filter)?, Groups::PerRow(groups))
    }

    fn merge_batch(
        &mut self,
        states: &[ArrayRef],
        groups: &[usize],
        group_count: usize,
    ) -> Result<()> {
        self.totals.resize(group_count);
        self.merge(states, Groups::PerRow(groups))
    }

    fn state(&mut self, groups: EmitTo) -> Result<Vec<ArrayRef>> {
        Ok(vec![state_of(&self.take(groups))])
    }

    fn convert_to_state(
        &self,
        arguments: &[ArrayRef],
        filter: Option<&BooleanArray>,
    ) -> Result<Vec<ArrayRef>> {
        let (operands, rows) = (self.operands(arguments, filter)?, arguments[0].len());
        let mut each_row = Self { totals: Totals::new(terms(&operands), rows), ..*self };
        each_row.add(&operands, Groups::PerRow(&Vec::from_iter(0..rows)))?;
        Ok(vec![state_of(&each_row.totals)])
    }

    fn evaluate(&mut self, groups: EmitTo) -> Result<ArrayRef> {
        let totals = self.take(groups);
        self.results(&totals)
    }

    fn size(&self) -> usize {
        self.totals.allocated_bytes()
    }
}
