//! Adaptive Huffman coding.

use std::borrow::Cow;

use itertools::Itertools;

use crate::exact::{width_for, word};
use crate::input::{self, Result, message, names, source};
use crate::limits::Limit;
use crate::problem::bytes::{byte_name, bytes_of, put_bytes};
use crate::problem::coding::undecodable;
use crate::problem::keys::*;
use crate::problem::phrases::{Coder, Phrases};
use crate::problem::tree::{Leaf, Tree};
use crate::problem::values::*;
use crate::problem::view::Block;
use crate::problem::{Method, Problem, Solution, sums};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::adaptive::{self, Node};
use crate::theory::code::Undecodable;
use crate::theory::dictionary::Parsing;

/// A tree with more nodes is not drawn.
const MOST_DRAWN: usize = 1024;

/// The method.
pub static METHOD: Method = Method {
    name: "adaptive",
    title: msg::method_adaptive,
    about: msg::about_adaptive,
    inputs: &[&MESSAGE, &DECODE],
    options: &[&ALPHABET, &SYMBOL_BITS],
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

struct Adaptive(Phrases<Sent>);

fn encode(message: Vec<usize>, letters: usize) -> Parsing<Sent> {
    let (mut tree, mut parsing, width) = (adaptive::Tree::new(letters), Parsing::new(message), width_for(letters, 2));
    while let Some(start) = parsing.next_start() {
        let symbol = parsing.message[start];
        let (path, literal) = (tree.word(symbol), (!tree.knows(symbol)).then(|| word(&symbol.into(), 2, width)));
        parsing.cut(start + 1, Sent { path, literal, exchanges: tree.count(symbol) });
    }
    parsing
}

fn decode(bits: &str, letters: usize) -> Result<Vec<usize>> {
    let (mut tree, mut rest, mut message, width) =
        (adaptive::Tree::new(letters), bits.bytes(), Vec::new(), width_for(letters, 2));
    while rest.len() > 0 || message.is_empty() {
        let start = bits.len() - rest.len();
        let unfinished = || undecodable(&Undecodable::Unfinished(start), bits);
        let symbol = match tree.follow(&mut rest).ok_or_else(unfinished)? {
            Node::Leaf(symbol) => symbol,
            _ => {
                let number = (0..width)
                    .try_fold(0, |number, _| Some(2 * number + usize::from(rest.next()? == b'1')))
                    .ok_or_else(unfinished)?;
                Some(number)
                    .filter(|&number| number < letters && !tree.knows(number))
                    .ok_or_else(|| msg::impossible_literal(start + 1))?
            }
        };
        tree.count(symbol);
        message.push(symbol);
        Limit::Message.check(message.len())?;
    }
    Ok(message)
}

fn solve(problem: &Problem) -> Result<Solution> {
    let bytes = matches!(names::folded(problem.typed(&ALPHABET)).as_str(), "" | "bytes" | "octets");
    let symbols: Vec<String> = if bytes {
        (0..=u8::MAX).map(byte_name).collect()
    } else {
        problem.required(&ALPHABET, source::several_symbols)?
    };
    let (letters, width) = (symbols.len(), width_for(symbols.len(), 2));
    let decoded = problem.optional(&DECODE, |text| decode(&input::code::digits(text, 2)?, letters))?;
    let decoding = decoded.is_some();
    let typed =
        || problem.required(&MESSAGE, |text| if bytes { bytes_of(text) } else { message::read(text, &symbols) });
    let mut phrases = Phrases::new(encode(decoded.map_or_else(typed, Ok)?, letters), symbols, decoding);
    let bits: String = phrases.parsing.tokens.iter().map(Sent::bits).collect();
    let convention = if bytes { msg::convention_adaptive_bytes() } else { msg::convention_adaptive(width) };
    let (mut solution, length) = (Solution { convention: Some(convention), ..Solution::default() }, bits.len());
    solution.put_encoded(bits);
    solution.given.extend([ENCODED.name, ENCODED_LENGTH.name].into_iter().filter(|_| decoding));
    let tokens = &phrases.parsing.tokens;
    solution.work_out(&ENCODED, sums::word_by_word(tokens.iter().map(Sent::bits)));
    // The line of what is sent gives it, symbol by symbol.
    solution.fold(&[&ENCODED]);
    let lengths: Vec<usize> = tokens.iter().map(|sent| sent.bits().len()).collect();
    solution.put_sizes(phrases.len(), width, length, sums::total_length(move || lengths.clone(), 2));
    if bytes {
        put_bytes(&mut solution, &mut phrases);
    }
    Ok(solution.traced_by(Adaptive(phrases)))
}

impl Sent {
    fn bits(&self) -> String {
        format!("{}{}", self.path, self.literal.as_deref().unwrap_or_default())
    }
}

impl Adaptive {
    /// Adds to a forest the tree that some symbols have grown, and their counts to those of its leaves.
    /// `None` if it is too large to draw.
    fn plant(&self, forest: &mut Tree, counts: &mut Vec<usize>, sent: &[usize]) -> Option<()> {
        let (first, letters) = (counts.len(), self.0.symbols.len());
        let mut grown = adaptive::Tree::new(letters);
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
                Some(Leaf { word, label: self.0.symbol(symbol), items: first + symbol..first + symbol + 1 })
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
        &self.0
    }

    fn output(&self, phrase: usize) -> (Kind, Value) {
        (Kind::Digits, Value::Digits(self.0.parsing.tokens[phrase].bits()))
    }

    fn headers(&self) -> Vec<Text> {
        vec!["n".into(), "x".into(), msg::column_path(), msg::column_literal(), msg::column_exchanges()]
    }

    fn row(&self, row: usize) -> Vec<Text> {
        let Sent { path, literal, exchanges } = &self.0.parsing.tokens[row];
        let bits = |bits: &str| Text::from(bits).toned(Tone::Word);
        vec![
            (row + 1).into(),
            self.0.phrase(row),
            bits(path),
            bits(literal.as_deref().unwrap_or_default()),
            (*exchanges).into(),
        ]
    }

    fn title(&self) -> Option<Text> {
        Some(msg::view_tree())
    }

    fn picture(&self, done: usize, lit: Option<usize>) -> Vec<Block<'_>> {
        let Parsing { message, tokens, .. } = &self.0.parsing;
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
        let legend = msg::adaptive_two_trees(self.0.phrase(phrase)).toned(Tone::Dim);
        vec![Block::Line(legend), Block::Tree(Cow::Owned(forest), lit)]
    }

    fn rule(&self) -> Text {
        msg::rule_adaptive()
    }

    fn step(&self, phrase: usize) -> Text {
        let Sent { path, literal, exchanges } = &self.0.parsing.tokens[phrase];
        let sent = match literal {
            Some(literal) if path.is_empty() => msg::step_adaptive_first(self.0.phrase(phrase), literal),
            Some(literal) => msg::step_adaptive_new(self.0.phrase(phrase), path, literal),
            None => msg::step_adaptive_known(self.0.phrase(phrase), path),
        };
        formula!("{} {}", sent, if *exchanges == 0 { msg::step_no_exchange() } else { msg::step_exchanges(*exchanges) })
    }
}
