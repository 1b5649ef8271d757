//! Huffman's code: the lightest nodes are merged until one tree is left, and no prefix code is shorter.

pub mod by_hand;
pub mod marking;

use crate::input::Result;
use crate::problem::dice::Dice;
use crate::problem::keys::*;
use crate::problem::results::worked::Worked;
use crate::problem::symbol_codes::construction::Construction;
use crate::problem::symbol_codes::{self, Blocks, Family, declaration};
use crate::problem::values::{ValueSpec, values};
use crate::problem::{Drawn, Method, Problem, Solution};
use crate::text::{formula, msg};
use crate::theory::huffman::{self, Forest, Labels, Ties};

static MERGE_TIES: Key = Key::new("ties", msg::key_ties, msg::help_ties, Holds::Choice(&["high", "low"]));
static LABELS: Key =
    Key::new("labels", msg::key_labels, msg::help_labels, Holds::Choice(&["order", "heavy", "light", "canonical"]));

values! {
    DUMMIES = "dummies", value_dummies, "", Count, define_dummies;
}

static VALUES: [&ValueSpec; 21] = declaration::values_and(&DUMMIES);

/// The method.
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
    ],
    values: &VALUES,
    drill,
    ..declaration::usual("huffman", msg::method_huffman, msg::about_huffman, solve)
};

fn drill(dice: &mut Dice) -> Drawn {
    match (dice.level, dice.between(0, 2)) {
        (3, 0) => vec![("source", dice.source()), ("radix", "3".into())],
        (3, 1) => vec![("source", dice.letters(2, 10)), ("block", "3".into())],
        _ => vec![("source", dice.source())],
    }
}

fn solve(problem: &Problem) -> Result<Solution> {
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
    } else if solution.variants.is_none() && forest.had_ties() {
        solution.notes.push(msg::exchangeable_entries());
    }
    solution.convention = Some(formula!("{} · {}", tie_rule, label_rule));
    let (words, symbols) = (forest.words(labels), order.len());
    let dummies = huffman::dummies(symbols, radix as usize);
    let mut solution = symbol_codes::finish(
        problem,
        solution,
        Family::Huffman,
        blocks,
        order,
        words,
        Construction::Merges(forest, labels),
    )?;
    solution.put(&DUMMIES, dummies);
    if radix == 2 {
        solution.omit(&DUMMIES);
    } else {
        solution.work_out(&DUMMIES, Worked::in_words(msg::worked_dummies(symbols, dummies, radix - 1)));
    }
    Ok(solution)
}
