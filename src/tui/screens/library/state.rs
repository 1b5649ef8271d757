//! What the library lists, chapter by chapter, and where its cursor is.

use std::path::PathBuf;
use std::rc::Rc;

use itertools::Itertools;

use super::entry::{self, Entry, Fit};
use crate::exercise::chapter::{Chapter, Place};
use crate::exercise::notes::{self, Note};
use crate::store::files;
use crate::store::progress::Progress;
use crate::store::search_path::SearchPath;
use crate::text::{Text, msg};
use crate::tui::editor::Editor;
use crate::tui::widgets::list::moved;

/// Something that the library can open.
pub enum Item {
    /// An exercise or a draft.
    Exercise(Rc<Entry>),
    /// A definition or a theorem.
    Note(&'static Note),
    /// The file or the folder whose path was typed.
    Path(PathBuf),
}

/// The items under one heading.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Group<'a> {
    /// The exercises of a chapter.
    Chapter(Chapter<'a>),
    Notes,
    /// The typed path.
    Path,
}

/// One row of the list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LibraryRow<'a> {
    /// The heading of a group.
    Heading(Group<'a>),
    /// The item at this place among those found.
    Item(usize),
}

/// The library while it is open.
pub struct Library {
    entries: Vec<Rc<Entry>>,
    /// Words to look for, or a path to open.
    pub filter: Editor,
    /// The filter when it was last searched for.
    searched: String,
    /// What matches it.
    pub found: Vec<Item>,
    /// The place of the cursor among those.
    pub cursor: usize,
}

impl Item {
    /// The group that it is listed in.
    pub fn group(&self) -> Group<'_> {
        match self {
            Item::Exercise(entry) => Group::Chapter(entry.listed.chapter()),
            Item::Note(_) => Group::Notes,
            Item::Path(_) => Group::Path,
        }
    }
}

impl Group<'_> {
    /// What to call it in a word or two.
    pub fn name(self) -> Text {
        match self {
            Group::Chapter(chapter) => chapter.name(),
            Group::Notes => msg::group_notes(),
            Group::Path => msg::group_path(),
        }
    }

    /// Its heading.
    pub fn title(self) -> Text {
        match self {
            Group::Chapter(chapter) => chapter.title(),
            Group::Notes => msg::group_notes_title(),
            Group::Path => self.name(),
        }
    }
}

impl Library {
    /// Reads every exercise, and puts the cursor on `current` or else on the first that is not a draft.
    pub fn open(search_path: &SearchPath, progress: &Progress, current: &str) -> Result<Library, Text> {
        let is_draft = |entry: &Rc<Entry>| entry.listed.chapter().place() == Place::Drafts;
        let mut entries =
            search_path.contents()?.into_iter().map(|listed| Rc::new(Entry::new(listed, progress))).collect_vec();
        // The student's own work goes first, where it cannot be missed.
        entries.sort_by_key(|entry| !is_draft(entry));
        let cursor = entries.iter().position(|entry| entry.listed.id == current);
        let cursor = cursor.or_else(|| entries.iter().position(|entry| !is_draft(entry))).unwrap_or(0);
        let found = entries.iter().cloned().map(Item::Exercise).collect();
        Ok(Library { entries, filter: Editor::default(), searched: String::new(), found, cursor })
    }

    /// Whether something is searched for.
    pub fn is_filtered(&self) -> bool {
        !self.searched.is_empty()
    }

    /// Lists what matches the filter in the order of the course, with the cursor on the best match.
    pub fn search(&mut self) {
        let search = self.filter.text().trim().to_string();
        if search == self.searched {
            return;
        }
        let words = entry::words(&search);
        let path = Some(files::expanded(&search)).filter(|path| !search.is_empty() && path.exists());
        let mut found = path.map(|path| (Fit::Path, Item::Path(path))).into_iter().collect_vec();
        // Signs alone, such as `..`, can only be a path.
        if search.is_empty() || !words.is_empty() {
            let matching = |entry: &Rc<Entry>| Some((entry.fit(&words)?, Item::Exercise(entry.clone())));
            found.extend(self.entries.iter().filter_map(matching));
        }
        if !words.is_empty() {
            found.extend(notes::search(&search).into_iter().map(|note| (Fit::Note, Item::Note(note))));
        }
        self.cursor = found.iter().position_min_by_key(|(fit, _)| *fit).unwrap_or(0);
        self.found = found.into_iter().map(|(_, item)| item).collect();
        self.searched = search;
    }

    /// The item under the cursor.
    pub fn current(&self) -> Option<&Item> {
        self.found.get(self.cursor)
    }

    /// Each group that is listed, with the place of its first item.
    pub fn groups(&self) -> Vec<(usize, Group<'_>)> {
        self.found.iter().map(Item::group).enumerate().dedup_by(|(_, one), (_, other)| one == other).collect()
    }

    /// The rows of the list: each group under its heading.
    pub fn rows(&self) -> Vec<LibraryRow<'_>> {
        let mut rows = (0..self.found.len()).map(LibraryRow::Item).collect_vec();
        for (first, group) in self.groups().into_iter().rev() {
            rows.insert(first, LibraryRow::Heading(group));
        }
        rows
    }

    /// Puts the cursor at the start of the group that is `by` further on.
    pub fn jump(&mut self, by: isize) {
        let starts = self.groups().into_iter().map(|(first, _)| first).collect_vec();
        if let Some(here) = starts.iter().rposition(|&first| first <= self.cursor) {
            self.cursor = starts[moved(here, by, starts.len())];
        }
    }
}
