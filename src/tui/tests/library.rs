//! The library: its order, its search, and what its keys open.

use tempfile::tempdir;

use super::emulator::Emulator;

fn library(width: u16, height: u16) -> Emulator {
    let mut screen = Emulator::open("td2/fano-ties", width, height);
    screen.keys("o");
    screen
}

#[test]
fn exercises_stand_under_their_handout_with_their_number() {
    insta::assert_snapshot!("library_80x24", library(80, 24).text());
    insta::assert_snapshot!("library_120x36_french", library(120, 36).keys("F2").text());
}

#[test]
fn a_search_puts_the_cursor_on_its_best_match() {
    for (search, row) in [
        ("II.3", "> II.3  Huffman on the same five symbols"),
        ("McMillan", "> 2.1c  McMillan’s theorem"),
        ("THEOREME de kraft", "> 1.4a  The proof of Kraft’s theorem"),
        ("sendrier 3", "> 3     Binary expansions"),
        ("sendrier/huffman", "> 2     Huffman on six letters"),
        ("scanned", "> 5     Run-length coding"),
        ("pixels", "> The information of a message"),
    ] {
        library(80, 24).types(search).shows(row);
    }
}

#[test]
fn a_note_opens_from_the_search_and_leads_back_to_it() {
    let mut screen = library(80, 24);
    screen.types("théorème 1.2.1").shows("Notes: definitions and theorems").shows("Enter open");
    screen.keys("Enter").lacks("Search:").keys("Esc").shows("Search: théorème 1.2.1");
    screen.keys("Shift-←").shows("> 1.2   The typical set").shows("Tab practise");
}

#[test]
fn a_search_that_finds_nothing_says_so() {
    let mut screen = library(80, 24);
    screen.types("zzz").shows("No exercise and no note matches").keys("Enter Tab ↓ →").shows("Search: zzz");
    screen.keys("Ctrl-U").shows("> 1.1a");
}

#[test]
fn enter_shows_the_solution_and_tab_hides_it_from_any_screen() {
    for way_in in ["o", "h o", "c Esc o"] {
        let found = || {
            let mut screen = Emulator::open("td2/fano-ties", 120, 36);
            screen.keys(way_in).types("sendrier/sfe").lacks("111110");
            screen
        };
        found().keys("Enter").shows("111110").lacks("Question 1");
        found().keys("Tab").shows("Question 1").lacks("111110");
    }
}

#[test]
fn arrows_and_clicks_go_from_chapter_to_chapter() {
    let mut screen = library(80, 24);
    screen.keys("→").shows("> 1     Why Huffman’s code is optimal").keys("← ←").shows("> 1.1a");
    screen.click(3, 2).keys("→ → → → → → →").shows("> 1     Four codes for one source");
    screen.click(3, 2).shows("> 1.1a").click(9, 6).shows("> 1.1b").click(9, 6).lacks("Search:");
}

#[test]
fn drafts_come_first_under_their_method_and_their_data() {
    let home = tempdir().unwrap();
    Emulator::at_home(home.path(), Some("huffman")).keys("e Ctrl-U").types("u=0.7 v=0.3").keys("Esc");
    let text = Emulator::at_home(home.path(), Some("td2/fano-dyadic")).keys("o").text();
    let places = ["Your drafts", "Huffman: u=0.7", "TD 2: coding", "> 1.1a"].map(|part| text.find(part).expect(&text));
    assert!(places.is_sorted(), "{text}");
}

#[test]
fn a_folder_joins_the_list_with_its_broken_files() {
    let folder = tempdir().unwrap();
    std::fs::write(folder.path().join("broken.toml"), "title = ").unwrap();
    let mut screen = library(80, 24);
    screen.types(folder.path().to_str().unwrap()).shows("File or folder").keys("Enter").shows("Your files");
    screen.keys("←").shows("> broken (cannot be opened)").keys("Enter").shows("Search:");
}

#[test]
fn the_cursor_stays_in_sight_at_any_size() {
    for (width, height) in [(30, 10), (40, 18), (109, 24), (110, 10), (200, 50)] {
        library(width, height).shows("> 1.1b").keys("→ → → → →").shows("> 1 ").shows("More");
    }
}
