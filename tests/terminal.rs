//! The real binary in a pseudo-terminal.
#![cfg(unix)]

mod common;

use common::pty::Pty;
use tempfile::tempdir;

#[test]
fn a_typed_source_gives_its_code_and_quitting_restores_the_terminal() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("Code table")
        .send("e\x15x=1/2\ry=1/4\rz=?")
        .shows("x  1/2   1.0000  1  0")
        .shows("z  1/4   2.0000  2  11");
    assert!(!pty.is_sane());
    assert!(pty.send("\x03").ends().is_sane());
}

#[test]
fn without_a_terminal_the_message_points_to_solve() {
    common::run("").refused("kraftbench solve");
}
