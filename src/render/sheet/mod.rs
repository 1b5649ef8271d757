//! A question sheet, and its answer key.

use itertools::Itertools;
use serde_json::{Map, Value, json};

use super::data::{self, Extent};
use super::document::Section;
use super::{Document, Report};
use crate::check::{Marker, choice};
use crate::exercise::choices::letter;
use crate::exercise::{Choice, Exercise};
use crate::problem::keys::Key;
use crate::problem::view::{BLANK, Block};
use crate::problem::{Facts, Problem};
use crate::text::{Style, Text, Tone, formula, msg};

/// Characters of a problem's data, and items of an answer, printed before an ellipsis.
const MOST_PRINTED: usize = 4000;

/// How much a sheet gives away.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shows {
    /// The questions alone.
    Questions,
    /// Each with its answer.
    Answers,
    /// The whole worked solution too.
    Steps,
}

/// Tables of data are folded to fit a page.
fn on_paper() -> Extent {
    Extent { width: 72, most: MOST_PRINTED, style: Style::default() }
}

/// The data of a question that its exercise does not give, less what would tell an earlier answer.
fn own_data(marker: &Marker, index: usize, base: &Problem, shows: Shows) -> Vec<Block<'static>> {
    let problem = &marker.questions[index].problem;
    let withheld = if shows == Shows::Questions { marker.borrowed(index, base) } else { Vec::new() };
    let is_inherited = |key: &Key| base.method.key(key.name).is_ok() && problem.typed(key) == base.typed(key);
    let is_shown = |key: &Key| !is_inherited(key) && withheld.iter().all(|borrowed| borrowed.key != key.name);
    let mut blocks = data::blocks(problem, is_shown, on_paper());
    blocks.extend(withheld.first().map(|borrowed| Block::Line(msg::data_borrowed(borrowed.from + 1))));
    blocks
}

fn answer(marker: &Marker, index: usize) -> impl Iterator<Item = Text> + use<> {
    let (question, solution) = (&marker.questions[index], marker.solution(index));
    let model = marker.model(index, MOST_PRINTED);
    let model = model.map(|model| formula!("→ {}", model).typed(question.problem.numerals()).toned(Tone::Kept));
    let has_rivals =
        question.ask == "code" && matches!(solution.facts, Facts::Coding(_) | Facts::Lengths(..) | Facts::Tunstall(_));
    let lines = [
        model,
        has_rivals.then(msg::other_codes_may_be_right),
        question.solution.as_ref().map(Text::from),
        question.misprint(),
    ];
    let reasons = question.choices.iter().enumerate().map(|(place, choice)| choice.explained(place));
    lines.into_iter().flatten().chain(reasons.collect_vec())
}

/// The choices of a question, one to a line.
fn offered(choices: &[Choice]) -> impl Iterator<Item = Text> {
    let lines = choices.iter().enumerate().map(|(place, choice)| formula!("  {}", choice.listed(place)));
    choice::takes_several(choices).then(msg::several_choices).into_iter().chain(lines)
}

/// The same for a script. Which are right, and why, belongs to the key.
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

fn sections<'a>(number: &str, exercise: &'a Exercise, marker: &'a Marker, shows: Shows) -> Vec<Section<'a>> {
    let mut blocks = exercise.statement_blocks();
    blocks.extend(data::blocks(&exercise.problem, |_| true, on_paper()));
    let main = marker
        .questions
        .iter()
        .position(|question| question.problem == exercise.problem)
        .map(|index| &**marker.solution(index));
    blocks.extend(
        main.and_then(|solution| solution.convention.clone())
            .map(|convention| Block::Line(msg::labelled(msg::conventions().toned(Tone::Strong), convention))),
    );
    for (index, question) in marker.questions.iter().enumerate() {
        blocks.extend([
            BLANK,
            Block::Line(formula!("{} {}", formula!("({})", index + 1).toned(Tone::Strong), question.wording())),
        ]);
        blocks.extend(own_data(marker, index, &exercise.problem, shows));
        blocks.extend(offered(&question.choices).map(Block::Line));
        blocks.extend(answer(marker, index).filter(|_| shows >= Shows::Answers).map(Block::Line));
    }
    let title = msg::exercise_number(number, exercise.heading());
    let worked = main
        .filter(|_| shows == Shows::Steps)
        .map(|solution| Report { exercise, solution, steps: true }.document().sections);
    let worked = worked.into_iter().flatten().map(|(view, blocks)| (msg::exercise_number(number, view), blocks));
    let in_own_numerals = |(title, blocks): Section<'a>| {
        (title.typed(exercise.problem.numerals()).spelt(exercise.problem.letters().unwrap_or_default()), blocks)
    };
    [(title, blocks)].into_iter().chain(worked).map(in_own_numerals).collect()
}

/// The numbers of the handout if they tell all the exercises apart, and otherwise 1, 2, 3…
fn numbers(exercises: &[(Exercise, Marker)]) -> Vec<String> {
    let own: Option<Vec<String>> = exercises.iter().map(|(exercise, _)| exercise.number.clone()).collect();
    own.filter(|numbers| numbers.iter().all_unique())
        .unwrap_or_else(|| (1..=exercises.len()).map(|rank| rank.to_string()).collect())
}

/// The sheet of some exercises, each with its questions solved.
pub fn as_document(title: Option<Text>, exercises: &[(Exercise, Marker)], shows: Shows) -> Document<'_> {
    let title = title.unwrap_or_else(msg::sheet_title);
    Document {
        title: if shows == Shows::Questions { title } else { msg::answer_key(title) },
        introduction: Vec::new(),
        sections: exercises
            .iter()
            .zip(numbers(exercises))
            .flat_map(|((exercise, marker), number)| sections(&number, exercise, marker, shows))
            .collect(),
    }
}

/// The same for a script. Answers are written as they could be typed.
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
            });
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
