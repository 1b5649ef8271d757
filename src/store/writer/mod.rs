//! Writes progress, drafts and the session. What cannot be written now is tried again with the next save.

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use super::draft_files::{DraftFile, DraftFolder};
use super::progress::{Progress, Update};
use super::session::Session;
use super::{Folders, files, json_file};
use crate::text::{Text, msg};

/// Something to save.
pub enum Save {
    /// A change of progress.
    Progress(Update),
    /// What is on screen.
    Session(Session),
    /// A typed problem.
    Draft(DraftFile),
}

/// How a save went.
#[derive(Default)]
pub struct SaveOutcome {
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
    changes: Vec<Update>,
    session: Option<Session>,
    drafts: BTreeMap<usize, DraftFile>,
    draft_folder: DraftFolder,
    progress_checked: bool,
}

impl Writer {
    /// A writer to these folders, which it clears of what a killed copy of any release was writing.
    pub fn new(folders: Option<Folders>) -> Writer {
        for folder in folders.iter().flat_map(|folders| [folders.data.clone(), folders.state.clone(), folders.drafts()])
        {
            files::remove_unfinished(&folder, ".tmp");
        }
        Writer { folders, ..Writer::default() }
    }

    /// Whether answers, moves or drafts are still to be written.
    pub fn holds_work(&self) -> bool {
        !self.changes.is_empty() || self.drafts.values().any(|draft| draft.problem.is_some())
    }

    fn take(&mut self, save: Save) {
        match save {
            Save::Session(session) => self.session = Some(session),
            Save::Draft(draft) => _ = self.drafts.insert(draft.number, draft),
            Save::Progress(change) => {
                self.changes.pop_if(|last| change.replaces(last));
                self.changes.push(change);
            }
        }
    }

    /// Saves these, and whatever is left from before.
    pub fn save(&mut self, saves: impl IntoIterator<Item = Save>) -> SaveOutcome {
        for save in saves {
            self.take(save);
        }
        let Some(folders) = self.folders.clone() else {
            return SaveOutcome { fault: Some(msg::no_home()), ..SaveOutcome::default() };
        };
        let mut saved = SaveOutcome::default();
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
        for (number, draft) in std::mem::take(&mut self.drafts) {
            if let Err(error) = self.draft_folder.write(&folders.drafts(), &draft) {
                saved.fault = saved.fault.or(Some(files::failure(&folders.drafts(), &error)));
                self.drafts.insert(number, draft);
            }
        }
        saved
    }
}
