//! Text as HTML, with its formulas in MathML Core, which browsers set without a script.

use super::svg::escaped;
use crate::text::notation::{Math, unbracketed};
use crate::text::{Piece, Style, Text, Tone};

/// Text for a paragraph or a cell.
pub fn inline(text: &Text, style: Style) -> String {
    let style = Style { ascii: false, ..style };
    let written = |piece: Piece| match piece.typeset(style) {
        Piece::Math(parts, tone) => format!("<math>{}</math>", toned(tone, &parts)),
        Piece::Words(span) | Piece::Number(span) => {
            let words = escaped(&span.text).replace('\n', "<br/>");
            match class(span.tone) {
                Some(class) => format!(r#"<span class="{class}">{words}</span>"#),
                None => words,
            }
        }
    };
    style.pieces(text).into_iter().map(written).collect()
}

/// The class that a style sheet knows a tone by.
fn class(tone: Tone) -> Option<&'static str> {
    match tone {
        Tone::Strong => Some("strong"),
        Tone::Word => Some("word"),
        Tone::Kept => Some("kept"),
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
    let is_words = |index: Option<usize>| index.and_then(|index| parts.get(index)).is_some_and(Math::has_words);
    let mut elements = Vec::new();
    for (index, one) in parts.iter().enumerate() {
        match one {
            // A browser spaces signs by itself, but not words.
            Math::Space if !is_words(index.checked_sub(1)) && !is_words(Some(index + 1)) => {}
            _ => elements.push(part(one)),
        }
        if one.is_function() && !matches!(parts.get(index + 1), None | Some(Math::Brackets { .. })) {
            elements.push(r#"<mspace width="0.17em"/>"#.into());
        }
    }
    if elements.len() == 1 { elements.concat() } else { format!("<mrow>{}</mrow>", elements.concat()) }
}

fn part(one: &Math) -> String {
    match one {
        Math::Variable(letter) => leaf("mi", letter),
        Math::Function(name) => leaf("mi", name),
        Math::Number(digits) => leaf("mn", digits),
        // MathML drops ordinary spaces at the ends of a text.
        Math::Words(words) => leaf("mtext", words.replace(' ', "\u{a0}")),
        Math::Relation(sign) | Math::Sign(sign) => leaf("mo", sign),
        Math::Sum('Σ') => leaf("mo", '∑'),
        Math::Sum(_) => leaf("mo", '∏'),
        Math::Space => r#"<mspace width="0.3em"/>"#.into(),
        Math::Index(base, index) => format!("<msub>{}{}</msub>", operand(base), row(index)),
        Math::Power(base, exponent) => match &**base {
            Math::Index(base, index) => format!("<msubsup>{}{}{}</msubsup>", operand(base), row(index), row(exponent)),
            _ => format!("<msup>{}{}</msup>", operand(base), row(exponent)),
        },
        Math::Fraction(top, bottom) => format!("<mfrac>{}{}</mfrac>", row(unbracketed(top)), row(unbracketed(bottom))),
        Math::Root(inside) => format!("<msqrt>{}</msqrt>", row(unbracketed(std::slice::from_ref(inside)))),
        Math::Barred(letter) => format!(r#"<mover accent="true">{}<mo>¯</mo></mover>"#, leaf("mi", letter)),
        Math::Brackets { open, inside, close } => enclosed(*open, &row(inside), *close),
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
    if base.is_tight() { part(base) } else { enclosed('(', &part(base), ')') }
}

fn enclosed(open: char, inside: &str, close: char) -> String {
    format!("<mrow>{}{inside}{}</mrow>", leaf("mo", open), leaf("mo", close))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::exact::ratio;
    use crate::text::{Lang, Prose, formula};

    #[test]
    fn notation_is_typeset() {
        for (source, mathml) in [
            ("2^-l", "<msup><mn>2</mn><mrow><mo>−</mo><mi>l</mi></mrow></msup>"),
            ("Σ p_i²", "<mrow><mo>∑</mo><msubsup><mi>p</mi><mi>i</mi><mn>2</mn></msubsup></mrow>"),
            ("(a + 1)/2", "<mfrac><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><mn>2</mn></mfrac>"),
            ("√2 < L", "<mrow><msqrt><mn>2</mn></msqrt><mo>&lt;</mo><mi>L</mi></mrow>"),
            ("log₂p", r#"<mrow><msub><mi>log</mi><mn>2</mn></msub><mspace width="0.17em"/><mi>p</mi></mrow>"#),
        ] {
            assert_eq!(inline(&Text::notation(source), Style::default()), format!("<math>{mathml}</math>"));
        }
    }

    #[test]
    fn french_has_its_commas_and_its_intervals() {
        let french = Style { lang: Lang::Fr, ..Style::default() };
        assert_eq!(
            inline(&Text::from(&Prose::same("dans $[0.5, 1)$")), french),
            "dans <math><mrow><mo>[</mo><mrow><mn>0,5</mn><mo>;</mo><mn>1</mn></mrow><mo>[</mo></mrow></math>"
        );
    }

    #[test]
    fn a_fraction_is_stacked_and_bracketed_under_a_power() {
        let third = "<mfrac><mn>1</mn><mn>3</mn></mfrac>";
        assert_eq!(inline(&ratio(1, 3).into(), Style::default()), format!("<math>{third}</math>"));
        assert_eq!(
            inline(&formula!("{}^2", ratio(1, 3)), Style::default()),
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
