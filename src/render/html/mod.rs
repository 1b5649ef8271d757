//! One HTML page that needs nothing else: its style, its MathML and its SVG are inside, and it has no script.

mod table;

use std::io::{self, Write};

use super::mathml::inline;
use super::svg::escaped;
use super::{svg, text};
use crate::text::{Lang, Style, Text, Tone, msg};
use crate::view::{Block, Document, Equation, Group, Role};

const STYLE_SHEET: &str = include_str!("page.css");
/// A chain of equalities with more characters takes a line for each side.
const LONGEST_ON_ONE_LINE: usize = 84;
/// A line with this many spaces before it is a formula, set off from the text.
const DISPLAY_INDENT: usize = 4;

/// Writes a document.
pub fn write(document: Document, style: Style, out: &mut dyn Write) -> io::Result<()> {
    let style = Style { ascii: false, ..style };
    let lang = if style.lang == Lang::Fr { "fr" } else { "en" };
    writeln!(out, "<!DOCTYPE html>\n<html lang=\"{lang}\">\n<head>\n<meta charset=\"utf-8\"/>")?;
    writeln!(out, r#"<meta name="viewport" content="width=device-width, initial-scale=1"/>"#)?;
    writeln!(out, "<title>{}</title>", escaped(&style.string(&document.title)))?;
    writeln!(out, "<style>\n{STYLE_SHEET}</style>\n</head>\n<body>\n<main>")?;
    writeln!(out, "<h1>{}</h1>", inline(&document.title, style))?;
    Section { title: &document.title, style, out }.blocks(document.introduction)?;
    for (title, blocks) in document.sections {
        let style = style.under(&title);
        writeln!(out, "<section>\n<h2>{}</h2>", inline(&title, style))?;
        Section { title: &title, style, out }.blocks(blocks)?;
        writeln!(out, "</section>")?;
    }
    writeln!(out, "</main>\n</body>\n</html>")
}

/// The name of a result, if a block is one: it stands before the equations that work it out.
fn as_result_name<'a>(block: &'a Block, next: Option<&Block>) -> Option<&'a Text> {
    match (block, next) {
        (Block::Line(name @ Text::Toned(Tone::Name, _)), Some(Block::Equation(_))) => Some(name),
        _ => None,
    }
}

/// Writes what stands under one heading.
struct Section<'a> {
    /// The heading, which names the pictures for those who cannot see them.
    title: &'a Text,
    style: Style,
    out: &'a mut dyn Write,
}

impl Section<'_> {
    fn blocks(&mut self, blocks: Vec<Block>) -> io::Result<()> {
        let mut blocks = blocks.into_iter().peekable();
        while let Some(block) = blocks.next() {
            if let Some(name) = as_result_name(&block, blocks.peek()) {
                writeln!(self.out, "<div class=\"together\">\n<h3>{}</h3>", inline(name, self.style))?;
                while let Some(equation) = blocks.next_if(|next| matches!(next, Block::Equation(_))) {
                    self.block(equation)?;
                }
                writeln!(self.out, "</div>")?;
            } else {
                self.block(block)?;
            }
        }
        Ok(())
    }

    fn block(&mut self, block: Block) -> io::Result<()> {
        match block {
            Block::Line(text) => self.paragraph(&text),
            Block::Fixed(text) => writeln!(self.out, r#"<p class="fixed">{}</p>"#, inline(&text, self.style)),
            Block::Equation(equation) => self.equation(&equation),
            Block::Table(found) => table::write(&found, self.style, self.out),
            Block::Group(group) => self.group(group),
            Block::Fields(labels) => self.fields(&labels),
            Block::Results => Ok(()),
            Block::Tape(_) => self.in_characters(block),
            Block::Tree(..) | Block::Strips(_) | Block::Halvings(..) | Block::Plot(_) => {
                writeln!(self.out, "<figure>")?;
                svg::write_embedded(&block, self.title, self.style, self.out)?;
                writeln!(self.out, "</figure>")
            }
        }
    }

    fn paragraph(&mut self, text: &Text) -> io::Result<()> {
        let line = self.style.string(text);
        let class = match line.chars().take_while(|&glyph| glyph == ' ').count() {
            indent if indent == line.len() => return Ok(()),
            0 if matches!(text, Text::Toned(Tone::Strong, _)) => r#" class="lead""#,
            0 => "",
            DISPLAY_INDENT.. => r#" class="display""#,
            _ => r#" class="indented""#,
        };
        writeln!(self.out, "<p{class}>{}</p>", inline(text, self.style))
    }

    /// On one line if it is short, and otherwise with one `=` under another.
    fn equation(&mut self, equation: &Equation) -> io::Result<()> {
        let whole = equation.inline();
        if equation.sides.len() < 2 || self.style.string(&whole).chars().count() <= LONGEST_ON_ONE_LINE {
            return writeln!(self.out, r#"<p class="equation">{}</p>"#, inline(&whole, self.style));
        }
        writeln!(self.out, r#"<div class="equation chain"><div>{}</div>"#, inline(&equation.left, self.style))?;
        for side in &equation.sides {
            writeln!(self.out, r#"<div class="side">{}</div>"#, inline(side, self.style))?;
        }
        writeln!(self.out, "</div>")
    }

    fn group(&mut self, group: Group) -> io::Result<()> {
        let (start, end) = match &group.role {
            Role::Together => (r#"<div class="together">"#.to_string(), "</div>"),
            Role::Answer => (r#"<div class="answer">"#.to_string(), "</div>"),
            Role::Item { label, aside } => {
                let label = inline(label, self.style);
                let aside = aside.as_ref().map(|aside| format!("<aside>{}</aside>", inline(aside, self.style)));
                let aside = aside.unwrap_or_default();
                (format!(r#"<div class="item"><div class="label">{label}</div><div>{aside}"#), "</div></div>")
            }
        };
        writeln!(self.out, "{start}")?;
        self.blocks(group.blocks)?;
        writeln!(self.out, "{end}")
    }

    fn fields(&mut self, labels: &[Text]) -> io::Result<()> {
        let field = |label: &Text| format!("<div>{}</div>", inline(&msg::labelled(label.clone(), ""), self.style));
        writeln!(self.out, r#"<div class="fields">{}</div>"#, labels.iter().map(field).collect::<String>())
    }

    /// A block whose columns are aligned by spaces, as on a terminal.
    fn in_characters(&mut self, block: Block) -> io::Result<()> {
        let mut lines = Vec::new();
        text::write_plain(vec![block], self.style, &mut lines)?;
        writeln!(self.out, "<pre>{}</pre>", escaped(&String::from_utf8_lossy(&lines)))
    }
}
