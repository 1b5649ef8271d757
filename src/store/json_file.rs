//! A versioned JSON file that several running copies change without losing each other's work.

use std::fs::{self, File, TryLockError};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use serde_json::{Map, Value};

use super::files::{self, IfExists};
use crate::text::{Text, msg};

/// The version of the progress and session files that this program reads and writes.
pub const FORMAT: u64 = 1;
/// How long to wait for another copy, which may be suspended while it holds the lock.
const PATIENCE: Duration = Duration::from_millis(700);

/// A JSON object.
pub type Object = Map<String, Value>;

/// What a file holds.
pub enum FileContent {
    /// Entries of a format that this program knows; none if there is no file.
    Known(Object),
    /// Entries of a later format, to be read as far as they make sense and never written.
    Newer(Object),
    /// Something else.
    Damaged,
}

/// Reads a file.
pub fn read(path: &Path) -> io::Result<FileContent> {
    let bytes = match fs::read(path) {
        Err(error) if matches!(error.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory) => {
            return Ok(FileContent::Known(Object::new()));
        }
        bytes => bytes?,
    };
    let Ok(Value::Object(object)) = serde_json::from_slice(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&bytes))
    else {
        return Ok(FileContent::Damaged);
    };
    Ok(match object.get("format").and_then(Value::as_u64) {
        Some(..=FORMAT) => FileContent::Known(object),
        Some(_) => FileContent::Newer(object),
        None => FileContent::Damaged,
    })
}

/// The object under a key. Anything else found there is kept under another name.
pub fn object_at<'a>(object: &'a mut Object, key: &str) -> &'a mut Object {
    if let Some(other) = object.get(key).filter(|value| !value.is_object()).cloned() {
        object.insert(format!("{key}~"), other);
        object.remove(key);
    }
    match object.entry(key).or_insert_with(|| Object::new().into()) {
        Value::Object(inner) => inner,
        _ => unreachable!("anything but an object was just removed"),
    }
}

/// Holds the lock of a file until dropped. Where the file system has no locks, work goes on without.
fn lock(path: &Path) -> io::Result<File> {
    let file = File::options().create(true).truncate(false).write(true).open(path.with_extension("lock"))?;
    let started = Instant::now();
    while let Err(TryLockError::WouldBlock) = file.try_lock() {
        if started.elapsed() > PATIENCE {
            return Err(io::ErrorKind::ResourceBusy.into());
        }
        std::thread::sleep(Duration::from_millis(2));
    }
    Ok(file)
}

fn set_aside(path: &Path) -> io::Result<PathBuf> {
    let mut names = (1..).map(|number| path.with_extension(format!("damaged-{number}.json")));
    let aside = names.find(|name| fs::symlink_metadata(name).is_err()).unwrap_or_default();
    fs::rename(path, &aside).map(|()| aside)
}

/// Applies a change to what the file holds now, and returns the result. A damaged file is set aside, with a notice.
pub fn update(path: &Path, notices: &mut Vec<Text>, change: impl FnOnce(&mut Object)) -> Result<Object, Text> {
    let failure = |error| files::failure(path, &error);
    path.parent().map_or(Ok(()), files::create_private_folder).map_err(failure)?;
    let _lock = lock(path).map_err(failure)?;
    let mut object = match read(path).map_err(failure)? {
        FileContent::Known(object) => object,
        FileContent::Newer(_) => return Err(msg::saved_by_newer(path.display().to_string())),
        FileContent::Damaged => {
            notices.push(msg::set_aside(set_aside(&files::link_target(path)).map_err(failure)?.display().to_string()));
            Object::new()
        }
    };
    let before = object.clone();
    object.insert("format".into(), FORMAT.into());
    change(&mut object);
    if object != before {
        let text = serde_json::to_string_pretty(&object).map_err(|error| error.to_string())?;
        files::write_atomically(path, (text + "\n").as_bytes(), IfExists::Replace).map_err(failure)?;
    }
    Ok(object)
}
