//! The files that a class hands in: all of them, each with its text or the reason why it has none.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::files;
use crate::input::{Result as Read, encoding};
use crate::text::{Text, msg};

/// What systems and editors leave in a folder, by the start of its name.
const LITTER: [&str; 8] = [".DS_Store", "._", ".git", ".~lock.", "~$", "Thumbs.db", "desktop.ini", "__MACOSX"];

/// One file.
pub struct HandedIn {
    /// Where it is.
    pub path: PathBuf,
    /// Its text, or why it has none, after its name.
    pub text: Result<String, Text>,
}

/// What a file is, if its first bytes show that it is not plain text.
fn other_format(bytes: &[u8]) -> Option<Text> {
    let starts = |marks: &[&[u8]]| marks.iter().any(|mark| bytes.starts_with(mark));
    if starts(&[b"%PDF"]) {
        Some(msg::file_is_pdf())
    } else if starts(&[b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"{\\rtf", b"\x1f\x8b", b"Rar!", b"7z\xbc"]) {
        Some(msg::file_is_document())
    } else {
        starts(&[b"\x89PNG", b"\xff\xd8\xff", b"GIF8"]).then(msg::file_is_picture)
    }
}

fn plain_text(bytes: &[u8]) -> Read<String> {
    if let Some(format) = other_format(bytes) {
        return Err(msg::ask_for_text(format).into());
    }
    let text = encoding::decode(bytes)?;
    if text.contains('\0') { Err(msg::ask_for_text(msg::file_is_binary()).into()) } else { Ok(text) }
}

/// Reads one file, or standard input for `-`.
pub fn file(path: &Path) -> HandedIn {
    HandedIn { path: path.into(), text: files::read_with(path, plain_text) }
}

/// Every file under a folder, sorted. A sub-folder that yields none stands for itself.
pub fn folder(top: &Path) -> Result<Vec<HandedIn>, Text> {
    let mut seen = HashSet::new();
    let found = walk(top, &mut seen)?;
    if found.is_empty() { Err(msg::labelled(top.display().to_string(), msg::folder_is_empty())) } else { Ok(found) }
}

fn walk(folder: &Path, seen: &mut HashSet<PathBuf>) -> Result<Vec<HandedIn>, Text> {
    let named = |path: &Path, why: Text| msg::labelled(path.display().to_string(), why);
    let failure = |error| files::failure(folder, &error);
    if !seen.insert(folder.canonicalize().map_err(failure)?) {
        return Err(named(folder, msg::folder_seen_before()));
    }
    let entries = fs::read_dir(folder).map_err(failure)?.flatten();
    let is_litter =
        |entry: &fs::DirEntry| LITTER.iter().any(|start| entry.file_name().to_string_lossy().starts_with(start));
    let mut paths: Vec<PathBuf> = entries.filter(|entry| !is_litter(entry)).map(|entry| entry.path()).collect();
    paths.sort();
    let mut found = Vec::new();
    for path in paths {
        let is_hidden = path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."));
        let files = match fs::metadata(&path) {
            Ok(about) if about.is_dir() && is_hidden => continue,
            Ok(about) if about.is_dir() => walk(&path, seen),
            Ok(about) if about.is_file() => Ok(vec![file(&path)]),
            // Opening a pipe would wait for ever.
            Ok(_) => Err(named(&path, msg::file_is_binary())),
            Err(error) => Err(files::failure(&path, &error)),
        };
        match files {
            Ok(files) if files.is_empty() => {
                found.push(HandedIn { text: Err(named(&path, msg::folder_is_empty())), path })
            }
            Ok(files) => found.extend(files),
            Err(why) => found.push(HandedIn { path, text: Err(why) }),
        }
    }
    Ok(found)
}
