//! How a method shows its work: views, steps, and moves for the student to make.

use super::board::Board;
use super::values::{Kind, Value};
use crate::exact::Rational;
use crate::text::Text;
use crate::view::{Block, Focus};

/// How a method shows its work. Views are made on demand, so they cost nothing until they are seen.
pub trait Working: Send + Sync {
    /// The title of each view. The first holds the main table.
    fn titles(&self) -> Vec<Text>;

    /// The views, in the order in which scripts get their tables.
    fn printed(&self) -> Vec<usize> {
        (0..self.titles().len()).collect()
    }

    /// The parts of a printed solution that lead to its results.
    fn outline(&self) -> Vec<Chapter> {
        [Chapter::Steps].into_iter().chain(self.printed().into_iter().map(Chapter::View)).collect()
    }

    /// What a view shows.
    fn blocks(&self, view: usize, focus: Focus) -> Vec<Block<'_>>;

    /// The number of steps in the construction.
    fn steps(&self) -> usize {
        0
    }

    /// The number of steps, after those, that take a message through the finished code. No result waits for them.
    fn message_steps(&self) -> usize {
        0
    }

    /// Why the step that makes `done` steps is taken; for 0, where the construction starts.
    fn reason(&self, _done: usize) -> Text {
        Text::EMPTY
    }

    /// How many rows can be selected.
    fn items(&self) -> usize {
        0
    }

    /// The row to select once `done` steps are made.
    fn item_at(&self, _done: usize) -> Option<usize> {
        None
    }

    /// A view as JSON and CSV give it. Its tables keep their columns, whatever readers are shown.
    fn blocks_for_scripts(&self, view: usize, focus: Focus) -> Vec<Block<'_>> {
        self.blocks(view, focus)
    }

    /// The start of the construction, if its moves are chosen among several.
    fn board(&self) -> Option<Box<dyn Board>> {
        None
    }

    /// The symbol of a row and the cumulative sum that its word is read from, if words are found that way.
    fn point(&self, _row: usize) -> Option<(usize, Rational)> {
        None
    }

    /// The leaves of the tree that the construction ends with. A large one is not made by hand.
    fn leaves(&self) -> usize {
        0
    }

    /// What shows the way to an answer, in a key.
    fn route(&self) -> Route {
        Route::Table
    }

    /// The names of the values that its last view plots against a parameter, if it has such a view.
    fn plotted(&self) -> Vec<String> {
        Vec::new()
    }

    /// A picture for exports, when no view has one.
    fn diagram(&self) -> Option<Block<'_>> {
        None
    }

    /// What a student must find to make the next step, when only one answer is right.
    fn next_move(&self, _done: usize) -> Option<Move> {
        None
    }
}

/// One part of a printed solution.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    /// The sentence of each step.
    Steps,
    View(usize),
    /// A view that the method does not need, which a copy to hand in leaves out.
    Aside(usize),
}

/// One step for the student to make.
pub struct Move {
    /// What is asked.
    pub prompt: Text,
    /// How the answer is read.
    pub kind: Kind,
    /// The answer.
    pub value: Value,
    /// The rule to recall after a wrong answer.
    pub rule: Text,
}

/// How the answers that no formula gives are found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Route {
    /// Row by row in the main table.
    Table,
    /// By growing the tree of a code.
    Tree,
    /// By reading words off expansions, once a formula has given their lengths.
    Expansions,
    /// From words that the problem gives, so that there is no construction to show.
    GivenWords,
}

/// The working of a solution that has only its results to show.
pub struct OnlyResults;

impl Working for OnlyResults {
    fn titles(&self) -> Vec<Text> {
        vec![crate::text::msg::view_results()]
    }

    fn blocks(&self, _: usize, _: Focus) -> Vec<Block<'_>> {
        vec![Block::Results]
    }
}
