//! A formula in LaTeX's mathematics mode.

use super::latex_escape::escaped;
use crate::text::Tone;
use crate::text::notation::{Math, Row, unbracketed};

/// The functions that LaTeX has a command for.
const COMMANDS: [&str; 10] = ["log", "ln", "exp", "min", "max", "lim", "sup", "inf", "liminf", "limsup"];

/// What goes between two `$`.
pub fn row(parts: &[Math]) -> String {
    let is_words = |index: Option<usize>| index.and_then(|index| parts.get(index)).is_some_and(Math::has_words);
    let written = parts.iter().enumerate().map(|(index, one)| match one {
        // TeX spaces signs by itself, but not words.
        Math::Space if parts[..index].last().into_iter().chain(parts.get(index + 1)).any(is_spaced) => " ".into(),
        Math::Space if is_words(index.checked_sub(1)) || is_words(Some(index + 1)) => "\\ ".into(),
        Math::Space if parts.get(index + 1) == Some(&Math::Sign(';')) => "\\,".into(),
        Math::Group(_) if parts[..index].last().is_some_and(Math::is_function) && !is_stacked(one) => operand(one),
        _ => part(one),
    });
    written.collect()
}

/// Whether TeX sets a space on both sides of a part.
pub fn is_spaced(one: &Math) -> bool {
    matches!(one, Math::Relation(_) | Math::Sign('+' | '−' | '×' | '·'))
}

/// Whether a part is one fraction, whose bar holds it together.
fn is_stacked(one: &Math) -> bool {
    match one {
        Math::Group(inside) | Math::Toned(_, inside) => matches!(&inside[..], [only] if is_stacked(only)),
        _ => matches!(one, Math::Fraction(..)),
    }
}

/// A row whose fractions are written with a slash, as they are in an exponent or in another fraction.
pub fn slashed(parts: &[Math]) -> Row {
    let factor = |one: &Math| match slashed(std::slice::from_ref(one)) {
        flat if one.is_tight() => flat,
        inside => vec![Math::Brackets { open: '(', inside, close: ')' }],
    };
    let flat = |one: &Math| match one {
        Math::Fraction(top, bottom) => {
            top.iter().flat_map(factor).chain([Math::Sign('/')]).chain(bottom.iter().flat_map(factor)).collect()
        }
        Math::Group(inside) => vec![Math::Group(slashed(inside))],
        Math::Toned(tone, inside) => vec![Math::Toned(*tone, slashed(inside))],
        Math::Brackets { open, inside, close } => {
            vec![Math::Brackets { open: *open, inside: slashed(inside), close: *close }]
        }
        other => vec![other.clone()],
    };
    parts.iter().flat_map(flat).collect()
}

/// A numerator or a denominator.
fn level(parts: &[Math]) -> String {
    row(&slashed(unbracketed(parts)))
}

fn enclosed(open: char, inside: &[Math], close: char) -> String {
    if inside.iter().any(Math::is_tall) {
        return format!("\\left{}{}\\right{}", sign(open), row(inside), sign(close));
    }
    // A French interval turns its brackets outwards, which TeX would space as the wrong end.
    let left = if "]|".contains(open) { format!("\\mathopen{open}") } else { sign(open) };
    let right = if "[|".contains(close) { format!("\\mathclose{close}") } else { sign(close) };
    format!("{left}{}{right}", row(inside))
}

fn part(one: &Math) -> String {
    match one {
        Math::Variable(glyph) | Math::Relation(glyph) | Math::Sign(glyph) => sign(*glyph),
        Math::Number(digits) => digits.replace(',', "{,}"),
        Math::Function(name) if COMMANDS.contains(name) => format!("\\{name} "),
        Math::Function(name) => format!("\\operatorname{{{name}}}"),
        Math::Words(words) => format!("\\text{{{}}}", escaped(words)),
        Math::Sum('Σ') => "\\sum ".into(),
        Math::Sum(_) => "\\prod ".into(),
        Math::Space => " ".into(),
        Math::Index(base, index) => format!("{}_{{{}}}", operand(base), row(&slashed(index))),
        Math::Power(base, exponent) => format!("{}^{{{}}}", operand(base), row(&slashed(exponent))),
        Math::Fraction(top, bottom) => format!("\\frac{{{}}}{{{}}}", level(top), level(bottom)),
        Math::Root(inside) => format!("\\sqrt{{{}}}", row(unbracketed(std::slice::from_ref(inside)))),
        Math::Barred(letter) => format!("\\bar{{{}}}", sign(*letter)),
        Math::Brackets { open, inside, close } => enclosed(*open, inside, *close),
        Math::Hole(_) => String::new(),
        Math::Toned(Tone::Strong | Tone::Kept, inside) => format!("\\boldsymbol{{{}}}", row(inside)),
        Math::Toned(Tone::Word, inside) => format!("\\mathtt{{{}}}", row(inside)),
        Math::Group(inside) | Math::Toned(_, inside) => row(inside),
    }
}

/// The base of an index or of an exponent, or the argument of a function.
fn operand(base: &Math) -> String {
    match base {
        _ if !base.is_tight() => enclosed('(', std::slice::from_ref(base), ')'),
        Math::Group(_) | Math::Toned(..) | Math::Power(..) | Math::Space => format!("{{{}}}", part(base)),
        _ => part(base).trim_end().into(),
    }
}

fn sign(glyph: char) -> String {
    if glyph.is_ascii_alphanumeric() || "+=<>()[]|/,;:.!*'".contains(glyph) {
        return glyph.into();
    }
    let text = escaped(glyph.encode_utf8(&mut [0; 4]));
    match text.strip_prefix("\\ensuremath{").and_then(|command| command.strip_suffix('}')) {
        Some(command) if command.starts_with('\\') => format!("{command} "),
        Some(plain) => plain.into(),
        None if glyph == '%' => "\\,\\%".into(),
        None if "{}".contains(glyph) => text,
        None => format!("\\text{{{text}}}"),
    }
}

#[cfg(test)]
mod tests {
    use crate::render::latex::inline;
    use crate::text::{Lang, Style, Text, formula};

    #[test]
    fn notation_is_typeset() {
        for (source, latex) in [
            ("2^(n(H−δ))", r"$2^{n(H-\delta )}$"),
            ("Σ 2^-l ≤ 1", r"$\sum  2^{-l} \le  1$"),
            ("⌈H/log₂3⌉", r"$\left\lceil \frac{H}{\log_{2}3}\right\rceil$"),
            ("2^(1/n)", r"$2^{1/n}$"),
            ("(1/2)/(1/8)", r"$\frac{1/2}{1/8}$"),
            ("(a + b)/2", r"$\frac{a + b}{2}$"),
        ] {
            assert_eq!(inline(&Text::notation(source), Style::default()), latex);
        }
        let french = Style { lang: Lang::Fr, ..Style::default() };
        assert_eq!(inline(&Text::notation("[0.5, 1)"), french), r"$[0{,}5\,; 1\mathclose[$");
    }

    #[test]
    fn what_users_type_stays_text() {
        let typed = || Text::symbol("2^-l$");
        assert_eq!(inline(&typed(), Style::default()), r"2\textasciicircum{}-l\$");
        assert_eq!(inline(&formula!("p({})", typed()), Style::default()), r"$p(\text{2\textasciicircum{}-l\$})$");
    }
}
