//! A construction that a student makes by choosing among moves, of which several may be legal.

use crate::exact::Rational;
use crate::problem::values::Value;
use crate::text::Text;
use crate::view::Block;

/// What is said after a move: what it did, or why it is refused.
pub type Response = Result<Text, Text>;

/// The moves made so far. A choice is known by its place in [`Board::choices`], which saved work relies on.
pub trait Board: Send + Sync {
    /// How many moves are made.
    fn moves_made(&self) -> usize;

    /// How many choices make one move.
    fn choices_per_move(&self) -> usize {
        1
    }

    /// What to do next.
    fn prompt(&self) -> Text;

    /// How many choices there are.
    fn choice_count(&self) -> usize;

    /// The choices.
    fn choices(&self) -> Vec<Text>;

    /// The choices of a legal move.
    fn usual_move(&self) -> Vec<usize>;

    /// The choices of the move that a written row makes. It names symbols, on one or two `sides` of a bar, or only `weights`.
    fn choices_for(&self, _sides: &[Vec<usize>], _weights: &[Rational]) -> Option<Vec<usize>> {
        None
    }

    /// Makes a move, if it is legal. The choices are distinct, and as many as a move takes.
    fn make(&mut self, choices: &[usize]) -> Response;

    /// Makes a move although it is not legal, so that the next ones can be judged from there. Only boards that read rows can.
    fn force(&mut self, _choices: &[usize]) {}

    /// Takes back the last move, if there is one.
    fn undo(&mut self);

    /// The code, once every move is made.
    fn code(&self) -> Value;

    /// Whether that code is to be written above the blocks.
    fn announces_code(&self) -> bool {
        true
    }

    /// What the moves have built.
    fn blocks(&self) -> Vec<Block<'_>>;
}
