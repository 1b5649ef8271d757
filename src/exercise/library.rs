//! The exercises that can be opened by id: those built in, and the user's own.

use std::borrow::Cow;
use std::path::Path;

use include_dir::{Dir, include_dir};

use super::chapter::Chapter;
use super::toml_file::located;
use super::{Exercise, load};
use crate::text::{Text, msg};

/// The built-in files: a folder per chapter, and one for the notes.
pub(super) static PRESETS: Dir = include_dir!("$CARGO_MANIFEST_DIR/exercises");

/// The folder of the notes, which also starts the id of the example of each.
pub(super) const NOTES: &str = "notes";

/// An exercise file, not yet parsed.
#[derive(Clone, Debug)]
pub struct File {
    /// Its path from the top of its library, without `.toml`.
    pub id: String,
    /// What to call it in a message.
    pub name: String,
    /// Its text, or why that could not be read.
    pub text: Result<Cow<'static, str>, Text>,
}

impl File {
    /// The exercise, or every fault of the file, each naming the file.
    pub fn open(&self) -> Result<Exercise, Vec<Text>> {
        let text = self.text.as_ref().map_err(|error| vec![error.clone()])?;
        load(&self.id, text)
            .map_err(|faults| faults.iter().map(|fault| msg::labelled(&self.name, located(fault, text))).collect())
    }
}

/// The built-in files of the folders that are `wanted`.
pub(super) fn built_in(wanted: impl Fn(&Path) -> bool) -> Vec<File> {
    let folders = PRESETS.dirs().filter(|folder| wanted(folder.path()));
    let files = folders.flat_map(Dir::files).filter_map(|file| {
        let id = file.path().to_str()?.strip_suffix(".toml")?.replace('\\', "/");
        Some(File { name: id.clone(), id, text: Ok(Cow::Borrowed(file.contents_utf8()?)) })
    });
    files.collect()
}

/// The built-in exercises, chapter by chapter. [`super::contents`] puts each chapter in order.
pub fn presets() -> Vec<File> {
    let mut files = built_in(|folder| !folder.ends_with(NOTES));
    files.sort_by_cached_key(|file| (Chapter::of(&file.id).place(), file.id.clone()));
    files
}
