//! Keys sent to the workbench in a pseudo-terminal, each timed until the screen shows its effect.

use std::ops::Range;
use std::path::Path;
use std::time::{Duration, Instant};

use itertools::Itertools;

use crate::common::pty::Pty;
use crate::inputs;
use crate::timing::milliseconds;

/// The columns of the screen that hold the source, and those that hold only results.
const SOURCE_COLUMNS: Range<u16> = 1..20;
const RESULT_COLUMNS: Range<u16> = 40..120;

/// Past this, a source is solved in the background, so only the echo of an edit is timed.
const SOLVED_AT_ONCE: usize = 256;

/// Two keys that undo each other, and where their effect shows.
struct Presses {
    name: &'static str,
    /// Sent once, before the others.
    opening: &'static str,
    keys: [&'static str; 2],
    columns: Range<u16>,
}

struct Press {
    elapsed: Duration,
    bytes: usize,
}

fn press(pty: &mut Pty, key: &str, columns: &Range<u16>) -> Press {
    let width = columns.end - columns.start;
    let panes = |pty: &Pty| pty.screen.screen().rows(columns.start, width).skip(2).take(31).collect_vec();
    let before = panes(pty);
    let received = pty.received.len();
    let started = Instant::now();
    pty.send(key).until("the effect of a key", |pty| panes(pty) != before);
    let elapsed = started.elapsed();
    while pty.read(Duration::from_millis(15)) > 0 && started.elapsed() < Duration::from_millis(100) {}
    Press { elapsed, bytes: pty.received.len() - received }
}

fn report(pty: &mut Pty, presses: &Presses, count: usize) {
    pty.send(presses.opening);
    while pty.read(Duration::from_millis(400)) > 0 {}
    let made = presses.keys.iter().cycle().take(count).map(|key| press(pty, key, &presses.columns)).collect_vec();
    let times = made.iter().map(|press| press.elapsed).sorted().map(milliseconds).collect_vec();
    let (median, tail) = (times[count / 2], times[count * 99 / 100]);
    let most = made.iter().map(|press| press.bytes).max().unwrap();
    println!("  {}: median {median:.1} ms, 99th percentile {tail:.1} ms, {most} bytes at most", presses.name);
}

/// Times `count` moves and `count` edits on a Huffman code.
pub fn on_huffman(home: &Path, symbols: usize, count: usize) {
    println!("keys, {symbols} symbols");
    let script = format!("exec \"$0\" open huffman --source-file {}", inputs::source(home, symbols));
    let mut pty = Pty::shell(home, &script, 120, 36);
    pty.shows("Kraft sum");
    let moves = Presses { name: "moving the selection", opening: "", keys: ["\x1b[B", "\x1b[A"], columns: 0..120 };
    report(&mut pty, &moves, count);
    let (name, columns) = match symbols <= SOLVED_AT_ONCE {
        true => ("an edit, until the new results", RESULT_COLUMNS),
        false => ("an edit, until its echo", SOURCE_COLUMNS),
    };
    report(&mut pty, &Presses { name, opening: "e", keys: ["7", "\x7f"], columns }, count);
    pty.send("\x03").ends();
}
