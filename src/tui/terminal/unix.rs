//! The terminal on Unix: its bytes, signals, the hang-up and job control.

use std::sync::mpsc::Sender;
use std::time::Duration;
use std::{io, process, thread};

use crossterm::event::Event as Input;
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::io::Errno;
use rustix::process::{Signal, getpgrp, getsid, kill_current_process_group};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};
use signal_hook::iterator::Signals;

use super::Event;
use super::burst::Burst;
use super::decode::Decoder;

/// How long the main thread has to save and leave before the process is ended for it.
const GRACE: Duration = Duration::from_millis(1500);

fn end(events: &Sender<Event>) {
    let _ = events.send(Event::End);
    thread::sleep(GRACE);
    let _ = crossterm::terminal::disable_raw_mode();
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
    match rustix::io::read(&stdin, &mut *buffer)? {
        0 => Err(Errno::PIPE),
        count => Ok(&buffer[..count]),
    }
}

/// Sends the terminal's input until it hangs up, which no SIGHUP may ever say.
pub fn listen(events: &Sender<Event>) {
    let (mut decoder, mut burst, mut buffer) = (Decoder::default(), Burst::default(), [0; 4096]);
    let send = |inputs: Vec<Input>| inputs.into_iter().for_each(|input| drop(events.send(Event::Input(input))));
    loop {
        match read(&mut buffer, burst.patience().or(decoder.patience())) {
            Ok([]) if burst.patience().is_some() => send(burst.end()),
            Ok([]) => send(decoder.give_up().into_iter().collect()),
            Ok(bytes) => {
                for input in decoder.feed(bytes) {
                    send(burst.push(input));
                }
            }
            Err(Errno::INTR | Errno::AGAIN) => {}
            Err(_) => break,
        }
    }
    send(burst.end());
    end(events);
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
