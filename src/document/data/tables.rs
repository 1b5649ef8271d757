//! The keys that list something, as tables: a column per symbol, as in a handout.

use std::ops::Range;

use itertools::Itertools;

use super::{Extent, as_worded};
use crate::check::blanks::{Blanks, Column};
use crate::exact::whole;
use crate::input::source::{Sum, TypedSource};
use crate::input::{lists, source};
use crate::problem::Problem;
use crate::problem::keys::{AGAINST, ALPHABET, Holds, Key, Layout, SOURCE};
use crate::render::line;
use crate::text::{Form, Text, Tone, msg};
use crate::theory::source::{default_names, numbered};
use crate::view::{BLANK, Block};

/// Blank columns before each cell of a table.
const GAP: usize = 2;

/// The tables of a problem.
#[derive(Default)]
pub struct Tables {
    /// What to show.
    pub blocks: Vec<Block<'static>>,
    /// The names of the keys that they account for.
    pub keys: Vec<&'static str>,
}

/// One value per symbol, under a heading.
struct SymbolValues {
    heading: Text,
    /// The symbols, if the key names them.
    names: Option<Vec<String>>,
    cells: Vec<Text>,
}

/// The probabilities or counts of a source, before any rescaling.
pub fn as_typed(typed: &TypedSource, form: Form) -> Vec<Text> {
    let scale = match &typed.sum {
        Sum::Counts(total) => whole(total.clone()),
        Sum::Probabilities(sum) => sum.clone(),
    };
    (0..typed.source.len()).map(|symbol| Text::number(typed.source.probability(symbol) * &scale, form)).collect()
}

/// Each length of a profile, and how many words have it.
pub fn profile(text: &str) -> Option<Vec<(usize, usize)>> {
    let lengths = lists::profile(text).ok()?;
    Some(lengths.into_iter().sorted().dedup_with_count().map(|(count, length)| (length, count)).collect())
}

/// The row of a key, in terms of the parameter where it uses one.
fn row(problem: &Problem, key: &'static Key) -> Option<SymbolValues> {
    let mut formulas = problem.formula_cells(key)?.into_iter();
    let row = row_of_figures(&problem.in_figures(), key)?;
    Some(SymbolValues {
        cells: row.cells.into_iter().map(|cell| formulas.next().flatten().unwrap_or(cell)).collect(),
        ..row
    })
}

fn row_of_figures(problem: &Problem, key: &'static Key) -> Option<SymbolValues> {
    let form = problem.form_of(key);
    if key.is(&SOURCE) {
        let typed = problem.typed_source().ok()?;
        let heading = match typed.sum {
            Sum::Counts(_) => msg::data_count(),
            _ if problem.has(&AGAINST) => msg::data_law("p"),
            _ => msg::data_probability(),
        };
        return Some(SymbolValues {
            heading,
            cells: as_typed(&typed, form),
            names: typed.named.then_some(typed.source.symbols),
        });
    }
    let heading = match key.layout {
        Layout::Law => msg::data_law("q"),
        Layout::Lengths => msg::data_word_length(),
        _ if key.holds == Holds::Code => msg::data_word(),
        _ => return None,
    };
    let rows = problem.as_read(key)?.rows;
    let cells = rows.iter().map(|row| Some(row.values.first()?.text(form))).collect::<Option<_>>()?;
    let names = rows.into_iter().map(|row| Some(row.name).filter(|name| !name.is_empty())).collect();
    Some(SymbolValues { heading, names, cells })
}

impl SymbolValues {
    /// Its cells in the order of `symbols`, if it is about exactly those.
    fn aligned(&self, symbols: &[String]) -> Option<Vec<Text>> {
        crate::problem::align(self.names.as_deref(), self.cells.clone(), symbols).ok()
    }
}

impl Blanks {
    /// The keys of a problem that give a value to each of these symbols, and to no other.
    pub fn columns(&self, problem: &Problem) -> Vec<Column> {
        let column = |(key, _): (&'static Key, &str)| {
            let row = row(problem, key)?;
            Some(Column { key: key.name, cells: row.aligned(&self.symbols)?, heading: row.heading })
        };
        problem.entries().filter_map(column).collect()
    }
}

/// The columns after the first, in runs that each fit the width beside it.
fn bands(lines: &[Vec<Text>], extent: Extent) -> Vec<Range<usize>> {
    let width_of = |column: usize| {
        GAP + lines.iter().map(|line| line::width(&extent.style.spans(&line[column]))).max().unwrap_or(0)
    };
    let mut bands: Vec<Range<usize>> = Vec::new();
    let mut used = 0;
    for column in 1..=(lines[0].len() - 1).min(extent.most) {
        let width = width_of(column);
        match bands.last_mut() {
            Some(band) if used + width <= extent.width => band.end += 1,
            _ => {
                bands.push(column..column + 1);
                used = width_of(0);
            }
        }
        used += width;
    }
    bands
}

/// A table whose first column holds headings, continued below wherever it would pass the width.
pub fn folded(lines: Vec<Vec<Text>>, extent: Extent) -> Vec<Block<'static>> {
    let mut blocks = Vec::new();
    for band in bands(&lines, extent) {
        let mut body = lines.iter().map(|line| [&line[..1], &line[band.clone()]].concat()).collect_vec();
        let head = body.remove(0);
        if !blocks.is_empty() {
            blocks.push(BLANK);
        }
        blocks.push(Block::table(head, body.len(), None, move |row| body[row].clone()));
    }
    let count = lines[0].len() - 1;
    if count > extent.most {
        blocks.push(Block::Line(msg::data_left_out(count - extent.most)));
    }
    blocks
}

fn headed(heading: Text, cells: impl IntoIterator<Item = Text>) -> Vec<Text> {
    [heading.toned(Tone::Dim)].into_iter().chain(cells).collect()
}

fn symbols(names: &[String]) -> impl Iterator<Item = Text> {
    names.iter().map(|name| Text::symbol(name).toned(Tone::Strong))
}

/// Rows about the same symbols share one table.
fn by_symbol(problem: &Problem, mut rows: Vec<SymbolValues>, extent: Extent) -> Vec<Block<'static>> {
    let mut blocks = Vec::new();
    while let Some(first) = rows.first() {
        let count = first.cells.len();
        let named = rows.iter().filter_map(|row| row.names.clone());
        let alphabet = source::several_symbols(problem.typed(&ALPHABET)).ok();
        let names = named.chain(alphabet).find(|names| names.len() == count).unwrap_or_else(|| default_names(count));
        let first = rows.remove(0);
        let cells = first.aligned(&names).unwrap_or(first.cells);
        let mut lines = vec![headed(msg::data_symbol(), symbols(&names)), headed(first.heading, cells)];
        for row in std::mem::take(&mut rows) {
            match row.aligned(&names) {
                Some(cells) => lines.push(headed(row.heading, cells)),
                None => rows.push(row),
            }
        }
        blocks.extend(folded(lines, extent));
    }
    blocks
}

/// The names that the method gives to the rows and the columns of a table of transitions.
fn transition_names(problem: &Problem) -> Option<(Vec<String>, Vec<String>)> {
    let symbols = if problem.has_source() {
        Some(problem.typed_source().ok()?.source.symbols)
    } else {
        problem.optional(&ALPHABET, source::several_symbols).ok()?
    };
    let table = problem.transitions(symbols.as_deref()).ok()?;
    Some((table.from, table.to))
}

fn matrix(problem: &Problem, key: &'static Key, extent: Extent) -> Option<Vec<Block<'static>>> {
    let mut formulas = problem.formula_cells(key)?.into_iter();
    let problem = &*problem.in_figures();
    let read = problem.as_read(key).filter(|read| read.rows.len() <= extent.most)?;
    let (height, width) = (read.rows.len(), read.rows.first()?.values.len());
    let (from, to) = if key.layout == Layout::JointTable {
        (numbered("x", height), numbered("y", width))
    } else {
        transition_names(problem)?
    };
    let (caption, corner) = match key.layout {
        Layout::JointTable => (msg::data_joint(), "X \\ Y".into()),
        _ if problem.has_channel() => (msg::data_channel(), "X \\ Y".into()),
        _ => (msg::data_transitions(), msg::data_from_to()),
    };
    let columns = if read.columns.is_empty() { &to } else { &read.columns };
    let form = problem.form_of(key);
    let mut lines = vec![headed(corner, symbols(columns))];
    for (row, default) in read.rows.iter().zip(&from) {
        let name = if row.name.is_empty() { default } else { &row.name };
        let mut cells = vec![Text::symbol(name).toned(Tone::Strong)];
        for value in &row.values {
            cells.push(formulas.next().flatten().unwrap_or_else(|| value.text(form)));
        }
        lines.push(cells);
    }
    let mut blocks = vec![Block::Line(caption)];
    blocks.extend(folded(lines, extent));
    Some(blocks)
}

fn profile_table(text: &str, extent: Extent) -> Option<Vec<Block<'static>>> {
    let counts = profile(text)?;
    let lengths = counts.iter().map(|&(length, _)| Text::from(length).toned(Tone::Strong));
    let words = counts.iter().map(|&(_, count)| count.into());
    Some(folded(vec![headed(msg::data_word_length(), lengths), headed(msg::data_word_count(), words)], extent))
}

/// The tables of those `keys` that can be read as one.
pub fn of(problem: &Problem, keys: &[&'static Key], extent: Extent) -> Tables {
    let (mut tables, mut rows, mut apart) = (Tables::default(), Vec::new(), Vec::new());
    let law = as_worded::named_law(problem);
    for &key in keys {
        let table = match key.layout {
            Layout::JointTable | Layout::Transitions(_) => matrix(problem, key, extent),
            Layout::Profile if problem.template(key).is_some() => None,
            Layout::Draw => Some(super::variables::draw(problem.typed(key), extent.most)),
            Layout::Outcomes => super::variables::outcomes(problem, key, extent.most),
            Layout::Samples => {
                as_worded::samples(problem, problem.typed(key), extent.most).map(|lines| folded(lines, extent))
            }
            Layout::KnownWords => as_worded::known_words(problem.typed(key)).map(|lines| folded(lines, extent)),
            Layout::Law
                if key.is(&SOURCE)
                    && keys.iter().all(|key| key.holds != Holds::Code && !key.is(&AGAINST))
                    && law.is_some() =>
            {
                law.clone().map(|law| vec![Block::Line(law)])
            }
            Layout::Profile => profile_table(problem.typed(key), extent),
            _ => {
                if let Some(row) = row(problem, key) {
                    tables.keys.push(key.name);
                    rows.push(row);
                }
                continue;
            }
        };
        if let Some(blocks) = table {
            tables.keys.push(key.name);
            apart.extend(blocks);
        }
    }
    // A table shows the names that an alphabet gives, and probabilities come before words.
    if !tables.keys.is_empty() && !problem.has_channel() {
        tables.keys.push(ALPHABET.name);
    }
    if problem.method.inputs[0].holds == Holds::Code {
        rows.reverse();
    }
    tables.blocks = by_symbol(problem, rows, extent);
    tables.blocks.extend(apart);
    tables
}
