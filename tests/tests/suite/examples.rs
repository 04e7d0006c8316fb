//! The examples, against the same sums in Python's `decimal`.

use std::process::Command;

fn output(command: &mut Command) -> String {
    let output =
        command.current_dir(env!("CARGO_MANIFEST_DIR")).output().expect("the program is installed");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
#[ignore = "needs python3"]
fn the_examples_print_what_python_calculates() {
    for (package, name) in
        [("dec-types", "invoice"), ("dec-finance", "loan"), ("dec-types", "ledger")]
    {
        let ours = output(Command::new(env!("CARGO")).args([
            "run",
            "-q",
            "-p",
            package,
            "--example",
            name,
        ]));
        assert_eq!(ours, output(Command::new("python3").args(["python/examples.py", name])));
    }
}
