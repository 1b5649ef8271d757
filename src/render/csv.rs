//! CSV, for spreadsheets and scripts.

use std::borrow::Cow;
use std::io::{self, Write};
use std::thread;

use crate::problem::view::Table;
use crate::text::{Medium, Style, Text};
use crate::work::checkpoint;

/// Rows formatted at a time by one thread.
const BATCH: usize = 8192;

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
    let style = Style { medium: Medium::Script, ..style };
    let strings = |cells: Vec<Text>| cells.iter().map(|cell| style.string(cell)).collect();
    let batch = |first: usize| {
        let mut bytes = Vec::new();
        write_rows((first..table.rows.min(first + BATCH)).map(|row| strings(table.full_row(row))), &mut bytes)
            .map(|()| bytes)
    };
    write_rows([strings(table.headers.clone())].into_iter(), out)?;
    for first in (0..table.rows).step_by(2 * BATCH) {
        checkpoint(first, table.rows);
        // Formatting is half the time of a large table, so a second core takes every other batch.
        let (own, next) = thread::scope(|scope| {
            let helper = (first + BATCH < table.rows)
                .then(|| thread::Builder::new().spawn_scoped(scope, || batch(first + BATCH)).ok())
                .flatten();
            (batch(first), helper.and_then(|helper| helper.join().ok()))
        });
        out.write_all(&own?)?;
        out.write_all(&next.unwrap_or_else(|| batch(first + BATCH))?)?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problem::view::Block;
    use crate::text::{Lang, msg};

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
