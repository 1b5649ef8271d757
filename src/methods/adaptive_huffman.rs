//! Adaptive Huffman coding.

use std::borrow::Cow;

use itertools::Itertools;

use crate::input::{self, Result, message, names, source};
use crate::limits::Limit;
use crate::methods::shared::phrase_coders::bytes::{bytes_of, put_bytes};
use crate::methods::shared::phrase_coders::{self, Coder, Phrases, bytes};
use crate::methods::shared::symbol_codes::undecodable;
use crate::problem::keys::*;
use crate::problem::reading::byte_name;
use crate::problem::values::*;
use crate::problem::{Convention, Family, Method, Problem, Solution, sums};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::adaptive_huffman::{self, Literals, Node};
use crate::theory::code::Undecodable;
use crate::theory::dictionary::Parsing;
use crate::view::Block;
use crate::view::tree::{Leaf, Tree};

/// A tree with more nodes is not drawn.
const MOST_DRAWN: usize = 1024;

static LITERALS: Key = Key::new("literals", msg::key_literals, msg::help_literals, Holds::Choice(&["fixed", "short"]))
    .stated_if(|problem| problem.has(&ALPHABET))
    .with_words(&[
        Word::rule("fixed", msg::option_fixed, msg::data_fixed_literals),
        Word::rule("short", msg::option_short, msg::data_short_literals),
    ]);

/// What `kraftbench solve adaptive` runs.
pub static METHOD: Method = Method {
    name: "adaptive",
    family: Family::Others,
    title: msg::method_adaptive,
    about: msg::about_adaptive,
    inputs: &[&MESSAGE_TO_CODE, &DECODE],
    options: &[&ALPHABET, &LITERALS, &SYMBOL_BITS],
    values: &[&ENCODED, &ENCODED_LENGTH, &ORIGINAL_LENGTH, &GAIN_RATIO, &COMPRESSION_RATIO, &DECODED],
    asks: &["decoded", "encoded", "encoded_length"],
    example: &[("message", "abracadabra")],
    solve,
    drill: |dice| {
        let (letters, length) = dice.by_level([(2, 4), (3, 6), (4, 9)]);
        vec![("message", dice.message(letters, length)), ("alphabet", "a b c d".into())]
    },
};

/// What is sent for one symbol.
pub struct Sent {
    path: String,
    /// Its number in the alphabet, the first time.
    literal: Option<String>,
    exchanges: usize,
}

struct Adaptive {
    phrases: Phrases<Sent>,
    literals: Literals,
}

fn encode(message: Vec<usize>, letters: usize, literals: Literals) -> Parsing<Sent> {
    let (mut tree, mut parsing) = (adaptive_huffman::Tree::new(letters), Parsing::new(message));
    while let Some(start) = parsing.next_start() {
        let symbol = parsing.message[start];
        let (path, literal) = (tree.word(symbol), (!tree.knows(symbol)).then(|| literals.word(symbol)));
        parsing.cut(start + 1, Sent { path, literal, exchanges: tree.count(symbol) });
    }
    parsing
}

/// Decodes `longest` symbols at most.
fn decode(bits: &str, letters: usize, literals: Literals, longest: usize) -> Result<Vec<usize>> {
    let (mut tree, mut rest, mut message) = (adaptive_huffman::Tree::new(letters), bits.bytes(), Vec::new());
    while rest.len() > 0 || message.is_empty() {
        let start = bits.len() - rest.len();
        let unfinished = || undecodable(&Undecodable::Unfinished(start), bits);
        let symbol = match tree.follow(&mut rest).ok_or_else(unfinished)? {
            Node::Leaf(symbol) => symbol,
            _ => Some(literals.read(&mut rest).ok_or_else(unfinished)?)
                .filter(|&rank| rank < letters && !tree.knows(rank))
                .ok_or_else(|| msg::impossible_literal(start + 1))?,
        };
        tree.count(symbol);
        message.push(symbol);
        if message.len() > longest {
            return Err(Limit::Message.into());
        }
    }
    Ok(message)
}

fn solve(problem: &Problem) -> Result<Solution> {
    let bytes = !problem.has(&ALPHABET) || bytes::are_named(problem.typed(&ALPHABET));
    let symbols: Vec<String> = if bytes {
        (0..=u8::MAX).map(byte_name).collect()
    } else {
        problem.required(&ALPHABET, source::several_symbols)?
    };
    let letters = symbols.len();
    let literals =
        if problem.choice(&LITERALS)? == "short" { Literals::short(letters) } else { Literals::fixed(letters) };
    let Literals { width, long } = literals;
    let longest = if bytes { bytes::LONGEST } else { Limit::Message.max() };
    let decoded =
        problem.optional(&DECODE, |text| decode(&input::code::digits(text, 2)?, letters, literals, longest))?;
    let decoding = decoded.is_some();
    let typed =
        || problem.required(&MESSAGE, |text| if bytes { bytes_of(text) } else { message::read(text, &symbols) });
    let mut phrases = Phrases::new(encode(decoded.map_or_else(typed, Ok)?, letters, literals), symbols, decoding);
    let bits: String = phrases.parsing.tokens.iter().map(Sent::bits).collect();
    let (terse, literal) = match (bytes, long < letters) {
        (true, _) => (msg::convention_adaptive_bytes(), msg::clause_literal_byte()),
        (_, true) => (
            msg::convention_short_literals(long, width, long / 2, width - 1),
            msg::clause_short_literal(long, width, long / 2, width - 1),
        ),
        _ => (msg::convention_adaptive(width), msg::clause_literal(width)),
    };
    let (mut solution, length) = (Solution::default(), bits.len());
    solution.commentary.state(Convention::of(&LITERALS, Convention::reworded(terse, [msg::clause_fgk(), literal])));
    solution.put_encoded(bits);
    solution.presentation.given.extend([ENCODED.name, ENCODED_LENGTH.name].into_iter().filter(|_| decoding));
    let tokens = &phrases.parsing.tokens;
    solution.presentation.work_out(&ENCODED, sums::word_by_word(tokens.iter().map(Sent::bits)));
    // The line of what is sent gives it, symbol by symbol.
    solution.presentation.fold(&[&ENCODED]);
    let lengths: Vec<usize> = tokens.iter().map(|sent| sent.bits().len()).collect();
    phrase_coders::put_sizes(
        &mut solution,
        phrases.len(),
        width,
        length,
        sums::total_length(move || lengths.clone(), 2),
    );
    put_rivals(problem, &mut solution, literals == Literals::fixed(letters));
    if bytes {
        put_bytes(&mut solution, &mut phrases);
    }
    Ok(phrase_coders::traced_by(solution, Adaptive { phrases, literals }))
}

/// Declares the other way to write literals, and the usual alphabets when the problem gives none.
fn put_rivals(problem: &Problem, solution: &mut Solution, is_fixed: bool) {
    if is_fixed {
        solution.pitfalls.rival_key(&LITERALS, "short", msg::rival_short_literals());
    } else {
        solution.pitfalls.rival_key(&LITERALS, "fixed", msg::rival_fixed_literals());
    }
    let letters = message::alphabet_of(problem.typed(&MESSAGE)).unwrap_or_default();
    if problem.has(&ALPHABET) || letters.len() < 2 {
        return;
    }
    let own = letters.iter().map(|letter| names::typeable(letter)).join(" ");
    solution.pitfalls.rival_key(&ALPHABET, own, msg::rival_own_letters());
    for latin in ['a'..='z', 'A'..='Z'] {
        solution.pitfalls.rival_key(&ALPHABET, String::from_iter(latin), msg::rival_latin_letters());
    }
}

impl Sent {
    fn bits(&self) -> String {
        format!("{}{}", self.path, self.literal.as_deref().unwrap_or_default())
    }
}

impl Adaptive {
    /// Why the literal of a rank has its length, when literals have two.
    fn why_literal(&self, rank: usize) -> Option<Text> {
        let Literals { width, long } = self.literals;
        (long < self.phrases.symbols.len()).then(|| match rank < long {
            true => msg::step_long_literal(rank, long, width),
            false => msg::step_short_literal(rank, long, long / 2, rank - long / 2, width - 1),
        })
    }

    /// Adds to a forest the tree that some symbols have grown, and their counts to those of its leaves.
    /// `None` if it is too large to draw.
    fn plant(&self, forest: &mut Tree, counts: &mut Vec<usize>, sent: &[usize]) -> Option<()> {
        let (first, letters) = (counts.len(), self.phrases.symbols.len());
        let mut grown = adaptive_huffman::Tree::new(letters);
        counts.resize(first + letters, 0);
        for &symbol in sent {
            grown.count(symbol);
            counts[first + symbol] += 1;
            if grown.nodes.len() > MOST_DRAWN {
                return None;
            }
        }
        let paths = (0..grown.nodes.len()).map(|place| grown.path(place)).collect_vec();
        let leaves = grown.nodes.iter().zip(&paths).filter_map(|(node, word)| match *node {
            Node::Leaf(symbol) => {
                Some(Leaf { word, label: self.phrases.symbol(symbol), items: first + symbol..first + symbol + 1 })
            }
            Node::Unseen => Some(Leaf { word, label: msg::unseen().toned(Tone::Dim), items: 0..0 }),
            Node::Inner(_) => None,
        });
        forest.add(2, leaves.collect());
        Some(())
    }
}

impl Coder for Adaptive {
    type Token = Sent;

    fn phrases(&self) -> &Phrases<Sent> {
        &self.phrases
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        (Kind::Digits, Value::Digits(self.phrases.parsing.tokens[phrase].bits()))
    }

    fn headers(&self) -> Vec<Text> {
        vec![formula!("n"), formula!("x"), msg::column_path(), msg::column_literal(), msg::column_exchanges()]
    }

    fn row(&self, row: usize) -> Vec<Text> {
        let Sent { path, literal, exchanges } = &self.phrases.parsing.tokens[row];
        let bits = |bits: &str| Text::from(bits).toned(Tone::Word);
        vec![
            (row + 1).into(),
            self.phrases.phrase(row),
            bits(path),
            bits(literal.as_deref().unwrap_or_default()),
            (*exchanges).into(),
        ]
    }

    fn title(&self) -> Option<Text> {
        Some(msg::view_tree())
    }

    fn picture(&self, done: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let Parsing { message, tokens, .. } = &self.phrases.parsing;
        // The word just sent was read on the tree as it was before the update.
        let just_sent = lit.filter(|&phrase| phrase > 0 && phrase + 1 == done);
        let (mut forest, mut counts) = (Tree::default(), Vec::new());
        for sent in just_sent.into_iter().chain([done]) {
            if self.plant(&mut forest, &mut counts, &message[..sent]).is_none() {
                return vec![Block::Line(msg::tree_too_large())];
            }
        }
        forest.weigh(|item| counts[item], |&count| count.into());
        let Some(phrase) = just_sent else {
            let lit = lit.and_then(|phrase| forest.node_of(message[phrase]));
            return vec![Block::Tree(Cow::Owned(forest), lit)];
        };
        let lit = forest.follow(&tokens[phrase].path);
        let legend = msg::adaptive_two_trees(self.phrases.phrase(phrase)).toned(Tone::Dim);
        vec![Block::Line(legend), Block::Tree(Cow::Owned(forest), lit)]
    }

    fn rule(&self) -> Text {
        msg::rule_adaptive()
    }

    fn step(&self, phrase: usize) -> Text {
        let Sent { path, literal, exchanges } = &self.phrases.parsing.tokens[phrase];
        let sent = match literal {
            Some(literal) if path.is_empty() => msg::step_adaptive_first(self.phrases.phrase(phrase), literal),
            Some(literal) => msg::step_adaptive_new(self.phrases.phrase(phrase), path, literal),
            None => msg::step_adaptive_known(self.phrases.phrase(phrase), path),
        };
        let why = literal.as_ref().and_then(|_| self.why_literal(self.phrases.parsing.message[phrase]));
        let update = if *exchanges == 0 { msg::step_no_exchange() } else { msg::step_exchanges(*exchanges) };
        Text::list([sent].into_iter().chain(why).chain([update]), " ")
    }
}
