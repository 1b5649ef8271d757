//! The console of Windows, through crossterm's calls. Only Linux is tested.

use std::io;
use std::sync::mpsc::Sender;

use crossterm::event::{self, DisableMouseCapture, EnableMouseCapture};

use super::Event;
use super::burst::Burst;

/// The console reports the mouse by a mode of its own, and not in answer to an escape sequence.
pub fn capture_mouse(captured: bool) -> io::Result<()> {
    if captured {
        crossterm::execute!(io::stdout(), EnableMouseCapture)
    } else {
        crossterm::execute!(io::stdout(), DisableMouseCapture)
    }
}

/// Sends the console's input until it is gone. It sends every paste as keys.
pub fn listen(events: &Sender<Event>) {
    let mut burst = Burst::default();
    let mut next = || match burst.patience() {
        Some(patience) if !event::poll(patience)? => Ok(Vec::from_iter(burst.end())),
        _ => event::read().map(|input| burst.push(input)),
    };
    while let Ok(inputs) = next() {
        for input in inputs {
            drop(events.send(Event::Input(input)));
        }
    }
    let _ = events.send(Event::End);
}
