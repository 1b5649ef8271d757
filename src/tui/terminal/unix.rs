//! The terminal on Unix: its bytes, signals, the hang-up and job control.

use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{io, process, thread};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use rustix::termios::tcgetpgrp;
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;

use super::burst::Burst;
use super::decode::Decoder;
use super::{Event, Kind};
use crate::tui::input::Input;

/// How long the main thread has to save and leave before the process is ended for it.
const GRACE: Duration = Duration::from_millis(1500);
/// How long a signal that came with SIGCONT may take to be heard.
const SIGNAL_DELAY: Duration = Duration::from_millis(200);

/// Whether the process was asked to end.
static ENDING: AtomicBool = AtomicBool::new(false);

fn end(events: &Sender<Event>) {
    ENDING.store(true, SeqCst);
    let _ = events.send(Event::End);
    thread::sleep(GRACE);
    super::leave_raw_mode();
    process::exit(0);
}

/// Turns signals into events.
pub fn watch_signals(events: &Sender<Event>) -> io::Result<()> {
    let mut signals = Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT, SIGWINCH])?;
    let events = events.clone();
    thread::spawn(move || {
        for signal in &mut signals {
            match signal {
                SIGTSTP => drop(events.send(Event::Suspend)),
                SIGCONT => drop(events.send(Event::Resumed)),
                SIGWINCH => drop(events.send(Event::Resized)),
                _ => end(&events),
            }
        }
    });
    Ok(())
}

/// Reads what comes within `patience`. Nothing is a pause; a terminal that is gone is an error.
fn read(buffer: &mut [u8], patience: Option<Duration>) -> Result<&[u8], Errno> {
    let (stdin, patience) = (io::stdin(), patience.and_then(|patience| Timespec::try_from(patience).ok()));
    if poll(&mut [PollFd::new(&stdin, PollFlags::IN)], patience.as_ref())? == 0 {
        return Ok(&[]);
    }
    if !is_in_foreground() {
        // These keys are the shell's, and reading them would stop the process.
        thread::sleep(SIGNAL_DELAY);
        return Err(Errno::AGAIN);
    }
    match rustix::io::read(&stdin, &mut *buffer)? {
        0 => Err(Errno::PIPE),
        count => Ok(&buffer[..count]),
    }
}

/// Sends the terminal's input until it hangs up, which no SIGHUP may ever say.
pub fn listen(kind: Kind, events: &Sender<Event>) {
    let (mut decoder, mut burst, mut buffer) = (Decoder::new(kind), Burst::default(), [0; 4096]);
    let send = |input: Input| drop(events.send(Event::Input(input)));
    loop {
        let decoded = match read(&mut buffer, burst.patience().or(decoder.patience())) {
            Ok([]) if burst.patience().is_some() => {
                burst.end().into_iter().for_each(send);
                continue;
            }
            Ok([]) => decoder.give_up(),
            Ok(bytes) => decoder.feed(bytes),
            Err(Errno::INTR | Errno::AGAIN) => continue,
            Err(_) => break,
        };
        decoded.into_iter().flat_map(|event| burst.push(event)).for_each(send);
    }
    burst.end().into_iter().for_each(send);
    end(events);
}

/// Whether the terminal is not another job's.
pub fn is_in_foreground() -> bool {
    tcgetpgrp(io::stdin()).ok().is_none_or(|group| group == getpgrp())
}

/// Stays stopped until the shell gives the terminal back. Fails if the job is continued only to be killed.
pub fn wait_for_foreground() -> io::Result<()> {
    while !is_in_foreground() {
        thread::sleep(SIGNAL_DELAY);
        if ENDING.load(SeqCst) {
            return Err(io::ErrorKind::Interrupted.into());
        }
        if !is_in_foreground() {
            stop()?;
        }
    }
    Ok(())
}

/// Whether a shell could bring the process back after a stop. Such a shell puts each job in a group
/// of its own; under `ssh -t host kraftbench`, the process is in the group that leads the session.
pub fn has_job_control() -> bool {
    getsid(None).is_ok_and(|session| session != getpgrp())
}

/// Stops the whole job: the shell would not notice if a script that started the workbench ran on.
pub fn stop() -> io::Result<()> {
    Ok(kill_current_process_group(Signal::STOP)?)
}
