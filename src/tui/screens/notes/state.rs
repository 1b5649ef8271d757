//! The note being read, the way back from it, and the search for another.

use crate::document::note::Idea;
use crate::exercise::notes::Note;
use crate::exercise::{Exercise, library, notes};
use crate::tui::editor::Editor;
use crate::tui::widgets::scroll::Scroll;

/// Where a number under a note leads.
pub enum Link {
    /// To another note.
    Note(&'static Note),
    /// To an exercise.
    Exercise(Box<Exercise>),
}

/// A search under way.
pub struct Search {
    /// Its words.
    pub query: Editor,
    /// The notes that match them, best first.
    pub found: Vec<&'static Note>,
    /// The place of the cursor among those.
    pub cursor: usize,
}

/// The notes while they are open.
pub struct Notes {
    /// The note being read.
    pub note: &'static Note,
    /// Its links, in the order of their numbers.
    pub links: Vec<Link>,
    /// Its scrolling.
    pub scroll: Scroll,
    /// The notes whose links led to it.
    pub trail: Vec<&'static Note>,
    /// The search, while one is typed.
    pub search: Option<Search>,
    /// Whether the ideas of proofs may be shown.
    pub idea: Idea,
}

fn links(note: &Note) -> Vec<Link> {
    let presets = library::presets();
    let exercise = |id| presets.iter().find(|file| file.id == id)?.open().ok();
    let related = note.see.iter().filter_map(|id| notes::named(id)).map(Link::Note);
    related.chain(note.exercise_ids().filter_map(exercise).map(Box::new).map(Link::Exercise)).collect()
}

impl Notes {
    /// Opens a note.
    pub fn new(note: &'static Note, idea: Idea) -> Notes {
        Notes { note, links: links(note), scroll: Scroll::default(), trail: Vec::new(), search: None, idea }
    }

    /// Shows a note from its top.
    pub fn read(&mut self, note: &'static Note) {
        (self.note, self.links, self.scroll, self.search) = (note, links(note), Scroll::default(), None);
    }

    /// The place of the note among all of them.
    pub fn place(&self) -> usize {
        notes::all().iter().position(|note| note.id == self.note.id).unwrap_or(0)
    }

    /// Lists every note, with the cursor on this one.
    pub fn start_search(&mut self) {
        self.search = Some(Search { query: Editor::default(), found: notes::search(""), cursor: self.place() });
    }

    /// The notes of the list, and the place of the cursor in it.
    pub fn listed(&self) -> (Vec<&'static Note>, usize) {
        match &self.search {
            Some(search) => (search.found.clone(), search.cursor),
            None => (notes::all().iter().collect(), self.place()),
        }
    }
}

impl Search {
    /// The note under the cursor.
    pub fn chosen(&self) -> Option<&'static Note> {
        self.found.get(self.cursor).copied()
    }

    /// Looks for the words as they now stand.
    pub fn renew(&mut self) {
        (self.found, self.cursor) = (notes::search(&self.query.text()), 0);
    }
}
