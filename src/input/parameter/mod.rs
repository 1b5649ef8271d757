//! A parameter as it is declared: `p = 1/4 in (0, 1)`, or `n = 5 in 2..40`.

mod holes;
mod interval;
mod template;

use std::ops::Range;

pub use holes::Layout;
pub use interval::Interval;
pub use template::Template;

use super::formula::{self, Expr};
use super::{Error, Result, number, quoted};
use crate::exact::{Rational, Real, decimal};
use crate::text::{Form, Numerals, Text, formula, msg};

/// What may stand between the value and its range.
const MEMBERSHIP: [&str; 5] = [" in ", " dans ", " sur ", "∈", "\\in"];
const LONGEST_NAME: usize = 20;
/// A value that needs more decimals is written as a fraction.
const MOST_PLACES: usize = 6;

/// A named number that the keys of a problem may use.
#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: String,
    /// The value that the problem is solved for.
    pub value: Rational,
    /// The values that it may take.
    pub interval: Interval,
    /// Whether the value was typed as a decimal.
    pub is_decimal: bool,
    /// The bytes of the value in the declaration.
    value_span: Range<usize>,
}

fn is_name(text: &str) -> bool {
    let is_part = |glyph: char| glyph.is_alphanumeric() || glyph == '_';
    text.len() <= LONGEST_NAME && text.starts_with(char::is_alphabetic) && text.chars().all(is_part)
}

/// Some bytes of `text`, without the spaces around them.
fn trimmed(text: &str, span: Range<usize>) -> Range<usize> {
    let start = span.end - text[span.clone()].trim_start().len();
    start..start + text[span].trim().len()
}

/// A formula that uses `name`, and no other.
pub fn formula_in(name: &str, text: &str) -> Option<Expr> {
    formula::parse(text, &[name]).ok().filter(|formula| !formula.names().is_empty())
}

impl Parameter {
    /// Reads a declaration.
    pub fn read(text: &str) -> Result<Parameter> {
        let equals = text.find('=').ok_or_else(msg::vary_form)?;
        let link = MEMBERSHIP.iter().find_map(|word| Some((equals + text[equals..].find(word)?, word.len())));
        let (link, link_length) = link.ok_or_else(msg::vary_form)?;
        if text[equals + 1..].contains('=') && !text.contains("..=") {
            return Err(msg::vary_only_one().into());
        }
        let name_span = trimmed(text, 0..equals);
        let name = text[name_span.clone()].trim_start_matches('\\');
        if !is_name(name) {
            return Err(Error::at(name_span, msg::vary_bad_name(quoted(name))));
        }
        let (value_span, range_span) = (trimmed(text, equals + 1..link), trimmed(text, link + link_length..text.len()));
        let typed = &text[value_span.clone()];
        let value = number::rational(typed).map_err(|error| error.within(value_span.clone()))?;
        let interval = Interval::read(&text[range_span.clone()]).map_err(|error| error.within(range_span))?;
        if !interval.contains(&value) {
            return Err(Error::at(value_span, msg::vary_outside(quoted(typed), interval.text())));
        }
        Ok(Parameter { name: name.into(), value, interval, is_decimal: typed.contains(['.', ',', '%']), value_span })
    }

    /// `declaration`, which it was read from, with another value in the same form.
    pub fn redeclared(&self, declaration: &str, value: &Rational) -> String {
        let places = decimal::places_needed(value, MOST_PLACES).filter(|_| self.is_decimal);
        let written = places.map_or_else(|| value.to_string(), |places| decimal::fixed(&Real::from(value), places));
        let mut text = declaration.to_string();
        text.replace_range(self.value_span.clone(), &written);
        text
    }

    /// Its name, as a variable.
    pub fn letter(&self) -> Text {
        Text::variable(&self.name)
    }

    /// `p = 1/4`, for any value.
    pub fn equal_to(&self, value: &Rational) -> Text {
        let form = if self.is_decimal { Form::Natural } else { Form::Exact };
        formula!("{} = {}", self.letter(), Text::number(value, form).typed(Numerals::Plain))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::english;

    #[test]
    fn a_range_is_read_in_either_notation() {
        for (typed, range) in [
            ("p = 1/4 in (0, 1)", "(0, 1)"),
            ("p=0,25 dans ]0 ; 0,5]", "(0, 1/2]"),
            ("p = 0.25 ∈ [0,1[", "[0, 1)"),
            ("p = 0,25 in [0,1, 0,9]", "[1/10, 9/10]"),
            ("α = 0 in [-1,0.5]", "[−1, 1/2]"),
            ("n = 5 in 2..40", "{2, …, 40}"),
            ("n = 5 in {2, ..., 40}", "{2, …, 40}"),
        ] {
            assert_eq!(english(&Parameter::read(typed).unwrap().interval.text()), range, "{typed}");
        }
    }

    #[test]
    fn a_faulty_declaration_is_refused_at_its_place() {
        for (typed, place) in [
            ("2p = 1/4 in (0, 1)", "2p"),
            ("p = 1 in (0, 1)", "1"),
            ("n = 5/2 in 2..40", "5/2"),
            ("p = 1/4 in (1, 0)", "(1, 0)"),
            ("p = 1/4 in (0,1,2)", "(0,1,2)"),
            ("n = 5 in 2..", "2.."),
            ("p = 1/4 in 0.1..0.9", "0.1..0.9"),
        ] {
            assert_eq!(&typed[Parameter::read(typed).unwrap_err().span.unwrap()], place);
        }
        assert!(Parameter::read("p = 1/4").is_err());
    }
}
