//! The workbench proper.

use super::emulator::Emulator;
use crate::text::{Lang, Style};
use crate::tui::Start;

#[test]
fn screens_at_both_sizes() {
    insta::assert_snapshot!("shannon_120x36", Emulator::open("sendrier/shannon", 120, 36).keys("↓").text());
    insta::assert_snapshot!("shannon_80x24", Emulator::open("sendrier/shannon", 80, 24).text());
    insta::assert_snapshot!(
        "huffman_step_120x36",
        Emulator::open("sendrier/huffman", 120, 36).keys("Home → → →").text()
    );
    insta::assert_snapshot!(
        "fano_step_french_80x24",
        Emulator::open("td2/fano-ties", 80, 24).keys("l Home → →").text()
    );
    let ascii = Start { style: Style { ascii: true, lang: Lang::Fr, ..Style::default() }, ..Start::default() };
    insta::assert_snapshot!("ascii_french_120x36", Emulator::start(ascii, 120, 36).text());
}

#[test]
fn results_follow_the_keys_and_a_fault_keeps_the_last_good_ones() {
    let mut screen = Emulator::open("huffman", 80, 24);
    screen.keys("e Ctrl-U").types("q=1/2 r=1/2").shows("log₂p = 1 bit");
    screen.types("0").shows("sum = 11/20").shows("9/20 short").shows("q=1/2 r=1/20").shows("log₂p = 1 bit");
    screen.keys("Ctrl-N").shows("10/11").lacks("short");
    assert!(!screen.quit);
    assert!(screen.keys("Esc Esc q").quit);
}

#[test]
fn tied_codes_can_be_flipped_through() {
    let mut screen = Emulator::open("td2/fano-ties", 80, 24);
    screen
        .shows("code 1 of 8")
        .shows("p·l = 2.5 bits")
        .keys("t t t t t t t")
        .shows("code 8 of 8")
        .shows("p·l = 2.45 bits")
        .keys("t")
        .shows("code 1 of 8");
}

#[test]
fn the_source_follows_from_method_to_method_and_back() {
    let mut screen = Emulator::open("gharbi/fano", 80, 24);
    screen
        .keys("2 ↓ ↓ ↓")
        .shows("> Huffman")
        .shows("> x2  0.45")
        .keys("↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↑ ↑ ↑ ↑ ↑ ↑ ↑ ↑ ↑ ↑ ↑")
        .shows("gharbi/fano");
}

#[test]
fn options_are_stepped_or_typed() {
    let mut screen = Emulator::open("sendrier/huffman", 120, 36);
    screen
        .keys("2 Enter →")
        .shows("K = 2·1/3")
        .keys("2 Enter ↓ ↓ ↓ ↓ ↓ Enter")
        .types("fab")
        .keys("3 Backspace Enter 3 z")
        .shows("encoded message: 11110100");
}

#[test]
fn the_library_filters_and_a_saved_problem_opens_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml").display().to_string();
    let mut screen = Emulator::open("huffman", 80, 24);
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
    let mut screen = Emulator::open("sendrier/shannon", 120, 36);
    screen.click(30, 6).shows("> d  0.11").shows("> d  0.75").keys("4 y");
    assert!(screen.copied.contains("─0─┴─1─") && screen.copied.contains("11110"), "{}", screen.copied);
}

#[test]
fn an_export_goes_to_the_clipboard_or_to_a_file_and_asks_before_replacing_one() {
    let mut screen = Emulator::open("sendrier/shannon", 80, 24);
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

#[test]
fn a_first_start_says_what_to_do_and_the_bar_has_the_main_keys() {
    let mut screen = Emulator::start(Start::default(), 80, 24);
    screen.shows("Type your own source with e").shows("d by hand  h hide  o exercises").shows("q quit");
    screen.keys("l").shows("d à la main  h masquer  o exercices");
    Emulator::open("huffman", 80, 24).lacks("Type your own source");
}

#[test]
fn each_measure_stands_once_and_enter_works_it_out() {
    for (width, height) in [(80, 24), (120, 36), (200, 50)] {
        let mut screen = Emulator::open("sendrier/huffman", width, height);
        for tab in ["3", "4"] {
            assert_eq!(screen.keys(tab).text().matches("98.58").count(), 1, "{}", screen.text());
        }
        screen.keys("Enter").shows("Results, worked out").shows("0.43·1").keys("Esc").lacks("0.43·1");
        screen.keys("Enter h").lacks("0.43·1");
    }
}

#[test]
fn one_key_switches_the_form_of_numbers() {
    let mut screen = Emulator::open("sendrier/huffman", 80, 24);
    screen.shows("> a  0.43").keys("f").shows("> a  43/100").shows("57/25").keys("f f").shows("> a  0.43");
}

#[test]
fn a_method_is_found_by_its_name_or_by_a_click_on_its_family() {
    let mut screen = Emulator::open("huffman", 120, 36);
    screen.lacks("LZW").keys("/").types("lz").shows("> LZW").keys("↓ Enter").shows("> LZ78").lacks("Fano");
    screen.keys("/").types("qqq").shows("No method matches").keys("Enter Esc").shows("> LZ78");
    let row = screen.text().lines().position(|line| line.contains("Symbol codes")).unwrap();
    screen.click(4, row as u16).shows("> Fano");
}

#[test]
fn no_method_complains_of_what_was_never_typed() {
    for source in ["x1=1/2 x2=1/2", "z=0 sun=3 rain=1", "m=1 n=1 o=1 p=1 q=1 r=1 s=1 t=1 u=1"] {
        let mut screen = Emulator::open("fano", 80, 24);
        screen.keys("e Ctrl-U").types(source).keys("Esc 2");
        for _ in crate::methods::ALL {
            screen.keys("↓").lacks(" ✗ Message").lacks(" ✗ Length");
        }
    }
}

#[test]
fn a_typed_message_stays_when_the_source_changes() {
    let mut screen = Emulator::open("huffman", 120, 36);
    screen.keys("/").types("arithmetic").keys("Enter e Tab Ctrl-U").types("fade").keys("Esc 2 ↑ ↓").shows("fade");
}

#[test]
fn options_are_given_in_words() {
    let mut screen = Emulator::open("sendrier/huffman", 120, 36);
    screen.shows("new node first").keys("2 Enter ↓ ↓ →").shows("new node last").keys("l").shows("nœud en queue");
}

#[test]
fn steps_go_on_into_the_message() {
    let mut screen = Emulator::open("sendrier/huffman", 80, 24);
    screen.keys("2 Enter ↓ ↓ ↓ ↓ ↓ Enter").types("fa").keys("Enter 3").shows("follow the message");
    screen.keys("→").shows("message: step 1 of").keys("End").shows("step 5 of 5");
}

#[test]
fn data_that_an_error_offers_are_accepted_with_one_key() {
    let mut screen = Emulator::open("huffman", 120, 36);
    screen.keys("e Ctrl-U").types("Compare the source 1/2, 1/4, 1/4 with the source 0.9, 0.1.").shows("Ctrl-G");
    screen.keys("Ctrl-G").lacks("0.9").lacks("Ctrl-G").shows("sum = 1");
}
