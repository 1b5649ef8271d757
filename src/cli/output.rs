//! `--output`: the file that takes the place of standard output, written whole or not at all.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use crate::render::Format;
use crate::store::files::{self, IfExists};
use crate::text::{Text, msg};

/// Extensions that promise what no format gives. Text under such a name would not open.
const NOT_WRITTEN: [&str; 12] = ["pdf", "doc", "docx", "odt", "rtf", "xls", "xlsx", "ods", "png", "jpg", "jpeg", "gif"];

/// A file to write.
pub struct Output {
    /// Where it goes.
    pub path: PathBuf,
    /// Whether it may replace another.
    pub force: bool,
}

impl Output {
    /// The format that its extension stands for, if any.
    pub fn format(&self) -> Result<Option<Format>, Text> {
        let extension = self.path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        if NOT_WRITTEN.contains(&extension.as_str()) {
            return Err(msg::extension_not_written(extension));
        }
        Ok(Format::of_extension(&extension))
    }

    /// Refuses, before any work is done, a file that could not be written at the end.
    pub fn check(&self) -> Result<(), Text> {
        let folder = self.path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        if self.path.is_dir() {
            Err(self.failure(&io::ErrorKind::IsADirectory.into()))
        } else if !folder.is_dir() {
            Err(msg::no_such_folder(folder.display().to_string()))
        } else if !self.force && !self.is_stream() && self.path.symlink_metadata().is_ok() {
            Err(self.failure(&io::ErrorKind::AlreadyExists.into()))
        } else {
            Ok(())
        }
    }

    /// Writes the file.
    pub fn write(&self, bytes: &[u8]) -> Result<(), Text> {
        if self.is_stream() {
            return fs::write(&self.path, bytes).map_err(|error| self.failure(&error));
        }
        let if_exists = if self.force { IfExists::Replace } else { IfExists::Refuse };
        files::write_atomically(&self.path, bytes, if_exists).map_err(|error| self.failure(&error))
    }

    /// Whether it is a device or a pipe, which is written to and never replaced.
    fn is_stream(&self) -> bool {
        fs::metadata(&self.path).is_ok_and(|found| !found.is_file() && !found.is_dir())
    }

    fn failure(&self, error: &io::Error) -> Text {
        match error.kind() {
            io::ErrorKind::AlreadyExists => msg::output_exists(self.path.display().to_string()),
            _ => files::failure(&self.path, error),
        }
    }
}

/// Output that goes on once its reader has left, so that a verdict still gives the exit status.
pub struct Unheard<'a>(pub &'a mut dyn io::Write);

fn unless_closed<T>(result: io::Result<T>, closed: T) -> io::Result<T> {
    result.or_else(|error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(closed) } else { Err(error) })
}

impl io::Write for Unheard<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        unless_closed(self.0.write(bytes), bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        unless_closed(self.0.flush(), ())
    }
}
