//! The menus: another drill.

use super::app::App;
use super::dialog::Dialog;
use crate::exercise::drill::Drill;
use crate::problem::dice::LEVELS;
use crate::text::{Text, Tone, msg};

/// What a menu does with its row and its option.
type Choose = Box<dyn FnOnce(&mut App, usize, usize)>;

/// A list to choose from, with one option beside it.
pub struct Menu {
    /// Its title.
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

impl App {
    /// Offers another exercise like the one on screen, then every topic, weakest first.
    pub(super) fn offer_drills(&mut self) {
        let progress = &self.memory.progress;
        let methods = [vec![self.bench.problem.method], progress.weakest_first()].concat();
        let row = |(index, method): (usize, &&crate::problem::Method)| match progress.standing(method) {
            _ if index == 0 => (msg::another_like_this(), (method.title)()),
            (0, 0) => ((method.title)(), msg::not_tried()),
            (right, wrong) => ((method.title)(), msg::standing(right, wrong)),
        };
        self.dialog = Some(Dialog::Menu(Box::new(Menu {
            title: msg::pane_drills(),
            rows: methods.iter().enumerate().map(row).collect(),
            cursor: 0,
            options: (1..=LEVELS).map(msg::level).collect(),
            option: Drill::named(&self.bench.origin.id).map_or(0, |drill| drill.level - 1),
            choose: Box::new(move |app, row, level| match Drill::fresh(methods[row], level + 1).exercise() {
                Ok(exercise) => app.open(exercise, true),
                Err(error) => app.tell(error.message, Tone::Bad),
            }),
        })));
    }
}
