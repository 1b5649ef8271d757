//! The numbers and names that a piece of working quotes, and whether they answer a question.

use itertools::Itertools;

use crate::check::asked::Asked;
use crate::exact::{self, Rational, Real};
use crate::problem::figures::{Figures, Writing};
use crate::problem::values::{Kind, Value};
use crate::text::{Style, Text};

/// A fraction of no more bits than this, such as 2 or 1/4, is met everywhere.
const BITS_OF_A_COMMON_NUMBER: u64 = 6;

/// What to make of a common number that is also the answer to a question.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Chance {
    /// It tells that answer.
    Counts,
    /// It is a datum, which is the same by chance.
    IsExcused,
}

/// What a number is where it is quoted.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Result,
    /// A length or another count in a formula.
    Count,
    /// A rank or an index in a sentence.
    Rank,
    Other,
}

/// All that some working quotes.
#[derive(Default)]
pub struct Quotes {
    numbers: Vec<(Rational, Role)>,
    /// Symbols and strings of symbols.
    names: Vec<String>,
    digits: Vec<String>,
}

fn is_common(number: &Rational) -> bool {
    number.numer().bits() + number.denom().bits() <= BITS_OF_A_COMMON_NUMBER
}

fn bare(text: &str) -> String {
    text.replace(' ', "")
}

impl Quotes {
    /// Those of a sentence.
    pub fn of_text(text: &Text) -> Quotes {
        let mut quotes = Quotes::default();
        quotes.add_text(text);
        quotes
    }

    /// Those of the stages of a formula.
    pub fn of_figures(stages: &[&Figures]) -> Quotes {
        let mut quotes = Quotes::default();
        stages.iter().for_each(|stage| quotes.add_figures(stage));
        quotes
    }

    fn add_number(&mut self, number: &Real, role: Role) {
        self.numbers.extend(number.approximation().map(|number| (number, role)));
    }

    fn add_text(&mut self, text: &Text) {
        match text {
            Text::Number(number, _) => self.add_number(number, Role::Other),
            Text::Literal(literal) => self.numbers.extend(literal.parse().ok().map(|rank| (rank, Role::Rank))),
            Text::Symbol(name) => self.names.push(bare(name)),
            Text::Digits(digits) => self.digits.push(digits.clone()),
            Text::Join(parts) if matches!(parts.first(), Some(Text::Symbol(_))) => {
                self.names.push(bare(&Style::default().string(text)));
                parts.iter().for_each(|part| self.add_text(part));
            }
            Text::Message(_, parts) | Text::Formula(_, parts) | Text::Join(parts) => {
                parts.iter().for_each(|part| self.add_text(part));
            }
            Text::Toned(_, inner) | Text::Typed(_, inner) | Text::Spelt(_, inner) => self.add_text(inner),
            Text::PerMedium { workbench, .. } => self.add_text(workbench),
            Text::Math(_) | Text::Prose(_) => {}
        }
    }

    fn add_figures(&mut self, figures: &Figures) {
        match figures {
            Figures::Result(number) => self.add_number(number, Role::Result),
            Figures::Number(number, Writing::Count) => self.add_number(number, Role::Count),
            Figures::Number(number, _) => self.add_number(number, Role::Other),
            Figures::Pattern(_, parts) | Figures::Product(parts, _) => {
                parts.iter().for_each(|part| self.add_figures(part));
            }
            Figures::Sum(terms) => terms.iter().for_each(|term| self.add_figures(&term.figures)),
            Figures::Repeated(_, term) => self.add_figures(term),
            Figures::Shown { text, .. } => self.add_text(text),
        }
    }

    /// Whether a symbol, or a string of symbols, is named.
    pub fn name(&self, name: &str) -> bool {
        self.names.contains(&bare(name))
    }

    /// Whether a number is quoted in a role that will do.
    fn has(&self, value: &Value, will_do: impl Fn(Role, &Rational) -> bool) -> bool {
        let Some(right) = value.fraction() else { return false };
        self.numbers.iter().any(|(number, role)| will_do(*role, number) && exact::equal(number, &right))
    }

    /// Whether an entry is quoted beside its name.
    fn has_entry(&self, name: &str, entry: &Value) -> bool {
        let is_word = entry.string().is_some_and(|word| self.digits.iter().any(|digits| digits == word));
        self.name(name) && (is_word || self.has(entry, |_, _| true))
    }

    /// Whether the value, or one of its entries, is worked out here.
    pub fn work_out(&self, asked: &Asked) -> bool {
        match asked.value {
            Value::Map(entries) => entries.iter().any(|(name, entry)| self.has_entry(name, entry)),
            value if asked.entry.is_some() => self.has(value, |_, _| true),
            value => {
                value.items().iter().all(|item| self.has(item, |role, number| role != Role::Rank || !is_common(number)))
            }
        }
    }

    /// Whether they tell the answer to a question, or a part of it.
    pub fn answer(&self, asked: &Asked, chance: Chance) -> bool {
        let is_telling = |role, number: &Rational| match role {
            Role::Result => true,
            Role::Count => asked.kind == Kind::Count || !is_common(number),
            Role::Other if chance == Chance::Counts => true,
            Role::Other if matches!(asked.kind, Kind::IntervalPoint | Kind::Tag) => !number.is_integer(),
            Role::Other | Role::Rank => !is_common(number),
        };
        match (asked.kind, asked.value) {
            (_, Value::Map(entries)) if entries.iter().any(|(name, entry)| self.has_entry(name, entry)) => true,
            (Kind::Code | Kind::Phrasebook, words) => {
                let words = words.items().into_iter().filter_map(Value::string).collect_vec();
                words.iter().any(|word| self.digits.iter().any(|digits| digits == word))
            }
            (Kind::Lengths, _) => false,
            (Kind::Each(_) | Kind::Interval, items) => {
                items.items().iter().take(8).all(|item| self.has(item, |role, _| role != Role::Rank))
            }
            // One character is a position or a name more often than an answer.
            (_, Value::Digits(right) | Value::Symbols(right)) => {
                (right.len() > 1 || asked.entry.is_some())
                    && self.digits.iter().chain(&self.names).any(|quoted| *quoted == bare(right))
            }
            (_, value) => self.has(value, is_telling),
        }
    }

    /// Whether a formula has the lengths of a code, or of two of its words at least.
    pub fn have_lengths_of(&self, code: &Value) -> bool {
        let length = |entry: &Value| match entry {
            Value::Integer(length) => Some(*length),
            word => word.string().map(str::len),
        };
        let lengths = code.items().into_iter().filter_map(length).unique().collect_vec();
        let quoted = lengths.iter().filter(|&&length| self.has(&length.into(), |role, _| role == Role::Count));
        quoted.count() >= lengths.len().clamp(1, 2)
    }
}
