//! Coding with a static dictionary of symbols and digrams.

use std::ops::Range;

use itertools::Itertools;

use crate::exact::width_for;
use crate::input::{Result, message, quoted, source};
use crate::methods::shared::phrase_coders;
use crate::methods::shared::phrase_coders::numbering::{FIRST_INDEX, Initial, Numbering, Received};
use crate::methods::shared::phrase_coders::{Coder, Phrases};
use crate::problem::dice::{Dice, spaced};
use crate::problem::keys::*;
use crate::problem::values::*;
use crate::problem::{Drawn, Family, Method, Problem, Solution};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::digram;
use crate::view::Block;

/// Symbols in one entry of a static dictionary.
const LONGEST_ENTRY: usize = 16;

static ENTRIES: Key =
    Key::new("dictionary", msg::key_dictionary, msg::help_dictionary, Holds::Text).laid_out(Layout::Symbols);

/// A static dictionary.
pub static METHOD: Method = Method {
    name: "digram",
    family: Family::Messages,
    title: msg::method_digram,
    about: msg::about_digram,
    inputs: &[&ENTRIES, &MESSAGE_TO_CODE, &DECODE],
    options: &[&FIRST_INDEX, &SYMBOL_BITS],
    values: &[&INDICES, &ENCODED, &ORIGINAL_LENGTH, &ENCODED_LENGTH, &GAIN_RATIO, &COMPRESSION_RATIO, &DECODED],
    asks: &["decoded", "indices", "encoded_length", "gain_ratio"],
    example: &[("dictionary", "a b c d r ab ac ad"), ("message", "abracadabra")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let message = dice.repetitive_message();
    let letters: Vec<String> = message.chars().sorted().dedup().map(String::from).collect();
    let mut pairs: Vec<String> = message.chars().tuple_windows().map(|(a, b)| format!("{a}{b}")).unique().collect();
    dice.shuffle(&mut pairs);
    pairs.truncate(dice.by_level([4, 8, 8]) - letters.len());
    vec![("dictionary", spaced(letters.iter().chain(pairs.iter().sorted()))), ("message", message)]
}

struct Digrams {
    phrases: Phrases<usize>,
    entries: Vec<String>,
    numbering: Numbering,
}

fn solve(problem: &Problem) -> Result<Solution> {
    let (initial, symbols, entries) = problem.required(&ENTRIES, |text| {
        let initial = Initial::read(text, source::alphabet)?;
        let names = &initial.names;
        if let Some(long) = names.iter().find(|name| message::characters(name).nth(LONGEST_ENTRY).is_some()) {
            return Err(msg::entry_too_long(quoted(long), LONGEST_ENTRY).into());
        }
        let letters = names.iter().flat_map(|name| message::characters(name).map(|(_, letter)| letter));
        let symbols: Vec<String> = letters.sorted().dedup().map(String::from).collect();
        let place = |(_, letter): (usize, &str)| symbols.partition_point(|symbol| symbol.as_str() < letter);
        let entries: Vec<Vec<usize>> =
            names.iter().map(|name| message::characters(name).map(place).collect()).collect();
        Ok((initial, symbols, entries))
    })?;
    let mut numbering = Numbering::of(problem, &initial, 1)?;
    numbering.width = Some(width_for(numbering.taken(), 2));
    let decoded = problem.optional(&DECODE, |text| {
        numbering.decode(text, Received::IndicesOrBits, |tokens| digram::decode(tokens, &entries))
    })?;
    let parsing = match decoded {
        Some(parsing) => parsing,
        None => problem.required(&MESSAGE, |text| {
            let message = message::read(text, &symbols)?;
            let no_entry = |at: usize| msg::no_entry_at(quoted(&symbols[message[at]]), at + 1).into();
            digram::encode(message.clone(), &entries).map_err(no_entry)
        })?,
    };
    let phrases = Phrases::new(parsing, symbols, problem.has(&DECODE));
    let mut solution = Solution::default();
    solution.commentary.conventions.extend(numbering.conventions());
    numbering.put(&mut solution, &phrases, phrases.symbols.len());
    Ok(phrase_coders::traced_by(solution, Digrams { phrases, entries: initial.names, numbering }))
}

impl Digrams {
    fn entry(&self, entry: usize) -> Vec<Text> {
        let bits = Text::from(self.numbering.encoded(&[entry])).toned(Tone::Word);
        vec![Text::symbol(&self.entries[entry]), self.numbering.index(entry).into(), bits]
    }

    /// The two symbols that the coder looks at.
    fn pair(&self, phrase: usize) -> Range<usize> {
        let span = self.phrases.parsing.span(phrase);
        span.start..span.end.max(span.start + 2).min(self.phrases.parsing.message.len())
    }
}

impl Coder for Digrams {
    type Token = usize;

    fn phrases(&self) -> &Phrases<usize> {
        &self.phrases
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        (Kind::Indices, Value::list([self.numbering.index(self.phrases.parsing.tokens[phrase])]))
    }

    fn headers(&self) -> Vec<Text> {
        let read = (!self.phrases.decoding).then(msg::column_read);
        [formula!("n")]
            .into_iter()
            .chain(read)
            .chain([msg::column_entry(), msg::column_index(), msg::column_word()])
            .collect()
    }

    fn row(&self, row: usize) -> Vec<Text> {
        let read = (!self.phrases.decoding).then(|| self.phrases.text(self.pair(row)));
        [(row + 1).into()].into_iter().chain(read).chain(self.entry(self.phrases.parsing.tokens[row])).collect()
    }

    fn title(&self) -> Option<Text> {
        Some(msg::key_dictionary())
    }

    fn picture(&self, _: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let headers = vec![msg::column_entry(), msg::column_index(), msg::column_word()];
        let lit = lit.map(|phrase| self.phrases.parsing.tokens[phrase]);
        vec![Block::table(headers, self.entries.len(), lit, |entry| self.entry(entry))]
    }

    fn rule(&self) -> Text {
        if self.phrases.decoding { msg::rule_look_up() } else { msg::about_digram() }
    }

    fn step(&self, phrase: usize) -> Text {
        let (text, index) = (self.phrases.phrase(phrase), self.numbering.index(self.phrases.parsing.tokens[phrase]));
        if self.phrases.decoding {
            msg::step_look_up(index, text)
        } else if self.pair(phrase) == self.phrases.parsing.span(phrase) {
            msg::step_entry_found(text, index)
        } else {
            msg::step_pair_missing(self.phrases.text(self.pair(phrase)), text, index)
        }
    }
}
