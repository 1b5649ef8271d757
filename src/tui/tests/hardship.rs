//! Small screens, slow links, hostile text and random keys.

use crossterm::event::Event;
use proptest::prelude::*;

use super::emulator::Emulator;
use crate::exercise::library::presets;
use crate::methods;
use crate::testing::{SCRAPS, seeded};
use crate::tui::app::keys::sections;

/// Keys that lead to each screen.
const SCREENS: [&str; 15] = [
    "Home",
    "z",
    "?",
    "i",
    "o",
    "s",
    "a",
    "x",
    "2 Tab Enter",
    "c 1 Space 0 Enter F3",
    "d",
    "c Esc d F3",
    "F9",
    "F9 /",
    "F9 Enter",
];

#[test]
fn every_screen_draws_at_every_small_size() {
    let sizes = itertools::iproduct!([0, 1, 2, 29, 30, 31, 45, 79, 100], [0, 1, 2, 9, 10, 11, 14, 23, 30]);
    for (target, keys) in itertools::iproduct!(["sendrier/huffman", "gharbi/arithmetic", "typical"], SCREENS) {
        let mut screen = Emulator::open(target, 80, 24);
        let before = screen.keys(keys).text();
        for (width, height) in sizes.clone() {
            screen.resize(width, height);
        }
        screen.resize(80, 24);
        assert_eq!(screen.text().lines().next(), before.lines().next(), "{target} {keys}");
    }
}

#[test]
fn a_key_sends_under_4_kib_or_under_8_if_it_replaces_every_pane() {
    const IN_PLACE: [&str; 5] = ["↓", "→", "Tab", "e", "2"];
    let mut heavy = Vec::new();
    for target in
        methods::ALL.iter().map(|method| method.name).chain(["gharbi/huffman", "td2/eight-letters", "typical/blocks"])
    {
        let mut screen = Emulator::open(target, 120, 36);
        for key in "↓ Home → → End Tab z z l l h h e 1 Backspace Esc ? Esc o Esc c Enter Esc Esc h 2 ↓ ↓".split(' ')
        {
            let changes_method = screen.text().contains("/ find");
            let most = if IN_PLACE.contains(&key) && !changes_method { 4096 } else { 8192 };
            let sent = screen.keys(key).sent;
            heavy.extend((sent >= most).then(|| format!("{target} {key}: {sent}")));
        }
    }
    assert!(heavy.is_empty(), "{heavy:?}");
}

#[test]
fn ascii_mode_shows_nothing_else_in_either_language() {
    for (file, keys) in itertools::iproduct!(presets(), ["Home → End", "l", "i", "l c F3 Esc r", "l d F3"]) {
        let mut screen = Emulator::open(&file.id, 120, 36);
        screen.app.style.ascii = true;
        assert!(screen.keys(keys).text().is_ascii(), "{}", screen.text());
    }
}

#[test]
fn a_long_paste_is_solved_once() {
    let mut screen = Emulator::open("huffman", 120, 36);
    let before = screen.solves;
    screen.send(Event::Paste((1..=300).map(|count| format!("s{count}\t{count}\r\n")).collect())).shows("s300");
    assert_eq!(screen.solves, before + 1);
}

#[test]
fn escape_sequences_are_shown_and_never_sent() {
    let mut screen = Emulator::open("huffman", 120, 36);
    screen.send(Event::Paste("\"\x1b]0;x\x07\"=1 \"\u{9b}2J\"=2".into())).shows("\\u{1b}]0;x").keys("Esc c");
    screen.send(Event::Paste("\x1b]0;y\x07".into())).keys("Enter").shows("\\u{1b}]0;y");
    assert_eq!(screen.terminal.screen().title(), "");
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn no_sequence_of_keys_panics(
        method in 0..methods::ALL.len(),
        events in prop::collection::vec((0..12u8, any::<usize>(), 0..130u16, 0..40u16), 1..120),
    ) {
        // Keys that write files are left out.
        let keys: Vec<&str> = sections().into_iter().flat_map(|section| section.legends).flat_map(|legend| legend.keys).copied().filter(|name| !["s", "x", "Alt-Enter"].contains(name)).collect();
        let mut screen = Emulator::open(methods::ALL[method].name, 80, 24);
        for (kind, pick, column, row) in events {
            match kind {
                0 => screen.resize(column, row),
                1 => _ = screen.click(column, row),
                2 => _ = screen.send(Event::Paste(SCRAPS[pick % SCRAPS.len()].into())),
                3 => _ = screen.keys("Backspace"),
                _ => _ = screen.keys(keys[pick % keys.len()]),
            }
        }
        screen.resize(80, 24);
        prop_assert!(screen.text().contains("kraftbench"));
    }
}
