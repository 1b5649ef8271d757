//! Feedback never answers another question that is still open.
//!
//! A sentence is held back when something that it quotes would be a right answer elsewhere.

use super::{Line, Script, alone};
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::diagnosis::mistakes::DIGITS_OF_A_SLIP;
use crate::check::judge;
use crate::check::reading;
use crate::exact;
use crate::problem::values::{Kind, Value};
use crate::text::{Style, Text};

/// Everything that a text quotes: its arguments, theirs, and so on.
fn quotations(text: &Text) -> Vec<&Text> {
    let parts = match text {
        Text::Message(_, parts) | Text::Formula(_, parts) | Text::Join(parts) => &parts[..],
        Text::Toned(_, inner) | Text::Typed(_, inner) => std::slice::from_ref(&**inner),
        _ => &[],
    };
    parts.iter().flat_map(|part| [part].into_iter().chain(quotations(part))).collect()
}

/// Whether a quoted number or string answers a question, wholly or with one of its readings.
fn answers(quoted: &Text, asked: &Asked) -> bool {
    let bare = |text: &Text| Style::default().string(text).replace(' ', "");
    match (quoted, asked.kind) {
        (Text::Number(number, _), _) => {
            let both = asked.value.fraction().zip(number.approximation());
            both.is_some_and(|(right, quoted)| exact::equal(&right, &quoted))
        }
        (Text::Digits(digits), Kind::Witness) => {
            let is_digits = digits.chars().all(|digit| digit.is_digit(asked.solution.setting.radix));
            is_digits && judge::against(&Answer::Digits(digits.to_string()), asked, asked.value).is_correct()
        }
        (Text::Join(_), Kind::Parses) => {
            let spelt = |parse: &Value| parse.items().into_iter().filter_map(Value::string).collect::<String>();
            asked.value.items().into_iter().any(|parse| spelt(parse).replace(' ', "") == bare(quoted))
        }
        // One character is a position or a name more often than an answer.
        (Text::Literal(_) | Text::Digits(_) | Text::Join(_), Kind::Digits | Kind::Shortest | Kind::Message) => {
            asked.value.string().is_some_and(|right| right.len() > 1 && right.replace(' ', "") == bare(quoted))
        }
        _ => false,
    }
}

impl Script<'_> {
    /// The other questions on the same source that are not yet answered correctly.
    fn open_questions(&self, line: usize) -> impl Iterator<Item = usize> {
        self.others(line).filter(move |&other| !self.lines[other].judged.is_correct() && self.share_source(line, other))
    }

    /// Whether the solver's own terms or dictionary would tell what an open question asks for.
    pub(super) fn detail_spoils(&self, line: usize) -> bool {
        let asks_for_code =
            |other: usize| self.question(other).asks_for_code() || super::entries::is_entry(&self.lines[other].asked);
        self.lines[line].asked.tied().is_some() && self.open_questions(line).any(asks_for_code)
            || self.open_questions(line).any(|other| self.lines[other].asked.kind == Kind::Entries)
    }

    /// Whether a sentence about a line quotes the answer to an open question.
    pub(super) fn gives_away(&self, line: usize, sentence: &Text) -> bool {
        // What is said of a whole code quotes only the student's words and the given probabilities.
        if matches!(self.lines[line].asked.kind, Kind::Code | Kind::Lengths | Kind::Phrasebook) {
            return false;
        }
        let quoted = quotations(sentence);
        self.open_questions(line).any(|other| quoted.iter().any(|part| answers(part, &self.lines[other].asked)))
    }

    /// Whether its method says that the reasons why a line is wrong tell the answer to an open question.
    pub(super) fn explaining_spoils(&self, line: usize) -> bool {
        let asked = &self.lines[line].asked;
        let spoilers = || asked.solution.pitfalls.spoilers.iter().filter(|spoiler| spoiler.explained == asked.name);
        let is_told = |other: usize| spoilers().any(|spoiler| spoiler.told == self.lines[other].asked.name);
        self.open_questions(line).any(|other| is_told(other) && self.share_code(line, other))
    }

    /// Whether an answer is right for an open question instead, which saying what it is would confirm.
    pub(super) fn answers_another(&self, line: usize) -> bool {
        let Line { asked, text, answer, .. } = &self.lines[line];
        let is_right_for = |open: &Asked| match answer {
            Some(Answer::YesNo(_)) | None => false,
            Some(Answer::Quantity(number)) => {
                open.value.real().is_some_and(|right| number.judge(&right, open.kind, DIGITS_OF_A_SLIP).is_correct())
            }
            Some(_) => {
                open.kind == asked.kind && reading::answer(text, open).is_ok_and(|read| alone(&read, open).is_correct())
            }
        };
        self.open_questions(line).any(|other| is_right_for(&self.lines[other].asked))
    }
}
