//! LZ78, whose tokens name an earlier phrase and add one symbol.

mod letters;
mod marking;

use std::sync::Arc;

use itertools::Itertools;
use letters::Letters;

use crate::exact::width_for;
use crate::input::lists::Tuple;
use crate::input::{self, Error, Result, message};
use crate::limits::Limit;
use crate::methods::shared::phrase_coders::numbering::{GROWING, read_width};
use crate::methods::shared::phrase_coders::tokens::{Cost, PAIRS, Tuples, token_value};
use crate::methods::shared::phrase_coders::{self, Coder, Phrases, tokens};
use crate::methods::shared::symbol_codes::undecodable;
use crate::problem::keys::*;
use crate::problem::marking::Marking;
use crate::problem::values::*;
use crate::problem::{Family, Method, Problem, Solution, sums};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::code::Undecodable;
use crate::theory::dictionary::Pair;
use crate::theory::lz78::{self, Widths};
use crate::view::Block;

static WIDTH: Key = Key::new("width", msg::key_width, msg::help_pointer_width, Holds::Text)
    .laid_out(Layout::NumberOrWord)
    .stated_as(|_| msg::data_index_bits())
    .with_words(&[GROWING]);

values! {
    DICTIONARY = "dictionary", value_new_phrases, "", Entries, define_new_phrases,
        asked(|_| msg::ask_new_phrases()).entry_asked(msg::ask_index_of);
}

static PAIRS_IN_BITS: ValueSpec = ENCODED.asked(|_| msg::ask_pairs_in_bits());

/// Lempel and Ziv's coder of 1978.
pub static METHOD: Method = Method {
    name: "lz78",
    family: Family::Messages,
    title: msg::method_lz78,
    about: msg::about_lz78,
    inputs: &[&MESSAGE_TO_CODE, &DECODE],
    options: &[&WIDTH, &ALPHABET, &SYMBOL_BITS],
    values: &[
        &PAIRS,
        &DICTIONARY,
        &PAIRS_IN_BITS,
        &ORIGINAL_LENGTH,
        &ENCODED_LENGTH,
        &GAIN_RATIO,
        &COMPRESSION_RATIO,
        &DECODED,
    ],
    asks: &["decoded", "tokens"],
    example: &[("message", "abracadabra")],
    solve,
    drill: |dice| vec![("message", dice.repetitive_message())],
};

struct Lz78 {
    phrases: Phrases<Pair>,
    /// The bits of each pair, if the problem is about them.
    words: Option<Vec<String>>,
}

fn solve(problem: &Problem) -> Result<Solution> {
    let width = problem.optional(&WIDTH, |text| read_width(text, 1))?;
    let mut is_from_bits = false;
    let decoded = problem.optional(&DECODE, |text| {
        let pairs = pairs_in_bits(problem, text, width)?;
        is_from_bits = pairs.is_some();
        decode(problem, &pairs.map_or_else(|| tokens::read(text, 1), Ok)?)
    })?;
    let phrases = decoded.map_or_else(|| encode(problem), Ok)?;
    let letters = Letters::of(problem, &phrases.symbols)?;
    let widths = Widths { index: width.unwrap_or(Some(width_for(phrases.len(), 2))), symbol: letters.bits };
    let words = words(&phrases, &letters, widths)?;
    let coder = Lz78 { phrases, words: width.map(|_| words.clone()) };

    let pairs = Arc::new(marking::Pairs);
    let marking = Marking { forms: pairs.clone(), judge: pairs, ..Marking::default() };
    let mut solution = Solution { marking, ..Solution::default() };
    solution.setting.first_new_index = 1;
    solution.commentary.state(msg::convention_empty_phrase());
    solution.put_encoded(words.concat());
    tokens::put_tokens(&mut solution, &coder, &PAIRS, cost(&coder, &words, widths));
    solution.presentation.work_out(&ENCODED, sums::word_by_word(words.iter()));
    coder.put_dictionary(&mut solution);
    solution.commentary.state(letters.convention());
    if is_from_bits {
        solution.presentation.given.retain(|&name| name != PAIRS.name);
        solution.presentation.given.extend([ENCODED.name, ENCODED_LENGTH.name]);
    } else {
        put_rivals(&mut solution, &words, widths);
    }
    if width.is_none() {
        solution.presentation.fold(&[&ENCODED]);
    }
    solution.pitfalls.derive(&ENCODED, &[&PAIRS], move |given| in_bits(&given[0], &letters, widths));
    Ok(phrase_coders::traced_by(solution, coder))
}

fn encode(problem: &Problem) -> Result<Phrases<Pair>> {
    let Some(symbols) = letters::listed(problem)? else { return tokens::encoded(problem, lz78::encode) };
    let message = problem.required(&MESSAGE, |text| message::read(text, &symbols))?;
    Ok(Phrases::encoded(lz78::encode(message), symbols))
}

fn decode(problem: &Problem, pairs: &Tuples) -> Result<Phrases<Pair>> {
    let impossible = |position, known: usize| msg::impossible_phrase(position, known - 1);
    let phrases = tokens::decoded(pairs, |numbers, symbol| (numbers[0], symbol), lz78::decode, impossible)?;
    let letters = Letters::of(problem, &phrases.symbols)?;
    let is_foreign = |pair: &Tuple| pair.symbol.as_ref().is_some_and(|symbol| letters.code(symbol).is_none());
    match pairs.iter().find_position(|(pair, _)| is_foreign(pair)) {
        Some((position, (_, span))) => Err(Error::at(span.clone(), msg::pair_names_no_symbol(position + 1))),
        None => Ok(phrases),
    }
}

/// The pairs that a text stands for, if it is a string of bits. Only a `width` says how to cut one.
fn pairs_in_bits(problem: &Problem, text: &str, width: Option<Option<usize>>) -> Result<Option<Tuples>> {
    let Some(bits) = input::code::digits(text, 2).ok().filter(|bits| !bits.is_empty() && !text.contains(['(', '[']))
    else {
        return Ok(None);
    };
    let Some(index) = width else {
        let are_pairs = text.trim() != bits && tokens::read(text, 1).is_ok();
        return if are_pairs { Ok(None) } else { Err(msg::bits_need_width(WIDTH.mention()).into()) };
    };
    let letters = Letters::of(problem, &[])?;
    let pairs = Widths { index, symbol: letters.bits }.read(&bits);
    let pairs = pairs.map_err(|start| undecodable(&Undecodable::Unfinished(start), &bits))?;
    Limit::Message.check(pairs.len())?;
    let tuple = |(position, (phrase, code)): (usize, Pair)| {
        let named = |code| letters.symbol(code).ok_or_else(|| msg::pair_names_no_symbol(position + 1));
        Ok((Tuple { numbers: vec![phrase], symbol: code.map(named).transpose()? }, 0..text.len()))
    };
    pairs.into_iter().enumerate().map(tuple).collect::<Result<_>>().map(Some)
}

/// The bits of each pair.
fn words(phrases: &Phrases<Pair>, letters: &Letters, widths: Widths) -> Result<Vec<String>> {
    Limit::CodeDigits.check(phrases.len() * (widths.index_at(phrases.len()) + widths.symbol))?;
    let word = |(position, &(phrase, symbol)): (usize, &Pair)| {
        let needed = width_for(phrase + 1, 2);
        if widths.index.is_some_and(|bits| bits < needed) {
            return Err(Error::from(msg::pointer_too_wide(position + 1, phrase, needed)).in_key(WIDTH.name));
        }
        Ok(widths.word(position, (phrase, symbol.and_then(|symbol| letters.code(&phrases.symbols[symbol])))))
    };
    phrases.parsing.tokens.iter().enumerate().map(word).collect()
}

/// The bits of a student's own pairs.
fn in_bits(pairs: &Value, letters: &Letters, widths: Widths) -> Option<Value> {
    let word = |(position, pair): (usize, &Value)| match pair.items()[..] {
        [Value::Integer(phrase), Value::Null] => Some(widths.word(position, (*phrase, None))),
        [Value::Integer(phrase), symbol] => {
            Some(widths.word(position, (*phrase, Some(letters.code(symbol.string()?)?))))
        }
        _ => None,
    };
    pairs.items().into_iter().enumerate().map(word).collect::<Option<String>>().map(Value::Digits)
}

fn cost(coder: &Lz78, words: &[String], widths: Widths) -> Cost {
    if let Some(bits) = widths.index {
        return Cost::fixed(coder, bits, widths.symbol);
    }
    let lengths: Vec<usize> = words.iter().map(String::len).collect();
    Cost {
        symbol_bits: widths.symbol,
        total: lengths.iter().sum(),
        worked: sums::total_length(move || lengths.clone(), 2),
        convention: msg::convention_growing_pairs(widths.symbol).into(),
    }
}

/// Declares the other usual widths of the indices.
fn put_rivals(solution: &mut Solution, words: &[String], widths: Widths) {
    solution.pitfalls.rival_key(&WIDTH, "growing", msg::rival_growing());
    // One more bit can also number the last phrase, which no pair names.
    for bits in [width_for(words.len(), 2), width_for(words.len() + 1, 2), 4, 8].into_iter().unique() {
        solution.pitfalls.rival_key(&WIDTH, bits, msg::rival_index_bits(bits));
    }
    if widths.index.is_none() {
        let bits = format!("0{}", words.concat());
        let length = bits.len();
        solution.pitfalls.rival_value(&ENCODED, msg::rival_first_pointer(), move || Some(Value::Digits(bits.clone())));
        solution.pitfalls.rival_value(&ENCODED_LENGTH, msg::rival_first_pointer(), move || Some(length.into()));
    }
}

impl Lz78 {
    fn put_dictionary(&self, solution: &mut Solution) {
        let Phrases { parsing, .. } = &self.phrases;
        let entry = |phrase: usize| (self.phrases.string(parsing.span(phrase)), Value::from(phrase + 1));
        let mut entries = (0..self.phrases.len()).map(entry).collect_vec();
        if parsing.tokens.last().is_some_and(|(_, symbol)| symbol.is_none()) {
            let all = Value::map(entries.clone());
            solution.pitfalls.rival_value(&DICTIONARY, msg::rival_last_phrase_listed(), move || Some(all.clone()));
            entries.pop();
        }
        // Pairs that no encoder would send can make a phrase twice; its first index stands for it.
        solution.put(&DICTIONARY, Value::map(entries.into_iter().unique_by(|(name, _)| name.clone())));
        solution.presentation.fold(&[&DICTIONARY]);
    }

    fn known_part(&self, phrase: usize) -> Text {
        let earlier = self.phrases.parsing.tokens[phrase].0.checked_sub(1);
        earlier.map_or("∅".into(), |earlier| self.phrases.phrase(earlier))
    }

    fn token(&self, phrase: usize) -> Text {
        self.output(phrase).1.text(1).toned(Tone::Word)
    }

    fn bits(&self, phrase: usize) -> Option<Text> {
        self.words.as_ref().map(|words| Text::from(words[phrase].as_str()).toned(Tone::Word))
    }
}

impl Coder for Lz78 {
    type Token = Pair;

    fn phrases(&self) -> &Phrases<Pair> {
        &self.phrases
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        let (earlier, symbol) = self.phrases.parsing.tokens[phrase];
        (PAIRS.kind, Value::list([token_value(&self.phrases, &[earlier], symbol)]))
    }

    fn headers(&self) -> Vec<Text> {
        let bits = self.words.as_ref().map(|_| msg::column_bits());
        [formula!("n"), msg::column_phrase(), msg::column_known(), msg::column_token()]
            .into_iter()
            .chain(bits)
            .collect()
    }

    fn row(&self, row: usize) -> Vec<Text> {
        let cells = [(row + 1).into(), self.phrases.phrase(row), self.known_part(row), self.token(row)];
        cells.into_iter().chain(self.bits(row)).collect()
    }

    fn title(&self) -> Option<Text> {
        Some(msg::key_dictionary())
    }

    fn picture(&self, done: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let tokens = &self.phrases.parsing.tokens;
        let unfinished = usize::from(tokens[..done].last().is_some_and(|token| token.1.is_none()));
        let entry = |entry: usize| {
            vec![entry.checked_sub(1).map_or("∅".into(), |phrase| self.phrases.phrase(phrase)), entry.into()]
        };
        vec![Block::table(
            vec![msg::column_entry(), msg::column_index()],
            done + 1 - unfinished,
            lit.map(|phrase| tokens[phrase].0),
            entry,
        )]
    }

    fn rule(&self) -> Text {
        if self.phrases.decoding { msg::rule_lz78_decode() } else { msg::about_lz78() }
    }

    fn step(&self, phrase: usize) -> Text {
        let (text, token) = (self.phrases.phrase(phrase), self.token(phrase));
        let sentence = match self.phrases.parsing.tokens[phrase] {
            (earlier, None) => msg::step_lz78_last(earlier, text, token),
            (earlier, Some(symbol)) => {
                let sentence = msg::step_lz78(token, earlier, self.known_part(phrase), self.phrases.symbol(symbol));
                formula!("{} {}", sentence, msg::step_add_entry(text, phrase + 1))
            }
        };
        Text::list([sentence].into_iter().chain(self.bits(phrase).map(msg::step_pair_in_bits)), " ")
    }
}
