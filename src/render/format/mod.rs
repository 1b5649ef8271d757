//! The formats of output, and which writer serves each.

#[cfg(test)]
mod tests;

use std::io::{self, Write};

use super::{Document, SolutionReport};
use super::{csv, dot, html, json, latex, markdown, svg, text};
use crate::exact::Real;
use crate::problem::view::{Block, Table};
use crate::text::{Form, Medium, Numerals, Style, Text, msg};

/// A hand-in lists its steps unasked when there are no more than this.
const MOST_STEPS_UNASKED: usize = 200;

/// A form of output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Format {
    /// For a terminal.
    #[default]
    Text,
    /// For scripts.
    Json,
    /// A worked solution.
    Markdown,
    /// The same, for pdflatex.
    Latex,
    /// The main table.
    Csv,
    /// The tree or diagram, for Graphviz.
    Dot,
    /// The same, as a picture.
    Svg,
    /// A worked solution, as one page for a browser.
    Html,
}

/// Why nothing, or not everything, was written.
pub enum WriteError {
    /// The solution has nothing for this format.
    Absent(Text),
    /// The output failed.
    Output(io::Error),
}

impl Format {
    /// Every format.
    pub const ALL: [Format; 8] = [
        Format::Text,
        Format::Json,
        Format::Markdown,
        Format::Latex,
        Format::Csv,
        Format::Dot,
        Format::Svg,
        Format::Html,
    ];

    /// Its name after `--format`.
    pub fn name(self) -> &'static str {
        ["text", "json", "markdown", "latex", "csv", "dot", "svg", "html"][self as usize]
    }

    /// The extension of its files.
    pub fn extension(self) -> &'static str {
        ["txt", "json", "md", "tex", "csv", "dot", "svg", "html"][self as usize]
    }

    /// The format of the files with an extension, given in lower case.
    pub fn of_extension(extension: &str) -> Option<Format> {
        match extension {
            "htm" => Some(Format::Html),
            "gv" => Some(Format::Dot),
            _ => Format::ALL.into_iter().find(|format| [format.extension(), format.name()].contains(&extension)),
        }
    }

    /// What it holds.
    pub fn about(self) -> Text {
        match self {
            Format::Text | Format::Markdown | Format::Latex => msg::export_solution(),
            Format::Html => msg::export_page(),
            Format::Json => msg::export_values(),
            Format::Csv => msg::export_table(),
            Format::Dot | Format::Svg => msg::export_diagram(),
        }
    }

    /// Writes a document as Markdown, LaTeX or HTML or, for any other format, as text.
    pub fn write_document(self, document: Document, style: Style, color: bool, out: &mut dyn Write) -> io::Result<()> {
        let style = if self == Format::Text { style } else { Style { medium: Medium::Paper, ..style } };
        match self {
            Format::Markdown => markdown::write(document, style, out),
            Format::Html => html::write(document, style, out),
            Format::Latex => latex::write(document, style, out),
            _ => text::write(document, style, color, out),
        }
    }

    /// Writes a solution.
    pub fn write(
        self,
        report: SolutionReport,
        style: Style,
        color: bool,
        out: &mut dyn Write,
    ) -> Result<(), WriteError> {
        let diagram = || report.diagram().ok_or_else(|| WriteError::Absent(msg::no_diagram()));
        let steps = report.steps || report.solution.working.steps() <= MOST_STEPS_UNASKED;
        // What scripts read does not depend on how the numbers were typed.
        let as_typed = style.for_problem(&report.exercise.problem);
        let style = as_typed.with_typed(Numerals::Plain);
        match self {
            Format::Json => json::write(report, style, out),
            Format::Csv => {
                let table = report.main_table().ok_or_else(|| WriteError::Absent(msg::no_table()))?;
                write_with_formulas(&table, report, style, out)
            }
            Format::Dot => dot::write(&diagram()?, as_typed, out),
            Format::Svg => svg::write(&diagram()?, &report.exercise.heading(), as_typed, out),
            Format::Text => self.write_document(report.listing(), as_typed, color, out),
            _ => self.write_document(SolutionReport { steps, ..report }.document(), as_typed, color, out),
        }
        .map_err(WriteError::Output)
    }
}

/// Writes the main table as CSV. Each value of `let` takes one more column, unless the table is theirs.
fn write_with_formulas(table: &Table, report: SolutionReport, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let formulas = &report.solution.formulas;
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
