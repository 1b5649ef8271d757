//! Huffman's code: the lightest nodes are merged until one tree is left, and no prefix code is shorter.

use crate::problem::marking::Judge;
mod by_hand;
mod marking;

use std::sync::Arc;

use num_bigint::BigUint;

use crate::input::Result;
use crate::methods::shared::stream::{EMITTED, SYMBOL_RATE};
use crate::methods::shared::symbol_codes::construction::Construction;
use crate::methods::shared::symbol_codes::valid_codes::{Profiles, ValidCodes};
use crate::methods::shared::symbol_codes::{self, Algorithm, Blocks, Built, Coded, Coding, declaration};
use crate::problem::dice::Dice;
use crate::problem::keys::*;
use crate::problem::marking::Judged;
use crate::problem::values::{CODE, ValueSpec, values};
use crate::problem::worked::Worked;
use crate::problem::{Board, Convention, Drawn, Method, Problem};
use crate::text::{Text, msg};
use crate::theory::code::Code;
use crate::theory::huffman::{self, Forest, Labels, Ties};

static MERGE_TIES: Key =
    Key::new("ties", msg::key_ties, msg::help_ties, Holds::Choice(&["high", "low"])).with_words(&[
        Word::rule("high", msg::option_high, msg::data_high),
        Word::rule("low", msg::option_low, msg::data_low),
    ]);
static LABELS: Key =
    Key::new("labels", msg::key_labels, msg::help_labels, Holds::Choice(&["order", "heavy", "light", "canonical"]))
        .with_words(&[
            Word::rule("order", msg::option_order, msg::data_order),
            Word::rule("heavy", msg::option_heavy, msg::data_heavy),
            Word::rule("light", msg::option_light, msg::data_light),
            Word::rule("canonical", msg::option_canonical, msg::data_canonical),
        ]);

values! {
    DUMMIES = "dummies", value_dummies, "", Count, define_dummies,
        asked(|_| msg::ask_dummies()).asked_if(|problem| problem.radix().is_ok_and(|radix| radix > 2));
}

static WORDS: ValueSpec = CODE.asked(|_| msg::ask_huffman_code());
static VALUES: [&ValueSpec; 21] = declaration::listed(&WORDS, &[&DUMMIES]);

/// What `kraftbench solve huffman` runs.
pub static METHOD: Method = Method {
    options: &[
        &RADIX,
        &BLOCK,
        &MERGE_TIES,
        &LABELS,
        &VARIANT,
        &MESSAGE,
        &DECODE,
        &NORMALIZE,
        &ALPHABET,
        &TEXT,
        &SYMBOL_BITS,
        &LETTERS,
        &SYMBOL_RATE,
        &EMITTED,
    ],

    drill,

    ..declaration::usual("huffman", msg::method_huffman, msg::about_huffman, &VALUES, |problem| {
        Ok(Huffman.solve(problem)?.solution)
    })
};

fn drill(dice: &mut Dice) -> Drawn {
    match (dice.level, dice.between(0, 2)) {
        (3, 0) => vec![("source", dice.source()), ("radix", "3".into())],
        (3, 1) => vec![("source", dice.letters(2, 10)), ("block", "3".into())],
        _ => vec![("source", dice.source())],
    }
}

/// How its words are found and judged, for this method and for `compare`.
pub struct Huffman;

impl Algorithm for Huffman {
    fn solve(&self, problem: &Problem) -> Result<Coded> {
        solve(problem)
    }

    fn usual_words(&self, weights: &[BigUint], radix: u32) -> Option<Vec<String>> {
        Some(Forest::build(weights, radix, Ties::High).words(Labels::Order))
    }

    fn sorts(&self) -> bool {
        true
    }

    fn has_free_digits(&self) -> bool {
        true
    }

    fn start(&self, _: usize, _: u32) -> Text {
        msg::start_sorted()
    }

    fn judge_code(&self, coding: &Coding, code: &Code) -> Judged {
        let judged = coding.judge_lengths(&code.lengths());
        let is_only_optimal = judged.is_correct() && !marking::is_from_a_run(&coding.blocks.source, code);
        judged.and(is_only_optimal.then(msg::optimal_but_no_run))
    }

    fn judge_other_lengths(&self, coding: &Coding, lengths: &[usize], _: Judged) -> Judged {
        coding.beyond_kraft(lengths).unwrap_or_else(|| marking::judge(coding, lengths))
    }

    fn profiles(&self, valid: &ValidCodes) -> Profiles {
        marking::profiles(valid)
    }

    fn board(&self, coding: Arc<Coding>) -> Option<Box<dyn Board>> {
        Some(Box::new(by_hand::Merges::new(coding)))
    }
}

fn solve(problem: &Problem) -> Result<Coded> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let radix = problem.radix()?;
    let (ties, mut tie_rule) = match problem.choice(&MERGE_TIES)? {
        "high" => (Ties::High, msg::convention_high()),
        _ => (Ties::Low, msg::convention_low()),
    };
    let (labels, label_rule) = match problem.choice(&LABELS)? {
        "order" => (Labels::Order, msg::convention_order()),
        "heavy" => (Labels::Heavy, msg::convention_heavy()),
        "light" => (Labels::Light, msg::convention_light()),
        _ => (Labels::Canonical, msg::convention_canonical()),
    };
    let order = blocks.source.sorted();
    let weights = blocks.source.weights_in(&order);
    let mut forest = Forest::build(&weights, radix, ties);
    let mut usual = forest.lengths();
    usual.sort_unstable();
    let lengths = symbol_codes::choose_variant(
        problem,
        &mut solution,
        order.len(),
        usual,
        forest.optimal_lengths(),
        msg::tied_huffman_codes,
    )?;
    if problem.has(&VARIANT) {
        forest = Forest::build(&weights, radix, Ties::Toward(&lengths));
        tie_rule = msg::convention_variant(problem.typed(&VARIANT));
    } else if solution.commentary.variants.is_none() && forest.had_ties() {
        solution.commentary.notes.push(msg::exchangeable_entries());
    }
    solution.commentary.state(Convention::of(if problem.has(&VARIANT) { &VARIANT } else { &MERGE_TIES }, tie_rule));
    solution.commentary.state(Convention::of(&LABELS, label_rule));
    let (words, symbols) = (forest.words(labels), order.len());
    let dummies = huffman::dummies(symbols, radix as usize);
    let built = Built { algorithm: &Huffman, order, words, construction: Construction::Merges(forest, labels) };
    let Coded { mut solution, coding } = symbol_codes::finish(problem, solution, blocks, built)?;
    solution.put(&DUMMIES, dummies);
    if radix == 2 {
        solution.presentation.omit(&DUMMIES);
    } else {
        solution.presentation.work_out(&DUMMIES, Worked::in_words(msg::worked_dummies(symbols, dummies, radix - 1)));
    }
    Ok(Coded { solution, coding })
}
