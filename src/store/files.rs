//! Reading and writing users' files, within the limits and without losing anything.

use std::fs;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use crate::input::{self, encoding};
use crate::limits::Limit;
use crate::text::{Text, msg};

/// Folders are searched this deep, which also ends loops of links.
const DEEPEST_FOLDER: usize = 8;
/// A longer chain of links is a loop.
const MOST_LINKS: usize = 40;
/// What the name of a file starts with while it is being written.
const UNFINISHED: &str = ".tmp-kraftbench-";
/// How long such a file may stay empty before its writer locks it.
const BEFORE_LOCK: Duration = Duration::from_secs(2);

/// A failure on a file, in the user's language where the cause is a usual one.
pub fn failure(path: &Path, error: &io::Error) -> Text {
    let cause = match error.kind() {
        io::ErrorKind::NotFound => msg::file_not_found(),
        io::ErrorKind::PermissionDenied | io::ErrorKind::ReadOnlyFilesystem => msg::file_forbidden(),
        io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded | io::ErrorKind::FileTooLarge => msg::disk_full(),
        io::ErrorKind::IsADirectory => msg::is_a_folder(),
        io::ErrorKind::NotADirectory => msg::not_a_folder(),
        _ => error.to_string().into(),
    };
    msg::labelled(path.display().to_string(), cause)
}

/// The text of a file, or of standard input for `-`.
pub fn read_text(path: &Path) -> Result<String, Text> {
    read_with(path, encoding::decode)
}

/// What `decode` makes of the bytes of a file, or of standard input for `-`.
pub fn read_with<T>(path: &Path, decode: impl FnOnce(&[u8]) -> input::Result<T>) -> Result<T, Text> {
    let most = Limit::FileBytes.max() as u64 + 1;
    let mut bytes = Vec::new();
    let read = if path == Path::new("-") {
        io::stdin().take(most).read_to_end(&mut bytes)
    } else {
        fs::File::open(path).and_then(|file| file.take(most).read_to_end(&mut bytes))
    };
    read.map_err(|error| failure(path, &error))?;
    let decoded = Limit::FileBytes.check(bytes.len()).map_err(Into::into).and_then(|()| decode(&bytes));
    decoded.map_err(|error| msg::labelled(path.display().to_string(), error.message))
}

/// The `.toml` files under a folder, sorted. Hidden files and folders are passed over.
pub fn toml_files(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let (mut found, mut waiting) = (Vec::new(), vec![(folder.to_path_buf(), 0)]);
    while let Some((next, depth)) = waiting.pop() {
        let entries = match fs::read_dir(&next) {
            Err(_) if depth > 0 => continue,
            entries => entries?,
        };
        for entry in entries.flatten().filter(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")) {
            let path = entry.path();
            if path.is_dir() && depth < DEEPEST_FOLDER {
                waiting.push((path, depth + 1));
            } else if path.is_file() && path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml"))
            {
                found.push(path);
            }
        }
    }
    found.sort();
    Ok(found)
}

/// Creates a folder, and those above it that are missing, for the user's eyes only.
pub fn create_private_folder(path: &Path) -> io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(path)
}

/// What becomes of a file that is in the way of a new one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IfExists {
    /// It is lost.
    Replace,
    /// It stays, and writing fails with `AlreadyExists`.
    Refuse,
}

/// The file that a path stands for once its links are followed, whether or not it exists.
pub(super) fn link_target(path: &Path) -> PathBuf {
    let next = |link: &PathBuf| Some(link.parent()?.join(fs::read_link(link).ok()?));
    std::iter::successors(Some(path.to_path_buf()), next).take(MOST_LINKS).last().unwrap_or_default()
}

/// Removes the files of a folder whose names start with `prefix` and whose writers were killed.
pub(super) fn remove_unfinished(folder: &Path, prefix: &str) {
    let is_abandoned = |entry: &fs::DirEntry| -> io::Result<bool> {
        let about = entry.metadata()?;
        let was_locked = about.len() > 0 || about.modified()?.elapsed().is_ok_and(|age| age > BEFORE_LOCK);
        Ok(about.is_file() && was_locked && fs::File::open(entry.path())?.try_lock_shared().is_ok())
    };
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(prefix) && is_abandoned(&entry).unwrap_or(false) {
            // What cannot be removed does no harm.
            let _ = fs::remove_file(entry.path());
        }
    }
}

/// Writes a whole file or nothing. Through a link, it is the file linked to that is replaced, and it keeps its permissions.
pub fn write_atomically(path: &Path, bytes: &[u8], if_exists: IfExists) -> io::Result<()> {
    let path = if if_exists == IfExists::Replace { link_target(path) } else { path.into() };
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    remove_unfinished(folder, UNFINISHED);
    // Opened like any new file, so that it gets the user's usual permissions.
    let mut file = tempfile::Builder::new().prefix(UNFINISHED).make_in(folder, |path| fs::File::create_new(path))?;
    // Some disks know neither locks nor permissions, and are written to all the same.
    let _ = file.as_file().lock();
    let _ = fs::metadata(&path).and_then(|old| file.as_file().set_permissions(old.permissions()));
    file.write_all(bytes)?;
    file.as_file().sync_data()?;
    match if_exists {
        IfExists::Replace => file.persist(path)?,
        IfExists::Refuse => file.persist_noclobber(path)?,
    };
    Ok(())
}

/// A typed path, with `~` for the home folder.
pub fn expanded(typed: &str) -> PathBuf {
    let typed = typed.trim();
    typed.strip_prefix("~/").zip(std::env::home_dir()).map_or_else(|| typed.into(), |(rest, home)| home.join(rest))
}
