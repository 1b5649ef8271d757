//! A paper with its verdicts and its points.

use itertools::Itertools;
use num_traits::{One, Signed, Zero};

use super::Class;
use super::paper::{Answered, Given, Paper, Stray};
use crate::check::{Mark, Verdict};
use crate::exact::Rational;
use crate::exercise::Points;
use crate::exercise::drill::Drill;
use crate::input::{self, number, quoted};
use crate::text::{Numerals, Text, msg};

/// The finest share of a question's points.
const FINEST_SHARE: usize = 1000;

/// The share of a question's points that an answer earns when it is neither correct nor wrong.
#[derive(Clone, Debug)]
pub struct Credit {
    /// For one that is nearly right.
    pub close: Points,
    /// For one that follows from an earlier error.
    pub follows: Points,
}

fn nothing() -> Points {
    Points(Rational::zero())
}

impl Credit {
    /// Reads a share such as `1/2`, `0.5` or `50%`. Where none is given, nothing is earned.
    pub fn share(typed: Option<&str>) -> input::Result<Points> {
        let Some(typed) = typed else { return Ok(nothing()) };
        let is_share = |share: &Rational| !share.is_negative() && share.numer() <= share.denom();
        let share =
            number::rational(typed).ok().filter(|share| is_share(share) && *share.denom() <= FINEST_SHARE.into());
        share.map(Points).ok_or_else(|| msg::bad_share(quoted(typed)).into())
    }

    /// Whether only correct answers earn points.
    pub fn is_none(&self) -> bool {
        self.close.0.is_zero() && self.follows.0.is_zero()
    }

    fn earned(&self, verdict: Verdict, worth: &Points) -> Points {
        let share = match verdict {
            Verdict::Correct => Rational::one(),
            Verdict::Close => self.close.0.clone(),
            Verdict::Follows => self.follows.0.clone(),
            Verdict::Wrong | Verdict::Unreadable | Verdict::Missing => Rational::zero(),
        };
        Points(share * &worth.0)
    }
}

/// A question as a report names it.
#[derive(Clone, Debug)]
pub struct Posed {
    /// Its id, after the number of its exercise if the sheet has several.
    pub name: String,
    /// Its number on the sheet; none if the student offered it.
    pub number: Option<String>,
    /// The id of its exercise. Drills of one method and level share theirs.
    pub family: String,
    /// What it asks.
    pub wording: Text,
    /// The form of the numbers of its data.
    pub numerals: Numerals,
    /// What it is worth.
    pub worth: Points,
}

impl Posed {
    /// Whether it is a question of the sheet or carries points, rather than something that a student added.
    pub fn counts(&self) -> bool {
        self.number.is_some() || !self.worth.0.is_zero()
    }
}

/// One answer with its mark.
pub struct Graded {
    /// Its question.
    pub posed: Posed,
    /// What the student wrote.
    pub typed: String,
    /// Its verdict and the reasons.
    pub mark: Mark,
    /// What it earns.
    pub earned: Points,
}

/// A proof, which is left to a reader.
pub struct Proof {
    /// Its question.
    pub posed: Posed,
    /// What the student wrote.
    pub typed: String,
}

/// A marked paper.
pub struct Grades {
    /// The name that it gives.
    pub student: String,
    /// The ids of the exercises that it was marked against.
    pub exercises: Vec<String>,
    /// Its answers, the missing ones included.
    pub answers: Vec<Graded>,
    pub proofs: Vec<Proof>,
    /// What was odd in its file.
    pub remarks: Vec<Text>,
}

impl Grades {
    /// How many answers are correct.
    pub fn correct(&self) -> usize {
        self.answers.iter().filter(|answer| answer.mark.verdict == Verdict::Correct).count()
    }

    /// The points earned.
    pub fn points(&self) -> Points {
        self.answers.iter().map(|answer| &answer.earned).sum()
    }

    /// The points that could be earned, proofs apart.
    pub fn out_of(&self) -> Points {
        self.answers.iter().map(|answer| &answer.posed.worth).sum()
    }
}

fn unreadable(why: &Text) -> Mark {
    Mark::plain(Verdict::Unreadable, Some(why.clone()))
}

fn family(id: &str) -> String {
    Drill::named(id).map_or_else(|| id.into(), |drill| format!("drill/{}/{}", drill.method.name, drill.level))
}

fn stray(stray: &Stray) -> Graded {
    let posed = Posed {
        name: stray.name.clone(),
        number: None,
        family: String::new(),
        wording: Text::from(&stray.name),
        numerals: Numerals::Plain,
        worth: nothing(),
    };
    Graded { posed, typed: stray.text.clone(), mark: unreadable(&stray.why), earned: nothing() }
}

impl Class<'_> {
    /// Marks a paper.
    pub fn grade(&self, paper: &Paper, credit: &Credit) -> Grades {
        let ids = paper.answered.iter().map(|answered| self.assignments[answered.part.assignment].exercise.id.clone());
        let mut grades = Grades {
            student: paper.student.iter().unique().join(" ").split_whitespace().join(" "),
            exercises: ids.filter(|id| !id.is_empty()).collect(),
            answers: Vec::new(),
            proofs: Vec::new(),
            remarks: paper.remarks.clone(),
        };
        for answered in &paper.answered {
            let prefix = if paper.answered.len() > 1 { format!("{}.", answered.part.number) } else { String::new() };
            self.grade_exercise(answered, &prefix, credit, &mut grades);
        }
        grades.answers.extend(paper.strays.iter().map(stray));
        grades
    }

    fn grade_exercise(&self, answered: &Answered, prefix: &str, credit: &Credit, grades: &mut Grades) {
        let assignment = &self.assignments[answered.part.assignment];
        let questions = &assignment.marker.questions;
        let sure = |place: usize| answered.given.get(&place).filter(|given| given.doubt.is_none());
        let texts: Vec<Option<&str>> =
            (0..questions.len()).map(|place| sure(place).map(|given| &*given.text)).collect();
        let marks = assignment.marker.mark(&texts);
        for &place in answered.expected.iter().chain(answered.given.keys()).unique() {
            let (question, given) = (&questions[place], answered.given.get(&place));
            // A value that nobody asked for earns nothing, unless nothing was asked.
            let is_set = answered.expected.contains(&place);
            let posed = Posed {
                name: format!("{prefix}{}", question.id),
                number: assignment.number_of(question).filter(|_| is_set).map(|number| format!("{prefix}{number}")),
                family: family(&assignment.exercise.id),
                wording: question.wording(),
                numerals: question.problem.numerals(),
                worth: if is_set || answered.expected.is_empty() { question.points.clone() } else { nothing() },
            };
            let typed = given.map(|given| given.text.clone()).unwrap_or_default();
            let Some(mark) = &marks[place] else {
                grades.proofs.push(Proof { posed, typed });
                continue;
            };
            let mark = given.and_then(|Given { doubt, .. }| doubt.as_ref()).map_or_else(|| mark.clone(), unreadable);
            grades.answers.push(Graded { earned: credit.earned(mark.verdict, &posed.worth), posed, typed, mark });
        }
    }
}
