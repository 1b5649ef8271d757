//! How known words, lengths and a number of further words are read together.

use crate::formulas::Solve;
use crate::problem::Solution;
use crate::problem::results::Results;
use crate::testing::{english, problem};
use crate::text::Style;
use crate::view::Block;

fn solved(keys: &[(&str, &str)]) -> Solution {
    problem("kraft", keys).solve().unwrap()
}

fn value(keys: &[(&str, &str)], name: &str) -> String {
    english(&solved(keys).value(name).unwrap().text(99))
}

#[test]
fn lengths_are_those_of_the_whole_code_if_they_can_be() {
    let completion = |known, lengths| value(&[("known", known), ("lengths", lengths)], "completion");
    assert_eq!(completion("1 01", "1 2 3 3"), "a=1 b=01 c=000 d=001");
    assert_eq!(completion("1 01", "3 3"), "a=1 b=01 c=000 d=001");
    assert_eq!(completion("c=11", "1 2 2"), "a=0 b=10 c=11");
    assert_eq!(completion("v=1? w=0", "u=2 v=2"), "w=0 u=11 v=10");
    let counted = [("known", "00"), ("lengths", "2 2"), ("more", "2")];
    assert_eq!(value(&counted, "completion"), "a=00 b=01 c=10");
    assert!(english(&solved(&counted).commentary.notes[0]).contains("words to add"));
}

#[test]
fn further_words_are_added_to_bare_lengths_too() {
    assert_eq!(value(&[("lengths", "1 3"), ("more", "2")], "least_total"), "5");
    assert_eq!(value(&[("more", "5"), ("radix", "3")], "least_total"), "8");
    assert_eq!(value(&[("lengths", "2 2 3")], "shortest_free"), "11");
}

#[test]
fn a_word_cannot_have_two_lengths() {
    let error = problem("kraft", &[("known", "a=01"), ("lengths", "a=1 b=2")]).solve().err().unwrap();
    assert!(english(&error.message).contains("has 2 digits"));
}

#[test]
fn the_lack_of_a_completion_is_explained() {
    let cases = [
        ("0 01", "0", "0 (a) is a prefix of 01 (b)"),
        ("0 1", "1", "no node is free"),
        ("0 1? ?", "0", "is over 1"),
        ("00 10 ?", "0", "fixed digits"),
    ];
    for (known, more, reason) in cases {
        let keys = [("known", known), ("more", more)];
        assert_eq!(value(&keys, "completion"), "∅");
        assert!(english(&solved(&keys).presentation.evidence_for("exists").unwrap()).contains(reason), "{known}");
    }
}

#[test]
fn spare_words_go_by_the_free_nodes_and_not_by_the_kraft_sum() {
    assert_eq!(value(&[("known", "000 100"), ("spare", "2")], "spare"), "2");
}

#[test]
fn a_huffman_code_comes_with_its_source() {
    let solution = solved(&[("lengths", "1 1 2 2"), ("radix", "3")]);
    assert!(
        english(&solution.presentation.evidence_for("huffman_possible").unwrap()).ends_with("a=3/8 b=3/8 c=1/8 d=1/8")
    );
}

#[test]
fn the_given_words_are_shown_in_the_letters_of_the_code() {
    let solution = solved(&[("known", "N E?"), ("letters", "N E S W")]);
    let blocks = Results(&solution).blocks(0, solution.finished());
    let Block::Table(table) = &blocks[0] else { panic!("no table") };
    let style = Style::default().with_letters(solution.setting.letters);
    assert_eq!(style.string(&(table.row)(1)[1]), "E?");
}
