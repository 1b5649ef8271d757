//! What can be wrong with the words and the lengths of any prefix code.

use itertools::Itertools;

use super::named_code::Named;
use super::{Judged, Verdict};
use crate::text::{Text, msg};
use crate::theory::decodability::Lexicon;

/// Ambiguous strings are looked for in codes up to this size.
const MOST_WORDS_SEARCHED: usize = 256;

/// The fault of a code in which one word starts another.
pub fn clash(named: Named) -> Option<Judged> {
    let (short, long) = named.code.prefix_pair()?;
    let searched = named.code.words.len() <= MOST_WORDS_SEARCHED && named.code.words[short] != named.code.words[long];
    let witness = searched.then(|| Lexicon::new(named.code).witness().ok().flatten()).flatten();
    let judged = Verdict::Wrong.because(msg::not_a_prefix_code(named.clash((short, long))));
    Some(judged.and(witness.map(|digits| msg::and_so(named.two_readings(&digits)))).at([short, long]))
}

/// The fault of lengths that are not the right ones.
pub fn wrong_length(symbols: &[String], given: &[usize], right: &[usize]) -> Option<Judged> {
    let symbol = given.iter().zip(right).position(|(one, other)| one != other)?;
    let name = Text::symbol(&symbols[symbol]);
    let feedback = if given[symbol] < right[symbol] { msg::word_too_short(name) } else { msg::word_too_long(name) };
    Some(Verdict::Wrong.because(feedback).at([symbol]))
}

/// Whether some lengths are the right ones in another order.
pub fn is_permuted(given: &[usize], right: &[usize]) -> bool {
    given.iter().sorted().eq(right.iter().sorted())
}

/// Whether no word of some symbols starts another.
pub fn are_prefix_free(words: &[(usize, &str)]) -> bool {
    let mut neighbours = words.iter().map(|(_, word)| word).sorted().tuple_windows();
    !neighbours.any(|(short, long)| long.starts_with(short))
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
