//! The list of exercises, with its filter.

use std::path::Path;

use crate::exercise::Exercise;
use crate::input::names::folded;
use crate::store::progress::Progress;
use crate::store::search_path::SearchPath;
use crate::store::{draft_name, files};
use crate::text::{Prose, Text, Tone, msg};
use crate::tui::editor::Editor;

/// One exercise of the list.
pub struct Entry {
    /// Its id.
    pub id: String,
    /// The exercise, or what is wrong with its file.
    pub exercise: Result<Exercise, Text>,
    /// What the list calls it.
    pub title: Text,
    /// How much of it is solved.
    pub summary: Option<Text>,
    searched: String,
}

/// The library while it is open.
pub struct Library {
    entries: Vec<Entry>,
    /// Words to look for, or a path to open.
    pub filter: Editor,
    /// The place of the cursor among the matches.
    pub cursor: usize,
}

impl Library {
    /// Reads every exercise, and puts the cursor on `current`.
    pub fn open(search_path: &SearchPath, progress: &Progress, current: &str) -> Result<Library, Text> {
        let entry = |file: crate::exercise::library::File| {
            let exercise = file.open().map_err(|mut faults| faults.swap_remove(0));
            let title = exercise.as_ref().map_or_else(|_| msg::broken_file().toned(Tone::Bad), draft_name::title);
            let Prose { en, fr } = Prose::of(&title);
            let method = exercise.as_ref().map_or("", |exercise| exercise.problem.method.name);
            let summary = exercise.as_ref().ok().map(|exercise| progress.summary(exercise));
            Entry {
                summary,
                searched: folded(&format!("{} {en} {fr} {method}", file.id)),
                id: file.id,
                exercise,
                title,
            }
        };
        let entries: Vec<Entry> = search_path.all()?.into_iter().map(entry).collect();
        let cursor = entries.iter().position(|entry| entry.id == current).unwrap_or(0);
        Ok(Library { entries, filter: Editor::default(), cursor })
    }

    /// The entries that contain every word of the filter, in either language and without accents.
    pub fn matches(&self) -> Vec<&Entry> {
        let words: Vec<String> = self.filter.text().split_whitespace().take(20).map(folded).collect();
        self.entries.iter().filter(|entry| words.iter().all(|word| entry.searched.contains(word))).collect()
    }

    /// The filter as a path, if it is one that exists and no exercise matches it.
    pub fn path(&self) -> Option<std::path::PathBuf> {
        let path = files::expanded(&self.filter.text());
        (self.matches().is_empty() && Path::exists(&path)).then_some(path)
    }
}
