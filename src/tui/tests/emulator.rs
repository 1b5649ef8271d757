//! The workbench without a terminal: keys in, frames out.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::store::Folders;
use crate::store::search_path::SearchPath;
use crate::store::writer::Writer;
use crate::tui::app::{App, Effect};
use crate::tui::{Start, paint};

/// A workbench whose tasks run at once, shown on an emulated terminal.
pub struct Emulator {
    pub app: App,
    pub terminal: vt100::Parser,
    shown: Option<paint::Frame>,
    /// The size of the last frame sent.
    pub sent: usize,
    pub copied: String,
    pub quit: bool,
    /// How many tasks were run to solve the problem.
    pub solves: usize,
    writer: Option<Writer>,
    saves: usize,
}

/// A key by its name in the key table, or a character.
pub fn key(name: &str) -> KeyEvent {
    if let Some(letter) = name.strip_prefix("Ctrl-").and_then(|letter| letter.to_lowercase().chars().next()) {
        return KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL);
    }
    if let Some(rest) = name.strip_prefix("Shift-") {
        return KeyEvent::new(key(rest).code, KeyModifiers::SHIFT);
    }
    let named = [
        ("Tab", KeyCode::Tab),
        ("Enter", KeyCode::Enter),
        ("Esc", KeyCode::Esc),
        ("Home", KeyCode::Home),
        ("End", KeyCode::End),
        ("←", KeyCode::Left),
        ("→", KeyCode::Right),
        ("↑", KeyCode::Up),
        ("↓", KeyCode::Down),
        ("PgUp", KeyCode::PageUp),
        ("PgDn", KeyCode::PageDown),
        ("Backspace", KeyCode::Backspace),
        ("Space", KeyCode::Char(' ')),
    ];
    let function = || Some(KeyCode::F(name.strip_prefix('F')?.parse().ok()?));
    named
        .into_iter()
        .find(|(known, _)| *known == name)
        .map(|(_, code)| code)
        .or_else(function)
        .unwrap_or(KeyCode::Char(name.chars().next().unwrap()))
        .into()
}

impl Emulator {
    pub fn start(start: Start, width: u16, height: u16) -> Emulator {
        let mut screen = Emulator {
            writer: start.search_path.folders.clone().map(|folders| Writer::new(Some(folders))),
            saves: 0,
            solves: 0,
            app: App::new(start),
            terminal: vt100::Parser::default(),
            shown: None,
            sent: 0,
            copied: String::new(),
            quit: false,
        };
        screen.resize(width, height);
        screen
    }

    pub fn open(target: &str, width: u16, height: u16) -> Emulator {
        Emulator::start(
            Start {
                exercise: Some(SearchPath::default().open(target.as_ref()).unwrap()),
                color: true,
                ..Start::default()
            },
            width,
            height,
        )
    }

    /// The workbench at 80×24 for a user whose files are in `home`; without a target, it resumes.
    pub fn at_home(home: &std::path::Path, target: Option<&str>) -> Emulator {
        let search_path =
            SearchPath { folders: Some(Folders { data: home.into(), state: home.into() }), ..SearchPath::default() };
        Emulator::start(
            Start {
                exercise: target.map(|target| search_path.open(target.as_ref()).unwrap()),
                search_path,
                ..Start::default()
            },
            80,
            24,
        )
    }

    pub fn resize(&mut self, width: u16, height: u16) {
        self.app.area = Rect::new(0, 0, width, height);
        self.terminal.set_size(height.max(2), width.max(2) + 1);
        self.settle();
    }

    /// Carries out all that the state asks for, without drawing.
    pub fn work(&mut self) {
        let mut effects = self.app.take_effects();
        while !effects.is_empty() {
            for effect in effects {
                match effect {
                    Effect::Run(queue, task) => {
                        self.solves += usize::from(matches!(queue, crate::tui::message::Queue::Solve));
                        self.app.receive(task())
                    }
                    Effect::Save(save) => {
                        self.saves += 1;
                        if let Some(writer) = &mut self.writer {
                            self.app.saved(writer.save([save]), self.saves);
                        }
                    }
                    Effect::Copy(text) => self.copied = text,
                    Effect::Quit => self.quit = true,
                    _ => {}
                }
            }
            effects = self.app.take_effects();
        }
    }

    pub fn settle(&mut self) {
        self.work();
        let mut buffer = Buffer::empty(self.app.area);
        let frame = paint::Frame { cursor: self.app.draw(&mut buffer), buffer };
        let bytes = paint::changes(self.shown.as_ref(), &frame, paint::Erasing::AtOnce);
        self.terminal.process(bytes.as_bytes());
        (self.sent, self.shown) = (bytes.len(), Some(frame));
    }

    pub fn send(&mut self, event: Event) -> &mut Emulator {
        self.app.handle(event);
        self.settle();
        self
    }

    /// Presses keys, named and apart by spaces.
    pub fn keys(&mut self, names: &str) -> &mut Emulator {
        names.split(' ').for_each(|name| _ = self.send(Event::Key(key(name))));
        self
    }

    pub fn types(&mut self, text: &str) -> &mut Emulator {
        text.chars().for_each(|glyph| self.app.handle(Event::Key(KeyCode::Char(glyph).into())));
        self.settle();
        self
    }

    pub fn click(&mut self, column: u16, row: u16) -> &mut Emulator {
        self.send(Event::Mouse(MouseEvent {
            kind: MouseEventKind::Down(MouseButton::Left),
            column,
            row,
            modifiers: KeyModifiers::NONE,
        }))
    }

    pub fn text(&self) -> String {
        self.terminal.screen().rows(0, 1000).map(|row| format!("{}\n", row.trim_end())).collect()
    }

    #[track_caller]
    pub fn shows(&mut self, wanted: &str) -> &mut Emulator {
        assert!(self.text().contains(wanted), "{wanted:?} is not on\n{}", self.text());
        self
    }

    #[track_caller]
    pub fn lacks(&mut self, unwanted: &str) -> &mut Emulator {
        assert!(!self.text().contains(unwanted), "{unwanted:?} is on\n{}", self.text());
        self
    }
}
