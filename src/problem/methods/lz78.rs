//! LZ78, whose tokens name an earlier phrase and add one symbol.

use crate::exact::width_for;
use crate::input::Result;
use crate::problem::keys::*;
use crate::problem::phrases::{Coder, Phrases};
use crate::problem::tokens::{PAIRS, finish, parse, token_value};
use crate::problem::values::*;
use crate::problem::view::Block;
use crate::problem::{Facts, Method, Problem, Solution};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::dictionary::Pair;
use crate::theory::lz78;

/// Lempel and Ziv's coder of 1978.
pub static METHOD: Method = Method {
    name: "lz78",
    title: msg::method_lz78,
    about: msg::about_lz78,
    inputs: &[&MESSAGE, &DECODE],
    options: &[&SYMBOL_BITS],
    values: &[&PAIRS, &ORIGINAL_LENGTH, &ENCODED_LENGTH, &GAIN_RATIO, &COMPRESSION_RATIO, &DECODED],
    asks: &["decoded", "tokens"],
    example: &[("message", "abracadabra")],
    solve,
    drill: |dice| vec![("message", dice.repetitive_message())],
};

struct Lz78(Phrases<Pair>);

fn solve(problem: &Problem) -> Result<Solution> {
    let token = |numbers: &[usize], symbol| (numbers[0], symbol);
    let impossible = |position, known: usize| msg::impossible_phrase(position, known - 1);
    let phrases = parse(problem, 1, token, lz78::encode, lz78::decode, impossible)?;
    let index_bits = width_for(phrases.len(), 2);
    Ok(Solution {
        facts: Facts::Phrases,
        ..finish(problem, Lz78(phrases), &PAIRS, index_bits, msg::convention_empty_phrase())?
    })
}

impl Coder for Lz78 {
    type Token = Pair;

    fn phrases(&self) -> &Phrases<Pair> {
        &self.0
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        let (earlier, symbol) = self.0.parsing.tokens[phrase];
        (PAIRS.kind, Value::list([token_value(&self.0, &[earlier], symbol)]))
    }

    fn headers(&self) -> Vec<Text> {
        vec!["n".into(), msg::column_phrase(), msg::column_known(), msg::column_token()]
    }

    fn row(&self, row: usize) -> Vec<Text> {
        let known = self.0.parsing.tokens[row].0.checked_sub(1).map_or("∅".into(), |earlier| self.0.phrase(earlier));
        vec![(row + 1).into(), self.0.phrase(row), known, self.output(row).1.text(1).toned(Tone::Word)]
    }

    fn title(&self) -> Option<Text> {
        Some(msg::key_dictionary())
    }

    fn picture(&self, done: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let tokens = &self.0.parsing.tokens;
        let unfinished = usize::from(tokens[..done].last().is_some_and(|token| token.1.is_none()));
        let entry =
            |entry: usize| vec![entry.checked_sub(1).map_or("∅".into(), |phrase| self.0.phrase(phrase)), entry.into()];
        vec![Block::table(
            vec![msg::column_entry(), msg::column_index()],
            done + 1 - unfinished,
            lit.map(|phrase| tokens[phrase].0),
            entry,
        )]
    }

    fn rule(&self) -> Text {
        if self.0.decoding { msg::rule_lz78_decode() } else { msg::about_lz78() }
    }

    fn step(&self, phrase: usize) -> Text {
        let [number, text, known, token] =
            <[Text; 4]>::try_from(self.row(phrase)).unwrap_or([const { Text::EMPTY }; 4]);
        match self.0.parsing.tokens[phrase] {
            (earlier, None) => msg::step_lz78_last(earlier, text, token),
            (earlier, Some(symbol)) => {
                let sentence = msg::step_lz78(token, earlier, known, self.0.symbol(symbol));
                formula!("{} {}", sentence, msg::step_add_entry(text, number))
            }
        }
    }
}
