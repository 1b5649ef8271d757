//! Do it yourself: the student makes each move of a construction, and any legal one is taken.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Verdict, mark_move};
use crate::problem::methods::tunstall::Dictionary;
use crate::problem::symbol_codes::{Coding, Family};
use crate::problem::values::{Kind, Value};
use crate::problem::view::{BLANK, Block, Focus};
use crate::problem::{Facts, Solution};
use crate::text::{Text, Tone, formula, msg};
use crate::theory::code::Code;
use crate::theory::fano::{self, Split, closest_cuts};
use crate::theory::huffman::{Forest, Labels};
use crate::theory::tunstall::{self, Phrase};

/// Trees are built by hand for this many symbols at most.
const MOST_SYMBOLS: usize = 256;

/// The moves made so far.
enum Board {
    Merges(Arc<Coding>, Forest),
    Splits(Arc<Coding>, Vec<Split>),
    Extensions(Arc<Dictionary>, Vec<Phrase>),
    /// A number of steps, each with one right answer.
    Typed(usize),
}

/// A construction under way.
pub struct Play {
    solution: Arc<Solution>,
    board: Board,
    /// The nodes picked for the next merge.
    picked: Vec<usize>,
    /// The choices that made the moves so far.
    chosen: Vec<usize>,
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

/// What is said after a move: what it did, or why it is refused.
pub type Response = Result<Text, Text>;

/// Every cut that can be made now, from the top of the list.
fn open_cuts(count: usize, splits: &[Split]) -> Vec<Split> {
    let (words, mut start) = (fano::words(count, splits), 0);
    let groups = words.chunk_by(|a, b| a == b).map(|group| {
        start += group.len();
        start - group.len()..start
    });
    groups
        .flat_map(|group| (group.start + 1..group.end).map(move |at| Split { group: group.clone(), at, tied: false }))
        .collect()
}

/// Where some nodes stand among the roots.
fn places(nodes: &[usize], roots: &[usize]) -> Vec<usize> {
    nodes.iter().filter_map(|node| roots.iter().position(|root| root == node)).collect()
}

impl Play {
    /// The start of a construction, or why there is none to make by hand.
    pub fn new(solution: Arc<Solution>) -> Result<Play, Text> {
        let board = match &solution.facts {
            Facts::Coding(coding) if coding.order.len() > MOST_SYMBOLS => {
                return Err(msg::too_large_by_hand(MOST_SYMBOLS));
            }
            Facts::Tunstall(dictionary) if dictionary.leaves.len() > MOST_SYMBOLS => {
                return Err(msg::too_large_by_hand(MOST_SYMBOLS));
            }
            _ if solution.working.steps() == 0 => return Err(msg::no_construction()),
            Facts::Coding(coding) if coding.family == Family::Huffman => Board::Merges(
                coding.clone(),
                Forest::new(&coding.blocks.source.weights_in(&coding.order), coding.code.radix),
            ),
            Facts::Coding(coding) if coding.family == Family::Fano => Board::Splits(coding.clone(), Vec::new()),
            Facts::Tunstall(dictionary) => Board::Extensions(dictionary.clone(), Vec::new()),
            _ if solution.working.next_move(0).is_some() => Board::Typed(0),
            _ => return Err(msg::no_construction()),
        };
        Ok(Play { solution, board, picked: Vec::new(), chosen: Vec::new() })
    }

    /// The moves made so far, and the nodes picked for the next.
    pub fn moves(&self) -> Moves {
        let mut moves = Moves { choices: self.chosen.clone(), ..Moves::default() };
        match &self.board {
            Board::Merges(_, forest) => {
                moves.choices.extend(places(&self.picked, &forest.roots_after(forest.merges())))
            }
            Board::Typed(done) => moves.steps = *done,
            _ => {}
        }
        moves
    }

    /// Makes saved moves again, up to the first that is not legal.
    pub fn replay(&mut self, moves: &Moves) {
        if let Board::Typed(done) = &mut self.board {
            *done = moves.steps.min(self.solution.working.steps());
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

    /// How many moves are made, and how many there are in all.
    pub fn position(&self) -> (usize, usize) {
        let done = match &self.board {
            Board::Merges(_, forest) => forest.merges(),
            Board::Splits(_, splits) => splits.len(),
            Board::Extensions(_, extended) => extended.len(),
            Board::Typed(done) => *done,
        };
        (done, self.solution.working.steps())
    }

    /// Whether no move is left.
    pub fn is_finished(&self) -> bool {
        self.position().0 == self.position().1
    }

    /// Whether the next move is typed, rather than chosen from a list.
    pub fn is_typed(&self) -> bool {
        matches!(self.board, Board::Typed(_)) && !self.is_finished()
    }

    /// What to do next.
    pub fn prompt(&self) -> Text {
        match &self.board {
            _ if self.is_finished() => msg::construction_done().toned(Tone::Good),
            Board::Merges(_, forest) => msg::pick_nodes(Text::cardinal(forest.radix)),
            Board::Splits(..) => msg::pick_split(),
            Board::Extensions(..) => msg::pick_phrase(),
            Board::Typed(done) => {
                self.solution.working.next_move(*done).map_or_else(msg::step_needs_no_answer, |step| step.prompt)
            }
        }
    }

    /// The moves to choose from.
    pub fn choices(&self) -> Vec<Text> {
        match &self.board {
            Board::Merges(coding, forest) if !self.is_finished() => {
                let listed = coding.listed();
                let entry = |node: usize| {
                    let tick = if self.picked.contains(&node) { "[x]" } else { "[ ]" };
                    formula!("{} {}  {}", tick, listed.share(&forest.weights[node]), listed.node(forest, node))
                };
                forest.roots_after(forest.merges()).into_iter().map(entry).collect()
            }
            Board::Splits(coding, splits) => {
                let listed = coding.listed();
                // Only the symbols next to the cut, so that a long group still fits.
                let entry = |Split { group, at, .. }: Split| {
                    let first = group.start.max(at.saturating_sub(6));
                    formula!(
                        "{}{} | {}",
                        if first > group.start { "… " } else { "" },
                        listed.names(first..at),
                        listed.names(at..group.end)
                    )
                };
                open_cuts(coding.order.len(), splits).into_iter().map(entry).collect()
            }
            Board::Extensions(dictionary, extended) if !self.is_finished() => {
                tunstall::leaves(&dictionary.source, extended).iter().map(|leaf| dictionary.described(leaf)).collect()
            }
            _ => Vec::new(),
        }
    }

    /// Takes one of the choices. Nothing is said while a merge still lacks a node.
    pub fn choose(&mut self, choice: usize) -> Option<Response> {
        match &mut self.board {
            Board::Merges(coding, forest) => {
                let roots = Some(forest.roots_after(forest.merges())).filter(|roots| roots.len() > 1)?;
                let node = *roots.get(choice)?;
                match self.picked.iter().position(|&picked| picked == node) {
                    Some(place) => _ = self.picked.remove(place),
                    None => self.picked.push(node),
                }
                let mut group = (self.picked.len() == forest.radix).then(|| std::mem::take(&mut self.picked))?;
                let choices = places(&group, &roots);
                group.sort_by_key(|&node| &forest.weights[node]);
                let (listed, heaviest) = (coding.listed(), group[group.len() - 1]);
                if roots.iter().any(|node| !group.contains(node) && forest.weights[*node] < forest.weights[heaviest]) {
                    return Some(Err(msg::lighter_left_out(
                        listed.node(forest, heaviest),
                        listed.share(&forest.weights[heaviest]),
                        Text::cardinal(forest.radix),
                    )));
                }
                forest.merge(&group);
                self.chosen.extend(choices);
                Some(Ok(listed.merge_reason(forest, forest.merges() - 1)))
            }
            Board::Splits(coding, splits) => {
                let (listed, mut split) =
                    (coding.listed(), open_cuts(coding.order.len(), splits).into_iter().nth(choice)?);
                let cuts = closest_cuts(&listed.sums(), &split.group);
                if !cuts.contains(&split.at) {
                    return Some(Err(msg::closer_split_exists(
                        listed.share_of(split.group.start..split.at),
                        listed.share_of(split.at..split.group.end),
                    )));
                }
                split.tied = cuts.len() > 1;
                let reason = listed.split_reason(&split);
                splits.push(split);
                self.chosen.push(choice);
                Some(Ok(reason))
            }
            Board::Extensions(dictionary, extended) => {
                let leaves = Some(tunstall::leaves(&dictionary.source, extended))
                    .filter(|_| extended.len() < dictionary.extended.len())?;
                let chosen = leaves.get(choice)?;
                if leaves.iter().any(|leaf| leaf.likelihood(chosen).is_gt()) {
                    return Some(Err(msg::likelier_phrase_exists(dictionary.described(chosen))));
                }
                extended.push(chosen.clone());
                self.chosen.push(choice);
                Some(Ok(dictionary.extension_reason(chosen, extended.len())))
            }
            Board::Typed(_) => None,
        }
    }

    /// Takes a typed move.
    pub fn submit(&mut self, text: &str) -> Response {
        if let Some(step) = self.solution.working.next_move(self.position().0) {
            let mark = mark_move(&step, &self.solution, text);
            if mark.verdict != Verdict::Correct {
                // On a single digit or token, "the first one is wrong" would add nothing.
                let has_parts = step.kind == Kind::Interval
                    || (step.kind == Kind::Digits && step.value.string().is_some_and(|right| right.len() > 1));
                let feedback = mark.feedback.filter(|_| mark.verdict != Verdict::Wrong || has_parts);
                return Err(Text::list(
                    feedback.into_iter().chain((mark.verdict == Verdict::Wrong).then_some(step.rule)),
                    " ",
                ));
            }
        }
        Ok(self.show())
    }

    /// Makes the next move for the student, and says why.
    pub fn show(&mut self) -> Text {
        self.picked.clear();
        if self.is_finished() {
            return msg::construction_done();
        }
        let choices: Vec<usize> = match &mut self.board {
            Board::Typed(done) => {
                *done += 1;
                return self.solution.working.reason(*done);
            }
            Board::Extensions(dictionary, extended) => {
                itertools::Itertools::position_max(tunstall::leaves(&dictionary.source, extended).iter())
                    .into_iter()
                    .collect()
            }
            Board::Merges(_, forest) => {
                (0..forest.roots_after(forest.merges()).len()).rev().take(forest.radix).collect()
            }
            Board::Splits(coding, splits) => {
                let cuts = open_cuts(coding.order.len(), splits);
                closest_cuts(&coding.listed().sums(), &cuts[0].group)
                    .pop()
                    .map(|at| at - cuts[0].at)
                    .into_iter()
                    .collect()
            }
        };
        choices.into_iter().filter_map(|choice| self.choose(choice)?.ok()).last().unwrap_or(Text::EMPTY)
    }

    /// Makes all the moves that are left.
    pub fn finish(&mut self) {
        let (done, steps) = self.position();
        match &mut self.board {
            Board::Typed(done) => *done = steps,
            _ => (done..steps).for_each(|_| _ = self.show()),
        }
    }

    /// Takes back the last pick or move.
    pub fn undo(&mut self) {
        match &mut self.board {
            Board::Merges(..) if self.picked.pop().is_some() => {}
            Board::Merges(_, forest) => forest.undo(),
            Board::Splits(_, splits) => _ = splits.pop(),
            Board::Extensions(_, extended) => _ = extended.pop(),
            Board::Typed(done) => *done = done.saturating_sub(1),
        }
        let choices_per_move = if let Board::Merges(_, forest) = &self.board { forest.radix } else { 1 };
        self.chosen.truncate(self.position().0 * choices_per_move);
    }

    /// The code that the student's own merges or splits have built.
    fn code(&self) -> Option<(&Coding, Code)> {
        let (coding, words) = match &self.board {
            Board::Merges(coding, forest) if self.is_finished() => (coding, forest.words(Labels::Order)),
            Board::Splits(coding, splits) if self.is_finished() => (coding, fano::words(coding.order.len(), splits)),
            _ => return None,
        };
        Some((coding, Code::in_order(coding.code.radix, &coding.order, words)))
    }

    /// That code, as it would be typed for an answer.
    pub fn answer(&self) -> Option<Text> {
        let code = match &self.board {
            Board::Extensions(dictionary, extended) => {
                self.is_finished().then(|| dictionary.code(&tunstall::leaves(&dictionary.source, extended)))
            }
            _ => self.code().map(|(coding, code)| Value::words(&coding.blocks.source.symbols, &code.words)),
        };
        code.map(|code| code.text(usize::MAX).spelt(self.solution.letters))
    }

    /// The titles of its views.
    pub fn titles(&self) -> Vec<Text> {
        match self.board {
            Board::Typed(_) => self.solution.working.titles(),
            _ => vec![msg::view_tree()],
        }
    }

    /// What a view shows of the moves made so far. No result is among it, since questions may ask for those next.
    pub fn blocks(&self, view: usize) -> Vec<Block<'_>> {
        let tree = |tree| Block::Tree(Cow::Owned(tree), None);
        let mut blocks = match &self.board {
            Board::Merges(coding, forest) => vec![tree(coding.listed().forest(forest, forest.merges(), Labels::Order))],
            Board::Splits(coding, splits) => {
                vec![coding.listed().split_table(splits, None), BLANK, tree(coding.listed().groups(splits))]
            }
            Board::Extensions(dictionary, extended) => {
                vec![dictionary.tree(&tunstall::leaves(&dictionary.source, extended), None)]
            }
            Board::Typed(done) => {
                let selected = Some(self.solution.working.item_at(*done).unwrap_or(0));
                let mut blocks = self.solution.working.blocks(view, Focus { step: *done, selected, working: true });
                blocks.retain(|block| !matches!(block, Block::Results));
                blocks
            }
        };
        if let Some(words) = self.code().and(self.answer()) {
            blocks.splice(..0, [Block::Line(words.toned(Tone::Word)), BLANK]);
        }
        blocks
    }
}
