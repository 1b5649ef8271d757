//! Whether lengths are optimal and, if not, one change that shortens the code.

use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::Zero;

use crate::methods::shared::symbol_codes::Coding;
use crate::methods::shared::symbol_codes::valid_codes::{BUDGET, Profiles, ValidCodes};
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::text::{Form, Text, formula, msg};
use crate::theory::code::{Code, cost, spare_words};
use crate::theory::huffman::{Forest, Ties, dummies};
use crate::theory::source::Source;

/// Symbols of a group named before an ellipsis.
const MOST_NAMED: usize = 6;

/// Some symbols under one node.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Group {
    weight: BigUint,
    /// One more than is named, so that the ellipsis shows.
    symbols: Vec<usize>,
}

/// Two nodes whose exchange shortens the code.
struct Swap {
    /// The heavier one, which is too deep.
    up: Group,
    down: Group,
}

/// Judges lengths that are within Kraft's inequality.
pub fn judge(coding: &Coding, lengths: &[usize]) -> Judged {
    let (source, radix) = (&*coding.blocks.source, coding.code.radix);
    if cost(&source.weights, lengths) == cost(&source.weights, &coding.code.lengths()) {
        return CORRECT;
    }
    let longest = lengths.iter().position_max().unwrap_or(0);
    let dummies = dummies(source.len(), radix as usize);
    if spare_words(lengths, radix, lengths[longest]) > dummies.into() {
        let judged = Verdict::Wrong.because(msg::room_to_shorten(Text::symbol(&source.symbols[longest])));
        return judged.and((dummies > 0).then(msg::slip_no_dummies)).at([longest]);
    }
    let swap =
        misplaced_symbols(source, lengths).or_else(|| misplaced_groups(source, lengths, radix as usize, dummies));
    let Some(Swap { up, down }) = swap else { return Verdict::Wrong.because(msg::not_optimal()) };
    let named = |group: &Group| {
        let names = group.symbols.iter().sorted().map(|&symbol| Text::symbol(&source.symbols[symbol]));
        formula!("{} ({})", Text::some(names, "+", MOST_NAMED), Text::number(source.share(&group.weight), Form::Weight))
    };
    Verdict::Wrong.because(msg::swap_shortens(named(&up), named(&down))).at([up.symbols, down.symbols].concat())
}

fn leaf(source: &Source, symbol: usize) -> Group {
    Group { weight: source.weights[symbol].clone(), symbols: vec![symbol] }
}

/// A symbol with a longer word than a rarer one, and that rarer one.
fn misplaced_symbols(source: &Source, lengths: &[usize]) -> Option<Swap> {
    let order =
        (0..source.len()).sorted_by_key(|&symbol| (std::cmp::Reverse(&source.weights[symbol]), lengths[symbol]));
    let (up, down) = order.tuple_windows().find(|&(likelier, rarer)| lengths[likelier] > lengths[rarer])?;
    Some(Swap { up: leaf(source, up), down: leaf(source, down) })
}

/// A node that outweighs one a level higher, each level being merged lightest first.
/// Without such a pair the tree is one of Huffman's.
fn misplaced_groups(source: &Source, lengths: &[usize], radix: usize, dummies: usize) -> Option<Swap> {
    let mut leaves = (0..source.len()).into_group_map_by(|&symbol| lengths[symbol]);
    let mut below: Vec<Group> = Vec::new();
    let deepest = *lengths.iter().max()?;
    for depth in (1..=deepest).rev() {
        let merged = below.chunks(radix).map(|children| Group {
            weight: children.iter().map(|child| &child.weight).sum(),
            symbols: children.iter().flat_map(|child| &child.symbols).copied().take(MOST_NAMED + 1).collect(),
        });
        let own = leaves.remove(&depth).unwrap_or_default().into_iter().map(|symbol| leaf(source, symbol));
        let empty = std::iter::repeat_n(Group::default(), if depth == deepest { dummies } else { 0 });
        let level: Vec<Group> = merged.chain(own).chain(empty).sorted().collect();
        if let (Some(heaviest), Some(lightest)) = (below.last(), level.first())
            && heaviest.weight > lightest.weight
        {
            return Some(Swap { up: heaviest.clone(), down: lightest.clone() });
        }
        below = level;
    }
    None
}

/// Whether some run of the algorithm builds the tree of an optimal code: its nodes can be
/// listed by weight with siblings side by side.
pub fn is_from_a_run(source: &Source, code: &Code) -> bool {
    let order = code.dictionary_order();
    let sums = crate::theory::source::cumulative(&source.weights_in(&order));
    let (mut families, mut waiting) = (Vec::new(), vec![(0, &order[..], 0)]);
    while let Some((mut start, under, depth)) = waiting.pop() {
        if under.len() < 2 {
            continue;
        }
        let mut weights = Vec::new();
        for branch in under.chunk_by(|&a, &b| code.words[a].as_bytes()[depth] == code.words[b].as_bytes()[depth]) {
            weights.push(&sums[start + branch.len()] - &sums[start]);
            waiting.push((start, branch, depth + 1));
            start += branch.len();
        }
        weights.extend((weights.len() < code.radix as usize).then(BigUint::zero));
        families.extend(weights.into_iter().minmax().into_option());
    }
    families.into_iter().sorted().tuple_windows().all(|((_, heaviest), (lightest, _))| heaviest <= lightest)
}

/// The optimal profiles or, if they are too many, the first ones and those of the usual conventions.
pub fn profiles(valid: &ValidCodes) -> Profiles {
    let run = |ties| Forest::build(&valid.weights, valid.coding.code.radix, ties);
    let most = BUDGET / 8 / valid.weights.len() + 2;
    let mut found = run(Ties::High).optimal_lengths().take(most).collect_vec();
    let complete = found.len() < most;
    if !complete {
        found.extend([valid.own_profile(), run(Ties::High).lengths(), run(Ties::Low).lengths()]);
    }
    Profiles { found, complete }
}
