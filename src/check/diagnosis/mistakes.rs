//! Names the mistake behind a bare answer: the one change, if there is only one, that gives it.

use itertools::Itertools;
use num_traits::Signed;
use std::sync::OnceLock;

use super::changes;
use super::finding::Finding;
use super::steps::first_astray;
use super::sums;
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::fault::{Cause, Fault};
use crate::check::{judge, reading};
use crate::exact::{self, Rational, ratio};
use crate::exercise::{Question, USUAL_DIGITS};
use crate::formulas::Solve;
use crate::input::formula;
use crate::input::spelling::symbols_of;
use crate::methods;
use crate::problem::Problem;
use crate::problem::Solution;
use crate::problem::keys::MESSAGE;
use crate::problem::values::ValueSpec;
use crate::problem::values::{Kind, Value};
use crate::text::Text;
use crate::text::msg;
use crate::theory::code::Code;

/// A slip that a method declares is known by this many significant digits.
pub const DIGITS_OF_A_SLIP: usize = 2;
/// Nothing is solved again for a problem that has more symbols, steps or bytes of data than this.
const LARGEST_SOLVED_AGAIN: usize = 200;
/// Entries of a dictionary that are recalled.
const MOST_ENTRIES: usize = 12;
/// A number of more bits is not changed.
const MOST_BITS: u64 = 2_000;

/// What mistakes make of one question. It is worked out for the first wrong answer, and serves a whole class.
#[derive(Default)]
pub struct Suspects {
    /// Each changed formula, by its value.
    changed: OnceLock<Vec<(Rational, Finding)>>,
    /// The same question under each sibling method.
    siblings: OnceLock<Vec<(Question, Solution)>>,
}

/// The mistake that gives a wrong answer, or else its place.
pub fn behind(text: &str, answer: &Answer, asked: &Asked, question: &Question, suspects: &Suspects) -> Option<Finding> {
    let declared = declared_slip(answer, asked);
    // A yes or a no fits any change by chance.
    if matches!(answer, Answer::YesNo(_) | Answer::Nothing) {
        return declared;
    }
    // A change that leads to another value of the problem is only another way to tell the same mistake.
    let mut found = Some(other_values(answer, asked))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| changed_numbers(answer, asked, suspects));
    found.extend(backwards(text, answer, asked, question));
    found.extend(stopped_early(answer, asked));
    if found.is_empty() && declared.is_none() {
        found = other_methods(text, asked, question, suspects);
        found.extend(of_another_kind(text, asked).or_else(|| never_sorted_again(answer, asked)));
    }
    let is_one_cause = found.iter().map(|finding| finding.fault.cause).all_equal();
    let fault = found.first().filter(|_| is_one_cause).map(|first| {
        match found.iter().all(|other| other.fault == first.fault) {
            true => first.fault.clone(),
            false => Fault { cause: first.fault.cause, ..Fault::default() },
        }
    });
    match (declared, fault) {
        (Some(slip), fault) => Some(Finding { fault: fault.unwrap_or(slip.fault), ..slip }),
        (None, Some(fault)) => Some(Finding { fault, ..found.swap_remove(0) }),
        (None, None) if matches!(answer, Answer::Quantity(_)) => {
            sums::wrong_input(text, asked).filter(|_| asked.entry.is_none())
        }
        (None, None) => place(answer, asked),
    }
}

/// A slip that only its method can know of.
fn declared_slip(answer: &Answer, asked: &Asked) -> Option<Finding> {
    let rough = Asked { digits: asked.digits.min(DIGITS_OF_A_SLIP), ..*asked };
    let mut known = asked.solution.pitfalls.slips.iter().filter(|slip| slip.target == asked.name);
    let slip = known.find(|slip| (slip.value)().is_some_and(|value| is_entry_of(answer, &rough, &value)))?;
    Some(Finding::new(Cause::Operation, slip.feedback.clone()))
}

/// Whether an answer is a value, or the entry of it that is asked for.
fn is_entry_of(answer: &Answer, asked: &Asked, value: &Value) -> bool {
    match asked.entry {
        Some(entry) => value.items().get(entry).is_some_and(|item| judge::is_value(answer, asked, item)),
        None => judge::is_value(answer, asked, value),
    }
}

/// A number is taken for another only on all the usual digits.
fn strictly<'a>(asked: &Asked<'a>) -> Asked<'a> {
    Asked { digits: USUAL_DIGITS, ..*asked }
}

fn other_values(answer: &Answer, asked: &Asked) -> Vec<Finding> {
    let is_measure = |kind| matches!(kind, Kind::Bits | Kind::Number | Kind::Share | Kind::IntervalPoint);
    let own = asked.spec().map_or(asked.kind, |spec| spec.kind);
    let is_alike = |kind| {
        is_measure(own) && is_measure(kind) || kind == own && matches!(own, Kind::Count | Kind::Each(_) | Kind::Table)
    };
    let others = asked.solution.values.iter().filter(|(spec, _)| spec.name != asked.name && is_alike(spec.kind));
    let given = others.filter(|(_, value)| is_entry_of(answer, &strictly(asked), value));
    // Two values may be equal, as L and R are without blocks. The first is the better known.
    let finding = |(spec, _): &(&'static ValueSpec, Value)| {
        Finding::new(Fault { value: Some(spec.name), ..Cause::OtherValue.into() }, msg::slip_other_value(spec.title()))
    };
    given.take(1).map(finding).collect()
}

fn changed_numbers(answer: &Answer, asked: &Asked, suspects: &Suspects) -> Vec<Finding> {
    let Answer::Quantity(number) = answer else { return Vec::new() };
    let changed = suspects.changed.get_or_init(|| {
        let is_short = |right: &formula::Value| {
            right.near().is_ok_and(|near| near.numer().bits().max(near.denom().bits()) <= MOST_BITS)
        };
        let right = asked.value.real().and_then(|right| formula::Value::try_from(&right).ok()).filter(is_short);
        let all = right.filter(|_| asked.kind != Kind::Tag).map(|right| changes::all(asked, right)).unwrap_or_default();
        all.into_iter().filter_map(|(formula, finding)| Some((formula.near()?, finding))).collect()
    });
    // Most changes are far off, which is quicker to see than whether they round to the answer.
    let Some(typed) = number.number.as_ref().map(|typed| typed.value.abs()) else { return Vec::new() };
    let (least, most) = (
        exact::product(&typed, &ratio(4, 5)),
        exact::product(&typed, &ratio(if asked.kind == Kind::Share { 125 } else { 2 }, 1)),
    );
    let is_near =
        |value: &Rational| exact::compare(&least, &value.abs()).is_le() && exact::compare(&value.abs(), &most).is_le();
    let gives_answer =
        |(value, _): &&(Rational, Finding)| is_near(value) && judge::is_value(answer, &strictly(asked), &value.into());
    changed.iter().filter(gives_answer).map(|(_, finding)| finding.clone()).collect()
}

/// The same question on another problem, if that is small and has a solution.
fn restated(question: &Question, problem: Problem) -> Option<(Question, Solution)> {
    let is_small = problem.entries().all(|(_, typed)| typed.len() <= LARGEST_SOLVED_AGAIN);
    let solution = is_small.then(|| problem.solve().ok())??;
    Some((Question { problem, ..question.clone() }, solution))
}

/// Whether a text is a right answer to such a question.
fn is_right_for((question, solution): &(Question, Solution), text: &str) -> bool {
    let Ok(asked) = Asked::by(question, solution).map(|asked| strictly(&asked)) else { return false };
    reading::answer(text, &asked).is_ok_and(|answer| judge::against(&answer, &asked, asked.value).is_correct())
}

/// The answer read from its end, or the answer for the message read from its end.
fn backwards(text: &str, answer: &Answer, asked: &Asked, question: &Question) -> Vec<Finding> {
    let reversed = |digits: &String| digits.chars().rev().collect();
    let turned = match answer {
        Answer::Code(code) => Some((
            Answer::Code(Code { words: code.words.iter().map(reversed).collect(), ..*code }),
            msg::words_backwards(),
        )),
        Answer::Digits(digits) if digits.len() > 2 => Some((Answer::Digits(reversed(digits)), msg::answer_backwards())),
        Answer::Message(symbols) if symbols.len() > 2 => {
            Some((Answer::Message(symbols.iter().rev().cloned().collect()), msg::answer_backwards()))
        }
        _ => None,
    };
    if let Some((_, sentence)) = turned.filter(|(turned, _)| judge::against(turned, asked, asked.value).is_correct()) {
        return vec![Finding::new(Cause::Reversed, sentence)];
    }
    let (mut problem, spaced) = (question.problem.clone(), asked.solution.setting.spaced);
    let is_of_message =
        problem.has(&MESSAGE) && problem.typed(&MESSAGE).len() <= LARGEST_SOLVED_AGAIN && asked.kind != Kind::Count;
    if !is_of_message {
        return Vec::new();
    }
    problem.set(
        &MESSAGE,
        &symbols_of(question.problem.typed(&MESSAGE), spaced).iter().rev().join(if spaced { " " } else { "" }),
    );
    Vec::from_iter(
        restated(question, problem)
            .is_some_and(|other| is_right_for(&other, text))
            .then(|| Finding::new(Cause::Reversed, msg::message_backwards())),
    )
}

/// The state of the construction after fewer steps, or the start of a list.
fn stopped_early(answer: &Answer, asked: &Asked) -> Option<Finding> {
    if let Some((step, true)) = first_astray(answer, asked) {
        return Some(Finding {
            fault: Fault { step: Some(step + 1), ..Cause::StoppedEarly.into() },
            feedback: Vec::new(),
            detail: None,
        });
    }
    let working = &asked.solution.working;
    let earlier = (0..working.steps().saturating_sub(1))
        .rev()
        .filter(|_| asked.kind == Kind::Interval && working.steps() <= LARGEST_SOLVED_AGAIN);
    let mut states =
        earlier.map_while(|done| Some((done, working.next_move(done).filter(|step| step.kind == asked.kind)?)));
    let (done, _) = states.find(|(_, step)| judge::against(answer, asked, &step.value).is_correct())?;
    Some(Finding::new(Fault { step: Some(done + 2), ..Cause::StoppedEarly.into() }, msg::stopped_after(done + 1)))
}

/// Merging the last two of a list that is never sorted again gives the lengths 1, 2, …, n − 1, n − 1.
fn never_sorted_again(answer: &Answer, asked: &Asked) -> Option<Finding> {
    let lengths = match answer {
        Answer::Code(code) if code.prefix_pair().is_none() => code.lengths(),
        Answer::Lengths(lengths) => lengths.clone(),
        _ => return None,
    };
    let source = asked.marking().source.as_ref().filter(|source| (4..=LARGEST_SOLVED_AGAIN).contains(&source.len()))?;
    let is_comb = source
        .sorted()
        .into_iter()
        .zip(1..)
        .all(|(symbol, rank)| lengths.get(symbol) == Some(&rank.min(source.len() - 1)));
    let is_merged = || asked.solution.working.board().is_some_and(|board| board.choices_per_move() == 2);
    (is_comb && is_merged()).then(|| Finding::new(Cause::Operation, msg::never_sorted_again()))
}

fn other_methods(text: &str, asked: &Asked, question: &Question, suspects: &Suspects) -> Vec<Finding> {
    let siblings = suspects.siblings.get_or_init(|| {
        let own = question.problem.method;
        let is_small = asked.symbols().len() <= LARGEST_SOLVED_AGAIN && asked.kind != Kind::Count;
        let methods = methods::of_family(own.family)
            .filter(|method| is_small && *method != own && method.value(asked.name).is_ok());
        methods.filter_map(|method| restated(question, question.problem.under(method))).collect()
    });
    let finding = |(question, _): &(Question, Solution)| {
        let method = question.problem.method;
        Finding::new(
            Fault { method: Some(method.name), ..Cause::OtherMethod.into() },
            msg::right_for_method((method.title)()),
        )
    };
    siblings.iter().filter(|sibling| is_right_for(sibling, text)).map(finding).collect()
}

/// A text that rightly gives another list of the same problem: lengths for words, phrases for indices.
pub fn of_another_kind(text: &str, asked: &Asked) -> Option<Finding> {
    let sentence = |other: Kind| match (asked.kind, other) {
        (Kind::Code, Kind::Lengths) => Some(msg::lengths_for_words()),
        (Kind::Lengths, Kind::Code) => Some(msg::words_for_lengths()),
        (Kind::Indices | Kind::Tokens(_), Kind::Message) => Some(msg::phrases_for_output()),
        _ => None,
    };
    asked.solution.values.iter().filter(|_| asked.entry.is_none()).find_map(|(spec, value)| {
        let (sentence, other) = (sentence(spec.kind)?, Asked { name: spec.name, kind: spec.kind, value, ..*asked });
        let is_right = judge::against(&reading::answer(text, &other).ok()?, &other, value).is_correct();
        is_right.then(|| Finding::new(Fault { value: Some(spec.name), ..Cause::OtherKind.into() }, sentence))
    })
}

/// The step at which a list goes astray, with what is asked there.
fn place(answer: &Answer, asked: &Asked) -> Option<Finding> {
    let (done, _) = first_astray(answer, asked)?;
    let has_a_step_each = matches!(asked.kind, Kind::Indices | Kind::Tokens(_));
    let step = asked.solution.working.next_move(done).filter(|_| has_a_step_each)?;
    let dictionary = asked.solution.values.iter().find(|(spec, _)| spec.kind == Kind::Entries);
    let so_far = match dictionary {
        Some((_, Value::Map(entries))) if done > 0 => {
            Some(Value::Map(entries.iter().take(done).tail(MOST_ENTRIES).cloned().collect()))
        }
        _ => None,
    };
    let detail = so_far
        .map(|entries| msg::dictionary_so_far(entries.text(MOST_ENTRIES)))
        .into_iter()
        .chain([msg::redo_step(step.prompt)]);
    Some(Finding {
        fault: Fault { step: Some(done + 1), ..Fault::default() },
        feedback: Vec::new(),
        detail: Some(Text::list(detail, " ")),
    })
}
