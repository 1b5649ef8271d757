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

use super::{Coding, Family};
use crate::theory::code::cost;
use crate::theory::fano::{self, closest_cuts};
use crate::theory::huffman::{Forest, Ties};
use crate::theory::source::cumulative;

/// Lengths written, or digits compared, by one search.
const BUDGET: usize = 4_000_000;
/// Searches recurse once per distinct symbol or per digit, up to this depth.
const DEEPEST_SEARCH: usize = 256;

/// Lengths in the order of the algorithm's list.
pub struct Profiles {
    /// Those found.
    pub found: Vec<Vec<usize>>,
    /// Whether there is no other.
    pub complete: bool,
}

/// The valid codes of one problem.
pub struct Valid<'a> {
    coding: &'a Coding,
    /// The weights, in the algorithm's order.
    weights: Vec<BigUint>,
    sums: Vec<BigUint>,
    /// For each position, the positions that can be exchanged with it.
    classes: Vec<Range<usize>>,
    /// For each symbol, its position.
    positions: Vec<usize>,
    profiles: OnceCell<Profiles>,
    spent: Cell<usize>,
}

impl<'a> Valid<'a> {
    /// The valid codes for the problem that gave `coding`.
    pub fn new(coding: &'a Coding) -> Valid<'a> {
        let weights = coding.blocks.source.weights_in(&coding.order);
        let is_sorted = matches!(coding.family, Family::Huffman | Family::Fano | Family::Shannon);
        let mut classes = Vec::new();
        for class in weights.chunk_by(|a, b| is_sorted && a == b) {
            classes.resize(classes.len() + class.len(), classes.len()..classes.len() + class.len());
        }
        let mut positions = vec![0; weights.len()];
        coding.order.iter().enumerate().for_each(|(position, &symbol)| positions[symbol] = position);
        Valid {
            coding,
            sums: cumulative(&weights),
            weights,
            classes,
            positions,
            profiles: OnceCell::new(),
            spent: Cell::new(0),
        }
    }

    fn spend(&self, work: usize) -> Option<()> {
        self.spent.set(self.spent.get() + work);
        (self.spent.get() <= BUDGET).then_some(())
    }

    /// A profile as the length of each symbol.
    pub fn by_symbol(&self, profile: &[usize]) -> Vec<usize> {
        self.positions.iter().map(|&position| profile[position]).collect()
    }

    fn own_profile(&self) -> Vec<usize> {
        self.coding.order.iter().map(|&symbol| self.coding.code.words[symbol].len()).collect()
    }

    /// Every profile.
    pub fn profiles(&self) -> &Profiles {
        self.profiles.get_or_init(|| match self.coding.family {
            Family::Huffman => {
                let run = |ties| Forest::build(&self.weights, self.coding.code.radix, ties);
                let most = BUDGET / 8 / self.weights.len() + 2;
                let mut found = run(Ties::High).optimal_lengths().take(most).collect_vec();
                let complete = found.len() < most;
                found.extend(
                    (!complete)
                        .then(|| [self.own_profile(), run(Ties::High).lengths(), run(Ties::Low).lengths()])
                        .into_iter()
                        .flatten(),
                );
                Profiles { found, complete }
            }
            Family::Fano => self.fano_profiles(false),
            _ => Profiles { found: vec![self.own_profile()], complete: true },
        })
    }

    /// One profile for each mean length.
    pub fn profiles_by_mean(&self) -> Profiles {
        if self.coding.family == Family::Fano {
            self.fano_profiles(true)
        } else {
            Profiles { found: vec![self.own_profile()], complete: true }
        }
    }

    fn fano_profiles(&self, by_mean: bool) -> Profiles {
        let convention = |late| {
            fano::words(self.weights.len(), &fano::splits(&self.weights, || late)).iter().map(String::len).collect()
        };
        match self.fano_search(by_mean).filter(|_| self.weights.len() > 1) {
            Some(found) => Profiles { found, complete: true },
            None => Profiles {
                found: vec![self.own_profile(), convention(true), convention(false)],
                complete: self.weights.len() == 1,
            },
        }
    }

    /// The profiles of every group that ties can lead to, smallest groups first.
    fn fano_search(&self, by_mean: bool) -> Option<Vec<Vec<usize>>> {
        // Inside one class only the size of a group matters.
        let shifted = |group: Range<usize>| {
            let class = &self.classes[group.start];
            if group.end <= class.end { class.start..class.start + group.len() } else { group }
        };
        let sides = |group: &Range<usize>| {
            let cuts = if group.len() > 1 { closest_cuts(&self.sums, group) } else { Vec::new() };
            cuts.into_iter().map(|cut| [shifted(group.start..cut), shifted(cut..group.end)]).collect_vec()
        };
        let all = 0..self.weights.len();
        let (mut profiles, mut waiting) = (HashMap::<Range<usize>, Vec<Vec<usize>>>::new(), vec![all.clone()]);
        while let Some(group) = waiting.pop() {
            if profiles.insert(group.clone(), Vec::new()).is_none() {
                self.spend(8)?;
                waiting.extend(sides(&group).into_iter().flatten());
            }
        }
        for group in profiles.keys().cloned().sorted_by_key(Range::len) {
            let mut found = if group.len() == 1 { vec![vec![0]] } else { Vec::new() };
            for [upper, lower] in sides(&group) {
                for (above, below) in profiles[&upper].iter().cartesian_product(&profiles[&lower]) {
                    self.spend(group.len())?;
                    let mut lengths = above.iter().chain(below).map(|length| length + 1).collect_vec();
                    let class = &self.classes[group.start + above.len()];
                    lengths[class.start.max(group.start) - group.start..class.end.min(group.end) - group.start]
                        .sort_unstable();
                    found.push(lengths);
                }
            }
            let distinct = if by_mean && found.len() > 1 {
                found.into_iter().unique_by(|lengths| cost(&self.weights[group.clone()], lengths)).collect()
            } else {
                found.into_iter().unique().collect()
            };
            profiles.insert(group, distinct);
        }
        profiles.remove(&all)
    }

    /// The lengths of a profile that are left once some symbols have taken theirs.
    fn left_over(&self, profile: &[usize], taken: &[(usize, usize)]) -> Option<Vec<usize>> {
        let mut counts =
            profile.iter().enumerate().counts_by(|(position, &length)| (self.classes[position].start, length));
        for &(symbol, length) in taken {
            let count = counts.get_mut(&(self.classes[self.positions[symbol]].start, length))?;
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
        let (code, lengths) =
            (&self.coding.code, words.iter().map(|&(symbol, word)| (symbol, word.len())).collect_vec());
        if words.iter().all(|&(symbol, word)| code.words[symbol] == word) {
            return Some(true);
        }
        if words.iter().map(|(_, word)| word).sorted().tuple_windows().any(|(short, long)| long.starts_with(short)) {
            return Some(false);
        }
        match self.coding.family {
            Family::Fano if self.weights.len() > 1 => self.fano_fits(0..self.weights.len(), words, 0),
            Family::Fano | Family::Huffman | Family::Fixed => self.any_profile(|profile| {
                self.left_over(profile, &lengths).is_some_and(|rest| leaves_room(words, &rest, code.radix))
            }),
            _ => Some(words.iter().all(|&(symbol, word)| {
                self.classes[self.positions[symbol]]
                    .clone()
                    .any(|position| code.words[self.coding.order[position]] == word)
            })),
        }
    }

    /// Whether closest splits of `group` can lead some symbols to their words.
    fn fano_fits(&self, group: Range<usize>, words: &[(usize, &str)], depth: usize) -> Option<bool> {
        self.spend(words.len() + 8).filter(|()| depth < DEEPEST_SEARCH)?;
        let is_inside = |&(symbol, word): &(usize, &str)| {
            let class = &self.classes[self.positions[symbol]];
            class.start < group.end && group.start < class.end && (word.len() == depth) == (group.len() == 1)
        };
        if words.len() > group.len() || !words.iter().all(is_inside) {
            return Some(false);
        }
        if words.is_empty() || group.len() == 1 {
            return Some(true);
        }
        let (zeros, ones): (Vec<_>, Vec<_>) = words.iter().partition(|(_, word)| word.as_bytes()[depth] == b'0');
        for (cut, (upper, lower)) in
            closest_cuts(&self.sums, &group).into_iter().cartesian_product([(&zeros, &ones), (&ones, &zeros)])
        {
            if self.fano_fits(group.start..cut, upper, depth + 1)?
                && self.fano_fits(cut..group.end, lower, depth + 1)?
            {
                return Some(true);
            }
        }
        Some(false)
    }

    /// Whether some valid code writes `message` in `total` digits: in these `digits`, if they are given.
    pub fn encodes(&self, message: &[usize], total: usize, digits: Option<&str>) -> Option<bool> {
        let counts = message.iter().copied().counts();
        let profiles = self.profiles();
        let options = |symbol: usize| -> BTreeSet<usize> {
            profiles
                .found
                .iter()
                .flat_map(|profile| &profile[self.classes[self.positions[symbol]].clone()])
                .copied()
                .collect()
        };
        (counts.len() <= DEEPEST_SEARCH).then_some(())?;
        let symbols = message.iter().unique().map(|&symbol| (symbol, counts[&symbol], options(symbol))).collect_vec();
        let search = Search { valid: self, message, digits, symbols };
        search.extends(&mut Vec::new(), total).filter(|&found| found || profiles.complete)
    }
}

/// A search for the lengths of the symbols of a message, in order of first appearance.
struct Search<'a> {
    valid: &'a Valid<'a>,
    message: &'a [usize],
    digits: Option<&'a str>,
    /// Each symbol, its count and the lengths that it can have.
    symbols: Vec<(usize, usize, BTreeSet<usize>)>,
}

impl<'a> Search<'a> {
    /// The words that `lengths` cut out of the digits, unless a symbol would get two.
    fn words(&self, digits: &'a str, lengths: &[(usize, usize)]) -> Option<Vec<(usize, &'a str)>> {
        let (known, mut words, mut rest): (HashMap<usize, usize>, _, _) =
            (lengths.iter().copied().collect(), HashMap::new(), digits);
        for (symbol, length) in self.message.iter().map_while(|symbol| known.get_key_value(symbol)) {
            let (word, after) = rest.split_at_checked(*length)?;
            rest = Some(after).filter(|_| *words.entry(*symbol).or_insert(word) == word)?;
        }
        Some(words.into_iter().collect())
    }

    fn extends(&self, lengths: &mut Vec<(usize, usize)>, left: usize) -> Option<bool> {
        self.valid.spend(self.message.len() + 8)?;
        let rest = &self.symbols[lengths.len()..];
        let reach = |end: fn(&BTreeSet<usize>) -> Option<&usize>| {
            rest.iter().map(|(_, count, options)| count * end(options).unwrap_or(&0)).sum::<usize>()
        };
        let possible = (reach(BTreeSet::first)..=reach(BTreeSet::last)).contains(&left)
            && match self.digits {
                Some(digits) => {
                    self.words(digits, lengths).map_or(Some(false), |words| self.valid.has_words(&words))?
                }
                None => self.valid.has_lengths(lengths)?,
            };
        let Some((symbol, count, options)) = rest.first().filter(|_| possible) else { return Some(possible) };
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

/// Whether words of the lengths `rest` fit beside some prefix-free words.
pub fn leaves_room(words: &[(usize, &str)], rest: &[usize], radix: u32) -> bool {
    let wanted = rest.iter().copied().counts();
    let (mut free, mut inner) = (0usize, 1);
    (1..=rest.iter().copied().max().unwrap_or(0)).all(|depth| {
        let nodes = |longer: usize| {
            words
                .iter()
                .filter(|(_, word)| word.len() >= depth + longer)
                .map(|(_, word)| &word[..depth])
                .unique()
                .count()
        };
        let open = free.saturating_add(inner).saturating_mul(radix as usize) - nodes(0);
        inner = nodes(1);
        open.checked_sub(wanted.get(&depth).copied().unwrap_or(0)).map(|left| free = left).is_some()
    })
}
