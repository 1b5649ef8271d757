//! Do it yourself: the student makes each move of a construction, and any legal one is taken.

use std::sync::Arc;

use super::{Verdict, mark_move};
pub use crate::problem::Response;
use crate::problem::values::Kind;
use crate::problem::{Board, Solution};
use crate::text::{Text, Tone, formula, msg};
use crate::view::{BLANK, Block, Focus};

/// Trees are built by hand for this many symbols at most.
const MOST_SYMBOLS: usize = 256;

/// A construction under way.
pub struct Play {
    solution: Arc<Solution>,
    /// Where moves are chosen. Without one they are typed, and each has one right answer.
    board: Option<Box<dyn Board>>,
    /// How many typed moves are made.
    typed: usize,
    /// The choices that made the moves so far.
    chosen: Vec<usize>,
    /// The choices picked for the next move.
    picked: Vec<usize>,
}

/// How far a construction has come, in a form that can be saved.
#[derive(Clone, Debug, Default, PartialEq, serde::Serialize, serde::Deserialize)]
#[serde(default)]
pub struct Moves {
    /// Each choice taken, by its place in the list that was offered.
    pub choices: Vec<usize>,
    /// How many typed moves are made.
    pub steps: usize,
    /// The move being typed.
    pub typing: String,
}

impl Play {
    /// The start of a construction, or why there is none to make by hand.
    pub fn new(solution: Arc<Solution>) -> Result<Play, Text> {
        if solution.working.leaves() > MOST_SYMBOLS {
            return Err(msg::too_large_by_hand(MOST_SYMBOLS));
        }
        let board = solution.working.board();
        if solution.working.steps() == 0 || (board.is_none() && solution.working.next_move(0).is_none()) {
            return Err(msg::no_construction());
        }
        Ok(Play { solution, board, typed: 0, chosen: Vec::new(), picked: Vec::new() })
    }

    /// The moves made so far, and the choices picked for the next.
    pub fn moves(&self) -> Moves {
        Moves { choices: [&self.chosen[..], &self.picked].concat(), steps: self.typed, ..Moves::default() }
    }

    /// Makes saved moves again, up to the first that is not legal.
    pub fn replay(&mut self, moves: &Moves) {
        if self.board.is_none() {
            self.typed = moves.steps.min(self.solution.working.steps());
        }
        for &choice in &moves.choices {
            if matches!(self.choose(choice), Some(Err(_))) {
                break;
            }
        }
    }

    /// Takes back every move.
    pub fn restart(&mut self) {
        if let Ok(start) = Play::new(self.solution.clone()) {
            *self = start;
        }
    }

    fn moves_made(&self) -> usize {
        self.board.as_ref().map_or(self.typed, |board| board.moves_made())
    }

    /// How many moves are made, and how many there are in all.
    pub fn position(&self) -> (usize, usize) {
        (self.moves_made(), self.solution.working.steps())
    }

    /// Whether no move is left.
    pub fn is_finished(&self) -> bool {
        self.moves_made() == self.solution.working.steps()
    }

    /// Whether the next move is typed, rather than chosen from a list.
    pub fn is_typed(&self) -> bool {
        self.board.is_none() && !self.is_finished()
    }

    /// What to do next.
    pub fn prompt(&self) -> Text {
        match &self.board {
            _ if self.is_finished() => msg::construction_done().toned(Tone::Good),
            Some(board) => board.prompt(),
            None => {
                self.solution.working.next_move(self.typed).map_or_else(msg::step_needs_no_answer, |step| step.prompt)
            }
        }
    }

    /// The choices, each with a box to tick if a move takes several.
    pub fn choices(&self) -> Vec<Text> {
        let ticked = |(place, choice): (usize, Text)| {
            formula!("{} {}", if self.picked.contains(&place) { "[x]" } else { "[ ]" }, choice)
        };
        match self.board.as_ref().filter(|_| !self.is_finished()) {
            Some(board) if board.choices_per_move() > 1 => {
                board.choices().into_iter().enumerate().map(ticked).collect()
            }
            Some(board) => board.choices(),
            None => Vec::new(),
        }
    }

    /// Takes one of the choices, or puts it back. Nothing is said while a move still lacks one.
    pub fn choose(&mut self, choice: usize) -> Option<Response> {
        if self.is_finished() {
            return None;
        }
        let board = self.board.as_mut().filter(|board| choice < board.choice_count())?;
        match self.picked.iter().position(|&picked| picked == choice) {
            Some(place) => _ = self.picked.remove(place),
            None => self.picked.push(choice),
        }
        if self.picked.len() < board.choices_per_move() {
            return None;
        }
        let choices = std::mem::take(&mut self.picked);
        Some(board.make(&choices).inspect(|_| self.chosen.extend(choices)))
    }

    /// Takes a typed move.
    pub fn submit(&mut self, text: &str) -> Response {
        let Some(step) = self.solution.working.next_move(self.moves_made()) else { return Ok(self.show()) };
        let mark = mark_move(&step, &self.solution, text);
        match mark.verdict {
            Verdict::Correct => Ok(self.show()),
            Verdict::Wrong => {
                // On a single digit or token, "the first one is wrong" would add nothing.
                let is_long = step.value.string().is_some_and(|right| right.len() > 1);
                let has_parts = step.kind == Kind::Interval || (step.kind == Kind::Digits && is_long);
                Err(Text::list(mark.feedback.filter(|_| has_parts).into_iter().chain([step.rule]), " "))
            }
            _ => Err(Text::list(mark.feedback, " ")),
        }
    }

    /// Makes the next move for the student, and says why.
    pub fn show(&mut self) -> Text {
        self.picked.clear();
        if self.is_finished() {
            return msg::construction_done();
        }
        let Some(board) = &mut self.board else {
            self.typed += 1;
            return self.solution.working.reason(self.typed);
        };
        let choices = board.usual_move();
        board.make(&choices).inspect(|_| self.chosen.extend(choices)).unwrap_or(Text::EMPTY)
    }

    /// Makes all the moves that are left.
    pub fn finish(&mut self) {
        let (done, steps) = self.position();
        match self.board {
            Some(_) => (done..steps).for_each(|_| _ = self.show()),
            None => self.typed = steps,
        }
    }

    /// Takes back the last pick or move.
    pub fn undo(&mut self) {
        match &mut self.board {
            Some(_) if !self.picked.is_empty() => _ = self.picked.pop(),
            Some(board) => {
                board.undo();
                self.chosen.truncate(board.moves_made() * board.choices_per_move());
            }
            None => self.typed = self.typed.saturating_sub(1),
        }
    }

    /// The code that the student's own moves have built, as it would be typed for an answer.
    pub fn answer(&self) -> Option<Text> {
        let board = self.board.as_ref().filter(|_| self.is_finished())?;
        Some(board.code().text(usize::MAX).spelt(self.solution.setting.letters))
    }

    /// The titles of its views.
    pub fn titles(&self) -> Vec<Text> {
        if self.board.is_some() { vec![msg::view_tree()] } else { self.solution.working.titles() }
    }

    /// What a view shows of the moves made so far. No result is among it, since questions may ask for those next.
    pub fn blocks(&self, view: usize) -> Vec<Block<'_>> {
        let Some(board) = &self.board else {
            let selected = Some(self.solution.working.item_at(self.typed).unwrap_or(0));
            let mut blocks = self.solution.working.blocks(view, Focus { step: self.typed, selected, working: true });
            blocks.retain(|block| !matches!(block, Block::Results));
            return blocks;
        };
        let mut blocks = board.blocks();
        if let Some(words) = self.answer().filter(|_| board.announces_code()) {
            blocks.splice(..0, [Block::Line(words.toned(Tone::Word)), BLANK]);
        }
        blocks
    }
}
