//! What an exercise and each question are given: their data and their conventions, each said once.

use std::sync::Arc;

use super::{MOST_PRINTED, Posed};
use crate::problem::keys::{ALPHABET, Key};
use crate::problem::view::{BLANK, Block};
use crate::problem::{Problem, Solution};
use crate::render::data::{self, Extent};
use crate::text::{Prose, Style, Text, Tone, msg};

/// What stands between the conventions of a solution.
const BETWEEN: &str = " · ";
/// A shorter value may be in a prompt by chance.
const SHORTEST_QUOTED: usize = 3;

/// Tables of data are folded to fit a page.
pub fn on_paper() -> Extent {
    Extent { width: 72, most: MOST_PRINTED, style: Style::default() }
}

fn english(text: &Text) -> String {
    Style::default().string(text)
}

/// Whether two texts are the same entry of the catalogue, whatever its arguments.
fn is_same_entry(one: &Text, other: &Text) -> bool {
    matches!((one, other), (Text::Message(one, _), Text::Message(other, _)) if std::ptr::eq(*one, *other))
}

/// The conventions that a list of them is made of.
fn one_by_one(list: &Text) -> Vec<Text> {
    let (Text::Join(pieces) | Text::Formula(_, pieces)) = list else { return vec![list.clone()] };
    let items: Vec<&Text> = pieces.iter().filter(|piece| english(piece) != BETWEEN).collect();
    let joined = items.iter().map(|item| english(item)).collect::<Vec<_>>().join(BETWEEN);
    if joined == english(list) { items.into_iter().flat_map(one_by_one).collect() } else { vec![list.clone()] }
}

/// A convention as it is put to someone who has the problem on paper, and has yet to solve it.
fn for_a_sheet(convention: Text) -> Option<Text> {
    let is = |other: Text| is_same_entry(&convention, &other);
    // The first describes a solution, and the caption of a table gives the others.
    if is(msg::convention_completion()) || is(msg::convention_rows()) || is(msg::convention_from_row()) {
        None
    } else if is(msg::convention_typed()) {
        Some(msg::convention_as_given())
    } else if is(msg::convention_defaults()) {
        Some(msg::convention_any_tie())
    } else {
        Some(convention)
    }
}

/// The conventions in force in a problem.
fn conventions(problem: &Problem, solution: &Solution) -> Vec<Text> {
    // A solution shows the first entries in its dictionary, which a sheet does not have.
    let is_unstated = problem.method.name == "lzw" && !problem.has(&ALPHABET);
    let letters = || Text::some(solution.alphabet.iter().map(Text::symbol), ", ", MOST_PRINTED);
    let dictionary = is_unstated.then(|| msg::convention_first_entries(letters()));
    dictionary.into_iter().chain(solution.convention.iter().flat_map(one_by_one).filter_map(for_a_sheet)).collect()
}

/// Whether the conventions already say what a key does.
fn is_among(key: &Key, conventions: &[Text]) -> bool {
    let forms = match key.name {
        "ties" => vec![msg::convention_late(), msg::convention_early(), msg::convention_high(), msg::convention_low()],
        "labels" => {
            vec![msg::convention_order(), msg::convention_heavy(), msg::convention_light(), msg::convention_canonical()]
        }
        "variant" => vec![msg::convention_variant("")],
        "first_index" => vec![msg::convention_first_index("")],
        "symbol_bits" => vec![msg::convention_uncoded("")],
        "letters" => vec![msg::convention_letters("", "")],
        _ => return false,
    };
    forms.iter().any(|form| conventions.iter().any(|convention| is_same_entry(convention, form)))
}

fn conventions_line(conventions: Vec<Text>) -> Option<Block<'static>> {
    let label = if conventions.len() == 1 { msg::one_convention() } else { msg::conventions() };
    let is_any = !conventions.is_empty();
    let sentence = Text::list([Text::list(conventions, msg::between_clauses()), ".".into()], "");
    is_any.then(|| Block::Line(msg::labelled(label.toned(Tone::Strong), sentence)))
}

/// Whether a prompt gives the value of a key in full, in both languages.
fn is_quoted(prompt: Option<&Prose>, typed: &str) -> bool {
    let holds = |prose: &str| {
        let words = prose.split_whitespace().map(|word| word.trim_matches(|glyph| ".,;:?!«»“”\"$".contains(glyph)));
        let prose = format!(" {} ", words.collect::<Vec<_>>().join(" "));
        [typed.to_string(), typed.replace('.', ",")].iter().any(|value| prose.contains(&format!(" {value} ")))
    };
    typed.chars().count() >= SHORTEST_QUOTED && prompt.is_some_and(|prompt| holds(&prompt.en) && holds(&prompt.fr))
}

/// Whether a key is one that a prompt can stand in for. The others need their label or their table.
fn is_quotable(key: &Key) -> bool {
    ["value", "decode", "message"].contains(&key.name)
}

/// The conventions of the problem of an exercise, which no question need be about.
fn main_conventions(posed: Posed) -> Vec<Text> {
    let (problem, marker) = (&posed.exercise.problem, posed.marker);
    let asked = marker.questions.iter().position(|question| question.problem == *problem);
    let solution = asked.map(|index| marker.solution(index).clone()).or_else(|| problem.solve().ok().map(Arc::new));
    solution.map(|solution| conventions(problem, &solution)).unwrap_or_default()
}

fn is_inherited(key: &Key, problem: &Problem, base: &Problem) -> bool {
    let has_it = |problem: &Problem| problem.method.key(key.name).is_ok();
    has_it(base) && has_it(problem) && problem.typed(key) == base.typed(key)
}

/// The statement of an exercise, its data and its conventions.
pub fn of_exercise(posed: Posed) -> Vec<Block<'static>> {
    let (problem, conventions) = (&posed.exercise.problem, main_conventions(posed));
    let is_left_to_prompts = |key: &Key| {
        let mut users = posed.marker.questions.iter().filter(|question| is_inherited(key, &question.problem, problem));
        is_quotable(key) && users.all(|question| is_quoted(question.prompt.as_ref(), problem.typed(key)))
    };
    let mut givens = data::blocks(problem, |key| !is_among(key, &conventions) && !is_left_to_prompts(key), on_paper());
    givens.extend(conventions_line(conventions));
    let statement = posed.exercise.statement.iter().map(|statement| Block::Line(statement.into()));
    let gap = (posed.exercise.statement.is_some() && !givens.is_empty()).then_some(BLANK);
    statement.chain(gap).chain(givens).collect()
}

/// What a question is given beyond its exercise. Only a key shows data that tell an earlier answer.
pub fn of_question(posed: Posed, index: usize, is_key: bool) -> Vec<Block<'static>> {
    let (marker, base) = (posed.marker, &posed.exercise.problem);
    let (question, problem) = (&marker.questions[index], &marker.questions[index].problem);
    if problem == base {
        return Vec::new();
    }
    let withheld = if is_key { Vec::new() } else { marker.borrowed(index, base) };
    let mut conventions = conventions(problem, marker.solution(index));
    let is_shown = |key: &Key| {
        let is_said = is_inherited(key, problem, base)
            || is_among(key, &conventions)
            || (is_quotable(key) && is_quoted(question.prompt.as_ref(), problem.typed(key)));
        !is_said && withheld.iter().all(|borrowed| borrowed.key != key.name)
    };
    let mut blocks = data::blocks(problem, is_shown, on_paper());
    let twin = marker.questions[..index].iter().position(|earlier| earlier.problem == *problem);
    if let Some(twin) = twin.filter(|_| blocks.iter().any(|block| matches!(block, Block::Table(_)))) {
        return vec![Block::Line(msg::same_data_as(twin + 1))];
    }
    blocks.extend(withheld.first().map(|borrowed| Block::Line(msg::data_borrowed(borrowed.from + 1))));
    let stated: Vec<String> = main_conventions(posed).iter().map(english).collect();
    conventions.retain(|convention| !stated.contains(&english(convention)));
    blocks.extend(conventions_line(conventions));
    blocks
}
