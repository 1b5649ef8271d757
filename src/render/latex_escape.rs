//! Characters as pdflatex prints them: its own signs made harmless, and other alphabets from the fonts that it always has.

use unicode_normalization::UnicodeNormalization;

use crate::text::glyphs::{LOWERED, RAISED, levelled, spellings};

/// What a line feed becomes.
pub const LINE_BREAK: &str = "\\leavevmode\\newline\n";
/// A line may break after this many characters without a space.
const LONGEST_WORD: usize = 24;

/// Letters and signs of the mathematical fonts, and their commands in the same order.
const MATHEMATICAL: [(&str, &str); 7] = [
    ("ικνξςυχψϵϑϕ", "iota kappa nu xi varsigma upsilon chi psi epsilon vartheta phi"),
    ("ΓΘΛΞΥΦΨℵℏ", "Gamma Theta Lambda Xi Upsilon Phi Psi aleph hbar"),
    ("♠♥♦♣♡♢♭♮♯", "spadesuit heartsuit diamondsuit clubsuit heartsuit diamondsuit flat natural sharp"),
    ("★☆■□△▽◊⊤⊥", "bigstar star blacksquare square triangle triangledown lozenge top bot"),
    ("⊕⊗∧∨¬∘∗∖÷", "oplus otimes wedge vee neg circ ast setminus div"),
    ("∑∏∫∂∇∝≃≅⊃⊇", "sum prod int partial nabla propto simeq cong supset supseteq"),
    ("↔⇐↗↘↙↖⟨⟩⩽⩾", "leftrightarrow Leftarrow nearrow searrow swarrow nwarrow langle rangle leqslant geqslant"),
];
/// Greek letters that have the shape of Latin ones.
const LOOKALIKES: (&str, &str) = ("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo");
const SETS: (&str, &str) = ("ℕℤℚℝℂℙ𝔼", "NZQRCPE");
/// Cyrillic letters, and their places in the font of the AMS.
const CYRILLIC: [(&str, &str); 2] = [
    ("АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ", "ABVGDE\x13\x11ZI\x12KLMNOPRSTUFHCQXW_Y^\x03\x10\x17"),
    ("абвгдеёжзийклмнопрстуфхцчшщъыьэюя", "abvgde\x1b\x19zi\x1aklmnoprstufhcqxw\x7fy~\x0b\x18\x1f"),
];
/// Combining accents, and the letters of their commands.
const ACCENTS: (&str, &str) =
    ("\u{300}\u{301}\u{302}\u{303}\u{304}\u{306}\u{307}\u{308}\u{30a}\u{30b}\u{30c}\u{323}\u{327}", "`'^~=u.\"rHvdc");

fn counterpart(glyph: char, (glyphs, others): (&str, &str)) -> Option<char> {
    others.chars().nth(glyphs.chars().position(|known| known == glyph)?)
}

fn is_read_directly(glyph: char) -> bool {
    let is_latin = ('À'..='ž').contains(&glyph) && !"÷ĦħĸĿŀŉŦŧ".contains(glyph);
    is_latin || "§¶¿¡£€¥¢©®™µ¼¾†‡‰„‹›".contains(glyph)
}

/// The command of a character of the mathematical fonts.
fn mathematical(glyph: char) -> Option<&'static str> {
    for (glyphs, commands) in MATHEMATICAL {
        if let Some(place) = glyphs.chars().position(|known| known == glyph) {
            return commands.split(' ').nth(place);
        }
    }
    None
}

/// A character outside ASCII, if some font has it.
fn foreign(glyph: char) -> Option<String> {
    if let Some(spellings) = spellings(glyph) {
        Some(spellings.latex.into())
    } else if is_read_directly(glyph) {
        Some(glyph.into())
    } else if let Some(command) = mathematical(glyph) {
        Some(format!("\\ensuremath{{\\{command}}}"))
    } else if let Some(latin) = counterpart(glyph, LOOKALIKES) {
        Some(latin.into())
    } else if let Some(letter) = counterpart(glyph, SETS) {
        Some(format!("\\ensuremath{{\\mathbb{{{letter}}}}}"))
    } else if let Some(place) = CYRILLIC.into_iter().find_map(|table| counterpart(glyph, table)) {
        Some(format!("\\cyrillic{{{}}}", u32::from(place)))
    } else {
        accented(glyph)
    }
}

/// A letter under accents that no font has ready-made.
fn accented(glyph: char) -> Option<String> {
    let mut parts = glyph.nfd();
    let base = parts.next().filter(|&base| base != glyph)?;
    let bare = if base.is_ascii_alphabetic() { base.into() } else { foreign(base)? };
    let mut accents: Vec<char> = parts.map(|accent| counterpart(accent, ACCENTS)).collect::<Option<_>>()?;
    // TeX can set a dot under an accented letter, but no accent over a dotted one.
    accents.sort_by_key(|&command| command == 'd');
    Some(accents.into_iter().fold(bare, |letter, command| match letter.strip_prefix("\\ensuremath") {
        Some(greek) if command == '\'' => format!("\\ensuremath{{\\acute{greek}}}"),
        _ => format!("\\{command}{{{letter}}}"),
    }))
}

/// One character as LaTeX. One that pdflatex has no glyph for is given by its code point.
fn glyph(glyph: char, after: Option<char>) -> String {
    match glyph {
        '#' | '$' | '%' | '&' | '_' | '{' | '}' => format!("\\{glyph}"),
        '\\' => "\\textbackslash{}".into(),
        '^' => "\\textasciicircum{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '"' => "\\textquotedbl{}".into(),
        '\'' => "\\textquotesingle{}".into(),
        '`' => "\\textasciigrave{}".into(),
        '<' => "\\textless{}".into(),
        '>' => "\\textgreater{}".into(),
        '|' => "\\textbar{}".into(),
        // After \\ these would be read as its options.
        '[' | '*' => format!("{{{glyph}}}"),
        // Doubled, these would make a dash or a quotation mark.
        '-' | ',' if after == Some(glyph) => format!("{glyph}{{}}"),
        '\n' => LINE_BREAK.into(),
        _ if glyph.is_ascii() => glyph.into(),
        _ => foreign(glyph).unwrap_or_else(|| format!("{{[}}U+{:04X}]", u32::from(glyph))),
    }
}

/// Text that LaTeX prints as it is.
pub fn escaped(text: &str) -> String {
    let (mut latex, mut unbroken, mut glyphs) = (String::new(), 0, text.nfc().peekable());
    while let Some(next) = glyphs.next() {
        let shifted = [(RAISED, "\\textsuperscript"), (LOWERED, "\\textsubscript")]
            .into_iter()
            .find(|(set, _)| !next.is_ascii() && set.contains(next));
        latex += &match shifted {
            Some((set, command)) => {
                let run = [next].into_iter().chain(std::iter::from_fn(|| glyphs.next_if(|other| set.contains(*other))));
                let level: String = run.filter_map(|glyph| levelled(glyph, set)).collect();
                format!("{command}{{{}}}", level.replace('-', "\\ensuremath{-}"))
            }
            None => glyph(next, glyphs.peek().copied()),
        };
        unbroken = if next == ' ' { 0 } else { unbroken + 1 };
        if unbroken >= LONGEST_WORD && unbroken % 8 == 0 {
            latex += "\\allowbreak{}%\n";
        }
    }
    latex
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_table_gives_every_character_a_spelling() {
        for (glyphs, commands) in MATHEMATICAL {
            assert_eq!(glyphs.chars().count(), commands.split(' ').count(), "{glyphs}");
        }
        for (glyphs, others) in [LOOKALIKES, SETS, ACCENTS].into_iter().chain(CYRILLIC) {
            assert_eq!(glyphs.chars().count(), others.chars().count(), "{glyphs}");
        }
    }

    #[test]
    fn greek_and_russian_are_whole() {
        let letters = ('Α'..='Ω').chain('α'..='ω').chain('А'..='я').filter(|letter| letter.is_alphabetic());
        let latex = escaped(&letters.collect::<String>());
        assert!(!latex.contains("U+"), "{latex}");
    }

    #[test]
    fn accents_are_put_together_and_the_rest_is_numbered() {
        assert_eq!(escaped("e\u{301} ệ ά"), r"é \d{\^{e}} \ensuremath{\acute{\alpha}}");
        assert_eq!(escaped("字"), "{[}U+5B57]");
    }
}
