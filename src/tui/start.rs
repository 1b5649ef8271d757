//! How the workbench opens.

use crate::exercise::Exercise;
use crate::store::search_path::SearchPath;
use crate::text::Style;

/// How the workbench opens.
#[derive(Default)]
pub struct Start {
    /// The exercise to open; without one, it resumes.
    pub exercise: Option<Exercise>,
    /// Whether to open on the questions, with the solution hidden.
    pub practice: bool,
    /// Whether to open the library at once.
    pub library: bool,
    /// Where exercises and progress are kept.
    pub search_path: SearchPath,
    /// Language, decimals and character set.
    pub style: Style,
    /// Whether the language was asked for, so that a saved choice must not replace it.
    pub lang_chosen: bool,
    /// Whether to use colour.
    pub color: bool,
}
