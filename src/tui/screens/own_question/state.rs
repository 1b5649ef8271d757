//! What is typed for a new question, and the values that it may be about.

use crate::exercise::Question;
use crate::input::names::folded;
use crate::problem::Problem;
use crate::text::{Prose, Text};
use crate::tui::editor::Editor;

/// A value that can be asked for.
pub struct AskableValue {
    pub name: String,
    /// What it is.
    pub label: Text,
    /// Its name and its label in both languages, folded for searching.
    words: String,
}

/// The dialog.
pub struct OwnQuestion {
    /// The problem that the question is about.
    pub problem: Problem,
    /// A name, some words of a label, or a formula.
    pub editor: Editor,
    /// The row under the cursor.
    pub cursor: usize,
    /// Why the question was refused.
    pub fault: Option<Text>,
    offers: Vec<AskableValue>,
}

impl OwnQuestion {
    /// Offers the values of these questions.
    pub fn new(problem: Problem, questions: &[Question]) -> OwnQuestion {
        let offer = |question: &Question| {
            let Prose { en, fr } = Prose::of(&question.label());
            AskableValue {
                name: question.ask.clone(),
                label: question.label(),
                words: folded(&format!("{} {en} {fr}", question.ask)),
            }
        };
        let offers = questions.iter().map(offer).collect();
        OwnQuestion { problem, editor: Editor::default(), cursor: 0, fault: None, offers }
    }

    /// Whether the text is a formula, and not the words of a search.
    pub fn is_formula(&self) -> bool {
        self.editor.text().contains(|glyph: char| !glyph.is_alphabetic() && !" _'’".contains(glyph))
    }

    /// The text before the name that is being typed. A search is all name.
    pub fn before_name(&self) -> String {
        let is_in_name = |glyph: char| glyph.is_alphabetic() || glyph == '_';
        if self.is_formula() { self.editor.text().trim_end_matches(is_in_name).into() } else { String::new() }
    }

    /// The values that match the name being typed; one of that very name comes first.
    pub fn found(&self) -> Vec<&AskableValue> {
        let wanted = folded(&self.editor.text()[self.before_name().len()..]);
        let mut found: Vec<&AskableValue> = self.offers.iter().filter(|offer| offer.words.contains(&wanted)).collect();
        found.sort_by_cached_key(|offer| folded(&offer.name) != wanted);
        found
    }

    /// The name under the cursor.
    pub fn chosen(&self) -> Option<String> {
        self.found().get(self.cursor).map(|offer| offer.name.clone())
    }
}
