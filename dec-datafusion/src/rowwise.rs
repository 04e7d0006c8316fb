//! `dec_round`, `dec_mul` and `dec_div`.

use crate::arrays::{Operand, literal, on_arrays, to_array, without_negative_scale};
use crate::signature::{ANY_ARGUMENTS, Parameters, Rounding};
use datafusion::arrow::array::ArrayRef;
use datafusion::arrow::buffer::NullBuffer;
use datafusion::arrow::datatypes::{DataType, Field, FieldRef};
use datafusion::common::{Result, ScalarValue, internal_err};
use datafusion::logical_expr::{
    ColumnarValue, ReturnFieldArgs, ScalarFunctionArgs, ScalarUDFImpl, Signature,
};
use dec_types::column_kernels::{round_products, round_quotients, round_values};

/// A function that rounds one exact value for each row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Rowwise {
    Round,
    Mul,
    Div,
}

impl Rowwise {
    fn parameters(self) -> Parameters {
        let (function, operands): (_, &[_]) = match self {
            Self::Round => ("dec_round", &["x"]),
            Self::Mul => ("dec_mul", &["a", "b"]),
            Self::Div => ("dec_div", &["a", "b"]),
        };
        Parameters { function, operands, option: Some("mode") }
    }

    /// Reads `places` and `mode` from all the arguments, each of which is `None` if it is not a literal.
    fn rounding(self, literals: &[Option<&ScalarValue>]) -> Result<Rounding> {
        let parameters = self.parameters();
        let (_, rest) = parameters.split(literals)?;
        Ok(Rounding { places: parameters.places(rest[0])?, mode: parameters.mode(&rest[1..])? })
    }

    fn compute(self, arrays: &[ArrayRef], Rounding { places, mode }: Rounding) -> Result<ArrayRef> {
        let operands = Operand::of_each(arrays)?;
        let column = |index: usize| operands[index].column();
        let results = match self {
            Self::Round => round_values(column(0), places, mode),
            Self::Mul => round_products(column(0), column(1), places, mode),
            Self::Div => round_quotients(column(0), column(1), places, mode),
        };
        let nulls = NullBuffer::union_many(operands.iter().map(|operand| operand.nulls.as_ref()));
        let array = to_array(self.parameters(), results, places, nulls)?;
        without_negative_scale(self.parameters(), array)
    }
}

impl ScalarUDFImpl for Rowwise {
    fn name(&self) -> &str {
        self.parameters().function
    }

    fn signature(&self) -> &Signature {
        &ANY_ARGUMENTS
    }

    fn return_type(&self, _: &[DataType]) -> Result<DataType> {
        internal_err!("the type of {} depends on a literal", self.name())
    }

    fn return_field_from_args(&self, call: ReturnFieldArgs) -> Result<FieldRef> {
        let places = self.rounding(call.scalar_arguments)?.places;
        let data_type = self.parameters().result_type(call.arg_fields, places)?;
        Ok(Field::new(self.name(), data_type, true).into())
    }

    fn invoke_with_args(&self, call: ScalarFunctionArgs) -> Result<ColumnarValue> {
        let rounding = self.rounding(&Vec::from_iter(call.args.iter().map(literal)))?;
        let (operands, _) = self.parameters().split(&call.args)?;
        on_arrays(operands, |arrays| self.compute(arrays, rounding))
    }
}
