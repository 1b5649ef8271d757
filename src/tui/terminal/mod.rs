//! The real terminal: its modes, its input, and every way of leaving it sane.

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::Sender;
use std::thread;

use base64::Engine;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::App;
use super::event::Event;
use super::paint;

/// Alternate screen, no wrapping at the margin, bracketed paste.
const ENTER: &str = "\x1b[?1049h\x1b[?7l\x1b[?2004h";
const LEAVE: &str = "\x1b[m\x1b[?2004l\x1b[?7h\x1b[?1049l\x1b[?25h";
/// Clicks and the wheel only: reporting every move would load a slow link.
const MOUSE_ON: &str = "\x1b[?1000h\x1b[?1006h";
const MOUSE_OFF: &str = "\x1b[?1006l\x1b[?1000l";
/// A terminal that claims to be larger is drawn at this size.
const LARGEST: u16 = 1000;

static ENTERED: AtomicBool = AtomicBool::new(false);

fn send(text: &str) -> io::Result<()> {
    let mut out = io::stdout().lock();
    out.write_all(text.as_bytes())?;
    out.flush()
}

/// Undoes every mode, once. Errors are ignored: the terminal may be gone.
fn restore() {
    if ENTERED.swap(false, SeqCst) {
        let _ = send(&format!("{MOUSE_OFF}{LEAVE}"));
        let _ = crossterm::terminal::disable_raw_mode();
    }
}

/// The terminal while the workbench has it. Dropping it gives it back.
pub struct Terminal {
    shown: Option<paint::Frame>,
    mouse: bool,
}

impl Terminal {
    /// Takes the terminal and starts sending its events.
    pub(super) fn open(events: &Sender<Event>) -> io::Result<Terminal> {
        let usual = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            // A supervised panic is reported on screen and the workbench goes on.
            if !crate::work::is_supervised() {
                restore();
                usual(panic);
            }
        }));
        #[cfg(unix)]
        unix::watch(events)?;
        let mut terminal = Terminal { shown: None, mouse: true };
        terminal.resume()?;
        let events = events.clone();
        thread::spawn(move || {
            while crossterm::event::read().is_ok_and(|input| events.send(Event::Input(input)).is_ok()) {}
            let _ = events.send(Event::End);
        });
        Ok(terminal)
    }

    /// Sets every mode again and forgets what the screen shows.
    pub fn resume(&mut self) -> io::Result<()> {
        // After a stop that could not be caught, the shell has put its own modes back.
        crossterm::terminal::disable_raw_mode()?;
        crossterm::terminal::enable_raw_mode()?;
        ENTERED.store(true, SeqCst);
        self.shown = None;
        send(ENTER)?;
        self.capture_mouse(self.mouse)
    }

    /// Gives the terminal back and stops the process until it is continued.
    pub fn suspend(&mut self) -> io::Result<()> {
        restore();
        #[cfg(unix)]
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
        self.resume()
    }

    /// Takes the mouse, or leaves it to the terminal for selecting text.
    pub fn capture_mouse(&mut self, captured: bool) -> io::Result<()> {
        self.mouse = captured;
        send(if captured { MOUSE_ON } else { MOUSE_OFF })
    }

    /// Puts text on the clipboard of the machine that the user sits at (OSC 52).
    pub fn copy(&mut self, text: &str) -> io::Result<()> {
        send(&format!("\x1b]52;c;{}\x07", base64::engine::general_purpose::STANDARD.encode(text)))
    }

    /// Draws the app, sending only what changed.
    pub fn draw(&mut self, app: &mut App) -> io::Result<()> {
        let (width, height) = crossterm::terminal::size().unwrap_or((0, 0));
        app.area = Rect::new(0, 0, width.min(LARGEST), height.min(LARGEST));
        let mut buffer = Buffer::empty(app.area);
        let cursor = app.draw(&mut buffer);
        let frame = paint::Frame { buffer, cursor };
        send(&paint::changes(self.shown.as_ref(), &frame))?;
        self.shown = Some(frame);
        Ok(())
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}

#[cfg(unix)]
mod unix {
    use std::sync::mpsc::Sender;
    use std::time::Duration;
    use std::{io, process, thread};

    use rustix::event::{PollFd, PollFlags, poll};
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;

    use crate::tui::event::Event;

    /// How long the main thread has to save and leave before the process is ended for it.
    const GRACE: Duration = Duration::from_millis(1500);

    fn end(events: &Sender<Event>) {
        let _ = events.send(Event::End);
        thread::sleep(GRACE);
        let _ = crossterm::terminal::disable_raw_mode();
        process::exit(0);
    }

    /// Turns signals and a hang-up into events.
    pub fn watch(events: &Sender<Event>) -> io::Result<()> {
        let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT])?;
        let (on_signal, on_hangup) = (events.clone(), events.clone());
        thread::spawn(move || {
            for signal in &mut signals {
                match signal {
                    SIGTSTP => drop(on_signal.send(Event::Suspend)),
                    SIGCONT => drop(on_signal.send(Event::Resumed)),
                    _ => end(&on_signal),
                }
            }
        });
        // crossterm's reader spins on a dead terminal, and SIGHUP may never come. Polling for
        // nothing sleeps through all input and wakes only on the hang-up.
        thread::spawn(move || {
            let stdin = io::stdin();
            let mut watched = [PollFd::new(&stdin, PollFlags::empty())];
            while poll(&mut watched, None) == Err(rustix::io::Errno::INTR) {}
            if watched[0].revents().intersects(PollFlags::HUP | PollFlags::ERR) {
                end(&on_hangup);
            }
        });
        Ok(())
    }
}
