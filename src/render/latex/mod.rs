//! A whole LaTeX document, for one run of pdflatex with a basic TeX Live and TikZ.

mod chain;
mod group;
mod inline;
mod measure;
mod table;
#[cfg(test)]
mod tests;

use std::io::{self, Write};

pub(super) use inline::inline;
use itertools::Itertools;

use super::latex_escape::LINE_BREAK;
use super::tikz;
use super::vector_pictures::VectorPicture;
use crate::text::{Style, Text, Tone, msg};
use crate::view::{Block, Document, Equation, Group, Role};

const PREAMBLE: &str = include_str!("preamble.tex");
/// Lines of working in one column, of which a page takes several side by side.
const LINES_PER_COLUMN: usize = 16;

/// Where blocks are written, and how.
struct LatexWriter<'a> {
    out: &'a mut dyn Write,
    style: Style,
    /// Whether the page is already kept from breaking here.
    is_boxed: bool,
    /// The width of a line, in ems.
    width: f64,
}

fn is_blank(block: &Block) -> bool {
    matches!(block, Block::Line(Text::Literal(text)) if text.is_empty())
}

fn is_picture(block: &Block) -> bool {
    matches!(block, Block::Tree(..) | Block::Strips(_) | Block::Halvings(..) | Block::Plot(_))
}

fn as_chain<'a>(block: &'a Block) -> Option<&'a Equation> {
    match block {
        Block::Equation(equation) if !equation.sides.is_empty() => Some(equation),
        _ => None,
    }
}

/// Whether two neighbours are set as one: a display, a list, or columns of working.
fn go_together(one: &Block, next: &Block) -> bool {
    let is_item = |block: &Block| matches!(block, Block::Group(Group { role: Role::Item { .. }, .. }));
    match (one, next) {
        (Block::Fixed(_), Block::Fixed(_)) => true,
        _ => (is_item(one) && is_item(next)) || (as_chain(one).is_some() && as_chain(next).is_some()),
    }
}

impl LatexWriter<'_> {
    fn blocks(&mut self, blocks: &[Block]) -> io::Result<()> {
        let runs = blocks.chunk_by(go_together).collect_vec();
        for (place, run) in runs.iter().enumerate() {
            let next = runs.get(place + 1).map(|next| &next[0]);
            let is_column = |block: Option<&Block>| matches!(block, Some(Block::Fixed(_)));
            let follows_column = is_column(place.checked_sub(1).map(|before| &runs[before][0]));
            match &run[0] {
                blank if is_blank(blank) && follows_column && is_column(next) => {}
                blank if is_blank(blank) => writeln!(self.out, "\\gap")?,
                Block::Line(text) => {
                    let after_gap = runs.get(place + 2).map(|later| &later[0]).filter(|later| is_picture(later));
                    self.paragraph(text, after_gap.filter(|_| next.is_some_and(is_blank)).or(next))?
                }
                Block::Equation(remark) if remark.sides.is_empty() => {
                    let end = if matches!(next, Some(Block::Equation(_))) { "\\nopagebreak" } else { "" };
                    writeln!(self.out, "\\remark{{{}}}{end}\n", inline(&remark.left, self.style))?
                }
                Block::Equation(_) => {
                    writeln!(self.out, "{}\n", chain::display(run.iter().filter_map(as_chain), self.style, self.width))?
                }
                Block::Fixed(_) => self.columns(run, next)?,
                Block::Table(found) => table::write(found, self.style, self.out)?,
                Block::Group(_) => self.groups(run)?,
                Block::Fields(labels) => self.fields(labels)?,
                picture => self.picture(picture)?,
            }
        }
        Ok(())
    }

    /// A paragraph, which stays with the display, the table or the picture that it leads up to.
    fn paragraph(&mut self, text: &Text, next: Option<&Block>) -> io::Result<()> {
        let latex = inline(text, self.style);
        match next {
            // An empty line before a display would be printed.
            Some(block) if as_chain(block).is_some() => writeln!(self.out, "{latex}"),
            None | Some(Block::Line(_) | Block::Group(_)) => writeln!(self.out, "{latex}\n"),
            Some(_) => writeln!(self.out, "{latex}\\leadin\n"),
        }
    }

    /// Lines whose parts stand one under another. A later run of them comes beside it if there is room.
    fn columns(&mut self, lines: &[Block], next: Option<&Block>) -> io::Result<()> {
        let cells = |block: &Block| match block {
            Block::Fixed(Text::Join(parts)) => parts.clone(),
            Block::Fixed(text) => vec![text.clone()],
            _ => Vec::new(),
        };
        for column in lines.chunks(LINES_PER_COLUMN) {
            let rows = column.iter().map(cells).collect_vec();
            let layout = "@{}l".repeat(rows.iter().map(Vec::len).max().unwrap_or(1));
            let line = |row: &Vec<Text>| row.iter().map(|cell| inline(cell, self.style)).join(" & ");
            let body = rows.iter().map(line).join(" \\\\\n");
            writeln!(self.out, "\\working{{\\begin{{tabular}}[t]{{{layout}}}\n{body}\n\\end{{tabular}}}}")?;
        }
        if next.is_some_and(is_blank) { Ok(()) } else { writeln!(self.out) }
    }

    fn fields(&mut self, labels: &[Text]) -> io::Result<()> {
        let field = |label: &Text| inline(&msg::labelled(label.clone(), ""), self.style) + "\\dotfill";
        writeln!(
            self.out,
            "\\bigskip\n{{\\rightskip=0pt\\parfillskip=0pt {}\\null\\par}}",
            labels.iter().map(field).join("\\quad ")
        )?;
        writeln!(self.out, "\\medskip\n")
    }

    fn picture(&mut self, block: &Block) -> io::Result<()> {
        match tikz::picture(&VectorPicture::of(block, self.style), |label| inline::label(label, self.style)) {
            Some(picture) => writeln!(self.out, "\\begin{{exhibit}}\n{picture}\n\\end{{exhibit}}\n"),
            None => self.paragraph(&msg::picture_too_large().toned(Tone::Dim), None),
        }
    }
}

/// Writes a document.
pub fn write(document: Document, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let mut writer = LatexWriter { out, style: Style { ascii: false, ..style }, is_boxed: false, width: measure::LINE };
    let style = writer.style;
    let heading = |title: &Text| inline(title, style).replace(LINE_BREAK, " ");
    writeln!(writer.out, "{PREAMBLE}{}\n\n\\begin{{document}}", tikz::colours())?;
    writeln!(writer.out, "\\section*{{\\boldmath {}}}", heading(&document.title))?;
    writer.blocks(&document.introduction)?;
    for (title, blocks) in &document.sections {
        // A long table would otherwise leave its heading at the foot of a page.
        let room = if matches!(blocks.first(), Some(Block::Table(_))) { "\\makeroom\n" } else { "" };
        writeln!(writer.out, "\n{room}\\subsection*{{\\boldmath {}}}", heading(title))?;
        writer.style = style.under(title);
        writer.blocks(blocks)?;
    }
    writeln!(writer.out, "\\end{{document}}")
}
