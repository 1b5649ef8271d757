//! The notes, from the bench and from practice.

use super::emulator::Emulator;
use crate::exercise::notes;

#[test]
fn the_note_is_that_of_the_method_and_closes_on_the_same_bench() {
    let mut screen = Emulator::open("sendrier/huffman", 80, 24);
    let bench = screen.keys("Home →").text();
    insta::assert_snapshot!(screen.keys("n").shows("Huffman’s algorithm").text());
    assert_eq!(screen.keys("Esc").text(), bench);
    assert_eq!(screen.keys("F9 F9").text(), bench);
    // Esc first closes what was opened in the example.
    screen.keys("n Enter Enter z Esc Esc").shows("back to the note");
    assert_eq!(screen.keys("Esc Esc").text(), bench);
}

#[test]
fn a_search_finds_a_note_and_links_lead_on_and_back() {
    let mut screen = Emulator::open("huffman", 120, 36);
    screen.keys("F9 /").types("zzz").shows("No note matches").keys("Enter Ctrl-U").types("theoreme 2.1.2");
    insta::assert_snapshot!(screen.keys("Enter l").shows("┌ Théorème de McMillan").text());
    screen.keys("1").shows("┌ Inégalité de Kraft").keys("Esc").shows("┌ Théorème de McMillan");
    screen.keys("3").lacks("Fiches de cours").shows("Question 1");
}

#[test]
fn an_example_is_live_and_leaves_the_students_work_alone() {
    let home = tempfile::tempdir().unwrap();
    let mut screen = Emulator::at_home(home.path(), Some("sendrier/huffman"));
    let question = screen.keys("c Tab").types("2.2").text();
    let note = screen.keys("F9").text();
    screen.keys("Enter").shows("back to the note").keys("e Ctrl-U").types("yes=3 no=1").keys("Esc").shows("yes");
    Emulator::at_home(home.path(), None).shows("sendrier/huffman").shows("Question 2").shows("2.2");
    assert_eq!(screen.keys("Esc").text(), note);
    assert_eq!(screen.keys("Esc").text(), question);
}

#[test]
fn feedback_names_the_note_that_its_key_opens() {
    let mut screen = Emulator::open("sendrier/huffman", 120, 36);
    screen.keys("c Tab Tab Tab").lacks("opens the note").types("7").keys("Enter");
    screen.shows("F9 opens the note “Information and entropy”.").keys("F9").shows("┌ Information and entropy");
}

#[test]
fn answers_to_an_example_are_saved() {
    let home = tempfile::tempdir().unwrap();
    let mut screen = Emulator::at_home(home.path(), Some("entropy"));
    screen.keys("F9 Enter c").types("1.234");
    Emulator::at_home(home.path(), None).shows("notes/entropy").shows("1.234");
}

#[test]
fn a_note_gives_away_neither_a_proof_nor_a_hidden_solution() {
    let mut screen = Emulator::open("typical/mcmillan", 120, 36);
    screen.keys("c");
    for _ in 0..10 {
        if screen.keys("F9").text().contains("hidden while") {
            break;
        }
        screen.keys("Esc Tab");
    }
    screen.shows("┌ McMillan’s theorem").lacks("Expand").keys("Esc Enter F9").shows("Expand");
    Emulator::open("notes/fano", 80, 24).keys("h F9 Enter").shows("stays closed");
}

#[test]
fn every_note_and_its_example_can_be_shown_in_ascii() {
    let mut screen = Emulator::open("entropy", 120, 50);
    screen.app.style.ascii = true;
    screen.keys("F9");
    for note in notes::all() {
        for keys in ["l", "l", "Enter", "Esc"] {
            assert!(screen.keys(keys).text().is_ascii(), "{}\n{}", note.id, screen.text());
        }
        screen.lacks("$").keys("→");
    }
}
