//! A list with a cursor, in fewer rows than it may need.

use std::ops::Range;

use ratatui::layout::{Position, Rect};

/// The part of a list of `count` items that `height` rows show, with `cursor` near the middle.
pub fn around(cursor: usize, count: usize, height: usize) -> Range<usize> {
    let first = cursor.saturating_sub(height / 2).min(count.saturating_sub(height));
    first..count.min(first + height)
}

/// The place `by` further on in a list of `count`, stopping at its ends.
pub fn moved(index: usize, by: isize, count: usize) -> usize {
    index.saturating_add_signed(by).min(count.saturating_sub(1))
}

/// The item under the mouse, in a list drawn [`around`] its cursor.
pub fn item_at(at: Position, list: Rect, cursor: usize, count: usize) -> Option<usize> {
    list.contains(at).then(|| around(cursor, count, list.height.into()).nth(usize::from(at.y - list.y)))?
}
