//! Tables from a spreadsheet or a script: lines of fields, with one delimiter that gives them columns.

use std::ops::Range;

use super::markup::is_decoration;
use super::numbers::could_be_decimal;
use super::{Cell, Grid, MOST_CELLS, Notation, Row, Values};
use crate::input::Result;
use crate::input::number::looks_numeric;
use crate::input::quotes::{group_end, quoted_field};
use crate::limits::Limit;

/// Two spaces or more, in a table that was aligned by hand.
const WIDE_SPACE: &str = "  ";
const DELIMITERS: [&str; 6] = ["\t", ";", "|", "&", ",", WIDE_SPACE];
const SIGNS: [&str; 7] = ["=", ":", "->", "→", "↦", "\\mapsto", "\\to "];

/// The places of the lines that hold something.
pub fn lines(text: &str) -> Result<Vec<Range<usize>>> {
    if text.bytes().filter(|byte| matches!(byte, b'\n' | b'\t' | b';' | b'|' | b'&' | b',')).count() > 2 * MOST_CELLS {
        return Err(Limit::Symbols.into());
    }
    let mut lines = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let line = &text[start..start + record_length(&text[start..])];
        let content = line.trim_end_matches('\r');
        if !content.trim().is_empty() && !is_decoration(content) {
            lines.push(start..start + content.len());
        }
        start += line.len() + 1;
    }
    Ok(lines)
}

/// The length of the first line, which goes on past the line ends inside a quoted field.
fn record_length(text: &str) -> usize {
    const AROUND_FIELDS: [char; 5] = [',', ';', '\t', '\r', '\n'];
    let mut at = 0;
    while let Some(next) = text[at..].find(['"', '\n']).map(|offset| at + offset) {
        if text[next..].starts_with('\n') {
            return next;
        }
        let starts_field = next == 0 || text[..next].ends_with(AROUND_FIELDS);
        let end = starts_field.then(|| quoted_field(&text[next..])).flatten().map(|(_, length)| next + length);
        at = end.filter(|&end| end == text.len() || text[end..].starts_with(AROUND_FIELDS)).unwrap_or(next + 1);
    }
    text.len()
}

/// The table, if some delimiter gives one.
pub fn read<'a>(text: &'a str, lines: &[Range<usize>], values: Values) -> Option<Grid<'a>> {
    let mut present = DELIMITERS.into_iter().filter(|delimiter| text.contains(delimiter));
    present.find_map(|delimiter| read_with(delimiter, text, lines, values))
}

fn read_with<'a>(delimiter: &'a str, text: &'a str, lines: &[Range<usize>], values: Values) -> Option<Grid<'a>> {
    let is_delimited = |line: &Range<usize>| text[line.clone()].contains(delimiter);
    let (above, body) = lines.split_at(lines.iter().position(is_delimited)?);
    if body.len() < 2 || !body.iter().all(is_delimited) {
        return None;
    }
    let mut rows: Vec<Row> = body.iter().map(|line| fields(text, line.clone(), delimiter)).collect();
    restore_delimiter_symbol(&mut rows, delimiter);
    let is_likely = match delimiter {
        "," => is_comma_separated(text, &rows, values),
        WIDE_SPACE => is_aligned(&mut rows, values),
        _ => true,
    };
    let cuts_a_list = rows.iter().flatten().any(has_open_bracket)
        && (delimiter != "\t" || text.trim_end().ends_with([']', ')', '}', ';']));
    if is_likely && !cuts_a_list { table(text, above, rows, values) } else { None }
}

/// The fields of a line. A delimiter does not count inside quotes, after a backslash, or in `p(x,y)`.
pub fn fields<'a>(text: &'a str, line: Range<usize>, delimiter: &str) -> Row<'a> {
    let mut row = Vec::new();
    let (mut start, mut at) = (line.start, line.start);
    let mut is_padding = true;
    while let Some(glyph) = text[at..line.end].chars().next() {
        let rest = &text[at..line.end];
        if rest.starts_with(delimiter) {
            // A field of one space is the symbol "space".
            let is_space = &text[start..at] == " " && delimiter != "|" && delimiter != "&";
            row.push(if is_space { Cell::slice(text, start..at) } else { Cell::field(text, start..at) });
            at += delimiter.len();
            (start, is_padding) = (at, true);
            continue;
        }
        let ends_field = |length: &usize| {
            rest[*length..].trim().is_empty() || rest[*length..].trim_start_matches(' ').starts_with(delimiter)
        };
        let protected = match glyph {
            '\\' if ["|", "&"].contains(&delimiter) && rest[1..].starts_with(delimiter) => Some(2),
            '(' | '{' if !is_padding && delimiter != "\t" => group_end(rest, 0),
            _ if is_padding => quoted_field(rest).map(|(_, length)| length).filter(ends_field),
            _ => None,
        };
        at += protected.unwrap_or(glyph.len_utf8());
        is_padding &= glyph == ' ';
    }
    row.push(Cell::field(text, start..line.end));
    row
}

/// In `,,5` among lines such as `a,3`, the first comma is the symbol.
fn restore_delimiter_symbol<'a>(rows: &mut [Row<'a>], delimiter: &'a str) {
    let width = rows.iter().map(Vec::len).min().unwrap_or(0);
    for row in rows.iter_mut().filter(|row| row.len() == width + 1 && delimiter.len() == 1 && delimiter != "\t") {
        if let [before, after, value, ..] = &row[..]
            && before.text.is_empty()
            && after.text.is_empty()
            && !value.is_blank()
        {
            let start = row.remove(0).span.start;
            row[0] = Cell { text: delimiter.into(), quoted: true, span: start..start + 1 };
        }
    }
}

/// Whether nothing but a comma stands between two cells.
fn is_tight(pair: &[Cell]) -> bool {
    pair[0].span.end + 1 == pair[1].span.start
}

/// Whether the comma between two cells could be a decimal mark.
fn may_be_one_number(text: &str, pair: &[Cell]) -> bool {
    let units = text[pair[0].span.clone()].rsplit([' ', '=', ':']).next().unwrap_or_default();
    let decimals = text[pair[1].span.clone()].split(' ').next().unwrap_or_default();
    is_tight(pair) && could_be_decimal(units, decimals)
}

/// Whether commas make columns, and are not the decimal marks of `a 0,5` or `a,0,5`.
fn is_comma_separated(text: &str, rows: &[Row], values: Values) -> bool {
    let ends_with_semicolon = |row: &Row| row[row.len() - 1].text.ends_with(';') && !row[row.len() - 1].quoted;
    if rows.iter().any(|row| row.len() != rows[0].len().max(2) || ends_with_semicolon(row)) {
        return false;
    }
    let has_header = !values.occur_in(&rows[0][1..]) && is_tight(&rows[0][..2]);
    let has_corner = rows[0][0].is_blank();
    if values != Values::Numbers || has_header || has_corner {
        return true;
    }
    let is_decimal = |pair: &[Cell]| may_be_one_number(text, pair);
    let (mut with_plain_comma, mut with_fraction) = (0, 0);
    for row in rows {
        // The space of a last label, such as `Grand total`, separates no numbers.
        let ends_with_label = !row[row.len() - 1].text.contains(char::is_numeric);
        let is_spaced = row[..row.len() - usize::from(ends_with_label)].iter().any(|cell| cell.text.contains(' '));
        let has_spaced_numbers = is_spaced && row.windows(2).any(is_decimal);
        if has_spaced_numbers {
            return false;
        }
        with_plain_comma += usize::from(!row.windows(2).all(is_decimal));
        with_fraction += usize::from(row.windows(2).any(|pair| pair[0].text == "0" && is_decimal(pair)));
    }
    2 * with_plain_comma > rows.len() && with_fraction < rows.len()
}

/// Whether wide spaces are needed to tell columns apart, because some label has several words.
fn is_aligned(rows: &mut [Row], values: Values) -> bool {
    for row in rows.iter_mut() {
        row.retain(|cell| !cell.is_blank());
    }
    let width = rows[rows.len() - 1].len();
    let mut phrases =
        rows.iter().flatten().filter(|cell| cell.text.trim_end_matches(" %").contains(' ') && !cell.quoted).peekable();
    let is_label = |cell: &Cell| {
        let is_numbered_code = cell.text.split(' ').count() == 2 && cell.text.starts_with("Code ");
        is_numbered_code || (cell.letters() > 2 && !cell.text.split(' ').any(looks_numeric))
    };
    phrases.peek().is_some()
        && phrases.all(is_label)
        && rows[1..].iter().all(|row| row.len() == width && values.occur_in(row))
        && (rows[0].len() == width || rows[0].len() + 1 == width)
}

fn has_open_bracket(cell: &Cell) -> bool {
    let opened = cell.text.matches(['(', '[', '{']).count();
    !cell.quoted && cell.text.len() > 1 && opened != cell.text.matches([')', ']', '}']).count()
}

/// The grid of some rows under some lines of title, unless they are better read as running text.
pub fn table<'a>(text: &'a str, above: &[Range<usize>], rows: Vec<Row<'a>>, values: Values) -> Option<Grid<'a>> {
    let rows = without_blanks(rows);
    let titles: Vec<Row> = above.iter().map(|line| words(text, line.clone())).collect();
    let has_value = rows.iter().any(|row| values.occur_in(row));
    let has_columns = rows.iter().any(|row| !row[1..].iter().all(Cell::is_blank));
    if !has_value || !has_columns || are_pairs(&rows) || titles.iter().any(|line| is_data(line, values)) {
        return None;
    }
    Some(Grid { notation: Notation::Delimited, rows, titles, ..Grid::default() })
}

/// Whether a line above a table gives a value to a symbol, so that it is no title.
fn is_data(line: &Row, values: Values) -> bool {
    let is_signed = line.iter().any(|word| word.text.contains('='));
    is_signed || (line[0].letters() < 2 && values.occur_in(line))
}

/// Leaves out the rows and the columns in which nothing is written.
pub fn without_blanks(mut rows: Vec<Row<'_>>) -> Vec<Row<'_>> {
    rows.retain(|row| !row.iter().all(Cell::is_blank));
    let mut used = vec![false; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in &rows {
        for (cell, used) in row.iter().zip(&mut used) {
            *used |= !cell.is_blank();
        }
    }
    for row in &mut rows {
        let mut columns = used.iter();
        row.retain(|_| columns.next() == Some(&true));
    }
    rows
}

/// Whether the last row has cells such as `a=0.5`. Those such as `X=1` under `X=0` are labels.
pub fn are_pairs(rows: &[Row]) -> bool {
    fn name<'b>(cell: &'b Cell) -> Option<&'b str> {
        let is_event = |name: &str| name.matches('(').count() > name.matches(')').count();
        let (name, value) = SIGNS.iter().find_map(|sign| cell.text.rsplit_once(sign))?;
        let value = value.trim().trim_start_matches(['"', '\'', '[', '(']);
        (!cell.quoted && looks_numeric(value) && !is_event(name)).then_some(name.trim())
    }
    let [above @ .., last] = rows else { return false };
    let is_variable = |cell: &Cell| above.iter().any(|row| name(&row[0]) == name(cell)) && name(cell) != Some("");
    let is_pair = |(column, cell): (usize, &Cell)| name(cell).is_some() && !(column == 0 && is_variable(cell));
    last.iter().enumerate().any(is_pair)
}

fn words(text: &str, line: Range<usize>) -> Row<'_> {
    let mut words = Vec::new();
    let mut start = line.start;
    for piece in text[line].split_inclusive(char::is_whitespace) {
        let word = piece.trim_end();
        if !word.is_empty() {
            words.push(Cell::slice(text, start..start + word.len()));
        }
        start += piece.len();
    }
    words
}
