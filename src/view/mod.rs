//! What a solution looks like, without saying how: the panes and every export draw these blocks.

pub mod axis;
mod document;
mod group;
pub mod halvings;
pub mod tree;

use std::borrow::Cow;
use std::sync::OnceLock;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::exact::Real;
use crate::text::{Form, Text, Tone, formula};
use crate::theory::source::cumulative;
use axis::Axis;
pub use document::{Document, Section};
pub use group::{Group, Role, fields_line};
use halvings::Halvings;
use tree::Tree;

/// What the reader is looking at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Focus {
    /// How many steps of the construction are made.
    pub step: usize,
    /// The row of the symbol that is lit.
    pub selected: Option<usize>,
    /// Whether to show the working beside the results.
    pub working: bool,
}

/// One part of a view.
pub enum Block<'a> {
    /// A paragraph; an empty one leaves a blank line.
    Line(Text),
    /// A line whose spaces align it with others, so that it must not be wrapped.
    Fixed(Text),
    /// A chain of equalities, set off from the margin.
    Equation(Equation),
    Table(Table<'a>),
    /// A code tree, or a forest, and the node whose path is lit.
    Tree(Cow<'a, Tree>, Option<usize>),
    /// A message beside its digits. It stays in sight above what scrolls.
    Tape(Tape),
    /// Bars over an interval, one under the other.
    Strips(Vec<Strip<'a>>),
    /// The words of a code as parts of [0, 1), and the symbol that is lit.
    Halvings(Cow<'a, Halvings>, Option<usize>),
    /// A chart, computed only if it is drawn.
    Plot(Box<dyn Fn() -> Plot + 'a>),
    /// Blocks that belong together on paper.
    Group(Group<'a>),
    /// Labels side by side, each followed by a line to write on.
    Fields(Vec<Text>),
    /// The place of the solution's values and notes, which the solution fills.
    Results,
}

/// A chain of equalities.
#[derive(Clone, Debug)]
pub struct Equation {
    /// What stands before the first `=`.
    pub left: Text,
    /// The other sides, each with its `=` or `≈`.
    pub sides: Vec<Text>,
}

impl Equation {
    /// The whole chain on one line.
    pub fn inline(&self) -> Text {
        Text::list([&self.left].into_iter().chain(&self.sides).cloned(), " ")
    }
}

/// A blank line.
pub const BLANK: Block<'static> = Block::Line(Text::EMPTY);

/// A table whose rows are made when they are looked at.
pub struct Table<'a> {
    /// The head of each column.
    pub headers: Vec<Text>,
    /// The number of rows.
    pub rows: usize,
    /// The cells of a row.
    pub row: Box<dyn Fn(usize) -> Vec<Text> + Sync + 'a>,
    /// The row that is lit.
    pub lit: Option<usize>,
    /// What is drawn on it, if it sets out a construction. Scripts get such a table only with the steps.
    pub ruling: Option<Ruling>,
}

impl Table<'_> {
    /// The cells of a row, each followed by its mark.
    pub fn marked_row(&self, row: usize) -> Vec<Text> {
        let mut cells = (self.row)(row);
        for mark in self.ruling.iter().flat_map(|ruling| &ruling.marks).filter(|mark| mark.row == row) {
            cells[mark.column] = formula!("{} {}", cells[mark.column].clone(), mark.text.clone());
        }
        cells
    }

    /// The cells of a row, with empty ones for the columns that it leaves out.
    pub fn full_row(&self, row: usize) -> Vec<Text> {
        let mut cells = (self.row)(row);
        cells.resize(self.headers.len(), Text::EMPTY);
        cells
    }
}

impl<'a> Block<'a> {
    /// Its text, if it is a paragraph.
    pub fn into_line(self) -> Option<Text> {
        match self {
            Block::Line(text) => Some(text),
            Block::Equation(equation) => Some(equation.inline()),
            _ => None,
        }
    }

    /// Whether it is the place of the results.
    pub fn is_results(&self) -> bool {
        matches!(self, Block::Results)
    }

    /// The same table, as a construction with something drawn on it.
    pub fn ruled(self, ruling: Ruling) -> Block<'a> {
        match self {
            Block::Table(table) => Block::Table(Table { ruling: Some(ruling), ..table }),
            other => other,
        }
    }

    /// A chart that is computed into `kept` the first time it is drawn.
    pub fn plot(kept: &'a OnceLock<Plot>, compute: impl Fn() -> Plot + 'a) -> Block<'a> {
        Block::Plot(Box::new(move || kept.get_or_init(&compute).clone()))
    }

    /// A table.
    pub fn table(
        headers: Vec<Text>,
        rows: usize,
        lit: Option<usize>,
        row: impl Fn(usize) -> Vec<Text> + Sync + 'a,
    ) -> Block<'a> {
        Block::Table(Table { headers, rows, row: Box::new(row), lit: lit.filter(|&lit| lit < rows), ruling: None })
    }
}

/// What a student would draw on a table. It is no part of the cells.
#[derive(Clone, Debug)]
pub struct Ruling {
    /// Signs beside cells.
    pub marks: Vec<CellMark>,
    /// Lines between rows.
    pub rules: Vec<Rule>,
}

impl Ruling {
    /// Whether nothing is drawn.
    pub fn is_empty(&self) -> bool {
        self.marks.is_empty() && self.rules.is_empty()
    }

    /// The line under a row.
    pub fn rule_under(&self, row: usize) -> Option<&Rule> {
        self.rules.iter().find(|rule| rule.under_row == row)
    }
}

/// A sign to the right of a cell.
#[derive(Clone, Debug)]
pub struct CellMark {
    /// The row of the cell.
    pub row: usize,
    pub column: usize,
    /// The sign.
    pub text: Text,
}

/// A line between two rows, which runs to the right edge of the table.
#[derive(Clone, Debug)]
pub struct Rule {
    /// The row above it.
    pub under_row: usize,
    /// The column where it starts.
    pub from_column: usize,
    /// What is written at its end.
    pub note: Text,
    /// Whether the step just made drew it.
    pub is_new: bool,
}

/// What a coder reads, over what it writes.
#[derive(Clone, Debug)]
pub struct Tape {
    /// The name of each line.
    pub heads: TapeCell,
    /// The pieces around the current one.
    pub cells: Vec<TapeCell>,
    /// The piece to keep in sight.
    pub current: usize,
    /// Whether earlier pieces are left out.
    pub is_cut: bool,
}

/// One piece of a tape.
#[derive(Clone, Debug)]
pub struct TapeCell {
    /// What is read.
    pub read: Text,
    /// What is written for it.
    pub written: Text,
}

impl TapeCell {
    /// A piece that is not read yet.
    pub fn ahead(read: Text) -> TapeCell {
        TapeCell { read: read.toned(Tone::Dim), written: Text::EMPTY }
    }
}

/// A named part of a bar. Its ends are shares of the bar's width, used only to draw it.
#[derive(Clone, Debug)]
pub struct Segment {
    /// Where it starts.
    pub start: f64,
    /// Where it ends.
    pub end: f64,
    /// What is written on it.
    pub name: String,
}

/// What is written on the parts of a bar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Naming {
    /// Symbols, which stay as they were typed.
    Symbols,
    /// Formulas of the program's own.
    Notation,
}

/// A bar over an interval.
#[derive(Clone, Debug)]
pub struct Strip<'a> {
    /// The numbers at its two ends, if they are shown.
    pub ends: Option<(Text, Text)>,
    /// Its parts, which may leave gaps or overlap.
    pub segments: Cow<'a, [Segment]>,
    /// What the names of its parts are.
    pub naming: Naming,
    /// The number at the end of each part but the last, if they are shown.
    pub cuts: Vec<Text>,
    /// The part that is lit.
    pub lit: Option<usize>,
    /// Whether the next bar is the lit part, enlarged.
    pub zooms: bool,
}

impl Strip<'_> {
    /// This bar with one part lit.
    pub fn lighting(&self, lit: Option<usize>) -> Strip<'_> {
        let (ends, cuts) = (self.ends.clone(), self.cuts.clone());
        Strip { ends, segments: Cow::Borrowed(&self.segments), naming: self.naming, cuts, lit, zooms: false }
    }

    /// A bar shared out among `names` in proportion to `weights`, which must not all be zero.
    pub fn shares(names: &[String], weights: &[BigUint]) -> Strip<'static> {
        let sums = cumulative(weights);
        let dropped = sums[weights.len()].bits().saturating_sub(60);
        let size = |index: usize| (&sums[index] >> dropped).to_f64().unwrap_or(0.0);
        let segment = |(index, name): (usize, &String)| Segment {
            start: size(index) / size(weights.len()),
            end: size(index + 1) / size(weights.len()),
            name: name.clone(),
        };
        let segments = names.iter().enumerate().map(segment).collect();
        Strip {
            ends: Some(("0".into(), "1".into())),
            segments,
            naming: Naming::Symbols,
            cuts: Vec::new(),
            lit: None,
            zooms: false,
        }
    }
}

/// How a series is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stroke {
    /// Solid dots.
    Dots,
    /// Hollow dots.
    Rings,
    /// A line through its points.
    Curve,
    /// One point to look at.
    Marker,
}

/// Points of a chart. They are used only to draw it.
#[derive(Clone, Debug)]
pub struct Series {
    /// Its entry in the legend.
    pub label: Text,
    /// How it is drawn.
    pub stroke: Stroke,
    /// Its points, left to right.
    pub points: Vec<(f64, f64)>,
}

impl Series {
    /// A horizontal line at `height`, from 0 to `last`, labelled with its name and value.
    pub fn level(name: Text, height: Real, last: usize) -> Series {
        let points = vec![(0.0, height.position()), (last as f64, height.position())];
        Series { label: formula!("{} {}", name, Text::Number(height, Form::Brief)), stroke: Stroke::Curve, points }
    }
}

/// A chart of some values against a parameter.
#[derive(Clone, Debug)]
pub struct Plot {
    /// The horizontal axis.
    pub across: Axis,
    /// The name of the vertical axis, whose ends follow from the points.
    pub up: Text,
    /// What is drawn; later series cover earlier ones.
    pub series: Vec<Series>,
}

impl Plot {
    /// The vertical axis: at most `most_steps` round steps around every point.
    pub fn vertical(&self, most_steps: usize) -> Axis {
        let heights = self.series.iter().flat_map(|series| &series.points).map(|point| point.1);
        Axis::around(self.up.clone(), heights, most_steps)
    }
}
