//! `reset` forgets what it is asked to, once that is confirmed, and nothing else.

mod common;

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use common::{command, run_line_in};
use serde_json::{Value, json};

const WORKED: [&str; 4] = ["td2/fano-ties", "td2/dichotomy", "sendrier/huffman", "drill/huffman/1/7"];

fn progress_file(home: &Path) -> PathBuf {
    home.join(".local/share/kraftbench/progress.json")
}

fn home_with_progress() -> tempfile::TempDir {
    let home = tempfile::tempdir().unwrap();
    let work = json!({"questions": {"code": {"answer": "0 1", "solved": true}}});
    let exercises: serde_json::Map<String, Value> = WORKED.iter().map(|id| (id.to_string(), work.clone())).collect();
    fs::create_dir_all(progress_file(home.path()).parent().unwrap()).unwrap();
    fs::write(progress_file(home.path()), json!({"format": 1, "exercises": exercises}).to_string()).unwrap();
    home
}

fn forgotten(home: &Path) -> Vec<&'static str> {
    let saved: Value = serde_json::from_slice(&fs::read(progress_file(home)).unwrap()).unwrap();
    WORKED.into_iter().filter(|id| saved["exercises"][id].is_null()).collect()
}

#[test]
fn it_asks_first() {
    for (answer, wanted) in [("oui\n", &["td2/fano-ties"][..]), ("n\n", &[]), ("\n", &[])] {
        let home = home_with_progress();
        fs::write(home.path().join("answer"), answer).unwrap();
        let typed = File::open(home.path().join("answer")).unwrap();
        let output = command(home.path()).args(["reset", "td2/fano-ties"]).stdin(typed).output().unwrap();
        assert!(output.status.success() && String::from_utf8_lossy(&output.stderr).contains("(yes/no)"));
        assert_eq!(forgotten(home.path()), wanted, "{answer:?}");
    }
}

#[test]
fn silence_is_not_consent() {
    let home = home_with_progress();
    run_line_in(home.path(), "reset td2").refused("--yes");
    run_line_in(home.path(), "reset td2/no-such-exercise --yes").refused("no-such-exercise");
    assert!(forgotten(home.path()).is_empty());
}

#[test]
fn a_chapter_stands_for_its_exercises_and_a_method_for_its_drills() {
    for (target, wanted) in [("td2", &WORKED[..2]), ("huffman", &WORKED[3..]), ("gharbi", &[])] {
        let home = home_with_progress();
        assert_eq!(run_line_in(home.path(), &format!("reset {target} --yes")).status, 0);
        assert_eq!(forgotten(home.path()), wanted, "{target}");
    }
}
