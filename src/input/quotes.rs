//! Quoted strings, and brackets that belong to one word.

use crate::limits::Limit;

const QUOTES: &[(char, &str)] =
    &[('"', "\""), ('\'', "'"), ('“', "”“"), ('”', "”"), ('‘', "’"), ('’', "’"), ('„', "“”"), ('«', "»")];

/// The content and length of a quoted string at the start of `rest`.
pub fn quotation(rest: &str) -> Option<(String, usize)> {
    quoted(rest, false)
}

/// The same for a field of a CSV file, whose double quotes may hold line ends.
pub(super) fn quoted_field(rest: &str) -> Option<(String, usize)> {
    quoted(rest, rest.starts_with('"'))
}

fn quoted(rest: &str, spans_lines: bool) -> Option<(String, usize)> {
    let opening = rest.chars().next()?;
    let (_, closers) = QUOTES.iter().find(|(quote, _)| *quote == opening)?;
    let mut content = String::new();
    let mut glyphs = rest.char_indices().skip(1).peekable();
    while let Some((index, glyph)) = glyphs.next() {
        match glyph {
            '\n' if !spans_lines => return None,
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

/// Where the bracket at `start` closes, if it does on its line.
pub fn group_end(text: &str, start: usize) -> Option<usize> {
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
