//! The reduction table and the split lines, as they are printed.

use crate::formulas::Solve;
use crate::problem::results::Results;
use itertools::Itertools;

use crate::render::text_page::{Room, TextPage};
use crate::testing::problem;
use crate::text::{Style, plain};
use crate::view::{Block, Focus};

const SIX: (&str, &str) = ("source", "a=0.43 b=0.17 c=0.15 d=0.11 e=0.09 f=0.05");

fn drawn(method: &str, keys: &[(&str, &str)], step: usize, ascii: bool, columns: usize) -> String {
    let solution = problem(method, keys).solve().unwrap();
    let focus = Focus { step: step.min(solution.working.steps()), selected: Some(1), working: true };
    let mut blocks = Results(&solution).blocks(solution.working.titles().len() - 1, focus);
    blocks.truncate(1);
    let page =
        TextPage::new(blocks, Style { ascii, ..Style::default() }, Room { text: columns, picture: columns, chart: 20 });
    page.lines_under_head(0..page.height()).iter().map(|line| plain(line).trim_end().to_string()).join("\n")
}

#[test]
fn merges_are_bracketed_and_columns_go_on_underneath() {
    let pictures = [
        drawn("huffman", &[SIX], usize::MAX, false, 70),
        drawn("huffman", &[SIX], 2, true, 70),
        drawn("huffman", &[SIX], usize::MAX, false, 36),
        drawn("huffman", &[SIX, ("radix", "3")], usize::MAX, false, 70),
    ];
    insta::assert_snapshot!(pictures.join("\n\n"));
}

#[test]
fn each_split_is_a_line_from_its_digit_on() {
    let pictures = [drawn("fano", &[SIX], usize::MAX, false, 70), drawn("fano", &[SIX], 2, true, 70)];
    insta::assert_snapshot!(pictures.join("\n\n"));
}

#[test]
fn the_brackets_give_the_last_digits_of_the_words_under_every_convention() {
    for labels in ["order", "heavy", "light"] {
        let solution = problem("huffman", &[SIX, ("labels", labels)]).solve().unwrap();
        let table = |view| match Results(&solution).blocks(view, solution.finished()).remove(0) {
            Block::Table(table) => table,
            _ => panic!("view {view} starts with no table"),
        };
        let (words, marks) = (table(0), table(4).ruling.unwrap().marks);
        let last_digit = |text| Style::default().string(text).pop();
        let first_merge = marks.iter().filter(|mark| mark.column == 1).collect_vec();
        assert_eq!(first_merge.len(), 2);
        for mark in first_merge {
            let word = Style::default().string(&(words.row)(mark.row)[4]);
            assert_eq!(last_digit(&mark.text), word.chars().last(), "{labels}");
        }
    }
}
