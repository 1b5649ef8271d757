//! Cuts a typed list or a pasted table into items, remembering what stood between them.

use std::borrow::Cow;
use std::ops::Range;

use super::{Error, Result};
use crate::limits::Limit;
use crate::text::msg;

/// What separates an item from the one before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Gap {
    /// An ordinary space.
    pub space: bool,
    /// A non-breaking or thin space.
    pub thin: bool,
    /// A comma.
    pub comma: bool,
    /// A tab, `;`, `|` or `&`.
    pub cell: bool,
    /// A line end.
    pub line: bool,
    /// `=`, `:` or an arrow, on the same line.
    pub assign: bool,
    /// That sign was a colon.
    pub colon: bool,
    /// A bracket opens.
    pub open: bool,
    /// A bracket closes.
    pub close: bool,
}

impl Gap {
    /// Nothing but spaces of either kind.
    pub fn is_blank(self) -> bool {
        Gap { space: false, thin: false, ..self } == Gap::default()
    }

    /// A comma, with or without spaces.
    pub fn is_comma(self) -> bool {
        self.comma && Gap { comma: false, ..self }.is_blank()
    }

    /// A comma with no space around it.
    pub fn is_tight_comma(self) -> bool {
        self.is_comma() && !self.space && !self.thin
    }
}

/// A name or a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Item<'a> {
    /// Its text, without quotes.
    pub text: Cow<'a, str>,
    /// Whether it was in quotes.
    pub quoted: bool,
    /// Its place in the typed text.
    pub span: Range<usize>,
    /// What stood before it.
    pub gap: Gap,
}

impl Item<'_> {
    /// Appends the next item, with `glue` between them.
    pub fn absorb(&mut self, glue: &str, next: &Item) {
        self.text.to_mut().extend([glue, &next.text]);
        self.span.end = next.span.end;
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Mark {
    Space,
    Thin,
    Comma,
    Cell,
    Line,
    Equals,
    Colon,
    Open,
    Close,
}

const LATEX: &[(&str, Mark)] = &[
    ("\\\\", Mark::Line),
    ("\\{", Mark::Open),
    ("\\}", Mark::Close),
    ("\\mapsto", Mark::Equals),
    ("\\rightarrow", Mark::Equals),
    ("\\toprule", Mark::Space),
    ("\\to", Mark::Equals),
    ("\\hline", Mark::Space),
    ("\\midrule", Mark::Space),
    ("\\bottomrule", Mark::Space),
    ("\\left", Mark::Space),
    ("\\right", Mark::Space),
    ("\\qquad", Mark::Space),
    ("\\quad", Mark::Space),
    ("\\,", Mark::Thin),
    ("\\;", Mark::Space),
    ("\\ ", Mark::Space),
    ("\\(", Mark::Space),
    ("\\)", Mark::Space),
    ("\\[", Mark::Space),
    ("\\]", Mark::Space),
];

const QUOTES: &[(char, &str)] =
    &[('"', "\""), ('\'', "'"), ('“', "”“"), ('”', "”"), ('‘', "’"), ('’', "’"), ('„', "“”"), ('«', "»")];

/// No list within the limits has more items; stopping here keeps a huge paste cheap.
const MOST_ITEMS: usize = 12 * Limit::Symbols.max();

struct Lexer<'a> {
    text: &'a str,
    /// Paired dollar signs are LaTeX; a lone one is a symbol.
    dollars: bool,
    /// Beside `=` signs, `|` and `&` inside a word belong to a name.
    has_equals: bool,
}

/// The items of `text`.
pub fn items(text: &str) -> Result<Vec<Item<'_>>> {
    let dollars = text.matches('$').count();
    let lexer = Lexer { text, dollars: dollars > 0 && dollars.is_multiple_of(2), has_equals: text.contains('=') };
    let (mut items, mut gap, mut at) = (Vec::<Item>::new(), Gap::default(), 0);
    let (mut dangling, mut opened) = (None, 0);
    while at < text.len() {
        let rest = &text[at..];
        let skipped = decoration(rest, at == 0 || text[..at].ends_with('\n'));
        if skipped > 0 {
            at += skipped;
            continue;
        }
        // A sign that starts an entry and has `=` right after it is being given a value.
        let lone = rest.chars().next().filter(|sign| "|&()[]{}'$".contains(*sign) && rest[1..].starts_with('='));
        let lone = lone.filter(|_| {
            items.is_empty() || gap.line || gap.comma || (gap.space && items[items.len() - 1].gap.assign && !gap.open)
        });
        match lexer.mark(rest, true).filter(|_| lone.is_none()) {
            Some((mark, length)) => {
                match mark {
                    Mark::Space => gap.space = true,
                    Mark::Thin => gap.thin = true,
                    Mark::Comma => gap.comma = true,
                    Mark::Cell => gap.cell = true,
                    Mark::Line => (gap.line, gap.assign) = (true, gap.assign && !gap.colon),
                    Mark::Equals | Mark::Colon if items.is_empty() || gap.line => {
                        return Err(Error::at(at..at + length, msg::sign_without_symbol()));
                    }
                    Mark::Equals | Mark::Colon => {
                        (gap.assign, gap.colon, dangling) = (true, mark == Mark::Colon, Some(at..at + length))
                    }
                    Mark::Open if opened == MOST_ITEMS => return Err(Limit::Symbols.into()),
                    Mark::Open => (gap.open, opened) = (true, opened + 1),
                    Mark::Close => gap.close = true,
                }
                at += length;
            }
            None => {
                let (content, length, quoted) = match (lone, quotation(rest)) {
                    (Some(_), _) => (Cow::Borrowed(&rest[..1]), 1, true),
                    (None, Some((content, length))) => (Cow::Owned(content), length, true),
                    (None, None) => {
                        let length = lexer.word_length(at)?;
                        (Cow::Borrowed(&rest[..length]), length, false)
                    }
                };
                if gap.assign && gap.line && !gap.open {
                    break;
                }
                items.push(Item { text: content, quoted, span: at..at + length, gap: std::mem::take(&mut gap) });
                if items.len() > MOST_ITEMS {
                    return Err(Limit::Symbols.into());
                }
                at += length;
            }
        }
    }
    match dangling.filter(|_| gap.assign) {
        Some(span) => Err(Error::at(span, msg::sign_without_value())),
        None => Ok(items),
    }
}

/// The length of a table rule, a bullet or a LaTeX environment marker at the start of `rest`.
fn decoration(rest: &str, line_start: bool) -> usize {
    if rest.starts_with("\\begin{") || rest.starts_with("\\end{") {
        let name = group_length(rest, rest.find('{').unwrap_or(0)).unwrap_or(1);
        let has_columns = rest[..name].contains("tabular") || rest[..name].contains("array");
        return if has_columns && rest[name..].starts_with('{') {
            group_length(rest, name).unwrap_or(name)
        } else {
            name
        };
    }
    if !line_start {
        return 0;
    }
    // Spreadsheets and scripts put these above a table. `# 3` is still a symbol and its count.
    let is_remark = rest
        .strip_prefix("# ")
        .is_some_and(|words| words.chars().take_while(|letter| letter.is_alphabetic()).take(3).count() == 3);
    if is_remark || ["sep=,\n", "sep=;\n", "sep=\t\n"].iter().any(|line| rest.starts_with(line)) {
        return rest.find('\n').unwrap_or(rest.len());
    }
    let after_rule = rest.trim_start_matches(['|', '-', ':', '+', '=', ' ', '`']);
    let rule = &rest[..rest.len() - after_rule.len()];
    if (after_rule.is_empty() || after_rule.starts_with('\n'))
        && ["--", "===", "```", "|-|"].iter().any(|run| rule.contains(run))
    {
        return rule.len();
    }
    let bullet = ["- ", "* ", "• "].into_iter().find(|bullet| {
        rest.strip_prefix(bullet).is_some_and(|next| next.starts_with(|c: char| c.is_alphabetic() || c == '$'))
    });
    bullet.map_or(0, str::len)
}

/// Where the bracket at `start` closes, if it does on its line.
fn group_length(text: &str, start: usize) -> Option<usize> {
    let mut depth = 0;
    for (index, byte) in text.bytes().enumerate().skip(start) {
        match byte {
            b'(' | b'{' | b'[' => depth += 1,
            b')' | b'}' | b']' if depth <= 1 => return Some(index + 1),
            b')' | b'}' | b']' => depth -= 1,
            _ => {}
        }
        if byte == b'\n' || depth > Limit::Nesting.max() {
            break;
        }
    }
    None
}

/// The content and length of a quoted string at the start of `rest`.
pub fn quotation(rest: &str) -> Option<(String, usize)> {
    let opening = rest.chars().next()?;
    let (_, closers) = QUOTES.iter().find(|(quote, _)| *quote == opening)?;
    let mut content = String::new();
    let mut glyphs = rest.char_indices().skip(1).peekable();
    while let Some((index, glyph)) = glyphs.next() {
        match glyph {
            '\n' => return None,
            // Spreadsheets double a quote to write one.
            '"' if opening == '"' && glyphs.next_if(|&(_, next)| next == '"').is_some() => content.push('"'),
            _ if closers.contains(glyph) => {
                let padded = opening == '«' && !content.trim().is_empty();
                return Some((if padded { content.trim().into() } else { content }, index + glyph.len_utf8()));
            }
            _ if glyph == opening => return None,
            '\\' => match glyphs.next()?.1 {
                'n' => content.push('\n'),
                'r' => content.push('\r'),
                't' => content.push('\t'),
                'u' if glyphs.next_if(|&(_, next)| next == '{').is_some() => {
                    let code: String =
                        glyphs.by_ref().map(|(_, digit)| digit).take(8).take_while(|&digit| digit != '}').collect();
                    content.push(char::from_u32(u32::from_str_radix(&code, 16).ok()?)?);
                }
                escaped @ ('\\' | '"' | '\'') => content.push(escaped),
                other => content.extend(['\\', other]),
            },
            _ => content.push(glyph),
        }
    }
    None
}

impl Lexer<'_> {
    /// The separator that `rest` starts with, and its length.
    fn mark(&self, rest: &str, between_items: bool) -> Option<(Mark, usize)> {
        let first = rest.chars().next()?;
        let mark = match first {
            '\n' | '\r' | '\u{2028}' => Mark::Line,
            '\t' | ';' => Mark::Cell,
            '|' | '&' if between_items || !self.has_equals => Mark::Cell,
            ',' => Mark::Comma,
            '\u{a0}' | '\u{202f}' | '\u{2009}' | '\u{2007}' => Mark::Thin,
            '\u{200b}' | '\u{feff}' | '\u{2060}' => Mark::Thin,
            '$' if self.dollars => Mark::Space,
            '-' | '=' if rest[1..].starts_with('>') => return Some((Mark::Equals, 2)),
            '=' | '→' | '↦' | '⇒' | '⟶' | '≈' => Mark::Equals,
            ':' => Mark::Colon,
            '(' | '{' | '[' if between_items && !is_formula(rest) => Mark::Open,
            ')' | '}' | ']' => Mark::Close,
            '\\' => {
                return LATEX
                    .iter()
                    .find(|(command, _)| rest.starts_with(command))
                    .map(|&(command, mark)| (mark, command.len()));
            }
            _ if first.is_whitespace() => Mark::Space,
            _ => return None,
        };
        Some((mark, first.len_utf8()))
    }

    fn word_length(&self, start: usize) -> Result<usize> {
        let rest = &self.text[start..];
        let mut length = 0;
        while let Some(next) = rest[length..].chars().next() {
            if next.is_ascii_alphanumeric() {
                length += 1;
            } else if self.mark(&rest[length..], false).is_some() {
                break;
            } else if "({[".contains(next) {
                let unclosed = || Error::at(start + length..start + length + 1, msg::unclosed_bracket());
                length = group_length(rest, length).ok_or_else(unclosed)?;
            } else {
                length += next.len_utf8();
            }
        }
        Ok(length)
    }
}

/// Whether the bracket that starts `rest` belongs to one value, as in `(1/2)^2`, and not to a list.
fn is_formula(rest: &str) -> bool {
    let start =
        &rest[..(0..=rest.len().min(2 * Limit::Digits.max())).rfind(|&end| rest.is_char_boundary(end)).unwrap_or(0)];
    let separates = |glyph: char| glyph.is_whitespace() || ",;=:\"".contains(glyph);
    group_length(start, 0).is_some_and(|length| {
        start[length..].starts_with(['^', '/', '*', '²', '³', '×', '·']) && !start[..length].contains(separates)
    })
}
