//! The Kraft sum as halvings of [0, 1), one line for each length of word.
//!
//! When the parts get too thin to be named, the picture enlarges the interval that holds all the
//! longer words. If they are too far apart for that, each is a mark with its name beside it.

use std::collections::BTreeMap;

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use super::row::{Fill, PaintedRow};
use crate::exact::{digit_char, expansion, power, ratio};
use crate::render::line::{self, Line, pad, push};
use crate::text::{Style, Text, Tone, msg};
use crate::view::halvings::{Halvings, Placed};

/// The most cells that [0, 1) takes.
const WIDEST: usize = 128;
/// The most lengths that are drawn.
const MOST_LEVELS: usize = 16;
/// A wall, and one cell for a name.
const THINNEST_PART: usize = 2;
/// The parts that a bar should be able to name.
const WANTED_PARTS: usize = 16;
/// On a line of more marks, a few names would only clutter it.
const MOST_NAMED_MARKS: usize = 6;
/// More digits do not move a word by a cell.
const PLACING_DIGITS: usize = 8;

/// The columns before the bars, which hold the lengths.
fn margin(halvings: &Halvings) -> usize {
    halvings.depth().to_string().len() + 2
}

/// The columns in which the first cuts, four if they are halvings, leave room for names.
pub fn wanted_columns(halvings: &Halvings) -> usize {
    let parts = (halvings.radix as usize).pow(WANTED_PARTS.ilog(halvings.radix as usize).max(1));
    margin(halvings) + (WANTED_PARTS.max(parts) * THINNEST_PART).next_multiple_of(parts) + 1
}

/// The picture while it is drawn.
struct Picture<'a> {
    halvings: &'a Halvings,
    lit: Option<usize>,
    style: Style,
    margin: usize,
    /// The cells of a bar, which its finest parts share equally.
    cells: usize,
    /// The digits whose interval a bar stands for: none, until it is enlarged.
    window: String,
    lines: Vec<Line>,
}

impl Picture<'_> {
    fn row(&self) -> PaintedRow {
        PaintedRow::new(self.cells + 1, self.style)
    }

    fn add(&mut self, label: &str, row: PaintedRow) {
        let mut margin = Line::new();
        push(&mut margin, label, Tone::Dim);
        pad(&mut margin, self.margin);
        self.lines.push(row.after(margin));
    }

    /// The columns where the interval of a word of the window starts and ends.
    fn walls(&self, word: &str) -> (usize, usize) {
        let radix = u64::from(self.halvings.radix);
        let digits = word[self.window.len()..].chars().take(PLACING_DIGITS).filter_map(|digit| digit.to_digit(36));
        let (rank, parts) =
            digits.fold((0, 1), |(rank, parts), digit| (rank * radix + u64::from(digit), parts * radix));
        let column = |rank: u64| (rank * self.cells as u64 / parts) as usize;
        (column(rank), column(rank + 1))
    }

    /// The numbers at the ends of the window, then those of its first cut if they fit.
    fn scale(&mut self, label: &str) {
        let radix = self.halvings.radix;
        let low = expansion::evaluate(&self.window, "", radix);
        let part = power(radix, self.window.len() + 1);
        let mut row = self.row();
        let cuts = if radix <= 4 { 1..radix } else { 0..0 };
        for cut in [0, radix].into_iter().chain(cuts) {
            let number = self.style.string(&Text::fraction(&low + ratio(cut, part.clone())));
            let wall = self.cells * cut as usize / radix as usize;
            let column = wall.saturating_sub(number.width() / 2).min((self.cells + 1).saturating_sub(number.width()));
            row.write_apart(column, &number, Tone::Plain);
        }
        self.add(label, row);
    }

    fn paint_of(&self, words: &[&Placed]) -> (Fill, Tone) {
        let is_lit = words.iter().any(|placed| Some(placed.symbol) == self.lit);
        match (words.iter().any(|placed| placed.collides), is_lit) {
            (true, true) => (Fill::Clash, Tone::Lit),
            (true, false) => (Fill::Clash, Tone::Bad),
            (false, true) => (Fill::Solid, Tone::Lit),
            (false, false) => (Fill::Solid, Tone::Word),
        }
    }

    /// Draws the part of `node` on the line of the words of `length`, and the parts that it is cut into.
    fn part(&self, row: &mut PaintedRow, node: &str, length: usize) {
        let (left, right) = self.walls(node);
        row.wall(left);
        row.wall(right);
        let under = self.halvings.under(node);
        let here = under.iter().take_while(|placed| placed.word.len() == node.len()).collect_vec();
        let goes_on = here.len() < under.len();
        let is_taken =
            |length| self.halvings.under(&node[..length]).first().is_some_and(|first| first.word.len() == length);
        if goes_on && node.len() < length {
            for digit in 0..self.halvings.radix as usize {
                self.part(row, &format!("{node}{}", digit_char(digit)), length);
            }
        } else if !here.is_empty() && node.len() == length {
            let names = Text::some(here.iter().map(|placed| Text::symbol(&placed.name)), ",", 4);
            let (fill, tone) = self.paint_of(&here);
            row.block(left + 1..right, &names, fill, tone);
        } else if goes_on {
            row.centre(left + 1..right, &self.style.letters.spell(node), Tone::Dim);
        } else if !(1..=node.len()).any(is_taken) {
            row.fill(left + 1..right, Fill::Free, Tone::Dim);
        }
    }

    /// The line of words that are too thin for walls.
    fn marks(&self, words: &[&Placed]) -> PaintedRow {
        let mut row = self.row();
        row.wall(0);
        row.wall(self.cells);
        let column = |placed: &Placed| self.walls(&placed.word).0.clamp(1, self.cells - 1);
        let mut rest = words;
        while let Some(first) = rest.first() {
            let together;
            (together, rest) = rest.split_at(rest.partition_point(|placed| column(placed) <= column(first)));
            let (fill, tone) = self.paint_of(together);
            let (start, end) = (column(together[0]), self.walls(&together[together.len() - 1].word).1);
            row.fill(start..end.max(start + 1), fill, tone);
        }
        if words.len() > MOST_NAMED_MARKS {
            return row;
        }
        for run in words.chunk_by(|a, b| column(b) <= column(a) + THINNEST_PART) {
            let names = self.style.string(&Text::list(run.iter().map(|placed| Text::symbol(&placed.name)), " "));
            let (first, last) = (column(run[0]), column(run[run.len() - 1]));
            // A name stands only where no other mark is as near to it as its own.
            let has_room = |start: &usize| row.is_blank(start.saturating_sub(1)..start + names.width() + 1);
            let after = Some(last + 2).filter(|start| has_room(start) && has_room(&(start + 1)));
            let before = first
                .checked_sub(names.width() + 1)
                .filter(|start| has_room(start) && has_room(&start.saturating_sub(1)));
            if let Some(start) = after.or(before) {
                row.write(start, &names, self.paint_of(run).1);
            }
        }
        row
    }

    /// Enlarges the interval that holds all the words longer than `length`, if it is a part of the window.
    fn enlarge(&mut self, length: usize) -> bool {
        let longer = || self.halvings.words.iter().filter(|placed| placed.word.len() > length);
        let (Some(first), Some(last)) = (longer().next(), longer().next_back()) else { return false };
        let shared = first.word.bytes().zip(last.word.bytes()).take(length).take_while(|(a, b)| a == b).count();
        if shared <= self.window.len() {
            return false;
        }
        let (mut row, (left, right)) = (self.row(), self.walls(&first.word[..shared]));
        row.funnel(left, right);
        self.add("", row);
        self.window = first.word[..shared].into();
        self.scale("");
        true
    }
}

/// The picture, with the word of the symbol `lit` marked.
pub fn halvings(halvings: &Halvings, lit: Option<usize>, style: Style, columns: usize) -> Vec<Line> {
    let (radix, depth, margin) = (halvings.radix as usize, halvings.depth(), margin(halvings));
    let room = columns.saturating_sub(margin + 1).clamp(4, WIDEST);
    let cuts = ((room / THINNEST_PART).ilog(radix) as usize).min(depth);
    let cells = room - room % radix.pow(cuts as u32);
    let mut picture = Picture { halvings, lit, style, margin, cells, window: String::new(), lines: Vec::new() };
    picture.scale("l");

    let mut length = 0;
    while length < depth.min(MOST_LEVELS) && (length < picture.window.len() + cuts || picture.enlarge(length)) {
        length += 1;
        let mut row = picture.row();
        picture.part(&mut row, &picture.window, length);
        picture.add(&length.to_string(), row);
    }

    let mut thin: BTreeMap<usize, Vec<&Placed>> = BTreeMap::new();
    for placed in halvings.words.iter().filter(|placed| placed.word.len() > length) {
        thin.entry(placed.word.len()).or_default().push(placed);
    }
    let mut levels = thin.iter();
    for (length, words) in levels.by_ref().take(MOST_LEVELS - length) {
        picture.add(&length.to_string(), picture.marks(words));
    }
    let left_out: usize = levels.map(|(_, words)| words.len()).sum();
    if left_out > 0 {
        picture.lines.extend(line::wrap(&style.spans(&msg::words_not_drawn(left_out).toned(Tone::Dim)), columns));
    }
    picture.lines
}
