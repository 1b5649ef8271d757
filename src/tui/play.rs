//! The do-it-yourself screen.

use std::sync::Arc;

use super::app::{App, Effect};
use super::editor::Editor;
use super::keymap::Action;
use super::scroll::Scroll;
use super::worker::{Lane, Reply};
use crate::check::play::{Moves, Play, Response};
use crate::problem::values::CODE;
use crate::problem::{Problem, Solution};
use crate::text::{Style, Text, Tone, formula, msg};

/// A construction being made by hand, and how it is looked at.
pub struct Playing {
    /// The construction.
    pub play: Play,
    /// Its problem.
    pub problem: Problem,
    /// The choice under the cursor.
    pub cursor: usize,
    /// The move being typed.
    pub editor: Editor,
    /// What was said of the last move.
    pub said: Text,
    /// The view on screen.
    pub view: usize,
    /// Its scrolling.
    pub scroll: Scroll,
}

impl Playing {
    fn hear(&mut self, response: Response) {
        self.said = match response {
            Ok(reason) => {
                self.editor = Editor::default();
                formula!("{} {}", Text::from("✓").toned(Tone::Good), reason)
            }
            Err(reason) => formula!("✗ {}", reason).toned(Tone::Bad),
        };
    }
}

impl App {
    /// Solves the problem on screen, whose last solution may be out of date, and starts its construction.
    pub(super) fn play_problem(&mut self) {
        let problem = self.bench.problem.clone();
        let task = move || -> Reply {
            let solved = problem.solve();
            Box::new(move |app| match solved {
                _ if app.practice.is_some() || app.bench.is_typing() => {}
                Ok(solution) => app.open_play(problem, Arc::new(solution)),
                Err(error) => app.tell(msg::mend_problem_first(error.message), Tone::Bad),
            })
        };
        self.effects.push(Effect::Run(Lane::Export, Box::new(task)));
    }

    /// Starts making the construction of a solution by hand.
    pub(super) fn open_play(&mut self, problem: Problem, solution: Arc<Solution>) {
        match Play::new(solution) {
            Ok(mut play) => {
                let moves = self.work.progress.moves(&problem);
                play.replay(&moves);
                let (editor, scroll) = (Editor::at_end(&moves.typing), Scroll::default());
                let said = if moves == Moves::default() { Text::EMPTY } else { msg::moves_resumed() };
                self.playing = Some(Box::new(Playing { play, problem, cursor: 0, editor, said, view: 0, scroll }));
            }
            Err(reason) => self.tell(reason, Tone::Warn),
        }
    }

    /// Saves the moves made so far.
    pub(super) fn keep_moves(&mut self) {
        if let Some(playing) = &self.playing {
            let moves = Moves { typing: playing.editor.text(), ..playing.play.moves() };
            self.work.record_moves(&playing.problem, moves);
        }
    }

    /// Leaves the construction. A finished code fills an empty answer that asks for it.
    fn close_play(&mut self) {
        let built = self.playing.take().and_then(|playing| playing.play.answer());
        let asked = self
            .practice
            .as_mut()
            .filter(|practice| practice.question().ask == CODE.name && practice.attempt().editor.text().is_empty());
        if let Some((code, practice)) = built.zip(asked) {
            practice.editor().paste(&Style::default().string(&code));
            practice.typing = true;
            self.answer_edited();
        }
    }

    /// Carries out an action on the do-it-yourself screen.
    pub(super) fn act_in_play(&mut self, action: Action) {
        let Some(playing) = &mut self.playing else { return };
        let play = &mut playing.play;
        match action {
            Action::Back => return self.close_play(),
            Action::Enter if play.is_finished() => return self.close_play(),
            Action::Enter if play.is_typed() => {
                let response = play.submit(&playing.editor.text());
                playing.hear(response);
            }
            Action::Enter => match play.choose(playing.cursor) {
                Some(response) => playing.hear(response),
                None => playing.said = Text::EMPTY,
            },
            Action::Reveal => (playing.said, playing.editor) = (play.show(), Editor::default()),
            Action::Finish | Action::TakeBack => {
                if action == Action::Finish {
                    play.finish()
                } else {
                    play.undo()
                }
                playing.said = Text::EMPTY;
            }
            Action::Restart => {
                play.restart();
                (playing.said, playing.editor) = (Text::EMPTY, Editor::default());
            }
            Action::Row(by) if !play.choices().is_empty() => playing.cursor = playing.cursor.saturating_add_signed(by),
            Action::Row(lines) => return playing.scroll.shift(0, lines),
            Action::Scroll(columns, lines) => return playing.scroll.shift(columns, lines),
            Action::Pane(by) => {
                let views = play.titles().len();
                (playing.view, playing.scroll) =
                    ((playing.view + views).saturating_add_signed(by) % views, Scroll::default());
            }
            _ => {}
        }
        playing.cursor = playing.cursor.min(playing.play.choices().len().saturating_sub(1));
        playing.scroll.refresh(true);
        self.keep_moves();
    }
}
