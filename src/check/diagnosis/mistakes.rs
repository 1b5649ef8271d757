//! Names the mistake behind a bare answer: the one change, if there is only one, that gives it.

use itertools::Itertools;

use super::changes;
use super::finding::Finding;
use super::steps::first_astray;
use super::sums;
use crate::check::answer::Answer;
use crate::check::asked::Asked;
use crate::check::fault::{Cause, Fault};
use crate::check::{judge, reading};
use crate::exercise::{Question, USUAL_DIGITS};
use crate::formulas::Solve;
use crate::input::formula;
use crate::input::spelling::symbols_of;
use crate::methods;
use crate::problem::Method;
use crate::problem::Problem;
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

/// The mistake that gives a wrong answer, or else its place.
pub fn behind(text: &str, answer: &Answer, asked: &Asked, question: &Question) -> Option<Finding> {
    let declared = declared_slip(answer, asked);
    // A yes or a no fits any change by chance.
    if matches!(answer, Answer::YesNo(_) | Answer::Nothing) {
        return declared;
    }
    // A change that leads to another value of the problem is only another way to tell the same mistake.
    let mut found = Some(other_values(answer, asked))
        .filter(|found| !found.is_empty())
        .unwrap_or_else(|| changed_numbers(answer, asked));
    found.extend(backwards(text, answer, asked, question));
    found.extend(stopped_early(answer, asked));
    if found.is_empty() && declared.is_none() {
        found = other_methods(text, asked, question);
        found.extend(of_another_kind(text, asked));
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

fn changed_numbers(answer: &Answer, asked: &Asked) -> Vec<Finding> {
    let is_short = |right: &formula::Value| {
        right.near().is_ok_and(|near| near.numer().bits().max(near.denom().bits()) <= MOST_BITS)
    };
    let right = asked.value.real().and_then(|right| formula::Value::try_from(&right).ok()).filter(is_short);
    let (Answer::Quantity(_), Some(right), false) = (answer, right, asked.kind == Kind::Tag) else { return Vec::new() };
    let gives_answer = |(formula, _): &changes::Change| {
        formula.near().is_some_and(|value| judge::is_value(answer, &strictly(asked), &value.into()))
    };
    changes::all(asked, right).into_iter().filter(gives_answer).map(|(_, finding)| finding).collect()
}

/// Whether a text is a right answer to the same question on another problem.
fn is_right_for(problem: &Problem, text: &str, question: &Question) -> bool {
    let judged = || {
        let solution = problem.solve().ok()?;
        let question = Question { problem: problem.clone(), ..question.clone() };
        let asked = strictly(&Asked::by(&question, &solution).ok()?);
        Some(judge::against(&reading::answer(text, &asked).ok()?, &asked, asked.value))
    };
    problem.entries().all(|(_, typed)| typed.len() <= LARGEST_SOLVED_AGAIN)
        && judged().is_some_and(|judged| judged.is_correct())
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
        is_right_for(&problem, text, question).then(|| Finding::new(Cause::Reversed, msg::message_backwards())),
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

fn other_methods(text: &str, asked: &Asked, question: &Question) -> Vec<Finding> {
    let own = question.problem.method;
    let is_small = asked.symbols().len() <= LARGEST_SOLVED_AGAIN && asked.kind != Kind::Count;
    let siblings =
        methods::of_family(own.family).filter(|method| is_small && *method != own && method.value(asked.name).is_ok());
    let finding = |method: &'static Method| {
        Finding::new(
            Fault { method: Some(method.name), ..Cause::OtherMethod.into() },
            msg::right_for_method((method.title)()),
        )
    };
    siblings.filter(|method| is_right_for(&question.problem.under(method), text, question)).map(finding).collect()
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
