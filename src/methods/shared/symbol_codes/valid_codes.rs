//! Questions about all the valid codes of a problem, for answers that come without their code.
//!
//! Codes are never listed. Symbols of equal weight form a class, and a *profile* gives the lengths
//! of each class in rising order, so 64 equiprobable symbols have one profile. A search that
//! outgrows its budget answers `None`, and the student is asked for their code.

use std::cell::{Cell, OnceCell};
use std::collections::{BTreeSet, HashMap};
use std::ops::Range;

use itertools::Itertools;
use num_bigint::BigUint;

use super::Coding;
use crate::problem::marking::prefix_code::{are_prefix_free, leaves_room};
use crate::theory::source::cumulative;

/// Lengths written, or digits compared, by one search.
pub const BUDGET: usize = 4_000_000;
/// Searches recurse once per distinct symbol or per digit, up to this depth.
pub const DEEPEST_SEARCH: usize = 256;

/// Lengths in the order of the algorithm's list.
pub struct Profiles {
    /// Those found.
    pub found: Vec<Vec<usize>>,
    /// Whether there is no other.
    pub complete: bool,
}

/// The valid codes of one problem.
pub struct ValidCodes<'a> {
    /// The one that the program shows.
    pub coding: &'a Coding,
    /// The weights, in the algorithm's order.
    pub weights: Vec<BigUint>,
    /// The sum of the weights before each position.
    pub sums: Vec<BigUint>,
    /// For each position, the positions that can be exchanged with it.
    pub classes: Vec<Range<usize>>,
    /// For each symbol, its position.
    positions: Vec<usize>,
    profiles: OnceCell<Profiles>,
    spent: Cell<usize>,
}

impl<'a> ValidCodes<'a> {
    /// The valid codes for the problem that gave `coding`.
    pub fn new(coding: &'a Coding) -> ValidCodes<'a> {
        let weights = coding.blocks.source.weights_in(&coding.order);
        let is_sorted = coding.algorithm.sorts();
        let mut classes = Vec::new();
        for class in weights.chunk_by(|a, b| is_sorted && a == b) {
            classes.resize(classes.len() + class.len(), classes.len()..classes.len() + class.len());
        }
        let mut positions = vec![0; weights.len()];
        coding.order.iter().enumerate().for_each(|(position, &symbol)| positions[symbol] = position);
        ValidCodes {
            coding,
            sums: cumulative(&weights),
            weights,
            classes,
            positions,
            profiles: OnceCell::new(),
            spent: Cell::new(0),
        }
    }

    /// Counts some work, and fails once the budget is spent.
    pub fn spend(&self, work: usize) -> Option<()> {
        self.spent.set(self.spent.get() + work);
        (self.spent.get() <= BUDGET).then_some(())
    }

    /// A profile as the length of each symbol.
    pub fn by_symbol(&self, profile: &[usize]) -> Vec<usize> {
        self.positions.iter().map(|&position| profile[position]).collect()
    }

    /// The positions that a symbol can take.
    pub fn class_of(&self, symbol: usize) -> &Range<usize> {
        &self.classes[self.positions[symbol]]
    }

    /// The profile of the code that the program shows.
    pub fn own_profile(&self) -> Vec<usize> {
        self.coding.order.iter().map(|&symbol| self.coding.code.words[symbol].len()).collect()
    }

    /// That profile, where there is no other.
    pub fn only_own_profile(&self) -> Profiles {
        Profiles { found: vec![self.own_profile()], complete: true }
    }

    /// Every profile.
    pub fn profiles(&self) -> &Profiles {
        self.profiles.get_or_init(|| self.coding.algorithm.profiles(self))
    }

    /// One profile for each mean length.
    pub fn profiles_by_mean(&self) -> Profiles {
        self.coding.algorithm.profiles_by_mean(self)
    }

    /// The lengths of a profile that are left once some symbols have taken theirs.
    fn left_over(&self, profile: &[usize], taken: &[(usize, usize)]) -> Option<Vec<usize>> {
        let mut counts =
            profile.iter().enumerate().counts_by(|(position, &length)| (self.classes[position].start, length));
        for &(symbol, length) in taken {
            let count = counts.get_mut(&(self.class_of(symbol).start, length))?;
            *count = count.checked_sub(1)?;
        }
        Some(counts.into_iter().flat_map(|((_, length), count)| std::iter::repeat_n(length, count)).collect())
    }

    fn any_profile(&self, holds: impl Fn(&[usize]) -> bool) -> Option<bool> {
        let profiles = self.profiles();
        let found = profiles.found.iter().any(|profile| holds(profile));
        if found {
            Some(true)
        } else {
            self.spend(profiles.found.len() * self.weights.len()).filter(|()| profiles.complete).map(|()| false)
        }
    }

    /// Whether some valid code gives these symbols these lengths.
    pub fn has_lengths(&self, lengths: &[(usize, usize)]) -> Option<bool> {
        self.any_profile(|profile| self.left_over(profile, lengths).is_some())
    }

    /// Whether some valid code gives these symbols these words.
    pub fn has_words(&self, words: &[(usize, &str)]) -> Option<bool> {
        if words.iter().all(|&(symbol, word)| self.coding.code.words[symbol] == word) {
            return Some(true);
        }
        if !are_prefix_free(words) {
            return Some(false);
        }
        self.coding.algorithm.has_words(self, words)
    }

    /// Whether some profile has the lengths of these words, and room beside them for the others.
    pub fn has_room_for(&self, words: &[(usize, &str)]) -> Option<bool> {
        let lengths = words.iter().map(|&(symbol, word)| (symbol, word.len())).collect_vec();
        self.any_profile(|profile| match self.left_over(profile, &lengths) {
            Some(rest) => leaves_room(words, &rest, self.coding.code.radix),
            None => false,
        })
    }

    /// Whether each word is the one that the program gives to its symbol, or to another of its class.
    pub fn are_exchanged(&self, words: &[(usize, &str)]) -> bool {
        let is_of_class =
            |symbol: usize, word: &str| self.class_of(symbol).clone().any(|row| self.coding.word(row) == word);
        words.iter().all(|&(symbol, word)| is_of_class(symbol, word))
    }

    /// Whether some valid code writes `message` in `total` digits: in these `digits`, if they are given.
    pub fn encodes(&self, message: &[usize], total: usize, digits: Option<&str>) -> Option<bool> {
        let counts = message.iter().copied().counts();
        let profiles = self.profiles();
        let with_options = |&symbol: &usize| {
            let lengths = profiles.found.iter().flat_map(|profile| &profile[self.class_of(symbol).clone()]);
            Unknown { symbol, count: counts[&symbol], options: lengths.copied().collect() }
        };
        if counts.len() > DEEPEST_SEARCH {
            return None;
        }
        let symbols = message.iter().unique().map(with_options).collect();
        let search = Search { valid: self, message, digits, symbols };
        search.extends(&mut Vec::new(), total).filter(|&found| found || profiles.complete)
    }
}

/// A search for the lengths of the symbols of a message, in order of first appearance.
struct Search<'a> {
    valid: &'a ValidCodes<'a>,
    message: &'a [usize],
    digits: Option<&'a str>,
    symbols: Vec<Unknown>,
}

/// A symbol whose length is sought.
struct Unknown {
    symbol: usize,
    /// How often the message has it.
    count: usize,
    /// The lengths that it can have.
    options: BTreeSet<usize>,
}

impl<'a> Search<'a> {
    /// The words that `lengths` cut out of the digits, unless a symbol would get two.
    fn words(&self, digits: &'a str, lengths: &[(usize, usize)]) -> Option<Vec<(usize, &'a str)>> {
        let known: HashMap<usize, usize> = lengths.iter().copied().collect();
        let (mut words, mut rest) = (HashMap::new(), digits);
        for (symbol, length) in self.message.iter().map_while(|symbol| known.get_key_value(symbol)) {
            let (word, after) = rest.split_at_checked(*length)?;
            if *words.entry(*symbol).or_insert(word) != word {
                return None;
            }
            rest = after;
        }
        Some(words.into_iter().collect())
    }

    fn extends(&self, lengths: &mut Vec<(usize, usize)>, left: usize) -> Option<bool> {
        self.valid.spend(self.message.len() + 8)?;
        let rest = &self.symbols[lengths.len()..];
        let reach = |end: fn(&BTreeSet<usize>) -> Option<&usize>| {
            rest.iter().map(|Unknown { count, options, .. }| count * end(options).unwrap_or(&0)).sum::<usize>()
        };
        let possible = (reach(BTreeSet::first)..=reach(BTreeSet::last)).contains(&left)
            && match self.digits {
                Some(digits) => {
                    self.words(digits, lengths).map_or(Some(false), |words| self.valid.has_words(&words))?
                }
                None => self.valid.has_lengths(lengths)?,
            };
        let Some(Unknown { symbol, count, options }) = rest.first().filter(|_| possible) else { return Some(possible) };
        for &length in options.iter().filter(|&length| length * count <= left) {
            lengths.push((*symbol, length));
            if self.extends(lengths, left - length * count)? {
                return Some(true);
            }
            lengths.pop();
        }
        Some(false)
    }
}
