//! Runs the real binary, as a command or in a pseudo-terminal, in a home of its own.

#![allow(dead_code, reason = "each test file uses its own part of these helpers")]

#[cfg(unix)]
pub mod pty;

use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_kraftbench");

/// What a command printed and how it ended.
#[derive(Debug)]
pub struct Ran {
    pub status: i32,
    pub out: String,
    pub err: String,
}

/// The binary, with `home` as its home and working folder.
pub fn command(home: &Path) -> Command {
    let mut command = Command::new(BINARY);
    command.env_clear().env("HOME", home).env("LANG", "C.UTF-8").current_dir(home).stdin(Stdio::null());
    command
}

pub fn run_in(home: &Path, arguments: &[&str]) -> Ran {
    let output = command(home).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Ran { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

/// Runs a command line, split as a shell would.
pub fn run_line_in(home: &Path, line: &str) -> Ran {
    run_in(home, &shlex::split(line).unwrap().iter().map(String::as_str).collect::<Vec<_>>())
}

pub fn run(line: &str) -> Ran {
    run_line_in(tempfile::tempdir().unwrap().path(), line)
}

impl Ran {
    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{self:?}"))
    }

    #[track_caller]
    pub fn refused(&self, cause: &str) {
        assert!(self.status == 2 && self.err.contains(cause), "{cause:?} is not the cause of {self:?}");
    }
}

/// A value as one short string: exact if it is rational, and lists apart by spaces.
pub fn brief(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Object(quantity) if quantity.contains_key("decimal") => {
            brief(Some(&quantity["exact"]).filter(|exact| !exact.is_null()).unwrap_or(&quantity["decimal"]))
        }
        Value::Object(entries) => entries.values().map(brief).collect::<Vec<_>>().join(" "),
        Value::Array(items) => items.iter().map(brief).collect::<Vec<_>>().join(" "),
        other => other.to_string(),
    }
}

/// Checks `name: value; …` against what `solve ARGUMENTS` gives.
#[track_caller]
pub fn assert_solves(arguments: &str, wanted: &str) {
    let json = run(&format!("solve {arguments} --format json")).json();
    for (name, value) in wanted.split("; ").map(|pair| pair.split_once(": ").unwrap()) {
        assert_eq!(brief(&json["values"][name]), value, "{name} of {arguments}");
    }
}
