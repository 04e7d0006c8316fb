//! `dec-sql scheduler`.

use super::address::advertised_host;
use super::session::server_session;
use crate::Failure;
use ballista_scheduler::cluster::BallistaCluster;
use ballista_scheduler::config::SchedulerConfig;
use ballista_scheduler::scheduler_process::{create_scheduler, start_grpc_service_with_listener};
use clap::{Args, value_parser};
use datafusion_proto::protobuf::{LogicalPlanNode, PhysicalPlanNode};
use std::io::{self, Write};
use std::net::SocketAddr;
use std::sync::Arc;
use tokio::net::TcpListener;

#[derive(Args)]
pub struct Scheduler {
    /// The address to listen on; port 0 takes a free one
    #[arg(long, value_name = "IP:PORT", default_value = "127.0.0.1:50050")]
    listen: SocketAddr,

    /// The name or address by which executors reach this machine [default: that of --listen]
    #[arg(long, value_name = "HOST")]
    advertise: Option<String>,

    /// How long an executor may be silent before its work goes to the others
    #[arg(long, value_name = "SECONDS", default_value_t = 30)]
    #[arg(value_parser = value_parser!(u32).range(3..))]
    executor_timeout: u32,
}

impl Scheduler {
    pub async fn run(self) -> Result<(), Failure> {
        let external_host = advertised_host(self.listen.ip(), self.advertise)?;
        let listener = TcpListener::bind(self.listen).await;
        let listener =
            listener.map_err(|error| format!("cannot listen on {}: {error}", self.listen))?;
        let address = listener.local_addr()?;
        let config = SchedulerConfig {
            external_host,
            bind_host: address.ip().to_string(),
            bind_port: address.port(),
            executor_timeout_seconds: self.executor_timeout.into(),
            no_executors_grace_period_seconds: self.executor_timeout.into(),
            expire_dead_executor_interval_seconds: 1,
            override_session_builder: Some(Arc::new(server_session)),
            ..SchedulerConfig::default()
        };
        let cluster = BallistaCluster::new_from_config(&config).await?;
        let scheduler =
            create_scheduler::<LogicalPlanNode, PhysicalPlanNode>(cluster, Arc::new(config))
                .await?;
        writeln!(io::stdout(), "scheduler listening on {address}")?;
        Ok(start_grpc_service_with_listener(listener, scheduler).await?)
    }
}
