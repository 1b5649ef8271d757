//! Reads the letters of a code, and turns what is typed in them into digits for the other readers.
//!
//! A symbol may be named like a word (`a = ab`), so each way in which a text may set names apart is tried.

#[cfg(test)]
mod tests;

use std::ops::Range;

use itertools::Itertools;
use unicode_width::UnicodeWidthChar;

use super::{Error, Result, quoted};
use crate::exact::digit_char;
use crate::text::{Letters, msg};

/// Signs that part words and names, and so cannot be letters.
const SEPARATORS: &str = "=:,;|?\"'()[]{}";
/// Characters that are typed for one another.
const LOOKALIKES: [&str; 2] = [".·•∙", "-−–—_"];
/// What gives a symbol its word.
const SIGNS: [&str; 6] = ["=", ":", "->", "→", "↦", "⇒"];

/// Reads `N E S W`, `{N, E, S, W}` or `NESW`.
pub fn read(text: &str) -> Result<Letters> {
    let body = text.trim().trim_start_matches(['{', '[', '(']).trim_end_matches(['}', ']', ')']);
    let is_gap = |glyph: char| glyph.is_whitespace() || ",;\"'".contains(glyph);
    let items = body.split(is_gap).filter(|item| !item.is_empty()).collect_vec();
    if let Some(long) = items.iter().find(|item| items.len() > 1 && item.chars().count() > 1) {
        return Err(msg::letter_too_long(quoted(long)).into());
    }
    let glyphs = items.concat().chars().collect_vec();
    if let Some(unfit) = glyphs.iter().find(|&&glyph| SEPARATORS.contains(glyph) || glyph.width() != Some(1)) {
        return Err(msg::letter_unfit(quoted(&unfit.to_string())).into());
    }
    if let Some(repeated) = glyphs.iter().duplicates().next() {
        return Err(msg::letter_repeated(quoted(&repeated.to_string())).into());
    }
    Letters::new(&glyphs).ok_or_else(|| msg::letters_count().into())
}

/// What `read` makes of a text once its words are in digits.
pub fn through<T>(letters: Letters, text: &str, read: impl Fn(&str) -> Result<T>) -> Result<T> {
    if letters.are_digits() {
        return read(text);
    }
    let mut first_error = None;
    for case in [Case::Exact, Case::Any] {
        let typed = Typed::new(text, letters, case);
        for names in typed.layouts() {
            match typed.in_digits(names).and_then(|digits| read(&digits).map_err(|error| typed.explain(error, names))) {
                Ok(value) => return Ok(value),
                Err(error) => first_error = first_error.or(Some(error)),
            }
        }
    }
    Err(first_error.unwrap_or_else(|| msg::empty_word().into()))
}

/// One word in digits, if it is made of letters only.
fn word(letters: Letters, text: &str) -> Option<String> {
    [Case::Exact, Case::Any]
        .into_iter()
        .find_map(|case| text.chars().map(|glyph| digit(letters, glyph, case)).collect())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Case {
    Exact,
    Any,
}

fn digit(letters: Letters, glyph: char, case: Case) -> Option<char> {
    let is_alike = |&letter: &char| {
        LOOKALIKES.iter().any(|alike| alike.contains(letter) && alike.contains(glyph))
            || (case == Case::Any && letter.to_lowercase().eq(glyph.to_lowercase()))
    };
    let exact = letters.all().iter().position(|&letter| letter == glyph);
    exact.or_else(|| letters.all().iter().position(is_alike)).map(digit_char)
}

/// Where the names of the symbols stand.
#[derive(Clone, Copy)]
enum Names {
    /// Before a sign, if anywhere.
    BeforeSigns,
    FirstColumn,
    FirstLine,
}

/// A name or a word.
struct Run {
    span: Range<usize>,
    line: usize,
    starts_line: bool,
    has_sign: bool,
}

/// A text cut into runs.
struct Typed<'a> {
    text: &'a str,
    letters: Letters,
    case: Case,
    runs: Vec<Run>,
}

impl<'a> Typed<'a> {
    fn new(text: &'a str, letters: Letters, case: Case) -> Typed<'a> {
        // An arrow is a sign, unless all of it is made of letters.
        let starts_with_sign =
            |rest: &str| SIGNS.iter().any(|sign| rest.starts_with(sign) && word(letters, sign).is_none());
        let (mut runs, mut line): (Vec<Run>, usize) = (Vec::new(), 0);
        for (start, glyph) in text.char_indices() {
            let is_sign = starts_with_sign(&text[start..]);
            let end = start + glyph.len_utf8();
            line += usize::from(glyph == '\n');
            let is_part = glyph.is_alphanumeric() || digit(letters, glyph, case).is_some();
            match runs.last_mut() {
                Some(last) if is_sign => last.has_sign |= last.line == line,
                _ if is_sign || !is_part => {}
                Some(last) if last.span.end == start => last.span.end = end,
                last => {
                    let starts_line = last.is_none_or(|last| last.line != line);
                    runs.push(Run { span: start..end, line, starts_line, has_sign: false });
                }
            }
        }
        Typed { text, letters, case, runs }
    }

    /// The places where names may stand, the likeliest first.
    fn layouts(&self) -> Vec<Names> {
        let widths = self.runs.chunk_by(|a, b| a.line == b.line).map(<[Run]>::len).collect_vec();
        let is_table = widths.len() > 1 && !widths.contains(&1) && !self.runs.iter().any(|run| run.has_sign);
        match widths[..] {
            [above, below] if is_table && above == below && above > 2 => vec![Names::FirstLine, Names::BeforeSigns],
            _ if is_table => vec![Names::FirstColumn, Names::FirstLine, Names::BeforeSigns],
            _ => vec![Names::BeforeSigns],
        }
    }

    /// The runs that are not names.
    fn values(&self, names: Names) -> impl Iterator<Item = &Run> {
        self.runs.iter().filter(move |run| match names {
            Names::BeforeSigns => !run.has_sign,
            Names::FirstColumn => !run.starts_line,
            Names::FirstLine => run.line != self.runs[0].line,
        })
    }

    fn digits_of(&self, run: &Run) -> Option<String> {
        self.text[run.span.clone()].chars().map(|glyph| digit(self.letters, glyph, self.case)).collect()
    }

    /// The text with its words in digits. Plain digits pass, unless they could be taken for letters.
    fn in_digits(&self, names: Names) -> Result<String> {
        let radix = self.letters.all().len() as u32;
        let are_confusable = self.letters.all().iter().any(|letter| letter.is_digit(radix.max(10)));
        let (mut written, mut copied) = (String::new(), 0);
        for run in self.values(names) {
            let is_plain = || self.text[run.span.clone()].chars().all(|glyph| glyph.is_digit(radix));
            match self.digits_of(run) {
                Some(digits) => {
                    written.extend([&self.text[copied..run.span.start], &digits]);
                    copied = run.span.end;
                }
                None if are_confusable && is_plain() => return Err(self.stray_in(run)),
                None => {}
            }
        }
        Ok(written + &self.text[copied..])
    }

    /// The error of a run that is not a word, at its first character that is not a letter.
    fn stray_in(&self, run: &Run) -> Error {
        let mut glyphs = self.text[run.span.clone()].char_indices();
        let (offset, stray) =
            glyphs.find(|&(_, glyph)| digit(self.letters, glyph, Case::Any).is_none()).unwrap_or((0, ' '));
        let start = run.span.start + offset;
        Error::at(start..start + stray.len_utf8(), msg::not_a_letter(quoted(&stray.to_string()), self.letters.listed()))
    }

    /// An error about the digits, said of the text as it was typed.
    fn explain(&self, error: Error, names: Names) -> Error {
        let is_stray = |run: &&Run| word(self.letters, &self.text[run.span.clone()]).is_none();
        match self.values(names).find(is_stray) {
            Some(run) => self.stray_in(run),
            // Only a letter of one byte leaves every place as it was.
            None => Error { span: error.span.filter(|_| self.text.is_ascii()), ..error },
        }
    }
}
