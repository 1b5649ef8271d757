//! The workbench: event → action → state → draw.
//!
//! [`app::App`] holds the stack of screens and asks for effects; this file is the loop that carries them out.

mod app;
mod editor;
mod event;
mod keymap;
mod message;
mod paint;
mod saver;
mod screen;
mod screens;
mod start;
mod terminal;
#[cfg(test)]
mod tests;
mod widgets;
mod worker;

use std::io::{self, IsTerminal};
use std::ops::ControlFlow;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};

use app::{App, Effect};
use event::Event;
use saver::Saver;
pub use start::Start;
use terminal::{Kind, Terminal};
use worker::Workers;

use crate::store::writer::Save;
use crate::text::{Text, Tone, msg};

/// A result that comes this soon is drawn with the key that caused it, in one frame.
const SAME_FRAME: Duration = Duration::from_millis(12);
/// How often progress is redrawn.
const PROGRESS_TICK: Duration = Duration::from_millis(120);
/// A flood of input is still drawn this often.
const LONGEST_BATCH: Duration = Duration::from_millis(250);

/// How long the last save may take. After a hang-up the process must be gone in two seconds.
const LAST_SAVE: Duration = Duration::from_millis(1200);
/// A verdict is on disk before it is on screen, unless the disk is slower than this.
const VERDICT_SAVE: Duration = Duration::from_millis(40);

/// Runs the workbench until the user quits.
pub fn run(start: Start) -> Result<(), Text> {
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(msg::needs_terminal());
    }
    let kind = Kind::of_environment();
    if kind == Kind::Dumb {
        return Err(msg::dumb_terminal());
    }
    let (sender, events) = mpsc::channel();
    let mut workers = Workers::new(&sender);
    let mut saver = Saver::new(start.search_path.folders.clone(), &sender);
    let mut app = App::new(start);
    let mut terminal = Terminal::open(kind, &sender).map_err(|error| msg::cannot_write(error.to_string()))?;
    // A terminal that can no longer be written to has gone, which ends the work like a quit.
    let _ = event_loop(&mut app, &mut terminal, &mut workers, &mut saver, &events);
    app.work.settle();
    for effect in app.take_effects() {
        if let Effect::Save(save) = effect {
            saver.save(save);
        }
    }
    saver.wait(Instant::now() + LAST_SAVE);
    Ok(())
}

/// Carries out what the state asks for, saves first. Says to stop once it asks to quit.
fn carry_out_effects(
    app: &mut App,
    terminal: &mut Terminal,
    workers: &mut Workers,
    saver: &mut Saver,
) -> io::Result<ControlFlow<()>> {
    let (saves, others): (Vec<Effect>, Vec<Effect>) =
        app.take_effects().into_iter().partition(|effect| matches!(effect, Effect::Save(_)));
    for effect in saves.into_iter().chain(others) {
        match effect {
            Effect::Save(save) => {
                let is_verdict = matches!(&save, Save::Progress(update) if update.is_verdict());
                saver.save(save);
                saver.wait(Instant::now() + if is_verdict { VERDICT_SAVE } else { Duration::ZERO });
            }
            Effect::Run(queue, task) => workers.run(queue, task),
            Effect::Copy(text) => terminal.copy(&text)?,
            Effect::Mouse(captured) => terminal.capture_mouse(captured)?,
            Effect::Suspend if !terminal.can_suspend() => app.tell(msg::cannot_suspend(), Tone::Warn),
            Effect::Suspend => {
                // Stopped in the middle of a save, this copy would keep the lock from the others.
                saver.wait(Instant::now() + LAST_SAVE);
                terminal.suspend()?;
            }
            Effect::Repaint => terminal.resume()?,
            Effect::Quit => return Ok(ControlFlow::Break(())),
        }
    }
    Ok(ControlFlow::Continue(()))
}

fn apply(event: Event, app: &mut App, workers: &mut Workers) {
    match event {
        Event::Input(input) => app.handle(input),
        Event::Finished(finished) => {
            if let Some(message) = workers.accept(finished) {
                app.receive(message);
            }
        }
        Event::Saved(saved, count) => app.saved(saved, count),
        Event::Suspend => app.effects.push(Effect::Suspend),
        Event::Resumed => app.effects.push(Effect::Repaint),
        // The next frame takes the new size.
        Event::Resized => {}
        Event::End => app.effects.push(Effect::Quit),
    }
}

fn event_loop(
    app: &mut App,
    terminal: &mut Terminal,
    workers: &mut Workers,
    saver: &mut Saver,
    events: &Receiver<Event>,
) -> io::Result<()> {
    let mut draw_by = Instant::now() + SAME_FRAME;
    while carry_out_effects(app, terminal, workers, saver)?.is_continue() {
        let patience = workers.progress().and_then(|_| draw_by.checked_duration_since(Instant::now()));
        let mut next = patience.and_then(|patience| events.recv_timeout(patience).ok());
        if next.is_none() {
            app.progress = workers.progress();
            terminal.draw(app)?;
            next = match events.recv_timeout(if app.progress.is_some() { PROGRESS_TICK } else { Duration::MAX }) {
                Err(RecvTimeoutError::Disconnected) => break,
                received => received.ok(),
            };
            draw_by = Instant::now() + SAME_FRAME;
        }
        let started = Instant::now();
        if let Some(event) = next {
            apply(event, app, workers);
        }
        // Everything already waiting is applied too, so that a paste is solved once.
        while started.elapsed() < LONGEST_BATCH
            && let Ok(event) = events.try_recv()
        {
            apply(event, app, workers);
        }
    }
    Ok(())
}
