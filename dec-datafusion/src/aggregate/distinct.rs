//! An aggregate with `DISTINCT`, whose state is every different row.

use super::accumulator::ExactTotals;
use crate::signature::value_type;
use datafusion::arrow::array::{Array, ArrayRef, AsArray};
use datafusion::arrow::compute::cast;
use datafusion::arrow::datatypes::{DataType, Field, FieldRef};
use datafusion::common::{Result, ScalarValue};
use datafusion::logical_expr::Accumulator;
use std::collections::HashMap;
use std::collections::hash_map::Entry;

#[derive(Debug)]
pub(super) struct DistinctTotal {
    /// The total of the keys of `occurrences`.
    total: ExactTotals,
    /// How often each row of operands has been added. A sliding window takes rows away again.
    occurrences: HashMap<Vec<ScalarValue>, usize>,
    operand_types: Vec<DataType>,
}

impl DistinctTotal {
    pub(super) fn new(total: ExactTotals, operands: &[FieldRef]) -> Self {
        let types = operands.iter().map(|field| value_type(field.data_type()).clone());
        Self { total, occurrences: HashMap::new(), operand_types: types.collect() }
    }

    /// The state has a list for each operand.
    pub(super) fn state_type(operand: &Field) -> DataType {
        DataType::new_list(value_type(operand.data_type()).clone(), true)
    }

    /// Each row of the operands, as arrays of one value and as a key.
    fn rows(&self, arguments: &[ArrayRef]) -> Result<Vec<(Vec<ArrayRef>, Vec<ScalarValue>)>> {
        let decoded = arguments.iter().zip(&self.operand_types).map(|(array, to)| cast(array, to));
        let operands = decoded.collect::<Result<Vec<_>, _>>()?;
        let row = |row| {
            let key = operands.iter().map(|array| ScalarValue::try_from_array(array, row));
            let arrays = operands.iter().map(|array| array.slice(row, 1));
            Ok((arrays.collect(), key.collect::<Result<_>>()?))
        };
        (0..operands[0].len()).map(row).collect()
    }
}

impl Accumulator for DistinctTotal {
    fn update_batch(&mut self, arguments: &[ArrayRef]) -> Result<()> {
        for (row, key) in self.rows(arguments)? {
            let occurrences = self.occurrences.entry(key).or_default();
            *occurrences += 1;
            if *occurrences == 1 {
                self.total.update_batch(&row)?;
            }
        }
        Ok(())
    }

    fn supports_retract_batch(&self) -> bool {
        true
    }

    fn retract_batch(&mut self, arguments: &[ArrayRef]) -> Result<()> {
        for (row, key) in self.rows(arguments)? {
            if let Entry::Occupied(mut occurrences) = self.occurrences.entry(key) {
                *occurrences.get_mut() -= 1;
                if *occurrences.get() == 0 {
                    occurrences.remove();
                    self.total.retract_batch(&row)?;
                }
            }
        }
        Ok(())
    }

    fn merge_batch(&mut self, states: &[ArrayRef]) -> Result<()> {
        (0..states[0].len()).try_for_each(|row| {
            let lists = states.iter().map(|lists| lists.as_list::<i32>().value(row));
            self.update_batch(&Vec::from_iter(lists))
        })
    }

    fn state(&mut self) -> Result<Vec<ScalarValue>> {
        let list = |(index, data_type): (usize, &DataType)| {
            let values = Vec::from_iter(self.occurrences.keys().map(|row| row[index].clone()));
            ScalarValue::List(ScalarValue::new_list_nullable(&values, data_type))
        };
        Ok(self.operand_types.iter().enumerate().map(list).collect())
    }

    fn evaluate(&mut self) -> Result<ScalarValue> {
        self.total.evaluate()
    }

    fn size(&self) -> usize {
        let slots = self.occurrences.capacity() * size_of::<(Vec<ScalarValue>, usize)>();
        let keys = self.occurrences.len() * self.operand_types.len() * size_of::<ScalarValue>();
        size_of::<Self>() + self.total.size() + slots + keys
    }
}
