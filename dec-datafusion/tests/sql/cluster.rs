//! A scheduler and two executors, each a process of its own on free loopback ports.

use crate::fractions::assert_agrees_with_python;
use crate::program::{command, dec_sql, outcome};
use std::io::{BufRead, BufReader};
use std::net::TcpListener;
use std::path::Path;
use std::process::{Child, Stdio};
use std::thread::sleep;
use std::time::{Duration, Instant};
use tempfile::TempDir;

/// A process that ends with the test, however that ends.
struct Server {
    process: Child,
    /// Its temporary files.
    folder: TempDir,
    /// The last address in its first line.
    address: String,
}

impl Server {
    /// Returns once the server says that it is ready.
    fn start(arguments: &[&str]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let mut command = command(folder.path(), arguments);
        let process = command.env("TMPDIR", folder.path()).stdout(Stdio::piped()).spawn().unwrap();
        let mut server = Self { process, folder, address: String::new() };
        let line = BufReader::new(server.process.stdout.as_mut().unwrap()).lines().next();
        server.address = line.unwrap().unwrap().rsplit(' ').next().unwrap().into();
        assert!(server.address.starts_with("127.0.0.1:"), "{}", server.address);
        server
    }

    fn scheduler(executor_timeout: &str) -> Self {
        Self::start(&["scheduler", "--listen=127.0.0.1:0", "--executor-timeout", executor_timeout])
    }

    fn executor(&self) -> Self {
        Self::start(&["executor", "--scheduler", &self.address, "--cores=1"])
    }

    /// Whether this executor has begun to write the output of a task.
    fn has_worked(&self) -> bool {
        fn has_file(path: &Path) -> bool {
            let mut entries = path.read_dir().into_iter().flatten().flatten();
            path.is_file() || entries.any(|entry| has_file(&entry.path()))
        }
        has_file(self.folder.path())
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// No executor is given up for lost, however busy the machine is.
const NEVER: &str = "3600";

#[test]
#[ignore = "needs Python"]
fn a_cluster_agrees_with_python() {
    let scheduler = Server::scheduler(NEVER);
    let executors = [scheduler.executor(), scheduler.executor()];
    assert_agrees_with_python(&["--cluster", &scheduler.address]);
    assert!(executors.iter().all(Server::has_worked));
}

#[test]
fn an_executors_error_reaches_the_client() {
    let scheduler = Server::scheduler(NEVER);
    let _executor = scheduler.executor();
    let folder = scheduler.folder.path();
    let rows = "SELECT 9E+37::DECIMAL(38, 0) AS x, value AS n FROM range(2)";
    dec_sql(folder, &[&format!("COPY ({rows}) TO 't.parquet'")]).unwrap();
    let select = |call| {
        let sql = format!("SELECT {call} AS result FROM t");
        dec_sql(
            folder,
            &["--cluster", &scheduler.address, "--table=t=t.parquet", "--format=csv", &sql],
        )
    };
    for (call, message) in [
        ("dec_sum(x)", "dec_sum: the total 180000000000000000000000000000000000000 does not fit"),
        ("dec_div(1.5, n, 2)", "dec_div: 1.5 / 0: division by zero"),
        ("dec_parse(n || 'x', 2)", "dec_parse: '0x' is not a number in the format 'plain'"),
        ("dec_avg(x, 2, 'nearest')", "dec_avg: 'nearest': unknown rounding mode"),
    ] {
        let error = select(call).unwrap_err();
        assert!(error.contains(message) && !error.contains("DataFusionError"), "{error}");
    }
    assert_eq!(select("dec_avg(DISTINCT n + 150, -1, 'Up')").unwrap(), "result\n160\n");
}

#[test]
fn killing_an_executor_never_changes_the_answer() {
    let folder = tempfile::tempdir().unwrap();
    let copy = |file| {
        let rows = format!("SELECT value AS n FROM range({file}, 700000, 14)");
        format!("COPY ({rows}) TO 't/{file}.parquet';")
    };
    dec_sql(folder.path(), &[&String::from_iter((0..14).map(copy))]).unwrap();
    let sql = "SELECT dec_sum(part) AS total, count(*) AS groups \
               FROM (SELECT dec_dot(n, 0.01, 2) AS part FROM t GROUP BY n % 50000)";
    // 699,999 × 700,000 / 2 hundredths
    let expected = "total,groups\n2449996500.00,50000\n";

    // If a query ends before the kill, that proves nothing, and there is another.
    let was_killed_in_time = (0..5).any(|_| {
        let scheduler = Server::scheduler("10");
        let (victim, _survivor) = (scheduler.executor(), scheduler.executor());
        let options =
            ["--cluster", &scheduler.address, "--table=t=t", "--partitions=7", "--format=csv"];
        let mut client = command(folder.path(), &options);
        let mut client =
            client.arg(sql).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();

        let deadline = Instant::now() + Duration::from_secs(600);
        let mut is_running = || {
            if Instant::now() > deadline {
                client.kill().unwrap();
                panic!("the query hangs");
            }
            sleep(Duration::from_millis(2));
            client.try_wait().unwrap().is_none()
        };
        while is_running() && !victim.has_worked() {}
        drop(victim);
        let was_running = is_running();
        while is_running() {}

        match outcome(client.wait_with_output().unwrap()) {
            Ok(printed) => assert_eq!(printed, expected),
            Err(error) => assert!(error.starts_with("error: "), "{error}"),
        }
        was_running
    });
    assert!(was_killed_in_time);
}

#[test]
fn a_wrong_address_is_named() {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let taken = listener.local_addr().unwrap();
    // A socket that is bound but does not listen refuses every connection.
    let silent = tokio::net::TcpSocket::new_v4().unwrap();
    silent.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let closed = silent.local_addr().unwrap();
    for (arguments, message) in [
        (format!("scheduler --listen {taken}"), format!("cannot listen on {taken}")),
        (
            format!("executor --scheduler {closed} --data-port {}", taken.port()),
            format!("cannot listen on {taken}"),
        ),
        (format!("--cluster {closed} VALUES(1)"), format!("cannot reach a scheduler at {closed}")),
        (format!("executor --scheduler {closed}"), format!("cannot reach a scheduler at {closed}")),
        ("--cluster 50050 VALUES(1)".into(), "expected a host and a port".into()),
        (
            format!("executor --scheduler {closed} --listen 0.0.0.0"),
            "name this one with --advertise".into(),
        ),
    ] {
        let error = dec_sql(".".as_ref(), &Vec::from_iter(arguments.split(' '))).unwrap_err();
        assert!(error.contains(&message), "{arguments}: {error}");
    }
}
