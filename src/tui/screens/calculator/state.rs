//! The calculator while it is open.

use std::cell::RefCell;
use std::rc::Rc;

use super::tape::{ShownValues, Tape};
use crate::input::Error;
use crate::tui::editor::Editor;

/// Where a result can go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    /// Into the field under the calculator.
    Field,
    /// Nowhere: nothing is being typed.
    None,
}

/// The calculator.
pub struct Calculator {
    /// The calculations so far, which outlive this screen.
    pub tape: Rc<RefCell<Tape>>,
    /// The values that it may use.
    pub given: Option<ShownValues>,
    /// Where a result can go.
    pub destination: Destination,
    /// The formula being typed.
    pub editor: Editor,
    /// Why that formula was refused.
    pub fault: Option<Error>,
    /// The line of the tape that was brought back.
    pub recalled: Option<usize>,
}

impl Calculator {
    /// Opens on a tape, with what was left unfinished on it.
    pub fn new(tape: Rc<RefCell<Tape>>, given: Option<ShownValues>, destination: Destination) -> Calculator {
        let editor = Editor::at_end(&std::mem::take(&mut tape.borrow_mut().unfinished));
        Calculator { tape, given, destination, editor, fault: None, recalled: None }
    }

    /// Works out what is typed, if anything. It stays in the field if it is refused.
    pub fn compute(&mut self) {
        let typed = self.editor.text();
        if typed.trim().is_empty() {
            return;
        }
        self.fault = self.tape.borrow_mut().enter(&typed, self.given.as_ref()).err();
        if self.fault.is_none() {
            (self.editor, self.recalled) = (Editor::default(), None);
        }
    }

    /// Brings back another line of the tape. After the last comes what was being typed.
    pub fn recall(&mut self, by: isize) {
        let mut tape = self.tape.borrow_mut();
        if self.recalled.is_none() {
            tape.unfinished = self.editor.text();
        }
        let place = self.recalled.unwrap_or(tape.lines.len()).saturating_add_signed(by);
        let line = tape.lines.get(place);
        self.editor = Editor::at_end(line.map_or(&tape.unfinished, |line| &line.typed));
        (self.recalled, self.fault) = (line.map(|_| place), None);
    }
}
