//! The sessions of a client and of the servers.

use super::address::Address;
use crate::Failure;
use ballista::prelude::SessionContextExt;
use ballista_core::utils::default_session_builder;
use datafusion::execution::SessionState;
use datafusion::prelude::{SessionConfig, SessionContext};

/// A session whose queries run on the cluster of that `scheduler`.
pub async fn client_session(
    scheduler: &Address,
    config: SessionConfig,
) -> Result<SessionContext, Failure> {
    scheduler.probe().await?;
    let state = SessionContext::new_with_config(config).state();
    Ok(SessionContext::remote_with_state(&format!("df://{scheduler}"), state).await?)
}

/// The message of an executor's error, as one process would word it. Ballista passes it on as the
/// `Debug` text of many nested errors: `Job … failed: … External(DataFusionError(Execution("…")))`.
pub fn without_wrapping(failure: Failure) -> Failure {
    let text = failure.to_string();
    let quoted =
        text.strip_prefix("Execution error: Job ").and_then(|job| job.split_once("Execution(\""));
    match quoted.and_then(|(_, rest)| rest.rsplit_once("\")")) {
        Some((message, _)) => format!("Execution error: {}", message.replace("\\\"", "\"")).into(),
        None => failure,
    }
}

/// Ballista's own session with the decimal functions. A plan names them, and each server looks them up.
pub fn server_session(config: SessionConfig) -> datafusion::error::Result<SessionState> {
    let context = SessionContext::new_with_state(default_session_builder(config)?);
    dec_datafusion::register(&context);
    Ok(context.state())
}
