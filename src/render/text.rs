//! Plain text, for a terminal or a file.

use std::io::{self, Write};

use super::ansi::Look;
use super::text_page::{Room, TextPage};
use crate::text::{Span, Style, Text, Tone};
use crate::view::{BLANK, Block, Document};
use crate::work::checkpoint;

/// Lines formatted at a time, which bounds memory for the largest tables.
const BATCH: usize = 4096;

/// Writes one line, with escape sequences if `color`.
pub fn write_line(line: &[Span], color: bool, out: &mut (impl Write + ?Sized)) -> io::Result<()> {
    for (index, span) in line.iter().enumerate() {
        let text = if index + 1 == line.len() { span.text.trim_end_matches(' ') } else { &span.text };
        if color && span.tone != Tone::Plain {
            write!(out, "{}{text}{}", Look::of(span.tone, true).escape(), Look::default().escape())?;
        } else {
            out.write_all(text.as_bytes())?;
        }
    }
    out.write_all(b"\n")
}

/// Writes blocks.
pub fn write_blocks(blocks: Vec<Block>, style: Style, color: bool, out: &mut dyn Write) -> io::Result<()> {
    let page = TextPage::new(blocks, style, Room::STREAM);
    let mut bytes = Vec::new();
    for top in (0..page.height()).step_by(BATCH) {
        checkpoint(top, page.height());
        bytes.clear();
        let mut written = Ok(());
        page.draw(top..top + BATCH, &mut |line| {
            if written.is_ok() {
                written = write_line(line, color, &mut bytes);
            }
        });
        written.and_then(|()| out.write_all(&bytes))?;
    }
    Ok(())
}

/// Writes blocks without colour.
pub fn write_plain(blocks: Vec<Block>, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let color = false;
    write_blocks(blocks, style, color, out)
}

/// A heading, underlined with `rule`.
pub fn heading(title: Text, rule: &str, style: Style) -> [Block<'static>; 2] {
    let width = super::line::width(&style.spans(&title)).min(78);
    [Block::Line(title.toned(Tone::Strong)), Block::Fixed(Text::from(rule.repeat(width)).toned(Tone::Dim))]
}

/// Writes a document.
pub fn write(document: Document, style: Style, color: bool, out: &mut dyn Write) -> io::Result<()> {
    let mut blocks: Vec<Block> = heading(document.title, "=", style).into();
    blocks.extend(document.introduction);
    write_blocks(blocks, style, color, out)?;
    for (title, section) in document.sections {
        let style = style.under(&title);
        let blocks = [BLANK].into_iter().chain(heading(title, "─", style)).chain(section);
        write_blocks(blocks.collect(), style, color, out)?;
    }
    Ok(())
}
