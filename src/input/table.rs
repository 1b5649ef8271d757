//! Finds the entries of a pasted table: its title, its header, its orientation and its total.

use super::entries::{Entry, Reading, Values, sequence};
use super::lexer::Item;
use super::names::{folded, undecorated};
use super::number::is_digits;
use super::{Error, Result};
use crate::text::msg;

type Row<'a> = Vec<Item<'a>>;

const TITLES: &[&str] = &[
    "exercice", "exercise", "table", "tab", "tableau", "source", "question", "td", "exemple", "example", "figure",
    "chapitre", "chapter",
];
const SYMBOL_HEADS: &[&str] =
    &["symb", "lettre", "letter", "char", "caract", "alphabet", "message", "x_i", "xi", "valeur", "value"];
const NUMBER_HEADS: &[&str] = &[
    "prob", "p(", "p_i", "pi", "freq", "count", "effectif", "occur", "poids", "weight", "nombre", "long", "length",
    "l(", "info",
];
/// What a spreadsheet leaves where it could not compute a value, beside `#DIV/0!` and its like.
const FAILED_CELLS: &[&str] =
    &["nan", "inf", "infinity", "-inf", "-infinity", "n/a", "null", "none", "error", "erreur"];
const WORD_HEADS: &[&str] = &["code", "word", "mot", "c(", "\\varphi"];

fn starts_with_any(item: &Item, starts: &[&str]) -> bool {
    item.text.len() < 80 && !item.text.starts_with(|first: char| first.is_ascii_digit()) && {
        let text = folded(undecorated(&item.text));
        starts
            .iter()
            .any(|start| if *start == "pi" || *start == "xi" { text == *start } else { text.starts_with(start) })
    }
}

/// Whether an item can head a column of these values.
fn heads(item: &Item, values: Values) -> bool {
    match values {
        Values::Numbers => starts_with_any(item, NUMBER_HEADS) || ["p", "P", "%"].contains(&undecorated(&item.text)),
        Values::Words(_) => starts_with_any(item, WORD_HEADS),
    }
}

fn is_head(item: &Item) -> bool {
    heads(item, Values::Numbers)
        || heads(item, Values::Words(2))
        || starts_with_any(item, SYMBOL_HEADS)
        || ["x", "X", "u", "U", "s", "n"].contains(&undecorated(&item.text))
}

/// Whether an item labels a total.
pub(super) fn is_total(item: &Item) -> bool {
    item.text.len() < 16
        && ["total", "totaux", "somme", "sum", "\\sum", "\\sigma"].contains(&folded(undecorated(&item.text)).as_str())
}

/// The lines of a list.
pub(super) fn rows<'a, 'b>(items: &'b [Item<'a>]) -> impl Iterator<Item = &'b [Item<'a>]> {
    items.chunk_by(|_, item| !item.gap.line)
}

/// Whether a line above the data can be left out. A symbol with a forgotten or mistyped value cannot.
pub(super) fn is_heading(row: &[Item], values: Values) -> bool {
    let is_failed = |item: &Item| {
        item.text.len() < 12
            && (FAILED_CELLS.contains(&item.text.to_lowercase().as_str())
                || (item.text.starts_with('#') && item.text.len() > 3))
    };
    if row[1..].iter().any(is_failed) {
        return false;
    }
    let first = &row[0];
    let titled = first.text.len() < 16 && TITLES.contains(&folded(undecorated(&first.text)).trim_end_matches('.'));
    let marked = first.text.starts_with('#') && row.get(1).is_some_and(|second| !values.claims(second));
    let words = row.iter().filter(|item| item.text.chars().filter(|letter| letter.is_alphabetic()).count() > 2).count();
    let prose = if row.iter().any(|item| values.claims(item)) {
        words >= 2 && row.len() > 2 * row.iter().filter(|item| values.claims(item)).count()
    } else {
        words > 0
    };
    !first.quoted && (titled || marked) || prose || row.iter().all(is_head)
}

/// How many items come before the first `symbol = value`, as a title line or as a label and a colon.
pub(super) fn title_length(items: &[Item], values: Values) -> usize {
    let is_pair = |row: &[Item]| row.iter().any(|item| item.gap.assign && values.claims(item));
    let start: usize = rows(items).take_while(|row| !is_pair(row) && is_heading(row, values)).map(<[Item]>::len).sum();
    let line = rows(&items[start..]).next().unwrap_or_default();
    let label = line
        .windows(2)
        .position(|pair| pair[0].gap.colon && pair[1].gap.assign && !pair[1].gap.colon && !values.claims(&pair[0]));
    Some(start + label.unwrap_or(0)).filter(|&start| start < items.len()).unwrap_or(0)
}

/// Whether the only signs are those of `x: a b c` over `p: …`, or of a title over a table.
pub(super) fn has_labelled_rows(items: &[Item], values: Values) -> bool {
    let signed: Vec<&[Item]> = rows(items).filter(|row| row.iter().any(|item| item.gap.assign)).take(3).collect();
    let labelled = |row: &[Item]| row.len() > 2 && is_head(&row[0]) && !row[2..].iter().any(|item| item.gap.assign);
    let title =
        |row: &[Item]| is_heading(row, values) && !row.iter().any(|item| item.gap.assign && values.claims(item));
    match signed[..] {
        [only] => rows(items).count() > 1 && (title(only) || labelled(only)),
        [first, second] => labelled(first) && labelled(second),
        _ => false,
    }
}

/// The lines, with the words of one cell put together.
fn cells<'a>(items: &[Item<'a>], values: Values) -> Vec<Row<'a>> {
    let delimited = items.iter().any(|item| item.gap.cell && !item.gap.line);
    let line = |row: &[Item<'a>]| {
        let mut cells: Row = Vec::with_capacity(row.len());
        let has_cells = delimited && row.iter().skip(1).any(|item| item.gap.cell);
        for item in row {
            match cells.last_mut() {
                Some(last) if has_cells && item.gap.is_blank() && values.claims(last) == values.claims(item) => {
                    last.absorb(" ", item)
                }
                _ => cells.push(Item { gap: super::lexer::Gap { assign: false, ..item.gap }, ..item.clone() }),
            }
        }
        cells
    };
    rows(items).map(line).collect()
}

/// The readings of a list without `=` signs.
pub(super) fn layouts<'a>(items: &[Item<'a>], values: Values) -> Vec<Result<Reading<'a>>> {
    if rows(items).nth(1).is_none() {
        let (names, rest) = items.split_at(items.len() / 2);
        let in_halves = names.len() == rest.len()
            && !names.iter().any(|item| values.claims(item))
            && rest.iter().all(|item| values.claims(item));
        return vec![if in_halves { Ok(paired(names.iter().zip(rest))) } else { sequence(items, values) }];
    }
    let rows = cells(items, values);
    if let Some(readings) = horizontal(&rows, values) {
        return readings;
    }
    let top = rows
        .iter()
        .take_while(|row| is_heading(row, values) && !is_data(row, &rows, values))
        .count()
        .min(rows.len() - 1);
    let (heading, mut body) = rows.split_at(top);
    let mut total = None;
    if let [data @ .., last] = body
        && data.len() > 1
        && (is_total(&last[0])
            || (last.len() == 1 && last[0].gap.cell && values.claims(&last[0]) && data[0].len() == 2))
    {
        total = last.last().filter(|item| last.len() <= 2 && values.claims(item)).cloned();
        body = data;
    }
    let heading_length = heading.last().map_or(0, |_| body[0][0].span.start);
    let finish = |reading: Reading<'a>| Reading { total: total.clone(), heading: heading_length, ..reading };
    vertical(heading.last(), body, values).into_iter().map(|reading| reading.map(finish)).collect()
}

/// "table 3" among other counted words is a symbol; above a header, or in a delimited table, a title.
fn is_data(row: &[Item], rows: &[Row], values: Values) -> bool {
    let same_shape = |other: &Row| other.len() == 2 && values.claims(&other[1]) && other[1].gap.cell == row[1].gap.cell;
    let worded = |other: &Row| other[0].text.chars().count() > 2;
    row.len() == 2 && rows.iter().all(same_shape) && rows.iter().filter(|other| worded(other)).count() > 1
}

fn paired<'a: 'b, 'b>(pairs: impl Iterator<Item = (&'b Item<'a>, &'b Item<'a>)>) -> Reading<'a> {
    Reading { entries: pairs.map(|(name, value)| Entry::new(Some(name), value)).collect(), ..Reading::default() }
}

/// A row of symbols above one or more rows of values, each perhaps after a label.
fn horizontal<'a>(rows: &[Row<'a>], values: Values) -> Option<Vec<Result<Reading<'a>>>> {
    let label_length = |row: &Row| row.iter().take_while(|item| !values.claims(item)).count();
    let last = rows.last()?;
    let count = last.len() - label_length(last);
    let holds_values = |row: &Row| {
        row.len() == label_length(row) + count && row[row.len() - count..].iter().all(|item| values.claims(item))
    };
    let labelled = |row: &Row| label_length(row) > 0 && is_head(&row[0]) && holds_values(row);
    if count < 2 || !holds_values(last) || (label_length(last) > 0 && !labelled(last)) {
        return None;
    }
    let mut first = rows.len() - rows.iter().rev().take_while(|row| labelled(row)).count().max(1);
    if first == 0 || (rows.len() - first > 1 && rows[first - 1].len() < count) {
        first += 1;
    }
    let (above, data) = rows.split_at(first);
    let (names, titles) = above.split_last()?;
    let numbered = names.iter().all(|item| values.claims(item));
    if numbered
        || !titles.iter().all(|row| is_heading(row, values))
        || (holds_values(names) && !labelled(names) && names.len() > count)
    {
        return None;
    }
    let extra =
        names.len().checked_sub(count).filter(|&extra| extra == 0 || is_head(&names[0]) || extra == label_length(last));
    let titled = TITLES.contains(&folded(&names[0].text).as_str());
    let Some(extra) = extra.filter(|_| !titled) else {
        let mismatch =
            Error::at(names[0].span.start..last[last.len() - 1].span.end, msg::row_mismatch(names.len(), count));
        return (!is_heading(names, values)).then(|| vec![Err(mismatch)]);
    };
    let kept = count - usize::from(is_total(&names[names.len() - 1]));
    let headed: Vec<&Row> = data.iter().filter(|row| heads(&row[0], values)).take(1).collect();
    let reading = |row: &Row<'a>| {
        let row = &row[row.len() - count..];
        let heading = titles.last().map_or(0, |_| names[0].span.start);
        Ok(Reading { total: row.get(kept).cloned(), heading, ..paired(names[extra..].iter().zip(&row[..kept])) })
    };
    Some(if headed.is_empty() { data.iter().map(reading).collect() } else { headed.into_iter().map(reading).collect() })
}

/// One symbol per line; failing that, values in reading order.
fn vertical<'a>(header: Option<&Row<'a>>, body: &[Row<'a>], values: Values) -> Vec<Result<Reading<'a>>> {
    let width = body[0].len();
    let flat = || sequence(&body.concat(), values);
    if width < 2 || body.iter().any(|row| row.len() != width) {
        return vec![flat()];
    }
    let header = header.filter(|header| header.len() == width);
    let all = |column: usize, test: &dyn Fn(&Item) -> bool| body.iter().all(|row| test(&row[column]));
    let columns = |name: usize, value: usize| Ok(paired(body.iter().map(|row| (&row[name], &row[value]))));
    let named: Vec<usize> = (0..width).filter(|&column| !all(column, &|item| values.claims(item))).collect();
    if named.is_empty() && (header.is_none() || body.len() == 1) {
        return numbered(body, values).unwrap_or_else(|| vec![flat()]);
    }
    let name = named.first().copied().unwrap_or(0);
    if width == 2 {
        return vec![if name == 1 && all(1, &|item| !values.claims(item)) { columns(1, 0) } else { columns(0, 1) }];
    }
    let mut candidates: Vec<usize> =
        (name + 1..width).filter(|&column| all(column, &|item| values.fits(item))).collect();
    let headed = header.and_then(|header| candidates.iter().copied().find(|&column| heads(&header[column], values)));
    let in_groups = values != Values::Numbers && candidates.len() == width - 1 && !body[0][2].gap.cell;
    if let Some(column) = headed {
        candidates = vec![column];
    } else if candidates.is_empty() || named.len() > 1 || in_groups {
        return vec![flat()];
    }
    candidates.into_iter().take(8).map(|column| columns(name, column)).collect()
}

/// A table of nothing but values, in which the first column or the first row may number the symbols.
fn numbered<'a>(body: &[Row<'a>], values: Values) -> Option<Vec<Result<Reading<'a>>>> {
    let can_name = |items: Vec<&Item>| {
        let distinct =
            items.iter().map(|item| &item.text).collect::<std::collections::HashSet<_>>().len() == items.len();
        distinct
            && match values {
                Values::Numbers => items.iter().all(|item| is_digits(&item.text)),
                Values::Words(radix) => radix > 10 || !items.iter().all(|item| values.fits(item)),
            }
    };
    let mut readings = Vec::new();
    if body.len() > 1 && body[0].len() == 2 && can_name(body.iter().map(|row| &row[0]).collect()) {
        readings.push(Ok(paired(body.iter().map(|row| (&row[0], &row[1])))));
    }
    if let [names, row] = body
        && can_name(names.iter().collect())
    {
        readings.push(Ok(paired(names.iter().zip(row))));
        if values == Values::Numbers && names.len() > 2 && row.iter().all(|item| is_digits(&item.text)) {
            readings.push(sequence(&body.concat(), values));
        }
    }
    (!readings.is_empty()).then_some(readings)
}
