//! The menus: another drill, and exports.

use std::sync::Arc;

use super::app::App;
use super::dialog::{Content, Dialog};
use crate::exercise::drill::Drill;
use crate::problem::dice::LEVELS;
use crate::render::{Format, Report, Unwritten};
use crate::text::{Style, Text, Tone, msg};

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
        let progress = &self.work.progress;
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

    /// Offers the solution in every format, to a file or to the clipboard.
    pub(super) fn offer_exports(&mut self) {
        if self.bench.hidden {
            return self.tell(msg::nothing_shown(), Tone::Warn);
        }
        let formats =
            [Format::Markdown, Format::Latex, Format::Svg, Format::Dot, Format::Csv, Format::Text, Format::Json];
        self.dialog = Some(Dialog::Menu(Box::new(Menu {
            title: msg::pane_export(),
            rows: formats
                .iter()
                .map(|format| (crate::text::formula!("{} (.{})", format.name(), format.extension()), format.about()))
                .collect(),
            cursor: 0,
            options: vec![msg::to_file(), msg::to_clipboard()],
            option: 0,
            choose: Box::new(move |app, row, place| {
                let content = app.export(formats[row]);
                if place == 0 {
                    app.dialog = Some(Dialog::write(&app.file_name(formats[row].extension()), content))
                } else {
                    app.copy(content)
                }
            }),
        })));
    }

    fn export(&self, format: Format) -> Content {
        let (exercise, style) = (self.bench.exercise(), Style { ascii: false, ..self.style });
        Arc::new(move || {
            let (solution, mut bytes) =
                (exercise.problem.solve().map_err(|error| msg::mend_problem_first(error.message))?, Vec::new());
            match format.write(
                Report { exercise: &exercise, solution: &solution, steps: false },
                style,
                false,
                &mut bytes,
            ) {
                Ok(()) => Ok(bytes),
                Err(Unwritten::Absent(why)) => Err(why),
                Err(Unwritten::Output(error)) => Err(error.to_string().into()),
            }
        })
    }
}
