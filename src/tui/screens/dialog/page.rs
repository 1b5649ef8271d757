//! A page to read: the keys, or the statement of an exercise.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::keys;
use super::keys::Action;
use crate::document::problem_blocks;
use crate::exercise::Exercise;
use crate::render::line;
use crate::text::{Style, Text, Tone, formula, msg};
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, Message};
use crate::tui::screen::{Caption, Screen, Update, Wheel};
use crate::tui::widgets::canvas::{Canvas, large_box, padded};
use crate::tui::widgets::scroll::Scroll;
use crate::view::{BLANK, Block};

/// Columns of the help for the names of keys.
const KEY_COLUMNS: usize = 17;

/// What the page is about.
pub enum Topic {
    /// The keys.
    Help(Vec<Section>),
    /// The statement of an exercise.
    Statement {
        exercise: Arc<Exercise>,
        /// Whether to leave out its misprints, which give answers away.
        hidden: bool,
    },
}

/// The dialog.
pub struct PageDialog {
    /// What it shows.
    pub topic: Topic,
    scroll: Scroll,
}

impl PageDialog {
    /// Opens at the top.
    pub fn new(topic: Topic) -> PageDialog {
        PageDialog { topic, scroll: Scroll::default() }
    }
}

fn help(sections: &[Section], style: Style, width: u16) -> Vec<Block<'static>> {
    let mut blocks = Vec::new();
    for section in sections {
        blocks.push(Block::Line(section.title.clone().toned(Tone::Strong)));
        for legend in &section.legends {
            let names = line::wrap(&style.spans(&legend.names()), KEY_COLUMNS);
            let words =
                line::wrap(&style.spans(&(legend.help)()), usize::from(width).saturating_sub(KEY_COLUMNS + 3).max(10));
            for row in 0..names.len().max(words.len()) {
                let cell = |lines: &[line::Line]| lines.get(row).map_or(String::new(), |line| crate::text::plain(line));
                blocks.push(Block::Fixed(formula!(
                    " {}  {}",
                    Text::from(format!("{:KEY_COLUMNS$}", cell(&names))).toned(Tone::Word),
                    cell(&words)
                )));
            }
        }
        blocks.push(BLANK);
    }
    blocks.extend([Block::Line(msg::section_sources().toned(Tone::Strong)), Block::Line(msg::help_on_sources())]);
    blocks
}

fn statement(exercise: &Exercise, hidden: bool) -> Vec<Block<'static>> {
    let mut blocks = exercise.statement_blocks();
    blocks.extend(problem_blocks(&exercise.problem, 600));
    for (index, question) in exercise.questions.iter().enumerate() {
        blocks.extend([BLANK, Block::Line(formula!("{}. {}", index + 1, question.wording()))]);
        blocks.extend(question.misprint().filter(|_| !hidden).map(|misprint| Block::Line(misprint.toned(Tone::Warn))));
    }
    blocks
}

impl Update for PageDialog {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        vec![keys::READING]
    }

    fn help() -> Vec<Section> {
        Vec::new()
    }

    fn update(&mut self, action: Action, _: &mut Context) -> Option<Message> {
        let Action::Row(lines) = action else { return Some(Message::Close) };
        self.scroll.shift(0, lines);
        None
    }
}

impl Screen for PageDialog {
    fn draw(&self, canvas: &mut Canvas, body: Rect) -> Option<Caption> {
        let (frame, style) = (large_box(body), canvas.style);
        match &self.topic {
            Topic::Help(sections) => {
                let inner = canvas.focused_pane(frame, msg::pane_help());
                canvas.page(frame, &self.scroll, || help(sections, style, padded(inner).width));
            }
            Topic::Statement { exercise, hidden } => {
                canvas.focused_pane(frame, exercise.heading());
                canvas.page(frame, &self.scroll, || statement(exercise, *hidden));
            }
        }
        None
    }

    fn is_overlay(&self) -> bool {
        true
    }

    fn wheel(&mut self, wheel: Wheel, _: &mut Context) {
        self.scroll.shift(wheel.columns, wheel.lines);
    }
}
