//! Blocks that stay together: the items of a list, and the answer of a key.

use std::io;

use itertools::Itertools;

use super::{LatexWriter, inline, measure, table};
use crate::render::vector_pictures::VectorPicture;
use crate::text::{Style, Text};
use crate::view::{Block, Group, Role};

/// A group of more lines may break, rather than leave most of a page empty.
const LONGEST_KEPT: f64 = 44.0;
/// The height of a line, in points.
const LEADING: f64 = 13.6;
/// The room at the right of a question for its points, in ems.
const ASIDE: f64 = 4.5;
/// What an item loses to the blank after its label, and to the rule beside its answer.
const LABEL_AND_RULE: f64 = 1.3;

/// About how many lines some blocks take; none if one of them must be able to break.
fn height(blocks: &[Block], style: Style) -> Option<f64> {
    let lines = |text: &Text| {
        let breaks = style.string(text).matches('\n').count() as f64;
        (measure::of_text(text, style) / (measure::LINE - 2.0 * ASIDE)).ceil() + breaks + 0.2
    };
    let of_block = |block: &Block| match block {
        Block::Line(text) | Block::Fixed(text) => Some(lines(text)),
        Block::Equation(equation) => Some(lines(&equation.left) + 2.0 * equation.sides.iter().map(lines).sum::<f64>()),
        Block::Table(found) => table::height(found, style),
        Block::Group(group) => height(&group.blocks, style),
        picture => Some(VectorPicture::of(picture, style).size.1 / LEADING),
    };
    blocks.iter().map(of_block).sum()
}

fn is_one_paragraph(group: &Group) -> bool {
    matches!(group.blocks[..], [Block::Line(_)])
}

impl LatexWriter<'_> {
    /// One group, or the items of one list.
    pub(super) fn groups(&mut self, run: &[Block]) -> io::Result<()> {
        let groups = run.iter().filter_map(|block| if let Block::Group(group) = block { Some(group) } else { None });
        match groups.collect_vec()[..] {
            [group @ Group { role: Role::Together, .. }] => self.kept(group).and_then(|()| writeln!(self.out, "\n")),
            [group @ Group { role: Role::Answer, .. }] => self.answer(group),
            ref items => self.list(items),
        }
    }

    fn fits_a_page(&self, group: &Group) -> bool {
        height(&group.blocks, self.style).is_some_and(|lines| lines <= LONGEST_KEPT)
    }

    /// The blocks of a group in a box of some width, which a page never cuts.
    fn boxed(&mut self, group: &Group, width: &str) -> io::Result<()> {
        writeln!(self.out, "\\begin{{together}}{{{width}}}")?;
        let was_boxed = std::mem::replace(&mut self.is_boxed, true);
        self.blocks(&group.blocks)?;
        self.is_boxed = was_boxed;
        write!(self.out, "\\end{{together}}")
    }

    fn kept(&mut self, group: &Group) -> io::Result<()> {
        if self.is_boxed || is_one_paragraph(group) || !self.fits_a_page(group) {
            return self.blocks(&group.blocks);
        }
        self.boxed(group, "\\linewidth")
    }

    fn answer(&mut self, group: &Group) -> io::Result<()> {
        if !self.fits_a_page(group) {
            return self.blocks(&group.blocks);
        }
        write!(self.out, "\\mbox{{{{\\color{{inkAccent}}\\vrule width 1pt}}\\hspace{{7pt}}")?;
        self.boxed(group, "\\dimexpr\\linewidth-8pt")?;
        writeln!(self.out, "}}\n")
    }

    fn list(&mut self, items: &[&Group]) -> io::Result<()> {
        let parts = |group: &Group| match &group.role {
            Role::Item { label, aside } => (label.clone(), aside.clone()),
            _ => (Text::EMPTY, None),
        };
        let widest = items.iter().map(|item| measure::of_text(&parts(item).0, self.style)).fold(1.0, f64::max);
        let right = if items.iter().any(|item| parts(item).1.is_some()) { ASIDE } else { 0.0 };
        let is_tight = items.iter().all(|item| is_one_paragraph(item));
        let gap = if is_tight { "0pt" } else { "1.5ex" };
        writeln!(self.out, "\\begin{{items}}{{{widest:.1}em}}{{{right:.1}em}}{{{gap}}}")?;
        let outer = self.width;
        self.width -= widest + right + LABEL_AND_RULE;
        for item in items {
            let (label, aside) = parts(item);
            // Numbers line up at their right, and the boxes of choices at their left.
            let fill = if self.style.string(&label).starts_with(['☐', '☒']) { "\\hfill" } else { "" };
            write!(self.out, "\\item[{{{}}}{fill}] ", inline(&label, self.style))?;
            if let Some(aside) = aside {
                write!(self.out, "\\aside{{{}}}", inline(&aside, self.style))?;
            }
            self.kept(item)?;
            if !is_one_paragraph(item) {
                writeln!(self.out)?;
            }
        }
        self.width = outer;
        writeln!(self.out, "\\end{{items}}\n")
    }
}
