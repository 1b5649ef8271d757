//! The row of keys at the foot of the screen.

use itertools::Itertools;
use ratatui::layout::Rect;

use super::canvas::Canvas;
use crate::render::line::{self, Line};
use crate::text::{Tone, formula};
use crate::tui::keymap::Legend;

/// The keys that are never left out: from them, every other can be found.
const WAYS_OUT: [&str; 3] = ["Esc", "?", "F1"];
/// The keys that quit. They give way only to the first keys of a screen.
const QUITS: [&str; 2] = ["q", "Ctrl-C"];
/// The keys of the notes and of the calculator. Like those that quit, they move up a row rather than be left out.
const TOOLS: [&str; 4] = ["=", "F6", "n", "F9"];
/// How many those first keys are.
const FIRST_KEYS: usize = 6;
/// The columns after each entry.
const GAP: usize = 2;

/// Which entries stay when the row is too short, from the first to go.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Other,
    Quit,
    First,
    WayOut,
}

fn rank(place: usize, legend: &Legend) -> Rank {
    match legend.keys[0] {
        key if WAYS_OUT.contains(&key) => Rank::WayOut,
        key if QUITS.contains(&key) => Rank::Quit,
        key if TOOLS.contains(&key) => Rank::Other,
        _ if place < FIRST_KEYS => Rank::First,
        _ => Rank::Other,
    }
}

/// A key with its few words.
pub struct Entry {
    key: &'static str,
    place: usize,
    rank: Rank,
    line: Line,
}

fn fits(entries: &[Entry], columns: u16) -> bool {
    entries.iter().map(|entry| line::width(&entry.line)).sum::<usize>() <= usize::from(columns) + GAP
}

fn joined(entries: Vec<Entry>) -> Line {
    entries.into_iter().flat_map(|entry| entry.line).collect()
}

/// Draws the keys that have a few words, in their order, as far as there is room.
/// Returns those that it left out but that a student must be able to find.
pub fn draw(canvas: &mut Canvas, area: Rect, legends: &[&Legend]) -> Vec<Entry> {
    let style = canvas.style;
    let worded = legends
        .iter()
        .filter_map(|legend| Some((legend, style.string(&legend.brief?()))))
        .unique_by(|(legend, _)| legend.keys[0])
        .unique_by(|(_, brief)| brief.clone());
    let mut entries: Vec<Entry> = Vec::new();
    for (place, (legend, brief)) in worded.enumerate() {
        let text = formula!("{} {}{}", legend.short_name(style.ascii).toned(Tone::Strong), brief, " ".repeat(GAP));
        entries.push(Entry { key: legend.keys[0], place, rank: rank(place, legend), line: style.spans(&text) });
    }
    let mut left_out = Vec::new();
    while !fits(&entries, area.width)
        && let Some(weakest) = (0..entries.len()).rev().min_by_key(|&index| entries[index].rank)
    {
        left_out.push(entries.remove(weakest));
    }
    let need = |entry: &Entry| TOOLS.iter().chain(&QUITS).position(|key| *key == entry.key);
    left_out.retain(|entry| need(entry).is_some());
    left_out.sort_by_key(need);
    // A long entry that went last may have left room for a short one.
    let mut still_out = Vec::new();
    for entry in left_out {
        entries.push(entry);
        if !fits(&entries, area.width) {
            still_out.extend(entries.pop());
        }
    }
    entries.sort_by_key(|entry| entry.place);
    canvas.spans(area, &line::clip(&joined(entries), 0, area.width.into(), ""));
    still_out
}

/// Draws those keys in what is blank at the end of another row, as far as there is room.
pub fn draw_left_out(canvas: &mut Canvas, area: Rect, mut entries: Vec<Entry>) {
    let is_blank = |&x: &u16| canvas.buffer.cell((x, area.y)).is_some_and(|cell| cell.symbol() == " ");
    let blank = (area.left()..area.right()).rev().take_while(is_blank).count();
    while !fits(&entries, blank.saturating_sub(2 * GAP) as u16) {
        entries.pop();
    }
    let keys = joined(entries);
    let width = line::width(&keys).saturating_sub(GAP);
    let place = Rect { x: area.right() - width as u16, width: width as u16, ..area };
    canvas.spans(place, &line::clip(&keys, 0, width, ""));
}
