//! LZ77 and LZSS tokens: how they are written, and what to say of another parse of the same message.

use itertools::Itertools;

use super::{LONGEST_BY_HAND, LOOKAHEAD, WINDOW};
use crate::input::lists::Tuple;
use crate::problem::keys::Key;
use crate::problem::marking::TokenForm;
use crate::problem::marking::{Forms, Judge, Judged, Verdict};
use crate::problem::values::{Kind, Value};
use crate::text::{Text, formula, msg};
use crate::theory::dictionary::Parsing;
use crate::theory::lz77::{self, Form, Search, Triple};

/// No book has a smaller window or lookahead, so a parse that needs one has missed a match.
const SMALLEST_BUFFER: usize = 4;

/// What tokens are judged against.
pub struct Window {
    /// The rules in force.
    pub search: Search,
    /// The names of the sizes that the problem leaves to their defaults.
    pub unstated: Vec<&'static str>,
}

impl Window {
    /// Whether a token is either a symbol or a copy.
    fn is_lzss(&self) -> bool {
        self.search.form != Form::Triples
    }
}

impl Forms for Window {
    fn form(&self, kind: Kind) -> Option<Text> {
        (matches!(kind, Kind::Tokens(_)) && self.is_lzss()).then(|| msg::form_tuples("a b (2,3) …"))
    }

    fn token_form(&self) -> TokenForm {
        if self.is_lzss() { TokenForm::SymbolsOrCopies } else { TokenForm::Triples }
    }

    fn printed_tokens(&self, tokens: &Value, most: usize) -> Option<Text> {
        self.is_lzss().then(|| Text::some(tokens.items().into_iter().map(symbol_or_copy), " ", most))
    }
}

impl Judge for Window {
    fn judge_other_tokens(&self, given: &[Tuple], right: &[Tuple]) -> Option<Judged> {
        another_parse(given, right, self)
    }
}

/// A token of LZSS: its symbol, or else its distance and its length.
fn symbol_or_copy(token: &Value) -> Text {
    match token.items()[..] {
        [distance, length, Value::Null] => formula!("({},{})", distance.item_text(), length.item_text()),
        [_, _, symbol] => symbol.item_text(),
        _ => token.item_text(),
    }
}

/// Judges tokens that are not the right ones, if they decode to the same message.
fn another_parse(given: &[Tuple], right: &[Tuple], window: &Window) -> Option<Judged> {
    let symbols = right.iter().filter_map(|token| token.symbol.as_ref()).sorted().dedup().collect_vec();
    let (given, right) = (decoded(given, &symbols)?, decoded(right, &symbols)?);
    if given.message != right.message {
        return None;
    }
    let search = window.search;
    let is_as_good = |(one, other): &(&Triple, &Triple)| {
        (one.length, one.symbol) == (other.length, other.symbol) && one.distance <= search.window
    };
    let Some((position, (one, other))) = given.tokens.iter().zip(&right.tokens).find_position(|pair| !is_as_good(pair))
    else {
        return Some(Verdict::Close.because(msg::nearest_match_wins()));
    };
    under_other_sizes(&given, window).or_else(|| {
        let fault = match search.form {
            _ if one.distance > search.window => msg::copy_outside_window(position + 1, search.window),
            _ if one.length > search.longest() => msg::copy_too_long(position + 1, search.longest()),
            Form::Lzss { min_match } if (1..min_match).contains(&one.length) => {
                msg::copy_too_short(position + 1, min_match)
            }
            _ if one.length < other.length => msg::longer_match_exists(position + 1),
            _ => return None,
        };
        Some(Verdict::Wrong.because(fault))
    })
}

/// What some tokens decode to, however far back they copy.
fn decoded(tuples: &[Tuple], symbols: &[&String]) -> Option<Parsing<Triple>> {
    let triple = |tuple: &Tuple| {
        let [distance, length] = tuple.numbers[..] else { return None };
        let symbol = tuple.symbol.as_ref().map(|symbol| symbols.binary_search(&symbol)).transpose().ok()?;
        let is_sound = (distance == 0) == (length == 0) && (length > 0 || symbol.is_some());
        is_sound.then_some(Triple { distance, length, symbol })
    };
    lz77::decode(&tuples.iter().map(triple).collect::<Option<Vec<_>>>()?, usize::MAX).ok()
}

/// Names the sizes that the problem left open and under which the coder sends exactly these tokens.
fn under_other_sizes(given: &Parsing<Triple>, window: &Window) -> Option<Judged> {
    if given.message.len() > LONGEST_BY_HAND {
        return None;
    }
    let own = window.search;
    let needed = Search { window: SMALLEST_BUFFER, lookahead: SMALLEST_BUFFER, ..own }.holding(&given.tokens);
    let sizes = |key: &Key, own: usize, needed: usize| {
        if window.unstated.contains(&key.name) { vec![own, needed] } else { vec![own] }
    };
    let found = sizes(&WINDOW, own.window, needed.window)
        .into_iter()
        .cartesian_product(sizes(&LOOKAHEAD, own.lookahead, needed.lookahead))
        .map(|(window, lookahead)| Search { window, lookahead, ..own })
        .find(|&search| lz77::encode(given.message.clone(), search).tokens == given.tokens)?;
    let selects =
        |key: &Key, size: usize| Text::per_medium(msg::key_selects(key.name, size), msg::option_selects(key.mention()));
    let (other_window, other_lookahead) = (found.window != own.window, found.lookahead != own.lookahead);
    let (by_window, by_lookahead) = (msg::rival_window_of(found.window), msg::rival_lookahead_of(found.lookahead));
    let name = match (other_window, other_lookahead) {
        (true, true) => msg::rival_both(by_window, by_lookahead),
        (true, false) => by_window,
        (false, true) => by_lookahead,
        (false, false) => return None,
    };
    let judged = Verdict::Close.because(msg::under_rival(name));
    Some(
        judged
            .and(other_window.then(|| selects(&WINDOW, found.window)))
            .and(other_lookahead.then(|| selects(&LOOKAHEAD, found.lookahead))),
    )
}
