//! One exercise of the library, and how well it answers a search.

use crate::exercise::Exercise;
use crate::exercise::contents::ContentsLine;
use crate::input::names::folded;
use crate::store::draft_name;
use crate::store::identity::key_of;
use crate::store::progress::Progress;
use crate::text::{Prose, Text, Tone, formula, msg};

/// No search needs more words; a long paste is cut to these.
const MOST_WORDS: usize = 20;

/// How well something answers a search, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// One word is the id or the number of the exercise, and the others are among its labels.
    Exact,
    /// Every word is in its title, its id or its number.
    Title,
    /// Every word is there, or in its method, its chapter or its reference.
    Labels,
    /// It is the file or the folder of that name.
    Path,
    /// It is a note.
    Note,
    /// Some word is only in the statement or the questions of the exercise.
    Prose,
}

/// One exercise of the list.
pub struct Entry {
    /// Its id, its number and its content.
    pub listed: ContentsLine,
    /// What the list calls it.
    pub title: Text,
    /// How much of it is solved.
    pub summary: Text,
    /// Whether each of its questions is solved.
    pub solved: Vec<bool>,
    index: Index,
}

/// What a search looks through, in both languages and folded. Each field holds the one before it.
struct Index {
    names: Vec<String>,
    title: String,
    labels: String,
    prose: String,
}

/// The words of a search, without case, accents or the punctuation around them.
pub fn words(search: &str) -> Vec<String> {
    let bare = search.split_whitespace().map(|word| word.trim_matches(|glyph: char| !glyph.is_alphanumeric()));
    bare.filter(|word| !word.is_empty()).take(MOST_WORDS).map(folded).collect()
}

/// `known`, then each piece of prose in both languages.
fn extended<'a>(known: &str, pieces: impl IntoIterator<Item = &'a Prose>) -> String {
    let texts = pieces.into_iter().flat_map(|prose| [&prose.en, &prose.fr]);
    texts.fold(known.to_string(), |all, text| all + " " + &folded(text))
}

impl Index {
    fn of(listed: &ContentsLine, title: &Text) -> Index {
        let names: Vec<String> = listed.number.iter().chain([&listed.id]).map(|name| folded(name)).collect();
        let title = extended(&names.join(" "), [&Prose::of(title)]);
        let chapter = listed.chapter();
        let mut labels = extended(&title, &[Prose::of(&chapter.name()), Prose::of(&chapter.title())]);
        let mut prose = labels.clone();
        if let Ok(Exercise { problem, reference, statement, questions, .. }) = &listed.exercise {
            let method = [Prose::same(problem.method.name), Prose::of(&(problem.method.title)())];
            labels = extended(&labels, method.iter().chain(reference));
            let prompts = questions.iter().filter_map(|question| question.prompt.as_ref());
            prose = extended(&labels, statement.iter().chain(prompts));
        }
        Index { names, title, labels, prose }
    }
}

impl Entry {
    /// An exercise, with the student's progress on it.
    pub fn new(listed: ContentsLine, progress: &Progress) -> Entry {
        let (title, summary, solved) = match &listed.exercise {
            Ok(exercise) => {
                let key = key_of(exercise);
                let solved = exercise.questions.iter().map(|question| progress.record(&key, &question.id).solved);
                (draft_name::title(exercise), progress.summary(exercise), solved.collect())
            }
            Err(_) => (formula!("{} ({})", &listed.id, msg::broken_file()).toned(Tone::Bad), Text::EMPTY, Vec::new()),
        };
        Entry { index: Index::of(&listed, &title), listed, title, summary, solved }
    }

    /// How well it answers a search, if it holds all of its [`words`].
    pub fn fit(&self, words: &[String]) -> Option<Fit> {
        let Index { names, title, labels, prose } = &self.index;
        let are_all_in = |text: &str| words.iter().all(|word| text.contains(word));
        if !are_all_in(labels) {
            are_all_in(prose).then_some(Fit::Prose)
        } else if words.iter().any(|word| names.contains(word)) {
            Some(Fit::Exact)
        } else if are_all_in(title) {
            Some(Fit::Title)
        } else {
            Some(Fit::Labels)
        }
    }
}
