//! LZ77, whose tokens copy from a window on the text just read.

use std::ops::Range;

use crate::exact::width_for;
use crate::input::{Result, number};
use crate::limits::Limit;
use crate::problem::keys::*;
use crate::problem::phrases::{Coder, Phrases};
use crate::problem::tokens::{finish, parse, token_value};
use crate::problem::values::*;
use crate::problem::view::Block;
use crate::problem::{Facts, Method, Problem, Solution};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::lz77::{self, Triple};

/// Symbols in a message that someone might code by hand, under another convention.
const LONGEST_BY_HAND: usize = 2_000;

type Encode = dyn Fn(Vec<usize>) -> Vec<Triple> + Send + Sync;

static WINDOW: Key = Key::new("window", msg::key_window, msg::help_window, Holds::Whole(1)).or("15");
static LOOKAHEAD: Key = Key::new("lookahead", msg::key_lookahead, msg::help_lookahead, Holds::Whole(1)).or("8");

values! {
    TRIPLES = "tokens", value_tokens, "", Tokens(2), define_triples;
}

/// Lempel and Ziv's coder of 1977.
pub static METHOD: Method = Method {
    name: "lz77",
    title: msg::method_lz77,
    about: msg::about_lz77,
    inputs: &[&MESSAGE, &DECODE],
    options: &[&WINDOW, &LOOKAHEAD, &SYMBOL_BITS],
    values: &[&TRIPLES, &ORIGINAL_LENGTH, &ENCODED_LENGTH, &GAIN_RATIO, &COMPRESSION_RATIO, &DECODED],
    asks: &["decoded", "tokens"],
    example: &[("message", "abracadabra")],
    solve,
    drill: |dice| {
        let window = dice.by_level(["15", "7", "7"]).into();
        vec![
            ("message", dice.repetitive_message()),
            ("window", window),
            ("lookahead", dice.by_level(["8", "8", "4"]).into()),
        ]
    },
};

struct Lz77 {
    phrases: Phrases<Triple>,
    window: usize,
    lookahead: usize,
}

fn solve(problem: &Problem) -> Result<Solution> {
    let size = |key| problem.required(key, |text| number::bounded(text, 1, Limit::Expansion));
    let (window, lookahead) = (size(&WINDOW)?, size(&LOOKAHEAD)?);
    // The decoder needs neither size, so it holds tokens only to a window that was asked for.
    let reach = if problem.has(&WINDOW) { window } else { usize::MAX };
    let phrases = parse(
        problem,
        2,
        |numbers, symbol| (numbers[0], numbers[1], symbol),
        |message| lz77::encode(message, window, lookahead),
        |tokens| lz77::decode(tokens, reach),
        |position, known| msg::impossible_distance(position, known - 1),
    )?;
    let (window, lookahead) = phrases
        .parsing
        .tokens
        .iter()
        .fold((window, lookahead), |(window, lookahead), token| (window.max(token.0), lookahead.max(token.1 + 1)));
    let pointer_bits = width_for(window + 1, 2) + width_for(lookahead, 2);
    let coder = Lz77 { phrases, window, lookahead };
    let mut rivals = Solution::default();
    coder.put_rivals(problem, &mut rivals);
    let solution = finish(problem, coder, &TRIPLES, pointer_bits, msg::convention_nearest())?;
    Ok(Solution { facts: Facts::Window(window), rivals: rivals.rivals, ..solution })
}

/// Tokens as a value. A symbol that is not among `symbols` is none.
fn triples(tokens: impl Iterator<Item = Triple>, symbols: &[String]) -> Value {
    Value::list(tokens.map(|(distance, length, symbol)| {
        let symbol = symbol.and_then(|symbol| symbols.get(symbol)).cloned().map_or(Value::Null, Value::Symbols);
        Value::list([distance.into(), length.into(), symbol])
    }))
}

impl Lz77 {
    /// Declares the other ways in which courses define the tokens.
    fn put_rivals(&self, problem: &Problem, solution: &mut Solution) {
        let Lz77 { phrases, window, lookahead } = self;
        let (window, lookahead, length) = (*window, *lookahead, phrases.parsing.message.len());
        if phrases.decoding || length > LONGEST_BY_HAND {
            return;
        }
        if length > lookahead {
            solution.rival_key(&LOOKAHEAD, length, msg::rival_lookahead());
        }
        if length > window {
            solution.rival_key(&WINDOW, length, msg::rival_window());
        }
        let mut declare = |name: Text, tokens: Box<Encode>| {
            let (message, symbols) = (phrases.parsing.message.clone(), phrases.symbols.clone());
            solution.rival_value(&TRIPLES, name, move || Some(triples(tokens(message.clone()).into_iter(), &symbols)));
        };
        if !problem.has(&WINDOW) && !problem.has(&LOOKAHEAD) && length > window {
            declare(msg::rival_no_bound(), Box::new(move |message| lz77::encode(message, length, length).tokens));
        }
        // A mark after the message lets the last match take its last symbol.
        let end = phrases.symbols.len();
        let to_the_end = move |mut message: Vec<usize>| {
            message.push(end);
            let mut tokens = lz77::encode(message, window, lookahead).tokens;
            tokens.retain(|&token| token != (0, 0, Some(end)));
            tokens
        };
        declare(msg::rival_last_match(), Box::new(to_the_end));
        let length_first = move |message| {
            let tokens = lz77::encode(message, window, lookahead).tokens;
            tokens.into_iter().map(|(distance, length, symbol)| (length, distance, symbol)).collect()
        };
        declare(msg::rival_length_first(), Box::new(length_first));
    }

    /// Part of the message with the symbols in `marked` underlined; a long one keeps its end.
    fn marked(&self, span: Range<usize>, marked: Range<usize>, most: usize) -> Text {
        let shown = span.start.max(span.end.saturating_sub(most))..span.end;
        let symbol = |at: usize| {
            self.phrases.text(at..at + 1).toned(if marked.contains(&at) { Tone::Kept } else { Tone::Plain })
        };
        formula!("{}{}", if shown == span { "" } else { "…" }, Text::list(shown.map(symbol), self.phrases.separator))
    }

    /// The window and the lookahead before a phrase, with the match marked in both.
    fn buffers(&self, phrase: usize, most: usize) -> [Text; 2] {
        let (start, (distance, length, _)) =
            (self.phrases.parsing.span(phrase).start, self.phrases.parsing.tokens[phrase]);
        let end = if self.phrases.decoding { self.phrases.parsing.ends[phrase] } else { start + self.lookahead };
        let ahead = start..end.min(self.phrases.parsing.message.len());
        let seen = ahead.start..ahead.end.min(start + most);
        [
            self.marked(start.saturating_sub(self.window)..start, start - distance..start - distance + length, most),
            formula!(
                "{}{}",
                self.marked(seen.clone(), start..start + length, most),
                if seen == ahead { "" } else { "…" }
            ),
        ]
    }
}

impl Coder for Lz77 {
    type Token = Triple;

    fn phrases(&self) -> &Phrases<Triple> {
        &self.phrases
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        let (distance, length, symbol) = self.phrases.parsing.tokens[phrase];
        (TRIPLES.kind, Value::list([token_value(&self.phrases, &[distance, length], symbol)]))
    }

    fn headers(&self) -> Vec<Text> {
        let ahead = if self.phrases.decoding { msg::column_phrase() } else { msg::column_ahead() };
        vec!["n".into(), msg::column_window(), ahead, msg::column_token()]
    }

    fn row(&self, row: usize) -> Vec<Text> {
        let [window, ahead] = self.buffers(row, 16);
        vec![(row + 1).into(), window, ahead, self.output(row).1.text(1).toned(Tone::Word)]
    }

    fn title(&self) -> Option<Text> {
        Some(msg::key_window())
    }

    fn picture(&self, done: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let Some(phrase) = lit.or(done.checked_sub(1)) else { return Vec::new() };
        let [window, ahead] = self.buffers(phrase, 200);
        vec![Block::Line(formula!("[{}] [{}]", window, ahead)), Block::Line(self.step(phrase))]
    }

    fn rule(&self) -> Text {
        if self.phrases.decoding { msg::rule_lz77_decode() } else { msg::about_lz77() }
    }

    fn step(&self, phrase: usize) -> Text {
        let (start, (distance, length, _)) =
            (self.phrases.parsing.span(phrase).start, self.phrases.parsing.tokens[phrase]);
        let (token, text) = (self.output(phrase).1.text(1), self.phrases.phrase(phrase));
        let sentence = match (length, self.phrases.decoding) {
            (_, true) => msg::step_lz77_copy(token, length, distance, text),
            (0, _) => msg::step_lz77_literal(text, token),
            _ => msg::step_lz77(self.phrases.text(start..start + length), distance, length, token),
        };
        if length > distance { formula!("{} {}", sentence, msg::step_lz77_overlap()) } else { sentence }
    }
}
