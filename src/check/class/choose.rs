//! Which exercises a file is marked against: the teacher's, or those that its `exercise` lines name.

use itertools::Itertools;

use super::Class;
use super::assignment::Assignment;
use super::sheet::Part;
use crate::exercise::drill::Drill;
use crate::exercise::numbering::exercise_numbers;
use crate::exercise::{Exercise, answers};
use crate::input::{names, quoted};
use crate::text::{Text, msg};

/// The exercises of one file.
pub struct Chosen {
    pub parts: Vec<Part>,
    /// What the teacher should know of the choice.
    pub remarks: Vec<Text>,
}

/// The last part of an id or a path, without `.toml`.
fn stem(name: &str) -> &str {
    name.rsplit(['/', '\\']).next().unwrap_or(name).trim_end_matches(".toml")
}

/// Whether a student would call an exercise `name`: by its file, its title or its method.
fn is_called(exercise: &Exercise, name: &str) -> bool {
    let titles = exercise.title.iter().flat_map(|title| [title.en.as_str(), title.fr.as_str()]);
    let is_file = !exercise.id.is_empty() && Drill::named(&exercise.id).is_none();
    let same = |known: &str, typed: &str| names::folded(known) == names::folded(typed);
    (is_file && same(stem(&exercise.id), stem(name)))
        || titles.chain([exercise.problem.method.name]).any(|known| same(known, name))
}

/// Whether two exercises are drills of one method and level, which differ only by their draw.
fn are_alike(one: &Exercise, other: &Exercise) -> bool {
    let drills = Drill::named(&one.id).zip(Drill::named(&other.id));
    drills.is_some_and(|(one, other)| Drill { seed: other.seed, ..one } == other)
}

impl Class<'_> {
    fn exercise(&self, part: &Part) -> &Exercise {
        &self.assignments[part.assignment].exercise
    }

    /// The sheet as the teacher set it.
    pub(super) fn as_set(&self) -> Vec<Part> {
        let numbers = exercise_numbers(self.assignments[..self.set].iter().map(|assignment| &assignment.exercise));
        let part = |(assignment, number)| Part { assignment, number, headings: Vec::new() };
        numbers.into_iter().enumerate().map(part).collect()
    }

    /// The exercises that the text of a file answers.
    pub(super) fn choose(&mut self, text: &str) -> Result<Chosen, Text> {
        let mut chosen = Chosen { parts: self.as_set(), remarks: Vec::new() };
        let mut unknown = Vec::new();
        for name in answers::exercises_named(text).into_iter().unique().take(super::MOST_EXERCISES) {
            match self.part_named(&name, &mut chosen)? {
                Some(part) => chosen.parts[part].headings.push(name),
                None => unknown.push(name),
            }
        }
        if self.set == 0 {
            self.number(&mut chosen.parts, &mut unknown);
        }
        match &mut chosen.parts[..] {
            [] => {
                return Err(unknown
                    .first()
                    .map_or_else(msg::no_exercise_line, |name| msg::no_such_exercise(quoted(name))));
            }
            // Students give the one exercise any name they like, but two names are two exercises.
            [only] if only.headings.is_empty() && unknown.len() == 1 => {
                let name = unknown.remove(0);
                chosen.remarks.extend((name != "1").then(|| msg::marked_as_set(quoted(&name))));
                only.headings.push(name);
            }
            _ => {}
        }
        chosen.remarks.extend(unknown.iter().map(|name| msg::no_such_exercise(quoted(name))));
        Ok(chosen)
    }

    /// Numbers the exercises that a file chose as their sheet would, which explains titles such as `Exercise 2`.
    fn number(&self, parts: &mut [Part], unknown: &mut Vec<String>) {
        let numbers = exercise_numbers(parts.iter().map(|part| self.exercise(part)));
        for (part, number) in parts.iter_mut().zip(numbers) {
            part.headings.extend(unknown.extract_if(.., |name| *name == number));
            part.number = number;
        }
    }

    /// The place of the exercise that a file names, which joins its sheet if it was not on it.
    fn part_named(&mut self, name: &str, chosen: &mut Chosen) -> Result<Option<usize>, Text> {
        let parts = &chosen.parts;
        let by_id = parts.iter().position(|part| self.exercise(part).id.eq_ignore_ascii_case(name));
        let by_number = || parts.iter().position(|part| self.set > 0 && part.number.eq_ignore_ascii_case(name));
        if let Some(place) = by_id.or_else(by_number) {
            return Ok(Some(place));
        }
        let called = parts.iter().positions(|part| is_called(self.exercise(part), name)).exactly_one().ok();
        let is_drill = name.to_lowercase().starts_with("drill/");
        // Data typed on the command line are the teacher's last word.
        let is_fixed = self.assignments[..self.set].iter().any(|assignment| assignment.exercise.id.is_empty());
        if is_fixed || (called.is_some() && !is_drill) {
            return Ok(called);
        }
        let exercise = match (self.library)(name) {
            Some(exercise) => exercise,
            None if is_drill => return Err(msg::no_such_drill(quoted(name))),
            None => return Ok(None),
        };
        // The teacher's copy of a preset or a drill has its data, and may have other points.
        let is_copy = |part: &Part| part.headings.is_empty() && self.exercise(part).problem == exercise.problem;
        match parts.iter().position(is_copy) {
            Some(place) => Ok(Some(place)),
            None => self.join(&exercise, chosen).map(Some),
        }
    }

    /// Puts an exercise on a student's sheet, in place of a drill like it or of the only one set.
    fn join(&mut self, exercise: &Exercise, chosen: &mut Chosen) -> Result<usize, Text> {
        let known = self.assignments.iter().position(|known| known.exercise.id == exercise.id);
        if known.is_none() {
            self.assignments
                .push(Assignment::new(exercise).map_err(|failure| msg::labelled(&exercise.id, failure.error.message))?);
        }
        let assignment = known.unwrap_or(self.assignments.len() - 1);
        let parts = &mut chosen.parts;
        let alike = parts.iter().position(|part| part.headings.is_empty() && are_alike(self.exercise(part), exercise));
        if alike.is_none() && self.set > 0 {
            chosen.remarks.push(msg::marked_as_named(quoted(&exercise.id)));
        }
        let only = (self.set == 1 && parts[0].headings.is_empty()).then_some(0);
        if let Some(place) = alike.or(only) {
            parts[place].assignment = assignment;
            return Ok(place);
        }
        parts.push(Part { assignment, number: (parts.len() + 1).to_string(), headings: Vec::new() });
        Ok(parts.len() - 1)
    }
}
