//! A sheet for a script.

use serde_json::{Map, Value, json};

use super::Shows;
use crate::check::Marker;
use crate::document::class::put_points;
use crate::exercise::choices::letter;
use crate::exercise::{Choice, Exercise};
use crate::problem::Problem;
use crate::text::{Prose, Style, Text};

/// The choices of a question. Which are right, and why, belongs to the key.
fn choices_as_json(choices: &[Choice], shows: Shows, style: Style) -> Value {
    let is_key = shows > Shows::Questions;
    let entry = |(place, choice): (usize, &Choice)| {
        json!({
            "letter": letter(place).to_string(),
            "text": style.string(&Text::from(&choice.text)),
            "correct": is_key.then_some(choice.correct),
            "reason": choice.reason.as_ref().filter(|_| is_key).map(|reason| style.string(&reason.into())),
        })
    };
    choices.iter().enumerate().map(entry).collect()
}

/// The sheet of some exercises. Answers are written as they could be typed.
fn written(prose: Option<&Prose>, style: Style) -> Option<String> {
    prose.map(|prose| style.string(&prose.into()))
}

fn problem_as_json(problem: &Problem) -> Value {
    let mut keys = Map::new();
    keys.insert("method".into(), problem.method.name.into());
    for (key, text) in problem.entries() {
        keys.insert(key.name.into(), text.into());
    }
    keys.into()
}

/// The right answer or, for a proof, its author's solution.
fn answer(marker: &Marker, index: usize, style: Style) -> Option<String> {
    match marker.model(index, usize::MAX) {
        Some(model) => Some(style.string(&model)),
        None => written(marker.questions[index].solution.as_ref(), style),
    }
}

fn question_as_json(marker: &Marker, index: usize, shows: Shows, style: Style) -> Value {
    let question = &marker.questions[index];
    let mut entry = json!({
        "id": question.id,
        "ask": question.ask,
        "prompt": style.string(&question.wording()),
        "problem": problem_as_json(&question.problem),
        "answer": (shows > Shows::Questions).then(|| answer(marker, index, style)),
        "number": index + 1,
    });
    put_points(&mut entry, "points", &question.points);
    if question.has_choices() {
        entry["choices"] = choices_as_json(&question.choices, shows, style);
    }
    entry
}

/// The sheet of some exercises. Answers are written as they could be typed.
pub fn as_json(exercises: &[(Exercise, Marker)], shows: Shows, style: Style) -> Value {
    let mut entries = Vec::new();
    for (exercise, marker) in exercises {
        let questions = (0..marker.questions.len()).map(|index| question_as_json(marker, index, shows, style));
        entries.push(json!({
            "id": exercise.id,
            "number": exercise.number,
            "title": style.string(&exercise.heading()),
            "statement": written(exercise.statement.as_ref(), style),
            "questions": questions.collect::<Value>(),
        }));
    }
    json!({"exercises": entries})
}
