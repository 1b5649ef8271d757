//! A sheet for a script.

use serde_json::{Map, Value, json};

use super::Shows;
use crate::check::Marker;
use crate::exercise::choices::letter;
use crate::exercise::{Choice, Exercise};
use crate::problem::Problem;
use crate::render::class::put_points;
use crate::text::{Style, Text};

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
pub fn as_json(exercises: &[(Exercise, Marker)], shows: Shows, style: Style) -> Value {
    let prose = |prose: Option<&crate::text::Prose>| prose.map(|prose| style.string(&prose.into()));
    let problem = |problem: &Problem| -> Map<String, Value> {
        let keys = problem.entries().map(|(key, text)| (key.name, text));
        [("method", problem.method.name)]
            .into_iter()
            .chain(keys)
            .map(|(name, text)| (name.into(), text.into()))
            .collect()
    };
    let exercise = |(exercise, marker): &(Exercise, Marker)| {
        let question = |(index, question): (usize, &crate::exercise::Question)| {
            let answer = || {
                marker
                    .model(index, usize::MAX)
                    .map(|model| style.string(&model))
                    .or_else(|| prose(question.solution.as_ref()))
            };
            let mut entry = json!({
                "id": question.id,
                "ask": question.ask,
                "prompt": style.string(&question.wording()),
                "problem": problem(&question.problem),
                "answer": (shows > Shows::Questions).then(answer),
                "number": index + 1,
            });
            put_points(&mut entry, "points", &question.points);
            if question.has_choices() {
                entry["choices"] = choices_as_json(&question.choices, shows, style);
            }
            entry
        };
        json!({
            "id": exercise.id,
            "number": exercise.number,
            "title": style.string(&exercise.heading()),
            "statement": prose(exercise.statement.as_ref()),
            "questions": marker.questions.iter().enumerate().map(question).collect::<Value>(),
        })
    };
    json!({"exercises": exercises.iter().map(exercise).collect::<Value>()})
}
