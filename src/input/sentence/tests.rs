//! Ordinary pastes, each of which is read as its writer meant or is refused.

use itertools::Itertools;

use crate::input::testing::source;
use crate::input::{Result, WrongSum, code, lists, matrix, source};
use crate::testing::english;

fn shown(read: Result<String>) -> String {
    read.unwrap_or_else(|error| format!("error: {}", english(&error.message)))
}

fn listed(names: Option<Vec<String>>, values: &[impl ToString]) -> String {
    let name = |index: usize| names.as_ref().map_or(String::new(), |names| format!("{}=", names[index]));
    values.iter().enumerate().map(|(index, value)| name(index) + &value.to_string()).join(" ")
}

fn table(matrix: matrix::Matrix) -> String {
    let rows = matrix.rows.iter().map(|row| row.iter().join(",")).collect_vec();
    listed(matrix.row_names, &rows)
}

fn read(kind: &str, text: &str) -> String {
    match kind {
        "source" => source(text),
        "code" => shown(code::read_for(text, 2, &[]).map(|typed| listed(typed.symbols, &typed.code.words))),
        "lengths" => shown(lists::given_lengths(text).map(|read| listed(read.value.0, &read.value.1))),
        "joint" => shown(matrix::joint(text, WrongSum::Refuse).map(table)),
        "chain" => shown(matrix::chain(text, WrongSum::Refuse).map(table)),
        _ => panic!("{kind} is no kind of data"),
    }
}

#[test]
fn a_paste_is_read_as_it_was_meant_or_refused() {
    let cases = include_str!("pastes.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#'));
    let failure = |line: &str| {
        let (kind, text, wanted) = line.split(" ‖ ").collect_tuple().expect(line);
        let got = read(kind, &text.replace('⏎', "\n").replace('⇥', "\t"));
        let is_right = match wanted.strip_prefix('!') {
            Some(cause) => got.starts_with("error") && got.contains(cause),
            None => got.replace('\n', "⏎") == wanted,
        };
        (!is_right).then(|| format!("{line}\n    gave {got}"))
    };
    let failures = cases.filter_map(failure).collect_vec();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[test]
fn the_rest_of_a_sentence_is_shown_as_not_used() {
    let typed =
        source::read("A source of 2 symbols has probabilities 0.9 and 0.1. Code it.", WrongSum::Refuse).unwrap();
    let notes = typed.notes.iter().map(english).join(" ");
    for part in ["read as “0.9 and 0.1”", "Not used: “A source of 2 symbols", "Code it"] {
        assert!(notes.contains(part), "{part} in {notes}");
    }
}

#[test]
fn a_refusal_points_at_what_it_offers() {
    let text = "Une urne contient 5, 3 et 2 boules.";
    assert_eq!(&text[source::read(text, WrongSum::Refuse).unwrap_err().span.unwrap()], "5, 3 et 2");
}

#[test]
fn the_readers_of_answers_stay_strict() {
    assert!(code::read("It is not the code {0, 10, 11} at all", 2).is_err());
    assert!(lists::lengths("Surely the lengths 1, 2, 2 are wrong").is_err());
}
