//! Where the nodes of a top-down tree go.
//!
//! As in Reingold and Tilford's algorithm, each subtree is laid out alone and is then known by its
//! outline: the columns that it takes on each line. Siblings are pushed together until their outlines
//! are a gap apart, and their parent stands over the middle.

use std::ops::Range;

use itertools::Itertools;

use super::caption::caption;
use super::{Frame, Size};
use crate::render::line::{self, Line};
use crate::text::{Span, Style, Tone};
use crate::view::tree::Tree;

/// No screen is wide enough for a tree of more nodes.
const MOST_NODES: usize = 256;
/// The gap between neighbours with which a tree is at ease.
const EASY_GAP: usize = 3;
/// With a wider gap, the eye no longer follows a branch.
const WIDEST_GAP: usize = 9;

/// How much height a level takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Levels {
    /// A line for the weight of a fork, and one for its branches.
    Tall,
    /// One line, with the weight between the two branches.
    Flat,
}

/// A node in its place.
#[derive(Clone, Debug)]
pub struct Place {
    /// The column of its middle.
    pub column: usize,
    /// Its first line.
    pub line: usize,
    /// What is written on it.
    pub caption: Vec<Line>,
}

impl Place {
    /// The columns that a line of its caption takes.
    pub fn columns(&self, text: &Line) -> Range<usize> {
        let Range { start, end } = centred(line::width(text));
        self.column.saturating_add_signed(start)..self.column.saturating_add_signed(end)
    }
}

/// The places of all the nodes.
pub struct Layout {
    /// One per node.
    pub places: Vec<Place>,
    /// The height of its levels.
    pub levels: Levels,
    /// What it covers.
    pub size: Size,
}

/// The columns taken on each line, counted from the middle of the top node.
type Outline = Vec<Range<isize>>;

/// The columns of a text around its middle.
fn centred(width: usize) -> Range<isize> {
    let left = width.saturating_sub(1) / 2;
    -(left as isize)..(width - left) as isize
}

/// The widths of the lines of each caption.
fn widths(captions: &[Vec<Line>]) -> Vec<Vec<usize>> {
    captions.iter().map(|lines| lines.iter().map(|text| line::width(text)).collect()).collect()
}

/// The captions with brackets around the weight of each fork, lest it be taken for a digit of its branches.
fn bracketed(tree: &Tree, captions: &[Vec<Line>]) -> Vec<Vec<Line>> {
    let mut captions = captions.to_vec();
    for fork in (0..captions.len()).filter(|&node| !tree.is_leaf(node) && tree.weight(node).is_some()) {
        captions[fork][0].insert(0, Span::new("(", Tone::Plain));
        captions[fork][0].push(Span::new(")", Tone::Plain));
    }
    captions
}

/// One way to lay a tree out.
struct Plan<'a> {
    tree: &'a Tree,
    widths: &'a [Vec<usize>],
    levels: Levels,
    gap: usize,
}

impl Plan<'_> {
    /// The middle of each of some subtrees set side by side, at least `step` apart, and their outline together.
    fn side_by_side(&self, subtrees: Vec<Outline>, step: isize) -> (Vec<isize>, Outline) {
        let (mut middles, mut together) = (Vec::new(), Outline::new());
        for outline in subtrees {
            let clear = together.iter().zip(&outline).map(|(left, right)| left.end + self.gap as isize - right.start);
            let least = middles.last().map_or(0, |last| last + step);
            let middle = clear.fold(least, isize::max);
            for (line, columns) in outline.into_iter().enumerate() {
                match together.get_mut(line) {
                    Some(taken) => taken.end = middle + columns.end,
                    None => together.push(middle + columns.start..middle + columns.end),
                }
            }
            middles.push(middle);
        }
        (middles, together)
    }

    /// The least distance between two children of a fork: `┌0┴1┐`, `┌─0─┴─1─┐` or `┌0─(0.57)─1┐`.
    fn step(&self, fork: usize) -> isize {
        let arm = 1 + self.gap.min(EASY_GAP) as isize;
        match self.levels {
            Levels::Tall if self.tree.children(fork).count() > 2 => 2 + arm,
            Levels::Tall => 2 * arm,
            Levels::Flat => 2 * (centred(self.widths[fork][0]).end + arm),
        }
    }

    /// The outline of a fork over its children's, and how far each child is from its middle.
    fn fork(&self, node: usize, children: Vec<Outline>) -> (Vec<isize>, Outline) {
        let (middles, below) = self.side_by_side(children, self.step(node));
        let middle = (middles[(middles.len() - 1) / 2] + middles[middles.len() / 2]) / 2;
        let offsets = middles.iter().map(|child| child - middle).collect_vec();
        // The digit of a lone branch stands to its right.
        let branches = offsets[0]..(offsets[offsets.len() - 1] + 1).max(2);
        let mut outline = match self.levels {
            Levels::Tall => vec![centred(self.widths[node][0]), branches],
            Levels::Flat => vec![branches],
        };
        outline.extend(below.into_iter().map(|columns| columns.start - middle..columns.end - middle));
        (offsets, outline)
    }

    /// The column and line of each node, and the size of the whole.
    fn places(&self) -> (Vec<(usize, usize)>, Size) {
        let (tree, count) = (self.tree, self.tree.nodes.len());
        let (mut outlines, mut offsets) = (vec![Outline::new(); count], vec![0; count]);
        for node in (0..count).rev() {
            outlines[node] = if tree.is_leaf(node) {
                // A blank line under a leaf keeps other nodes from seeming to hang from it.
                self.widths[node].iter().chain(&[1]).map(|&width| centred(width)).collect()
            } else {
                let children = tree.children(node).map(|child| std::mem::take(&mut outlines[child])).collect();
                let (apart, outline) = self.fork(node, children);
                for (child, offset) in tree.children(node).zip(apart) {
                    offsets[child] = offset;
                }
                outline
            };
        }
        let (middles, whole) = self.side_by_side(tree.roots().map(|root| outlines[root].clone()).collect(), 0);
        let left = whole.iter().map(|columns| columns.start).min().unwrap_or(0);
        let right = whole.iter().map(|columns| columns.end).max().unwrap_or(0);
        for (root, middle) in tree.roots().zip(middles) {
            offsets[root] = middle - left;
        }
        let level = if self.levels == Levels::Tall { 2 } else { 1 };
        let mut places: Vec<(usize, usize)> = Vec::with_capacity(count);
        for (node, offset) in tree.nodes.iter().zip(offsets) {
            let (column, line) = node.parent.map_or((0, 0), |parent| (places[parent].0, places[parent].1 + level));
            places.push((column.saturating_add_signed(offset), line));
        }
        (places, Size { columns: (right - left) as usize, lines: whole.len().saturating_sub(1) })
    }
}

impl Layout {
    /// The layout with the widest gap, up to `widest_gap`, that takes at most `columns`.
    fn spread(
        tree: &Tree,
        captions: &[Vec<Line>],
        levels: Levels,
        widest_gap: usize,
        columns: usize,
    ) -> Option<Layout> {
        let captions = &if levels == Levels::Flat { bracketed(tree, captions) } else { captions.to_vec() };
        let widths = &widths(captions);
        let layouts = (1..=widest_gap).map(|gap| Plan { tree, widths, levels, gap }.places());
        let (places, size) = layouts.take_while(|(_, size)| size.columns <= columns).last()?;
        let place = |((column, line), caption): (_, &Vec<Line>)| Place { column, line, caption: caption.clone() };
        Some(Layout { places: places.into_iter().zip(captions).map(place).collect(), levels, size })
    }

    /// The fullest layout that fits a frame, or else the lowest that fits its width; none if the tree is too wide.
    ///
    /// The words, which the branches spell anyway, are left out before levels are flattened.
    pub fn fitting(tree: &Tree, style: Style, frame: Frame) -> Option<Layout> {
        if tree.nodes.len() > MOST_NODES {
            return None;
        }
        let nodes = || 0..tree.nodes.len();
        let full = nodes().map(|node| caption(tree, node, style)).collect_vec();
        let room = match frame {
            Frame::Columns(columns) => return Layout::spread(tree, &full, Levels::Tall, EASY_GAP, columns),
            Frame::Pane(room) => room,
        };
        let mut wordless = full.clone();
        for node in nodes().filter(|&node| tree.is_leaf(node) && !tree.nodes[node].word.is_empty()) {
            wordless[node].pop();
        }
        let is_binary = nodes().all(|node| matches!(tree.children(node).count(), 0 | 2));
        let levels = if is_binary { &[Levels::Tall, Levels::Flat][..] } else { &[Levels::Tall] };
        let ways = levels.iter().cartesian_product([&full, &wordless]);
        let layouts =
            ways.filter_map(|(&levels, captions)| Layout::spread(tree, captions, levels, WIDEST_GAP, room.columns));
        layouts.min_by_key(|layout| layout.size.lines.saturating_sub(room.lines))
    }
}
