//! Measures the room that each view of a solution asks for.

use crate::problem::Solution;
use crate::problem::results::Results;
use crate::render::text_page::{Room, TextPage};
use crate::render::{line, text_pictures};
use crate::text::Style;
use crate::tui::widgets::tiling::{Demand, Size};
use crate::view::Focus;

/// Paragraphs and pictures are hard to read in fewer columns.
const NARROWEST: usize = 36;
/// A picture that needs more columns than this is measured in its narrow form.
const WIDEST_PICTURE: usize = 110;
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
        Demands { style, views, results_view: Results(solution).view() }
    }
}

fn measure(solution: &Solution, view: usize, style: Style) -> Demand {
    let focus = Focus { selected: Some(0), working: true, ..solution.finished() };
    let blocks = Results(solution).blocks(view, focus);
    let pictures: Vec<_> =
        blocks.iter().filter_map(|block| text_pictures::wanted_size(block, style, WIDEST_PICTURE)).collect();
    let chart = pictures.iter().map(|size| size.lines).sum();
    let page = |blocks, columns| TextPage::new(blocks, style, Room { text: columns, picture: columns, chart });

    let is_long = solution.working.items() > MOST_MEASURED_ITEMS;
    let narrow = page(blocks, NARROWEST);
    let lines = narrow.lines_under_head(0..if is_long { GLANCED_LINES } else { MEASURED_LINES });
    // Later rows of a long view have longer words.
    let unseen = if is_long { WIDER[1] } else { 0 };
    let uncut = lines.iter().map(|line| line::width(line) + unseen).fold(NARROWEST, usize::max);
    let at_ease = pictures.iter().map(|size| size.columns).fold(uncut, usize::max);

    let framed = |columns: usize, lines: usize| Size { width: columns + FRAME.width, height: lines + FRAME.height };
    let measured = |columns: usize| framed(columns, page(Results(solution).blocks(view, focus), columns).height());
    let frames = if is_long {
        vec![framed(at_ease, narrow.height())]
    } else {
        WIDER.map(|more| measured(at_ease + more)).into()
    };
    Demand { least_width: uncut + FRAME.width, frames }
}
