//! LZW, which sends only indices into a dictionary that it builds as it reads.

use std::ops::Range;

use itertools::Itertools;

use crate::exact::width_for;
use crate::input::{Result, message, names, number, source};
use crate::limits::Limit;
use crate::methods::shared::phrase_coders::bytes::{bytes_of, put_bytes};
use crate::methods::shared::phrase_coders::numbering::{
    FIRST_INDEX, GROWING, Initial, LARGEST_INDEX, Numbering, Received, read_width,
};
use crate::methods::shared::phrase_coders::{self, Coder, Phrases, bytes};
use crate::problem::dice::{Dice, spaced};
use crate::problem::keys::*;
use crate::problem::reading::byte_name;
use crate::problem::values::*;
use crate::problem::{Convention, Drawn, Family, Method, Problem, Solution};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::lzw;
use crate::view::Block;

/// First entries that a sheet lists before an ellipsis.
const MOST_STATED: usize = 4000;

/// The widths that books give to indices.
const USUAL_WIDTHS: [usize; 3] = [8, 9, 12];

static RESERVED: Key = Key::new("reserved", msg::key_reserved, msg::help_reserved, Holds::Whole(0))
    .or("0")
    .stated_as(|_| msg::data_reserved());
static WIDTH: Key = Key::new("width", msg::key_width, msg::help_width, Holds::Text)
    .laid_out(Layout::NumberOrWord)
    .stated_as(|_| msg::data_index_bits())
    .with_words(&[GROWING]);

values! {
    DICTIONARY = "dictionary", value_dictionary, "", Entries, define_dictionary,
        asked(|_| msg::ask_dictionary()).entry_asked(msg::ask_index_of);
}

/// Lempel-Ziv-Welch.
pub static METHOD: Method = Method {
    name: "lzw",
    family: Family::Messages,
    title: msg::method_lzw,
    about: msg::about_lzw,
    inputs: &[&MESSAGE_TO_CODE, &DECODE],
    options: &[&ALPHABET, &FIRST_INDEX, &WIDTH, &RESERVED, &SYMBOL_BITS],
    values: &[
        &INDICES,
        &DICTIONARY,
        &ENCODED,
        &ORIGINAL_LENGTH,
        &ENCODED_LENGTH,
        &GAIN_RATIO,
        &COMPRESSION_RATIO,
        &DECODED,
    ],
    asks: &["decoded", "indices", "dictionary"],
    example: &[("message", "aabaacaacba")],
    solve,
    drill,
};

fn drill(dice: &mut Dice) -> Drawn {
    let text = dice.repetitive_message();
    if dice.level == 1 || dice.between(0, 1) == 0 {
        return vec![("message", text)];
    }
    let letters = dice.by_level([2, 3, 4]);
    let parsing = lzw::encode(text.bytes().map(|letter| usize::from(letter - b'a')).collect(), letters, usize::MAX);
    vec![
        ("decode", spaced(parsing.tokens.iter().map(|entry| entry + 1))),
        ("alphabet", spaced(('a'..='z').take(letters))),
    ]
}

struct Lzw {
    phrases: Phrases<usize>,
    numbering: Numbering,
    /// How many entries were added.
    added: usize,
}

fn solve(problem: &Problem) -> Result<Solution> {
    let bytes = bytes::are_named(problem.typed(&ALPHABET));
    let initial = match (bytes, problem.has(&ALPHABET) || problem.has(&DECODE)) {
        (true, _) => Initial::unnumbered((0..=u8::MAX).map(byte_name).collect()),
        (_, true) => problem.required(&ALPHABET, |text| Initial::read(text, source::several_symbols))?,
        _ => Initial::unnumbered(problem.required(&MESSAGE, message::alphabet_of)?),
    };
    let reserved = problem.required(&RESERVED, |text| number::between(text, 0, LARGEST_INDEX))?;
    let mut numbering = Numbering::of(problem, &initial, usize::from(!bytes))?.reserving(reserved);
    let (letters, symbols) = (initial.names.len(), initial.names);
    let width = problem.optional(&WIDTH, |text| read_width(text, width_for(numbering.taken(), 2)))?;
    numbering.width = width.flatten();
    let indices = numbering.width.and_then(|bits| 1usize.checked_shl(bits as u32)).unwrap_or(usize::MAX);
    let capacity = indices - numbering.taken() + letters;
    let longest = if bytes { bytes::LONGEST } else { Limit::Message.max() };
    let decode = |tokens: &[usize]| lzw::decode(tokens, letters, capacity, longest);
    let received = if width.is_some() { Received::IndicesOrBits } else { Received::Indices };
    let parsing = match problem.optional(&DECODE, |text| numbering.decode(text, received, decode))? {
        Some(parsing) => parsing,
        None => {
            let message = problem
                .required(&MESSAGE, |text| if bytes { bytes_of(text) } else { message::read(text, &symbols) })?;
            lzw::encode(message, letters, capacity)
        }
    };
    let added = (parsing.tokens.len() - 1).min(capacity - letters);
    numbering.width = width.unwrap_or(Some(width_for(numbering.taken() + added, 2)));
    let mut solution = Solution::default();
    if !problem.has(&ALPHABET) {
        // A solution shows the first entries in its dictionary, which a sheet does not have.
        let letters = Text::some(symbols.iter().map(Text::symbol), ", ", MOST_STATED);
        solution.commentary.state(Convention::on_sheets(msg::clause_first_entries(letters)));
    }
    solution.commentary.conventions.extend(numbering.conventions());
    if numbering.taken() > letters {
        solution.commentary.state(msg::convention_new_entries(numbering.index(letters)));
    }
    solution.commentary.notes.extend((added + 1 < parsing.tokens.len()).then(|| msg::dictionary_full(capacity)));
    let mut lzw = Lzw { phrases: Phrases::new(parsing, symbols, problem.has(&DECODE)), numbering, added };
    if bytes {
        put_bytes(&mut solution, &mut lzw.phrases);
    }
    lzw.numbering.put(&mut solution, &lzw.phrases, letters);
    put_rivals(problem, &mut solution, &lzw.phrases);
    // Indices that no encoder would send can make an entry twice; its first index stands for it.
    let entries = (0..added).map(|phrase| (lzw.phrases.string(lzw.entry_span(phrase)), lzw.index_of(phrase).into()));
    solution.put(&DICTIONARY, Value::map(entries.unique_by(|(name, _)| name.clone())));
    Ok(phrase_coders::traced_by(solution, lzw))
}

/// Declares the other usual ways to write indices, and to fill the first dictionary when the problem does not.
fn put_rivals(problem: &Problem, solution: &mut Solution, phrases: &Phrases<usize>) {
    if phrases.decoding {
        return;
    }
    solution.pitfalls.rival_key(&WIDTH, "growing", msg::rival_growing());
    for bits in USUAL_WIDTHS {
        solution.pitfalls.rival_key(&WIDTH, bits, msg::rival_index_bits(bits));
    }
    // One index for the end of the data, and another to clear the dictionary.
    for count in 0..=2usize {
        solution.pitfalls.rival_key(&RESERVED, count, msg::rival_reserved(count));
    }
    if !problem.has(&ALPHABET) {
        let mut as_met =
            phrases.parsing.message.iter().unique().map(|&symbol| names::typeable(&phrases.symbols[symbol]));
        solution.pitfalls.rival_key(&ALPHABET, as_met.join(" "), msg::rival_order_met());
        solution.pitfalls.rival_key(&ALPHABET, "bytes", msg::rival_all_bytes());
    }
}

impl Lzw {
    /// The entry made from a phrase: itself and the next symbol.
    fn entry_span(&self, phrase: usize) -> Range<usize> {
        self.phrases.parsing.span(phrase).start..self.phrases.parsing.ends[phrase] + 1
    }

    fn index_of(&self, phrase: usize) -> usize {
        self.numbering.index(self.phrases.symbols.len() + phrase)
    }

    fn sent(&self, phrase: usize) -> usize {
        self.numbering.index(self.phrases.parsing.tokens[phrase])
    }

    /// The entry made from a phrase and its index, if one was.
    fn entry(&self, phrase: usize) -> Option<[Text; 2]> {
        (phrase < self.added).then(|| [self.phrases.text(self.entry_span(phrase)), self.index_of(phrase).into()])
    }
}

impl Coder for Lzw {
    type Token = usize;

    fn phrases(&self) -> &Phrases<usize> {
        &self.phrases
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        (Kind::Indices, Value::list([self.sent(phrase)]))
    }

    fn headers(&self) -> Vec<Text> {
        let start = if self.phrases.decoding {
            vec![msg::column_read(), msg::column_phrase()]
        } else {
            vec![msg::column_string(), msg::column_read(), msg::column_sent()]
        };
        [vec![formula!("n")], start, vec![msg::column_added(), msg::column_index()]].concat()
    }

    fn row(&self, row: usize) -> Vec<Text> {
        let Phrases { parsing, decoding, .. } = &self.phrases;
        if *decoding {
            let start = [(row + 1).into(), Text::from(self.sent(row)).toned(Tone::Word), self.phrases.phrase(row)];
            return start
                .into_iter()
                .chain(row.checked_sub(1).and_then(|before| self.entry(before)).into_iter().flatten())
                .collect();
        }
        // Row n reads symbol n, from 0; the last row reads the end of the message.
        let phrase = self.phrase_on(row);
        let read = parsing.message.get(row).map_or_else(msg::end_of_message, |&symbol| self.phrases.symbol(symbol));
        let mut cells = vec![row.into(), self.phrases.text(parsing.span(phrase).start..row), read];
        if row == parsing.ends[phrase] {
            cells.push(Text::from(self.sent(phrase)).toned(Tone::Word));
            cells.extend(self.entry(phrase).into_iter().flatten());
        }
        cells
    }

    fn rows(&self, done: usize) -> usize {
        if self.phrases.decoding || done == 0 { done } else { self.phrases.parsing.ends[done - 1] + 1 }
    }

    fn phrase_on(&self, row: usize) -> usize {
        if self.phrases.decoding { row } else { self.phrases.parsing.ends.partition_point(|&end| end < row) }
    }

    fn title(&self) -> Option<Text> {
        Some(msg::key_dictionary())
    }

    fn picture(&self, done: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let (letters, made) =
            (self.phrases.symbols.len(), done.saturating_sub(self.phrases.decoding.into()).min(self.added));
        let lit = lit.map(|phrase| self.phrases.parsing.tokens[phrase]);
        vec![Block::table(vec![msg::column_entry(), msg::column_index()], letters + made, lit, move |entry| {
            let made = entry.checked_sub(letters).and_then(|phrase| self.entry(phrase));
            made.unwrap_or_else(|| [self.phrases.symbol(entry), self.numbering.index(entry).into()]).into()
        })]
    }

    fn rule(&self) -> Text {
        if self.phrases.decoding { msg::rule_lzw_decode() } else { msg::about_lzw() }
    }

    fn step(&self, phrase: usize) -> Text {
        let (text, sent) = (self.phrases.phrase(phrase), self.sent(phrase));
        let (sentence, entry) = match (self.phrases.decoding, phrase.checked_sub(1)) {
            (true, Some(before)) if before < self.added && sent == self.index_of(before) => {
                (msg::step_lzw_ahead(sent, self.phrases.phrase(before), text), self.entry(before))
            }
            (true, before) => (msg::step_look_up(sent, text), before.and_then(|before| self.entry(before))),
            _ if phrase + 1 == self.phrases.len() => (msg::step_lzw_last(text, sent), None),
            _ => (msg::step_lzw(text, self.phrases.text(self.entry_span(phrase)), sent), self.entry(phrase)),
        };
        Text::list([sentence].into_iter().chain(entry.map(|[entry, index]| msg::step_add_entry(entry, index))), " ")
    }
}
