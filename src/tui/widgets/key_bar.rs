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
        _ if place < FIRST_KEYS => Rank::First,
        _ => Rank::Other,
    }
}

/// Draws the keys that have a few words, in their order, as far as there is room.
pub fn draw(canvas: &mut Canvas, area: Rect, legends: &[&Legend]) {
    let style = canvas.style;
    let worded = legends
        .iter()
        .filter_map(|legend| Some((legend, style.string(&legend.brief?()))))
        .unique_by(|(_, brief)| brief.clone())
        .unique_by(|(legend, _)| legend.keys[0]);
    let mut entries: Vec<(Rank, Line)> = Vec::new();
    for (place, (legend, brief)) in worded.enumerate() {
        let text = formula!("{} {}{}", legend.short_name(style.ascii).toned(Tone::Strong), brief, " ".repeat(GAP));
        entries.push((rank(place, legend), style.spans(&text)));
    }
    while entries.iter().map(|(_, entry)| line::width(entry)).sum::<usize>() > usize::from(area.width) + GAP
        && let Some(weakest) = (0..entries.len()).rev().min_by_key(|&index| entries[index].0)
    {
        entries.remove(weakest);
    }
    let bar: Line = entries.into_iter().flat_map(|(_, entry)| entry).collect();
    canvas.spans(area, &line::clip(&bar, 0, area.width.into(), ""));
}
