//! Tokens such as `(1, a)`, in a line or in a table, each perhaps beside its number and its phrase.

use super::chain_text::is_label;
use super::parts::{in_order, integer};
use crate::input::answer::vocabulary::Class;
use crate::input::code::after_label;
use crate::input::lists::Tuple;
use crate::input::number::is_digits;
use crate::input::spelling::Spelling;
use crate::input::{Result, lists, quoted};
use crate::input::{lzss, message, names};
use crate::limits::Limit;
use crate::problem::marking::Judged;
use crate::problem::marking::{Marking, TokenForm};
use crate::problem::values::Value;
use crate::text::msg;
use itertools::Itertools;

/// What stands in a token for no symbol, or for no earlier phrase.
const NOTHING: [&str; 14] = ["", "∅", "ø", "ε", "ϵ", "λ", "-", "–", "—", "_", "/", "#", "$", "⊥"];
const SPACE: [&str; 3] = ["␣", "_", "⎵"];
const LATEX: [(&str, &str); 8] = [
    ("\\langle", "<"),
    ("\\rangle", ">"),
    ("\\left", ""),
    ("\\right", ""),
    ("\\varepsilon", "ε"),
    ("\\epsilon", "ε"),
    ("\\emptyset", "∅"),
    ("\\,", ""),
];

/// The fields of one token, as typed.
type Fields = Vec<String>;

/// The lists of tokens that a text may mean. Those of LZ77 and of LZSS are both read, so that the other form can be named.
pub fn readings(text: &str, numbers: usize, form: TokenForm, spelling: &Spelling) -> Result<Vec<Vec<Tuple>>> {
    let mut readings = if form == TokenForm::Tuples { Vec::new() } else { lzss_readings(text, spelling) };
    if form == TokenForm::Triples {
        readings.retain(|tokens| tokens.len() > 1 && tokens.iter().any(|token| token.symbol.is_none()));
    }
    match tuples(text, if form == TokenForm::Tuples { numbers } else { 2 }, spelling) {
        Ok(tuples) => readings.extend(tuples),
        Err(error) if readings.is_empty() => return Err(error),
        Err(_) => {}
    }
    // Some books give a copy of no symbols the distance 1.
    let without_distance = |token: &Tuple| match token.numbers[..] {
        [1, 0] => Tuple { numbers: vec![0, 0], ..token.clone() },
        _ => token.clone(),
    };
    let is_consistent = |tokens: &&Vec<Tuple>| tokens.iter().all(|token| token.numbers != [0, 0]);
    let plain =
        readings.iter().filter(is_consistent).map(|tokens| tokens.iter().map(without_distance).collect()).collect_vec();
    Ok(readings.into_iter().chain(plain).dedup().collect())
}

/// The lists of tokens, of `numbers` numbers and a symbol, that a text may mean.
fn tuples(text: &str, numbers: usize, spelling: &Spelling) -> Result<Vec<Vec<Tuple>>> {
    let typed = likeliest_layout(&without_latex(text), numbers, spelling);
    Limit::Message.check(typed.len())?;
    let mut readings: Vec<Vec<Tuple>> = Vec::new();
    for symbol_at in SYMBOL_AT {
        let tuples: Option<Vec<Tuple>> =
            typed.iter().map(|fields| tuple(fields, numbers, symbol_at, spelling)).collect();
        readings.extend(tuples.filter(|tuples| !tuples.is_empty()));
    }
    match compact(text, numbers, spelling) {
        Ok(tuples) => readings.push(tuples),
        Err(error) if readings.is_empty() => return Err(error),
        Err(_) => {}
    }
    let binary = readings.iter().filter_map(|tuples| tuples.iter().map(in_binary).collect()).collect_vec();
    // A decimal pointer has no leading zero.
    let is_padded = typed.iter().flatten().any(|field| field.len() > 1 && is_digits(field) && field.starts_with('0'));
    let (likelier, others) = if is_padded { (binary, readings) } else { (readings, binary) };
    Ok(likelier.into_iter().chain(others).dedup().collect())
}

fn without_latex(text: &str) -> String {
    LATEX.iter().fold(text.to_string(), |text, (command, sign)| text.replace(command, sign))
}

/// The fields of each token, in the first layout that makes sense. One in which only the last token may lack its
/// symbol comes before the others.
fn likeliest_layout(text: &str, numbers: usize, spelling: &Spelling) -> Vec<Fields> {
    let is_token = |fields: &Fields| SYMBOL_AT.iter().any(|&at| tuple(fields, numbers, at, spelling).is_some());
    let layouts = [in_brackets(text, spelling), in_rows(text, numbers, spelling), in_a_run(text, numbers, spelling)];
    let mut with_gaps = None;
    for tokens in layouts.into_iter().flatten() {
        if !tokens.iter().all(is_token) {
            continue;
        }
        if tokens.iter().dropping_back(1).all(|fields| fields.len() > numbers) {
            return tokens;
        }
        with_gaps.get_or_insert(tokens);
    }
    with_gaps.unwrap_or_default()
}

/// The lists of LZSS tokens that a text may mean. One foreign symbol is a mistake to mark; more make it prose.
fn lzss_readings(text: &str, spelling: &Spelling) -> Vec<Vec<Tuple>> {
    let plain = without_latex(text);
    let plain = if spelling.uses('$') { plain } else { plain.replace('$', "") };
    let plain = if spelling.uses('.') { &plain } else { plain.trim_end().trim_end_matches('.') };
    let spelt = |tokens: lzss::Tokens| {
        let mut tuples = tokens.into_iter().map(|(tuple, _)| tuple).collect_vec();
        let mut foreign = 0;
        for typed in tuples.iter_mut().filter_map(|tuple| tuple.symbol.as_mut()) {
            foreign += usize::from(known_symbol(typed, spelling).is_none());
            *typed = symbol(typed, spelling)?;
        }
        (foreign <= 1).then_some(tuples)
    };
    lzss::readings(plain).unwrap_or_default().into_iter().filter_map(spelt).collect()
}

/// Tokens as the problem's own are read: `0p 1a`, or with brackets and commas as symbols.
fn compact(text: &str, numbers: usize, spelling: &Spelling) -> Result<Vec<Tuple>> {
    let mut tuples = lists::tuples(text, numbers)?.into_iter().map(|(tuple, _)| tuple).collect_vec();
    for symbol in tuples.iter_mut().filter_map(|tuple| tuple.symbol.as_mut()) {
        let is_bare = spelling.symbols.contains(symbol);
        if !is_bare {
            *symbol = self::symbol(symbol, spelling).ok_or_else(|| msg::not_tokens(quoted(text)))?;
        }
    }
    Ok(tuples)
}

fn in_binary(tuple: &Tuple) -> Option<Tuple> {
    let numbers = tuple.numbers.iter().map(|number| usize::from_str_radix(&number.to_string(), 2).ok());
    Some(Tuple { numbers: numbers.collect::<Option<_>>()?, symbol: tuple.symbol.clone() })
}

/// The fields in each pair of brackets, if all that stands between them is accounted for.
fn in_brackets(text: &str, spelling: &Spelling) -> Option<Vec<Fields>> {
    let mut tokens = Vec::new();
    let mut rest = below_header(text).trim_end().trim_end_matches('.');
    let label = &rest[..after_label(rest)];
    if is_label(label) && !label.contains(['(', '<', '[']) {
        rest = &rest[label.len()..];
    }
    while let Some(open) = rest.find(['(', '<', '⟨', '[', '{']) {
        let (before, inside) = (&rest[..open], rest[open..].trim_start_matches(['(', '<', '⟨', '[', '{', ' ']));
        let length = inner_length(inside)?;
        tokens.push(inside[..length].split([',', ';']).map(|field| field.trim().to_string()).collect());
        accounts_for(before, tokens.len(), spelling)?;
        rest = &inside[length..];
    }
    accounts_for(rest, tokens.len(), spelling)?;
    (!tokens.is_empty()).then_some(tokens)
}

/// The text without a first line of column heads.
fn below_header(text: &str) -> &str {
    let is_header =
        |line: &str| is_label(line.trim_start_matches(['|', '#', ' ', '\t'])) && !line.contains(char::is_numeric);
    text.trim_start().split_once('\n').filter(|(first, _)| is_header(first)).map_or(text, |(_, rest)| rest)
}

/// Where the bracket that is open closes. `C(a)` may stand inside.
fn inner_length(inside: &str) -> Option<usize> {
    let mut depth = 0usize;
    for (index, glyph) in inside.char_indices() {
        match glyph {
            '(' | '{' => depth += 1,
            ')' | '>' | '⟩' | ']' | '}' if depth == 0 => return Some(index),
            ')' | '}' => depth -= 1,
            _ => {}
        }
    }
    None
}

/// Succeeds if the text next to token `rank` holds only punctuation, phrases, and the number of a token.
fn accounts_for(between: &str, rank: usize, spelling: &Spelling) -> Option<()> {
    let pieces = lists::pieces(between).ok()?;
    pieces.iter().all(|piece| is_beside(piece, rank, spelling)).then_some(())
}

fn is_beside(piece: &str, rank: usize, spelling: &Spelling) -> bool {
    let word = piece.trim_matches(|glyph: char| !glyph.is_alphanumeric());
    let is_rank = word.parse().is_ok_and(|number: usize| number == rank || Some(number) == rank.checked_sub(1));
    let is_hedge = Class::Or.has(word);
    let is_head = Class::Heading.has(word);
    word.is_empty() || is_head || is_rank || lists::is_conjunction(word) || (!is_hedge && spelling.spells(piece))
}

/// The last cells of each row of a table without brackets.
fn in_rows(text: &str, numbers: usize, spelling: &Spelling) -> Option<Vec<Fields>> {
    let rows = lists::rows(below_header(text)).ok().filter(|_| text.trim().contains('\n'))?;
    let fields = |(row, rank): (&Vec<String>, usize)| {
        let (before, fields) = row.split_at(row.len().saturating_sub(numbers + 1));
        before.iter().all(|piece| is_beside(piece, rank, spelling)).then(|| fields.to_vec())
    };
    rows.iter().zip(1..).map(fields).collect()
}

/// Numbers and symbols one after the other, whatever signs stand between them: `14×w 3×b`.
fn in_a_run(text: &str, numbers: usize, spelling: &Spelling) -> Option<Vec<Fields>> {
    let loose = spelling.loosened(text)?;
    let fields = loose.split_whitespace().filter(|word| !lists::is_conjunction(word)).map(String::from).collect_vec();
    let is_full = !fields.is_empty() && fields.len().is_multiple_of(numbers + 1);
    is_full.then(|| fields.chunks(numbers + 1).map(<[String]>::to_vec).collect())
}

const SYMBOL_AT: [SymbolAt; 2] = [SymbolAt::End, SymbolAt::Start];

#[derive(Clone, Copy, PartialEq)]
enum SymbolAt {
    Start,
    End,
}

fn tuple(fields: &[String], count: usize, symbol_at: SymbolAt, spelling: &Spelling) -> Option<Tuple> {
    let spaced: Fields = fields.iter().flat_map(|field| field.split_whitespace()).map(String::from).collect();
    let fields = if fields.len() == 1 { &spaced } else { fields };
    let (symbol, numbers) = match symbol_at {
        _ if fields.len() == count => ("", fields),
        _ if fields.len() != count + 1 => return None,
        SymbolAt::End => (fields[count].as_str(), &fields[..count]),
        SymbolAt::Start => (fields[0].as_str(), &fields[1..]),
    };
    let is_nothing = |field: &str| {
        let bare = field.trim_matches(['"', '\'']);
        NOTHING.contains(&bare) || Class::NoSymbol.has(bare)
    };
    let number = |field: &String| {
        if is_digits(field) {
            Some(field.parse().unwrap_or(usize::MAX))
        } else {
            (is_nothing(field) && symbol_at == SymbolAt::End).then_some(0)
        }
    };
    let numbers = numbers.iter().map(number).collect::<Option<_>>()?;
    let known = known_symbol(symbol, spelling);
    let symbol = if known.is_none() && is_nothing(symbol) { None } else { Some(self::symbol(symbol, spelling)?) };
    (symbol_at == SymbolAt::End || known.is_some()).then_some(Tuple { numbers, symbol })
}

/// The symbol of the alphabet that a field names: `a`, `"a"`, `C(a)` or `espace`.
fn known_symbol(field: &str, spelling: &Spelling) -> Option<String> {
    let has = |symbol: &str| spelling.symbols.iter().any(|known| known == symbol);
    if has(field) {
        return Some(field.into());
    }
    if (SPACE.contains(&field) || Class::Space.has(field)) && has(" ") {
        return Some(" ".into());
    }
    let known = names::Known::new(spelling.symbols);
    let unquoted = match lists::pieces(field).as_deref() {
        Ok([only]) => known.spelt(only),
        _ => None,
    };
    let place = unquoted.or_else(|| known.spelt(&names::symbol(field)))?;
    Some(spelling.symbols[place].clone())
}

/// The same, or a foreign letter or digit, which is a mistake to mark.
fn symbol(field: &str, spelling: &Spelling) -> Option<String> {
    let name = names::symbol(field.trim_matches(['"', '\'']));
    let is_foreign = message::characters(&name).count() == 1 && name.starts_with(char::is_alphanumeric);
    known_symbol(field, spelling).or(is_foreign.then_some(name))
}

fn of_value(token: &Value) -> Tuple {
    let fields = token.items();
    Tuple {
        numbers: fields.iter().copied().filter_map(integer).collect(),
        symbol: fields.last().and_then(|last| last.string()).map(String::from),
    }
}

/// Judges a list of tokens.
pub fn judge(given: &[Tuple], right: &Value, marking: &Marking) -> Judged {
    let right: Vec<Tuple> = right.items().into_iter().map(of_value).collect();
    let judged = in_order(given, &right, msg::token_astray, msg::slip_last_token());
    if judged.is_correct() { judged } else { marking.judge.judge_other_tokens(given, &right).unwrap_or(judged) }
}
