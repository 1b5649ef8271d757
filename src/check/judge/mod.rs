//! Judges an answer against one expected value: the right one, or what a slip or an earlier answer leads to.

pub mod quantity;
mod sequence;
pub mod table;

use num_bigint::BigInt;

use super::answer::{self, Answer};
use super::asked::Asked;
use super::{CORRECT, Judged, Verdict};
use crate::exact::expansion::{evaluate, normal_form};
use crate::exact::{Rational, Real, compare, power};
use crate::problem::marking::named_code::Named;
use crate::problem::values::{Kind, Value};
use crate::text::{Text, msg};
use crate::theory::decodability::Lexicon;

/// Judges `answer` against `expected`.
pub fn against(answer: &Answer, asked: &Asked, expected: &Value) -> Judged {
    let wrong = |feedback| Verdict::Wrong.because(feedback);
    let marking = asked.marking();
    let is_empty = matches!(expected, Value::Null) || expected.items().is_empty();
    match answer {
        Answer::Nothing if is_empty => CORRECT,
        Answer::Nothing => wrong(msg::there_is_one()),
        Answer::Digits(digits) if asked.kind == Kind::Witness => witness(digits, asked),
        Answer::Parses(given) => parses(given, asked),
        _ if matches!(expected, Value::Null) => wrong(msg::may_not_exist()),
        Answer::Quantity(quantity) => match (asked.kind, marking.interval()) {
            (Kind::Tag, Some([low, high])) => match &ends(expected) {
                Some([low, high]) => tag(&quantity.real(), low, high),
                None => tag(&quantity.real(), low, high),
            },
            (Kind::IntervalPoint, Some([low, high])) => match expected.fraction() {
                Some(point) if std::ptr::eq(expected, asked.value) => {
                    quantity.judge_point(&point, [low, high], asked.digits)
                }
                // A slip or an earlier error moves the interval; how precise to be is still set by its width.
                Some(point) if low.denom().bits() < 4096 => {
                    quantity.judge_point(&point, [&point, &(&point + high - low)], asked.digits)
                }
                Some(point) => quantity.judge_point(&point, [&point, &point], asked.digits),
                None => wrong(msg::may_not_exist()),
            },
            _ => expected
                .real()
                .map_or(wrong(msg::may_not_exist()), |target| quantity.judge(&target, asked.kind, asked.digits)),
        },
        Answer::Table(table) => table.judge(asked, expected),
        Answer::Each(items) if items.len() != expected.items().len() => wrong(msg::look_again()),
        Answer::Each(items) => {
            let kind = if let Kind::Each(kind) = asked.kind { *kind } else { Kind::Number };
            let targets = answer::reals(expected);
            let judged = items.iter().zip(&targets).map(|(item, target)| {
                let judged = item.judge(target, kind, asked.digits);
                let slip = (judged.verdict == Verdict::Wrong).then(|| item.usual_slip(target, kind)).flatten();
                judged.and(slip)
            });
            worst(asked.names().iter().map(Text::symbol).zip(judged))
        }
        Answer::Interval(given) => match ends(expected) {
            Some([low, high]) => worst(
                [
                    (msg::lower_end(), given[0].judge_point(&low, [&low, &high], asked.digits)),
                    (msg::upper_end(), given[1].judge_point(&high, [&low, &high], asked.digits)),
                ]
                .into_iter(),
            ),
            None => wrong(msg::may_not_exist()),
        },
        Answer::YesNo(holds) if matches!(expected, Value::Bool(right) if right == holds) => CORRECT,
        Answer::YesNo(_) => wrong(msg::look_again()),
        Answer::Digits(digits) => {
            let right = expected.string().unwrap_or_default();
            match (asked.kind, marking.interval()) {
                (Kind::Shortest, Some([low, high])) => shortest(digits, right, low, high),
                (Kind::Preperiod, _) => preperiod(digits, asked),
                (Kind::Period, _) => period(digits, asked),
                _ => marking.judge_digits(asked.name, digits, right).unwrap_or_else(|| sequence::digits(digits, right)),
            }
        }
        Answer::Expansion(preperiod, period) => expansion(preperiod, period, asked),
        Answer::Message(symbols) => sequence::message(
            symbols,
            &answer::split_message(expected.string().unwrap_or_default(), asked.solution.spaced),
        ),
        Answer::Indices(indices) => sequence::indices(indices, expected),
        Answer::Tokens(tokens) => sequence::tokens(tokens, expected, marking),
        Answer::Numbers(numbers) => sequence::numbers(numbers, expected),
        Answer::Phrasebook(phrases, code) => marking.judge_phrasebook(phrases, code),
        Answer::Entries(entries) => sequence::entries(entries, expected),
        Answer::Code(code) => marking.judge_code(code),
        Answer::Lengths(lengths) => marking.judge_lengths(lengths),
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

fn ends(interval: &Value) -> Option<[Rational; 2]> {
    match interval.items()[..] {
        [low, high] => Some([low.fraction()?, high.fraction()?]),
        _ => None,
    }
}

fn tag(value: &Real, low: &Rational, high: &Rational) -> Judged {
    match (value.compare(low), value.compare(high)) {
        (std::cmp::Ordering::Less, _) => Verdict::Wrong.because(msg::tag_below()),
        (_, std::cmp::Ordering::Less) => CORRECT,
        (_, std::cmp::Ordering::Equal) => Verdict::Wrong.because(msg::tag_at_upper_end()),
        _ => Verdict::Wrong.because(msg::tag_above()),
    }
}

/// Two words can be equally short and both fit; either is right.
fn shortest(word: &str, right: &str, low: &Rational, high: &Rational) -> Judged {
    if word.len() > right.len() + 64 {
        return Verdict::Wrong.because(msg::shorter_word_fits());
    }
    let start = evaluate(word, "", 2);
    let end = Rational::new_raw(
        start.numer() * (BigInt::from(power(2u8, word.len())) / start.denom()) + 1,
        power(2u8, word.len()).into(),
    );
    match (compare(low, &start).is_le(), compare(&end, high).is_le()) {
        (false, _) => Verdict::Wrong.because(msg::word_starts_below()),
        (_, false) => Verdict::Wrong.because(msg::word_ends_above()),
        _ if word.len() > right.len() => Verdict::Wrong.because(msg::shorter_word_fits()),
        _ => CORRECT,
    }
}

fn witness(digits: &str, asked: &Asked) -> Judged {
    let Some(Named { symbols, code }) = asked.marking().given_code() else {
        return Verdict::Wrong.because(msg::look_again());
    };
    let named = Named { symbols, code };
    match Lexicon::new(code).parses(digits, 2).as_deref() {
        Ok([]) => Verdict::Wrong.because(msg::witness_has_no_reading()),
        Ok([only]) => Verdict::Wrong.because(msg::one_reading(msg::quoted(named.reading(only)))),
        Ok(_) => CORRECT.and(named.two_readings(digits)),
        Err(&limit) => Verdict::Unreadable.because(crate::input::Error::from(limit).message),
    }
}

fn parses(given: &[Vec<usize>], asked: &Asked) -> Judged {
    let Some(Named { symbols, code }) = asked.marking().given_code() else {
        return Verdict::Wrong.because(msg::look_again());
    };
    let right = asked.value.items();
    let word = |name: &Value| {
        symbols
            .iter()
            .position(|symbol| Some(symbol.as_str()) == name.string())
            .map(|symbol| code.words[symbol].as_str())
    };
    let digits: Option<String> = right.first().and_then(|parse| parse.items().into_iter().map(word).collect());
    let spelt = |parse: &[usize]| code.encode(parse).unwrap_or_default();
    if let Some(stray) = given.iter().find(|parse| Some(spelt(parse)) != digits) {
        let reading = msg::quoted(Named { symbols, code }.reading(stray));
        return Verdict::Wrong.because(msg::parse_spells(reading, Text::some_digits(&spelt(stray), 40)));
    }
    let distinct = given.iter().collect::<std::collections::HashSet<_>>().len();
    if distinct < right.len() { Verdict::Wrong.because(msg::more_parses()) } else { CORRECT }
}

/// The shortest preperiod and period of the number being expanded.
fn expanded<'a>(asked: &Asked<'a>) -> (&'a str, &'a str) {
    let part = |name| asked.solution.value(name).and_then(Value::string).unwrap_or_default();
    (part("preperiod"), part("period"))
}

/// The digits of an expansion, without end.
fn endless<'a>(preperiod: &'a str, period: &'a str) -> impl Iterator<Item = char> + 'a {
    preperiod.chars().chain(if period.is_empty() { "0" } else { period }.chars().cycle())
}

/// Judges a whole expansion by the number that it denotes.
pub fn expansion(preperiod: &str, period: &str, asked: &Asked) -> Judged {
    let right = expanded(asked);
    let normal = normal_form(preperiod, period, asked.solution.radix);
    if (normal.0.as_str(), normal.1.as_str()) == right {
        return CORRECT;
    }
    let written = preperiod.len() + period.len();
    let astray =
        endless(preperiod, period).zip(endless(right.0, right.1)).take(written).position(|(one, other)| one != other);
    Verdict::Wrong.because(match astray {
        Some(position) => msg::digit_astray(position + 1),
        None if period.is_empty() => msg::expansion_goes_on(),
        None => msg::period_misplaced(),
    })
}

/// A preperiod may run into the period, as long as it covers what does not repeat.
fn preperiod(digits: &str, asked: &Asked) -> Judged {
    let (preperiod, period) = expanded(asked);
    match digits.chars().zip(endless(preperiod, period)).position(|(one, other)| one != other) {
        Some(position) => Verdict::Wrong.because(msg::digit_astray(position + 1)),
        None if digits.len() < preperiod.len() => Verdict::Wrong.because(msg::period_starts_later()),
        None => CORRECT,
    }
}

/// A period may start anywhere in the cycle, and go round it several times.
fn period(digits: &str, asked: &Asked) -> Judged {
    let (_, right) = expanded(asked);
    let (_, cycle) = normal_form("", digits, asked.solution.radix);
    if cycle.len() == right.len() && right.repeat(2).contains(&cycle) {
        CORRECT
    } else {
        Verdict::Wrong.because(msg::not_the_period())
    }
}
