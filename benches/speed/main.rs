//! Times the real binary beside its peers. `docs/performance.md` says how to run this and read it.

#[path = "../../tests/common/mod.rs"]
mod common;

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use chacha20::ChaCha8Rng;
use chacha20::rand_core::{Rng, SeedableRng};
use itertools::Itertools;

const PEERS: [&str; 2] = ["komm", "dahuffman"];

fn draws(count: usize, below: u32) -> impl Iterator<Item = u32> {
    let mut generator = ChaCha8Rng::seed_from_u64(1948);
    (0..count).map(move |_| generator.next_u32() % below)
}

/// Writes a source of `count` random counts and returns the name of its file.
fn source(home: &Path, count: usize) -> String {
    let name = format!("source-{count}");
    fs::write(home.join(&name), draws(count, 1_000_000).map(|draw| draw + 1).join("\n")).unwrap();
    name
}

fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

/// The median time of each command, in milliseconds; none for one that fails. They take turns, to share any noise.
fn medians(commands: &mut [Command], rounds: usize) -> Vec<Option<f64>> {
    let mut times = vec![Some(Vec::new()); commands.len()];
    for _ in 0..rounds {
        for (command, times) in commands.iter_mut().zip(&mut times) {
            let started = Instant::now();
            match (command.stdout(Stdio::null()).stderr(Stdio::null()).status(), times.as_mut()) {
                (Ok(status), Some(times)) if status.success() => times.push(started.elapsed()),
                _ => *times = None,
            }
        }
    }
    times.into_iter().map(|times| times?.into_iter().sorted().nth(rounds / 2).map(milliseconds)).collect()
}

fn ours(home: &Path, line: &str) -> Command {
    let mut command = common::command(home);
    command.args(shlex::split(line).unwrap());
    command
}

fn alone(home: &Path, line: &str) -> f64 {
    medians(&mut [ours(home, line)], 5)[0].expect(line)
}

fn beside_peers(home: &Path, symbols: usize, format: &str, rounds: usize) {
    let file = source(home, symbols);
    let peer = |name| {
        let mut command = Command::new(std::env::var("KRAFTBENCH_PYTHON").unwrap_or("python3".into()));
        command.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/peer.py")).arg(name).arg(home.join(&file));
        command
    };
    let mut commands = vec![ours(home, &format!("solve huffman --source-file {file} --format {format}"))];
    commands.extend(PEERS.map(peer));
    let times = medians(&mut commands, rounds);
    let own = times[0].expect("solve failed");
    println!("huffman, {symbols} symbols, {format}: {own:.1} ms");
    for (name, time) in PEERS.iter().zip(&times[1..]) {
        println!(
            "  {name}: {}",
            time.map_or("did not run".into(), |time| format!("{time:.0} ms, {:.1} times ours", time / own))
        );
    }
}

/// The largest resident size that Linux reports while a command runs, in MiB.
fn peak_memory(mut command: Command) -> Option<usize> {
    let (mut child, mut peak) = (command.stdout(Stdio::null()).spawn().ok()?, None);
    while child.try_wait().ok()?.is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let size = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:")?.trim_end_matches("kB").trim().parse::<usize>().ok());
        peak = peak.max(size);
    }
    peak.map(|size| size / 1024)
}

fn arithmetic(home: &Path, length: usize) {
    let message: String = draws(length, 10).map(|draw| char::from(b"aaaabbbccd"[draw as usize])).collect();
    fs::write(home.join("message"), &message).unwrap();
    let start = "solve arithmetic --source '0.4 0.3 0.2 0.1' --format json";
    let (encode, decode) =
        (format!("{start} --message-file message"), format!("{start} --decode-file bits --length {length}"));
    fs::write(home.join("bits"), common::run_line_in(home, &encode).json()["values"]["codeword"].as_str().unwrap())
        .unwrap();
    assert_eq!(common::run_line_in(home, &decode).json()["values"]["decoded"], message);
    println!(
        "arithmetic, {length} symbols: encode {:.0} ms, decode {:.0} ms",
        alone(home, &encode),
        alone(home, &decode)
    );
}

/// Times keys in a pseudo-terminal, each until the row that it changes has changed.
#[cfg(unix)]
fn keys(home: &Path, symbols: usize, presses: usize) {
    let script = format!("exec \"$0\" open huffman --source-file {}", source(home, symbols));
    let mut pty = common::pty::Pty::shell(home, &script, 120, 36);
    pty.shows("Kraft sum");
    let mut time = |what: &str, first: &str, keys: [&str; 2], (left, width): (u16, u16)| {
        pty.send(first);
        while pty.read(Duration::from_millis(400)) > 0 {}
        let press = |key: &&str| {
            let part = |pty: &common::pty::Pty| pty.screen.screen().rows(left, width).skip(2).take(13).collect_vec();
            let (before, received, started) = (part(&pty), pty.received.len(), Instant::now());
            pty.send(key).until(what, |pty| part(pty) != before);
            let elapsed = started.elapsed();
            while pty.read(Duration::from_millis(15)) > 0 && started.elapsed() < Duration::from_millis(100) {}
            (elapsed, pty.received.len() - received)
        };
        let (times, sizes): (Vec<_>, Vec<_>) = keys.iter().cycle().take(presses).map(press).unzip();
        let times = times.into_iter().sorted().map(milliseconds).collect_vec();
        let (median, tail, most) = (times[presses / 2], times[presses * 99 / 100], sizes.iter().max().unwrap());
        println!(
            "{what}, {symbols} symbols: median {median:.1} ms, 99th percentile {tail:.1} ms, {most} bytes at most"
        );
    };
    time("moving to its frame", "", ["\x1b[B", "\x1b[A"], (25, 46));
    // A large source is solved in the background, so there only the echo of the key is timed.
    if symbols <= 256 {
        time("an edit to its new table", "e", ["7", "\x7f"], (25, 46));
    } else {
        time("an edit to its echo", "e", ["7", "\x7f"], (1, 22));
    }
    pty.send("\x03").ends();
}

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let home = folder.path();
    beside_peers(home, 6, "text", 21);
    beside_peers(home, 65_536, "csv", 5);
    let as_csv = |symbols| format!("solve huffman --source-file {} --format csv", source(home, symbols));
    println!(
        "  peak memory: {}",
        peak_memory(ours(home, &as_csv(65_536))).map_or("unknown".into(), |size| format!("{size} MiB"))
    );
    let times = medians(&mut [ours(home, &as_csv(6_553)), ours(home, &as_csv(65_530))], 9);
    println!("ten times the symbols: {:.1} times the time", times[1].unwrap() / times[0].unwrap());
    arithmetic(home, 10_000);
    arithmetic(home, 100_000);
    for method in ["typical --delta 0.1", "lossy --epsilon 0.1", "stein --epsilon 0.1 --against uniform"] {
        println!(
            "{method}, binary, length 1,000: {:.0} ms",
            alone(home, &format!("solve {method} --source '0.9 0.1' --length 1000"))
        );
    }
    #[cfg(unix)]
    for (symbols, presses) in [(256, 400), (65_536, 200)] {
        keys(home, symbols, presses);
    }
}
