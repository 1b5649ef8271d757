//! CSV, for spreadsheets and scripts.

use std::borrow::Cow;
use std::io::{self, Write};

use super::spreadsheet;
use crate::text::{Medium, Piece, Style, Text, Tone};
use crate::view::Table;
use crate::work::checkpoint;

/// Without it, Excel reads UTF-8 in the encoding of its country.
const BYTE_ORDER_MARK: &str = "\u{feff}";

/// A cell that a spreadsheet cannot take for a formula.
fn disarmed(cell: &str) -> Cow<'_, str> {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{cell}").into() } else { cell.into() }
}

/// A decimal or a fraction as programs read it: `-0.25`, `-1/4`, `1.0000e-4`.
fn for_scripts(number: &str) -> Option<String> {
    let (mantissa, exponent) = spreadsheet::scientific(number)?;
    let (sign, size) = mantissa.strip_prefix(['-', '−']).map_or(("", mantissa), |size| ("-", size));
    let is_plain = !size.is_empty() && size.bytes().all(|byte| byte.is_ascii_digit() || b".,/".contains(&byte));
    is_plain.then(|| format!("{sign}{size}{}", exponent.map_or_else(String::new, |power| format!("e{power}"))))
}

/// What a cell holds.
pub enum Cell {
    /// Text, even if it looks like a number.
    Text(String),
    /// A number, with either decimal mark.
    Number(String),
}

/// Digits alone are a count; `2.10` may be the number of an exercise, and `1,2` a list.
impl From<String> for Cell {
    fn from(cell: String) -> Cell {
        if cell.bytes().all(|byte| byte.is_ascii_digit()) { Cell::Number(cell) } else { Cell::Text(cell) }
    }
}

impl Cell {
    /// A cell of a table, in which codewords and symbols are text.
    fn of(text: &Text, style: Style) -> Cell {
        let written = style.string(text);
        match &style.pieces(text)[..] {
            [Piece::Number(_)] => {
                let in_full = Style { ascii: false, ..style }.string(text);
                Cell::Number(if for_scripts(&in_full).is_some() { in_full } else { written })
            }
            [Piece::Words(span)] if !matches!(span.tone, Tone::Word | Tone::Kept) => written.into(),
            _ => Cell::Text(written),
        }
    }

    fn written(&self, style: Style) -> Cow<'_, str> {
        match self {
            Cell::Number(cell) if !style.spreadsheet => for_scripts(cell).map_or_else(|| disarmed(cell), Cow::Owned),
            Cell::Text(cell) if !style.spreadsheet => disarmed(cell),
            Cell::Text(cell) => spreadsheet::text(cell).into(),
            Cell::Number(cell) => {
                spreadsheet::number(cell, style.lang).unwrap_or_else(|| spreadsheet::text(cell)).into()
            }
        }
    }
}

/// Writes a whole file, row by row.
pub fn write_rows<C: Into<Cell>>(
    rows: impl Iterator<Item = Vec<C>>,
    style: Style,
    out: &mut dyn Write,
) -> io::Result<()> {
    if style.spreadsheet {
        out.write_all(BYTE_ORDER_MARK.as_bytes())?;
    }

    let mut builder = csv::WriterBuilder::new();
    if style.spreadsheet {
        // LibreOffice may be set to split at commas and semicolons alike, but never does between quotes.
        builder.delimiter(spreadsheet::separator(style.lang)).quote_style(csv::QuoteStyle::NonNumeric);
    }
    let mut writer = builder.flexible(true).from_writer(out);
    for row in rows {
        for cell in row {
            writer.write_field(cell.into().written(style).as_bytes()).map_err(as_io_error)?;
        }
        writer.write_record(None::<&[u8]>).map_err(as_io_error)?;
    }
    writer.flush()
}

/// Keeps the kind of an error, which tells a closed pipe from a failure.
fn as_io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

fn cells(texts: &[Text], style: Style) -> Vec<Cell> {
    texts.iter().map(|text| Cell::of(text, style)).collect()
}

/// Writes a table under its header.
pub fn write_table(table: &Table, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let style = Style { medium: Medium::Script, ..style };
    let rows = (0..table.rows).map(|row| {
        checkpoint(row, table.rows);
        cells(&table.full_row(row), style)
    });
    write_rows([cells(&table.headers, style)].into_iter().chain(rows), style, out)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Lang, msg};
    use crate::view::Block;

    #[test]
    fn a_script_can_parse_the_numbers_and_a_symbol_stays_disarmed() {
        use crate::exact::ratio;
        use crate::text::Form::{Decimal, Exact};
        let numbers =
            [(-4, Decimal), (10_000, Decimal), (-4, Exact)].map(|(below, form)| Text::number(ratio(1, below), form));
        for ascii in [false, true] {
            let (style, mut csv) = (Style { ascii, ..Style::default() }, Vec::new());
            let row = cells(&[&numbers[..], &["-1".into()]].concat(), style);
            write_rows([row].into_iter(), style, &mut csv).unwrap();
            assert_eq!(String::from_utf8(csv).unwrap(), "-0.2500,1.0000e-4,-1/4,'-1\n");
        }
    }

    #[test]
    fn a_reworded_heading_stays_as_it_was_released() {
        let french = Style { lang: Lang::Fr, ..Style::default() };
        let Block::Table(table) = Block::table(vec![msg::column_low()], 0, None, |_| Vec::new()) else { panic!() };
        let mut csv = Vec::new();
        write_table(&table, french, &mut csv).unwrap();
        assert_eq!(csv, b"bas\n");
        assert_eq!(french.string(&msg::column_low()), "borne inf.");
    }
}
