//! The calculator, questions of one's own, and multiple choice.

use tempfile::tempdir;

use super::emulator::Emulator;

#[test]
fn the_calculator_knows_the_values_in_sight_and_no_others() {
    let mut screen = Emulator::open("sendrier/huffman", 80, 24);
    screen.keys("=").types("1000*mean_length").keys("Enter").shows("= 2280");
    for hiding in ["h =", "c F6", "d F6"] {
        let mut screen = Emulator::open("sendrier/huffman", 80, 24);
        screen.keys(hiding).types("1000*mean_length").keys("Enter").shows("Calculator").lacks("2280");
    }
}

#[test]
fn a_result_goes_into_the_answer_and_the_tape_is_kept() {
    let mut screen = Emulator::open("sendrier/huffman", 80, 24);
    screen.keys("k").types("entropy").keys("Enter F6").types("m = log2(3)").keys("Enter").shows("≈ 1.5850");
    screen.types("2m").keys("Tab").lacks("Calculator").shows("3.169925");
    screen.keys("F6 ↑ ↑").shows("Formula: m = log2(3)");
}

#[test]
fn a_refused_formula_stays_in_the_calculator() {
    let mut screen = Emulator::open("huffman", 80, 24);
    screen.keys("=").types("1/(2-2)").keys("Enter").shows("zero").keys("Esc =").shows("Formula: 1/(2-2)");
}

#[test]
fn an_own_question_is_checked_unseen_and_kept_with_its_draft() {
    let home = tempdir().unwrap();
    let mut screen = Emulator::at_home(home.path(), Some("huffman"));
    screen.keys("e Ctrl-U").types("x=0.4 y=0.3 z=0.2 t=0.1").keys("Esc k").types("lengths.t").keys("Enter");
    screen.shows("Question 5 of 5").types("3").keys("Enter").shows("correct");
    screen.keys("F5").types("bits = 1000*mean_l").keys("Tab Enter").lacks("1900").shows("1 of 6");
    let mut screen = Emulator::at_home(home.path(), None);
    screen.lacks("1900").types("1900").keys("Enter").shows("2 of 6");
}

#[test]
fn a_faulty_question_is_not_added() {
    let mut screen = Emulator::open("huffman", 80, 24);
    screen
        .keys("k")
        .types("y = 1/0")
        .keys("Enter")
        .shows("zero")
        .shows("y = 1/0")
        .keys("Esc c")
        .shows("Question 1 of 4");
}

#[test]
fn a_choice_is_made_with_the_arrows_and_gets_its_reason() {
    let mut screen = Emulator::open("more/quiz", 80, 24);
    screen.keys("c ↓").shows("● (a)").keys("Enter").shows("equally likely").lacks("(b) is right");
    screen.keys("↓").shows("● (b)").keys("Enter").shows("(b) is right");
}

#[test]
fn notes_calculator_and_quit_are_in_sight_at_80_columns_in_french() {
    let mut screen = Emulator::open("sendrier/huffman", 80, 24);
    screen.keys("F2").shows("n fiches").shows("= calcul").shows("q quitter");
    screen.keys("c").shows("F6 calcul").shows("F9 fiches");
}
