//! Has an answer read as the kind of value that is asked for, and chooses among its readings.

use super::{Answer, structured};
use crate::check::asked::Asked;
use crate::check::judge::quantity::{Quantity, sort_of};
use crate::check::{Verdict, judge};
use crate::input::answer::digits::Place;
use crate::input::answer::quantity::{Sort, Stated, Wanted};
use crate::input::answer::{Read, claim, digits, interval, multiple, quantity, yes_no};
use crate::input::{Result, code, encoding, letters};
use crate::limits::Limit;
use crate::problem::definitions::Formula;
use crate::problem::values::{Dimension, Kind, Side, Value};
use crate::text::{Text, msg};

/// Characters of a remark that are shown back to the student.
const LONGEST_REMARK: usize = 60;

/// An answer, and what was written around it.
pub struct Reading {
    /// What is judged.
    pub answer: Answer,
    /// What is only shown.
    pub remark: Option<Text>,
}

impl Reading {
    /// Reads an answer to what is asked. Of several readings, a right or else a close one is preferred to the likeliest.
    pub fn of(text: &str, asked: &Asked) -> Result<Reading> {
        Limit::FileBytes.check(text.len())?;
        let mut readings = readings_in_letters(&encoding::clean(text), asked)?;
        let best = if readings.len() > 1 { best_of(&readings, asked) } else { 0 };
        let chosen = readings.drain(..).nth(best).ok_or_else(msg::no_claim)?;
        Ok(Reading { answer: chosen.value, remark: chosen.remark.map(|remark| Text::excerpt(&remark, LONGEST_REMARK)) })
    }
}

/// The place of the first right reading, or else of the first close one, or else of the likeliest.
fn best_of(readings: &[Read<Answer>], asked: &Asked) -> usize {
    let judged = |reading: &Read<Answer>| judge::against(&reading.value, asked, asked.value).verdict;
    let verdicts: Vec<Verdict> = readings.iter().map(judged).collect();
    let first = |wanted: Verdict| verdicts.iter().position(|&verdict| verdict == wanted);
    first(Verdict::Correct).or_else(|| first(Verdict::Close)).unwrap_or(0)
}

/// Every reading of an answer that may be written in the letters of the code.
fn readings_in_letters(text: &str, asked: &Asked) -> Result<Vec<Read<Answer>>> {
    if !asked.is_in_letters() {
        return readings(text, asked);
    }
    let as_words = letters::through(asked.solution.setting.letters, text, |digits| readings(digits, asked));
    // The readings of a string may be given as symbols, which can look like letters.
    match (asked.kind == Kind::Parses).then(|| readings(text, asked).ok()).flatten() {
        Some(as_symbols) => Ok(as_symbols.into_iter().chain(as_words.unwrap_or_default()).collect()),
        None => as_words,
    }
}

/// Every reading of an answer, the likeliest first.
fn readings(text: &str, asked: &Asked) -> Result<Vec<Read<Answer>>> {
    let radix = asked.solution.setting.radix;
    // In a message, any word can be meant as it stands.
    if asked.kind != Kind::Message {
        claim::refuse_abstention(text)?;
    }
    if let Some(nothing) = claim::nothing(text).filter(|_| !matches!(asked.kind, Kind::Message | Kind::YesNo)) {
        return Ok(nothings(text, asked)?.into_iter().map(|answer| nothing.clone().map(|()| answer)).collect());
    }
    Ok(match asked.kind {
        Kind::Bits | Kind::Number | Kind::Share | Kind::Count | Kind::IntervalPoint | Kind::Tag => {
            numbers(text, asked)?
        }
        Kind::YesNo => vec![yes_no::read(text, asked.spec().map(|spec| &spec.synonyms))?.map(Answer::YesNo)],
        Kind::Digits | Kind::Shortest | Kind::Preperiod | Kind::Period | Kind::Witness => {
            let readings = digits::read(text, radix, place_of_digits(asked))?;
            readings.into_iter().map(|reading| reading.map(Answer::Digits)).collect()
        }
        Kind::Expansion => {
            vec![digits::expansion(text, radix)?.map(|(preperiod, period)| Answer::Expansion(preperiod, period))]
        }
        Kind::Interval => vec![interval::read(text)?.map(|ends| Answer::Interval(Box::new(ends.map(Quantity::from))))],
        _ => vec![structured::with_remark(text, asked)?],
    })
}

/// What "none" can mean.
fn nothings(text: &str, asked: &Asked) -> Result<Vec<Answer>> {
    let zero = || Quantity::read("0", Kind::Count).map(Answer::Quantity);
    let mut meanings = match asked.kind {
        Kind::Count => vec![zero()?, Answer::Nothing],
        Kind::Bits | Kind::Number | Kind::Share if !text.to_lowercase().contains("impossible") => {
            vec![Answer::Nothing, zero()?]
        }
        Kind::Preperiod | Kind::Period if !matches!(asked.value, Value::Null) => vec![Answer::Digits(String::new())],
        _ => vec![Answer::Nothing],
    };
    // With letters as digits, "none" can be a word.
    let literal = code::word(text, asked.solution.setting.radix).ok().filter(|_| asked.kind == Kind::Digits);
    meanings.extend(literal.map(Answer::Digits));
    Ok(meanings)
}

fn numbers(text: &str, asked: &Asked) -> Result<Vec<Read<Answer>>> {
    let (spec, formula) = (asked.spec(), asked.solution.formulas.named(asked.name));
    let sort = match spec.and_then(|spec| spec.bound).filter(|_| asked.kind != Kind::Count) {
        Some(Side::Below) => Sort::LowerBound,
        Some(Side::Above) => Sort::UpperBound,
        None => sort_of(asked.kind),
    };
    let wanted = Wanted { sort, notation: spec.map_or("", |spec| spec.notation) };
    let mut answers = Vec::new();
    let quotient = spec.is_some_and(|spec| matches!(spec.unit, Dimension::Ratio)).then(|| as_quotient(text)).flatten();
    let readings = match formula {
        Some(formula) => readings_for_formula(text, wanted, formula)?,
        None => quantity::read(quotient.as_deref().unwrap_or(text), wanted)?,
    };
    for reading in readings {
        let has_known_unit = formula.is_none() || asked.kind == Kind::Bits;
        let reading =
            reading.map(|stated| if has_known_unit { Quantity::converted(stated, asked) } else { stated.into() });
        // Any point of the interval is a tag, so there is no one value for a faulty line to be close to.
        if asked.kind == Kind::Tag && reading.value.contradiction().is_some() {
            return Err(msg::terms_differ().into());
        }
        answers.push(reading.map(Answer::Quantity));
    }
    Ok(answers)
}

/// A formula does not say what it counts. So `1,900` may be thousands, and `%` or `kbit` only its own unit.
fn readings_for_formula(text: &str, wanted: Wanted, formula: &Formula) -> Result<Vec<Read<Stated>>> {
    let respelt = multiple::respellings(text);
    let with_unit: Vec<_> = respelt.iter().flat_map(|text| quantity::read(text, wanted)).flatten().collect();
    if !with_unit.is_empty() {
        return Ok(with_unit);
    }
    let bare = formula.is_percentage.then(|| quantity::read(&text.replace('%', ""), wanted));
    let grouped = quantity::read(text, Wanted { sort: Sort::Count, ..wanted });
    let usual = quantity::read(text, wanted)?;
    Ok(bare.into_iter().flatten().flatten().chain(usual).chain(grouped.into_iter().flatten()).collect())
}

/// A ratio that is written `8:3` or `2.67:1`, as one number.
fn as_quotient(text: &str) -> Option<String> {
    let (above, below) = text.rsplit_once(':').map(|(above, below)| (above.trim(), below.trim()))?;
    let is_ratio = above.ends_with(|last: char| last.is_ascii_digit()) && crate::input::number::is_digits(below);
    is_ratio.then(|| if below == "1" { above.into() } else { format!("{above}/{below}") })
}

fn place_of_digits(asked: &Asked) -> Place {
    let is_expanded = asked.solution.values.iter().any(|(spec, _)| spec.kind == Kind::Expansion);
    if is_expanded || asked.marking().interval.as_ref().is_some() { Place::AfterPoint } else { Place::Anywhere }
}
