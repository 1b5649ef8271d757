//! The disk: users' files, and what the program keeps for them.

mod draft_files;
pub mod draft_name;
mod drafts;
pub mod files;
pub mod forget;
pub(crate) mod handed_in;
pub mod identity;
mod json_file;
pub mod progress;
pub mod saved_work;
pub mod search_path;
pub mod session;
pub mod writer;

use std::path::PathBuf;

use etcetera::BaseStrategy;

/// The program's own folders, under the XDG directories.
#[derive(Clone, Debug)]
pub struct Folders {
    /// What the user would miss: progress and exercises.
    pub data: PathBuf,
    /// Where they left off.
    pub state: PathBuf,
}

impl Folders {
    /// The folders of this user, if they have a home.
    pub fn of_user() -> Option<Folders> {
        let base = etcetera::choose_base_strategy().ok()?;
        let state = base.state_dir().unwrap_or_else(|| base.data_dir());
        Some(Folders { data: base.data_dir().join("kraftbench"), state: state.join("kraftbench") })
    }

    /// The folder whose exercises are always in the library.
    pub fn exercises(&self) -> PathBuf {
        self.data.join("exercises")
    }

    /// The folder of the problems typed in the workbench.
    pub fn drafts(&self) -> PathBuf {
        self.state.join("drafts")
    }

    /// The file of answers and verdicts.
    pub fn progress(&self) -> PathBuf {
        self.data.join("progress.json")
    }

    /// The file that says where they left off.
    pub fn session(&self) -> PathBuf {
        self.state.join("session.json")
    }
}
