//! Judges an answer against one expected value: the right one, or what a slip or an earlier answer leads to.

use super::answer::Answer;
use super::asked::Asked;
use super::kinds::number::Quantity;
use super::kinds::parts::worst;
use super::kinds::{digits, entries, expansion, indices, interval, message, parses, tokens};
use crate::exact::whole;
use crate::input::spelling::symbols_of;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::{Kind, Value};
use crate::text::{Text, msg};

/// Judges `answer` against `expected`.
pub fn against(answer: &Answer, asked: &Asked, expected: &Value) -> Judged {
    let wrong = |feedback| Verdict::Wrong.because(feedback);
    let marking = asked.marking();
    let is_empty = matches!(expected, Value::Null) || expected.items().is_empty();
    let right_string = expected.string().unwrap_or_default();
    match answer {
        Answer::Nothing if is_empty => CORRECT,
        Answer::Nothing => wrong(msg::there_is_one()),
        Answer::Digits(given) if asked.kind == Kind::Witness => {
            marking.given_code().map_or(wrong(msg::look_again()), |code| digits::judge_witness(given, code))
        }
        Answer::Parses(given) => {
            marking.given_code().map_or(wrong(msg::look_again()), |code| parses::judge(given, asked.value, code))
        }
        _ if matches!(expected, Value::Null) => wrong(msg::may_not_exist()),
        Answer::Quantity(given) => number(given, asked, expected),
        Answer::Table(table) => table.judge(asked, expected),
        Answer::Each(given) => each(given, asked, expected),
        Answer::Interval(given) => interval::both_ends(given, asked, expected),
        Answer::YesNo(holds) if matches!(expected, Value::Bool(right) if right == holds) => CORRECT,
        Answer::YesNo(_) => wrong(msg::look_again()),
        Answer::Digits(given) => digits(given, asked, right_string),
        Answer::Expansion(given) => expansion::whole(given, asked),
        Answer::Message(symbols) => message::judge(symbols, &symbols_of(right_string, asked.solution.setting.spaced)),
        Answer::Indices(indices) => indices::judge(indices, expected),
        Answer::Tokens(tokens) => tokens::judge(tokens, expected, marking),
        Answer::Numbers(numbers) => indices::judge_numbers(numbers, expected),
        Answer::Phrasebook(phrases, code) => marking.judge.judge_phrasebook(phrases, code),
        Answer::Entries(entries) => entries::judge(entries, expected),
        Answer::Code(code) => marking.judge.judge_code(code),
        Answer::Lengths(lengths) => marking.judge.judge_lengths(lengths),
    }
}

/// Whether an answer is this other value. A ratio above 1 that is typed for a share reads as a percentage.
pub fn is_value(answer: &Answer, asked: &Asked, value: &Value) -> bool {
    let as_percentage = || {
        let ratio = value.real().filter(|ratio| ratio.compare(&whole(1)).is_gt())?.approximation()?;
        Some(Value::from(ratio / whole(100)))
    };
    let is = |value: &Value| against(answer, asked, value).is_correct();
    is(value) || (asked.kind == Kind::Share && as_percentage().is_some_and(|value| is(&value)))
}

fn number(given: &Quantity, asked: &Asked, expected: &Value) -> Judged {
    match (asked.kind, asked.marking().interval.as_ref()) {
        (Kind::Tag, Some(ends)) => interval::tag(given, expected, ends),
        (Kind::IntervalPoint, Some(ends)) => interval::point(given, asked, expected, ends),
        _ => match expected.real() {
            Some(target) => given.judge(&target, asked.kind, asked.digits),
            None => Verdict::Wrong.because(msg::may_not_exist()),
        },
    }
}

fn each(given: &[Quantity], asked: &Asked, expected: &Value) -> Judged {
    let items = expected.items();
    if given.len() != items.len() {
        return Verdict::Wrong.because(msg::look_again());
    }
    let kind = if let Kind::Each(kind) = asked.kind { *kind } else { Kind::Number };
    let judged = given.iter().zip(items.into_iter().filter_map(Value::real)).map(|(item, target)| {
        let judged = item.judge(&target, kind, asked.digits);
        if judged.verdict == Verdict::Wrong { judged.and(item.usual_slip(&target, kind)) } else { judged }
    });
    worst(asked.names().iter().map(Text::symbol).zip(judged))
}

fn digits(given: &str, asked: &Asked, right: &str) -> Judged {
    let marking = asked.marking();
    match (asked.kind, marking.interval.as_ref()) {
        (Kind::Shortest, Some(ends)) => interval::shortest(given, right, ends),
        (Kind::Preperiod, _) => expansion::preperiod(given, asked),
        (Kind::Period, _) => expansion::period(given, asked),
        _ => marking.judge.judge_digits(asked.name, given, right).unwrap_or_else(|| digits::judge(given, right)),
    }
}
