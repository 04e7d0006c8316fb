//! Where a server is found.

use std::fmt::{self, Display, Formatter};
use std::io;
use std::net::IpAddr;
use std::str::FromStr;
use std::time::Duration;
use tokio::net::TcpStream;

#[derive(Clone)]
pub struct Address {
    pub host: String,
    pub port: u16,
}

impl Address {
    /// Finds out whether anything listens here. Ballista's own error would not name the address.
    pub async fn probe(&self) -> Result<(), String> {
        let attempt =
            tokio::time::timeout(Duration::from_secs(10), TcpStream::connect(self.to_string()));
        let connection = attempt.await.unwrap_or_else(|_| Err(io::ErrorKind::TimedOut.into()));
        connection.map(drop).map_err(|error| format!("cannot reach a scheduler at {self}: {error}"))
    }
}

impl FromStr for Address {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts =
            text.rsplit_once(':').filter(|(host, _)| !host.is_empty() && !host.contains('/'));
        parts
            .and_then(|(host, port)| Some(Self { host: host.into(), port: port.parse().ok()? }))
            .ok_or("expected a host and a port, such as 127.0.0.1:50050")
    }
}

impl Display for Address {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.host, self.port)
    }
}

/// An address as it stands before a port.
pub fn host_of(ip: IpAddr) -> String {
    if ip.is_ipv6() { format!("[{ip}]") } else { ip.to_string() }
}

/// The host by which other machines are told to reach a server that listens on `ip`.
pub fn advertised_host(ip: IpAddr, advertise: Option<String>) -> Result<String, String> {
    match advertise {
        Some(host) => Ok(host.parse().map_or(host, host_of)),
        None if ip.is_unspecified() => {
            Err(format!("other machines cannot connect to {ip}; name this one with --advertise"))
        }
        None => Ok(host_of(ip)),
    }
}
