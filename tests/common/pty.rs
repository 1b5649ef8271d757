//! The binary in a pseudo-terminal, with an emulated screen. Waits are for a state, never for a time.

use std::io::{Read, Write};
use std::os::fd::{AsFd, OwnedFd};
use std::path::Path;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, kill_process};

/// Only a hung program waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub struct Pty {
    pub child: Box<dyn Child + Send + Sync>,
    pub screen: vt100::Parser,
    /// Every byte received.
    pub received: Vec<u8>,
    master: Option<Master>,
}

struct Master {
    pty: Box<dyn MasterPty + Send>,
    file: std::fs::File,
}

fn size(cols: u16, rows: u16) -> PtySize {
    PtySize { rows, cols, ..PtySize::default() }
}

impl Pty {
    /// Runs `script` in `sh`, with the binary as `$0`.
    pub fn shell(home: &Path, script: &str, columns: u16, rows: u16) -> Pty {
        let pair = native_pty_system().openpty(size(columns, rows)).unwrap();
        let mut command = CommandBuilder::new("/bin/sh");
        command.args(["-c", script, super::BINARY]);
        command.env_clear();
        command.cwd(home);
        [("HOME", home.to_str().unwrap()), ("LANG", "C.UTF-8"), ("TERM", "xterm"), ("PATH", "/usr/bin:/bin")]
            .iter()
            .for_each(|(name, value)| command.env(name, value));
        let child = pair.slave.spawn_command(command).unwrap();
        let descriptor: OwnedFd = filedescriptor::FileDescriptor::dup(&pair.master.as_raw_fd().unwrap())
            .unwrap()
            .as_fd()
            .try_clone_to_owned()
            .unwrap();
        Pty {
            child,
            screen: vt100::Parser::new(rows, columns, 0),
            received: Vec::new(),
            master: Some(Master { pty: pair.master, file: descriptor.into() }),
        }
    }

    /// Runs the binary at 80×24.
    pub fn start(home: &Path, arguments: &str) -> Pty {
        Pty::shell(home, &format!("exec \"$0\" {arguments}"), 80, 24)
    }

    pub fn send(&mut self, bytes: &str) -> &mut Pty {
        self.master.as_mut().unwrap().file.write_all(bytes.as_bytes()).unwrap();
        self
    }

    pub fn paste(&mut self, text: &str) -> &mut Pty {
        self.send(&format!("\x1b[200~{text}\x1b[201~"))
    }

    /// Takes in what arrives within `wait`, and returns how many bytes that was.
    pub fn read(&mut self, wait: Duration) -> usize {
        let Some(Master { file, .. }) = &mut self.master else { return 0 };
        let mut bytes = [0; 1 << 16];
        let ready = poll(&mut [PollFd::new(file, PollFlags::IN)], Some(&Timespec::try_from(wait).unwrap()))
            .is_ok_and(|ready| ready > 0);
        let count = if ready { file.read(&mut bytes).unwrap_or(0) } else { 0 };
        self.screen.process(&bytes[..count]);
        self.received.extend(&bytes[..count]);
        count
    }

    #[track_caller]
    pub fn until(&mut self, what: &str, mut holds: impl FnMut(&mut Pty) -> bool) -> &mut Pty {
        let started = Instant::now();
        while !holds(self) {
            assert!(started.elapsed() < PATIENCE, "never saw {what}:\n{}", self.screen.screen().contents());
            if self.read(Duration::from_millis(5)) == 0 {
                std::thread::sleep(Duration::from_micros(200));
            }
        }
        self
    }

    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Pty {
        self.until(text, |pty| pty.screen.screen().contents().contains(text))
    }

    #[track_caller]
    pub fn ends(&mut self) -> &mut Pty {
        self.until("the end", |pty| pty.child.try_wait().unwrap().is_some());
        while self.read(Duration::ZERO) > 0 {}
        self
    }

    pub fn signal(&mut self, signal: Signal) -> &mut Pty {
        kill_process(Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap(), signal).unwrap();
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Pty {
        self.screen.set_size(rows, columns);
        self.master.as_ref().unwrap().pty.resize(size(columns, rows)).unwrap();
        self
    }

    /// Drops the connection.
    pub fn hang_up(&mut self) -> &mut Pty {
        self.master = None;
        self
    }

    /// Whether the terminal is as a shell expects it.
    pub fn is_sane(&self) -> bool {
        let modes = rustix::termios::tcgetattr(&self.master.as_ref().unwrap().file).unwrap().local_modes;
        let screen = self.screen.screen();
        modes.contains(rustix::termios::LocalModes::ECHO | rustix::termios::LocalModes::ICANON)
            && !(screen.alternate_screen() || screen.hide_cursor() || screen.bracketed_paste())
            && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if let Ok(None) = self.child.try_wait() {
            self.signal(Signal::KILL);
        }
    }
}
