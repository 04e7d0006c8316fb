//! Ballista's client, scheduler and executor, each with the decimal functions.

mod address;
mod executor;
mod scheduler;
mod session;

pub use address::Address;
pub use session::{client_session, without_wrapping};

use crate::Failure;
use clap::Subcommand;

#[derive(Subcommand)]
pub enum Server {
    /// Run a cluster's scheduler. It has no authentication
    Scheduler(scheduler::Scheduler),
    /// Run one of a cluster's executors. It has no authentication
    Executor(executor::Executor),
}

impl Server {
    /// Serves until the process is told to stop.
    pub async fn run(self) -> Result<(), Failure> {
        env_logger::init_from_env(env_logger::Env::new().default_filter_or("warn"));
        match self {
            Self::Scheduler(scheduler) => scheduler.run().await,
            Self::Executor(executor) => executor.run().await,
        }
    }
}
