//! The workbench proper.

use super::screen::Screen;
use crate::text::{Lang, Style};
use crate::tui::Start;

#[test]
fn screens_at_both_sizes() {
    insta::assert_snapshot!("shannon_120x36", Screen::open("sendrier/shannon", 120, 36).keys("↓").text());
    insta::assert_snapshot!("shannon_80x24", Screen::open("sendrier/shannon", 80, 24).text());
    insta::assert_snapshot!("huffman_step_120x36", Screen::open("sendrier/huffman", 120, 36).keys("Home → → →").text());
    insta::assert_snapshot!("fano_step_french_80x24", Screen::open("td2/fano-ties", 80, 24).keys("l Home → →").text());
    let ascii = Start { style: Style { ascii: true, lang: Lang::Fr, ..Style::default() }, ..Start::default() };
    insta::assert_snapshot!("ascii_french_120x36", Screen::start(ascii, 120, 36).text());
}

#[test]
fn results_follow_the_keys_and_a_fault_keeps_the_last_good_ones() {
    let mut screen = Screen::open("huffman", 80, 24);
    screen.keys("e Ctrl-U").types("q=1/2 r=1/2").shows("H = 1");
    screen.types("0").shows("sum = 11/20").shows("9/20 short").shows("q=1/2 r=1/20").shows("H = 1");
    screen.keys("Ctrl-N").shows("10/11").lacks("short");
    assert!(!screen.quit);
    assert!(screen.keys("Esc Esc q").quit);
}

#[test]
fn tied_codes_can_be_flipped_through() {
    let mut screen = Screen::open("td2/fano-ties", 80, 24);
    screen
        .shows("code 1 of 8")
        .shows("L = 5/2")
        .keys("t t t t t t t")
        .shows("code 8 of 8")
        .shows("L = 49/20")
        .keys("t")
        .shows("code 1 of 8");
}

#[test]
fn the_source_follows_from_method_to_method_and_back() {
    let mut screen = Screen::open("gharbi/fano", 80, 24);
    screen
        .keys("2 ↓ ↓ ↓")
        .shows("> Huffman")
        .shows("x2  9/20")
        .keys("↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↑ ↑ ↑ ↑ ↑ ↑ ↑ ↑ ↑ ↑ ↑")
        .shows("gharbi/fano");
}

#[test]
fn options_are_stepped_or_typed() {
    let mut screen = Screen::open("sendrier/huffman", 120, 36);
    screen
        .keys("2 Enter →")
        .shows("Σ 3^-l")
        .keys("2 Enter ↓ ↓ ↓ ↓ ↓ Enter")
        .types("fab")
        .keys("3 Backspace Enter 3 z")
        .shows("encoded message: 11110100");
}

#[test]
fn the_library_filters_and_a_saved_problem_opens_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml").display().to_string();
    let mut screen = Screen::open("huffman", 80, 24);
    screen.keys("e Ctrl-U").types("u=3 v=1").keys("Esc s Ctrl-U").types(&path).keys("Enter").shows("Written");
    screen
        .keys("s Ctrl-U")
        .types(&path)
        .keys("Enter")
        .shows("This file exists")
        .keys("Esc o")
        .types("ternaire")
        .lacks("td2")
        .keys("Enter")
        .shows("typical/huffman-ternary");
    screen.keys("o").types(&path).keys("Enter").shows("mine.toml").shows("u  3/4");
}

#[test]
fn a_click_lights_a_symbol_and_a_pane_can_be_copied() {
    let mut screen = Screen::open("sendrier/shannon", 120, 36);
    screen.click(30, 6).shows("> d  11/100").shows("d  <").shows("> d  3/4").keys("4 y");
    assert!(screen.copied.contains("└─1─┬─0─┬─0─ c"), "{}", screen.copied);
}

#[test]
fn an_export_goes_to_the_clipboard_or_to_a_file_and_asks_before_replacing_one() {
    let mut screen = Screen::open("sendrier/shannon", 80, 24);
    assert!(screen.keys("x ↓ → Enter").copied.starts_with("\\documentclass"));
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("kept.md");
    std::fs::write(&path, "mine").unwrap();
    screen
        .keys("x Enter")
        .shows("shannon.md")
        .keys("Ctrl-U")
        .types(path.to_str().unwrap())
        .keys("Enter")
        .shows("exists");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "mine");
    screen.keys("Enter");
    assert!(std::fs::read_to_string(&path).unwrap().contains("| 11110 |"));
}
