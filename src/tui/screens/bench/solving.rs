//! Solves the problem of the bench, off the input thread.

use crate::formulas::Solve;
use std::sync::Arc;

use super::demands::Demands;
use super::state::Bench;
use super::{as_read, bars};
use crate::problem::{Problem, Solution};
use crate::text::Style;
use crate::tui::editor::Editor;
use crate::tui::message::{Message, Task};

impl Bench {
    /// The task that solves the problem, if it has changed. However many edits there were, one solves.
    pub fn take_task(&mut self, style: Style) -> Option<Task> {
        if !std::mem::take(&mut self.unsolved) {
            return None;
        }
        let problem = self.problem.clone();
        let texts: Vec<String> = self.editors.iter().map(Editor::text).collect();
        Some(Box::new(move || solve(&problem, &texts, style.for_problem(&problem))))
    }
}

/// Solves a problem whose inputs hold `texts`, and gives the reply that puts the outcome on the bench.
fn solve(problem: &Problem, texts: &[String], style: Style) -> Message {
    // Measuring lays every view out once, so that its costly parts are ready for the first frame.
    let outcome = problem.solve().map(|solution| (Demands::of(&solution, style), Arc::new(solution)));
    let as_read = as_read::lines(problem);
    let bars = problem.method.inputs.iter().zip(texts).map(|(key, text)| bars::of(problem, key, text)).collect();
    Message::reply(move |bench: &mut Bench, context| {
        bench.as_read = as_read;
        bench.bars = bars;
        match outcome {
            Ok((demands, solution)) => {
                context.style.typed = style.typed;
                context.style.letters = style.letters;
                if let Some(replaced) = bench.solved(solution, demands) {
                    discard(replaced);
                }
            }
            Err(error) => bench.error = Some(error),
        }
        None
    })
}

/// Freeing a large solution takes long enough to be felt, so another thread does it.
fn discard(solution: Arc<Solution>) {
    if solution.working.items() > 1000 {
        std::thread::spawn(move || drop(solution));
    }
}
