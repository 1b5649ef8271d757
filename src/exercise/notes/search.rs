//! Finds notes by their words or their number in a handout, in either language, whatever the case and accents.

use std::sync::LazyLock;

use super::{Note, all};
use crate::text::{Prose, glyphs};

/// Words that say nothing of a subject, so that "théorème de Kraft" finds "Kraft's theorem".
const SMALL_WORDS: [&str; 16] =
    ["a", "and", "d", "de", "des", "du", "et", "l", "la", "le", "les", "of", "s", "the", "un", "une"];

/// No search needs more words; a long paste is cut to these.
const MOST_WORDS: usize = 20;

/// How well a note answers a search, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    /// The words are its id, its title, or a method that it explains.
    Name,
    /// They follow one another in its title or references.
    Phrase,
    /// They are all in its title.
    Title,
    /// They are all among its names, references and keywords.
    Labels,
    /// They are all somewhere in it.
    Text,
}

type Words = Vec<String>;

/// The words of one note, by how much they count.
struct Indexed {
    note: &'static Note,
    names: Vec<Words>,
    references: Words,
    labels: Words,
    text: Words,
}

/// The words of a text, in lower case and without accents. A number such as `1.2.1` or `II.3` is one word.
fn words(text: &str) -> Words {
    let plain = glyphs::to_ascii(&text.replace('§', " ")).to_lowercase();
    let pieces = plain.split(|glyph: char| !glyph.is_ascii_alphanumeric() && glyph != '.');
    let words = pieces.map(|word| word.trim_matches('.'));
    words.filter(|word| !word.is_empty() && !SMALL_WORDS.contains(word)).map(String::from).collect()
}

fn both(prose: &Prose) -> Words {
    [words(&prose.en), words(&prose.fr)].concat()
}

/// Whether `typed` starts `word`, a plural aside. A number must be whole: 1.2 finds 1.2.1, and 1 does not find 12.
fn starts(typed: &str, word: &str) -> bool {
    if typed.starts_with(|glyph: char| glyph.is_ascii_digit()) {
        return word.strip_prefix(typed).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    }
    word.starts_with(typed) || typed.strip_suffix('s') == Some(word)
}

impl Indexed {
    fn of(note: &'static Note) -> Indexed {
        let names = [&note.id, &note.title.en, &note.title.fr].into_iter().chain(&note.methods);
        let names: Vec<Words> = names.map(|name| words(name)).collect();
        let references = note.references.as_ref().map(both).unwrap_or_default();
        let values = note.values.iter().filter_map(|value| value.rsplit('.').next()).flat_map(words).collect();
        let kind = both(&Prose::of(&note.kind.label()));
        let labels = [names.concat(), references.clone(), kind, words(&note.keywords), values].concat();
        let body = [&note.statement, &note.idea, &note.mistake, &note.example].into_iter().flat_map(both);
        Indexed { note, names, references, text: body.chain(labels.clone()).collect(), labels }
    }

    fn fit(&self, typed: &[String]) -> Option<Fit> {
        let has_all = |words: &Words| typed.iter().all(|typed| words.iter().any(|word| starts(typed, word)));
        let has_phrase = |words: &Words| words.windows(typed.len()).any(|phrase| phrase == typed);
        if self.names.iter().any(|name| name == typed) {
            Some(Fit::Name)
        } else if self.names.iter().chain([&self.references]).any(has_phrase) {
            Some(Fit::Phrase)
        } else if self.names.iter().any(has_all) {
            Some(Fit::Title)
        } else if has_all(&self.labels) {
            Some(Fit::Labels)
        } else {
            has_all(&self.text).then_some(Fit::Text)
        }
    }
}

/// The notes that match every word of `query`, best first; all of them if it has no word.
///
/// Notes that only mention the words are given when none is about them.
pub fn search(query: &str) -> Vec<&'static Note> {
    static INDEX: LazyLock<Vec<Indexed>> = LazyLock::new(|| all().iter().map(Indexed::of).collect());
    let mut typed = words(query);
    typed.truncate(MOST_WORDS);
    if typed.is_empty() {
        // A small word may be the start of a longer one; signs alone name nothing.
        let is_unfinished = query.trim().is_empty() || query.trim().chars().any(|glyph| glyph.is_ascii_alphabetic());
        return all().iter().filter(|_| is_unfinished).collect();
    }
    let mut found: Vec<(Fit, &Note)> =
        INDEX.iter().filter_map(|entry| Some((entry.fit(&typed)?, entry.note))).collect();
    found.sort_by_key(|&(fit, _)| fit);
    if found.first().is_some_and(|&(best, _)| best < Fit::Text) {
        found.retain(|&(fit, _)| fit < Fit::Text);
    }
    found.into_iter().map(|(_, note)| note).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn ids(query: &str) -> Vec<&'static str> {
        search(query).iter().map(|note| note.id.as_str()).collect()
    }

    #[test]
    fn a_note_is_found_by_its_name_or_its_number_in_either_language() {
        for (query, id) in [
            ("théorème 1.2.1", "equipartition"),
            ("THEOREME 1.2.1", "equipartition"),
            ("Theorem 1.2.1", "equipartition"),
            ("définition 1.2.1", "typical-set"),
            ("II.3", "efficiency"),
            ("exemple (II.3)", "huffman"),
            ("McMillan", "mcmillan"),
            ("mac-millan", "mcmillan"),
            ("l’inégalité de Kraft", "kraft"),
            ("théorème de Kraft", "kraft"),
            ("codes préfixes", "prefix-code"),
            ("mean_length", "mean-length"),
            ("Kullb", "divergence"),
            ("sfe", "shannon-fano-elias"),
        ] {
            assert_eq!(ids(query).first(), Some(&id), "{query}");
        }
    }

    #[test]
    fn every_numbered_statement_of_the_handouts_has_its_note() {
        for (kind, numbers) in [
            ("définition", "1.1.1 1.2.1 1.5.1 1.6.1 2.1.1 2.1.2 2.1.3 2.1.4 2.1.5 2.1.6"),
            ("théorème", "1.2.1 1.3.1 1.4.1 1.4.2 1.5.1 1.6.1 1.6.2 2.1.1 2.1.2 2.2.1 2.2.2"),
            ("lemme", "1.4.1 2.3.1 2.3.2 2.3.3"),
            ("corollaire", "1.3.1 1.5.1 1.6.1"),
        ] {
            for reference in numbers.split(' ').map(|number| format!("{kind} {number}")) {
                assert!(search(&reference)[0].references.as_ref().unwrap().fr.contains(&reference), "{reference}");
            }
        }
    }

    #[test]
    fn every_note_comes_first_under_its_own_id_and_titles() {
        for note in all() {
            for name in [&note.id, &note.title.en, &note.title.fr] {
                assert_eq!(ids(name)[0], note.id, "{name}");
            }
        }
    }

    #[test]
    fn no_words_find_everything_and_unknown_words_nothing() {
        assert_eq!(ids(" ").len(), all().len());
        for query in ["zzz", "kraft zzz", "1.2.11", "?", "熵"] {
            assert_eq!(ids(query), [""; 0], "{query}");
        }
    }
}
