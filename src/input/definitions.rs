//! Named formulas, one after another: `bits = 1000*mean_length; bytes = ceil(bits/8)`.

use std::ops::Range;

use super::{Error, Result, quoted};
use crate::text::msg;

/// The most characters of a name.
const LONGEST_NAME: usize = 40;

/// One name and its formula, which is not yet parsed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Definition<'a> {
    pub name: &'a str,
    /// Its bytes in the whole text.
    pub name_span: Range<usize>,
    /// What follows the `=`.
    pub formula: &'a str,
    /// Its bytes in the whole text.
    pub formula_span: Range<usize>,
}

impl Definition<'_> {
    /// Places in the whole text an error that was found in the formula.
    pub fn place(&self, error: Error) -> Error {
        error.shifted(self.formula_span.clone())
    }
}

/// Cuts a text into definitions, at each line end and each `;` outside brackets. `#` starts a comment line.
pub fn split(text: &str) -> Result<Vec<Definition<'_>>> {
    let statements = statements(text).into_iter().map(|span| trimmed(text, span));
    statements.filter(|span| !span.is_empty()).map(|span| definition(text, span)).collect()
}

/// The same definitions with `;` in place of line ends, unless that would turn some into a comment.
pub fn on_one_line(text: &str) -> String {
    if text.contains('#') || !text.contains('\n') {
        return text.into();
    }
    let lines = text.lines().map(|line| line.trim().trim_end_matches(';')).filter(|line| !line.is_empty());
    lines.collect::<Vec<_>>().join("; ")
}

/// Whether a text can be a name: a letter, then letters, digits and `_`.
pub fn is_name(text: &str) -> bool {
    let is_inner = |glyph: char| glyph.is_alphabetic() || glyph.is_ascii_digit() || glyph == '_';
    text.starts_with(char::is_alphabetic) && text.chars().all(is_inner) && text.chars().count() <= LONGEST_NAME
}

fn statements(text: &str) -> Vec<Range<usize>> {
    let mut spans = Vec::new();
    let mut line_start = 0;
    for line in text.split('\n') {
        if !line.trim_start().starts_with('#') {
            let mut start = line_start;
            for end in separators(line).into_iter().chain([line.len()]) {
                spans.push(start..line_start + end);
                start = line_start + end + 1;
            }
        }
        line_start += line.len() + 1;
    }
    spans
}

/// Where a line has a `;` that is neither in brackets, nor quoted, nor LaTeX's `\;`.
fn separators(line: &str) -> Vec<usize> {
    let mut found = Vec::new();
    let mut depth = 0usize;
    let mut quote = None;
    for (place, glyph) in line.char_indices() {
        match glyph {
            _ if quote.is_some() => quote = quote.filter(|quote| *quote != glyph),
            '"' | '\'' if line[..place].ends_with('.') => quote = Some(glyph),
            '(' | '[' | '{' | '⌈' | '⌊' => depth += 1,
            ')' | ']' | '}' | '⌉' | '⌋' => depth = depth.saturating_sub(1),
            ';' if depth == 0 && !line[..place].ends_with('\\') => found.push(place),
            _ => {}
        }
    }
    found
}

fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let part = &text[span.clone()];
    let start = span.end - part.trim_start().len();
    start..start + part.trim().len()
}

fn definition(text: &str, span: Range<usize>) -> Result<Definition<'_>> {
    let statement = &text[span.clone()];
    let Some(equals) = statement.find('=').filter(|&equals| equals > 0 && !is_open(&statement[..equals])) else {
        return Err(Error::at(span, msg::definition_needs_name(quoted(statement))));
    };
    let name_span = trimmed(text, span.start..span.start + statement[..equals].trim_end_matches(':').len());
    let formula_span = trimmed(text, span.start + equals + 1..span.end);
    let (name, formula) = (&text[name_span.clone()], &text[formula_span.clone()]);
    if !is_name(name) {
        return Err(Error::at(name_span, msg::not_a_name(quoted(name), LONGEST_NAME)));
    }
    if formula.is_empty() {
        return Err(Error::at(span, msg::definition_needs_formula(quoted(name))));
    }
    Ok(Definition { name, name_span, formula, formula_span })
}

/// Whether a text ends inside brackets, as the start of `P(S=7)` does.
fn is_open(text: &str) -> bool {
    text.matches('(').count() > text.matches(')').count()
}

#[cfg(test)]
mod tests {
    use super::split;

    #[test]
    fn definitions_end_at_a_line_or_a_semicolon_outside_brackets() {
        let text = "i = I(X;Y|Z); p=P(S=7) ;\n# a remark; no more\n n := counts.';'";
        let found: Vec<_> = split(text).unwrap().iter().map(|found| (found.name, found.formula)).collect();
        assert_eq!(found, [("i", "I(X;Y|Z)"), ("p", "P(S=7)"), ("n", "counts.';'")]);
    }

    #[test]
    fn a_faulty_definition_is_shown_at_its_place() {
        for (text, place) in [("a = 1; 2 + 2", "2 + 2"), ("P(S=7)", "P(S=7)"), ("2a = 1", "2a"), ("a = 1;b =", "b =")] {
            assert_eq!(&text[split(text).unwrap_err().span.unwrap()], place);
        }
    }
}
