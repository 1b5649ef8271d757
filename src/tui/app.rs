//! The whole state of the workbench, and how input changes it. Nothing here touches the terminal.

use std::sync::Arc;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::{Position, Rect};

use super::bench::{Bench, Pane};
use super::dialog::Dialog;
use super::editor::Editor;
use super::keymap::{self, Action, Scope};
use super::play::Playing;
use super::practice::Practice;
use super::worker::{Lane, Reply, Task};
use super::{Start, draw, scroll};
use crate::exercise::Exercise;
use crate::limits::Limit;
use crate::problem::keys::Holds;
use crate::problem::view::Focus;
use crate::problem::{Problem, Solution, methods};
use crate::render;
use crate::store::progress::Progress;
use crate::store::saved_work::SavedWork;
use crate::store::search_path::SearchPath;
use crate::store::session::{Place, Session};
use crate::store::writer::{Save, Saved};
use crate::text::{Lang, Style, Text, Tone, msg};

/// The exercise that a first run opens.
const FIRST_EXERCISE: &str = "sendrier/shannon";
/// Terminals drop a longer OSC 52 sequence, or freeze on it.
const LARGEST_COPY: usize = 74_000;
/// More decimals than this do not fit a pane; `--digits` goes further.
const MOST_DIGITS: usize = 40;

/// What the state asks of the world.
pub enum Effect {
    /// Compute something.
    Run(Lane, Task),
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
    /// The workbench.
    pub bench: Bench,
    /// The questions, when they cover it.
    pub practice: Option<Box<Practice>>,
    /// The question to open on, while the questions are being solved.
    pub opening: Option<String>,
    /// A construction made by hand, which covers both.
    pub playing: Option<Box<Playing>>,
    /// What is saved.
    pub work: SavedWork,
    /// What is open over the screen.
    pub dialog: Option<Dialog>,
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
    /// Input that waits for the questions to open.
    held: Vec<Event>,
    mouse: bool,
    /// The language, once the student has switched it.
    switched_lang: Option<Lang>,
}

/// Solves, and lays every view out once so that their costly parts are ready.
fn solve(problem: &Problem, style: Style) -> crate::input::Result<Arc<Solution>> {
    let solution = problem.solve()?;
    for view in 0..solution.working.titles().len() {
        scroll::page(
            solution.blocks(view, Focus { selected: Some(0), ..solution.finished(true) }),
            Rect::new(0, 0, 80, 24),
            style,
        );
    }
    Ok(Arc::new(solution))
}

impl App {
    /// The state at the start.
    pub fn new(start: Start) -> App {
        let first = || {
            start
                .search_path
                .open(FIRST_EXERCISE.as_ref())
                .unwrap_or_else(|_| Exercise::bare(Problem::new(methods::ALL[0])))
        };
        let session = Session::read(&start.search_path);
        let lang = session.as_ref().and_then(|session| session.place.lang);
        let resumed = session.filter(|_| start.exercise.is_none());
        let is_typed = start.exercise.as_ref().is_some_and(|exercise| exercise.id.is_empty());
        let exercise =
            start.exercise.or_else(|| Some(Exercise::clone(&resumed.as_ref()?.exercise))).unwrap_or_else(first);
        let bench = Bench::new(exercise);
        // A damaged file is reported by the first save, which sets it aside.
        let progress = Progress::read(start.search_path.folders.as_ref()).unwrap_or_default();
        let mut app = App {
            work: SavedWork::new(progress, bench.origin.clone()),
            bench,
            practice: None,
            opening: None,
            playing: None,
            dialog: None,
            notice: None,
            style: Style { lang: lang.filter(|_| !start.lang_chosen).unwrap_or(start.style.lang), ..start.style },
            color: start.color,
            search_path: start.search_path,
            area: Rect::default(),
            progress: None,
            effects: Vec::new(),
            held: Vec::new(),
            mouse: true,
            switched_lang: lang,
        };
        if is_typed {
            app.work.mark_typed();
        }
        app.bench.hidden = resumed.as_ref().is_some_and(|session| session.place.hidden);
        if let Some(question) = start.practice.then(String::new).or(resumed.and_then(|session| session.place.question))
        {
            app.open_practice(question);
        }
        if start.library {
            app.open_library();
        }
        app
    }

    /// The effects asked for since the last call. However many edits there were, one solves.
    pub fn take_effects(&mut self) -> Vec<Effect> {
        if self.opening.is_none() {
            std::mem::take(&mut self.held).into_iter().for_each(|event| self.handle(event));
        }
        let question = self.practice.as_ref().map(|practice| practice.question().id.clone());
        let place = Place {
            question: question.or_else(|| self.opening.clone()),
            hidden: self.bench.hidden,
            lang: self.switched_lang,
        };
        self.effects.extend(self.work.take_saves(place).into_iter().map(Effect::Save));
        if std::mem::take(&mut self.bench.unsolved) {
            let (problem, style) = (self.bench.problem.clone(), self.style);
            let task = move || -> Reply {
                let outcome = solve(&problem, style);
                let as_read = super::as_read::lines(&problem);
                Box::new(move |app| {
                    app.bench.as_read = as_read;
                    // Freeing a large solution takes long enough to be felt.
                    let replaced = app.bench.solved(outcome).filter(|old| old.working.items() > 1000);
                    replaced.into_iter().for_each(|old| drop(std::thread::spawn(move || drop(old))));
                })
            };
            self.effects.insert(0, Effect::Run(Lane::Solve, Box::new(task)));
        }
        std::mem::take(&mut self.effects)
    }

    /// Takes in how the first `count` saves went.
    pub fn saved(&mut self, saved: Saved, count: usize) {
        if let Some(news) = self.work.saved(saved, count) {
            self.tell(news, Tone::Warn);
        }
    }

    /// Shows a message until the next key.
    pub fn tell(&mut self, message: Text, tone: Tone) {
        self.notice = Some(message.toned(tone));
    }

    /// Replaces the exercise, and opens its questions if the student is practising.
    pub fn open(&mut self, exercise: Exercise, practising: bool) {
        let hidden = self.bench.hidden;
        (self.bench, self.practice, self.opening) = (Bench::new(exercise), None, None);
        self.bench.hidden = hidden;
        self.work.open(self.bench.origin.clone());
        if practising {
            self.open_practice(String::new());
        }
    }

    /// The scopes whose keys work now.
    pub fn scopes(&self) -> Vec<Scope> {
        use Scope::*;
        let mut scopes = match (&self.dialog, self.bench.pane) {
            (Some(Dialog::Help(_) | Dialog::Statement(_)), _) => vec![Reading, Resting],
            (Some(Dialog::Menu(_)), _) => vec![Asking, Menu, Resting],
            (Some(Dialog::Library(_)), _) => vec![Asking, Shelf, Typing],
            (Some(_), _) => vec![Asking, Typing],
            _ if self.playing.as_ref().is_some_and(|playing| playing.play.is_typed()) => vec![Play, Typing],
            _ if self.playing.is_some() => vec![Play, Moves, Resting],
            _ if self.practice.as_ref().is_some_and(|practice| practice.typing) => vec![Practice, Answer, Typing],
            _ if self.practice.is_some() => vec![Practice, Questions, Resting],
            (None, Pane::Options) if self.bench.is_typing() => vec![Bench, Asking, Typing],
            (None, Pane::Input(_)) => vec![Bench, Typing],
            (None, Pane::Methods) => vec![Bench, Methods, Commands, Resting],
            (None, Pane::Options) => vec![Bench, Options, Commands, Resting],
            (None, Pane::Results) => vec![Bench, Results, Commands, Resting],
        };
        scopes.push(Anywhere);
        scopes
    }

    /// Applies one event of the terminal.
    pub fn handle(&mut self, event: Event) {
        match event {
            // Keys typed ahead belong to the screen that is about to open.
            Event::Key(key) if self.opening.is_some() && key.code == KeyCode::Esc && self.progress.is_some() => {
                (self.opening, self.held) = (None, Vec::new())
            }
            _ if self.opening.is_some() && !keymap::works_anywhere(&event) => self.held.push(event),
            Event::Key(key) => keymap::normalise(key).into_iter().for_each(|key| self.press(key)),
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(mouse) => self.point(mouse),
            _ => {}
        }
        self.work.follow(&self.bench.problem);
        if self.bench.pane == Pane::Results {
            self.work.settle();
        }
    }

    /// Changes the field that has the keys; `change` says whether its text may have changed.
    fn edit(&mut self, change: impl FnOnce(&mut Editor) -> bool) {
        let editor = match (&mut self.dialog, &mut self.playing, &mut self.practice) {
            (Some(dialog), ..) => dialog.editor(),
            (_, Some(playing), _) => playing.play.is_typed().then_some(&mut playing.editor),
            (.., Some(practice)) => practice.typing.then(|| practice.editor()),
            _ => self.bench.editor(),
        };
        if editor.is_some_and(change) {
            match &mut self.dialog {
                Some(Dialog::Library(library)) => library.cursor = 0,
                None if self.playing.is_none() && self.practice.is_some() => self.answer_edited(),
                None if self.playing.is_none() => self.bench.commit(),
                None => self.keep_moves(),
                _ => {}
            }
        }
    }

    fn paste(&mut self, text: &str) {
        self.notice = None;
        if let Err(limit) = Limit::FileBytes.check(text.len()) {
            return self.tell(crate::input::Error::from(limit).message, Tone::Bad);
        }
        // Outside a field, a paste is a new input; what it replaces can be had back with undo.
        let replaces = self.scopes().contains(&Scope::Commands);
        if replaces {
            self.bench.act(Action::GoTo(1));
        }
        if self.scopes().contains(&Scope::Questions) {
            self.act(Action::Enter);
        }
        if replaces {
            self.act(Action::Clear);
            self.work.follow(&self.bench.problem);
        }
        self.edit(|editor| {
            editor.paste(text);
            true
        });
    }

    fn press(&mut self, key: KeyEvent) {
        // Esc and the key after it, arriving together over a slow link, look like Alt.
        if key.modifiers.contains(KeyModifiers::ALT) && key.code != KeyCode::Enter {
            self.press(KeyCode::Esc.into());
            return self.press(KeyEvent::new(key.code, key.modifiers - KeyModifiers::ALT));
        }
        self.notice = None;
        let scopes = self.scopes();
        let takes_digits = scopes.contains(&Scope::Options)
            && self.bench.option_key().is_some_and(|key| matches!(key.holds, Holds::Whole(_)));
        let edges = match &mut self.practice {
            Some(practice) => practice.editor().at_edges(),
            None => self.bench.editor().map_or((false, false), |editor| editor.at_edges()),
        };
        match (key.code, keymap::action(key, &scopes), self.bench.pane) {
            (KeyCode::Char(digit @ '0'..='9'), ..) if takes_digits => self.bench.type_option(Some(&digit.to_string())),
            (_, Some(action), _) => self.act(action),
            (KeyCode::Up, ..) if edges.0 && scopes.contains(&Scope::Answer) => self.act(Action::Row(-1)),
            (KeyCode::Down, ..) if edges.1 && scopes.contains(&Scope::Answer) => self.act(Action::Row(1)),
            (KeyCode::Up, None, Pane::Input(index)) if edges.0 && index > 0 && scopes.contains(&Scope::Bench) => {
                self.act(Action::Pane(-1))
            }
            (KeyCode::Down, None, Pane::Input(index))
                if edges.1 && index + 1 < self.bench.editors.len() && scopes.contains(&Scope::Bench) =>
            {
                self.act(Action::Pane(1))
            }
            _ => self.edit(|editor| editor.press(key)),
        }
    }

    fn point(&mut self, mouse: MouseEvent) {
        let at = Position::new(mouse.column, mouse.row);
        let (columns, lines) = match mouse.kind {
            MouseEventKind::ScrollUp => (0, -3),
            MouseEventKind::ScrollDown => (0, 3),
            MouseEventKind::ScrollLeft => (-8, 0),
            MouseEventKind::ScrollRight => (8, 0),
            MouseEventKind::Down(MouseButton::Left) => return draw::click(self, at),
            _ => return,
        };
        draw::wheel(self, at, columns, lines);
    }

    /// Carries out an action.
    pub fn act(&mut self, action: Action) {
        match action {
            Action::Quit => self.effects.push(Effect::Quit),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Repaint => self.effects.push(Effect::Repaint),
            Action::Help if matches!(self.dialog, Some(Dialog::Help(_))) => self.dialog = None,
            Action::Help => self.dialog = Some(Dialog::Help(Default::default())),
            Action::Language => {
                self.style.lang = if self.style.lang == Lang::En { Lang::Fr } else { Lang::En };
                self.switched_lang = Some(self.style.lang);
            }
            Action::NewLine => self.edit(|editor| editor.press(KeyCode::Enter.into())),
            Action::Mouse => {
                self.mouse = !self.mouse;
                self.effects.push(Effect::Mouse(self.mouse));
                self.tell(if self.mouse { msg::mouse_taken() } else { msg::mouse_released() }, Tone::Plain);
            }
            Action::Clear | Action::Undo if self.scopes().contains(&Scope::Typing) => self.edit(|editor| {
                if action == Action::Clear {
                    editor.clear()
                } else {
                    editor.undo()
                }
                true
            }),
            _ => match self.dialog.take() {
                Some(dialog) => self.act_in_dialog(dialog, action),
                None if self.playing.is_some() => self.act_in_play(action),
                None if self.practice.is_some() => self.act_in_practice(action),
                None => self.act_on_bench(action),
            },
        }
    }

    /// Carries out an action on the workbench, or one that practice shares with it.
    pub(super) fn act_on_bench(&mut self, action: Action) {
        match action {
            Action::Practice => self.open_practice(String::new()),
            Action::Play => self.play_problem(),
            Action::Drill => self.offer_drills(),
            Action::Export => self.offer_exports(),
            Action::Library => self.open_library(),
            Action::Statement => self.dialog = Some(Dialog::Statement(Default::default())),
            Action::Digits(by) => {
                self.style.digits = self.style.digits.saturating_add_signed(by).min(MOST_DIGITS.max(self.style.digits))
            }
            Action::Save => {
                let exercise = self.bench.exercise();
                self.dialog =
                    Some(Dialog::write(&self.file_name("toml"), Arc::new(move || Ok(exercise.to_toml().into_bytes()))));
            }
            Action::Copy => self.copy_pane(),
            Action::Variant if self.bench.shown().is_some_and(|solution| solution.variants.is_none()) => {
                self.tell(msg::no_variants(), Tone::Plain)
            }
            _ => self.bench.act(action),
        }
    }

    /// A name for a file about the problem on screen.
    pub fn file_name(&self, extension: &str) -> String {
        let named = std::path::Path::new(&self.bench.origin.id).file_stem().filter(|_| self.bench.is_original());
        format!("{}.{extension}", named.map_or(self.bench.problem.method.name.into(), |stem| stem.to_string_lossy()))
    }

    fn copy_pane(&mut self) {
        let Some(solution) = self.bench.shown().cloned() else { return self.tell(msg::nothing_shown(), Tone::Warn) };
        let (view, focus, style) =
            (self.bench.view, Focus { selected: None, working: false, ..self.bench.focus() }, self.style);
        self.copy(Arc::new(move || {
            let mut text = Vec::new();
            render::text::write_blocks(solution.blocks(view, focus), style, false, &mut text)
                .map_err(|error| error.to_string())?;
            Ok(text)
        }));
    }

    /// Puts something on the clipboard.
    pub fn copy(&mut self, content: super::dialog::Content) {
        let task = move || -> Reply {
            let made = content();
            Box::new(move |app| match made {
                Ok(bytes) if bytes.len() > LARGEST_COPY => app.tell(msg::too_large_to_copy(), Tone::Warn),
                Ok(bytes) => {
                    app.effects.push(Effect::Copy(String::from_utf8_lossy(&bytes).into()));
                    app.tell(msg::copied(), Tone::Good);
                }
                Err(fault) => app.tell(fault, Tone::Bad),
            })
        };
        self.effects.push(Effect::Run(Lane::Export, Box::new(task)));
    }
}
