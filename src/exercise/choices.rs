//! Multiple choice: the choices of a question, and how a file gives them.

use itertools::Itertools;
use toml_edit::TableLike;

use super::load::{Loader, find};
use super::toml_file::{Field, tables};
use crate::text::{Prose, Text, formula, msg};

const CHOICE_KEYS: [&str; 3] = ["text", "correct", "reason"];

/// There is a letter for each.
const MOST_CHOICES: usize = 26;

/// One of the answers that a question offers.
#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    /// What it says.
    pub text: Prose,
    /// Whether it is to be chosen.
    pub correct: bool,
    /// Why it is right, or wrong.
    pub reason: Option<Prose>,
}

/// The letter of the choice at a place.
pub(crate) fn letter(place: usize) -> char {
    ('a'..='z').nth(place).unwrap_or('?')
}

/// `(b)`: the label of the choice at a place.
pub(crate) fn label(place: usize) -> Text {
    format!("({})", letter(place)).into()
}

impl Choice {
    /// Its label and its text.
    pub(crate) fn listed(&self, place: usize) -> Text {
        Text::list([label(place), Text::from(&self.text)], " ")
    }

    /// Its label, whether it is right, and why.
    pub(crate) fn explained(&self, place: usize) -> Text {
        let verdict = if self.correct { msg::choice_is_right } else { msg::choice_is_wrong };
        match &self.reason {
            Some(reason) => formula!("{} {}", verdict(label(place)), reason),
            None => verdict(label(place)),
        }
    }

    /// Everything that it says in words.
    pub(crate) fn prose(&self) -> impl Iterator<Item = &Prose> {
        [&self.text].into_iter().chain(&self.reason)
    }
}

impl<'a> Loader<'a> {
    /// Reads the `choices` of a question.
    pub(super) fn choices(&mut self, field: &Field<'a>) -> Option<Vec<Choice>> {
        let tables = tables(field.item);
        let has_other_items = field.item.as_array().is_some_and(|items| items.len() != tables.len());
        if has_other_items || !(2..=MOST_CHOICES).contains(&tables.len()) {
            return self.fault(field, msg::bad_choices(MOST_CHOICES));
        }
        let read: Vec<Option<Choice>> = tables.into_iter().map(|table| self.choice(field, table)).collect();
        let choices: Vec<Choice> = read.into_iter().collect::<Option<_>>()?;
        if choices.iter().all(|choice| !choice.correct) {
            return self.fault(field, msg::no_correct_choice());
        }
        let texts = || choices.iter().map(|choice| &choice.text);
        if !texts().map(|text| &text.en).all_unique() || !texts().map(|text| &text.fr).all_unique() {
            return self.fault(field, msg::repeated_choice());
        }
        Some(choices)
    }

    fn choice(&mut self, list: &Field, table: &'a dyn TableLike) -> Option<Choice> {
        let fields = self.fields(table, "choices", &CHOICE_KEYS);
        let text = find(&fields, "text").or_else(|| self.fault(list, msg::bad_choices(MOST_CHOICES)))?;
        let is_number = text.item.is_integer() || text.item.is_float();
        let text = if is_number { Prose::same(&self.typed(text)) } else { self.prose(text, text.item)? };
        let correct = match find(&fields, "correct") {
            Some(field) => field.item.as_bool().or_else(|| self.fault(field, msg::correct_is_a_flag()))?,
            None => false,
        };
        let reason = find(&fields, "reason").and_then(|field| self.prose(field, field.item));
        Some(Choice { text, correct, reason })
    }
}

#[cfg(test)]
mod tests {
    use crate::exercise::load;
    use crate::testing::english;

    fn file(question: &str) -> String {
        format!("[problem]\nmethod = 'entropy'\nsource = '1 1'\n[[question]]\n{question}")
    }

    #[test]
    fn choices_are_read_in_both_layouts_and_saved() {
        let inline = "prompt = 'How much?'\nchoices = [{text = 0.5, reason = 'No.'}, {text = '1', correct = true}]";
        let tables = "prompt = 'How much?'\n[[question.choices]]\ntext = '0.5'\nreason = 'No.'\n\
                      [[question.choices]]\ntext = 1\ncorrect = true";
        let exercise = load("", &file(inline)).unwrap();
        assert_eq!((exercise.questions[0].id.as_str(), exercise.questions[0].choices.len()), ("choice", 2));
        assert_eq!(load("", &file(tables)).unwrap(), exercise);
        assert_eq!(load("", &exercise.to_toml()).unwrap(), exercise);
    }

    #[test]
    fn faulty_choices_are_refused() {
        for (question, cause) in [
            ("prompt = '?'\nchoices = ['x', 'y']", "from 2 to 26"),
            ("prompt = '?'\nchoices = [{text = 'x', correct = true}]", "from 2 to 26"),
            ("prompt = '?'\nchoices = [{text = 'x'}, {text = 'y'}]", "No choice is"),
            ("prompt = '?'\nchoices = [{text = 'x', correct = 'yes'}, {text = 'y'}]", "true or false"),
            ("prompt = '?'\nchoices = [{text = 'x', correct = true}, {text = 'x'}]", "same text"),
            ("choices = [{text = 'x', correct = true}, {text = 'y'}]", "needs a prompt"),
            ("ask = 'proof'\nprompt = '?'\nchoices = [{text = 'x', correct = true}, {text = 'y'}]", "A proof"),
        ] {
            let fault = english(&load("", &file(question)).unwrap_err()[0].message);
            assert!(fault.contains(cause), "{question}: {fault}");
        }
    }
}
