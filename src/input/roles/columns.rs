//! A table with one symbol in each row: its header, its column of names and its column of values.

use std::collections::HashSet;

use super::reading::symbol_of;
use super::vocabulary::{heads, heads_symbols, heads_values, is_failure, is_head, may_be_total};
use super::{Entry, Reading, amounts, titles};
use crate::input::number::is_digits;
use crate::input::shape::{Cell, Notation, Ranked, Row, Values};
use crate::input::{Error, Result, quoted};
use crate::text::{Text, msg};

/// More columns of values than this are not compared.
const MOST_CANDIDATES: usize = 8;

/// Rows of one length, with the role of each column.
pub struct Table<'t, 'a> {
    header: Option<&'t Row<'a>>,
    body: &'t [Row<'a>],
    notation: Notation,
    values: Values,
    /// For each column, whether most of its cells are values.
    numeric: Vec<bool>,
    /// The column of the symbols, if they are named.
    names: Option<usize>,
    /// Whether those are symbols that the caller expects.
    are_known: bool,
}

impl<'t, 'a> Table<'t, 'a> {
    /// The table that some rows make, unless they cannot have one symbol each.
    pub fn new(rows: &'t [Row<'a>], notation: Notation, values: Values, known: &[String]) -> Option<Self> {
        let (first, rest) = rows.split_first()?;
        let numeric: Vec<bool> = (0..first.len()).map(|column| is_numeric(rest, column, values)).collect();
        let header = is_header(first, &numeric, notation, values).then_some(first);
        let body = if header.is_some() { rest } else { rows };
        let numeric = (0..first.len()).map(|column| is_numeric(body, column, values)).collect();
        let mut table = Table { header, body, notation, values, numeric, names: None, are_known: false };
        table.names = table.find_names();
        if let Some(names) = table.names.filter(|_| !known.is_empty()) {
            let known: HashSet<&String> = known.iter().collect();
            table.are_known = body.iter().all(|row| known.contains(&symbol_of(&row[names])));
        }
        let has_labels = table.header.is_some() || table.names.is_some_and(|names| !table.numeric[names]);
        let is_plausible = has_labels || (table.are_known && first.len() == 2) || table.is_numbered();
        (is_plausible && !table.candidates().is_empty() && !table.is_running_text()).then_some(table)
    }

    fn column(&self, index: usize) -> impl Iterator<Item = &'t Cell<'a>> + Clone {
        self.body.iter().map(move |row| &row[index])
    }

    fn head(&self, column: usize, test: impl Fn(&Cell) -> bool) -> bool {
        self.header.is_some_and(|header| test(&header[column]))
    }

    fn is_distinct(&self, column: usize) -> bool {
        let mut seen = HashSet::new();
        self.column(column).all(|cell| seen.insert(&cell.text))
    }

    /// Whether a column goes up one by one, as indices do.
    fn is_counting(&self, column: usize) -> bool {
        is_counting(self.column(column).filter(|cell| !may_be_total(cell)))
    }

    fn find_names(&self) -> Option<usize> {
        let mut columns = 0..self.numeric.len();
        let is_text = |&column: &usize| {
            let is_of_values = column > 0 && self.has_fitting_head(column);
            !self.numeric[column] && !is_of_values && (column == 0 || self.is_distinct(column))
        };
        if let Some(headed) = columns.clone().find(|&column| self.head(column, heads_symbols)) {
            // "Value" may head the numbers as well as the symbols.
            if headed == 0 || !self.numeric[headed] {
                return Some(headed);
            }
        }
        match columns.find(is_text) {
            Some(text) if text < 2 || !self.is_counting(0) || self.numeric[text..].contains(&true) => Some(text),
            _ if self.head(0, heads_values) && (self.has_fitting_head(0) || !self.is_distinct(0)) => None,
            _ => Some(0),
        }
    }

    /// Whether the first of two columns of bare values can name the symbols.
    fn is_numbered(&self) -> bool {
        if self.numeric.len() < 2 {
            return false;
        }
        let labels = || self.column(0).filter(|cell| !may_be_total(cell));
        let is_narrow =
            self.numeric.len() == 2 || (self.is_counting(0) && self.body.len() > 2 && !self.is_all_wholes());
        let can_name = match self.values {
            Values::Words(radix) if radix > 10 || !labels().all(|cell| self.values.fits(cell)) => true,
            Values::Words(_) => {
                let same_length =
                    |column: usize| self.column(column).all(|cell| cell.text.len() == self.body[0][0].text.len());
                (same_length(0) && !same_length(1)) || (self.notation != Notation::Spaced && self.body.len() > 2)
            }
            _ => labels().all(Cell::is_integer),
        };
        is_narrow && can_name && self.body.len() > 1 && (self.is_distinct(0) || self.notation == Notation::Nested)
    }

    /// Whether the rows were columns in the text.
    fn runs_across(&self) -> bool {
        self.body.len() > 1 && self.body[0][1].span.start > self.body[1][0].span.start
    }

    /// Whether each row was typed as a pair in brackets.
    fn is_of_tuples(&self) -> bool {
        self.notation == Notation::Nested && self.numeric.len() == 2 && !self.runs_across()
    }

    fn is_all_wholes(&self) -> bool {
        self.body.iter().flatten().all(|cell| is_digits(&cell.text))
    }

    /// Whether the rows are pairs side by side, or names before codewords that are spaced out.
    fn is_running_text(&self) -> bool {
        let width = self.numeric.len();
        let alternates = self.numeric.iter().enumerate().all(|(column, &numeric)| numeric == (column % 2 == 1));
        let repeats_header = self.header.is_none_or(|header| width < 4 || header[0].text == header[2].text);
        let side_by_side = width >= 4 && width.is_multiple_of(2) && alternates && repeats_header && self.is_distinct(2);
        let spaced_out = matches!(self.values, Values::Words(_))
            && self.notation == Notation::Spaced
            && self.header.is_none()
            && width > 2
            && !self.numeric[0]
            && self.body.iter().all(|row| !is_head(&row[0]) && row[1..].iter().all(|cell| self.values.fits(cell)));
        side_by_side || spaced_out
    }

    /// The columns that may hold the values, those with a fitting head if there are any.
    fn candidates(&self) -> Vec<usize> {
        let mut columns = self.headed_or_numeric();
        if self.values != Values::Numbers {
            narrow(&mut columns, |column| self.symbol_rows().all(|row| self.values.fits(&row[column])));
        } else if columns.iter().any(|&column| !self.is_whole(column)) {
            // The first column that is not whole may be the counts themselves, with commas for thousands.
            let mut shares = columns.iter().filter(|&&column| !self.is_whole(column)).take(2);
            if let Some(counts) = shares.find_map(|&shares| self.counts_behind(shares)) {
                return vec![counts];
            }
            narrow(&mut columns, |column| !self.is_whole(column) || self.has_fitting_head(column));
        }
        columns.truncate(MOST_CANDIDATES);
        columns
    }

    /// Whether the head of a column names the values that are looked for.
    fn has_fitting_head(&self, column: usize) -> bool {
        self.head(column, |head| heads(head, self.values))
    }

    /// The columns with a fitting head and a value or, if there is none, the likeliest of those that hold values.
    fn headed_or_numeric(&self) -> Vec<usize> {
        let others = (0..self.numeric.len()).filter(|&column| Some(column) != self.names);
        let mut columns = Vec::new();
        for column in others.clone() {
            if self.has_fitting_head(column) && self.column(column).any(|cell| self.values.claims(cell)) {
                columns.push(column);
            }
        }
        if columns.is_empty() {
            columns = others.filter(|&column| self.numeric[column]).take(MOST_CANDIDATES).collect();
            narrow(&mut columns, |column| Some(column) > self.names);
            narrow(&mut columns, |column| !self.head(column, heads_values));
        }
        columns
    }

    /// The rows that cannot be totals.
    fn symbol_rows(&self) -> impl Iterator<Item = &'t Row<'a>> + Clone {
        let names = self.names.unwrap_or(0);
        self.body.iter().filter(move |row| !may_be_total(&row[names]))
    }

    /// Beside shares, whole numbers are counts only if they give those shares, and then they are the exact ones.
    fn counts_behind(&self, shares: usize) -> Option<usize> {
        for column in 0..self.numeric.len().min(MOST_CANDIDATES) {
            let is_preferred = column < shares || !self.has_fitting_head(shares);
            if Some(column) == self.names || column == shares || !is_preferred {
                continue;
            }
            let counts: Vec<Cell> = self.symbol_rows().map(|row| amounts::without_thousands(&row[column])).collect();
            let are_whole =
                self.is_whole(column) || (column < shares && counts.iter().all(|cell| is_digits(&cell.text)));
            let pairs = counts.iter().zip(self.symbol_rows().map(|row| &row[shares]));
            if are_whole && amounts::are_proportional(pairs) {
                return Some(column);
            }
        }
        None
    }

    fn is_whole(&self, column: usize) -> bool {
        self.column(column).all(|cell| cell.is_blank() || amounts::is_count(&cell.text))
    }

    /// Whether a header of plain words settles which way the table runs, even above labels that are numbers.
    pub fn is_decided_by_header(&self) -> bool {
        let (Some(header), Some(names)) = (self.header, self.names) else { return false };
        let is_word = |column: usize| header[column].letters() > 2;
        let heads_both = heads_symbols(&header[names])
            && (0..header.len()).any(|column| column != names && is_word(column) && self.has_fitting_head(column));
        // Two short rows that start with words may be two symbols, each with a count and its share.
        let is_long = self.body.len() > 2 || !self.runs_across();
        let are_labels = || self.symbol_rows().all(|row| row[0].is_integer() || is_range(&row[0]));
        let is_two_words = header.len() == 2 && names == 0 && is_word(1) && self.values == Values::Numbers;
        self.body.len() > 1
            && is_word(names)
            && (heads_both || (is_two_words && is_long && are_labels() && self.is_distinct(0)))
    }

    /// How strongly its labels say that the table runs this way.
    pub fn likelihood(&self) -> i32 {
        let candidates = self.candidates();
        if self.body.len() < 2 {
            return -1;
        }
        let names = self.names.unwrap_or(0);
        let labels = || self.column(names).take(8);
        let are_heads = 2 * labels().filter(|name| is_head(name)).count() > labels().count()
            && labels().any(|name| is_head(name) && name.text.chars().count() > 1);
        let is_all_heads = |header: &Row| header.iter().all(is_head) && !["u", "s"].contains(&&*header[0].text);
        let clues = [
            (self.are_known, 8),
            (candidates.iter().any(|&column| self.has_fitting_head(column)), 4),
            (!self.numeric[names], 2),
            (self.numeric[names] && self.header.is_some() && self.body.len() > 2 && self.is_counting(names), 2),
            (candidates.len() == 1, 1),
            (self.is_of_tuples(), 1),
            (self.head(names, is_head), 1),
            (self.header.is_some_and(is_all_heads), 1),
            (are_heads, -3),
        ];
        clues.iter().filter(|(holds, _)| *holds).map(|(_, weight)| weight).sum()
    }

    /// Whether the labels could as well be values, so that the rows are one list.
    pub fn may_be_plain_values(&self) -> bool {
        if self.header.is_some() || self.are_known || self.numeric.contains(&false) || self.is_of_tuples() {
            return false;
        }
        match self.values {
            Values::Words(_) => {
                let is_block = |cell: &Cell| cell.text.len() == self.body[0][0].text.len();
                self.notation == Notation::Spaced || !self.column(0).all(is_block)
            }
            _ => self.is_all_wholes() && self.runs_across(),
        }
    }

    /// A reading for each column that may hold the values. Of several headed by a weight, the first is preferred.
    pub fn readings(&self) -> Ranked<Result<Reading<'a>>> {
        let columns = self.candidates();
        let is_ranked = self.values == Values::Numbers && self.has_fitting_head(columns[0]);
        let mut readings: Vec<_> = columns.iter().map(|&column| self.reading(column)).collect();
        let later = readings.split_off(if is_ranked { 1 } else { readings.len() });
        vec![readings, later]
    }

    fn reading(&self, column: usize) -> Result<Reading<'a>> {
        let mut entries = Vec::with_capacity(self.body.len());
        for row in self.body {
            entries.push(Entry::new(self.names.map(|names| &row[names]), &row[column]));
        }
        let mut reading = Reading::of(entries);
        reading.in_percent = self.head(column, |head| amounts::mentions_percent(&[vec![head.clone()]]));
        if let Some(header) = self.header {
            reading.notes.extend(titles::note(std::slice::from_ref(header)));
        }
        let unused = self.unused_columns(column)?;
        let has_bare_numbers = self.header.is_none() && self.names.is_some_and(|names| self.numeric[names]);
        reading.needs_showing = has_bare_numbers || !unused.is_empty();
        if !unused.is_empty() {
            reading.notes.push(msg::passed_over(Text::some(unused, ", ", 4)));
        }
        self.check_first_row()?;
        Ok(reading)
    }

    /// What to call each column that holds neither the names nor the values. A stray value in one is refused.
    fn unused_columns(&self, of_values: usize) -> Result<Vec<Text>> {
        let mut unused = Vec::new();
        for column in (0..self.numeric.len()).filter(|&column| column != of_values && Some(column) != self.names) {
            if let Some(header) = self.header
                && !header[column].is_blank()
            {
                unused.push(quoted(&header[column].text));
                continue;
            }
            if !self.numeric[column]
                && let Some(stray) = self.column(column).find(|cell| self.values.claims(cell))
            {
                return Err(Error::at(stray.span.clone(), msg::left_over(quoted(&stray.text))));
            }
            unused.push(quoted(&Cell::joined(self.column(column).take(24)).text));
        }
        Ok(unused)
    }

    /// `Letter 2020` above `a 5` and `b 3` is likelier a header than a symbol, but it holds a value.
    fn check_first_row(&self) -> Result<()> {
        let [first, rest @ ..] = self.body else { return Ok(()) };
        let others_are_short = rest.len() > 1 && rest.iter().all(|row| row[0].text.chars().count() <= 2);
        if self.header.is_none() && others_are_short && first[0].letters() > 3 && heads_symbols(&first[0]) {
            let line = Cell::joined(first);
            return Err(Error::at(line.span, msg::header_or_data(quoted(&line.text))));
        }
        Ok(())
    }
}

/// Keeps the columns that pass a test, unless none does.
fn narrow(columns: &mut Vec<usize>, test: impl Fn(usize) -> bool) {
    if columns.len() > 1 && columns.iter().any(|&column| test(column)) {
        columns.retain(|&column| test(column));
    }
}

/// Whether a column holds values. The first must hold nothing else, for names may look like numbers.
fn is_numeric(rows: &[Row], column: usize, values: Values) -> bool {
    let count = rows.iter().filter(|row| values.claims(&row[column])).count();
    let has_total = rows.len() > 2 && may_be_total(&rows[rows.len() - 1][column]);
    count > 0 && if column == 0 { count + usize::from(has_total) == rows.len() } else { 2 * count >= rows.len() }
}

/// Whether a row is words above the columns of values, and not a symbol whose value is mistyped.
fn is_header(row: &Row, numeric: &[bool], notation: Notation, values: Values) -> bool {
    let heads = || row.iter().zip(numeric).filter(|(_, numeric)| **numeric).map(|(head, _)| head);
    let has_value = row.iter().any(|cell| values.claims(cell) && !(cell.letters() > 2 && is_head(cell)));
    if has_value || heads().next().is_none() || heads().any(is_failure) {
        return false;
    }
    let is_worded = heads().any(|head| head.letters() > 2 || head.text.contains('%'));
    is_worded
        || row.iter().any(is_head)
        || row[0].is_blank()
        || numeric[0]
        || heads().count() > 1
        || notation == Notation::Nested
}

/// Whether a cell that starts like a number is a class of them: `18-65`, `65+`, `10 to 19`.
pub fn is_range(cell: &Cell) -> bool {
    let is_digit = |glyph: char| glyph.is_ascii_digit();
    let rest = cell.text.trim_start_matches(is_digit);
    let low = &cell.text[..cell.text.len() - rest.len()];
    let high = rest.trim_start().strip_prefix(['-', '–']).map(str::trim_start);
    let rises = |high: &str| is_digits(high) && (high.len(), high) > (low.len(), low);
    let is_worded = rest.starts_with(' ') && rest.contains(char::is_alphabetic) && !rest.contains(['\\', '(', '^']);
    !low.is_empty() && (high.is_some_and(rises) || rest == "+" || is_worded)
}

/// Whether some cells are whole numbers that go up one by one.
pub fn is_counting<'a: 'b, 'b>(cells: impl Iterator<Item = &'b Cell<'a>>) -> bool {
    let numbers: Option<Vec<i32>> = cells.map(|cell| cell.text.replace('−', "-").parse().ok()).collect();
    numbers.is_some_and(|numbers| numbers.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1])))
}
