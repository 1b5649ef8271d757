//! The one table of special characters, their ASCII stand-ins, and the escaping of control characters.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// Raised digits and signs, in the order of [`LEVEL`].
pub const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿᵏˡⁱᵐ";
/// Lowered digits and signs, in the order of [`LEVEL`].
pub const LOWERED: &str = "₀₁₂₃₄₅₆₇₈₉₋₊ₙₖₗᵢₘ";
const LEVEL: &str = "0123456789-+nklim";

/// Characters, their ASCII spelling and their LaTeX spelling. What draws a picture keeps its width.
const GLYPHS: &[(&str, &str, &str)] = &[
    ("─┄━", "-", "-"),
    ("│┊", "|", "\\textbar{}"),
    ("┌┐└┘├┤┬┴┼", "+", "+"),
    ("╮", "]", "\\ensuremath{\\rceil}"),
    ("╯", "]", "\\ensuremath{\\rfloor}"),
    ("●•", "*", "\\textbullet{}"),
    ("○", "o", "\\ensuremath{\\circ}"),
    ("◆", "@", "\\ensuremath{\\diamond}"),
    ("█▒", "#", "\\#"),
    ("░", ".", "."),
    ("╱", "/", "/"),
    ("╲", "\\", "\\textbackslash{}"),
    ("·", "*", "\\ensuremath{\\cdot}"),
    ("×", "x", "\\ensuremath{\\times}"),
    ("−", "-", "\\ensuremath{-}"),
    ("–‑", "-", "\\textendash{}"),
    ("—", "--", "\\textemdash{}"),
    ("…", "...", "\\dots{}"),
    ("≈", "~", "\\ensuremath{\\approx}"),
    ("≤", "<=", "\\ensuremath{\\le}"),
    ("≥", ">=", "\\ensuremath{\\ge}"),
    ("≠", "!=", "\\ensuremath{\\ne}"),
    ("±", "+-", "\\ensuremath{\\pm}"),
    ("∞", "inf", "\\ensuremath{\\infty}"),
    ("→↦", "->", "\\ensuremath{\\to}"),
    ("←", "<-", "\\ensuremath{\\leftarrow}"),
    ("↑▲", "^", "\\ensuremath{\\uparrow}"),
    ("↓▼", "v", "\\ensuremath{\\downarrow}"),
    ("⇒", "=>", "\\ensuremath{\\Rightarrow}"),
    ("⌈", "ceil(", "\\ensuremath{\\lceil}"),
    ("⌉", ")", "\\ensuremath{\\rceil}"),
    ("⌊", "floor(", "\\ensuremath{\\lfloor}"),
    ("⌋", ")", "\\ensuremath{\\rfloor}"),
    ("√", "sqrt", "\\ensuremath{\\surd}"),
    ("‖", "||", "\\ensuremath{\\|}"),
    ("∅", "{}", "\\ensuremath{\\emptyset}"),
    ("∈", "in", "\\ensuremath{\\in}"),
    ("∉", "not in", "\\ensuremath{\\notin}"),
    ("⊂", "subset", "\\ensuremath{\\subset}"),
    ("⊆", "subset", "\\ensuremath{\\subseteq}"),
    ("∪", "union", "\\ensuremath{\\cup}"),
    ("∩", "inter", "\\ensuremath{\\cap}"),
    ("⇔", "<=>", "\\ensuremath{\\Leftrightarrow}"),
    ("≪", "<<", "\\ensuremath{\\ll}"),
    ("≫", ">>", "\\ensuremath{\\gg}"),
    ("∼", "~", "\\ensuremath{\\sim}"),
    ("≡", "==", "\\ensuremath{\\equiv}"),
    ("∀", "for all", "\\ensuremath{\\forall}"),
    ("∃", "exists", "\\ensuremath{\\exists}"),
    ("ℓ", "l", "\\ensuremath{\\ell}"),
    ("Π", "Prod", "\\ensuremath{\\Pi}"),
    ("Δ", "Delta", "\\ensuremath{\\Delta}"),
    ("Ω", "Omega", "\\ensuremath{\\Omega}"),
    ("θ", "theta", "\\ensuremath{\\theta}"),
    ("λ", "lambda", "\\ensuremath{\\lambda}"),
    ("μ", "mu", "\\ensuremath{\\mu}"),
    ("ρ", "rho", "\\ensuremath{\\rho}"),
    ("σ", "sigma", "\\ensuremath{\\sigma}"),
    ("φ", "phi", "\\ensuremath{\\varphi}"),
    ("′", "'", "\\ensuremath{'}"),
    ("½", "1/2", "\\ensuremath{\\frac12}"),
    ("Σ", "Sum", "\\ensuremath{\\Sigma}"),
    ("α", "alpha", "\\ensuremath{\\alpha}"),
    ("β", "beta", "\\ensuremath{\\beta}"),
    ("γ", "gamma", "\\ensuremath{\\gamma}"),
    ("δ", "delta", "\\ensuremath{\\delta}"),
    ("ε", "eps", "\\ensuremath{\\varepsilon}"),
    ("ζ", "zeta", "\\ensuremath{\\zeta}"),
    ("η", "eta", "\\ensuremath{\\eta}"),
    ("π", "pi", "\\ensuremath{\\pi}"),
    ("τ", "tau", "\\ensuremath{\\tau}"),
    ("ω", "omega", "\\ensuremath{\\omega}"),
    ("␣", "<sp>", "\\textvisiblespace{}"),
    ("✓", "+", "\\ensuremath{\\checkmark}"),
    ("✗", "x", "\\crossmark{}"),
    ("☐", "[ ]", "\\ensuremath{\\square}"),
    ("☒", "[x]", "\\ensuremath{\\boxtimes}"),
    ("«", "\"", "\\guillemotleft{}"),
    ("»", "\"", "\\guillemotright{}"),
    ("“", "\"", "\\textquotedblleft{}"),
    ("”", "\"", "\\textquotedblright{}"),
    ("‘’", "'", "'"),
    ("\u{a0}\u{202f}", " ", "~"),
    ("œ", "oe", "\\oe{}"),
    ("Œ", "OE", "\\OE{}"),
    ("°", "o", "\\textdegree{}"),
];

/// How a special character is written where it cannot stand as it is.
pub struct Spellings {
    /// In ASCII.
    pub ascii: &'static str,
    /// In LaTeX's text mode.
    pub latex: &'static str,
}

/// The spellings of a special character.
pub fn spellings(glyph: char) -> Option<Spellings> {
    let &(_, ascii, latex) = GLYPHS.iter().find(|(glyphs, ..)| glyphs.contains(glyph))?;
    Some(Spellings { ascii, latex })
}

/// The ordinary form of a character of [`RAISED`] or [`LOWERED`].
pub fn levelled(glyph: char, set: &str) -> Option<char> {
    LEVEL.chars().nth(set.chars().position(|known| known == glyph)?)
}

/// `text` in the characters of [`RAISED`] or [`LOWERED`], if that set has them all.
pub fn shifted(text: &str, set: &str) -> Option<String> {
    text.chars().map(|glyph| set.chars().nth(LEVEL.find(if glyph == '−' { '-' } else { glyph })?)).collect()
}

/// A whole number as an exponent.
pub fn superscript(number: impl ToString) -> String {
    shifted(&number.to_string(), RAISED).unwrap_or_default()
}

/// Whether a character acts on the terminal, or on the text around it, instead of being seen.
pub fn is_hidden(glyph: char) -> bool {
    glyph.is_control()
        || matches!(glyph, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// Whether a text has only letters, digits, signs and spaces of ASCII, each of which takes one column.
pub fn is_printable_ascii(text: &str) -> bool {
    // Looking at every byte is quicker than stopping at the first odd one.
    text.bytes().fold(true, |so_far, byte| so_far & (b' '..=b'~').contains(&byte))
}

/// `text` with its control characters written as escapes.
pub fn visible(text: &str) -> Cow<'_, str> {
    escaped(text, is_hidden)
}

fn escaped(text: &str, escape: impl Fn(char) -> bool) -> Cow<'_, str> {
    if is_printable_ascii(text) || !text.contains(&escape) {
        return text.into();
    }
    let mut shown = String::with_capacity(text.len());
    for glyph in text.chars() {
        if escape(glyph) { shown.extend(glyph.escape_default()) } else { shown.push(glyph) }
    }
    shown.into()
}

/// The name of a symbol. In ASCII, accents are escaped rather than dropped: `é` and `e` differ.
pub fn symbol(name: &str, ascii: bool) -> String {
    let shown = escaped(name, |glyph| is_hidden(glyph) || (!glyph.is_ascii() && (ascii || glyph.is_whitespace())));
    if shown.contains(' ') { shown.replace(' ', "␣") } else { shown.into() }
}

/// `text` in pure ASCII.
pub fn to_ascii(text: &str) -> String {
    if text.is_ascii() {
        return text.into();
    }
    let mut ascii = String::new();
    let mut raised = false;
    for glyph in text.replace("« ", "«").replace(" »", "»").replace(" · ", " - ").chars() {
        let exponent = levelled(glyph, RAISED);
        if exponent.is_some() && !raised {
            ascii.push('^');
        }
        raised = exponent.is_some();
        if let Some(level) = exponent.or_else(|| levelled(glyph, LOWERED)) {
            ascii.push(level);
        } else if let Some(spellings) = spellings(glyph) {
            ascii += spellings.ascii;
        } else {
            // "log₂3" must not read as the logarithm of 23.
            if glyph.is_ascii_alphanumeric() && ascii.ends_with("log2") {
                ascii.push(' ');
            }
            let bare = glyph.nfd().filter(|part| !is_combining_mark(*part));
            ascii.extend(bare.map(|part| if part.is_ascii() { part } else { '?' }));
        }
    }
    ascii
}
