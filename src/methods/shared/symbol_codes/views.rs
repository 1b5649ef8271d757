//! The panes of a symbol code: table, tree, expansions, Kraft sum, and the rate by block size.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use num_bigint::BigUint;

use super::construction::Construction;
use super::pictures::KraftPicture;
use super::tables::{MOST_REDUCED, MOST_RULED};
use super::walk::{Messages, Walk};
use super::{Algorithm, Blocks, Coding};
use crate::exact::{LogSum, Rational, Real, ratio, whole};
use crate::problem::values::{Kind, Value};
use crate::problem::{Board, Chapter, Move, Route, Working};
use crate::text::{Form, Text, Tone, formula, msg};
use crate::theory::code::{Code, cost};
use crate::theory::fano;
use crate::theory::huffman::Labels;
use crate::view::axis::Axis;
use crate::view::halvings::{Halvings, NamedWord};
use crate::view::tree::{Leaf, Tree};
use crate::view::{BLANK, Block, Focus, Plot, Series, Stroke};

/// Larger codes are not redrawn at each step, which would make the keys lag; their sentences remain.
const MOST_REPLAYED: usize = 2048;
/// The rate is plotted for block sizes with at most this many blocks, and for the one in use.
const MOST_PLOTTED_BLOCKS: usize = 4096;
/// Reduction columns that fit a pane while stepping.
const COLUMNS_IN_SIGHT: usize = 4;

pub struct Views {
    coding: Arc<Coding>,
    construction: Construction,
    sums: OnceLock<Vec<BigUint>>,
    tree: OnceLock<Tree>,
    messages: OnceLock<Messages>,
    kraft: OnceLock<KraftPicture>,
    plot: OnceLock<Plot>,
}

/// Whom the code table is for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Audience {
    Student,
    /// Scripts get the information in bits whatever the radix, and no column of working.
    Script,
}

/// A number of bits, in digits of another base.
fn in_base(bits: Real, base: u32) -> Real {
    if base == 2 {
        return bits;
    }
    let logs = bits.logs().or_else(|| Some(LogSum::log2(&whole(2)).times(bits.rational()?)));
    logs.map_or(bits, |logs| Real::quotient(&logs, &LogSum::log2(&whole(base))))
}

impl Views {
    pub fn new(coding: Arc<Coding>, construction: Construction) -> Views {
        Views {
            coding,
            construction,
            sums: OnceLock::new(),
            tree: OnceLock::new(),
            messages: OnceLock::new(),
            kraft: OnceLock::new(),
            plot: OnceLock::new(),
        }
    }

    fn sums(&self) -> &[BigUint] {
        self.sums.get_or_init(|| self.coding.listed().sums())
    }

    fn walk(&self) -> Walk<'_> {
        let Coding { code, message, digits, blocks, .. } = &*self.coding;
        let messages = self.messages.get_or_init(|| {
            let decoded = digits.as_ref().and_then(|digits| code.decode(digits).ok());
            Messages::new(code, message.clone().unwrap_or_default(), decoded.unwrap_or_default())
        });
        Walk { symbols: &blocks.source.symbols, code, messages }
    }

    /// The title of the table that sets out the construction, if there is one and it is small enough.
    fn construction_title(&self) -> Option<Text> {
        match &self.construction {
            _ if self.steps() == 0 => None,
            Construction::Merges(forest, _) => (forest.leaves() <= MOST_REDUCED).then(msg::view_reduction),
            Construction::Splits(_) => (self.coding.order.len() <= MOST_REPLAYED).then(msg::view_splits),
            Construction::Words => None,
        }
    }

    /// That table, whole, and how to read it.
    fn construction_view(&self, focus: Focus) -> Vec<Block<'_>> {
        let legend = match &self.construction {
            Construction::Merges(_, Labels::Canonical) => msg::reduction_legend(),
            Construction::Merges(..) => formula!("{} {}", msg::reduction_legend(), msg::reduction_digits()),
            _ if self.coding.order.len() <= MOST_RULED => formula!("{} {}", msg::splits_legend(), msg::splits_digits()),
            _ => msg::splits_digits(),
        };
        let table = self.construction_table(focus.step.min(self.steps()), usize::MAX, focus.selected);
        table.into_iter().chain([BLANK, Block::Line(legend.toned(Tone::Dim))]).collect()
    }

    /// The number of steps to draw, unless the finished code is to be drawn.
    fn partial(&self, focus: Focus) -> Option<usize> {
        (focus.step < self.steps() && self.coding.order.len() <= MOST_REPLAYED).then_some(focus.step)
    }

    /// Whether each row has its whole word after `done` steps.
    fn known(&self, done: Option<usize>) -> impl Fn(usize) -> bool + Clone + use<> {
        let rows = self.coding.order.len();
        let known: Option<Arc<[bool]>> = done.map(|done| match &self.construction {
            Construction::Merges(..) => vec![false; rows].into(),
            Construction::Splits(splits) => fano::words(rows, &splits[..done])
                .iter()
                .enumerate()
                .map(|(row, word)| word == self.coding.word(row))
                .collect(),
            Construction::Words => (0..rows).map(|row| row < done).collect(),
        });
        move |row| known.as_ref().is_none_or(|known| known[row])
    }

    /// The construction as a table, after `done` steps.
    fn construction_table(&self, done: usize, columns: usize, lit: Option<usize>) -> Option<Block<'_>> {
        let listed = self.coding.listed();
        match &self.construction {
            Construction::Merges(forest, labels) => {
                listed.reduction(forest, *labels, (done + 1).saturating_sub(columns)..done + 1, lit)
            }
            Construction::Splits(splits) => {
                (listed.order.len() <= MOST_REPLAYED).then(|| listed.split_table(&splits[..done], lit))
            }
            Construction::Words => None,
        }
    }

    /// The code, with the information of each symbol.
    fn table(&self, focus: Focus, reader: Audience) -> Vec<Block<'_>> {
        let (coding, partial) = (&*self.coding, self.partial(focus));
        if let Some(table) = partial.and_then(|done| self.construction_table(done, COLUMNS_IN_SIGHT, focus.selected)) {
            return vec![table];
        }
        let (known, terms) = (self.known(partial), Form::multiples_of(&ratio(1, coding.blocks.source.total.clone())));
        // Where logarithms set the lengths, their base is the radix.
        let base = if reader == Audience::Student && coding.point().is_some() { coding.code.radix } else { 2 };
        let information = if base == 2 { formula!("−log₂p") } else { formula!("−log_{}p", base) };
        let mut headers = vec![formula!("x"), formula!("p(x)"), information, formula!("l"), msg::column_word()];
        headers.extend((reader == Audience::Student).then(|| formula!("p·l")));
        let columns = headers.len();
        let cells = move |row: usize| {
            let source = &coding.blocks.source;
            let (weight, word) = (&source.weights[coding.order[row]], coding.word(row));
            let mut cells = Vec::with_capacity(columns);
            cells.push(coding.name(row));
            cells.push(source.share(weight).into());
            cells.push(Text::number(in_base(source.surprise_of(weight), base), Form::Decimal));
            if known(row) {
                cells.push(word.len().into());
                cells.push(Text::digits(word).toned(Tone::Word));
                if reader == Audience::Student {
                    cells.push(Text::number(source.share(&(weight * word.len())), terms));
                }
            }
            cells
        };
        let mut blocks = vec![Block::table(headers, coding.order.len(), focus.selected, cells)];
        if partial.is_none() {
            blocks.extend([BLANK, Block::Results]);
        }
        blocks
    }

    /// The tree of the first `rows` words.
    fn tree_of_words(&self, rows: usize) -> Tree {
        let leaf = |row| Leaf { word: self.coding.word(row), label: self.coding.name(row), items: row..row + 1 };
        self.coding.listed().tree(self.coding.code.radix, (0..rows).map(leaf).collect())
    }

    fn tree(&self, focus: Focus) -> Vec<Block<'_>> {
        let listed = self.coding.listed();
        let tree = match (self.partial(focus), &self.construction) {
            (None, _) => Cow::Borrowed(self.tree.get_or_init(|| self.tree_of_words(listed.order.len()))),
            (Some(done), Construction::Merges(forest, labels)) => Cow::Owned(listed.forest(forest, done, *labels)),
            (Some(done), Construction::Splits(splits)) => Cow::Owned(listed.groups(&splits[..done])),
            (Some(done), Construction::Words) => Cow::Owned(self.tree_of_words(done)),
        };
        let lit = focus.selected.and_then(|row| tree.node_of(row));
        match focus.step.checked_sub(self.steps()) {
            Some(walked) => self.walk().blocks(walked, tree, lit),
            None => vec![Block::Tree(tree, lit)],
        }
    }

    /// The rows that are known, then the working for the selected one.
    fn expansions(&self, focus: Focus) -> Vec<Block<'_>> {
        let known = self.known(self.partial(focus));
        match self.coding.point() {
            Some(point) => self.coding.expanded_points(point, self.sums(), focus, known),
            None => self.coding.intervals(focus, known),
        }
    }

    fn kraft(&self, focus: Focus) -> Vec<Block<'_>> {
        let coding = &self.coding;
        let picture_after = |done: Option<usize>| {
            let known = self.known(done);
            let words = (0..coding.order.len()).filter(|&row| known(row)).map(|row| {
                let symbol = coding.order[row];
                NamedWord { symbol, name: &coding.blocks.source.symbols[symbol], word: coding.word(row) }
            });
            KraftPicture::of_halvings(Halvings::new(coding.code.radix, words.collect()))
        };
        let picture = match self.partial(focus) {
            None => Cow::Borrowed(self.kraft.get_or_init(|| picture_after(None))),
            done => Cow::Owned(picture_after(done)),
        };
        KraftPicture::blocks(picture, focus.selected.and_then(|row| coding.order.get(row).copied()))
    }
}

impl Working for Views {
    fn titles(&self) -> Vec<Text> {
        let mut titles = vec![msg::view_code_table(), msg::view_tree(), msg::view_expansions(), msg::view_kraft()];
        titles.extend((self.coding.blocks.size > 1).then(msg::view_rate));
        titles.extend(self.construction_title());
        titles
    }

    fn printed(&self) -> Vec<usize> {
        let mut views: Vec<usize> = (0..self.titles().len()).collect();
        // The table of the construction leads to the tree.
        views[1..].rotate_right(self.construction_title().is_some().into());
        views
    }

    fn outline(&self) -> Vec<Chapter> {
        let views = self.titles().len();
        let construction = self.construction_title().map(|_| Chapter::View(views - 1));
        // Only Shannon's codes are read off expansions.
        let (expansions, aside) = if self.coding.point().is_some() {
            (Some(Chapter::View(2)), None)
        } else {
            (None, Some(Chapter::Aside(2)))
        };
        let rate = (self.coding.blocks.size > 1).then_some(Chapter::View(4));
        let code = [1, 0, 3].map(Chapter::View);
        [Chapter::Steps]
            .into_iter()
            .chain(construction)
            .chain(expansions)
            .chain(code)
            .chain(aside)
            .chain(rate)
            .collect()
    }

    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let coding = &self.coding;
        match view {
            0 => self.table(focus, Audience::Student),
            1 => self.tree(focus),
            2 => self.expansions(focus),
            3 => self.kraft(focus),
            4 if coding.blocks.size > 1 => {
                vec![Block::plot(&self.plot, || rate_plot(&coding.blocks, coding.algorithm, coding.code.radix))]
            }
            _ => self.construction_view(focus),
        }
    }

    fn blocks_for_scripts(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        let construction = self.construction_title().map(|_| self.titles().len() - 1);
        match view {
            // Scripts find the table of the construction under the title of the code table.
            0 => self
                .table(focus, Audience::Script)
                .into_iter()
                .chain(construction.into_iter().flat_map(|view| self.blocks(view, focus)))
                .collect(),
            2 if self.coding.point().is_none() => vec![self.coding.expanded_probabilities()],
            2 => self.expansions(focus),
            // The other views are pictures.
            _ => Vec::new(),
        }
    }

    fn steps(&self) -> usize {
        match &self.construction {
            Construction::Merges(forest, _) => forest.merges(),
            Construction::Splits(splits) => splits.len(),
            Construction::Words => self.coding.order.len(),
        }
    }

    fn message_steps(&self) -> usize {
        self.walk().messages.steps()
    }

    fn reason(&self, done: usize) -> Text {
        if done > self.steps() {
            return self.walk().reason(done - self.steps());
        }
        let (listed, radix) = (self.coding.listed(), self.coding.code.radix);
        let count = listed.order.len();
        match (&self.construction, done.checked_sub(1)) {
            (Construction::Merges(forest, _), None) if forest.dummies > 0 => msg::start_dummies(forest.dummies, radix),
            (Construction::Merges(forest, Labels::Canonical), Some(merge)) if done == forest.merges() => {
                formula!("{} {}", listed.merge_reason(forest, merge), msg::step_canonical())
            }
            (Construction::Merges(forest, _), Some(merge)) => listed.merge_reason(forest, merge),
            (Construction::Splits(splits), Some(split)) => listed.split_reason(&splits[split]),
            (Construction::Words, Some(row)) => self.coding.algorithm.word_reason(&self.coding, self.sums(), row),
            (_, None) => self.coding.algorithm.start(count, radix),
        }
    }

    fn point(&self, row: usize) -> Option<(usize, Rational)> {
        Some((*self.coding.order.get(row)?, self.coding.algorithm.point()?.of(self.sums(), row)))
    }

    fn items(&self) -> usize {
        self.coding.order.len()
    }

    fn item_at(&self, done: usize) -> Option<usize> {
        if done > self.steps() {
            let symbol = self.walk().symbol_at(done - self.steps())?;
            return self.coding.order.iter().position(|&listed| listed == symbol);
        }
        let step = done.checked_sub(1)?;
        match &self.construction {
            Construction::Merges(forest, _) => forest.symbols_under(forest.leaves() + step, 1).pop(),
            Construction::Splits(splits) => Some(splits[step].group.start),
            Construction::Words => Some(step),
        }
    }

    fn board(&self) -> Option<Box<dyn Board>> {
        self.coding.algorithm.board(self.coding.clone())
    }

    fn leaves(&self) -> usize {
        self.coding.order.len()
    }

    fn route(&self) -> Route {
        if self.coding.point().is_some() { Route::Expansions } else { Route::Tree }
    }

    fn next_move(&self, done: usize) -> Option<Move> {
        (matches!(self.construction, Construction::Words) && done < self.steps()).then(|| Move {
            prompt: msg::ask_word(self.coding.name(done)),
            kind: Kind::Digits,
            value: Value::Digits(self.coding.word(done).into()),
            rule: self.reason(0),
        })
    }
}

/// The digits per letter of an algorithm's code, for each block size that is quick to compute.
fn rates(blocks: &Blocks, algorithm: &dyn Algorithm, radix: u32) -> Vec<(usize, Rational)> {
    let letters = &blocks.letters;
    let quick = |size: &usize| {
        letters
            .len()
            .checked_pow(*size as u32)
            .is_some_and(|count| count * (1 + letters.total.bits() as usize * size / 256) <= MOST_PLOTTED_BLOCKS)
    };
    let rate = |size: usize| {
        let source = letters.extension(size).ok()?;
        let weights = if algorithm.sorts() { source.weights_in(&source.sorted()) } else { source.weights.clone() };
        let words = algorithm.usual_words(&weights, radix)?;
        Some((size, ratio(cost(&weights, &Code { radix, words }.lengths()), source.total * size)))
    };
    let sizes: std::collections::BTreeSet<usize> = (1..=8).filter(quick).chain([blocks.size]).collect();
    sizes.into_iter().filter_map(rate).collect()
}

/// The rate against the block size, between its two bounds.
pub fn rate_plot(blocks: &Blocks, algorithm: &dyn Algorithm, radix: u32) -> Plot {
    let points: Vec<(f64, f64)> = rates(blocks, algorithm, radix)
        .into_iter()
        .map(|(size, rate)| (size as f64, Real::from(rate).position()))
        .collect();
    let last = points.last().map_or(1, |point| point.0 as usize);
    let floor = Real::quotient(&blocks.entropy, &LogSum::log2(&whole(radix)));
    let (height, slack) = (floor.position(), algorithm.slack());
    let name = if radix == 2 { formula!("H") } else { formula!("H/log₂{}", radix) };
    let ceiling = points.iter().map(|point| (point.0, height + slack as f64 / point.0)).collect();
    let series = vec![
        Series::level(name.clone(), floor, last),
        Series { label: formula!("{} + {}/k", name, slack), stroke: Stroke::Rings, points: ceiling },
        Series { label: msg::value_rate(), stroke: Stroke::Dots, points },
    ];
    let up = if radix == 2 { msg::axis_bits_per_letter() } else { msg::axis_digits_per_letter() };
    Plot { across: Axis::counting(msg::axis_block(), 1, last), up, series }
}
