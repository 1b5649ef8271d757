//! The grid, what each question shows, and the way through an exercise.

use crossterm::event::Event;
use tempfile::tempdir;

use super::Emulator;
use crate::exercise::{library, load};
use crate::text::Lang;
use crate::tui::Start;

const THREE: &str = "[problem]\nmethod = 'huffman'\nsource = 'a=1/2 b=1/4 c=1/4'\n";

fn practising(file: &str) -> Emulator {
    Emulator::start(Start { exercise: Some(load("x", file).unwrap()), practice: true, ..Start::default() }, 80, 24)
}

fn paste(screen: &mut Emulator, text: &str) {
    screen.send(Event::Paste(text.into()));
}

/// What stands last on each row of the grid of `THREE`.
fn cells(screen: &Emulator) -> String {
    let text = screen.text();
    let rows = text.lines().filter_map(|line| line.split('│').nth(1)?.split_once("1/"));
    itertools::join(rows.map(|(_, rest)| rest[1..].trim().replace('…', "")), "|")
}

#[test]
fn the_tree_grows_with_the_grid_and_shows_a_clash_at_once() {
    for (name, width, height) in [("clash_80x24", 80, 24), ("clash_120x36", 120, 36)] {
        let mut screen = Emulator::open("sendrier/huffman", width, height);
        screen.app.style.lang = Lang::Fr;
        insta::assert_snapshot!(name, screen.keys("c").types("0 100 10").text());
    }
}

#[test]
fn a_code_is_typed_in_order_by_name_or_cell_by_cell() {
    for typed in ["0 10 11", "0, 10, 11", "a=0 b=10 c=11", "c=11 a=0 b=10", "b = 10 ; a = 0 c: 11", "[0,10,11]"] {
        let mut screen = practising(THREE);
        screen.types(typed).keys("Enter").shows("✓ correct");
        assert_eq!(cells(&screen), "0|10|11", "{typed}");
    }
    let mut screen = practising(THREE);
    screen.keys("0 Enter 1 0 Enter").lacks("unreadable").keys("1 1 Enter").shows("✓ correct");
}

#[test]
fn a_paste_fills_the_grid_and_what_is_no_list_is_kept() {
    let mut screen = practising(THREE);
    paste(screen.keys("1 ↓"), "symbole\tmot\nc\t11\nb\t10\na\t0\n");
    assert_eq!(cells(&screen), "0|10|11");
    paste(&mut screen, "I could not finish:\nsee my page");
    screen.shows("see my page").keys("Ctrl-R");
    assert_eq!(cells(&screen), "0|10|11");
    assert_eq!(cells(screen.keys("Ctrl-U")), "||");
    assert_eq!(cells(screen.keys("Ctrl-R")), "0|10|11");
}

#[test]
fn lengths_and_numbers_have_grids_too_and_none_is_still_an_answer() {
    let asking = |ask: &str| practising(&format!("{THREE}[[question]]\n{ask}"));
    asking("ask = 'lengths'").shows("your length").types("1 2 2").keys("Enter").shows("✓ correct");
    let mut screen = asking("ask = 'information'\nproblem = { method = 'entropy' }");
    screen.shows("your value").types("1,0 log2( 4) 2 bits").keys("Enter").shows("✓ correct");
    let mut screen = practising("[problem]\nmethod = 'kraft'\nlengths = '1 1 2'\n[[question]]\nask = 'code'");
    screen.types("none").keys("Enter").shows("✓ correct");
}

#[test]
fn a_half_typed_grid_comes_back() {
    let home = tempdir().unwrap();
    let before = Emulator::at_home(home.path(), Some("sendrier/huffman")).keys("c 0 ↓ ↓ 1 x ↑").text();
    assert_eq!(Emulator::at_home(home.path(), None).text(), before);
}

#[test]
fn typing_replaces_a_checked_answer_and_an_arrow_keeps_it() {
    let mut screen = practising("[problem]\nmethod = 'classify'\ncode = '0 01'");
    screen.types("yes").keys("Enter").shows("✗ wrong").types("no").lacks("yesno").keys("Enter").shows("✓ correct");
    screen.keys("Tab").types("3/5").keys("Enter Backspace 4 Enter").shows("2 ✓");
    screen.keys("← 1").shows("3/14");
    let mut screen = practising(THREE);
    assert_eq!(cells(screen.types("0 11 11").keys("Enter").types("10")), "0|10|11");
}

#[test]
fn the_cursor_goes_to_the_cell_that_the_feedback_names() {
    for (ask, typed) in [
        ("ask = 'code'", "0 Space 1 ? ↓ 1 1"),
        ("ask = 'information'\nproblem = { method = 'entropy' }", "1 Space 7 Space 2"),
        ("ask = 'lengths'\nproblem = { method = 'shannon' }", "1 Space 3 Space 2"),
    ] {
        practising(&format!("{THREE}[[question]]\n{ask}")).keys(typed).shows("> c").keys("Enter").shows("> b");
    }
}

#[test]
fn help_goes_on_after_the_hints_and_waits_for_other_answers() {
    let home = tempdir().unwrap();
    let mut screen = Emulator::at_home(home.path(), Some("huffman"));
    screen.keys("e Ctrl-U").types("0.4 0.3 0.2 0.1").keys("Esc c Tab F3 F3").shows("Formula: H =").lacks("log₂0.4");
    screen.keys("F3").shows("0.4·log₂0.4").lacks("0.5288").keys("F3").shows("≈ 0.5288").lacks("0.5211");
    let mut screen = Emulator::at_home(home.path(), None);
    screen.shows("≈ 0.5288").keys("Tab F3 F3 F3").shows("give away question 1").lacks("0.4·1");
    screen.keys("Shift-Tab Esc r").shows("0.5288 + 0.5211 + 0.4644 + 0.3322").shows("≈ 1.8464").lacks("log₂5");
}

#[test]
fn a_question_on_other_data_shows_those_and_not_the_statement() {
    let other =
        "[[question]]\nask = 'entropy'\n[[question]]\nask = 'entropy'\nid = 'other'\nproblem.source = 'u=0.9 v=0.1'";
    let mut screen = practising(&format!("statement = 'Three letters.'\n{THREE}{other}"));
    screen.shows("Three letters.").shows("1/2  1/4  1/4").keys("Tab");
    screen.lacks("Three letters.").lacks("1/4").shows("0.9  0.1");
}

#[test]
fn data_that_tell_an_earlier_answer_wait_for_it() {
    let mut screen = Emulator::open("sendrier/sfe-order", 80, 24);
    screen.keys("c Tab").lacks("110").shows("answer to question 1");
    screen.keys("Shift-Tab").types("001 10 1101 1111").keys("Enter Enter").shows("110    111");
}

#[test]
fn every_hint_of_every_preset_lands_in_sight_after_a_wrong_answer() {
    for file in library::presets() {
        let mut screen = Emulator::open(&file.id, 80, 24);
        screen.app.style.lang = Lang::Fr;
        screen.keys("c");
        for question in file.open().unwrap().questions {
            screen.types("7x").keys("Enter");
            for hint in 1..=question.hints.len() {
                screen.keys("F3").shows(&format!("Indication {hint}/"));
            }
            screen.keys(if question.is_proof() { "Enter Tab" } else { "Tab" });
        }
    }
}

#[test]
fn an_own_problem_gets_the_usual_questions_and_more_on_request() {
    let home = tempdir().unwrap();
    let mut screen = Emulator::at_home(home.path(), Some("huffman"));
    screen.keys("c").shows("Question 1 of 4").keys("Esc +").shows("were added");
    for _ in 0..13 {
        screen.keys("↓").lacks("dummy");
    }
    screen.shows("What is the height").keys("Enter 1 Tab");
    Emulator::at_home(home.path(), None).shows("Question 1 of 5");
}

#[test]
fn a_proof_is_marked_with_o_in_french_only() {
    let proof = format!("{THREE}[[question]]\nask = 'proof'\nprompt = 'Why?'\nsolution = 'Because.'");
    practising(&proof).keys("F2 Enter o").shows("autoévaluation").shows("1 ✓");
    practising(&proof).keys("Enter o").lacks("self-marked").shows("TD 2");
}

#[test]
fn the_next_exercise_is_one_key_away() {
    let next = crate::store::search_path::SearchPath::default().next_after("sendrier/huffman").unwrap();
    Emulator::open("sendrier/huffman", 80, 24).keys("c F7").shows(&next.id).shows("Question 1");
    Emulator::open("drill/huffman/2/17", 80, 24).keys("c F7").shows("drill/huffman/2/").shows("Question 1");
    let mut screen = practising(&format!("{THREE}[[question]]\nask = 'entropy'"));
    screen.types("1.5").keys("Enter").shows("next exercise.").keys("Enter").shows("No exercise follows");
}

#[test]
fn reset_asks_first_and_the_count_is_that_of_the_library() {
    let home = tempdir().unwrap();
    let open = || Emulator::at_home(home.path(), Some("td2/fano-ties"));
    open().keys("c F3 Tab").types("2.5").keys("Enter 9 Enter").shows("1 of 6 solved").keys("Esc o").shows("1/6");
    open().keys("c F8").shows("Forget your").keys("Esc").shows("Hint 1/2").keys("F8 Enter").lacks("Hint 1/2");
    open().keys("c").shows("0 of 6 solved").lacks("✗");
}

#[test]
fn numbers_by_hand_keep_their_typed_form() {
    let mut screen = practising("[problem]\nmethod = 'fano'\nsource = '27/64 16/64 12/64 9/64'");
    screen.keys("Esc d ↓ Enter").shows("43/64").lacks("0.67");
}

#[test]
fn a_wrong_answer_leads_to_its_note() {
    let mut screen = practising(&format!("{THREE}[[question]]\nask = 'entropy'"));
    screen.keys("Enter").shows("Type your answer").lacks("opens the note");
    screen.types("7").keys("Enter").shows("opens the note").types("1.5").keys("Enter").lacks("opens the note");
}

#[test]
fn the_mouse_picks_a_cell_and_a_question() {
    let mut screen = practising(THREE);
    assert_eq!(cells(screen.click(20, 9).types("11")), "||11");
    screen.click(78, 1).shows("Question 4 of 4");
}
