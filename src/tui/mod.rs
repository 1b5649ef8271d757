//! The workbench: event → action → state → draw.
//!
//! [`app::App`] holds the stack of screens and asks for effects; this file is the loop that carries them out.

mod app;
mod editor;
mod event;
mod input;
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
use message::Queue;
use saver::Saver;
pub use start::Start;
use terminal::{Kind, Terminal};
use worker::Workers;

use crate::render::text::write_blocks;
use crate::store::writer::Save;
use crate::text::{Text, Tone, msg};
use crate::view::Block;

/// A result that comes this soon is drawn with the key that caused it, in one frame.
const SAME_FRAME: Duration = Duration::from_millis(12);
/// How often progress is redrawn.
const PROGRESS_TICK: Duration = Duration::from_millis(120);
/// A flood of input is still drawn this often.
const LONGEST_BATCH: Duration = Duration::from_millis(250);
/// How long a key waits for a verdict, or for a screen that the key before it opens.
const AWAIT_REPLY: Duration = Duration::from_secs(2);
/// How long it waits for a solution or for a draft to be written. A slow finger would have come no later.
const AWAIT_SOLUTION: Duration = Duration::from_millis(400);

/// How long the last save may take, unless a signal ends the process first.
const LAST_SAVE: Duration = Duration::from_secs(5);
/// A verdict is on disk before it is on screen, unless the disk is slower than this.
const VERDICT_SAVE: Duration = Duration::from_millis(40);

/// Runs the workbench until the user quits.
pub fn run(mut start: Start) -> Result<(), Text> {
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(msg::needs_terminal());
    }
    let kind = Kind::of_environment();
    if kind == Kind::Dumb {
        return Err(msg::dumb_terminal());
    }
    start.style.ascii |= kind == Kind::Console;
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
    let saved = saver.finish(Instant::now() + LAST_SAVE);
    drop(terminal);
    if let Err(fault) = saved {
        let warning = Block::Line(msg::work_not_saved(fault).toned(Tone::Bad));
        // With the terminal gone, there is nobody left to tell.
        let _ = write_blocks(vec![warning], app.style, app.color, &mut io::stderr());
    }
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
        Event::Input(input) => app.take_in(input),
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
        Event::End => {
            while app.apply_input(false) {}
            app.effects.push(Effect::Quit);
        }
    }
}

/// Whether the next key must still wait for what those before it started.
fn awaits_task(app: &App, workers: &Workers) -> bool {
    let is_recent = |since: Option<Instant>, patience| since.is_some_and(|since| since.elapsed() < patience);
    let is_behind = app.work.is_writing_drafts() || is_recent(workers.running_since(Queue::Solve), AWAIT_SOLUTION);
    [Queue::Mark, Queue::Export].into_iter().any(|queue| is_recent(workers.running_since(queue), AWAIT_REPLY))
        || (is_behind && is_recent(app.waiting_since(), AWAIT_SOLUTION))
}

fn event_loop(
    app: &mut App,
    terminal: &mut Terminal,
    workers: &mut Workers,
    saver: &mut Saver,
    events: &Receiver<Event>,
) -> io::Result<()> {
    let mut woken = Instant::now();
    while carry_out_effects(app, terminal, workers, saver)?.is_continue() {
        let mut next = None;
        if app.apply_input(awaits_task(app, workers)) {
            if woken.elapsed() > LONGEST_BATCH {
                terminal.draw(app)?;
                woken = Instant::now();
            }
        } else {
            let is_busy = workers.progress().is_some() || app.waiting_since().is_some();
            let patience = SAME_FRAME.checked_sub(woken.elapsed()).filter(|_| is_busy);
            next = patience.and_then(|patience| events.recv_timeout(patience).ok());
            if next.is_none() {
                app.progress = workers.progress();
                terminal.draw(app)?;
                next = match events.recv_timeout(if is_busy { PROGRESS_TICK } else { Duration::MAX }) {
                    Err(RecvTimeoutError::Disconnected) => break,
                    received => received.ok(),
                };
                woken = Instant::now();
            }
        }
        let started = Instant::now();
        if let Some(event) = next {
            apply(event, app, workers);
        }
        // Everything already waiting is taken in too, so that a run of edits is solved once.
        while started.elapsed() < LONGEST_BATCH
            && let Ok(event) = events.try_recv()
        {
            apply(event, app, workers);
        }
    }
    Ok(())
}
