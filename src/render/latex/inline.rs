//! Text for a paragraph, a cell or a label: words in TeX's text mode, and formulas between `$`.

use itertools::Itertools;

use super::escaped;
use super::measure;
use crate::render::latex_math;
use crate::text::notation::{Math, Row, linear};
use crate::text::{Lang, Piece, Span, Style, Text, Tone, plain};

/// A wider part of a formula, in ems, is opened or set as text, where it can be broken.
const WIDEST_TYPESET: f64 = 20.0;
/// A line may break after more kept digits than this.
const LONGEST_JOINED: usize = 10;
/// TeX reads a line at a time, into a buffer of fixed size.
const LONGEST_SOURCE_LINE: usize = 4000;

/// A stretch of a paragraph in one of TeX's two modes.
enum Run {
    Text(Span),
    Math(Row, Tone),
}

/// Sorts the parts of a formula into runs. Words and long numbers leave it, so that lines can break in them.
fn add_formula(row: Row, tone: Tone, runs: &mut Vec<Run>) {
    for part in row {
        let as_text = |part: Math| Run::Text(Span::new(plain(&linear(&[part], tone, false)), tone));
        let is_long = measure::of_part(&part) > WIDEST_TYPESET;
        match (part, runs.last_mut()) {
            (part @ Math::Group(_), Some(Run::Math(open, _)))
                if !is_long && open.last().is_some_and(Math::is_function) =>
            {
                open.push(part)
            }
            (Math::Group(inside), _) => add_formula(inside, tone, runs),
            (Math::Toned(inner_tone, inside), _) => add_formula(inside, inner_tone, runs),
            (Math::Brackets { open, inside, close }, _) if is_long => {
                add_formula([vec![Math::Sign(open)], inside, vec![Math::Sign(close)]].concat(), tone, runs)
            }
            (part, _) if is_long || matches!(part, Math::Words(_)) => runs.push(as_text(part)),
            (part, Some(Run::Math(open, open_tone))) if *open_tone == tone => open.push(part),
            (Math::Space, _) => runs.push(Run::Text(Span::new(" ", tone))),
            (part, _) => runs.push(Run::Math(vec![part], tone)),
        }
    }
}

/// The runs of a text, neighbours of one mode and one tone being joined.
fn runs(text: &Text, style: Style) -> impl Iterator<Item = Run> + use<> {
    let mut runs = Vec::new();
    for piece in style.pieces(text) {
        match piece.typeset(style) {
            Piece::Words(span) | Piece::Number(span) => runs.push(Run::Text(span)),
            Piece::Math(row, tone) => add_formula(row, tone, &mut runs),
        }
    }
    runs.into_iter().coalesce(|one, other| match (one, other) {
        (Run::Text(one), Run::Text(other)) if one.tone == other.tone => {
            Ok(Run::Text(Span::new(one.text + &other.text, one.tone)))
        }
        apart => Err(apart),
    })
}

/// French sets a space that never breaks before a double sign, and inside its quotation marks.
fn with_french_spaces(latex: String) -> String {
    let spaces = [
        (" :", "~:"),
        (" ;", "\\,;"),
        (" ?", "\\,?"),
        (" !", "\\,!"),
        (" \\%", "\\,\\%"),
        (" \\guillemotright", "~\\guillemotright"),
        ("\\guillemotleft{} ", "\\guillemotleft{}~"),
    ];
    spaces.iter().fold(latex, |latex, (loose, tied)| latex.replace(loose, tied))
}

fn written(run: Run, style: Style) -> String {
    let (latex, tone) = match run {
        Run::Math(row, tone) => {
            let bold = if matches!(tone, Tone::Strong | Tone::Kept | Tone::Name) { "\\boldmath" } else { "" };
            let end = match &row[..] {
                // A sign before a word needs something to stand between.
                [.., sign, Math::Space] if latex_math::is_spaced(sign) => "{}$",
                [.., Math::Space] => "$ ",
                _ => "$",
            };
            (format!("{bold}${}{end}", latex_math::row(&row).trim_end_matches("\\ ").trim_end()), tone)
        }
        Run::Text(Span { text, tone }) => {
            let latex = escaped(&text).replace("   ", "\\quad{}").replace("  ", "\\enspace{} ");
            (if style.lang == Lang::Fr { with_french_spaces(latex) } else { latex }, tone)
        }
    };
    match tone {
        Tone::Strong | Tone::Name => format!("\\textbf{{{latex}}}"),
        Tone::Word => format!("\\texttt{{{latex}}}"),
        // Digits that run on from these start their own count towards a break.
        Tone::Kept if latex.len() > LONGEST_JOINED => format!("\\kept{{{latex}}}\\allowbreak{{}}"),
        Tone::Kept => format!("\\kept{{{latex}}}"),
        _ => latex,
    }
}

/// The name of a result opens its line, with a capital.
fn with_capital(run: Run) -> Run {
    match run {
        Run::Text(Span { text, tone: Tone::Name }) => {
            let mut letters = text.chars();
            let first = letters.next().into_iter().flat_map(char::to_uppercase);
            let is_word = text.chars().take_while(|letter| letter.is_alphabetic()).count() > 1;
            Run::Text(Span::new(if is_word { first.chain(letters).collect() } else { text.clone() }, Tone::Name))
        }
        other => other,
    }
}

/// Text for a paragraph or a cell.
pub fn inline(text: &Text, style: Style) -> String {
    let mut runs = runs(text, style);
    let first = runs.next().map(with_capital);
    let latex: String = first.into_iter().chain(runs).map(|run| written(run, style)).collect();
    if latex.len() > LONGEST_SOURCE_LINE { latex.replace(' ', "\n").replace("\n\n", "\n") } else { latex }
}

/// Text for a picture or the head of a column, where a stacked fraction has no room.
pub fn label(text: &Text, style: Style) -> String {
    let flat = |run| match run {
        Run::Math(row, tone) => Run::Math(latex_math::slashed(&row), tone),
        words => words,
    };
    runs(text, style).map(|run| written(flat(run), style)).collect()
}
