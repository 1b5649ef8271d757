//! Times the real binary beside its peers. `docs/performance.md` says how to run this and read it.

#[path = "../../tests/common/mod.rs"]
mod common;
#[cfg(unix)]
mod corners;
mod inputs;
#[cfg(unix)]
mod keys;
mod marking;
mod timing;

use std::path::Path;
use std::process::Command;

use timing::{Cost, costs, peak_memory};

fn ours(home: &Path, line: &str) -> Command {
    let mut command = common::command(home);
    command.args(shlex::split(line).unwrap());
    command
}

fn alone(home: &Path, line: &str) -> f64 {
    costs([ours(home, line)], 5)[0].expect(line).elapsed
}

fn huffman(home: &Path, symbols: usize, format: &str) -> Command {
    ours(home, &format!("solve huffman --source-file {} --format {format}", inputs::source(home, symbols)))
}

fn peer(home: &Path, symbols: usize, name: &str) -> Command {
    let mut command = Command::new(std::env::var("KRAFTBENCH_PYTHON").unwrap_or("python3".into()));
    command.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/benches/speed/peer.py"));
    command.arg(name).arg(home.join(inputs::source(home, symbols)));
    command
}

fn report_peer(name: &str, peer: Option<Cost>, own: Cost, target: usize) {
    match peer {
        Some(Cost { elapsed, .. }) => {
            println!("  {name}: {elapsed:.0} ms, {:.1} times ours (target: {target})", elapsed / own.elapsed)
        }
        None => println!("  {name}: did not run"),
    }
}

fn small_source(home: &Path) {
    let [own, dahuffman, komm] =
        costs([huffman(home, 6, "text"), peer(home, 6, "dahuffman"), peer(home, 6, "komm")], 15);
    let own = own.expect("solve failed");
    println!("huffman, 6 symbols: {:.1} ms", own.elapsed);
    report_peer("dahuffman", dahuffman, own, 10);
    report_peer("komm", komm, own, 10);
}

fn large_source(home: &Path) {
    const SYMBOLS: usize = 65_536;
    let [csv, text, json] = ["csv", "text", "json"].map(|format| huffman(home, SYMBOLS, format));
    let commands = [csv, text, json, peer(home, SYMBOLS, "dahuffman"), peer(home, SYMBOLS, "komm")];
    let [csv, text, json, dahuffman, komm] = costs(commands, 5);
    let csv = csv.expect("solve failed");
    println!("huffman, {SYMBOLS} symbols, as CSV: {:.0} ms", csv.elapsed);
    report_peer("dahuffman", dahuffman, csv, 3);
    report_peer("komm", komm, csv, 3);
    for (format, cost) in [("text", text), ("JSON", json)] {
        println!("  as {format}: {:.0} ms", cost.expect("solve failed").elapsed);
    }
    if let Some(size) = peak_memory(huffman(home, SYMBOLS, "csv")) {
        println!("  peak memory: {size} MiB");
    }
    let [tenth, whole] = costs([huffman(home, 6_553, "csv"), huffman(home, 65_530, "csv")], 9);
    println!(
        "  ten times the symbols: {:.1} times the time (target: 15 at most)",
        whole.unwrap().elapsed / tenth.unwrap().elapsed
    );
}

fn arithmetic(home: &Path, length: usize) {
    let message = inputs::message("aaaabbbccd", length);
    let start = "solve arithmetic --source '0.4 0.3 0.2 0.1' --format json";
    let encode = format!("{start} --message-file {}", inputs::file(home, "message", &message));
    let encoded = common::run_line_in(home, &encode).json();
    let bits = inputs::file(home, "bits", encoded["values"]["codeword"].as_str().unwrap());
    let decode = format!("{start} --decode-file {bits} --length {length}");
    assert_eq!(common::run_line_in(home, &decode).json()["values"]["decoded"], message);
    let [encoding, decoding] = [encode, decode].map(|line| alone(home, &line));
    println!("arithmetic, {length} symbols: encode {encoding:.0} ms, decode {decoding:.0} ms");
}

fn main() {
    let folder = tempfile::tempdir().unwrap();
    let home = folder.path();
    small_source(home);
    large_source(home);
    marking::report(home);
    arithmetic(home, 10_000);
    arithmetic(home, 100_000);
    for method in ["typical --delta 0.1", "lossy --epsilon 0.1", "stein --epsilon 0.1 --against uniform"] {
        let time = alone(home, &format!("solve {method} --source '0.9 0.1' --length 1000"));
        println!("{method}, binary, length 1,000: {time:.0} ms");
    }
    #[cfg(unix)]
    {
        corners::report(home);
        keys::on_huffman(home, 256, 400);
        keys::on_huffman(home, 65_536, 200);
    }
}
