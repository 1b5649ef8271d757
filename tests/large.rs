//! Problems at the edge of the limits: what is solved, and what is refused.

mod common;

use std::fs;

use common::{Ran, run_line_in};
use itertools::Itertools;

/// Runs a command line in which `data` names a file with this text.
fn run_on(data: &str, line: &str) -> Ran {
    let home = tempfile::tempdir().unwrap();
    fs::write(home.path().join("data"), data).unwrap();
    run_line_in(home.path(), line)
}

#[test]
fn many_decimals_are_given_for_many_symbols() {
    let counts = (0..8_001).map(|symbol| symbol % 50 + 1).join("\n");
    let json = run_on(&counts, "solve huffman --source-file data --digits 1000 --format json").json();
    assert_eq!(json["values"]["entropy"]["decimal"].as_str().unwrap().len(), "12.".len() + 1_000);
}

#[test]
fn a_code_whose_tree_is_too_large_is_still_classified() {
    let words = (0..1_100).map(|start| format!("{start:011b}{}", "0".repeat(989))).join("\n");
    let ran = run_on(&words, "solve classify --code-file data");
    assert!(ran.out.contains("This tree is too large to draw."), "{}", ran.err);
    assert_eq!(run_on(&words, "solve classify --code-file data --format json").json()["values"]["prefix"], true);
}

#[test]
fn adaptive_counts_the_symbols_of_a_message_and_not_its_bytes() {
    let line = "solve adaptive --message-file data --format json";
    assert_eq!(run_on(&"é".repeat(50_001), line).json()["values"]["original_length"], 100_002 * 8);
    run_on(&"é".repeat(100_001), line).refused("100,000 symbols");
}
