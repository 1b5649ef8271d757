//! The two coders that send only indices: a static dictionary of digrams, and LZW.

use std::ops::Range;

use itertools::Itertools;

use crate::exact::{width_for, word};
use crate::input::{self, Error, Result, alphabet, lists, message, names, number, quoted, source};
use crate::limits::Limit;
use crate::problem::dice::{Dice, spaced};
use crate::problem::keys::*;
use crate::problem::phrases::{Coder, Phrases};
use crate::problem::values::*;
use crate::problem::view::Block;
use crate::problem::{Drawn, Method, Problem, Solution, sums};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::dictionary::{Fault, Parsing};
use crate::theory::{digram, lzw};

/// Symbols in one entry of a static dictionary.
const LONGEST_ENTRY: usize = 16;
const WIDEST_INDEX: usize = 32;
const LARGEST_FIRST_INDEX: usize = 1_000_000;

static ENTRIES: Key = Key::new("dictionary", msg::key_dictionary, msg::help_dictionary, Holds::Text);
static FIRST_INDEX: Key = Key::new("first_index", msg::key_first_index, msg::help_first_index, Holds::Whole(0));
static WIDTH: Key = Key::new("width", msg::key_width, msg::help_width, Holds::Text);

values! {
    DICTIONARY = "dictionary", value_dictionary, "", Entries, define_dictionary;
}

/// A static dictionary.
pub static DIGRAM: Method = Method {
    name: "digram",
    title: msg::method_digram,
    about: msg::about_digram,
    inputs: &[&ENTRIES, &MESSAGE, &DECODE],
    options: &[&FIRST_INDEX],
    values: &[&INDICES, &ENCODED, &ORIGINAL_LENGTH, &ENCODED_LENGTH, &GAIN_RATIO, &DECODED],
    asks: &["decoded", "indices", "encoded_length", "gain_ratio"],
    example: &[("dictionary", "a b c d r ab ac ad"), ("message", "abracadabra")],
    solve: solve_digram,
    drill: drill_digram,
};

/// Lempel-Ziv-Welch.
pub static LZW: Method = Method {
    name: "lzw",
    title: msg::method_lzw,
    about: msg::about_lzw,
    inputs: &[&MESSAGE, &DECODE],
    options: &[&ALPHABET, &FIRST_INDEX, &WIDTH],
    values: &[&INDICES, &DICTIONARY, &ENCODED, &ORIGINAL_LENGTH, &ENCODED_LENGTH, &GAIN_RATIO, &DECODED],
    asks: &["decoded", "indices", "dictionary"],
    example: &[("message", "aabaacaacba")],
    solve: solve_lzw,
    drill: drill_lzw,
};

fn drill_digram(dice: &mut Dice) -> Drawn {
    let message = dice.repetitive_message();
    let letters: Vec<String> = message.chars().sorted().dedup().map(String::from).collect();
    let mut pairs: Vec<String> = message.chars().tuple_windows().map(|(a, b)| format!("{a}{b}")).unique().collect();
    dice.shuffle(&mut pairs);
    pairs.truncate(dice.by_level([4, 8, 8]) - letters.len());
    vec![("dictionary", spaced(letters.iter().chain(pairs.iter().sorted()))), ("message", message)]
}

fn drill_lzw(dice: &mut Dice) -> Drawn {
    let text = dice.repetitive_message();
    if dice.level == 1 || dice.between(0, 1) == 0 {
        return vec![("message", text)];
    }
    let letters = dice.by_level([2, 3, 4]);
    let parsing =
        lzw::encode(text.bytes().map(|letter| usize::from(letter - b'a')).collect(), letters, usize::MAX);
    vec![
        ("decode", spaced(parsing.tokens.iter().map(|entry| entry + 1))),
        ("alphabet", spaced(('a'..='z').take(letters))),
    ]
}

/// How entries are numbered and written in bits.
#[derive(Clone, Copy)]
struct Numbering {
    first: usize,
    /// The entries at the start.
    initial: usize,
    /// Bits per index, or `None` to use just enough for the entries so far.
    width: Option<usize>,
}

impl Numbering {
    fn width_at(self, position: usize) -> usize {
        self.width.unwrap_or_else(|| width_for(self.initial + position, 2))
    }

    /// The entries that a string of bits names, if the text is one and could not be a list of indices.
    fn bits(self, text: &str) -> Option<Vec<(usize, Range<usize>)>> {
        let bits = input::code::digits(text, 2).ok()?;
        let is_index = |(index, span): &(usize, Range<usize>)| {
            *index < self.first + (1 << self.width_at(bits.len()))
                && text[span.clone()] == (*index).max(self.first).to_string()
        };
        if lists::indices(text).is_ok_and(|indices| indices.iter().all(is_index)) {
            return None;
        }
        let (mut rest, mut entries) = (bits.as_str(), Vec::new());
        while !rest.is_empty() {
            let (head, tail) = rest.split_at_checked(self.width_at(entries.len()))?;
            entries.push((self.first + usize::from_str_radix(head, 2).ok()?, 0..text.len()));
            rest = tail;
        }
        Some(entries).filter(|entries| !entries.is_empty())
    }

    /// Decodes indices, or with `or_bits` the bits that stand for them.
    fn decode(
        self,
        text: &str,
        or_bits: bool,
        decode: impl Fn(&[usize]) -> std::result::Result<Parsing<usize>, Fault>,
    ) -> Result<Parsing<usize>> {
        let indices = or_bits.then(|| self.bits(text)).flatten().map_or_else(|| lists::indices(text), Ok)?;
        let entries: Vec<usize> =
            indices.iter().map(|(index, _)| index.checked_sub(self.first).unwrap_or(usize::MAX)).collect();
        decode(&entries).map_err(|fault| match fault {
            Fault::TooLong(limit) => limit.into(),
            Fault::Impossible(position, known) => {
                let (index, span) = indices[position].clone();
                let shown = if index == usize::MAX { Text::excerpt(&text[span.clone()], 30) } else { index.into() };
                Error::at(span, msg::impossible_index(shown, position + 1, self.first, self.first + known - 1))
            }
        })
    }

    /// Adds the indices, their bits and the sizes, for a message over `letters` symbols.
    fn put(self, solution: &mut Solution, phrases: &Phrases<usize>, letters: usize) {
        let tokens = &phrases.parsing.tokens;
        let indices = Value::list(tokens.iter().map(|entry| entry + self.first));
        solution.put_unless_given(&INDICES, indices, phrases.decoding);
        solution.first_index = self.first;
        if !phrases.decoding {
            self.put_rival(solution);
        }
        let bits = self.encoded(tokens);
        let length = bits.len();
        solution.put_encoded(bits);
        let words = tokens.iter().enumerate().map(|(position, &entry)| word(&entry.into(), 2, self.width_at(position)));
        solution.work_out(&ENCODED, sums::word_by_word(words));
        let count = tokens.len();
        let counted = sums::total_length(move || (0..count).map(|position| self.width_at(position)).collect(), 2);
        solution.put_sizes(phrases.parsing.message.len(), width_for(letters, 2), length, counted);
        solution.derive(&ENCODED, &[&INDICES], move |given| {
            let entry =
                |index: &&Value| if let Value::Integer(index) = index { index.checked_sub(self.first) } else { None };
            Some(Value::Digits(self.encoded(&given[0].items().iter().map(entry).collect::<Option<Vec<_>>>()?)))
        });
    }

    /// Declares that the entries could be numbered from 0 rather than 1, or the other way round.
    fn put_rival(self, solution: &mut Solution) {
        let other = usize::from(self.first == 0);
        solution.rival_key(&FIRST_INDEX, other, msg::rival_first_index(other));
    }

    fn encoded(self, entries: &[usize]) -> String {
        entries.iter().enumerate().map(|(position, &entry)| word(&entry.into(), 2, self.width_at(position))).collect()
    }

    fn convention(self) -> Text {
        let width = self.width.map_or_else(msg::convention_growing, msg::convention_index_bits);
        formula!("{} · {}", msg::convention_first_index(self.first), width)
    }
}

/// The strings that a dictionary starts with, and the index of the first if they came with theirs.
struct Initial {
    names: Vec<String>,
    first: Option<usize>,
}

impl Initial {
    fn read(text: &str, plain: fn(&str) -> Result<Vec<String>>) -> Result<Initial> {
        let Some(indexed) = alphabet::indexed(text)? else { return Ok(Initial { names: plain(text)?, first: None }) };
        let first = number::between(&indexed.first.to_string(), 0, LARGEST_FIRST_INDEX)?;
        Ok(Initial { names: indexed.symbols, first: Some(first) })
    }
}

/// The first index that the problem states, by its key or in the `listed` entries.
fn first_index(problem: &Problem, listed: Option<usize>) -> Result<Option<usize>> {
    let keyed = problem.optional(&FIRST_INDEX, |text| {
        let first = number::between(text, 0, LARGEST_FIRST_INDEX)?;
        listed
            .filter(|&listed| listed != first)
            .map_or(Ok(first), |listed| Err(msg::first_index_differs(listed).into()))
    })?;
    Ok(keyed.or(listed))
}

struct Digrams {
    phrases: Phrases<usize>,
    entries: Vec<String>,
    numbering: Numbering,
}

fn solve_digram(problem: &Problem) -> Result<Solution> {
    let (Initial { names, first }, symbols, entries) = problem.required(&ENTRIES, |text| {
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
    let width = Some(width_for(entries.len(), 2));
    let numbering = Numbering { first: first_index(problem, first)?.unwrap_or(1), initial: entries.len(), width };
    let decoded = problem
        .optional(&DECODE, |text| numbering.decode(text, true, |tokens| digram::decode(tokens, &entries)))?;
    let parsing = match decoded {
        Some(parsing) => parsing,
        None => problem.required(&MESSAGE, |text| {
            let message = message::read(text, &symbols)?;
            let no_entry = |at: usize| msg::no_entry_at(quoted(&symbols[message[at]]), at + 1).into();
            digram::encode(message.clone(), &entries).map_err(no_entry)
        })?,
    };
    let phrases = Phrases::new(parsing, symbols, problem.has(&DECODE));
    let mut solution = Solution { convention: Some(numbering.convention()), ..Solution::default() };
    numbering.put(&mut solution, &phrases, phrases.symbols.len());
    Ok(solution.traced_by(Digrams { phrases, entries: names, numbering }))
}

impl Digrams {
    fn entry(&self, entry: usize) -> Vec<Text> {
        let bits = Text::from(self.numbering.encoded(&[entry])).toned(Tone::Word);
        vec![Text::symbol(&self.entries[entry]), (entry + self.numbering.first).into(), bits]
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
        (Kind::Indices, Value::list([self.phrases.parsing.tokens[phrase] + self.numbering.first]))
    }

    fn headers(&self) -> Vec<Text> {
        let read = (!self.phrases.decoding).then(msg::column_read);
        ["n".into()]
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
        let (text, index) = (self.phrases.phrase(phrase), self.phrases.parsing.tokens[phrase] + self.numbering.first);
        if self.phrases.decoding {
            msg::step_look_up(index, text)
        } else if self.pair(phrase) == self.phrases.parsing.span(phrase) {
            msg::step_entry_found(text, index)
        } else {
            msg::step_pair_missing(self.phrases.text(self.pair(phrase)), text, index)
        }
    }
}

struct Lzw {
    phrases: Phrases<usize>,
    numbering: Numbering,
    /// How many entries were added.
    added: usize,
}

/// The name of a byte: itself if it is printable, else `\xC3`.
pub fn byte_name(byte: u8) -> String {
    if byte == b' ' || (byte.is_ascii_graphic() && byte != b'\\') {
        char::from(byte).into()
    } else {
        format!("\\x{byte:02X}")
    }
}

/// The bytes of a message, within its limit.
pub fn bytes_of(text: &str) -> Result<Vec<usize>> {
    Limit::Message.check(text.len())?;
    Ok(text.bytes().map(usize::from).collect())
}

/// Shows phrases of bytes side by side, and gives the message as text if it is UTF-8.
pub fn put_bytes<T>(solution: &mut Solution, phrases: &mut Phrases<T>) {
    phrases.separator = "";
    match String::from_utf8(phrases.parsing.message.iter().map(|&byte| byte as u8).collect()) {
        Ok(text) => solution.put_unless_given(&DECODED, Value::Symbols(text), !phrases.decoding),
        Err(_) => solution.notes.push(msg::not_utf8()),
    }
}

fn solve_lzw(problem: &Problem) -> Result<Solution> {
    let bytes = matches!(names::folded(problem.typed(&ALPHABET)).as_str(), "bytes" | "octets");
    let Initial { names: symbols, first } = match (bytes, problem.has(&ALPHABET) || problem.has(&DECODE)) {
        (true, _) => Initial { names: (0..=u8::MAX).map(byte_name).collect(), first: None },
        (_, true) => problem.required(&ALPHABET, |text| Initial::read(text, source::several_symbols))?,
        _ => Initial { names: problem.required(&MESSAGE, message::alphabet_of)?, first: None },
    };
    let stated = first_index(problem, first)?;
    let letters = symbols.len();
    let width = problem.optional(&WIDTH, |text| match names::folded(text).as_str() {
        "growing" | "croissante" | "variable" => Ok(None),
        _ => number::between(text, width_for(letters, 2), WIDEST_INDEX)
            .map(Some)
            .map_err(|error| formula!("{} {}", error.message, msg::or_growing()).into()),
    })?;
    let capacity = width.flatten().and_then(|bits| 1usize.checked_shl(bits as u32)).unwrap_or(usize::MAX);
    let mut numbering =
        Numbering { first: stated.unwrap_or(usize::from(!bytes)), initial: letters, width: width.flatten() };
    let decode = |tokens: &[usize]| lzw::decode(tokens, letters, capacity);
    let parsing = match problem.optional(&DECODE, |text| numbering.decode(text, width.is_some(), decode))? {
        Some(parsing) => parsing,
        None => {
            let message = problem
                .required(&MESSAGE, |text| if bytes { bytes_of(text) } else { message::read(text, &symbols) })?;
            lzw::encode(message, letters, capacity)
        }
    };
    let added = (parsing.tokens.len() - 1).min(capacity - letters);
    numbering.width = width.unwrap_or(Some(width_for(letters + added, 2)));
    let mut solution = Solution { convention: Some(numbering.convention()), ..Solution::default() };
    solution.notes.extend((added + 1 < parsing.tokens.len()).then(|| msg::dictionary_full(capacity)));
    let mut lzw = Lzw { phrases: Phrases::new(parsing, symbols, problem.has(&DECODE)), numbering, added };
    if bytes {
        put_bytes(&mut solution, &mut lzw.phrases);
    }
    numbering.put(&mut solution, &lzw.phrases, letters);
    put_rivals(problem, &mut solution, &lzw.phrases);
    // Indices that no encoder would send can make an entry twice; its first index stands for it.
    let entries = (0..added).map(|phrase| (lzw.phrases.string(lzw.entry_span(phrase)), lzw.index_of(phrase).into()));
    solution.put(&DICTIONARY, Value::Map(entries.unique_by(|(name, _)| name.clone()).collect()));
    Ok(solution.traced_by(lzw))
}

/// Declares the other usual ways to write indices, and to fill the first dictionary when the problem does not.
fn put_rivals(problem: &Problem, solution: &mut Solution, phrases: &Phrases<usize>) {
    if phrases.decoding {
        return;
    }
    solution.rival_key(&WIDTH, "growing", msg::rival_growing());
    if !problem.has(&ALPHABET) {
        let mut as_met =
            phrases.parsing.message.iter().unique().map(|&symbol| names::typeable(&phrases.symbols[symbol]));
        solution.rival_key(&ALPHABET, as_met.join(" "), msg::rival_order_met());
        solution.rival_key(&ALPHABET, "bytes", msg::rival_all_bytes());
    }
}

impl Lzw {
    /// The entry made from a phrase: itself and the next symbol.
    fn entry_span(&self, phrase: usize) -> Range<usize> {
        self.phrases.parsing.span(phrase).start..self.phrases.parsing.ends[phrase] + 1
    }

    fn index_of(&self, phrase: usize) -> usize {
        self.numbering.first + self.numbering.initial + phrase
    }

    fn sent(&self, phrase: usize) -> usize {
        self.phrases.parsing.tokens[phrase] + self.numbering.first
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
        [vec!["n".into()], start, vec![msg::column_added(), msg::column_index()]].concat()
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
            (self.numbering.initial, done.saturating_sub(self.phrases.decoding.into()).min(self.added));
        let lit = lit.map(|phrase| self.phrases.parsing.tokens[phrase]);
        vec![Block::table(vec![msg::column_entry(), msg::column_index()], letters + made, lit, move |entry| {
            let made = entry.checked_sub(letters).and_then(|phrase| self.entry(phrase));
            made.unwrap_or_else(|| [self.phrases.symbol(entry), (entry + self.numbering.first).into()]).into()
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
