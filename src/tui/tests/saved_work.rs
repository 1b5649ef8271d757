//! What was typed is kept: problems, their answers, and moves made by hand.

use std::fs;
use std::path::Path;

use crossterm::event::Event;
use tempfile::{TempDir, tempdir};

use super::emulator::Emulator;
use crate::store::{draft_name, search_path};
use crate::testing::english;

const MINE: &str = "Huffman: x=1/2 y=1/4 z=1/4";

/// The titles of the drafts, sorted.
fn drafts(home: &TempDir) -> Vec<String> {
    let title = |file: crate::exercise::library::File| {
        let exercise = crate::exercise::Exercise { id: "drafts/".into(), ..file.open().unwrap() };
        english(&draft_name::title(&exercise))
    };
    let files = search_path::files_in(&home.path().join("drafts")).unwrap_or_default();
    itertools::sorted(files.into_iter().map(title)).collect()
}

fn resume(home: &TempDir) -> Emulator {
    Emulator::at_home(home.path(), None)
}

/// A home with one problem, whose first question is solved.
fn answered() -> TempDir {
    let home = tempdir().unwrap();
    let mut screen = Emulator::at_home(home.path(), Some("huffman"));
    screen.keys("e Ctrl-U").types("x=1/2 y=1/4 z=1/4").keys("Esc c").types("0 10 11").keys("Enter Esc Esc");
    home
}

#[test]
fn a_problem_that_is_cleared_or_replaced_stays_with_its_answers() {
    let backspaces = format!("e PgDn End{}", " Backspace".repeat(25));
    for clearing in ["e Ctrl-U", &backspaces, ""] {
        let home = answered();
        let mut screen = resume(&home);
        match clearing {
            "" => screen.send(Event::Paste("p=1/3 q=2/3".into())),
            keys => screen.keys(keys).types("p=1/3 q=2/3"),
        };
        screen.keys("Esc c").lacks("0 10 11").shows("0 of");
        assert_eq!(drafts(&home), ["Huffman: p=1/3 q=2/3", MINE], "{clearing}");
        screen.keys("Esc o").types("x=1/2").keys("Tab").shows("1 of").shows("0 10 11");
    }
}

#[test]
fn answers_and_verdicts_survive_a_change_of_layout() {
    let home = answered();
    resume(&home).keys("e Space Backspace Esc c").shows("1 ✓").keys("Esc Esc");
    resume(&home).keys("e Ctrl-U").types("x: 50%, y: 0.25, z: ?").keys("Esc c").shows("1 ✓");
    assert_eq!(drafts(&home).len(), 1);
    let mut preset = Emulator::at_home(home.path(), Some("td2/fano-ties"));
    preset.keys("e Space Backspace Esc c").shows("td2/fano-ties").shows("of 6");
    assert_eq!(drafts(&home).len(), 1);
}

#[test]
fn an_edit_makes_a_draft_that_has_the_answers_but_no_verdict() {
    let home = answered();
    resume(&home).keys("e Backspace 4 ↓ End Backspace 2 Esc");
    assert_eq!(drafts(&home), [MINE, "Huffman: x=1/4 y=1/2 z=1/4"]);
    let mut screen = resume(&home);
    screen.keys("c").shows("0 10 11").lacks("✓").lacks("✗");
    screen.keys("Esc Esc e Backspace 2 ↓ End Backspace 4 Esc c").shows("1 ✓");
    assert_eq!(drafts(&home).len(), 2);
}

#[test]
fn a_draft_is_listed_under_the_methods_that_were_chosen_and_not_those_passed_over() {
    let home = answered();
    resume(&home).keys("2 ↑ ↑ Esc c").shows("0 of").keys("Esc Esc");
    let both = [MINE, "Shannon: x=1/2 y=1/4 z=1/4"];
    assert_eq!(drafts(&home), both);
    let mut screen = resume(&home);
    screen.keys("2 ↓ ↓ Esc c").shows("1 ✓").keys("Esc Esc 2");
    for key in ["↓", "↑"] {
        for _ in 0..30 {
            screen.keys(key);
            assert_eq!(drafts(&home), both);
        }
    }
    let mut names = fs::read_dir(home.path().join("drafts")).unwrap().map(|entry| entry.unwrap().file_name());
    assert!(names.any(|name| name.to_string_lossy().starts_with("shannon-x-y-z-")));
}

#[test]
fn a_short_problem_outlives_every_way_of_wiping_it() {
    let (erased, cut) = (["Backspace"; 10].join(" "), ["Backspace"; 8].join(" "));
    for wiping in ["Ctrl-U", "Home Ctrl-K", "Ctrl-W Ctrl-W Ctrl-W Ctrl-W Ctrl-W", &erased, &cut] {
        let home = tempdir().unwrap();
        let mut screen = Emulator::at_home(home.path(), Some("huffman"));
        screen.keys("e Ctrl-U").types("15 7 6 6 5").keys(wiping).types(" 2 1");
        let kept = drafts(&home);
        assert!(kept.len() == 2 && kept.contains(&"Huffman: a=15 b=7 c=6 d=6 e=5".into()), "{wiping}: {kept:?}");
    }
}

#[test]
fn a_method_that_borrows_a_source_takes_no_draft_and_invents_none() {
    let home = tempdir().unwrap();
    let mut screen = Emulator::at_home(home.path(), Some("huffman"));
    screen.keys("e Ctrl-U").types("x=0.8 y=0.2").keys("Esc c").types("0 1").keys("Enter Esc Esc");
    screen.types("/lzw").keys("Enter e Ctrl-U").types("ababab").keys("Esc").types("/arithmetic");
    screen.keys("Enter e Ctrl-U").types("u=1/3 v=2/3").keys("Tab Ctrl-U").types("uvv").keys("Esc o");
    assert_eq!(drafts(&home), ["Arithmetic: u=1/3 v=2/3 · uvv", "Huffman: x=0.8 y=0.2", "LZW: ababab"]);
}

#[test]
fn what_was_left_unreadable_is_finished_in_place_and_options_follow() {
    let home = tempdir().unwrap();
    Emulator::at_home(home.path(), Some("huffman")).keys("e Ctrl-U").types("x=1/2 y=1/4 z=").keys("Esc");
    resume(&home).keys("e").types("1/4").keys("Esc 2 Tab → Esc");
    assert_eq!(drafts(&home), [MINE]);
}

#[test]
fn no_junk_is_kept() {
    let junk = ["e Ctrl-U", "e Space Backspace", "e Ctrl-U Ctrl-R", "e 1 2 3 Backspace Backspace Backspace", "2 ↓ ↓"];
    for (target, keys) in itertools::iproduct!(["huffman", "sendrier/huffman", "lz78", "arithmetic"], junk) {
        let home = tempdir().unwrap();
        Emulator::at_home(home.path(), Some(target)).keys(keys).keys("Esc");
        assert_eq!(drafts(&home), [""; 0], "{target}: {keys}");
    }
    for keys in ["e q", "e Space", "e Ctrl-U q", "e Ctrl-U 1 5 Backspace Backspace"] {
        let home = tempdir().unwrap();
        Emulator::at_home(home.path(), Some("sendrier/huffman")).keys(keys).keys("Esc");
        assert_eq!(drafts(&home), [""; 0], "{keys}");
    }
    let home = answered();
    resume(&home).keys("e Ctrl-U Ctrl-R Backspace 3 Backspace 4 Esc");
    Emulator::at_home(home.path(), Some("huffman")).keys("e Ctrl-U").types("x 0.5 y 0.25 z 0.25");
    assert_eq!(drafts(&home), [MINE]);
}

#[test]
fn a_deletion_just_before_a_change_of_method_is_kept() {
    let home = tempdir().unwrap();
    Emulator::at_home(home.path(), Some("huffman")).keys("e Ctrl-U").types("u=3 v=15").keys("Backspace Tab ↑ ↑");
    assert_eq!(drafts(&home), ["Huffman: u=3 v=1"]);
}

#[test]
fn a_new_source_then_a_new_message_make_one_draft() {
    let home = tempdir().unwrap();
    for (source, message) in [("u=1/3 v=2/3", "uvvu"), ("p=1/4 q=3/4", "qqpq")] {
        let target = drafts(&home).is_empty().then_some("arithmetic");
        Emulator::at_home(home.path(), target).keys("e Ctrl-U").types(source).keys("Tab Ctrl-U").types(message);
    }
    assert_eq!(drafts(&home), ["Arithmetic: p=1/4 q=3/4 · qqpq", "Arithmetic: u=1/3 v=2/3 · uvvu"]);
}

#[test]
fn moves_are_kept_across_esc_and_restarts() {
    let home = tempdir().unwrap();
    for (target, keys) in [
        ("sendrier/huffman", "s s u s Enter"),
        ("td2/fano-ties", "↓ Enter s"),
        ("tunstall", "s s"),
        ("td2/one-eleventh", "0 Enter F3 1"),
    ] {
        let open = || Emulator::at_home(home.path(), Some(target));
        let picture = |screen: &mut Emulator| screen.text().lines().take(21).collect::<String>().replace("> ", "  ");
        let mut screen = open();
        let before = picture(screen.keys("d").keys(keys).shows("step 2"));
        assert_eq!(picture(screen.keys("Esc d")), before);
        assert_eq!(picture(open().keys("d").shows("earlier moves")), before);
        open().keys("d F8").shows("step 0");
        open().keys("d").shows("step 0").lacks("earlier moves");
    }
    assert_eq!(drafts(&home), [""; 0]);
}

/// A home with the files of a folder of `tests/stored`.
fn home_from(folder: &str) -> TempDir {
    let (home, stored) = (tempdir().unwrap(), Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/stored").join(folder));
    fs::create_dir(home.path().join("drafts")).unwrap();
    let files =
        fs::read_dir(stored.join("drafts")).unwrap().map(|entry| Path::new("drafts").join(entry.unwrap().file_name()));
    for file in files.chain(["progress.json".into(), "session.json".into()]) {
        fs::copy(stored.join(&file), home.path().join(&file)).unwrap();
    }
    home
}

#[test]
fn what_54b56c3_saved_opens_whole() {
    let home = home_from("54b56c3/saved");
    let open = |target| Emulator::at_home(home.path(), Some(target));
    resume(&home).shows("Question 2 sur 4").shows("2 ✓").shows("h(p)").shows("3/10").keys("F2");
    open("td2/fano-ties").keys("c").shows("1 ✓");
    open("drafts/huffman-x-y-z-4b226d").keys("c").shows("6 ✓").shows("1 of 6 solved");
    open("drafts/huffman-x-y-z-4b226d").keys("d").shows("step 1 of 2");
    assert_eq!(drafts(&home).len(), 2);
}

#[test]
fn what_the_first_release_saved_opens_whole() {
    let home = home_from("ca5b7c8/saved-edited");
    let open = |target| Emulator::at_home(home.path(), Some(target));
    resume(&home)
        .shows("Shannon")
        .shows("a  0.4          00")
        .shows("b  0.2          01")
        .keys("Esc o")
        .types("drafts")
        .shows(&format!("{:74} 1 ", "> Huffman: x=0.5 y=0.3 z=0.2"));
    open("fano").keys("c").shows("1 ?");
    open("td2/fano-ties").keys("c").shows("Hint 1/2").shows("2 ✓");
    open("drafts/1797877783-lz78").keys("c").shows("(0,a)").shows("✗");
    open("drafts/1797877786-entropy").shows("u=1/3 v=1/");
    open("drafts/1797877788-kraft").shows("Kraft");
    assert_eq!(drafts(&home).len(), 4);
    let mut screen = open("drafts/1797877776-huffman");
    screen.keys("e Space Esc c").shows("1 ✓").keys("Esc Esc 2 ↑ ↑ Esc c").shows("1 ✓").keys("Esc").shows("0 10 110");
    assert_eq!(drafts(&home).len(), 5);
}

#[test]
fn what_was_read_is_in_sight_beside_a_paste() {
    let rows: String = (1..=40).map(|count| format!("s{count};{count}\n")).collect();
    for keys in ["Home", "h"] {
        let mut screen = Emulator::open("huffman", 80, 24);
        screen.keys(keys).send(Event::Paste(format!("letter;count\n{rows}")));
        screen.shows("Read as").shows("40 symbols: s1=1  s2=2").shows("“letter").keys("Esc").lacks("Read as");
    }
}
