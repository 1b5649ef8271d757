//! A list to choose from.

use ratatui::layout::{Position, Rect};

use super::keys::{self, Action};
use crate::render::line;
use crate::text::{Text, Tone, formula};
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen, Update, Wheel};
use crate::tui::widgets::canvas::{Canvas, centred, inside, padded, rows};
use crate::tui::widgets::list::{around, item_at, moved};

/// What a menu asks for, given its row and its option.
type Choose = Box<dyn Fn(usize, usize) -> Message>;

/// A list to choose from, with one option beside it.
pub struct Menu {
    pub title: Text,
    /// Each row, with a remark.
    pub rows: Vec<(Text, Text)>,
    /// The row under the cursor.
    pub cursor: usize,
    /// The values of the option.
    pub options: Vec<Text>,
    /// The one that is chosen.
    pub option: usize,
    /// What Enter does.
    pub choose: Choose,
}

/// The frame of a menu, and the rows of its list.
fn menu_places(body: Rect, menu: &Menu) -> (Rect, Rect) {
    let frame = centred(body, 80, menu.rows.len() as u16 + 4);
    (frame, rows(padded(inside(frame)), 2, usize::MAX))
}

fn draw(canvas: &mut Canvas, body: Rect, menu: &Menu) {
    let (frame, list) = menu_places(body, menu);
    let inner = padded(canvas.focused_pane(frame, menu.title.clone()));
    let option = |(index, name): (usize, &Text)| {
        if index == menu.option {
            formula!("[{}]", name.clone()).toned(Tone::Lit)
        } else {
            formula!(" {} ", name.clone())
        }
    };
    canvas.text(inner, &Text::list(menu.options.iter().enumerate().map(option), " "));
    let shown = around(menu.cursor, menu.rows.len(), list.height.into());
    canvas.overflow(frame, shown.start > 0, shown.end < menu.rows.len());
    for (row, index) in shown.enumerate() {
        let (name, remark) = menu.rows[index].clone();
        let mut cells = canvas.style.spans(&if index == menu.cursor {
            formula!("> {}", name).toned(Tone::Cursor)
        } else {
            formula!("  {}", name)
        });
        line::pad(&mut cells, 28);
        cells.extend(canvas.style.spans(&formula!(" {}", remark).toned(Tone::Dim)));
        canvas.spans(rows(list, row, 1), &cells);
    }
}

impl Update for Menu {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        vec![keys::CONFIRM, keys::MENU]
    }

    fn help() -> Vec<Section> {
        Vec::new()
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Option<Message> {
        match action {
            Action::Back => return Some(Message::Close),
            Action::Enter => return Some(Message::Close.then((self.choose)(self.cursor, self.option))),
            Action::Row(by) => self.cursor = moved(self.cursor, by, self.rows.len()),
            Action::Step(by) => self.option = moved(self.option, by, self.options.len()),
        }
        None
    }
}

impl Screen for Menu {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        draw(canvas, body, self);
        None
    }

    fn is_overlay(&self) -> bool {
        true
    }

    /// A click on a row selects it, and a second one chooses it.
    fn click(&mut self, at: Position, context: &mut Context) -> Option<Message> {
        let clicked = item_at(at, menu_places(context.body, self).1, self.cursor, self.rows.len())?;
        (std::mem::replace(&mut self.cursor, clicked) == clicked).then(|| self.update(Action::Enter, context))?
    }

    fn wheel(&mut self, wheel: Wheel, context: &mut Context) {
        self.update(Action::Row(wheel.lines), context);
    }
}
