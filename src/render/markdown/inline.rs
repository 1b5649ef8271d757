//! Text as one paragraph or cell of Markdown: formulas between `$` signs, and words that stay words.

use itertools::Itertools;

use crate::render::latex_math;
use crate::render::words_and_formulas::{Run, TonedPart, runs};
use crate::text::notation::Math;
use crate::text::{Span, Style, Text, Tone, glyphs};

/// Text that GitHub and Pandoc show as it is, anywhere but at the start of a line.
fn escaped(text: &str) -> String {
    let glyphs: Vec<char> = text.chars().collect();
    let mut safe = String::with_capacity(text.len());
    for (index, &glyph) in glyphs.iter().enumerate() {
        let before = index.checked_sub(1).map(|before| glyphs[before]);
        let after = glyphs.get(index + 1).copied();
        match glyph {
            // Between spaces a sign starts no tag, and with every `]` escaped a `[` starts no link.
            '<' | '>' if before == Some(' ') && after == Some(' ') => safe.push(glyph),
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '&' => safe += "&amp;",
            '\\' | '`' | '*' | '_' | ']' | '#' | '|' | '$' | '~' | '^' | '@' | '{' => safe.extend(['\\', glyph]),
            // Pandoc would curl the quotes, and make dashes and ellipses.
            '"' | '\'' => safe.extend(['\\', glyph]),
            '-' | '.' if before == Some(glyph) => safe.extend(['\\', glyph]),
            // An emoji, or an address.
            ':' if after.is_some_and(|after| after != ' ') => safe.extend(['\\', glyph]),
            _ => safe.push(glyph),
        }
    }
    safe
}

/// A line that starts no list, heading, definition or quotation.
pub fn unmarked(line: &str) -> String {
    if line.starts_with(['-', '+', '=', '>', ':', '%']) {
        return format!("\\{line}");
    }
    // `1.`, `a)` and `(iv)` all number a list.
    let word = line.split(' ').next().unwrap_or_default();
    let is_counter = |counter: &str| {
        counter.len() == 1
            || counter.chars().all(|glyph| glyph.is_ascii_digit())
            || counter.chars().all(|glyph| "ivxlcdm".contains(glyph.to_ascii_lowercase()))
    };
    match word.strip_suffix(['.', ')']) {
        Some(start) if is_counter(start.trim_start_matches('(')) && !start.ends_with('\\') => {
            format!("{start}\\{}", &line[start.len()..])
        }
        _ => line.into(),
    }
}

/// Whether every reader of `$…$` can set a part. They disagree on the escapes that odd words would need.
fn can_typeset(math: &Math) -> bool {
    let all = |row: &[Math]| row.iter().all(can_typeset);
    match math {
        Math::Words(words) => {
            words.chars().all(|glyph| glyph == ' ' || (glyph.is_alphanumeric() && glyph.is_ascii()))
                && latex_math::row(std::slice::from_ref(math)) == format!("\\text{{{words}}}")
        }
        Math::Sign(sign) | Math::Relation(sign) | Math::Variable(sign) => {
            !"%$#&_`\"\\".contains(*sign) && !latex_math::row(std::slice::from_ref(math)).contains("\\text")
        }
        Math::Index(base, row) | Math::Power(base, row) => can_typeset(base) && all(row),
        Math::Fraction(top, bottom) => all(top) && all(bottom),
        Math::Root(inside) => can_typeset(inside),
        Math::Brackets { inside, .. } | Math::Group(inside) | Math::Toned(_, inside) => all(inside),
        Math::Number(_) | Math::Function(_) | Math::Sum(_) | Math::Space | Math::Barred(_) | Math::Hole(_) => true,
    }
}

fn is_bold(tone: Tone) -> bool {
    matches!(tone, Tone::Strong | Tone::Kept | Tone::Name)
}

fn formula(terms: Vec<TonedPart>) -> String {
    let mut row = Vec::new();
    for (bold, same) in &terms.into_iter().chunk_by(|term| is_bold(term.tone)) {
        let parts = same.map(|term| term.math);
        if bold { row.push(Math::Toned(Tone::Strong, parts.collect())) } else { row.extend(parts) }
    }
    // Markdown reads these before the formula: a bar would end a cell, and GitHub drops a backslash before a sign.
    let respelt = [
        ("\\,", " "),
        ("\\|", "\\Vert "),
        ("|", "\\vert "),
        ("\\{", "\\lbrace "),
        ("\\}", "\\rbrace "),
        ("*", "\\ast "),
        ("<", " < "),
        // GitHub forbids this command.
        ("\\operatorname", "\\mathrm"),
    ];
    let latex = respelt.iter().fold(latex_math::row(&row), |latex, (sign, command)| latex.replace(sign, command));
    let latex = latex.split_whitespace().join(" ");
    format!("${}$", latex.strip_suffix('\\').unwrap_or(&latex).trim_end())
}

/// Bold words, unless their stars would be shown: between a letter and a sign, stars make no emphasis.
fn bold(words: &str, before: Option<char>, after: Option<char>) -> String {
    let core = words.trim();
    let is_letter = |glyph: Option<char>| glyph.is_some_and(char::is_alphanumeric);
    let opens = !is_letter(before) || is_letter(core.chars().next()) || words.starts_with(' ');
    let closes = !is_letter(after) || is_letter(core.chars().next_back()) || words.ends_with(' ');
    if opens && closes && !core.is_empty() && !words.contains('\n') {
        words.replacen(core, &format!("**{core}**"), 1)
    } else {
        words.into()
    }
}

/// The text, with a line feed wherever it has one.
pub fn inline(text: &Text, style: Style) -> String {
    let spelt = |run| match run {
        Run::Words(span) if style.ascii => Run::Words(Span::new(glyphs::to_ascii(&span.text), span.tone)),
        other => other,
    };
    let joined = runs(text, style, can_typeset).into_iter().map(spelt).coalesce(|one, other| match (one, other) {
        (Run::Words(one), Run::Words(other)) if is_bold(one.tone) == is_bold(other.tone) => {
            Ok(Run::Words(Span::new(one.text + &other.text, one.tone)))
        }
        apart => Err(apart),
    });
    let (mut markdown, mut after_formula, mut runs) = (String::new(), false, joined.peekable());
    while let Some(run) = runs.next() {
        let is_formula = matches!(run, Run::Formula(_));
        let next = if let Some(Run::Words(next)) = runs.peek() { next.text.chars().next() } else { None };
        let written = match run {
            // GitHub opens a formula only after a space or a round bracket.
            Run::Formula(terms) if markdown.ends_with(|last: char| !" \n(".contains(last)) => {
                format!(" {}", formula(terms))
            }
            Run::Formula(terms) => formula(terms),
            Run::Words(span) if is_bold(span.tone) => bold(&escaped(&span.text), markdown.chars().next_back(), next),
            Run::Words(span) => escaped(&span.text),
        };
        match written.chars().next() {
            // A `$` before a digit is a price, and ends no formula.
            Some(digit @ '0'..='9') if after_formula => markdown += &format!("&#{};{}", digit as u32, &written[1..]),
            // Nor does GitHub close one before a letter.
            Some(letter) if after_formula && letter.is_alphabetic() => markdown += &format!(" {written}"),
            _ => markdown += &written,
        }
        after_formula = is_formula;
    }
    markdown
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Prose, formula};

    fn written(text: Text) -> String {
        inline(&text, Style::default())
    }

    #[test]
    fn formulas_stand_between_dollars_that_touch_them() {
        assert_eq!(written((&Prose::same("so $Σ 2^-l ≤ 1$, at 5 $")).into()), r"so $\sum 2^{-l} \le 1$, at 5 \$");
        assert_eq!(written(Text::Join(vec![Text::notation("x"), "2".into()])), "$x$&#50;");
        assert!(!written(Text::notation("H(X|Y)")).contains('|'));
    }

    #[test]
    fn a_formula_touches_nothing_that_hides_it_from_github() {
        assert_eq!(written(Text::Join(vec!["{".into(), Text::notation("x"), "th".into()])), r"\{ $x$ th");
        assert!(!written(Text::notation("abs(x) mod 2")).contains("operatorname"));
    }

    #[test]
    fn a_sum_of_terms_is_one_formula() {
        let terms = || Text::list([Text::notation("2x"), 3usize.into()], " + ");
        assert_eq!(written(Text::Join(vec![Text::notation("S"), " = ".into(), terms()])), "$S = 2x + 3$");
        assert_eq!(written(formula!("S = {}", terms())), "$S = 2x + 3$");
        assert_eq!(written(Text::list([Text::symbol("a"), Text::symbol("+")], " + ")), "a + +");
    }

    #[test]
    fn an_odd_symbol_leaves_its_formula() {
        assert_eq!(written(formula!("p({})", Text::symbol("a"))), r"$p(\text{a})$");
        assert_eq!(written(formula!("p({})", Text::symbol("$|"))), r"$p$(\$\|)");
    }

    #[test]
    fn no_line_starts_a_list() {
        for (line, safe) in [("+ a", r"\+ a"), ("12. a", r"12\. a"), ("(iv) a", r"(iv\) a"), ("1)", r"1\)")] {
            assert_eq!(unmarked(line), safe);
        }
        assert_eq!(unmarked("0.5 is half."), "0.5 is half.");
    }
}
