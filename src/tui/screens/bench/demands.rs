//! Measures the room that each view of a solution asks for.

use crate::problem::Solution;
use crate::problem::view::{Block, Focus};
use crate::render::line;
use crate::render::page::{Page, Room};
use crate::render::pictures::tree;
use crate::text::Style;
use crate::tui::widgets::tiling::{Demand, Size};

/// Paragraphs and pictures are hard to read in fewer columns.
const NARROWEST: usize = 36;
/// The lines that a chart asks for.
const CHART_LINES: usize = 12;
/// A tree that needs more columns than this is measured sideways.
const WIDEST_TREE: usize = 110;
/// What a frame and its margins add to a page.
const FRAME: Size = Size { width: 4, height: 2 };
/// Each view is also measured with this many more columns.
const WIDER: [usize; 5] = [0, 6, 14, 28, 56];
/// The width of a view is that of its first lines.
const MEASURED_LINES: usize = 40;
/// A view of more rows scrolls whatever its pane, so a glance at it is enough.
const MOST_MEASURED_ITEMS: usize = 64;
/// The lines of such a glance.
const GLANCED_LINES: usize = 8;

/// What the views of a solution ask for.
#[derive(Clone)]
pub struct Demands {
    /// The style that they were measured in.
    pub style: Style,
    /// One for each view.
    pub views: Vec<Demand>,
    /// The view in which the results stand.
    pub results_view: usize,
}

impl Demands {
    /// Measures the finished construction, so that panes hold still while it is replayed.
    pub fn of(solution: &Solution, style: Style) -> Demands {
        let views = (0..solution.working.titles().len()).map(|view| measure(solution, view, style)).collect();
        Demands { style, views, results_view: solution.results_view() }
    }
}

fn measure(solution: &Solution, view: usize, style: Style) -> Demand {
    let focus = Focus { selected: Some(0), ..solution.finished(true) };
    let tree_size = |block: &Block| match block {
        Block::Tree(tree, _) => Some(tree::wanted_size(tree, style, WIDEST_TREE)),
        _ => None,
    };
    let tree = solution.blocks(view, focus).iter().find_map(tree_size);
    let chart = tree.map_or(CHART_LINES, |size| size.lines);
    let page =
        |columns| Page::new(solution.blocks(view, focus), style, Room { text: columns, picture: columns, chart });
    let is_long = solution.working.items() > MOST_MEASURED_ITEMS;
    let narrowest = tree.map_or(0, |size| size.columns).max(NARROWEST);
    let narrow = page(narrowest);
    let lines = narrow.lines(0..if is_long { GLANCED_LINES } else { MEASURED_LINES }, true);
    let least = lines.iter().map(|line| line::width(line)).fold(narrowest, usize::max);
    let framed = |columns: usize, lines: usize| Size { width: columns + FRAME.width, height: lines + FRAME.height };
    if is_long {
        // Later rows have longer words.
        return Demand(vec![framed(least + WIDER[1], narrow.height())]);
    }
    Demand(WIDER.iter().map(|more| framed(least + more, page(least + more).height())).collect())
}
