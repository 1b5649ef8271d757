//! Whether phrases and their words are a Tunstall code, for any way of settling ties.

use std::collections::HashSet;

use itertools::Itertools;

use crate::input::{message, quoted};
use crate::problem::Facts;
use crate::problem::marking::named_code::Named;
use crate::problem::marking::{CORRECT, Judged, Verdict};
use crate::text::msg;
use crate::theory::code::Code;
use crate::theory::tunstall::Phrase;

/// Judges a code. Which phrase gets which word does not matter.
pub fn judge(names: &[String], code: &Code, facts: &Facts) -> Judged {
    let wrong = |feedback| Verdict::Wrong.because(feedback);
    let Facts::Tunstall(dictionary) = facts else { return wrong(msg::may_not_exist()) };
    let (source, named) = (&*dictionary.source, Named { symbols: names, code });
    let written = |letters: &[usize]| quoted(&message::write(letters, &source.symbols));
    let phrases = match names.iter().map(|name| message::read(name, &source.symbols)).collect::<Result<Vec<_>, _>>() {
        Ok(phrases) => phrases.into_iter().sorted().collect_vec(),
        Err(error) => return Verdict::Unreadable.because(error.message),
    };
    if let Some(word) = code.words.iter().position(|word| word.len() != dictionary.length) {
        return wrong(msg::word_not_of_length(named.word(word), dictionary.length));
    }
    if let Some(pair) = code.prefix_pair() {
        return wrong(msg::not_a_prefix_code(named.clash(pair)));
    }
    if let Some((short, long)) = phrases.iter().tuple_windows().find(|(short, long)| long.starts_with(short)) {
        return wrong(msg::phrase_starts_phrase(written(short), written(long)));
    }
    // In a complete dictionary, what follows a phrase is fixed by it; the first gap shows here.
    let mut next = Some(Vec::new());
    for phrase in &phrases {
        let start: Vec<usize> = next.unwrap_or_default();
        let expected = start.iter().copied().chain(std::iter::repeat(0));
        if let Some(gap) = phrase.iter().zip(expected.clone()).position(|(&letter, due)| letter != due) {
            return wrong(msg::no_phrase_for(written(&expected.take(start.len().max(gap + 1)).collect_vec())));
        }
        next = phrase
            .iter()
            .rposition(|letter| letter + 1 < source.len())
            .map(|last| [&phrase[..last], &[phrase[last] + 1]].concat());
    }
    if let Some(missing) = next {
        return wrong(msg::no_phrase_for(written(&missing)));
    }
    if phrases.len() < dictionary.leaves.len() {
        return wrong(msg::words_to_spare());
    }
    // The rarest phrase that was extended is the parent of a leaf.
    let parents: HashSet<&[usize]> = phrases.iter().map(|phrase| &phrase[..phrase.len() - 1]).collect();
    let rarest = parents.into_iter().map(|letters| Phrase::new(source, letters.into())).min();
    let likeliest = phrases.iter().map(|letters| Phrase::new(source, letters.clone())).max();
    match rarest.zip(likeliest).filter(|(extended, kept)| extended.likelihood(kept).is_lt()) {
        Some((extended, kept)) => {
            wrong(msg::extended_a_rarer(dictionary.described(&extended), dictionary.described(&kept)))
        }
        None => CORRECT,
    }
}
