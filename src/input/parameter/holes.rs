//! Finds the formulas in a parameter that a list or a table holds, whatever its notation.

use std::ops::Range;

use super::formula_in;
use crate::input::formula::Expr;
use crate::input::shape::quotation;
use crate::limits::Limit;

const SIGNS: [&str; 5] = ["=", ":", "->", "→", "↦"];
const LONG_SEPARATORS: [&str; 3] = ["->", "..", "\\\\"];
const SEPARATORS: &str = "=:;|&~$[]→↦";
/// Functions whose argument may follow a space.
const BRACKETLESS: [&str; 8] = ["log", "log2", "log₂", "log_2", "log_{2}", "ln", "lb", "sqrt"];
const OPERATORS: [char; 8] = ['+', '-', '−', '*', '/', '^', '×', '·'];

/// What a text is made of, beside formulas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    /// Values, perhaps under names, one of which may be spelt like the parameter.
    Named,
    /// Numbers alone.
    Numbers,
    /// Formulas that also use names of their own.
    Statements,
}

/// One formula of a text.
#[derive(Clone, Debug)]
pub struct Hole {
    /// Its bytes in the typed text.
    pub span: Range<usize>,
    /// What they say.
    pub formula: Expr,
    /// Whether it is the bare name, where a symbol or a heading could stand too.
    pub is_doubtful: bool,
    /// Whether it is a part of a longer formula.
    pub needs_brackets: bool,
}

/// The formulas of `text` that use `name`, from left to right.
pub fn find(text: &str, name: &str, layout: Layout) -> Vec<Hole> {
    let mut finder = Finder { text, name, layout, decimal_commas: has_decimal_commas(text), holes: Vec::new() };
    finder.search(0..text.len(), 0, layout == Layout::Named);
    finder.holes
}

/// Whether a comma between two digits is a decimal mark: it is not, where other commas separate without a space.
fn has_decimal_commas(text: &str) -> bool {
    let is_digit = |glyph: char| glyph.is_ascii_digit();
    let separates = |(at, _): (usize, &str)| {
        let (before, after) = (&text[..at], &text[at + 1..]);
        after.starts_with(|next: char| !next.is_whitespace())
            && !(before.ends_with(is_digit) && after.starts_with(is_digit))
    };
    !text.match_indices(',').any(separates)
}

/// Where the bracket that starts `text` closes, or else where the text ends.
fn closing(text: &str) -> usize {
    let mut depth = 0;
    let end = text.char_indices().find(|&(_, glyph)| {
        depth += i32::from("({".contains(glyph)) - i32::from(")}".contains(glyph));
        depth == 0
    });
    end.map_or(text.len(), |(at, _)| at)
}

struct Finder<'a> {
    text: &'a str,
    name: &'a str,
    layout: Layout,
    decimal_commas: bool,
    holes: Vec<Hole>,
}

impl Finder<'_> {
    fn search(&mut self, span: Range<usize>, depth: usize, has_labels: bool) {
        if Limit::Nesting.check(depth).is_err() {
            return;
        }
        for word in self.words(span) {
            let (before, typed, after) = (&self.text[..word.start], &self.text[word.clone()], &self.text[word.end..]);
            let is_given = SIGNS.iter().any(|sign| before.trim_end_matches(' ').ends_with(sign));
            let is_label =
                has_labels && !is_given && SIGNS.iter().any(|sign| after.trim_start_matches(' ').starts_with(sign));
            // `pp` is the name of a block, and no square.
            let is_other_word = typed != self.name && typed.chars().all(char::is_alphabetic);
            if is_label || is_other_word || !typed.contains(self.name) || quotation(typed).is_some() {
                continue;
            }
            match formula_in(self.name, typed).filter(|_| !self.is_list(word.clone())) {
                Some(formula) => {
                    let is_doubtful = has_labels && !is_given && typed == self.name;
                    self.holes.push(Hole { span: word, formula, is_doubtful, needs_brackets: false });
                }
                None if self.layout == Layout::Statements && !typed.contains(['(', '{']) => self.search_names(word),
                None => self.search_brackets(word, depth, has_labels),
            }
        }
    }

    /// Whether a word is several values in brackets, as in `(1-p p)`.
    fn is_list(&self, word: Range<usize>) -> bool {
        let typed = &self.text[word.clone()];
        let is_group = typed.starts_with(['(', '{']) && closing(typed) == typed.len() - 1;
        is_group && (typed.starts_with('{') || self.words(word.start + 1..word.end - 1).len() > 1)
    }

    /// Looks inside the lists and the calls of a word: `(p, 1-p)`, `uniform(n)`.
    fn search_brackets(&mut self, word: Range<usize>, depth: usize, has_labels: bool) {
        let mut at = word.start;
        while let Some(offset) = self.text[at..word.end].find(['(', '{']) {
            let (opening, letters) = (at + offset, self.text[at..at + offset].chars().count());
            let end = opening + closing(&self.text[opening..word.end]);
            self.search_names(at..opening);
            // `P(p)` is a heading.
            if letters != 1 || self.layout == Layout::Statements {
                self.search(opening + 1..end, depth + 1, has_labels && letters == 0);
            }
            at = word.end.min(end + 1);
        }
        self.search_names(at..word.end);
    }

    /// In a statement, finds the name among those of the statement: `A + n`.
    fn search_names(&mut self, span: Range<usize>) {
        let Some(formula) = formula_in(self.name, self.name).filter(|_| self.layout == Layout::Statements) else {
            return;
        };
        for (offset, _) in self.text[span.clone()].match_indices(self.name) {
            let found = span.start + offset..span.start + offset + self.name.len();
            let before = self.text[..found.start].trim_end_matches(|glyph: char| glyph.is_ascii_digit());
            let continues = |glyph: char| glyph.is_alphanumeric() || glyph == '_';
            if !before.ends_with(continues) && !self.text[found.end..].starts_with(continues) {
                self.holes.push(Hole {
                    span: found,
                    formula: formula.clone(),
                    is_doubtful: false,
                    needs_brackets: true,
                });
            }
        }
    }

    /// The length of the separator at a place, if there is one.
    fn separator(&self, at: usize) -> Option<usize> {
        let (before, rest) = self.text.split_at(at);
        let glyph = rest.chars().next()?;
        let is_digit = |glyph: char| glyph.is_ascii_digit();
        let is_decimal_mark = || self.decimal_commas && before.ends_with(is_digit) && rest[1..].starts_with(is_digit);
        let separates = glyph.is_whitespace() || SEPARATORS.contains(glyph) || (glyph == ',' && !is_decimal_mark());
        let long = LONG_SEPARATORS.iter().find(|long| rest.starts_with(**long));
        long.map(|long| long.len()).or(separates.then_some(glyph.len_utf8()))
    }

    /// The words of some bytes. Brackets, quotes and spaced operators hold a word together.
    fn words(&self, span: Range<usize>) -> Vec<Range<usize>> {
        let mut words: Vec<Range<usize>> = Vec::new();
        let mut at = span.start;
        while at < span.end {
            if let Some(length) = self.separator(at) {
                at += length;
                continue;
            }
            let word = at..self.end_of_word(at..span.end);
            at = word.end;
            match words.last_mut() {
                Some(last) if self.continues(last, &word) => last.end = word.end,
                _ => words.push(word),
            }
        }
        words
    }

    fn end_of_word(&self, span: Range<usize>) -> usize {
        let mut at = span.start + quotation(&self.text[span.clone()]).map_or(0, |(_, length)| length);
        while let Some(glyph) = self.text[at..span.end].chars().next().filter(|_| self.separator(at).is_none()) {
            let length = if "({".contains(glyph) { closing(&self.text[at..span.end]) + 1 } else { glyph.len_utf8() };
            at = span.end.min(at + length);
        }
        at
    }

    /// Whether two words are one formula, as in `1 - p`.
    fn continues(&self, last: &Range<usize>, next: &Range<usize>) -> bool {
        let (before, after) = (&self.text[last.clone()], &self.text[next.clone()]);
        let is_operator = |word: &str| word.chars().all(|glyph| OPERATORS.contains(&glyph));
        let is_sequel = is_operator(after) || after.starts_with(['*', '/', '^', '×', '·']);
        let is_spaced = self.text[last.end..next.start].chars().all(|glyph| glyph == ' ');
        let is_unfinished = before.ends_with(OPERATORS) || BRACKETLESS.iter().any(|name| before.ends_with(name));
        is_spaced && !is_operator(before) && (is_unfinished || is_sequel)
    }
}
