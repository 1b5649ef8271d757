//! What the keys of the bench do.

use crate::formulas::Solve;
use crate::input::Error;
use crate::problem::results::Results;
use std::sync::Arc;

use crossterm::event::{KeyCode, KeyEvent};

use super::keys::Action;
use super::picker::Filter;
use super::state::{Bench, Pane};
use super::{keys, picker};
use crate::problem::keys::{Holds, NORMALIZE};
use crate::render;
use crate::text::{Style, Tone, msg};
use crate::tui::keymap::{Keys, Section};
use crate::tui::message::{Context, FileToWrite, Message, Queue};
use crate::tui::screen::{Screen, Update};
use crate::tui::widgets::list::moved;
use crate::view::Focus;

/// More decimals than this do not fit a pane; `--digits` goes further.
const MOST_DIGITS: usize = 40;

impl Update for Bench {
    type Action = Action;
    const BACK: Action = Action::Back;

    fn keys(&self) -> Vec<Keys<Action>> {
        let mut keys = match self.pane {
            Pane::Options if self.option_editor.is_some() => vec![keys::ALWAYS, keys::TYPED_OPTION],
            Pane::Input(_) => vec![keys::ALWAYS],
            Pane::Methods if self.filter.is_some() => vec![keys::FILTER, keys::ALWAYS],
            Pane::Methods => vec![keys::METHODS, keys::ALWAYS, keys::COMMANDS],
            Pane::Options => vec![keys::OPTIONS, keys::ALWAYS, keys::COMMANDS],
            Pane::Results if self.hidden => vec![keys::HIDDEN, keys::COMMANDS, keys::ALWAYS],
            Pane::Results if self.shows_worked() => vec![keys::WORKED, keys::COMMANDS, keys::ALWAYS],
            Pane::Results => [self.arrows(), vec![keys::RESULTS, keys::COMMANDS, keys::ALWAYS]].concat(),
        };
        keys.extend(self.error.as_ref().and_then(|error| error.offer.as_ref()).map(|_| keys::OFFER));
        keys
    }

    fn help() -> Vec<Section> {
        vec![
            Section::new(msg::section_results(), &[keys::STEPS, keys::RESULTS]),
            Section::new(msg::section_workbench(), &[keys::ALWAYS, keys::COMMANDS]),
            Section::new(msg::section_parameter(), &[keys::SLIDER, keys::ARROW_SLIDER, keys::CURVES]),
            Section::new(msg::section_algorithm(), &[keys::METHODS, keys::OPTIONS]),
        ]
    }

    fn special_key(&self, key: KeyEvent) -> Option<Action> {
        let takes_digits = self.option_editor.is_none() && self.is_on_whole_option();
        match (key.code, self.pane) {
            (KeyCode::Char(digit @ '0'..='9'), Pane::Options) if takes_digits => Some(Action::TypeDigit(digit)),
            // They work wherever the arrows do, without a second place in the key bar.
            (KeyCode::Char('['), _) if !self.is_typing() => Some(Action::Slide(-1)),
            (KeyCode::Char(']'), _) if !self.is_typing() => Some(Action::Slide(1)),
            (KeyCode::Up, Pane::Input(index)) if index > 0 && self.editors[index].is_on_first_line() => {
                Some(Action::Pane(-1))
            }
            (KeyCode::Down, Pane::Input(index))
                if index + 1 < self.editors.len() && self.editors[index].is_on_last_line() =>
            {
                Some(Action::Pane(1))
            }
            _ => None,
        }
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Option<Message> {
        match action {
            Action::Practice => return Some(Message::Practise),
            Action::OwnQuestion => return Some(Message::OwnQuestion),
            Action::Play => return Some(self.by_hand()),
            Action::Drill => return Some(Message::Drills),
            Action::Export => return Some(Message::Exports),
            Action::Library => return Some(Message::Library),
            Action::Notes => return Some(Message::Notes),
            Action::Statement => return Some(Message::Statement),
            Action::Save => return Some(self.save()),
            Action::Copy => return Some(self.copy_pane(*context.style)),
            Action::Variant if self.shown().is_some_and(|solution| solution.commentary.variants.is_none()) => {
                return Some(Message::Tell(msg::no_variants()));
            }
            Action::Numbers => {
                context.style.numbers = context.style.numbers.next();
                return Some(Message::Tell(context.style.numbers.label()));
            }
            Action::Digits(by) => {
                let digits = &mut context.style.digits;
                *digits = digits.saturating_add_signed(by).min(MOST_DIGITS.max(*digits));
            }
            _ => self.act(action),
        }
        None
    }
}

impl Bench {
    /// What the arrows do in the result pane in focus: they go through a construction, or slide a parameter.
    fn arrows(&self) -> Vec<Keys<Action>> {
        let has_steps =
            self.shown().is_some_and(|solution| solution.working.steps() + solution.working.message_steps() > 0);
        match (has_steps, self.slider_position().is_some()) {
            (_, true) if self.plot_view() == Some(self.view) => vec![keys::ARROW_SLIDER, keys::CURVES],
            (true, true) => vec![keys::STEPS, keys::SLIDER],
            (true, false) => vec![keys::STEPS],
            (false, true) => vec![keys::ARROW_SLIDER],
            (false, false) => Vec::new(),
        }
    }

    /// Whether Esc has nothing left to close on it.
    pub fn is_at_rest(&self) -> bool {
        self.pane == Pane::Results && !self.zoomed && !self.shows_worked()
    }

    /// Solves the problem on screen, whose last solution may be out of date, and starts its construction.
    fn by_hand(&self) -> Message {
        let problem = self.problem.clone();
        Message::run(Queue::Export, move || {
            let solved = problem.solve();
            Message::reply(move |bench: &mut Bench, context| match solved {
                _ if context.covered || bench.typed_key().is_some() => None,
                Ok(solution) => Some(Message::ByHand(problem, Arc::new(solution))),
                Err(error) => Some(Message::tell(msg::mend_problem_first(error.message), Tone::Bad)),
            })
        })
    }

    fn save(&self) -> Message {
        let exercise = self.exercise();
        let content = Arc::new(move || Ok(exercise.to_toml().into_bytes()));
        Message::Write(FileToWrite { name: format!("{}.toml", self.file_stem()), taken: false, content })
    }

    fn copy_pane(&self, style: Style) -> Message {
        let Some(solution) = self.shown().cloned() else { return Message::tell(msg::nothing_shown(), Tone::Warn) };
        let (view, focus) = (self.view, Focus { selected: None, working: false, ..self.focus() });
        let worked = self.worked;
        Message::Copy(Arc::new(move || {
            let blocks = if worked {
                Results(&solution).worked_out(solution.finished())
            } else {
                Results(&solution).blocks(view, focus)
            };
            let mut text = Vec::new();
            render::text::write_plain(blocks, style, &mut text).map_err(|error| error.to_string())?;
            Ok(text)
        }))
    }

    fn is_on_whole_option(&self) -> bool {
        self.option_key().is_some_and(|key| matches!(key.holds, Holds::Whole(_)))
    }

    /// The change is made in the editor, so that it can be undone.
    fn accept_offer(&mut self) {
        let Some(Error { key: Some(name), offer: Some(offer), .. }) = self.error.clone() else { return };
        let Some(index) = self.problem.method.inputs.iter().position(|key| key.name == name) else { return };
        self.enter(Pane::Input(index));
        self.editors[index].clear();
        self.editors[index].paste(&offer);
        self.commit();
    }

    fn pick_from_filter(&mut self) {
        if let Some(method) = self.filter.as_ref().and_then(Filter::chosen) {
            self.choose(method);
            self.enter(Pane::Results);
        }
    }

    fn next_pane(&mut self, by: isize) {
        let inputs = (0..self.editors.len()).map(|index| (Pane::Input(index), self.view));
        let lists =
            [Pane::Methods].into_iter().chain(self.option_key().map(|_| Pane::Options)).map(|pane| (pane, self.view));
        let results = (0..self.views()).map(|view| (Pane::Results, view));
        let stops: Vec<(Pane, usize)> =
            if self.zoomed { results.collect() } else { inputs.chain(lists).chain(results).collect() };
        let here = stops
            .iter()
            .position(|&stop| stop == (self.pane, self.view.min(self.views() - 1)) || stop == (self.pane, self.view))
            .unwrap_or(0);
        let (pane, view) = stops[(here + stops.len()).saturating_add_signed(by) % stops.len()];
        self.show_view(view);
        self.enter(pane);
    }

    /// Carries out an action that concerns only the workbench.
    pub fn act(&mut self, action: Action) {
        let items = self.shown().map_or(0, |solution| solution.working.items());
        match (action, self.pane) {
            (Action::Pane(by), _) => self.next_pane(by),
            (Action::GoTo(1), _) => self.enter(Pane::Input(
                self.problem.method.inputs.iter().position(|key| self.problem.has(key)).unwrap_or(0),
            )),
            (Action::GoTo(2), _) => self.enter(Pane::Methods),
            (Action::GoTo(number), _) if number - 3 < self.views() => {
                self.show_view(number - 3);
                self.enter(Pane::Results);
            }
            (Action::Back | Action::Enter, Pane::Options) if self.option_editor.is_some() => self.option_editor = None,
            (Action::Worked, _) => self.worked = self.shown().is_some(),
            (Action::FindMethod, _) => {
                self.enter(Pane::Methods);
                self.filter = Some(Filter::default());
            }
            (Action::Back, Pane::Methods) if self.filter.is_some() => self.filter = None,
            (Action::Enter, Pane::Methods) if self.filter.is_some() => self.pick_from_filter(),
            (Action::Back, Pane::Results) if self.shows_worked() => self.worked = false,
            (Action::Back, Pane::Results) => self.zoomed = false,
            (Action::Back, _) => self.enter(Pane::Results),
            (Action::Zoom, _) => (self.pane, self.zoomed) = (Pane::Results, !self.zoomed),
            (Action::Hide, _) => self.hidden = !self.hidden,
            (Action::Slide(by), _) => self.slide(by),
            (Action::Curve(by), _) => self.next_curve(by),
            (Action::Parameter, _) => self.open_parameter(),
            (Action::Variant, _) => self.next_variant(1),
            (Action::AcceptOffer, _) => self.accept_offer(),
            (Action::Normalize, _) if self.problem.method.key(NORMALIZE.name).is_ok() => {
                self.change_option(&NORMALIZE, 1)
            }
            (Action::Scroll(columns, lines), _) => self.scroll_of(self.view).shift(columns, lines),
            (Action::MethodRow(by), Pane::Methods) => match &mut self.filter {
                Some(filter) => filter.shift(by),
                None => self.choose(picker::neighbour(self.problem.method, by)),
            },
            (Action::Enter, Pane::Methods) => self.next_pane(1),
            (Action::MethodRow(by), Pane::Options) if by < 0 && self.option == 0 => self.enter(Pane::Methods),
            (Action::MethodRow(by), Pane::Options) => self.option = moved(self.option, by, self.options().len()),
            (Action::Enter, Pane::Options) if self.is_on_whole_option() => self.type_option(None),
            (Action::TypeDigit(digit), _) => self.type_option(Some(&digit.to_string())),
            (Action::Enter, Pane::Options) if self.option_key().is_some_and(|key| key.holds == Holds::Text) => {
                self.type_option(None)
            }
            (Action::Enter, Pane::Options) => self.act(Action::Step(1)),
            (Action::Step(by), Pane::Options) => {
                if let Some(key) = self.option_key() {
                    self.change_option(key, by);
                }
            }
            (Action::Step(by), _) => self.make_steps(by),
            (Action::MethodRow(by), _) if moved(self.selected, by, items) != self.selected => {
                self.select(moved(self.selected, by, items))
            }
            (Action::MethodRow(by), _) => self.scrolls[self.view].shift(0, by),
            _ => {}
        }
    }
}
