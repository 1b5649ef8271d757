//! A text field. This is the only file that knows tui-textarea; drawing is done here because
//! control characters must be shown, long lines wrapped, and a fault marked.

use std::ops::Range;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use tui_textarea::{CursorMove, TextArea};
use unicode_width::UnicodeWidthStr;

use crate::input::encoding;
use crate::render::line::{Line, push};
use crate::text::{Style, Tone, glyphs};

/// Characters of one line that are laid out before the cursor.
const LOOK_BACK: usize = 4096;
/// Changes that can be undone.
pub const MOST_UNDONE: usize = 500;

/// A text field with a cursor and an undo history.
pub struct Editor(TextArea<'static>);

/// The rows of a field that are in sight.
pub struct VisibleRows {
    pub rows: Vec<Line>,
    /// The column and row of the cursor.
    pub cursor: (usize, usize),
    /// Whether there is text out of sight.
    pub more: bool,
}

/// What a key does to a whole word.
enum ByWord {
    Move(CursorMove),
    Delete,
}

fn by_word(key: KeyEvent) -> Option<ByWord> {
    let (control, alt) = (key.modifiers == KeyModifiers::CONTROL, key.modifiers == KeyModifiers::ALT);
    Some(match key.code {
        KeyCode::Left if control || alt => ByWord::Move(CursorMove::WordBack),
        KeyCode::Right if control || alt => ByWord::Move(CursorMove::WordForward),
        KeyCode::Char('b') if alt => ByWord::Move(CursorMove::WordBack),
        KeyCode::Char('f') if alt => ByWord::Move(CursorMove::WordForward),
        KeyCode::Char('w') if control => ByWord::Delete,
        KeyCode::Backspace if alt => ByWord::Delete,
        _ => return None,
    })
}

impl Default for Editor {
    fn default() -> Self {
        Editor::new("")
    }
}

/// What a typed character looks like in a field.
pub fn shown_as(glyph: char, style: Style) -> String {
    match glyph {
        '\t' => "  ".into(),
        _ if style.ascii && !glyph.is_ascii() => glyph.escape_default().to_string(),
        _ => glyphs::visible(glyph.encode_utf8(&mut [0; 4])).into(),
    }
}

impl Editor {
    /// A field holding `text`, with the cursor at the end of its first line.
    pub fn new(text: &str) -> Editor {
        let mut area = TextArea::from(text.split('\n'));
        area.set_max_histories(MOST_UNDONE);
        area.move_cursor(CursorMove::End);
        Editor(area)
    }

    /// A field holding `text`, with the cursor after it.
    pub fn at_end(text: &str) -> Editor {
        let mut editor = Editor::new(text);
        editor.0.move_cursor(CursorMove::Bottom);
        editor.0.move_cursor(CursorMove::End);
        editor
    }

    /// What it holds.
    pub fn text(&self) -> String {
        self.0.lines().join("\n")
    }

    /// The rows that its text takes at a width, counted up to `most`.
    pub fn height(&self, columns: usize, most: usize) -> usize {
        self.0
            .lines()
            .iter()
            .take(most)
            .map(|line| line.chars().take(columns * most).count() / columns.max(1) + 1)
            .sum::<usize>()
            .min(most)
    }

    /// Whether the cursor is on the first line.
    pub fn is_on_first_line(&self) -> bool {
        self.0.cursor().0 == 0
    }

    /// Whether the cursor is on the last line.
    pub fn is_on_last_line(&self) -> bool {
        self.0.cursor().0 + 1 == self.0.lines().len()
    }

    /// Its lines.
    pub fn lines(&self) -> &[String] {
        self.0.lines()
    }

    /// The line of the cursor, from 0.
    pub fn line(&self) -> usize {
        self.0.cursor().0
    }

    /// The byte of its text that the cursor is on.
    pub fn offset(&self) -> usize {
        let (lines, (line, column)) = (self.0.lines(), self.0.cursor());
        let above: usize = lines[..line].iter().map(|line| line.len() + 1).sum();
        above + lines[line].chars().take(column).map(char::len_utf8).sum::<usize>()
    }

    /// Puts the cursor on a byte of its text.
    pub fn go_to(&mut self, offset: usize) {
        let text = self.text();
        let Some(before) = text.get(..offset) else { return };
        let column = before.chars().rev().take_while(|&glyph| glyph != '\n').count();
        self.jump(before.matches('\n').count(), column);
    }

    /// Puts the cursor at the end of a line.
    pub fn go_to_line(&mut self, line: usize) {
        self.jump(line, 0);
        self.0.move_cursor(CursorMove::End);
    }

    fn jump(&mut self, line: usize, column: usize) {
        let [line, column] = [line, column].map(|place| u16::try_from(place).unwrap_or(u16::MAX));
        self.0.move_cursor(CursorMove::Jump(line, column));
    }

    /// Inserts pasted text, with its line ends cleaned.
    pub fn paste(&mut self, text: &str) {
        self.0.insert_str(encoding::clean(text));
    }

    /// Empties it; this can be undone.
    pub fn clear(&mut self) {
        self.0.select_all();
        self.0.cut();
    }

    /// Undoes the last change.
    pub fn undo(&mut self) {
        self.0.undo();
    }

    /// Whether a key moves or deletes by word, as it does in a shell.
    pub fn edits_by_word(key: KeyEvent) -> bool {
        by_word(key).is_some()
    }

    /// Applies a key, and says whether the text may have changed.
    pub fn press(&mut self, key: KeyEvent) -> bool {
        let area = &mut self.0;
        match by_word(key) {
            Some(ByWord::Move(movement)) => {
                area.move_cursor(movement);
                return false;
            }
            Some(ByWord::Delete) => return area.delete_word(),
            None => {}
        }
        let control = key.modifiers.contains(KeyModifiers::CONTROL);
        let movement = match (key.code, control) {
            (KeyCode::Char(glyph), false) => {
                area.insert_char(glyph);
                return true;
            }
            (KeyCode::Enter, _) => {
                area.insert_newline();
                return true;
            }
            (KeyCode::Backspace, _) => return area.delete_char(),
            (KeyCode::Delete, _) | (KeyCode::Char('d'), true) => return area.delete_next_char(),
            (KeyCode::Char('k'), true) => return area.delete_line_by_end(),
            (KeyCode::Left, _) => CursorMove::Back,
            (KeyCode::Right, _) => CursorMove::Forward,
            (KeyCode::Up, _) => CursorMove::Up,
            (KeyCode::Down, _) => CursorMove::Down,
            (KeyCode::PageUp, _) => CursorMove::Top,
            (KeyCode::PageDown, _) => CursorMove::Bottom,
            (KeyCode::Home, _) | (KeyCode::Char('a'), true) => CursorMove::Head,
            (KeyCode::End, _) | (KeyCode::Char('e'), true) => CursorMove::End,
            _ => return false,
        };
        area.move_cursor(movement);
        false
    }

    /// The rows around the cursor, with the bytes of `fault` marked.
    pub fn visible_rows(
        &self,
        columns: usize,
        height: usize,
        fault: Option<&Range<usize>>,
        style: Style,
    ) -> VisibleRows {
        let (lines, (cursor_line, cursor_column)) = (self.0.lines(), self.0.cursor());
        let (columns, height) = (columns.max(1), height.max(1));
        let first = (cursor_line + 1).saturating_sub(height);
        let mut offset: usize = lines[..first].iter().map(|line| line.len() + 1).sum();
        let (mut rows, mut cursor, mut more) = (Vec::<Line>::new(), None, first > 0);
        'lines: for (number, line) in lines.iter().enumerate().skip(first) {
            let before_cursor = match number.cmp(&cursor_line) {
                std::cmp::Ordering::Less => line.chars().count(),
                std::cmp::Ordering::Equal => cursor_column,
                std::cmp::Ordering::Greater => 0,
            };
            let skipped = before_cursor.saturating_sub(LOOK_BACK) / columns * columns;
            let mut used = columns + 1;
            let end = (number == cursor_line || line.is_empty()).then_some((line.len(), ' '));
            for (column, (index, glyph)) in line.char_indices().chain(end).enumerate().skip(skipped) {
                let shown = shown_as(glyph, style);
                if used + shown.width() > columns {
                    if cursor.is_some() && rows.len() >= height {
                        more = true;
                        break 'lines;
                    }
                    rows.push(Line::new());
                    used = 0;
                }
                if (number, column) == (cursor_line, cursor_column) {
                    cursor = Some((used, rows.len() - 1));
                }
                let is_at_fault = fault.is_some_and(|fault| fault.contains(&(offset + index)));
                let tone = if is_at_fault { Tone::Fault } else { Tone::Plain };
                let last = rows.len() - 1;
                push(&mut rows[last], &shown, tone);
                used += shown.width();
            }
            offset += line.len() + 1;
        }
        let hidden = rows.len().saturating_sub(height);
        let (column, row) = cursor.unwrap_or_default();
        VisibleRows {
            rows: rows.split_off(hidden),
            cursor: (column, row.saturating_sub(hidden)),
            more: more || hidden > 0,
        }
    }
}
