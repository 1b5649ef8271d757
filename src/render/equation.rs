//! Sets a chain of equalities as on a blackboard: on one line if it fits, else one `=` under another.

use super::line;
use super::line::{Line, push};
use crate::text::{Span, Style, Tone};
use crate::view::Equation;

const INDENT: usize = 2;
/// Lines are broken here even where the output has no edge.
const WIDEST: usize = 78;
/// After a longer left side, the other sides start under it instead of beside it.
const WIDEST_LEFT: usize = 14;

/// The lines of an equation, at most `columns` wide.
pub fn lines(equation: &Equation, style: Style, columns: usize) -> Vec<Line> {
    let room = columns.min(WIDEST).saturating_sub(INDENT).max(1);
    let left = style.spans(&equation.left);
    let sides: Vec<Line> = equation.sides.iter().map(|side| style.spans(side)).collect();
    let mut whole = left.clone();
    for side in &sides {
        whole.push(Span::new(" ", Tone::Plain));
        whole.extend_from_slice(side);
    }
    if sides.is_empty() || line::width(&whole) <= room {
        return line::wrap(&whole, room).into_iter().map(|line| shifted(line, INDENT)).collect();
    }
    let is_beside = line::width(&left) <= WIDEST_LEFT.min(room / 3);
    let margin = if is_beside { line::width(&left) + 1 } else { INDENT };
    let mut sides = sides.iter().flat_map(|side| broken(side, room.saturating_sub(margin))).peekable();
    let mut first = left;
    if let Some(side) = sides.next_if(|side| is_beside || line::width(&first) + 1 + line::width(side) <= room) {
        push(&mut first, " ", Tone::Plain);
        first.extend(side);
    }
    let rest = sides.map(|side| shifted(side, margin));
    line::wrap(&first, room).into_iter().chain(rest).map(|line| shifted(line, INDENT)).collect()
}

fn shifted(line: Line, columns: usize) -> Line {
    [Span::new(" ".repeat(columns), Tone::Plain)].into_iter().chain(line).collect()
}

/// One side, broken before a sign; the lines after the first start past its `=`.
fn broken(side: &[Span], columns: usize) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for term in terms(side) {
        match lines.last_mut() {
            Some(last) if line::width(last) + line::width(&term) <= columns => last.extend(term),
            Some(_) => lines.push(shifted(term, 1)),
            None => lines.push(term),
        }
    }
    lines.iter().flat_map(|line| line::wrap(line, columns.max(1))).collect()
}

/// The pieces of a side, each from the space before a sign that stands outside brackets.
fn terms(side: &[Span]) -> Vec<Line> {
    let glyphs: Vec<(char, Tone)> =
        side.iter().flat_map(|span| span.text.chars().map(|glyph| (glyph, span.tone))).collect();
    let (mut terms, mut term, mut depth) = (Vec::new(), Line::new(), 0usize);
    for (place, &(glyph, tone)) in glyphs.iter().enumerate() {
        match (glyph, &glyphs[place + 1..]) {
            ('(', _) => depth += 1,
            (')', _) => depth = depth.saturating_sub(1),
            (' ', [('+' | '−' | '-' | '·' | '*' | '=' | '≈' | '~', _), (' ', _), ..]) if depth == 0 => {
                terms.push(std::mem::take(&mut term));
            }
            _ => {}
        }
        push(&mut term, glyph.encode_utf8(&mut [0; 4]), tone);
    }
    terms.push(term);
    terms
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::plain;

    fn set(columns: usize) -> Vec<String> {
        let equation = Equation { left: "V".into(), sides: vec!["= (1 − 2) + (3 − 4) + 5".into(), "= 3".into()] };
        lines(&equation, Style::default(), columns).iter().map(|line| plain(line)).collect()
    }

    #[test]
    fn a_chain_that_fits_takes_one_line() {
        assert_eq!(set(40), ["  V = (1 − 2) + (3 − 4) + 5 = 3"]);
    }

    #[test]
    fn a_long_side_breaks_before_a_sign_outside_brackets() {
        assert_eq!(set(20), ["  V = (1 − 2)", "      + (3 − 4) + 5", "    = 3"]);
    }
}
