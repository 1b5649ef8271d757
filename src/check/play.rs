//! Do it yourself: the student makes each move of a construction, and any legal one is taken.

use std::sync::Arc;

use super::answer::Answer;
use super::asked::Asked;
use super::reading::Reading;
use super::{Verdict, mark_move};
pub use crate::problem::Response;
use crate::problem::values::Value;
use crate::problem::{Board, Move, Solution};
use crate::text::{Style, Text, Tone, formula, msg};
use crate::view::{BLANK, Block, Focus, Table};

/// Trees are built by hand for this many symbols at most.
const MOST_SYMBOLS: usize = 256;
/// A larger first dictionary is left to its own view.
const MOST_FIRST_ENTRIES: usize = 40;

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
    /// The typed move that was last got wrong.
    missed: Option<usize>,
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

fn plain(text: &Text) -> String {
    Style::default().string(text)
}

/// Names the first field in which a token is not the right one.
fn other_field(sent: &Value, right: &Value) -> Option<Text> {
    let (sent, right) = (sent.items(), right.items());
    let differs = |(sent, right): (&&Value, &&Value)| plain(&sent.text(usize::MAX)) != plain(&right.text(usize::MAX));
    let place = sent.iter().zip(&right).position(differs).filter(|_| sent.len() == right.len())?;
    Some(match (place, right.len()) {
        (0, 2) => msg::token_number_wrong(),
        (0, 3) => msg::token_first_wrong(),
        (1, 3) => msg::token_second_wrong(),
        (1, 2) | (2, 3) => msg::token_symbol_wrong(),
        _ => return None,
    })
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
        Ok(Play { solution, board, typed: 0, chosen: Vec::new(), picked: Vec::new(), missed: None })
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
                let objection = self.objection(&step, text, mark.feedback);
                // The rule is for a mistake that has no name, or that naming did not mend.
                let needs_rule = self.missed.replace(self.typed) == Some(self.typed) || objection.is_none();
                Err(Text::list(objection.into_iter().chain(needs_rule.then_some(step.rule)), " "))
            }
            _ => Err(Text::list(mark.feedback, " ")),
        }
    }

    /// What is wrong with a typed move, of which the checker gave this `feedback`.
    fn objection(&self, step: &Move, text: &str, feedback: Option<Text>) -> Option<Text> {
        let asked = Asked::for_move(step, &self.solution);
        let right = step.value.items();
        match Reading::of(text, &asked).ok()?.answer {
            Answer::Indices(sent) if sent.len() > 1 => Some(msg::one_move_at_a_time()),
            Answer::Tokens(sent) if sent.len() > right.len() => Some(msg::one_move_at_a_time()),
            Answer::Indices(sent) => self.other_entry(*sent.first()?, right.first()?),
            sent @ Answer::Tokens(_) => other_field(sent.value(&asked).items().first()?, right.first()?),
            // On a single digit or symbol, "the first one is wrong" would add nothing.
            Answer::Digits(_) | Answer::Message(_) if step.value.string()?.chars().count() == 1 => None,
            _ => feedback,
        }
    }

    /// What an index stands for, when the `right` one is another.
    fn other_entry(&self, sent: usize, right: &Value) -> Option<Text> {
        let (dictionary, gap) = (self.dictionary(self.typed)?, if self.solution.setting.spaced { " " } else { "" });
        let entry = |index: Text| {
            let index = plain(&index);
            (0..dictionary.rows).map(&dictionary.row).find(|row| plain(&row[1]) == index).map(|row| row[0].clone())
        };
        let right = entry(right.text(1))?;
        Some(match entry(sent.into()) {
            None => msg::no_such_entry_yet(sent),
            Some(entry) if plain(&right).starts_with(&(plain(&entry) + gap)) => msg::longer_entry_fits(sent, entry),
            Some(entry) => msg::entry_does_not_fit(sent, entry),
        })
    }

    /// The table of entries and their indices after some moves, if a view holds one.
    fn dictionary(&self, step: usize) -> Option<Table<'_>> {
        let (working, focus) = (&self.solution.working, Focus { step, selected: None, working: true });
        let view = working.titles().iter().position(|title| plain(title) == plain(&msg::key_dictionary()))?;
        let heads = [msg::column_entry(), msg::column_index()];
        working.blocks(view, focus).into_iter().find_map(|block| match block {
            Block::Table(table) if table.headers.iter().take(2).map(plain).eq(heads.iter().map(plain)) => Some(table),
            _ => None,
        })
    }

    /// The entries that a coder starts with, which its trace never shows.
    fn first_dictionary(&self) -> Option<Text> {
        let table = self.dictionary(0).filter(|table| (2..=MOST_FIRST_ENTRIES).contains(&table.rows))?;
        let entries = (0..table.rows).map(&table.row).map(|row| formula!("{}={}", row[0].clone(), row[1].clone()));
        Some(msg::labelled(msg::first_dictionary().toned(Tone::Strong), Text::list(entries, " ")))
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
            if let Some(entries) = self.first_dictionary().filter(|_| view == 0) {
                blocks.splice(..0, [Block::Fixed(entries), BLANK]);
            }
            return blocks;
        };
        let mut blocks = board.blocks();
        if let Some(words) = self.answer().filter(|_| board.announces_code()) {
            blocks.splice(..0, [Block::Line(words.toned(Tone::Word)), BLANK]);
        }
        blocks
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formulas::Solve;
    use crate::testing::{english, problem};

    fn after(method: &str, message: &str, moves: usize) -> Play {
        let mut play = Play::new(Arc::new(problem(method, &[("message", message)]).solve().unwrap())).unwrap();
        (0..moves).for_each(|_| _ = play.show());
        play
    }

    #[test]
    fn a_wrong_move_is_told_its_own_mistake() {
        for (method, moves, typed, said) in [
            ("lzw", 2, "1", "Entry 1, a, does come next, but so does a longer entry."),
            ("lzw", 2, "4", "Entry 4 is ba, which is not what comes next."),
            ("lzw", 2, "5", "The dictionary has no entry 5 yet."),
            ("lzw", 0, "1 2", "Give one step at a time."),
            ("lz78", 2, "(2,b)", "The number is wrong."),
            ("lz78", 2, "(1,a)", "Only the symbol is wrong."),
            ("lz77", 2, "(2,1,a)", "The first number is right, but not the second."),
        ] {
            assert_eq!(english(&after(method, "abababb", moves).submit(typed).unwrap_err()), said);
        }
    }

    #[test]
    fn the_rule_comes_with_a_second_miss() {
        let mut play = after("lzw", "abab", 0);
        let mut has_rule =
            |typed| english(&play.submit(typed).unwrap_or_else(|said| said)).contains(&english(&msg::about_lzw()));
        assert_eq!(["2", "2", "1", "1"].map(&mut has_rule), [false, true, false, false]);
    }
}
