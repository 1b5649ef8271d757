//! Shares an area among views by what each has to show.
//!
//! Every way of setting the panes in rows or in two columns is tried. A pane more is a gain, and
//! whatever a view loses to its neighbours is a cost; views without a pane are tabs of the last.

use std::ops::Range;

use ratatui::layout::Rect;

/// Scores are in thousandths of a view.
const WHOLE: isize = 1000;
/// A pane is not worth having if it hides more than one part in this many.
const LOSS_WEIGHT: isize = 2;
/// The first view holds the main table, and the second the main picture: their losses count so many times.
const IMPORTANCE: [isize; 2] = [3, 2];
/// Panes are read row by row, so columns must be better by this much.
const COLUMNS_HANDICAP: isize = 250;
/// More panes than this side by side are hard to read.
const MOST_ABREAST: usize = 3;

/// The size of a frame, in cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    /// Its columns.
    pub width: usize,
    /// Its rows.
    pub height: usize,
}

/// The room that a view asks for.
#[derive(Clone, Debug)]
pub struct Demand {
    /// In a narrower frame, its lines are cut.
    pub least_width: usize,
    /// Frames in which it is at ease, from the narrowest; a wider one may need fewer rows.
    pub frames: Vec<Size>,
}

impl Demand {
    fn width(&self) -> usize {
        self.frames.first().map_or(1, |size| size.width.max(1))
    }

    fn height(&self, width: usize) -> usize {
        let fitting = self.frames.iter().rfind(|size| size.width <= width);
        fitting.or(self.frames.first()).map_or(1, |size| size.height.max(1))
    }

    /// How much of the view a frame shows. Having to scroll at all is a loss, and cut lines a greater one.
    fn seen_in(&self, frame: Rect) -> isize {
        let part = |has: u16, wants: usize| WHOLE * usize::from(has).min(wants) as isize / wants as isize;
        let across = part(frame.width, self.width());
        let uncut = if usize::from(frame.width) >= self.least_width { across } else { across * across / WHOLE * 3 / 4 };
        // Only its first screens tell a long view from a longer one.
        let down = part(frame.height, self.height(frame.width.into()).min(200));
        uncut * if down == WHOLE { WHOLE } else { down * 9 / 10 } / WHOLE
    }
}

/// A frame, and the views that share it as tabs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tile {
    pub frame: Rect,
    pub views: Range<usize>,
}

/// Shares `total` out. What is to spare goes to all alike; what is short is taken from the largest,
/// but not from the first while it asks for little more than half.
fn share(wanted: &[usize], total: usize) -> Vec<usize> {
    let mut given: Vec<usize> = wanted.iter().map(|&want| want.min(total)).collect();
    let spared = usize::from(given.first().is_some_and(|&first| 5 * first <= 3 * total));
    while given.iter().sum::<usize>() > total
        && let Some(largest) = given[spared..].iter_mut().max()
    {
        *largest -= 1;
    }
    let (spare, count) = (total - given.iter().sum::<usize>(), given.len());
    given.iter().enumerate().map(|(index, part)| part + (spare + index) / count).collect()
}

fn side_by_side(area: Rect, wanted: &[usize]) -> Vec<Rect> {
    let mut right = area.x;
    let next = |width: usize| {
        right += width as u16;
        Rect { x: right - width as u16, width: width as u16, ..area }
    };
    share(wanted, area.width.into()).into_iter().map(next).collect()
}

fn stacked(area: Rect, wanted: &[usize]) -> Vec<Rect> {
    let turned = |area: Rect| Rect { x: area.y, y: area.x, width: area.height, height: area.width };
    side_by_side(turned(area), wanted).into_iter().map(turned).collect()
}

/// The views of one pane.
type Pane<'a> = &'a [Demand];

fn width_of(pane: &Pane) -> usize {
    pane.iter().map(Demand::width).max().unwrap_or(0)
}

fn height_of(pane: &Pane, frame: Rect) -> usize {
    pane.iter().map(|view| view.height(frame.width.into())).max().unwrap_or(0)
}

fn in_rows(area: Rect, rows: &[&[Pane]]) -> Vec<Rect> {
    let abreast = |area: Rect, row: &[Pane]| side_by_side(area, &row.iter().map(width_of).collect::<Vec<_>>());
    let tallest = |row: &&[Pane]| {
        let heights = row.iter().zip(abreast(area, row)).map(|(pane, frame)| height_of(pane, frame));
        heights.max().unwrap_or(0)
    };
    let bands = stacked(area, &rows.iter().map(tallest).collect::<Vec<_>>());
    rows.iter().zip(bands).flat_map(|(row, band)| abreast(band, row)).collect()
}

fn in_columns(area: Rect, columns: [&[Pane]; 2]) -> Vec<Rect> {
    let widths = columns.map(|column| column.iter().map(width_of).max().unwrap_or(0));
    let fill = |(column, band): (&[Pane], Rect)| {
        stacked(band, &column.iter().map(|pane| height_of(pane, band)).collect::<Vec<_>>())
    };
    columns.into_iter().zip(side_by_side(area, &widths)).flat_map(fill).collect()
}

/// Every way to break a list into rows, those with two panes in the first row ahead.
fn rows_of<T>(panes: &[T]) -> Vec<Vec<&[T]>> {
    if panes.is_empty() {
        return vec![Vec::new()];
    }
    let mut ways = Vec::new();
    for count in [2, 1, MOST_ABREAST].into_iter().filter(|&count| count <= panes.len()) {
        let (row, rest) = panes.split_at(count);
        ways.extend(rows_of(rest).into_iter().map(|below| [vec![row], below].concat()));
    }
    ways
}

fn score(tiles: &[Tile], views: &[Demand], area: Rect) -> isize {
    let loss = |view: usize, frame: Rect| {
        let alone = views[view].seen_in(area).max(1);
        let lost = (WHOLE - WHOLE * views[view].seen_in(frame) / alone).max(0);
        lost * IMPORTANCE.get(view).unwrap_or(&1)
    };
    // Tabs are seen one at a time, so a pane loses what they lose on average.
    let worth = |tile: &Tile| {
        let lost: isize = tile.views.clone().map(|view| loss(view, tile.frame)).sum();
        WHOLE - LOSS_WEIGHT * lost / tile.views.len() as isize
    };
    tiles.iter().map(worth).sum()
}

/// The frames that show most of these views. Together they fill `area`.
pub fn tile(area: Rect, views: &[Demand]) -> Vec<Tile> {
    let mut best = vec![Tile { frame: area, views: 0..views.len().max(1) }];
    // Splitting must be clearly better than one pane with tabs.
    let mut to_beat = WHOLE * 4 / 3;
    for count in 2..=views.len() {
        let groups = || (0..count).map(|pane| pane..if pane + 1 == count { views.len() } else { pane + 1 });
        let panes: Vec<Pane> = groups().map(|group| &views[group]).collect();
        let by_rows = rows_of(&panes).into_iter().map(|rows| (in_rows(area, &rows), 0));
        let by_columns = (1..count).map(|left| (in_columns(area, [&panes[..left], &panes[left..]]), COLUMNS_HANDICAP));
        for (frames, handicap) in by_rows.chain(by_columns) {
            let tiles: Vec<Tile> =
                frames.into_iter().zip(groups()).map(|(frame, views)| Tile { frame, views }).collect();
            let score = score(&tiles, views, area) - handicap;
            if score > to_beat {
                (best, to_beat) = (tiles, score);
            }
        }
    }
    best
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    fn demands(sizes: &[(usize, usize)]) -> Vec<Demand> {
        sizes
            .iter()
            .map(|&(width, height)| Demand { least_width: width, frames: vec![Size { width, height }] })
            .collect()
    }

    fn sizes(width: u16, height: u16, wanted: &[(usize, usize)]) -> Vec<(u16, u16)> {
        let tiles = tile(Rect::new(0, 0, width, height), &demands(wanted));
        tiles.iter().map(|tile| (tile.frame.width, tile.frame.height)).collect()
    }

    #[test]
    fn a_small_view_leaves_its_room_to_a_large_one() {
        assert_eq!(sizes(90, 30, &[(30, 10), (60, 10)]), [(30, 30), (60, 30)]);
        assert_eq!(sizes(90, 30, &[(80, 24), (80, 6)]), [(90, 24), (90, 6)]);
        assert_eq!(sizes(90, 30, &[(45, 30), (45, 20), (45, 10)]), [(45, 30), (45, 20), (45, 10)]);
    }

    #[test]
    fn the_first_view_is_served_first() {
        assert_eq!(share(&[14, 13], 25), [14, 11]);
        assert_eq!(share(&[40, 13], 25), [13, 12]);
    }

    #[test]
    fn views_that_would_crowd_one_another_become_tabs() {
        assert_eq!(sizes(54, 19, &[(44, 16), (44, 16), (50, 12)]), [(54, 19)]);
        assert_eq!(sizes(90, 30, &[(45, 300), (45, 300), (45, 300)]), [(45, 30), (45, 30)]);
    }

    proptest! {
        #![proptest_config(seeded(64))]

        #[test]
        fn tiles_fill_the_area_and_hold_every_view(
            width in 1..200u16,
            height in 1..50u16,
            wanted in prop::collection::vec((1..120usize, 1..80usize), 1..6),
        ) {
            let area = Rect::new(3, 1, width, height);
            let tiles = tile(area, &demands(&wanted));
            prop_assert!(tiles.iter().flat_map(|tile| tile.views.clone()).eq(0..wanted.len()));
            for cell in area.positions() {
                prop_assert_eq!(tiles.iter().filter(|tile| tile.frame.contains(cell)).count(), 1);
            }
        }
    }
}
