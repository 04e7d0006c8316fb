//! What DataFusion asks of an aggregate when it plans a query.

use super::accumulator::{Ending, ExactTotals};
use super::distinct::DistinctTotal;
use super::places::places_of;
use crate::signature::{ANY_ARGUMENTS, Parameters, Rounding, scale_of};
use datafusion::arrow::datatypes::{DataType, Field, FieldRef};
use datafusion::common::{Result, internal_err};
use datafusion::logical_expr::expr::{AggregateFunctionParams, WindowFunctionParams};
use datafusion::logical_expr::function::{AccumulatorArgs, StateFieldsArgs};
use datafusion::logical_expr::utils::{AggregateOrderSensitivity, format_state_name};
use datafusion::logical_expr::{
    Accumulator, AggregateUDFImpl, Expr, GroupsAccumulator, ReversedUDAF, Signature, lit,
    udaf_default_schema_name, udaf_default_window_function_schema_name,
};
use datafusion::physical_expr::expressions::Literal;
use dec_types::RoundingMode;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Aggregate {
    Sum,
    Avg,
    Dot,
}

impl Aggregate {
    pub(super) fn parameters(self) -> Parameters {
        let (function, operands, option): (_, &[_], _) = match self {
            Self::Sum => ("dec_sum", &["x"], None),
            Self::Avg => ("dec_avg", &["x"], Some("mode")),
            Self::Dot => ("dec_dot", &["a", "b"], Some("mode")),
        };
        Parameters { function, operands, option }
    }

    fn places(self, argument: &Field) -> Result<i8> {
        places_of(argument.data_type()).ok_or_else(|| {
            self.parameters().refusal(
                "call it in SQL after dec_datafusion::register, or through dec_datafusion::expr_fn",
            )
        })
    }

    /// No groups yet, for arguments of these types.
    fn totals(self, arguments: &[FieldRef], mode: RoundingMode) -> Result<ExactTotals> {
        let (operands, rest) = self.parameters().split(arguments)?;
        let rounding = || self.places(&rest[0]).map(|places| Rounding { places, mode });
        let ending = match self {
            Self::Sum => Ending::ExactSum { scale: scale_of(operands[0].data_type()) },
            Self::Avg => Ending::RoundedMean(rounding()?),
            Self::Dot => Ending::RoundedSum(rounding()?),
        };
        ExactTotals::new(self.parameters(), operands, ending)
    }

    fn totals_for(self, call: &AccumulatorArgs) -> Result<ExactTotals> {
        let after_places = call.exprs.iter().skip(self.parameters().operands.len() + 1);
        let literals = after_places.map(|argument| argument.downcast_ref().map(Literal::value));
        self.totals(call.expr_fields, self.parameters().mode(&Vec::from_iter(literals))?)
    }

    /// The `arguments` with `places` as it was written, for the name of the result's column.
    fn as_written(self, arguments: &[Expr]) -> Vec<Expr> {
        let mut arguments = arguments.to_vec();
        if let Some(argument) = arguments.get_mut(self.parameters().operands.len())
            && let Some(places) = argument.as_literal().and_then(|x| places_of(&x.data_type()))
        {
            *argument = lit(i64::from(places));
        }
        arguments
    }
}

impl AggregateUDFImpl for Aggregate {
    fn name(&self) -> &str {
        self.parameters().function
    }

    fn signature(&self) -> &Signature {
        &ANY_ARGUMENTS
    }

    fn return_type(&self, _: &[DataType]) -> Result<DataType> {
        internal_err!("{} gives its type through return_field", self.name())
    }

    fn return_field(&self, arguments: &[FieldRef]) -> Result<FieldRef> {
        let parameters = self.parameters();
        let data_type = match parameters.split(arguments)? {
            (operands, []) => {
                parameters.decimal_for(operands, scale_of(operands[0].data_type()))?
            }
            (operands, [places, ..]) => parameters.result_type(operands, self.places(places)?)?,
        };
        Ok(Field::new(self.name(), data_type, true).into())
    }

    fn schema_name(&self, call: &AggregateFunctionParams) -> Result<String> {
        let call = AggregateFunctionParams { args: self.as_written(&call.args), ..call.clone() };
        udaf_default_schema_name(self, &call)
    }

    fn window_function_schema_name(&self, call: &WindowFunctionParams) -> Result<String> {
        let call = WindowFunctionParams { args: self.as_written(&call.args), ..call.clone() };
        udaf_default_window_function_schema_name(self, &call)
    }

    fn state_fields(&self, call: StateFieldsArgs) -> Result<Vec<FieldRef>> {
        let types = if call.is_distinct {
            let (operands, _) = self.parameters().split(call.input_fields)?;
            operands.iter().map(|field| DistinctTotal::state_type(field)).collect()
        } else {
            vec![self.totals(call.input_fields, RoundingMode::default())?.state_type()]
        };
        let field = |(index, data_type): (usize, DataType)| {
            Field::new(format_state_name(call.name, &index.to_string()), data_type, true).into()
        };
        Ok(types.into_iter().enumerate().map(field).collect())
    }

    fn accumulator(&self, call: AccumulatorArgs) -> Result<Box<dyn Accumulator>> {
        let total = self.totals_for(&call)?.with_one_group();
        if call.is_distinct {
            let (operands, _) = self.parameters().split(call.expr_fields)?;
            return Ok(Box::new(DistinctTotal::new(total, operands)));
        }
        Ok(Box::new(total))
    }

    fn groups_accumulator_supported(&self, call: AccumulatorArgs) -> bool {
        !call.is_distinct
    }

    fn create_groups_accumulator(
        &self,
        call: AccumulatorArgs,
    ) -> Result<Box<dyn GroupsAccumulator>> {
        Ok(Box::new(self.totals_for(&call)?))
    }

    fn order_sensitivity(&self) -> AggregateOrderSensitivity {
        AggregateOrderSensitivity::Insensitive
    }

    fn reverse_expr(&self) -> ReversedUDAF {
        ReversedUDAF::Identical
    }
}
