//! Shares the rows of the practice screen among its panes, the most needed first.

use ratatui::layout::{Constraint, Layout, Rect};

use super::content;
use super::grid_view::GridView;
use super::state::{Focus, Practice};
use super::working_view::WorkingView;
use crate::check::blanks::Column;
use crate::text::Style;
use crate::tui::widgets::canvas::{inside, padded};
use crate::tui::widgets::scroll;
use crate::view::Block;

/// The two edges of a frame.
const EDGES: usize = 2;
/// Rows of a grid that stay in sight however much else there is to show.
const FEWEST_CELLS: usize = 3;
/// Rows for each level of a tree that is at ease.
const ROWS_PER_LEVEL: usize = 3;
/// Rows kept for the sentence under the panes, at most.
const TALLEST_MESSAGE: usize = 2;
/// A tree needs this many columns to stand beside the grid.
const NARROWEST_TREE: u16 = 24;
/// On a narrower screen, working keeps the whole width.
const NARROWEST_FOR_WORKING_AND_TREE: u16 = 100;

/// Where everything is. What has no room has an empty place.
pub struct Places {
    pub title: Rect,
    pub statement: Rect,
    pub question: Rect,
    pub answer: Rect,
    pub tree: Rect,
    pub remarks: Rect,
    pub list: Rect,
    pub message: Rect,
}

/// The parts of the screen whose height varies, from the top.
#[derive(Clone, Copy)]
enum Part {
    Statement,
    Question,
    Answer,
    Remarks,
    List,
}

/// Rows being handed out.
struct Rows {
    left: usize,
    given: [usize; 5],
}

impl Rows {
    /// Brings a part as near to `wanted` rows as is still possible. A frame is of no use without a row inside.
    fn grow(&mut self, part: Part, wanted: usize) {
        let given = &mut self.given[part as usize];
        let more = wanted.saturating_sub(*given).min(self.left);
        if matches!(part, Part::Statement) || *given + more > EDGES {
            *given += more;
            self.left -= more;
        }
    }
}

/// The rows that each part would like.
struct Needs {
    statement: usize,
    question: usize,
    answer: usize,
    /// None without a tree.
    tree: Option<usize>,
    remarks: usize,
    list: usize,
}

fn needs(body: Rect, practice: &Practice, columns: &[Column], style: Style) -> Needs {
    let (inner, field) = (padded(inside(body)), &practice.attempt().field);
    let height = |blocks: Vec<Block>, area: Rect| scroll::page(blocks, area, style).height();
    let remarks = height(content::remarks(practice), inner);
    let has_remarks = remarks > 0 || content::verdict(practice).is_some();
    let lines = match (&field.grid, WorkingView::of(practice.attempt(), inner.width, style)) {
        (Some(grid), _) => grid.cells.len() + 1,
        (None, Some(view)) => view.height(),
        (None, None) if field.is_working() => field.editor.height(inner.width.into(), body.height.into()),
        (None, None) => field.editor.height(inner.width.into(), usize::from(body.height / 3).max(1)),
    };
    let has_room_for_tree = !field.is_working() || body.width >= NARROWEST_FOR_WORKING_AND_TREE;
    let levels = content::tree(practice.attempt())
        .filter(|_| has_room_for_tree)
        .map(|tree| tree.depths().into_iter().max().unwrap_or(0) + 1);
    // Room for the finished tree is kept from the start, so that the panes hold still while it grows.
    let expected = field.grid.as_ref().map_or(0, |grid| grid.cells.len().min(5));
    Needs {
        statement: height(content::statement(practice).into_iter().map(Block::Line).collect(), padded(body)),
        question: height(content::question(practice, columns, inner.width, style), inner) + EDGES,
        answer: lines + EDGES,
        tree: levels.map(|levels| levels.max(expected) * ROWS_PER_LEVEL + EDGES),
        remarks: if has_remarks { remarks.max(1) + EDGES } else { 0 },
        list: practice.attempts.len() + EDGES,
    }
}

fn heights(room: usize, needs: &Needs, focus: Focus) -> [usize; 5] {
    let mut rows = Rows { left: room, given: [0; 5] };
    let list_in_use = if focus == Focus::Questions { needs.list } else { 0 };
    let wishes = [
        (Part::Answer, needs.answer.min(EDGES + 2)),
        (Part::Question, needs.question.min(room / 3).max(EDGES + 1)),
        (Part::Remarks, needs.remarks.min(room / 3)),
        (Part::Answer, needs.answer.min(EDGES + 1 + FEWEST_CELLS)),
        (Part::Question, needs.question.min(room / 2)),
        (Part::Statement, needs.statement.min(1)),
        (Part::Remarks, needs.remarks),
        (Part::List, list_in_use.min(EDGES + 3)),
        (Part::Statement, needs.statement.min(2)),
        (Part::Answer, needs.answer),
        (Part::Question, needs.question),
        (Part::Statement, needs.statement),
        (Part::List, list_in_use),
        (Part::Answer, needs.tree.unwrap_or(0)),
    ];
    for (part, wanted) in wishes {
        rows.grow(part, wanted);
    }
    if needs.tree.is_none() || rows.left >= needs.list.min(EDGES + 3) {
        rows.grow(Part::List, if needs.tree.is_some() { needs.list } else { room });
    }
    rows.grow(if needs.tree.is_none() && needs.remarks > 0 { Part::Remarks } else { Part::Answer }, room);
    rows.given
}

/// The places for this question; `columns` are the data that its grid shows.
pub fn places(body: Rect, practice: &Practice, columns: &[Column], style: Style) -> Places {
    let said = scroll::page(vec![Block::Line(content::message(practice))], padded(body), style).height();
    let message = Constraint::Length(said.clamp(1, TALLEST_MESSAGE) as u16);
    let [title, panes, message] = Layout::vertical([Constraint::Length(1), Constraint::Fill(1), message]).areas(body);
    let needs = needs(body, practice, columns, style);
    let heights = heights(panes.height.into(), &needs, practice.focus);
    let [statement, question, work, remarks, list] =
        Layout::vertical(heights.map(|height| Constraint::Length(height as u16))).areas(panes);
    let grid = GridView::of(&practice.attempt().field, columns, style).map(|view| view.width() + 2 * EDGES);
    let beside = work.width.saturating_sub(grid.unwrap_or(work.width.into()).min(u16::MAX.into()) as u16);
    let tree_width = match needs.tree {
        Some(_) if grid.is_none() => work.width / 2,
        Some(_) if beside >= NARROWEST_TREE => beside,
        _ => 0,
    };
    let [answer, tree] = Layout::horizontal([Constraint::Fill(1), Constraint::Length(tree_width)]).areas(work);
    Places { title: padded(title), statement: padded(statement), question, answer, tree, remarks, list, message }
}
