//! The words of English and French that give an answer its shape. They are listed in `vocabulary.toml`.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use serde::Deserialize;
use serde::de::value::{Error, StrDeserializer};
use toml_edit::DocumentMut;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// What a word does. A word may be of several classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Class {
    And,
    So,
    /// Starts a remark.
    Because,
    /// Starts a remark, unless it opens the line.
    With,
    /// Offers another answer.
    Or,
    Condition,
    Otherwise,
    Equals,
    Copula,
    Less,
    Greater,
    /// Carries nothing in a short statement.
    Filler,
    /// Softens a claim without taking it back.
    Hedge,
    /// Names the answer, whatever was asked.
    Result,
    Negation,
    /// Makes of a value a bound, or another value.
    Changing,
    AtMost,
    /// A thing that is counted.
    Noun,
    /// May open the words after a value.
    Opening,
    Per,
    Measure,
    Rounding,
    Percent,
    Function,
    /// The numbers from zero, in order.
    Number,
    Zero,
    One,
    Single,
    Infinity,
    Yes,
    No,
    Subject,
    Doubt,
    Of,
    /// Says that no answer is given.
    Abstention,
    Nothing,
    Thing,
    Binary,
    Repeating,
    From,
    To,
    Low,
    High,
    Space,
    NoSymbol,
    Heading,
    Undefined,
    Bit,
    Trit,
    Hartley,
    Byte,
    Nat,
    Second,
    Minute,
    Hour,
    Day,
}

#[derive(Default)]
struct Vocabulary {
    words: HashMap<String, Vec<Class>>,
    stems: Vec<(String, Class)>,
    /// Every proper start of a phrase.
    unfinished: HashSet<String>,
    numbers: HashMap<String, usize>,
}

static VOCABULARY: LazyLock<Vocabulary> = LazyLock::new(|| {
    let file: DocumentMut = include_str!("vocabulary.toml").parse().expect("the vocabulary is TOML");
    let mut vocabulary = Vocabulary::default();
    for (name, languages) in file.iter() {
        let class = Class::deserialize(StrDeserializer::<Error>::new(name)).expect("each table is a class");
        for language in ["en", "fr"] {
            let words = languages[language].as_str().expect("a class has both languages");
            words.split_whitespace().enumerate().for_each(|(rank, word)| vocabulary.add(word, class, rank));
        }
    }
    vocabulary
});

impl Vocabulary {
    fn add(&mut self, word: &str, class: Class, rank: usize) {
        self.unfinished.extend(word.match_indices('-').map(|(end, _)| word[..end].to_string()));
        match word.strip_suffix('*') {
            Some(stem) => self.stems.push((stem.into(), class)),
            None => self.words.entry(word.into()).or_default().push(class),
        }
        if class == Class::Number {
            self.numbers.insert(word.into(), rank);
        }
    }
}

/// A text in lower case and without accents.
pub fn fold(text: &str) -> String {
    text.nfd().filter(|glyph| !is_combining_mark(*glyph)).flat_map(char::to_lowercase).collect()
}

/// The spelling under which a word is listed. It keeps its accents only where they tell `où` from `ou`.
pub fn key(word: &str) -> String {
    let lower = word.to_lowercase();
    if VOCABULARY.words.contains_key(&lower) { lower } else { fold(word) }
}

/// The classes of the word or phrase with this key.
pub fn classes(key: &str) -> Vec<Class> {
    let is_phrase = key.contains('-');
    let by_stem = VOCABULARY.stems.iter().filter(|(stem, _)| !is_phrase && key.starts_with(stem));
    VOCABULARY.words.get(key).into_iter().flatten().chain(by_stem.map(|(_, class)| class)).copied().collect()
}

/// Whether a longer phrase starts with this key.
pub fn starts_phrase(key: &str) -> bool {
    VOCABULARY.unfinished.contains(key)
}

/// The number that a word stands for.
pub fn number(key: &str) -> Option<usize> {
    VOCABULARY.numbers.get(key).copied()
}

impl Class {
    /// Whether a word, as it was typed, is of this class.
    pub fn has(self, word: &str) -> bool {
        classes(&key(word)).contains(&self)
    }
}
