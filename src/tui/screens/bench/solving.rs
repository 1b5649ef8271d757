//! Solves the problem of the bench, off the input thread.

use std::sync::Arc;

use ratatui::layout::Rect;

use super::as_read;
use super::state::Bench;
use crate::problem::view::Focus;
use crate::problem::{Problem, Solution};
use crate::text::Style;
use crate::tui::message::{Message, Task};
use crate::tui::widgets::scroll;

/// Solves, and lays every view out once so that their costly parts are ready.
fn solve(problem: &Problem, style: Style) -> crate::input::Result<Arc<Solution>> {
    let solution = problem.solve()?;
    for view in 0..solution.working.titles().len() {
        scroll::page(
            solution.blocks(view, Focus { selected: Some(0), ..solution.finished(true) }),
            Rect::new(0, 0, 80, 24),
            style,
        );
    }
    Ok(Arc::new(solution))
}

impl Bench {
    /// The task that solves the problem, if it has changed. However many edits there were, one solves.
    pub fn take_task(&mut self, style: Style) -> Option<Task> {
        let problem = std::mem::take(&mut self.unsolved).then(|| self.problem.clone())?;
        Some(Box::new(move || {
            let (outcome, as_read) = (solve(&problem, style), as_read::lines(&problem));
            Message::reply(move |bench: &mut Bench, _| {
                bench.as_read = as_read;
                // Freeing a large solution takes long enough to be felt.
                let replaced = bench.solved(outcome).filter(|old| old.working.items() > 1000)?;
                std::thread::spawn(move || drop(replaced));
                None
            })
        }))
    }
}
