//! One exercise as a class answers it: which question a name or a number stands for.

use crate::formulas::{Solve, Stated};
use crate::problem::values::ValueSpec;
use itertools::Itertools;
use std::sync::Arc;

use crate::check::asked::Asked;
use crate::check::{Marker, Solved, Unaskable};
use crate::exercise::answers::{Expected, Extent};
use crate::exercise::drill::{Asking, questions_on};
use crate::exercise::{Exercise, Question};
use crate::input::{Error, names, quoted};
use crate::problem::Solution;
use crate::problem::values::Kind;
use crate::text::{Prose, Text, msg};

/// An exercise, solved once for all who answer it.
pub struct Assignment {
    pub exercise: Exercise,
    /// What its sheet asks: its own questions or, if it has none, the usual ones.
    pub numbered: Vec<Question>,
    /// Its own questions, then each other value that someone answered.
    pub marker: Marker,
    solution: Arc<Solution>,
}

/// Why a label stands for no question.
pub struct Miss {
    pub why: Text,
    /// Whether it is near enough to a question to be meant as an answer.
    pub is_near: bool,
}

impl Miss {
    pub fn far(why: Text) -> Miss {
        Miss { why, is_near: false }
    }
}

/// What a question asks for, in the words of each language.
fn titles(question: &Question) -> Vec<String> {
    let spec = question.problem.value(&question.ask).ok();
    let prose = spec.into_iter().flat_map(|spec| [(spec.label)(), spec.title()]).map(|title| Prose::of(&title));
    prose.flat_map(|prose| [prose.en, prose.fr]).map(|title| names::folded(&title)).collect()
}

impl Assignment {
    /// Solves an exercise. An error comes with its problem.
    pub fn new(exercise: &Exercise) -> Result<Assignment, Box<Unaskable>> {
        let problem = &exercise.problem;
        let solution = Arc::new(problem.solve().map_err(|error| Unaskable::new(problem, error))?);
        let marker = Marker::new(exercise.questions.clone(), Some(Solved { problem, solution: &solution }))?;
        let numbered = match &exercise.questions[..] {
            [] => questions_on(problem, &solution, Asking::Usual),
            own => own.to_vec(),
        };
        Ok(Assignment { exercise: exercise.clone(), numbered, marker, solution })
    }

    /// The question with this number on the sheet.
    pub fn at(&self, number: &str) -> Result<Question, Miss> {
        let question = number.parse::<usize>().ok().and_then(|number| self.numbered.get(number.checked_sub(1)?));
        question.cloned().ok_or_else(|| Miss::far(msg::no_such_number(quoted(number), self.numbered.len())))
    }

    /// The question that a name stands for: by its id, else by the value that it asks for.
    pub fn named(&self, name: &str) -> Result<Question, Miss> {
        let (questions, problem, folded) = (&self.exercise.questions, &self.exercise.problem, names::folded(name));
        let on_problem = || questions.iter().filter(|question| question.problem == *problem);
        let known = questions.iter().find(|question| question.id == name);
        let known = known.or_else(|| questions.iter().find(|question| names::folded(&question.id) == folded));
        if let Some(question) = known.or_else(|| on_problem().find(|question| question.ask == name)) {
            return Ok(question.clone());
        }
        let (value, entry) = name.find('.').map_or((name, ""), |dot| name.split_at(dot));
        match problem.value(value) {
            Ok(spec) => self.offered(&format!("{}{entry}", spec.name)),
            Err(error) => self.titled(&folded).ok_or_else(|| self.unknown(name, error)),
        }
    }

    /// The name of the one value that is written with this letter: `H`, `η`, `H(X|Y)`.
    pub fn lettered(&self, letter: &str) -> Option<&'static str> {
        let is_its =
            |spec: &&ValueSpec| !spec.notation.is_empty() && spec.notation.replace(' ', "") == letter.replace(' ', "");
        Some(self.solution.values.iter().map(|(spec, _)| *spec).filter(is_its).exactly_one().ok()?.name)
    }

    /// The question on a value that a student gives unasked.
    fn offered(&self, ask: &str) -> Result<Question, Miss> {
        let question = Question::about(&self.exercise.problem, ask);
        let own = self.exercise.questions.iter().find(|own| own.id == question.id);
        match (own, Asked::by(&question, &self.solution)) {
            (Some(own), _) => Ok(own.clone()),
            (None, Ok(_)) => Ok(question.clone()),
            (None, Err(error)) => Err(Miss { why: error.message, is_near: true }),
        }
    }

    /// The one question on the exercise's own data that a title such as `longueur moyenne` fits.
    fn titled(&self, title: &str) -> Option<Question> {
        let on_problem = self.numbered.iter().filter(|question| question.problem == self.exercise.problem);
        let mut fitting = on_problem.filter(|question| titles(question).iter().any(|known| known == title));
        fitting.next().filter(|_| fitting.next().is_none()).cloned()
    }

    fn unknown(&self, name: &str, as_value: Error) -> Miss {
        let ids = || self.exercise.questions.iter().map(|question| question.id.as_str());
        let typed: String = names::folded(name).chars().take(80).collect();
        let is_like = |known: &str| strsim::damerau_levenshtein(&typed, &names::folded(known)) <= typed.len() / 4;
        let is_near = ids().chain(self.exercise.problem.method.values.iter().map(|spec| spec.name)).any(is_like);
        let why = match self.exercise.questions[..] {
            [] => as_value.message,
            _ => msg::unknown_question(quoted(name), names::suggestion(name, ids())),
        };
        Miss { why, is_near }
    }

    fn place_of(&self, question: &Question) -> Option<usize> {
        self.marker.questions.iter().position(|known| known.id == question.id)
    }

    /// The place of a question in the marker, which takes it on if it is new.
    pub fn place(&mut self, question: &Question) -> usize {
        self.place_of(question).unwrap_or_else(|| {
            self.marker.questions.push(question.clone());
            self.marker.solutions.push(self.solution.clone());
            self.marker.suspects.push(Default::default());
            self.marker.questions.len() - 1
        })
    }

    /// The number of a question on the sheet, from 1.
    pub fn number_of(&self, question: &Question) -> Option<usize> {
        self.numbered.iter().position(|known| known.id == question.id).map(|place| place + 1)
    }

    /// What the reader of a file needs to know of a question.
    pub fn expected(&self, question: &Question) -> Expected {
        let solution = self.place_of(question).map_or(&self.solution, |place| self.marker.solution(place));
        let asked = Asked::by(question, solution).ok().filter(|_| !question.has_choices());
        let extent = match asked.map(|asked| asked.kind) {
            _ if question.is_proof() => Extent::Prose,
            None | Some(Kind::Bits | Kind::Number | Kind::Share | Kind::Count | Kind::YesNo) => Extent::Value,
            Some(_) => Extent::List,
        };
        let wording = Prose::of(&question.wording());
        Expected {
            is_set: self.number_of(question).is_some(),
            names: [&question.id, &question.ask]
                .map(|name| names::folded(name))
                .into_iter()
                .chain(titles(question))
                .collect(),
            wordings: vec![wording.en, wording.fr],
            extent,
            symbols: asked.filter(|_| extent == Extent::List).map(|asked| asked.names()).unwrap_or_default(),
        }
    }
}
