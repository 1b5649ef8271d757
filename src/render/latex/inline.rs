//! Text for a paragraph, a cell or a label: words in TeX's text mode, and formulas between `$`.

use super::measure;
use crate::render::latex_escape::escaped;
use crate::render::latex_math;
use crate::render::words_and_formulas::{Run, TonedPart, runs};
use crate::text::notation::{Math, Row};
use crate::text::{Lang, Span, Style, Text, Tone};

/// A wider part of a formula, in ems, is set as text, where it can be broken.
const WIDEST_TYPESET: f64 = 24.0;
/// A line may break after more kept digits than this.
const LONGEST_JOINED: usize = 10;
/// TeX reads a line at a time, into a buffer of fixed size.
const LONGEST_SOURCE_LINE: usize = 4000;

/// How fractions are written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fractions {
    Stacked,
    Slashed,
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

fn toned(latex: String, tone: Tone) -> String {
    match tone {
        Tone::Strong | Tone::Name => format!("\\textbf{{{latex}}}"),
        Tone::Word => format!("\\texttt{{{latex}}}"),
        Tone::Kept => format!("\\kept{{{latex}}}"),
        _ => latex,
    }
}

fn words(Span { text, tone }: Span, style: Style) -> String {
    let latex = escaped(&text).replace("   ", "\\quad{}").replace("  ", "\\enspace{} ");
    // Digits that run on from these start their own count towards a break.
    let may_break = if tone == Tone::Kept && text.len() > LONGEST_JOINED { "\\allowbreak{}" } else { "" };
    toned(if style.lang == Lang::Fr { with_french_spaces(latex) } else { latex }, tone) + may_break
}

/// Terms of one tone between `$`. A sign at either end is given something to stand beside.
fn formula(terms: &[TonedPart], fractions: Fractions) -> String {
    let (row, tone): (Row, Tone) = (terms.iter().map(|term| term.math.clone()).collect(), terms[0].tone);
    let start = match &row[..] {
        [Math::Space] => return " ".into(),
        [Math::Space, sign, ..] if latex_math::is_spaced(sign) => "${}",
        [Math::Space, ..] => " $",
        _ => "$",
    };
    let end = match &row[..] {
        [.., sign, Math::Space] if latex_math::is_spaced(sign) => "{}$",
        [_, .., Math::Sign('+' | '−' | '×')] => "{}$",
        [.., Math::Space] => "$ ",
        _ => "$",
    };
    let latex = latex_math::row(&if fractions == Fractions::Slashed { latex_math::slashed(&row) } else { row });
    let bold = if matches!(tone, Tone::Strong | Tone::Kept | Tone::Name) { "\\boldmath" } else { "" };
    toned(format!("{bold}{start}{}{end}", latex.trim_end_matches("\\ ").trim()), tone)
}

fn written(text: &Text, style: Style, fractions: Fractions) -> String {
    let spelt = |run| match run {
        Run::Words(span) => words(span, style),
        Run::Formula(terms) => terms.chunk_by(|a, b| a.tone == b.tone).map(|same| formula(same, fractions)).collect(),
    };
    let latex: String =
        runs(text, style, |part| measure::of_part(part) <= WIDEST_TYPESET).into_iter().map(spelt).collect();
    if latex.len() > LONGEST_SOURCE_LINE { latex.replace(' ', "\n").replace("\n\n", "\n") } else { latex }
}

/// Text for a paragraph or a cell.
pub fn inline(text: &Text, style: Style) -> String {
    written(text, style, Fractions::Stacked)
}

/// Text for a picture or the head of a column, where a stacked fraction has no room.
pub fn label(text: &Text, style: Style) -> String {
    written(text, style, Fractions::Slashed)
}
