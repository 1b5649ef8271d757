//! One question of a sheet: its number, its wording, its points, and its choices with their boxes.

use super::{SheetExercise, givens};
use crate::check::{Marker, choice};
use crate::exercise::choices::label;
use crate::exercise::{Choice, USUAL_DIGITS};
use crate::formulas::Stated;
use crate::problem::values::Kind;
use crate::text::{Text, Tone, msg};
use crate::view::{Block, Group, Role};

/// The kind of the value that a question asks for; none for a proof or a choice.
pub fn kind(marker: &Marker, index: usize) -> Option<Kind> {
    let question = Some(&marker.questions[index]).filter(|question| !question.has_choices())?;
    let name = question.problem.value(question.target().0).ok()?.name;
    marker.solution(index).values.iter().find(|(spec, _)| spec.name == name).map(|(spec, _)| spec.kind)
}

/// Whether the answer to a question may be a rounded number.
pub fn takes_rounding(marker: &Marker, index: usize) -> bool {
    let is_measure = |kind: Kind| matches!(kind, Kind::Bits | Kind::Number | Kind::Share | Kind::Table | Kind::Laws);
    let rounds = |kind| if let Kind::Each(each) = kind { is_measure(*each) } else { is_measure(kind) };
    !marker.questions[index].general && kind(marker, index).is_some_and(rounds)
}

/// The question, and what it wants that others do not.
fn wording(marker: &Marker, index: usize) -> Text {
    let question = &marker.questions[index];
    let has_own_precision = question.digits != USUAL_DIGITS && takes_rounding(marker, index);
    let precision = has_own_precision.then(|| msg::question_precision(question.digits));
    let several = choice::takes_several(&question.choices).then(msg::several_choices);
    Text::list([question.wording()].into_iter().chain(precision).chain(several), " ")
}

/// The choices, each after its box. A key ticks those that are right.
fn offered(choices: &[Choice], is_key: bool) -> impl Iterator<Item = Block<'static>> {
    choices.iter().enumerate().map(move |(place, choice)| {
        let tick_box = if is_key && choice.correct { "☒" } else { "☐" };
        let role = Role::Item { label: Text::list([tick_box.into(), label(place)], " "), aside: None };
        Group::block(role, vec![Block::Line(Text::from(&choice.text))])
    })
}

/// A question with all that belongs to it, its `answer` included on a key.
pub fn item<'a>(posed: SheetExercise, index: usize, answer: Option<Block<'a>>) -> Block<'a> {
    let (question, is_key) = (&posed.marker.questions[index], answer.is_some());
    let mut blocks = vec![Block::Line(wording(posed.marker, index))];
    blocks.extend(givens::of_question(posed, index, is_key));
    for choice in offered(&question.choices, is_key) {
        blocks.push(choice);
    }
    blocks.extend(answer);
    let label = Text::from(format!("({})", index + 1)).toned(Tone::Strong);
    Group::block(Role::Item { label, aside: Some(question.points.worded()) }, blocks)
}
