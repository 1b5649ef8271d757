//! The notes: one for each definition, theorem and method, to look up when there is no book at hand.
//!
//! They are the files of `exercises/notes/`, read the first time that one is asked for.

use crate::formulas::Stated;
mod load;
mod search;

use std::sync::LazyLock;

pub use load::load;
pub use search::search;

use super::library::{self, File, NOTES};
use super::{Exercise, Question};
use crate::methods;
use crate::problem::{Method, Problem};
use crate::text::{Prose, Text, msg};

/// What a note is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// A notion.
    Definition,
    /// A result that serves to prove another.
    Lemma,
    /// A result, be it called a theorem, a proposition or a corollary.
    Theorem,
    /// An algorithm.
    Method,
}

impl Kind {
    /// Every kind.
    pub const ALL: [Kind; 4] = [Kind::Definition, Kind::Lemma, Kind::Theorem, Kind::Method];

    /// Its name in files and in JSON.
    pub fn name(self) -> &'static str {
        ["definition", "lemma", "theorem", "method"][self as usize]
    }

    /// Its name on screen.
    pub fn label(self) -> Text {
        match self {
            Kind::Definition => msg::note_definition(),
            Kind::Lemma => msg::note_lemma(),
            Kind::Theorem => msg::note_theorem(),
            Kind::Method => msg::note_method(),
        }
    }

    /// Whether a note of this kind states something that has a proof.
    pub fn is_proved(self) -> bool {
        matches!(self, Kind::Lemma | Kind::Theorem)
    }
}

/// One note.
#[derive(Clone, Debug)]
pub struct Note {
    /// What names it in links and commands.
    pub id: String,
    /// What it is about.
    pub kind: Kind,
    pub title: Prose,
    /// Where the handouts have it.
    pub references: Option<Prose>,
    /// Other names that a search should find it by.
    pub keywords: String,
    /// The definition, the result or the algorithm.
    pub statement: Prose,
    /// The idea of the proof, or the reason behind a definition.
    pub idea: Prose,
    /// The usual mistake.
    pub mistake: Prose,
    /// What to look at in the example.
    pub example: Prose,
    /// The example.
    pub problem: Problem,
    /// The names of the methods that it explains.
    pub methods: Vec<String>,
    /// The values that it explains: `value` of any method, or `method.value`.
    pub values: Vec<String>,
    /// Where to practise it: `exercise`, or `exercise#question`.
    pub exercises: Vec<String>,
    /// The ids of the notes to read next.
    pub see: Vec<String>,
}

impl Note {
    /// Its title.
    pub fn heading(&self) -> Text {
        Text::from(&self.title)
    }

    /// Its example, as an exercise that opens by the id `notes/ID`.
    pub fn as_exercise(&self) -> Exercise {
        Exercise {
            id: format!("{NOTES}/{}", self.id),
            title: Some(self.title.clone()),
            statement: Some(self.example.clone()),
            ..Exercise::bare(self.problem.clone())
        }
    }

    /// The ids of the exercises that it links to, each once.
    pub fn exercise_ids(&self) -> impl Iterator<Item = &str> {
        itertools::Itertools::unique(self.exercises.iter().filter_map(|link| link.split('#').next()))
    }
}

impl File {
    /// Whether it is a file of notes rather than an exercise.
    pub fn holds_notes(&self) -> bool {
        let has_line = |text: &str, wanted| text.lines().any(|line| line.trim() == wanted);
        self.text.as_ref().is_ok_and(|text| has_line(text, "[[note]]") && !has_line(text, "[problem]"))
    }
}

/// The built-in files of notes, in reading order.
pub fn files() -> Vec<File> {
    let mut files = library::built_in(|folder| folder.ends_with(NOTES));
    files.sort_by_cached_key(|file| file.id.clone());
    files
}

/// Every note, in reading order. `lint` reports a file that cannot be read.
pub fn all() -> &'static [Note] {
    static ALL: LazyLock<Vec<Note>> =
        LazyLock::new(|| files().iter().filter_map(|file| load(file.text.as_ref().ok()?).ok()).flatten().collect());
    &ALL
}

/// The note with this id.
pub fn named(id: &str) -> Option<&'static Note> {
    all().iter().find(|note| note.id == id)
}

/// The note whose example has the id `notes/ID`.
pub fn of_example(exercise_id: &str) -> Option<&'static Note> {
    named(exercise_id.strip_prefix(NOTES)?.strip_prefix('/')?)
}

/// The first note that has `entry` in one of its lists.
fn listing(list: fn(&Note) -> &Vec<String>, entry: &str) -> Option<&'static Note> {
    all().iter().find(|note| list(note).iter().any(|listed| listed == entry))
}

/// The note that explains a method.
pub fn of_method(method: &Method) -> Option<&'static Note> {
    listing(|note| &note.methods, method.name)
}

/// The note that explains a value of a method.
pub fn of_value(method: &Method, value: &str) -> Option<&'static Note> {
    listing(|note| &note.values, &format!("{}.{value}", method.name))
        .or_else(|| listing(|note| &note.values, value))
        .or_else(|| of_method(method))
}

/// The note that helps most with a question of the exercise `exercise_id`.
pub fn of_question(exercise_id: &str, question: &Question) -> Option<&'static Note> {
    let linked = |link: &str| listing(|note| &note.exercises, link);
    if let Some(note) = linked(&format!("{exercise_id}#{}", question.id)) {
        return Some(note);
    }
    if question.is_proof()
        && let Some(note) = linked(exercise_id)
    {
        return Some(note);
    }
    if question.problem.defines(&question.ask)
        && let Some(note) = listing(|note| &note.methods, methods::CALCULATION.name)
    {
        return Some(note);
    }
    of_value(question.problem.method, question.target().0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::methods;

    #[test]
    fn every_method_has_one_note() {
        for method in methods::ALL {
            let count = all().iter().filter(|note| note.methods.iter().any(|name| name == method.name)).count();
            assert_eq!(count, 1, "{}", method.name);
        }
    }

    #[test]
    fn a_question_leads_to_the_note_on_what_it_asks() {
        for (method, ask, id) in [
            ("huffman", "code", "huffman"),
            ("huffman", "code.a", "huffman"),
            ("huffman", "efficiency", "efficiency"),
            ("huffman", "dummies", "d-ary-huffman"),
            ("classify", "witness", "uniquely-decodable"),
            ("tunstall", "rate", "tunstall"),
            ("fano", "rate", "block-coding"),
        ] {
            let question = Question::about(&Problem::example(methods::named(method).unwrap()), ask);
            assert_eq!(of_question("", &question).unwrap().id, id, "{method} {ask}");
        }
    }

    /// The numbers such as `1.2.1` in a text; a decimal has one point only.
    fn cited_numbers(text: &str) -> impl Iterator<Item = &str> {
        let runs = text.split(|glyph: char| !glyph.is_ascii_digit() && glyph != '.').map(|run| run.trim_matches('.'));
        runs.filter(|run| run.split('.').map(str::len).eq([1, 1, 1]))
    }

    #[test]
    fn whatever_a_preset_cites_by_its_number_has_a_note() {
        let presets = library::presets();
        let cited: Vec<&str> = presets.iter().flat_map(|file| cited_numbers(file.text.as_ref().unwrap())).collect();
        assert!(cited.contains(&"2.1.2"));
        for number in cited {
            assert!(!search(number).is_empty(), "{number}");
        }
    }

    #[test]
    fn every_proof_of_a_preset_leads_to_a_note_that_lists_its_exercise() {
        for file in library::presets() {
            for question in file.open().unwrap().questions.iter().filter(|question| question.is_proof()) {
                let note = of_question(&file.id, question).unwrap();
                assert!(note.exercise_ids().any(|id| id == file.id), "{}#{}", file.id, question.id);
            }
        }
    }

    #[test]
    fn the_theorems_on_long_sequences_are_proved_in_an_exercise() {
        let presets = library::presets();
        let proved = |file: &File| -> Vec<&str> {
            let proofs = file.open().unwrap().questions.into_iter().filter(Question::is_proof);
            proofs.map(|proof| of_question(&file.id, &proof).unwrap().id.as_str()).collect()
        };
        let proved: Vec<&str> = presets.iter().flat_map(proved).collect();
        for number in ["1.2.1", "1.3.1", "1.5.1", "1.6.1", "1.6.2", "2.2.2"] {
            assert!(proved.contains(&search(&format!("theorem {number}"))[0].id.as_str()), "{number}");
        }
    }

    #[test]
    fn a_statement_has_its_hypotheses_in_both_languages() {
        for (id, english, french) in [
            ("shannon", "no symbol is certain", "certain"),
            ("source-coding", "no symbol is certain", "certain"),
            ("block-coding", "no symbol is certain", "certain"),
            ("markov", "irreducible", "irréductible"),
            ("source-code", "only means non-singular", "veut seulement dire régulier"),
        ] {
            let statement = &named(id).unwrap().statement;
            assert!(statement.en.contains(english) && statement.fr.contains(french), "{id}");
        }
    }

    #[test]
    fn no_example_is_the_problem_of_a_preset() {
        for file in library::presets() {
            assert!(!file.holds_notes(), "{}", file.id);
            for question in file.open().unwrap().questions {
                let same = all().iter().find(|note| note.problem == question.problem);
                assert_eq!(same.map(|note| &note.id), None, "{}", file.id);
            }
        }
    }
}
