//! The real binary on terminals, links and keyboards that are not the usual ones.
#![cfg(unix)]

mod common;

use std::time::Duration;

use common::pty::Pty;
use tempfile::tempdir;

#[test]
fn ctrl_z_does_not_stop_what_no_shell_could_resume() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("Code table").send("\x1a").shows("no shell").send("q").ends();
    assert!(pty.is_sane());
}

#[test]
fn ctrl_z_suspends_the_whole_job_under_a_shell_and_fg_resumes_it() {
    for job in ["\"$0\" open huffman", "sh -c '\"$0\" open huffman; true' \"$0\""] {
        let home = tempdir().unwrap();
        let mut pty = Pty::shell(home.path(), &format!("set -m; {job}; echo at the prompt; read line; fg"), 80, 24);
        assert!(pty.shows("Code table").send("\x1a").shows("at the prompt").is_sane());
        assert!(pty.send("\r").shows("Code table").send("q").ends().is_sane());
    }
}

#[test]
fn ctrl_z_in_a_field_is_undo() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("Code table").send("e\x15").paste("one=1 two=3").shows("one=1 two=3").send("\x15");
    pty.until("an empty field", |pty| !pty.screen.screen().contents().contains("two=3"));
    pty.send("\x1a").shows("one=1 two=3").send("\x03").ends();
}

#[test]
fn a_table_pasted_without_brackets_stays_in_its_field() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("Code table").send("e\x15quail\t1/2\r\nlark\t1/4\r\nowl\t1/4\r\n").shows("3 symbols: quail=1/2");
    pty.send("\x03").ends();
}

#[test]
fn bunched_keys_wait_for_the_verdict_or_the_screen_that_they_follow() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "practice td2/fano-ties");
    pty.shows("Question 1").send("0 100 10").shows("100").send("1 1").send("100 1101 1110 1111\r\r2.45\r");
    pty.shows("2 of 6 solved").send("\x03").ends();
    let mut pty = Pty::start(home.path(), "open fano");
    pty.shows("Code table").send("/huffman\rdss").shows("Huffman").shows("step 2 of").send("\x03").ends();
}

#[test]
fn killing_a_suspended_job_ends_it() {
    let home = tempdir().unwrap();
    let job = "sh -c 'echo $$ > pid; exec \"$0\" open huffman' \"$0\"";
    let kill = "kill %1; bg; while jobs > jobs; kill -0 $(cat pid); do sleep 0.05; done";
    let mut pty = Pty::shell(home.path(), &format!("set -m; {job}; {kill}; echo all over; read line"), 80, 24);
    assert!(pty.shows("Code table").send("\x1a").shows("all over").is_sane());
}

#[test]
fn the_linux_console_gets_ascii_and_its_shift_tab_goes_back() {
    let home = tempdir().unwrap();
    let mut pty = Pty::shell(home.path(), "TERM=linux exec \"$0\" practice td2/fano-ties", 80, 24);
    pty.shows("Question 1").send("\x1b\t").shows("Question 6");
    assert!(pty.send("\x03").ends().received.is_ascii());
}

#[test]
fn a_terminal_with_a_single_screen_is_left_blank() {
    let home = tempdir().unwrap();
    let mut pty = Pty::shell(home.path(), "TERM=screen exec \"$0\" open huffman", 80, 24);
    let received = String::from_utf8_lossy(&pty.shows("Code table").send("q").ends().received).replace("?1049", "?0");
    let mut single = vt100::Parser::new(24, 80, 0);
    single.process(received.as_bytes());
    assert_eq!(single.screen().contents().trim(), "");
}

#[test]
fn a_long_burst_is_read_to_its_end() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    let source: String = (0..450).map(|symbol| format!("s{symbol}=1 ")).collect();
    assert!(source.len() > 3000);
    pty.shows("Code table").send("e\x15").send(&format!("{source}\rlast=77")).shows("last=77").send("\x03").ends();
}

#[test]
fn a_torn_arrow_is_one_key_and_a_held_one_is_many() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("step 5 of 5").send(&"\x1b[D".repeat(3)).shows("step 2 of 5").send("\x1b");
    // The pause is the input here; however long it turns out to be, the arrow is one key.
    std::thread::sleep(Duration::from_millis(50));
    pty.send("[C").shows("step 3 of 5").send("\x03").ends();
}

#[test]
fn keys_that_a_slow_link_bunches_up_are_still_keys() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    // An odd number of changes of language, as from a held key.
    pty.shows("Code table").send(&"l".repeat(21)).shows("Algorithme").send("l6z").shows("complete");
    pty.send("q").ends();
}

#[test]
fn alt_keys_edit_by_word() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("Code table").send("e\x15").paste("one two three").shows("one two three");
    pty.send("\x1bb\x1bbX").shows("one Xtwo three").send("\x1bfY").shows("one Xtwo Ythree");
    pty.send("\x05\x1b\x7fZ").shows("one Xtwo Z").send("\x03").ends();
}

#[test]
fn a_dumb_terminal_is_refused_with_advice() {
    let home = tempdir().unwrap();
    let mut pty = Pty::shell(home.path(), "TERM=dumb exec \"$0\"", 200, 24);
    pty.shows("TERM").shows("kraftbench solve").ends();
    assert!(!pty.received.contains(&0x1b) && !pty.child.wait().unwrap().success());
}

#[test]
fn a_vt100_is_shown_the_same_screen_without_ech() {
    let run = |term: &str| {
        let home = tempdir().unwrap();
        let mut pty = Pty::shell(home.path(), &format!("TERM={term} exec \"$0\" open huffman"), 80, 24);
        pty.shows("Code table").send("6z").shows("K = ").send("\x1b[D").shows("step 4 of 5");
        pty.until("a whole frame", |pty| pty.read(Duration::from_millis(200)) == 0);
        let screen = pty.screen.screen().contents().split_whitespace().collect::<String>();
        let erases = pty.received.split(|&byte| byte == 0x1b).any(|sequence| {
            sequence.starts_with(b"[") && sequence[1..].iter().find(|byte| !byte.is_ascii_digit()) == Some(&b'X')
        });
        (screen, erases)
    };
    let ((usual, usual_erases), (old, old_erases)) = (run("xterm"), run("vt100"));
    assert!(usual_erases && !old_erases);
    assert_eq!(usual, old);
}

#[test]
fn language_chooses_french_in_any_locale() {
    let home = tempdir().unwrap();
    Pty::shell(home.path(), "LANGUAGE=ar:fr:en exec \"$0\" open huffman", 80, 24).shows("Algorithme").send("q").ends();
}

#[test]
fn the_digit_row_of_azerty_picks_panes_and_still_types() {
    let home = tempdir().unwrap();
    let mut pty = Pty::start(home.path(), "open huffman");
    pty.shows("Code table").send("(").shows("its interval").send("&\x15").send("é").send("=1 è=3").shows("é=1 è=3");
    pty.send("\x03").ends();
}
