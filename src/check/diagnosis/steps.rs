//! Follows a construction row by row, up to the first wrong one.

use std::cmp::Ordering;
use std::ops::Range;

use itertools::Itertools;

use super::finding::{Finding, Followed, line_of};
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::fault::{Cause, Checked, Fault};
use crate::check::kinds::number::Quantity;
use crate::check::{judge, reading};
use crate::exact::{self, Rational};
use crate::formulas::Solve;
use crate::input::answer::grammar::{self, Relation};
use crate::input::answer::token::{self, Token, leaves, written};
use crate::input::lists;
use crate::input::names::Known;
use crate::input::names::typeable;
use crate::input::number;
use crate::input::quoted;
use crate::input::spelling::{Spelling, symbols_of};
use crate::problem::Board;
use crate::problem::keys::{ALPHABET, DECODE, MESSAGE};
use crate::problem::marking::Verdict;
use crate::problem::values::DECODED;
use crate::problem::values::{Kind, Value};
use crate::problem::{Move, Problem};
use crate::text::{Style, Text, msg};

/// Trees are followed for this many symbols at most.
const MOST_SYMBOLS: usize = 64;

/// One line of an answer.
struct Row<'a> {
    text: &'a str,
    span: Range<usize>,
}

/// A row that is a step, with what it is worth and why.
struct Step {
    span: Range<usize>,
    verdict: Verdict,
    reason: Option<Text>,
}

impl Row<'_> {
    fn step(&self, is_right: bool, reason: Option<Text>) -> Step {
        Step { span: self.span.clone(), verdict: if is_right { Verdict::Correct } else { Verdict::Wrong }, reason }
    }

    /// Whether what it works out before its arrow is what it says: `0.64×2 = 1.28 → 1`.
    fn is_sound(&self) -> bool {
        let sum = self.text.split(['→', '⇒']).next().unwrap_or_default().split("->").next().unwrap_or_default();
        Quantity::read(sum, Kind::Number).ok().is_none_or(|number| number.contradiction().is_none())
    }
}

/// Follows the rows of a construction.
pub fn follow(text: &str, answer: Option<&Answer>, asked: &Asked, problem: &Problem) -> Option<Followed> {
    let row = |line: &'_ str| line.as_ptr() as usize - text.as_ptr() as usize;
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let rows = lines.map(|line| Row { text: line, span: row(line)..row(line) + line.len() }).collect_vec();
    let steps = match asked.kind {
        _ if rows.len() < 2 => return None,
        Kind::Code | Kind::Lengths if asked.symbols().len() <= MOST_SYMBOLS => match asked.solution.working.board() {
            Some(mut board) => on_board(&rows, &mut *board, asked),
            None => cumulative_sums(&rows, asked)?,
        },
        Kind::Interval => nested_intervals(&rows, asked),
        Kind::Expansion | Kind::Period | Kind::Preperiod => doublings(&rows, asked)?,
        Kind::Digits => doublings(&rows, asked).or_else(|| item_by_item(text, &rows, asked, problem))?,
        _ => item_by_item(text, &rows, asked, problem)?,
    };
    let mut followed = Followed {
        checked: steps.iter().map(|step| Checked { span: step.span.clone(), verdict: step.verdict }).collect(),
        finding: None,
        is_result_right: answer.is_some_and(|answer| judge::against(answer, asked, asked.value).is_correct()),
    };
    if let Some((done, step)) = steps.iter().find_position(|step| step.verdict == Verdict::Wrong) {
        let line = line_of(text, step.span.start);
        let follows = done + 1 < steps.len() && steps[done + 1..].iter().all(|later| later.verdict == Verdict::Follows);
        let first =
            msg::step_wrong(done + 1, quoted(text[step.span.clone()].trim_start_matches(&format!("{}) ", done + 1))));
        followed.finding = Some(Finding {
            fault: Fault { step: Some(done + 1), line: Some(line), ..Cause::StepWrong.into() },
            feedback: [first].into_iter().chain(step.reason.clone()).chain(follows.then(msg::rest_follows)).collect(),
            detail: None,
        });
    }
    (!steps.is_empty()).then_some(followed)
}

/// Makes the student's merges or splits, each from where the one before has led.
fn on_board(rows: &[Row], board: &mut dyn Board, asked: &Asked) -> Vec<Step> {
    let spelling = Spelling::new(asked.symbols(), asked.solution.setting.spaced);
    let mut steps: Vec<Step> = Vec::new();
    for row in rows {
        if board.moves_made() == asked.solution.working.steps() {
            break;
        }
        let tokens = token::cut(row.text).unwrap_or_default();
        let (label, body) = grammar::label(&tokens);
        let tokens = if tokens.get(label.len()).is_some_and(|sign| sign.is_sign(":")) { body } else { &tokens };
        let tokens = tokens.splitn(2, |token| token.is_sign(")")).last().unwrap_or_default();
        let mut terms = tokens.split(|token| Relation::of(token).is_some());
        let made = terms.next().unwrap_or_default();
        let named = |side: &[Token]| {
            leaves(side)
                .into_iter()
                .filter(|token| token.key().is_some())
                .flat_map(|word| spelling.places(&word.text).unwrap_or_default())
                .collect_vec()
        };
        let sides = made.split(|token| token.is_sign("|/")).map(named).filter(|side| !side.is_empty()).collect_vec();
        let weights = made
            .split(|token| token.is_sign("+"))
            .filter_map(|weight| number::rational(&written(weight)).ok())
            .collect_vec();
        let Some(choices) = board.choices_for(&sides, &weights) else { continue };
        let stated = terms.next_back().and_then(|total| Quantity::read(&written(total), Kind::Number).ok());
        let is_added = row.is_sound() && stated.is_none_or(|stated| is_weight_of(&stated, &sides, asked));
        let mut step = match board.make(&choices) {
            Ok(_) => row.step(is_added, (!is_added).then(msg::row_miscalculated)),
            Err(reason) => {
                board.force(&choices);
                row.step(false, Some(reason))
            }
        };
        if step.verdict == Verdict::Correct && steps.iter().any(|earlier| earlier.verdict == Verdict::Wrong) {
            step.verdict = Verdict::Follows;
        }
        steps.push(step);
    }
    steps
}

/// Whether a number can be the probability of a merged node. Counts and percentages are let pass.
fn is_weight_of(stated: &Quantity, sides: &[Vec<usize>], asked: &Asked) -> bool {
    let ([symbols], Some(source)) = (sides, &asked.marking().source) else { return true };
    let weight = source.share(&symbols.iter().unique().map(|&symbol| &source.weights[symbol]).sum());
    stated.real().compare(&exact::whole(1)).is_gt()
        || stated.judge(&weight.into(), Kind::Number, 2).verdict != Verdict::Wrong
}

/// Rows in the solver's order, each of which has its cumulative sum among its numbers. The first two show that they do.
fn cumulative_sums(rows: &[Row], asked: &Asked) -> Option<Vec<Step>> {
    let (known, source) = (Known::new(asked.symbols()), asked.marking().source.as_ref()?);
    let mut steps: Vec<Step> = Vec::new();
    for row in rows {
        let cells = row
            .text
            .split(|glyph: char| glyph.is_whitespace() || ":;=|()".contains(glyph))
            .filter(|cell| !cell.is_empty())
            .collect_vec();
        let Some(symbol) =
            cells.iter().take(2).find_map(|cell| known.spelt(cell).filter(|_| cell.starts_with(char::is_alphabetic)))
        else {
            continue;
        };
        let Some((own, sum)) = asked.solution.working.point(steps.len()) else { break };
        let numbers = cells.iter().filter_map(|cell| Quantity::read(cell, Kind::Number).ok()).collect_vec();
        let has = |value: Rational| {
            let value = value.into();
            numbers.iter().any(|number| number.is_about(&value))
        };
        let is_right = has(sum);
        if source.weights[symbol] != source.weights[own] || !is_right && steps.len() < 2 {
            return None;
        }
        steps.push(row.step(is_right, Some(msg::cumulative_sum_wrong())));
        if !is_right {
            break;
        }
    }
    Some(steps)
}

/// Each interval is judged within the student's own before it.
fn nested_intervals(rows: &[Row], asked: &Asked) -> Vec<Step> {
    let ends = |interval: &Value| interval.items().into_iter().map(Value::fraction).collect::<Option<Vec<Rational>>>();
    let unit = vec![exact::whole(0), exact::whole(1)];
    let (mut right_before, mut own_before) = (unit.clone(), unit.clone());
    let mut steps: Vec<Step> = Vec::new();
    for row in rows {
        let Some(step) = asked.solution.working.next_move(steps.len()).filter(|step| step.kind == Kind::Interval)
        else {
            break;
        };
        let on_move = Asked::for_move(&step, asked.solution);
        let Ok(given) = reading::answer(row.text, &on_move) else { continue };
        let Some((right, own)) = ends(&step.value).zip(ends(&given.value(&on_move))) else { break };
        if steps.is_empty() && own == unit && right != unit {
            continue;
        }
        let carried = |end: &Rational| {
            &own_before[0]
                + (end - &right_before[0]) / (&right_before[1] - &right_before[0]) * (&own_before[1] - &own_before[0])
        };
        let fits = |expected: &Value| judge::against(&given, &on_move, expected).verdict < Verdict::Wrong;
        let follows = fits(&Value::list(right.iter().map(carried)));
        let is_sound_so_far = steps.iter().all(|step| step.verdict == Verdict::Correct);
        let mut step = row.step(follows || is_sound_so_far && fits(&step.value), None);
        step.reason = (step.verdict == Verdict::Wrong).then(msg::interval_rule);
        if follows && !is_sound_so_far {
            step.verdict = Verdict::Follows;
        }
        steps.push(step);
        (right_before, own_before) = (right, own);
    }
    // Rows that skip steps cannot be numbered.
    if steps.len() + 1 < asked.solution.working.steps()
        || steps.len() < asked.solution.working.steps() && steps.iter().any(|step| step.verdict != Verdict::Correct)
    {
        steps.clear();
    }
    steps
}

/// Rows such as `0.64×2 = 1.28 → 1`, each of which gives one digit and starts from what the one before has left.
fn doublings(rows: &[Row], asked: &Asked) -> Option<Vec<Step>> {
    let is_one_digit = |step: &Move| step.value.string().is_some_and(|digit| digit.len() == 1);
    let rule =
        asked.solution.working.next_move(0).filter(|step| is_one_digit(step) && asked.symbols().is_empty())?.rule;
    let (mut steps, mut left): (Vec<Step>, Option<Rational>) = (Vec::new(), None);
    for row in rows {
        let Some((start, product, digit)) = doubling(row.text) else { continue };
        let right = asked.solution.working.next_move(steps.len());
        let is_sound_so_far = steps.iter().all(|step| step.verdict == Verdict::Correct);
        let is_digit = digit.as_ref().is_none_or(|digit| *digit == product.floor());
        let is_right =
            !is_sound_so_far || right.is_none_or(|right| right.value.string() == Some(&product.floor().to_string()));
        let goes_on = left.as_ref().is_none_or(|left| start.iter().any(|factor| factor == left));
        let reason = if row.is_sound() { rule.clone() } else { msg::row_miscalculated() };
        let step = row.step(row.is_sound() && is_digit && goes_on && is_right, Some(reason));
        steps.push(Step {
            verdict: if step.verdict == Verdict::Correct && !is_sound_so_far { Verdict::Follows } else { step.verdict },
            ..step
        });
        left = Some(product.fract());
    }
    (steps.len() > 1).then_some(steps)
}

/// The two factors of a doubling, their product, and the digit that is taken from it, if that is written.
fn doubling(row: &str) -> Option<(Vec<Rational>, Rational, Option<Rational>)> {
    let statement = grammar::statements(row, grammar::Layout::Value).ok()?.into_iter().next()?;
    let value = |tokens: &[Token]| number::rational(&written(tokens)).ok();
    let terms = grammar::terms(&statement.tokens);
    let factors = terms
        .first()?
        .tokens
        .split(|token| token.is_sign("×*·") || token.text == "x")
        .map(value)
        .collect::<Option<Vec<_>>>()?;
    let digit = terms.get(2).filter(|term| term.relation == Some(Relation::Arrow)).and_then(|term| value(term.tokens));
    Some((factors, value(terms.get(1)?.tokens)?, digit)).filter(|(factors, ..)| factors.len() == 2)
}

/// Whether a row of a dictionary coder adds the right entry, if it writes one after its phrase.
fn adds_right_entry(row: &Row, done: usize, asked: &Asked) -> bool {
    let dictionary = asked
        .solution
        .values
        .iter()
        .find(|(spec, _)| spec.kind == Kind::Entries)
        .filter(|_| asked.kind == Kind::Indices);
    let (Some((_, Value::Map(entries))), Ok(pieces)) = (dictionary, lists::pieces(row.text)) else { return true };
    let spelling = Spelling::new(&asked.solution.setting.alphabet, asked.solution.setting.spaced);
    let sent = pieces.iter().skip(1).position(|piece| number::is_digits(piece)).map_or(pieces.len(), |at| at + 2);
    let Some((right, index)) = entries.get(done).filter(|_| !spelling.has_digits()) else { return true };
    let is_right = |piece: &String| match piece.parse::<usize>() {
        Ok(number) => index.fraction() == Some(exact::whole(number)),
        Err(_) => spelling.written(piece).ok().is_none_or(|entry| entry == **right),
    };
    let added = &pieces[sent.min(pieces.len())..];
    !added.iter().any(|piece| spelling.spells(piece) && !number::is_digits(piece))
        || pieces[0].starts_with(char::is_numeric)
        || added.iter().all(is_right)
}

/// Whether a list that is not the solver's still decodes to the message, so that it agrees with its own dictionary.
fn decodes_rightly(answer: &Answer, asked: &Asked, problem: &Problem) -> Option<bool> {
    let (mut decoding, setting) = (problem.clone(), &asked.solution.setting);
    decoding.set(&MESSAGE, "");
    decoding.set(&DECODE, &Style::default().string(&answer.value(asked).text(usize::MAX)));
    if !problem.has(&ALPHABET) && problem.method.key(ALPHABET.name).is_ok() {
        decoding.set(&ALPHABET, &setting.alphabet.iter().map(|symbol| typeable(symbol)).join(" "));
    }
    Some(decoding.solve().ok()?.value(DECODED.name)?.string()? == asked.solution.value(DECODED.name)?.string()?)
}

/// A list that has one row for each of its items, and perhaps a last line that gathers them.
fn item_by_item(text: &str, rows: &[Row], asked: &Asked, problem: &Problem) -> Option<Vec<Step>> {
    let has_a_row_each = |count: usize| {
        let answer = reading::answer(&text[..rows[count - 1].span.end], asked).ok()?;
        let given = items(&answer.value(asked), asked)?;
        (given.len() > 1 && (given.len()..=given.len() + 2).contains(&count))
            .then(|| (&rows[count - given.len()..count], given))
    };
    let gathers = reading::answer(rows.last()?.text, asked)
        .is_ok_and(|last| items(&last.value(asked), asked).is_some_and(|items| items.len() + 3 >= rows.len()));
    let (rows, given) = has_a_row_each(rows.len() - usize::from(gathers))?;
    let right = items(asked.value, asked)?;
    let answer = reading::answer(&text[..rows.last()?.span.end], asked).ok()?;
    // Where several lists are right, a difference is no fault.
    let is_right = judge::against(&answer, asked, asked.value).verdict < Verdict::Wrong;
    let is_as_solved = |done: usize| is_right || right.get(done) == Some(&given[done]);
    let first_wrong =
        (0..rows.len()).find(|&done| !is_as_solved(done) || !is_right && !adds_right_entry(&rows[done], done, asked));
    let is_coded = matches!(asked.kind, Kind::Indices | Kind::Tokens(_));
    let follows = first_wrong.is_some() && is_coded && decodes_rightly(&answer, asked, problem) == Some(true);
    let step = |(done, row): (usize, &Row)| match first_wrong.map(|first| done.cmp(&first)) {
        Some(Ordering::Equal) => {
            Some(row.step(false, asked.solution.working.next_move(done).filter(|_| is_coded).map(|step| step.rule)))
        }
        Some(Ordering::Greater) if follows => Some(Step { verdict: Verdict::Follows, ..row.step(true, None) }),
        _ => is_as_solved(done).then(|| row.step(true, None)),
    };
    Some(rows.iter().enumerate().map_while(step).collect())
}

/// The items of a value that is built one item at a time.
fn items(value: &Value, asked: &Asked) -> Option<Vec<String>> {
    match asked.kind {
        Kind::Digits => Some(symbols_of(value.string()?, false)),
        Kind::Message => Some(symbols_of(value.string()?, asked.solution.setting.spaced)),
        Kind::Indices | Kind::Numbers | Kind::States | Kind::Tokens(_) => {
            Some(value.items().into_iter().map(|item| Style::default().string(&item.item_text())).collect())
        }
        _ => None,
    }
}

/// How many items of a wrong list are right before the first that is not, and whether the list only stops there.
pub fn first_astray(answer: &Answer, asked: &Asked) -> Option<(usize, bool)> {
    let (given, right) = (items(&answer.value(asked), asked)?, items(asked.value, asked)?);
    let done = given.iter().zip(&right).take_while(|(one, other)| one == other).count();
    (done < right.len() && asked.tied().is_none()).then_some((done, done == given.len() && done > 0))
}
