//! The time and memory of whole processes.

use std::fs;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use itertools::Itertools;

/// Linux reports CPU time in hundredths of a second.
const TICK: Duration = Duration::from_millis(10);

/// What a command costs, in milliseconds.
#[derive(Clone, Copy)]
pub struct Cost {
    /// The median time on the clock.
    pub elapsed: f64,
    /// The mean CPU time of all its threads. Only Linux tells it.
    pub cpu: Option<f64>,
}

struct Run {
    elapsed: Duration,
    cpu: Option<Duration>,
}

pub fn milliseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1e3
}

/// The CPU time of all the children that have ended.
fn children_cpu() -> Option<Duration> {
    let stat = fs::read_to_string("/proc/self/stat").ok()?;
    let (_, fields) = stat.rsplit_once(')')?;
    let (user, system) = fields.split_whitespace().skip(13).next_tuple()?;
    Some(TICK * (user.parse::<u32>().ok()? + system.parse::<u32>().ok()?))
}

fn run(command: &mut Command) -> Option<Run> {
    let cpu_before = children_cpu();
    let started = Instant::now();
    let status = command.stdout(Stdio::null()).stderr(Stdio::null()).status().ok()?;
    let elapsed = started.elapsed();
    let cpu = children_cpu().zip(cpu_before).map(|(after, before)| after - before);
    status.success().then_some(Run { elapsed, cpu })
}

fn cost(runs: Vec<Option<Run>>) -> Option<Cost> {
    let runs: Vec<Run> = runs.into_iter().collect::<Option<_>>()?;
    let median = runs.iter().map(|run| run.elapsed).sorted().nth(runs.len() / 2)?;
    let cpu: Option<Duration> = runs.iter().map(|run| run.cpu).sum();
    Some(Cost { elapsed: milliseconds(median), cpu: cpu.map(|total| milliseconds(total) / runs.len() as f64) })
}

/// The cost of each command; none for one that fails. They take turns, to share any noise.
pub fn costs<const N: usize>(mut commands: [Command; N], rounds: usize) -> [Option<Cost>; N] {
    let mut runs = [(); N].map(|()| Vec::new());
    for _ in 0..rounds {
        for (command, runs) in commands.iter_mut().zip(&mut runs) {
            runs.push(run(command));
        }
    }
    runs.map(cost)
}

/// The largest resident size that Linux reports while a command runs, in MiB.
pub fn peak_memory(mut command: Command) -> Option<usize> {
    let mut child = command.stdout(Stdio::null()).spawn().ok()?;
    let mut peak = None;
    while child.try_wait().ok()?.is_none() {
        let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
        let field = status.lines().find_map(|line| line.strip_prefix("VmHWM:"));
        peak = peak.max(field.and_then(|size| size.trim_end_matches("kB").trim().parse::<usize>().ok()));
    }
    peak.map(|size| size / 1024)
}
