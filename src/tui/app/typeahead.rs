//! Gives input to the screens a key at a time, so that keys do the same whether or not they come bunched up.
//!
//! A key waits for what the one before it started: a verdict, a solution, a screen about to open.

use std::time::Instant;

use crossterm::event::{Event, KeyCode, KeyModifiers};

use super::{App, Effect};
use crate::tui::editor::MOST_UNDONE;
use crate::tui::input::{Input, has_several_lines};
use crate::tui::screens::bench::Pane;

/// Input that has come and is not applied yet.
pub struct Waiting {
    input: Input,
    /// How many bytes of a burst are applied.
    done: usize,
    since: Instant,
}

/// The event that a burst starts with, and its length in bytes.
fn first_event(burst: &str, is_in_data: bool) -> Option<(Event, usize)> {
    if is_in_data {
        if has_several_lines(burst) {
            return Some((Event::Paste(burst.into()), burst.len()));
        }
        // Further back than undo reaches, nothing tells keys from a paste, which is far quicker.
        let line = burst.split(['\r', '\n', '\t']).next()?;
        if let Some((end, _)) = line.char_indices().nth_back(MOST_UNDONE).filter(|&(end, _)| end > 0) {
            return Some((Event::Paste(line[..end].into()), end));
        }
    }
    let glyph = burst.chars().next()?;
    let code = match glyph {
        '\r' | '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        _ => KeyCode::Char(glyph),
    };
    Some((Event::Key(code.into()), glyph.len_utf8()))
}

/// Whether an event, in a field, does the same whatever the solution is.
fn only_edits(event: &Event) -> bool {
    match event {
        Event::Key(key) if key.modifiers.contains(KeyModifiers::ALT) => false,
        Event::Key(key) => !matches!(key.code, KeyCode::Tab | KeyCode::BackTab | KeyCode::F(_)),
        event => matches!(event, Event::Paste(_)),
    }
}

impl App {
    /// Puts input at the end of the queue.
    pub fn take_in(&mut self, input: Input) {
        self.waiting.push_back(Waiting { input, done: 0, since: Instant::now() });
    }

    /// When the oldest input that still waits came.
    pub fn waiting_since(&self) -> Option<Instant> {
        self.waiting.front().map(|waiting| waiting.since)
    }

    /// Applies the next key unless a task is awaited, and any that need not wait. Says whether there was one.
    pub fn apply_input(&mut self, awaits_task: bool) -> bool {
        let mut has_applied = false;
        while let Some(event) = self.next_event(awaits_task || has_applied) {
            self.handle(event);
            has_applied = true;
        }
        has_applied
    }

    fn next_event(&mut self, awaits_task: bool) -> Option<Event> {
        let is_editing = self.stack.is_empty() && self.opening.is_none() && self.bench.typed_key().is_some();
        let is_in_data = is_editing && matches!(self.bench.pane, Pane::Input(_));
        let is_quitting = self.effects.iter().any(|effect| matches!(effect, Effect::Quit));
        let waiting = self.waiting.front_mut().filter(|_| !is_quitting)?;
        let (event, length) = match &waiting.input {
            Input::Burst(burst) => first_event(&burst[waiting.done..], is_in_data)?,
            Input::Event(event) => (event.clone(), 0),
        };
        // An edit cancels the solving under way instead of waiting for it.
        if awaits_task && !(is_editing && only_edits(&event)) {
            return None;
        }
        waiting.done += length;
        if !matches!(&waiting.input, Input::Burst(burst) if waiting.done < burst.len()) {
            self.waiting.pop_front();
        }
        Some(event)
    }
}
