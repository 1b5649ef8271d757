//! Pictures of small trees, and what must hold of any tree in any room.

use crate::formulas::Solve;
use crate::problem::results::Results;
use std::borrow::Cow;

use itertools::Itertools;
use proptest::prelude::*;
use unicode_width::UnicodeWidthChar;

use super::{Frame, Size, TreePicture, wanted_size};
use crate::testing::{problem, seeded};
use crate::text::{Style, Text, plain};
use crate::theory::code::Code;
use crate::view::tree::Tree;
use crate::view::{Block, Focus};

const SIX: (&str, &str) = ("source", "a=0.43 b=0.17 c=0.15 d=0.11 e=0.09 f=0.05");

fn pane(columns: usize, lines: usize) -> Frame {
    Frame::Pane(Size { columns, lines })
}

fn lines_of(picture: &TreePicture) -> Vec<String> {
    picture.lines(0..picture.height()).iter().map(|line| plain(line)).collect()
}

fn drawn(tree: &Tree, lit: Option<usize>, style: Style, frame: Frame) -> String {
    let picture = TreePicture::new(Cow::Borrowed(tree), lit.and_then(|item| tree.node_of(item)), style, frame);
    lines_of(&picture).iter().map(|line| line.trim_end()).join("\n")
}

/// The tree that a method shows after some steps.
fn tree_of(method: &str, keys: &[(&str, &str)], step: usize) -> Tree {
    let solution = problem(method, keys).solve().unwrap();
    let focus = Focus { step: step.min(solution.working.steps()), ..solution.finished() };
    let mut blocks = (0..solution.working.titles().len()).flat_map(|view| Results(&solution).blocks(view, focus));
    blocks.find_map(|block| if let Block::Tree(tree, _) = block { Some(tree.into_owned()) } else { None }).unwrap()
}

fn typed(words: &[&str]) -> Tree {
    let symbols = ('a'..).take(words.len()).map(String::from).collect_vec();
    Tree::of_code(&symbols, &Code { radix: 2, words: words.iter().map(|&word| word.into()).collect() })
}

#[test]
fn a_tree_is_spread_compacted_then_turned_as_its_room_shrinks() {
    let (tree, style) = (tree_of("huffman", &[SIX], usize::MAX), Style::default());
    let rooms = [(70, 20), (45, 14), (26, 11), (45, 7), (45, 6), (18, 11)];
    let pictures = rooms
        .map(|(columns, lines)| format!("{columns}×{lines}\n{}", drawn(&tree, Some(2), style, pane(columns, lines))));
    insta::assert_snapshot!(pictures.join("\n\n"));
}

#[test]
fn every_construction_has_its_tree() {
    let trees = [
        ("Huffman after two merges", tree_of("huffman", &[SIX], 2)),
        ("Fano after two splits", tree_of("fano", &[SIX], 2)),
        ("Shannon", tree_of("shannon", &[("source", "a=1/2 b=1/3 c=1/6")], usize::MAX)),
        ("Radix 3", tree_of("huffman", &[SIX, ("radix", "3")], usize::MAX)),
        ("Radix 4", tree_of("huffman", &[SIX, ("radix", "4")], usize::MAX)),
        ("Tunstall", tree_of("tunstall", &[("source", "a=0.8 b=0.1 c=0.1"), ("length", "3")], usize::MAX)),
        ("Adaptive", tree_of("adaptive", &[("message", "abracadabra")], usize::MAX)),
    ];
    let pictures =
        trees.map(|(name, tree)| format!("{name}\n{}", drawn(&tree, None, Style::default(), Frame::Columns(70))));
    insta::assert_snapshot!(pictures.join("\n\n"));
}

#[test]
fn a_faulty_word_has_its_remark_beside_it_or_under_the_tree() {
    let (style, ascii) = (Style::default(), Style { ascii: true, ..Style::default() });
    let pictures = [
        drawn(&typed(&["0", "110", "11", "", ""]), None, style, pane(60, 12)),
        drawn(&typed(&["0", "01", "1", "1"]), None, style, pane(40, 12)),
        drawn(&typed(&["0", "01", "1", "1"]), Some(1), ascii, pane(40, 12)),
        drawn(&typed(&["0", "01", "1", "1"]), Some(1), style, pane(6, 12)),
        drawn(&typed(&["", ""]), None, style, pane(10, 12)),
    ];
    insta::assert_snapshot!(pictures.join("\n\n"));
}

#[test]
fn a_tree_fits_the_size_that_it_wants() {
    let (tree, style) = (tree_of("huffman", &[SIX], usize::MAX), Style::default());
    let wanted = wanted_size(&tree, style, 100);
    assert_eq!(drawn(&tree, None, style, Frame::Pane(wanted)), drawn(&tree, None, style, Frame::Columns(100)));
    assert!(wanted_size(&tree, style, 26).columns <= 26);
}

/// One character per column; the second column of a wide character holds a NUL.
fn cells(line: &str) -> Vec<char> {
    line.chars().flat_map(|glyph| [glyph, '\0'].into_iter().take(glyph.width().unwrap_or(0))).collect()
}

/// The digits met on the way up from a caption to the root, read off the characters alone.
fn word_above(grid: &[Vec<char>], mut column: usize, mut line: usize) -> String {
    let mut word = String::new();
    while line > 0 {
        let row = &grid[line - 1];
        let hub = |cell: &char| matches!(cell, '┴' | '●');
        let stem = match row[column] {
            '┌' => column + row[column..].iter().position(hub).unwrap(),
            '┐' => row[..column].iter().rposition(hub).unwrap(),
            other => panic!("{other} stands above a node"),
        };
        let branch = row[column.min(stem) + 1..column.max(stem)].iter().filter(|&&cell| cell != '─');
        word.insert(0, *branch.exactly_one().unwrap());
        (column, line) = (stem, line - if row[stem] == '┴' { 2 } else { 1 });
    }
    word
}

/// Names of one to three characters, half of them wide, which no other text of a tree contains.
fn names(count: usize) -> Vec<String> {
    let glyph = |index: usize| if index.is_multiple_of(2) { 'A' as u32 } else { '一' as u32 } + index as u32;
    (0..count).map(|index| char::from_u32(glyph(index)).unwrap().to_string().repeat(1 + index % 3)).collect()
}

/// Distinct words, of which none starts another.
fn prefix_code(radix: u32, words: Vec<Vec<u32>>) -> Code {
    let spelt = words.iter().map(|word| word.iter().map(|digit| (digit % radix).to_string()).collect::<String>());
    let sorted = spelt.sorted().dedup().collect_vec();
    let is_leaf = |word: &&String| !sorted.iter().any(|other| other != *word && other.starts_with(*word));
    Code { radix, words: sorted.iter().filter(is_leaf).cloned().collect() }
}

fn words() -> impl Strategy<Value = Vec<Vec<u32>>> {
    prop::collection::vec(prop::collection::vec(0..60u32, 1..6), 1..14)
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn every_leaf_is_whole_in_its_place_and_within_the_width(
        radix in 2..7u32, words in words(), weighed: bool, columns in 1..140usize, lines in 1..20usize, lit in 0..14usize
    ) {
        let code = prefix_code(radix, words);
        let symbols = names(code.words.len());
        let mut tree = Tree::of_code(&symbols, &code);
        if weighed {
            tree.weigh(|item| item * item * 37, |&sum| Text::from(sum));
        }
        let picture = TreePicture::new(Cow::Borrowed(&tree), tree.node_of(lit), Style::default(), pane(columns, lines));
        let shown = lines_of(&picture);
        let grid = shown.iter().map(|line| cells(line)).collect_vec();
        if matches!(picture.form, super::Form::TopDown(_)) {
            prop_assert!(grid.iter().all(|row| row.len() <= columns), "{}", shown.join("\n"));
        }
        for (item, name) in symbols.iter().enumerate() {
            let holds_name = |line: &&String| line.split(' ').contains(&name.as_str());
            let (line, text) = shown.iter().find_position(holds_name).unwrap();
            // A caption that another had pushed aside would not be found where a click looks for it.
            let start = cells(&text[..text.find(name).unwrap()]).len();
            for column in start..start + cells(name).len() {
                prop_assert_eq!(picture.item_at(column, line), Some(item), "{}", shown.join("\n"));
            }
        }
        let ascii = drawn(&tree, Some(lit), Style { ascii: true, ..Style::default() }, pane(columns, lines));
        prop_assert!(ascii.is_ascii());
    }

    #[test]
    fn a_sideways_row_is_the_same_alone_and_among_the_others(words in words(), radix in 2..5u32, lit in 0..40usize) {
        let code = prefix_code(radix, words);
        let tree = Tree::of_code(&names(code.words.len()), &code);
        let lit = Some(lit % tree.nodes.len());
        let picture = TreePicture::new(Cow::Borrowed(&tree), lit, Style::default(), Frame::Columns(0));
        prop_assert!(matches!(picture.form, super::Form::Sideways(_)));
        let alone = (0..picture.height()).flat_map(|row| picture.lines(row..row + 1)).collect_vec();
        prop_assert_eq!(picture.lines(0..picture.height()), alone);
    }

    #[test]
    fn the_branches_above_a_leaf_spell_its_word(words in words(), spare in 0..60usize, lines in 1..20usize) {
        let code = prefix_code(2, words);
        let symbols = names(code.words.len());
        let tree = Tree::of_code(&symbols, &code);
        let columns = wanted_size(&tree, Style::default(), usize::MAX).columns / 4 * 3 + spare + 8;
        let picture = TreePicture::new(Cow::Borrowed(&tree), None, Style::default(), pane(columns, lines));
        prop_assume!(matches!(picture.form, super::Form::TopDown(_)));
        let grid = lines_of(&picture).iter().map(|line| cells(line)).collect_vec();
        for (name, word) in symbols.iter().map(|name| cells(name)).zip(&code.words) {
            let place = |(line, row): (usize, &Vec<char>)| Some((row.iter().position(|&cell| cell == name[0])?, line));
            let (start, line) = grid.iter().enumerate().find_map(place).unwrap();
            prop_assert_eq!(&word_above(&grid, start + (name.len() - 1) / 2, line), word);
        }
    }
}
