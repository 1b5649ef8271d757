//! Where the student left off.

use std::sync::Arc;

use serde_json::Value;

use super::identity::DRAFTS;
use super::json_file::{self, FileContent, Object};
use super::search_path::SearchPath;
use crate::exercise::{Exercise, load};
use crate::text::Lang;

/// What is on screen.
#[derive(Clone, Debug, PartialEq)]
pub struct Session {
    /// The exercise, with its problem as typed, valid or not.
    pub exercise: Arc<Exercise>,
    /// Where the student is in it.
    pub place: Place,
}

/// What is on screen, apart from the exercise.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Place {
    /// The question being worked, in practice.
    pub question: Option<String>,
    /// Whether the solution is hidden.
    pub hidden: bool,
    /// The language, if the student switched to it.
    pub lang: Option<Lang>,
}

impl Session {
    /// The last session, if there is one that can be read.
    pub fn read(search_path: &SearchPath) -> Option<Session> {
        let (FileContent::Known(saved) | FileContent::Newer(saved)) =
            json_file::read(&search_path.folders.as_ref()?.session()).ok()?
        else {
            return None;
        };
        let text = |name: &str| saved.get(name).and_then(Value::as_str);
        let id = text("id")?;
        // The file may have been mended since; the copy stands in when it is gone.
        let is_filed = !id.is_empty() && !id.starts_with(DRAFTS);
        let filed = is_filed.then(|| search_path.open(id.as_ref()).ok()).flatten().filter(|exercise| exercise.id == id);
        Some(Session {
            exercise: Arc::new(filed.or_else(|| load(id, text("exercise")?).ok())?),
            place: Place {
                question: text("question").map(String::from),
                hidden: saved.get("hidden").and_then(Value::as_bool).unwrap_or(false),
                lang: text("lang").map(|lang| if lang == "fr" { Lang::Fr } else { Lang::En }),
            },
        })
    }

    /// Writes it into the content of a session file.
    pub fn write(&self, saved: &mut Object) {
        let fields: [(&str, Value); 5] = [
            ("id", self.exercise.id.as_str().into()),
            ("exercise", self.exercise.to_toml().into()),
            ("question", self.place.question.clone().into()),
            ("hidden", self.place.hidden.into()),
            ("lang", self.place.lang.map(|lang| if lang == Lang::Fr { "fr" } else { "en" }).into()),
        ];
        saved.extend(fields.map(|(name, value)| (name.to_string(), value)));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::store::Folders;
    use crate::store::identity::key_of;
    use crate::store::progress::Progress;
    use crate::store::saved_work::SavedWork;

    /// These files are as format 1 wrote them. They must open in every later release.
    #[test]
    fn files_of_format_1_open_whole() {
        let stored = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored/ca5b7c8/saved");
        let search_path =
            SearchPath { folders: Some(Folders { data: stored.clone(), state: stored }), ..SearchPath::default() };
        let (progress, session) =
            (Progress::read(search_path.folders.as_ref()).unwrap(), Session::read(&search_path).unwrap());
        assert_eq!(session.exercise.problem, search_path.open(session.exercise.id.as_ref()).unwrap().problem);
        assert_eq!((session.place.question.as_deref(), session.place.hidden), (Some("entropy"), true));
        let work = SavedWork::new(progress, session.exercise.clone());
        let record = work.progress.record(&key_of(&session.exercise), "code");
        assert_eq!((record.answer.as_str(), record.solved, record.misses, record.hints), ("1 00 01", true, 1, 1));
    }
}
