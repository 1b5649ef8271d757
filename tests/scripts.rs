//! What scripts read from each release stays as it was. `docs/architecture.md` says how it was recorded.

mod common;

use common::run;
use serde_json::Value;

/// For each release, a problem of each method, with its values, its tables and its CSV.
const OUTPUTS: [&str; 2] = [include_str!("stored/ca5b7c8/outputs.jsonl"), include_str!("stored/54b56c3/outputs.jsonl")];

/// For each release, every preset, and drills of every method and level, with their values and their questions.
const EXERCISES: [&str; 2] =
    [include_str!("stored/ca5b7c8/exercises.jsonl"), include_str!("stored/54b56c3/exercises.jsonl")];

fn records(releases: [&str; 2]) -> impl Iterator<Item = Value> {
    releases.into_iter().flat_map(str::lines).map(|line| serde_json::from_str(line).unwrap())
}

fn id(exercise: &Value) -> &str {
    exercise["id"].as_str().unwrap()
}

fn is_drill(exercise: &Value) -> bool {
    id(exercise).starts_with("drill/")
}

fn solve(released: &Value, format: &str) -> common::Ran {
    run(&format!("solve {} --format {format}", released["solve"].as_str().unwrap()))
}

/// Every entry of `before` is in `now`, a null one too; `now` may have more.
#[track_caller]
fn assert_keeps(now: &Value, before: &Value, origin: &Value) {
    for (name, value) in before.as_object().unwrap() {
        assert_eq!(now.get(name), Some(value), "{name} of {origin}");
    }
}

#[test]
fn json_keeps_its_values_and_its_tables_in_their_places() {
    for before in records(OUTPUTS) {
        let now = solve(&before, "json").json();
        assert_keeps(&now["values"], &before["values"], &before["solve"]);
        for (place, table) in before["tables"].as_array().unwrap().iter().enumerate() {
            assert_eq!(&now["tables"][place], table, "{}", before["solve"]);
        }
    }
}

#[test]
fn csv_is_the_same() {
    for before in records(OUTPUTS) {
        // Those releases wrote two signs that no program parses.
        let parsable =
            before["csv"].as_str().unwrap().replace(",−0", ",-0").replace(",−1", ",-1").replace("·10⁻⁴", "e-4");
        assert_eq!(solve(&before, "csv").out, parsable, "{}", before["solve"]);
    }
}

#[test]
fn every_preset_and_drill_keeps_its_values() {
    let (drills, presets): (Vec<_>, Vec<_>) = records(EXERCISES).partition(is_drill);
    assert_eq!((presets.len(), drills.len()), (47 + 86, (26 + 29) * 3 * 3));
    for before in presets.iter().chain(&drills) {
        let now = run(&format!("solve {} --format json", id(before))).json();
        assert_keeps(&now["values"], &before["values"], &before["id"]);
    }
}

#[test]
fn every_preset_and_drill_keeps_its_questions_and_their_data() {
    for before in records(EXERCISES) {
        let sheet = run(&format!("sheet {} --format json", id(&before))).json();
        let questions = sheet["exercises"][0]["questions"].as_array().unwrap();
        let released = before["questions"].as_array().unwrap();
        assert!(questions.len() >= released.len(), "{}", id(&before));

        let mut problem = &Value::Null;
        for (now, then) in questions.iter().zip(released) {
            // A problem is recorded only where it changes.
            problem = then.get("problem").unwrap_or(problem);
            assert_eq!((&now["id"], &now["ask"]), (&then["id"], &then["ask"]), "{}", id(&before));
            assert_keeps(&now["problem"], problem, &before["id"]);
            // A preset may come to state a default, but a seed draws just what it drew.
            assert!(!is_drill(&before) || now["problem"] == *problem, "{}", id(&before));
        }
    }
}

#[test]
fn an_answer_file_of_54b56c3_gets_the_same_verdicts() {
    let home = tempfile::tempdir().unwrap();
    std::fs::write(home.path().join("answers.txt"), include_str!("stored/54b56c3/answers.txt")).unwrap();
    let report = common::run_line_in(home.path(), "check --answers answers.txt --format csv").out;
    assert_eq!(report, include_str!("stored/54b56c3/answers.csv"));
}
