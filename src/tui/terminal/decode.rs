//! From the bytes that a terminal sends to keys, clicks and pastes.
//!
//! A slow link may cut the bytes anywhere, so what is unfinished is kept until the rest comes.
//! crossterm's own reader takes an ESC at the end of a packet for the Esc key, and is not public.

use std::time::Duration;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

use super::Kind;

const ESC: u8 = 0x1b;
const PASTE_START: &[u8] = b"\x1b[200~";
const PASTE_END: &[u8] = b"\x1b[201~";
/// No key sends a longer sequence.
const LONGEST_SEQUENCE: usize = 32;
/// An ESC that nothing follows for this long is the Esc key.
const AFTER_ESC: Duration = Duration::from_millis(150);
/// How long the rest of what has surely begun may take.
const AFTER_BEGINNING: Duration = Duration::from_secs(2);

/// What some bytes start with.
enum Start {
    /// This many bytes, and what they mean if they mean anything.
    Whole(usize, Option<Event>),
    Unfinished,
}

fn key(code: KeyCode, modifiers: KeyModifiers) -> Option<Event> {
    Some(Event::Key(KeyEvent::new(code, modifiers)))
}

/// A character, or a key that is sent as one.
fn character(bytes: &[u8], modifiers: KeyModifiers) -> Start {
    let control = modifiers | KeyModifiers::CONTROL;
    let event = match bytes[0] {
        b'\r' => key(KeyCode::Enter, modifiers),
        b'\t' => key(KeyCode::Tab, modifiers),
        0x7f | 0x08 => key(KeyCode::Backspace, modifiers),
        letter @ 0x01..=0x1a => key(KeyCode::Char(char::from(letter + b'a' - 1)), control),
        0x00..0x20 => None,
        _ => {
            let first = &bytes[..bytes.len().min(4)];
            let glyph = first.utf8_chunks().next().and_then(|chunk| chunk.valid().chars().next());
            return match (glyph, std::str::from_utf8(first).err().and_then(|error| error.error_len())) {
                (Some(glyph), _) => Start::Whole(glyph.len_utf8(), key(KeyCode::Char(glyph), modifiers)),
                (None, Some(length)) => {
                    Start::Whole(length, key(KeyCode::Char(char::REPLACEMENT_CHARACTER), modifiers))
                }
                (None, None) => Start::Unfinished,
            };
        }
    };
    Start::Whole(1, event)
}

/// The key whose sequence ends in a letter.
fn lettered(last: u8) -> Option<KeyCode> {
    Some(match last {
        b'A' => KeyCode::Up,
        b'B' => KeyCode::Down,
        b'C' => KeyCode::Right,
        b'D' => KeyCode::Left,
        b'F' => KeyCode::End,
        b'H' => KeyCode::Home,
        b'M' => KeyCode::Enter,
        b'P'..=b'S' => KeyCode::F(last - b'P' + 1),
        b'Z' => KeyCode::BackTab,
        _ => return None,
    })
}

/// The key whose sequence is a number and a tilde.
fn numbered(number: u16) -> Option<KeyCode> {
    Some(match u8::try_from(number).ok()? {
        1 | 7 => KeyCode::Home,
        3 => KeyCode::Delete,
        4 | 8 => KeyCode::End,
        5 => KeyCode::PageUp,
        6 => KeyCode::PageDown,
        number @ 11..=15 => KeyCode::F(number - 10),
        number @ 17..=21 => KeyCode::F(number - 11),
        number @ 23..=24 => KeyCode::F(number - 12),
        _ => return None,
    })
}

/// A press of the left button or a turn of the wheel, at a place counted from 1.
fn mouse(button: u16, column: u16, row: u16) -> Option<Event> {
    const HELD_KEYS: u16 = 0b11100;
    let kind = match button & !HELD_KEYS {
        0 => MouseEventKind::Down(MouseButton::Left),
        64 => MouseEventKind::ScrollUp,
        65 => MouseEventKind::ScrollDown,
        66 => MouseEventKind::ScrollLeft,
        67 => MouseEventKind::ScrollRight,
        _ => return None,
    };
    let (column, row) = (column.checked_sub(1)?, row.checked_sub(1)?);
    Some(Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE }))
}

/// The meaning of `ESC [` or `ESC O`, `parameters`, `last`.
fn control_sequence(parameters: &[u8], last: u8) -> Option<Event> {
    let parameters = std::str::from_utf8(parameters).ok()?;
    let numbers: Vec<u16> = parameters.trim_start_matches('<').split(';').map(|n| n.parse().unwrap_or(0)).collect();
    if parameters.starts_with('<') {
        return if let (&[button, column, row], b'M') = (&numbers[..], last) {
            mouse(button, column, row)
        } else {
            None
        };
    }
    // Before a letter, Konsole leaves out the 1 that others put first.
    let held = if last == b'~' { numbers.get(1) } else { numbers.last() }.map_or(0, |number| number.saturating_sub(1));
    let modifiers = [(1, KeyModifiers::SHIFT), (2, KeyModifiers::ALT), (4, KeyModifiers::CONTROL)];
    let modifiers = modifiers.into_iter().filter(|(bit, _)| held & bit != 0).map(|(_, modifier)| modifier).collect();
    key(if last == b'~' { numbered(numbers[0])? } else { lettered(last)? }, modifiers)
}

/// Whether ESC and this byte are one key with Alt: Enter, or one that edits by word. Any other pair is two keys.
fn is_chord(byte: u8, kind: Kind) -> bool {
    b"\r\x7f\x08bf".contains(&byte) && !matches!(kind, Kind::Multiplexer | Kind::GnuScreen)
}

fn start(bytes: &[u8], kind: Kind) -> Start {
    let plain = |length, code| Start::Whole(length, key(code, KeyModifiers::NONE));
    match bytes {
        [] | [ESC] | [ESC, b'[', b'['] => Start::Unfinished,
        [ESC, b'\t', ..] if kind == Kind::Console => plain(2, KeyCode::BackTab),
        // F1 to F5 on the Linux console.
        [ESC, b'[', b'[', last @ b'A'..=b'E', ..] => plain(4, KeyCode::F(last - b'A' + 1)),
        // The mouse, on terminals that know only its oldest form.
        [ESC, b'[', b'M', rest @ ..] => {
            match rest.first_chunk().map(|report| report.map(|byte| byte.saturating_sub(32))) {
                Some([button, column, row]) => Start::Whole(6, mouse(button.into(), column.into(), row.into())),
                None => Start::Unfinished,
            }
        }
        // No terminal sends this: it is Esc, and then the key that lowers a parameter.
        [ESC, b'[', b' '..=b'/' | b'['..=b'`' | b'e'.., ..] => plain(1, KeyCode::Esc),
        [ESC, b'[' | b'O', rest @ ..] => match rest.iter().position(|byte| !(b'0'..=b'?').contains(byte)) {
            // Nor does any put a control key in a sequence.
            Some(end) if rest[end].is_ascii_control() => plain(1, KeyCode::Esc),
            Some(end) => Start::Whole(3 + end, control_sequence(&rest[..end], rest[end])),
            None if rest.len() > LONGEST_SEQUENCE => Start::Whole(bytes.len(), None),
            None => Start::Unfinished,
        },
        [ESC, next, ..] if is_chord(*next, kind) => match character(&[*next], KeyModifiers::ALT) {
            Start::Whole(_, event) => Start::Whole(2, event),
            Start::Unfinished => Start::Unfinished,
        },
        [ESC, ..] => plain(1, KeyCode::Esc),
        _ => character(bytes, KeyModifiers::NONE),
    }
}

/// Whether `bytes` would make an ESC before them into the sequence of a key.
fn ends_a_sequence(bytes: &[u8], kind: Kind) -> bool {
    let sequence = [&[ESC], &bytes[..bytes.len().min(LONGEST_SEQUENCE)]].concat();
    matches!(bytes.first(), Some(b'[' | b'O'))
        && (sequence.starts_with(PASTE_START) || matches!(start(&sequence, kind), Start::Whole(2.., Some(_))))
}

/// Reads bytes as they come.
pub struct Decoder {
    kind: Kind,
    unfinished: Vec<u8>,
    /// The text so far of a paste between brackets.
    paste: Option<Vec<u8>>,
    /// Whether the last thing read was an ESC for which the wait was given up.
    gave_up_on_esc: bool,
}

impl Decoder {
    /// A reader of what this kind of terminal sends.
    pub fn new(kind: Kind) -> Decoder {
        Decoder { kind, unfinished: Vec::new(), paste: None, gave_up_on_esc: false }
    }

    /// The events that `bytes` complete.
    pub fn feed(&mut self, bytes: &[u8]) -> Vec<Event> {
        let mut events = Vec::new();
        if std::mem::take(&mut self.gave_up_on_esc) && ends_a_sequence(bytes, self.kind) {
            // It is too late to take Esc back, but the rest of an arrow must not run as commands.
            self.unfinished.push(ESC);
        } else if self.paste.is_none()
            && self.unfinished == [ESC]
            && bytes.first().is_some_and(|&byte| is_chord(byte, self.kind))
        {
            // Alt comes with its key: this is Esc, then a quick finger.
            self.unfinished.clear();
            events.extend(key(KeyCode::Esc, KeyModifiers::NONE));
        }
        let bytes = [&std::mem::take(&mut self.unfinished), bytes].concat();
        let mut rest = &bytes[..];
        loop {
            if let Some(paste) = &mut self.paste {
                let Some(end) = rest.windows(PASTE_END.len()).position(|window| window == PASTE_END) else {
                    // The last bytes may be the beginning of the closing bracket.
                    let (text, last) = rest.split_at(rest.len().saturating_sub(PASTE_END.len() - 1));
                    paste.extend(text);
                    rest = last;
                    break;
                };
                paste.extend(&rest[..end]);
                rest = &rest[end + PASTE_END.len()..];
                events.extend(self.end_paste());
            } else if let Some(text) = rest.strip_prefix(PASTE_START) {
                (self.paste, rest) = (Some(Vec::new()), text);
            } else if let Start::Whole(length, event) = start(rest, self.kind) {
                events.extend(event);
                rest = &rest[length..];
            } else {
                break;
            }
        }
        self.unfinished = rest.to_vec();
        events
    }

    fn end_paste(&mut self) -> Option<Event> {
        self.paste.take().map(|text| Event::Paste(String::from_utf8_lossy(&text).into()))
    }

    /// How long to wait for the rest of what is unfinished, if something is.
    pub fn patience(&self) -> Option<Duration> {
        match (&self.paste, &self.unfinished[..]) {
            (None, []) => None,
            (None, [ESC]) => Some(AFTER_ESC),
            _ => Some(AFTER_BEGINNING),
        }
    }

    /// What the unfinished bytes mean, since the rest has not come.
    pub fn give_up(&mut self) -> Vec<Event> {
        let unfinished = std::mem::take(&mut self.unfinished);
        if let Some(paste) = &mut self.paste {
            paste.extend(unfinished);
            return Vec::from_iter(self.end_paste());
        }
        let esc = Event::Key(KeyCode::Esc.into());
        self.gave_up_on_esc = unfinished == [ESC];
        match &unfinished[..] {
            [ESC] => vec![esc],
            [ESC, b'[' | b'O'] | [ESC, b'[', b'['] => [vec![esc], self.feed(&unfinished[1..])].concat(),
            _ => Vec::new(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NONE: KeyModifiers = KeyModifiers::NONE;

    fn read(packets: &[&[u8]]) -> Vec<Event> {
        let mut decoder = Decoder::new(Kind::Usual);
        let events: Vec<Event> = packets.iter().flat_map(|packet| decoder.feed(packet)).collect();
        events.into_iter().chain(decoder.give_up()).collect()
    }

    #[test]
    fn a_sequence_means_the_same_wherever_it_is_torn() {
        let cases: [(&[u8], Option<Event>); 17] = [
            (b"\x1b[C", key(KeyCode::Right, NONE)),
            (b"\x1bOA", key(KeyCode::Up, NONE)),
            (b"\x1b[1;5D", key(KeyCode::Left, KeyModifiers::CONTROL)),
            (b"\x1b[1;2B", key(KeyCode::Down, KeyModifiers::SHIFT)),
            (b"\x1b[Z", key(KeyCode::BackTab, NONE)),
            (b"\x1b[6~", key(KeyCode::PageDown, NONE)),
            (b"\x1bOR", key(KeyCode::F(3), NONE)),
            (b"\x1bO2Q", key(KeyCode::F(2), KeyModifiers::SHIFT)),
            (b"\x1bO1;5Q", key(KeyCode::F(2), KeyModifiers::CONTROL)),
            (b"\x1b[[C", key(KeyCode::F(3), NONE)),
            (b"\x1b[19~", key(KeyCode::F(8), NONE)),
            ("€".as_bytes(), key(KeyCode::Char('€'), NONE)),
            (b"\x1b[<65;10;5M", mouse(65, 10, 5)),
            (b"\x1b[M *%", mouse(0, 10, 5)),
            (b"\x1b[<0;10;5m", None),
            (b"\x1b[?62;4c", None),
            ("\x1b[200~q é\x1b[C\r\x1b[201~".as_bytes(), Some(Event::Paste("q é\x1b[C\r".into()))),
        ];
        for (bytes, event) in cases {
            let wanted = Vec::from_iter(event);
            assert_eq!(read(&bytes.chunks(1).collect::<Vec<_>>()), wanted, "{bytes:?}");
            (1..=bytes.len()).for_each(|cut| assert_eq!(read(&[&bytes[..cut], &bytes[cut..]]), wanted, "{bytes:?}"));
        }
    }

    #[test]
    fn esc_is_alt_only_with_the_key_that_it_comes_with() {
        let [esc, b] = [KeyCode::Esc, KeyCode::Char('b')].map(|code| Event::Key(code.into()));
        assert_eq!(read(&[b"\x1b"]), std::slice::from_ref(&esc));
        assert_eq!(read(&[b"\x1b", b"b"]), [esc, b]);
        assert_eq!(read(&[b"\x1bb"]).pop(), key(KeyCode::Char('b'), KeyModifiers::ALT));
        assert_eq!(read(&[b"\x1b\x7f"]).pop(), key(KeyCode::Backspace, KeyModifiers::ALT));
        assert_eq!(read(&[b"\x1b[\x03"]).pop(), key(KeyCode::Char('c'), KeyModifiers::CONTROL));
    }

    #[test]
    fn esc_and_the_next_key_are_read_as_the_terminal_means_them() {
        use KeyCode::{BackTab, Char, Enter, Esc, Tab};
        let cases: [(Kind, &[u8], &[KeyCode]); 7] = [
            (Kind::Console, b"\x1b\t", &[BackTab]),
            (Kind::Usual, b"\x1b\t", &[Esc, Tab]),
            (Kind::Multiplexer, b"\x1b\r", &[Esc, Enter]),
            (Kind::GnuScreen, b"\x1bf", &[Esc, Char('f')]),
            (Kind::Usual, b"\x1b[", &[Esc, Char('[')]),
            (Kind::Usual, b"\x1b[[]", &[Esc, Char('['), Char('['), Char(']')]),
            (Kind::Usual, b"\x1b[\r", &[Esc, Char('['), Enter]),
        ];
        for (kind, bytes, keys) in cases {
            let mut decoder = Decoder::new(kind);
            let wanted: Vec<Event> = keys.iter().map(|&code| Event::Key(code.into())).collect();
            assert_eq!([decoder.feed(bytes), decoder.give_up()].concat(), wanted, "{bytes:?}");
        }
    }

    #[test]
    fn the_late_end_of_an_arrow_is_not_typed() {
        let mut decoder = Decoder::new(Kind::Usual);
        assert!(decoder.feed(b"\x1b").is_empty());
        assert_eq!(decoder.give_up().pop(), key(KeyCode::Esc, NONE));
        assert_eq!(decoder.feed(b"[C"), [Event::Key(KeyCode::Right.into())]);
    }

    #[test]
    fn a_paste_that_is_never_closed_is_kept() {
        assert_eq!(read(&[b"\x1b[200~a=1 b=2"]), [Event::Paste("a=1 b=2".into())]);
    }

    proptest::proptest! {
        #[test]
        fn ctrl_c_is_heard_after_any_noise(noise in proptest::collection::vec(proptest::sample::select(&b"\x1b[O<;M~20\xe9\xf0\x80a"[..]), 0..40)) {
            let mut decoder = Decoder::new(Kind::Usual);
            decoder.feed(&noise);
            decoder.give_up();
            assert_eq!(decoder.feed(b"\x03").pop(), key(KeyCode::Char('c'), KeyModifiers::CONTROL));
        }
    }
}
