//! Judges an answer against one expected value: the right one, or what a slip or an earlier answer leads to.

mod ambiguity;
pub mod expansion;
mod interval;
pub mod quantity;
mod sequence;
pub mod table;

use quantity::Quantity;

use super::answer::{Answer, split_message};
use super::asked::Asked;
use super::{CORRECT, Judged, Verdict};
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
            marking.given_code().map_or(wrong(msg::look_again()), |code| ambiguity::witness(given, code))
        }
        Answer::Parses(given) => {
            marking.given_code().map_or(wrong(msg::look_again()), |code| ambiguity::parses(given, asked.value, code))
        }
        _ if matches!(expected, Value::Null) => wrong(msg::may_not_exist()),
        Answer::Quantity(given) => number(given, asked, expected),
        Answer::Table(table) => table.judge(asked, expected),
        Answer::Each(given) => each(given, asked, expected),
        Answer::Interval(given) => interval::both_ends(given, asked, expected),
        Answer::YesNo(holds) if matches!(expected, Value::Bool(right) if right == holds) => CORRECT,
        Answer::YesNo(_) => wrong(msg::look_again()),
        Answer::Digits(given) => digits(given, asked, right_string),
        Answer::Expansion(preperiod, period) => expansion::whole(preperiod, period, asked),
        Answer::Message(symbols) => {
            sequence::message(symbols, &split_message(right_string, asked.solution.setting.spaced))
        }
        Answer::Indices(indices) => sequence::indices(indices, expected),
        Answer::Tokens(tokens) => sequence::tokens(tokens, expected, marking),
        Answer::Numbers(numbers) => sequence::numbers(numbers, expected),
        Answer::Phrasebook(phrases, code) => marking.judge.judge_phrasebook(phrases, code),
        Answer::Entries(entries) => sequence::entries(entries, expected),
        Answer::Code(code) => marking.judge.judge_code(code),
        Answer::Lengths(lengths) => marking.judge.judge_lengths(lengths),
    }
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
        _ => marking.judge.judge_digits(asked.name, given, right).unwrap_or_else(|| sequence::digits(given, right)),
    }
}

/// The first of the worst verdicts on the parts of an answer, under the name of its part.
fn worst(parts: impl Iterator<Item = (Text, Judged)>) -> Judged {
    match parts.min_by_key(|(_, judged)| std::cmp::Reverse(judged.verdict)) {
        Some((name, judged)) if !judged.is_correct() => {
            judged.verdict.because(msg::labelled(name, Text::list(judged.feedback, " ")))
        }
        _ => CORRECT,
    }
}
