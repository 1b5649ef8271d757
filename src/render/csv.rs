//! CSV, for spreadsheets and scripts.

use std::borrow::Cow;
use std::io::{self, Write};

use crate::problem::view::Table;
use crate::text::{Style, Text};
use crate::work::checkpoint;

/// A cell that a spreadsheet cannot take for a formula.
fn disarmed(cell: &str) -> Cow<'_, str> {
    if cell.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{cell}").into() } else { cell.into() }
}

/// Writes rows of cells.
pub fn write_rows(rows: impl Iterator<Item = Vec<String>>, out: &mut dyn Write) -> io::Result<()> {
    let mut writer = csv::WriterBuilder::new().flexible(true).from_writer(out);
    for row in rows {
        let written = row
            .iter()
            .try_for_each(|cell| writer.write_field(disarmed(cell).as_bytes()))
            .and_then(|()| writer.write_record(None::<&[u8]>));
        // The kind of error tells a closed pipe from a failure.
        written.map_err(|error| match error.into_kind() {
            csv::ErrorKind::Io(error) => error,
            other => io::Error::other(format!("{other:?}")),
        })?;
    }
    writer.flush()
}

/// Writes a table under its header.
pub fn write_table(table: &Table, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let strings = |mut cells: Vec<Text>| {
        cells.resize(table.headers.len(), Text::EMPTY);
        cells.iter().map(|cell| style.string(cell)).collect()
    };
    let rows = (0..table.rows).map(|row| {
        checkpoint(row, table.rows);
        strings((table.row)(row))
    });
    write_rows([strings(table.headers.clone())].into_iter().chain(rows), out)
}
