//! Messages followed through trees, as a pane shows them.

use crate::formulas::Solve;
use crate::problem::results::Results;
use itertools::Itertools;

use crate::problem::Solution;
use crate::render::text_page::{Room, TextPage};
use crate::testing::problem;
use crate::text::{Style, plain};
use crate::view::{Block, Focus};

const FOUR: (&str, &str) = ("source", "a=0.5 b=0.25 c=0.15 d=0.1");
const TREE_VIEW: usize = 1;
const ROOM: Room = Room { text: 40, picture: 40, chart: 14 };

fn blocks(solution: &Solution, walked: usize) -> Vec<Block<'_>> {
    Results(solution)
        .blocks(TREE_VIEW, Focus { step: solution.working.steps() + walked, selected: Some(0), working: true })
}

fn shown(solution: &Solution, walked: usize) -> Vec<String> {
    let page = TextPage::new(blocks(solution, walked), Style::default(), ROOM);
    page.lines_under_head(0..page.height()).iter().map(|line| plain(line).trim_end().into()).collect()
}

/// The digits on the path that is lit.
fn lit_path(solution: &Solution, walked: usize) -> String {
    let Some(Block::Tree(tree, Some(lit))) = blocks(solution, walked).pop() else { panic!("no path is lit") };
    tree.path(lit).into_iter().filter_map(|node| tree.nodes[node].digit).collect()
}

fn lit_paths(method: &str, keys: &[(&str, &str)]) -> String {
    let solution = problem(method, keys).solve().unwrap();
    (1..=solution.working.message_steps()).map(|walked| lit_path(&solution, walked)).join(" ")
}

#[test]
fn a_message_is_encoded_by_words_and_decoded_by_digits() {
    assert_eq!(lit_paths("huffman", &[FOUR, ("message", "bad"), ("decode", "1100")]), "10 0 111 1 11 110 0");
    assert_eq!(lit_paths("fano", &[("source", "a=0.1 b=0.9"), ("block", "2"), ("message", "bbab")]), "0 10");
    assert_eq!(lit_paths("huffman", &[("source", "a=1"), ("decode", "00")]), "0 0");
    assert_eq!(lit_paths("huffman", &[FOUR]), "");
}

#[test]
fn only_a_prefix_code_is_decoded_on_its_tree() {
    assert_eq!(lit_paths("classify", &[("code", "a=0 b=10"), ("decode", "100")]), "1 10 0");
    assert_eq!(lit_paths("classify", &[("code", "a=0 b=01"), ("message", "ba"), ("decode", "010")]), "01 0");
}

#[test]
fn the_message_and_its_digits_keep_in_step_with_the_tree() {
    let solution = problem("huffman", &[FOUR, ("message", "badc"), ("decode", "1011100")]).solve().unwrap();
    let picture = |walked| {
        let reason = solution.working.reason(solution.working.steps() + walked);
        let sentence = if walked == 0 { String::new() } else { Style::default().string(&reason) };
        format!("{}\n{sentence}", shown(&solution, walked).join("\n"))
    };
    insta::assert_snapshot!([0, 3, 8, 9, 11].map(picture).join("\n\n"));
}

#[test]
fn the_current_symbol_of_a_long_message_stays_in_sight_above_a_scrolled_tree() {
    let message = format!("{}d{}", "a".repeat(500), "b".repeat(500));
    let solution = problem("huffman", &[FOUR, ("message", &message)]).solve().unwrap();
    let page = TextPage::new(blocks(&solution, 501), Style::default(), ROOM);
    let lines = page.lines_under_head(4..10).iter().map(|line| plain(line)).collect_vec();
    let column = |line: &str, glyph| line.chars().position(|other| other == glyph).unwrap();
    assert_eq!(column(&lines[0], 'd'), column(&lines[1], '1'), "{lines:?}");
    assert!(lines[1].ends_with("0 111") && lines.iter().all(|line| line.chars().count() <= ROOM.picture), "{lines:?}");
}

#[test]
fn an_adaptive_word_is_lit_on_the_tree_that_sent_it() {
    let solution = problem("adaptive", &[("message", "abb")]).solve().unwrap();
    let Some(Block::Tree(trees, Some(lit))) =
        Results(&solution).blocks(2, Focus { step: 3, selected: Some(2), working: true }).pop()
    else {
        panic!("no path is lit")
    };
    let path: String = trees.path(lit).into_iter().filter_map(|node| trees.nodes[node].digit).collect();
    assert_eq!((path.as_str(), trees.roots().count()), ("01", 2));
}
