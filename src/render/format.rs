//! The formats of output, and which writer serves each.

use std::io::{self, Write};

use super::{html, latex, markdown, text};
use crate::text::{Medium, Style, Text, msg};
use crate::view::Document;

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
}
