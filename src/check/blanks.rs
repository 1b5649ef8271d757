//! An answer that has one blank per symbol: its text taken apart into blanks, and put together again.

use std::sync::Arc;

use itertools::Itertools;

use super::answer::Answer;
use super::asked::Asked;
use super::kinds::number::Quantity;
use super::kinds::{per_symbol, stated};
use super::{Mark, Marker, Verdict, reading};
use crate::exercise::Question;
use crate::input::letters;
use crate::input::names::typeable;
use crate::input::number::is_digits;
use crate::problem::Solution;
use crate::problem::values::Kind;
use crate::text::{Letters, Text, msg};
use crate::theory::code::Code;
use crate::view::tree::Tree;

/// More symbols than this are answered with a pasted list.
const MOST_BLANKS: usize = 256;
/// A longer word is left out of the tree.
const LONGEST_DRAWN: usize = 64;

/// What goes into each blank.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Filling {
    /// A codeword.
    Word,
    /// The length of one.
    Length,
    /// A number of this kind.
    Number(Kind),
}

/// What is written in one blank.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    /// The position of its symbol.
    pub place: usize,
    /// Its text.
    pub value: String,
}

/// What one key of the problem says of each symbol, to be shown beside its blank.
pub(crate) struct Column {
    /// The name of the key.
    pub key: &'static str,
    /// What its values are.
    pub heading: Text,
    /// Its values, in the order of the symbols.
    pub cells: Vec<Text>,
}

/// The blanks of one question.
pub(crate) struct Blanks {
    /// The symbol of each.
    pub symbols: Vec<String>,
    /// What they hold.
    pub filling: Filling,
    question: Question,
    solution: Arc<Solution>,
}

impl Marker {
    /// The blanks of a question, if it asks for one thing per symbol.
    pub(crate) fn blanks(&self, question: usize) -> Option<Blanks> {
        let asked = self.asked(question)?;
        let (symbols, filling) = match asked.kind {
            Kind::Code => (asked.symbols().to_vec(), Filling::Word),
            Kind::Lengths => (asked.symbols().to_vec(), Filling::Length),
            Kind::Each(&kind) => (asked.names(), Filling::Number(kind)),
            _ => return None,
        };
        let (question, solution) = (self.questions[question].clone(), self.solutions[question].clone());
        (2..=MOST_BLANKS).contains(&symbols.len()).then_some(Blanks { symbols, filling, question, solution })
    }
}

fn from_place(first: usize, values: impl IntoIterator<Item = String>) -> Vec<Entry> {
    values.into_iter().zip(first..).map(|(value, place)| Entry { place, value }).collect()
}

impl Blanks {
    /// Whether a text is one whole value, right or not.
    pub fn accepts(&self, value: &str) -> bool {
        match self.filling {
            Filling::Word => self.word(value).is_some(),
            Filling::Length => is_digits(value),
            Filling::Number(kind) => Quantity::read(value, kind).is_ok(),
        }
    }

    /// The digits of a text that is one whole word.
    fn word(&self, value: &str) -> Option<String> {
        let read = |digits: &str| {
            let is_word = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(self.solution.setting.radix));
            if is_word { Ok(digits.to_ascii_lowercase()) } else { Err(msg::empty_word().into()) }
        };
        letters::through(self.solution.setting.letters, value, read).ok()
    }

    /// The answer that these values make, a line for each blank that is filled.
    pub fn written(&self, values: &[String]) -> String {
        let named = self.by_name(values);
        // A symbol such as `=` can defeat the reader of names, but not a list in order.
        let is_complete = values.iter().all(|value| self.accepts(value));
        let in_order = (is_complete && self.whole(&named).is_none()).then(|| values.join("\n"));
        in_order.filter(|list| self.whole(list).is_some()).unwrap_or(named)
    }

    fn by_name(&self, values: &[String]) -> String {
        let filled = self.symbols.iter().zip(values).filter(|(_, value)| !value.trim().is_empty());
        match filled.collect_vec()[..] {
            // “None” in the first blank answers the whole question.
            [(symbol, value)] if *symbol == self.symbols[0] && !self.accepts(value) => value.clone(),
            ref lines => lines.iter().map(|(symbol, value)| format!("{} = {value}", typeable(symbol))).join("\n"),
        }
    }

    /// The entries of an answer that [`Blanks::written`] made, exactly as they were typed.
    pub fn as_written(&self, text: &str) -> Option<Vec<Entry>> {
        let starts = self.symbols.iter().map(|symbol| format!("{} = ", typeable(symbol))).collect_vec();
        let entry = |line: &str| {
            let place = starts.iter().position(|start| line.starts_with(start))?;
            let value = &line[starts[place].len()..];
            self.named(line).is_none_or(|named| named.len() == 1).then(|| Entry { place, value: value.into() })
        };
        let entries: Vec<Entry> = text.lines().map(entry).collect::<Option<_>>()?;
        entries.iter().map(|entry| entry.place).all_unique().then_some(entries)
    }

    /// The entries of a list in any notation, whole or not. Values without names start at the blank `first`.
    pub fn entries(&self, text: &str, first: usize) -> Option<Vec<Entry>> {
        self.whole(text).or_else(|| self.named(text)).or_else(|| self.in_order(text, first))
    }

    /// A complete answer, as the checker reads it.
    fn whole(&self, text: &str) -> Option<Vec<Entry>> {
        if let Filling::Number(kind) = self.filling {
            let as_typed = |value: &str| Quantity::read(value, kind).map(|_| value.replace('\n', " "));
            let listed = per_symbol::numbers(text, &self.symbols, as_typed).ok()?;
            let values = crate::input::names::align(listed.names.as_deref(), listed.values, &self.symbols);
            return Some(from_place(0, values.ok()?));
        }
        let asked = Asked::by(&self.question, &self.solution).ok()?;
        let own = if asked.is_in_letters() { self.solution.setting.letters } else { Letters::default() };
        match letters::through(own, text, |text| reading::list_alone(text, &asked)).ok()? {
            Answer::Code(code) => Some(from_place(0, code.words.iter().map(|word| own.spell(word)))),
            Answer::Lengths(lengths) => Some(from_place(0, lengths.iter().map(usize::to_string))),
            _ => None,
        }
    }

    /// Some values with the names of their symbols: `b=10 c=110`.
    pub fn named(&self, text: &str) -> Option<Vec<Entry>> {
        let stated = stated::stated(text, &self.symbols).filter(|stated| stated.names.iter().all_unique())?;
        let entry = |(name, value): (&String, &str)| {
            let place = self.symbols.iter().position(|symbol| symbol == name)?;
            (self.accepts(value) && !value.contains('\n')).then(|| Entry { place, value: value.into() })
        };
        stated.names.iter().zip(stated.values).map(entry).collect()
    }

    fn in_order(&self, text: &str, first: usize) -> Option<Vec<Entry>> {
        let values = text.split_whitespace().map(|value| value.trim_end_matches([',', ';'])).collect_vec();
        let fits = first + values.len() <= self.symbols.len() && values.iter().all(|value| self.accepts(value));
        fits.then(|| from_place(first, values.into_iter().map(String::from)))
    }

    /// Whether a text has rows of working that the checker follows.
    pub fn has_working(&self, text: &str) -> bool {
        let alone = || Marker::solved(vec![self.question.clone()], vec![self.solution.clone()]);
        text.contains('\n')
            && self.as_written(text).is_none()
            && alone().mark(&[Some(text)]).into_iter().flatten().any(|mark| !mark.checked.is_empty())
    }

    /// The blank to mend first: one that holds no value, or else that of the first symbol which the mark names.
    pub fn at_fault(&self, values: &[String], mark: &Mark) -> Option<usize> {
        match mark.verdict {
            Verdict::Correct | Verdict::Missing => None,
            Verdict::Unreadable => values.iter().position(|value| !self.accepts(value.trim())),
            Verdict::Close | Verdict::Follows | Verdict::Wrong => self.first_named(mark.feedback.as_ref()?),
        }
    }

    fn first_named(&self, text: &Text) -> Option<usize> {
        match text {
            Text::Symbol(name) => self.symbols.iter().position(|symbol| symbol == name),
            Text::Message(_, parts) | Text::Formula(_, parts) | Text::Join(parts) => {
                parts.iter().find_map(|part| self.first_named(part))
            }
            Text::Toned(_, inner) | Text::Typed(_, inner) | Text::Spelt(_, inner) => self.first_named(inner),
            _ => None,
        }
    }

    /// The tree of the words among these values, if the blanks hold words.
    pub fn tree(&self, values: &[String]) -> Option<Tree> {
        let drawn =
            |value: &String| self.word(value.trim()).filter(|word| word.len() <= LONGEST_DRAWN).unwrap_or_default();
        let code = || Code { radix: self.solution.setting.radix, words: values.iter().map(drawn).collect() };
        (self.filling == Filling::Word).then(|| Tree::of_code(&self.symbols, &code()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exercise::drill::{Asking, Drill};
    use crate::exercise::{Exercise, library};
    use crate::methods;
    use crate::testing::problem;
    use crate::text::{Lang, Style};

    fn values(blanks: &Blanks, entries: Vec<Entry>) -> Vec<String> {
        let mut values = vec![String::new(); blanks.symbols.len()];
        entries.into_iter().for_each(|entry| values[entry.place] = entry.value);
        values
    }

    fn exercises() -> Vec<Exercise> {
        let drill = |(&method, seed)| Drill { method, level: seed as usize + 1, seed }.exercise().unwrap();
        let odd_names = ["0=1/2 1=1/4 10=1/4", "\" \"=3 \"-\"=2 \",\"=1 \"a b\"=1 et=1", "A=2 a=1 é=1"];
        let own = |(method, source)| Exercise::bare(problem(method, &[("source", source)]));
        let presets = library::presets().into_iter().map(|file| file.open().unwrap());
        let drills = itertools::iproduct!(methods::ALL, 0..2).map(drill);
        presets.chain(drills).chain(itertools::iproduct!(["huffman", "entropy"], odd_names).map(own)).collect()
    }

    #[test]
    fn a_right_answer_stays_right_through_its_blanks() {
        let mut tried = 0;
        for exercise in exercises() {
            let marker = Marker::of(&exercise, Asking::Everything).unwrap();
            for (index, lang) in itertools::iproduct!(0..marker.questions.len(), [Lang::En, Lang::Fr]) {
                let Some(blanks) = marker.blanks(index) else { continue };
                let model = Style { lang, ..Style::default() }.string(&marker.model(index, usize::MAX).unwrap());
                let Some(entries) = blanks.entries(&model, 0) else {
                    assert_eq!(model, "∅", "{}", exercise.id);
                    continue;
                };
                let written = blanks.written(&values(&blanks, entries.clone()));
                assert_eq!(blanks.as_written(&written), Some(entries), "{written}");
                let mut answers = vec![None; marker.questions.len()];
                answers[index] = Some(written.as_str());
                let mark = marker.mark(&answers).swap_remove(index).unwrap();
                assert_eq!(mark.verdict, Verdict::Correct, "{}: {written}", exercise.id);
                tried += 1;
            }
        }
        assert!(tried > 100, "{tried}");
    }

    #[test]
    fn a_symbol_that_is_a_sign_does_not_make_a_full_grid_unreadable() {
        let exercise = Exercise::bare(problem("huffman", &[("text", "a=a,")]));
        let marker = Marker::new(vec![Question::about(&exercise.problem, "lengths")], None).unwrap();
        let blanks = marker.blanks(0).unwrap();
        let length = |symbol: &String| if symbol == "a" { "1" } else { "2" }.to_string();
        let written = blanks.written(&blanks.symbols.iter().map(length).collect_vec());
        assert_eq!(marker.mark(&[Some(&written)])[0].as_ref().unwrap().verdict, Verdict::Correct, "{written}");
    }

    #[test]
    fn a_list_in_any_notation_finds_its_blanks() {
        let exercise = Exercise::bare(problem("huffman", &[("source", "a=2 b=1 c=1")]));
        let blanks = Marker::of(&exercise, Asking::Usual).unwrap().blanks(0).unwrap();
        let filled = |text, first| blanks.entries(text, first).map(|entries| values(&blanks, entries).join("|"));
        for whole in ["0 10 11", "[0, 10, 11]", "c: 11, a: 0, b: 10", "a\t0\nb\t10\nc\t11"] {
            assert_eq!(filled(whole, 2).as_deref(), Some("0|10|11"), "{whole}");
        }
        assert_eq!(filled("c=11 a=0", 1).as_deref(), Some("0||11"));
        assert_eq!(filled("10, 11", 1).as_deref(), Some("|10|11"));
        for stray in ["0 10 110 111", "a=0 a=1", "no idea"] {
            assert_eq!(filled(stray, 0), None, "{stray}");
        }
    }
}
