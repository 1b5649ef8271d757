//! The stack of screens, with what they share. Nothing here touches the terminal.

mod draw;
mod hand_in;
mod homework;
mod input;
pub mod keys;
mod notes;
mod requests;
mod typeahead;

use std::any::Any;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use crossterm::event::Event;
use ratatui::layout::{Margin, Rect};

use super::message::{Context, Message, Queue, Task};
use super::screen::Screen;
use super::screens::bench::Bench;
use super::screens::calculator::Tape;
use super::screens::practice::Practice;
use super::start::Start;
use crate::exercise::Exercise;
use crate::methods;
use crate::problem::Problem;
use crate::store::progress::Progress;
use crate::store::saved_work::SavedWork;
use crate::store::search_path::SearchPath;
use crate::store::session::{Place, Session};
use crate::store::writer::{Save, SaveOutcome};
use crate::text::{Lang, Medium, Style, Text, Tone, msg};

/// The exercise that a first run opens.
const FIRST_EXERCISE: &str = "sendrier/shannon";

/// What the state asks of the world.
pub enum Effect {
    /// Compute something.
    Run(Queue, Task),
    /// Keep something on disk.
    Save(Save),
    /// Put text on the clipboard.
    Copy(String),
    /// Take or release the mouse.
    Mouse(bool),
    /// Stop until continued.
    Suspend,
    /// Draw everything again.
    Repaint,
    /// End.
    Quit,
}

/// The state.
pub struct App {
    /// The screen at the bottom, which is never closed.
    pub(super) bench: Bench,
    /// The screens over it; the last has the keys.
    stack: Vec<Box<dyn Screen>>,
    /// The student’s own screens, while the example of a note has the bench.
    before_example: Option<notes::BeforeExample>,
    /// The question to open on, while the questions are being solved.
    opening: Option<String>,
    /// The calculations of this run.
    tape: Rc<RefCell<Tape>>,
    /// What is saved.
    pub work: SavedWork,
    /// A message that lasts until the next key.
    pub notice: Option<Text>,
    /// Language, decimals and character set.
    pub style: Style,
    /// Whether to use colour.
    pub color: bool,
    /// Where exercises are found.
    pub search_path: SearchPath,
    /// The size of the screen.
    pub area: Rect,
    /// How far a running task has come.
    pub progress: Option<usize>,
    /// What is still to be done for it.
    pub effects: Vec<Effect>,
    /// Input that waits its turn.
    waiting: VecDeque<typeahead::Waiting>,
    /// Input that waits for the questions to open.
    held: Vec<Event>,
    mouse: bool,
    /// The language, once the student has switched it.
    switched_lang: Option<Lang>,
}

/// What someone who has never been here finds on the bench.
fn first_exercise(search_path: &SearchPath) -> Exercise {
    search_path.open(FIRST_EXERCISE.as_ref()).unwrap_or_else(|_| Exercise::bare(Problem::new(methods::ALL[0])))
}

impl App {
    /// The state at the start.
    pub fn new(start: Start) -> App {
        let session = Session::read(&start.search_path);
        let lang = session.as_ref().and_then(|session| session.place.lang);
        let is_first_start = session.is_none() && start.exercise.is_none() && !start.library && !start.practice;
        let resumed = session.filter(|_| start.exercise.is_none());
        let is_typed = start.exercise.as_ref().is_some_and(|exercise| exercise.id.is_empty());
        let exercise = match (start.exercise, &resumed) {
            (Some(asked), _) => asked,
            (None, Some(session)) => Exercise::clone(&session.exercise),
            (None, None) => first_exercise(&start.search_path),
        };
        let bench = Bench::new(exercise);
        // A damaged file is reported by the first save, which sets it aside.
        let progress = Progress::read(start.search_path.folders.as_ref()).unwrap_or_default();
        let mut app = App {
            work: SavedWork::new(progress, bench.origin.clone()),
            bench,
            stack: Vec::new(),
            before_example: None,
            opening: None,
            tape: Rc::default(),
            notice: is_first_start.then(|| msg::first_start().toned(Tone::Strong)),
            style: Style {
                lang: lang.filter(|_| !start.lang_chosen).unwrap_or(start.style.lang),
                medium: Medium::Workbench,
                ..start.style
            },
            color: start.color,
            search_path: start.search_path,
            area: Rect::default(),
            progress: None,
            effects: Vec::new(),
            waiting: VecDeque::new(),
            held: Vec::new(),
            mouse: true,
            switched_lang: lang,
        };
        if is_typed {
            app.work.mark_typed();
        }
        app.bench.hidden = resumed.as_ref().is_some_and(|session| session.place.hidden);
        if start.practice {
            app.open_practice(String::new());
        } else if let Some(question) = resumed.and_then(|session| session.place.question) {
            app.open_practice(question);
        }
        if start.library {
            app.receive(Message::Library);
        }
        app
    }

    /// The effects asked for since the last call.
    pub fn take_effects(&mut self) -> Vec<Effect> {
        if self.opening.is_none() {
            for event in std::mem::take(&mut self.held) {
                self.handle(event);
            }
        }
        let place = self.place();
        self.effects.extend(self.work.take_saves(place).into_iter().map(Effect::Save));
        if let Some(task) = self.bench.take_task(self.style) {
            self.effects.insert(0, Effect::Run(Queue::Solve, task));
        }
        std::mem::take(&mut self.effects)
    }

    /// Where the next start resumes.
    fn place(&self) -> Place {
        if let Some(before_example) = &self.before_example {
            return Place { lang: self.switched_lang, ..before_example.place.clone() };
        }
        let question = self.find::<Practice>().map(|practice| practice.question().id.clone());
        Place {
            question: question.or_else(|| self.opening.clone()),
            hidden: self.bench.hidden,
            lang: self.switched_lang,
        }
    }

    /// Takes in how the first `count` saves went.
    pub fn saved(&mut self, saved: SaveOutcome, count: usize) {
        if let Some(news) = self.work.saved(saved, count) {
            self.tell(news, Tone::Warn);
        }
    }

    /// Shows a message until the next key.
    pub fn tell(&mut self, message: Text, tone: Tone) {
        self.notice = Some(message.toned(tone));
    }

    /// The part of the terminal between the header and the key bar.
    fn body(&self) -> Rect {
        self.area.inner(Margin::new(0, 1))
    }

    /// Every screen, from the bottom up.
    fn screens(&self) -> impl DoubleEndedIterator<Item = &dyn Screen> {
        [&self.bench as &dyn Screen].into_iter().chain(self.stack.iter().map(Box::as_ref))
    }

    /// The screen that has the keys.
    fn top(&self) -> &dyn Screen {
        self.stack.last().map_or(&self.bench, Box::as_ref)
    }

    /// The highest screen of a type.
    fn find<S: Screen>(&self) -> Option<&S> {
        self.screens().rev().find_map(|screen| (screen as &dyn Any).downcast_ref())
    }

    /// Lets the screen at a height, 0 for the bench, change itself, and carries out what it asks for.
    fn update_at(&mut self, height: usize, update: impl FnOnce(&mut dyn Screen, &mut Context) -> Option<Message>) {
        let (body, covered) = (self.body(), height < self.stack.len());
        let screen = height.checked_sub(1).map_or(&mut self.bench as &mut dyn Screen, |index| &mut *self.stack[index]);
        let work = self.before_example.as_mut().map_or(&mut self.work, |before_example| &mut before_example.scratch);
        let (style, search_path) = (&mut self.style, &mut self.search_path);
        if let Some(message) = update(screen, &mut Context { style, work, search_path, body, covered }) {
            self.receive(message);
        }
    }

    /// The same, for the screen that has the keys.
    fn update_top(&mut self, update: impl FnOnce(&mut dyn Screen, &mut Context) -> Option<Message>) {
        self.update_at(self.stack.len(), update);
    }
}
