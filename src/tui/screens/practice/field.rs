//! Where an answer is typed: a grid if it has one value per symbol, and else plain text, which may be working.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

use super::grid::{Grid, fits_a_cell};
use super::table::{Table, label_between};
use crate::check::blanks::{Blanks, Filling};
use crate::check::{Mark, Verdict};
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
    /// The table that its working can be set out in.
    pub table: Option<Table>,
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
    pub fn new(text: &str, blanks: Option<Blanks>, table: Option<Table>) -> Field {
        let (editor, history) = (Editor::default(), Vec::new());
        let mut field = Field {
            editor,
            blanks,
            table,
            grid: None,
            selected: false,
            text: String::new(),
            before_paste: None,
            history,
        };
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
            None if self.is_working() => self.filled_lines().next_back().unwrap_or_default().trim().into(),
            None => self.text.lines().next().unwrap_or_default().into(),
        }
    }

    /// Whether the answer is working on several lines, which the checker can follow.
    pub fn is_working(&self) -> bool {
        self.table.is_some() && self.grid.is_none() && self.text.contains('\n')
    }

    fn is_unfilled(&self, line: &str) -> bool {
        self.table.as_ref().is_some_and(|table| table.is_unfilled(line))
    }

    fn filled_lines(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.text.lines().filter(|line| !line.trim().is_empty() && !self.is_unfilled(line))
    }

    /// Whether a text is working, of which a grid would keep only the result.
    fn outgrows_grid(&self, text: &str) -> bool {
        let Some((table, blanks)) = self.table.as_ref().zip(self.blanks.as_ref()) else { return false };
        table.starts(text) || blanks.has_working(text)
    }

    /// Sets the answer out in the table of its method, and says whether it could. This can be undone.
    pub fn open_table(&mut self) -> bool {
        let Some(table) = self.table.as_ref().filter(|_| !self.is_working()) else { return false };
        let answer = self.text.lines().map(|line| line.trim().replacen(" = ", "=", usize::from(self.grid.is_some())));
        let text = table.around(&itertools::join(answer, " "));
        self.remember();
        self.show(Earlier { text, grid: None });
        self.editor.go_to_line(0);
        true
    }

    /// Goes to the next row that waits to be filled, or adds one to a table that may go on. Says whether it did.
    fn go_to_empty_row(&mut self) -> bool {
        let (lines, here) = (self.editor.lines(), self.editor.line());
        let is_open_ended = self.table.as_ref().is_some_and(|table| table.is_open_ended);
        if is_open_ended && self.is_unfilled(&lines[here]) {
            // An empty row ends the table.
            let text = itertools::join(self.filled_lines(), "\n");
            self.replace(&text);
            return false;
        }
        match (here + 1..lines.len()).find(|&line| self.is_unfilled(&lines[line])) {
            Some(line) => self.editor.go_to_line(line),
            None if is_open_ended && self.next_label().is_some() => {
                self.editor.go_to_line(here);
                self.new_line();
            }
            None => return false,
        }
        true
    }

    fn next_label(&self) -> Option<String> {
        let (lines, here) = (self.editor.lines(), self.editor.line());
        label_between(&lines[here], lines.get(here + 1).map(String::as_str))
    }

    /// Starts a line. After the last numbered row, it has the next number.
    fn new_line(&mut self) {
        let is_at_end = self.text[self.editor.offset()..].chars().next().is_none_or(|next| next == '\n');
        let label = self.next_label().filter(|_| is_at_end).unwrap_or_default();
        self.editor.paste(&format!("\n{label}"));
        self.edited();
    }

    fn open(&mut self, text: &str) {
        let blanks = self.blanks.as_ref().filter(|_| !self.outgrows_grid(text));
        let grid = blanks.and_then(|blanks| Grid::holding(text, blanks));
        self.show(Earlier { text: text.into(), grid });
    }

    fn show(&mut self, Earlier { text, grid }: Earlier) {
        self.editor = Editor::at_end(grid.as_ref().map_or(&text, Grid::cell));
        self.selected = grid.as_ref().is_some_and(|grid| !grid.cell().is_empty());
        (self.text, self.grid) = (text, grid);
    }

    /// A field that changes its shape gets a new editor, so it cannot leave undoing to that.
    fn keeps_history(&self) -> bool {
        self.blanks.is_some() || !self.history.is_empty()
    }

    fn remember(&mut self) {
        if self.history.len() == MOST_UNDONE {
            self.history.remove(0);
        }
        self.history.push(Earlier { text: self.text.clone(), grid: self.grid.clone() });
    }

    /// Replaces the whole answer; this can be undone.
    pub fn replace(&mut self, text: &str) {
        if self.keeps_history() {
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
            Some(earlier) => {
                let same =
                    self.text.chars().rev().zip(earlier.text.chars().rev()).take_while(|(one, other)| one == other);
                let change = earlier.text.len() - same.map(|(glyph, _)| glyph.len_utf8()).sum::<usize>();
                self.show(earlier);
                if self.is_working() {
                    self.editor.go_to(change);
                }
            }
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
        if let Some(term) = mark.checked.iter().find(|term| term.verdict == Verdict::Wrong && self.grid.is_none()) {
            self.editor.go_to(term.span.end);
            self.selected = false;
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
        if self.is_working() {
            return self.go_to_empty_row();
        }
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
            (KeyCode::Up | KeyCode::Down, None) if self.is_working() => {
                self.type_in(key);
                self.editor.go_to_line(self.editor.line());
            }
            (KeyCode::Enter, None) if self.table.is_some() => self.new_line(),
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
        if self.grid.is_some() || self.is_working() {
            self.before_paste = Some(std::mem::take(&mut self.editor));
        } else if self.selected {
            self.editor.clear();
        }
    }

    /// A pasted list fills its cells. Anything else goes where the cursor is, or else is kept whole as plain text.
    fn take_paste(&mut self, pasted: &str) {
        let (Some(grid), Some(blanks)) = (&self.grid, &self.blanks) else { return self.paste_in_working(pasted) };
        if self.outgrows_grid(pasted) {
            return self.replace(pasted);
        }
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

    /// Several lines take the place of a table in which no row is filled but that of the result.
    fn paste_in_working(&mut self, pasted: &str) {
        let (rows, _) = self.text.rsplit_once('\n').unwrap_or_default();
        if pasted.contains('\n') && rows.lines().all(|row| self.is_unfilled(row)) {
            return self.replace(pasted);
        }
        self.editor.paste(pasted);
        self.edited();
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
        if self.keeps_history() {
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
