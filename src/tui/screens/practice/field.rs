//! Where an answer is typed: a grid if it has one value per symbol, and else plain text.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::grid::{Grid, fits_a_cell};
use crate::check::Mark;
use crate::check::blanks::{Blanks, Filling};
use crate::tui::editor::Editor;

/// Changes of a grid that can be undone.
const MOST_UNDONE: usize = 200;

/// An earlier state of an answer that has blanks.
struct Earlier {
    text: String,
    grid: Option<Grid>,
}

/// An answer being typed.
pub struct Field {
    /// The whole answer or, in a grid, the cell that has the cursor.
    pub editor: Editor,
    /// The blanks of the question, if it has some.
    pub blanks: Option<Blanks>,
    /// Their cells, unless the answer is a text that does not fit them.
    pub grid: Option<Grid>,
    /// Whether typing replaces what the editor holds.
    pub selected: bool,
    /// The answer as it is saved and marked. A stored one keeps its own words until it is changed.
    text: String,
    /// The editor of the cell, while an empty one takes a paste.
    before_paste: Option<Editor>,
    history: Vec<Earlier>,
}

impl Field {
    /// A field that holds `text`.
    pub fn new(text: &str, blanks: Option<Blanks>) -> Field {
        let (editor, history) = (Editor::default(), Vec::new());
        let mut field =
            Field { editor, blanks, grid: None, selected: false, text: String::new(), before_paste: None, history };
        field.open(text);
        field
    }

    /// The answer.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// The answer on one line, to recall it by.
    pub fn summary(&self) -> String {
        match &self.grid {
            Some(grid) => itertools::join(grid.cells.iter().filter(|cell| !cell.is_empty()), " "),
            None => self.text.lines().next().unwrap_or_default().into(),
        }
    }

    fn open(&mut self, text: &str) {
        let grid = self.blanks.as_ref().and_then(|blanks| Grid::holding(text, blanks));
        self.show(Earlier { text: text.into(), grid });
    }

    fn show(&mut self, Earlier { text, grid }: Earlier) {
        self.editor = Editor::at_end(grid.as_ref().map_or(&text, Grid::cell));
        self.selected = grid.as_ref().is_some_and(|grid| !grid.cell().is_empty());
        (self.text, self.grid) = (text, grid);
    }

    fn remember(&mut self) {
        if self.history.len() == MOST_UNDONE {
            self.history.remove(0);
        }
        self.history.push(Earlier { text: self.text.clone(), grid: self.grid.clone() });
    }

    /// Replaces the whole answer; this can be undone.
    pub fn replace(&mut self, text: &str) {
        if self.blanks.is_some() {
            self.remember();
            return self.open(text);
        }
        self.editor.clear();
        self.editor.paste(text);
        self.edited();
    }

    /// Undoes the last change.
    pub fn undo(&mut self) {
        match self.history.pop() {
            Some(earlier) => self.show(earlier),
            None => {
                self.editor.undo();
                self.edited();
            }
        }
        self.selected = false;
    }

    /// Changes the cells or the cursor of the grid, if there is one, and selects the cell that it comes to.
    fn change_grid(&mut self, change: impl FnOnce(&mut Grid, &Blanks)) {
        let (Some(before), Some(blanks)) = (&self.grid, &self.blanks) else { return };
        let mut grid = before.clone();
        change(&mut grid, blanks);
        let mut text = self.text.clone();
        if grid.cells != before.cells {
            text = blanks.written(&grid.cells);
            self.remember();
        }
        self.show(Earlier { text, grid: Some(grid) });
    }

    /// Moves to a cell.
    pub fn go_to(&mut self, row: usize) {
        self.change_grid(|grid, blanks| {
            grid.settle(blanks);
            grid.go_to(row);
        });
    }

    /// Puts the cursor on what a mark finds wrong.
    pub fn go_to_fault(&mut self, mark: &Mark) {
        let cell =
            self.grid.as_ref().zip(self.blanks.as_ref()).and_then(|(grid, blanks)| blanks.at_fault(&grid.cells, mark));
        if let Some(row) = cell {
            self.change_grid(|grid, _| grid.go_to(row));
        }
    }

    /// Whether the cursor is on the first line of the answer.
    pub fn is_on_first_line(&self) -> bool {
        self.grid.as_ref().map_or_else(|| self.editor.is_on_first_line(), |grid| grid.row == 0)
    }

    /// Whether the cursor is on the last line of the answer.
    pub fn is_on_last_line(&self) -> bool {
        self.grid.as_ref().map_or_else(|| self.editor.is_on_last_line(), |grid| grid.row + 1 == grid.cells.len())
    }

    /// Ends the value under the cursor and goes to the next empty cell. Returns whether there was one to go to.
    pub fn go_to_empty_cell(&mut self) -> bool {
        let mut has_moved = false;
        self.change_grid(|grid, blanks| {
            let empty = grid.settle(blanks).then(|| grid.next_empty()).flatten();
            has_moved = empty.is_some();
            grid.go_to(empty.unwrap_or(grid.row));
        });
        has_moved
    }

    /// A space after a whole value leads to the next cell; inside a formula it is a space.
    fn space(&mut self) {
        let (Some(grid), Some(blanks)) = (&self.grid, &self.blanks) else { return };
        let may_have_unit = matches!(blanks.filling, Filling::Number(_)) && self.is_on_last_line();
        let mut settled = grid.clone();
        if !may_have_unit && settled.settle(blanks) {
            settled.go_to(settled.row + 1);
            self.change_grid(|grid, _| *grid = settled);
        } else if !grid.cell().is_empty() {
            self.type_in(KeyCode::Char(' ').into());
        }
    }

    fn type_in(&mut self, key: KeyEvent) {
        self.editor.press(key);
        self.edited();
    }

    /// Applies a key that types, deletes or moves.
    pub fn press(&mut self, key: KeyEvent) {
        let row = self.grid.as_ref().map(|grid| grid.row);
        match (key.code, row) {
            (KeyCode::Up, Some(row)) => self.go_to(row.saturating_sub(1)),
            (KeyCode::Down | KeyCode::Enter, Some(row)) => self.go_to(row + 1),
            (KeyCode::Char(' '), Some(_)) => self.space(),
            (KeyCode::Backspace, Some(row)) if self.editor.text().is_empty() => {
                self.go_to(row.saturating_sub(1));
                self.selected = false;
            }
            // No answer starts with a space, so a space carries the old one on.
            (KeyCode::Char(glyph), _) if self.selected && glyph != ' ' && key.modifiers == KeyModifiers::NONE => {
                self.editor.clear();
                self.type_in(key);
            }
            _ => self.type_in(key),
        }
    }

    /// Makes room for a paste.
    pub fn expect_paste(&mut self) {
        if self.grid.is_some() {
            self.before_paste = Some(std::mem::take(&mut self.editor));
        } else if self.selected {
            self.editor.clear();
        }
    }

    /// A pasted list fills its cells. Anything else goes where the cursor is, or else is kept whole as plain text.
    fn take_paste(&mut self, pasted: &str) {
        let (Some(grid), Some(blanks)) = (&self.grid, &self.blanks) else { return };
        let is_one_value = !pasted.contains(char::is_whitespace) && blanks.accepts(pasted);
        match blanks.entries(pasted, grid.row).filter(|_| !is_one_value) {
            Some(entries) => self.change_grid(|grid, _| {
                grid.fill(entries);
                grid.go_to(grid.next_empty().unwrap_or(grid.row));
            }),
            None if is_one_value || fits_a_cell(pasted) => {
                if self.selected {
                    self.editor.clear();
                }
                self.editor.paste(pasted);
                self.edited();
            }
            None => self.replace(pasted),
        }
    }

    /// Takes in what the editor now holds.
    pub fn edited(&mut self) {
        let typed = self.editor.text();
        if let Some(editor) = self.before_paste.take() {
            self.editor = editor;
            return self.take_paste(typed.trim());
        }
        self.selected = false;
        if self.grid.as_ref().map_or(self.text.as_str(), Grid::cell) == typed {
            return;
        }
        if self.blanks.is_some() {
            self.remember();
        }
        match (&mut self.grid, &self.blanks) {
            (Some(grid), Some(blanks)) => {
                grid.cells[grid.row] = typed;
                self.text = blanks.written(&grid.cells);
            }
            (None, Some(_)) if typed.is_empty() => self.open(""),
            _ => self.text = typed,
        }
    }
}
