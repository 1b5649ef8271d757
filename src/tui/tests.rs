//! The workbench without a terminal: keys in, frames out.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::{App, Effect};
use super::{Start, draw, paint};
use crate::store::shelves::Shelves;
use crate::text::{Lang, Style};

/// A workbench whose tasks run at once, shown on an emulated terminal.
pub struct Screen {
    pub app: App,
    pub terminal: vt100::Parser,
    shown: Option<paint::Frame>,
    /// The size of the last frame sent.
    pub sent: usize,
    pub copied: String,
    pub quit: bool,
}

/// A key by its name in the key table, or a character.
pub fn key(name: &str) -> KeyEvent {
    if let Some(letter) = name.strip_prefix("Ctrl-").and_then(|letter| letter.to_lowercase().chars().next()) {
        return KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL);
    }
    if let Some(rest) = name.strip_prefix("Shift-") {
        return KeyEvent::new(key(rest).code, KeyModifiers::SHIFT);
    }
    let named = [
        ("Tab", KeyCode::Tab),
        ("Enter", KeyCode::Enter),
        ("Esc", KeyCode::Esc),
        ("Home", KeyCode::Home),
        ("End", KeyCode::End),
        ("←", KeyCode::Left),
        ("→", KeyCode::Right),
        ("↑", KeyCode::Up),
        ("↓", KeyCode::Down),
        ("PgUp", KeyCode::PageUp),
        ("PgDn", KeyCode::PageDown),
        ("Backspace", KeyCode::Backspace),
        ("Space", KeyCode::Char(' ')),
    ];
    let function = || Some(KeyCode::F(name.strip_prefix('F')?.parse().ok()?));
    named
        .into_iter()
        .find(|(known, _)| *known == name)
        .map(|(_, code)| code)
        .or_else(function)
        .unwrap_or(KeyCode::Char(name.chars().next().unwrap()))
        .into()
}

impl Screen {
    pub fn start(start: Start, width: u16, height: u16) -> Screen {
        let mut screen = Screen {
            app: App::new(start),
            terminal: vt100::Parser::default(),
            shown: None,
            sent: 0,
            copied: String::new(),
            quit: false,
        };
        screen.resize(width, height);
        screen
    }

    pub fn open(target: &str, width: u16, height: u16) -> Screen {
        Screen::start(
            Start {
                exercise: Some(Shelves::default().open(target.as_ref()).unwrap()),
                color: true,
                ..Start::default()
            },
            width,
            height,
        )
    }

    pub fn resize(&mut self, width: u16, height: u16) {
        self.app.area = Rect::new(0, 0, width, height);
        self.terminal.set_size(height.max(2), width.max(2) + 1);
        self.settle();
    }

    fn settle(&mut self) {
        let mut effects = self.app.take_effects();
        while !effects.is_empty() {
            for effect in effects {
                match effect {
                    Effect::Run(_, task) => task()(&mut self.app),
                    Effect::Copy(text) => self.copied = text,
                    Effect::Quit => self.quit = true,
                    _ => {}
                }
            }
            effects = self.app.take_effects();
        }
        let mut buffer = Buffer::empty(self.app.area);
        let frame = paint::Frame { cursor: draw::draw(&self.app, &mut buffer), buffer };
        let bytes = paint::changes(self.shown.as_ref(), &frame);
        self.terminal.process(bytes.as_bytes());
        (self.sent, self.shown) = (bytes.len(), Some(frame));
    }

    pub fn send(&mut self, event: Event) -> &mut Screen {
        self.app.handle(event);
        self.settle();
        self
    }

    /// Presses keys, named and apart by spaces.
    pub fn keys(&mut self, names: &str) -> &mut Screen {
        names.split(' ').for_each(|name| _ = self.send(Event::Key(key(name))));
        self
    }

    pub fn types(&mut self, text: &str) -> &mut Screen {
        text.chars().for_each(|glyph| self.app.handle(Event::Key(KeyCode::Char(glyph).into())));
        self.settle();
        self
    }

    pub fn click(&mut self, column: u16, row: u16) -> &mut Screen {
        self.send(Event::Mouse(MouseEvent {
            kind: MouseEventKind::Down(MouseButton::Left),
            column,
            row,
            modifiers: KeyModifiers::NONE,
        }))
    }

    pub fn text(&self) -> String {
        self.terminal.screen().rows(0, 1000).map(|row| format!("{}\n", row.trim_end())).collect()
    }

    #[track_caller]
    pub fn shows(&mut self, wanted: &str) -> &mut Screen {
        assert!(self.text().contains(wanted), "{wanted:?} is not on\n{}", self.text());
        self
    }

    #[track_caller]
    pub fn lacks(&mut self, unwanted: &str) -> &mut Screen {
        assert!(!self.text().contains(unwanted), "{unwanted:?} is on\n{}", self.text());
        self
    }
}

#[test]
fn screens_at_both_sizes() {
    insta::assert_snapshot!("shannon_120x36", Screen::open("sendrier/shannon", 120, 36).keys("↓").text());
    insta::assert_snapshot!("shannon_80x24", Screen::open("sendrier/shannon", 80, 24).text());
    insta::assert_snapshot!("huffman_step_120x36", Screen::open("sendrier/huffman", 120, 36).keys("Home → → →").text());
    insta::assert_snapshot!("fano_step_french_80x24", Screen::open("td2/fano-ties", 80, 24).keys("l Home → →").text());
    let ascii = Start { style: Style { ascii: true, lang: Lang::Fr, digits: 4 }, ..Start::default() };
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
