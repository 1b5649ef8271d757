//! Typing does the same however a link cuts it into packets.

use std::fs;

use proptest::prelude::*;
use proptest::sample::select;
use tempfile::{TempDir, tempdir};

use super::emulator::Emulator;
use crate::testing::seeded;
use crate::tui::input::{Input, has_several_lines};
use crate::tui::screens::bench::Pane;
use crate::tui::terminal::Kind;
use crate::tui::terminal::burst::Burst;
use crate::tui::terminal::decode::Decoder;

/// Where the typing starts: a target, and the keys that lead on from it.
const STARTS: [(&str, &str); 6] = [
    ("td2/fano-ties", "c"),
    ("td2/fano-ties", "c Tab"),
    ("huffman", "↓ ↓"),
    ("huffman", "e Ctrl-U"),
    ("arithmetic", "e"),
    ("lz78", "d"),
];

/// What is typed, with `|` between keys. No letter writes a file or draws a drill.
const PHRASES: [&str; 30] = [
    "0| |1|0|0| |1|0|1| |1|1|0|0| |1|1|0|1| |1|1|1|0| |1|1|1|1",
    "2|.|5|\r",
    "2|.|4|5|\t|2|.|3|8",
    "1|5| |7| |6",
    "u|=|1|/|3| |é|=|?",
    "/|h|u|f|f|\r",
    "/|l|z|w|\r",
    "=|1|+|1|\r|\t",
    "k|H|\r",
    "l|l|l|l|l|l|l|l|l",
    "\r",
    "\r|\n",
    "\t",
    "\x1b",
    "\x1b|\r",
    "\x1b|e",
    "\x1b|c",
    "\x1b|d",
    "\x1b|f",
    "\x1b|[|]",
    "\x1b|o",
    "\x1b|t|4",
    "\x15",
    "\x12",
    "\x0f",
    "\x7f|\x7f",
    "\x1b[B",
    "\x1b[D",
    "\x1b[Z",
    "\x1bOR",
];

/// A workbench at the far end of a link.
struct Link {
    home: TempDir,
    screen: Emulator,
    decoder: Decoder,
    burst: Burst,
}

impl Link {
    fn open(kind: Kind, (target, keys): (&str, &str)) -> Link {
        let home = tempdir().unwrap();
        let mut screen = Emulator::at_home(home.path(), Some(target));
        screen.keys(keys);
        Link { home, screen, decoder: Decoder::new(kind), burst: Burst::default() }
    }

    /// Delivers a packet. The pause after it is long enough for a lone Esc, unless it tears a key.
    fn deliver(&mut self, packet: &[u8], ends_a_key: bool) -> &mut Link {
        let mut events = self.decoder.feed(packet);
        if ends_a_key {
            events.extend(self.decoder.give_up());
        }
        let inputs: Vec<Input> = events.into_iter().flat_map(|event| self.burst.push(event)).collect();
        inputs.into_iter().chain(self.burst.end()).for_each(|input| self.screen.app.take_in(input));
        while self.screen.app.apply_input(false) {
            self.screen.work();
        }
        self
    }

    /// The screen, the problem, the answers and the names of the drafts.
    fn result(&mut self) -> String {
        self.screen.settle();
        let app = &self.screen.app;
        // Beside a fault stands the last solution that there was time to work out.
        let screen = if app.bench.error.is_none() { self.screen.text() } else { String::new() };
        let problem: Vec<_> = app.bench.problem.entries().map(|(key, text)| (key.name, text)).collect();
        let progress = fs::read_to_string(self.home.path().join("progress.json")).unwrap();
        let drafts = fs::read_dir(self.home.path().join("drafts")).into_iter().flatten();
        let drafts: Vec<_> = itertools::sorted(drafts.map(|entry| entry.unwrap().file_name())).collect();
        format!("{screen}\n{:?} {problem:?}\n{progress}\n{drafts:?}", app.bench.pane)
    }
}

#[test]
fn several_lines_are_a_paste_in_a_field_of_data_and_keys_elsewhere() {
    let mut link = Link::open(Kind::Usual, ("huffman", "Home"));
    link.deliver(b"e\x15u\t3\r\nv\t1\r\n", true);
    assert_eq!(link.screen.app.bench.editors[0].text(), "u\t3\nv\t1\n");
    link.deliver(b"\x1b/shannon\r/fano\r", true);
    assert_eq!(link.screen.app.bench.problem.method.name, "fano");
}

#[test]
fn a_very_long_line_is_typed_whole_and_undone_key_by_key() {
    let (mut link, line) = (Link::open(Kind::Usual, ("lz78", "e Ctrl-U")), "abé".repeat(400));
    link.deliver(format!("{line}z\x12").as_bytes(), true);
    assert_eq!(link.screen.app.bench.editors[0].text(), line);
}

#[test]
fn alt_enter_is_a_new_line_only_in_an_answer() {
    let mut link = Link::open(Kind::Usual, ("huffman", "e"));
    assert!(link.deliver(b"\x1b\r", true).screen.app.bench.shows_worked());
    for (kind, keys, answer) in [
        (Kind::Usual, "2\x1b\r5", "2\\n5"),
        (Kind::Multiplexer, "2\x1b\r5", "25"),
        (Kind::Multiplexer, "2\x0f5", "2\\n5"),
    ] {
        let result = Link::open(kind, ("td2/fano-ties", "c Tab")).deliver(keys.as_bytes(), true).result();
        assert!(result.contains(&format!("\"answer\": \"{answer}\"")), "{kind:?} {keys:?}: {result}");
    }
}

proptest! {
    #![proptest_config(seeded(16))]

    /// On the kind of terminal whose Alt keys cannot be taken for Esc and another key.
    #[test]
    fn any_typing_gives_the_same_result_however_it_is_cut_into_packets(
        start in select(&STARTS[..]),
        phrases in prop::collection::vec(select(&PHRASES[..]), 2..9),
        cuts in prop::collection::vec(prop::bool::weighted(0.12), 1..40),
    ) {
        let (mut slow, mut bunched) = (Link::open(Kind::Multiplexer, start), Link::open(Kind::Multiplexer, start));
        let (mut cuts, mut packet, mut typed_in_data) = (cuts.into_iter().cycle(), Vec::new(), String::new());
        for key in phrases.iter().flat_map(|phrase| phrase.split('|')) {
            if !typed_in_data.is_empty() || matches!(slow.screen.app.bench.pane, Pane::Input(_)) {
                typed_in_data += key;
            }
            // The one exception is kept out, by a cut before the second line.
            if has_several_lines(&typed_in_data) {
                bunched.deliver(&std::mem::take(&mut packet), true);
                typed_in_data = key.into();
            }
            slow.deliver(key.as_bytes(), true);
            for (place, byte) in key.bytes().enumerate() {
                packet.push(byte);
                if cuts.next() == Some(true) {
                    bunched.deliver(&std::mem::take(&mut packet), place + 1 == key.len());
                }
            }
        }
        let (slow, bunched) = (slow.result(), bunched.deliver(&packet, true).result());
        prop_assert!(slow == bunched, "{slow}\n{bunched}");
    }
}
