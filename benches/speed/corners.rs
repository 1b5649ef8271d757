//! Inputs at the edge of the limits, each in 1 GiB of address space.

use std::path::Path;
use std::process::Command;

use itertools::Itertools;

use crate::common;
use crate::inputs::{file, message, source, table};
use crate::timing::costs;

const TWELVE_DIGITS: &str = "0.412345678901 0.298765432109 0.187654321098 0.101234567892";

/// The name of each corner, and the arguments of `solve`.
fn corners(home: &Path) -> Vec<(&'static str, String)> {
    let harmonic = file(home, "harmonic", &(1..=6_000).map(|rank| format!("1/{rank}")).join("\n"));
    let factors = ["3^-1000"; 24].join("*");
    let arithmetic = format!("arithmetic --source '{TWELVE_DIGITS}'");
    let letters = file(home, "letters", &message("abcd", 100_000));
    let accents = file(home, "accents", &message("éèàù", 100_000));
    vec![
        ("entropy of 1/1 … 1/6000", format!("entropy --normalize --source-file {harmonic}")),
        ("huffman, 2,600 counts, 1,000 digits", format!("huffman --digits 1000 --source-file {}", source(home, 2_600))),
        ("dyadic, 24 factors of 3^-1000", format!("dyadic --value {factors}")),
        ("arithmetic, 100,000 symbols, twelve digits", format!("{arithmetic} --message-file {letters}")),
        ("the same as JSON", format!("{arithmetic} --message-file {letters} --format json")),
        ("decoding as many", format!("{arithmetic} --decode 0.123 --length 100000")),
        ("adaptive, 100,000 accented letters", format!("adaptive --message-file {accents}")),
        ("markov, 40 states of counts", format!("markov --normalize --transitions-file {}", table(home, 40, 20))),
        ("markov, 64 states of counts", format!("markov --normalize --transitions-file {}", table(home, 64, 20))),
    ]
}

fn in_one_gibibyte(home: &Path, arguments: &str) -> Command {
    let mut command = Command::new("/bin/sh");
    command.env_clear().env("HOME", home).env("LANG", "C.UTF-8").current_dir(home);
    command.args(["-c", &format!("ulimit -v 1048576 && exec \"$0\" solve {arguments}"), common::BINARY]);
    command
}

/// Times every corner.
pub fn report(home: &Path) {
    println!("corners (target: 5 s each)");
    for (name, arguments) in corners(home) {
        match costs([in_one_gibibyte(home, &arguments)], 3) {
            [Some(cost)] => println!("  {name}: {:.2} s", cost.cpu.unwrap_or(cost.elapsed) / 1e3),
            [None] => println!("  {name}: FAILED"),
        }
    }
}
