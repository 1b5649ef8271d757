//! The real binary in a pseudo-terminal.
#![cfg(unix)]

mod common;

use common::pty::Pty;
use rustix::process::Signal;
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

#[test]
fn an_exercise_resumes_whole_after_a_kill() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "practice td2/fano-ties");
    pty.shows("Question 1").send("1 011 010 001 0001 00001 00000\r").shows("✓ correct").send("\r2.4").shows("│ 2.4");
    let saved = |file: &str, text: &str| {
        std::fs::read_to_string(home.path().join(file)).is_ok_and(|saved| saved.contains(text))
    };
    pty.until("the save", |_| {
        saved(".local/share/kraftbench/progress.json", "\"2.4\"")
            && saved(".local/state/kraftbench/session.json", "\"question\": \"mean")
    });
    pty.signal(Signal::KILL).ends();
    Pty::start(home.path(), "").shows("1 ✓").shows("Question 2").send("5\r").shows("2 of 6 solved").send("\x03").ends();
    assert!(common::run_line_in(home.path(), "list").out.contains("2/6"));
}

#[test]
fn a_hang_up_ends_the_process_with_the_work_saved_even_if_its_signal_is_ignored() {
    for script in ["exec \"$0\" open huffman", "trap '' HUP; exec \"$0\" open huffman"] {
        let home = tempdir().unwrap();
        Pty::shell(home.path(), script, 80, 24)
            .shows("Code table")
            .send("e\x15kept=1/3 too=2/")
            .shows("too=2/")
            .hang_up()
            .ends();
        Pty::start(home.path(), "").shows("kept=1/3 too=2/").send("\x03").ends();
    }
}

#[test]
fn pasted_tables_keep_their_lines_whatever_ends_them() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("Code table").paste("Lettre\tProba\r\nq\t0,5\rr\t0,25\ns\t0,25\r\n").shows("s  0.25  2.0000  2  11");
    pty.send("\x15u=3\nv=1").shows("v  1/4   2.0000  1  1").send("\x03").ends();
}

#[test]
fn signals_and_resizing_leave_the_terminal_sane() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("Code table").resize(20, 5).shows("Enlarge").resize(120, 36).shows("Kraft sum");
    pty.signal(Signal::STOP).signal(Signal::CONT).send("\x1b[D").shows("step 4 of 5");
    assert!(pty.signal(Signal::TERM).ends().is_sane());
}

#[test]
fn a_full_disk_is_reported_and_the_work_goes_on() {
    let home = tempdir().unwrap();
    let mut pty = Pty::shell(home.path(), "ulimit -f 0; exec \"$0\" practice td2/fano-ties", 80, 24);
    pty.shows("not saving").shows("Question 1").send("\t2.5\r").shows("✓ correct");
    assert!(pty.send("\x03").shows("could not be saved").ends().is_sane());
}

#[test]
fn quitting_tries_a_failed_save_again() {
    let home = tempdir().unwrap();
    let obstacle = home.path().join(".local");
    std::fs::write(&obstacle, "in the way").unwrap();
    let mut pty = Pty::start(home.path(), "practice td2/fano-ties");
    pty.shows("Question 1").send("\t2.5\r").shows("✓ correct").shows("not saving");
    std::fs::remove_file(obstacle).unwrap();
    assert!(!pty.send("\x03").ends().screen.screen().contents().contains("could not be saved"));
    assert!(common::run_line_in(home.path(), "list").out.contains("1/6"));
}

#[test]
fn no_color_keeps_emphasis_and_a_plain_locale_gets_ascii() {
    let home = tempdir().unwrap();
    let mut pty = Pty::shell(home.path(), "NO_COLOR=1 LANG=C exec \"$0\" open huffman", 120, 36);
    pty.shows("Kraft sum");
    let cells: Vec<_> = (0..36)
        .flat_map(|row| (0..120).map(move |column| (row, column)))
        .filter_map(|(row, column)| pty.screen.screen().cell(row, column).cloned())
        .collect();
    assert!(
        cells.iter().all(|cell| cell.fgcolor() == vt100::Color::Default) && cells.iter().any(|cell| cell.inverse())
    );
    assert!(pty.send("q").ends().received.is_ascii());
}
