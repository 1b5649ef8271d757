//! Solves the problem of the bench, off the input thread.

use std::sync::Arc;

use super::demands::Demands;
use super::state::Bench;
use super::{as_read, bars};
use crate::text::Style;
use crate::tui::editor::Editor;
use crate::tui::message::{Message, Task};

impl Bench {
    /// The task that solves the problem, if it has changed. However many edits there were, one solves.
    pub fn take_task(&mut self, style: Style) -> Option<Task> {
        let problem = std::mem::take(&mut self.unsolved).then(|| self.problem.clone())?;
        let texts: Vec<String> = self.editors.iter().map(Editor::text).collect();
        Some(Box::new(move || {
            let style = style.for_problem(&problem);
            // Measuring lays every view out once, so that its costly parts are ready for the first frame.
            let outcome = problem.solve().map(|solution| (Demands::of(&solution, style), Arc::new(solution)));
            let as_read = as_read::lines(&problem);
            let bars = problem.method.inputs.iter().zip(&texts).map(|(key, text)| bars::of(&problem, key, text));
            let bars = bars.collect();
            Message::reply(move |bench: &mut Bench, context| {
                (bench.as_read, bench.bars) = (as_read, bars);
                let (demands, solution) = outcome.map_err(|error| bench.error = Some(error)).ok()?;
                context.style.typed = style.typed;
                context.style.letters = style.letters;
                // Freeing a large solution takes long enough to be felt.
                let replaced = bench.solved(solution, demands).filter(|old| old.working.items() > 1000)?;
                std::thread::spawn(move || drop(replaced));
                None
            })
        }))
    }
}
