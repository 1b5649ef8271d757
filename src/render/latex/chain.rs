//! Chains of equalities as one display: on a line if they fit, else one `=` under another.

use itertools::Itertools;

use super::{inline, measure};
use crate::render::latex_math;
use crate::render::words_and_formulas::with_signs;
use crate::text::notation::{Math, Row};
use crate::text::{Style, Text, Tone};
use crate::view::Equation;

/// The indent of a display, in ems, and some room to spare.
const MARGIN: f64 = 3.0;
/// Wider brackets may be broken.
const WIDEST_BRACKETS: f64 = 20.0;
/// After a wider left side, the other sides start under it instead of beside it.
const WIDEST_LEFT: f64 = 10.0;
/// The indent of a side that goes on, or that starts under its left side.
const INDENT: f64 = 2.0;
/// A display of more lines may run over pages.
const LONGEST_UNBROKEN: usize = 10;

/// A text wholly as a formula, in which words are `\text`.
fn as_row(text: &Text, style: Style) -> Row {
    opened(with_signs(style.as_formula(text)))
}

/// A row whose signs are all at its top level, where it can be broken, but for those in short brackets.
fn opened(row: Row) -> Row {
    let mut parts = Row::new();
    for part in row {
        match part {
            Math::Group(inside) if !parts.last().is_some_and(Math::is_function) => parts.extend(opened(inside)),
            Math::Words(words) if words.trim().is_empty() => parts.push(Math::Space),
            Math::Toned(tone, inside) => parts.extend(only_last_side_toned(tone, inside)),
            Math::Brackets { open, inside, close } if measure::of_row(&inside) > WIDEST_BRACKETS => {
                parts.extend([vec![Math::Sign(open)], opened(inside), vec![Math::Sign(close)]].concat())
            }
            other => parts.push(other),
        }
    }
    parts
}

/// Of `= 7/4 = 1.75`, only the value at the end stands out.
fn only_last_side_toned(tone: Tone, row: Row) -> Row {
    let mut row = opened(row);
    let last = row.split_off(row.iter().rposition(|part| matches!(part, Math::Relation(_))).map_or(0, |sign| sign + 1));
    let value: Row = last.into_iter().skip_while(|part| *part == Math::Space).collect();
    row.extend((!row.is_empty() || value.is_empty()).then_some(Math::Space));
    row.extend((!value.is_empty()).then_some(Math::Toned(tone, value)));
    row
}

/// A side in lines of at most `room`, each broken before a sign; none if a term is wider than that.
fn broken(side: &[Math], room: f64) -> Option<Vec<Row>> {
    let is_break = |place: usize| {
        let is_sign = matches!(side[place], Math::Sign('+' | '−' | '·' | '×') | Math::Relation(_));
        let follows_term = side[..place].iter().rfind(|part| **part != Math::Space);
        is_sign && side[place - 1] == Math::Space && !matches!(follows_term, None | Some(Math::Relation(_)))
    };
    let cuts = [0].into_iter().chain((1..side.len()).filter(|&place| is_break(place))).chain([side.len()]);
    let mut lines: Vec<Row> = Vec::new();
    for (start, end) in cuts.tuple_windows() {
        let (term, width) = (&side[start..end], measure::of_row(&side[start..end]));
        match lines.last_mut() {
            _ if width > room - INDENT => return None,
            Some(line) if measure::of_row(line) + width <= room - INDENT => line.extend_from_slice(term),
            _ => lines.push(term.to_vec()),
        }
    }
    Some(lines)
}

/// The lines of one chain in `align*`, unless it holds something that only a paragraph can break.
fn aligned(equation: &Equation, style: Style, room: f64) -> Option<Vec<String>> {
    let left = as_row(&equation.left, style);
    let sides = equation.sides.iter().map(|side| as_row(side, style)).collect_vec();
    let (name, width) = (latex_math::row(&left), measure::of_row(&left));
    if width + sides.iter().map(|side| measure::of_row(side)).sum::<f64>() <= room {
        return Some(vec![format!("{name} &{}", sides.iter().map(|side| latex_math::row(side)).join(" "))]);
    }
    let is_beside = width <= WIDEST_LEFT;
    let (margin, start) = if is_beside { (width, "&") } else { (INDENT, "&\\qquad ") };
    let mut lines = Vec::new();
    for side in &sides {
        for (place, line) in broken(side, room - margin)?.iter().enumerate() {
            lines.push(format!("{start}{}{}", if place == 0 { "" } else { "\\qquad " }, latex_math::row(line)));
        }
    }
    if is_beside {
        lines.first_mut()?.insert_str(0, &format!("{name} "));
    } else {
        lines.insert(0, (width <= room).then(|| format!("&{name}"))?);
    }
    Some(lines)
}

/// Chains that follow one another, on lines of some width.
pub fn display<'a>(equations: impl Iterator<Item = &'a Equation>, style: Style, width: f64) -> String {
    let same_left = |one: &&Equation, next: &&Equation| style.string(&one.left) == style.string(&next.left);
    let one_display = |chains: &[&Equation]| {
        let lines: Option<Vec<Vec<String>>> =
            chains.iter().map(|chain| aligned(chain, style, width - MARGIN)).collect();
        let as_paragraph = |chain: &&Equation| format!("\\par\\remark{{{}}}", inline(&chain.inline(), style));
        match lines {
            Some(lines) => {
                let lines = lines.concat();
                let line_end = if lines.len() > LONGEST_UNBROKEN { " \\displaybreak[1]\\\\\n" } else { " \\\\\n" };
                format!("\\noindent\\begin{{align*}}\n{}\n\\end{{align*}}", lines.join(line_end))
            }
            None => chains.iter().map(as_paragraph).join("\n"),
        }
    };
    equations.collect_vec().chunk_by(same_left).map(one_display).join("\n")
}
