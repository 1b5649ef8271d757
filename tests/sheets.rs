//! A blank answer file, once filled in, is marked by `check`.

mod common;

use std::fs;

use common::{run, run_line_in};
use serde_json::Value;
use tempfile::tempdir;

/// The blank file of a sheet with the answers of its key written in, and how many are not proofs.
fn filled(targets: &str) -> (String, usize) {
    let key = run(&format!("sheet {targets} --solutions --format json")).json();
    let items = |list: &Value| list.as_array().unwrap().clone();
    let questions = items(&key["exercises"]).into_iter().flat_map(|exercise| items(&exercise["questions"]));
    let questions: Vec<Value> = questions.collect();
    let marked = questions.iter().filter(|question| question["ask"] != "proof").count();
    let mut answers = questions.iter().map(|question| question["answer"].as_str().unwrap());
    let fill = |line: &str| match line {
        "name = " | "nom = " => format!("{line}Zoé Martin\n"),
        _ if line.ends_with(" = ") => format!("{line}{}\n", answers.next().unwrap()),
        _ => format!("{line}\n"),
    };
    (run(&format!("sheet {targets} --blank")).out.lines().map(fill).collect(), marked)
}

#[test]
fn the_key_written_into_the_blank_file_is_all_correct() {
    let home = tempdir().unwrap();
    let drills = "huffman lzw lz77 arithmetic classify joint --seed 41 --level 2";
    for targets in ["td2", "gharbi --lang fr", "typical/", "more", "sendrier/sfe", drills] {
        let (file, count) = filled(targets);
        fs::write(home.path().join("zoe.txt"), file).unwrap();
        let ran = run_line_in(home.path(), "check --answers zoe.txt --format json");
        assert_eq!(ran.status, 0, "{targets}: {ran:?}");
        assert!(ran.out.matches("\"correct\"").count() >= count && ran.out.contains("Zoé Martin"), "{targets}");
    }
}

#[test]
fn a_file_left_blank_earns_nothing_and_is_no_error() {
    let home = tempdir().unwrap();
    fs::write(home.path().join("blank.txt"), run("sheet drill/huffman/2/17 --blank").out).unwrap();
    let ran = run_line_in(home.path(), "check --answers blank.txt");
    assert!(ran.status == 1 && ran.out.contains("missing") && !ran.out.contains("unreadable"), "{ran:?}");
}

#[test]
fn a_blank_file_is_plain_text_without_answers() {
    run("sheet td2 --blank --format latex").refused("plain text");
    assert_eq!(run("sheet td2 --blank --solutions").status, 2);
}

#[test]
fn titles_can_be_left_out_but_a_drill_keeps_its_seed() {
    let sheet = run("sheet td2/fano-ties lzw --seed 9 --no-titles").out;
    assert!(sheet.contains("Exercise 1 (6 points)") && !sheet.contains("with ties") && sheet.contains("drill 9"));
}
