//! What a student has answered, by exercise and question. `docs/saved-work.md` gives the format.

use serde_json::Value;

use super::Folders;
use super::forget::EntriesToForget;
use super::identity::{self, key_as_typed, key_of, key_of_problem};
use super::json_file::{self, FileContent, Object, object_at};
use crate::check::Verdict;
use crate::check::play::Moves;
use crate::exercise::Exercise;
use crate::problem::{Method, Problem};
use crate::text::{Text, Tone, formula, msg};

/// One thing that a student did to a question.
#[derive(Clone, Debug)]
pub enum Activity {
    /// The answer now reads so, and is not checked.
    Typed(String),
    /// It was checked.
    Checked(Verdict),
    /// Its verdict changed because another answer did.
    Rechecked(Verdict),
    /// This many hints were shown.
    Hinted(usize),
    /// The answer was shown.
    Revealed,
    /// The student added the question.
    Asked,
    /// The student judged their own proof.
    SelfMarked(bool),
}

/// An activity and its place.
#[derive(Clone, Debug)]
pub struct Change {
    /// The key of the exercise.
    pub exercise: String,
    pub method: &'static str,
    /// The id of the question.
    pub question: String,
    /// What was done.
    pub activity: Activity,
}

/// The saved state of one question.
#[derive(Clone, Debug, Default, PartialEq, serde::Deserialize)]
#[serde(default)]
pub struct Record {
    /// What is typed.
    pub answer: String,
    /// The verdict on that text, if it was checked.
    pub verdict: Option<String>,
    /// Whether any answer was ever correct.
    pub solved: bool,
    /// How many checks were wrong.
    pub misses: usize,
    /// How many hints were shown.
    pub hints: usize,
    /// Whether the answer was shown.
    pub revealed: bool,
    /// Whether the student added the question.
    pub asked: bool,
}

/// How far a student has come with an exercise.
pub struct ExerciseProgress {
    /// How many questions are solved.
    pub solved: usize,
    /// Whether any was worked on.
    pub is_touched: bool,
}

/// All of a student's progress, entries that this program does not know included.
#[derive(Clone, Debug, Default)]
pub struct Progress(pub Object);

/// One change of the progress file. It is changed by these, never replaced, so copies do not undo each other.
#[derive(Clone, Debug)]
pub enum Update {
    /// Something was done to a question.
    Question(Change),
    /// The construction of the problem with this key has come so far.
    Moves { problem: String, moves: Moves },
    /// An edited problem takes the answers that it lacks from its earlier version, unchecked.
    CarryAnswers { from: String, to: String },
    /// The work on an exercise goes under another key, if that is free.
    Rename { from: String, to: String },
    /// This work is forgotten.
    Forget(EntriesToForget),
}

impl Update {
    /// Whether an update that came just before need not be written.
    pub fn replaces(&self, earlier: &Update) -> bool {
        match (self, earlier) {
            (Update::Question(new), Update::Question(old)) => {
                matches!((&new.activity, &old.activity), (Activity::Typed(_), Activity::Typed(_)))
                    && (&new.exercise, &new.question) == (&old.exercise, &old.question)
            }
            (Update::Moves { problem, .. }, Update::Moves { problem: other, .. }) => problem == other,
            _ => false,
        }
    }

    /// Whether it records the verdict on an answer just handed in.
    pub fn is_verdict(&self) -> bool {
        matches!(self, Update::Question(Change { activity: Activity::Checked(_) | Activity::SelfMarked(_), .. }))
    }

    /// Makes the change in the content of a progress file.
    pub fn apply(&self, progress: &mut Object) {
        match self {
            Update::Question(change) => change.apply(progress),
            Update::Moves { problem, moves } if *moves == Moves::default() => {
                object_at(progress, "moves").shift_remove(problem);
            }
            Update::Moves { problem, moves } => {
                object_at(progress, "moves").insert(problem.clone(), serde_json::to_value(moves).unwrap_or_default());
            }
            Update::CarryAnswers { from, to } => carry_answers(object_at(progress, "exercises"), from, to),
            Update::Forget(work) => work.forget(progress),
            Update::Rename { from, to } => {
                let exercises = object_at(progress, "exercises");
                if !exercises.contains_key(to)
                    && let Some(work) = exercises.shift_remove(from)
                {
                    exercises.insert(to.clone(), work);
                }
            }
        }
    }
}

fn carry_answers(exercises: &mut Object, from: &str, to: &str) {
    let earlier = exercises.get(from).cloned().unwrap_or_default();
    for (question, saved) in earlier["questions"].as_object().into_iter().flatten() {
        let Record { answer, asked, .. } = record(saved);
        if answer.is_empty() && !asked {
            continue;
        }
        let exercise = object_at(exercises, to);
        exercise.insert("method".into(), earlier["method"].clone());
        let target = object_at(object_at(exercise, "questions"), question);
        target.extend(asked.then(|| ("asked".into(), true.into())));
        if !target.contains_key("answer") {
            target.insert("answer".into(), answer.into());
        }
    }
}

impl Change {
    fn apply(&self, progress: &mut Object) {
        let exercise = object_at(object_at(progress, "exercises"), &self.exercise);
        exercise.insert("method".into(), self.method.into());
        let record = object_at(object_at(exercise, "questions"), &self.question);
        let count = |name: &str| record.get(name).and_then(Value::as_u64).unwrap_or(0);
        let judged = |verdict: Verdict| {
            [("verdict", verdict.name().into())]
                .into_iter()
                .chain((verdict == Verdict::Correct).then(|| ("solved", true.into())))
        };
        let fields: Vec<(&str, Value)> = match self.activity {
            Activity::Typed(ref answer) => vec![("answer", answer.as_str().into()), ("verdict", Value::Null)],
            Activity::Checked(Verdict::Wrong) => {
                judged(Verdict::Wrong).chain([("misses", count("misses").saturating_add(1).into())]).collect()
            }
            Activity::Checked(verdict) | Activity::Rechecked(verdict) => judged(verdict).collect(),
            Activity::Hinted(shown) => vec![("hints", count("hints").max(shown as u64).into())],
            Activity::Asked => vec![("asked", true.into())],
            Activity::Revealed => vec![("revealed", true.into())],
            Activity::SelfMarked(right) => judged(if right { Verdict::Correct } else { Verdict::Wrong })
                .chain([("self_marked", true.into())])
                .collect(),
        };
        record.extend(fields.into_iter().map(|(name, value)| (name.to_string(), value)));
    }
}

fn record(value: &Value) -> Record {
    serde::Deserialize::deserialize(value).unwrap_or_default()
}

fn records(exercise: &Value) -> impl Iterator<Item = Record> {
    exercise["questions"].as_object().into_iter().flat_map(Object::values).map(record)
}

impl Progress {
    /// Reads the user's progress, without changing any file.
    pub fn read(folders: Option<&Folders>) -> Result<Progress, Text> {
        let Some(path) = folders.map(Folders::progress) else { return Ok(Progress::default()) };
        match json_file::read(&path).map_err(|error| super::files::failure(&path, &error))? {
            FileContent::Known(object) | FileContent::Newer(object) => Ok(Progress(object)),
            FileContent::Damaged => Err(msg::progress_damaged(path.display().to_string())),
        }
    }

    fn exercises(&self) -> &Value {
        self.0.get("exercises").unwrap_or(&Value::Null)
    }

    /// Whether anything is saved under a key.
    pub fn has(&self, exercise: &str) -> bool {
        !self.exercises()[exercise].is_null()
    }

    /// Whether anything is saved for a problem without an id.
    pub(super) fn has_own(&self) -> bool {
        self.exercises().as_object().is_some_and(|exercises| exercises.keys().any(|key| key.starts_with("own/")))
    }

    /// The moves made by hand on a problem.
    pub fn moves(&self, problem: &Problem) -> Moves {
        let saved = self.0.get("moves").and_then(|moves| moves.get(key_of_problem(problem)));
        saved.and_then(|moves| serde::Deserialize::deserialize(moves).ok()).unwrap_or_default()
    }

    /// The saved state of a question.
    pub fn record(&self, exercise: &str, question: &str) -> Record {
        record(&self.exercises()[exercise]["questions"][question])
    }

    /// The ids of the questions that the student added to an exercise.
    pub fn asked(&self, exercise: &Exercise) -> Vec<String> {
        let questions = self.exercises()[key_of(exercise)]["questions"].as_object().into_iter().flatten();
        questions.filter(|(_, saved)| record(saved).asked).map(|(id, _)| id.clone()).collect()
    }

    /// How many questions of an exercise are solved, and whether any was touched.
    pub fn done(&self, exercise: &Exercise) -> ExerciseProgress {
        let mut key = key_of(exercise);
        if identity::is_own(exercise) && !self.has(&key) {
            key = key_as_typed(&exercise.problem);
        }
        let saved = &self.exercises()[&key];
        let solved = if exercise.questions.is_empty() {
            records(saved).filter(|record| record.solved).count()
        } else {
            exercise.questions.iter().filter(|question| self.record(&key, &question.id).solved).count()
        };
        ExerciseProgress { solved, is_touched: !saved.is_null() }
    }

    /// `2/5`, or `✓ 5/5`; nothing for an exercise that has no questions and was never worked.
    pub fn summary(&self, exercise: &Exercise) -> Text {
        let ExerciseProgress { solved, is_touched } = self.done(exercise);
        match exercise.questions.len() {
            0 if solved == 0 => Text::EMPTY,
            0 => solved.into(),
            total if solved == total => formula!("✓ {}/{}", solved, total).toned(Tone::Good),
            total => formula!("{}/{}", solved, total).toned(if is_touched { Tone::Warn } else { Tone::Dim }),
        }
    }

    /// For one method, the questions solved unaided, and the wrong answers and answers shown.
    pub fn standing(&self, method: &Method) -> (usize, usize) {
        let exercises = self.exercises().as_object().into_iter().flat_map(Object::values);
        exercises.filter(|exercise| exercise["method"] == method.name).flat_map(records).fold(
            (0, 0),
            |(right, wrong), record| {
                (
                    right + usize::from(record.solved && !record.revealed),
                    wrong + record.misses.min(1000) + usize::from(record.revealed),
                )
            },
        )
    }

    /// The methods, weakest first: by share of misses, with those never tried after those with a miss.
    pub fn weakest_first(&self) -> Vec<&'static Method> {
        let mut methods = crate::methods::ALL.to_vec();
        methods.sort_by_cached_key(|method| {
            let (right, wrong) = self.standing(method);
            (wrong == 0, crate::exact::ratio(right + 1, right + wrong + 2))
        });
        methods
    }

    /// Whether any of this work is saved.
    pub fn holds(&self, work: &EntriesToForget) -> bool {
        let has = |part: &str, key: &String| self.0.get(part).is_some_and(|entries| entries.get(key).is_some());
        work.parts().any(|(part, keys)| keys.iter().any(|key| has(part, key)))
    }

    /// The keys of the drills and own problems of a method that have answers.
    pub fn keys_of_method(&self, method: &Method) -> Vec<String> {
        let starts = ["drill", "own"].map(|kind| format!("{kind}/{}/", method.name));
        let keys = self.0.get("exercises").and_then(|entries| entries.as_object()).into_iter().flat_map(Object::keys);
        keys.filter(|key| starts.iter().any(|start| key.starts_with(start))).cloned().collect()
    }
}
