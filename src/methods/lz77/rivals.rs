//! The other ways in which books define the tokens of LZ77 and LZSS.

use super::{FORM, LONGEST_BY_HAND, LOOKAHEAD, MIN_MATCH, TRIPLES, WINDOW};
use crate::methods::shared::phrase_coders::Phrases;
use crate::problem::values::Value;
use crate::problem::{Problem, Solution};
use crate::text::{Text, msg};
use crate::theory::lz77::{Form, Overlap, Search, Triple, encode};

type Encoder = Box<dyn Fn(Vec<usize>) -> Vec<Triple> + Send + Sync>;

/// Declares them, for a message that is short enough to be coded by hand.
pub fn declare(problem: &Problem, solution: &mut Solution, phrases: &Phrases<Triple>, search: Search) {
    let length = phrases.parsing.message.len();
    if phrases.decoding || length > LONGEST_BY_HAND {
        return;
    }
    by_size(solution, search, length);
    let mut encoders = without_key(search, phrases.symbols.len());
    if !problem.has(&WINDOW) && !problem.has(&LOOKAHEAD) && length > search.window {
        encoders.push((msg::rival_no_bound(), searching(Search { window: length, lookahead: length, ..search })));
    }
    for (name, encoder) in encoders {
        let (message, symbols) = (phrases.parsing.message.clone(), phrases.symbols.clone());
        solution.pitfalls.rival_value(&TRIPLES, name, move || Some(as_value(encoder(message.clone()), &symbols)));
    }
    by_form(solution, search.form);
    let (message, symbols) = (phrases.parsing.message.clone(), phrases.symbols.clone());
    let inside = searching(Search { overlap: Overlap::Forbidden, ..search });
    solution.pitfalls.slip(&TRIPLES, msg::slip_no_overlap(), move || Some(as_value(inside(message.clone()), &symbols)));
}

/// Sizes that set no bound on a message of `length` symbols.
fn by_size(solution: &mut Solution, search: Search, length: usize) {
    if length > search.lookahead {
        solution.pitfalls.rival_key(&LOOKAHEAD, length, msg::rival_lookahead());
    }
    if length > search.window {
        solution.pitfalls.rival_key(&WINDOW, length, msg::rival_window());
    }
}

/// The other form, and the usual shortest copies of LZSS.
fn by_form(solution: &mut Solution, form: Form) {
    if form == Form::Triples {
        solution.pitfalls.rival_key(&FORM, "lzss", msg::rival_lzss());
        return;
    }
    solution.pitfalls.rival_key(&FORM, "triples", msg::rival_triples());
    for shortest in 1..=4usize {
        solution.pitfalls.rival_key(&MIN_MATCH, shortest, msg::rival_min_match(shortest));
    }
}

/// The conventions that no key selects, for a message over `letters` symbols.
fn without_key(search: Search, letters: usize) -> Vec<(Text, Encoder)> {
    let mut encoders = match search.form {
        Form::Triples => vec![
            (msg::rival_last_match(), to_the_end(search, letters)),
            (msg::rival_full_lookahead(), searching(Search { lookahead: search.lookahead + 1, ..search })),
        ],
        Form::Lzss { .. } => {
            let lookahead = (search.lookahead - 1).max(1);
            vec![(msg::rival_short_of_lookahead(), searching(Search { lookahead, ..search }))]
        }
    };
    let swapped = |token: Triple| Triple { distance: token.length, length: token.distance, ..token };
    encoders.push((msg::rival_length_first(), rewriting(search, swapped)));
    for first in [0, 1usize] {
        let placed = move |token: Triple| match token.length {
            0 => token,
            _ => Triple { distance: search.window - token.distance + first, ..token },
        };
        encoders.push((msg::rival_position(first), rewriting(search, placed)));
    }
    encoders
}

fn searching(search: Search) -> Encoder {
    rewriting(search, |token| token)
}

fn rewriting(search: Search, rewrite: impl Fn(Triple) -> Triple + Send + Sync + 'static) -> Encoder {
    Box::new(move |message| encode(message, search).tokens.into_iter().map(&rewrite).collect())
}

/// A mark after the message lets the last match take its last symbol.
fn to_the_end(search: Search, mark: usize) -> Encoder {
    Box::new(move |mut message| {
        message.push(mark);
        let mut tokens = encode(message, search).tokens;
        tokens.retain(|token| token.length > 0 || token.symbol != Some(mark));
        tokens
    })
}

/// Tokens as a value. A symbol that is not among `symbols` is none.
fn as_value(tokens: Vec<Triple>, symbols: &[String]) -> Value {
    Value::list(tokens.into_iter().map(|Triple { distance, length, symbol }| {
        let symbol = symbol.and_then(|symbol| symbols.get(symbol)).cloned().map_or(Value::Null, Value::Symbols);
        Value::list([distance.into(), length.into(), symbol])
    }))
}
