//! Tells a paste from typing, on terminals that send both as keys.
//!
//! Characters that come with no pause between them are held back, then judged together. A few are
//! keys: a slow link bunches typing up, and so does a script. Any other key ends the burst.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};
use itertools::Itertools;

/// No finger is this quick, and no eye sees a key wait this long.
const BETWEEN_KEYS: Duration = Duration::from_millis(1);
/// The pause that ends a paste, which may come in several packets.
const BETWEEN_PACKETS: Duration = Duration::from_millis(40);
/// This many characters at once were not typed.
const SHORTEST_PASTE: usize = 8;
/// As many repeats as a held key gives while a link hangs for twenty seconds.
const MOST_REPEATS: usize = 600;
/// The same character this many times in a row comes from a held key.
const FEWEST_REPEATS: usize = 5;
/// Keys that move on from a field, and also part the cells of a table.
const BREAKS: [char; 3] = ['\r', '\n', '\t'];

/// The character that a key stands for in a paste.
fn pasted(event: &Event) -> Option<char> {
    let Event::Key(key) = event else { return None };
    match (key.code, key.modifiers) {
        (KeyCode::Char(glyph), KeyModifiers::NONE | KeyModifiers::SHIFT) => Some(glyph),
        (KeyCode::Char('j'), KeyModifiers::CONTROL) => Some('\n'),
        (KeyCode::Enter, KeyModifiers::NONE) => Some('\r'),
        (KeyCode::Tab, KeyModifiers::NONE) => Some('\t'),
        _ => None,
    }
}

fn keys(text: &str) -> Vec<Event> {
    let code = |glyph| match glyph {
        '\r' | '\n' => KeyCode::Enter,
        '\t' => KeyCode::Tab,
        _ => KeyCode::Char(glyph),
    };
    text.replace("\r\n", "\r").chars().map(|glyph| Event::Key(KeyEvent::from(code(glyph)))).collect()
}

/// Whether `glyphs` are the repeats of a held key, with at most a key or two beside them.
fn is_held(glyphs: &[char]) -> bool {
    let runs: Vec<usize> = glyphs.chunk_by(|a, b| a == b).map(<[char]>::len).collect();
    let has_repeats = runs.len() == 1 || runs.iter().any(|&run| run >= FEWEST_REPEATS);
    glyphs.len() <= MOST_REPEATS && runs.len() <= 3 && has_repeats
}

fn is_paste(text: &str) -> bool {
    let start: Vec<char> = text.trim_matches(BREAKS).chars().take(MOST_REPEATS + 1).collect();
    // `a=1` or `0.5`, but not `=1`, which opens the calculator.
    let is_value = |(sign, digit): (&char, &char)| "=:.,/ \t".contains(*sign) && digit.is_ascii_digit();
    let has_value = start.iter().skip(1).tuple_windows().any(is_value);
    // Nobody types on after quitting.
    let outlasts_quit = start.iter().rev().skip(1).any(|glyph| glyph.eq_ignore_ascii_case(&'q'));
    !is_held(&start) && (start.len() >= SHORTEST_PASTE || has_value || outlasts_quit)
}

/// The characters that are held back.
#[derive(Default)]
pub struct Burst(String);

impl Burst {
    /// Takes an event in, and gives those that are settled.
    pub fn push(&mut self, event: Event) -> Vec<Event> {
        if matches!(event, Event::Key(key) if key.kind == KeyEventKind::Release) {
            return Vec::new();
        }
        match pasted(&event) {
            Some(glyph) => {
                self.0.push(glyph);
                Vec::new()
            }
            None => self.end().into_iter().chain([event]).collect(),
        }
    }

    /// The pause that ends the burst, if one has begun.
    pub fn patience(&self) -> Option<Duration> {
        (!self.0.is_empty()).then(|| if is_paste(&self.0) { BETWEEN_PACKETS } else { BETWEEN_KEYS })
    }

    /// What the burst was. Around a single line, Tab and Enter stay keys, so that an answer is still sent.
    pub fn end(&mut self) -> Vec<Event> {
        let text = std::mem::take(&mut self.0);
        let line = text.trim_matches(BREAKS);
        if !is_paste(&text) {
            keys(&text)
        } else if let Some(formula) = text.strip_prefix('=') {
            // No table starts so: this is the key of the calculator, and what was typed after it.
            self.0 = formula.trim_start_matches('=').into();
            [keys(&text[..text.len() - self.0.len()]), self.end()].concat()
        } else if line.contains(['\r', '\n']) {
            vec![Event::Paste(text)]
        } else {
            let (before, rest) = text.split_at(text.len() - text.trim_start_matches(BREAKS).len());
            [keys(before), vec![Event::Paste(line.into())], keys(&rest[line.len()..])].concat()
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn judged(events: Vec<Event>) -> Vec<Event> {
        let mut burst = Burst::default();
        let settled: Vec<Event> = events.into_iter().flat_map(|event| burst.push(event)).collect();
        [settled, burst.end()].concat()
    }

    #[test]
    fn a_few_keys_and_a_held_one_stay_keys() {
        for typed in ["q", "3z", "lq", "4z++l", "\t\t\t\t\t\t\t\t\t3", "1110\r", "=1+1\r", &"+".repeat(40)] {
            assert_eq!(judged(keys(typed)), keys(typed), "{typed:?}");
        }
        for held in ["j".repeat(200), "3jjjjjjjjkk".into(), "3\t\t\t\t\t\t4".into()] {
            assert_eq!(judged(keys(&held)), keys(&held), "{held:?}");
        }
        let arrows = vec![Event::Key(KeyCode::Down.into()); 500];
        assert_eq!(judged(arrows.clone()), arrows);
    }

    #[test]
    fn text_is_one_paste() {
        for text in ["q=1", "quiz", "1 2 3", "abracadabra", "\tx\ty\ru\t1\t2\r", &"+".repeat(3000)] {
            assert_eq!(judged(keys(text)), [Event::Paste(text.into())], "{text:?}");
        }
    }

    #[test]
    fn a_formula_typed_ahead_reaches_the_calculator() {
        assert_eq!(judged(keys("=log2(1/3)")), [keys("="), vec![Event::Paste("log2(1/3)".into())]].concat());
    }

    #[test]
    fn the_keys_around_one_line_still_act() {
        let wanted = [KeyCode::Tab, KeyCode::Enter].map(|code| Event::Key(code.into()));
        assert_eq!(judged(keys("\t2.5\r")), [wanted[0].clone(), Event::Paste("2.5".into()), wanted[1].clone()]);
    }
}
