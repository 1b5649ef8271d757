//! Lines of toned text: measuring, wrapping and clipping them by display width.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::text::{Span, Tone, glyphs};

/// One line of output.
pub type Line = Vec<Span>;

/// The columns that some spans take.
pub fn width(line: &[Span]) -> usize {
    line.iter().map(|span| columns(&span.text)).sum()
}

/// The columns that a text takes.
pub fn columns(text: &str) -> usize {
    if glyphs::is_printable_ascii(text) { text.len() } else { text.width() }
}

/// Where lines go as they are drawn.
pub type LineSink<'a> = &'a mut dyn FnMut(&[Span]);

/// A line that is drawn over and over, and keeps its strings for the next time.
#[derive(Default)]
pub struct LineBuffer {
    spans: Vec<Span>,
    used: usize,
}

/// A place in a [`LineBuffer`].
#[derive(Clone, Copy, Default)]
pub struct Bookmark {
    spans: usize,
    /// The length of the last of them.
    bytes: usize,
}

impl LineBuffer {
    /// Appends text, into the last span if it has the same tone.
    pub fn push(&mut self, text: &str, tone: Tone) {
        match self.spans[..self.used].last_mut() {
            Some(last) if last.tone == tone => last.text += text,
            _ if text.is_empty() => {}
            _ => self.push_apart(text, tone),
        }
    }

    /// Appends text as a span of its own.
    pub fn push_apart(&mut self, text: &str, tone: Tone) {
        if self.used == self.spans.len() {
            self.spans.push(Span::default());
        }
        let span = &mut self.spans[self.used];
        span.text.clear();
        span.text += text;
        span.tone = tone;
        self.used += 1;
    }

    /// Where the line ends for now.
    pub fn bookmark(&self) -> Bookmark {
        Bookmark { spans: self.used, bytes: self.spans[..self.used].last().map_or(0, |last| last.text.len()) }
    }

    /// Starts a line with what the last one had before a bookmark.
    pub fn resume(&mut self, bookmark: Bookmark) {
        self.used = bookmark.spans;
        if let Some(last) = self.spans[..self.used].last_mut() {
            last.text.truncate(bookmark.bytes);
        }
    }

    /// The line drawn so far. What is pushed next starts another.
    pub fn finish(&mut self) -> &[Span] {
        &self.spans[..std::mem::take(&mut self.used)]
    }
}

/// Appends text, into the last span if it has the same tone.
pub fn push(line: &mut Line, text: &str, tone: Tone) {
    match line.last_mut() {
        Some(last) if last.tone == tone => last.text += text,
        _ if text.is_empty() => {}
        _ => line.push(Span::new(text, tone)),
    }
}

/// Appends spaces up to a column.
pub fn pad(line: &mut Line, columns: usize) {
    push(line, &" ".repeat(columns.saturating_sub(width(line))), Tone::Plain);
}

/// The pieces that wrapping keeps whole, each with the spaces before it. A line feed is a piece.
fn words(spans: &[Span]) -> Vec<Line> {
    let mut words: Vec<Line> = Vec::new();
    let mut last = '\n';
    for span in spans {
        for (index, glyph) in span.text.char_indices() {
            // French sets its high punctuation after a space that must not break.
            let binds =
                last == '«' || span.text[index + glyph.len_utf8()..].starts_with([':', ';', '?', '!', '»', '%']);
            if last == '\n' || glyph == '\n' || (glyph == ' ' && last != ' ' && !binds) {
                words.push(Line::new());
            }
            if let Some(word) = words.last_mut() {
                push(word, glyph.encode_utf8(&mut [0; 4]), span.tone);
            }
            last = glyph;
        }
    }
    words
}

/// Breaks a paragraph into lines of at most `columns`, inside a word only when it is too long.
pub fn wrap(spans: &[Span], columns: usize) -> Vec<Line> {
    if !spans.iter().any(|span| span.text.contains('\n')) && (columns == usize::MAX || width(spans) <= columns) {
        return vec![spans.to_vec()];
    }
    let (mut lines, mut line, mut used) = (Vec::new(), Line::new(), 0);
    for mut word in words(spans) {
        let (is_break, needs) = (word[0].text == "\n", width(&word));
        if is_break || (used > 0 && used + needs > columns && needs <= columns + 1) {
            lines.push(std::mem::take(&mut line));
            used = 0;
            word[0].text = word[0].text.trim_start().into();
        }
        for (glyph, tone) in word.iter().flat_map(|span| span.text.graphemes(true).map(|glyph| (glyph, span.tone))) {
            if used > 0 && used + glyph.width() > columns {
                lines.push(std::mem::take(&mut line));
                used = 0;
            }
            push(&mut line, glyph, tone);
            used += glyph.width();
        }
    }
    lines.push(line);
    lines
}

/// The `columns` that start at `left`. A cut end shows `mark`, so that it never looks complete.
pub fn clip(line: &[Span], left: usize, columns: usize, mark: &str) -> Line {
    let whole = width(line);
    if left == 0 && whole <= columns {
        return line.to_vec();
    }
    let cut_right = whole > left + columns;
    let mark = if columns > 2 * mark.width() { mark } else { "" };
    let from = if left > 0 { left + mark.width() } else { 0 };
    let to = left + columns - if cut_right { mark.width() } else { 0 };
    let mut clipped = Line::new();
    if left > 0 && whole > 0 {
        push(&mut clipped, mark, Tone::Dim);
    }
    let mut column = 0;
    for (glyph, tone) in line.iter().flat_map(|span| span.text.graphemes(true).map(|glyph| (glyph, span.tone))) {
        if column + glyph.width() > to {
            break;
        }
        if column >= from {
            push(&mut clipped, glyph, tone);
        } else {
            push(&mut clipped, &" ".repeat((column + glyph.width()).saturating_sub(from)), tone);
        }
        column += glyph.width();
    }
    if cut_right {
        push(&mut clipped, mark, Tone::Dim);
    }
    clipped
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::plain;

    fn line(text: &str) -> Line {
        vec![Span::new(text, Tone::Plain)]
    }

    #[test]
    fn wrapping_keeps_french_punctuation_with_its_word() {
        let lines: Vec<String> = wrap(&line("un mot : « deux »\ntrois"), 8).iter().map(|line| plain(line)).collect();
        assert_eq!(lines, ["un mot :", "« deux »", "trois"]);
    }

    #[test]
    fn a_cut_number_ends_in_an_ellipsis() {
        assert_eq!(plain(&clip(&line("0.123456"), 0, 5, "…")), "0.12…");
        assert_eq!(plain(&clip(&line("0.123456"), 3, 5, "…")), "…3456");
        assert_eq!(plain(&clip(&line("漢字漢字"), 0, 6, "…")), "漢字…");
    }
}
