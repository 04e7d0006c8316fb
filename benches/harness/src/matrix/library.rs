//! One library, with its number type hidden.

use super::calls::{BATCH, Calls, Job, Values};
use super::{Op, Operand, Sample};
use std::rc::Rc;

/// A number type, ready to work on one [`Sample`].
pub struct Library<'a> {
    pub name: &'static str,
    /// The digits that its answers are checked to.
    pub digits: u32,
    job: Box<dyn Fn(Op) -> Option<Job> + 'a>,
    reprint: Box<dyn Fn(Operand) -> Option<Vec<String>> + 'a>,
}

impl<'a> Library<'a> {
    /// `parse` and `print` serve the checks, and `jobs` says how to call each operation.
    pub fn new<V: Clone + 'static>(
        (name, digits): (&'static str, u32),
        sample: &'a Sample,
        parse: fn(&str) -> Option<V>,
        print: fn(&V) -> String,
        jobs: impl Fn(Op, Calls<'_, V>) -> Option<Job> + 'a,
    ) -> Self {
        let values = Rc::new(Values::new(sample, parse, print));
        let held = values.clone();
        Self {
            name,
            digits,
            job: Box::new(move |op| jobs(op, Calls::new(&values, op.operands()))),
            reprint: Box::new(move |operand| {
                Some(held.column(operand)?[..BATCH].iter().map(print).collect())
            }),
        }
    }

    /// `None` if the library lacks the operation or refuses an operand.
    pub fn job(&self, op: Op) -> Option<Job> {
        (self.job)(op)
    }

    /// The first operands as the library holds them.
    pub fn reprint(&self, operand: Operand) -> Option<Vec<String>> {
        (self.reprint)(operand)
    }
}
