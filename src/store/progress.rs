//! What a student has answered, by exercise and question. `docs/saved-work.md` gives the format.

use serde_json::Value;

use super::Folders;
use super::json_file::{self, Found, Object, object_at};
use super::search_path::DRAFTS;
use crate::check::Verdict;
use crate::exercise::Exercise;
use crate::problem::Method;
use crate::text::{Text, Tone, formula, msg};

/// One thing that a student did to a question.
#[derive(Clone, Debug)]
pub enum Deed {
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
    /// The student judged their own proof.
    SelfMarked(bool),
}

/// A deed and its place. Files are changed by these, never replaced, so copies do not undo each other.
#[derive(Clone, Debug)]
pub struct Change {
    /// The key of the exercise.
    pub exercise: String,
    /// Its method.
    pub method: &'static str,
    /// The id of the question.
    pub question: String,
    /// What was done.
    pub deed: Deed,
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
}

/// All of a student's progress, entries that this program does not know included.
#[derive(Clone, Debug, Default)]
pub struct Progress(pub Object);

/// What an exercise is saved under: its id or, for a problem that was typed in, a digest of it.
pub fn key_of(exercise: &Exercise) -> String {
    if !exercise.id.is_empty() && !exercise.id.starts_with(DRAFTS) {
        return exercise.id.clone();
    }
    let mut keys: Vec<String> =
        exercise.problem.entries().map(|(key, text)| format!("{}={text}\0", key.name)).collect();
    keys.sort();
    // FNV-1a, because the digest must be the same in every release.
    let digest = keys
        .concat()
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325u64, |digest, byte| (digest ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("own/{}/{digest:016x}", exercise.problem.method.name)
}

impl Change {
    /// Makes the change in the content of a progress file.
    pub fn apply(&self, progress: &mut Object) {
        let exercise = object_at(object_at(progress, "exercises"), &self.exercise);
        exercise.insert("method".into(), self.method.into());
        let record = object_at(object_at(exercise, "questions"), &self.question);
        let count = |name: &str| record.get(name).and_then(Value::as_u64).unwrap_or(0);
        let judged = |verdict: Verdict| {
            [("verdict", verdict.name().into())]
                .into_iter()
                .chain((verdict == Verdict::Correct).then(|| ("solved", true.into())))
        };
        let fields: Vec<(&str, Value)> = match self.deed {
            Deed::Typed(ref answer) => vec![("answer", answer.as_str().into()), ("verdict", Value::Null)],
            Deed::Checked(Verdict::Wrong) => {
                judged(Verdict::Wrong).chain([("misses", count("misses").saturating_add(1).into())]).collect()
            }
            Deed::Checked(verdict) | Deed::Rechecked(verdict) => judged(verdict).collect(),
            Deed::Hinted(shown) => vec![("hints", count("hints").max(shown as u64).into())],
            Deed::Revealed => vec![("revealed", true.into())],
            Deed::SelfMarked(right) => judged(if right { Verdict::Correct } else { Verdict::Wrong })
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
            Found::Known(object) | Found::Newer(object) => Ok(Progress(object)),
            Found::Damaged => Err(msg::progress_damaged(path.display().to_string())),
        }
    }

    fn exercises(&self) -> &Value {
        self.0.get("exercises").unwrap_or(&Value::Null)
    }

    /// The saved state of a question.
    pub fn record(&self, exercise: &str, question: &str) -> Record {
        record(&self.exercises()[exercise]["questions"][question])
    }

    /// How many questions of an exercise are solved, and whether any was touched.
    pub fn done(&self, exercise: &Exercise) -> (usize, bool) {
        let key = key_of(exercise);
        let saved = &self.exercises()[&key];
        let solved = if exercise.questions.is_empty() {
            records(saved).filter(|record| record.solved).count()
        } else {
            exercise.questions.iter().filter(|question| self.record(&key, &question.id).solved).count()
        };
        (solved, !saved.is_null())
    }

    /// `2/5`, or `✓ 5/5`; nothing for an exercise that has no questions and was never worked.
    pub fn summary(&self, exercise: &Exercise) -> Text {
        match (self.done(exercise), exercise.questions.len()) {
            ((0, _), 0) => Text::EMPTY,
            ((solved, _), 0) => solved.into(),
            ((solved, _), total) if solved == total => formula!("✓ {}/{}", solved, total).toned(Tone::Good),
            ((solved, touched), total) => {
                formula!("{}/{}", solved, total).toned(if touched { Tone::Warn } else { Tone::Dim })
            }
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
        let mut methods = crate::problem::methods::ALL.to_vec();
        methods.sort_by_cached_key(|method| {
            let (right, wrong) = self.standing(method);
            (wrong == 0, crate::exact::ratio(right + 1, right + wrong + 2))
        });
        methods
    }
}
