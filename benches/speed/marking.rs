//! Marking with diagnosis. Every answer is wrong, so that each search for a mistake runs to its end.

use std::fs;
use std::path::Path;
use std::time::Instant;

use crate::common;
use crate::inputs::{draws, file};
use crate::timing::milliseconds;

const SOURCE: &str = "0.23 0.19 0.16 0.13 0.11 0.08 0.06 0.04";
const SCRIPTS: usize = 500;
const ASKED: [&str; 4] = ["code", "entropy", "mean_length", "efficiency"];

/// The median time of a command that must end with wrong answers.
fn time(home: &Path, line: &str, rounds: usize) -> f64 {
    let once = |_| {
        let started = Instant::now();
        let output = common::command(home).args(shlex::split(line).unwrap()).output().unwrap();
        assert_eq!(output.status.code(), Some(1), "{line}");
        started.elapsed()
    };
    let mut times: Vec<_> = (0..rounds).map(once).collect();
    times.sort();
    milliseconds(times[rounds / 2])
}

/// Times one answer, then a class.
pub fn report(home: &Path) {
    let one = time(home, &format!("check huffman --source '{SOURCE}' --answer entropy=2.222"), 15);
    println!("a diagnosis, 8 symbols: {one:.0} ms (target: 50)");
    let questions = ASKED.map(|name| format!("[[question]]\nask = \"{name}\"\n")).concat();
    let exercise =
        file(home, "homework.toml", &format!("[problem]\nmethod = \"huffman\"\nsource = \"{SOURCE}\"\n{questions}"));
    fs::create_dir(home.join("class")).unwrap();
    for (student, draw) in draws(SCRIPTS, 300).enumerate() {
        let script = format!(
            "code = 000 001 010 011 100 101 110 111\nentropy = 2.{draw:03}\nmean_length = 3.{draw:03}\nefficiency = 0.7{draw:03}\n"
        );
        file(home, &format!("class/{student}.txt"), &script);
    }
    let class = time(home, &format!("check {exercise} --answers class --format csv"), 1);
    println!("  {SCRIPTS} scripts of {} answers: {:.1} s (target: 10)", ASKED.len(), class / 1e3);
}
