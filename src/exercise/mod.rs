//! Exercises: a problem with a statement and questions, as stored in TOML.

use crate::formulas::Stated;
pub mod answers;
pub mod chapter;
pub(crate) mod choices;
pub mod contents;
pub mod drill;
pub mod library;
mod load;
pub mod notes;
pub mod numbering;
mod points;
#[cfg(test)]
mod preset_tests;
mod save;
pub mod toml_file;
mod wording;

pub use choices::Choice;
pub use load::load;
pub use points::Points;

use crate::problem::Problem;
use crate::problem::keys::Key;
use crate::problem::values::Kind;
use crate::text::{Prose, Text, Tone, formula, msg};
use crate::view::{BLANK, Block};

/// The version of the exercise format that this program reads and writes.
pub const FORMAT: i64 = 1;

/// What `ask` says for a question that students mark themselves.
pub const PROOF: &str = "proof";

/// Significant digits that an answer needs unless its question says otherwise.
pub const USUAL_DIGITS: usize = 3;

/// An exercise.
#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    /// What names it in the library and in saved progress; empty for a bare problem.
    pub id: String,
    /// Its number in its handout.
    pub number: Option<String>,
    /// Its place in its chapter.
    pub order: Option<usize>,
    pub title: Option<Prose>,
    /// Where it comes from.
    pub reference: Option<Prose>,
    pub statement: Option<Prose>,
    pub problem: Problem,
    pub questions: Vec<Question>,
}

/// What `ask` says for a multiple-choice question that is about no value in particular.
const CHOICE: &str = "choice";

/// One question of an exercise.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    /// What names it in answers and in saved progress.
    pub id: String,
    /// A value of the method, `value.entry`, or [`PROOF`].
    pub ask: String,
    /// Its wording.
    pub prompt: Option<Prose>,
    /// Its hints, gentlest first.
    pub hints: Vec<Prose>,
    /// The answers that it offers, if it is a multiple-choice question.
    pub choices: Vec<Choice>,
    /// The answer that the course notes print.
    pub printed: Option<String>,
    /// Why the notes are wrong here.
    pub erratum: Option<Prose>,
    /// What it is worth.
    pub points: Points,
    /// Significant digits needed.
    pub digits: usize,
    /// The unit of its value, as the file writes it: `bit/min`.
    pub unit: Option<String>,
    /// Whether its answer must hold for every value of the parameter.
    pub general: bool,
    /// The id of an earlier question, whose code this one must not repeat.
    pub differs_from: Option<String>,
    /// A model answer, or a comment on the answer.
    pub solution: Option<Prose>,
    /// The problem that it is about.
    pub problem: Problem,
}

impl Question {
    /// The plain question that asks for one value of a problem.
    pub fn about(problem: &Problem, ask: &str) -> Question {
        Question {
            id: ask.into(),
            ask: ask.into(),
            prompt: None,
            hints: Vec::new(),
            choices: Vec::new(),
            printed: None,
            erratum: None,
            points: Points::default(),
            digits: USUAL_DIGITS,
            unit: None,
            general: false,
            differs_from: None,
            solution: None,
            problem: problem.clone(),
        }
    }

    /// Whether students mark it themselves.
    pub fn is_proof(&self) -> bool {
        self.ask == PROOF
    }

    /// Whether it is answered by choosing.
    pub(crate) fn has_choices(&self) -> bool {
        !self.choices.is_empty()
    }

    /// The name of the value asked for, and of the entry if only one is asked.
    pub fn target(&self) -> (&str, Option<&str>) {
        self.ask.split_once('.').map_or((&self.ask, None), |(value, entry)| (value, Some(entry)))
    }

    /// Whether it asks for a whole code, or for all its lengths.
    pub fn asks_for_code(&self) -> bool {
        self.problem.method.value(&self.ask).is_ok_and(|spec| matches!(spec.kind, Kind::Code | Kind::Lengths))
    }

    /// What is asked, in a few words.
    pub fn label(&self) -> Text {
        let (name, entry) = self.target();
        match (self.problem.value(name), entry) {
            (Ok(spec), None) => spec.title(),
            (Ok(spec), Some(entry)) => formula!("{} ({})", (spec.label)(), Text::symbol(entry)),
            (Err(_), _) if self.has_choices() => msg::multiple_choice(),
            (Err(_), _) => msg::proof(),
        }
    }

    /// Its wording, or the usual sentence for its value.
    pub fn wording(&self) -> Text {
        match (&self.prompt, self.general_in()) {
            (Some(prompt), _) => prompt.into(),
            (None, Some(name)) => msg::ask_in_terms_of(wording::of(self), name),
            (None, None) => wording::of(self),
        }
    }

    /// The parameter that its answer must be in terms of, if it is a general question.
    pub(crate) fn general_in(&self) -> Option<Text> {
        Some(self.problem.parameter().ok()?.filter(|_| self.general)?.letter())
    }

    /// Whether it replaces data of `base`, the problem of its exercise, so that the statement is not about it.
    pub fn replaces_data_of(&self, base: &Problem) -> bool {
        let is_data = |key: &&Key| self.problem.method.key(key.name).is_ok() && base.has(key);
        base.method.inputs.iter().copied().filter(is_data).any(|key| self.problem.typed(key) != base.typed(key))
    }

    /// What the notes print and why that is wrong.
    pub fn misprint(&self) -> Option<Text> {
        let erratum = Text::from(self.erratum.as_ref()?);
        Some(match &self.printed {
            Some(printed) => msg::notes_print(self.label(), msg::quoted(printed), erratum),
            None => erratum,
        })
    }
}

impl Exercise {
    /// A problem with nothing around it.
    pub fn bare(problem: Problem) -> Exercise {
        Exercise {
            id: String::new(),
            number: None,
            order: None,
            title: None,
            reference: None,
            statement: None,
            problem,
            questions: Vec::new(),
        }
    }

    /// Its title, or the name of its method.
    pub fn heading(&self) -> Text {
        self.title.as_ref().map_or_else(self.problem.method.title, Text::from)
    }

    /// Where to find it: its reference and its number there.
    pub fn citation(&self) -> Option<Text> {
        let number = self.number.iter().map(msg::number_in_handout);
        let parts: Vec<Text> = self.reference.iter().map(Text::from).chain(number).collect();
        (!parts.is_empty()).then(|| Text::list(parts, formula!(" · ")))
    }

    /// Its reference and statement, then a blank line; nothing for a bare problem.
    pub fn statement_blocks(&self) -> Vec<Block<'static>> {
        let reference = self.citation().into_iter().map(|citation| Block::Line(citation.toned(Tone::Dim)));
        reference.chain(self.statement.iter().flat_map(|statement| [Block::Line(statement.into()), BLANK])).collect()
    }

    /// The misprints of the notes that it corrects.
    pub fn errata(&self) -> impl Iterator<Item = Text> {
        self.questions.iter().filter_map(Question::misprint)
    }
}
