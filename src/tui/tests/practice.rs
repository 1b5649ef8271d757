//! Practice, constructions by hand, drills, and what is saved of them.

use crate::formulas::Solve;
mod questions;
mod working;

use tempfile::tempdir;

use super::emulator::Emulator;
use crate::check::play::Play;
use crate::exercise::drill::Drill;
use crate::methods;
use crate::testing::english;

#[test]
fn a_faulty_code_is_drawn_with_its_fault() {
    for (name, width, height) in [("faulty_code_80x24", 80, 24), ("faulty_code_120x36", 120, 36)] {
        let mut screen = Emulator::open("sendrier/huffman", width, height);
        insta::assert_snapshot!(name, screen.keys("c").types("100 0 101 110 1110 1111").keys("Enter F3").text());
    }
}

#[test]
fn the_solution_stays_hidden_until_it_is_asked_for() {
    let mut screen = Emulator::open("sendrier/shannon", 120, 36);
    screen.shows("11110").shows("2.87");
    for keys in ["c", "F3", "F4", "Esc Esc Esc", "4", "6", "y", "x", "i", "Esc 2 ↓ ↑"] {
        screen.keys(keys).lacks("11110").lacks("287/100").lacks("2.87").lacks("21/32");
    }
    assert_eq!(screen.copied, "");
    screen.keys("h").shows("11110").keys("o").types("sendrier/sfe").keys("Tab").shows("Question 1").lacks("11001");
}

#[test]
fn an_own_problem_is_checked_and_an_error_followed_through() {
    let mut screen = Emulator::open("huffman", 80, 24);
    screen
        .keys("h e Ctrl-U")
        .types("x=1/2 y=1/4 z=1/4")
        .lacks("H =")
        .keys("Esc c")
        .types("00 01 1")
        .keys("Enter")
        .shows("✗ wrong");
    screen.keys("Tab Tab").types("1.75").keys("Enter").shows("follows");
    screen
        .keys("Shift-Tab Shift-Tab Ctrl-U")
        .shows("Before your change")
        .types("1 00 01")
        .keys("Enter")
        .shows("1 of")
        .shows("3 ✗");
}

#[test]
fn hints_come_one_at_a_time_and_a_proof_is_self_marked() {
    let mut screen = Emulator::open("td2/fano-ties", 80, 24);
    screen.keys("c").lacks("Hint").keys("F3").shows("Hint 1/2").lacks("Hint 2/2").keys("F3").shows("Hint 2/2");
    screen.keys("Shift-Tab Esc y").lacks("self-marked");
    let proof = crate::exercise::library::presets()
        .into_iter()
        .find_map(|file| Some((file.open().ok()?.questions.iter().position(|question| question.is_proof())?, file.id)));
    let (position, id) = proof.unwrap();
    let mut screen = Emulator::open(&id, 80, 24);
    screen.keys("c");
    (0..position).for_each(|_| _ = screen.keys("Tab"));
    screen.lacks("Model answer").keys("Enter").shows("Model answer").keys("y").shows("✓ correct (self-marked)");
}

#[test]
fn any_legal_merge_is_taken_and_fills_the_answer() {
    let mut screen = Emulator::open("huffman", 80, 24);
    screen
        .keys("e Ctrl-U")
        .types("2 1 1 1")
        .keys("Esc c Esc d Enter ↓ Enter")
        .shows("less likely than a")
        .shows("step 0 of 3");
    screen.keys("Enter ↓ ↓ Enter").shows("(b d)").keys("u").lacks("(b d)").shows("step 0 of 3");
    screen.keys("Enter ↑ Enter").shows("(b c)").keys("s").shows("step 2 of 3").keys("f").shows("finished");
    screen.keys("Enter Enter").shows("✓ correct");
}

#[test]
fn either_tied_split_is_taken_and_typed_moves_are_judged() {
    for (keys, shown) in
        [("d Enter", "Split a (0.4)"), ("d ↓ Enter", "Split a b (0.6)"), ("d ↓ ↓ Enter", "Another split")]
    {
        Emulator::open("td2/fano-ties", 80, 24).keys(keys).shows(shown);
    }
    let mut screen = Emulator::open("td2/one-eleventh", 80, 24);
    screen
        .keys("d 1 Enter")
        .shows("✗")
        .shows("step 0")
        .keys("Backspace 0 Enter")
        .shows("step 1")
        .keys("F3")
        .shows("step 2")
        .keys("F4")
        .shows("step 1");
}

#[test]
fn lzw_by_hand_shows_its_first_dictionary() {
    Emulator::open("lzw", 80, 24)
        .keys("d")
        .shows("First dictionary: a=1 b=2 c=3")
        .keys("2 Enter")
        .shows("Entry 2 is b");
}

#[test]
fn every_move_of_every_drill_accepts_its_own_answer() {
    let mut played = 0;
    for (&method, seed) in itertools::iproduct!(methods::ALL, 0..12) {
        let exercise = Drill { method, level: seed as usize % 3 + 1, seed }.exercise().unwrap();
        let solution = std::sync::Arc::new(exercise.problem.solve().unwrap());
        let Ok(mut play) = Play::new(solution.clone()) else { continue };
        while play.is_typed() {
            let step = solution.working.next_move(play.position().0).unwrap();
            let answer = english(&step.kind.written(&step.value, usize::MAX));
            // With its sign, a rounded number that is said twice would be a true chain.
            let spoilt = format!("{answer}{}1", answer.trim_start_matches("≈ "));
            assert!(play.submit(&spoilt).is_err(), "{} {answer}", exercise.id);
            assert!(play.submit(&answer).is_ok(), "{} {answer}", exercise.id);
        }
        play.finish();
        assert!(play.is_finished(), "{}", exercise.id);
        played += 1;
    }
    assert!(played > 100);
}

#[test]
fn work_resumes_and_shows_in_the_library_and_among_the_drills() {
    let home = tempdir().unwrap();
    Emulator::at_home(home.path(), Some("td2/fano-ties"))
        .keys("c F3 Tab")
        .types("9")
        .keys("Enter Ctrl-U")
        .types("2.45")
        .keys("Enter Tab")
        .types("2.3");
    let mut screen = Emulator::at_home(home.path(), None);
    screen.shows("Question 3").shows("2.3").shows("2 ✓").keys("↑ ↑").shows("Hint 1/2").keys("Esc o").shows("1/6");
    screen.keys("Esc a").shows("1 right, 1 missed").keys("→ Enter").shows("drill/fano/2/").shows("Question 1");
}

#[test]
fn a_typed_problem_is_kept_even_when_invalid_or_left_for_another_method() {
    let home = tempdir().unwrap();
    Emulator::at_home(home.path(), Some("huffman")).keys("e Ctrl-U").types("u=1/3 v=1/").keys("F2");
    let mut screen = Emulator::at_home(home.path(), None);
    screen.shows("u=1/3 v=1/").shows("Algorithme").keys("e").types("3 w=?").keys("Esc 2 ↓ ↓ ↓ ↓ ↓ ↓ ↓ ↓");
    Emulator::at_home(home.path(), None).keys("o").types("drafts").shows("u=1/3  v=1/3  w=1/3");
    assert_eq!(std::fs::read_dir(home.path().join("drafts")).unwrap().count(), 1);
}

#[test]
fn without_a_place_to_save_the_work_goes_on() {
    let home = tempdir().unwrap();
    std::fs::write(home.path().join("file"), "").unwrap();
    let mut screen = Emulator::at_home(&home.path().join("file/home"), Some("td2/fano-ties"));
    screen.shows("not being saved").keys("c Tab").types("2.5").keys("Enter").shows("✓ correct").shows("not saving");
}

#[test]
fn a_construction_borrowed_from_another_question_shows_its_own_data() {
    let file = "[problem]\nmethod = 'dyadic'\nvalue = '1/11'\n[[question]]\nask = 'entropy'\nproblem = { method = 'entropy', source = '1 1' }\n[[question]]\nask = 'period'";
    let start =
        crate::tui::Start { exercise: crate::exercise::load("x", file).ok(), practice: true, ..Default::default() };
    Emulator::start(start, 80, 24).shows("count").keys("Esc d").shows("1/11").lacks("count");
}
