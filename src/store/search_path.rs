//! Where exercises are found: in the program, in the user's folders, or at a path.

use std::path::{Path, PathBuf};

use super::identity::DRAFTS;
use super::{Folders, files};
use crate::exercise::contents::ContentsLine;
use crate::exercise::drill::Drill;
use crate::exercise::library::File;
use crate::exercise::{Exercise, contents, library, notes};
use crate::input::{names, quoted};
use crate::methods;
use crate::problem::Problem;
use crate::text::{Text, formula, msg};

/// The folders to look in, beside the built-in exercises.
#[derive(Clone, Debug, Default)]
pub struct SearchPath {
    /// Folders that the user named.
    pub extra: Vec<PathBuf>,
    /// The program's own folders.
    pub folders: Option<Folders>,
}

/// One file, named by its full path.
pub fn file_at(path: &Path) -> File {
    let id = std::path::absolute(path).unwrap_or_else(|_| path.into()).display().to_string();
    File { id, name: path.display().to_string(), text: files::read_text(path).map(Into::into) }
}

/// The files of a folder, named by their paths inside it.
pub fn files_in(folder: &Path) -> Result<Vec<File>, Text> {
    let paths = files::toml_files(folder).map_err(|error| files::failure(folder, &error))?;
    let file = |path: &PathBuf| {
        let id = path.strip_prefix(folder).unwrap_or(path).with_extension("").to_string_lossy().replace('\\', "/");
        File { id, ..file_at(path) }
    };
    Ok(paths.iter().map(file).collect())
}

impl SearchPath {
    /// Every exercise: the user's own, the presets that those do not replace, then the drafts, latest first.
    pub fn all(&self) -> Result<Vec<File>, Text> {
        let mut all = Vec::new();
        for folder in &self.extra {
            all.extend(files_in(folder)?);
        }
        if let Some(folders) = &self.folders {
            all.extend(files_in(&folders.exercises()).unwrap_or_default());
        }
        all.extend(library::presets());
        all.extend(self.drafts());
        all.retain(|file| !file.holds_notes());
        let mut seen = std::collections::HashSet::new();
        all.retain(|file| seen.insert(file.id.clone()));
        Ok(all)
    }

    /// The drafts, latest first.
    fn drafts(&self) -> Vec<File> {
        let Some(folders) = &self.folders else { return Vec::new() };
        let mut drafts = files_in(&folders.drafts()).unwrap_or_default();
        let changed = |file: &File| std::fs::metadata(&file.name).and_then(|about| about.modified()).ok();
        drafts.sort_by_cached_key(|file| std::cmp::Reverse(changed(file)));
        for draft in &mut drafts {
            draft.id.insert_str(0, DRAFTS);
        }
        drafts
    }

    /// Every exercise, read and in the order of its handout.
    pub fn contents(&self) -> Result<Vec<ContentsLine>, Text> {
        Ok(contents::contents(self.all()?))
    }

    /// The files of the folder or the chapter that `target` names; none if it names neither.
    pub(crate) fn chapter_files(&self, target: &Path) -> Result<Vec<File>, Text> {
        if target.is_dir() {
            return files_in(target);
        }
        let start = format!("{}/", target.to_string_lossy().trim_end_matches('/'));
        Ok(self.all()?.into_iter().filter(|file| file.id.starts_with(&start)).collect())
    }

    /// The exercise that follows `id` in the library or, for a file opened by its path, in its folder.
    pub fn next_after(&self, id: &str) -> Option<Exercise> {
        let path = Path::new(id);
        if !path.is_absolute() {
            return contents::after(self.contents().ok()?, id);
        }
        let beside = std::fs::read_dir(path.parent()?).ok()?.filter_map(|entry| Some(entry.ok()?.path()));
        let mut paths: Vec<PathBuf> =
            beside.filter(|other| other.is_file() && other.extension().is_some_and(|end| end == "toml")).collect();
        paths.sort();
        contents::after(contents::contents(paths.iter().map(|path| file_at(path)).collect()), id)
    }

    /// The exercise that a method name, an id or a path stands for.
    pub fn open(&self, target: &Path) -> Result<Exercise, Text> {
        let name = target.to_string_lossy();
        if let Ok(method) = methods::named(&name) {
            return Ok(Exercise::bare(Problem::new(method)));
        }
        if let Some(drill) = Drill::named(&name) {
            return drill.exercise().map_err(|error| error.message);
        }
        let is_path = name == "-" || (target.exists() && !target.is_dir()) || name.to_lowercase().ends_with(".toml");
        if is_path {
            return opened(&file_at(target));
        }
        let all = self.all()?;
        let exact = all.iter().find(|file| file.id == name);
        if let Some(file) = exact.or_else(|| all.iter().find(|file| file.id.eq_ignore_ascii_case(&name))) {
            return opened(file);
        }
        if let Some(note) = notes::of_example(&name) {
            return Ok(note.as_exercise());
        }
        let known = methods::ALL.iter().map(|method| method.name).chain(all.iter().map(|file| file.id.as_str()));
        Err(msg::unknown_target(quoted(&name), names::suggestion(&name, known)))
    }
}

/// The exercise of a file, or its first faults, one on each line.
fn opened(file: &File) -> Result<Exercise, Text> {
    file.open().map_err(|faults| Text::list(faults.into_iter().take(10), formula!("\n")))
}
