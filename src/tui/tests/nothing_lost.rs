//! No sequence of keys loses a problem that was valid when the student left it.

use crossterm::event::Event;
use proptest::prelude::*;
use proptest::sample::select;
use tempfile::tempdir;

use super::emulator::{Emulator, key};
use crate::problem::Problem;
use crate::problem::keys::Key;
use crate::store::search_path;
use crate::testing::seeded;

/// Keys by their names, or after `:` as text; a paste; a restart. No letter writes a file or draws a drill.
const STEPS: [&str; 28] = [
    "Esc e Ctrl-U :15_7_6_6_5",
    "Esc e Ctrl-U :u=1/3_v=2/3",
    "Esc e Ctrl-U :2_1",
    "Ctrl-U :uvvu",
    "Ctrl-U",
    "Ctrl-R",
    ":_3",
    ":1",
    "Backspace",
    "Backspace Backspace Backspace Backspace",
    "Ctrl-W",
    "Home Ctrl-K",
    "Esc",
    "Esc e",
    "Esc e",
    "Tab",
    "Shift-Tab",
    "Esc 2 ↓",
    "Esc 2 ↑ Esc",
    "Esc 2 Tab → Esc",
    "Esc :/lzw Enter",
    "Esc :/huff Enter",
    "Esc :/rithmetic Enter",
    "Esc c :0_1 Enter Esc Esc",
    "Esc o :dr Enter",
    "Esc o :td2 Enter",
    "paste",
    "restart",
];

fn events(step: &str) -> Vec<Event> {
    let word = |word: &str| match word.strip_prefix(':') {
        Some(text) => text.replace('_', " ").chars().map(|glyph| Event::Key(key(&glyph.to_string()))).collect(),
        None if word == "paste" => vec![Event::Paste("p=1/4 r=3/4".into())],
        None => vec![Event::Key(key(word))],
    };
    step.split(' ').flat_map(word).collect()
}

/// What a key says, whatever its layout.
fn said(problem: &Problem, key: &Key) -> String {
    problem.as_read(key).map_or_else(|| problem.typed(key).trim().into(), |read| read.canonical())
}

/// Whether `found` has the method and the data of `left`.
fn holds(found: &Problem, left: &Problem) -> bool {
    let is_held =
        |key: &&Key| !left.has(key) || found.typed(key) == left.typed(key) || said(found, key) == said(left, key);
    found.method == left.method && left.method.inputs.iter().all(is_held)
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn every_problem_that_was_valid_and_left_on_screen_can_be_found(
        target in select(&["huffman", "lz78", "arithmetic", "td2/fano-ties"][..]),
        steps in prop::collection::vec(select(&STEPS[..]), 4..16),
    ) {
        let home = tempdir().unwrap();
        let mut screen = Emulator::at_home(home.path(), Some(target));
        // What the program put on screen by itself needs no draft.
        let (mut lent, mut left) = (vec![screen.app.bench.problem.clone()], Vec::new());
        let valid = |screen: &Emulator| screen.app.bench.error.is_none().then(|| screen.app.bench.problem.clone());
        for step in steps {
            if step == "restart" {
                left.extend(valid(&screen));
                screen = Emulator::at_home(home.path(), None);
                continue;
            }
            for event in events(step) {
                let (before, origin) = (valid(&screen), screen.app.bench.origin.clone());
                let method = screen.app.bench.problem.method;
                // A problem is left when its fields are, or when its only field is cleared.
                let is_cleared = event == Event::Key(key("Ctrl-U")) && method.inputs.len() == 1;
                left.extend(before.filter(|_| is_cleared || screen.app.bench.typed_key().is_none()));
                screen.app.handle(event);
                screen.work();
                let bench = &screen.app.bench;
                if bench.problem.method != method || (bench.origin != origin && !bench.origin.id.starts_with("drafts/")) {
                    lent.push(bench.problem.clone());
                }
            }
        }
        left.extend(valid(&screen));
        left.dedup();
        let files = search_path::files_in(&home.path().join("drafts")).unwrap_or_default();
        lent.extend(files.iter().map(|file| file.open().unwrap().problem));
        for problem in left {
            let typed: Vec<_> = problem.entries().map(|(_, text)| text).collect();
            prop_assert!(lent.iter().any(|found| holds(found, &problem)), "{} {typed:?} is lost", problem.method.name);
        }
    }
}
