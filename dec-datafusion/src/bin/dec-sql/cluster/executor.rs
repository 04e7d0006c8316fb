//! `dec-sql executor`.

use super::address::{Address, advertised_host, host_of};
use super::session::server_session;
use crate::Failure;
use ballista_core::registry::BallistaFunctionRegistry;
use ballista_executor::executor_process::{ExecutorProcessConfig, start_executor_process};
use clap::Args;
use datafusion::prelude::SessionConfig;
use std::io::{self, Write};
use std::net::{IpAddr, SocketAddr};
use std::num::NonZeroU16;
use std::sync::Arc;
use std::time::{Duration, Instant};
use tokio::net::TcpSocket;
use tokio::time::sleep;

/// How long to wait for a scheduler that was started at the same moment.
const PATIENCE: Duration = Duration::from_secs(10);
const RETRY_INTERVAL: Duration = Duration::from_millis(50);

#[derive(Args)]
pub struct Executor {
    /// The scheduler to work for
    #[arg(long, value_name = "HOST:PORT", default_value = "127.0.0.1:50050")]
    scheduler: Address,

    /// The address to listen on
    #[arg(long, value_name = "IP", default_value = "127.0.0.1")]
    listen: IpAddr,

    /// The name or address by which the cluster and its clients reach this machine [default: that of --listen]
    #[arg(long, value_name = "HOST")]
    advertise: Option<String>,

    /// The port that serves results; 0 takes a free one
    #[arg(long, value_name = "PORT", default_value_t = 0)]
    data_port: u16,

    /// The port that takes tasks; 0 takes a free one
    #[arg(long, value_name = "PORT", default_value_t = 0)]
    task_port: u16,

    /// How many partitions to work on at once [default: the number of cores]
    #[arg(long, value_name = "COUNT")]
    cores: Option<NonZeroU16>,
}

impl Executor {
    pub async fn run(self) -> Result<(), Failure> {
        let external_host = advertised_host(self.listen, self.advertise)?;
        let data = ReservedPort::new(SocketAddr::new(self.listen, self.data_port))?;
        let tasks = ReservedPort::new(SocketAddr::new(self.listen, self.task_port))?;
        wait_for(&self.scheduler).await?;

        let work_folder = tempfile::tempdir()?;
        let functions = BallistaFunctionRegistry::from(&server_session(SessionConfig::new())?);
        let config = ExecutorProcessConfig {
            bind_host: host_of(self.listen),
            external_host: Some(external_host),
            port: data.address.port(),
            grpc_port: tasks.address.port(),
            scheduler_host: self.scheduler.host,
            scheduler_port: self.scheduler.port,
            // To Ballista, 0 is the number of cores.
            vcores: self.cores.map_or(0, |cores| cores.get().into()),
            work_dir: Some(work_folder.path().display().to_string()),
            executor_heartbeat_interval_seconds: 1,
            override_function_registry: Some(Arc::new(functions)),
            ..ExecutorProcessConfig::default()
        };

        let (health, addresses) = (config.health.clone(), (data.address, tasks.address));
        tokio::spawn(async move {
            while !health.is_ready() {
                sleep(RETRY_INTERVAL).await;
            }
            writeln!(io::stdout(), "executor listening on {} and {}", addresses.0, addresses.1)
        });
        Ok(start_executor_process(Arc::new(config)).await?)
    }
}

async fn wait_for(scheduler: &Address) -> Result<(), String> {
    let start = Instant::now();
    loop {
        match scheduler.probe().await {
            Err(_) if start.elapsed() < PATIENCE => sleep(RETRY_INTERVAL).await,
            outcome => return outcome,
        }
    }
}

/// A port for Ballista, which takes a number and not a socket.
struct ReservedPort {
    address: SocketAddr,
    /// On Linux, a socket that does not listen keeps its port from being given out as a free one,
    /// and still lets Ballista bind it. Elsewhere it would be in the way.
    _socket: Option<TcpSocket>,
}

impl ReservedPort {
    fn new(wanted: SocketAddr) -> Result<Self, String> {
        let reserve = || -> io::Result<Self> {
            let socket = if wanted.is_ipv4() { TcpSocket::new_v4() } else { TcpSocket::new_v6() }?;
            socket.set_reuseaddr(cfg!(unix))?;
            socket.bind(wanted)?;
            let address = socket.local_addr()?;
            Ok(Self { address, _socket: cfg!(target_os = "linux").then_some(socket) })
        };
        reserve().map_err(|error| format!("cannot listen on {wanted}: {error}"))
    }
}
