//! JSON that is safe to print on a terminal.

use std::io::{self, BufWriter, Write};

use serde::Serialize;

use crate::text::{Style, glyphs};

/// The only control character of ASCII that JSON leaves as it is.
const DELETE: u8 = 0x7f;

/// JSON escapes only C0 controls by itself; the others can drive a terminal too.
struct Escaping {
    ascii: bool,
}

impl serde_json::ser::Formatter for Escaping {
    fn write_string_fragment<W: ?Sized + Write>(&mut self, writer: &mut W, fragment: &str) -> io::Result<()> {
        if fragment.is_ascii() && !fragment.as_bytes().contains(&DELETE) {
            return writer.write_all(fragment.as_bytes());
        }
        let needs_escape = |glyph: char| glyphs::is_hidden(glyph) || (self.ascii && !glyph.is_ascii());
        for piece in fragment.split_inclusive(needs_escape) {
            let last = piece.chars().next_back().filter(|&last| needs_escape(last));
            writer.write_all(&piece.as_bytes()[..piece.len() - last.map_or(0, char::len_utf8)])?;
            if let Some(glyph) = last {
                for unit in glyph.encode_utf16(&mut [0; 2]).iter() {
                    write!(writer, "\\u{unit:04x}")?;
                }
            }
        }
        Ok(())
    }
}

/// Writes any data as one line of JSON.
pub fn write_data(data: &impl Serialize, style: Style, out: &mut dyn Write) -> io::Result<()> {
    // Every quote and comma is a write of its own, which is cheap only if it is not a dynamic call.
    let mut out = BufWriter::new(out);
    data.serialize(&mut serde_json::Serializer::with_formatter(&mut out, Escaping { ascii: style.ascii }))?;
    writeln!(out)?;
    out.flush()
}
