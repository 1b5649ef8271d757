//! What a question asks for: one value of a solution, or one entry of it.

use crate::exercise::{Question, USUAL_DIGITS};
use crate::formulas::Stated;
use crate::input::answer::names::{Name, Names};
use crate::input::{Result, names, quoted};
use crate::problem::marking::{Marking, TiedValue};
use crate::problem::values::{KRAFT_SUM, Kind, Value, ValueSpec};
use crate::problem::{Move, Solution};
use crate::text::{Form, Text, msg};

/// The thing asked for, with its right value.
#[derive(Clone, Copy)]
pub struct Asked<'a> {
    /// The name of the value.
    pub name: &'static str,
    /// The position of the entry, when only one is asked.
    pub entry: Option<usize>,
    /// How an answer is read and judged.
    pub kind: Kind,
    /// The answer under the conventions in force.
    pub value: &'a Value,
    /// Significant digits needed.
    pub digits: usize,
    /// The unit that the question declares, as it is written.
    pub unit: Option<&'a str>,
    /// The solution that it belongs to.
    pub solution: &'a Solution,
}

impl<'a> Asked<'a> {
    /// What `question` asks, or why its problem has no such value.
    pub fn by(question: &'a Question, solution: &'a Solution) -> Result<Asked<'a>> {
        let (name, entry) = question.target();
        let spec = question.problem.value(name)?;
        let spec = solution.formulas.named(spec.name).map_or(spec, |formula| formula.spec);
        let value = solution.value(spec.name).ok_or_else(|| msg::value_not_given(quoted(spec.name)))?;
        let whole = Asked {
            name: spec.name,
            entry: None,
            kind: spec.kind,
            value,
            digits: question.digits,
            unit: question.unit.as_deref(),
            solution,
        };
        if spec.kind == Kind::Laws && entry.is_none() {
            return Err(msg::ask_one_law(format!("{name}.{}", whole.names().pop().unwrap_or_default())).into());
        }
        let Some(entry) = entry else { return Ok(whole) };
        if let Some(by_index) = whole.by_index(entry) {
            return by_index;
        }
        let kind = match spec.kind {
            Kind::Code => Kind::Digits,
            Kind::Lengths | Kind::Entries => Kind::Count,
            Kind::Each(kind) => *kind,
            Kind::Table | Kind::Laws => Kind::Each(&Kind::Number),
            _ => return Err(msg::no_entries(quoted(spec.name)).into()),
        };
        let known = whole.names();
        let position =
            [entry.into(), names::symbol(entry)].iter().find_map(|entry| known.iter().position(|name| name == entry));
        let found = position.and_then(|position| value.items().get(position).copied());
        let value = found
            .ok_or_else(|| msg::not_a_symbol(quoted(entry), Text::some(known.iter().map(Text::symbol), " ", 12)))?;
        if spec.kind == Kind::Table && value.items().iter().any(|cell| cell.real().is_none()) {
            return Err(msg::row_is_undefined(quoted(entry)).into());
        }
        Ok(Asked { entry: position, kind, value, ..whole })
    }

    /// The item of a list at a rank, from 1, or the phrase that a dictionary has at an index. A name wins over an index.
    fn by_index(self, entry: &str) -> Option<Result<Asked<'a>>> {
        let (index, items) = (entry.parse::<usize>().ok()?, self.value.items());
        let found = match (self.kind, self.value) {
            (Kind::Indices | Kind::Numbers | Kind::States, _) => {
                index.checked_sub(1).and_then(|place| Some((place, Kind::Count, *items.get(place)?)))
            }
            (Kind::Entries, Value::Map(entries)) if !self.names().iter().any(|name| name == entry) => {
                let phrases =
                    self.marking().phrases.get_or_init(|| self.names().into_iter().map(Value::Symbols).collect());
                let place = entries.iter().position(|(_, own)| matches!(own, Value::Integer(own) if *own == index));
                place.map(|place| (place, Kind::Message, &phrases[place]))
            }
            _ => return None,
        };
        let asked = found.map(|(place, kind, value)| Asked { entry: Some(place), kind, value, ..self });
        Some(asked.ok_or_else(|| msg::no_such_item(quoted(self.name), index).into()))
    }

    /// What one step of a construction asks.
    pub fn for_move(step: &'a Move, solution: &'a Solution) -> Asked<'a> {
        Asked { name: "", entry: None, kind: step.kind, value: &step.value, digits: USUAL_DIGITS, unit: None, solution }
    }

    /// The declaration of what is asked; a move has none.
    pub fn spec(&self) -> Option<&'static ValueSpec> {
        Some(self.solution.values.find(self.name)?.0)
    }

    /// The names of the entries of the value.
    pub fn names(&self) -> Vec<String> {
        match self.value {
            Value::Map(entries) => entries.iter().map(|(name, _)| name.to_string()).collect(),
            // An entry that is itself a list is a row of a table.
            Value::List(_) if self.entry.is_some() || self.solution.setting.by_column.contains(&self.name) => {
                self.solution.setting.column_names.clone()
            }
            _ => self.solution.setting.entry_names.clone(),
        }
    }

    /// The letters and words by which an answer may tell this value from the others of its problem.
    pub fn labels(&self) -> Names<'a> {
        let name = |spec: &ValueSpec| Name::new([spec.notation, spec.name], spec.label, spec.other_names);
        let others = self.solution.values.iter().map(|(spec, _)| spec).filter(|spec| spec.name != self.name);
        // A value of one symbol may be labelled with that symbol.
        let symbols = if self.entry.is_some() { &[] } else { self.symbols() };
        Names {
            asked: self.spec().map(name).unwrap_or_default(),
            others: others.map(|spec| name(spec)).collect(),
            symbols,
        }
    }

    /// The symbols that a code for this problem gives words to.
    pub fn symbols(&self) -> &'a [String] {
        &self.marking().symbols
    }

    /// What is special in marking its solution.
    pub fn marking(&self) -> &'a Marking {
        &self.solution.marking
    }

    /// The value, if ties can change it.
    pub fn tied(&self) -> Option<TiedValue<'a>> {
        // A formula may take the name of a measure that its problem lacks.
        if self.solution.formulas.named(self.name).is_some() {
            return None;
        }
        self.marking().ties.tied_value(self.name, self.entry)
    }

    /// The right answer as a student would write it, lists cut after `most` items.
    pub fn model(&self, most: usize) -> Text {
        match self.value {
            Value::Quantity(number) if self.kind == Kind::Share => Text::Number(number.clone(), Form::PercentAlone),
            Value::Quantity(number) if self.name == KRAFT_SUM.name => KRAFT_SUM.number(number, Form::Alone),
            Value::Quantity(number) if self.kind != Kind::Count => Text::Number(number.clone(), Form::Alone),
            Value::Quantity(count) => {
                count.rational().map_or(Text::EMPTY, |count| Text::excerpt(&count.to_string(), most.saturating_mul(8)))
            }
            value => self.kind.written(value, most).spelt(self.solution.setting.letters),
        }
    }

    /// How to type an answer, in words that give nothing away.
    pub fn form(&self) -> Text {
        let letters = self.is_in_letters().then(|| msg::form_letters(self.solution.setting.letters.listed()));
        match (letters, self.kind) {
            (Some(letters), Kind::Digits) => letters,
            (Some(letters), Kind::Code) => Text::list([msg::form_code_in_letters(), letters], " "),
            (letters, _) => Text::list([self.form_of_kind()].into_iter().chain(letters), " "),
        }
    }

    /// Whether the answer holds words of a code that has its own letters.
    pub fn is_in_letters(&self) -> bool {
        !self.solution.setting.letters.are_digits()
            && matches!(self.kind, Kind::Digits | Kind::Witness | Kind::Code | Kind::Parses)
    }

    fn form_of_kind(&self) -> Text {
        if let Some(form) = self.marking().forms.form(self.kind) {
            return form;
        }
        match self.kind {
            Kind::Bits | Kind::Number | Kind::Share | Kind::IntervalPoint => msg::form_number(self.digits),
            Kind::Count => msg::form_count(),
            Kind::YesNo => msg::form_yes_no(),
            Kind::Digits | Kind::Shortest => msg::form_digits(),
            Kind::Witness | Kind::Preperiod | Kind::Period => msg::form_digits_or_none(),
            Kind::Message => msg::form_message(),
            Kind::Indices | Kind::Numbers | Kind::States => msg::form_indices(),
            Kind::Phrasebook => msg::form_phrasebook(),
            Kind::Tokens(1) => msg::form_tuples("(0,a) (1,b) …"),
            Kind::Tokens(_) => msg::form_tuples("(0,0,a) (1,2,b) …"),
            Kind::Code => msg::form_code(),
            Kind::Lengths | Kind::Each(_) | Kind::Laws => msg::form_each(),
            Kind::Table => msg::form_table(),
            Kind::Entries => msg::form_entries(),
            Kind::Parses => msg::form_parses(),
            Kind::Interval => msg::form_interval(),
            Kind::Tag => msg::form_tag(),
            Kind::Expansion => msg::form_expansion(),
        }
    }
}
