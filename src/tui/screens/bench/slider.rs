//! The parameter on the bench: sliding it, and choosing what is plotted against it.

use super::state::{Bench, Pane};
use crate::formulas::vary;
use crate::problem::keys::{PLOT, VARY};
use crate::text::Text;

impl Bench {
    /// The view of the plot, if one is shown.
    pub fn plot_view(&self) -> Option<usize> {
        self.shown().filter(|solution| !solution.working.plotted().is_empty()).map(|_| self.views() - 1)
    }

    /// `p = 1/4`, if the problem has a parameter.
    pub fn slider_position(&self) -> Option<Text> {
        let parameter = self.problem.parameter().ok()??;
        Some(parameter.equal_to(&parameter.value))
    }

    /// Moves the parameter by one notch. The value of the exercise is one of them, so that there is a way back.
    pub fn slide(&mut self, by: isize) {
        let Ok(Some(parameter)) = self.problem.parameter() else { return };
        let home = self.origin.problem.parameter().ok().flatten().map(|parameter| parameter.value);
        if let Some(value) = parameter.interval.next_stop(&parameter.value, by, home) {
            self.set(&VARY, &parameter.redeclared(self.problem.typed(&VARY), &value));
        }
    }

    /// Plots the next value, or the one before. The usual plot comes between the last and the first.
    pub fn next_curve(&mut self, by: isize) {
        let Some(solution) = self.shown() else { return };
        let choices: Vec<String> = [String::new()].into_iter().chain(vary::plottable(solution)).collect();
        let here = choices.iter().position(|name| name == self.problem.typed(&PLOT).trim()).unwrap_or(0);
        self.set(&PLOT, &choices[(here + choices.len()).saturating_add_signed(by.signum()) % choices.len()]);
    }

    /// Goes to the plot or, while there is none, to the declaration of a parameter.
    pub fn open_parameter(&mut self) {
        if let Some(view) = self.plot_view().filter(|_| self.error.is_none()) {
            self.show_view(view);
            return self.enter(Pane::Results);
        }
        self.enter(Pane::Options);
        if let Some(place) = self.options().iter().position(|key| key.name == VARY.name) {
            self.option = place;
            self.type_option(None);
        }
    }
}
