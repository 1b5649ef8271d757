//! The ways to fill the open digits of some patterns, by backtracking. Nothing here recurses.

use std::collections::BTreeSet;
use std::ops::{Bound, ControlFlow};

use itertools::Itertools;
use num_traits::One;

use super::free_nodes::FreeNodes;
use super::{Budget, OPEN, Partial, is_blank, is_fixed};
use crate::exact::{Rational, digit_char};
use crate::limits::Limit;
use crate::theory::code::kraft_sum;

/// A word for each pattern, and the room that they leave.
pub struct Placement {
    pub words: Vec<String>,
    pub free: FreeNodes,
}

struct Search<'a> {
    radix: u32,
    /// The patterns that fix some digit, in the order in which they are filled.
    patterns: Vec<&'a str>,
    /// For each position, how many patterns are filled before no other fixes its digit.
    fixed_until: Vec<usize>,
    placed: BTreeSet<String>,
    budget: &'a Budget,
}

impl<'a> Search<'a> {
    fn new(radix: u32, patterns: Vec<&'a str>, budget: &'a Budget) -> Search<'a> {
        let mut fixed_until = vec![0; patterns.iter().map(|pattern| pattern.len()).max().unwrap_or(0)];
        for (rank, pattern) in patterns.iter().enumerate() {
            pattern.chars().positions(|digit| digit != OPEN).for_each(|position| fixed_until[position] = rank + 1);
        }
        Search { radix, patterns, fixed_until, placed: BTreeSet::new(), budget }
    }

    /// Whether a placed word starts with these digits.
    fn is_used(&self, node: &str) -> bool {
        let mut from_node = self.placed.range::<str, _>((Bound::Included(node), Bound::Unbounded));
        from_node.next().is_some_and(|word| word.starts_with(node))
    }

    /// The digit to try after `start`, once `tried` has been.
    fn next_digit(&self, rank: usize, start: &str, tried: Option<char>) -> Result<Option<char>, Limit> {
        self.budget.spend(start.len())?;
        let due = char::from(self.patterns[rank].as_bytes()[start.len()]);
        if due != OPEN {
            return Ok(tried.is_none().then_some(due));
        }
        // Where no pattern to come tells the digits apart, one unused branch is as good as another.
        let are_alike = rank >= self.fixed_until[start.len()];
        let mut has_met_unused = false;
        for digit in (0..self.radix as usize).map(digit_char) {
            self.budget.spend(start.len())?;
            let is_unused = are_alike && !self.is_used(&format!("{start}{digit}"));
            if Some(digit) > tried && !(is_unused && has_met_unused) {
                return Ok(Some(digit));
            }
            has_met_unused |= is_unused;
        }
        Ok(None)
    }

    /// The first word after `word` that fits a pattern and clashes with no placed word. An empty `word` comes first.
    fn next_word(&self, rank: usize, mut word: String) -> Result<Option<String>, Limit> {
        let mut tried = word.pop();
        loop {
            let Some(digit) = self.next_digit(rank, &word, tried)? else {
                tried = word.pop();
                if tried.is_none() {
                    return Ok(None);
                }
                continue;
            };
            word.push(digit);
            let is_whole = word.len() == self.patterns[rank].len();
            if is_whole && !self.is_used(&word) {
                return Ok(Some(word));
            }
            tried = if is_whole || self.placed.contains(&word) { word.pop() } else { None };
        }
    }

    /// Adds the words of the blank patterns to those that were `chosen` for the symbols in `order`.
    fn finish(&self, partial: &Partial, order: &[usize], chosen: &[String]) -> Result<Option<Placement>, Limit> {
        let mut free = FreeNodes::beside(&self.placed, self.radix, self.budget)?;
        let mut words = vec![String::new(); order.len()];
        for (rank, &symbol) in order.iter().enumerate() {
            let length = partial.patterns[symbol].len();
            self.budget.spend(length)?;
            words[symbol] = match chosen.get(rank) {
                Some(word) => word.clone(),
                None => match free.take(length, self.budget)? {
                    Some(word) => word,
                    None => return Ok(None),
                },
            };
        }
        Ok(Some(Placement { words, free }))
    }
}

/// Shows `visit` placements until it breaks off. Those that are skipped leave no better room than one that is shown.
pub fn each_placement(
    partial: &Partial,
    budget: &Budget,
    mut visit: impl FnMut(Placement) -> Result<ControlFlow<()>, Limit>,
) -> Result<ControlFlow<()>, Limit> {
    if kraft_sum(&partial.lengths(), partial.radix) > Rational::one() {
        return Ok(ControlFlow::Continue(()));
    }
    let mut order = (0..partial.patterns.len()).collect_vec();
    order.sort_by_cached_key(|&symbol| {
        let pattern = &partial.patterns[symbol];
        (is_blank(pattern), !is_fixed(pattern), pattern.len(), pattern.matches(OPEN).count(), pattern)
    });
    let searched = order.iter().map(|&symbol| partial.patterns[symbol].as_str()).filter(|pattern| !is_blank(pattern));
    let mut search = Search::new(partial.radix, searched.collect(), budget);
    let (mut chosen, mut withdrawn): (Vec<String>, Option<String>) = (Vec::new(), None);
    loop {
        let rank = chosen.len();
        if rank == search.patterns.len() {
            if let Some(placement) = search.finish(partial, &order, &chosen)?
                && visit(placement)?.is_break()
            {
                return Ok(ControlFlow::Break(()));
            }
        } else {
            // Equal patterns take their words in rising order.
            let twin = chosen.last().filter(|_| search.patterns[rank - 1] == search.patterns[rank]);
            let after = withdrawn.take().or_else(|| twin.cloned()).unwrap_or_default();
            if let Some(word) = search.next_word(rank, after)? {
                search.placed.insert(word.clone());
                chosen.push(word);
                continue;
            }
        }
        let Some(last) = chosen.pop() else { return Ok(ControlFlow::Continue(())) };
        search.placed.remove(&last);
        withdrawn = Some(last);
    }
}
