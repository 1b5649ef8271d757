//! Sets a chain of equalities as on a blackboard: on one line if it fits, else one `=` under another.

use itertools::Itertools;

use super::line;
use super::line::{Line, push};
use crate::text::notation::{Math, Row, in_ascii, in_unicode};
use crate::text::{Span, Style, Text, Tone};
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
    let mut whole = left.clone();
    for side in &equation.sides {
        whole.push(Span::new(" ", Tone::Plain));
        whole.extend(style.spans(side));
    }
    if equation.sides.is_empty() || line::width(&whole) <= room {
        return line::wrap(&whole, room).into_iter().map(|line| shifted(line, INDENT)).collect();
    }
    let is_beside = line::width(&left) <= WIDEST_LEFT.min(room / 3);
    let margin = if is_beside { line::width(&left) + 1 } else { INDENT };
    let mut sides = equation.sides.iter().flat_map(|side| broken(side, style, room.saturating_sub(margin))).peekable();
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
fn broken(side: &Text, style: Style, columns: usize) -> Vec<Line> {
    let mut lines: Vec<Line> = Vec::new();
    for term in terms(side, style) {
        match lines.last_mut() {
            Some(last) if line::width(last) + line::width(&term) <= columns => last.extend(term),
            Some(_) => lines.push(shifted(term, 1)),
            None => lines.push(term),
        }
    }
    lines.iter().flat_map(|line| line::wrap(line, columns.max(1))).collect()
}

/// The pieces of a side, each from the space before a sign that stands outside round brackets.
fn terms(side: &Text, style: Style) -> Vec<Line> {
    let parts = opened(style.as_formula(side), Tone::Plain, style.ascii);
    let is_break = |place: &usize| match &parts[*place..] {
        [(Math::Space, _), (sign, _), (Math::Space, _), ..] => {
            matches!(sign, Math::Sign('+' | '−' | '·') | Math::Relation('=' | '≈'))
        }
        _ => false,
    };
    let cuts = [0].into_iter().chain((0..parts.len()).filter(is_break)).chain([parts.len()]);
    let written = |(start, end): (usize, usize)| {
        let term: Row = parts[start..end].iter().map(|(part, tone)| Math::Toned(*tone, vec![part.clone()])).collect();
        if style.ascii { in_ascii(&term, Tone::Plain) } else { in_unicode(&term, Tone::Plain) }
    };
    cuts.tuple_windows().map(written).collect()
}

/// The parts of a row between which a line may end, each with its tone.
fn opened(row: Row, tone: Tone, ascii: bool) -> Vec<(Math, Tone)> {
    // ASCII writes `ceil(…)` and `floor(…)`.
    let is_round = |open: char| open == '(' || (ascii && "⌈⌊".contains(open));
    let (mut parts, mut row) = (Vec::new(), row.into_iter().peekable());
    while let Some(part) = row.next() {
        if let Some(argument) = row.next_if(|next| part.is_function() && matches!(next, Math::Group(_))) {
            parts.push((Math::Group(vec![part, argument]), tone));
            continue;
        }
        match part {
            Math::Group(inside) => parts.extend(opened(inside, tone, ascii)),
            Math::Toned(inner, inside) => parts.extend(opened(inside, inner, ascii)),
            Math::Words(gap) if gap == " " => parts.push((Math::Space, tone)),
            Math::Brackets { open, inside, close } if !is_round(open) => {
                parts.push((Math::Sign(open), tone));
                parts.extend(opened(inside, tone, ascii));
                parts.push((Math::Sign(close), tone));
            }
            other => parts.push((other, tone)),
        }
    }
    parts
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::plain;

    fn set(columns: usize) -> Vec<String> {
        let equation =
            Equation { left: "V".into(), sides: vec![Text::notation("= (1 − 2) + (3 − 4) + 5"), "= 3".into()] };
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
