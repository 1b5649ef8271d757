//! What the keys of a construction by hand do.

use super::keys::{self, Action};
use super::state::ByHand;
use crate::text::{Text, msg};
use crate::tui::editor::Editor;
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message};
use crate::tui::screen::Update;
use crate::tui::widgets::scroll::Scroll;

impl ByHand {
    /// Leaves the construction, handing its code over if it is finished.
    fn close(&self) -> Message {
        Message::All([Message::Close].into_iter().chain(self.play.answer().map(Message::Built)).collect())
    }

    fn scrolled(&self, columns: isize, lines: isize) -> Option<Message> {
        self.scroll.shift(columns, lines);
        None
    }
}

impl Update for ByHand {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        if self.play.is_typed() {
            vec![keys::MOVE, keys::ALWAYS]
        } else {
            vec![keys::MOVE, keys::CHOOSING, keys::ALWAYS]
        }
    }

    fn help() -> Vec<Section> {
        vec![Section::new(msg::section_play(), &[keys::MOVE, keys::CHOOSING, keys::ALWAYS])]
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Option<Message> {
        let play = &mut self.play;
        match action {
            Action::Back => return Some(self.close()),
            Action::Enter if play.is_finished() => return Some(self.close()),
            Action::Enter if play.is_typed() => {
                let response = play.submit(&self.editor.text());
                self.hear(response);
            }
            Action::Enter => match play.choose(self.cursor) {
                Some(response) => self.hear(response),
                None => self.said = Text::EMPTY,
            },
            Action::Reveal => (self.said, self.editor) = (play.show(), Editor::default()),
            Action::Finish | Action::TakeBack => {
                if action == Action::Finish {
                    play.finish()
                } else {
                    play.undo()
                }
                self.said = Text::EMPTY;
            }
            Action::Restart => {
                play.restart();
                (self.said, self.editor) = (Text::EMPTY, Editor::default());
            }
            Action::Row(by) if !play.choices().is_empty() => self.cursor = self.cursor.saturating_add_signed(by),
            Action::Row(lines) => return self.scrolled(0, lines),
            Action::Scroll(columns, lines) => return self.scrolled(columns, lines),
            Action::View(by) => {
                let views = play.titles().len();
                (self.view, self.scroll) = ((self.view + views).saturating_add_signed(by) % views, Scroll::default());
            }
        }
        self.cursor = self.cursor.min(self.play.choices().len().saturating_sub(1));
        self.scroll.follow_lit_line();
        self.keep_moves(context.work);
        None
    }
}
