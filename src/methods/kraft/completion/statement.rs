//! What the keys `known`, `lengths` and `more` say together about a code.

use std::collections::{HashMap, HashSet};

use itertools::Itertools;

use super::{KNOWN, MORE};
use crate::input::patterns::{self, Patterns};
use crate::input::{Error, Result, number};
use crate::limits::Limit;
use crate::problem::Problem;
use crate::text::{Text, msg};
use crate::theory::completion::{OPEN, Partial};
use crate::theory::source::default_names;

/// The lengths that a problem lists.
pub struct ListedLengths {
    /// Their symbols, if they are named.
    pub names: Option<Vec<String>>,
    pub lengths: Vec<usize>,
    /// What was passed over in their text.
    pub notes: Vec<Text>,
}

/// A code to complete.
#[derive(Clone, Debug)]
pub struct Statement {
    /// The symbol of each pattern, then of each further word.
    pub symbols: Vec<String>,
    /// What is set.
    pub partial: Partial,
    /// The symbols whose words are added to those given, in order.
    pub added: Vec<usize>,
    /// Whether the problem itself names any symbol.
    pub is_named: bool,
}

/// One word whose length is set.
struct Slot {
    name: Option<String>,
    pattern: String,
    is_known: bool,
}

fn known_slots(known: Patterns) -> Vec<Slot> {
    let mut names = known.symbols.into_iter().flatten();
    known.words.into_iter().map(|pattern| Slot { name: names.next(), pattern, is_known: true }).collect()
}

fn blank_slots(listed: &ListedLengths) -> Vec<Slot> {
    let mut names = listed.names.iter().flatten().cloned();
    let slot = |&length| Slot { name: names.next(), pattern: OPEN.to_string().repeat(length), is_known: false };
    listed.lengths.iter().map(slot).collect()
}

/// Where each known word stands among the lengths, when both name their symbols.
fn places_by_name(known: &[Slot], names: &[String], lengths: &[usize]) -> Result<Vec<Option<usize>>> {
    let places: HashMap<&String, usize> = names.iter().zip(0..).collect();
    let place_of = |slot: &Slot| match slot.name.as_ref().and_then(|name| places.get(name).copied()) {
        Some(place) if lengths[place] != slot.pattern.len() => {
            let message = msg::known_length_differs(Text::symbol(&names[place]), slot.pattern.len(), lengths[place]);
            Err(Error::from(message).in_key(KNOWN.name))
        }
        place => Ok(place),
    };
    known.iter().map(place_of).collect()
}

/// Where each known word stands among the lengths, if they are all there.
fn places_by_length(known: &[Slot], lengths: &[usize]) -> Option<Vec<Option<usize>>> {
    let mut unused = lengths.iter().copied().zip(0..lengths.len()).rev().into_group_map();
    known.iter().map(|slot| unused.get_mut(&slot.pattern.len())?.pop().map(Some)).collect()
}

/// The known words and the listed lengths as one list. A note says how they were matched, unless names did it.
fn merged(known: Vec<Slot>, listed: &ListedLengths, more: usize, notes: &mut Vec<Text>) -> Result<Vec<Slot>> {
    let is_named = known.iter().any(|slot| slot.name.is_some());
    let places = match &listed.names {
        _ if known.is_empty() => Vec::new(),
        Some(names) if is_named => places_by_name(&known, names, &listed.lengths)?,
        _ => {
            let by_default = || places_by_name(&known, &default_names(listed.lengths.len()), &listed.lengths).ok();
            let by_default = by_default().filter(|places| places.iter().all(Option::is_some));
            let places = by_default.or_else(|| places_by_length(&known, &listed.lengths));
            let places = places.filter(|_| more != listed.lengths.len());
            notes.push(if places.is_some() { msg::lengths_of_whole_code() } else { msg::lengths_of_added_words() });
            places.unwrap_or_else(|| vec![None; known.len()])
        }
    };
    let (mut apart, mut slots) = (Vec::new(), blank_slots(listed));
    for (slot, place) in known.into_iter().zip(places) {
        match place {
            Some(place) => slots[place] = Slot { name: slot.name.or(slots[place].name.take()), ..slot },
            None => apart.push(slot),
        }
    }
    Ok(apart.into_iter().chain(slots).collect())
}

/// A name for each of `count` symbols: its own, or the first of the usual ones that is not taken.
fn symbols(slots: &[Slot], count: usize) -> Vec<String> {
    let taken: HashSet<String> = slots.iter().filter_map(|slot| Some(slot.name.as_ref()?.to_lowercase())).collect();
    let mut unused = default_names(count).into_iter().filter(|name| !taken.contains(name));
    let own = |symbol: usize| slots.get(symbol).and_then(|slot| slot.name.clone());
    (0..count).filter_map(|symbol| own(symbol).or_else(|| unused.next())).collect()
}

impl Statement {
    /// Reads a problem, whose lengths are `listed` if it has any. What was assumed goes to `notes`.
    pub fn read(problem: &Problem, listed: Option<ListedLengths>, notes: &mut Vec<Text>) -> Result<Statement> {
        let radix = problem.radix()?;
        let known = problem.optional(&KNOWN, |text| problem.in_letters(text, |text| patterns::read(text, radix)))?;
        notes.extend(listed.iter().flat_map(|listed| listed.notes.clone()));
        notes.extend(known.iter().flat_map(|known| known.notes.clone()));
        let mut slots = known.map_or_else(Vec::new, |known| known_slots(known.value));
        let mut more = problem.optional(&MORE, |text| number::bounded(text, 0, Limit::Symbols))?.unwrap_or(0);
        let has_known = !slots.is_empty();
        if let Some(listed) = listed {
            slots = merged(slots, &listed, more, notes)?;
        }
        // Without known words, the lengths are those of the code that is added to.
        let mut added = slots.iter().positions(|slot| has_known && !slot.is_known).collect_vec();
        if more > 0 && more == added.len() {
            more = 0;
        } else if more > 0 && !added.is_empty() {
            notes.push(msg::more_beyond_lengths(more));
        }
        let count = slots.len() + more;
        if count == 0 {
            return Err(Error::from(msg::empty_code()).in_key(MORE.name));
        }
        Limit::Symbols.check(count)?;
        added.extend(slots.len()..count);
        Ok(Statement {
            symbols: symbols(&slots, count),
            is_named: slots.iter().any(|slot| slot.name.is_some()),
            partial: Partial { radix, patterns: slots.into_iter().map(|slot| slot.pattern).collect(), more },
            added,
        })
    }
}
