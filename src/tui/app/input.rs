//! Takes keys, pastes and the mouse to the screen on top.

use std::any::Any;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::layout::Position;

use super::keys::{self, Command};
use super::{App, Effect};
use crate::limits::Limit;
use crate::text::{Lang, Tone, msg};
use crate::tui::editor::Editor;
use crate::tui::keymap::{self, Keys};
use crate::tui::screen::{Pressed, Wheel};
use crate::tui::screens::bench::Pane;
use crate::tui::screens::dialog::{PageDialog, Topic};

/// Whether an event is a key that means the same on every screen.
fn works_anywhere(event: &Event) -> bool {
    let Event::Key(key) = event else { return false };
    keymap::normalise(*key).and_then(|key| keymap::action(key, &[keys::ANYWHERE])).is_some()
}

/// The digit on a key of an AZERTY keyboard's top row, where digits need Shift. French and Belgian layouts differ on 6 and 8.
fn azerty_digit(key: KeyEvent) -> Option<char> {
    const ROW: [&str; 10] = ["à", "&", "é", "\"", "'", "(", "-§", "è", "_!", "ç"];
    let KeyCode::Char(glyph) = key.code else { return None };
    char::from_digit(ROW.iter().position(|keys| keys.contains(glyph))? as u32, 10)
}

impl App {
    /// Applies one event of the terminal.
    pub fn handle(&mut self, event: Event) {
        match event {
            // Keys typed ahead belong to the screen that is about to open.
            Event::Key(key) if self.opening.is_some() && key.code == KeyCode::Esc && self.progress.is_some() => {
                (self.opening, self.held) = (None, Vec::new())
            }
            _ if self.opening.is_some() && !works_anywhere(&event) => self.held.push(event),
            Event::Key(key) => {
                if let Some(key) = keymap::normalise(key) {
                    self.press(key);
                }
            }
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(mouse) => self.point(mouse),
            _ => {}
        }
        if self.before_example.is_none() {
            self.work.follow(&self.bench.problem);
        }
        if self.bench.pane == Pane::Results {
            self.work.settle();
        } else if self.bench.typed_key().is_none() {
            self.work.leave_fields();
        }
    }

    /// Whether a key with Alt means something of its own on the screen that has the keys.
    fn takes_with_alt(&self, key: KeyEvent) -> bool {
        let name = keymap::name(key);
        name.starts_with("Alt-") && self.top().legends().iter().any(|legend| legend.keys.contains(&name.as_str()))
    }

    /// The shared keys that work at the moment.
    pub(super) fn shared_keys(&self) -> [Keys<Command>; 3] {
        let example = if self.rests_on_example() { keys::EXAMPLE } else { &[] };
        [example, if self.top().is_typing() { keys::TYPING } else { keys::RESTING }, keys::ANYWHERE]
    }

    /// Changes the field that has the keys; `change` says whether its text may have changed.
    fn edit(&mut self, change: impl FnOnce(&mut Editor) -> bool) {
        self.update_top(|screen, context| screen.field().is_some_and(change).then(|| screen.edited(context))?);
    }

    pub(super) fn paste(&mut self, text: &str) {
        self.notice = None;
        if let Err(limit) = Limit::FileBytes.check(text.len()) {
            return self.tell(crate::input::Error::from(limit).message, Tone::Bad);
        }
        self.update_top(|screen, context| {
            screen.before_paste(context);
            None
        });
        self.edit(|editor| {
            editor.paste(text);
            true
        });
    }

    fn press(&mut self, key: KeyEvent) {
        if self.top().is_typing() && Editor::edits_by_word(key) && key.modifiers == KeyModifiers::ALT {
            return self.edit(|editor| editor.press(key));
        }
        // Esc and the key after it, arriving together over a slow link, look like Alt.
        if key.modifiers.contains(KeyModifiers::ALT) && !self.takes_with_alt(key) {
            self.handle(Event::Key(KeyCode::Esc.into()));
            return self.handle(Event::Key(KeyEvent::new(key.code, key.modifiers - KeyModifiers::ALT)));
        }
        self.notice = None;
        let mut is_taken = false;
        self.update_top(|screen, context| {
            let Pressed::Taken(message) = screen.press(key, context) else { return None };
            is_taken = true;
            message
        });
        match keymap::action(key, &self.shared_keys()) {
            _ if is_taken => {}
            Some(command) => self.obey(command),
            None => match azerty_digit(key).filter(|_| !self.top().is_typing()) {
                Some(digit) => self.press(KeyCode::Char(digit).into()),
                None => self.edit(|editor| editor.press(key)),
            },
        }
    }

    fn point(&mut self, mouse: MouseEvent) {
        let at = Position::new(mouse.column, mouse.row);
        let (columns, lines) = match mouse.kind {
            MouseEventKind::ScrollUp => (0, -3),
            MouseEventKind::ScrollDown => (0, 3),
            MouseEventKind::ScrollLeft => (-8, 0),
            MouseEventKind::ScrollRight => (8, 0),
            MouseEventKind::Down(MouseButton::Left) => {
                self.notice = None;
                return self.update_top(|screen, context| screen.click(at, context));
            }
            _ => return,
        };
        self.update_top(|screen, context| {
            screen.wheel(Wheel { at, columns, lines }, context);
            None
        });
    }

    fn obey(&mut self, command: Command) {
        match command {
            Command::Quit => self.effects.push(Effect::Quit),
            Command::Suspend => self.effects.push(Effect::Suspend),
            Command::Repaint => self.effects.push(Effect::Repaint),
            Command::Language => {
                self.style.lang = if self.style.lang == Lang::En { Lang::Fr } else { Lang::En };
                self.switched_lang = Some(self.style.lang);
            }
            Command::Mouse => {
                self.mouse = !self.mouse;
                self.effects.push(Effect::Mouse(self.mouse));
                self.tell(if self.mouse { msg::mouse_taken() } else { msg::mouse_released() }, Tone::Plain);
            }
            Command::Notes => self.toggle_notes(),
            Command::Calculator => self.open_calculator(),
            Command::Help => self.toggle_help(),
            Command::Back => self.update_top(|screen, context| screen.back(context)),
            Command::Clear => self.edit(|editor| {
                editor.clear();
                true
            }),
            Command::Undo => self.edit(|editor| {
                editor.undo();
                true
            }),
        }
    }

    /// Opens the help, with the keys of the screen behind it first, or closes it.
    fn toggle_help(&mut self) {
        let reading = (self.top() as &dyn Any).downcast_ref::<PageDialog>();
        if reading.is_some_and(|reading| matches!(reading.topic, Topic::Help(_))) {
            return drop(self.stack.pop());
        }
        let here = self.screens().rev().find_map(|screen| screen.sections().into_iter().next());
        let title = here.map(|section| self.style.string(&section.title));
        let mut sections = keys::sections();
        let first = sections.iter().position(|section| Some(self.style.string(&section.title)) == title);
        sections.rotate_left(first.unwrap_or(0));
        self.push(PageDialog::new(Topic::Help(sections)));
    }
}
