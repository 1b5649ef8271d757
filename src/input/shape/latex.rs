//! LaTeX tables and matrices, with the name or the factor in front of them.

use std::ops::Range;

use super::brackets::frame;
use super::delimited::{are_pairs, fields, without_blanks};
use super::markup::marker_length;
use super::tokens::scan;
use super::{Cell, Grid, MOST_CELLS, Notation, Row, Values};
use crate::input::Result;
use crate::input::quotes::group_end;
use crate::limits::Limit;

const RULES: &[&str] = &["\\hline", "\\toprule", "\\midrule", "\\bottomrule", "\\cline", "\\cmidrule", "\\rowcolor"];

/// The table, if the text has one whose cells are not pairs.
pub fn read(text: &str, values: Values) -> Result<Option<Grid<'_>>> {
    let Some(Extent { whole, body }) = extent(text) else { return Ok(None) };
    if text.matches('&').count() + text.matches("\\\\").count() > MOST_CELLS {
        return Err(Limit::Symbols.into());
    }
    let mut rows = Vec::new();
    let mut start = body.start;
    for line in text[body].split("\\\\") {
        rows.push(row(text, start..start + line.len()));
        start += line.len() + 2;
    }
    let rows = without_blanks(rows);
    if are_pairs(&rows) || !rows.iter().flatten().any(|cell| values.claims(cell)) {
        return Ok(None);
    }
    let mut grid = Grid { notation: Notation::Delimited, rows, ..Grid::default() };
    // The sign after the name has the table for its value.
    let lead = text[..whole.start].trim_end_matches(|glyph: char| glyph.is_whitespace() || "([{\\$".contains(glyph));
    let lead = lead.trim_end_matches("\\left").trim_end().trim_end_matches(['=', ':']);
    frame(&mut grid, &scan(text, 0..lead.len())?, &scan(text, whole.end..text.len())?)?;
    Ok(Some(grid))
}

struct Extent {
    /// The table with its `\begin` and `\end`.
    whole: Range<usize>,
    /// Its rows.
    body: Range<usize>,
}

fn extent(text: &str) -> Option<Extent> {
    let is_table = |start: &usize| {
        let name = text[*start..].split('}').next().unwrap_or_default();
        ["matrix", "tabular", "array", "longtable"].iter().any(|kind| name.contains(kind))
    };
    let Some(begin) = text.match_indices("\\begin{").map(|(start, _)| start).take(16).find(is_table) else {
        let has_rows = text.contains('&') && text.contains("\\\\") && !text.contains("\\begin{") && !text.contains('"');
        return has_rows.then_some(Extent { whole: 0..text.len(), body: 0..text.len() });
    };
    let start = begin + marker_length(&text[begin..]);
    let Some(end) = text[start..].find("\\end{").map(|offset| start + offset) else {
        return Some(Extent { whole: begin..text.len(), body: start..text.len() });
    };
    Some(Extent { whole: begin..end + marker_length(&text[end..]), body: start..end })
}

fn row(text: &str, line: Range<usize>) -> Row<'_> {
    let mut start = line.start;
    // Rules, and the extra space of "\\[2pt]", come before the first cell.
    loop {
        let rest = text[start..line.end].trim_start();
        start = line.end - rest.len();
        let rule = RULES.iter().find(|rule| rest.starts_with(**rule)).map(|rule| rule.len());
        let is_spacing = start == line.start && rest.starts_with('[');
        let Some(mut length) = rule.or(is_spacing.then_some(0)) else { break };
        while rest[length..].starts_with(['{', '(', '[']) && !rest[..length].ends_with("hline") {
            length = group_end(rest, length).unwrap_or(length + 1);
        }
        start += length;
    }
    fields(text, start..line.end, "&").into_iter().flat_map(cells).collect()
}

/// A cell without its markup, and the blanks after it if it spans several columns.
fn cells(mut cell: Cell<'_>) -> Row<'_> {
    if !cell.text.contains(['\\', '~', '{']) {
        return vec![cell];
    }
    let mut columns = 1;
    let arguments: Vec<&str> = cell.text.trim_end_matches('}').split("}{").collect();
    let mut content = match arguments[..] {
        [count, _, content] if count.starts_with("\\multicolumn{") => {
            columns = count.trim_start_matches("\\multicolumn{").parse().unwrap_or(1).clamp(1, 64);
            content.replace('$', "")
        }
        [rows, columns] if rows.starts_with("\\diagbox") || rows.starts_with("\\backslashbox") => {
            format!("{}\\{columns}", rows.rsplit('{').next().unwrap_or_default()).replace('$', "")
        }
        _ => cell.text.to_string(),
    };
    let spellings = [("\\backslash", "\\"), ("\\setminus", "\\"), ("{,}", ","), ("\\,", " "), ("~", " "), ("\\&", "&")];
    for (markup, plain) in spellings.into_iter().chain([("\\%", "%"), ("\\_", "_"), ("\\#", "#"), ("$", "")]) {
        content = content.replace(markup, plain);
    }
    cell.text = content.trim().to_string().into();
    let blank = Cell::empty(cell.span.end);
    std::iter::once(cell).chain(std::iter::repeat_n(blank, columns - 1)).collect()
}
