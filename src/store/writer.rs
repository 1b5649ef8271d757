//! Writes progress, drafts and the session. What cannot be written now is tried again with the next save.

use std::collections::{BTreeMap, HashMap};
use std::fs;
use std::path::PathBuf;
use std::sync::Arc;

use super::progress::{Change, Deed, Progress};
use super::session::Session;
use super::{Folders, files, json_file};
use crate::exercise::Exercise;
use crate::text::{Text, msg};

/// Something to save.
pub enum Save {
    /// A change of progress.
    Progress(Change),
    /// What is on screen.
    Session(Session),
    /// A typed problem.
    Draft(Draft),
}

/// A typed problem, to be kept as an exercise file.
pub struct Draft {
    /// The name of its file.
    pub name: String,
    /// The problem.
    pub exercise: Arc<Exercise>,
    /// What was opened; a file that holds anything else is another copy's work.
    pub opened: Arc<Exercise>,
}

/// How a save went.
#[derive(Default)]
pub struct Saved {
    /// The progress on disk, that of other copies included, if it was looked at.
    pub progress: Option<Progress>,
    /// Files set aside.
    pub notices: Vec<Text>,
    /// Why something is not saved.
    pub fault: Option<Text>,
}

/// The writer of one running copy.
#[derive(Default)]
pub struct Writer {
    folders: Option<Folders>,
    changes: Vec<Change>,
    session: Option<Session>,
    drafts: BTreeMap<String, Draft>,
    /// For each draft, its file and what this copy last wrote there.
    written: HashMap<String, (PathBuf, String)>,
    progress_checked: bool,
}

impl Writer {
    /// A writer to these folders.
    pub fn new(folders: Option<Folders>) -> Writer {
        Writer { folders, ..Writer::default() }
    }

    fn take(&mut self, save: Save) {
        match save {
            Save::Session(session) => self.session = Some(session),
            Save::Draft(draft) => _ = self.drafts.insert(draft.name.clone(), draft),
            Save::Progress(change) => {
                let is_typing = |one: &Change| {
                    matches!(one.deed, Deed::Typed(_))
                        && (&one.exercise, &one.question) == (&change.exercise, &change.question)
                };
                self.changes.pop_if(|last| is_typing(last) && is_typing(&change));
                self.changes.push(change);
            }
        }
    }

    /// Saves these, and whatever is left from before.
    pub fn save(&mut self, saves: impl IntoIterator<Item = Save>) -> Saved {
        saves.into_iter().for_each(|save| self.take(save));
        let Some(folders) = self.folders.clone() else {
            return Saved { fault: Some(msg::no_home()), ..Saved::default() };
        };
        let mut saved = Saved::default();
        if !self.changes.is_empty() || !self.progress_checked {
            let change = |progress: &mut _| self.changes.iter().for_each(|change| change.apply(progress));
            match json_file::update(&folders.progress(), &mut saved.notices, change) {
                Ok(progress) => {
                    (saved.progress, self.changes, self.progress_checked) = (Some(Progress(progress)), Vec::new(), true)
                }
                Err(fault) => saved.fault = Some(fault),
            }
        }
        if let Some(session) = &self.session {
            match json_file::update(&folders.session(), &mut saved.notices, |object| session.write(object)) {
                Ok(_) => self.session = None,
                Err(fault) => saved.fault = saved.fault.or(Some(fault)),
            }
        }
        for (name, draft) in std::mem::take(&mut self.drafts) {
            if let Err(error) = self.write_draft(&folders, &draft) {
                saved.fault = saved.fault.or(Some(files::failure(&folders.drafts(), &error)));
                self.drafts.insert(name, draft);
            }
        }
        saved
    }

    fn write_draft(&mut self, folders: &Folders, draft: &Draft) -> std::io::Result<()> {
        fs::create_dir_all(folders.drafts())?;
        let file = |suffix: String| folders.drafts().join(format!("{}{suffix}.toml", draft.name));
        let (mut path, ours) =
            self.written.get(&draft.name).cloned().unwrap_or_else(|| (file(String::new()), draft.opened.to_toml()));
        let is_ours = fs::read(&path).is_ok_and(|found| found == ours.as_bytes());
        if !is_ours && path.exists() {
            path = (2..).map(|number| file(format!("-{number}"))).find(|other| !other.exists()).unwrap_or(path);
        }
        let text = draft.exercise.to_toml();
        files::write_atomically(&path, text.as_bytes(), is_ours)?;
        self.written.insert(draft.name.clone(), (path, text));
        Ok(())
    }
}
