//! A frame as an SVG picture. Lines and blocks are shapes, so that they join in any font.

use std::collections::BTreeMap;

use itertools::Itertools;
use ratatui::buffer::{Buffer, Cell};
use ratatui::style::{Color, Modifier};

const CELL_WIDTH: usize = 8;
const CELL_HEIGHT: usize = 18;
const MARGIN: usize = 12;
const PAPER: &str = "#1b1d23";
/// Blocks from one eighth of a cell to all of it.
const BLOCKS: &str = "▏▎▍▌▋▊▉█";
/// The characters with an arm to the left, to the right, up and down.
const ARMS: [(&str, &str); 4] =
    [("─┐┘┤┬┴┼━┓┛┫┳┻┹┺┸", "h-4"), ("─┌└├┬┴┼━┏┗┣┳┻┹┺┸", "h4"), ("│└┘├┤┴┼┃┗┛┣┫┻┹┺┸", "v-9"), ("│┌┐├┤┬┼┃┏┓┣┫┳", "v9")];

fn ink(cell: &Cell) -> &'static str {
    match cell.fg {
        Color::Indexed(1) => "#f0717a",
        Color::Indexed(2) => "#8fd17a",
        Color::Indexed(5) => "#e08fe8",
        Color::Indexed(6) => "#56c8d8",
        _ if cell.modifier.contains(Modifier::DIM) => "#8b919c",
        _ => "#dfe2e7",
    }
}

/// The attributes of the text of a cell.
fn font(cell: &Cell) -> String {
    let has = |modifier| cell.modifier.contains(modifier);
    let fill = if has(Modifier::REVERSED) { PAPER } else { ink(cell) };
    format!(r#"fill="{fill}"{}"#, if has(Modifier::BOLD) { r#" font-weight="bold""# } else { "" })
}

/// What is drawn, gathered by its attributes.
#[derive(Default)]
struct Layers {
    fills: BTreeMap<&'static str, String>,
    strokes: BTreeMap<&'static str, String>,
    /// For each font and baseline, the characters with their places.
    letters: BTreeMap<(usize, String), Vec<(usize, String)>>,
}

impl Layers {
    fn add(&mut self, cell: &Cell, x: usize, y: usize) {
        let glyph = cell.symbol();
        let arms = ARMS.iter().filter(|(glyphs, _)| glyphs.contains(glyph)).map(|(_, arm)| arm).collect_vec();
        if cell.modifier.contains(Modifier::REVERSED) {
            *self.fills.entry(ink(cell)).or_default() += &format!("M{x} {y}h{CELL_WIDTH}v{CELL_HEIGHT}H{x}z");
        }
        if let Some(eighths) = BLOCKS.chars().position(|block| glyph.starts_with(block)) {
            *self.fills.entry(ink(cell)).or_default() += &format!("M{x} {}h{}v14H{x}z", y + 2, eighths + 1);
        } else if !arms.is_empty() {
            let centre = format!("M{} {}", x + CELL_WIDTH / 2, y + CELL_HEIGHT / 2);
            self.strokes.entry(ink(cell)).or_default().extend(arms.iter().map(|arm| format!("{centre}{arm}")));
        } else if glyph != " " {
            let escaped = glyph.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
            self.letters.entry((y + 13, font(cell))).or_default().push((x, escaped));
        }
    }
}

/// The picture of a frame.
pub fn svg(frame: &Buffer) -> String {
    let mut layers = Layers::default();
    for at in frame.area.positions() {
        layers.add(&frame[at], MARGIN + usize::from(at.x) * CELL_WIDTH, MARGIN + usize::from(at.y) * CELL_HEIGHT);
    }
    let width = usize::from(frame.area.width) * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(frame.area.height) * CELL_HEIGHT + 2 * MARGIN;
    let family = "DejaVu Sans Mono, Menlo, Consolas, monospace";
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="{family}" font-size="13">"#
        ),
        format!(r#"<rect width="{width}" height="{height}" rx="8" fill="{PAPER}"/>"#),
    ];
    lines.extend(layers.fills.iter().map(|(ink, path)| format!(r#"<path fill="{ink}" d="{path}"/>"#)));
    lines.extend(layers.strokes.iter().map(|(ink, path)| format!(r#"<path stroke="{ink}" fill="none" d="{path}"/>"#)));
    for ((y, font), letters) in &layers.letters {
        let placed: String = letters.iter().map(|(x, letter)| format!(r#"<tspan x="{x}">{letter}</tspan>"#)).collect();
        lines.push(format!(r#"<text y="{y}" {font}>{placed}</text>"#));
    }
    lines.join("\n") + "\n</svg>\n"
}
