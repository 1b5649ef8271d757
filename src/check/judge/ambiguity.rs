//! The readings of some digits under a given code, and digits that have two.

use itertools::Itertools;

use crate::input::Error;
use crate::problem::marking::named_code::Named;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::problem::values::Value;
use crate::text::{Text, msg};
use crate::theory::decodability::Lexicon;

/// Digits quoted in a sentence.
const LONGEST_QUOTED: usize = 40;

/// Judges digits that are said to have two readings.
pub fn witness(digits: &str, named: Named) -> Judged {
    match Lexicon::new(named.code).parses(digits, 2).as_deref() {
        Ok([]) => Verdict::Wrong.because(msg::witness_has_no_reading()),
        Ok([only]) => Verdict::Wrong.because(msg::one_reading(msg::quoted(named.reading(only)))),
        Ok(_) => CORRECT.and(named.two_readings(digits)),
        Err(&limit) => Verdict::Unreadable.because(Error::from(limit).message),
    }
}

/// Judges readings, which must be all the `right` ones, in any order.
pub fn parses(given: &[Vec<usize>], right: &Value, named: Named) -> Judged {
    let right = right.items();
    let word = |name: &Value| {
        let symbol = named.symbols.iter().position(|symbol| Some(symbol.as_str()) == name.string())?;
        Some(named.code.words[symbol].as_str())
    };
    let digits: Option<String> = right.first().and_then(|parse| parse.items().into_iter().map(word).collect());
    let spelt = |parse: &[usize]| named.code.encode(parse).unwrap_or_default();
    if let Some(stray) = given.iter().find(|parse| Some(spelt(parse)) != digits) {
        let reading = msg::quoted(named.reading(stray));
        return Verdict::Wrong.because(msg::parse_spells(reading, Text::some_digits(&spelt(stray), LONGEST_QUOTED)));
    }
    if given.iter().unique().count() < right.len() { Verdict::Wrong.because(msg::more_parses()) } else { CORRECT }
}
