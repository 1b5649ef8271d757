//! The exercises that one student answers, and the question that a label names among them.

use itertools::Itertools;

use super::assignment::{Assignment, Miss};
use crate::exercise::Question;
use crate::exercise::answers::{Expected, Label, Questions};
use crate::input::quoted;
use crate::text::msg;

/// One exercise of a student's sheet.
#[derive(Clone)]
pub struct Part {
    /// Its place among the assignments of the class.
    pub assignment: usize,
    /// Its number on the sheet.
    pub number: String,
    /// What the student's file calls it.
    pub headings: Vec<String>,
}

/// A student's exercises.
pub struct Sheet<'a> {
    pub parts: &'a [Part],
    pub assignments: &'a [Assignment],
}

/// A question of a sheet.
pub struct Found {
    /// The place of its exercise.
    pub part: usize,
    pub question: Question,
}

/// What follows `number` and a dot in `label`.
fn after_number<'a>(label: &'a str, number: &str) -> Option<&'a str> {
    let (start, rest) = label.split_at_checked(number.len())?;
    rest.strip_prefix('.').filter(|_| start.eq_ignore_ascii_case(number))
}

impl Sheet<'_> {
    fn assignment(&self, part: usize) -> &Assignment {
        &self.assignments[self.parts[part].assignment]
    }

    /// The exercise that a heading opens. Above any heading, it is the only one that the file can mean.
    pub fn under(&self, heading: Option<&str>) -> Option<usize> {
        let named = || self.parts.iter().positions(|part| !part.headings.is_empty());
        match heading {
            Some(heading) => self.parts.iter().position(|part| part.headings.iter().any(|known| known == heading)),
            None if self.parts.len() == 1 => Some(0),
            None => named().exactly_one().ok(),
        }
    }

    /// The question that a label names under a heading. An id comes before a number.
    pub fn find(&self, heading: Option<&str>, label: &Label) -> Result<Found, Miss> {
        let current = self.under(heading);
        let in_part = |part: usize, question: Result<Question, Miss>| question.map(|question| Found { part, question });
        let by_name = match current {
            Some(part) => in_part(part, self.assignment(part).named(&label.typed)),
            None if heading.is_none() => self.named_anywhere(label),
            None => Err(Miss::far(msg::under_unknown_exercise(quoted(&label.typed)))),
        };
        let text = label.number.as_deref().unwrap_or(&label.typed);
        match (by_name, self.qualified(text, heading), current) {
            (Ok(found), ..) => Ok(found),
            (_, Some((part, rest)), _) => {
                let assignment = self.assignment(part);
                in_part(part, assignment.named(rest).or_else(|_| assignment.at(rest)))
            }
            (_, None, Some(part)) if label.number.is_some() => in_part(part, self.assignment(part).at(text)),
            (miss, ..) => miss,
        }
    }

    /// The exercise that `2.3` starts by naming, and the rest. A lone exercise is also the first.
    fn qualified<'t>(&self, label: &'t str, heading: Option<&str>) -> Option<(usize, &'t str)> {
        let after = |(place, part): (usize, &Part)| Some((place, after_number(label, &part.number)?));
        let by_number = self.parts.iter().enumerate().filter_map(after).min_by_key(|(_, rest)| rest.len());
        let lone = self.under(heading).filter(|_| self.parts.len() == 1);
        by_number.or_else(|| Some((lone?, after_number(label, heading.unwrap_or("1")).or(after_number(label, "1"))?)))
    }

    /// The question with this name, if only one exercise sets it.
    fn named_anywhere(&self, label: &Label) -> Result<Found, Miss> {
        let in_part = |part: usize| {
            let assignment = self.assignment(part);
            let question = assignment.named(&label.typed).ok()?;
            assignment.number_of(&question).map(|_| Found { part, question })
        };
        let example = self.parts.first().map(|part| format!("{}.1", part.number)).unwrap_or_default();
        let mut found: Vec<Found> = (0..self.parts.len()).filter_map(in_part).collect();
        let is_alone = found.len() == 1;
        found.pop().filter(|_| is_alone).ok_or_else(|| Miss::far(msg::which_exercise(quoted(&label.typed), example)))
    }
}

impl Questions for Sheet<'_> {
    fn expected(&self, exercise: Option<&str>, label: &Label) -> Option<Expected> {
        self.find(exercise, label).ok().map(|found| self.assignment(found.part).expected(&found.question))
    }

    fn is_misnamed(&self, exercise: Option<&str>, label: &Label) -> bool {
        let is_known = |part: usize| self.assignment(part).named(&label.typed).is_ok();
        self.find(exercise, label).is_err_and(|miss| miss.is_near || (0..self.parts.len()).any(is_known))
    }
}
