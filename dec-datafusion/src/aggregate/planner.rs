//! Checks the literals of an aggregate in SQL, and turns its `places` into a type.

use super::function::Aggregate;
use super::places::typed_places;
use datafusion::common::Result;
use datafusion::logical_expr::planner::{
    ExprPlanner, PlannerResult, RawAggregateExpr, RawWindowExpr,
};
use datafusion::logical_expr::{AggregateUDF, Expr, WindowFunctionDefinition};
use std::any::Any;

#[derive(Debug)]
pub(crate) struct PlacesPlanner;

impl ExprPlanner for PlacesPlanner {
    fn plan_aggregate(
        &self,
        mut call: RawAggregateExpr,
    ) -> Result<PlannerResult<RawAggregateExpr>> {
        plan(&call.func, &mut call.args)?;
        Ok(PlannerResult::Original(call))
    }

    fn plan_window(&self, mut call: RawWindowExpr) -> Result<PlannerResult<RawWindowExpr>> {
        if let WindowFunctionDefinition::AggregateUDF(function) = &call.func_def {
            plan(function, &mut call.args)?;
        }
        Ok(PlannerResult::Original(call))
    }
}

fn plan(function: &AggregateUDF, arguments: &mut [Expr]) -> Result<()> {
    let function: &dyn Any = function.inner().as_ref();
    let Some(parameters) = function.downcast_ref().copied().map(Aggregate::parameters) else {
        return Ok(());
    };
    let literals = Vec::from_iter(arguments.iter().map(Expr::as_literal));
    if let (operands, [places, rest @ ..]) = parameters.split(&literals)? {
        let (index, places) = (operands.len(), parameters.places(*places)?);
        parameters.mode(rest)?;
        arguments[index] = typed_places(places);
    }
    Ok(())
}
