//! The folder of drafts: one file per problem, renamed as its content changes.

use std::collections::HashMap;
use std::fs;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::files::IfExists;
use super::identity::{DRAFTS, key_of_problem};
use super::{draft_name, files, search_path};
use crate::exercise::Exercise;
use crate::problem::Problem;

/// What the file of one draft must become.
pub struct DraftFile {
    /// What tells the draft from the others of this run.
    pub number: usize,
    /// The saved draft that it was opened from.
    pub opened: Option<Arc<Exercise>>,
    /// The problem to keep; none if it is not worth a file any more.
    pub problem: Option<Problem>,
}

/// A file, and what this copy last saw there. One that holds anything else is someone else's work.
#[derive(Clone)]
struct Owned {
    path: PathBuf,
    text: String,
}

/// What one running copy knows of the folder.
#[derive(Default)]
pub struct DraftFolder {
    /// The file of each draft; none if it has none, or says the same as another.
    owned: HashMap<usize, Option<Owned>>,
    /// The key of the problem in each file that was looked at.
    keys: HashMap<PathBuf, Option<String>>,
}

fn text_of(problem: &Problem) -> String {
    Exercise::bare(problem.clone()).to_toml()
}

fn key_in(path: &Path) -> Option<String> {
    search_path::file_at(path).open().ok().map(|exercise| key_of_problem(&exercise.problem))
}

impl DraftFolder {
    /// The file that the draft may replace.
    fn file_of(&self, folder: &Path, draft: &DraftFile) -> Option<PathBuf> {
        let opened = || {
            let exercise = draft.opened.as_ref()?;
            let name = exercise.id.strip_prefix(DRAFTS)?;
            Some(Owned { path: folder.join(format!("{name}.toml")), text: text_of(&exercise.problem) })
        };
        let Owned { path, text } = self.owned.get(&draft.number).cloned().unwrap_or_else(opened)?;
        fs::read(&path).is_ok_and(|found| found == text.as_bytes()).then_some(path)
    }

    /// Whether a file other than `own` says the same as `problem`.
    fn has_twin(&mut self, folder: &Path, problem: &Problem, own: Option<&Path>) -> io::Result<bool> {
        let key = Some(key_of_problem(problem));
        for path in files::toml_files(folder)?.into_iter().filter(|path| Some(path.as_path()) != own) {
            let known = self.keys.entry(path.clone()).or_insert_with(|| key_in(&path));
            // The file may have changed since it was looked at.
            if *known == key && key_in(&path) == key {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn create(&mut self, folder: &Path, problem: &Problem, own: Option<&Path>) -> io::Result<Option<Owned>> {
        files::create_private_folder(folder)?;
        if self.has_twin(folder, problem, own)? {
            return Ok(None);
        }
        let name = draft_name::file_name(problem);
        let mut path = folder.join(format!("{name}.toml"));
        for number in 2.. {
            if Some(path.as_path()) == own || !path.exists() {
                break;
            }
            path = folder.join(format!("{name}-{number}.toml"));
        }
        let text = text_of(problem);
        let if_exists = if Some(path.as_path()) == own { IfExists::Replace } else { IfExists::Refuse };
        files::write_atomically(&path, text.as_bytes(), if_exists)?;
        self.keys.remove(&path);
        Ok(Some(Owned { path, text }))
    }

    /// Writes the new file of a draft, and only then removes the old one.
    pub fn write(&mut self, folder: &Path, draft: &DraftFile) -> io::Result<()> {
        let old = self.file_of(folder, draft);
        let new = match &draft.problem {
            Some(problem) => self.create(folder, problem, old.as_deref())?,
            None => None,
        };
        let outdated = old.filter(|old| new.as_ref().is_none_or(|new| new.path != *old));
        self.owned.insert(draft.number, new);
        outdated.map_or(Ok(()), fs::remove_file)
    }
}
