//! The real terminal: its modes, its input, and every way of leaving it sane.

pub(super) mod burst;
#[cfg(unix)]
pub(super) mod decode;
mod kind;
#[cfg(unix)]
mod unix;
// It needs nothing but crossterm, so it is compiled, and checked, everywhere.
mod windows;

use std::io::{self, Write};
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::Sender;
use std::thread;

pub use kind::Kind;
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::App;
use super::event::Event;
use super::paint;

/// Alternate screen, no wrapping at the margin, bracketed paste.
const ENTER: &str = "\x1b[?1049h\x1b[?7l\x1b[?2004h";
/// The screen is cleared first, for terminals that have no other to go back to.
const LEAVE: &str = "\x1b[m\x1b[2J\x1b[H\x1b[?2004l\x1b[?7h\x1b[?1049l\x1b[?25h";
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

fn set_mouse(captured: bool) -> io::Result<()> {
    if cfg!(windows) { windows::capture_mouse(captured) } else { send(if captured { MOUSE_ON } else { MOUSE_OFF }) }
}

/// Undoes every mode, once. Errors are ignored: the terminal may be gone.
fn restore() {
    if ENTERED.swap(false, SeqCst) {
        let _ = set_mouse(false);
        let _ = send(LEAVE);
        leave_raw_mode();
    }
}

fn leave_raw_mode() {
    // In the background the modes are the shell's, and touching them would stop the process.
    #[cfg(unix)]
    if !unix::is_in_foreground() {
        return;
    }
    let _ = crossterm::terminal::disable_raw_mode();
}

/// The terminal while the workbench has it. Dropping it gives it back.
pub struct Terminal {
    shown: Option<paint::Frame>,
    mouse: bool,
    kind: Kind,
}

impl Terminal {
    /// Takes the terminal and starts sending its events.
    pub(super) fn open(kind: Kind, events: &Sender<Event>) -> io::Result<Terminal> {
        let usual = std::panic::take_hook();
        std::panic::set_hook(Box::new(move |panic| {
            // A supervised panic is reported on screen and the workbench goes on.
            if !crate::work::is_supervised() {
                restore();
                usual(panic);
            }
        }));
        #[cfg(unix)]
        unix::watch_signals(events)?;
        let mut terminal = Terminal { shown: None, mouse: true, kind };
        terminal.resume()?;
        let events = events.clone();
        thread::spawn(move || {
            #[cfg(unix)]
            unix::listen(kind, &events);
            if cfg!(windows) {
                windows::listen(&events);
            }
        });
        Ok(terminal)
    }

    /// Sets every mode again and forgets what the screen shows.
    pub fn resume(&mut self) -> io::Result<()> {
        #[cfg(unix)]
        unix::wait_for_foreground()?;
        // After a stop that could not be caught, the shell has put its own modes back.
        crossterm::terminal::disable_raw_mode()?;
        crossterm::terminal::enable_raw_mode()?;
        ENTERED.store(true, SeqCst);
        self.shown = None;
        send(ENTER)?;
        self.capture_mouse(self.mouse)
    }

    /// Whether a shell is there to resume the process, were it stopped.
    pub fn can_suspend(&self) -> bool {
        #[cfg(unix)]
        return unix::has_job_control();
        #[cfg(not(unix))]
        false
    }

    /// Gives the terminal back and stops the process until it is continued.
    pub fn suspend(&mut self) -> io::Result<()> {
        restore();
        #[cfg(unix)]
        unix::stop()?;
        self.resume()
    }

    /// Takes the mouse, or leaves it to the terminal for selecting text.
    pub fn capture_mouse(&mut self, captured: bool) -> io::Result<()> {
        self.mouse = captured;
        set_mouse(captured)
    }

    /// Puts text on the clipboard of the machine that the user sits at.
    pub fn copy(&mut self, text: &str) -> io::Result<()> {
        // Seen through SSH, GNU screen may pass for tmux, and it prints the end of a long sequence.
        self.shown.take_if(|_| self.kind == Kind::Multiplexer);
        send(&self.kind.copying(text))
    }

    /// Draws the app, sending only what changed.
    pub fn draw(&mut self, app: &mut App) -> io::Result<()> {
        let (width, height) = crossterm::terminal::size().unwrap_or((0, 0));
        app.area = Rect::new(0, 0, width.min(LARGEST), height.min(LARGEST));
        let mut buffer = Buffer::empty(app.area);
        let cursor = app.draw(&mut buffer);
        let frame = paint::Frame { buffer, cursor };
        send(&paint::changes(self.shown.as_ref(), &frame, self.kind.erasing()))?;
        self.shown = Some(frame);
        Ok(())
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        restore();
    }
}
