//! A list or a table with formulas in a parameter, which becomes plain data once that has a value.

use std::ops::Range;

use super::holes::{self, Hole, Layout};
use crate::exact::Rational;
use crate::input::formula::{Expr, NoNames, Value, evaluate};
use crate::input::{Error, Result};
use crate::limits::Limit;
use crate::text::{Style, Text};

/// A text and the formulas in it.
#[derive(Clone, Debug)]
pub struct Template {
    text: String,
    name: String,
    holes: Vec<Hole>,
}

/// A text whose formulas have become numbers.
pub struct Filled {
    /// That text.
    pub text: String,
    /// The bytes of each number.
    spans: Vec<Range<usize>>,
}

impl Template {
    /// Finds the formulas of `text` that use `name`.
    pub fn new(text: &str, name: &str, layout: Layout) -> Template {
        Template { text: text.into(), name: name.into(), holes: holes::find(text, name, layout) }
    }

    /// Whether the text has no formula.
    pub fn is_plain(&self) -> bool {
        self.holes.is_empty()
    }

    /// How many times the bare name stands where it could be a label.
    pub fn doubts(&self) -> usize {
        self.holes.iter().filter(|hole| hole.is_doubtful).count()
    }

    /// The same text, in which the doubtful names of these ranks are labels.
    pub fn with_labels(&self, ranks: &[usize]) -> Template {
        let (mut settled, mut rank) = (self.clone(), 0);
        settled.holes.retain(|hole| {
            let is_label = hole.is_doubtful && ranks.contains(&rank);
            rank += usize::from(hole.is_doubtful);
            !is_label
        });
        settled
    }

    /// Its formulas, from left to right.
    pub fn formulas(&self) -> impl Iterator<Item = &Expr> {
        self.holes.iter().map(|hole| &hole.formula)
    }

    /// The text for one value of the parameter.
    pub fn fill(&self, value: &Rational) -> Result<Filled> {
        let mut filled = Filled { text: String::new(), spans: Vec::new() };
        let mut copied = 0;
        for hole in &self.holes {
            filled.text += &self.text[copied..hole.span.start];
            // A comma between two numbers must not become a decimal mark.
            let pad = |is_comma: bool| if is_comma { " " } else { "" };
            let (before, after) = (pad(filled.text.ends_with(',')), pad(self.text[hole.span.end..].starts_with(',')));
            let number = self.number(hole, value).map_err(|error| error.within(hole.span.clone()))?;
            let start = filled.text.len();
            filled.text.extend([before, &number, after]);
            filled.spans.push(start..filled.text.len());
            Limit::FileBytes.check(filled.text.len())?;
            copied = hole.span.end;
        }
        filled.text += &self.text[copied..];
        Ok(filled)
    }

    /// A fraction if the formula is worth one, and else the formula with the value in it.
    fn number(&self, hole: &Hole, value: &Rational) -> Result<String> {
        let formula = hole.formula.substituted(&self.name, value);
        let written = match evaluate(&formula, &self.text[hole.span.clone()], &NoNames)? {
            Value::Fraction(exact) => exact.to_string(),
            _ => Style::default().string(&formula.text()).replace(' ', ""),
        };
        Ok(if hole.needs_brackets { format!("({written})") } else { written })
    }

    /// Moves an error about the `filled` text to its place in the typed one.
    pub fn placed(&self, error: Error, filled: &Filled) -> Error {
        let Some(Range { start, end }) = error.span else { return error };
        let pairs = || self.holes.iter().zip(&filled.spans);
        // A place inside a number goes to that side of its formula.
        let typed_start = match pairs().rfind(|(_, number)| number.start <= start) {
            Some((hole, number)) if start >= number.end => hole.span.end + start - number.end,
            Some((hole, _)) => hole.span.start,
            None => start,
        };
        let typed_end = match pairs().rfind(|(_, number)| number.start < end) {
            Some((hole, number)) => hole.span.end + end.saturating_sub(number.end),
            None => end,
        };
        error.within(typed_start..typed_end)
    }

    /// The text as it was typed, with its formulas set as mathematics.
    pub fn shown(&self) -> Text {
        let (mut parts, mut copied) = (Vec::new(), 0);
        for hole in &self.holes {
            parts.extend([between(&self.text[copied..hole.span.start], copied > 0, true), hole.formula.text()]);
            copied = hole.span.end;
        }
        parts.push(between(self.text[copied..].trim_end(), copied > 0, false));
        Text::Join(parts)
    }
}

/// What stands between two formulas, on one line. Values are parted by commas, lest `p (1 − p)` seem a product.
fn between(text: &str, follows_formula: bool, precedes_formula: bool) -> Text {
    let mut written = String::new();
    let is_value = |glyph: Option<char>, is_formula| glyph.map_or(is_formula, |glyph| glyph.is_ascii_digit());
    for (at, glyph) in text.char_indices() {
        let next = || text[at..].trim_start_matches([' ', '\t']).chars().next();
        let ends_value = is_value(text[..at].chars().next_back(), follows_formula);
        match glyph {
            '\n' => written += " ; ",
            ' ' | '\t' if ends_value && is_value(next(), precedes_formula) => written += ", ",
            _ => written.push(glyph),
        }
    }
    written.into()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;

    fn filled(text: &str, layout: Layout) -> String {
        Template::new(text, "p", layout).fill(&ratio(1, 4)).unwrap().text
    }

    #[test]
    fn formulas_become_numbers_and_names_stay() {
        for (typed, plain) in [
            ("p^2 2p(1-p) (1-p)^2", "1/16 3/8 9/16"),
            ("p=p q = 1 - p", "p=1/4 q = 3/4"),
            ("P(p) = p; pp: (1-p) / 2; 'p' p1", "P(p) = 1/4; pp: 3/8; 'p' p1"),
            ("[[1-p p][0 1]]", "[[3/4 1/4][0 1]]"),
            ("(1-p p)", "(3/4 1/4)"),
            ("0,1-p,p", "0, 3/4 , 1/4"),
            ("0,5-p ; 0,5p", "1/4 ; 1/8"),
            (r"\frac{p}{2} & 1-p \\ p", r"1/8 & 3/4 \\ 1/4"),
            ("a: -log2 p, b: 1", "a: 2 , b: 1"),
            ("binomial(3, p)", "binomial(3, 1/4)"),
        ] {
            assert_eq!(filled(typed, Layout::Named), plain);
        }
        assert_eq!(filled("A ~ 1..8p; S = A + 2p", Layout::Statements), "A ~ 1..2; S = A + 2(1/4)");
    }

    #[test]
    fn values_are_shown_apart() {
        let shown = Template::new("1-p p\n1/2 1/2", "p", Layout::Named).shown();
        assert_eq!(crate::testing::english(&shown), "1 − p, p ; 1/2, 1/2");
    }

    #[test]
    fn an_error_goes_back_to_what_was_typed() {
        let template = Template::new("p 1-9p oops", "p", Layout::Named);
        let filled = template.fill(&ratio(1, 4)).unwrap();
        let placed = |span| template.placed(Error::at(span, Text::EMPTY), &filled).span.unwrap();
        assert_eq!((placed(4..8), placed(9..13)), (2..6, 7..11));
    }
}
