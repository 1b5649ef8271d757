//! A construction being made, and how it is looked at.

use std::sync::Arc;

use crate::check::play::{Moves, Play, Response};
use crate::problem::{Problem, Solution};
use crate::store::progress::Progress;
use crate::store::saved_work::SavedWork;
use crate::text::{Text, Tone, formula, msg};
use crate::tui::editor::Editor;
use crate::tui::widgets::scroll::Scroll;

/// A construction being made by hand, and how it is looked at.
pub struct ByHand {
    /// The construction.
    pub play: Play,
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

impl ByHand {
    /// Starts the construction of a solution, or picks its saved moves up; the error says why it has none.
    pub fn new(problem: Problem, solution: Arc<Solution>, progress: &Progress) -> Result<ByHand, Text> {
        let (mut play, moves) = (Play::new(solution)?, progress.moves(&problem));
        play.replay(&moves);
        let (editor, scroll) = (Editor::at_end(&moves.typing), Scroll::default());
        let said = if moves == Moves::default() { Text::EMPTY } else { msg::moves_resumed() };
        Ok(ByHand { play, problem, cursor: 0, editor, said, view: 0, scroll })
    }

    /// Saves the moves made so far.
    pub fn keep_moves(&self, work: &mut SavedWork) {
        work.record_moves(&self.problem, Moves { typing: self.editor.text(), ..self.play.moves() });
    }

    /// Takes in what was said of a move.
    pub fn hear(&mut self, response: Response) {
        self.said = match response {
            Ok(reason) => {
                self.editor = Editor::default();
                formula!("{} {}", Text::from("✓").toned(Tone::Good), reason)
            }
            Err(reason) => formula!("✗ {}", reason).toned(Tone::Bad),
        };
    }
}
