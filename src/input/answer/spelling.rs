//! One spelling for each sign of an answer, whether it was typed in ASCII, in LaTeX or in words.

use crate::input::names;

/// Other ways to write a sign.
const SPELLINGS: &[(&str, &str)] = &[
    ("$", ""),
    ("\\(", ""),
    ("\\)", ""),
    (" ✓", ""),
    (" ✔", ""),
    ("\\left", ""),
    ("\\rightarrow", "→"),
    ("\\right", ""),
    ("\\approx", "≈"),
    ("\\simeq", "≈"),
    ("\\sim", "≈"),
    ("\\leqslant", "≤"),
    ("\\geqslant", "≥"),
    ("\\leq", "≤"),
    ("\\geq", "≥"),
    ("\\le", "≤"),
    ("\\ge", "≥"),
    ("\\neq", "≠"),
    ("\\ne", "≠"),
    ("\\to", "→"),
    ("\\Rightarrow", "⇒"),
    ("\\implies", "⇒"),
    ("\\infty", "∞"),
    ("\\%", "%"),
    ("\\,", " "),
    ("\\;", " "),
    ("\\ ", " "),
    ("=/=", "≠"),
    ("<=>", "⇒"),
    ("-->", "→"),
    ("->", "→"),
    ("=>", "⇒"),
    ("<=", "≤"),
    (">=", "≥"),
    ("!=", "≠"),
    ("<>", "≠"),
    ("⩽", "≤"),
    ("⩾", "≥"),
    ("’", "'"),
    (" est inférieur à ", " < "),
    (" est inférieure à ", " < "),
    (" est supérieur à ", " > "),
    (" est supérieure à ", " > "),
    (" inférieur à ", " < "),
    (" supérieur à ", " > "),
    (" that is ", " soit "),
    (" càd ", " soit "),
    (" c'est-à-dire ", " soit "),
    (" i.e. ", " soit "),
    ("plus l'infini", "∞"),
    (" is less than ", " < "),
    (" is greater than ", " > "),
];

/// An answer without its quotes, emphasis and LaTeX dress, and with one spelling for each sign.
pub fn tidy(text: &str) -> String {
    let bare = names::undecorated(text.trim().trim_matches(['"', '“', '”', '«', '»']).trim());
    let bare = bare.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(bare);
    let bare = without_numbering(bare);
    let mut text = SPELLINGS.iter().fold(bare.to_string(), |text, (from, to)| text.replace(from, to));
    for command in ["\\text{", "\\mathrm{", "\\textbf{", "\\mathbf{", "\\texttt{", "\\boxed{"] {
        let mut pieces = text.split(command);
        let start = pieces.next().unwrap_or_default().to_string();
        text = pieces.fold(start, |text, piece| text + " " + &without_closing_brace(piece));
    }
    text
}

/// What follows the `a)` or `2)` of a question.
fn without_numbering(text: &str) -> &str {
    let is_numbering = |mark: &str| mark.len() <= 2 && mark.bytes().all(|byte| byte.is_ascii_alphanumeric());
    text.split_once(") ").filter(|(mark, _)| is_numbering(mark)).map_or(text, |(_, rest)| rest)
}

fn without_closing_brace(text: &str) -> String {
    match closing(text, ['{', '}']) {
        Some(end) => format!("{} {}", &text[..end], &text[end + 1..]),
        None => text.into(),
    }
}

/// Where the bracket that was opened just before `text` closes.
pub fn closing(text: &str, [open, close]: [char; 2]) -> Option<usize> {
    let mut depth = 1;
    let end = text.char_indices().find(|&(_, glyph)| {
        depth += i32::from(glyph == open) - i32::from(glyph == close);
        depth == 0
    });
    end.map(|(at, _)| at)
}
