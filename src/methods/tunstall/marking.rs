//! Whether phrases and their words are a Tunstall code, for any way of settling ties.

use std::collections::HashSet;

use itertools::Itertools;

use super::Dictionary;
use crate::input::{Result, message, quoted};
use crate::problem::marking::named_code::Named;
use crate::problem::marking::{CORRECT, Judge, Judged, Verdict};
use crate::text::{Text, msg};
use crate::theory::code::Code;
use crate::theory::tunstall::Phrase;

impl Judge for Dictionary {
    /// Which phrase gets which word does not matter.
    fn judge_phrasebook(&self, names: &[String], code: &Code) -> Judged {
        let read: Result<Vec<_>> = names.iter().map(|name| message::read(name, &self.source.symbols)).collect();
        let phrases = match read {
            Ok(phrases) => phrases.into_iter().sorted().collect_vec(),
            Err(error) => return Verdict::Unreadable.because(error.message),
        };
        let fault = self.fault_of_words(Named { symbols: names, code });
        let fault = fault.or_else(|| self.fault_of_phrases(&phrases));
        fault.map_or(CORRECT, |fault| Verdict::Wrong.because(fault))
    }
}

impl Dictionary {
    /// A word of another length, or one that is used twice.
    fn fault_of_words(&self, named: Named) -> Option<Text> {
        if let Some(word) = named.code.words.iter().position(|word| word.len() != self.length) {
            return Some(msg::word_not_of_length(named.word(word), self.length));
        }
        named.code.prefix_pair().map(|pair| msg::not_a_prefix_code(named.clash(pair)))
    }

    /// What keeps some phrases, in dictionary order, from being Tunstall's.
    fn fault_of_phrases(&self, phrases: &[Vec<usize>]) -> Option<Text> {
        let source = &*self.source;
        let written = |letters: &[usize]| quoted(&message::write(letters, &source.symbols));
        if let Some((short, long)) = phrases.iter().tuple_windows().find(|(short, long)| long.starts_with(short)) {
            return Some(msg::phrase_starts_phrase(written(short), written(long)));
        }
        if let Some(missing) = first_gap(phrases, source.len()) {
            return Some(msg::no_phrase_for(written(&missing)));
        }
        if phrases.len() < self.leaves.len() {
            return Some(msg::words_to_spare());
        }
        // The rarest phrase that was extended is the parent of a leaf.
        let parents: HashSet<&[usize]> = phrases.iter().map(|phrase| &phrase[..phrase.len() - 1]).collect();
        let extended = parents.into_iter().map(|letters| Phrase::new(source, letters.into())).min()?;
        let kept = phrases.iter().map(|letters| Phrase::new(source, letters.clone())).max()?;
        let is_rarer = extended.likelihood(&kept).is_lt();
        is_rarer.then(|| msg::extended_a_rarer(self.described(&extended), self.described(&kept)))
    }
}

/// The first string that no phrase parses. In a complete dictionary, each phrase fixes how the next one starts.
fn first_gap(phrases: &[Vec<usize>], letters: usize) -> Option<Vec<usize>> {
    let mut next = Some(Vec::new());
    for phrase in phrases {
        let start: Vec<usize> = next.unwrap_or_default();
        let expected = start.iter().copied().chain(std::iter::repeat(0));
        if let Some(gap) = phrase.iter().zip(expected.clone()).position(|(&letter, due)| letter != due) {
            return Some(expected.take(start.len().max(gap + 1)).collect());
        }
        let last_to_rise = phrase.iter().rposition(|letter| letter + 1 < letters);
        next = last_to_rise.map(|last| [&phrase[..last], &[phrase[last] + 1]].concat());
    }
    next
}
