//! A solution in each format of output.

#[cfg(test)]
mod tests;

use std::io::{self, Write};

use super::{SolutionReport, json};
use crate::exact::Real;
use crate::render::{Format, csv, dot, svg};
use crate::text::{Form, Numerals, Style, Text, msg};
use crate::view::{Block, Table};

/// A hand-in lists its steps unasked when there are no more than this.
const MOST_STEPS_UNASKED: usize = 200;

/// Why nothing, or not everything, was written.
pub enum WriteError {
    /// The solution has nothing for this format.
    Absent(Text),
    /// The output failed.
    Output(io::Error),
}

impl SolutionReport<'_> {
    /// Writes the solution in a format.
    pub fn write(self, format: Format, style: Style, color: bool, out: &mut dyn Write) -> Result<(), WriteError> {
        let diagram = || self.diagram().ok_or_else(|| WriteError::Absent(msg::no_diagram()));
        let steps = self.steps || self.solution.working.steps() <= MOST_STEPS_UNASKED;
        // What scripts read does not depend on how the numbers were typed.
        let as_typed = style.for_problem(&self.exercise.problem);
        let style = as_typed.with_typed(Numerals::Plain);
        match format {
            Format::Json => json::write(self, style, out),
            Format::Csv => {
                let table = self.main_table().ok_or_else(|| WriteError::Absent(msg::no_table()))?;
                write_with_formulas(&table, self, style, out)
            }
            Format::Dot => dot::write(&diagram()?, as_typed, out),
            Format::Svg => svg::write(&diagram()?, &self.exercise.heading(), as_typed, out),
            Format::Text => format.write_document(self.listing(), as_typed, color, out),
            _ => format.write_document(SolutionReport { steps, ..self }.document(), as_typed, color, out),
        }
        .map_err(WriteError::Output)
    }
}

/// Writes the main table as CSV. Each value of `let` takes one more column, unless the table is theirs.
fn write_with_formulas(table: &Table, report: SolutionReport, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let formulas = &report.solution.formulas.list;
    if formulas.is_empty() || report.tables().count() == 1 {
        return csv::write_table(table, style, out);
    }
    let names = formulas.iter().map(|formula| Text::from(formula.spec.name));
    let form = |result: &Real| if result.rational().is_some() { Form::Exact } else { Form::Decimal };
    let cells: Vec<Text> =
        formulas.iter().map(|formula| Text::number(formula.result.clone(), form(&formula.result))).collect();
    let headers = table.headers.iter().cloned().chain(names).collect();
    match Block::table(headers, table.rows, None, |row| [table.full_row(row), cells.clone()].concat()) {
        Block::Table(wider) => csv::write_table(&wider, style, out),
        _ => csv::write_table(table, style, out),
    }
}
