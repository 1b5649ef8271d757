//! What scripts read from the first release stays as it was: a problem of each method, in JSON and CSV.

mod common;

use common::run;
use serde_json::Value;

fn released() -> impl Iterator<Item = Value> {
    include_str!("stored/released-outputs.jsonl").lines().map(|line| serde_json::from_str(line).unwrap())
}

fn solve(released: &Value, format: &str) -> common::Ran {
    run(&format!("solve {} --format {format}", released["solve"].as_str().unwrap()))
}

#[test]
fn json_keeps_its_values_and_its_tables_in_their_places() {
    for before in released() {
        let now = solve(&before, "json").json();
        for (name, value) in before["values"].as_object().unwrap() {
            assert_eq!(&now["values"][name], value, "{name} of {}", before["solve"]);
        }
        for (place, table) in before["tables"].as_array().unwrap().iter().enumerate() {
            assert_eq!(&now["tables"][place], table, "{}", before["solve"]);
        }
    }
}

#[test]
fn csv_is_the_same() {
    for before in released() {
        assert_eq!(solve(&before, "csv").out, before["csv"], "{}", before["solve"]);
    }
}
