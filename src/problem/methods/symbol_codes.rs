//! The six codes that give one word to each symbol.

use crate::input::Result;
use crate::problem::dice::Dice;
use crate::problem::keys::*;
use crate::problem::results::worked::Worked;
use crate::problem::symbol_codes::construction::Construction;
use crate::problem::symbol_codes::{self, Blocks, Family};
use crate::problem::values::*;
use crate::problem::{Drawn, Method, Problem, Solution};
use crate::text::{formula, msg};
use crate::theory::huffman::{self, Forest, Labels, Ties};
use crate::theory::shannon::{self, Point};
use crate::theory::tie_breaks::every_run;
use crate::theory::{fano, truncated_binary};

static SPLIT_TIES: Key = Key::new("ties", msg::key_ties, msg::help_ties, Holds::Choice(&["late", "early"]));
static MERGE_TIES: Key = Key::new("ties", msg::key_ties, msg::help_ties, Holds::Choice(&["high", "low"]));
static LABELS: Key =
    Key::new("labels", msg::key_labels, msg::help_labels, Holds::Choice(&["order", "heavy", "light", "canonical"]));

values! {
    DUMMIES = "dummies", value_dummies, "", Count, define_dummies;
}

/// Only Huffman's code has the last of these.
static VALUES: [&ValueSpec; 21] = [
    &CODE,
    &LENGTHS,
    &ENTROPY,
    &MEAN_LENGTH,
    &RATE,
    &EFFICIENCY,
    &REDUNDANCY,
    &VARIANCE,
    &KRAFT_SUM,
    &GAIN,
    &GAIN_RATIO,
    &ENCODED,
    &ENCODED_LENGTH,
    &DECODED,
    &ORIGINAL_LENGTH,
    &COMPRESSION_RATIO,
    &COUNTS,
    &TOTAL_LENGTH,
    &EXCESS,
    &HEIGHT,
    &DUMMIES,
];

/// The source of the examples.
pub const SIX_LETTERS: &[(&str, &str)] = &[("source", "a=0.43 b=0.17 c=0.15 d=0.11 e=0.09 f=0.05")];

const COMMON: Method = Method {
    name: "shannon",
    title: msg::method_shannon,
    about: msg::about_shannon,
    inputs: &[&SOURCE],
    options: &[&RADIX, &BLOCK, &MESSAGE, &DECODE, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS, &LETTERS],
    values: VALUES.split_at(VALUES.len() - 1).0,
    asks: &["code", "entropy", "mean_length", "efficiency", "encoded", "decoded"],
    example: SIX_LETTERS,
    solve: |problem| cumulative(problem, Family::Shannon, Point::Start),
    drill: |dice| vec![("source", dice.source())],
};

/// Shannon's code.
pub static SHANNON: Method = COMMON;

/// The Shannon-Fano-Elias code.
pub static ELIAS: Method = Method {
    name: "sfe",
    title: msg::method_sfe,
    about: msg::about_sfe,
    solve: |problem| cumulative(problem, Family::Elias, Point::Middle),
    ..COMMON
};

/// Fano's code.
pub static FANO: Method = Method {
    name: "fano",
    title: msg::method_fano,
    about: msg::about_fano,
    options: &[&SPLIT_TIES, &VARIANT, &BLOCK, &MESSAGE, &DECODE, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS, &LETTERS],
    solve: solve_fano,
    ..COMMON
};

/// Huffman's code.
pub static HUFFMAN: Method = Method {
    name: "huffman",
    title: msg::method_huffman,
    about: msg::about_huffman,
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
    solve: solve_huffman,
    drill: drill_huffman,
    ..COMMON
};

/// Truncated binary.
pub static TRUNCATED: Method = Method {
    name: "truncated",
    title: msg::method_truncated,
    about: msg::about_truncated,
    options: &[&BLOCK, &MESSAGE, &DECODE, &NORMALIZE, &ALPHABET, &TEXT, &SYMBOL_BITS, &LETTERS],
    asks: &["code", "mean_length", "gain", "gain_ratio", "encoded", "decoded"],
    solve: |problem| counted(problem, Family::Truncated),
    drill: |dice| {
        let count = dice.by_level([3, 6, 9]) + dice.between(0, 4);
        vec![("source", dice.letters(count, if dice.level == 1 { count } else { 100 }))]
    },
    ..COMMON
};

/// The fixed-length code.
pub static FIXED: Method = Method {
    name: "fixed",
    title: msg::method_fixed,
    about: msg::about_fixed,
    solve: |problem| counted(problem, Family::Fixed),
    ..COMMON
};

fn drill_huffman(dice: &mut Dice) -> Drawn {
    match (dice.level, dice.between(0, 2)) {
        (3, 0) => vec![("source", dice.source()), ("radix", "3".into())],
        (3, 1) => vec![("source", dice.letters(2, 10)), ("block", "3".into())],
        _ => vec![("source", dice.source())],
    }
}

fn cumulative(problem: &Problem, family: Family, point: Point) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let order = if point == Point::Start { blocks.source.sorted() } else { (0..blocks.source.len()).collect() };
    let words = shannon::words(&blocks.source.weights_in(&order), problem.radix()?, point)?;
    solution.convention = Some(if point == Point::Start { msg::convention_sorted() } else { msg::convention_typed() });
    symbol_codes::finish(problem, solution, family, blocks, order, words, Construction::Words)
}

fn counted(problem: &Problem, family: Family) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let count = blocks.source.len();
    let words = if family == Family::Fixed {
        truncated_binary::fixed_words(count, problem.radix()?)
    } else {
        truncated_binary::truncated_words(count)
    };
    solution.convention = Some(msg::convention_typed());
    symbol_codes::finish(problem, solution, family, blocks, (0..count).collect(), words, Construction::Words)
}

fn solve_fano(problem: &Problem) -> Result<Solution> {
    let (mut solution, blocks) = Blocks::read(problem)?;
    let late = problem.choice(&SPLIT_TIES)? == "late";
    let order = blocks.source.sorted();
    let weights = blocks.source.weights_in(&order);
    let all = every_run(|choices| fano::splits(&weights, || choices.pick(2) == 0));
    let splits = symbol_codes::choose_variant(
        problem,
        &mut solution,
        order.len(),
        fano::splits(&weights, || late),
        all,
        msg::tied_fano_codes,
    )?;
    let ties = match (problem.has(&VARIANT), late) {
        (true, _) => msg::convention_variant(problem.typed(&VARIANT)),
        (false, true) => msg::convention_late(),
        (false, false) => msg::convention_early(),
    };
    solution.convention = Some(formula!("{} · {}", ties, msg::convention_upper()));
    let words = fano::words(order.len(), &splits);
    symbol_codes::finish(problem, solution, Family::Fano, blocks, order, words, Construction::Splits(splits))
}

fn solve_huffman(problem: &Problem) -> Result<Solution> {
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
