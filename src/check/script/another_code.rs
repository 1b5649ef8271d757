//! Questions that ask for another code: its tree must have another shape than the earlier one.

use std::collections::HashMap;

use itertools::Itertools;

use super::links::GivenCode;
use super::{Ground, Script};
use crate::check::answer::Answer;
use crate::check::{Judged, Verdict, judge};
use crate::text::msg;
use crate::theory::code::Code;

/// Numbers the shapes of trees: two get the same number when they differ only by the order of branches.
#[derive(Default)]
struct Shapes(HashMap<Vec<usize>, usize>);

impl Shapes {
    /// The shape of a node, from those of its children.
    fn of_node(&mut self, mut children: Vec<usize>) -> usize {
        children.sort_unstable();
        let next = self.0.len();
        *self.0.entry(children).or_insert(next)
    }

    /// The shape of a prefix code. Its words are walked in order, along a path that holds the finished children.
    fn of_code(&mut self, code: &Code) -> usize {
        let mut path: Vec<Vec<usize>> = vec![Vec::new()];
        let mut previous = "";
        for word in code.words.iter().map(String::as_str).sorted().chain([""]) {
            let shared = previous.bytes().zip(word.bytes()).take_while(|(one, other)| one == other).count();
            for depth in (shared + 1..path.len()).rev() {
                let shape = self.of_node(path.remove(depth));
                path[depth - 1].push(shape);
            }
            path.resize(word.len() + 1, Vec::new());
            previous = word;
        }
        self.of_node(path.remove(0))
    }
}

fn sorted_lengths(answer: &Answer) -> Option<Vec<usize>> {
    let lengths = match answer {
        Answer::Code(code) => code.lengths(),
        Answer::Lengths(lengths) => lengths.clone(),
        _ => return None,
    };
    Some(lengths.into_iter().sorted().collect())
}

fn have_same_shape(one: &Answer, other: &Answer) -> bool {
    if let (Answer::Code(one), Answer::Code(other)) = (one, other) {
        let mut shapes = Shapes::default();
        return shapes.of_code(one) == shapes.of_code(other);
    }
    sorted_lengths(one).is_some_and(|lengths| Some(lengths) == sorted_lengths(other))
}

impl Script<'_> {
    /// Marks wrong the codes that repeat a valid one which they were to differ from.
    pub(super) fn refuse_repeated_codes(&mut self) {
        for line in 0..self.lines.len() {
            if self.lines[line].judged.is_correct() && self.repeats(line) == Some(true) {
                self.lines[line].judged = Verdict::Wrong.because(msg::same_shape());
                self.lines[line].ground = Some(Ground::Repeated);
            }
        }
    }

    fn repeats(&self, line: usize) -> Option<bool> {
        let id = self.question(line).differs_from.as_ref()?;
        let earlier = (0..line).find(|&other| self.question(other).id == *id)?;
        let is_valid = self.lines[earlier].judged.is_correct() || self.lines[earlier].ground == Some(Ground::Repeated);
        Some(is_valid && have_same_shape(self.lines[line].answer.as_ref()?, self.lines[earlier].answer.as_ref()?))
    }

    /// The verdict on a value that is right for a repeated code, and that another code could change.
    pub(super) fn of_repeated_code(&self, line: usize, given: &GivenCode) -> Option<Judged> {
        given.lines.iter().find(|&&other| self.lines[other].ground == Some(Ground::Repeated))?;
        let (asked, answer) = (&self.lines[line].asked, self.lines[line].answer.as_ref()?);
        let tied = asked.tied()?;
        let expected = tied.for_code(&given.own)?;
        let follows = judge::against(answer, asked, &expected).is_correct() && !tied.is_the_same_for_all(&given.own);
        follows.then(|| Verdict::Follows.because(msg::follows_from_code()))
    }
}
