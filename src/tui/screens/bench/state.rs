//! The state of the workbench proper: the problem being edited and how its solution is looked at.

use std::cell::{OnceCell, RefCell};
use std::sync::Arc;

use super::bars::Bars;
use super::carry::CarriedKeys;
use super::demands::Demands;
use super::picker;
use super::picker::{Filter, Listing};
use crate::exercise::Exercise;
use crate::input::roles::Values;
use crate::input::{Error, definitions, source};
use crate::problem::keys::{DECODE, Holds, Key, LET, MESSAGE, PLOT, VARIANT, VARY};
use crate::problem::results::Results;
use crate::problem::{Method, Problem, Solution};
use crate::store::identity;
use crate::text::{Style, Text};
use crate::tui::editor::Editor;
use crate::tui::widgets::list::moved;
use crate::tui::widgets::scroll::Scroll;
use crate::view::{Block, Focus};

/// No method has more views than this.
const MOST_VIEWS: usize = 8;

/// Where keys go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pane {
    /// One of the editors.
    Input(usize),
    /// The list of methods.
    Methods,
    /// The list of options.
    Options,
    /// The current result pane.
    Results,
}

/// The workbench.
pub struct Bench {
    /// The exercise as it was opened.
    pub origin: Arc<Exercise>,
    /// The problem as it stands.
    pub problem: Problem,
    /// One editor per input of the method.
    pub editors: Vec<Editor>,
    /// The option under the cursor.
    pub option: usize,
    /// The editor of that option, while it is being typed.
    pub option_editor: Option<Editor>,
    /// The search among the methods, while it is being typed.
    pub filter: Option<Filter>,
    /// Where keys go.
    pub pane: Pane,
    /// The result pane that is, or was last, in focus.
    pub view: usize,
    /// The last view in focus other than the first, which stays on top of its tabs.
    pub last_view: usize,
    /// Whether the measures, worked out, stand in place of the views.
    pub worked: bool,
    /// Their scrolling.
    pub worked_scroll: Scroll,
    /// Whether that pane fills the screen.
    pub zoomed: bool,
    /// Whether the solution is hidden.
    pub hidden: bool,
    /// The last good solution.
    pub solution: Option<Arc<Solution>>,
    /// Why the problem as it stands has none.
    pub error: Option<Error>,
    /// The steps made, unless the construction is at its end. Further steps follow a message through the tree.
    pub step: Option<usize>,
    /// The row that is lit.
    pub selected: usize,
    /// The row and the step that were last asked for, which a half-typed problem may lack for a moment.
    asked: (usize, Option<usize>),
    /// The scrolling of each view.
    pub scrolls: [Scroll; MOST_VIEWS],
    /// Whether the problem must be solved again.
    pub unsolved: bool,
    /// What its inputs were read as.
    pub as_read: Vec<Text>,
    /// The bars beside each of them.
    pub bars: Vec<Option<Bars>>,
    /// The room that the views of the solution ask for.
    demands: RefCell<Option<Demands>>,
    /// Whether it says the same as the problem of the exercise, once that was asked.
    original: OnceCell<bool>,
    /// What follows from one method to the next.
    carried: CarriedKeys,
}

impl Bench {
    /// Opens an exercise. A bare method starts from its example.
    pub fn new(mut exercise: Exercise) -> Bench {
        if exercise.problem.entries().next().is_none() {
            exercise.problem = Problem::example(exercise.problem.method);
        }
        let mut bench = Bench {
            problem: exercise.problem.clone(),
            origin: Arc::new(exercise),
            editors: Vec::new(),
            option: 0,
            option_editor: None,
            pane: Pane::Results,
            filter: None,
            view: 0,
            last_view: 0,
            worked: false,
            worked_scroll: Scroll::default(),
            zoomed: false,
            hidden: false,
            solution: None,
            error: None,
            step: None,
            selected: 0,
            asked: (0, None),
            scrolls: Default::default(),
            unsolved: true,
            as_read: Vec::new(),
            bars: Vec::new(),
            demands: RefCell::new(None),
            original: OnceCell::new(),
            carried: CarriedKeys::default(),
        };
        bench.load(bench.problem.clone());
        bench
    }

    /// Shows another problem, with fresh editors.
    pub fn load(&mut self, problem: Problem) {
        let editor = |key: &&Key| {
            let text = problem.typed(key);
            let tidied = match key.holds {
                _ if problem.template(key).is_some() => None,
                Holds::Source => source::one_per_line(text, Values::Numbers),
                Holds::Code => problem.radix().ok().and_then(|radix| source::one_per_line(text, Values::Words(radix))),
                _ => None,
            };
            Editor::new(tidied.as_deref().unwrap_or(text))
        };
        self.editors = problem.method.inputs.iter().map(editor).collect();
        if problem.method != self.problem.method {
            (self.option, self.option_editor, self.step) = (0, None, None);
            (self.asked.1, self.scrolls) = (None, Default::default());
        }
        (self.problem, self.unsolved, self.original) = (problem, true, OnceCell::new());
    }

    /// Whether the problem is still that of the exercise, however it is laid out.
    pub fn is_original(&self) -> bool {
        *self.original.get_or_init(|| identity::is_same(&self.problem, &self.origin.problem))
    }

    /// The exercise on screen: the one opened, or the bare problem once that is changed.
    pub fn exercise(&self) -> Arc<Exercise> {
        if self.is_original() { self.origin.clone() } else { Arc::new(Exercise::bare(self.problem.clone())) }
    }

    /// A name, without its extension, for a file about the problem on screen.
    pub fn file_stem(&self) -> String {
        let named = std::path::Path::new(&self.origin.id).file_stem().filter(|_| self.is_original());
        named.map_or(self.problem.method.name.into(), |stem| stem.to_string_lossy().into())
    }

    /// The solution, if it may be shown.
    pub fn shown(&self) -> Option<&Arc<Solution>> {
        self.solution.as_ref().filter(|_| !self.hidden)
    }

    /// The number of result panes.
    pub fn views(&self) -> usize {
        self.shown().map_or(1, |solution| solution.working.titles().len())
    }

    /// What the result panes show.
    pub fn focus(&self) -> Focus {
        let steps = self.solution.as_ref().map_or(0, |solution| solution.working.steps());
        Focus { step: self.step.unwrap_or(steps), selected: Some(self.selected), working: true }
    }

    /// The room that the views ask for, if they are shown. Another style is measured afresh.
    pub fn demands(&self, style: Style) -> Option<Demands> {
        let solution = self.shown()?;
        let mut kept = self.demands.borrow_mut();
        kept.take_if(|demands| demands.style != style);
        Some(kept.get_or_insert_with(|| Demands::of(solution, style)).clone())
    }

    /// Whether the measures, worked out, are on screen.
    pub fn shows_worked(&self) -> bool {
        self.worked && self.shown().is_some()
    }

    /// Those measures, whatever step the construction is at.
    pub fn worked_out(&self, solution: &Solution) -> Vec<Block<'static>> {
        Results(solution).worked_out(Focus { step: solution.working.steps(), ..self.focus() })
    }

    /// The scrolling of a view, or of the measures that cover it.
    pub fn scroll_of(&self, view: usize) -> &Scroll {
        if self.shows_worked() { &self.worked_scroll } else { &self.scrolls[view] }
    }

    /// Puts a view in focus.
    pub fn show_view(&mut self, view: usize) {
        (self.view, self.worked) = (view, false);
        if view > 0 {
            self.last_view = view;
        }
    }

    /// The rows of the list of methods.
    pub fn listing(&self) -> Listing {
        self.filter.as_ref().map_or_else(|| picker::by_family(self.problem.method), Filter::listing)
    }

    /// Takes in a solution, and returns the one that it replaces.
    pub fn solved(&mut self, solution: Arc<Solution>, demands: Demands) -> Option<Arc<Solution>> {
        self.demands.replace(Some(demands));
        self.error = None;
        self.selected = moved(self.asked.0, 0, solution.working.items());
        self.view = moved(self.view, 0, solution.working.titles().len());
        let (steps, walk) = (solution.working.steps(), solution.working.message_steps());
        self.step = self.asked.1.filter(|&step| step != steps && step <= steps + walk);
        self.all_scrolls().for_each(Scroll::refresh);
        self.solution.replace(solution)
    }

    fn all_scrolls(&self) -> impl Iterator<Item = &Scroll> {
        self.scrolls.iter().chain([&self.worked_scroll])
    }

    /// The editor that has the keys.
    pub fn editor(&mut self) -> Option<&mut Editor> {
        match self.pane {
            Pane::Input(index) => self.editors.get_mut(index),
            Pane::Methods => self.filter.as_mut().map(|filter| &mut filter.editor),
            _ => self.option_editor.as_mut(),
        }
    }

    /// The options of the method. The keys that all methods take come last, and show only when set or looked for.
    pub fn options(&self) -> Vec<&'static Key> {
        let method = self.problem.method;
        let is_listed = |(place, key): &(usize, &Key)| {
            let is_offered = self.pane == Pane::Options && (key.name != PLOT.name || self.problem.has(&VARY));
            *place < method.options.len() || is_offered || self.problem.has(key)
        };
        method.keys().skip(method.inputs.len()).enumerate().filter(is_listed).map(|(_, key)| key).collect()
    }

    /// The option under the cursor.
    pub fn option_key(&self) -> Option<&'static Key> {
        self.problem.method.keys().nth(self.problem.method.inputs.len() + self.option)
    }

    /// The key that the editor in focus holds.
    pub fn typed_key(&self) -> Option<&'static Key> {
        match self.pane {
            Pane::Input(index) => self.problem.method.inputs.get(index).copied(),
            _ => self.option_key().filter(|_| self.option_editor.is_some()),
        }
    }

    /// Copies the editor in focus into the problem.
    pub fn commit(&mut self) {
        if let Some(filter) = &mut self.filter {
            filter.cursor = 0;
        }
        if let (Some(key), Some(text)) = (self.typed_key(), self.editor().map(|editor| editor.text())) {
            self.set(key, &text);
        }
    }

    /// Sets a key. A key that it stands in for is left out of the problem but stays in its editor.
    pub(super) fn set(&mut self, key: &Key, text: &str) {
        if ![&VARIANT, &MESSAGE, &DECODE, &PLOT].into_iter().any(|harmless| key.is(harmless)) {
            self.problem.set(&VARIANT, "");
        }
        self.problem.replace(key, text, &[]);
        let rivals: Vec<&Key> = self.problem.method.rivals_of(key).collect();
        let comes_back = |input: &Key| {
            text.is_empty()
                && rivals.iter().any(|rival| rival.name == input.name)
                && !rivals.iter().any(|rival| self.problem.has(rival))
        };
        let kept = self.problem.method.inputs.iter().zip(&self.editors).find(|(input, _)| comes_back(input));
        if let Some((input, editor)) = kept {
            self.problem.set(input, &editor.text());
        }
        (self.unsolved, self.original) = (true, OnceCell::new());
    }

    /// Switches method, carrying the source over.
    pub fn choose(&mut self, method: &'static Method) {
        if method != self.problem.method {
            let next = self.carried.switch(self.problem.clone(), method, &self.origin.problem);
            self.load(next);
        }
    }

    /// Moves the focus, closing the filter and the editor of an option.
    pub fn enter(&mut self, pane: Pane) {
        (self.pane, self.option_editor, self.filter) = (pane, None, None);
        self.worked &= pane == Pane::Results;
        self.zoomed &= pane == Pane::Results;
    }

    /// Starts typing the option under the cursor, from `text` or from what it holds.
    pub fn type_option(&mut self, text: Option<&str>) {
        let held = |key: &Key| match self.problem.typed(key) {
            // The field has one line.
            formulas if key.name == LET.name => definitions::on_one_line(formulas),
            other => other.into(),
        };
        self.option_editor = self.option_key().map(|key| Editor::new(&text.map_or_else(|| held(key), String::from)));
        if text.is_some() {
            self.commit();
        }
    }

    /// Steps an option through its values.
    pub fn change_option(&mut self, key: &'static Key, by: isize) {
        let current = if self.problem.has(key) { self.problem.typed(key).trim() } else { key.default };
        let next = match key.holds {
            Holds::Flag => (!self.problem.normalizes().unwrap_or(false)).to_string(),
            Holds::Choice(words) => {
                let index = words.iter().position(|word| word.eq_ignore_ascii_case(current)).unwrap_or(0);
                words[(index + words.len()).saturating_add_signed(by.signum()) % words.len()].into()
            }
            Holds::Whole(_) if key.name == VARIANT.name => return self.next_variant(by),
            Holds::Whole(least) => current
                .parse::<usize>()
                .map_or(least, |number| number.saturating_add_signed(by.signum()).max(least))
                .to_string(),
            _ if key.name == VARY.name && self.slider_position().is_some() => return self.slide(by),
            _ if key.name == PLOT.name && self.plot_view().is_some() => return self.next_curve(by),
            _ => return self.type_option(None),
        };
        self.set(key, if next == key.default { "" } else { &next });
    }

    /// Shows the next code that ties allow, or the one before.
    pub fn next_variant(&mut self, by: isize) {
        if let Some(variants) = self.shown().and_then(|solution| solution.commentary.variants) {
            let current = self.problem.typed(&VARIANT).parse().ok().or(variants.current).unwrap_or(variants.count);
            let next =
                (current % variants.count + variants.count - 1).saturating_add_signed(by.signum()) % variants.count + 1;
            self.set(&VARIANT, &next.to_string());
        }
    }

    /// Lights a row.
    pub fn select(&mut self, row: usize) {
        (self.selected, self.asked) = (row, (row, self.step));
        self.all_scrolls().for_each(Scroll::follow_lit_line);
    }

    /// Moves through the construction, and then through the message.
    pub fn make_steps(&mut self, by: isize) {
        let Some(solution) = self.shown().cloned() else { return };
        let (steps, here) = (solution.working.steps(), self.focus().step);
        let last = steps + solution.working.message_steps();
        let step = match by {
            // From the very end, one step forward starts again.
            1 if here == last => 0,
            1 | -1 => moved(here, by, last + 1),
            _ => moved(here, by, steps + 1),
        };
        (self.step, self.worked) = ((step != steps).then_some(step), false);
        if here == steps && step > steps {
            let focus = self.focus();
            let has_tree = |&view: &usize| {
                Results(&solution).blocks(view, focus).iter().any(|block| matches!(block, Block::Tree(..)))
            };
            self.show_view((0..self.views()).find(has_tree).unwrap_or(self.view));
        }
        self.select(solution.working.item_at(step).unwrap_or(self.selected));
    }
}
