//! Chapters: the folders of the library, each with a title and a place.

use crate::text::{Text, msg};

/// The folder of the problems typed in the workbench.
const DRAFTS: &str = "drafts";

/// A chapter of the presets.
struct Handout {
    folder: &'static str,
    name: fn() -> Text,
    title: fn() -> Text,
}

/// The chapters of the presets, in the order of the course.
const COURSE: [Handout; 6] = [
    Handout { folder: "td2", name: msg::chapter_td2, title: msg::chapter_td2_title },
    Handout { folder: "sendrier", name: msg::chapter_sendrier, title: msg::chapter_sendrier_title },
    Handout { folder: "truncated", name: msg::chapter_truncated, title: msg::chapter_truncated_title },
    Handout { folder: "typical", name: msg::chapter_typical, title: msg::chapter_typical_title },
    Handout { folder: "gharbi", name: msg::chapter_gharbi, title: msg::chapter_gharbi_title },
    Handout { folder: "more", name: msg::chapter_more, title: msg::chapter_more_title },
];

/// The exercises whose ids start with the same folder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Chapter<'a> {
    /// That folder; empty for the files at the top of a library.
    pub folder: &'a str,
}

/// Where a chapter stands in the library.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    /// Among the user's folders, which come first.
    Own,
    /// At this rank in the course.
    Course(usize),
    /// Last, as the drafts.
    Drafts,
}

impl<'a> Chapter<'a> {
    /// The chapter of the exercise `id`.
    pub fn of(id: &'a str) -> Chapter<'a> {
        Chapter { folder: id.rsplit_once('/').map_or("", |(folder, _)| folder) }
    }

    /// Where it stands.
    pub fn place(self) -> Place {
        match COURSE.iter().position(|handout| handout.folder == self.folder) {
            Some(rank) => Place::Course(rank),
            None if self.folder == DRAFTS => Place::Drafts,
            None => Place::Own,
        }
    }

    /// What to call it in a word or two.
    pub fn name(self) -> Text {
        match self.place() {
            Place::Course(rank) => (COURSE[rank].name)(),
            Place::Drafts => msg::chapter_drafts(),
            Place::Own if self.folder.is_empty() => msg::chapter_own(),
            Place::Own => self.folder.into(),
        }
    }

    /// Its full title.
    pub fn title(self) -> Text {
        match self.place() {
            Place::Course(rank) => (COURSE[rank].title)(),
            Place::Drafts => msg::chapter_drafts_title(),
            Place::Own => self.name(),
        }
    }
}
