//! Markdown, with the tables and the `$…$` that GitHub and Pandoc read. Pictures are drawn in characters.

mod inline;

use std::io::{self, Write};

use itertools::Itertools;

use self::inline::{inline, unmarked};
use super::text;
use crate::text::{Style, Text, msg};
use crate::view::{Block, Document, Group, Role, Table};
use crate::work::checkpoint;

/// The length of a line to write on.
const FIELD_WIDTH: usize = 20;

fn paragraph(text: &Text, style: Style) -> String {
    inline(text, style).lines().map(str::trim).map(unmarked).join("  \n")
}

fn table(table: &Table, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let row = |cells: Vec<Text>| cells.iter().map(|cell| inline(cell, style).replace('\n', " ")).join(" | ");
    writeln!(out, "\n| {} |\n|{}", row(table.headers.clone()), "---|".repeat(table.headers.len()))?;
    (0..table.rows).try_for_each(|index| {
        checkpoint(index, table.rows);
        writeln!(out, "| {} |", row(table.full_row(index)))
    })
}

fn fenced(blocks: Vec<Block>, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let mut picture = Vec::new();
    text::write_plain(blocks, style, &mut picture)?;
    let longest = picture.split(|&byte| byte != b'`').map(<[u8]>::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    writeln!(out, "\n{fence}text\n{}{fence}", String::from_utf8_lossy(&picture))
}

/// Whether Markdown has no way to write a block. Its tables can have no lines between rows.
fn is_picture(block: &Block) -> bool {
    match block {
        Block::Line(_) | Block::Equation(_) | Block::Group(_) | Block::Fields(_) | Block::Results => false,
        Block::Table(table) => table.ruling.as_ref().is_some_and(|ruling| !ruling.is_empty()),
        _ => true,
    }
}

/// Blocks inside a list or a quotation, with a margin before their first line and another before the others.
fn nested(blocks: Vec<Block>, margins: [&str; 2], style: Style, out: &mut dyn Write) -> io::Result<()> {
    let mut inner = Vec::new();
    write_blocks(blocks, style, &mut inner)?;
    writeln!(out)?;
    for (index, line) in String::from_utf8_lossy(&inner).lines().skip(1).enumerate() {
        let margin = margins[index.min(1)];
        writeln!(out, "{}{line}", if line.is_empty() { margin.trim_end() } else { margin })?;
    }
    Ok(())
}

/// Steps and questions make a list, and the answer of a key is a quotation.
fn group(group: Group, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let role = group.role.clone();
    let mut blocks = group.with_aside_inline();
    match role {
        Role::Together => write_blocks(blocks, style, out),
        Role::Answer => nested(blocks, ["> "; 2], style, out),
        Role::Item { label, .. } => {
            let written = style.string(&label);
            if written.strip_suffix('.').is_some_and(|number| number.parse::<u16>().is_ok()) {
                return nested(blocks, [&format!("{written} "), &" ".repeat(written.len() + 1)], style, out);
            }
            match blocks.first_mut() {
                Some(Block::Line(first)) => *first = Text::list([label, first.clone()], " "),
                _ => blocks.insert(0, Block::Line(label)),
            }
            write_blocks(blocks, style, out)
        }
    }
}

fn write_line(markdown: &str, out: &mut dyn Write) -> io::Result<()> {
    if markdown.is_empty() { Ok(()) } else { writeln!(out, "\n{markdown}") }
}

fn write_blocks(blocks: Vec<Block>, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let mut blocks = blocks.into_iter().peekable();
    while let Some(block) = blocks.next() {
        match block {
            _ if is_picture(&block) => {
                let others = std::iter::from_fn(|| blocks.next_if(is_picture));
                fenced([block].into_iter().chain(others).collect(), style, out)?;
            }
            Block::Table(found) => table(&found, style, out)?,
            Block::Group(found) => group(found, style, out)?,
            Block::Fields(labels) => {
                let field = |label: &Text| msg::labelled(label.clone(), "_".repeat(FIELD_WIDTH));
                write_line(&paragraph(&Text::list(labels.iter().map(field), " "), style), out)?;
            }
            other => write_line(&paragraph(&other.into_line().unwrap_or(Text::EMPTY), style), out)?,
        }
    }
    Ok(())
}

fn heading(title: &Text, style: Style) -> String {
    inline(title, style).replace('\n', " ")
}

/// Writes a document.
pub fn write(document: Document, style: Style, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "# {}", heading(&document.title, style))?;
    write_blocks(document.introduction, style, out)?;
    document.sections.into_iter().try_for_each(|(title, blocks)| {
        writeln!(out, "\n## {}", heading(&title, style))?;
        write_blocks(blocks, style.under(&title), out)
    })
}
