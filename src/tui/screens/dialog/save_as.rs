//! Asks where to write a file, and asks again before replacing one.

use std::io;

use ratatui::layout::Rect;

use super::keys::{self, Action};
use crate::store::files::{self, IfExists};
use crate::text::{Tone, msg};
use crate::tui::editor::Editor;
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, FileToWrite, Message, Queue};
use crate::tui::screen::{Caption, Screen, Update};
use crate::tui::widgets::canvas::{Canvas, centred, padded, rows};

/// The dialog.
pub struct SaveAsDialog {
    name: Editor,
    file: FileToWrite,
}

impl SaveAsDialog {
    /// Proposes the name that the file has.
    pub fn new(file: FileToWrite) -> SaveAsDialog {
        SaveAsDialog { name: Editor::new(&file.name), file }
    }

    fn would_replace(&self) -> bool {
        self.file.taken && self.file.name == self.name.text()
    }

    /// Writes the file; if that fails, the dialog comes back.
    fn write(&self) -> Message {
        let file = FileToWrite { name: self.name.text(), taken: false, content: self.file.content.clone() };
        let if_exists = if self.would_replace() { IfExists::Replace } else { IfExists::Refuse };
        Message::run(Queue::Export, move || {
            let bytes = match (file.content)() {
                Ok(bytes) => bytes,
                Err(fault) => return Message::tell(fault, Tone::Bad),
            };
            let path = files::expanded(&file.name);
            match files::write_atomically(&path, &bytes, if_exists) {
                Ok(()) => Message::tell(msg::written_to(path.display().to_string()), Tone::Good),
                Err(error) if error.kind() == io::ErrorKind::AlreadyExists => {
                    Message::Write(FileToWrite { taken: true, ..file })
                }
                Err(error) => Message::Write(file).then(Message::tell(files::failure(&path, &error), Tone::Bad)),
            }
        })
    }
}

impl Update for SaveAsDialog {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        vec![keys::CONFIRM]
    }

    fn help() -> Vec<Section> {
        Vec::new()
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Option<Message> {
        match action {
            Action::Back => Some(Message::Close),
            Action::Enter if !self.name.text().trim().is_empty() => Some(Message::Close.then(self.write())),
            _ => None,
        }
    }
}

impl Screen for SaveAsDialog {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        let inner = padded(canvas.focused_pane(centred(body, 70, 6), msg::pane_write()));
        canvas.field(inner, msg::file_name(), &self.name, None);
        if self.would_replace() {
            let lines = canvas.wrapped(&msg::file_exists().toned(Tone::Warn), inner.width);
            canvas.lines(rows(inner, 2, 2), &lines);
        }
        None
    }

    fn is_overlay(&self) -> bool {
        true
    }

    fn field(&mut self) -> Option<&mut Editor> {
        Some(&mut self.name)
    }

    fn is_typing(&self) -> bool {
        true
    }
}
