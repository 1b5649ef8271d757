//! Text as HTML, with its formulas in MathML Core, which browsers set without a script.

use itertools::Itertools;

use super::latex_math::slashed;
use super::svg::escaped;
use super::words_and_formulas::{Run, TonedPart, runs};
use crate::text::notation::{Math, unbracketed};
use crate::text::{Lang, Span, Style, Text, Tone};

/// A formula with no more parts than this is never broken.
const LONGEST_UNBROKEN: usize = 9;
const THIN_SPACE: &str = r#"<mspace width="0.17em"/>"#;

/// Text for a paragraph or a cell.
pub fn inline(text: &Text, style: Style) -> String {
    let style = Style { ascii: false, ..style };
    let written = |run| match run {
        Run::Formula(terms) => formula(&terms),
        Run::Words(span) => words(&span, style.lang),
    };
    runs(text, style, |_| true).into_iter().map(written).collect()
}

fn words(span: &Span, lang: Lang) -> String {
    let mut words = escaped(&span.text).replace('\n', "<br/>").replace(" %", "\u{202f}%");
    if lang == Lang::Fr {
        for spaced in [" :", " ;", " ?", " !", " »", "« "] {
            words = words.replace(spaced, &spaced.replace(' ', "\u{202f}"));
        }
    }
    // Two spaces set things apart, but a browser would show one. At the start they are an indent.
    let start = if words.trim().is_empty() { 0 } else { words.len() - words.trim_start_matches(' ').len() };
    let words = format!("{}{}", &words[..start], words[start..].replace("  ", "\u{2002} "));
    match class(span.tone) {
        Some(class) => format!(r#"<span class="{class}">{words}</span>"#),
        None => words,
    }
}

/// A browser never breaks a `<math>`, so a long formula is several, each from a sign.
fn formula(terms: &[TonedPart]) -> String {
    let parts = terms.iter().map(|term| term.math.clone()).collect_vec();
    let mut written = String::from("<math>");
    for (index, term) in terms.iter().enumerate() {
        let can_break =
            matches!(term.math, Math::Relation(_) | Math::Sign('+' | '−')) && follows_operand(&parts, index);
        if can_break && terms.len() > LONGEST_UNBROKEN {
            written += "</math><wbr/><math>";
        }
        let elements = elements(&parts, index);
        written += &match class(term.tone).filter(|_| !elements.is_empty()) {
            Some(class) => format!(r#"<mrow class="{class}">{}</mrow>"#, elements.concat()),
            None => elements.concat(),
        };
    }
    written + "</math>"
}

/// The class that a style sheet knows a tone by.
fn class(tone: Tone) -> Option<&'static str> {
    match tone {
        Tone::Strong => Some("strong"),
        Tone::Name => Some("name"),
        Tone::Word => Some("word"),
        Tone::Kept => Some("kept"),
        Tone::Dim => Some("dim"),
        Tone::Good => Some("good"),
        Tone::Warn => Some("warn"),
        Tone::Bad | Tone::Fault => Some("bad"),
        _ => None,
    }
}

fn toned(tone: Tone, parts: &[Math]) -> String {
    match class(tone) {
        Some(class) => format!(r#"<mrow class="{class}">{}</mrow>"#, row(parts)),
        None => row(parts),
    }
}

/// Always one element, since scripts and fractions count their children.
fn row(parts: &[Math]) -> String {
    let elements = (0..parts.len()).flat_map(|index| elements(parts, index)).collect_vec();
    if elements.len() == 1 { elements.concat() } else { format!("<mrow>{}</mrow>", elements.concat()) }
}

/// A row that is raised, lowered or stacked, and has no room for a stacked fraction.
fn flat(parts: &[Math]) -> String {
    row(&slashed(parts))
}

/// Whether a sign at `index` has something to its left to apply to.
fn follows_operand(parts: &[Math], index: usize) -> bool {
    let before = parts[..index].iter().rfind(|part| **part != Math::Space);
    !matches!(before, None | Some(Math::Relation(_) | Math::Sign('+' | '−' | '·' | '×' | ',' | ';')))
}

/// One part of a row, spaced as its neighbours ask.
fn elements(parts: &[Math], index: usize) -> Vec<String> {
    let (before, after) = (index.checked_sub(1).map(|before| &parts[before]), parts.get(index + 1));
    let is_operator = |part: Option<&Math>| {
        matches!(part, None | Some(Math::Relation(_) | Math::Sign(_) | Math::Sum(_)))
            || part.is_some_and(Math::is_function)
    };
    match &parts[index] {
        // A browser spaces signs by itself, but not words, nor two numbers.
        Math::Space if after == Some(&Math::Sign(';')) => vec![THIN_SPACE.into()],
        Math::Space if is_operator(before) || is_operator(after) => Vec::new(),
        // It would guess from the place in the `<math>`, which may be only a piece of the formula.
        Math::Sign(sign @ ('+' | '−' | '±')) => {
            let form = if follows_operand(parts, index) { "infix" } else { "prefix" };
            vec![format!(r#"<mo form="{form}">{sign}</mo>"#)]
        }
        one if one.is_function() && !matches!(after, None | Some(Math::Brackets { .. })) => {
            vec![part(one), THIN_SPACE.into()]
        }
        one => vec![part(one)],
    }
}

fn part(one: &Math) -> String {
    match one {
        Math::Variable(letter) => leaf("mi", letter),
        Math::Function(name) => leaf("mi", name),
        Math::Number(digits) => leaf("mn", digits),
        // MathML drops ordinary spaces at the ends of a text.
        Math::Words(words) => leaf("mtext", words.replace(' ', "\u{a0}")),
        Math::Sign(sign @ ('/' | '*')) => tight(*sign, false),
        Math::Sign('|') => r#"<mo stretchy="false" lspace="0.17em" rspace="0.17em">|</mo>"#.into(),
        Math::Relation(sign) | Math::Sign(sign) => leaf("mo", sign),
        Math::Sum('Σ') => r#"<mo largeop="false">∑</mo>"#.into(),
        Math::Sum(_) => r#"<mo largeop="false">∏</mo>"#.into(),
        Math::Space => r#"<mspace width="0.3em"/>"#.into(),
        Math::Index(base, index) => format!("<msub>{}{}</msub>", operand(base), flat(index)),
        Math::Power(base, exponent) => match &**base {
            Math::Index(base, index) => {
                format!("<msubsup>{}{}{}</msubsup>", operand(base), flat(index), flat(exponent))
            }
            _ => format!("<msup>{}{}</msup>", operand(base), flat(exponent)),
        },
        Math::Fraction(top, bottom) => {
            format!("<mfrac>{}{}</mfrac>", flat(unbracketed(top)), flat(unbracketed(bottom)))
        }
        Math::Root(inside) => format!("<msqrt>{}</msqrt>", row(unbracketed(std::slice::from_ref(inside)))),
        Math::Barred(letter) => format!(r#"<mover accent="true">{}<mo>¯</mo></mover>"#, leaf("mi", letter)),
        Math::Brackets { open, inside, close } => enclosed(*open, inside, *close),
        Math::Hole(_) => row(&[]),
        Math::Group(inside) => row(inside),
        Math::Toned(tone, inside) => toned(*tone, inside),
    }
}

fn leaf(tag: &str, content: impl ToString) -> String {
    format!("<{tag}>{}</{tag}>", escaped(&content.to_string()))
}

/// The base of an index or of an exponent.
fn operand(base: &Math) -> String {
    if base.is_tight() { part(base) } else { enclosed('(', std::slice::from_ref(base), ')') }
}

/// A sign with no space around it.
fn tight(sign: char, stretches: bool) -> String {
    format!(r#"<mo stretchy="{stretches}" lspace="0" rspace="0">{}</mo>"#, escaped(&sign.to_string()))
}

fn enclosed(open: char, inside: &[Math], close: char) -> String {
    let stretches = inside.iter().any(Math::is_tall);
    format!("<mrow>{}{}{}</mrow>", tight(open, stretches), row(inside), tight(close, stretches))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;
    use crate::text::{Prose, formula};

    /// The elements, without the attributes that only space them.
    fn bare(text: &Text, style: Style) -> String {
        let spacing = [r#" form="prefix""#, r#" form="infix""#, r#" lspace="0" rspace="0""#, r#" largeop="false""#];
        let stretching = [r#" stretchy="true""#, r#" stretchy="false""#];
        spacing.iter().chain(&stretching).fold(inline(text, style), |mathml, attribute| mathml.replace(attribute, ""))
    }

    #[test]
    fn a_long_formula_breaks_before_a_sign_but_not_after_one() {
        let written = inline(&Text::notation("H = −a + b − c"), Style::default());
        assert_eq!(written.matches("<wbr/>").count(), 3);
        assert!(written.contains(r#"<math><mo>=</mo><mo form="prefix">−</mo>"#), "{written}");
        assert!(written.contains(r#"<math><mo form="infix">−</mo><mi>c</mi>"#), "{written}");
    }

    #[test]
    fn notation_is_typeset() {
        for (source, mathml) in [
            ("2^-l", "<msup><mn>2</mn><mrow><mo>−</mo><mi>l</mi></mrow></msup>"),
            ("Σ p_i²", "<mo>∑</mo><msubsup><mi>p</mi><mi>i</mi><mn>2</mn></msubsup>"),
            ("(a + 1)/2", "<mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><mn>2</mn></mfrac>"),
            ("√2 < L", "<msqrt><mn>2</mn></msqrt><mo>&lt;</mo><mi>L</mi>"),
            ("log₂p", r#"<msub><mi>log</mi><mn>2</mn></msub><mspace width="0.17em"/><mi>p</mi>"#),
        ] {
            assert_eq!(bare(&Text::notation(source), Style::default()), format!("<math>{mathml}</math>"));
        }
    }

    #[test]
    fn french_has_its_commas_and_its_intervals() {
        let french = Style { lang: Lang::Fr, ..Style::default() };
        assert_eq!(
            bare(&Text::from(&Prose::same("dans $[0.5, 1)$")), french),
            "dans <math><mrow><mo>[</mo><mrow><mn>0,5</mn><mspace width=\"0.17em\"/><mo>;</mo><mn>1</mn></mrow><mo>[</mo></mrow></math>"
        );
    }

    #[test]
    fn a_fraction_is_stacked_and_bracketed_under_a_power() {
        let third = "<mfrac><mn>1</mn><mn>3</mn></mfrac>";
        assert_eq!(inline(&ratio(1, 3).into(), Style::default()), format!("<math>{third}</math>"));
        assert_eq!(
            bare(&formula!("{}^2", ratio(1, 3)), Style::default()),
            format!("<math><msup><mrow><mo>(</mo>{third}<mo>)</mo></mrow><mn>2</mn></msup></math>")
        );
    }

    #[test]
    fn what_users_type_stays_text() {
        let typed = || Text::symbol("<b>2^-l");
        assert_eq!(inline(&typed().toned(Tone::Word), Style::default()), r#"<span class="word">&lt;b&gt;2^-l</span>"#);
        assert!(inline(&formula!("p({})", typed()), Style::default()).contains("<mtext>&lt;b&gt;2^-l</mtext>"));
    }
}
