//! Turns the difference between two frames into as few bytes as it can.
//!
//! ratatui's crossterm backend writes named colours in the 256-colour form, loses bold under
//! `NO_COLOR`, and sends every blank; over a slow link or on a 16-colour terminal all three matter.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier, Style};
use unicode_width::UnicodeWidthStr;

use crate::render::ansi::Look;

/// From this many blanks on, erasing is shorter than writing them.
const LONG_BLANK: usize = 11;

/// How a run of characters is blanked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Erasing {
    /// With one sequence, ECH, which every terminal since the VT220 knows.
    #[default]
    AtOnce,
    /// With spaces.
    BySpaces,
}

/// What the screen shows.
pub struct Frame {
    /// The cells.
    pub buffer: Buffer,
    /// The text cursor, if it is shown.
    pub cursor: Option<Position>,
}

const MODIFIERS: [Modifier; 4] = [Modifier::BOLD, Modifier::DIM, Modifier::UNDERLINED, Modifier::REVERSED];

/// A look as the style of a cell.
pub fn style(look: Look) -> Style {
    let set = MODIFIERS.into_iter().zip([look.bold, look.dim, look.underlined, look.reversed]).filter(|(_, set)| *set);
    Style::reset()
        .fg(look.color.map_or(Color::Reset, Color::Indexed))
        .add_modifier(set.map(|(modifier, _)| modifier).collect())
}

/// How a cell looks. A blank looks the same in any colour or weight.
fn look(cell: &Cell) -> Option<Look> {
    let [bold, dim, underlined, reversed] = MODIFIERS.map(|modifier| cell.modifier.contains(modifier));
    let color = if let Color::Indexed(color) = cell.fg { Some(color) } else { None };
    (cell.symbol() != " " || underlined || reversed).then_some(Look { color, bold, dim, underlined, reversed })
}

fn differs(old: &Cell, new: &Cell) -> bool {
    new.symbol() != old.symbol() || look(new) != look(old)
}

#[derive(Default)]
struct Pen {
    bytes: String,
    at: Option<(usize, usize)>,
    look: Look,
    erasing: Erasing,
}

impl Pen {
    fn move_to(&mut self, column: usize, row: usize) {
        self.bytes += &match self.at {
            Some(at) if at == (column, row) => return,
            Some((from, same)) if same == row && from + 1 == column => "\x1b[C".into(),
            Some((from, same)) if same == row && from < column => format!("\x1b[{}C", column - from),
            Some((_, above)) if above + 1 == row && column == 0 => "\r\n".into(),
            Some((_, above)) if above + 1 == row && column == 1 => "\r\n\x1b[C".into(),
            _ => format!("\x1b[{};{}H", row + 1, column + 1),
        };
        self.at = Some((column, row));
    }

    fn take(&mut self, look: Look) {
        if self.look != look {
            self.bytes += &look.escape_from(self.look);
            self.look = look;
        }
    }

    /// Whether writing a cell again takes a single byte.
    fn is_cheap(&self, cell: &Cell) -> bool {
        let keeps_look = match look(cell) {
            Some(look) => look == self.look,
            None => !self.look.reversed && !self.look.underlined,
        };
        cell.symbol().len() == 1 && keeps_look
    }

    /// Whether a change comes so soon that writing the cells before it again is cheaper than stepping over them.
    fn is_worth_bridging(&self, old: &[Cell], new: &[Cell]) -> bool {
        let mut cheap = (0..new.len() - 1).take(3).take_while(|&column| self.is_cheap(&new[column]));
        cheap.any(|column| differs(&old[column + 1], &new[column + 1]))
    }

    fn row(&mut self, row: usize, old: &[Cell], new: &[Cell]) {
        let (mut column, mut stale_until) = (0, 0);
        while column < new.len() {
            let (old, new) = (&old[column..], &new[column..]);
            let cell = &new[0];
            let mut width = cell.symbol().width().max(1);
            let bridges = self.at == Some((column, row)) && self.is_worth_bridging(old, new);
            if differs(&old[0], cell) || column < stale_until || bridges {
                stale_until = stale_until.max(column + old[0].symbol().width());
                self.move_to(column, row);
                self.take(look(cell).unwrap_or(Look { underlined: false, reversed: false, ..self.look }));
                let blanks = new.iter().take_while(|cell| look(cell).is_none()).count();
                let changed = (0..blanks).rfind(|&at| differs(&old[at], &new[at])).map_or(0, |last| last + 1);
                if changed >= LONG_BLANK && self.erasing == Erasing::AtOnce {
                    self.bytes += &format!("\x1b[{blanks}X");
                    width = blanks;
                } else {
                    self.bytes += cell.symbol();
                    // Terminals disagree on the width of some characters, so after one the place is restated.
                    self.at = (width == 1 && cell.symbol().len() <= 3).then_some((column + 1, row));
                }
            }
            column += width;
        }
    }
}

/// The bytes that turn the screen from `old` into `new`.
pub fn changes(old: Option<&Frame>, new: &Frame, erasing: Erasing) -> String {
    let old = old.filter(|old| old.buffer.area == new.buffer.area);
    let mut pen = Pen { erasing, ..Pen::default() };
    let blank;
    let before = match old {
        Some(old) => &old.buffer,
        None => {
            pen.bytes += "\x1b[m\x1b[2J";
            blank = Buffer::empty(new.buffer.area);
            &blank
        }
    };
    let width = usize::from(new.buffer.area.width).max(1);
    for (row, (old, new)) in before.content.chunks(width).zip(new.buffer.content.chunks(width)).enumerate() {
        let mut patched = Pen { bytes: String::new(), ..pen };
        patched.row(row, old, new);
        // A row that changes all over is cheaper to erase and write afresh, between its two edges.
        let mut rewritten = Pen { bytes: String::new(), ..pen };
        if erasing == Erasing::AtOnce
            && patched.bytes.len() > LONG_BLANK
            && width > 4
            && [0, width - 2].iter().all(|&edge| old[edge].symbol().width() == 1)
        {
            let mut erased = old.to_vec();
            erased[1..width - 1].fill(Cell::EMPTY);
            rewritten.move_to(1, row);
            rewritten.take(Look { underlined: false, reversed: false, ..pen.look });
            rewritten.bytes += &format!("\x1b[{}X", width - 2);
            rewritten.row(row, &erased, new);
        }
        let best = if (1..patched.bytes.len()).contains(&rewritten.bytes.len()) { rewritten } else { patched };
        pen = Pen { bytes: pen.bytes + &best.bytes, ..best };
    }
    pen.take(Look::default());
    if pen.bytes.is_empty() && old.is_some_and(|old| old.cursor == new.cursor) {
        return pen.bytes;
    }
    if let Some(cursor) = new.cursor {
        pen.move_to(cursor.x.into(), cursor.y.into());
        pen.bytes += "\x1b[?25h";
    }
    format!("\x1b[?25l{}", pen.bytes)
}
