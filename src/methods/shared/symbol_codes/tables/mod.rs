//! The two constructions as a student sets them out: Huffman's reduction table, and Fano's lines across the list.

use std::ops::Range;

use super::construction::Listed;
use crate::text::{Text, Tone, formula, msg};
use crate::theory::fano::{self, Split};
use crate::theory::huffman::{Forest, Labels};
use crate::view::{Block, CellMark, Rule, Ruling};

/// Reduction columns are drawn for this many leaves at most.
pub const MOST_REDUCED: usize = 40;
/// A longer list has the digits of its splits, but no lines.
pub const MOST_RULED: usize = 64;
/// The columns of a symbol and its weight.
const FIRST_DIGIT_COLUMN: usize = 2;

/// The heads of those columns. A weight is a probability, or a count if counts were typed.
fn first_heads() -> [Text; FIRST_DIGIT_COLUMN] {
    [formula!("x"), msg::column_weight()]
}

/// The bracket around the nodes that leave the list after `merges` merges, with the digit of each.
fn bracket(forest: &Forest, merges: usize, labels: Labels, column: usize) -> Vec<CellMark> {
    let (list, paths) = (forest.roots_after(merges), forest.paths(merges + 1, labels));
    let first_leaf = |node| std::iter::successors(Some(node), |&node| forest.children(node).first().copied()).last();
    // Canonical words are not read off the merges.
    let digit = |node| paths[first_leaf(node)?].1.get(..1).filter(|_| labels != Labels::Canonical);
    let merged = list.len() - forest.radix..list.len();
    let mark = |row: usize| {
        let stroke = match row {
            _ if row == merged.start => "╮",
            _ if row + 1 == merged.end => "╯",
            _ => "│",
        };
        let text = Text::Join(vec![stroke.into(), Text::digits(digit(list[row]).unwrap_or("")).toned(Tone::Word)]);
        CellMark { row, column, text }
    };
    merged.clone().map(mark).collect()
}

impl<'a> Listed<'a> {
    /// The sorted list at the start and after each of the `last` merges. New nodes are starred.
    pub fn reduction(
        self,
        forest: &Forest,
        labels: Labels,
        last: Range<usize>,
        lit: Option<usize>,
    ) -> Option<Block<'a>> {
        let leaves = Some(forest.leaves()).filter(|&leaves| leaves <= MOST_REDUCED)?;
        let stages: Vec<usize> = [0].into_iter().chain(last.start.max(1)..last.end).collect();
        let list = |&merges: &usize| {
            let cell = |node: usize| match self.share(&forest.weights[node]) {
                share if merges > 0 && node + 1 == leaves + merges => formula!("{}*", share).toned(Tone::Kept),
                share => share,
            };
            forest.roots_after(merges).into_iter().map(cell).collect()
        };
        let first = forest.roots_after(0);
        let names = first.iter().map(|&leaf| self.node(forest, leaf)).collect();
        let columns: Vec<Vec<Text>> = [names].into_iter().chain(stages.iter().map(list)).collect();
        let merged = stages.iter().enumerate().filter(|&(_, &merges)| merges + 1 < last.end);
        let marks = merged.flat_map(|(index, &merges)| bracket(forest, merges, labels, index + 1)).collect();
        let headers = first_heads().into_iter().chain(stages[1..].iter().map(|&merges| merges.into()));
        let lit = first.iter().position(|&leaf| Some(leaf) == lit);
        let row = move |row: usize| columns.iter().filter_map(|column| column.get(row).cloned()).collect();
        Some(Block::table(headers.collect(), leaves, lit, row).ruled(Ruling { marks, rules: Vec::new() }))
    }

    /// The line of each split. It starts at the digit that the split gives; the first crosses the whole table.
    fn cuts(self, splits: &[Split]) -> Vec<Rule> {
        let rule = |(index, split): (usize, &Split)| {
            let level = splits[..index].iter().filter(|earlier| earlier.group.contains(&split.at)).count();
            let (above, below) = (self.share_of(split.group.start..split.at), self.share_of(split.at..split.group.end));
            Rule {
                under_row: split.at - 1,
                from_column: if level == 0 { 0 } else { FIRST_DIGIT_COLUMN + level },
                note: msg::cut_sides(index + 1, above, below),
                is_new: index + 1 == splits.len() && splits.len() + 1 < self.order.len(),
            }
        };
        splits.iter().enumerate().map(rule).collect()
    }

    /// The lines and the digits that some splits have given, one column per level, the last split lit.
    pub fn split_table(self, splits: &[Split], lit: Option<usize>) -> Block<'a> {
        let words = fano::words(self.order.len(), splits);
        let depth = words.iter().map(String::len).max().unwrap_or(0);
        let is_finished = splits.len() + 1 == words.len();
        let last = splits.last().filter(|_| !is_finished).map_or(0..0, |split| split.group.clone());
        let headers = first_heads().into_iter().chain((1..=depth).map(Text::from)).collect();
        let rules = if words.len() <= MOST_RULED { self.cuts(splits) } else { Vec::new() };
        let table = Block::table(headers, words.len(), lit, move |row| {
            let is_new = |level: usize| last.contains(&row) && level + 1 == words[row].len();
            let tone = |level| if is_new(level) { Tone::Kept } else { Tone::Word };
            let digits =
                words[row].chars().enumerate().map(|(level, digit)| Text::digits(digit.to_string()).toned(tone(level)));
            [self.name(row), self.share_of(row..row + 1)].into_iter().chain(digits).collect()
        });
        table.ruled(Ruling { marks: Vec::new(), rules })
    }
}

#[cfg(test)]
mod tests;
