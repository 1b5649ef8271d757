//! Markdown, with the tables that GitHub and Pandoc read. Pictures are drawn in characters.

use std::io::{self, Write};

use itertools::Itertools;

use super::{Document, text};
use crate::problem::view::{Block, Table};
use crate::text::{Style, Text, Tone};
use crate::work::checkpoint;

fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for (index, glyph) in text.char_indices() {
        // Between spaces a sign starts no tag, and with every `]` escaped a `[` starts no link.
        let is_spaced = text[..index].ends_with(' ') && text[index..].get(1..2) == Some(" ");
        match glyph {
            '<' | '>' if is_spaced => safe.push(glyph),
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '&' => safe += "&amp;",
            '\\' | '`' | '*' | '_' | ']' | '#' | '|' | '$' | '~' | '^' | '@' => safe.extend(['\\', glyph]),
            _ => safe.push(glyph),
        }
    }
    safe
}

fn inline(text: &Text, style: Style) -> String {
    let spans = style.spans(text);
    let is_bold = |tone| matches!(tone, Tone::Strong | Tone::Kept);
    let runs = spans.chunk_by(|a, b| is_bold(a.tone) == is_bold(b.tone)).map(|run| {
        let text = escaped(&crate::text::plain(run));
        if is_bold(run[0].tone) && !text.trim().is_empty() && !text.contains('\n') {
            text.replacen(text.trim(), &format!("**{}**", text.trim()), 1)
        } else {
            text
        }
    });
    runs.collect()
}

fn paragraph(text: &Text, style: Style) -> String {
    let text = inline(text, style);
    // At the start of a line these would make a list or a heading.
    text.lines()
        .map(str::trim)
        .map(|line| if line.starts_with(['-', '+', '=', '>']) { format!("\\{line}") } else { line.into() })
        .join("  \n")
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
    text::write_blocks(blocks, style, false, &mut picture)?;
    let longest = picture.split(|&byte| byte != b'`').map(<[u8]>::len).max().unwrap_or(0);
    let fence = "`".repeat(longest.max(2) + 1);
    writeln!(out, "\n{fence}text\n{}{fence}", String::from_utf8_lossy(&picture))
}

/// Whether Markdown has no way to write a block. Its tables can have no lines between rows.
fn is_picture(block: &Block) -> bool {
    match block {
        Block::Line(_) | Block::Equation(_) => false,
        Block::Table(table) => table.ruling.as_ref().is_some_and(|ruling| !ruling.is_empty()),
        _ => true,
    }
}

fn write_blocks(blocks: Vec<Block>, style: Style, out: &mut dyn Write) -> io::Result<()> {
    for (is_drawn, run) in &blocks.into_iter().chunk_by(is_picture) {
        if is_drawn {
            fenced(run.collect(), style, out)?;
            continue;
        }
        for block in run {
            match block {
                Block::Table(found) => table(&found, style, out)?,
                other => other
                    .into_line()
                    .map(|text| paragraph(&text, style))
                    .filter(|text| !text.is_empty())
                    .map_or(Ok(()), |text| writeln!(out, "\n{text}"))?,
            }
        }
    }
    Ok(())
}

/// Writes a document.
pub fn write(document: Document, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let heading = |title: &Text| escaped(&style.string(title)).replace('\n', " ");
    writeln!(out, "# {}", heading(&document.title))?;
    write_blocks(document.introduction, style, out)?;
    document.sections.into_iter().try_for_each(|(title, blocks)| {
        writeln!(out, "\n## {}", heading(&title))?;
        write_blocks(blocks, style.under(&title), out)
    })
}
