//! What the workbench remembers between runs, and when it asks for that to be saved.

use std::sync::Arc;

use super::app::{App, Effect};
use crate::exercise::Exercise;
use crate::store::progress::{Change, Progress};
use crate::store::search_path::DRAFTS;
use crate::store::session::Session;
use crate::store::writer::{Draft, Save, Saved};
use crate::text::{Lang, Text, Tone, msg};

/// The saved state, as this copy knows it.
#[derive(Default)]
pub struct SavedWork {
    /// Answers and verdicts.
    pub progress: Progress,
    /// Whether the last save failed.
    pub failing: bool,
    /// The language, once the student has switched it.
    pub lang: Option<Lang>,
    /// The session last sent to be saved.
    session: Option<Session>,
    /// How many saves were asked for.
    asked: usize,
}

impl SavedWork {
    /// The saved work at the start.
    pub fn new(progress: Progress, lang: Option<Lang>) -> SavedWork {
        SavedWork { progress, lang, ..SavedWork::default() }
    }
}

/// What the drafts made from an exercise are named after: the draft that it is, or the time.
pub fn draft_stamp(exercise: &Exercise) -> String {
    let own = exercise
        .id
        .strip_prefix(DRAFTS)
        .and_then(|name| name.split('-').next())
        .filter(|stamp| stamp.bytes().all(|byte| byte.is_ascii_digit()));
    own.map_or_else(|| std::time::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs().to_string(), String::from)
}

impl App {
    fn save(&mut self, save: Save) {
        self.work.asked += 1;
        self.effects.push(Effect::Save(save));
    }

    /// Records a change of progress.
    pub(super) fn record(&mut self, change: Change) {
        change.apply(&mut self.work.progress.0);
        self.save(Save::Progress(change));
    }

    /// Saves what is on screen if it changed; `edited` says that the problem may have.
    pub(super) fn remember(&mut self, edited: bool) {
        let kept = self.work.session.as_ref().map(|session| session.exercise.clone()).filter(|_| !edited);
        let exercise = kept.unwrap_or_else(|| {
            let (bench, exercise) = (&self.bench, self.bench.exercise());
            // Each method has its own draft, so that looking through the methods overwrites nothing.
            let method = bench.problem.method;
            let opened = bench.origin.id.strip_prefix(DRAFTS).filter(|_| method == bench.origin.problem.method);
            if !bench.typed.contains(method.name) || (bench.is_original() && opened.is_none()) {
                return exercise;
            }
            let name = opened.map_or_else(|| format!("{}-{}", bench.stamp, method.name), String::from);
            let exercise =
                Arc::new(Exercise { id: format!("{DRAFTS}{name}"), ..Exercise::bare(bench.problem.clone()) });
            self.save(Save::Draft(Draft { name, exercise: exercise.clone(), opened: self.bench.origin.clone() }));
            exercise
        });
        let question =
            self.practice.as_ref().map(|practice| practice.question().id.clone()).or_else(|| self.opening.clone());
        let session = Session { exercise, question, hidden: self.bench.hidden, lang: self.work.lang };
        let is_saved = |last: &Session| {
            (&last.question, last.hidden, last.lang) == (&session.question, session.hidden, session.lang)
        };
        if edited || !self.work.session.as_ref().is_some_and(is_saved) {
            self.work.session = Some(session.clone());
            self.save(Save::Session(session));
        }
    }

    /// Takes in how the first `count` saves went.
    pub(super) fn saved(&mut self, saved: Saved, count: usize) {
        if let Some(progress) = saved.progress.filter(|_| count == self.work.asked) {
            self.work.progress = progress;
        }
        let was_failing = std::mem::replace(&mut self.work.failing, saved.fault.is_some());
        let news: Vec<Text> = saved
            .notices
            .into_iter()
            .chain(saved.fault.filter(|_| !was_failing).map(msg::not_saving_because))
            .collect();
        if !news.is_empty() {
            self.tell(Text::list(news, " "), Tone::Warn);
        }
    }
}
