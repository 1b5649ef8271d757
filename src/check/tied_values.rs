//! Values that depend on which valid code was built: judged for the student's own, or for any.

use super::answer::Answer;
use super::asked::Asked;
use super::{CORRECT, Judged, Verdict, judge};
use crate::exact::{ratio, whole};
use crate::problem::Facts;
use crate::problem::symbol_codes::valid_codes::ValidCodes;
use crate::problem::symbol_codes::{Coding, MEASURES};
use crate::problem::values::*;
use crate::text::msg;
use crate::theory::code::{Code, Measures};

/// The code that a student gave, or only its lengths.
pub struct Own {
    /// The lengths.
    pub lengths: Vec<usize>,
    /// The words.
    pub code: Option<Code>,
    /// Whether it is one of the valid codes.
    pub valid: bool,
}

/// The coding that a value depends on and the name of what is measured, if ties can change it.
pub fn dependence<'a>(asked: &Asked<'a>) -> Option<(&'a Coding, &'static str)> {
    // A formula may take the name of a measure that its problem lacks.
    if asked.solution.formula_named(asked.name).is_some() {
        return None;
    }
    let others = [&ENCODED, &ENCODED_LENGTH, &DECODED, &TOTAL_LENGTH, &COMPRESSION_RATIO, &EXCESS, &HEIGHT];
    let is_measured = others.iter().chain(&MEASURES).any(|spec| spec.name == asked.name);
    let is_of_a_word = asked.entry.is_some() && [CODE.name, LENGTHS.name].contains(&asked.name);
    match &asked.solution.facts {
        Facts::Coding(coding) if is_measured || is_of_a_word => Some((coding, asked.name)),
        Facts::Compared(coding) if asked.name == "fano" => Some((coding, MEAN_LENGTH.name)),
        _ => None,
    }
}

/// What a value is for the student's code; none if they gave too little to tell.
pub fn value_for(coding: &Coding, name: &str, entry: Option<usize>, own: &Own) -> Option<Value> {
    let message = || coding.message.as_deref();
    Some(match entry {
        Some(symbol) if name == LENGTHS.name => own.lengths[symbol].into(),
        Some(symbol) => Value::Digits(own.code.as_ref()?.words[symbol].clone()),
        None if name == LENGTHS.name => Value::list(own.lengths.iter().copied()),
        None if name == ENCODED.name => Value::Digits(own.code.as_ref()?.encode(message()?).ok()?),
        None if name == ENCODED_LENGTH.name => {
            message()?.iter().map(|&symbol| own.lengths[symbol]).sum::<usize>().into()
        }
        None if name == TOTAL_LENGTH.name => Value::count(coding.blocks.total_length(&own.lengths)?),
        None if name == HEIGHT.name => own.lengths.iter().copied().max()?.into(),
        None if name == COMPRESSION_RATIO.name => match message() {
            Some(message) => ratio_of_message(coding, message.iter().map(|&symbol| own.lengths[symbol]).sum())?,
            None => {
                let mean = Measures::new(&coding.blocks.source, &own.lengths, coding.code.radix).mean;
                coding.blocks.baseline(coding.code.radix).ratio(&(mean / whole(coding.blocks.size))).into()
            }
        },
        None if name == DECODED.name => {
            let decoded = own.code.as_ref()?.decode(coding.digits.as_ref()?).ok();
            decoded.map_or(Value::Null, |blocks| Value::Symbols(coding.blocks.write_message(&blocks)))
        }
        None => {
            let measures = Measures::new(&coding.blocks.source, &own.lengths, coding.code.radix);
            coding.blocks.measure(name, &measures, coding.code.radix)?.into()
        }
    })
}

/// The compression ratio of the message, if it is coded in so many digits.
fn ratio_of_message(coding: &Coding, digits: usize) -> Option<Value> {
    let letters = coding.message.as_ref()?.len() * coding.blocks.size;
    (letters > 0).then(|| coding.blocks.baseline(coding.code.radix).ratio(&ratio(digits, letters)).into())
}

/// The length of the coded message for which an answer is the compression ratio.
fn digits_behind_ratio(answer: &Answer, asked: &Asked, coding: &Coding) -> Option<usize> {
    let digits = answer.value(asked).fraction()? / ratio_of_message(coding, 1)?.fraction()?;
    let digits = usize::try_from(digits.round().to_integer()).ok()?;
    judge::against(answer, asked, &ratio_of_message(coding, digits)?).is_correct().then_some(digits)
}

/// Whether every valid code gives the same number as the student's own.
pub fn is_the_same_for_all(coding: &Coding, name: &str, entry: Option<usize>, own: &Own) -> bool {
    let valid = ValidCodes::new(coding);
    let number = |own: &Own| value_for(coding, name, entry, own)?.fraction();
    let of_profile = |profile: &Vec<usize>| number(&Own { lengths: valid.by_symbol(profile), code: None, valid: true });
    let expected = number(own);
    expected.is_some() && valid.profiles().found.iter().all(|profile| of_profile(profile) == expected)
}

/// Judges a value that depends on the code.
pub fn judge(answer: &Answer, asked: &Asked, coding: &Coding, name: &str, own: Option<&Own>) -> Judged {
    let expected = own.and_then(|own| value_for(coding, name, asked.entry, own));
    let Some((own, expected)) = own.zip(expected) else { return for_any_code(answer, asked, coding, name) };
    let for_own = judge::against(answer, asked, &expected);
    if own.valid && for_own.is_correct() {
        return for_own;
    }
    let for_any = for_any_code(answer, asked, coding, name);
    match (own.valid, for_own.verdict) {
        // Digits to decode were made with one code; a student whose words cannot read them may use that one.
        (true, _) if matches!(expected, Value::Null) => for_any,
        (true, Verdict::Wrong) if for_any.is_correct() => Verdict::Wrong.because(msg::holds_for_another_code()),
        (true, _) => for_own,
        (false, Verdict::Correct) if !for_any.is_correct() => Verdict::Follows.because(msg::follows_from_code()),
        (false, Verdict::Close)
            if for_any.verdict == Verdict::Wrong
                && matches!(answer, Answer::Quantity(number) if expected.real().is_some_and(|own| number.is_about(&own))) =>
        {
            Verdict::Follows.because(msg::follows_from_code())
        }
        (false, _) => for_any,
    }
}

fn for_any_code(answer: &Answer, asked: &Asked, coding: &Coding, name: &str) -> Judged {
    let usual = judge::against(answer, asked, asked.value);
    if usual.is_correct() {
        return usual;
    }
    let valid = ValidCodes::new(coding);
    let message = coding.message.as_deref().unwrap_or_default();
    let count = || {
        answer
            .value(asked)
            .fraction()
            .filter(|count| count.is_integer())
            .and_then(|count| usize::try_from(count.numer()).ok())
    };
    let exists = match (answer, asked.entry) {
        (Answer::Digits(word), Some(symbol)) => valid.has_words(&[(symbol, word)]),
        (Answer::Digits(digits), None) => valid.encodes(message, digits.len(), Some(digits)),
        (Answer::Message(_), _) => {
            let (read, digits) = (
                coding.blocks.read_message(answer.value(asked).string().unwrap_or_default()),
                coding.digits.as_deref().unwrap_or_default(),
            );
            read.map_or(Some(false), |message| valid.encodes(&message, digits.len(), Some(digits)))
        }
        (Answer::Quantity(_), Some(symbol)) => {
            count().map_or(Some(false), |length| valid.has_lengths(&[(symbol, length)]))
        }
        (Answer::Quantity(_), None) if name == COMPRESSION_RATIO.name && !message.is_empty() => {
            match digits_behind_ratio(answer, asked, coding).map(|digits| valid.encodes(message, digits, None)) {
                None | Some(Some(false)) => return usual,
                Some(exists) => exists,
            }
        }
        (Answer::Quantity(_), None) if name == ENCODED_LENGTH.name => {
            count().map_or(Some(false), |total| valid.encodes(message, total, None))
        }
        (Answer::Quantity(_), None) => return measure_of_any_code(answer, asked, coding, name, usual),
        _ => Some(false),
    };
    let has_rivals = coding.algorithm.has_free_digits() && asked.kind != Kind::Count;
    match exists {
        Some(true) => CORRECT.and(msg::holds_for_a_valid_code()),
        // Where it leaves the program's own words says nothing about the student's.
        Some(false) if has_rivals && usual.verdict == Verdict::Wrong => {
            Verdict::Wrong.because(msg::no_valid_code_gives_this())
        }
        Some(false) => usual,
        None => Verdict::Unreadable.because(msg::too_many_ties()),
    }
}

fn measure_of_any_code(answer: &Answer, asked: &Asked, coding: &Coding, name: &str, usual: Judged) -> Judged {
    let valid = ValidCodes::new(coding);
    let needs_lengths =
        name == VARIANCE.name || name == HEIGHT.name || (name == KRAFT_SUM.name && coding.code.radix > 2);
    let by_mean = (!needs_lengths).then(|| valid.profiles_by_mean());
    let profiles = by_mean.as_ref().unwrap_or_else(|| valid.profiles());
    let mut best = usual;
    for profile in &profiles.found {
        let own = Own { lengths: valid.by_symbol(profile), code: None, valid: true };
        match value_for(coding, name, None, &own).map(|value| judge::against(answer, asked, &value)) {
            Some(judged) if judged.is_correct() => return judged.and(msg::holds_for_a_valid_code()),
            Some(judged) if judged.verdict < best.verdict => best = judged,
            _ => {}
        }
    }
    if profiles.complete { best } else { Verdict::Unreadable.because(msg::too_many_ties()) }
}
