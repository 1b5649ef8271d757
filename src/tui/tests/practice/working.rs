//! Working that is set out in a table, checked as a whole, and mended.

use crossterm::event::Event;
use tempfile::tempdir;

use super::Emulator;
use crate::exercise::load;
use crate::text::Lang;
use crate::tui::Start;

const SOURCE: &str = "source = 'a=0.4 b=0.3 c=0.2 d=0.1'";

fn file(method: &str, keys: &str, ask: &str) -> String {
    format!("[problem]\nmethod = '{method}'\n{keys}\n[[question]]\nask = '{ask}'")
}

fn asking(method: &str, keys: &str, ask: &str) -> Emulator {
    let exercise = load("x", &file(method, keys, ask)).unwrap();
    Emulator::start(Start { exercise: Some(exercise), practice: true, ..Start::default() }, 80, 24)
}

fn fill<'a>(screen: &'a mut Emulator, rows: &[&str]) -> &'a mut Emulator {
    rows.iter().for_each(|row| _ = screen.types(row).keys("Enter"));
    screen
}

/// What stands between the edge of its pane and the cursor.
fn before_cursor(screen: &Emulator) -> String {
    let (row, column) = screen.terminal.screen().cursor_position();
    screen.text().lines().nth(row.into()).unwrap().chars().take(column.into()).skip(2).collect()
}

#[test]
fn a_wrong_answer_becomes_a_table_whose_wrong_row_is_mended() {
    let mut screen = asking("entropy", SOURCE, "entropy");
    screen.types("1.746").keys("Enter").shows("Ctrl-T").keys("Ctrl-T").shows("H = 1.746");
    insta::assert_snapshot!("wrong_row_80x24", fill(&mut screen, &["0.529", "0.521", "0.364", "0.332"]).text());
    assert_eq!(before_cursor(&screen), "c: 0.364");
    screen.keys("Backspace Backspace Backspace").lacks("^").shows("a: 0.529  ✓").shows("d: 0.332  ✓").types("464");
    screen.keys("↓ ↓ Backspace Backspace Backspace").types("846").keys("Enter").shows("✓ correct").shows("c: 0.464  ✓");
}

#[test]
fn terms_on_one_line_have_their_signs_under_them_in_ascii_too() {
    let mut screen = asking("entropy", SOURCE, "entropy");
    screen.send(Event::Paste("H = 0.529 + 0.521 + 0.364 + 0.332\n  = 1.746".into())).keys("Enter");
    screen.shows("│       ✓       ✓     ^^^^^     ✓");
    assert_eq!(before_cursor(&screen), "H = 0.529 + 0.521 + 0.364");
    screen.app.style.ascii = true;
    screen.keys("←").shows("|       +       +     ^^^^^     +");
}

#[test]
fn intervals_after_a_wrong_one_follow_from_it() {
    let mut screen = asking("arithmetic", "source = 'a=0.5 b=0.5'\nmessage = 'abab'", "interval");
    screen.app.style.lang = Lang::Fr;
    screen.resize(120, 36);
    fill(screen.keys("Ctrl-T"), &["[0 ; 0,5[", "[0,3 ; 0,5[", "[0,3 ; 0,4[", "[0,35 ; 0,4["]);
    insta::assert_snapshot!("follows_french_120x36", screen.text());
    assert_eq!(before_cursor(&screen), "2) [0,3 ; 0,5[");
}

#[test]
fn a_grid_goes_into_its_table_and_comes_back() {
    let mut screen = asking("huffman", SOURCE, "code");
    screen.types("0 10 110 111").keys("Ctrl-T").shows("code: a=0 b=10 c=110 d=111").lacks("your codeword");
    screen.keys("Ctrl-Z").shows("your codeword").shows("111").keys("Ctrl-T");
    fill(&mut screen, &["c + d = 0.3", "b + cd = 0.6", "a + bcd = 1"]).shows("✓ correct").shows("= 0.6  ✓");
}

#[test]
fn pasted_merges_stay_whole_in_a_grid_in_an_empty_table_and_after_quitting() {
    let page = "c + d = 0.3\na + b = 0.7\nab + cd = 1\na=00 b=01 c=10 d=11";
    for keys in ["c", "c Ctrl-T"] {
        let home = tempdir().unwrap();
        let path = home.path().join("x.toml");
        std::fs::write(&path, file("huffman", SOURCE, "code")).unwrap();
        let mut screen = Emulator::at_home(home.path(), path.to_str());
        screen.keys(keys).send(Event::Paste(page.into())).keys("Enter").shows("a + b = 0.7  ✗").lacks("1)");
        let mut screen = Emulator::at_home(home.path(), path.to_str());
        assert_eq!(before_cursor(screen.keys("c").shows("a + b = 0.7  ✗")), "a + b = 0.7");
    }
}

#[test]
fn phrases_get_rows_until_one_is_left_empty() {
    let mut screen = asking("lzw", "message = 'abababb'", "indices");
    fill(screen.keys("Ctrl-T"), &["a 1", "b 2", "ab 3", "ab 3", "b 2"]).shows("6)").lacks("correct");
    screen.keys("Enter").lacks("6)").shows("✓ correct").shows("4) ab 3  ✓");
}

#[test]
fn a_question_without_a_table_says_so_and_keeps_its_answer() {
    asking("classify", "code = '0 01'", "prefix").types("maybe").keys("Ctrl-T").shows("no table").shows("maybe");
}

#[test]
fn checked_working_survives_any_edit_at_any_size() {
    let keys = ["Enter", "End", "↓", "←", "Home", "Backspace", "é", "7", "Ctrl-O", "Ctrl-T", "Ctrl-K"];
    for (first, second, (width, height)) in itertools::iproduct!(keys, keys, [(80, 24), (41, 12)]) {
        let mut screen = asking("entropy", SOURCE, "entropy");
        screen.send(Event::Paste("a: −0.4·log₂0.4\nb: 0.521\nc: 0.364\nd: 0.332\nH = 1.746".into())).keys("Enter");
        screen.resize(width, height);
        screen.keys(first).keys(second).keys("Enter").resize(80, 36);
        screen.shows("a: −0.4·log₂0.4");
    }
}
