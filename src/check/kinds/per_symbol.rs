//! A word, a length or a number for each symbol, stated one by one or laid out as a table.

use std::collections::HashSet;

use itertools::Itertools;

use super::chain_text::terms;
use super::stated::{Stated, by_rank, stated, value_first};
use crate::check::asked::Asked;
use crate::exact;
use crate::input::answer::phrase::CHANGES;
use crate::input::answer::token::{self, Token};
use crate::input::answer::vocabulary::Class;
use crate::input::names::{Known, align};
use crate::input::number::{self, is_digits};
use crate::input::spelling::Spelling;
use crate::input::{Result, code, lists, quoted};
use crate::limits::Limit;
use crate::problem::marking::Listed;
use crate::text::msg;
use crate::theory::code::Code;

/// Larger codes are pasted as tables.
const MOST_PAIRED: usize = 256;

fn one_by_one<'t>(text: &'t str, symbols: &[String]) -> Option<Stated<'t>> {
    stated(text, symbols).or_else(|| by_rank(text, symbols)).or_else(|| value_first(text, symbols))
}

/// What `read` makes of each value of `a = …, b = …`, or else what `table` makes of the whole text.
fn listed<T>(
    text: &str,
    symbols: &[String],
    read: impl Fn(&str) -> Result<T>,
    table: impl FnOnce() -> Result<Listed<T>>,
) -> Result<Listed<T>> {
    let whole = one_by_one(text, symbols).and_then(|stated| {
        let values = stated.values.into_iter().map(|value| read(value).ok()).collect::<Option<_>>()?;
        Some(Listed { names: Some(stated.names), values })
    });
    whole.map_or_else(table, Ok)
}

/// Reads a code.
pub fn code(text: &str, asked: &Asked) -> Result<Code> {
    let radix = asked.solution.setting.radix;
    let whole = |words: Listed<String>| match asked.marking().forms.read_code(&words) {
        Some(code) => code,
        None => Ok(Code { radix, words: by_symbol(words, asked)? }),
    };
    // The reader of tables may pass over a column, so one that orders the words comes first.
    match paired(text, asked, |word| code::word(word, radix)) {
        Some(paired) => whole(paired),
        None => words(text, &nameable(asked), radix)
            .and_then(whole)
            .or_else(|error| whole(at_row_ends(text, asked).ok_or(error)?)),
    }
}

/// A value for each symbol, however the two are set side by side: `A(00) B(01)`, `A, B = 00, 01`, `0,35 → 00`.
fn paired<T>(text: &str, asked: &Asked, read: impl Fn(&str) -> Result<T>) -> Option<Listed<T>> {
    let symbols = asked.symbols();
    let tokens = token::cut(text)
        .ok()
        .filter(|_| symbols.len() <= MOST_PAIRED && !symbols.iter().any(|symbol| is_digits(symbol)))?;
    let (known, leaves) = (Known::new(symbols), token::leaves(&tokens));
    let is_inside_number = |one: &&Token, next: &&Token| {
        next.gap.is_empty()
            && one.span.end == next.span.start
            && [one, next].iter().all(|part| part.is_figure() || part.is_sign(".,/%"))
    };
    // Each item is a name (true) or a word (false).
    let (mut items, mut probabilities, mut nouns) = (Vec::new(), Vec::new(), Vec::new());
    for run in leaves.chunk_by(is_inside_number) {
        let typed = run.iter().map(|token| &token.text).join("");
        let typed = typed.trim_matches([',', '.']);
        let is_decimal = typed.contains(['.', '/', '%']) || typed.starts_with("0,") && typed.matches(',').count() == 1;
        let is_space = run[0].is(Class::Space) || typed == "␣";
        match known.spelt(typed).or_else(|| known.spelt(" ").filter(|_| is_space)) {
            Some(place) => items.push((true, symbols[place].clone())),
            None if run[0].is_any(CHANGES) || run[0].is(Class::Or) => return None,
            None if run[0].is_any(&[Class::And, Class::Opening, Class::Filler, Class::Copula, Class::Bit]) => {}
            None if run[0].key().is_some() => nouns.push(typed.to_string()),
            None if !typed.contains(char::is_numeric) => {}
            None if is_decimal => probabilities.push(number::rational(typed).ok()?),
            None => items.extend(typed.split(',').map(|word| (false, word.to_string()))),
        }
    }
    let is_alternating = items.iter().tuple_windows().all(|(one, next)| one.0 != next.0);
    let is_in_order = is_alternating || items.chunk_by(|one, next| one.0 == next.0).count() <= 2;
    let (names, words): (Vec<_>, Vec<_>) = items.into_iter().partition(|(is_name, _)| *is_name);
    let values: Vec<T> = words.iter().map(|(_, word)| read(word).ok()).collect::<Option<_>>()?;
    let is_each_called = nouns.is_empty() || nouns.len() == symbols.len() && nouns.iter().all_equal();
    let names = if names.is_empty() {
        by_probability(&probabilities, asked)?
    } else {
        names.into_iter().map(|(_, name)| name).collect()
    };
    (is_in_order && is_each_called && [names.len(), values.len()] == [symbols.len(); 2])
        .then_some(Listed { names: Some(names), values })
}

/// A row for each symbol, which starts with its name and ends in its word: `b: F = 0.35 → 01`.
fn at_row_ends(text: &str, asked: &Asked) -> Option<Listed<String>> {
    let known = Known::new(asked.symbols());
    let row = |line: &str| match &token::cut(line).ok()?[..] {
        [name, between @ .., arrow, word] if arrow.is_sign("→⇒") && !token::has_any(between, CHANGES) => Some((
            asked.symbols()[known.spelt(&name.text)?].clone(),
            code::word(&word.text, asked.solution.setting.radix).ok()?,
        )),
        _ => None,
    };
    let (names, values) = text.lines().map(row).collect::<Option<(Vec<_>, Vec<_>)>>()?;
    Some(Listed { names: Some(names), values })
}

/// The symbols that have these probabilities; equal ones keep their order.
fn by_probability(probabilities: &[exact::Rational], asked: &Asked) -> Option<Vec<String>> {
    let source = asked.marking().source.as_ref()?;
    let mut left = (0..source.len()).collect_vec();
    let symbol = |probability| {
        let place = left.iter().position(|&symbol| exact::equal(&source.probability(symbol), probability))?;
        Some(source.symbols[left.remove(place)].clone())
    };
    probabilities.iter().map(symbol).collect()
}

/// The symbols that need a word, then those that may be given one although they never occur.
fn nameable(asked: &Asked) -> Vec<String> {
    let needed: HashSet<&String> = asked.symbols().iter().collect();
    let impossible = asked.marking().typed_symbols.iter().filter(|symbol| !needed.contains(symbol));
    asked.symbols().iter().chain(impossible).cloned().collect()
}

/// Puts words or lengths in the order of the symbols. Those given to impossible symbols are left out.
fn by_symbol<T>(listed: Listed<T>, asked: &Asked) -> Result<Vec<T>> {
    let (symbols, typed) = (asked.symbols(), &asked.marking().typed_symbols);
    let Some(names) = listed.names.or_else(|| (listed.values.len() == typed.len()).then(|| typed.to_vec())) else {
        return align(None, listed.values, symbols);
    };
    let nameable = nameable(asked);
    let known = Known::new(&nameable);
    let is_needed = |name: &String| known.named(name).is_none_or(|place| place < symbols.len());
    let (names, values): (Vec<String>, Vec<T>) =
        names.into_iter().zip(listed.values).filter(|(name, _)| is_needed(name)).unzip();
    align(Some(&names), values, symbols)
}

fn words(text: &str, symbols: &[String], radix: u32) -> Result<Listed<String>> {
    let table = || {
        let is_dashed = text.trim().chars().all(|glyph| glyph.is_ascii_digit() || "-–/ ".contains(glyph));
        let (names, code) = code::read(&text.replace(|glyph| is_dashed && "-–/".contains(glyph), " "), radix)?;
        Ok(Listed { names, values: code.words })
    };
    // In `a-0 b-10` the dash is a sign, which no word starts with.
    let is_dashed = !text.contains(['=', ':', '>', '\n']) && !symbols.iter().any(|symbol| symbol.contains('-'));
    let signed = if is_dashed { text.replace('-', "=") } else { text.into() };
    listed(&signed, symbols, |value| word(value, radix), table)
}

/// A word, perhaps after its probability or before its length: `0.17 → 100 (3 bits)`.
fn word(value: &str, radix: u32) -> Result<String> {
    let is_probability = |term: &&str| term.contains(['.', ',', '/', '%']) && number::read(term).is_ok();
    let terms: Vec<&str> = terms(value).into_iter().filter(|term| !is_probability(term)).collect();
    let is_length_of = |word: &str, term: &str| without_units(term).trim() == word.len().to_string();
    match terms[..] {
        [word] if !word.contains([',', ';', '\n', '\t']) => code::word(word, radix),
        [word, length] if value.ends_with(')') && is_length_of(word, length) => code::word(word, radix),
        _ => Err(msg::empty_word().into()),
    }
}

/// Reads phrases and their binary words.
pub fn phrasebook(text: &str, spelling: &Spelling) -> Result<(Vec<String>, Code)> {
    let (phrases, code) = code::read(text, 2)?;
    let phrases = phrases.ok_or_else(msg::name_the_phrases)?;
    Ok((phrases.iter().map(|phrase| spelling.written(phrase)).collect::<Result<_>>()?, code))
}

/// Reads the lengths of the words of a code.
pub fn lengths(text: &str, asked: &Asked) -> Result<Vec<usize>> {
    let table = || lists::lengths(&without_units(text)).map(|(names, values)| Listed { names, values });
    let stated = listed(text, &nameable(asked), length, table).and_then(|lengths| by_symbol(lengths, asked));
    stated.or_else(|error| by_symbol(paired(text, asked, length).ok_or(error)?, asked))
}

/// A length, perhaps after the way it was found: `⌈2.56⌉ = 3 bits`.
fn length(value: &str) -> Result<usize> {
    let value = without_units(&value.replace("bit", " bit"));
    let terms = terms(&value);
    let (last, earlier) = terms.split_last().ok_or_else(msg::empty_list)?;
    if !is_digits(last) {
        return Err(msg::empty_list().into());
    }
    match earlier.iter().find(|term| is_digits(term) && *term != last) {
        Some(other) => Err(msg::two_answers_given(quoted(other), quoted(last)).into()),
        None => number::bounded(last, 1, Limit::CodeLength),
    }
}

/// Reads a number for each symbol, each by `read`.
pub fn numbers<T>(text: &str, symbols: &[String], read: impl Fn(&str) -> Result<T>) -> Result<Listed<T>> {
    if let Some(stated) = one_by_one(text, symbols).filter(|stated| stated.names.len() == symbols.len()) {
        return Ok(Listed {
            names: Some(stated.names),
            values: stated.values.into_iter().map(read).collect::<Result<_>>()?,
        });
    }
    if let Some(chains) = restated_lists(text, symbols.len()) {
        return Ok(Listed { names: None, values: chains.iter().map(|chain| read(chain)).collect::<Result<_>>()? });
    }
    // The list reader knows numbers and `?`, so infinity travels as `?`.
    let is_endless = |word: &str| {
        (word.trim_start_matches('+') == "∞" || Class::Infinity.has(word.trim_start_matches(['+', '\\'])))
            && !symbols.iter().any(|symbol| symbol == word)
    };
    let plain = rewritten(&without_units(text), |word, _| is_endless(word).then_some("?")).replace('≈', "=");
    let fits = |value: &str| read(&value.replace('?', "∞"));
    let (names, values) = lists::number_texts(&plain, symbols.len(), |value| fits(value).map(drop))?;
    Ok(Listed { names, values: values.iter().map(|value| fits(value)).collect::<Result<_>>()? })
}

/// `π = (5/6, 1/6) ≈ (0.83, 0.17)` as one chain for each of its `count` numbers.
fn restated_lists(text: &str, count: usize) -> Option<Vec<String>> {
    let [.., exact, rounded] = terms(text)[..] else { return None };
    let numbers = |term: &str| {
        let (names, values) = lists::number_texts(term, count, |value| number::read(value).map(drop)).ok()?;
        names.is_none().then_some(values)
    };
    Some(numbers(exact)?.iter().zip(numbers(rounded)?).map(|(exact, rounded)| format!("{exact} ≈ {rounded}")).collect())
}

/// The text without the `bits` that follow its numbers.
fn without_units(text: &str) -> String {
    let is_bits = |word: &str| {
        let first = word.split('/').next().unwrap_or_default();
        first.len() > 1
            && (Class::Bit.has(first)
                || Class::Trit.has(first)
                || first.starts_with("digit")
                || first.starts_with("chiffre"))
    };
    rewritten(text, |word, before| {
        let follows_number =
            before.trim_end_matches(' ').ends_with(|last: char| last.is_numeric() || ")]∞".contains(last));
        (follows_number && is_bits(word)).then_some("")
    })
}

/// The text with some words replaced; `replacement` sees each word and all that precedes it.
fn rewritten(text: &str, replacement: impl Fn(&str, &str) -> Option<&'static str>) -> String {
    const GAPS: [char; 9] = [' ', '\n', '\t', ',', ';', '=', ':', '|', ']'];
    let mut plain = String::new();
    for piece in text.split_inclusive(GAPS) {
        let word = piece.trim_end_matches(GAPS);
        plain += replacement(word, &plain).unwrap_or(word);
        plain += &piece[word.len()..];
    }
    plain
}
